"""Conditions with consequences: a check fails the verdict, a warning speaks up, a requirement refuses the case."""

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from mechrules.base.arrays import Mask, some
from mechrules.base.text import Text
from mechrules.evaluate.column import ERROR, Column
from mechrules.evaluate.conditions import said_by, share_of
from mechrules.evaluate.formulas import compute, sides_of
from mechrules.evaluate.scope import Scope
from mechrules.kinds.context import Context, RuleKind
from mechrules.model.expression import Expression, Template
from mechrules.model.rule import Branch, Rule
from mechrules.model.step import Step
from mechrules.model.types import FLAG, NUMBER, Type


class Guard(RuleKind):
    condition: Expression

    def __init__(self, condition: Expression, message: Template | None, share: Expression | None) -> None:
        self.condition, self.message, self.share = condition, message, share

    @classmethod
    def build(cls, context: Context) -> tuple[RuleKind, Type]:
        node = context.node
        condition = context.expression(node, cls.kind, FLAG, empirical=True)
        message = context.template(node, "message") if "message" in node else None
        return cls(condition, message, context.optional(node, "utilisation", NUMBER)), FLAG

    def note_messages(self, scope: Scope, mask: Mask) -> None:
        if scope.drafts and scope.rule and self.message and some(mask):
            part = scope.part(np.flatnonzero(mask))
            write = said_by(scope.rule, part)
            for i, draft in part.each_draft():
                draft.detail["message"] = write(i).json()

    def branches(self) -> Sequence[Branch]:
        return [Branch(formula=self.condition)]

    def remarks(self) -> Iterator[Text]:
        if self.message:
            yield self.message.text

    def explain(self, step: Step, rules: Mapping[str, Rule]) -> Iterator[Text]:
        if "message" in step:
            yield Text(**step["message"])


class CheckRule(Guard):
    kind = role = "check"
    when_inapplicable = True

    def evaluate(self, scope: Scope) -> Column:
        column = compute(self.condition, scope, "formula")
        if scope.drafts and scope.rule:
            self._note_sides(scope, scope.rule, column)
            self.note_messages(scope, column.false())
        return column

    def _note_sides(self, scope: Scope, rule: Rule, column: Column) -> None:
        sides = sides_of(self.condition, scope.aside()) if self.condition.comparison else []
        shares, numbers = share_of(rule, scope, sides).tolist(), [side.data.tolist() for side in sides]
        for (i, draft), good in zip(scope.each_draft(), column.good().tolist(), strict=True):
            if good:
                draft.detail["utilisation"] = None if math.isnan(shares[i]) else shares[i]
            if good and (compared := self.condition.comparison):
                value, limit, unit = numbers[0][i], numbers[1][i], compared.unit.name
                draft.detail["comparison"] = {"value": value, "sign": compared.sign, "limit": limit, "unit": unit}


class Warn(Guard):
    kind = role = "warning"
    when_inapplicable = False

    def evaluate(self, scope: Scope) -> Column:
        column = compute(self.condition, scope, "formula")
        self.note_messages(scope, column.true())
        return column


class Requirement(Guard):
    kind = role = "require"
    when_inapplicable = True

    def evaluate(self, scope: Scope) -> Column:
        column = compute(self.condition, scope, "formula")
        if not (scope.rule and some(unmet := column.false())):
            return column
        text, faults = said_by(scope.rule, scope), scope.run.faults
        # The input at fault is a better subject than the rule, where there is just one.
        inputs = {leaf.text for leaf in self.condition.leaves} & set(scope.run.program.inputs)
        subject = inputs.pop() if len(inputs) == 1 else ""
        refusal = faults.at(ERROR, unmet, lambda i: scope.problem("out-of-scope", text(i), subject))
        return Column(column.data, faults.either(column.fault, refusal))

"""The table of all that a selection can try."""

from collections.abc import Mapping
from typing import cast

import numpy as np

from mechrules.base.distinct import distinct_rows
from mechrules.base.numbers import digits_apart
from mechrules.base.text import Text, joined, number_text, say
from mechrules.evaluate.column import ERROR, Column
from mechrules.evaluate.conditions import utilisation
from mechrules.evaluate.formulas import compute
from mechrules.evaluate.scope import Scope
from mechrules.evaluate.walk import limit_rows, tables_of
from mechrules.kinds.context import Context, RuleKind
from mechrules.kinds.select import Select
from mechrules.model.rule import Rule
from mechrules.model.table import Plain
from mechrules.model.types import FLAG, NUMBER, WORD, Field, Type
from mechrules.model.words import codes_of


def _column_name(rule: str) -> str:
    return rule.rpartition(".")[2]


class Candidates(RuleKind):
    """Every candidate of a selection as a table: its utilisations, and why it was passed over."""

    kind = "candidates"
    for_display = True

    def __init__(self, select: Select) -> None:
        self.select = select

    @classmethod
    def build(cls, context: Context) -> tuple[RuleKind, Type]:
        rule = context.read_rule(context.resolve(context.node["candidates"]), "select")
        select = cast(Select, rule.body)
        fields = {_column_name(rule.name): Field(rule.title, select.type)}
        with context.within(cut=[rule.name]):
            for name in (*select.show, *select.checks):
                other = context.read_rule(name, "")
                type_ = NUMBER if name in select.checks else other.type
                fields[_column_name(name)] = Field(other.title, type_, other.symbol)
        fields |= {"passed": Field(say("Passes"), FLAG), "failed": Field(say("Failed checks"), WORD)}
        return cls(select), Type("table", fields=fields)

    def evaluate(self, scope: Scope) -> Column:
        select, count = self.select, len(self.select.keys.words)
        chosen = scope.get(select.name)
        limit_rows(scope.size * count, select.source)
        if scope.rows is None and (frame := scope.frame.trials.get(select.name)):
            trial = Scope(frame, None, scope.rule, None)
        else:
            trial = select.on_trial(scope, np.arange(scope.size), 0, count).aside()
        considered = np.flatnonzero(compute(select.among, trial).true()) if select.among else np.arange(trial.size)
        if select.name in scope.run.overrides:
            considered = considered[:0]
        owner = considered // count
        columns = self._columns(trial.part(considered)) if considered.size else {}
        for name in (*select.show, *select.checks, *select.advice) if scope.drafts and considered.size else ():
            trial.part(considered).get(name)
            drafts = trial.part(considered).drafts_of(name)
            for i, draft in scope.each_draft():
                draft.unlisted += tuple(drafts[row] for row in np.flatnonzero(owner == i).tolist())
        tables = tables_of(columns, np.arange(len(owner)), owner, scope.size)
        if chosen.fault is None:
            return Column(tables)
        untried = np.bincount(owner, minlength=scope.size) == 0
        return Column(tables, np.where(untried, chosen.fault, np.where(chosen.has(ERROR), chosen.fault, 0)))

    def _columns(self, trial: Scope) -> dict[str, Column]:
        select, rules = self.select, trial.run.program.rules
        columns = {name: trial.get(name) for name in (select.name, *select.show)}
        failed = {name: ~trial.get(name).true() for name in select.checks}
        for name in select.checks:
            shares = utilisation(rules[name], trial)
            columns[name] = Column(np.nan_to_num(shares), np.isnan(shares).astype(np.int64))
        first, inverse = distinct_rows(trial.size, [*failed.values()])
        names = codes_of(", ".join(name for name, mask in failed.items() if mask[row]) for row in first)[inverse]
        columns |= {"passed": Column(names == 0), "failed": Column(names)}
        return {_column_name(name): column for name, column in columns.items()}

    def cell_text(self, column: str, value: Plain, rules: Mapping[str, Rule]) -> Text | None:
        if isinstance(value, float) and column in map(_column_name, self.select.checks):
            return number_text(value, digits_apart(value, 1, 3))
        if column == "failed" and value:
            return joined((rules[check].title for check in str(value).split(", ")), "; ")
        return None

"""Constants, formulas, and text put together from other values."""

import functools
import itertools
from collections.abc import Iterable, Sequence

from mechrules.base.budget import spend
from mechrules.base.distinct import distinct_rows
from mechrules.base.numbers import MOST_DIGITS
from mechrules.base.problems import error
from mechrules.base.text import as_text, written
from mechrules.evaluate.column import Column
from mechrules.evaluate.formulas import compute
from mechrules.evaluate.scope import Scope
from mechrules.kinds.context import Context, RuleKind
from mechrules.model.display import value_text
from mechrules.model.expression import PLACEHOLDER, Expression
from mechrules.model.rule import Branch
from mechrules.model.table import Plain, loaded, plain, repeated
from mechrules.model.types import FLAG, WORD, Type, choices_of
from mechrules.model.words import codes_of
from mechrules.reading.declared import read_cell


class Constant(RuleKind):
    kind = "value"

    def __init__(self, context: Context, raw: object) -> None:
        type_ = context.declared
        if type_ is None and isinstance(raw, bool | str):
            type_ = FLAG if isinstance(raw, bool) else Type("word", choices=choices_of([raw]))
        self.type = type_ or context.must_declare()
        self.value: Plain = read_cell(self.type, raw)

    @classmethod
    def build(cls, context: Context) -> tuple[RuleKind, Type]:
        body = cls(context, context.node["value"])
        return body, body.type

    def evaluate(self, scope: Scope) -> Column:
        return Column(repeated(self.type, self.value, scope.size))

    def branches(self) -> Sequence[Branch]:
        return [Branch(text=value_text(self.type, self.value, MOST_DIGITS))]


class Formula(RuleKind):
    kind = "formula"

    def __init__(self, expression: Expression) -> None:
        self.expression = expression

    @classmethod
    def build(cls, context: Context) -> tuple[RuleKind, Type]:
        expression = context.expression(context.node, "formula", context.declared, empirical=True)
        return cls(expression), context.result(expression.type)

    def evaluate(self, scope: Scope) -> Column:
        return compute(self.expression, scope, "formula")

    def branches(self) -> Sequence[Branch]:
        return [Branch(formula=self.expression)]


class Wording(RuleKind):
    """Text that reads the same in both languages, such as an order code. `{x:comma}` has a decimal comma."""

    kind = "text"

    def __init__(self, text: str, values: dict[str, Expression]) -> None:
        self.text, self.values = text, values

    @classmethod
    def build(cls, context: Context) -> tuple[RuleKind, Type]:
        values = context.template(context.node, "text").values
        if not all(value.type.single for value in values.values()):
            raise error("wrong-type", "a table cannot stand in text")
        return cls(written(context.node["text"]), values), WORD

    def evaluate(self, scope: Scope) -> Column:
        columns = {name: compute(value, scope) for name, value in self.values.items()}
        fault = functools.reduce(scope.run.faults.either, (column.fault for column in columns.values()), None)
        first, inverse = distinct_rows(scope.size, [column.data for column in columns.values()])

        @functools.cache
        def shown(name: str, style: str | None, cell: object) -> str:
            type_ = self.values[name].type
            text = value_text(type_, plain(type_, loaded(type_, cell)), MOST_DIGITS, unit=False)
            return text.ru if style == "comma" else text.en

        # Text and places take turns: text, name, style, text, ...
        parts = PLACEHOLDER.split(self.text)
        pieces: list[Iterable[str]] = [itertools.repeat(parts[0], len(first))]
        for name, style, after in zip(parts[1::3], parts[2::3], parts[3::3], strict=True):
            pieces.append([shown(name, style, cell) for cell in columns[name].data[first].tolist()])
            spend(sum(map(len, pieces[-1])))
            pieces.append(itertools.repeat(after))
        for _, draft in scope.each_draft():
            draft.detail["pattern"] = self.text
        return Column(codes_of(map("".join, zip(*pieces, strict=False)))[inverse], fault)

    def branches(self) -> Sequence[Branch]:
        return [Branch(text=as_text(self.text))]

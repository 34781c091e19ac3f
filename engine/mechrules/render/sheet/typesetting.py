"""Formulas as a sheet shows them: with symbols or titles, never with the names of rules."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence

from sympy import Expr

from mechrules.base.numbers import DIGITS, STEP_DIGITS, show
from mechrules.base.text import EMPTY, Text, say
from mechrules.compiler.symbolic import Read, number_of, tree_of
from mechrules.model.expression import Aggregate, CellOf, Expression, Item, Leaf, Name, WhatIf
from mechrules.model.program import Program
from mechrules.model.step import Step
from mechrules.model.table import Plain
from mechrules.model.types import Type
from mechrules.render.document.notation import Fenced, Maths, row, sign, words
from mechrules.render.maths import ATOM, SUM, Printed, Typesetter, quantity, symbol
from mechrules.render.sheet.finder import GIVEN, StepFinder, lowered

_MOST_TERMS, _MOST_DIGITS = {"sum": 10, "min": 5, "max": 5}, 9
# A checker who puts in the values as shown gets the result to within this share.
_AGREEMENT = 4e-4
_OF_ROWS = {"count": say("number of rows"), "any": say("some row"), "all": say("every row")}


def column_symbol(program: Program, table: str, column: str) -> str:
    """A column with no symbol, or one of a chosen row, takes that of the rule that just reads it.

    Failing that, a column of an input takes the symbol of the input of its name and unit.
    """
    rule = program.rules[table]
    field = program.rules[rule.type.catalogue or table].type.fields.get(column)
    if field is None or (field.symbol and not rule.type.catalogue):
        return field.symbol if field else ""
    read = f"{table.rpartition('.')[2]}.{column}"
    twins = [other for other in program.rules.values() if list(other.expressions) == [read]]
    twins += [other] if (other := program.rules.get(column)) and other.asked and rule.asked else []
    return next((twin.symbol for twin in twins if twin.symbol and twin.type.unit == field.type.unit), field.symbol)


def label_of(program: Program, leaf: Leaf) -> tuple[str, Text]:
    """The symbol, if there is one, and the title of what a leaf reads."""
    rule = program.rules[leaf.owner]
    if not isinstance(leaf, CellOf):
        return rule.symbol, rule.title
    field = program.rules[rule.type.catalogue or leaf.owner].type.fields.get(leaf.column)
    return column_symbol(program, leaf.owner, leaf.column), field.title if field else say("row number")


class SheetTypesetter(Typesetter):
    def _label(self, written: str, title: Text) -> Maths:
        return symbol(written, "", self.lang) if written else words(lowered(title).of(self.lang))

    def _named(self, name: str) -> Maths:
        return self._label(self.program.rules[name].symbol, self.program.rules[name].title)

    def _reference(self, leaf: Leaf) -> Maths:
        if isinstance(leaf, CellOf):
            return self._label(*label_of(self.program, leaf))
        if not isinstance(leaf, Aggregate):
            return super()._reference(leaf)
        if leaf.term is None or leaf.function in _OF_ROWS:
            return words(_OF_ROWS.get(leaf.function, _OF_ROWS["count"]).of(self.lang))
        term = self._inner(leaf.term)
        if leaf.function in ("first", "sum") and leaf.term.bare:
            return term if leaf.function == "first" else row(self._word("sum"), term)
        return Fenced(term) if leaf.function == "first" else row(self._word(leaf.function), Fenced(term))


def leaves_in(tree: Expr) -> list[int]:
    return sorted(int(read.name) for read in tree.atoms(Read))


def shown_leaves(leaf: Leaf) -> Iterator[Leaf]:
    """A leaf, and those that stand inside it on the sheet."""
    inner = [leaf.term] if isinstance(leaf, Aggregate) else leaf.held.values() if isinstance(leaf, WhatIf) else []
    for expression in filter(None, inner):
        for each in expression.leaves:
            yield from shown_leaves(each)
    if isinstance(leaf, Name | CellOf | WhatIf | Item):
        yield leaf


class Formulas:
    def __init__(self, finder: StepFinder, lang: str) -> None:
        self.finder, self.view, self.lang = finder, finder.view, lang

    def number(self, value: float, unit: Text, digits: int = DIGITS) -> Printed:
        return quantity(self.view.number(value, digits).of(self.lang), unit.of(self.lang))

    def value(self, type_: Type, value: Plain, digits: int = DIGITS) -> Printed:
        if type_.kind == "number" and isinstance(value, float | int):
            return self.number(float(value), type_.unit.text, digits)
        return words(self.view.value(type_, value, digits).of(self.lang)), ATOM

    def written(self, expression: Expression, tree: Expr | None = None) -> Maths:
        return SheetTypesetter(self.view.program, self.lang, expression).typeset(tree)

    def name_of(self, expression: Expression, leaf: int) -> Maths:
        return self.written(expression, Read(str(leaf)))

    def steps_behind(self, step: Step, leaves: Iterable[Leaf]) -> list[Step]:
        """Those whose symbols or values these leaves put on the sheet."""
        return [used for leaf in leaves for each in shown_leaves(leaf) if (used := self.finder.read_by(step, each))]

    def _digits(self, tree: Expr, numbers: Mapping[int, float]) -> int:
        """As few as will give the result again: a difference of near values needs more."""
        try:
            exact = number_of(tree, numbers)
            for digits in range(DIGITS, _MOST_DIGITS):
                again = number_of(tree, {leaf: float(show(value, digits)) for leaf, value in numbers.items()})
                if not math.isfinite(exact) or abs(again - exact) <= _AGREEMENT * abs(exact):
                    return digits
        except (KeyError, TypeError, ValueError):
            pass
        return STEP_DIGITS

    def _terms(self, leaf: Aggregate, terms: Sequence[float], digits: int) -> Printed | None:
        terms = terms if leaf.function == "sum" else list(dict.fromkeys(terms))
        if not 1 < len(terms) <= _MOST_TERMS.get(leaf.function, 0):
            return None
        between = sign("+" if leaf.function == "sum" else ";" if self.lang == "ru" else ",")
        numbers = [self.number(term, EMPTY, digits) for term in terms]
        items = [Fenced(node) if rank < SUM and leaf.function == "sum" else node for node, rank in numbers]
        listed = row(*[part for item in items for part in (between, item)][1:])
        if leaf.function == "sum":
            return listed, SUM
        return row(words(leaf.function), Fenced(listed)), ATOM

    def filled(self, step: Step, expression: Expression, values: Sequence[Plain], tree: Expr | None = None) -> Maths:
        """The formula with its values put in."""
        numbers = {leaf: value for leaf, value in enumerate(values) if isinstance(value, float)}
        digits = self._digits(tree_of(expression) if tree is None else tree, numbers)

        def put_in(number: int) -> Printed | None:
            leaf, value = expression.leaves[number], values[number]
            if value is None or not leaf.type.single:
                return None
            source = self.finder.read_by(step, leaf)
            own = max(digits, STEP_DIGITS) if source and source["kind"] in GIVEN else digits
            if number in expression.empirical and number in numbers:
                return self.number(numbers[number] * expression.empirical[number][0], EMPTY, own)
            if isinstance(leaf, Aggregate) and expression.bare:
                return self._terms(leaf, step.get("terms", {}).get(leaf.text, ()), own) or self.value(leaf.type, value)
            return self.value(leaf.type, value, own)

        return SheetTypesetter(self.view.program, self.lang, expression, put_in).typeset(tree)

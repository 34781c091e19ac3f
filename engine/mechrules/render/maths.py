"""Typesetting a formula from its sympy tree, just as it is written."""

from collections.abc import Callable

from sympy import Expr
from sympy.printing.printer import Printer

from mechrules.base.numbers import MOST_DIGITS, show
from mechrules.base.text import Text, as_text, say
from mechrules.base.unit_names import unit_text
from mechrules.compiler.symbolic import Measure, Read, Truth, Word, operation_of, tree_of, unconverted
from mechrules.model.display import NO, YES
from mechrules.model.expression import Aggregate, CellOf, Expression, IsGiven, IsKnown, Item, Leaf, WhatIf
from mechrules.model.operations import OPERATIONS
from mechrules.model.program import Program
from mechrules.model.types import Type
from mechrules.render.document.notation import (
    Fenced,
    Fraction,
    Link,
    Maths,
    Radical,
    Script,
    Token,
    parts_of,
    row,
    sign,
    width_of,
    words,
)
from mechrules.render.symbols import symbol as symbol

OR, AND, NOT, RELATION, SUM, PRODUCT, QUANTITY, POWER, ATOM = range(9)
Printed = tuple[Maths, int]
_PIECE_WIDTH = 20
_CIRCULAR = ("sin", "cos", "tan")
_WORDS = {
    "given": say("given"),
    "known": say("known"),
    "sum": as_text("Σ"),
    "mean": say("mean"),
    "count": say("count"),
    "any": say("any"),
    "all": say("all"),
    "first": say("first"),
    "join": say("list"),
    "list": say("list"),
    "where": say(" where "),
    "by": say(" by "),
}


def quantity(number: str, unit: str = "") -> Printed:
    mantissa, _, exponent = number.lstrip("-").partition("e")
    node: Maths = Token("number", "−" * number.startswith("-") + mantissa)
    if exponent:
        node = row(node, sign("·"), Script(Token("number", "10"), Token("number", exponent.replace("-", "−")), True))
    rank = SUM - 1 if number.startswith("-") else QUANTITY if unit or exponent else ATOM
    return row(node, words(unit if unit == "°" else f" {unit}")) if unit else node, rank


class Typesetter(Printer):  # type: ignore[misc]
    """`leaf` gives what stands for each leaf of the expression: its symbol, or its value."""

    def __init__(
        self,
        program: Program,
        lang: str,
        expression: Expression,
        leaf: Callable[[int], Printed | None] = lambda n: None,
        link: Callable[[Leaf], str] = lambda leaf: "",
    ) -> None:
        super().__init__()
        self.program, self.lang, self.expression, self.leaf, self.link = program, lang, expression, leaf, link
        self.comma: Maths = sign(";" if lang == "ru" else ",")

    def typeset(self, tree: Expr | None = None) -> Maths:
        """The whole formula, or one part of its tree."""
        return self._at_least(tree_of(self.expression) if tree is None else tree, OR)

    def _word(self, key: str) -> Maths:
        return words(_WORDS[key].of(self.lang) if key in _WORDS else key)

    def _at_least(self, tree: Expr, rank: int) -> Maths:
        node, own = self._print(unconverted(tree))
        return node if own >= rank else Fenced(node)

    def _listed(self, parts: list[Maths]) -> Maths:
        return Fenced(row(*[item for part in parts for item in (self.comma, part)][1:]))

    def _sign(self, tree: Expr) -> str:
        return as_text(OPERATIONS[tree.operation].sign).of(self.lang)

    def _print_Function(self, tree: Expr) -> Printed:
        if isinstance(tree, Measure):
            return self._number(tree.args[0], tree.args[1].name)
        form, mark, parts = OPERATIONS[tree.operation].form, self._sign(tree), tree.args
        match form:
            case "sum" | "product":
                rank = PRODUCT if form == "product" else SUM
                first = self._at_least(parts[0], rank - (rank == SUM))
                return row(first, sign(mark), self._at_least(parts[1], rank + 1)), rank
            case "fraction":
                return Fraction(self._at_least(parts[0], OR), self._at_least(parts[1], OR)), POWER
            case "power" if operation_of(base := unconverted(parts[0])) in _CIRCULAR and parts[1] in (2.0, 3.0):
                # sin(x)² would read as the sine of a square.
                name = Script(words(self._sign(base)), self._exponent(parts[1]), True)
                return row(name, self._listed([self._at_least(base.args[0], OR)])), POWER
            case "power":
                return Script(self._at_least(parts[0], ATOM), self._exponent(parts[1]), True), POWER
            case "minus":
                return row(Token("number", mark), self._at_least(parts[0], PRODUCT)), SUM - 1
            case "relation":
                return row(self._at_least(parts[0], RELATION), sign(mark), self._at_least(parts[1], RELATION)), RELATION
            case "member":
                options = self._listed([self._at_least(part, OR) for part in parts[1:]])
                return row(self._at_least(parts[0], SUM), sign(mark), options), RELATION
            case "logic":
                return self._logic(tree)
            case "not":
                return row(words(mark), self._at_least(parts[0], SUM)), NOT
            case "root":
                return Radical(self._at_least(parts[0], OR), mark), POWER
            case "fenced":
                return Fenced(self._at_least(parts[0], OR), mark[0], mark[1]), ATOM
            case "named" | "unseen":
                return row(words(mark), self._listed([self._at_least(part, OR) for part in parts])), ATOM

    def _exponent(self, tree: Expr) -> Maths:
        if operation_of(tree) == "divide":
            return row(self._at_least(tree.args[0], PRODUCT), words("/"), self._at_least(tree.args[1], ATOM))
        return self._at_least(tree, OR)

    def _logic(self, tree: Expr) -> Printed:
        left, right = tree.args
        relations = all(operation_of(part) and OPERATIONS[part.operation].form == "relation" for part in tree.args)
        if tree.operation == "both" and relations and left.args[1] == right.args[0]:
            rest = sign(self._sign(right)), self._at_least(right.args[1], RELATION)
            return row(self._at_least(left, RELATION), *rest), RELATION
        rank = AND if tree.operation == "both" else OR
        return row(self._at_least(left, rank), words(self._sign(tree)), self._at_least(right, rank)), rank

    def _number(self, tree: Expr, unit: str = "") -> Printed:
        return quantity(show(float(tree), MOST_DIGITS, self.lang), unit_text(unit).of(self.lang))

    def _print_Float(self, tree: Expr) -> Printed:
        return self._number(tree)

    def _print_Pi(self, tree: Expr) -> Printed:
        return Token("letter", "π"), ATOM

    def _print_Symbol(self, tree: Read | Word | Truth) -> Printed:
        if isinstance(tree, Read):
            leaf = self.expression.leaves[int(tree.name)]
            node, rank = self.leaf(int(tree.name)) or (self._reference(leaf), ATOM)
            return Link(node, target) if (target := self.link(leaf)) else node, rank
        if isinstance(tree, Word):
            types = (leaf.type for leaf in self.expression.leaves if tree.name in (leaf.type.choices or ()))
            return word(next(types, Type("word")).label(tree.name), self.lang), ATOM
        return words((YES if tree.name == "true" else NO).of(self.lang)), ATOM

    def _inner(self, expression: Expression) -> Maths:
        return type(self)(self.program, self.lang, expression).typeset()

    def _named(self, name: str) -> Maths:
        return symbol(self.program.rules[name].symbol, name, self.lang)

    def _reference(self, leaf: Leaf) -> Maths:
        if isinstance(leaf, CellOf):
            owner = self.program.rules[self.program.rules[leaf.owner].type.catalogue or leaf.owner].type.fields.get(
                leaf.column
            )
            return symbol(owner.symbol if owner else "", leaf.text, self.lang)
        if isinstance(leaf, IsGiven | IsKnown):
            inner = self._reference(leaf.target) if isinstance(leaf, IsGiven) else self._inner(leaf.target)
            return row(self._word("given" if isinstance(leaf, IsGiven) else "known"), Fenced(inner))
        if isinstance(leaf, WhatIf):
            held = [(self._named(name), self._inner(value)) for name, value in leaf.held.items()]
            held = [(name, value) for name, value in held if name != value] or held
            return row(self._named(leaf.owner), self._listed([row(name, sign("="), value) for name, value in held]))
        if isinstance(leaf, Item):
            return Script(self._named(leaf.owner), self._inner(leaf.position), False)
        if isinstance(leaf, Aggregate):
            parts = [self._inner(leaf.term)] if leaf.term else []
            parts += (
                item
                for key, part in (("where", leaf.where), ("by", leaf.by))
                if part
                for item in (self._word(key), self._inner(part))
            )
            head = Script(self._word(leaf.function), Token("name", ", ".join(leaf.over)), False)
            return row(head, Fenced(row(*parts))) if parts else head
        return self._named(leaf.owner)


def word(label: Text, lang: str) -> Maths:
    return words(f"«{label.ru}»" if lang == "ru" else f"“{label.en}”")


def _in_pieces(side: Maths) -> list[list[Maths]]:
    pieces: list[list[Maths]] = [[]]
    for part in parts_of(side):
        joins = isinstance(part, Token) and (part.kind == "sign" or part.text[:1] == part.text[-1:] == " ")
        if joins and sum(map(width_of, pieces[-1])) > _PIECE_WIDTH:
            pieces.append([])
        pieces[-1].append(part)
    return pieces


def breakable(*sides: Maths, sign: str = "=") -> list[Maths]:
    """Several sides of an equation, in pieces between which a line may break."""
    pieces: list[list[Maths]] = []
    for side in sides:
        first, *rest = _in_pieces(side)
        pieces += [[Token("sign", sign), *first] if pieces else first, *rest]
    return [row(*piece) for piece in pieces]

"""A compiled formula, and the parts of it that read other rules."""

import functools
import marshal
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from mechrules.base.text import Text
from mechrules.base.units import Unit
from mechrules.model.operations import OPERATIONS
from mechrules.model.types import Type

Ordering = Literal["<", "<=", ">", ">="]
PLACEHOLDER = re.compile(r"\{([^{}]*?)(?::(number|comma))?\}")
_VALUES: dict[str, object] = {name: operation.value for name, operation in OPERATIONS.items()}


class Name(NamedTuple):
    """In every leaf, `text` is as written, and `owner` is the rule that it reads or, if there is no one, that text."""

    text: str
    type: Type
    owner: str


class CellOf(NamedTuple):
    """`owner.column`: of the current row of a table, of a catalogue row that `owner` names, or of a solver's result."""

    text: str
    type: Type
    owner: str
    column: str


class IsGiven(NamedTuple):
    """`given(input)`, or `given(table.column)` for the current row."""

    text: str
    type: Type
    owner: str
    target: Name | CellOf


class IsKnown(NamedTuple):
    """`known(formula)`: whether it has a value. An error stays an error."""

    text: str
    type: Type
    owner: str
    target: "Expression"


class WhatIf(NamedTuple):
    """`owner(other=value)`: the rule as it would be if others had these values."""

    text: str
    type: Type
    owner: str
    held: "dict[str, Expression]"


class Item(NamedTuple):
    """`item(owner, 2)`, counted from 1."""

    text: str
    type: Type
    owner: str
    position: "Expression"


class Aggregate(NamedTuple):
    """`sum(x, over=table, where=...)` and its kin."""

    text: str
    type: Type
    owner: str
    function: str
    term: "Expression | None"
    over: tuple[str, ...]
    where: "Expression | None"
    by: "Expression | None"


Leaf = Name | CellOf | IsGiven | IsKnown | WhatIf | Item | Aggregate


class Comparison(NamedTuple):
    """A formula that is one ordering of two numbers in `unit`.

    `limit` is the right side, if that is a constant. `of_leaf` says that the left side is just the first leaf.
    """

    sign: Ordering
    unit: Unit
    limit: float | None
    of_leaf: bool


class Code(NamedTuple):
    """Numeric code printed from a sympy tree. It names operations, numbers and leaves, and holds no text of a rule.

    It defines `value` and, for a comparison or an equation, `left` and `right`. It names `words` by their numbers.
    """

    compiled: bytes
    words: tuple[str, ...]


@functools.lru_cache(maxsize=512)
def _functions(compiled: bytes) -> dict[str, Callable[..., object]]:
    """Most formulas share their code with others, since it names leaves by number."""
    defined: dict[str, Callable[..., object]] = {}
    exec(marshal.loads(compiled), {**_VALUES, "__builtins__": {}}, defined)
    return defined


@dataclass(eq=False, repr=False)
class Expression:
    """`tree` is its pickled sympy tree, which `compiler.symbolic.tree_of` opens: only slopes and typesetting need it.

    `pieces` is the text cut up: a number in it stands for that leaf. `bare` says that it is one leaf and no more.
    `empirical` gives the factor and unit in which a leaf enters a formula that holds only in stated units.
    """

    text: str
    tree: bytes
    code: Code
    type: Type
    leaves: list[Leaf]
    pieces: list[str | int]
    empirical: dict[int, tuple[float, Unit]]
    comparison: Comparison | None
    is_equation: bool
    bare: bool

    @functools.cached_property
    def functions(self) -> dict[str, Callable[..., object]]:
        return _functions(self.code.compiled)


class Template(NamedTuple):
    """A message of a rule file, with values to put in at `{name}`."""

    text: Text
    values: dict[str, Expression]

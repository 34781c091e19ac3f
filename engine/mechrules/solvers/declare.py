"""How a solver declares what it takes and gives.

It is called with keyword arguments: floats in the declared units, strings and booleans; a list as an array; a table
as a dict of arrays, with NaN or "" in empty cells. It returns the same forms, and a dict for a record.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from mechrules.base.numbers import STEP_DIGITS
from mechrules.base.text import Text, number_text, say

Spec = dict[str, Any]
F = TypeVar("F", bound=Callable[..., Any])


@dataclass(frozen=True)
class Solver:
    function: Callable[..., Any]
    title: Text
    takes: dict[str, Spec]
    gives: Spec


class RefusalError(Exception):
    """The arguments are outside what the solver can answer. `argument` names the one at fault."""

    def __init__(self, en: str, ru: str, /, *, argument: str = "", **values: object) -> None:
        values |= {name: number_text(value, STEP_DIGITS) for name, value in values.items() if isinstance(value, float)}
        self.text, self.argument = say(en, ru, **values), argument
        super().__init__(self.text.en)


SOLVERS: dict[str, Solver] = {}


def solver(en: str, ru: str, *, takes: dict[str, Spec], gives: Spec) -> Callable[[F], F]:
    """Offer a function to rule files under its own name."""

    def register(function: F) -> F:
        SOLVERS[function.__name__] = Solver(function, Text(en, ru), takes, gives)
        return function

    return register


def number(unit: str, en: str = "", ru: str = "", symbol: str = "") -> Spec:
    return {"title": Text(en, ru), "unit": unit, "symbol": symbol}


def text(en: str = "", ru: str = "") -> Spec:
    return {"title": Text(en, ru), "type": "text"}


def flag(en: str = "", ru: str = "") -> Spec:
    return {"title": Text(en, ru), "type": "flag"}


def numbers(unit: str, en: str = "", ru: str = "") -> Spec:
    return number(unit, en, ru) | {"type": "list"}


def table(en: str = "", ru: str = "", /, **columns: Spec) -> Spec:
    return {"title": Text(en, ru), "type": "table", "columns": columns}


def record(**fields: Spec) -> Spec:
    return {"type": "record", "columns": fields}


def optional(spec: Spec) -> Spec:
    return spec | {"optional": True}

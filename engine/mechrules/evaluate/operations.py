"""The operations of compiled formulas, on numbers or whole columns."""

import functools
from collections.abc import Callable
from typing import Any

import numpy as np

from mechrules.base.compare import at_most, below, equal, snapped

Code = tuple[Any, ...]

COMPARISONS: dict[str, Callable[..., Any]] = {
    "<": below,
    "<=": at_most,
    ">": lambda left, right: below(-left, -right),
    ">=": lambda left, right: at_most(-left, -right),
    "==": equal,
    "!=": lambda left, right: ~equal(left, right),
}
# These can turn finite numbers into infinity or NaN, which a later min or comparison would hide.
PARTIAL: dict[str, Callable[..., Any]] = {
    "/": np.divide,
    "^": np.power,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "asin": np.arcsin,
    "acos": np.arccos,
}
OPERATIONS: dict[str, Callable[..., Any]] = {
    **COMPARISONS,
    **PARTIAL,
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "scale": np.multiply,
    "negative": np.negative,
    "cbrt": np.cbrt,
    "abs": np.abs,
    "sign": np.sign,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "atan": np.arctan,
    "atan2": np.arctan2,
    "floor": lambda value: np.floor(snapped(value)),
    "ceil": lambda value: np.ceil(snapped(value)),
    "round": lambda value: np.copysign(np.floor(snapped(np.abs(value) + 0.5)), value),
    "min": lambda *values: functools.reduce(np.minimum, values),
    "max": lambda *values: functools.reduce(np.maximum, values),
    "picks": lambda best, mine, *earlier: float(mine == best and best not in earlier),
    "not": np.logical_not,
    "is": np.equal,
    "is not": np.not_equal,
    "in": lambda value, *others: functools.reduce(np.logical_or, (value == other for other in others)),
    "not in": lambda value, *others: functools.reduce(np.logical_and, (value != other for other in others)),
}


def arithmetic(code: Code, values: dict[int, float]) -> float:
    """Work out numeric code for plain numbers."""
    if code[0] == "number":
        return float(code[1])
    if code[0] == "pi":
        return float(np.pi)
    if code[0] == "leaf":
        return values[code[1]]
    with np.errstate(all="ignore"):
        return float(OPERATIONS[code[0]](*(np.float64(arithmetic(part, values)) for part in code[1:])))

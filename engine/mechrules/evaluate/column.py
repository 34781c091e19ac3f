"""A column of values, some of which may be faults instead.

A fault flows through formulas as NaN does through arithmetic, and matters only if it reaches a result.
So one bad row never disturbs another, and a branch that is not taken raises nothing.
"""

import bisect
from collections.abc import Callable, Iterable
from typing import NamedTuple, SupportsInt

import numpy as np
from numpy.typing import NDArray

from mechrules.base.arrays import Data, Index, Mask, some
from mechrules.base.problems import Problem
from mechrules.model.table import Value, dtype_of, loaded
from mechrules.model.types import Type
from mechrules.model.words import word_of

# The low bits of a fault's code give its kind. Where two meet, the higher kind wins.
ABSENT, NO_FIT, ERROR = 1, 2, 3
KIND = 3
# The fault of each row, or 0.
Codes = NDArray[np.int64]


class Column(NamedTuple):
    data: Data
    fault: Codes | None = None

    def take(self, rows: Index | None) -> "Column":
        if rows is None:
            return self
        return Column(self.data[rows], None if self.fault is None else self.fault[rows])

    def good(self) -> Mask:
        return np.ones(len(self.data), bool) if self.fault is None else self.fault == 0

    def true(self) -> Mask:
        return self.data if self.fault is None else self.data & (self.fault == 0)

    def false(self) -> Mask:
        return ~self.data if self.fault is None else ~self.data & (self.fault == 0)

    def has(self, kind: int) -> Mask:
        return np.zeros(len(self.data), bool) if self.fault is None else (self.fault & KIND) == kind

    def value(self, type_: Type, row: int) -> Value:
        return loaded(type_, self.data[row]) if self.fault is None or not self.fault[row] else None

    def values(self, type_: Type) -> list[Value]:
        """Each row as a Python value; None where it is a fault."""
        cells = self.data.astype(dtype_of(type_), copy=False).tolist()
        values: list[Value] = list(map(word_of, cells)) if type_.kind == "word" else cells
        if self.fault is None:
            return values
        return [None if fault else value for value, fault in zip(values, self.fault.tolist(), strict=True)]


# A part of a column, with the positions that it fills.
Piece = tuple[Index | slice, Column]


def assemble(size: int, dtype: type, parts: Iterable[Piece]) -> Column:
    """One column from pieces. Later ones overwrite earlier ones."""
    data: Data = np.zeros(size, dtype)
    fault: Codes | None = None
    for at, part in parts:
        data[at] = part.data
        if part.fault is not None and fault is None:
            fault = np.zeros(size, np.int64)
        if fault is not None:
            fault[at] = 0 if part.fault is None else part.fault
    return Column(data, fault)


class Faults:
    """The faults of one run. A message is written only when somebody asks for it."""

    def __init__(self) -> None:
        self._starts: list[int] = []
        self._writers: list[Callable[[int], list[Problem]]] = []
        self._count = 0

    def several(self, kind: int, count: int, write: Callable[[int], list[Problem]]) -> Codes:
        self._starts.append(self._count)
        self._writers.append(write)
        self._count += count
        return (np.arange(self._count - count, self._count, dtype=np.int64) << 2) | kind

    def at(self, kind: int, mask: Mask, write: Callable[[int], Problem]) -> Codes | None:
        """A fault for each true place of `mask`, or None if there is none. `write` gets the position."""
        if not some(mask):
            return None
        where = mask.nonzero()[0]
        fault = np.zeros(len(mask), np.int64)
        fault[where] = self.several(kind, len(where), lambda k: [write(int(where[k]))])
        return fault

    def either(self, first: Codes | None, second: Codes | None) -> Codes | None:
        """The faults of a value made from two others. Errors are all kept, to be reported at once."""
        if first is None or second is None:
            return second if first is None else first
        if not some(differ := first != second):
            return first
        at, fault = differ.nonzero()[0], first.copy()
        kinds = first[at] & KIND, second[at] & KIND
        fault[at] = np.where(kinds[1] > kinds[0], second[at], first[at])
        both = at[(kinds[0] == ERROR) & (kinds[1] == ERROR)]
        if both.size:
            left, right = first[both], second[both]
            write = _once(lambda k: list(dict.fromkeys(self.problems(left[k]) + self.problems(right[k]))))
            fault[both] = self.several(ERROR, both.size, write)
        return fault

    def clear(self) -> None:
        self._writers.clear()

    def problems(self, code: SupportsInt) -> list[Problem]:
        serial = int(code) >> 2
        batch = bisect.bisect_right(self._starts, serial) - 1
        return self._writers[batch](serial - self._starts[batch])


def _once(write: Callable[[int], list[Problem]]) -> Callable[[int], list[Problem]]:
    """Remember the last row's problems: merged faults share their parts many times over."""
    last: dict[int, list[Problem]] = {}

    def remembered(k: int) -> list[Problem]:
        if k not in last:
            problems = write(k)
            last.clear()
            last[k] = problems
        return last[k]

    return remembered


def only_errors(fault: Codes | None) -> Codes | None:
    return None if fault is None else np.where((fault & KIND) == ERROR, fault, 0)

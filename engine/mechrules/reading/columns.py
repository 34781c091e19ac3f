"""Reading a whole column of typed values. Plain numerals take a fast path; all else goes through the value reader."""

import collections
import contextlib
import itertools
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import cast

import numpy as np

from mechrules.base.arrays import Data, Floats, Index, Mask
from mechrules.base.compare import snapped
from mechrules.base.problems import MechrulesError, Problem
from mechrules.base.units import Unit, conversion, convert
from mechrules.model.table import dtype_of, stored
from mechrules.model.types import Type
from mechrules.model.words import code_of
from mechrules.reading.numerals import CLEAR, UNCLEAR, needs_a_mark
from mechrules.reading.python_values import as_typed
from mechrules.reading.sheets.plain_rows import CodedCells
from mechrules.reading.values import Value, is_empty_for

# Reads one value, given the decimal mark, and adds its remarks to the list.
Read = Callable[[object, str, list[Problem]], Value]
Typed = Sequence[object] | Data
_NUMERAL = re.compile(r"[-+]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?")
_POWERS = np.array([float(10**n) for n in range(23)])
_FEW_CHOICES = 12


@dataclass
class ReadColumn:
    """Values as the evaluator stores them. `present` is None if every row has one; a row with problems has none."""

    data: Data
    present: Mask | None = None
    problems: dict[int, list[Problem]] = field(default_factory=dict)
    remarks: dict[int, list[Problem]] = field(default_factory=dict)

    def take(self, which: Index) -> "ReadColumn":
        """A row for each entry of `which`, a row of this column."""

        def by_row(found: dict[int, list[Problem]]) -> dict[int, list[Problem]]:
            rows = np.flatnonzero(np.isin(which, list(found))).tolist() if found else []
            return {row: found[int(which[row])] for row in rows}

        present = None if self.present is None else self.present[which]
        return ReadColumn(self.data[which], present, by_row(self.problems), by_row(self.remarks))


def converted(numbers: Floats, source: Unit, target: Unit) -> Floats:
    """What `convert` gives for each, to the last bit: the product, rounded to 15 digits."""
    if source == target:
        return numbers
    factor, shift = conversion(source, target)
    with np.errstate(all="ignore"):
        product = numbers * factor
        places = 14 - np.floor(np.log10(np.abs(product)))
        power = _POWERS[np.clip(np.nan_to_num(places), 0, 22).astype(np.intp)]
        scaled = product * power
        digits = np.rint(scaled)
        found: Floats = digits / power + 0.0
        # Both the digits and the power are exact, so their quotient is right unless the digits were near a tie.
        sure = (np.abs(scaled - digits) < 0.4) & (np.abs(scaled) >= 1e14) & (np.abs(scaled) < 1e15) & (not shift)
    rest = ~sure & np.isfinite(numbers)
    distinct, which = np.unique(numbers[rest], return_inverse=True)
    found[rest] = np.array([convert(number, source, target) + 0.0 for number in distinct.tolist()], float)[which]
    return found


def _numbered(cells: Sequence[object]) -> tuple[list[object], Index]:
    """The distinct cells, and which of them each cell is."""

    def by(keys: Sequence[object]) -> tuple[list[object], Index]:
        numbering = collections.defaultdict[object, int](itertools.count().__next__)
        which = np.fromiter(map(numbering.__getitem__, keys), np.intp, len(keys))
        return list(numbering), which

    with contextlib.suppress(TypeError):
        distinct, which = by(cells)
        if all(cell is None or isinstance(cell, str) for cell in distinct):
            return distinct, which
    # As keys of a dict, True and 1 would be one value.
    which = by([(type(cell), cell) if isinstance(cell, str | int | float | None) else id(cell) for cell in cells])[1]
    return [cells[at] for at in np.unique(which, return_index=True)[1]], which


class ColumnReader:
    """`mark` finds the decimal mark of the whole source; it is called only if some numeral leaves it in doubt."""

    def __init__(self, type_: Type, read: Read, mark: Callable[[], str], unit: Unit | None = None) -> None:
        self.type, self.read, self.mark, self.unit = type_, read, mark, unit or type_.unit

    def column(self, cells: Typed) -> ReadColumn:
        if isinstance(cells, CodedCells):
            return self.column(cells.distinct).take(cells.which)
        array = cells if isinstance(cells, np.ndarray) and not np.ma.isMaskedArray(cells) else None
        if self.type.kind == "number" and (found := self._numbers(cells)):
            numbers = converted(found[0], self.unit, self.type.unit)
            return self._patched(cells, numbers, self._unfit(numbers, found[1]), found[1])
        if array is not None and self.type.kind == "flag" and array.dtype.kind == "b":
            return ReadColumn(array)
        if array is not None and array.dtype.kind == "U" and 0 < len(self.type.choices or ()) <= _FEW_CHOICES:
            codes = np.zeros(len(array), np.intp)
            for choice in self.type.choices or ():
                codes[array == choice] = code_of(choice)
            return self._patched(array, codes, codes == 0, None)
        return self._one_by_one(cells.tolist() if isinstance(cells, np.ndarray) else cells)

    def _numbers(self, cells: Typed) -> tuple[Floats, Mask | None] | None:
        """The cells as numbers, NaN where one needs a closer look; and those that are filled."""
        if isinstance(cells, np.ndarray):
            if cells.dtype.kind not in "fiu":
                return None
            present = ~np.ma.getmaskarray(cells) if np.ma.isMaskedArray(cells) else None
            return np.asarray(cells).astype(float, copy=False), present
        with contextlib.suppress(TypeError):
            return self._numerals("\n".join(cast(Sequence[str], cells)), cells)
        if set(map(type, cells)) <= {int, float}:
            with contextlib.suppress(OverflowError):
                return np.array(cells, float) + 0.0, None
        plain = [cell if type(cell) is float or (type(cell) is int and abs(cell) < 1e15) else np.nan for cell in cells]
        return np.array(plain, float) + 0.0, np.array([cell is not None for cell in cells], bool)

    def _numerals(self, text: str, cells: Sequence[object]) -> tuple[Floats, Mask | None] | None:
        mark = "," if "," in text else "."
        if (mark == "," and "." in text) or text.count("\n") != len(cells) - 1:
            return None
        settled = mark == "." and (mark not in text or re.search(CLEAR["."], text))
        if not settled and re.search(UNCLEAR, text) and (self.mark() == ",") != (mark == ","):
            return None
        if text.isascii() and not text.encode().translate(None, b"0123456789.,eE+-\n"):
            with contextlib.suppress(ValueError):
                pointed = text.replace(",", ".").split("\n") if mark == "," else cast(Sequence[str], cells)
                return np.fromiter(map(float, pointed), float, len(cells)) + 0.0, None
        lines = text.split("\n")
        numerals = [line.replace(",", ".") if _NUMERAL.fullmatch(line) else "nan" for line in lines]
        return np.array(numerals, float) + 0.0, np.fromiter(map(bool, lines), bool, len(lines))

    def _unfit(self, numbers: Floats, present: Mask | None) -> Mask | None:
        limits, whole = self.type.range, self.type.integer
        if limits and not whole and numbers.size and limits.holds(numbers.min()) and limits.holds(numbers.max()):
            return None
        with np.errstate(invalid="ignore"):
            unfit: Mask = ~(limits.holds(numbers) if limits else np.isfinite(numbers))
            if whole:
                unfit |= (numbers != snapped(numbers)) | (numbers != np.rint(numbers))
        return unfit if present is None else unfit & present

    def _patched(self, cells: Typed, data: Data, doubtful: Mask | None, present: Mask | None) -> ReadColumn:
        """Take `data` as it is, except for the doubtful cells, which are read one by one."""
        if present is not None:
            data, present = np.where(present, data, 0), None if present.all() else present
        if doubtful is None or not doubtful.any():
            return ReadColumn(data, present)
        at = np.flatnonzero(doubtful).tolist()
        part = self._one_by_one(cells[at].tolist() if isinstance(cells, np.ndarray) else [cells[row] for row in at])
        data, present = data.copy(), np.ones(len(data), bool) if present is None else present
        data[at], present[at] = part.data, True if part.present is None else part.present
        problems, remarks = ({at[row]: said for row, said in each.items()} for each in (part.problems, part.remarks))
        return ReadColumn(data, None if present.all() else present, problems, remarks)

    def _read_cell(self, cell: object, remarks: list[Problem]) -> Value | None:
        if is_empty_for(self.type, typed := as_typed(cell)):
            return None
        unsure = self.type.kind == "table" or (self.type.kind in ("number", "list") and needs_a_mark(str(typed)))
        return self.read(typed, self.mark() if unsure and isinstance(typed, str | list) else "", remarks)

    def _one_by_one(self, cells: Sequence[object]) -> ReadColumn:
        """Each distinct value is read once."""
        distinct, which = _numbered(cells)
        values = list[Value | None]()
        problems, remarks = dict[int, list[Problem]](), dict[int, list[Problem]]()
        for number, cell in enumerate(distinct):
            said: list[Problem] = []
            try:
                values.append(self._read_cell(cell, said))
            except MechrulesError as cause:
                values.append(None)
                problems[number] = cause.problems
            remarks |= {number: said} if said else {}
        data = stored(self.type, values) if values else np.zeros(0, dtype_of(self.type))
        filled = np.array([value is not None for value in values], bool)
        return ReadColumn(data, None if filled.all() else filled, problems, remarks).take(which)

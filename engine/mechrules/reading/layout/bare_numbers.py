"""A number with no unit is taken in its input's own, unless something on the sheet speaks against that."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from mechrules.base.problems import MechrulesError, Place, Problem
from mechrules.base.text import Text, say
from mechrules.base.typed_units import is_unit, measure_in, typed_unit
from mechrules.base.unit_phrases import POWER_OF_TEN
from mechrules.reading.layout.column_units import unclear_unit, unit_hint
from mechrules.reading.layout.looks import filled, is_free_text, is_number, unit_after_number
from mechrules.reading.layout.matching import Names
from mechrules.reading.layout.model import ColumnLayout, Layout
from mechrules.reading.layout.unit_mentions import units_in, units_said
from mechrules.reading.layout.wording import bare_unit, name_and_unit, stems
from mechrules.reading.numerals import split_number
from mechrules.reading.sheets.plain_rows import CodedCells
from mechrules.reading.sheets.sheet import Cell, Sheet, Shown, address, text_of

# A number this many times below the default is more likely in another unit.
_TOO_SMALL = 100


def _bare_value(cell: Cell) -> float:
    try:
        return split_number(text_of(cell), ".")[0] if unit_after_number(cell) == "" else 0.0
    except MechrulesError:
        return 0.0


class BareNumbers:
    """`unstated` are the columns with no unit in their heading. `open` are those that a text could give one to.

    `called` has the words by which a text could name each column whose unit the user has not settled.
    """

    def __init__(self, layout: Layout, names: Names) -> None:
        self.layout, self.names = layout, names
        self.measured = [column for name, column in layout.inputs.items() if names.fields[name].type.unit.name]
        self.unstated = [column for column in self.measured if column.unit is None]
        bare = [
            column
            for column in self.measured
            if (column.unit is None or column.unit_from)
            and column.units_at is None
            and not all(map(unit_after_number, column.sample or [None]))
        ]
        self.open = [column for column in bare if not (column.unit_from and column.unit_from.reach == "own")]
        self.called = {
            column.position: {
                word
                for word in stems(f"{name_and_unit(column.heading)[0]} {layout.wanted.title(column.name)}")
                if len(word) > 1
            }
            for column in bare
        }
        self.remarks = [
            each.position
            for each in layout.columns
            if not each.declared and (each.role == "own" or (each.name and is_free_text(names.fields[each.name].type)))
        ]
        # For each column, the first row with a bare number, and the first with another unit.
        self.first_bare, self.first_other = dict[int, int](), dict[int, tuple[int, str]]()

    def differs(self, at: int, unit: str) -> bool:
        """Whether a unit fits an input's column, and is not the one that its bare numbers are read in."""
        column = self.layout.columns[at]
        if not is_unit(unit) or not self.names.takes(column.name, unit):
            return False
        own = self.names.fields[column.name].type.unit
        return typed_unit(unit, own, self.layout.wanted.title(column.name)) != (column.unit or own)

    def _doubts(self, units: Sequence[str], where: Text, place: Place, at: int = -1) -> Iterator[Problem]:
        """A unit that is spoken of in a column which it fits is that column's alone."""
        here = [each for each in self.measured if each.position == at]
        units = [unit for unit in units if is_unit(unit)]
        for column in self.open:
            for unit in units:
                taken = any(each is not column and self.names.takes(each.name, unit) for each in here)
                if not taken and self.differs(column.position, unit):
                    yield unclear_unit(self.layout, column, unit, where, place)
                    break

    def _contradictions(self, text: str, where: Text, place: Place, at: int = -1) -> Iterator[Problem]:
        """A clause that names a column, or a comment in it, may speak against even the unit of its heading."""
        for clause in re.split(r";|[.,] ", text[:1000]):
            said, measure, power = units_said(clause), measure_in(clause), re.search(POWER_OF_TEN, clause)
            words = set(stems(clause)) if said or measure or power else set()
            for position in (each for each, called in self.called.items() if words & called or (words and each == at)):
                column = self.layout.columns[position]
                now = (column.unit or self.names.fields[column.name].type.unit).name
                others = [each for each in self.measured if each.position != at and each is not column and each.unit]
                units = [unit for unit in said if not any(self._is_in(each, unit) for each in others)]
                units += [f"{now} {measure[0]}"] if measure and not measure_in(now) else []
                units += [f"{power[0]} {now}"] if power and not (said or re.search(POWER_OF_TEN, now)) else []
                for unit in (unit for unit in units if self.differs(position, unit)):
                    doubt = unclear_unit(self.layout, column, unit, where, place)
                    # It may hold for some rows alone, so it is not proposed for them all.
                    yield replace(doubt, hint=unit_hint(self.layout, column)) if unit in said else doubt

    def _is_in(self, column: ColumnLayout, unit: str) -> bool:
        return self.names.takes(column.name, unit) and not self.differs(column.position, unit)

    def _in_text(self, text: str, where: Text, place: Place, at: int = -1, *, plainly: bool = False) -> list[Problem]:
        doubts = list(self._doubts(units_in(text, plainly), where, place, at)) if self.open else []
        return doubts or list(self._contradictions(text, where, place, at))

    def in_cell(self, row: int, at: int, text: str, *, plainly: bool = False) -> list[Problem]:
        where = say("cell {cell}: ", cell=address(row, at))
        return self._in_text(text, where, self.layout.sheet.place(row), plainly=plainly)

    def in_margins(self) -> Iterator[Problem]:
        """The sheet's name, and the first of its comments that raises a doubt."""
        sheet = self.layout.sheet
        where = say('the name of the sheet, "{name}": ', name=sheet.name)
        yield from self._doubts(units_in(sheet.name, True), where, Place(sheet.file.name))
        for (row, at), text in sheet.comments.items():
            where = say("the comment on the cell {cell}: ", cell=address(row, at))
            if found := self._in_text(text, where, sheet.place(row), at):
                yield from found
                return

    def in_headings(self, anchor: int) -> Iterator[Problem]:
        """A title that stands close above the headings, or a remark among them, passes for one of them."""
        used = {column.unit_from[:2] for column in self.measured if column.unit_from}
        columns = [each for each in self.layout.columns if self.open and (each.name or not each.declared)]
        parts = {part[:2]: (part, column) for column in reversed(columns) for part in column.parts}
        for cell, (part, column) in parts.items():
            # A unit over a column of numbers is that column's, unless it stands higher up and names an input.
            numbers = any(text_of(each)[:1].isdigit() for each in column.sample)
            named = self._names_open(part.text) and not column.name
            remark = (named and part.row < anchor) if numbers else named or bool(column.sample)
            own = name_and_unit(part.text)[1] or bare_unit(part.text)
            units = [unit for unit in units_in(part.text, True) if remark or (part.row < anchor and unit not in own)]
            if cell not in used and not column.problems and column.role != "result":
                yield from self._doubts(units, say("cell {cell}: ", cell=part.cell), self.layout.sheet.place(part.row))

    def in_legend(self, sheet: Sheet, size: int) -> Iterator[Problem]:
        """Another sheet that is all words, where a row names an input and a unit."""
        rows = sheet.top(size)
        for row, cells in enumerate(rows) if not any(is_number(cell) for each in rows for cell in each[1:]) else ():
            if (texts := filled(cells)) and self._names_open(text := "; ".join(texts.values())):
                where = say("cell {cell}: ", cell=sheet.name + "!" + address(row, max(texts)))
                yield from self._doubts(units_in(text, True), where, Place(sheet.file.name))

    def _names_open(self, text: str) -> bool:
        return any(self.called[each.position].intersection(stems(text[:300])) for each in self.open)

    def mixed(self, column: ColumnLayout, cells: Sequence[Cell], rows: Sequence[int]) -> Problem | None:
        """Some rows have another unit, and others none. Under an exact name, a typed unit is its cell's alone."""
        at, exact = column.position, column.exact and column.units_at is None
        if exact and self.layout.sheet.delimiter:
            return None
        distinct = cells.distinct if isinstance(cells, CodedCells) else cells
        if at not in self.first_bare and any(unit_after_number(cell) == "" for cell in distinct):
            self.first_bare[at] = next(
                row for row, cell in zip(rows, cells, strict=True) if unit_after_number(cell) == ""
            )
        if at not in self.first_other:
            for typed in _worded(distinct, exact):
                if (unit := unit_after_number(typed)) and self.differs(at, unit):
                    self.first_other[at] = rows[list(cells).index(typed)], unit
                    break
        if at not in self.first_bare or at not in self.first_other:
            return None
        row, unit = self.first_other[at]
        text = say(
            "cell {cell} has no unit, though {other} is in {unit}",
            cell=address(self.first_bare[at], at),
            other=address(row, at),
            unit=unit,
        )
        place = self.layout.sheet.place(self.first_bare[at])
        return Problem("unclear-unit", text, place, column.name, unit_hint(self.layout, column, unit))

    def doubt_sizes(self) -> None:
        """Years where hours are expected, or a fraction for per cent. Under an input's very name it is a warning."""
        for column in self.measured:
            own, usual = self.names.fields[column.name].type.unit, self.layout.wanted.usual.get(column.name)
            if not usual or own.offset or column.units_at is not None or column.problems:
                continue
            values = [value for value in map(_bare_value, column.sample) if value > 0]
            small = [value for value in values if value <= usual / _TOO_SMALL]
            # A cell that shows 80% is saved as 0.8 in some exports, under the same heading.
            fractions = own.name == "%" and column.unit == own and column.unit_from and small == values
            if small and (column.unit is None or fractions):
                text = say("cell {cell}: ", cell=column.cell) + say(
                    "the column holds {value}, which is too little to be taken in {unit}",
                    value=min(small),
                    unit=own.text,
                )
                hint = unit_hint(self.layout, column, {"%": "1", "h": "year"}.get(own.name, ""))
                problem = Problem(
                    "unclear-unit", text, self.layout.sheet.place(self.layout.first_row - 1), column.name, hint
                )
                if column.exact:
                    self.layout.remarks.append(replace(problem, severity="warning"))
                else:
                    self.layout.stop(column, problem)


def _worded(cells: Sequence[Cell], formatted: bool) -> Iterator[str]:
    """The texts that are more than a numeral; if `formatted`, only those that a number format made."""
    kinds = set(map(type, cells))
    if kinds == {str} and not "".join(cells).encode(errors="replace").translate(None, b"0123456789.,-"):  # type: ignore[arg-type]
        return
    if Shown in kinds or (str in kinds and not formatted):
        yield from dict.fromkeys(cell for cell in cells if isinstance(cell, Shown if formatted else str))

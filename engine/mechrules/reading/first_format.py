"""Values as release 1.0.0 read them, which is how a trace of format 1 is replayed. Nothing here may change.

Such a trace holds only what that release accepted, so this reader need not explain what it refuses.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from mechrules.base.names import fold
from mechrules.base.problems import MechrulesError, error
from mechrules.base.text import written
from mechrules.base.units import Unit
from mechrules.model.table import Table, table_from
from mechrules.model.types import Field, Type
from mechrules.reading.numerals import decimal_mark_of
from mechrules.reading.values import PintReading, Value, check_length, is_blank, read_default, read_value

HeldSheets = Mapping[str, Sequence[Sequence[object]]]
_Cells = dict[str, tuple[object, Unit | None]]
_WITH_UNIT = (r"(.+?)\s*\[(.*)\]", r"(.+)\s*\(([^()]*)\)", r"(.+?)\s*\((.*)\)", r"(.+),\s*([^,]+)", r"(.+?)\s+(\S+)")
_NO_UNIT = ("", "-", "–", "—")


class FirstReading(PintReading):
    def unit(self, name: str, target: Unit) -> Unit:
        """To that release delta_degC was a kelvin, whatever it was given for."""
        unit = super().unit(name, target)
        return replace(unit, difference=None) if unit.difference and not target.difference else unit


class _FirstHeadings:
    def __init__(self, fields: Mapping[str, Field]) -> None:
        self.fields, titles = fields, dict[str, set[str]]()
        for name, item in fields.items():
            for title in (item.title.en, item.title.ru):
                titles.setdefault(fold(title), set()).add(name)
        self.names = {title: names.pop() for title, names in titles.items() if len(names) == 1}
        self.names |= {fold(name): name for name in fields}

    def unit(self, name: str, text: str) -> Unit | None:
        type_ = self.fields[name].type
        return (
            FirstReading().unit(text, type_.unit) if text not in _NO_UNIT and type_.kind in ("number", "list") else None
        )

    def is_unit_of(self, name: str, text: str) -> bool:
        try:
            FirstReading().unit(text, self.fields[name].type.unit)
        except MechrulesError:
            return False
        return bool(self.fields[name].type.unit.name)

    def name_of(self, heading: object) -> tuple[str, str]:
        text = "" if heading is None else " ".join(written(heading).split())
        if name := text if text in self.fields else self.names.get(fold(text)):
            return name, ""
        for pattern in _WITH_UNIT:
            name = self.names.get(fold(found[1]), "") if (found := re.fullmatch(pattern, text)) else ""
            if found and name and (pattern is not _WITH_UNIT[-1] or self.is_unit_of(name, found[2].strip())):
                return name, found[2].strip()
        return "", ""

    def columns(self, row: Sequence[object]) -> dict[str, tuple[int, Unit | None]]:
        named = enumerate(map(self.name_of, row))
        return {name: (at, self.unit(name, unit)) for at, (name, unit) in named if name}

    def units_below(self, columns: dict[str, tuple[int, Unit | None]], cells: Sequence[object]) -> bool:
        row = ["" if cell is None else written(cell).strip() for cell in cells]
        row = [cell[1:-1].strip() if cell[:1] + cell[-1:] in ("[]", "()") else cell for cell in row]
        units = {name: row[at] for name, (at, _) in columns.items() if at < len(row) and row[at] not in _NO_UNIT}
        if any(re.match(r"[-+−.,]*\d(?!\s*/)", unit) for unit in units.values()):
            return False
        if not any(unit == "%" or self.is_unit_of(name, unit) for name, unit in units.items()):
            return any(row) and all(cell in _NO_UNIT for cell in row)
        for name, unit in units.items():
            columns[name] = (columns[name][0], columns[name][1] or self.unit(name, unit))
        return True


def _cells(columns: dict[str, tuple[int, Unit | None]], row: Sequence[object]) -> _Cells:
    return {name: (row[at], unit) for name, (at, unit) in columns.items() if at < len(row)}


def _sheet_rows(headings: _FirstHeadings, sheet: Sequence[Sequence[object]]) -> list[_Cells]:
    counts = [sum(isinstance(cell, str) and bool(headings.name_of(cell)[0]) for cell in row) for row in sheet[:50]]
    if not any(counts):
        raise error("no-header", "no row has the expected headings")
    top = counts.index(max(counts))
    columns = headings.columns(sheet[top])
    start = top + 1 + headings.units_below(columns, [cell for row in sheet[top + 1 : top + 2] for cell in row])
    return [_cells(columns, row) for row in sheet[start:] if not all(map(is_blank, row))]


def _table(type_: Type, rows: list[_Cells], decimal: str, sheets: HeldSheets) -> Table:
    check_length(type_, len(rows))
    columns: dict[str, list[Value | None]] = {name: [] for name in type_.fields}
    for row in rows:
        for name, item in type_.fields.items():
            raw, unit = row.get(name, (None, None))
            if not is_blank(raw):
                columns[name].append(read_as_first(item.type, raw, decimal, sheets, unit))
            elif item.default is not None or item.optional:
                columns[name].append(None if item.default is None else read_default(item.type, item.default))
            else:
                raise error("missing-input", "the cell is empty")
    filled = {name: values for name, values in columns.items() if any(value is not None for value in values)}
    table = table_from(type_, len(rows), dict(filled))
    table.places = [None] * len(rows)
    return table


def read_as_first(type_: Type, raw: object, decimal: str, sheets: HeldSheets, unit: Unit | None = None) -> Value:
    if type_.kind != "table":
        return read_value(type_, raw, decimal, unit, FirstReading())
    headings = _FirstHeadings(type_.fields)
    if isinstance(raw, list) and all(isinstance(row, dict) for row in raw):
        return _table(type_, [_cells(headings.columns(list(row)), list(row.values())) for row in raw], decimal, sheets)
    if not isinstance(raw, str) or raw.strip() not in sheets:
        raise error("cannot-read", "{file} is not held in the trace", file=str(raw)[:200])
    rows = _sheet_rows(headings, sheets[raw.strip()])
    numerals = (cell for row in rows for name, (cell, _) in row.items() if type_.fields[name].type.kind == "number")
    return _table(type_, rows, decimal_mark_of(numerals) or decimal, sheets)

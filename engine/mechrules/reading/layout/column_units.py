"""The unit of each column, wherever it stands: in its heading, a row of units, its group, or the next column."""

import re
from dataclasses import replace

from mechrules.base.problems import MechrulesError, Place, Problem
from mechrules.base.text import EMPTY, Text, say
from mechrules.base.typed_units import is_unit, measure_in, typed_unit
from mechrules.base.unit_phrases import POWER_OF_TEN
from mechrules.reading.layout.heading_rows import HeadingRows
from mechrules.reading.layout.looks import DITTO, unit_after_number
from mechrules.reading.layout.mapping import key_for
from mechrules.reading.layout.matching import Names
from mechrules.reading.layout.model import ColumnLayout, Layout, Part
from mechrules.reading.layout.roles import MAPPED, Claim
from mechrules.reading.layout.wording import NO_UNIT, bare_unit, name_and_unit, punctuated, stems, unpunctuated
from mechrules.reading.sheets.sheet import text_of
from mechrules.reading.values import is_no_value, unit_remarks

_SCALED = re.compile(rf"{POWER_OF_TEN}|[×xх*·]\s*10+\b|\bтыс\b|\bмлн\b|\bthousands?\b", re.I)
_UNITS_HEADING = re.compile(r"units?\b|uom\b|ед\b|единиц|размерност", re.I)


def unit_hint(layout: Layout, column: ColumnLayout, suggested: str = "") -> Text:
    """What can be pasted is the unit that the sheet suggests. If it suggests none, the user must fill one in."""
    heading, own = key_for(layout.columns, column), layout.wanted.fields[column.name].type.unit.name or "1"
    text = say('Put the unit in the column\'s own heading, or state it as in --map "{heading}={name} [{unit}]".')
    text = text.filled(heading=heading, name=column.name, unit=suggested or say("UNIT"))
    return text + (say(" If its bare numbers are in {unit}, write [{unit}] there.", unit=own) if suggested else EMPTY)


def unclear_unit(layout: Layout, column: ColumnLayout, unit: str, where: Text, place: Place) -> Problem:
    doubt = say("it is not clear whether {unit} holds for the column {other}", unit=unit, other=column.cell)
    return Problem("unclear-unit", where + doubt, place, column.name, unit_hint(layout, column, unit))


class _Units:
    def __init__(self, layout: Layout, names: Names, rows: HeadingRows) -> None:
        self.layout, self.names, self.rows = layout, names, rows

    def _stop(self, column: ColumnLayout, part: Part, code: str, text: Text, hint: Text = EMPTY) -> None:
        text = say("cell {cell}: ", cell=part.cell) + text
        self.layout.stop(column, Problem(code, text, self.layout.sheet.place(part.row), column.name, hint))

    def _doubt(self, column: ColumnLayout, part: Part, unit: str) -> None:
        where, place = say("cell {cell}: ", cell=part.cell), self.layout.sheet.place(part.row)
        self.layout.stop(column, unclear_unit(self.layout, column, unit, where, place))

    def _stated(self, column: ColumnLayout, claim: Claim, part: Part) -> str:
        """The text that stands as a unit in one part, known or not."""
        if claim.naming == [part]:
            return claim.unit
        alone, name = bare_unit(part.text), column.name
        if self.names.is_symbol(name, alone) and not (
            self.rows.is_units_row(part.row) and self.names.takes(name, alone)
        ):
            return ""
        if part not in claim.naming and (len(column.parts) > 1 or self.names.takes(name, alone)):
            below = bool(claim.naming) and part.row > claim.naming[-1].row
            if is_unit(alone) or (self.rows.is_units_row(part.row) and below and not name_and_unit(alone)[1]):
                return alone
        tails = [
            tail
            for _, tail in punctuated(part.text)
            if self.names.takes(name, tail) or not self.names.is_symbol(name, tail)
        ]
        loose = [
            tail for _, tail in unpunctuated(part.text) if self.names.takes(name, tail) or re.search(r"[*·^²³]", tail)
        ]
        # A short tail that is no known unit is more likely a misspelt one than a word.
        misspelt = [tail for tail in tails if part.reach == "own" and re.search(r"^[^\W\d]{1,3}$|[*·^²³]", tail)]
        return next(iter([*filter(is_unit, tails), *loose, *misspelt]), "")

    def _take(self, column: ColumnLayout, part: Part, text: str) -> None:
        item, title = self.names.fields[column.name], self.layout.wanted.title(column.name)
        # In "Amplitude p-p, µm" the measure stands apart from its unit.
        apart = measure_in(column.heading) if not measure_in(text) and not measure_in(title) else None
        if apart and apart[1] != 1 and self.names.takes(column.name, f"{text} {apart[0]}"):
            text = f"{text} {apart[0]}"
        try:
            unit = typed_unit(text, item.type.unit, title)
        except MechrulesError as cause:
            self._stop(column, part, cause.problems[0].code, cause.problems[0].text, unit_hint(self.layout, column))
            return
        if column.unit is None:
            column.unit, column.unit_from = unit, part
            place = self.layout.sheet.place(part.row)
            self.layout.remarks += (remark.located(place, column.name) for remark in unit_remarks(item.type, unit))
        elif column.unit != unit:
            self._stop(column, part, "wrong-unit", say("the heading gives another unit"))

    def _under(self, group: Part) -> list[ColumnLayout]:
        return [each for each in self.layout.columns if any(part[:2] == group[:2] for part in each.parts)]

    def _from_group(self, column: ColumnLayout, part: Part, text: str) -> None:
        """A group's unit holds for those of its columns that it fits. If it fits none, it is wrong."""
        members = [each for each in self._under(part) if each.name]
        if not self.names.takes(column.name, text):
            fitted = any(self.names.takes(each.name, text) for each in members)
            has_unit = bool(self.names.fields[column.name].type.unit.name)
            beside = part.reach == "group" or column.position <= part.column + 1
            if not fitted and has_unit and beside and not all(map(unit_after_number, column.sample or [None])):
                self._take(column, part, text)
        elif part.reach == "group" or self._belongs(column, part, members[0]):
            self._take(column, part, text)
        elif (
            typed_unit(text, own := self.names.fields[column.name].type.unit, self.layout.wanted.title(column.name))
            != own
        ):
            self._doubt(column, part, text)

    def _belongs(self, column: ColumnLayout, group: Part, first: ColumnLayout) -> bool:
        """Whether a column is of the group whose heading stands to its left: their words must say so."""
        own = {word for word in stems(f"{column.heading} {self.layout.wanted.title(column.name)}") if len(word) > 3}
        others = name_and_unit(group.text)[0] + (
            f" {self.layout.wanted.title(first.name)}" if first is not column else ""
        )
        return not own.isdisjoint(stems(others))

    def _doubt_neighbour(self, column: ColumnLayout) -> None:
        """A unit that was merged over two columns comes out of CSV over the first alone."""
        left, own = self.layout.columns[max(column.position - 1, 0)], self.names.fields[column.name].type.unit
        part = left.unit_from
        if (
            not part
            or column.unit
            or column.problems
            or self.rows.merges
            or any(each.row == part.row for each in column.parts)
        ):
            return
        text, bare = bare_unit(part.text), not all(map(unit_after_number, column.sample or [None]))
        if bare and own.name and self.names.takes(column.name, text) and left.unit != own:
            self._doubt(column, part, text)

    def read(self, column: ColumnLayout, claim: Claim) -> None:
        if claim.strength == MAPPED and claim.unit:
            self._take(column, column.parts[-1] if column.parts else Part(0, column.position, ""), claim.unit)
            column.unit_from = None
            return
        stated = [(part, self._stated(column, claim, part)) for part in reversed(column.parts)]
        # With nothing merged, a group's heading looks like the own heading of its first column.
        shared = [part for part, _ in stated if len(self._under(part)) > 1 and claim.naming != [part]]
        for part, text in stated:
            if text not in NO_UNIT and part not in shared:
                self._take(column, part, text)
        for part, text in stated:
            if text not in NO_UNIT and part in shared and column.unit is None and not column.problems:
                self._from_group(column, part._replace(reach="group") if part.reach == "own" else part, text)
        for part, text in stated:
            if part.reach != "guess" and (scaled := _SCALED.search(part.text.replace(text, "") if text else part.text)):
                doubt = say(
                    "it is not clear whether the values are multiplied or divided by {factor}", factor=scaled[0]
                )
                self._stop(column, part, "unclear-unit", doubt, unit_hint(self.layout, column))
        self._doubt_neighbour(column)
        own = self.names.fields[column.name].type.unit.name
        if column.unit is None and own and not column.problems and measure_in(column.heading):
            self._take(column, column.parts[-1], own)

    def read_beside(self, column: ColumnLayout) -> None:
        """A column of the user's that holds nothing but units gives them to the one input that they fit."""
        units = {bare_unit(text_of(cell)) for cell in column.sample if not is_no_value(cell)} - DITTO
        titled = bool(_UNITS_HEADING.match(column.parts[-1].text if column.parts else ""))
        if not units or not (any(map(is_unit, units)) if titled else all(map(is_unit, units))):
            return
        inputs = self.layout.inputs.values()
        fitting = [
            each
            for each in inputs
            if self.names.fields[each.name].type.unit.name and any(self.names.takes(each.name, unit) for unit in units)
        ]
        beside = [each for each in fitting if each.position == column.position - 1]
        plain = titled or not column.heading or (bool(beside) and beside[0].parts == column.parts)
        if plain and len(found := beside or fitting) == 1 and found[0].units_at is None:
            column.role, found[0].units_at = "units", column.position
        elif doubtful := [
            each for each in (fitting if plain else beside) if each.unit is None and each.units_at is None
        ]:
            text = say("the column {cell} holds units, and it is not clear whose they are", cell=column.cell)
            problem = Problem("unclear-unit", text, self.layout.sheet.place(self.layout.first_row - 1))
            unit = min(units) if len(units) == 1 else ""
            self.layout.stop(column, replace(problem, hint=unit_hint(self.layout, doubtful[0], unit)))


def give_units(layout: Layout, claims: dict[int, Claim], names: Names, rows: HeadingRows) -> None:
    units = _Units(layout, names, rows)
    for at, claim in claims.items():
        if layout.columns[at].role == "input" and names.fields[claim.name].type.kind in ("number", "list"):
            units.read(layout.columns[at], claim)
    for column in layout.columns:
        if column.role == "own" and not column.declared:
            units.read_beside(column)

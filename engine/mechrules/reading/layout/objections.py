"""A remark, or a row that is no case, may hold what the columns lack: their unit, a value, or other headings."""

import itertools
import re
from collections.abc import Callable, Container, Iterable, Iterator
from dataclasses import replace

from mechrules.base.names import fold
from mechrules.base.problems import Place, Problem
from mechrules.base.text import Text, say
from mechrules.base.typed_units import usual_unit
from mechrules.reading.layout.asides import Sorter
from mechrules.reading.layout.bare_numbers import BareNumbers
from mechrules.reading.layout.looks import filled, is_number, is_value
from mechrules.reading.layout.mapping import key_for
from mechrules.reading.layout.model import Aside
from mechrules.reading.layout.unit_mentions import may_name_a_unit, quantities_in
from mechrules.reading.layout.wording import bare_unit
from mechrules.reading.sheets.lettering import is_struck
from mechrules.reading.sheets.sheet import Row, Sheet, address

_MOST_REMARKS = 20
# A text this short may as well be the tag of a machine as the symbol of an input.
_SYMBOL = 3


def _finder(signs: tuple[str, ...]) -> re.Pattern[str]:
    """Finds a word that starts with one of the signs, unless it is denied."""
    return re.compile(rf"(?<!non-)(?<!no )(?<!not )(?<!без )(?<!не )\b(?:{'|'.join(map(re.escape, signs))})", re.I)


def _give_apart(name: str) -> Text:
    return say("Give it a column, or give it as {name}=VALUE.", name=name)


class Objector:
    def __init__(self, sorter: Sorter) -> None:
        self.layout, self.names, self.types, self.headings = sorter.layout, sorter.names, sorter.types, sorter.headings
        self.absent, self.bare = self.layout.absent, BareNumbers(self.layout, self.names)
        self.signs = {name: _finder(signs) for name in self.absent if (signs := self.names.fields[name].signs)}

    def objections(self, aside: Aside) -> list[Problem]:
        return self._stopping(list(self._found_in(aside)))

    def _stopping(self, found: list[Problem]) -> list[Problem]:
        """Those that stop the reading. The milder ones join the layout's remarks."""
        remarks = self.layout.remarks
        for problem in found:
            if problem.severity != "error" and problem not in remarks and len(remarks) < _MOST_REMARKS:
                remarks.append(problem)
        return [problem for problem in found if problem.severity == "error"]

    def stray_values(self, aside: Aside) -> list[Problem]:
        """A row of values above the headings belongs to another table, which would be dropped."""
        values = [at for at in filled(aside.cells) if at in self.types and is_value(self.types[at], aside.cells[at])]
        if aside.kind != "title" or len(values) < 2 or 2 * len(values) <= len(self.types):
            return []
        text = say("cell {cell}: there are values above the headings", cell=address(aside.row, values[0]))
        hint = say("Put each table on a sheet of its own.")
        return [Problem("second-table", text, self.layout.sheet.place(aside.row), hint=hint)]

    def _taking(self, unit: str) -> list[str]:
        return [name for name in self.absent if self.names.fields[name].type.unit.name and self.names.takes(name, unit)]

    def _inputs_in(self, text: str) -> Iterator[tuple[str, bool]]:
        """The absent inputs that a text seems to give; surely, by a sign, or by its name and a fitting unit."""
        for unit in quantities_in(text[:300]):
            for name in self._taking(unit):
                if name in self.names.named_in(text):
                    yield name, True
                elif name not in self.layout.wanted.rare and usual_unit(unit) == self.names.fields[name].type.unit:
                    yield name, False
        yield from ((name, True) for name in self._signed(text))

    def _signed(self, text: str) -> list[str]:
        return [name for name, finder in self.signs.items() if finder.search(text)]

    def _seems_given(self, name: str, sheet: Sheet, row: int, at: int) -> Problem:
        cell = ("" if sheet is self.layout.sheet else f"{sheet.name}!") + address(row, at)
        doubt = say("cell {cell} seems to give {name}, which no column gives", cell=cell, name=name)
        return Problem("near-miss", doubt, sheet.place(row), hint=_give_apart(name))

    def _given_in(self, text: str, row: int, at: int, hint: Callable[[str], Text]) -> Iterator[Problem]:
        for name, sure in self._inputs_in(text) if self.layout.wanted.cases else ():
            doubt = self._seems_given(name, self.layout.sheet, row, at)
            yield replace(doubt, hint=hint(name), severity="error" if sure else "warning")

    def signs_over_the_table(self) -> Iterator[Problem]:
        """In the sheet's name, and in headings that are not those of a doubted or a kept column."""
        sheet = self.layout.sheet
        for name in self._signed(sheet.name):
            doubt = say("the name of the sheet seems to give {name}, which no column gives", name=name)
            yield Problem("near-miss", doubt, Place(sheet.file.name), hint=_give_apart(name))
        columns = (each for each in self.layout.columns if each.name or (each.unread and not each.declared))
        parts = {part[:2]: part for each in columns if not each.problems for part in each.parts}
        for part in parts.values():
            yield from (self._seems_given(name, sheet, part.row, part.column) for name in self._signed(part.text))

    def labelled_values(self, sheet: Sheet, rows: Iterable[tuple[int, Row]], skipped: Container[int]) -> list[Problem]:
        """A block of common conditions: a cell names an absent input, and the next holds a value of it."""
        found: dict[str, Problem] = {}
        for row, cells in rows if self.layout.wanted.cases else ():
            for (at, label), (_, value) in itertools.pairwise(filled(cells).items()):
                if at not in skipped and len(label) > _SYMBOL and (name := self._labelled(label, value)):
                    found.setdefault(name, self._seems_given(name, sheet, row, at))
        return list(found.values())

    def may_object(self, lines: str) -> bool:
        """A quick look at many remarks at once."""
        return may_name_a_unit(lines) or bool(self._signed(lines))

    def speaks(self, text: str) -> bool:
        """Whether a remark has anything that `to_remark` would report."""
        heard = len(self.layout.remarks) >= _MOST_REMARKS
        return bool(self.bare.in_cell(0, 0, text, plainly=True)) or any(
            sure or not heard for _, sure in self._inputs_in(text)
        )

    def to_remark(self, row: int, at: int, text: str) -> list[Problem]:
        """The objections to a text of the user's own in the row of a case."""

        def hint(name: str) -> Text:
            key = key_for(self.layout.columns, self.layout.columns[at])
            return say(
                'Give {name} a column. If this is only a remark, add --keep "{heading}".', name=name, heading=key
            )

        return self._stopping([*self.bare.in_cell(row, at, text, plainly=True), *self._given_in(text, row, at, hint)])

    def half_struck(self, number: int, row: Row) -> Problem | None:
        """A case whose name is struck out, and whose values are not."""
        named = ((at, text) for at, text in filled(row).items() if not is_number(text))
        at, text = next(named, (0, ""))
        if not is_struck(text) or at > min(self.types, default=0) or at in self.types:
            return None
        doubt = say("cell {cell} is struck out, but the values of its row are not", cell=address(number, at))
        hint = say("Strike out all of the row, or none of it.")
        return Problem("struck-out", doubt, self.layout.sheet.place(number), hint=hint)

    def changed_headings(self, number: int, row: Row) -> Problem | None:
        """Other headings or units in the body would have the rows below them read by the wrong ones."""
        texts = filled(row)
        if any(is_value(type_, row[at]) for at, type_ in self.types.items() if at in texts):
            return None
        known = [at for at, text in texts.items() if self.names.match(text)]
        units = [at for at, text in texts.items() if at in self.types and self.bare.differs(at, bare_unit(text))]
        changed = [
            at
            for at in units or known * (len(known) > 1)
            if all(fold(texts[at]) != each.get(at) for each in self.headings)
        ]
        if not changed:
            return None
        text = say("cell {cell}: the headings or units change here", cell=address(number, changed[0]))
        hint = say("Put each table on a sheet of its own.")
        return Problem("second-table", text, self.layout.sheet.place(number), hint=hint)

    def _found_in(self, aside: Aside) -> Iterator[Problem]:
        texts = filled(aside.cells)
        for at, text in texts.items() if aside.kind in ("hidden", "total") else ():
            yield from self.bare.in_cell(aside.row, at, text, plainly=True)
        for at, text in texts.items() if aside.kind in ("title", "section", "note") else ():
            yield from self.bare.in_cell(aside.row, at, text)
            following = next((other for position, other in texts.items() if position > at), "")
            if self.layout.wanted.cases and (name := self._value_spoken_of(text, following)):
                yield self._seems_given(name, self.layout.sheet, aside.row, at)
            else:
                yield from self._given_in(text, aside.row, at, _give_apart)

    def _value_spoken_of(self, text: str, following: str) -> str:
        """The absent input that a cell names, if a value of it comes next, in that cell or the one after."""
        for clause in re.split(r"[;(]|[.,] (?=[^\W\d]{3}|\w+ ?=)", text[:1000].removesuffix(")")):
            gaps = list(re.finditer(r"\s*[:=]\s*|\s[-–—]\s|\s(?=[-+−]?\d)", clause))
            starts = [0, *(gap.end() for gap in gaps)]
            pairs = [
                (clause[start : gap.start()], clause[gap.end() :]) for start, gap in zip(starts, gaps, strict=False)
            ]
            for label, value in (*pairs, (clause, following)):
                if name := self._labelled(label, value):
                    return name
        return ""

    def _labelled(self, label: str, value: str) -> str:
        match = self.names.match(label.strip())
        if match and match.name in self.absent and is_value(self.names.fields[match.name].type, value.rstrip(". ")):
            return match.name
        return ""

"""A row that is no case may hold what the columns lack: their unit, a value for every row, or other headings."""

import re
from collections.abc import Iterator

from mechrules.base.names import fold
from mechrules.base.problems import Place, Problem
from mechrules.base.text import say
from mechrules.base.typed_units import is_unit, typed_unit
from mechrules.reading.layout.asides import Sorter
from mechrules.reading.layout.bare_numbers import BareNumbers
from mechrules.reading.layout.looks import filled, is_number, is_value
from mechrules.reading.layout.model import Aside
from mechrules.reading.layout.wording import bare_unit
from mechrules.reading.sheets.lettering import is_struck
from mechrules.reading.sheets.sheet import Row, address

_MOST_REMARKS = 20


class Objector:
    def __init__(self, sorter: Sorter) -> None:
        self.layout, self.names, self.types, self.headings = sorter.layout, sorter.names, sorter.types, sorter.headings
        self.absent, self.bare = self.layout.absent, BareNumbers(self.layout, self.names)

    def objections(self, aside: Aside) -> list[Problem]:
        """Those that stop the reading. The milder ones join the layout's remarks."""
        found, remarks = list(self._found_in(aside)), self.layout.remarks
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

    def _quantities(self, text: str, cell: str, place: Place) -> Iterator[Problem]:
        """A number with a unit that fits an absent input. It is an error if a word of the text names that input."""
        words = (self.names.match(word) for word in re.findall(r"[^\W\d]{2,}", text[:300]))
        named = {match.name for match in words if match}
        for found in re.finditer(r"(?<![\w.,-])[-+−]?\d+(?:[.,]\d+)? ?([^\s\d,;()][^\s,;()]*)", text[:300]):
            unit = found[1].rstrip(".:")
            fitting = (name for name in self.absent if self.names.fields[name].type.unit.name and is_unit(unit))
            for name in (name for name in fitting if self.names.takes(name, unit)):
                doubt = say("cell {cell} seems to give {name}, which no column gives", cell=cell, name=name)
                hint = say("Give it as {name}=VALUE.", name=name)
                own = self.names.fields[name].type.unit
                if name in named:
                    yield Problem("near-miss", doubt, place, hint=hint)
                elif (
                    name not in self.layout.wanted.rare and typed_unit(unit, own, self.layout.wanted.title(name)) == own
                ):
                    yield Problem("near-miss", doubt, place, hint=hint, severity="warning")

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
        place, texts = self.layout.sheet.place(aside.row), filled(aside.cells)
        for at, text in texts.items() if aside.kind in ("hidden", "total") else ():
            yield from self.bare.in_cell(aside.row, at, text, plainly=True)
        for at, text in texts.items() if aside.kind in ("title", "section", "note") else ():
            cell = address(aside.row, at)
            yield from self.bare.in_cell(aside.row, at, text)
            following = next((other for position, other in texts.items() if position > at), "")
            if self.layout.wanted.cases and (name := self._value_spoken_of(text, following)):
                doubt = say("cell {cell} seems to give {name}, which no column gives", cell=cell, name=name)
                yield Problem("near-miss", doubt, place, hint=say("Give it as {name}=VALUE.", name=name))
            elif self.layout.wanted.cases:
                yield from self._quantities(text, cell, place)

    def _value_spoken_of(self, text: str, following: str) -> str:
        """The absent input that a cell names, if a value of it comes next, in that cell or the one after."""
        for clause in re.split(r"[;(]|[.,] (?=[^\W\d]{3})", text[:1000].removesuffix(")")):
            gaps = list(re.finditer(r"\s*[:=]\s*|\s[-–—]\s|\s(?=[-+−]?\d)", clause))
            starts = [0, *(gap.end() for gap in gaps)]
            pairs = [
                (clause[start : gap.start()], clause[gap.end() :]) for start, gap in zip(starts, gaps, strict=False)
            ]
            for label, value in (*pairs, (clause, following)):
                match = self.names.match(label.strip())
                if (
                    match
                    and match.name in self.absent
                    and is_value(self.names.fields[match.name].type, value.rstrip(". "))
                ):
                    return match.name
        return ""

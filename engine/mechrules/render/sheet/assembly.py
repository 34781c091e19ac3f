"""The whole sheet: its head, the given data, the parts that the pack lays out, and what is not as printed."""

import itertools
from collections.abc import Iterator, Sequence

from mechrules.base.text import EMPTY, Text, joined, say
from mechrules.model.program import Program, Section, SheetPart
from mechrules.render.document.parts import Block, Inline, Span, TableBlock
from mechrules.render.sheet.ending import with_end_together
from mechrules.render.sheet.exhibits import Exhibits, with_powers
from mechrules.render.sheet.finder import GIVEN, StepFinder, lowered
from mechrules.render.sheet.front import front, title_block, values, verdict_box
from mechrules.render.sheet.sheet_line import WIDTHS, SheetLine
from mechrules.render.sheet.working import WorkingOrder

_FEWEST_PACKED, _MOST_GIVEN_ROWS = 5, 60


def _part(title: Text, show: Sequence[str], plots: Sequence[str] = ()) -> SheetPart:
    return SheetPart(title, EMPTY, "", tuple(show), tuple(plots), {}, ())


def _parts(program: Program) -> list[SheetPart]:
    """A pack that lays out no sheet gets those of the methods that it calls, then its answer, in its outputs' order."""
    if program.sheet:
        return program.sheet
    called = [
        part._replace(title=program.rules[call].title + ": " + lowered(part.title))
        for call, parts in program.called_sheets.items()
        for part in parts
    ]
    return [*called, _part(say("Calculation"), [name for name in program.outputs if name in program.answer])]


class CalculationSheet:
    def __init__(self, page: Exhibits) -> None:
        self.page, self.view, self.program = page, page.view, page.view.program
        self.finder = StepFinder(page.view)
        parts = _parts(self.program)
        self.parts = [part for part in parts if not part.when or self._holds(part.when)]
        self.omitted = {name for part in self.parts for name in part.omit}
        laid_out = self.parts if self.program.sheet else self.parts[:-1]
        self.listed = {name for part in laid_out for name in part.show}
        self.in_sections = {name for section in self.program.sections for name in section.show}
        self.working = WorkingOrder(self.finder, page.lang, self.listed, self.omitted)

    def _holds(self, name: str) -> bool:
        return any(step["value"] is not False for step in self.finder.own(name))

    def _given_value(self, name: str) -> tuple[Inline, Inline]:
        page, rule, value = self.page, self.page.rules[name], self.page.value_of(name)
        text = self.view.value(rule.type, value)
        shown = [page.span(with_powers(text) if rule.type.kind == "number" else text)]
        if rule.symbol and rule.type.kind == "number":
            shown = [page.symbol(name), Span(" = "), *shown]
        if files := page.files_of(name):
            shown.append(page.span(say(" ({x})", x=files), "quiet"))
        if name in self.in_sections and name not in self.view.trace["case"]["inputs"]:
            shown.append(page.span(say(" (default)"), "doubt"))
        return page.inline(rule.title), shown

    def _is_given(self, name: str) -> bool:
        step = self.view.steps.get(name)
        return name in self.view.trace["case"]["inputs"] or bool(
            step and step["kind"] in GIVEN and step["value"] is not None
        )

    def _given(self) -> Iterator[Block]:
        page = self.page
        defaults = [item["name"] for item in self.view.result["defaults"]]
        names = [*(name for name in self.program.inputs if name in self.view.trace["case"]["inputs"]), *defaults]
        names = [name for name in names if name not in self.in_sections and page.value_of(name) is not None]
        tables = [
            name for name in names if 0 < len(page.rows_of(name)) <= _MOST_GIVEN_ROWS and name not in self.omitted
        ]
        given = [self._given_value(name) for name in names if name not in (*tables, *defaults)]
        blocks: list[Block] = [*page.pairs(given)]
        blocks += (block for name in tables if name not in self.listed for block in page.data(name))
        if blocks:
            yield page.heading(say("Given"), 3 if self.program.sections else 2)
            yield from blocks
        if taken := [self._given_value(name) for name in names if name in defaults and name not in tables]:
            yield page.heading(say("Not given, so taken by default"), 3)
            yield from page.pairs(taken)

    def _lines(self, lines: list[SheetLine]) -> Iterator[Block]:
        """A part that only copies from catalogues is packed close."""
        if len(lines) >= _FEWEST_PACKED and all(line.copied and not line.caveat for line in lines):
            yield from self.page.pairs([(line.title, line.value()) for line in lines], 3)
        elif lines:
            rows = [line.cells(before) for before, line in zip([None, *lines], lines, strict=False)]
            yield TableBlock([], rows, WIDTHS, working=True)

    def _contents(self, names: Sequence[str], columns: dict[str, tuple[str, ...]]) -> Iterator[Block]:
        rules = self.program.rules
        names = [name for name in names if name in rules and name not in self.omitted]
        names = [name for name in names if rules[name].type.kind != "table" or self.page.rows_of(name)]
        for is_table, group in itertools.groupby(names, lambda name: rules[name].type.kind == "table"):
            if is_table:
                yield from (block for name in group for block in self.page.brief_data(name, columns.get(name, ())))
            else:
                yield from self._lines(list(self.working.in_order(list(group))))

    def _sheet_parts(self, level: int) -> Iterator[Block]:
        """Whatever of the answer, the checks and the plots has no place in them comes last."""
        program = self.program
        answer = [name for name in program.answer if name not in self.in_sections or program.rules[name].type.single]
        checks = [check["name"] for check in self.view.result["checks"]]
        placed = {name for section in program.sections for name in section.plots}
        rest = _part(
            say("Further results and checks") if program.sheet else say("Checks"),
            [*answer, *checks],
            [name for name in program.plots if name not in placed],
        )
        numbers = itertools.count(1)
        for part in (*self.parts, rest):
            blocks, figures = list(self._contents(part.show, part.tables)), list(self.page.plots(part.plots))
            if blocks or (figures and part is not rest):
                number = "" if program.sections else f"{next(numbers)}. "
                heading = self.page.heading([number, part.title], level)
                heading.aside = self.page.inline(part.source) if part.source else []
                yield from (heading, *blocks)
            yield from figures

    def _section(self, section: Section) -> Iterator[Block]:
        """The last of a method's fixed parts is its conclusion, and the working stands just before it."""
        page, about, sections = self.page, self.view.trace["case"]["about"], self.program.sections
        yield page.heading(section.title)
        facts = [(page.inline(title), page.inline(about.get(key, ""))) for key, title in section.about.items()]
        columns = {name: wanted for part in self.parts for name, wanted in part.tables.items()}
        if section is sections[-1] and sections[1:]:
            yield from verdict_box(page)
            yield from values(page, section.show, facts)
            yield from (block for name in section.show for block in page.data(name, columns.get(name, ())))
            yield from page.plots(section.plots)
            return
        given = [name for name in section.show if self._is_given(name) and not page.rows_of(name)]
        yield from [page.table([], facts, (2, 3))] if facts else ()
        yield from page.pairs([self._given_value(name) for name in given])
        if section is sections[-2:][0]:
            yield from self._given()
            yield from self._sheet_parts(3)
        yield from self._contents([name for name in section.show if name not in self.listed], columns)
        yield from page.plots(section.plots)

    def _doubts(self) -> Iterator[Block]:
        """Those behind the answer, a check or a line of the sheet; notes with one reason share a paragraph."""
        page, view, reasons = self.page, self.view, dict[Text, dict[Text, None]]()
        for name in dict.fromkeys([*view.result["rests_on"], *self.working.writer.doubts]):
            reasons.setdefault(view.note(name), {})[page.rules[view.trace["notes"][name]["rule"]].title] = None
        if not reasons:
            yield page.paragraph(say("Every rule used stands legibly in the source."), "note")
            return
        yield page.heading(say("What is not as printed in the source"))
        for reason, titles in reasons.items():
            yield page.paragraph([page.span(joined(titles, "; "), "strong"), " — ", page.titled(reason)], "note")

    def blocks(self, *, signed: bool = True) -> list[Block]:
        blocks = [*title_block(self.page, signed=signed), *front(self.page, self.listed | self.in_sections)]
        for section in self.program.sections:
            blocks += self._section(section)
        if not self.program.sections:
            blocks += (*self._given(), *self._sheet_parts(2))
        return with_end_together([*blocks, *self._doubts()])

"""A layout, what it is worked out from, and how it is shown as JSON."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Literal, NamedTuple, TypedDict

from mechrules.base.problems import MechrulesError, Problem
from mechrules.base.units import Unit
from mechrules.model.types import Field
from mechrules.reading.numerals import STROKE
from mechrules.reading.sheets.sheet import Cell, Row, Sheet, address, letters_of, text_of

# An input; the units of the input beside it; the user's own; a result of an earlier run; an input that is given apart.
Role = Literal["input", "units", "own", "result", "replaced"]
AsideKind = Literal["title", "heading", "numbering", "section", "note", "total", "hidden", "struck"]
# The columns that close every batch's output, and those that may follow them.
CLOSING = ("verdict", "failed", "warnings", "error")
AFTER_CLOSING = ("not_checked", "not_as_printed", "remarks")


@dataclass(frozen=True)
class Wanted:
    """The columns that a table may have. `given` are had in another way, and `results` are what a batch writes.

    The rows of a table of `cases` stand each alone; those of an input's table make one value together.
    It takes more than a unit or a word for a column to be taken for one of the `rare`. `usual` are the sizes
    that values may be expected to have.
    """

    fields: Mapping[str, Field]
    cases: bool = False
    given: frozenset[str] = frozenset()
    results: Sequence[str] = ()
    rare: frozenset[str] = frozenset()
    usual: Mapping[str, float] = field(default_factory=dict)

    def siblings(self, name: str) -> list[str]:
        """The names that can be given in place of this one, or that it replaces."""
        own = self.fields[name].instead_of
        return [other for other, item in self.fields.items() if other in own or name in item.instead_of]

    def needed(self, name: str) -> bool:
        item = self.fields[name]
        return not item.optional and item.default is None and name not in self.given

    def title(self, name: str) -> str:
        """All that a column is called, for the reader of units."""
        return f"{name}; {self.fields[name].title.en}; {self.fields[name].title.ru}"


class Part(NamedTuple):
    """One cell of a heading of several rows. A `group` is merged over columns; a `guess` stands to the left."""

    row: int
    column: int
    text: str
    reach: Literal["own", "group", "guess"] = "own"

    @property
    def cell(self) -> str:
        return address(self.row, self.column)


class ColumnJson(TypedDict):
    column: str
    heading: str
    role: Role
    input: str | None
    title: str | None
    unit: str | None
    unit_from: str | None
    candidates: list[str]
    doubts: list[str]
    hidden: bool
    sample: list[str]


class AsideJson(TypedDict):
    line: int
    kind: AsideKind
    text: str


class LayoutJson(TypedDict):
    file: str
    sheet: str | None
    sheets: list[str]
    heading_lines: list[int]
    columns: list[ColumnJson]
    skipped: list[AsideJson]
    proposed_map: dict[str, str]
    problems: list[dict[str, object]]
    remarks: list[dict[str, object]]


@dataclass
class ColumnLayout:
    """`label` heads the column in an output. `candidates` are the inputs that an unread column could be, best first.

    `unit` is that of a bare number, found in the cell `unit_from`. `units_at` is the column that gives each row's unit.
    `strength` is how surely the heading stands for the input.
    """

    position: int
    parts: list[Part]
    sample: list[Cell]
    hidden: bool = False
    role: Role = "own"
    name: str = ""
    strength: int = 0
    label: str = ""
    unit: Unit | None = None
    unit_from: Part | None = None
    units_at: int | None = None
    declared: bool = False
    candidates: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    @property
    def heading(self) -> str:
        return " / ".join(part.text for part in self.parts if part.reach != "guess")

    @property
    def cell(self) -> str:
        return address(self.parts[-1].row, self.position) if self.parts else letters_of(self.position)

    @property
    def exact(self) -> bool:
        """Whether it is headed with its input's very name, as programs write it."""
        return re.split(r" ?[\[(,]", self.heading)[0].lower() == self.name.lower()

    @property
    def stated_unit(self) -> str:
        """The unit as a value's entry keeps it, to be read again."""
        return self.unit.name or "1" if self.unit else ""

    @property
    def unread(self) -> bool:
        return self.role == "own" and bool(self.heading or self.sample)


class Aside(NamedTuple):
    """A row that holds something but is no case."""

    row: int
    kind: AsideKind
    cells: Row

    @property
    def text(self) -> str:
        text = " | ".join(filter(None, map(text_of, self.cells))).replace(STROKE, "")
        return text if len(text) <= 60 else text[:59] + "…"

    def json(self) -> AsideJson:
        return {"line": self.row + 1, "kind": self.kind, "text": self.text}


@dataclass
class Layout:
    """Values may be read only if there are no `problems`. `proposal` is a mapping that would settle the doubts.

    `heading_rows` hold their cells by row. `asides` are those above the headings, and the others as they are met.
    """

    sheet: Sheet
    wanted: Wanted
    heading_rows: dict[int, Row] = field(default_factory=dict)
    columns: list[ColumnLayout] = field(default_factory=list)
    sheets: list[str] = field(default_factory=list)
    asides: list[Aside] = field(default_factory=list)
    proposal: dict[str, str] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    remarks: list[Problem] = field(default_factory=list)

    @property
    def first_row(self) -> int:
        return max(self.heading_rows, default=-1) + 1

    @property
    def inputs(self) -> dict[str, ColumnLayout]:
        return {column.name: column for column in self.columns if column.role == "input"}

    @property
    def absent(self) -> list[str]:
        """The names that nothing gives, themselves or through another in their place."""
        had = {*self.inputs, *self.wanted.given}
        return [name for name in self.wanted.fields if had.isdisjoint([name, *self.wanted.siblings(name)])]

    def stop(self, column: ColumnLayout, problem: Problem) -> None:
        column.problems.append(problem)
        self.problems.append(problem)

    def sound(self) -> "Layout":
        if self.problems:
            raise MechrulesError(self.problems)
        return self

    def _column_json(self, column: ColumnLayout, lang: str) -> ColumnJson:
        item = self.wanted.fields.get(column.name)
        unit = column.unit or (item.type.unit if item else None)
        source = column.unit_from.cell if column.unit_from else None
        return {
            "column": letters_of(column.position),
            "heading": column.heading,
            "role": column.role,
            "input": column.name or None,
            "title": item.title.of(lang) if item else None,
            "unit": unit.name or None if unit else None,
            "unit_from": source if column.units_at is None else letters_of(column.units_at),
            "candidates": column.candidates,
            "doubts": [problem.text.of(lang) for problem in column.problems],
            "hidden": column.hidden,
            "sample": [text_of(cell)[:60] for cell in column.sample[:3]],
        }

    def json(self, lang: str = "en") -> LayoutJson:
        return {
            "file": self.sheet.file.name,
            "sheet": self.sheet.name or None,
            "sheets": self.sheets,
            "heading_lines": [row + 1 for row in sorted(self.heading_rows)],
            "columns": [self._column_json(column, lang) for column in self.columns if column.heading or column.sample],
            "skipped": [aside.json() for aside in self.asides],
            "proposed_map": self.proposal,
            "problems": [dict(problem.json(lang)) for problem in self.problems],
            "remarks": [dict(problem.json(lang)) for problem in self.remarks],
        }

    def record(self) -> dict[str, object]:
        """What a trace keeps: which file was read, and how. Its size does not depend on the table's."""
        content, shown = self.sheet.file.content, self.json()
        kept = ("column", "heading", "input", "unit")
        return {
            "file": PurePath(self.sheet.file.name).name,
            "sheet": shown["sheet"],
            "sha256": self.sheet.file.digest() if content else None,
            "heading_lines": shown["heading_lines"],
            "columns": [{key: value for key, value in column.items() if key in kept} for column in shown["columns"]],
            "skipped": shown["skipped"][:100],
        }

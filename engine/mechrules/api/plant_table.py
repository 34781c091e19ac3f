"""A table of cases for a person at a screen: what is left to say about it, and its rows that are worth a look."""

import contextlib
import itertools
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from mechrules.api.batch import Batch, BatchResult, Progress
from mechrules.api.forms import FormField, fill
from mechrules.api.rules import Rules
from mechrules.base.problems import MechrulesError, Problem
from mechrules.base.text import EMPTY, Text, as_text
from mechrules.batch.block import ResultColumn, required_inputs
from mechrules.batch.to_order import Orders
from mechrules.batch.writer import Answers, Columns, Writer, plain_cells
from mechrules.compiler.library import Method
from mechrules.model.display import value_text
from mechrules.model.program import InputGroup
from mechrules.reading.case import Case
from mechrules.reading.inputs import read_values
from mechrules.reading.layout.model import ColumnLayout
from mechrules.reading.sheets.sheet import Cell, letters_of, text_of
from mechrules.render.batch_screen import preview_lists, read_as, summary_lists, unit_read
from mechrules.render.describe import input_groups

__all__ = ["Batch", "PlantReading", "PlantRun", "likeliest_method", "read_plant", "run_plant"]
# So many rows of each verdict are kept to be shown.
ROWS_KEPT = 500
Lists = list[tuple[Text, Sequence[object]]]


def likeliest_method(rules: Rules, content: bytes, name: str) -> str:
    """The method that knows the most of the table's headings and misses the fewest columns."""

    def fit(wanted: str) -> tuple[float, int]:
        with contextlib.suppress(MechrulesError):
            table = Batch(rules.method(wanted), content, name=name).table
            known = {*table.columns, *filter(None, table.layout.proposal.values())}
            missed = set(required_inputs(table.program, table.fixed)) & set(table.layout.absent) - known
            return len(known) - len(missed) / 2 if known else -math.inf, -len(table.program.inputs)
        return -math.inf, 0

    return max(rules.methods(), key=fit)


class PlantColumn(NamedTuple):
    letter: str
    layout: ColumnLayout
    read_as: Text
    unit: Text
    sample: list[str]


@dataclass
class PlantReading:
    """`cases` is None while the table cannot be run. `absent` are the inputs that no column gives.

    `problems` are those that belong to no column.
    """

    batch: Batch
    cases: int | None
    columns: list[PlantColumn]
    absent: list[FormField]
    problems: list[Problem]
    lists: Lists

    @property
    def groups(self) -> list[InputGroup]:
        return input_groups(self.batch.method.program)

    @property
    def tables(self) -> list[str]:
        """The inputs whose cells would name files."""
        program = self.batch.method.program
        return [name for name in program.inputs if program.rules[name].type.kind == "table"]


def read_plant(
    method: Method, content: bytes, name: str, common: Case, sheet: str, mapping: Mapping[str, str]
) -> PlantReading:
    """How a table is read. `common` has the values for all rows; what is wrong with them stands in `absent`."""
    values = read_values(method.program, common)
    sound = Case(sealed=True) if values.problems else common
    batch = Batch(method, content, sound, name=name, sheet=sheet, mapping=mapping)
    table, preview = batch.table, batch.preview()
    columns = [
        PlantColumn(letters_of(each.position), each, read_as(each), unit_read(table, each), _sample(each.sample))
        for each in table.layout.columns
        if each.role != "result" and (each.heading or each.sample)
    ]
    required = required_inputs(method.program, table.fixed)
    absent = []
    for item in fill(method, common).in_order:
        if item.rule.name in table.layout.absent or item.need == "given":
            stood_for = not table.columns.keys().isdisjoint(method.program.stand_ins(item.rule.name))
            if item.need != "given" and (stood_for or item.rule.name not in required):
                item.need, item.remark = item.need if item.need in ("default", "computed") else "optional", EMPTY
            absent.append(item)
    placed = [problem for column in columns for problem in column.layout.problems]
    placed += (problem for problem in batch.problems if problem.code == "proposed-map")
    problems = [problem for problem in (*batch.problems, *table.layout.remarks) if problem not in placed]
    cases = None if values.problems or any(item.need == "needed" for item in absent) else preview["rows"]
    return PlantReading(batch, cases, columns, absent, problems, preview_lists(table, preview["skipped"], titled=True))


def _sample(cells: Iterable[Cell]) -> list[str]:
    return [text_of(cell)[:40] for cell in itertools.islice(cells, 3)]


class ShortRow(NamedTuple):
    """`number` is as `Batch.case` takes it. `remarks` are what is said about the row, each under its title."""

    number: int
    verdict: str
    cells: list[Text]
    remarks: list[tuple[Text, str]]


@dataclass
class PlantRun:
    result: BatchResult
    lists: Lists
    headings: list[Text] = field(default_factory=list)
    rows: list[ShortRow] = field(default_factory=list)


class _Keeping(Writer):
    """Writes through another, and keeps the first rows of each verdict in short."""

    def __init__(self) -> None:
        self.headings, self.rows, self.cases = list[Text](), list[ShortRow](), 0
        self.room = dict.fromkeys(("pass", "fail", "error"), ROWS_KEPT)

    def before(self, inner: Writer) -> Writer:
        self.inner, self.typed = inner, inner.typed
        return self

    def write(self, columns: Columns) -> None:
        self.inner.write(columns)

    def add_totals(self, orders: Orders, verdicts: Mapping[str, int], lang: str) -> None:
        self.inner.add_totals(orders, verdicts, lang)

    def add_answers(self, answers: Answers, lang: str) -> None:
        self.inner.add_answers(answers, lang)
        at, wanted = answers.verdicts, []
        for row, verdict in enumerate(plain_cells(answers.columns[at])):
            if isinstance(verdict, str) and verdict:
                self.cases += 1
                self.room[verdict] -= 1
                wanted += [(row, self.cases, verdict)] * (self.room[verdict] >= 0)
        self.headings = answers.titles[:at]
        cells = [plain_cells(column) for column in answers.columns] if wanted else []
        for row, number, verdict in wanted:
            shown = [_cell_text(answers.columns[n], cells[n][row]) for n in range(at)]
            said = [(answers.titles[n], str(cells[n][row])) for n in range(at + 1, len(cells)) if cells[n][row]]
            self.rows.append(ShortRow(number, verdict, shown, said))


def _cell_text(column: ResultColumn | Sequence[Cell], cell: Cell) -> Text:
    if isinstance(column, ResultColumn) and column.type.single and isinstance(cell, float | bool | str):
        return value_text(column.type, cell, unit=column.type.kind == "word")
    return as_text(text_of(cell))


def run_plant(batch: Batch, kind: str, lang: str, progress: Progress) -> PlantRun:
    """Calculate every row into a file in memory, "csv" or "xlsx"."""
    kept = _Keeping()
    result = batch.to_bytes(kind, lang=lang, progress=progress, through=kept.before)
    return PlantRun(result, summary_lists(batch.table, result.summary, titled=True), kept.headings, kept.rows)

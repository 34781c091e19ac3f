"""A user's table of cases, read by its layout a block of rows at a time."""

import functools
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from mechrules.base.problems import MechrulesError, error
from mechrules.base.text import say, written
from mechrules.batch.block import RowBlock, fixed_values, required_inputs, within_limits
from mechrules.batch.cells import Cells, input_reader
from mechrules.model.program import Program
from mechrules.model.table import Given, stored
from mechrules.model.words import Lease
from mechrules.reading.case import Case, Entry
from mechrules.reading.inputs import wanted_inputs
from mechrules.reading.layout.body import Chunk, TableBody, collector_paused
from mechrules.reading.layout.find import find_layout
from mechrules.reading.layout.unread import called
from mechrules.reading.sheets.sheet import TableFile, address, text_of
from mechrules.reading.table_choices import Choices
from mechrules.reading.tables import Surroundings
from mechrules.reading.values import is_empty_for

# Enough rows to make Python's share of a block small, in some 170 MB. A method with a solver shows its progress sooner.
ROWS, _COSTLY_ROWS = 25_000, 500


class CaseTable:
    """The values of `case` that prevail hold for every row. The others are `spare`: they give what a row does not.

    `fixed` are the values that are the same in every row.
    """

    def __init__(self, program: Program, file: TableFile, case: Case, choices: Choices, decimal: str = "") -> None:
        self.program, self.file, self.case, self.stated = program, file, case, decimal
        with Lease().held() as self.lease:
            values = fixed_values(program, case)
            required = required_inputs(program, values)
        self.entries = values.entries
        given = [name for name, entry in values.entries.items() if entry.prevails]
        with collector_paused():
            self.layout = find_layout(file, wanted_inputs(program, given, required), choices)
        self.layout.remarks += values.remarks
        self.columns = self.layout.inputs
        self.spare = {name: value for name, value in values.inputs.items() if name not in given and self._rivals(name)}
        self.fixed = replace(
            values, inputs={name: value for name, value in values.inputs.items() if name not in self.spare}
        )
        self.folder = file.content.parent if isinstance(file.content, Path) else Path()
        self.sealed = case.sealed or not isinstance(file.content, Path)
        around = Surroundings(self.folder, self.sealed, files=case.files, attached=case.attached)
        self.readers = {
            name: input_reader(program, name, column.unit, lambda: self.mark, around)
            for name, column in self.columns.items()
        }

    def _rivals(self, name: str) -> list[str]:
        """The columns that give this input, or another in its place."""
        return [each for each in (name, *self.program.alternatives(name)) if each in self.columns]

    @functools.cached_property
    def body(self) -> TableBody:
        return TableBody(self.layout.sound())

    @functools.cached_property
    def mark(self) -> str:
        """The decimal mark of the whole file. Finding it takes a pass of its own, so it is sought only in doubt."""
        return self.stated or self.body.decimal_mark()

    @property
    def own(self) -> list[str]:
        return [called(column) for column in self.layout.columns if column.unread]

    @property
    def replaced(self) -> list[str]:
        return [column.name for column in self.layout.columns if column.role == "replaced"]

    @property
    def defaults(self) -> list[str]:
        """The inputs that take their defaults in every row."""
        given = set(self.entries)
        absent = (name for name in self.layout.absent if given.isdisjoint([name, *self.program.alternatives(name)]))
        return [name for name in absent if self.program.rules[name].has_own_value]

    def chunks(self) -> Iterator[Chunk]:
        return self.body.chunks(_COSTLY_ROWS if self.program.costly else ROWS)

    def _read(self, chunk: Chunk, name: str) -> Cells:
        column = self.columns[name]
        cells = Cells.of(self.readers[name].column(chunk.values(column)))
        for row, problems in cells.problems.items():
            lead = say("cell {cell}: ", cell=address(chunk.rows[row], column.position))
            cells.problems[row] = [replace(problem, text=lead + problem.text) for problem in problems]
        return cells

    def _with_spare(self, columns: dict[str, Cells], size: int) -> dict[str, Cells]:
        found = dict(columns)
        for name, value in self.spare.items():
            lacking = np.ones(size, bool)
            for rival in (columns[each] for each in self._rivals(name)):
                lacking &= False if rival.given.present is None else ~rival.given.present
                lacking[list(rival.problems)] = False
            spare = stored(self.program.rules[name].type, [value]).repeat(size)
            own = columns.get(name, Cells(Given(spare, np.zeros(size, bool))))
            present = None if own.given.present is None else own.given.present | lacking
            found[name] = replace(own, given=Given(np.where(lacking, spare, own.given.data), present))
        return found

    def block(self, chunk: Chunk) -> RowBlock | None:
        """The cases of a chunk, calculated; None if they are too many at once."""
        columns = self._with_spare({name: self._read(chunk, name) for name in self.columns}, len(chunk.rows))
        block = within_limits(self.program, len(chunk.rows), columns, self.fixed, noting=True)
        if block:
            for row, problem in chunk.slipped.items():
                block.refuse(row, problem)
        return block

    def _row_case(self, chunk: Chunk, row: int, cells: dict[str, object]) -> Case:
        place = self.layout.sheet.place(chunk.rows[row])
        if row in chunk.slipped:
            raise MechrulesError(chunk.slipped[row].located(place))
        own = {}
        for name, cell in cells.items():
            if not is_empty_for(self.program.rules[name].type, cell):
                typed = str(cell) if isinstance(cell, str) else cell
                own[name] = Entry(typed, self.mark, place, self.folder, unit=self.columns[name].stated_unit)
        kept = {
            name: entry
            for name, entry in self.entries.items()
            if name not in self.spare or own.keys().isdisjoint(self._rivals(name))
        }
        about = {
            called(column): written(cell)
            for column in self.layout.columns
            if column.unread and text_of(cell := chunk.columns[column.position][row])
        }
        title, about = f"{Path(self.file.name).name}:{place.line}", self.case.about | about
        return replace(self.case, inputs=kept | own, title=title, about=about, sealed=self.sealed)

    def cases(self) -> Iterator[functools.partial[Case]]:
        """For each row in turn, a call that gives it as a single case."""
        for chunk in self.chunks():
            columns = {name: chunk.values(column) for name, column in self.columns.items()}
            for row in range(len(chunk.rows)):
                yield functools.partial(
                    self._row_case, chunk, row, {name: cells[row] for name, cells in columns.items()}
                )

    def row_case(self, number: int) -> Case:
        """The case of one row, counted from 1 below the headings. Rows that are no cases are not counted."""
        before = 0
        for chunk in self.chunks():
            if 0 <= (row := number - before - 1) < len(chunk.rows):
                return self._row_case(
                    chunk, row, {name: chunk.values(each)[row] for name, each in self.columns.items()}
                )
            before += len(chunk.rows)
        raise error("bad-argument", "there is no row {n}: the table has {all}", n=number, all=before)

"""The tables and catalogues of a pack, as they stand in print."""

import functools
from collections.abc import Iterable, Iterator
from typing import NamedTuple, SupportsIndex

import numpy as np

from mechrules.base.arrays import Index, Mask
from mechrules.base.problems import Place
from mechrules.model.axis import Axis, Heading
from mechrules.model.basis import Note
from mechrules.model.table import Single, Table, table_from
from mechrules.model.types import Type
from mechrules.model.words import Kept, WordList

# Columns of a catalogue, each with the factor that converts its numbers.
Scaled = tuple[tuple[str, float], ...]


class LookupCell(NamedTuple):
    """`row` and `column` count from 0 in the grid or catalogue. `headings` has one entry for each key."""

    value: Single | None
    headings: tuple[Heading, ...]
    row: int
    column: int
    place: Place
    pack: str
    notes: tuple[Note, ...] = ()
    text: str = ""


class LookupCells:
    """The cells of a table, field by field: thousands of records would take long to load, and a case reads few."""

    def __init__(self, cells: Iterable[LookupCell]) -> None:
        self._fields = list(zip(*cells, strict=True)) or [()]

    @property
    def values(self) -> tuple[Single | None, ...]:
        return self._fields[0]

    @functools.cached_property
    def _numbers(self) -> dict[tuple[int, int], int]:
        return {(cell.row, cell.column): number for number, cell in enumerate(self)}

    def at(self, spots: Iterable[tuple[int, int]]) -> list[LookupCell]:
        """The cells in these rows and columns, where there is one."""
        return [self[self._numbers[spot]] for spot in spots if spot in self._numbers]

    def __getitem__(self, number: SupportsIndex) -> LookupCell:
        return LookupCell._make([each[number] for each in self._fields])

    def __iter__(self) -> Iterator[LookupCell]:
        return map(LookupCell._make, zip(*self._fields, strict=True))


class Lookup(NamedTuple):
    """`grid` holds, for each combination of regions, the number of its cell or -1. The first `row_keys` head rows.

    `catalogue` names the one that its cells come from, if any. With `logarithmic`, the cells' logarithms are
    interpolated.
    """

    type: Type
    axes: list[Axis]
    cells: LookupCells
    grid: Index
    row_keys: int
    missing: str
    catalogue: str
    logarithmic: bool


class Catalogue:
    """`key` is the column that names a row. `packs` says whose each row is. `labels` are the columns that title it."""

    def __init__(self, type_: Type, key: str, cells: dict[str, list[Single | None]]) -> None:
        self.type, self.key, self.cells = type_, key, cells
        self.places: list[Place] = []
        self.packs: list[str] = []
        self.marks: dict[tuple[int, str], Note] = {}
        self.labels: dict[str, str] = {}
        self._headings: dict[Scaled, list[tuple[Heading, ...] | None]] = {}

    def headings(self, columns: Scaled) -> list[tuple[Heading, ...] | None]:
        """Each row's cells in these columns, or None if one is empty. Tables with the same keys share them."""

        def of_row(row: int) -> tuple[Heading, ...] | None:
            keys = [(key, factor) for name, factor in columns if (key := self.cells[name][row]) is not None]
            found = tuple(key * factor if isinstance(key, float) else (key,) for key, factor in keys)
            return found if len(found) == len(columns) else None

        if columns not in self._headings:
            self._headings[columns] = list(map(of_row, range(len(self.places))))
        return self._headings[columns]

    @functools.cached_property
    def _kept(self) -> Kept[Table]:
        return Kept(lambda: table_from(self.type, len(self.places), self.cells))

    @property
    def table(self) -> Table:
        return self._kept.value

    @functools.cached_property
    def keys(self) -> WordList:
        return WordList(map(str, self.cells[self.key]))

    @functools.cached_property
    def marked_rows(self) -> dict[str, dict[Note, Mask]]:
        """For each column, its notes with the rows that bear them."""
        found: dict[str, dict[Note, Mask]] = {}
        for (row, column), note in self.marks.items():
            found.setdefault(column, {}).setdefault(note, np.zeros(len(self.places), bool))[row] = True
        return found

    def notes_at(self, row: int, column: str, *, named: bool = False) -> list[Note]:
        """With `named`, also any doubt about the row's name."""
        columns = (column, self.key) if named else (column,)
        return [self.marks[row, name] for name in columns if (row, name) in self.marks]

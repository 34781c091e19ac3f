"""A sheet of cells, the file that holds it, and the limits of both."""

import contextlib
import hashlib
import io
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import BinaryIO, NamedTuple

from mechrules.base import limits
from mechrules.base.files import os_error
from mechrules.base.problems import MechrulesError, Place, error
from mechrules.base.text import say
from mechrules.reading.sheets.plain_rows import PlainRows


class Shown(str):
    """A number whose format gives it a meaning, as text: `0.4 кН·м`, `40%`, `14:00:00`, `2026-10-20`.

    `number` and `code` are what a workbook needs to show it again.
    """

    number: float
    code: str

    @classmethod
    def of(cls, text: str, number: float, code: str) -> "Shown":
        shown = cls(text)
        shown.number, shown.code = number, code
        return shown


Cell = str | float | bool | None
Row = Sequence[Cell]


class Merge(NamedTuple):
    """Merged cells, counted from 0, with both ends inside."""

    top: int
    left: int
    bottom: int
    right: int


def text_of(cell: Cell) -> str:
    """A cell on one line, with no space around it."""
    if isinstance(cell, bool):
        return str(cell).lower()
    return "" if cell is None else " ".join(str(cell).replace("\ufeff", "").replace("\u200b", "").split())


def letters_of(column: int) -> str:
    """The name of a column counted from 0: A, B, ... AA."""
    return (letters_of(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def address(row: int, column: int) -> str:
    return f"{letters_of(column)}{row + 1}"


@dataclass(frozen=True)
class TableFile:
    """A file on disk, or bytes that never were. `name` is what messages call it."""

    name: str
    content: Path | bytes

    @contextlib.contextmanager
    def opened(self) -> Iterator[BinaryIO]:
        try:
            with io.BytesIO(self.content) if isinstance(self.content, bytes) else self.content.open("rb") as file:
                yield file
        except OSError as cause:
            raise os_error(self.name, cause) from None

    def digest(self) -> str:
        digest = hashlib.sha256()
        with self.opened() as file:
            while block := file.read(1 << 20):
                digest.update(block)
        return digest.hexdigest()

    def unreadable(self, why: object, line: int = 0) -> MechrulesError:
        hint = say("Save it again as CSV or xlsx.")
        return error("bad-table", "cannot read the table: {why}", place=Place(self.name, line), hint=hint, why=why)

    def too_wide(self, line: int = 0) -> MechrulesError:
        place = Place(self.name, line)
        return error("too-large", "a table may have at most {n} columns", place=place, n=limits.TABLE_COLUMNS)

    def cell_too_long(self, line: int = 0) -> MechrulesError:
        place = Place(self.name, line)
        return error("too-large", "a cell may hold at most {n} characters", place=place, n=limits.CELL_CHARACTERS)

    def too_many_cells(self) -> MechrulesError:
        place, hint = Place(self.name), say("Save it as CSV.")
        return error("too-large", "a workbook may have at most {n} cells", place=place, hint=hint, n=limits.SHEET_CELLS)


@dataclass
class Sheet:
    """Every row from the first, empty ones too, so that a row's position gives its line. Rows may differ in length."""

    file: TableFile
    name: str = ""
    rows: list[Row] = field(default_factory=list)
    merges: list[Merge] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    # By row and column.
    comments: dict[tuple[int, int], str] = field(default_factory=dict)
    # The values that its formulas were saved with: "zero", "other", or both.
    formula_values: set[str] = field(default_factory=set)
    # For a text file, how it is written.
    delimiter: str = ""
    encoding: str = ""

    def blocks(self, size: int, first: int = 0) -> Iterator[tuple[list[Row] | PlainRows, float]]:
        """The rows from the `first` on, at most `size` at a time, with the share of the sheet read so far."""
        for start in range(first, len(self.rows), size):
            yield self.rows[start : start + size], min(1.0, (start + size) / len(self.rows))

    def top(self, size: int) -> list[Row]:
        return self.rows[:size]

    def is_placeholder(self, formula: str, saved: str) -> bool:
        """Whether a formula's saved value is a 0 that it cannot give. LibreOffice keeps such zeros when it saves."""
        self.formula_values.add("zero" if saved == "0" else "other")
        return saved == "0" and bool(re.fullmatch(r"[(+*/\s)]*(?:(?:0\.0*)?[1-9][\d.]*+[(+*/\s)]*+)++", formula))

    def place(self, row: int) -> Place:
        return Place(self.file.name, row + 1)


class Tab(NamedTuple):
    """A sheet of a workbook, not yet read. `load` takes how many rows are wanted at least, or None for all."""

    name: str
    hidden: bool
    load: Callable[[int | None], Sheet]


def ready(sheet: Sheet, hidden: bool = False) -> Tab:
    return Tab(sheet.name, hidden, lambda rows: sheet)

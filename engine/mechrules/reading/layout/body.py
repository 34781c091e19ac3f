"""The rows below the headings, a block at a time, with merged values filled in and other rows set apart."""

import bisect
import contextlib
import gc
import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from mechrules.base.problems import MechrulesError, Problem
from mechrules.base.text import LANGUAGES, say
from mechrules.reading.layout.asides import MARKED, Sorter
from mechrules.reading.layout.heading_rows import TOP
from mechrules.reading.layout.looks import DITTO, filled, unit_after_number
from mechrules.reading.layout.matching import Names
from mechrules.reading.layout.merged_rows import is_further_line
from mechrules.reading.layout.model import Aside, ColumnLayout, Layout
from mechrules.reading.layout.objections import Objector
from mechrules.reading.layout.unread import not_a_case
from mechrules.reading.layout.wording import bare_unit
from mechrules.reading.numerals import decimal_marks_in, unambiguous
from mechrules.reading.sheets.plain_rows import CodedCells, PlainRows
from mechrules.reading.sheets.sheet import Cell, Merge, Row, Shown, address, text_of
from mechrules.reading.values import is_no_value

_PLAIN = re.compile(r"-?\d+(?:[.,]\d+)?(?:[eE][-+]?\d+)?")
_ZEROS = bytes.maketrans(b"123456789", b"0" * 9)
_PLAIN_LINES = re.compile(r"(?:-?[0-9]++(?:[.,][0-9]++)?+(?:[eE][-+]?[0-9]++)?+\n)*+")


@dataclass
class Chunk:
    """The cases of a block by column. `rows` are their rows in the sheet; `slipped` those with too many cells."""

    columns: list[Sequence[Cell]]
    rows: Sequence[int]
    done: float
    asides: list[Aside] = field(default_factory=list)
    slipped: dict[int, Problem] = field(default_factory=dict)

    def halves(self) -> Iterator["Chunk"]:
        half = len(self.rows) // 2
        before = bisect.bisect([aside.row for aside in self.asides], self.rows[half])
        for cases, asides in (
            (slice(0, half), self.asides[:before]),
            (slice(half, len(self.rows)), self.asides[before:]),
        ):
            slipped = {at - cases.start: each for at, each in self.slipped.items() if cases.start <= at < cases.stop}
            yield Chunk([column[cases] for column in self.columns], self.rows[cases], self.done, asides, slipped)

    def values(self, column: ColumnLayout) -> Sequence[Cell]:
        """The cells of an input, each with its unit where those have a column of their own."""
        cells = self.columns[column.position]
        if column.units_at is None:
            return cells
        return [
            cell
            if is_no_value(unit) or unit_after_number(cell) != ""
            else f"{cell if isinstance(cell, str) else unambiguous(cell or 0)} {bare_unit(text_of(unit))}"
            for cell, unit in zip(cells, self.columns[column.units_at], strict=True)
        ]


@contextlib.contextmanager
def collector_paused() -> Iterator[None]:
    """The cycle collector would walk every row of a table over and over."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def _each(cells: Sequence[Cell]) -> Sequence[Cell]:
    """Every cell at least once."""
    return cells.distinct if isinstance(cells, CodedCells) else cells


def _lines(cells: Sequence[Cell]) -> str:
    try:
        return "\n".join(_each(cells))  # type: ignore[arg-type]
    except TypeError:
        return "\n".join([cell for cell in cells if isinstance(cell, str)])


def _shapes(lines: str) -> list[bytes]:
    return lines.encode(errors="replace").translate(_ZEROS).split(b"\n")


class TableBody:
    def __init__(self, layout: Layout) -> None:
        self.layout, self.sheet, self.width = layout, layout.sheet, len(layout.columns)
        self.sorter = Sorter(layout, Names(layout.wanted))
        numbers = [
            column for column in layout.inputs.values() if layout.wanted.fields[column.name].type.kind == "number"
        ]
        self.objector = Objector(self.sorter)
        self.numbers = [column.position for column in numbers]
        # A row is plainly a case if this column holds a plain number and no word marks the row.
        self.probe = max(numbers, key=lambda column: len(column.sample)).position if numbers else None
        self.labels = [at for at in range(self.width) if at not in self.sorter.types][:3]
        self.merges = self._merges_by_row()
        # In a batch's own output, old results say nothing of a row, except that it was hidden.
        self.results = {column.position for column in layout.columns if column.role == "result"}
        self.old_remarks = max(self.results, default=None)
        self.was_hidden = {not_a_case("hidden").of(lang) for lang in LANGUAGES}

    def _merges_by_row(self) -> dict[int, list[Merge]]:
        found: dict[int, list[Merge]] = {}
        rows, area = self.sheet.rows, 0
        for span in self.sheet.merges:
            if self.layout.first_row <= span.top < len(rows) and span.left < len(rows[span.top]):
                last = min(span.bottom, len(rows) - 1)
                area += max(last - span.top + 1, 0) * max(min(span.right + 1, self.width) - span.left, 1)
                if area > len(rows) * self.width:
                    raise self.sheet.file.unreadable(say("its merged cells overlap"))
                for row in range(span.top, last + 1):
                    found.setdefault(row, []).append(span)
        return found

    def _transposed(self, rows: list[Row] | PlainRows) -> list[Sequence[Cell]]:
        if isinstance(rows, PlainRows) and rows.width == self.width:
            return [rows.column(at) for at in range(self.width)]
        blank = "" if self.sheet.delimiter else None
        columns: list[Sequence[Cell]] = list(
            itertools.islice(itertools.zip_longest(*rows, fillvalue=blank), self.width)
        )
        return columns + [(blank,) * len(rows)] * (self.width - len(columns))

    def _suspects(self, columns: list[Sequence[Cell]], rows: range) -> set[int]:
        """The positions in a block that need a closer look."""
        if self.probe is None:
            return set(range(len(rows)))
        cells, found = columns[self.probe], set[int]()
        if not self.sheet.delimiter:
            found = {at for at, cell in enumerate(cells) if type(cell) not in (int, float)}
            found |= {at for at, row in enumerate(rows) if row in self.merges or row in self.sheet.hidden_rows}
        elif not _PLAIN_LINES.fullmatch(_lines(cells) + "\n"):
            found = {at for at, cell in enumerate(cells) if not _PLAIN.fullmatch(str(cell))}
        # The number that a row of column numbers would have here, if it counts from any column up to this one.
        counted = range(max(self.probe - 3, 1), self.probe + 4)
        numerals: set[Cell] = {f"{number}{end}" for number in counted for end in ("", ".0", ",0")} | set(counted)
        other = columns[self.probe + 1] if self.probe + 1 < self.width else columns[self.probe - 1]
        if not numerals.isdisjoint(_each(cells)):
            found |= {at for at, cell in enumerate(cells) if cell in numerals and len(str(other[at])) < 5}
        if self.old_remarks is not None:
            found |= {at for at, cell in enumerate(columns[self.old_remarks]) if cell in self.was_hidden}
        for position in self.labels:
            # Names that differ only in their numbers are tried once.
            shapes = set(_shapes(_lines(columns[position])))
            if MARKED.search(b"\n".join([b"", *shapes]).decode()):
                found |= {at for at, cell in enumerate(columns[position]) if MARKED.search(f"\n{cell}")}
        return found

    def _with_merged(self, number: int, row: Row) -> Row:
        cells: list[Cell] = [*row, *[None] * (self.width - len(row))]
        for span in self.merges[number]:
            value = self.sheet.rows[span.top][span.left]
            for at in range(span.left, min(span.right + 1, self.width)):
                # A number merged sideways into the user's own column is not said twice.
                if at == span.left or at in self.sorter.types:
                    cells[at] = value
        return cells

    def _sorted(self, number: int, row: Row, apart: bool) -> Aside | Row | None:
        """An aside, a case's cells, or None for an empty row."""
        spans = self.merges.get(number, [])
        covered = {
            at for span in spans if span.top < number for at in range(span.left, min(span.right + 1, self.width))
        }
        left_out = covered | self.results
        own = [None if at in left_out else cell for at, cell in enumerate(row)] if left_out else row
        if not (texts := filled(own)):
            return None
        if number in self.sheet.hidden_rows or (self.results and not self.was_hidden.isdisjoint(row)):
            if problems := self.objector.objections(hidden := Aside(number, "hidden", own)):
                raise MechrulesError(problems)
            return hidden
        if self.sorter.repeats_headings(texts):
            return Aside(number, "heading", own)
        wide = any(span.top == number and 2 * (span.right - span.left + 1) > max(self.width, 3) for span in spans)
        whole = self._with_merged(number, row) if spans else row
        inherits = 2 * len(covered & self.sorter.types.keys()) > len(self.sorter.types)
        kind = self.sorter.kind(whole if inherits else own, wide=wide and len(texts) == 1, apart=apart)
        if covered and not kind and is_further_line(self.sorter, number, spans, set(texts)):
            kind = "note"
        if problem := self.objector.changed_headings(number, own):
            raise MechrulesError(problem)
        if not kind and (problem := self.objector.half_struck(number, own)):
            raise MechrulesError(problem)
        if kind and (problems := self.objector.objections(Aside(number, kind, own))):
            raise MechrulesError(problems)
        return Aside(number, kind, own) if kind else whole

    def _chunk(self, block: list[Row] | PlainRows, start: int, done: float, apart: bool) -> Chunk:
        chunk = Chunk(self._transposed(block), range(start, start + len(block)), done)
        left_out, changed = set[int](), dict[int, Row]()
        for at in sorted(self._suspects(chunk.columns, range(start, start + len(block)))):
            found = self._sorted(start + at, row := block[at], at - 1 in left_out if at else apart)
            if found is None or isinstance(found, Aside):
                left_out.add(at)
                chunk.asides += [found] if found else []
            elif found is not row:
                changed[at] = found
        if left_out or changed:
            chunk.rows = [start + at for at in range(len(block)) if at not in left_out]
            block = [changed.get(at, row) for at, row in enumerate(block) if at not in left_out]
            chunk.columns = self._transposed(block)
        if (block.width if isinstance(block, PlainRows) else max(map(len, block), default=0)) > self.width:
            for at, row in enumerate(block):
                if extra := filled(row[self.width :]):
                    text = say("cell {cell}: ", cell=address(chunk.rows[at], self.width + min(extra)))
                    text += say("the row has more cells than the {n} headings", n=self.width)
                    chunk.slipped[at] = Problem("ragged-row", text, hint=say("Is a decimal comma parting a number?"))
        return chunk

    def _repeat_dittos(self, chunk: Chunk, above: dict[int, Cell]) -> None:
        """A ditto mark stands for the cell above it. Only columns that show one near the top are searched."""
        for position in above:
            cells = chunk.columns[position] = list(chunk.columns[position])
            for at, cell in enumerate(cells):
                repeats = text_of(cell) in DITTO and not is_no_value(above[position])
                above[position] = cells[at] = above[position] if repeats else cell

    def _own_texts(self, chunk: Chunk) -> Iterator[Problem]:
        """A unit or an input in a remark. Texts that differ only in their numbers are tried once."""
        for position in self.objector.bare.remarks:
            cells = chunk.columns[position]
            if not self.objector.may_object(b"\n".join(set(_shapes(lines := _lines(cells)))).decode()):
                continue
            for text in dict(zip(_shapes(lines)[::-1], lines.split("\n")[::-1], strict=True)).values():
                if self.objector.speaks(text):
                    row = next(row for row, cell in zip(chunk.rows, cells, strict=True) if text in str(cell))
                    yield from self.objector.to_remark(row, position, text)

    def _check_units(self, chunk: Chunk) -> None:
        bare = self.objector.bare
        mixed = (bare.mixed(column, chunk.values(column), chunk.rows) for column in bare.unstated)
        if problem := next(itertools.chain(filter(None, mixed), self._own_texts(chunk)), None):
            raise MechrulesError(problem)

    def chunks(self, size: int) -> Iterator[Chunk]:
        start, apart = self.layout.first_row, False
        top = (filled(row) for row in self.sheet.top(TOP))
        read = [*self.sorter.types, *(column.position for column in self.layout.columns if column.role == "units")]
        above: dict[int, Cell] = {at: None for row in top for at in read if row.get(at) in DITTO}
        for block, done in self.sheet.blocks(size, start):
            chunk = self._chunk(block, start, done, apart)
            self._repeat_dittos(chunk, above)
            self._check_units(chunk)
            start += len(block)
            apart = not chunk.rows or chunk.rows[-1] != start - 1
            yield chunk

    def decimal_mark(self) -> str:
        """The mark that the numerals of the whole table agree on, or "". It takes a pass of its own."""
        marks = set[str]()
        for chunk in self.chunks(16_384):
            for position in self.numbers:
                cells = chunk.columns[position]
                marks |= decimal_marks_in(
                    _lines(cells if self.sheet.delimiter else [c for c in cells if not isinstance(c, Shown)])
                )
        return marks.pop() if len(marks) == 1 else ""


def in_order(chunk: Chunk, width: int) -> tuple[list[Sequence[Cell]], list[int]]:
    """The cases and the asides together as the sheet has them, and the position of each case among them."""
    rows = [aside.row for aside in chunk.asides]
    columns: list[list[Cell]] = [list(column) for column in chunk.columns]
    for number, aside in enumerate(chunk.asides):
        at = bisect.bisect(chunk.rows, aside.row) + number
        cells = [*aside.cells[:width], *[None] * (width - len(aside.cells))]
        if extra := list(filled(aside.cells[width:]).values()):
            cells[-1] = ", ".join(filter(None, [text_of(cells[-1]), *extra]))
        for column, cell in zip(columns, cells, strict=True):
            column.insert(at, cell)
    return list(columns), [at + bisect.bisect(rows, row) for at, row in enumerate(chunk.rows)]

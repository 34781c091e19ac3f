"""Writing a table of results as CSV in UTF-8. Users' text stays text."""

import itertools
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import BinaryIO, NamedTuple, cast

import numpy as np

from mechrules.base.arrays import Floats, Index
from mechrules.base.text import written
from mechrules.batch.block import ResultColumn, as_array
from mechrules.batch.digits import Bytes, numerals, padded, padded_numerals
from mechrules.batch.writer import Column, Columns, Writer, lists_as_text
from mechrules.model.words import word_of
from mechrules.reading.sheets.plain_rows import CodedCells
from mechrules.reading.sheets.sheet import Cell

# A spreadsheet would run a cell that starts so as a formula, unless it is just a signed number with its unit.
_FORMULA = re.compile(r"\s*(?:[=@]|[+-](?![\d.,\s]*(?:[eE][-+]?\d+)?\s*[°%]?[^\W\d]{0,6}\Z))|[\t\r]")
_SUSPECT_START = re.compile(r"\0[=@+\-\s]")
_SCATTER = np.uint64(0x9E3779B97F4A7C15)
_ROWS_AT_ONCE = 1024
_NARROW = 48


class _Part(NamedTuple):
    """The distinct `fields` of a column, and `which` of them each row has; or every row's field, and None."""

    fields: list[bytes]
    which: Index | None

    def in_rows(self) -> list[bytes]:
        return self.fields if self.which is None else list(np.array(self.fields, object).take(self.which).tolist())


class CsvWriter(Writer):
    typed = False

    def __init__(self, file: BinaryIO, delimiter: str, decimal: str) -> None:
        self.file, self.delimiter, self.decimal = file, delimiter.encode(), decimal.encode()
        self.special = f'{delimiter}"\r\n'

    def _needs_quotes(self, text: str) -> bool:
        return any(sign in text for sign in self.special)

    def _escaped(self, text: str) -> str:
        text = "'" + text if _FORMULA.match(text) else text
        return '"' + text.replace('"', '""') + '"' if self._needs_quotes(text) else text

    def _field(self, text: str) -> bytes:
        return self._escaped(text).encode(errors="replace")

    def _as_texts(self, cells: Sequence[Cell]) -> list[str]:
        floats = iter(numerals(np.array([cell for cell in cells if type(cell) is float], float), self.decimal))
        return [
            next(floats).decode()
            if type(cell) is float
            else ""
            if cell is None
            else str(cell)
            if type(cell) is int
            else written(cell)
            for cell in cells
        ]

    def _own(self, cells: Sequence[Cell]) -> _Part:
        """A column of the user's."""
        which = cells.which if isinstance(cells, CodedCells) else None
        if isinstance(cells, CodedCells):
            cells = cells.distinct
        elif not cells[0] and cells.count("") == len(cells):
            return _Part([b""], np.zeros(len(cells), np.intp))
        texts = cast(Sequence[str], cells)
        try:
            text = "\0".join(texts)
        except TypeError:
            text = "\0".join(texts := self._as_texts(cells))
        if self._needs_quotes(text) or _SUSPECT_START.search("\0" + text) or text.count("\0") >= len(texts):
            fields = {cell: self._field(cell) for cell in set(texts)}
            return _Part(list(map(fields.__getitem__, texts)), which)
        return _Part(text.encode(errors="replace").split(b"\0"), which)

    def _numbers(self, numbers: Floats) -> _Part | Bytes:
        """A few distinct values each fall into a slot of their own by their bits."""
        bits = numbers.view(np.uint64)
        slots, held = (bits * _SCATTER >> np.uint64(48)).astype(np.intp), np.zeros(1 << 16, np.uint64)
        held[slots] = bits
        if not np.array_equal(held[slots], bits):
            return padded_numerals(numbers, self.decimal)
        taken, which = _renumbered(slots)
        return _Part(numerals(held[taken].view(np.float64), self.decimal), which)

    def _result(self, result: ResultColumn) -> _Part | Bytes:
        if result.type.kind == "number":
            return self._numbers(as_array(result) + 0.0)
        if result.type.kind == "list":
            return _Part(list(map(self._field, lists_as_text(result))), None)
        codes = result.data.astype(np.intp) + (result.type.kind == "flag")
        codes = codes if result.known is None else np.where(result.known, codes, 0)
        if result.type.kind == "flag":
            return _Part([b"", b"no", b"yes"], codes)
        used, which = _renumbered(codes)
        return _Part([self._field(word_of(code)) for code in used.tolist()], which)

    def _merged(self, left: _Part, right: _Part) -> _Part | None:
        """Two neighbouring columns as one, if they have few combinations: then far fewer fields are joined."""
        count = len(right.fields)
        if left.which is None or right.which is None or len(left.fields) * count > 4 * len(left.which):
            return None
        used, which = _renumbered(left.which * count + right.which)
        if 40 * len(used) > len(which):
            return None
        pairs = (divmod(code, count) for code in used.tolist())
        return _Part([left.fields[a] + self.delimiter + right.fields[b] for a, b in pairs], which)

    def _extended(self, left: _Part, result: Column) -> _Part | None:
        """The same for a column that the one before settles, as a size settles its dimensions."""
        if left.which is None or not isinstance(result, ResultColumn) or result.type.kind != "number":
            return None
        numbers, each = as_array(result) + 0.0, np.zeros(len(left.fields))
        each[left.which] = numbers
        if 10 * len(each) > len(numbers) or not np.array_equal(each[left.which].view(np.int64), numbers.view(np.int64)):
            return None
        fields = map(self.delimiter.join, zip(left.fields, numerals(each, self.decimal), strict=True))
        return _Part(list(fields), left.which)

    def _add(self, parts: list[_Part | Bytes], column: Column) -> None:
        left = parts[-1] if parts and isinstance(parts[-1], _Part) else None
        if not (merged := left and self._extended(left, column)):
            part = self._result(column) if isinstance(column, ResultColumn) else self._own(column)
            if not (left and isinstance(part, _Part) and (merged := self._merged(left, part))):
                parts.append(part)
                return
        parts[-1] = merged

    def write(self, columns: Columns) -> None:
        parts: list[_Part | Bytes] = []
        for column in columns:
            self._add(parts, column)
        fields: list[Iterable[bytes]] = []
        for narrow, run in itertools.groupby(map(_padded_if_narrow, parts), lambda part: not isinstance(part, _Part)):
            if narrow:
                fields.append(_side_by_side(cast(list[Bytes], list(run)), self.delimiter))
            else:
                fields += (cast(_Part, part).in_rows() for part in run)
        lines = map(self.delimiter.join, zip(*fields, strict=True))
        while some := list(itertools.islice(lines, _ROWS_AT_ONCE)):
            self.file.write(b"\r\n".join([*some, b""]))


def _renumbered(codes: Index) -> tuple[Index, Index]:
    """The small numbers that occur, and which of them each is."""
    occurs, numbers = np.zeros(codes.max() + 1, bool), np.empty(codes.max() + 1, np.intp)
    occurs[codes] = True
    used = occurs.nonzero()[0]
    numbers[used] = np.arange(len(used))
    return used, numbers.take(codes)


def _padded_if_narrow(part: _Part | Bytes) -> _Part | Bytes:
    if not isinstance(part, _Part) or part.which is None:
        return part
    if max(map(len, part.fields)) > _NARROW or b"\0" in b"".join(part.fields):
        return part
    return padded(part.fields).take(part.which, axis=0)


def _side_by_side(columns: list[Bytes], delimiter: bytes) -> Iterator[bytes]:
    """Padded columns as one field for each row, with no object made for a cell. UTF-8 never holds the byte 255."""
    gap = np.tile(np.frombuffer(delimiter, np.uint8), (len(columns[0]), 1))
    pieces = [*itertools.chain.from_iterable((gap, column) for column in columns), np.full_like(gap[:, :1], 255)][1:]

    def block(start: int) -> list[bytes]:
        rows = np.hstack([piece[start : start + _ROWS_AT_ONCE] for piece in pieces])
        return rows.tobytes().translate(None, b"\0").split(b"\xff")[:-1]

    return itertools.chain.from_iterable(map(block, range(0, len(gap), _ROWS_AT_ONCE)))

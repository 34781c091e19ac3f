"""Lines of delimited text that hold no quotation marks, cut into columns by numpy.

A large table repeats most of its values, and only the distinct ones become Python strings.
"""

import functools
from collections.abc import Iterator, Sequence
from typing import overload

import numpy as np

from mechrules.base.arrays import Index, every
from mechrules.base.distinct import distinct_rows

_LONGEST_CELL = 256
# The bits of the first 0 to 8 bytes of a word.
_FIRST_BYTES = np.array([(1 << 8 * count) - 1 for count in range(9)], np.uint64)


class CodedCells(Sequence[str]):
    """A column as its `distinct` cells, and `which` of them each row has."""

    def __init__(self, distinct: list[str], which: Index) -> None:
        self.distinct, self.which = distinct, which

    @functools.cached_property
    def _cells(self) -> list[str]:
        return list(map(self.distinct.__getitem__, self.which.tolist()))

    def __len__(self) -> int:
        return len(self.which)

    def __iter__(self) -> Iterator[str]:
        return iter(self._cells)

    @overload
    def __getitem__(self, at: int) -> str: ...
    @overload
    def __getitem__(self, at: slice) -> Sequence[str]: ...
    def __getitem__(self, at: int | slice) -> Sequence[str]:
        return self._cells[at]


class PlainRows:
    """`starts` and `lengths` place each cell in `data`, with a row for each column of the table."""

    def __init__(self, lines: list[str], delimiter: str, data: bytes, starts: Index, lengths: Index) -> None:
        self.lines, self.delimiter, self.width = lines, delimiter, len(starts)
        self._data, self._starts, self._lengths = data + bytes(_LONGEST_CELL + 8), starts, lengths

    def __len__(self) -> int:
        return len(self.lines)

    def __getitem__(self, at: int) -> list[str]:
        return self.lines[at].rstrip("\r\n").split(self.delimiter)

    def __iter__(self) -> Iterator[list[str]]:
        return map(self.__getitem__, range(len(self)))

    def column(self, at: int) -> CodedCells:
        starts, lengths = self._starts[at], self._lengths[at]
        # The eight bytes that start at each place, as one number.
        words: Index = np.ndarray(len(self._data) - 7, "<u8", self._data, strides=(1,))
        parts = [
            words[starts + skipped] & _FIRST_BYTES.take(lengths - skipped, mode="clip")
            for skipped in range(0, lengths.max(), 8)
        ]
        first, which = distinct_rows(len(self), parts)
        padded = np.column_stack([*(part[first] for part in parts), np.full(len(first), ord("\n"), np.uint64)])
        return CodedCells(padded.astype("<u8").tobytes().translate(None, b"\0").decode().split("\n")[:-1], which)


def plain_rows(lines: list[str], delimiter: str, widest: int) -> PlainRows | None:
    """None unless the lines have one width, and `csv` would do no more than split them. They hold no zero byte."""
    data, width = "".join(lines).encode(), lines[0].count(delimiter) + 1
    if b'"' in data or width > widest or not delimiter.isascii():
        return None
    signs = np.frombuffer(data if data.endswith(b"\n") else data + b"\n", np.uint8)
    ends = ((signs == ord(delimiter)) | (signs == ord("\n"))).nonzero()[0]
    if len(ends) != len(lines) * width or not every(signs[ends[width - 1 :: width]] == ord("\n")):
        return None
    starts = np.append(0, ends[:-1] + 1).reshape(-1, width).T.copy()
    lengths = ends.reshape(-1, width).T - starts
    lengths[-1] -= signs[ends[width - 1 :: width] - 1] == ord("\r")
    if lengths.max() > _LONGEST_CELL or not every(signs.take(starts) != ord(" ")):
        return None
    return PlainRows(lines, delimiter, data, starts, np.ascontiguousarray(lengths))

"""CSV and other delimited text, in any encoding and with any separator. It is read as it is needed."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from typing import BinaryIO

from mechrules.base import limits
from mechrules.base.files import legacy_encoding, marked_encoding, undecodable
from mechrules.base.text import say
from mechrules.base.typed_units import is_unit
from mechrules.reading.sheets.plain_rows import PlainRows, plain_rows
from mechrules.reading.sheets.sheet import Row, Sheet, TableFile

_DELIMITERS = ",;\t|"
_BLOCK = 1 << 20
_LINES_TRIED = 60
_CHARACTERS_AT_ONCE = 8_000_000
# How many of a row's cells are expected headings.
Score = Callable[[Row], int]


class TextSheet(Sheet):
    def _lines(self, text: io.TextIOWrapper) -> Iterator[list[str]]:
        """The lines, many at a time. One past all limits is refused before it fills the memory."""
        while chunk := text.read(_BLOCK // 8):
            rest = text.readline(limits.LINE_CHARACTERS)
            if len(rest) == limits.LINE_CHARACTERS:
                wide = rest.count(self.delimiter) > limits.TABLE_COLUMNS
                raise self.file.too_wide() if wide else self.file.cell_too_long()
            yield io.StringIO((chunk + rest).replace("\0", "").rstrip("\x1a"), newline="").readlines()

    def _rows(self, lines: Iterable[str], before: int, wanted: int) -> tuple[list[Row], int]:
        """The rows that start in the `wanted` number of lines, and how many lines they take."""
        reader, rows = csv.reader(lines, delimiter=self.delimiter, skipinitialspace=True, strict=True), list[Row]()
        try:
            for row in reader:
                rows.append(row if len(row) <= limits.TABLE_COLUMNS else self._trimmed(row, before + reader.line_num))
                if reader.line_num >= wanted:
                    break
        except csv.Error as cause:
            if "field limit" in str(cause):
                raise self.file.cell_too_long(before + reader.line_num) from None
            why = say("a quotation mark is out of place ({why})", why=str(cause))
            raise self.file.unreadable(why, before + reader.line_num) from None
        return rows, reader.line_num

    def blocks(self, size: int, first: int = 0) -> Iterator[tuple[list[Row] | PlainRows, float]]:
        with self.file.opened() as file:
            total = max(file.seek(0, io.SEEK_END), 1)
            file.seek(0)
            text = io.TextIOWrapper(file, self.encoding, newline="")
            lines, before = chain.from_iterable(self._lines(text)), 0
            try:
                for _ in range(first):
                    before += self._rows(lines, before, 1)[1]
                while some := _some_of(lines, size):
                    plain = plain_rows(some, self.delimiter, limits.TABLE_COLUMNS)
                    rows, taken = (plain, len(some)) if plain else self._rows(chain(some, lines), before, len(some))
                    before += taken
                    yield rows, file.tell() / total
            except UnicodeError:
                raise undecodable(self.file.name, self.encoding) from None

    def _trimmed(self, row: list[str], line: int) -> list[str]:
        """A spreadsheet writes a separator for each empty cell up to the last one that was ever touched."""
        if any(row[limits.TABLE_COLUMNS :]):
            raise self.file.too_wide(line)
        return row[: max((at + 1 for at, cell in enumerate(row[: limits.TABLE_COLUMNS]) if cell), default=0)]

    def top(self, size: int) -> list[Row]:
        rows: list[Row] = []
        for block, _ in self.blocks(size):
            rows += block
            if len(rows) >= size:
                break
        return rows[:size]


def _some_of(lines: Iterator[str], most: int) -> list[str]:
    some, room = [], _CHARACTERS_AT_ONCE
    for line in islice(lines, most):
        some.append(line)
        if (room := room - len(line)) < 0:
            break
    return some


def _unmarked_encoding(file: BinaryIO) -> str:
    file.seek(0)
    decoder, block = codecs.getincrementaldecoder("utf-8")(), b""
    try:
        while more := file.read(_BLOCK):
            decoder.decode(block := more)
            if len(block) == _BLOCK and b"\n" not in block and b"\r" not in block:
                return "utf-8"
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        return legacy_encoding(block)
    return "utf-8"


def _delimiter(lines: list[str], score: Score) -> tuple[int, str]:
    """The one that Excel's `sep=` line names, else the one that brings out most headings, else the most regular."""

    def merit(delimiter: str) -> tuple[int, int]:
        try:
            rows = list(csv.reader(lines, delimiter=delimiter, skipinitialspace=True))
        except csv.Error:
            return 0, 0
        found, width = max(((score(row[:200]), len(row)) for row in rows), default=(0, 0))
        return found, width if found else sorted(map(len, rows))[len(rows) // 2] if rows else 0

    if lines and (stated := re.fullmatch(r'"?sep=([^\w"\r\n])"?[,;\s]*', lines[0], re.I)):
        return merit(stated[1])[0], stated[1]
    merits = {each: merit(each) for each in _DELIMITERS if any(each in line for line in lines)}
    # A separator that no line holds brings out one heading at most, and scoring whole lines is slow.
    if all(found < 2 for found, _ in merits.values()):
        merits = {each: merits.get(each) or merit(each) for each in _DELIMITERS}
    # Commas also stand in headings and numbers, so any other separator that does as well is the one.
    best = max(merits, key=lambda each: (merits[each][0], merits[each][1] > 1, each != ",", merits[each][1]))
    alone = merits[best][1] < 2 or (best == "," and merits[","] == (1, 2) and any(map(_heads_one_column, lines)))
    # With a single column there is nothing to part, and commas are decimal.
    return merits[best][0], ";" if alone else best


def _heads_one_column(line: str) -> bool:
    return line.count(",") == 1 and not re.match(r"[-+\d]", line) and is_unit(line.partition(", ")[2].strip())


def text_sheet(table: TableFile, score: Score) -> Sheet:
    with table.opened() as file:
        head = file.read(_BLOCK // 4)
        marked = marked_encoding(head)
        encoding = marked or _unmarked_encoding(file)

    def tried(encoding: str) -> tuple[int, str]:
        text = head.decode(encoding, "replace").replace("\0", "")
        if re.match(r"\s*<(\?xml|!doctype|html|table)|%PDF-", text, re.I):
            raise table.unreadable(say("it is a web page or a document, not a table"))
        return _delimiter([line[:20_000] for line in re.split(r"\r\n?|\n", text)[:_LINES_TRIED] if line], score)

    # A few words may not show their code page, but the right one brings out the expected headings.
    legacy = not marked and encoding != "utf-8"
    readings = {name: tried(name) for name in (encoding, *("cp1251", "cp866", "koi8_r", "mac_cyrillic") * legacy)}
    encoding = max(readings, key=lambda name: readings[name][0])
    return TextSheet(table, delimiter=readings[encoding][1], encoding=encoding)

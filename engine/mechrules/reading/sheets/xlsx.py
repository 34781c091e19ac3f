"""xlsx workbooks, transitional or strict: values, number formats, merges and hidden rows in one pass."""

import functools
import posixpath
import re

from mechrules.base import limits
from mechrules.reading.sheets import formats
from mechrules.reading.sheets.archive import Archive, Attributes
from mechrules.reading.sheets.lettering import struck_out
from mechrules.reading.sheets.sheet import Cell, Merge, Sheet, Tab
from mechrules.reading.sheets.xlsx_texts import RUN_PARTS, Runs, Strings, is_on, unescaped

_TRUE = ("1", "true")
_SHEET_ROWS = 1_048_576


@functools.lru_cache(maxsize=32_768)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError(letters)
    return functools.reduce(lambda number, letter: number * 26 + ord(letter) - 64, letters.upper(), 0) - 1


def _span(reference: str) -> Merge:
    corners = [(int(row) - 1, _column(letters)) for letters, row in re.findall(r"([A-Za-z]+)\$?([1-9]\d*)", reference)]
    return Merge(*corners[0], *corners[-1])


class Workbook:
    """`codes` are the number formats that have a meaning, by the number of the cell's style.

    `struck` are the styles whose font is struck out.
    """

    def __init__(self, archive: Archive) -> None:
        self.archive, self.first_day, self.stale, self.cells = archive, 0, False, 0
        main = next(name for kind, name in archive.related("").values() if kind == "officeDocument")
        self.parts, self.tabs = archive.related(main), list[Tab]()
        archive.scan(main, self._take)
        by_kind = dict(self.parts.values())
        self.struck = set[str]()
        self.codes = self._codes(by_kind["styles"]) if archive.has(by_kind.get("styles", "")) else {}
        strings = Strings(archive.table)
        if archive.has(by_kind.get("sharedStrings", "")):
            archive.read(by_kind["sharedStrings"], strings)
        self.strings = strings.strings

    def _take(self, element: str, attributes: Attributes) -> None:
        if element == "sheet" and (part := self.parts[attributes["id"]])[0] == "worksheet":
            load = functools.partial(self._load, attributes["name"], part[1])
            self.tabs.append(Tab(attributes["name"], attributes.get("state", "visible") != "visible", load))
        elif element == "workbookPr" and attributes.get("date1904") in _TRUE:
            self.first_day = formats.DAYS_TO_1904
        elif element == "calcPr":
            self.stale = attributes.get("fullCalcOnLoad") in _TRUE

    def _codes(self, part: str) -> dict[str, str]:
        known, used, section = dict(formats.BUILT_IN), list[int](), [""]
        fonts: list[bool] = []

        def take(element: str, attributes: Attributes) -> None:
            if element in ("numFmts", "fonts", "cellStyleXfs", "cellXfs", "dxfs"):
                section[0] = element
            elif (section[0], element) == ("numFmts", "numFmt"):
                known[int(attributes["numFmtId"])] = attributes.get("formatCode", "")
            elif (section[0], element) == ("fonts", "font"):
                fonts.append(False)
            elif (section[0], element) == ("fonts", "strike"):
                fonts[-1] = is_on(attributes)
            elif (section[0], element) == ("cellXfs", "xf"):
                if (font := int(attributes.get("fontId", 0))) < len(fonts) and fonts[font]:
                    self.struck.add(str(len(used)))
                used.append(int(attributes.get("numFmtId", 0)))

        self.archive.scan(part, take)
        return {str(style): known[key] for style, key in enumerate(used) if formats.has_meaning(known.get(key, ""))}

    def _load(self, name: str, part: str, rows: int | None) -> Sheet:
        reader = _Cells(self, Sheet(self.archive.table, name), rows)
        self.archive.read(part, reader)
        folder, file = posixpath.split(part)
        if rows is None and self.archive.has(f"{folder}/_rels/{file}.rels"):
            reader.sheet.comments |= self._comments(dict(self.archive.related(part).values()).get("comments", ""))
        return reader.sheet

    def _comments(self, part: str) -> dict[tuple[int, int], str]:
        found = Strings(self.archive.table)
        if self.archive.has(part):
            self.archive.read(part, found)
        return {_span(cell)[:2]: text for cell, text in zip(found.references, found.strings, strict=True)}


class _Cells(Runs):
    def __init__(self, book: Workbook, sheet: Sheet, wanted: int | None) -> None:
        super().__init__(sheet.file)
        self.book, self.sheet, self.wanted = book, sheet, wanted
        self.row: list[Cell] = []
        self.line, self.column, self.cells = -1, -1, 0
        self.cell: Attributes = {}
        self.formula: str | None = None

    def start(self, name: str, attributes: Attributes) -> None:
        name = self.local[name]
        if name == "c":
            self.cell, self.text, self.formula = attributes, "", None
            self.column = _column(attributes["r"].rstrip("0123456789")) if "r" in attributes else self.column + 1
        elif name == "v" or name == "t" or name == "f":
            self.listening = True
        elif name == "row":
            self.line, self.column, self.row = int(attributes.get("r", self.line + 2)) - 1, -1, []
            if attributes.get("hidden") in _TRUE or attributes.get("ht") == "0":
                self.sheet.hidden_rows.add(self.line)
        elif name in RUN_PARTS:
            self.start_in_run(name, attributes)
        elif name == "mergeCell":
            self.sheet.merges.append(_span(attributes["ref"]))
        elif name == "dataValidation" and "prompt" in attributes:
            # It pops up beside the cell as a comment does.
            self.sheet.comments[_span(attributes["sqref"])[:2]] = unescaped(attributes["prompt"])
        elif name == "col" and attributes.get("hidden") in _TRUE:
            last = min(int(attributes["max"]), limits.TABLE_COLUMNS)
            self.sheet.hidden_columns.update(range(max(int(attributes["min"]) - 1, 0), last))

    def end(self, name: str) -> None:
        name, self.listening = self.local[name], False
        if name == "c":
            if (self.text or self.formula is not None) and (value := self._value()) != "":
                if self.book.struck and self.cell.get("s", "0") in self.book.struck:
                    value = struck_out(value)
                if self.column == len(self.row) < limits.TABLE_COLUMNS:
                    self.row.append(value)
                else:
                    self._put(value)
        elif name == "f":
            self.formula, self.text = self.text, ""
        elif name == "row" and self.row:
            self._keep_row()
        elif name == "r":
            self.end_run()

    def _put(self, value: Cell) -> None:
        if self.column >= limits.TABLE_COLUMNS:
            raise self.table.too_wide(self.line + 1)
        self.row += [None] * (self.column + 1 - len(self.row))
        self.row[self.column] = value

    def _keep_row(self) -> None:
        rows = self.sheet.rows
        self.cells += len(self.row)
        if self.cells > limits.SHEET_CELLS or not 0 <= self.line < _SHEET_ROWS:
            raise self.table.too_many_cells()
        rows += [()] * (self.line + 1 - len(rows))
        rows[self.line] = self.row
        self.finished = self.wanted is not None and len(rows) >= self.wanted

    def _value(self) -> Cell:
        kind, text = self.cell.get("t", "n"), self.text
        # A formula that was never calculated must pass neither for an empty cell nor for its writer's placeholder.
        if self.formula is not None and kind != "str":
            placeholder = self.sheet.is_placeholder(self.formula, text) or (self.book.stale and text == "0")
            if placeholder or not text:
                return "=" + self.formula
        if kind == "n":
            number = formats.whole(float(text))
            code = self.book.codes.get(self.cell.get("s", "0"))
            return formats.formatted(number, code, self.book.first_day) if code else number
        if kind == "s":
            return self.book.strings[int(text)]
        if kind == "b":
            return text in _TRUE
        if kind == "d" and "-" in text:
            return formats.formatted(formats.days_of(text), self.book.codes.get(self.cell.get("s", ""), "yyyy-mm-dd"))
        return unescaped(text)

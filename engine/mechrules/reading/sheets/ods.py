"""OpenDocument spreadsheets. A cell holds its value and the text that it shows, so a unit is taken from that text."""

import math
import re

from mechrules.base import limits
from mechrules.reading.sheets import formats
from mechrules.reading.sheets.archive import Archive, Attributes, Handler
from mechrules.reading.sheets.lettering import Lettering, struck_out
from mechrules.reading.sheets.sheet import Cell, Merge, Sheet, Tab, TableFile, ready

_SHOWN = re.compile(r"(\D*?)[-−]?([.,]?\d(?:[\d.,'\s]*\d)?)(?:E[-+]?\d+)?(.*)", re.S)
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_CELLS = ("table-cell", "covered-table-cell")


def _number(value: float, shown: str) -> Cell:
    found = _SHOWN.fullmatch(shown)
    if not found or re.fullmatch(r"\s*/\s*\d+", found[3]):
        return value
    # A format may show 12 000 as "12 kN". Its mark for thousands is not known, so both readings are tried.
    digits = re.sub(r"[\s']", "", found[2])
    readings = (re.sub(r"[.,]", "", digits), re.sub(r"[.,](?=.*[.,])", "", digits).replace(",", "."))
    ratios = [abs(value) / float(reading) for reading in readings if float(reading) and value and "E" not in shown]
    thousands = min((round(math.log10(ratio) / 3) for ratio in ratios), key=abs, default=0)
    return formats.labelled(value, found[1], found[3], max(thousands, 0))


def _value(cell: Attributes, shown: str) -> Cell:
    kind = cell.get("office:value-type")
    if kind is None and not shown and "table:formula" in cell:
        return "=" + cell["table:formula"].partition("=")[2]
    if cell.get("calcext:value-type") == "error":
        return shown or "#VALUE!"
    if kind in ("float", "currency"):
        return _number(formats.whole(float(cell["office:value"])), shown)
    if kind == "percentage":
        return formats.percent(float(cell["office:value"]))
    if kind == "date":
        return formats.date(formats.days_of(cell["office:date-value"]))
    if kind == "time" and (found := _DURATION.fullmatch(cell["office:time-value"])):
        days = sum(
            float(part or 0) / each for part, each in zip(found.groups()[1:], (1, 24, 1440, 86_400), strict=True)
        )
        return formats.duration(-days if found[1] else days)
    if kind == "boolean":
        return cell["office:boolean-value"] == "true"
    return shown or cell.get("office:string-value") or None


class _Content(Handler):
    """Empty rows and cells are only counted, since a sheet ends with a million of them in one element."""

    def __init__(self, table: TableFile) -> None:
        super().__init__(table)
        self.tabs, self.sheet = list[Tab](), Sheet(table)
        self.style, self.hidden_styles = "", set[str]()
        self.row: list[Cell] = []
        self.row_attributes: Attributes = {}
        self.cell: Attributes = {}
        self.line = self.column = self.declared = self.cells = self.asides = 0
        # The styles that raise or strike out; each column's own style; and where each open span starts, with its style.
        self.letterings, self.column_styles = dict[str, Lettering](), list[str]()
        self.spans: list[tuple[int, str]] = []
        self.in_comment = False

    def start(self, name: str, attributes: Attributes) -> None:
        prefix, _, name = name.rpartition(":")
        if name == "annotation" or prefix == "draw" or self.asides:
            self.asides += 1
            self.in_comment |= name == "annotation"
            self.listening |= self.in_comment and name == "p"
        elif name == "span":
            self.spans.append((len(self.text), attributes.get("text:style-name", "")))
        elif name in _CELLS:
            self.cell, self.text = attributes, ""
        elif name in ("p", "line-break"):
            self.text += "\n" * bool(self.text)
            self.listening = True
        elif name in ("s", "tab"):
            self.characters(" " * min(int(attributes.get("text:c", 1)), 100))
        elif name == "table-row":
            self.row, self.row_attributes, self.column = [], attributes, 0
        elif name == "table-column":
            first, self.declared = (
                self.declared,
                self.declared + int(attributes.get("table:number-columns-repeated", 1)),
            )
            count = min(self.declared, limits.TABLE_COLUMNS) - len(self.column_styles)
            self.column_styles += [attributes.get("table:default-cell-style-name", "")] * count
            if attributes.get("table:visibility", "visible") != "visible":
                self.sheet.hidden_columns.update(range(max(first, 0), min(self.declared, limits.TABLE_COLUMNS)))
        elif name == "table":
            self.sheet, self.line, self.declared = Sheet(self.table, attributes.get("table:name", "")), 0, 0
            self.column_styles = []
            self.tabs.append(ready(self.sheet, attributes.get("table:style-name") in self.hidden_styles))
        elif name == "style":
            self.style = attributes.get("style:name", "")
        elif name == "text-properties":
            raised = bool(re.match(r"super|[1-9]", attributes.get("style:text-position", "")))
            if any(lettering := Lettering(raised, attributes.get("style:text-line-through-style", "none") != "none")):
                self.letterings[self.style] = lettering
        elif name == "table-properties" and attributes.get("table:display") == "false":
            self.hidden_styles.add(self.style)

    def end(self, name: str) -> None:
        name = self.local[name]
        if self.asides:
            self.asides -= 1
            if self.in_comment and name == "p":
                self.text, self.listening = self.text + "\n", False
            elif name == "annotation":
                self.sheet.comments[self.line, self.column], self.text, self.in_comment = self.text, "", False
        elif name == "span":
            start, style = self.spans.pop()
            self.text = self.text[:start] + self.letterings.get(style, Lettering()).of(self.text[start:])
        elif name == "p":
            self.listening = False
        elif name in _CELLS:
            self._keep_cell(_value(self.cell, self.text) if name == "table-cell" else None)
        elif name == "table-row":
            self._keep_row(max(int(self.row_attributes.get("table:number-rows-repeated", 1)), 1))

    def _keep_cell(self, value: Cell) -> None:
        formula = self.cell.get("table:formula", "").partition("=")[2]
        if formula and self.sheet.is_placeholder(formula, self.cell.get("office:value", "")):
            value = "=" + formula
        if self.letterings:
            style = self.cell.get("table:style-name") or "".join(self.column_styles[self.column : self.column + 1])
            value = struck_out(value) if self.letterings.get(style, Lettering()).struck else value
        across, down = (int(self.cell.get(f"table:number-{way}-spanned", 1)) for way in ("columns", "rows"))
        count = max(int(self.cell.get("table:number-columns-repeated", 1)), 1)
        if across > 1 or down > 1:
            self.sheet.merges.append(Merge(self.line, self.column, self.line + down - 1, self.column + across - 1))
        if value is not None:
            if self.column + count > limits.TABLE_COLUMNS:
                raise self.table.too_wide(self.line + 1)
            self.row += [None] * (self.column - len(self.row))
            self.row += [value] * count
        self.column += count

    def _keep_row(self, count: int) -> None:
        if self.row:
            self.cells += count * len(self.row) + self.line - len(self.sheet.rows)
            if self.cells > limits.SHEET_CELLS:
                raise self.table.too_many_cells()
            self.sheet.rows += [()] * (self.line - len(self.sheet.rows))
            self.sheet.rows += [self.row] * count
            if self.row_attributes.get("table:visibility", "visible") != "visible":
                self.sheet.hidden_rows.update(range(self.line, self.line + count))
        self.line += count


def ods_tabs(archive: Archive) -> list[Tab]:
    content = _Content(archive.table)
    archive.read("content.xml", content)
    return content.tabs

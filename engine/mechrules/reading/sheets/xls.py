"""Workbooks of Excel 97-2003."""

import io
import itertools

import xlrd

from mechrules.base import limits
from mechrules.base.files import too_large
from mechrules.reading.sheets import formats
from mechrules.reading.sheets.lettering import Lettering, struck_out
from mechrules.reading.sheets.sheet import Cell, Merge, Sheet, Tab, TableFile, ready


def _value(cell: xlrd.sheet.Cell, codes: dict[int, str], first_day: int) -> Cell:
    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        number, code = formats.whole(float(cell.value)), codes.get(cell.xf_index)
        return formats.formatted(number, code, first_day) if code else number
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
    return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else str(cell.value) or None


def _in_runs(text: str, runs: list[tuple[int, int]], fonts: dict[int, Lettering]) -> str:
    """Each run is where it starts, and its font."""
    bounds = itertools.pairwise([(0, -1), *runs, (len(text), -1)])
    return "".join(fonts.get(font, Lettering()).of(text[start:end]) for (start, font), (end, _) in bounds)


def xls_tabs(table: TableFile, content: bytes) -> list[Tab]:
    if len(content) > limits.XLS_BYTES:
        raise too_large(table.name, limits.XLS_BYTES)
    book = xlrd.open_workbook(file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    known = formats.BUILT_IN | {key: item.format_str for key, item in book.format_map.items() if key > 49}
    codes = {style: known.get(item.format_key) or "" for style, item in enumerate(book.xf_list)}
    codes = {style: code for style, code in codes.items() if formats.has_meaning(code)}
    first_day, tabs = formats.DAYS_TO_1904 * book.datemode, []
    fonts = {at: Lettering(font.escapement == 1, bool(font.struck_out)) for at, font in enumerate(book.font_list)}
    struck = {style for style, item in enumerate(book.xf_list) if fonts.get(item.font_index, Lettering()).struck}
    for found in book.sheets():
        sheet = Sheet(table, found.name)
        for line, cells in enumerate(found.get_rows()):
            row = [_value(cell, codes, first_day) for cell in cells]
            for at, cell in enumerate(cells) if struck or found.rich_text_runlist_map else ():
                if runs := found.rich_text_runlist_map.get((line, at)):
                    row[at] = _in_runs(str(cell.value), runs, fonts)
                if cell.xf_index in struck:
                    row[at] = struck_out(row[at])
            while row and row[-1] is None:
                row.pop()
            sheet.rows.append(row)
        sheet.merges = [Merge(top, left, below - 1, beyond - 1) for top, below, left, beyond in found.merged_cells]
        sheet.hidden_rows = {at for at, info in found.rowinfo_map.items() if info.hidden}
        sheet.hidden_columns = {at for at, info in found.colinfo_map.items() if info.hidden}
        sheet.comments = {cell: note.text for cell, note in found.cell_note_map.items()}
        tabs.append(ready(sheet, bool(found.visibility)))
    return tabs

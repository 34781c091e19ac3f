"""Rows that are no cases: titles, sections, notes, totals, numbers of columns, and headings that come again."""

import re

from mechrules.base.names import fold
from mechrules.reading.layout.looks import (
    DITTO,
    counts_columns,
    filled,
    is_free_text,
    is_number,
    is_value,
)
from mechrules.reading.layout.matching import Names
from mechrules.reading.layout.model import AsideKind, Layout
from mechrules.reading.numerals import STROKE
from mechrules.reading.sheets.lettering import is_struck
from mechrules.reading.sheets.sheet import Row, text_of
from mechrules.reading.values import is_no_value

_TOTAL = (
    r"(?:(?:grand |sub-?)?totals?|(?:общий |под)?итого?|всего|в сумме|σ|∑)(?![^\W_])"
    r"|(?:sum|average|mean|max(?:imum)?|min(?:imum)?|сумма|среднее|макс(?:имум)?|мин(?:имум)?)\W*$"
)
_NOTE = (
    r"\*|#[^\w]|(?:примечани\w+|прим\.|notes?|remarks?|source|источник|составил\w*|проверил\w*|утвер\w+|согласова\w+"
    r"|разраб\w*|(?:гл\. ?|главный |ведущий )?инженер|начальник|(?:chief )?engineer|исполнитель|выполнил\w*|подпись"
    r"|дата|лист|стр\.|продолжение|окончание|page|date|continued|(?:prepared|checked|approved|compiled)(?: by)?"
    r"|\w+ (?:выполнил|пров[её]л|составил|проверил)\w*|\w+ed by|vat|tax|delivery|shipping|discount"
    r"|(?:в т\. ?ч\.|в том числе|без|с)? ?ндс|доставка|скидка)"
    r"(?![^\W_])"
)
# The rows of a drawing's title block, whose dates and sheet numbers may stand under any heading.
_STAMP = r"(?:изм|разраб|пров|[нт]\. ?контр|утв)\.[^\S\n]*$"
_SECTION = re.compile(r".*:$|.*\b(?:участок|цех|раздел|отделение|корпус|группа|section|shop|area|group)\b", re.I)
TOTAL, NOTE, STAMP = (re.compile(pattern, re.I) for pattern in (_TOTAL, _NOTE, _STAMP))
# Finds any of them, or a letter struck out, at the start of any line of a column's text.
MARKED = re.compile(rf"\n[^\S\n]*(?:{_TOTAL}|{_NOTE}|{_STAMP}|.{STROKE})", re.I | re.M)
_FAULTY = re.compile(r"=|#[A-ZА-Я]")


def _shape(text: str) -> str:
    return re.sub(r"\d+", "0", text)


class Sorter:
    """Tells the kind of one row of the body."""

    def __init__(self, layout: Layout, names: Names) -> None:
        self.layout, self.names = layout, names
        types = {column.position: names.fields[name].type for name, column in layout.inputs.items()}
        self.types = {at: type_ for at, type_ in types.items() if not is_free_text(type_)}
        self.headings = [{at: fold(text) for at, text in filled(row).items()} for row in layout.heading_rows.values()]
        others = [column for column in layout.columns if column.position not in self.types]
        self.shapes = {column.position: {_shape(text_of(cell)) for cell in column.sample} for column in others}
        # Where every column has a default, a name alone is a whole case.
        self.all_optional = layout.wanted.cases and not any(map(layout.wanted.needed, layout.inputs))

    def _numbers_columns(self, row: Row, texts: dict[int, str]) -> bool:
        """A short run of 1, 2, 3 could be values, unless it also stands where no number belongs."""
        count = counts_columns(row)
        if count < 3 or count >= 5:
            return count >= 5
        return any(
            not is_value(self.types[at], row[at]) if at in self.types else self.shapes.get(at, {"0"}) - {"0"}
            for at in texts
        )

    def repeats_headings(self, texts: dict[int, str]) -> bool:
        if is_number(next(iter(texts.values()))):
            return False
        folded = {at: fold(text) for at, text in texts.items()}
        return any(folded.items() <= heading.items() and 2 * len(folded) > len(heading) for heading in self.headings)

    def kind(self, row: Row, *, wide: bool, apart: bool) -> AsideKind | None:
        """None for a case. `wide` is a row merged across the table; `apart` one that follows no case."""
        texts = filled(row)
        first = next(iter(texts.values()))
        if self._numbers_columns(row, texts):
            return "numbering"
        taken = [at for at in self.types if at in texts and not is_no_value(row[at])]
        if all(is_struck(texts[at]) for at in taken or texts):
            return "struck"
        values = [at for at in taken if is_value(self.types[at], row[at]) or texts[at] in DITTO]
        sparse = 2 * len(taken) < len(self.types)
        if any(TOTAL.match(text) for at, text in texts.items() if at not in values):
            chosen = any(self.types[at].kind != "number" for at in values)
            labelled = TOTAL.match(first) or not self.layout.wanted.cases or sparse
            return "total" if labelled and not (chosen and self.layout.wanted.cases) else None
        if STAMP.match(first) or (NOTE.match(first) and not (values and (len(values) > 1 or not sparse))):
            return "note"
        if wide and not values:
            return "section"
        if (
            values
            or any(_FAULTY.match(texts[at]) or STROKE in texts[at] for at in taken)
            or (self.all_optional and not taken)
        ):
            return None
        return self._without_values(texts, taken, apart)

    def _without_values(self, texts: dict[int, str], taken: list[int], apart: bool) -> AsideKind | None:
        """A case whose values were forgotten or mistyped must stay a case, and so be an error."""
        first = next(iter(texts.values()))
        if len(texts) == 2 and not taken and re.fullmatch(r"[\d.]+|[IVX]+\.?", first):
            named = list(texts.values())[1]
            if _SECTION.match(named) or (self.layout.wanted.cases and not first.isdigit()):
                return "section"
        if len(texts) == 1 and _SECTION.match(first):
            return "section"
        if all(map(is_no_value, texts.values())):
            return "note"
        if any(_shape(text) in self.shapes.get(at, ()) and re.search(r"\d", text) for at, text in texts.items()):
            return None
        wordy = len(" ".join(texts.values()).split()) > 3 * len(texts)
        prose = ": " in first or (wordy and (apart or first.endswith(".")))
        # A row of an input's table is part of one value, so it takes plain signs to leave it out.
        if not self.layout.wanted.cases:
            return "note" if prose and min(texts) <= min(self.types, default=0) and len(taken) < 2 else None
        if len(texts) == 1:
            lone = len(self.types) > 1 and (not taken or min(texts) == 0)
            return "note" if prose else "section" if lone else None
        return "note" if prose or (apart and 2 * len(taken) < len(self.types)) else None

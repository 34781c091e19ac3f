"""What a sheet shows whole: values, tables and figures."""

import re
from collections.abc import Iterator, Sequence

from mechrules.base.numbers import DIGITS, STEP_DIGITS
from mechrules.base.text import EMPTY, Text, as_text, joined, say
from mechrules.calculate.calculation import Calculation
from mechrules.model.table import Plain
from mechrules.render.composer import Composer
from mechrules.render.document.parts import Block, Cell, Figure, Inline, PictureKind, Span, TableBlock
from mechrules.render.document.table_layout import pair_widths
from mechrules.render.drawing import picture
from mechrules.render.maths import symbol
from mechrules.render.plots import curves
from mechrules.render.sheet.titles import titled
from mechrules.render.sheet.typesetting import column_symbol
from mechrules.trace.view import View

_WHOLE_UP_TO, _ROWS_OF_A_CUT_TABLE, _MOST_COLUMNS = 60, 20, 9
_LONGEST_SIDE_BY_SIDE, _SHORT_VALUE, _MOST_UNFOLDED_ROWS = 60, 20, 8
# Heights of figures, in inches.
_HEIGHT, _SQUARE_HEIGHT = 1.85, 2.6
_EXPONENT, _RAISED = re.compile(r"(?<=\d)e(-?\d+)"), str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def plot_picture(calculation: Calculation, name: str, lang: str, kind: PictureKind) -> bytes | None:
    plot = calculation.program.plots[name]
    with calculation.lease.held():
        drawn = curves(plot, calculation.outcome.scope, lang)
    if not drawn:
        return None
    height = _SQUARE_HEIGHT if plot.equal_scales else _HEIGHT
    return picture(drawn, plot.axes, lang, equal_scales=plot.equal_scales, sketch=plot.sketch, kind=kind, height=height)


def with_powers(text: Text) -> Text:
    """`-7.8e-8` with a true minus and a power of ten."""
    raised = (_EXPONENT.sub(lambda found: "·10" + found[1].translate(_RAISED), each) for each in (text.en, text.ru))
    return Text(*(re.sub(r"^-(?=\d)", "−", each) for each in raised))


def _folded(head: list[Inline], rows: list[list[Text]]) -> tuple[list[Inline], list[list[Text]]]:
    """A long, narrow table is cut into pieces that stand side by side."""
    narrow = all(len(text.ru) < _SHORT_VALUE > len(text.en) for row in rows for text in row)
    pieces = min(_MOST_COLUMNS // len(head), len(rows) // 2)
    if not narrow or pieces < 2 or len(rows) <= min(_MOST_UNFOLDED_ROWS, 3 * len(head)):
        return head, rows
    height = -(-len(rows) // pieces)
    rows = rows + [[EMPTY] * len(head)] * (-len(rows) % height)
    return head * (len(rows) // height), [[text for row in rows[n::height] for text in row] for n in range(height)]


class Exhibits(Composer):
    """Each table and figure stands once. With no `pictures`, figures are left out."""

    def __init__(self, calculation: Calculation, view: View, lang: str, pictures: PictureKind | None) -> None:
        super().__init__(lang)
        self.calculation, self.view, self.rules, self.pictures = calculation, view, view.program.rules, pictures
        self.placed: set[str] = set()
        self.figures: list[str] = []

    def value_of(self, name: str) -> Plain:
        view = self.view
        entry = view.result["outputs"].get(name) or view.trace["case"]["inputs"].get(name) or view.steps.get(name)
        return entry["value"] if entry else None

    def files_of(self, name: str) -> Text:
        """The names of the files that an input was read from."""
        entry = self.view.trace["case"]["inputs"].get(name)
        files = entry.get("files", []) if entry else []
        return joined(dict.fromkeys(str(each["file"]) for each in files if each.get("file")))

    def titled(self, text: Text) -> Text:
        return titled(self.view.program, text)

    def symbol(self, name: str) -> Span:
        return Span(maths=symbol(written, name, self.lang)) if (written := self.rules[name].symbol) else Span()

    def pairs(self, items: Sequence[tuple[Inline, Inline]], across: int = 2) -> Iterator[TableBlock]:
        """Titles and values, read down each column."""
        longest = max((sum(len(span.text) for span in value) for _, value in items), default=0)
        if len(items) == 1 or longest > _LONGEST_SIDE_BY_SIDE:
            yield TableBlock([], [[Cell(title), Cell(value)] for title, value in items], (2, 3))
            return
        height = -(-len(items) // across)
        cells = [[Cell(title), Cell(value)] for title, value in items]
        cells += [[Cell([]), Cell([])]] * (height * across - len(cells))
        if items:
            rows = [[cell for pair in cells[row::height] for cell in pair] for row in range(height)]
            yield TableBlock([], rows, pair_widths(rows))

    def rows_of(self, name: str) -> list[dict[str, Plain]]:
        value = self.value_of(name)
        is_table = self.rules[name].type.kind == "table" and isinstance(value, list)
        return [row for row in value if isinstance(row, dict)] if is_table and isinstance(value, list) else []

    def _column_heading(self, name: str, column: str) -> Inline:
        field, written = self.rules[name].type.fields[column], column_symbol(self.view.program, name, column)
        named = [" ", Span(maths=symbol(written, "", self.lang))] if written else []
        return self.inline([field.title, *named, as_text(", ") + field.type.unit.text if field.type.unit.name else ""])

    def data(self, name: str, columns: Sequence[str] = ()) -> Iterator[Block]:
        """A table value, without its empty columns."""
        rule, rows = self.rules[name], self.rows_of(name)
        if not rows or name in self.placed:
            return
        self.placed.add(name)
        wanted = [column for column in columns or rule.type.fields if column in rule.type.fields]
        wanted = [column for column in wanted if any(row.get(column) not in (None, "") for row in rows)] or wanted

        def cell(column: str, value: Plain) -> Text:
            type_ = rule.type.fields[column].type
            own = rule.body.cell_text(column, value, self.rules)
            text = self.view.value(type_, value, DIGITS if rule.computed else STEP_DIGITS, unit=type_.kind == "word")
            return own or (text if type_.kind == "word" else with_powers(text))

        shown = rows if len(rows) <= _WHOLE_UP_TO else rows[:_ROWS_OF_A_CUT_TABLE]
        head = [self._column_heading(name, column) for column in wanted]
        cells = [[cell(column, row.get(column)) for column in wanted] for row in shown]
        title = self.heading(rule.title, 3)
        origin = rule.source if rule.computed else self.files_of(name)
        title.aside = [self.span(origin)] if origin else []
        yield title
        if rule.description and not rule.asked:
            yield self.paragraph(self.titled(rule.description), "lead")
        yield from self.tables(*_folded(head, cells))
        if len(shown) < len(rows):
            yield self.paragraph(say("… and {n} more rows, all in the trace.", n=len(rows) - len(shown)), "small")
        if caveat := self.view.caveat(name):
            yield self.paragraph(self.titled(caveat), "doubt")

    def brief_data(self, name: str, columns: Sequence[str]) -> Iterator[Block]:
        """The first rows of a long working table tell a checker nothing."""
        if (size := len(self.rows_of(name))) > _WHOLE_UP_TO and name not in self.view.program.answer:
            text = say("{title}: {n} rows, too many for the sheet.", title=self.rules[name].title, n=size)
            yield self.paragraph(text, "small")
        else:
            yield from self.data(name, columns)

    def plots(self, names: Sequence[str]) -> Iterator[Block]:
        for name in names:
            if not self.pictures or name in self.figures:
                continue
            if data := plot_picture(self.calculation, name, self.lang, self.pictures):
                self.figures.append(name)
                caption = say("Figure {n}. ", n=len(self.figures)) + self.titled(self.view.program.plots[name].title)
                yield Figure(data, self.pictures, caption.of(self.lang))

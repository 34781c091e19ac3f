"""A document as a Word file, with Word's own headings, tables and equations."""

import io
from collections.abc import Iterator
from xml.sax.saxutils import escape

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Emu, Twips
from lxml import etree

from mechrules.render.document.notation import is_tall
from mechrules.render.document.omml import as_runs, lines_of, omml
from mechrules.render.document.parts import (
    Block,
    Cell,
    Document,
    Equation,
    Figure,
    Group,
    Heading,
    Inline,
    PageBreak,
    Paragraph,
    Span,
    TableBlock,
)
from mechrules.render.document.table_layout import kept_with_next, natural_widths
from mechrules.render.document.word_styles import INK, STYLES, Letterhead, blank_file

_TINT = {"good": "EAF6ED", "bad": "FDECEA", "doubt": "FFF7E6"}
_PARAGRAPHS = {"small": "Calculation Small", "lead": "Calculation Small", "note": "Calculation Note"}
_PARAGRAPHS |= dict.fromkeys(_TINT, "Calculation Box")
_RUNS = {
    "strong": "<w:b/>",
    "code": '<w:rFonts w:ascii="Consolas" w:hAnsi="Consolas"/><w:b w:val="0"/><w:sz w:val="15"/>',
    "quiet": f'<w:b w:val="0"/><w:color w:val="{INK["quiet"]}"/><w:sz w:val="16"/>',
    "doubt": f'<w:color w:val="{INK["doubt"]}"/>',
} | {name: f'<w:b/><w:color w:val="{INK[name]}"/>' for name in ("good", "bad")}
_KEEP, _ABOVE = "<w:keepNext/>", '<w:spacing w:before="100"/>'
_FLUSH_LEFT = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
# Lengths are in twips, and sizes of type in half points.
_A4_TEXT, _MATHS_SIZE, _MATHS_DIGIT, _DATA_LETTER, _PADDING = 9600, 19, 119, 84, 60


class _Writer:
    def __init__(self, document: Document, template: Letterhead | None) -> None:
        self.file = blank_file(document.lang, template)
        page = self.file.sections[-1]
        margins = (page.left_margin or 0) + (page.right_margin or 0)
        self.room = Emu(page.page_width - margins).twips if page.page_width else _A4_TEXT
        self.styles = {name: self.file.styles[name].style_id for name in STYLES}
        self.pictures, self.new_page, self.after_table = 0, False, False

    def _paragraph(self, content: str, style: str = "", keep: bool = False, layout: str = "") -> str:
        named = f'<w:pStyle w:val="{escape(self.styles[style], {chr(34): "&quot;"})}"/>' if style else ""
        before, self.new_page = "<w:pageBreakBefore/>" * self.new_page, False
        return f"<w:p><w:pPr>{named}{_KEEP * keep}{before}{layout}</w:pPr>{content}</w:p>"

    def _runs(self, spans: Inline, look: str = "", size: int = _MATHS_SIZE) -> str:
        def run(span: Span) -> str:
            if span.maths:
                own = _RUNS.get(span.style, look)
                return omml(span.maths, size) if is_tall(span.maths) else as_runs(span.maths, own)
            text = f'<w:t xml:space="preserve">{escape(span.text)}</w:t>'
            return f"<w:r><w:rPr>{_RUNS.get(span.style, look)}</w:rPr>{text}</w:r>"

        # Maths alone in a paragraph would be centred.
        return "".join(map(run, [*spans, Span(" ")] if len(spans) == 1 and spans[0].maths else spans))

    def _equation(self, equation: Equation, room: float, keep: bool) -> Iterator[str]:
        lines = lines_of(equation.parts, room / _MATHS_DIGIT)
        for number, line in enumerate(lines, 1):
            shown = f"<m:oMathPara>{_FLUSH_LEFT}{omml(line, _MATHS_SIZE)}</m:oMathPara>"
            yield self._paragraph(shown, "Calculation Text", keep or number < len(lines))

    def _cell(self, table: TableBlock, cell: Cell, width: float, keep: bool, last: bool, look: str) -> str:
        style = "Calculation Text" if table.widths else "Calculation Data"
        side = (
            "right"
            if table.working and last
            else "left"
            if table.widths or (cell.span > 1 and not cell.heading)
            else "center"
        )
        lines = []
        if cell.text or not (cell.equations or cell.note):
            runs = self._runs(cell.text, "<w:b/>" * (cell.heading or cell.used) + look)
            lines.append(self._paragraph(runs, style, keep, f'<w:jc w:val="{side}"/>'))
        lines += [line for each in cell.equations for line in self._equation(each, width - 2 * _PADDING, keep)]
        if cell.note:
            lines.append(
                self._paragraph(self._runs(cell.note, size=16), "Calculation Small", keep, f'<w:jc w:val="{side}"/>')
            )
        fill = "FFE9A3" if cell.used else "F1F4F8" if cell.heading else ""
        return (
            f'<w:tc><w:tcPr><w:tcW w:w="{round(width)}" w:type="dxa"/>'
            + f'<w:gridSpan w:val="{cell.span}"/>' * (cell.span > 1)
            + f'<w:shd w:val="clear" w:color="auto" w:fill="{fill}"/>' * bool(fill)
            + '<w:vAlign w:val="center"/>' * (table.working or not table.widths)
            + f"</w:tcPr>{''.join(lines)}</w:tc>"
        )

    def _table(self, table: TableBlock, with_next: bool) -> str:
        shares = table.widths or natural_widths(table, self.room / _DATA_LETTER)
        whole = self.room if table.widths else sum(shares) * _DATA_LETTER
        widths = [min(whole, self.room) * share / sum(shares) for share in shares]
        # A table whose words alone are too wide for the page is set smaller.
        look = f'<w:sz w:val="{max(10, int(16 * self.room / whole))}"/>' if whole > 1.01 * self.room else ""
        rows, kept = [], kept_with_next(table)
        for number, cells in enumerate([*table.head, *table.rows], -len(table.head)):
            keep = with_next or number < 0 or kept[number]
            column, written = 0, []
            for cell in cells:
                width, column = sum(widths[column : column + cell.span]), column + cell.span
                written.append(self._cell(table, cell, width, keep, column == len(widths), look))
            rows.append(
                f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * (number < 0)}</w:trPr>{''.join(written)}</w:tr>"
            )
        edges = ("insideH",) if table.working else ("top", "left", "bottom", "right", "insideH", "insideV")
        ink = "D5DBE2" if table.working else "B9C2CC"
        borders = "".join(f'<w:{edge} w:val="single" w:sz="4" w:space="0" w:color="{ink}"/>' for edge in edges)
        left = 0 if table.working else _PADDING
        spaces = {"top": 10, "left": left, "bottom": 10, "right": 2 * _PADDING - left}
        margins = "".join(f'<w:{edge} w:w="{space}" w:type="dxa"/>' for edge, space in spaces.items())
        grid = "".join(f'<w:gridCol w:w="{round(width)}"/>' for width in widths)
        return (
            f'<w:tbl><w:tblPr><w:tblW w:w="{round(sum(widths))}" w:type="dxa"/><w:tblBorders>{borders}</w:tblBorders>'
            f'<w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>'
            f"<w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"
        )

    def _figure(self, figure: Figure, keep: bool) -> str:
        width = Twips(round(0.96 * min(self.room, 1.1 * _A4_TEXT)))
        picture = self.file.part.new_pic_inline(io.BytesIO(figure.data), width, None)
        self.pictures += 1
        picture.docPr.set("id", str(10_000 + self.pictures))
        picture.docPr.set("descr", figure.caption)
        drawing, centred = etree.tostring(picture, encoding="unicode"), '<w:jc w:val="center"/>'
        shown = self._paragraph(
            f"<w:r><w:drawing>{drawing}</w:drawing></w:r>", "Calculation Text", True, _ABOVE + centred
        )
        return shown + self._paragraph(self._runs([Span(figure.caption)]), "Caption", keep, centred)

    def _text(self, block: Paragraph, keep: bool) -> str:
        box, ink = '<w:spacing w:after="50"/>' * (block.style in ("small", "lead")), ""
        if block.style in _TINT:
            edge = f'<w:left w:val="single" w:sz="18" w:space="4" w:color="{INK[block.style]}"/>'
            shade = f'<w:shd w:val="clear" w:color="auto" w:fill="{_TINT[block.style]}"/>'
            box, ink = f'<w:pBdr>{edge}</w:pBdr>{shade}<w:ind w:left="120"/>', f'<w:color w:val="{INK[block.style]}"/>'
        return self._paragraph(self._runs(block.text, ink), _PARAGRAPHS.get(block.style, ""), keep, box)

    def blocks(self, blocks: list[Block], together: bool = False, close: bool = False) -> Iterator[str]:
        """The paragraphs of a group stay `together`, and if it is `close`, its tables and figures too."""
        for block in blocks:
            match block:
                case Heading():
                    aside = [Span(f"   {span.text}", "quiet") for span in block.aside]
                    style = "Title" if block.level == 1 else f"Heading {block.level - 1}"
                    yield self._paragraph(self._runs(block.text + aside), style)
                case Paragraph():
                    yield self._text(block, block.style in ("lead", "good") or (together and block is not blocks[-1]))
                case Equation():
                    yield from self._equation(block, self.room, keep=True)
                case TableBlock():
                    if self.after_table:
                        # Word joins two tables that touch.
                        yield self._paragraph("", layout='<w:spacing w:after="0" w:line="100" w:lineRule="exact"/>')
                    yield self._table(block, close)
                case Figure():
                    yield self._figure(block, close)
                case Group():
                    yield from self.blocks(block.blocks, together=True, close=block.close)
                case PageBreak():
                    self.new_page = True
            if not isinstance(block, Group):
                self.after_table = isinstance(block, TableBlock)

    def footer(self, text: str) -> str:
        page, pages = (
            f'<w:fldSimple w:instr="{field}"><w:r><w:t>1</w:t></w:r></w:fldSimple>' for field in ("PAGE", "NUMPAGES")
        )
        runs = f"{self._runs([Span(text)])}<w:r><w:tab/></w:r>{page}{self._runs([Span(' / ')])}{pages}"
        tab = f'<w:tabs><w:tab w:val="right" w:pos="{self.room}"/></w:tabs>'
        return self._paragraph(runs, "Calculation Small", layout=tab)


def _elements(markup: str) -> list[etree._Element]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{markup}</w:body>"))


def to_word(document: Document, template: Letterhead | None = None) -> bytes:
    """A template keeps its own footer, and the document's then closes the text."""
    writer = _Writer(document, template)
    # A Word file cannot end in a table.
    ends_in_table = any(isinstance(block, TableBlock) for block in document.blocks[-1:])
    closing = [Paragraph([Span(document.footer * bool(template))], "small")] if template or ends_in_table else []
    end = writer.file.element.body.get_or_add_sectPr()
    for markup in writer.blocks([*document.blocks, *closing]):
        for element in _elements(markup):
            end.addprevious(element)
    if not template:
        empty = writer.file.sections[0].footer.paragraphs[0]._element
        empty.getparent().replace(empty, _elements(writer.footer(document.footer))[0])
    writer.file.core_properties.title = document.title[:255]
    writer.file.save(buffer := io.BytesIO())
    return buffer.getvalue()

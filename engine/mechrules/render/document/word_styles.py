"""The empty Word document that a report is written into: a company's template, or a plain A4 one."""

import io
import zipfile
from typing import NamedTuple

import docx
from docx.document import Document as WordFile
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.exceptions import OpcError
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm, Pt, RGBColor
from docx.styles.style import ParagraphStyle
from lxml import etree

from mechrules.base.problems import Place, error
from mechrules.base.text import say
from mechrules.render.document.zips import members

MOST_TEMPLATE_BYTES = 50_000_000
INK = {"good": "17692F", "bad": "B3261E", "doubt": "8A5300", "quiet": "4A5565", "head": "1F4E79"}
_KINDS = b"application/vnd.openxmlformats-officedocument.wordprocessingml.%s.main+xml"
_OF_THE_BODY = (RELATIONSHIP_TYPE.IMAGE, RELATIONSHIP_TYPE.HYPERLINK, RELATIONSHIP_TYPE.OLE_OBJECT)
_FONT = "Times New Roman"


class Letterhead(NamedTuple):
    name: str
    data: bytes


class _Look(NamedTuple):
    """Sizes and spaces are in points."""

    size: float
    before: float = 0
    after: float = 0
    ink: str = ""
    heading: int = 0


# A template that has a style of one of these names keeps its own.
STYLES = {
    "Title": _Look(15, 0, 2, heading=1),
    "Heading 1": _Look(11.5, 6, 2, "head", 1),
    "Heading 2": _Look(10, 5, 2, heading=2),
    "Heading 3": _Look(10, 6, 2, heading=3),
    "Caption": _Look(8.5, 0, 4, "quiet"),
    "Calculation Text": _Look(9),
    "Calculation Data": _Look(8),
    "Calculation Small": _Look(8, ink="quiet"),
    "Calculation Note": _Look(8, 2),
    "Calculation Box": _Look(9, 3, 2),
}


def _shape(style: ParagraphStyle, look: _Look) -> None:
    style.font.size, style.font.bold = Pt(look.size), bool(look.heading)
    if look.ink:
        style.font.color.rgb = RGBColor.from_string(INK[look.ink])
    layout = style.paragraph_format
    layout.space_before, layout.space_after = Pt(look.before), Pt(look.after)
    layout.line_spacing, layout.first_line_indent, layout.alignment = 1, Pt(0), WD_ALIGN_PARAGRAPH.LEFT
    if look.heading:
        layout.keep_with_next = True
        level = f'<w:outlineLvl {nsdecls("w")} w:val="{look.heading - 1}"/>'
        style.element.get_or_add_pPr().append(parse_xml(level))


def _plain(lang: str) -> WordFile:
    file = docx.Document()
    page = file.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = Mm(20), Mm(12), Mm(12), Mm(15)
    page.header_distance = page.footer_distance = Mm(8)
    for name in STYLES:
        if name in file.styles:
            file.styles[name].delete()
    normal = file.styles["Normal"]
    normal.font.name, normal.font.size = _FONT, Pt(10)
    normal.paragraph_format.space_after, normal.paragraph_format.line_spacing = Pt(3), 1
    normal.element.get_or_add_rPr().append(
        parse_xml(f'<w:lang {nsdecls("w")} w:val="{"ru-RU" if lang == "ru" else "en-GB"}"/>')
    )
    # Word would open a file of an older mode with some of its equation tools off.
    for setting in file.settings.element.xpath("//w:compatSetting[@w:name='compatibilityMode']"):
        setting.set(f"{{{setting.nsmap['w']}}}val", "15")
    file.core_properties.author = file.core_properties.comments = ""
    return file


def _company(template: Letterhead) -> WordFile:
    """A .dotx differs from a .docx only in the type that it declares."""
    try:
        files = members(template.data, template.name, MOST_TEMPLATE_BYTES)
        types = files["[Content_Types].xml"]
        files["[Content_Types].xml"] = types.replace(_KINDS % b"template", _KINDS % b"document")
        with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
            for name, data in files.items():
                archive.writestr(name, data)
        file = docx.Document(buffer)
        file.element.body.get_or_add_sectPr()
    except (zipfile.BadZipFile, KeyError, ValueError, AttributeError, OpcError, etree.XMLSyntaxError):
        hint = say("Save it from Word as .docx or .dotx, without macros.")
        raise error("bad-template", "this is not a Word template", place=Place(template.name), hint=hint) from None
    return file


def blank_file(lang: str, template: Letterhead | None) -> WordFile:
    """Of a template, the styles, page, header and footer stay. Its body does not."""
    file = _company(template) if template else _plain(lang)
    # The first section of a template may be a title page, and hold the header that the later ones inherit.
    last = file.element.body.get_or_add_sectPr()
    for earlier in reversed(file.element.body.xpath(".//w:pPr/w:sectPr")):
        for reference in earlier.xpath("w:headerReference | w:footerReference"):
            kind = reference.xpath("string(@w:type)")
            if not any(own.tag == reference.tag and own.xpath("string(@w:type)") == kind for own in last):
                last.insert(0, reference)
    file.element.body.clear_content()
    for key, link in list(file.part.rels.items()):
        if link.reltype in _OF_THE_BODY:
            del file.part.rels[key]
    for name, look in STYLES.items():
        if name not in file.styles:
            style = file.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=not name.startswith("Calculation"))
            style.base_style = file.styles.default(WD_STYLE_TYPE.PARAGRAPH)
            _shape(style, look)
    return file

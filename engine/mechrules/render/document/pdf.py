"""A document as PDF. It reaches a fixed Typst program as JSON data, so no text of it is ever Typst source."""

import io
import json
from collections.abc import Mapping

import pypdf

from mechrules.base.problems import error
from mechrules.base.text import say
from mechrules.render.document.html import TEMPLATES
from mechrules.render.document.notation import sides_of
from mechrules.render.document.parts import Document, Equation, TableBlock
from mechrules.render.document.table_layout import kept_with_next, natural_widths

# The width of the text, in letters of a table of data.
_ROOM = 114
_SHORT_DOCUMENT, _CLOSER_SETTINGS = 10, (1, 2)
# In points from the foot of a page.
_FOOTER, _MIDDLE = 45, 400
_NO_SUSPECTS = b"/Suspects false"


def _data(part: object) -> object:
    if isinstance(part, bytes):
        return part.decode()
    if isinstance(part, Equation):
        return {"is": "Equation", "sides": sides_of(part.parts)}
    data = {"is": type(part).__name__} | vars(part)
    if isinstance(part, TableBlock):
        data |= {"natural": [] if part.widths else natural_widths(part, _ROOM), "kept": kept_with_next(part)}
    return data


def _pages(pdf: bytes) -> list[pypdf.PageObject]:
    return list(pypdf.PdfReader(io.BytesIO(pdf)).pages)


def _is_half_empty(page: pypdf.PageObject) -> bool:
    heights: list[float] = []

    def note(text: str, outer: list[float], inner: list[float], *_: object) -> None:
        if text.strip():
            heights.append(pypdf.mult(inner, outer)[5])

    page.extract_text(visitor_text=note)
    return not any(_FOOTER < height < _MIDDLE for height in heights)


def require_typst() -> None:
    try:
        import typst  # noqa: F401
    except ImportError:
        hint = say('Install mechrules with its pdf extra: pip install ".[pdf]".')
        raise error("no-pdf", "PDF reports need the typst package", hint=hint) from None


def to_pdf(document: Document, files: Mapping[str, bytes] | None = None) -> bytes:
    """`files` are JSON, and become its attachments."""
    require_typst()
    import typst

    def compiled(tight: int) -> bytes:
        content = {"document": document, "files": files or {}, "room": _ROOM, "tight": tight}
        inputs = {"content": json.dumps(content, default=_data, ensure_ascii=False)}
        pdf = typst.compile((TEMPLATES / "page.typ").read_bytes(), sys_inputs=inputs, ignore_system_fonts=True)
        assert isinstance(pdf, bytes)
        # The entry only repeats the default, and Poppler 22 complains of it. Spaces keep every offset.
        before, found, after = pdf.rpartition(b"/Marked true" + _NO_SUSPECTS)
        return before + found.replace(_NO_SUSPECTS, b" " * len(_NO_SUSPECTS)) + after

    pages = _pages(pdf := compiled(tight=0))
    # What spills onto a last page is won back by setting a short document closer.
    if 1 < len(pages) <= _SHORT_DOCUMENT and _is_half_empty(pages[-1]):
        for tight in _CLOSER_SETTINGS:
            if len(_pages(closer := compiled(tight))) < len(pages):
                return closer
    return pdf

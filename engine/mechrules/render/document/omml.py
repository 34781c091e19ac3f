"""Maths as Office Math Markup, which Word shows and edits as its own equations."""

import re
import textwrap
from collections.abc import Iterable
from dataclasses import replace
from xml.sax.saxutils import escape, quoteattr

from mechrules.render.document.notation import (
    Fenced,
    Fraction,
    Link,
    Maths,
    Radical,
    Row,
    Script,
    Token,
    is_tall,
    parts_of,
    row,
    sides_of,
    sign,
    width_of,
    words,
)

_UNSEEN_FENCES = '<m:dPr><m:begChr m:val=""/><m:endChr m:val=""/></m:dPr>'


def _run(token: Token, size: int) -> str:
    # LibreOffice reads all but normal text as its own formula language, where a comma or a name means something.
    text = token.text.replace("·", "⋅") if token.kind == "sign" else token.text
    plain = (
        token.kind == "letter" or (token.kind == "sign" and text not in ",;:") or (text.isascii() and text.isdigit())
    )
    look = "" if plain else "<m:rPr><m:nor/></m:rPr>"
    font = f'<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/><w:sz w:val="{size}"/></w:rPr>'
    return f'<m:r>{look}{font}<m:t xml:space="preserve">{escape(text + " " * (text in (",", ";", ":")))}</m:t></m:r>'


def _joined(parts: Iterable[Maths]) -> list[Maths]:
    """A number and its unit make one run, since LibreOffice adds a space between two."""
    found: list[Maths] = []
    for part in parts:
        last = found[-1] if found else None
        if isinstance(last, Token) and last.kind == "number" and isinstance(part, Token) and part.text[:1] in " °":
            found[-1] = words(last.text + part.text)
        else:
            found.append(part)
    return found


def _centred(side: str) -> str:
    """LibreOffice sets a side of a fraction flush left if it starts with normal text."""
    is_text = "<m:nor/>" in side.partition("<m:t ")[0]
    return f"<m:d>{_UNSEEN_FENCES}<m:e>{side}</m:e></m:d>" if is_text else side


def _markup(node: Maths, size: int) -> str:
    def inside(tag: str, part: Maths) -> str:
        return f"<m:{tag}>{_markup(part, size)}</m:{tag}>"

    match node:
        case Token():
            return _run(node, size)
        case Row():
            return "".join(_markup(part, size) for part in _joined(node.parts))
        case Fraction():
            top, bottom = (_centred(_markup(side, size)) for side in (node.top, node.bottom))
            return f"<m:f><m:num>{top}</m:num><m:den>{bottom}</m:den></m:f>"
        case Script():
            tag, place = ("sSup", "sup") if node.raised else ("sSub", "sub")
            return f"<m:{tag}>{inside('e', node.base)}{inside(place, node.script)}</m:{tag}>"
        case Radical():
            hidden = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            degree = inside("deg", Token("number", node.degree)) if node.degree else hidden
            return f"<m:rad>{degree}{inside('e', node.body)}</m:rad>"
        case Fenced() if node.left == "(" and not is_tall(node.body):
            # LibreOffice squeezes brackets that may grow until they look like bars.
            return _markup(row(words("("), node.body, words(")")), size)
        case Fenced():
            fences = f"<m:begChr m:val={quoteattr(node.left)}/><m:endChr m:val={quoteattr(node.right)}/>"
            return f"<m:d><m:dPr>{fences}</m:dPr>{inside('e', node.body)}</m:d>"
        case Link():
            return _markup(node.body, size)


def omml(node: Maths, size: int) -> str:
    """One equation; `size` is in half points."""
    first = parts_of(node)[0]
    # A line that goes on from the last starts with a sign, to which LibreOffice wants a left side.
    lead = _run(words("\u00a0"), size) if isinstance(first, Token) and first.kind == "sign" else ""
    return f"<m:oMath>{lead}{_markup(node, size)}</m:oMath>"


def _unfolded(node: Maths, width: float) -> list[Maths]:
    """The parts of a node. One too wide for a line is written out between plain brackets, so that it can be broken."""

    def bracketed(body: Maths, left: str = "(", right: str = ")") -> list[Maths]:
        return [words(left), *_unfolded(body, width), words(right)]

    if isinstance(node, Row):
        return [item for part in node.parts for item in _unfolded(part, width)]
    if width_of(node) + 2 <= width:
        return [node]
    match node:
        case Token():
            return [
                replace(node, text=piece)
                for piece in textwrap.wrap(node.text, int(0.7 * width) or 1, drop_whitespace=False)
            ]
        case Fenced():
            return bracketed(node.body, node.left, node.right)
        case Fraction():
            return [*bracketed(node.top), sign("/"), *bracketed(node.bottom)]
        case Radical():
            *parts, last = bracketed(node.body)
            return [*parts, Script(last, words(f"1/{node.degree or 2}"), True)]
        case Script():
            *parts, last = _unfolded(node.base, max(8, width - width_of(node.script)))
            return [*parts, replace(node, base=last)]
        case Link():
            return _unfolded(node.body, width)


def _pieces(parts: Iterable[Maths], width: float) -> list[Maths]:
    pieces: list[Maths] = []
    for part in parts:
        if width_of(part) <= width:
            pieces.append(part)
            continue
        for number, item in enumerate(_unfolded(part, width)):
            is_sign = isinstance(item, Token) and item.kind == "sign"
            if number and not is_sign and width_of(pieces[-1]) + width_of(item) <= width:
                pieces[-1] = row(pieces[-1], item)
            else:
                pieces.append(item)
    return pieces


def lines_of(parts: Iterable[Maths], width: float) -> list[Maths]:
    """The parts of an equation in lines of about this many digits, because LibreOffice does not wrap one.

    A side that must be broken starts a line, unless only a symbol stands before it: its start would read as a result.
    """
    lines: list[Maths] = []
    for side in sides_of(parts):
        whole = width_of(row(*side))
        for number, piece in enumerate(_pieces(side, width)):
            used = width_of(lines[-1]) if lines else width
            if used + (width_of(piece) if number or used < width / 4 else whole) <= width:
                lines[-1] = row(lines[-1], piece)
            else:
                lines.append(piece)
    return lines


def as_runs(node: Maths, look: str, level: str = "") -> str:
    """A symbol or a short relation as ordinary text, which takes the size of the words around it."""
    match node:
        case Token():
            spaced = node.kind == "sign" and not level and node.text != "·"
            text = f"{'' if node.text in ',;' else ' '}{node.text} " if spaced else node.text
            text = re.sub(r"^ (?=\S)|(?<==) $", "\u00a0", text)
            style = "<w:i/>" if node.kind == "letter" else ""
            shift = f'<w:vertAlign w:val="{level}"/>' if level else ""
            # The order of a run's properties is fixed: bold, italic, colour, size, level.
            properties = re.sub("(?=<w:color|<w:sz)|$", style, look, count=1) + shift
            return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{escape(text)}</w:t></w:r>'
        case Row():
            return "".join(as_runs(part, look, level) for part in node.parts)
        case Script():
            return as_runs(node.base, look, level) + as_runs(
                node.script, look, "superscript" if node.raised else "subscript"
            )
        case Fenced():
            return as_runs(row(words(node.left), node.body, words(node.right)), look, level)
        case Link():
            return as_runs(node.body, look, level)
        case Fraction() | Radical():
            return omml(node, 16)

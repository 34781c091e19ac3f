"""Typeset maths in no particular format: a closed union of nodes."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

# Control characters, halves of surrogate pairs, and the marks that reorder or hide text.
_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0e-\x1f\x7f-\x9f\u061c\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufeff\ufff9-\ufffb\ufffe\uffff]"
)
_BREAKS = re.compile("[\t-\r\u2028\u2029]+")


def printable(text: str) -> str:
    """All text enters a document through this."""
    return _UNPRINTABLE.sub("", _BREAKS.sub(" ", text))


@dataclass(frozen=True)
class Token:
    """A `letter` is set in italics. A `name` and `text` are upright."""

    kind: Literal["letter", "name", "number", "sign", "text"]
    text: str

    def __post_init__(self) -> None:
        object.__setattr__(self, "text", printable(self.text))


@dataclass(frozen=True)
class Row:
    parts: tuple[Maths, ...]


@dataclass(frozen=True)
class Fraction:
    top: Maths
    bottom: Maths


@dataclass(frozen=True)
class Script:
    base: Maths
    script: Maths
    raised: bool


@dataclass(frozen=True)
class Radical:
    body: Maths
    degree: str = ""


@dataclass(frozen=True)
class Fenced:
    body: Maths
    left: str = "("
    right: str = ")"


@dataclass(frozen=True)
class Link:
    body: Maths
    target: str


Maths = Token | Row | Fraction | Script | Radical | Fenced | Link


def words(text: str) -> Token:
    return Token("text", text)


def sign(text: str) -> Token:
    return Token("sign", text)


def parts_of(node: Maths) -> tuple[Maths, ...]:
    return node.parts if isinstance(node, Row) else (node,)


def row(*parts: Maths) -> Maths:
    flat = tuple(item for part in parts for item in parts_of(part))
    return flat[0] if len(flat) == 1 else Row(flat)


def sides_of(parts: Iterable[Maths]) -> list[list[Maths]]:
    """The parts of an equation, in groups that each start with an equals sign, but for the first."""
    sides: list[list[Maths]] = []
    for part in parts:
        if not sides or parts_of(part)[0] == sign("="):
            sides.append([])
        sides[-1].append(part)
    return sides


def is_tall(node: Maths) -> bool:
    match node:
        case Token():
            return False
        case Fraction() | Radical():
            return True
        case Row():
            return any(map(is_tall, node.parts))
        case Script():
            return is_tall(node.base)
        case Fenced() | Link():
            return is_tall(node.body)


def width_of(node: Maths) -> float:
    """About how wide it is, in digits: enough to break lines for a writer that cannot measure.

    The figures are fitted to LibreOffice's widths of the examples' equations, which they give to within 8 %.
    """
    match node:
        case Token(kind="sign"):
            return {",": 2.0, ";": 2.0, "·": 1.2}.get(node.text, 1.7)
        case Token():
            narrow = sum(letter in " .,:;·/()" for letter in node.text)
            return len(node.text) - 0.2 * narrow + 0.3 * sum(map(str.isupper, node.text)) + 0.25
        case Row():
            return sum(map(width_of, node.parts))
        case Fraction():
            return max(width_of(node.top), width_of(node.bottom)) + 0.4
        case Script():
            return width_of(node.base) + 0.62 * width_of(node.script)
        case Radical() | Fenced():
            return width_of(node.body) + 1.75
        case Link():
            return width_of(node.body)

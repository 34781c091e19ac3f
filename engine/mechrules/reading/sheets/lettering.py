"""Lettering that changes what a cell says, kept in its text: a raised 1 is ¹, and what is struck out stays so."""

import re
from typing import NamedTuple

from mechrules.reading.numerals import STROKE
from mechrules.reading.sheets.sheet import Cell, text_of

_RAISED = str.maketrans("0123456789-−–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻")


class Lettering(NamedTuple):
    raised: bool = False
    struck: bool = False

    def of(self, text: str) -> str:
        text = text.translate(_RAISED) if self.raised else text
        return re.sub(rf"([^\s{STROKE}]){STROKE}?", rf"\1{STROKE}", text) if self.struck else text


def struck_out(cell: Cell) -> Cell:
    return Lettering(struck=True).of(text_of(cell)) or None


def is_struck(text: str) -> bool:
    """Whether all of a text is struck out."""
    return text.endswith(STROKE) and 2 * text.count(STROKE) == len(text.replace(" ", ""))

"""Matching names across letter case, spacing and Cyrillic or Latin look-alikes."""

import re
import unicodedata
from collections.abc import Iterable

from mechrules.base.text import EMPTY, Text, say

LOOK_ALIKES = str.maketrans("АВЕЁКМНОРСТУХІаеорсухі", "ABEEKMHOPCTYXIaeopcyxi")
_GAPS = re.compile(r"[\s_\-\u2010-\u2015\u2212\u200b\ufeff]+")


def fold(name: str) -> str:
    """The form in which two spellings of one name are equal."""
    return _GAPS.sub("", unicodedata.normalize("NFKC", name).upper().translate(LOOK_ALIKES))


def nearest(name: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    import difflib

    folded = {fold(item): item for item in known}
    close = difflib.get_close_matches(fold(name), folded, n=1, cutoff=cutoff)
    return folded[close[0]] if close else None


def suggestion(name: str, known: Iterable[str], cutoff: float = 0.6) -> Text:
    close = nearest(name, known, cutoff)
    return say("Did you mean {close}?", close=close) if close else EMPTY


def cyrillic_slip(name: str) -> Text:
    """Say which letter of a Latin name is Cyrillic, if that is what is wrong with it."""
    letters = re.findall("[\u0400-\u04ff]", name)
    if not letters or not (re.search("[A-Za-z]", name) or name.translate(LOOK_ALIKES).isascii()):
        return EMPTY
    return say(
        "the name {name} holds the Cyrillic letter {letter} (character {at}); type it in Latin letters",
        name=name,
        letter=letters[0],
        at=name.index(letters[0]) + 1,
    )

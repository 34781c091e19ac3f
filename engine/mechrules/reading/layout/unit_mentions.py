"""The units that a free text speaks of, as in "Drive list (torques in kNm)". "A belt of 800 mm" speaks of none."""

import functools
import re
from collections.abc import Iterator

from mechrules.base.typed_units import is_unit
from mechrules.reading.layout.wording import bare_unit, name_and_unit

_LONGEST_TEXT = 1000
_LONGEST_RUN = 3
# A word, with any brackets that are a part of a unit: рад/(Н·м).
_WORD = re.compile(r"(?:[/*·]\([^\s()]+\)|[^\s()\[\]{}<>«»“”„\"';:,!?=_|—–])+")
# No ordinary word has a sign in it, or a capital after its first letter, or does without vowels.
_SIGN = re.compile(r"\w[*·⋅∙•×/^]\(?\w|\w[²³⁻]|°\w|[a-zа-я][.-][a-zа-я]", re.I)
_ABBREVIATION = re.compile(r".+[A-ZА-Я].*|[^aeiouyаеёиоуыэюя]{2,}")
# Somebody's initials, or "once a year".
_NO_UNITS = re.compile(r"[A-ZА-Я]\.[A-ZА-Я]\.?|(?:раз )?(?:в|in) .*")
# The tag of a machine, such as C-1 or S1, is no unit.
_NUMBERED = re.compile(r"[A-ZА-Я]{1,2}-?\d+")
_TAG = re.compile(rf"(?:[A-ZА-Я][.-]?){{1,2}}|{_NUMBERED.pattern}")
_IMPERIAL = re.compile(r"\b(?:imperial|US(?: customary)?|English) units", re.I)
_IMPERIAL_UNITS = ("lbf*ft", "lbf", "°F", "inch", "psi", "hp", "lb")
_QUANTITY = re.compile(r"(?:(?<![\w.,-])[-+−]?|(?<=-)(?=\d+ ?%))\d+(?:[.,]\d+)? ?([^\s\d,;()][^\s,;()]*)")


def _unmistakable(unit: str) -> bool:
    words = unit.split()
    return not _TAG.fullmatch(unit) and bool(
        _SIGN.search(unit) or _ABBREVIATION.fullmatch(words[0]) or (len(words) > 1 and words[0][0].isdigit())
    )


def _among_words(text: str) -> Iterator[str]:
    words, at = _WORD.findall(text), 0
    while at < len(words):
        before = words[at - 1].lower() if at else ""
        runs = (" ".join(words[at : at + length]).strip("*.-") for length in range(_LONGEST_RUN, 0, -1))
        # A number is of a quantity if only a space parts it from the unit.
        counted = before[-1:].isdigit() and f"{words[at - 1]} {words[at]}" in text
        for unit in filter(is_unit, runs) if words[at].lower() not in ("в", "in") else ():
            said = before in ("в", "in") and len(unit) > 1 and bare_unit(f"в {unit}") == unit
            if not counted and (said or _unmistakable(unit)):
                yield unit
            at += counted * unit.count(" ")
            if counted:
                break
        at += 1


def _in_clauses(text: str) -> Iterator[str]:
    for clause in re.split(r"[;,:\[\]]|(?<![/*·])\(|\)(?!\S)|\.\s+(?=[А-ЯA-Z][а-яa-z])|\s[-–—]\s", text):
        pieces = [clause.strip(), *re.findall(r"\b(?:в|in) \S+", clause)]
        for piece in (*pieces, name_and_unit(clause.strip())[1] * (not re.search(r"\d", clause))):
            unit = bare_unit(piece.strip(" .)"))
            if (
                is_unit(unit)
                and (len(unit) > 1 or piece != text)
                and not (_NO_UNITS.fullmatch(unit) or _NUMBERED.fullmatch(unit))
            ):
                yield unit


@functools.lru_cache(maxsize=4096)
def units_in(text: str, plainly: bool) -> tuple[str, ...]:
    """If `plainly`, a word that has other meanings, such as "day" or "K", counts only after "in"."""
    text = " ".join(text[:_LONGEST_TEXT].split())
    system = _IMPERIAL_UNITS if _IMPERIAL.search(text) else ()
    return tuple(dict.fromkeys([*_among_words(text), *(() if plainly else _in_clauses(text)), *system]))


def units_said(text: str) -> list[str]:
    """Those that follow an "in"."""
    return [unit for unit in units_in(text, True) if re.search(rf"(?i)\b(?:в|in)\s+{re.escape(unit)}", text)]


def quantities_in(text: str) -> list[str]:
    """The unit of each number that has one."""
    units = dict.fromkeys(found[1].rstrip(".:") for found in _QUANTITY.finditer(text))
    return [unit for unit in units if is_unit(unit)]


def may_name_a_unit(lines: str) -> bool:
    """A quick look at many texts at once."""
    words = set(re.findall(r"[^\W\d_]+", " ".join(set(lines.split()))))
    return any(is_unit(word) for word in words)

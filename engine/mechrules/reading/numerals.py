"""Numerals as people type them: decimal comma or point, spaces between thousands, a unit after."""

import math
import re
from collections.abc import Iterable

from mechrules.base.problems import MechrulesError, error
from mechrules.base.text import say

_GAP = "[ \u00a0\u2009\u202f'’]"
_TYPED = re.compile(
    rf"([-+]?)\s*((?:[0-9]{{1,3}}(?:{_GAP}[0-9]{{3}})+(?![0-9])|(?=[.,]?[0-9]))[0-9.,]*)([eE][-+]?[0-9]+)?\s*(.*)", re.S
)
_GROUPED = {mark: re.compile(rf"[1-9][0-9]{{0,2}}(?:\{mark}[0-9]{{3}})+") for mark in ",."}
_OTHER = {",": ".", ".": ","}
# On a line of its own: a numeral such as 1,500, and one whose mark can only be decimal.
UNCLEAR = r"(?m)^-?[1-9][0-9]{0,2}[.,][0-9]{3}$"
CLEAR = {mark: rf"(?m)^-?(?![1-9][0-9]{{0,2}}\{mark}[0-9]{{3}}$)[0-9]+\{mark}[0-9]+$" for mark in ",."}
# Follows each character that is struck out.
STROKE = "\u0336"
CLOCK = re.compile(r"([0-9]{1,6}):([0-5][0-9])(?::([0-5][0-9](?:[.,][0-9]+)?))?")
_TIMES_TEN = r"([-+]?[0-9]+(?:[.,][0-9]+)?)(?:\s*[×xх*·⋅]\s*|\s+)10(?:\^(-?[0-9]{1,2})|(⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,2}))"
_RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_SIGNS = str.maketrans({"−": "-", "–": "-", "‐": "-", "‑": "-", "\u200b": "", "\ufeff": ""}) | {
    0xFF10 + n: str(n) for n in range(10)
}


def _either_way(digits: str) -> str:
    """The mark of a numeral such as 1,500 that could be decimal or could part thousands."""
    return next((mark for mark in ",." if digits.count(mark) == 1 and _GROUPED[mark].fullmatch(digits)), "")


def _decimal_mark(digits: str) -> str:
    """The decimal mark that a numeral has or, like 1,500,000, implies."""
    last = digits[max(digits.rfind(","), digits.rfind("."), 0)]
    if last not in _OTHER:
        return ""
    return last if digits.count(last) == 1 else _OTHER[last]


def _plain(digits: str, mark: str) -> str | None:
    whole, _, fraction = digits.partition(mark or ".")
    if (thousands := _OTHER[mark or "."]) in whole:
        if not _GROUPED[thousands].fullmatch(whole):
            return None
        whole = whole.replace(thousands, "")
    plain = f"{re.sub(_GAP, '', whole)}.{fraction}"
    return plain if re.fullmatch(r"[0-9]*\.[0-9]*", plain) else None


def _marks(texts: Iterable[object]) -> set[str]:
    marks = set()
    for text in texts:
        if (
            isinstance(text, str)
            and ("," in text or "." in text)
            and (found := _TYPED.fullmatch(text.strip().translate(_SIGNS)))
        ):
            mark = _decimal_mark(found[2])
            if mark and not _either_way(found[2]) and _plain(found[2], mark):
                marks.add(mark)
    return marks


def decimal_mark_of(texts: Iterable[object]) -> str:
    """The decimal mark that the unambiguous numerals among `texts` agree on, or "" if they do not."""
    marks = _marks(texts)
    return marks.pop() if len(marks) == 1 else ""


def decimal_marks_in(lines: str) -> set[str]:
    """The marks of the unambiguous numerals in a long column, one to a line."""
    present = [mark for mark in ",." if mark in lines]
    if len(present) == 1 and re.search(CLEAR[present[0]], lines):
        return set(present)
    return _marks(set(lines.split("\n"))) if present else set()


def unambiguous(number: float, digits: str = "") -> str:
    """A number as text. A fourth decimal keeps 12.345 from reading as thousands in a file of decimal commas."""
    return re.sub(r"(?<=\.\d{3})$", "0", format(number, digits))


def needs_a_mark(text: str) -> bool:
    """Whether reading this text can depend on the decimal mark of its source."""
    return bool(re.search(r"[0-9][.,][0-9]{3}(?![0-9])", text))


def _ambiguous(digits: str, mark: str) -> MechrulesError:
    whole, fraction = digits.split(mark)
    as_fraction = f"{whole}{mark}{fraction.rstrip('0') or '0'}" if fraction.endswith("0") else digits + "0"
    return error(
        "ambiguous-number",
        "{typed} could be {small} or {large}",
        hint=say("Write {a} or {b}, or state the decimal mark with --decimal.", a=as_fraction, b=whole + fraction),
        typed=digits,
        small=float(f"{whole}.{fraction}"),
        large=whole + fraction,
    )


def split_number(text: str, decimal: str = "") -> tuple[float, str]:
    """The number and the unit after it. `decimal` is the mark that the rest of the file uses, if that is known."""
    text = text.strip().translate(_SIGNS)
    if ("^" in text or not text.isascii()) and "10" in text and (power := re.match(_TIMES_TEN, text)):
        text = f"{power[1]}e{(power[2] or power[3]).translate(_RAISED)}{text[power.end() :]}"
    found = _TYPED.fullmatch(text)
    plain = None
    if found and not re.match(r"[0-9.,:+\-]", re.sub(r"^1\s*/", "/", found[4])):
        mark, unclear = _decimal_mark(found[2]), "" if found[3] else _either_way(found[2])
        if (unclear, decimal) in ((",", ""), (".", ",")):
            raise _ambiguous(found[2], unclear)
        plain = _plain(found[2], decimal or mark if unclear else mark)
    if not found or plain is None or not math.isfinite(value := float(f"{found[1]}{plain}{found[3] or ''}")):
        raise error("not-a-number", "{text} is not a number", text='"' + text[:60] + '"')
    return value, found[4].strip()

"""What a number format makes of a number: a per cent, a time, a date, or a value with its unit."""

import datetime
import functools
import math
import operator
import re
from collections.abc import Callable
from typing import NamedTuple

from mechrules.reading.numerals import unambiguous
from mechrules.reading.sheets.sheet import Shown

# The formats that a workbook names by their number alone, of those that matter here.
BUILT_IN = {
    9: "0%", 10: "0.00%", 14: "yyyy-mm-dd", 15: "d-mmm-yy", 16: "d-mmm", 17: "mmm-yy", 18: "h:mm AM/PM",
    19: "h:mm:ss AM/PM", 20: "h:mm", 21: "h:mm:ss", 22: "yyyy-mm-dd h:mm", 45: "mm:ss", 46: "[h]:mm:ss", 47: "mm:ss.0",
}  # fmt: skip
_TOKEN = re.compile(r'"[^"]*"?|\\.|[_*].|\[[^\]]*\]|General|Standard|[Ee][-+]|AM/PM|.', re.I | re.S)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)(-?\d+(?:\.\d+)?)\]")
_TESTS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne,
}  # fmt: skip
_EPOCH = datetime.datetime(1899, 12, 30)
DAYS_TO_1904 = 1462


class _Section(NamedTuple):
    """One of a format's parts. `thousands` counts the commas that scale the number down."""

    kind: str
    before: str = ""
    after: str = ""
    thousands: int = 0
    condition: tuple[str, float] | None = None


def _literal(tokens: list[str]) -> str:
    def shown(token: str) -> str:
        if token.startswith("["):
            return token[2:-1].partition("-")[0] if token.startswith("[$") else ""
        return "" if token[0] in "_*," else token[1:] if token[0] == "\\" else token.strip('"')

    return "".join(map(shown, tokens))


def _section(tokens: list[str]) -> _Section:
    condition = next(((found[1], float(found[2])) for token in tokens if (found := _CONDITION.fullmatch(token))), None)
    digits = [at for at, token in enumerate(tokens) if token.lower() in ("0", "#", "?", "general", "standard")]
    letters = {token.lower().strip("[]")[:1] for token in tokens if re.fullmatch(r"[ymdhs]|\[[hms]+\]", token, re.I)}
    if letters and not (digits and digits[0] == 0):
        return _Section("time" if letters & {"h", "s"} and not letters & {"y", "d"} else "date", condition=condition)
    if "%" in tokens or not digits:
        return _Section("percent" if digits else "plain", condition=condition)
    rest = tokens[digits[-1] + 1 :]
    commas = next((at for at, token in enumerate(rest) if token != ","), len(rest))
    return _Section("plain", _literal(tokens[: digits[0]]), _literal(rest), commas, condition)


@functools.lru_cache(maxsize=1024)
def _sections(code: str) -> list[_Section]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:255]):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return [_section(part) for part in parts[:3]]


def has_meaning(code: str) -> bool:
    return any(
        part.kind != "plain" or part.thousands or (part.before + part.after).strip(" ()-") for part in _sections(code)
    )


def percent(number: float, code: str = "") -> Shown:
    code = code or ("0%" if round(number * 100, 9).is_integer() else "0.00%")
    return Shown.of(unambiguous(number * 100, ".14g") + "%", number, code)


def duration(days: float, code: str = "[h]:mm:ss") -> Shown:
    minutes, seconds = divmod(round(abs(days) * 86_400, 3), 60)
    text = f"{'-' * (days < 0)}{minutes // 60:02.0f}:{minutes % 60:02.0f}:{seconds:06.3f}"
    return Shown.of(text.rstrip("0").rstrip("."), days, code)


def date(days: float, code: str = "") -> Shown:
    try:
        text = str(_EPOCH + datetime.timedelta(seconds=round(days * 86_400))).removesuffix(" 00:00:00")
    except OverflowError:
        text = "#####"
    return Shown.of(text, days, code or BUILT_IN[22 if days % 1 else 14])


def days_of(stamp: str) -> float:
    """An ISO date as a spreadsheet counts it."""
    return (datetime.datetime.fromisoformat(stamp).replace(tzinfo=None) - _EPOCH) / datetime.timedelta(days=1)


def labelled(number: float, before: str, after: str, thousands: int = 0, code: str = "") -> float | Shown:
    """A number with the words that stand around it. A sign such as Ø or `n=` before it adds nothing to its value."""
    lead = before.lstrip() if re.search(r"[^\W\dØø]", before) and not before.rstrip().endswith("=") else ""
    unit = after.strip() if "(" in after else after.strip(" )\u00a0")
    if not (lead or thousands or re.search(r"[\w°%‰℃]", unit)):
        return number
    gap = " " * (not lead and bool(unit))
    scaled = number / 1000.0 ** min(thousands, 9)
    text = f"{lead}{unambiguous(scaled, '.15g')}{gap}{unit}"
    if code:
        return Shown.of(text, number, code)
    before, after = (f'"{words.replace(chr(34), "")}"' * bool(words) for words in (before, after))
    return Shown.of(text, scaled, f"{before}General{after}")


def formatted(number: float, code: str, first_day: int = 0) -> float | Shown:
    """`first_day` is DAYS_TO_1904 for a workbook that counts its dates from that year."""
    sections = _sections(code)
    if not math.isfinite(number):
        return number
    if any(part.condition for part in sections):
        holding = (
            part for part in sections if not part.condition or _TESTS[part.condition[0]](number, part.condition[1])
        )
        part = next(holding, sections[-1])
    else:
        part = sections[0]
    if part.kind == "percent":
        return percent(number, code)
    if part.kind == "time":
        return duration(number, code)
    if part.kind == "date":
        return date(number + first_day, code)
    return labelled(number, part.before, part.after, part.thousands, code)


def whole(number: float) -> float:
    """A whole number as an int, so that it is written back without a decimal point."""
    return int(number) if number.is_integer() and abs(number) < 1e15 else number

"""The words of a heading: its name apart from its unit, and words that are alike."""

import functools
import re
from collections.abc import Iterator

from mechrules.base.names import fold
from mechrules.base.typed_units import is_unit

NO_UNIT = frozenset(("", "-", "–", "—", "--"))
# The heading of a column that says how many there are of each row.
QUANTITY = re.compile(
    r"(?:кол-?во|кол\.|количество|qty\.?|quantity|pcs\.?|шт\.?)(?:[\s,(\[]+(?:шт|pcs|ед)\.?[)\]]?)?", re.I
)
# What tells one variant of a value from another.
VARIANT = re.compile(
    r"(?<![^\W_])(?:max(?:imum)?|min(?:imum)?|highest|worst|mean|average|avg|new|revised|updated|corrected|actual|final"
    r"|measured|design|summer|макс\w*|мин|минимальн\w+|наиб\w*|ср|средн\w+|нов[ыоа]\w+|уточн\w*|испр\w*|скорр\w*"
    r"|факт\w*|расч\w*|оконч\w*|измер\w*|летом|лето)(?![^\W_])\.?",
    re.I,
)
_PUNCTUATED = [
    re.compile(pattern)
    for pattern in (
        r"(.+?)[\s,]*\[(.*)\]",
        r"(.+),\s*([^,]+/\s*\([^()]*\))",
        r"(.+?)[\s,]*\(([^()]*)\)",
        r"(.+?)[\s,]*\((.*)\)",
        r"(.+)[,:]\s*([^,:]+)",
    )
]
_PREPOSITION = re.compile(r"(?:в|in) ", re.I)
# In "Часов в сутки" and "starts an hour" the last word is no unit.
_PERIOD = re.compile(r"час|сутки|сут\.?|день|неделю|месяц|год|минуту|секунду|hour|day|week|month|year|minute", re.I)
_SMALL_WORDS = frozenset(
    ("в", "на", "по", "при", "для", "за", "с", "о", "the", "of", "on", "at", "in", "a", "an", "per", "for")
)
_PARTS = (
    r"(?<!gear[ -])(?<!geared )\bmotors?\b|\bengine\b|\b(?:электро)?двиг|\bмотора?\b(?![ -]редукт)|\bдв\b|\bэд\b",
    r"coupling|clutch|муфт",
    r"\bbrak(?:e|ing)|тормо[зж]",
)
_ENDING = re.compile(r"(?<=\w{3})(?:ого|его|ому|ами|ыми|ими|ах|ов|ам|[аяыиое][йяеюмх]|[аяыиуюоеь]|s)$")


def bare_unit(text: str) -> str:
    """A cell that holds a unit alone, without its brackets or its "in"."""
    text = text.strip(" ,")
    if re.fullmatch(r"\[.*\]|\([^()]*\)|\(.*\([^()]*\)\)", text):
        text = text[1:-1].strip()
    return (
        text[found.end() :]
        if (found := _PREPOSITION.match(text)) and not _PERIOD.fullmatch(text[found.end() :])
        else text
    )


def punctuated(text: str) -> Iterator[tuple[str, str]]:
    """Each way to part a heading into a name and what stands in brackets or after a comma."""
    for pattern in _PUNCTUATED:
        if found := pattern.fullmatch(text):
            yield found[1], bare_unit(found[2])
    for found in re.finditer(r"[\[(]([^\[\]()]+)[\])]|, ?([^,\[(]+)(?=[,\[(])", text):
        if is_unit(unit := bare_unit(found[1] or found[2])):
            yield text[: found.start()] + " " + text[found.end() :], unit


def unpunctuated(text: str) -> Iterator[tuple[str, str]]:
    """Each way to part it where only a space, a stroke or an underscore comes before a unit; the longest unit first."""
    for gap in list(re.finditer(r" (?:в|in|/) |[ _/]|(?<=\w)(?=[%°℃])", text, re.I))[-4:]:
        unit = text[gap.end() :]
        if gap.start() and not _PERIOD.fullmatch(unit) and is_unit(unit):
            yield text[: gap.start()], unit


@functools.lru_cache(maxsize=4096)
def name_and_unit(text: str) -> tuple[str, str]:
    """A heading apart from the unit that it carries, where nothing is known of what it heads."""
    if len(text) > 300:
        return text, ""
    plain = (pair for pair in unpunctuated(text) if len(pair[1]) > 1 or not pair[1].isalpha())
    return next((pair for pair in punctuated(text) if is_unit(pair[1])), None) or next(plain, (text, ""))


def stem(word: str) -> str:
    return _ENDING.sub("", word.lower().replace("ё", "е"))


def stems(text: str) -> list[str]:
    return [stem(word) for word in re.findall(r"[^\W_]+", text) if word.lower() not in _SMALL_WORDS]


def parts_named(text: str) -> set[int]:
    """Which of the parts that have a torque, a power and an inertia of their own a text speaks of."""
    return {number for number, part in enumerate(_PARTS) if re.search(part, text, re.I)}


def in_any_order(text: str) -> frozenset[str]:
    """What "Частота вращения, вал входной" shares with "Частота вращения входного вала"."""
    letters = re.findall(r"(?<![^\W_])[AС](?![^\W_])|(?<![^\W_])[aсо]$", text) if not text.isupper() else []
    return frozenset(map(fold, (*stems(text), *letters)))


def plain_symbol(symbol: str) -> str:
    """A typeset symbol as it is typed: `F_{out}` as Fout, `\\theta_0` as θ0."""
    import unicodedata

    def letter(found: re.Match[str]) -> str:
        name = found[1].removeprefix("var")
        try:
            return unicodedata.lookup(f"GREEK {'CAPITAL' if name[:1].isupper() else 'SMALL'} LETTER {name.upper()}")
        except KeyError:
            return ""

    return re.sub(r"[_{}^\s]", "", re.sub(r"\\([A-Za-z]+)", letter, symbol))

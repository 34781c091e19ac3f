"""Reading a unit as a person typed it. Where a spelling has several readings, the kind of the value settles it."""

import contextlib
import functools
import itertools
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import replace

from mechrules.base import limits
from mechrules.base.names import fold
from mechrules.base.problems import MechrulesError, error
from mechrules.base.text import joined, say
from mechrules.base.unit_names import in_plain_syntax
from mechrules.base.unit_phrases import (
    EACH,
    MEASURED,
    MEASURES,
    MULTIPLE,
    NO_DATA,
    PERIODS,
    REWRITTEN,
    SAME_LOOK,
    SUPERSCRIPTS,
)
from mechrules.base.unit_words import EXACT_ONLY, USUAL, WEIGHTS, is_rare_symbol, unclear_words, vocabulary
from mechrules.base.units import NONE, Unit, conversion, parse_unit

_WORD = r"([^\W\d]+|‰)(\^-?\d(?:\.\d+)?)?"
_SHAPE = r"(?:1/)?\(*w\)*(?:\^-?\d)?(?:[*/]\(*w\)*(?:\^-?\d)?)*"
_MOST_WORDS, _AS_WEIGHT = 6, 2


def measure_in(text: str) -> tuple[str, float] | None:
    """The word that says how a vibration is measured (`pp`, `rms`), and the amplitude for each unit of that."""
    for pattern, amplitude in MEASURES.items():
        if found := re.search(rf"(?<![^\W_])(?:{pattern})(?![^\W_])", text, re.I):
            return found[0], amplitude
    return None


@functools.cache
def _likenesses() -> tuple[dict[str, list[str]], dict[str, list[str]]]:
    """The vocabulary with Cyrillic and Latin look-alikes the same; and with letter case ignored too."""
    looks: dict[str, list[str]] = {}
    folded: dict[str, list[str]] = {}
    for spelling, units in vocabulary().items():
        looks.setdefault(spelling.translate(SAME_LOOK), []).extend(units)
        folded.setdefault(fold(spelling), []).extend(units)
    return looks, folded


def _readings(word: str, own: frozenset[str]) -> dict[str, int]:
    """The units that a word can stand for, each with how far it is from what was typed. `own` mean themselves."""
    if word in EXACT_ONLY:
        return {EXACT_ONLY[word]: 0}
    if word.lower() in (unclear := unclear_words()):
        raise error("unclear-unit", "{word} could be {readings}", word=word, readings=unclear[word.lower()])
    looks, folded = _likenesses()
    exact = vocabulary().get(word) or [word] * (word in own)
    deliberate = exact and not (word.isupper() or word.islower() or word.istitle())
    others = [] if deliberate else folded.get(fold(word), [])
    usual = [unit for unit in others if unit in USUAL]
    alike = [] if word.isupper() and len(word) > 2 else looks.get(word.translate(SAME_LOOK), [])
    found: dict[str, int] = {}
    for distance, units in enumerate((exact, alike, usual, others)):
        for unit in units:
            found.setdefault(unit, distance)
    return found


def _as_weight(spelt: str) -> str:
    return re.sub(r"[A-Za-z_]+", lambda word: WEIGHTS.get(word[0], word[0]), spelt)


def _spellings(text: str, own: frozenset[str]) -> Iterator[tuple[int, str]]:
    """Every way to read a unit, in a rule file's spelling, each with its distance from what was typed."""
    text = text.replace("µ", "μ")
    for pattern, plain in REWRITTEN:
        text = re.sub(pattern, plain, text, flags=re.I)
    text = in_plain_syntax(unicodedata.normalize("NFC", text)).replace(" ", "")
    words = re.findall(_WORD, text)
    if (
        len(words) > _MOST_WORDS
        or not re.fullmatch(_SHAPE, re.sub(_WORD, "w", text))
        or text.count("(") != text.count(")")
    ):
        return
    frame = re.sub(_WORD, "{}", text)
    for choice in itertools.islice(itertools.product(*(_readings(word, own).items() for word, _ in words)), 64):
        parts = [unit + power for (unit, _), (_, power) in zip(choice, words, strict=True)]
        spelt = frame.format(*(f"({part})" if len(parts) > 1 and re.search("[*/]", part) else part for part in parts))
        distance = 4 * sum(step for _, step in choice)
        # In rad/N*m, all that follows the stroke is below it.
        for late, form in enumerate(dict.fromkeys([spelt, re.sub(r"/([^/()]+\*[^/()]+)$", r"/(\1)", spelt)])):
            yield distance + late, form
            if re.search("[*/]", form) and _as_weight(form) != form:
                yield distance + late + _AS_WEIGHT, _as_weight(form)


def _candidates(text: str, own: frozenset[str]) -> list[tuple[int, Unit]]:
    """The readings of a unit, nearest first. One that is not quite what was typed goes by its proper name."""
    scale, rest = 1.0, text
    if multiple := re.match(MULTIPLE, text):
        power = multiple[1] or multiple[2] or ("3" if multiple[3] else "6")
        scale, rest = 10.0 ** int(power.translate(SUPERSCRIPTS)), text[multiple.end() :]
    found = [] if rest else [(0, replace(NONE, name=text, scale=scale))]
    for distance, spelt in sorted(_spellings(rest, own), key=lambda item: item[0]):
        with contextlib.suppress(MechrulesError):
            unit = parse_unit(spelt)
            if not (multiple and unit.offset):
                name = text if distance < 4 else text.removesuffix(rest) + spelt
                found.append((distance, replace(unit, name=name, scale=unit.scale * scale)))
    return found


def fits(unit: Unit, target: Unit) -> bool:
    try:
        conversion(unit, target)
    except MechrulesError:
        return False
    return True


def _without_period(text: str, title: str) -> str:
    """`h/day` is hours for "Hours a day", and `1/h` a plain number for "Starts an hour": the title has the period."""
    found = re.fullmatch(r"(.*?)\.?\s*(?:/|\bper\b|\bв\b)\s*(\w+)\.?|()([^\W\d]+)(?:\^?[-−]1|⁻¹)", text, re.I)
    for period, words in PERIODS.items() if found else ():
        named = re.search(rf"(?<![^\W_])(?:{EACH})[ _](?:{words})\b", title, re.I)
        if found and named and period in _readings(found[2] or found[4], frozenset()):
            return found[1] or "1"
    return text


def _words_of(text: str) -> list[str]:
    return [word for word, _ in re.findall(_WORD, in_plain_syntax(text))]


def could_be_milli(unit: Unit) -> bool:
    """Whether it has a mega that few use, such as Mg, and that a capital at the start of a word may have made."""
    return any(
        word[0] == "M" and is_rare_symbol(word) and f"m{word[1:]}" in vocabulary() for word in _words_of(unit.name)
    )


def _nearest_fitting(text: str, target: Unit) -> Unit:
    if text in ("", "none", "1"):
        return NONE
    found = _candidates(text, frozenset([*_words_of(target.name), *filter(is_rare_symbol, _words_of(text))]))
    if not found:
        raise error("unknown-unit", "{name} is not a known unit", name=text)
    # Taken for a weight, the t of t/h would cancel against an H and leave a plain number.
    fitting = [
        (distance, unit)
        for distance, unit in found
        if fits(unit, target) and (target.dimensions or distance % 4 < _AS_WEIGHT)
    ]
    if not fitting:
        return found[0][1]
    nearest = list(dict.fromkeys(unit for distance, unit in fitting if distance == fitting[0][0]))
    if len(nearest) > 1 and fitting[0][0] >= 4:
        readings = joined((unit.text for unit in nearest), say(" or "))
        raise error("unclear-unit", "{word} could be {readings}", word=text, readings=readings)
    return nearest[0]


@functools.lru_cache(maxsize=4096)
def _typed(name: str, target: Unit, spelt: str, title: str) -> Unit:
    """`spelt` is the target's name, which takes no part in its equality and so must key the cache apart."""
    if name == spelt:
        return target
    if len(name) > limits.UNIT_CHARACTERS:
        raise error("unknown-unit", "{name} is not a known unit", name=name[:80])
    vibrates = target.angle or "[length]" in dict(target.dimensions)
    if vibrates and (measured := re.fullmatch(MEASURED, name)) and (typed := measure_in(measured[2])):
        unit, declared = _typed(measured[1], target, spelt, title), measure_in(title) or ("", 1.0)
        return replace(unit, name=name, scale=unit.scale * typed[1] / declared[1])
    unit = _nearest_fitting(name, target)
    if not fits(unit, target):
        unit = _nearest_fitting(_without_period(name, title), target)
    conversion(unit, target)
    if is_per_second(unit) and target.angle and not target.turns and "rad" in spelt:
        return replace(parse_unit("rad/s"), name=unit.name)
    return unit


def typed_unit(name: str, target: Unit, title: str = "") -> Unit:
    """The unit that a person typed for a value in `target`. It is an error if it does not fit.

    `title` is what the value is called, which may name a period ("Hours a day") or a measure ("peak to peak").
    """
    return _typed(" ".join(name.split()), target, target.name, title)


def is_per_second(unit: Unit) -> bool:
    """Whether this is a bare 1/s, which some engineers use for turns and others for radians."""
    return unit.dimensions == (("[time]", -1.0),) and not unit.angle and unit.scale == 1


@functools.lru_cache(maxsize=4096)
def is_unit(text: str) -> bool:
    """Whether a text is spelt as a unit of some kind, be it an unclear one. No unit is worked out."""
    if not 0 < len(text) <= limits.UNIT_CHARACTERS or text.lower() in NO_DATA:
        return False
    if measured := re.fullmatch(MEASURED, text):
        text = measured[1]
    if (multiple := re.match(MULTIPLE, text)) and not (text := text[multiple.end() :]):
        return not multiple[0].strip().isdigit()
    try:
        return any(_spellings(text, frozenset()))
    except MechrulesError:
        return True


def usual_unit(text: str) -> Unit | None:
    """What a spelling most often means, where nothing tells the kind of the value."""
    measured = re.fullmatch(MEASURED, text)
    with contextlib.suppress(MechrulesError, IndexError):
        return _candidates(measured[1] if measured else text, frozenset())[0][1] if is_unit(text) else None
    return None

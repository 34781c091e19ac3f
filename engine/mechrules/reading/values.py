"""Reading one typed value as the type that a rule declares."""

import contextlib
import math
import numbers
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from mechrules.base.compare import snapped
from mechrules.base.names import fold
from mechrules.base.numbers import MOST_DIGITS, STEP_DIGITS, digits_apart
from mechrules.base.problems import MechrulesError, Problem, error
from mechrules.base.text import EMPTY, Text, as_text, joined, number_text, say, written
from mechrules.base.typed_units import could_be_milli, fits, is_per_second, typed_unit
from mechrules.base.unit_names import in_proper_case
from mechrules.base.units import Unit, conversion, convert, parse_unit
from mechrules.model.display import with_unit
from mechrules.model.table import Table, loaded, table_from
from mechrules.model.types import KIND_NAMES, Type
from mechrules.reading.choices import read_choice
from mechrules.reading.numerals import CLOCK, STROKE, split_number

Value = float | bool | str | Table
_FLAGS = {fold(word): True for word in ("yes", "true", "on", "1", "да", "истина", "есть", "имеется", "+", "✓", "✔")} | {
    fold(word): False for word in ("no", "false", "off", "0", "нет", "ложь", "отсутствует")
}
_CHOICES_LISTED = 14
_NO_VALUE = frozenset(("", "-", "–", "—", "−", "--", "---", "н/д", "н.д.", "нд", "n/a", "n.a.", "na", "нет данных"))


@dataclass(eq=False, repr=False)
class Reading:
    """What bears on reading a value, beside its text: its `title`. Reading it may give `remarks`."""

    title: str = ""
    remarks: list[Problem] = field(default_factory=list)

    def unit(self, name: str, target: Unit) -> Unit:
        return typed_unit(name, target, self.title)


class PintReading(Reading):
    """It takes any unit that pint knows, as rule files and old traces do."""

    def unit(self, name: str, target: Unit) -> Unit:
        with contextlib.suppress(MechrulesError):
            if fits(unit := parse_unit(in_proper_case(name)), target):
                return unit
        conversion(unit := parse_unit(name), target)
        return unit


def is_blank(raw: object) -> bool:
    return raw is None or (isinstance(raw, str) and not raw.strip())


def is_no_value(cell: object) -> bool:
    """An empty cell of a table, or one that says that it is: a dash, `н/д`."""
    return cell is None or (isinstance(cell, str) and cell.strip().lower() in _NO_VALUE)


def is_empty_for(type_: Type, cell: object) -> bool:
    """As `is_no_value`, but a dash may be a text or one of the choices."""
    literal = type_.kind == "word" and (type_.choices is None or str(cell).strip() in type_.choices)
    return is_blank(cell) or (is_no_value(cell) and not literal)


def allowed(type_: Type) -> Text:
    """What may be typed for this type, as the end of the sentence "Give ..."."""
    if type_.kind == "number":
        text = say("a whole number") if type_.integer else say("a number")
        if type_.range and type_.range.written() != "any":
            return with_unit(text + " " + type_.range.in_words(), type_.unit)
        return text + (say(" in {unit}", unit=type_.unit.text) if type_.unit.name else EMPTY)
    if type_.kind == "flag":
        return say("yes or no")
    if type_.choices:
        listed = [*list(type_.choices)[:_CHOICES_LISTED], *["…"] * (len(type_.choices) > _CHOICES_LISTED)]
        return say("one of {choices}", choices=joined(listed))
    if type_.kind == "list":
        count = say(" of {n} items", n=type_.length.text()) if type_.length else EMPTY
        item = allowed(type_.fields["value"].type)
        return say("a list{count}, each {item}", count=count, item=item)
    if type_.kind == "table":
        return say("a table with columns {names}", names=joined(type_.fields))
    return say("text")


def out_of_range(type_: Type, value: float) -> Text:
    assert type_.range
    digits = max(digits_apart(value, end, STEP_DIGITS) for end in (type_.range.low, type_.range.high))
    return say(
        "{value} is out of range: it must be {range}",
        value=with_unit(number_text(value, digits), type_.unit),
        range=with_unit(type_.range.in_words(), type_.unit),
    )


def recalculate() -> Text:
    return say("Open the workbook and save it; in LibreOffice, first recalculate it with Ctrl+Shift+F9.")


def _wrong_kind(type_: Type, raw: object) -> MechrulesError:
    if isinstance(raw, str) and raw.startswith("="):
        return error("uncalculated", "the formula {text} has no saved value", text=raw[:60], hint=recalculate())
    found = KIND_NAMES["list"] if isinstance(raw, list) else as_text(f'"{written(raw)[:60]}"')
    return error("wrong-kind", "{found} does not fit here", found=found, hint=_give(type_))


def _give(type_: Type) -> Text:
    return say("Give {allowed}.", allowed=allowed(type_))


def unit_remarks(type_: Type, unit: Unit) -> Iterator[Problem]:
    """What is to be said of a unit that is read in one way and may have been meant in another."""
    target, text = type_.unit, EMPTY
    if is_per_second(unit) and target.angle:
        turns, radians = (convert(1.0, each, target) for each in (unit, parse_unit("rad/s")))
        text = say(
            "{unit} is read as turns a second, each {turns}; if radians are meant, each is {radians}: write rad/s",
            unit=unit.name,
            turns=with_unit(number_text(turns, 4), target),
            radians=with_unit(number_text(radians, 4), target),
        )
    elif unit.offset and target.difference is None:
        text = say("{unit} is read as a temperature, not as a difference; for a difference write K", unit=unit.text)
    elif (
        unit.name[:1] in ("m", "м")
        and math.isclose(unit.scale / target.scale, 1e-9)
        and "[mass]" in dict(unit.dimensions)
    ):
        text = say("{unit} is read as milli; for mega write a capital M", unit=unit.name)
    elif "M" in unit.name and unit.name != target.name and could_be_milli(unit):
        text = say("{unit} is read as mega; for milli write a small m", unit=unit.name)
    if text:
        yield Problem("unit-reading", text, severity="warning")


def _both_speeds(value: float, unit: Unit, target: Unit) -> Problem:
    turns, radians = (
        with_unit(number_text(convert(value, each, target), 5), target) for each in (unit, parse_unit("rad/s"))
    )
    text = say(
        "{value} {unit} is read as turns a second, {turns}; if radians are meant it is {radians}: write rad/s",
        value=value,
        unit=unit.name,
        turns=turns,
        radians=radians,
    )
    return Problem("unit-reading", text, severity="warning")


def _from_clock(clock: re.Match[str], target: Unit, unit: Unit | None) -> float | None:
    """14:00 is hours and minutes where hours are expected. Elsewhere it could be minutes and seconds."""
    hour = parse_unit("h")
    if target.dimensions != hour.dimensions or not (clock[3] or (unit or target).scale >= hour.scale):
        return None
    seconds = 3600 * int(clock[1]) + 60 * int(clock[2]) + float((clock[3] or "0").replace(",", "."))
    return convert(seconds, parse_unit("s"), target)


def _from_text(type_: Type, text: str, decimal: str, unit: Unit | None, reading: Reading) -> float:
    if (clock := CLOCK.fullmatch(text.strip())) and (time := _from_clock(clock, type_.unit, unit)) is not None:
        return time
    value, named = split_number(text, decimal)
    if named:
        unit = reading.unit(named, type_.unit)
        both = is_per_second(unit) and type_.unit.angle
        reading.remarks += [_both_speeds(value, unit, type_.unit)] if both else unit_remarks(type_, unit)
    return convert(value, unit or type_.unit, type_.unit)


def read_number(
    type_: Type, raw: object, decimal: str = "", unit: Unit | None = None, reading: Reading | None = None
) -> float:
    """`unit` is that of a bare number, where a column heading gives one."""
    if isinstance(raw, str) and not raw.startswith("="):
        try:
            value = _from_text(type_, raw, decimal, unit, reading or Reading())
        except MechrulesError as cause:
            problem = cause.problems[0]
            raise MechrulesError(Problem(problem.code, problem.text, hint=problem.hint or _give(type_))) from None
    elif isinstance(raw, numbers.Real) and not isinstance(raw, bool):
        value = math.inf
        with contextlib.suppress(OverflowError):
            value = convert(float(raw), unit or type_.unit, type_.unit)
    else:
        raise _wrong_kind(type_, raw)
    if not math.isfinite(value):
        raise error("not-a-number", "{text} is not a number", text=str(value), hint=_give(type_))
    if type_.range and not type_.range.holds(value):
        raise MechrulesError(Problem("out-of-range", out_of_range(type_, value)))
    if type_.integer and (value := float(snapped(value))) != round(value):
        raise error("not-whole", "{value} is not a whole number", value=value)
    return value + 0.0


def read_word(type_: Type, raw: object) -> str:
    word = (
        number_text(raw, MOST_DIGITS).en if isinstance(raw, float) and not hasattr(raw, "text") else written(raw)
    ).strip()
    if isinstance(raw, list | dict) or (type_.choices and word.startswith("=") and word not in type_.choices):
        raise _wrong_kind(type_, raw)
    return word if type_.choices is None else read_choice(word, type_.choices)


def flag_of(raw: object) -> bool | None:
    return bool(raw) if isinstance(raw, bool | np.bool_) else _FLAGS.get(fold(re.sub(r"[.,]0+$", "", written(raw))))


def list_items(raw: object) -> Sequence[object]:
    """A list, or text such as `2.5; 5; 7.5`, `2.5, 5, 7.5` or `1-3-4-2`."""
    if not isinstance(raw, str):
        return raw if isinstance(raw, list) else [raw]
    text = raw.strip().strip("[]()").strip()
    if re.fullmatch(r"\d+(?:\s*[-–]\s*\d+)+", text):
        return re.findall(r"\d+", text)
    for separator in (";", r",\s", r"\s+(?=[-+.\d])"):
        if re.search(separator, text):
            return [item.strip() for item in re.split(separator, text) if item.strip()]
    return text.split(",") if text.count(",") > 1 else [text]


def check_length(type_: Type, count: int) -> None:
    if not (type_.length.holds(count) if type_.length else count):
        raise error(
            "wrong-length",
            "{n} entries are given, but their number must be {needed}",
            n=count,
            needed=type_.length.text() if type_.length else ">= 1",
        )


def read_list(type_: Type, raw: object, decimal: str, unit: Unit | None, reading: Reading | None = None) -> Table:
    items = (
        [loaded(type_.fields["value"].type, cell) for cell in raw.columns["value"]]
        if isinstance(raw, Table)
        else list_items(raw)
    )
    check_length(type_, len(items))
    values = [read_value(type_.fields["value"].type, item, decimal, unit, reading) for item in items]
    return table_from(type_, len(values), {"value": values})


def read_value(
    type_: Type, raw: object, decimal: str = "", unit: Unit | None = None, reading: Reading | None = None
) -> Value:
    """Anything but a table."""
    if isinstance(raw, str) and STROKE in raw and (type_.kind != "word" or type_.choices):
        text = raw.replace(STROKE, "")[:60]
        raise error("struck-out", '"{text}" is struck out, wholly or in part', text=text, hint=_give(type_))
    if type_.kind == "number":
        return read_number(type_, raw, decimal, unit, reading)
    if type_.kind == "word":
        return read_word(type_, raw)
    if type_.kind == "list":
        return read_list(type_, raw, decimal, unit, reading)
    if type_.kind != "flag" or (flag := flag_of(raw)) is None:
        raise _wrong_kind(type_, raw)
    return flag


def read_default(type_: Type, raw: object) -> Value:
    """A value from a rule file, where the decimal mark is the point and a unit is any that pint knows."""
    return read_value(type_, raw, ".", None, PintReading())

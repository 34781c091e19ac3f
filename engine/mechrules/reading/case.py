"""A user's case: from a YAML or JSON file, the command line, or Python."""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from mechrules.base import limits
from mechrules.base.files import decode, read_bytes, too_large
from mechrules.base.names import suggestion
from mechrules.base.problems import MechrulesError, Place, Problem, error
from mechrules.base.text import joined, say, written
from mechrules.reading.nodes import Number, place_of
from mechrules.reading.numerals import decimal_mark_of
from mechrules.reading.python_values import as_typed, is_frame, is_series
from mechrules.reading.table_choices import Choices
from mechrules.version import CASE_FORMAT

CASE_KEYS = ("format", "method", "title", "about", "decimal", "inputs", "overrides")


@dataclass(eq=False, repr=False)
class Entry:
    """A value as typed. `decimal` is the mark its source uses; a path in it is relative to `folder`.

    One that `prevails`, from the command line, displaces the file's value however that spells the name.
    One `in_row` is a cell of a table's row, and may be the user's own.
    """

    typed: object
    decimal: str = ""
    place: Place | None = None
    folder: Path = Path()
    reason: str = ""
    unit: str = ""
    prevails: bool = False
    in_row: bool = False


@dataclass(eq=False, repr=False)
class Case:
    """With `sealed` set no file is opened, and one that a value names is sought among those `attached`.

    `choices` hold for every input that is a table in a file.
    A case of `first_format` comes from a trace of format 1, whose `sheets` hold the rows of the files that it names.
    """

    inputs: dict[str, Entry] = field(default_factory=dict)
    overrides: dict[str, Entry] = field(default_factory=dict)
    method: str = ""
    title: str = ""
    about: dict[str, str] = field(default_factory=dict)
    sheets: dict[str, dict[str, list[list[object]]]] = field(default_factory=dict)
    sealed: bool = False
    files: list[Path] = field(default_factory=list)
    first_format: bool = False
    choices: Choices = field(default_factory=Choices)
    attached: Mapping[str, bytes] = field(default_factory=dict)

    def with_inputs(self, inputs: Mapping[str, Entry]) -> "Case":
        sheets = {name: rows for name, rows in self.sheets.items() if name not in inputs}
        return replace(self, inputs={**self.inputs, **inputs}, sheets=sheets)


def _scalars(typed: object) -> Iterator[object]:
    if isinstance(typed, dict | list):
        for item in typed.values() if isinstance(typed, dict) else typed:
            yield from _scalars(item)
    else:
        yield typed


def _row_entries(row: object) -> dict[str, Entry]:
    """A pandas Series, such as a row of a DataFrame. What pandas calls missing is an empty cell."""
    assert is_series(row)
    cells = {
        str(label): None if missing else cell
        for (label, cell), missing in zip(row.items(), row.isna().to_numpy(), strict=True)
    }
    if len(cells) < len(row.to_numpy()):
        raise error("duplicate-column", "two columns have this heading")
    return {name: replace(entry, in_row=True) for name, entry in entries(cells).items()}


def entries(values: object, decimal: str = "", folder: Path = Path()) -> dict[str, Entry]:
    """Values from one source, by name. Unless `decimal` is stated, they settle each other's `1,500`."""
    if is_series(values):
        return _row_entries(values)
    typed = None if is_frame(values) else as_typed(values)
    if not isinstance(typed, dict):
        hint = say("For a table of cases, use run_batch.")
        raise error("bad-argument", "the inputs are a mapping of names to values", hint=hint)
    seen = decimal or decimal_mark_of(_scalars(typed))

    def mark(value: object) -> str:
        names_a_file = isinstance(value, str) and re.search(r"\.(csv|tsv|txt|xls[xm]?|ods)(#.*)?$", value, re.I)
        return decimal if names_a_file or (isinstance(value, dict) and "file" in value) else seen

    return {name: Entry(value, mark(value), place_of(values, name), folder) for name, value in typed.items()}


def _bad(place: Place | None, message: str, **values: object) -> Problem:
    return Problem("bad-case", say(message, **values), place)


def _shape_problems(data: dict[str, object], file: str) -> Iterator[Problem]:
    for key, value in data.items():
        place = place_of(data, key) or Place(file)
        if key not in CASE_KEYS and key != "$schema":
            hint = suggestion(key, CASE_KEYS) or say(
                "A case has {keys}; values go under inputs.",
                keys=joined(CASE_KEYS),
            )
            yield Problem("unknown-key", say("unknown key {key}", key=key), place, hint=hint)
        elif key in ("inputs", "overrides", "about") and not isinstance(value, dict | None):
            yield _bad(place, "{key} must hold lines of name: value", key=key)
        elif key in ("method", "title") and isinstance(value, dict | list):
            yield _bad(place, "{key} must be text", key=key)
        elif (
            key == "about" and isinstance(value, dict) and any(isinstance(item, dict | list) for item in value.values())
        ):
            yield _bad(place, "each line of about must be text")
        elif key == "decimal" and value not in (",", "."):
            yield _bad(place, 'decimal must be "," or "."')
        elif key == "format" and value != CASE_FORMAT:
            yield _bad(place, "case format {n} needs a newer mechrules", n=value)
    if "inputs" not in data:
        yield _bad(Place(file), "the case has no inputs section")


def override_entries(overrides: Mapping[str, object], decimal: str, problems: list[Problem]) -> dict[str, Entry]:
    found = {}
    for name, override in overrides.items():
        place = place_of(overrides, name)
        if isinstance(override, Mapping) and "value" in override and set(override) <= {"value", "reason"}:
            reason = "" if override.get("reason") is None else written(override["reason"])
            found[name] = Entry(as_typed(override["value"]), decimal, place, reason=reason)
        else:
            text = say("an override is {value: ..., reason: ...}")
            problems.append(Problem("bad-case", text, place, name))
    return found


def case_from(data: object, file: str, folder: Path, decimal: str = "") -> Case:
    if not isinstance(data, dict):
        raise error("bad-case", "this is not a case: it needs inputs", place=Place(file))
    if problems := list(_shape_problems(data, file)):
        raise MechrulesError(problems)
    decimal = decimal or data.get("decimal", "")
    inputs = data["inputs"] or {}
    mark = decimal or decimal_mark_of(_scalars(as_typed(inputs)))
    overrides = override_entries(data.get("overrides") or {}, mark, problems)
    if problems:
        raise MechrulesError(problems)
    about = {key: written(value) for key, value in (data.get("about") or {}).items() if value is not None}
    method, title = (written(data[key]) if data.get(key) is not None else "" for key in ("method", "title"))
    return Case(entries(inputs, decimal, folder), overrides, method, title, about)


def parse_json(text: str, file: str, *, keep_digits: bool = False) -> Any:
    def mapping(pairs: list[tuple[str, object]]) -> dict[str, object]:
        if len(found := dict(pairs)) < len(pairs):
            keys = [key for key, _ in pairs]
            twice = next(key for key in found if keys.count(key) > 1)
            raise error("duplicate-key", "{key} is given twice", place=Place(file), key=twice)
        return found

    try:
        data = json.loads(
            text, object_pairs_hook=mapping, parse_float=Number if keep_digits else float, parse_constant=str
        )
        _limit_depth(data, limits.NESTING)
    except (ValueError, RecursionError) as cause:
        place = Place(file, getattr(cause, "lineno", 0))
        why = getattr(cause, "msg", None) or say("too deep or too long")
        raise error("bad-json", "this is not valid JSON ({why})", place=place, why=why) from None
    return data


def _limit_depth(data: object, depth: int) -> None:
    if depth < 0:
        raise RecursionError
    for item in data.values() if isinstance(data, dict) else data if isinstance(data, list) else ():
        if isinstance(item, dict | list):
            _limit_depth(item, depth - 1)


def parse_case(content: bytes, name: str, decimal: str = "", folder: Path = Path()) -> Case:
    """A case file's content: JSON if its name says so, else YAML."""
    if len(content) > limits.CASE_FILE_BYTES:
        raise too_large(name, limits.CASE_FILE_BYTES)
    text, problems = decode(content, name), list[Problem]()
    if name.lower().endswith(".json"):
        data = parse_json(text, name, keep_digits=True)
    else:
        from mechrules.reading.yaml_text import parse_yaml

        data = parse_yaml(text, name, problems, tight_lists=True)
    try:
        case = case_from(data, name, folder, decimal)
    except MechrulesError as cause:
        problems += cause.problems
    if problems:
        raise MechrulesError(problems)
    return case


def read_case(path: Path, decimal: str = "") -> Case:
    case = parse_case(read_bytes(path, limits.CASE_FILE_BYTES), str(path), decimal, path.parent)
    case.files.append(path)
    return case

"""The arguments of the Python interface. One of the wrong kind is bad input, and the error names it."""

import numbers
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TypeVar

from mechrules.base.problems import MechrulesError, Problem, error
from mechrules.base.text import LANGUAGES, Text, joined, say
from mechrules.reading.case import Case, entries, override_entries
from mechrules.reading.python_values import as_typed

T = TypeVar("T")
Inputs = Mapping[str, object]
Overrides = Mapping[str, Mapping[str, object]]
Folder = str | os.PathLike[str]


def _wrong(name: str, wanted: Text, given: object) -> MechrulesError:
    shown = repr(given) if isinstance(given, float | str | None) else type(given).__name__
    return error("bad-argument", "{name} must be {wanted}, not {given}", name=name, wanted=wanted, given=shown[:60])


def language(lang: str) -> str:
    if lang not in LANGUAGES:
        raise error("bad-argument", "lang is one of {all}, not {lang}", all=joined(LANGUAGES), lang=str(lang))
    return lang


def case_of(inputs: Inputs, overrides: Overrides | None, title: str = "") -> Case:
    problems: list[Problem] = []
    replaced = override_entries(mapping_of("overrides", overrides or None), "", problems)
    case = Case(entries(inputs), replaced, title=str(title))
    if problems:
        raise MechrulesError(problems)
    return case


def name_of(name: str, given: object) -> str:
    if not isinstance(given, str):
        raise _wrong(name, say("a name"), given)
    return given


def path_of(name: str, given: object) -> Path:
    if not isinstance(given, str | os.PathLike) or "\0" in str(given):
        raise _wrong(name, say("the path of a file or folder"), given)
    return Path(given)


def one_or_several(given: object) -> list[object]:
    """None is nothing, and a text is one thing."""
    if isinstance(given, Iterable) and not isinstance(given, str | bytes | Mapping):
        return list(given)
    return [] if given is None else [given]


def mapping_of(name: str, given: Mapping[str, T] | None) -> dict[str, T]:
    if not isinstance(given, Mapping | None):
        raise _wrong(name, say("a mapping of names to values"), given)
    return {str(key): value for key, value in (given or {}).items()}


def count_of(name: str, given: object) -> int:
    if not isinstance(given, numbers.Integral) or int(given) < 2:
        raise error("bad-argument", "{name} must be a whole number, 2 or more", name=name)
    return int(given)


def span_of(name: str, given: object) -> str:
    """A pair of ends, as the range that the command line takes."""
    if isinstance(given, str):
        return given
    if len(ends := one_or_several(given)) != 2:
        raise _wrong(name, say('two ends, or "FROM..TO"'), given)
    return "..".join(str(as_typed(end)) for end in ends)

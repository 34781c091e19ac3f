"""What differs between two entries of a rule file, key by key, and whether that is meaning or only wording."""

import contextlib
import difflib
import itertools
from collections.abc import Iterator
from typing import NamedTuple

from mechrules.base.interval import parse_interval
from mechrules.base.problems import MechrulesError
from mechrules.base.text import Text, as_text, written
from mechrules.model.rule import Rule
from mechrules.reading.pack import meaning

Keys = tuple[str, ...]
# No answer depends on these.
_WORDING = {
    "title",
    "description",
    "symbol",
    "source",
    "reason",
    "printed",
    "message",
    "otherwise",
    "notice",
    "en",
    "ru",
}
_WORDING |= {"invariants", "groups", "report", "document", "edition", "language"}
# That these stand is meaning, and what they say is wording.
_REASONS = {"none", "refuse", "withdrawn"}
# Under these the keys are the pack's own names, so a column called `source` is no wording.
_NAMED = {"columns", "with", "match", "empirical", "refers", "grid", "keys", "notes", "choices", "labels"}


class Difference(NamedTuple):
    """`old` or `new` is None for what was added or removed."""

    where: Text
    old: Text | None
    new: Text | None
    wording: bool = False


def _keywords(path: Keys) -> list[str]:
    """The keys of a path that are the format's own."""
    found, is_name = [], False
    for key in path:
        if not is_name:
            found.append(key)
        is_name = not is_name and key in _NAMED
    return found


def _items(value: object) -> list[object]:
    return value if isinstance(value, list) else []


def _is_wording(path: Keys, old: object, new: object) -> bool:
    keywords, both = _keywords(path), old is not None and new is not None
    if keywords[-1] in ("aliases", "signs"):
        return set(map(written, _items(old))) <= set(map(written, _items(new)))
    if both and (keywords[-1] in _REASONS or (keywords[-1] == "choices" != path[-1])):
        return True
    return not _WORDING.isdisjoint(keywords)


def _shown(value: object) -> Text | None:
    """On one line, much as the file has it."""
    if isinstance(value, dict) and value.keys() <= {"en", "ru"} and value:
        return Text(*(" ".join(text.split()) for text in (as_text(value).en, as_text(value).ru)))
    if isinstance(value, dict):
        return as_text("{" + ", ".join(f"{key}: {_plain(item)}" for key, item in value.items()) + "}")
    if isinstance(value, list):
        return as_text(f"[{', '.join(map(_plain, value))}]")
    return None if value is None else as_text(" ".join(written(value).split()))


def _plain(value: object) -> str:
    return (_shown(value) or as_text("null")).en


def _sense(path: Keys, value: object, rule: Rule | None) -> object:
    """Two values with the same sense differ only in spacing, brackets or the way a number is written."""
    if rule and isinstance(value, str) and _WORDING.isdisjoint(_keywords(path)):
        if expression := rule.expressions.get(value) or rule.expressions.get(" ".join(value.split())):
            from mechrules.compiler.symbolic import as_written

            return as_written(expression)
        if path == ("unit",):
            return rule.type.unit
    if _keywords(path)[-1] == "range":
        with contextlib.suppress(MechrulesError):
            return parse_interval(value)
    return meaning(value, path[-1])


def _paired(old: list[object], new: list[object]) -> Iterator[tuple[int, object, object]]:
    """Items side by side with their number, so that one put in does not shift all those after it."""
    texts = [[repr(meaning(item)) for item in side] for side in (old, new)]
    for tag, a, a_end, b, b_end in difflib.SequenceMatcher(None, texts[0], texts[1], autojunk=False).get_opcodes():
        pairs = () if tag == "equal" else itertools.zip_longest(old[a:a_end], new[b:b_end])
        for step, (before, after) in enumerate(pairs, 1):
            yield (a if after is None else b) + step, before, after


def differences(
    old: object,
    new: object,
    rules: tuple[Rule | None, Rule | None] = (None, None),
    skip: tuple[Keys, ...] = (),
    path: Keys = (),
) -> Iterator[Difference]:
    """`rules` are the two entries compiled, by which their formulas are compared. Paths in `skip` are passed over."""
    if path in skip or meaning(old, "".join(path[-1:])) == meaning(new, "".join(path[-1:])):
        return
    if isinstance(old, dict) and isinstance(new, dict):
        for key in dict.fromkeys([*old, *new]):
            yield from differences(old.get(key), new.get(key), rules, skip, (*path, key))
    elif isinstance(old, list) and isinstance(new, list) and any(isinstance(item, dict) for item in old + new):
        for number, before, after in _paired(old, new):
            yield from differences(before, after, rules, skip, (*path, str(number)))
    elif old is None or new is None or _sense(path, old, rules[0]) != _sense(path, new, rules[1]):
        yield Difference(as_text(".".join(path)), _shown(old), _shown(new), _is_wording(path, old, new))

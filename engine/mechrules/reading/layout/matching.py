"""Matching a heading with the name, the titles and the aliases of what is wanted."""

import re
from collections.abc import Hashable, Iterator
from typing import NamedTuple

from mechrules.base.names import LOOK_ALIKES, fold
from mechrules.base.problems import MechrulesError
from mechrules.base.typed_units import typed_unit
from mechrules.reading.layout.model import Wanted
from mechrules.reading.layout.wording import (
    NO_UNIT,
    in_any_order,
    parts_named,
    plain_symbol,
    punctuated,
    stems,
    unpunctuated,
)

# How surely a heading stands for a name.
ALIAS, TITLE, NAME = 1, 2, 3
_LONGEST_HEADING = 300


class Match(NamedTuple):
    name: str
    unit: str
    strength: int


class Names:
    def __init__(self, wanted: Wanted) -> None:
        self.wanted, self.fields = wanted, wanted.fields
        self.known: dict[Hashable, dict[str, int]] = {}
        self.matches: dict[str, Match | None] = {}
        for name, item in self.fields.items():
            called = [(name, NAME), (item.title.en, TITLE), (item.title.ru, TITLE)]
            for text, strength in (*called, *((alias, ALIAS) for alias in item.aliases)):
                self.known.setdefault(fold(text), {}).setdefault(name, strength)
                if len(words := in_any_order(text)) > 1:
                    self.known.setdefault(words, {}).setdefault(name, min(strength, TITLE))

    def is_symbol(self, name: str, text: str) -> bool:
        """Whether a text is the symbol of this name or one of its aliases."""
        item = self.fields[name]
        return fold(text.strip("()[],")) in {*map(fold, (name, plain_symbol(item.symbol), *item.aliases))} - {""}

    def of_other_part(self, name: str, text: str) -> bool:
        """Whether a text speaks of a motor, a coupling or a brake, and this name is a load of something else."""
        item = self.fields[name]
        own = " ".join((name.replace("_", " "), item.title.en, item.title.ru, *item.aliases))
        named = parts_named(text[:_LONGEST_HEADING])
        return "[mass]" in dict(item.type.unit.dimensions) and bool(named) and named.isdisjoint(parts_named(own))

    def takes(self, name: str, unit: str) -> bool:
        """Whether a value of this name can be in this unit."""
        type_ = self.fields[name].type
        try:
            typed_unit(unit, type_.unit, self.wanted.title(name))
        except MechrulesError:
            return False
        return type_.kind in ("number", "list")

    def in_unit(self, name: str, unit: str) -> str:
        """The name itself if the unit fits it, else the one in its place that the unit fits, else ""."""
        fitting = (
            [name]
            if self.takes(name, unit)
            else [each for each in self.wanted.siblings(name) if self.takes(each, unit)]
        )
        return fitting[0] if len(fitting) == 1 else ""

    def _called(self, text: str) -> dict[str, int]:
        if text in self.fields:
            return {text: NAME}
        if found := self.known.get(fold(text)) or self.known.get(in_any_order(text)):
            return found
        # A symbol may stand before a title or after it.
        words = text.replace(",", " ").split()
        for symbol, rest in ((words[-1], words[:-1]), (words[0], words[1:])) if len(words) > 1 else ():
            called = self.known.get(fold(" ".join(rest))) or self.known.get(in_any_order(" ".join(rest)), {})
            if found := {name: strength for name, strength in called.items() if self.is_symbol(name, symbol)}:
                return found
        return {}

    def named_in(self, text: str) -> set[str]:
        """All that a text calls by a name, or by two words of a title."""
        words = re.findall(r"[^\W\d]{2,}", text[:_LONGEST_HEADING])
        runs = (" ".join(words[at : at + size]) for at in range(len(words)) for size in (1, 2, 3))
        said = set(stems(" ".join(words)))
        titled = (name for name in self.fields if len(said.intersection(stems(self.wanted.title(name)))) > 1)
        return {*titled, *(name for run in runs for name in self.known.get(fold(run), {}))}

    def _same_letter(self, name: str, text: str) -> bool:
        """An alias of one letter holds only in its own case, unless a unit confirms it: T is not t."""
        aliases = (alias.translate(LOOK_ALIKES) for alias in self.fields[name].aliases)
        return len(text) > 1 or text.translate(LOOK_ALIKES) in aliases

    def _readings(self, text: str) -> Iterator[list[Match]]:
        yield [
            Match(name, "", strength)
            for name, strength in self._called(text).items()
            if strength > ALIAS or self._same_letter(name, text)
        ]
        for words, unit in punctuated(text):
            yield [
                Match(name, "" if self.is_symbol(name, unit) and not self.takes(name, unit) else unit, strength)
                for name, strength in self._called(words.strip()).items()
                if strength > ALIAS or self._confirms(name, unit)
            ]
        for words, unit in unpunctuated(text):
            yield [Match(name, unit, level) for name, level in self._called(words).items() if self.in_unit(name, unit)]

    def _confirms(self, name: str, tail: str) -> bool:
        """An alias is an everyday word, so whatever follows it must bear it out."""
        if self.fields[name].type.kind == "flag":
            return "/" in tail
        return tail in NO_UNIT or bool(self.in_unit(name, tail)) or self.is_symbol(name, tail)

    def match(self, heading: str) -> Match | None:
        """What a heading stands for, if that is one thing. Its unit is the text that stands as one, known or not."""
        if heading not in self.matches:
            self.matches[heading] = self._match(re.sub(r"\s*(?:\*+|:)(?=$|,| [\[(])", "", heading))
        return self.matches[heading]

    def _match(self, text: str) -> Match | None:
        if len(text) > _LONGEST_HEADING or not re.search(r"[^\W\d]", text):
            return None
        for found in filter(None, self._readings(text)):
            best = [match for match in found if match.strength == max(each.strength for each in found)]
            if len(best) > 1 and best[0].unit:
                best = [match for match in best if self.takes(match.name, match.unit)]
            if len(best) == 1:
                return best[0]
        return None

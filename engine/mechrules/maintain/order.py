"""The order of a pack's rules in its source."""

import itertools
from collections.abc import Sequence

from mechrules.compiler.library import Shelved
from mechrules.reading.pack import Pack
from mechrules.reading.pack_files import MANIFEST


def _own_order(pack: Pack) -> list[str]:
    """By its list of clauses. A rule that none of them names stays with the one above it in its file."""
    sources = [item for rules in (pack.rules, *pack.method_rules.values()) for item in rules.items()]
    sources.sort(key=lambda item: (not item[1].place.file.endswith(MANIFEST), item[1].place.file, item[1].place.line))
    clauses: dict[str, list[int]] = {}
    for number, clause in enumerate(pack.clauses):
        for name in clause.rules:
            clauses.setdefault(name, []).append(number)
    ranks: dict[str, int] = {}
    for _, group in itertools.groupby(sources, lambda item: item[1].place.file):
        names = [name for name, _ in group]
        rank = next((clauses[name][0] for name in names if name in clauses), len(pack.clauses))
        for name in names:
            rank = clauses[name][0] if name in clauses else rank
            ranks.setdefault(name, rank)
    return sorted(ranks, key=ranks.__getitem__)


def source_order(packs: Sequence[Shelved]) -> dict[str, int]:
    """The position of each rule. One that replaces a rule of an earlier pack takes that rule's place."""
    names = dict.fromkeys(name for pack in packs for name in _own_order(pack.parsed))
    return {name: position for position, name in enumerate(names)}

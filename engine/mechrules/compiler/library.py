"""The packs at hand: the built-in ones and a user's own. Finds the one that answers for a method."""

import functools
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from mechrules.base.cache import cached
from mechrules.base.names import fold, suggestion
from mechrules.base.problems import MechrulesError, Place, Problem, error
from mechrules.base.text import joined, say
from mechrules.compiler.shelved import Shelved, built_in_packs, on_disk, packs_in
from mechrules.model.program import CompiledPack, Program
from mechrules.reading.nodes import place_of
from mechrules.reading.pack_files import MANIFEST
from mechrules.reading.pack_records import version_key

__all__ = ["NOT_BUILT_IN", "Library", "Method", "Shelved", "built_in_packs", "on_disk", "packs_in"]
NOT_BUILT_IN = say("If it is not built in, give its folder with --rules.")


class Method(NamedTuple):
    """A compiled method, and its packs: those that it calls, those that it extends, and its own last.

    `cautions` are what every answer must say about these packs; `maintain.cautions` finds them.
    """

    program: Program
    chain: tuple[Shelved, ...]
    cautions: tuple[Problem, ...] = ()


class Library:
    """Later packs hide earlier ones of the same name and version. Frozen versions are opened only when asked for."""

    def __init__(self, packs: list[Shelved]) -> None:
        self.with_hidden = packs
        self._compiled: dict[Shelved, CompiledPack] = {}
        self._methods: dict[str, Method] = {}

    @classmethod
    def of(cls, folders: Iterable[Path] = ()) -> "Library":
        return cls([*built_in_packs(), *(pack for folder in folders for pack in packs_in(folder))])

    @functools.cached_property
    def packs(self) -> list[Shelved]:
        shelf: dict[str, Shelved] = {}
        for pack in self.with_hidden:
            other = shelf.get(pack.info.label)
            if other and not other.built_in and other.info.digest != pack.info.digest:
                raise error(
                    "duplicate-pack",
                    "{label} also stands, with other content, in {other}",
                    place=Place(str(pack.files.folder)),
                    label=pack.info.label,
                    other=other.files.folder,
                )
            shelf[pack.info.label] = pack
        return sorted(shelf.values(), key=lambda pack: (pack.info.name, pack.version))

    @functools.cached_property
    def all_versions(self) -> list[Shelved]:
        """The packs, and the frozen versions that none of them hides."""
        frozen = [earlier for pack in self.with_hidden for earlier in pack.earlier]
        shelf = {pack.info.label: pack for pack in (*frozen, *self.packs)}
        return sorted(shelf.values(), key=lambda pack: (pack.info.name, pack.version))

    def _precedence(self, pack: Shelved) -> tuple[bool, tuple[int, ...]]:
        """A user's copy of a built-in pack stays in use, however far the built-in one has moved on since."""
        built_in = (other.info for other in self.with_hidden if other.built_in and other.info.name == pack.info.name)
        first = min(
            (version_key(version) for info in built_in for version in (info.version, *info.released)), default=()
        )
        return not pack.built_in and not pack.frozen and pack.version >= first, pack.version

    def named(self, wanted: str, among: Callable[[Shelved], bool] = lambda pack: True) -> Shelved | None:
        """The pack `NAME` or `NAME@VERSION`."""
        name, _, version = wanted.partition("@")

        def best(packs: Iterable[Shelved]) -> Shelved | None:
            found = [pack for pack in packs if pack.info.name == name and version in ("", pack.info.version)]
            return max(filter(among, found), key=self._precedence, default=None)

        namesakes = [pack for pack in reversed(self.with_hidden) if pack.info.name == name]
        return best(self.packs) or best(namesakes) or best(old for pack in namesakes for old in pack.earlier)

    def _needed(self, pack: Shelved, wanted: str, above: tuple[Shelved, ...]) -> Shelved:
        """A pack that this one extends or calls. Built-in packs rest on built-in ones alone."""
        found = self.named(wanted, lambda other: other not in (*above, pack) and (other.built_in or not pack.built_in))
        if found:
            return found
        labels = (other.info.label.replace(" ", "@") for other in self.all_versions if other is not pack)
        hint = NOT_BUILT_IN + say(" Loaded: {all}.", all=joined(labels))
        if wanted == pack.info.extends:
            text = say("the pack {name} that it extends is not loaded", name=wanted)
            place = place_of(pack.parsed.manifest, "extends")
        else:
            text = say("the pack {name} that it calls is not loaded, or calls this one back", name=wanted)
            place = pack.parsed.calls()[wanted]
        raise MechrulesError(pack.files.on_disk(Problem("unknown-pack", text, place, hint=hint)))

    def chain(self, pack: Shelved, above: tuple[Shelved, ...] = ()) -> tuple[Shelved, ...]:
        """The pack and those that it extends, the most basic first."""
        if not pack.info.extends:
            return (pack,)
        return (*self.chain(self._needed(pack, pack.info.extends, above), (*above, pack)), pack)

    def _called(self, pack: Shelved, above: tuple[Shelved, ...] = ()) -> Iterator[tuple[str, tuple[Shelved, ...]]]:
        """The chain of each pack that it calls, also through others, by the name under which it is called."""
        for link in self.chain(pack):
            for wanted in link.info.uses:
                other = self._needed(link, wanted, (*above, pack))
                yield from self._called(other, (*above, pack))
                yield wanted, self.chain(other)

    def closure(self, pack: Shelved) -> tuple[Shelved, ...]:
        """All that a pack's methods are made from. The pack itself is last."""
        return tuple(dict.fromkeys([*(link for _, chain in self._called(pack) for link in chain), *self.chain(pack)]))

    def compiled(self, pack: Shelved) -> CompiledPack:
        """The compiled pack, sound or not."""

        def make() -> CompiledPack:
            from mechrules.compiler.methods import compile_pack

            called = {wanted: [link.parsed for link in chain] for wanted, chain in self._called(pack)}
            return compile_pack([link.parsed for link in self.chain(pack)], called)

        if pack not in self._compiled:
            closure = self.closure(pack)
            result = cached("compiled", " ".join(link.files.key for link in closure), make)
            self._compiled[pack] = result._replace(problems=on_disk(closure, result.problems))
        return self._compiled[pack]

    def changed_release(self, pack: Shelved) -> Iterator[Problem]:
        """The problem of a pack that has the number of a released version, but other rules.

        A user's copy may have taken a number before the built-in pack did. Then that number is the copy's own.
        """
        info = pack.info

        def binds(other: Shelved) -> bool:
            if pack.built_in or not other.built_in:
                return pack.built_in == other.built_in
            return info.version == min(other.info.released, key=version_key) or pack.shares_changes(other, info.version)

        namesakes = (other for other in (pack, *self.with_hidden) if other.info.name == info.name)
        if any(
            other.info.released.get(info.version, info.digest) != info.digest and binds(other) for other in namesakes
        ):
            text = say("version {v} is released, but its rules have changed since", v=info.version)
            hint = say("Give the changed pack a higher version.")
            place = Place(f"{pack.files.name}/{MANIFEST}", pack.parsed.manifest.lines["version"])
            yield Problem("changed-release", text, place, info.name, hint)

    def providers(self, *, frozen: bool = False) -> dict[str, list[Shelved]]:
        """For each method, the packs that have it. The default is the last: the furthest extended, then the newest."""

        def rank(pack: Shelved) -> tuple[int, tuple[bool, tuple[int, ...]]]:
            return len({link.info.name for link in self.chain(pack)}), self._precedence(pack)

        found: dict[str, list[Shelved]] = {}
        for pack in sorted(self.all_versions if frozen else self.packs, key=rank):
            for name in dict.fromkeys(name for link in self.chain(pack) for name in link.info.methods):
                found.setdefault(name, []).append(pack)
        return dict(sorted(found.items()))

    def sound(self, pack: Shelved) -> CompiledPack:
        if (compiled := self.compiled(pack)).problems:
            raise MechrulesError(compiled.problems)
        return compiled

    def method_of(self, pack: Shelved, name: str) -> Method:
        return Method(self.sound(pack).programs[name], self.closure(pack))

    def _hidden_method(self, name: str) -> Method | None:
        """A method of a built-in pack, where a user's pack of the same number hides it and lacks that method."""
        having = (pack for pack in self.with_hidden if pack.built_in and name in pack.info.methods)
        return next((self.method_of(pack, name) for pack in having), None)

    def method(self, wanted: str) -> Method:
        """`NAME` or `NAME@VERSION`."""
        if wanted not in self._methods:
            method = self._find(wanted)
            # Only the proper spellings are kept, so that a long-lived library does not grow with what is typed.
            if wanted.partition("@")[0] != method.program.name:
                return method
            self._methods[wanted] = method
        return self._methods[wanted]

    def _find(self, wanted: str) -> Method:
        typed, _, version = wanted.partition("@")
        providers = self.providers(frozen=bool(version))
        name = typed if typed in providers else next((name for name in providers if fold(name) == fold(typed)), "")
        if not (name or version) and (built_in := self._hidden_method(typed)):
            return built_in
        if not name:
            for pack in self.packs:
                if not pack.built_in:
                    self.sound(pack)
            hint = suggestion(typed, providers) or say("There are {all}.", all=joined(providers))
            raise error("unknown-method", "there is no method {name}", hint=hint, name=typed)
        if not (packs := [pack for pack in providers[name] if version in ("", pack.info.version)]):
            hint = say("At hand: {all}.", all=joined(pack.info.version for pack in providers[name]))
            raise error(
                "unknown-version",
                "{name} has no version {v}",
                hint=hint,
                name=name,
                v=version,
            )
        lineage = {link.info.name for link in self.chain(packs[-1])}
        if rivals := [pack.info.label for pack in packs if pack.info.name not in lineage]:
            raise error(
                "ambiguous-method",
                "{name} stands in both {a} and {b}, and neither extends the other",
                name=name,
                a=packs[-1].info.label,
                b=rivals[-1],
            )
        return self.method_of(packs[-1], name)

"""The rules inside a trace: compiling them, and telling whether they are the releases that they claim to be."""

import functools
from collections.abc import Iterator

from mechrules.audit.agreement import Discrepancy
from mechrules.base.problems import Problem, error
from mechrules.base.text import Text, say
from mechrules.compiler.library import Library, Method, Shelved
from mechrules.reading.pack_files import PackFiles
from mechrules.trace.core import Core, CorePack

_Texts = tuple[str, tuple[tuple[str, str], ...]]


@functools.lru_cache(maxsize=8)
def _shelf(packs: tuple[Shelved | _Texts, ...]) -> Library:
    """The traces of one office hold the same few packs over and over."""
    return Library(
        [pack if isinstance(pack, Shelved) else Shelved(PackFiles(pack[0], dict(pack[1]))) for pack in packs]
    )


def _installed(library: Library, pack: CorePack) -> Shelved | None:
    """The installed pack with these very texts. It has the records that a trace leaves out."""
    namesakes = [other for other in library.with_hidden if other.info.name == pack["name"]]
    versions = (each for other in namesakes for each in (other, *other.earlier))
    return next(
        (each for each in versions if (each.files.name, each.defining) == (pack["folder"], pack["files"])), None
    )


def method_in(core: Core, library: Library) -> Method:
    """The method as the trace's own rule files define it."""
    packs: list[Shelved | _Texts] = [found for pack in core["packs"] if (found := _installed(library, pack))]
    if len(packs) < len(core["packs"]):
        packs = [(pack["folder"], tuple(pack["files"].items())) for pack in core["packs"]]
    own = _shelf(tuple(packs))
    if core["method"] not in own.sound(last := own.with_hidden[-1]).programs:
        raise error("unknown-method", "there is no method {name}", name=core["method"][:200])
    return own.method_of(last, core["method"])


class Claims:
    """`faults` are false claims to a release, `unconfirmed` those that nothing at hand can test.

    `own_releases` warn of rules that bear the number of a built-in version, and are another's release.
    """

    def __init__(self, core: Core, method: Method, library: Library) -> None:
        self.faults: list[Discrepancy] = []
        self.unconfirmed: list[Text] = []
        self.own_releases: list[Problem] = []
        for pack, recorded in zip(method.chain, core["packs"], strict=False):
            if recorded["released"]:
                self._test(pack, recorded, library)

    def _test(self, pack: Shelved, recorded: CorePack, library: Library) -> None:
        info = pack.info
        namesakes = [other for other in library.with_hidden if other.info.name == info.name]
        own_record = recorded["releases"].get(info.version) if "releases" in recorded else info.digest
        confirmed = any(other.info.released.get(info.version) == info.digest for other in namesakes)
        if own_record != info.digest or (not confirmed and any(library.changed_release(pack))):
            text = say("its rules claim to be the released {name}, but differ from it", name=info.label)
            self.faults.append(Discrepancy("packs", text))
            return
        if not confirmed:
            self.unconfirmed.append(
                say("That {name} was released: no installed pack has these rules on record.", name=info.label)
            )
        built_in = set(_built_in_digests(namesakes, info.version))
        if built_in and info.digest not in built_in:
            text = say(
                "These rules are somebody's own release {name}, not the built-in one of that number", name=info.label
            )
            self.own_releases.append(Problem("own-release", text, severity="warning"))


def _built_in_digests(namesakes: list[Shelved], version: str) -> Iterator[str]:
    for info in (other.info for other in namesakes if other.built_in):
        if digest := info.released.get(version, info.digest if info.version == version else ""):
            yield digest

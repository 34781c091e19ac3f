"""Packs as they lie in folders and frozen files, read but parsed only on demand."""

import functools
import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from mechrules.base.cache import cached
from mechrules.base.files import os_error
from mechrules.base.locations import data_folder
from mechrules.base.problems import MechrulesError, Place, Problem, error
from mechrules.model.program import PackInfo
from mechrules.reading.pack_files import MANIFEST, PackFiles, read_files
from mechrules.reading.pack_records import Amendment, version_key

if TYPE_CHECKING:
    from mechrules.reading.pack import Pack

_SEARCH_DEPTH = 3


class Shelved:
    """A pack whose files are read, and parsed only if the cache does not know them."""

    def __init__(self, files: PackFiles, built_in: bool = False, frozen: bool = False) -> None:
        self.files, self.built_in, self.frozen = files, built_in, frozen

    @functools.cached_property
    def parsed(self) -> "Pack":
        from mechrules.reading.pack import parse_pack

        try:
            return parse_pack(self.files)
        except MechrulesError as cause:
            raise MechrulesError(map(self.files.on_disk, cause.problems)) from None

    @functools.cached_property
    def _summary(self) -> tuple[PackInfo, list[str]]:
        return cached("pack", self.files.key, lambda: (self.parsed.info, self.parsed.defining))

    @property
    def info(self) -> PackInfo:
        return self._summary[0]

    @property
    def defining(self) -> dict[str, str]:
        return {name: self.files.texts[name] for name in self._summary[1]}

    @functools.cached_property
    def amendments(self) -> list[Amendment]:
        return cached("changes", self.files.key, lambda: self.parsed.amendments)

    @property
    def version(self) -> tuple[int, ...]:
        return version_key(self.info.version)

    @functools.cached_property
    def earlier(self) -> list["Shelved"]:
        """Its other released versions, from their frozen files."""
        from mechrules.reading.frozen import frozen_path, frozen_versions, thaw

        if not (folder := self.files.folder):
            return []
        versions = [version for version in frozen_versions(folder) if version != self.info.version]
        return [Shelved(thaw(frozen_path(folder, each), self.files.name), self.built_in, True) for each in versions]

    def shares_changes(self, other: "Shelved", version: str) -> bool:
        """Whether both tell of the same change in this version, as a copy does that was made of it or after it."""
        mine, theirs = ({item.why for item in pack.amendments if item.version == version} for pack in (self, other))
        return not mine.isdisjoint(theirs)


def pack_folders(top: Path, depth: int = _SEARCH_DEPTH) -> Iterator[Path]:
    try:
        with os.scandir(top) as entries:
            inside = sorted(top / entry.name for entry in entries if entry.is_dir() and entry.name[0] != ".")
        if (top / MANIFEST).is_file():
            yield top
        for path in inside if depth else ():
            yield from pack_folders(path, depth - 1)
    except OSError as cause:
        raise os_error(top, cause) from None


def packs_in(top: Path) -> list[Shelved]:
    top = top.parent if top.name == MANIFEST else top
    if not (found := [Shelved(read_files(folder)) for folder in pack_folders(top)]):
        raise error(
            "no-pack",
            "no folder here holds a {name}",
            place=Place(str(top)),
            name=MANIFEST,
        )
    return found


def built_in_packs() -> list[Shelved]:
    return [Shelved(read_files(folder), built_in=True) for folder in pack_folders(data_folder("rules"))]


def on_disk(chain: Iterable[Shelved], problems: list[Problem]) -> list[Problem]:
    for pack in reversed(list(chain)):
        problems = [pack.files.on_disk(problem) for problem in problems]
    return sorted(problems, key=lambda problem: (problem.place.file, problem.place.line) if problem.place else ("", 0))

"""`release`: put a version's content hash on record, and freeze its rule files into one file."""

from dataclasses import dataclass, replace
from pathlib import Path

from mechrules.base.files import write_folder
from mechrules.base.problems import MechrulesError, Problem, error
from mechrules.base.text import Text, joined, say
from mechrules.compiler.library import Library, Shelved
from mechrules.maintain.focus import Focus, frozen_in
from mechrules.maintain.lint import check_packs
from mechrules.maintain.testing import run_pack
from mechrules.reading.frozen import freeze, frozen_path
from mechrules.reading.pack_files import MANIFEST, RELEASES
from mechrules.reading.pack_records import version_key

_HEAD = "# Written by `mechrules release`. A version listed here must not change.\nformat: 1\nreleased:\n"
_UNACCOUNTED = ("unnamed-change", "unnamed-number", "dropped-check")


@dataclass(frozen=True)
class Release:
    """`file` is the frozen version. It is not `fresh` if it was released and frozen before."""

    label: str
    file: Path
    fresh: bool
    warnings: list[Problem]

    @property
    def text(self) -> Text:
        if not self.fresh:
            return say("{pack} is already released.", pack=self.label)
        return say("Released {pack}.", pack=self.label) + " " + say("It is frozen in {file}.", file=self.file)


def _warnings(library: Library, pack: Shelved, strict: bool) -> list[Problem]:
    """Raises all that stands in the way. A pack of format 2 must account for its changes."""
    problems = check_packs(library, [pack])
    if not any(problem.severity == "error" for problem in problems):
        exacting = pack.parsed.formats[f"{pack.files.name}/{MANIFEST}"] > 1
        barring = [problem for problem in problems if strict or (exacting and problem.code in _UNACCOUNTED)]
        runs = [run for run in run_pack(library, pack).runs if strict or exacting or not run.inherited]
        if failed := [run.name for run in runs if run.status == "fail"]:
            label, names = pack.info.label, joined(failed)
            raise error(
                "failing-example", "{pack} is not released: these examples fail: {names}", pack=label, names=names
            )
        if not barring:
            return problems
        problems = [replace(problem, severity="error") for problem in barring]
    raise MechrulesError(problem for problem in problems if problem.severity == "error")


def _folder(pack: Shelved) -> Path:
    if not (folder := pack.files.folder):
        raise error("bad-argument", "{pack} is already released.", pack=pack.info.label)
    frozen = frozen_in(pack, pack.info.version)
    if frozen and frozen.info.digest != pack.info.digest:
        hint = say("Give the changed pack a higher version.")
        raise error(
            "changed-release",
            "version {v} is released, but its rules have changed since",
            hint=hint,
            v=pack.info.version,
        )
    return folder


def _write(pack: Shelved, folder: Path) -> bool:
    info, file = pack.info, frozen_path(Path(), pack.info.version)
    if info.version in info.released and (folder / file).exists():
        return False
    digests = info.released | {info.version: info.digest}
    records = _HEAD + "".join(f"  {version}: {digests[version]}\n" for version in sorted(digests, key=version_key))
    frozen = freeze(dict(sorted((pack.files.texts | {RELEASES: records}).items())))
    write_folder(folder, {RELEASES: records, str(file): frozen})
    return True


def release_packs(focus: Focus, strict: bool) -> list[Release]:
    """Nothing is written unless every pack can be released."""
    ready = [(pack, _warnings(focus.library, pack, strict), _folder(pack)) for pack in focus.packs]
    return [
        Release(pack.info.label, frozen_path(folder, pack.info.version), _write(pack, folder), warnings)
        for pack, warnings, folder in ready
    ]

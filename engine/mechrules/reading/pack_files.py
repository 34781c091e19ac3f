"""A pack's files as they are stored. The cache knows it by their bytes, so a warm query parses none."""

import functools
import hashlib
import os
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from mechrules.base import limits
from mechrules.base.files import decode, read_bytes
from mechrules.base.problems import Place, Problem, error
from mechrules.base.text import say

MANIFEST = "pack.yaml"
RELEASES = "released.yaml"


class PackFiles:
    """`name` is how traces and messages call the folder; `folder` is None for a pack held in a trace."""

    def __init__(self, name: str, contents: Mapping[str, str | bytes], folder: Path | None = None) -> None:
        self.name, self.contents, self.folder = name, contents, folder

    @functools.cached_property
    def texts(self) -> dict[str, str]:
        return {
            name: content if isinstance(content, str) else decode(content, os.path.join(self.folder or "", name))
            for name, content in self.contents.items()
        }

    @functools.cached_property
    def key(self) -> str:
        outline = [(name, type(content), len(content)) for name, content in self.contents.items()]
        digest = hashlib.sha256(ascii((self.name, outline)).encode())
        for content in self.contents.values():
            digest.update(content.encode(errors="surrogatepass") if isinstance(content, str) else content)
        return digest.hexdigest()

    def on_disk(self, problem: Problem) -> Problem:
        """The problem with the real path of its file, and the offending line."""
        name = problem.place.file.removeprefix(f"{self.name}/") if problem.place else ""
        if not problem.place or name not in self.texts or problem.excerpt:
            return problem
        lines = self.texts[name].split("\n")
        excerpt = lines[problem.place.line - 1].strip()[:200] if 0 < problem.place.line <= len(lines) else ""
        place = Place(str(self.folder / name), problem.place.line) if self.folder else problem.place
        return replace(problem, place=place, excerpt=excerpt)


def read_files(folder: Path) -> PackFiles:
    names = sorted(os.listdir(folder), key=os.path.normcase)
    for name in names:
        if name.lower().endswith((".yaml.txt", ".yml.txt")):
            hint, place = say("Rename it to {name}.", name=Path(name).stem), Place(str(folder / name))
            raise error("bad-name", "an editor has added .txt to this rule file's name", place=place, hint=hint)
    names = [name for name in names if name.lower().endswith((".yaml", ".yml")) and name[0] not in ".~"]
    contents = {name: read_bytes(os.path.join(folder, name), limits.RULE_FILE_BYTES) for name in names}
    return PackFiles(folder.resolve().name, contents, folder)

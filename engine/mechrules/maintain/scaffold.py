"""`new`: a small working pack, a pack that extends another, or a copy to edit."""

import re
from pathlib import Path

from mechrules.base import limits
from mechrules.base.files import read_bytes, write_folder
from mechrules.base.locations import data_folder
from mechrules.base.problems import Place, error
from mechrules.compiler.library import Library, Shelved
from mechrules.maintain.focus import pack_named
from mechrules.reading.frozen import freeze, frozen_path
from mechrules.reading.pack_files import MANIFEST

_SCHEMA = "rules.schema.json"
_EXTENSION = Path(__file__).with_name("extension.yaml.in")


def _copied(library: Library, pack: Shelved) -> dict[str, bytes]:
    """Its rule files, the other files of its folder, and its frozen versions, against which changes are checked."""
    files = {}
    if folder := pack.files.folder:
        paths = (path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
        own = (path for path in paths if not any(part.startswith(".") for part in path.parts))
        files = {path.as_posix(): read_bytes(folder / path, limits.TRACE_FILE_BYTES) for path in own}
    else:
        holder = next(other for other in library.with_hidden if pack in other.earlier)
        versions = (old for old in holder.earlier if old.version <= pack.version)
        files = {frozen_path(Path(), old.info.version).as_posix(): freeze(old.files.texts) for old in versions}
    texts = {file: re.sub(r"(?<=\$schema=)\S+", _SCHEMA, text) for file, text in pack.files.texts.items()}
    return files | {file: text.encode() for file, text in texts.items()}


def _files(library: Library, name: str, extends: str | None, copy: str | None) -> dict[str, bytes]:
    if extends and copy:
        raise error("bad-argument", "give --extends or --copy, not both")
    if copy:
        return _copied(library, pack_named(library, copy))
    if any(name in (pack.info.name, *pack.info.methods) for pack in library.packs):
        name = f"my-{name}"
    if extends:
        base = pack_named(library, extends)
        return {
            MANIFEST: _EXTENSION.read_text("utf-8")
            .format(name=name, major=base.version[0] + 1, base=base.info.name, version=base.info.version)
            .encode()
        }
    starter = sorted((Path(__file__).parent / "starter").glob("*.yaml"))
    return {path.name: path.read_text("utf-8").replace("NAME", name).encode() for path in starter}


def make_pack(library: Library, folder: Path, extends: str | None, copy: str | None) -> None:
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise error(
            "overwrites-input",
            "this already exists and is not an empty folder",
            place=Place(str(folder)),
        )
    name = re.sub(r"[^a-z0-9]+", "-", folder.resolve().name.lower()).strip("-")
    files = _files(
        library, name if re.match("[a-z]", name) and name not in ("true", "false", "null") else "my-pack", extends, copy
    )
    write_folder(folder, files | {_SCHEMA: (data_folder("schemas") / _SCHEMA).read_bytes()})

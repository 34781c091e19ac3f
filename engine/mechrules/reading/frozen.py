"""A released version of a pack as one file: a zip of its rule files, in the pack's folder `released`."""

import io
import re
from pathlib import Path

from mechrules.base import limits
from mechrules.base.files import decode, read_bytes, too_large
from mechrules.base.problems import Place, error
from mechrules.reading.pack_files import PackFiles

FOLDER = "released"
_UNPACKED_BYTES = 20 * limits.RULE_FILE_BYTES


def frozen_path(folder: Path, version: str) -> Path:
    return folder / FOLDER / f"{version}.zip"


def frozen_versions(folder: Path) -> list[str]:
    return [path.stem for path in sorted((folder / FOLDER).glob("*.zip")) if re.fullmatch(r"\d+\.\d+\.\d+", path.stem)]


def freeze(texts: dict[str, str]) -> bytes:
    """The same texts give the same file, whenever and wherever it is made."""
    import zipfile

    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for name, text in texts.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system, entry.external_attr = 3, 0o644 << 16
            archive.writestr(entry, text, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def thaw(path: Path, name: str) -> PackFiles:
    """`name` is what traces and messages call the pack's folder."""
    import zipfile
    import zlib

    try:
        with zipfile.ZipFile(io.BytesIO(read_bytes(path, _UNPACKED_BYTES))) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > _UNPACKED_BYTES:
                raise too_large(str(path), _UNPACKED_BYTES)
            # Only plain names, since a copy of the pack is written under them.
            names = [file for file in archive.namelist() if re.fullmatch(r"[^/\\:]+\.ya?ml", file, re.IGNORECASE)]
            return PackFiles(name, {file: decode(archive.read(file), str(path)) for file in names})
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError):
        raise error("cannot-read", "this frozen version is damaged", place=Place(str(path))) from None

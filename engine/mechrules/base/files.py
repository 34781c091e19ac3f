"""Reading text as people save it, and writing files so that nothing is lost."""

import codecs
import contextlib
import os
import re
import stat
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from mechrules.base.problems import MechrulesError, Place, error
from mechrules.base.text import say

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OS_ERRORS = {
    "ENOENT": say("no such file or folder"),
    "EACCES": say("permission denied; is it open in another program?"),
    "EISDIR": say("it is a folder"),
    "ENOSPC": say("the disk is full"),
}


def os_error(path: Path | str, cause: OSError, *, writing: bool = False) -> MechrulesError:
    import errno

    why = _OS_ERRORS.get(errno.errorcode.get(cause.errno or 0, ""), cause.strerror or str(cause))
    if writing:
        return error("cannot-write", "cannot write: {why}", place=Place(str(path)), why=why)
    return error("cannot-read", "cannot read: {why}", place=Place(str(path)), why=why)


def too_large(name: str, limit: int) -> MechrulesError:
    return error("too-large", "the file is over {n} MB", place=Place(name), n=limit // 10**6)


def read_bytes(path: Path | str, limit: int) -> bytes:
    try:
        with open(path, "rb") as file:
            size = os.fstat(file.fileno()).st_size
            data = b"" if size > limit else file.read(size + 1 if size else limit + 1)
    except OSError as cause:
        raise os_error(path, cause) from None
    if max(size, len(data)) > limit:
        raise too_large(str(path), limit)
    return data


def marked_encoding(head: bytes) -> str | None:
    """The encoding that a byte-order mark, or the zero bytes of UTF-16, give away."""
    for mark, name in _MARKS:
        if head.startswith(mark):
            return name
    even, odd = head[:400:2].count(0), head[1:400:2].count(0)
    if max(even, odd) > len(head[:400]) / 16:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def legacy_encoding(sample: bytes) -> str:
    """The code page of text that is not UTF-8: Windows-1251 unless its words show another."""
    damaged = sample.decode("utf-8", "replace")
    if 0 < damaged.count("\ufffd") <= len(re.findall("[\xa0-\xff\u0401-\u0451]", damaged)):
        # UTF-8 with a stray byte must be refused as that: in a code page, all its letters would be garbled.
        return "utf-8"
    if not re.search(rb"[\x80-\xff]{3}", sample):
        # Lone accents inside lower-case Latin words are Western; lone Cyrillic letters stand in designations.
        return "cp1252" if re.search(rb"[a-z][\xdf-\xff]|[\xc0-\xff][a-z]{2}|[\xb2\xb3]", sample) else "cp1251"
    letters = re.sub(rb"[\x00-\x7f]", b"", sample)
    if sum(byte >= 0xE0 for byte in letters) > 0.6 * len(letters):
        return "cp1251"
    from charset_normalizer import from_bytes

    readings = from_bytes(sample, cp_isolation=["cp1251", "cp866", "koi8_r"])
    best = readings.best()
    windows = next((reading for reading in readings if "cp1251" in reading.could_be_from_charset), None)
    if best is None or (windows is not None and windows.coherence + 0.2 > best.coherence):
        return "cp1251"
    return best.encoding


def undecodable(name: str, encoding: str) -> MechrulesError:
    return error(
        "bad-encoding",
        "the file is not text in {encoding}",
        place=Place(name),
        hint=say("Save it as UTF-8."),
        encoding=encoding,
    )


def decode(data: bytes, name: str) -> str:
    marked = marked_encoding(data)
    try:
        text = data.decode(marked or "utf-8")
    except UnicodeDecodeError:
        try:
            text = data.decode(encoding := marked or legacy_encoding(data))
        except UnicodeDecodeError:
            raise undecodable(name, encoding) from None
    return text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")


def _identity(path: Path) -> object:
    """What two names of one file share. Some network drives number no files, and a new file has no number yet."""
    with contextlib.suppress(OSError):
        if (status := path.stat()).st_ino:
            return status.st_dev, status.st_ino
    return path.resolve()


def refuse_overwrite(outputs: Iterable[Path | None], inputs: Iterable[Path | None]) -> None:
    """Stop before any work if an output is one of the inputs, or two outputs are one file."""
    taken = {_identity(path) for path in inputs if path}
    for output in filter(None, outputs):
        if (identity := _identity(output)) in taken:
            raise error(
                "overwrites-input",
                "this command already uses that file; name another for the output",
                place=Place(str(output)),
            )
        taken.add(identity)


@contextlib.contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Give a scratch file that takes the place of `path` only once it is complete."""
    target = path.resolve()
    scratch = target.with_name(f".{target.name}.{os.urandom(4).hex()}.part")
    try:
        if target.exists() and not target.is_file():
            raise error("cannot-write", "this is not a regular file", place=Place(str(path)))
        scratch.touch(exist_ok=False)
        yield scratch
        with scratch.open("rb+") as file:
            os.fsync(file.fileno())
        if target.exists():
            scratch.chmod(stat.S_IMODE(target.stat().st_mode))
        os.replace(scratch, target)
    except OSError as cause:
        raise os_error(path, cause, writing=True) from None
    finally:
        with contextlib.suppress(OSError):
            scratch.unlink()


def write_file(path: Path, content: str | bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(content.encode() if isinstance(content, str) else content)


def write_folder(folder: Path, files: Mapping[str, str | bytes]) -> None:
    """Write several files. None takes its place before all are complete, and other files in the folder stay."""
    with contextlib.ExitStack() as stack:
        for name, content in files.items():
            try:
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
            except OSError as cause:
                raise os_error(folder, cause, writing=True) from None
            stack.enter_context(replacing(folder / name)).write_bytes(
                content.encode() if isinstance(content, str) else content
            )

"""The user's cache of compiled packs, units and messages. Missing, damaged or read-only, it changes only the time."""

import contextlib
import functools
import hashlib
import importlib.util
import os
import pickle
import sys
import threading
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TypeVar, cast

from mechrules.base.locations import PACKAGE, data_folder
from mechrules.version import __version__

T = TypeVar("T")
# What these libraries answer ends up in the cache.
_MAKERS = ("jsonschema", "numpy", "pint", "sympy", "yaml")
# Nothing in the cache comes from these folders of the engine. Rules are keyed by their content.
_NO_MAKERS = ("__pycache__", "rules", "cli", "web", "render", "audit")
_SEAL_BYTES = 32
_read_only = threading.Event()


def read_only() -> None:
    """From here on this process stores nothing: what it compiles is a stranger's."""
    _read_only.set()


def folder() -> Path:
    if chosen := os.environ.get("MECHRULES_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("mechrules", appauthor=False)


def _files_in(top: str | Path) -> Iterator[str]:
    with os.scandir(top) as entries:
        for entry in entries:
            if not entry.is_dir():
                yield entry.path
            elif entry.name not in _NO_MAKERS:
                yield from _files_in(entry.path)


@functools.cache
def _makers() -> str:
    """The state of the engine and of its libraries, told without importing them.

    An installed library's version stands in the name of its `.dist-info` folder.
    """
    origins = [spec.origin for name in _MAKERS if (spec := importlib.util.find_spec(name)) and spec.origin]
    facts = [__version__, sys.version]
    for path in sorted([*_files_in(PACKAGE), *_files_in(data_folder("schemas")), *origins]):
        with contextlib.suppress(OSError):
            status = os.stat(path)
            facts.append(f"{path.rpartition(os.sep)[2]} {status.st_size} {status.st_mtime_ns}")
    for site in sorted({os.path.dirname(os.path.dirname(origin)) for origin in origins}):
        with contextlib.suppress(OSError):
            facts += sorted(name for name in os.listdir(site) if name.lower().startswith(_MAKERS))
    return hashlib.sha256("\0".join(facts).encode(errors="replace")).hexdigest()


def _store(path: Path, content: bytes) -> None:
    scratch = path.with_name(f".{os.urandom(8).hex()}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        scratch.write_bytes(content)
        os.replace(scratch, path)
    finally:
        scratch.unlink(missing_ok=True)


def _seal(name: str, body: bytes | memoryview) -> bytes:
    """It heads an entry, and tells a damaged or misplaced one."""
    digest = hashlib.sha256(name.encode())
    digest.update(body)
    return digest.digest()


def cached(kind: str, key: str, make: Callable[[], T]) -> T:
    """The stored result of `make` for this key, or a fresh one, which is then stored."""
    name = hashlib.sha256(f"{_makers()}\0{key}".encode(errors="replace")).hexdigest()[:40]
    path = folder() / f"{kind}-{name}"
    with contextlib.suppress(Exception):
        stored = memoryview(path.read_bytes())
        if _seal(name, stored[_SEAL_BYTES:]) == stored[:_SEAL_BYTES]:
            return cast(T, pickle.loads(stored[_SEAL_BYTES:]))
    value = make()
    if _read_only.is_set():
        return value
    with contextlib.suppress(OSError):
        body = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
        _store(path, _seal(name, body) + body)
    return value

"""The user's cache of compiled packs and units. Missing, damaged or read-only, it changes only the time."""

import contextlib
import functools
import hashlib
import os
import pickle
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar, cast

from mechrules.base.files import data_folder, write_file
from mechrules.base.problems import MechrulesError
from mechrules.version import __version__

T = TypeVar("T")


def folder() -> Path:
    if chosen := os.environ.get("MECHRULES_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("mechrules", appauthor=False)


@functools.cache
def _engine() -> str:
    """The engine's version and the state of its files, so that an edited checkout never meets stale entries."""
    digest = hashlib.sha256(__version__.encode())
    for top in (Path(__file__).parent.parent, data_folder("schemas")):
        for parent, folders, files in os.walk(top):
            folders[:] = sorted(name for name in folders if name not in ("__pycache__", "rules"))
            for name in sorted(files):
                with contextlib.suppress(OSError):
                    status = os.stat(os.path.join(parent, name))
                    digest.update(f"{name}{status.st_size}{status.st_mtime_ns}".encode())
    return digest.hexdigest()


def cached(kind: str, key: str, make: Callable[[], T]) -> T:
    """The stored result of `make` for this key, or a fresh one, which is then stored."""
    name = hashlib.sha256(f"{_engine()}\0{key}".encode(errors="replace")).hexdigest()[:40]
    path = folder() / f"{kind}-{name}"
    with contextlib.suppress(Exception):
        stored = path.read_bytes()
        if hashlib.sha256(name.encode() + stored[32:]).digest() == stored[:32]:
            return cast(T, pickle.loads(stored[32:]))
    value = make()
    with contextlib.suppress(OSError, MechrulesError):
        path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        body = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
        write_file(path, hashlib.sha256(name.encode() + body).digest() + body)
    return value

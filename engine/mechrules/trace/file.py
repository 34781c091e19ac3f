"""A trace as a file: its hashes, and writing it."""

import hashlib
import json
from collections.abc import Iterator, Mapping
from datetime import UTC, datetime
from pathlib import Path

from mechrules.base.files import write_file
from mechrules.trace.records import Stamp, Trace

_CANONICAL = json.JSONEncoder(sort_keys=True, separators=(",", ":"), check_circular=False).encode
_READABLE = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode
_AS_THEY_ARE = frozenset([str, float, bool, type(None)])


def _numbers_alike(data: object) -> object:
    """With every number a float, 800 and 800.0 hash alike, whichever a JSON tool writes."""
    if isinstance(data, dict):
        return {key: item if type(item) in _AS_THEY_ARE else _numbers_alike(item) for key, item in data.items()}
    if isinstance(data, (list, tuple)):
        return [item if type(item) in _AS_THEY_ARE else _numbers_alike(item) for item in data]
    # By way of its digits, an integer too large for a float is infinite instead of an error.
    return float(str(data)) if type(data) is int else data


def _hash(data: object) -> str:
    return "sha256:" + hashlib.sha256(_CANONICAL(_numbers_alike(data)).encode()).hexdigest()


def content_hash(trace: Mapping[str, object]) -> str:
    return _hash({key: value for key, value in trace.items() if key not in ("hash", "stamp")})


def stamp(content: str, made: str) -> Stamp:
    return {"made": made, "hash": _hash([content, made])}


def sealed(trace: Trace, made: str | None = None) -> Trace:
    content, now = content_hash(trace), datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
    return {**trace, "hash": content, "stamp": stamp(content, made or now)}


def _laid_out(data: object, depth: int) -> Iterator[str]:
    """JSON with one line for each entry down to `depth`, so that a step is a line."""
    if depth and data and isinstance(data, list):
        for number, item in enumerate(data):
            yield ",\n" if number else "[\n"
            yield _READABLE(item)
        yield "\n]"
    elif depth and data and isinstance(data, dict):
        for number, (key, item) in enumerate(data.items()):
            yield (",\n" if number else "{\n") + f"{_READABLE(key)}: "
            yield from _laid_out(item, depth - 1)
        yield "\n}"
    else:
        yield _READABLE(data)


def trace_bytes(trace: Trace) -> bytes:
    return b"".join(piece.encode(errors="backslashreplace") for piece in (*_laid_out(trace, 3), "\n"))


def write_trace(path: Path, trace: Trace) -> None:
    write_file(path, trace_bytes(trace))

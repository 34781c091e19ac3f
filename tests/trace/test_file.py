"""A trace as a file: its hash and its lines."""

import hashlib
import json

import pytest

import mechrules
from mechrules.trace.file import content_hash, trace_bytes
from support import WORM


def by_the_text(data):
    """Through JSON text, as any other tool would read the file."""
    floats = json.loads(json.dumps(data), parse_int=float)
    return "sha256:" + hashlib.sha256(json.dumps(floats, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


@pytest.mark.parametrize(
    "value", [800, 800.0, -0.0, 2**53 + 1, 10**400, 1e16, True, None, "Ч\ud800", (1, [2, {"b": 3, "a": (4,)}]), {}]
)
def test_the_hash_is_that_of_the_text_with_every_number_a_float(value):
    assert content_hash({"value": value, "hash": "", "stamp": {}}) == by_the_text({"value": value})


def test_a_step_is_one_line_and_the_file_reads_back_whole():
    trace = mechrules.run("worm-reducer", WORM).trace
    text = trace_bytes(trace).decode()
    assert json.loads(text) == trace
    assert [json.loads(line.rstrip(",")) for line in text.split("\n") if line.startswith('{"id"')] == trace["steps"]

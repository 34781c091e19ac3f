"""The quick way through delimited text gives what the csv module gives."""

import csv
import io
import random

import pytest

from mechrules.reading.sheets.delimited import TextSheet
from mechrules.reading.sheets.plain_rows import PlainRows
from mechrules.reading.sheets.sheet import TableFile

PLAIN = ["", "1", "12345678", "123456789", "0.5", "a b ", "wheel_shaft_vertical", "wheel_shaft_verticaL", "Привод №7"]
ODD = [" a", '"a;b"', '"two\nlines"', "a;b", "x" * 300, "a\rb", "\n"]


@pytest.mark.parametrize("seed", range(40))
def test_blocks_hold_the_rows_of_the_csv_module(seed):
    rng = random.Random(seed)
    width, end, first = rng.randint(1, 5), rng.choice(["\n", "\r\n", "\r"]), rng.randint(0, 3)
    lines = [";".join(rng.choice(ODD if rng.random() < 0.01 else PLAIN) for _ in range(width)) for _ in range(90)]
    text = end.join(lines) + rng.choice(["", end])
    expected = [row or [""] for row in csv.reader(io.StringIO(text, newline=""), delimiter=";", skipinitialspace=True)]
    found, sheet = [], TextSheet(TableFile("t.csv", text.encode()), delimiter=";", encoding="utf-8")
    blocks = [block for block, _ in sheet.blocks(rng.choice([5, 11]), first)]
    for block in blocks:
        found += (row or [""] for row in block)
        if isinstance(block, PlainRows):
            assert list(map(list, zip(*map(block.column, range(block.width)), strict=True))) == list(block)
    assert found == expected[first:]
    assert any(isinstance(block, PlainRows) for block in blocks) or end == "\r"

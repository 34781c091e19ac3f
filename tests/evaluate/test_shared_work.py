"""Work that many rows share is done once, and each row still gets its own answer."""

import numpy as np
import pytest

from mechrules.base.distinct import distinct_rows


@pytest.mark.parametrize(("size", "values"), [(0, 1), (1, 1), (9, 1), (9, 3), (5000, 12), (5000, 10**9)])
def test_distinct_rows_are_those_of_a_dict(size, values):
    rng = np.random.default_rng(size)
    columns = [rng.integers(0, values, size), rng.choice([0.0, -0.0, 1.5, np.nan], size), rng.random(size) < 0.5]
    rows = [(a, "nan" if b != b else b, c) for a, b, c in zip(*(column.tolist() for column in columns), strict=True)]
    firsts = {}
    for at, row in enumerate(rows):
        firsts.setdefault(row, at)
    first, which = distinct_rows(size, columns)
    assert first.tolist() == list(firsts.values())
    assert first[which].tolist() == [firsts[row] for row in rows]


def test_many_cases_go_through_a_catalogue(demo):
    run = demo("""
        x: {input: true, unit: none, range: any}
        parts: {catalogue: {columns: {size: {TITLE, unit: none}}, rows: [[2], [4], [8]]}}
        need: {unit: none, formula: 8/x}
        least: {unit: none, formula: "min(parts.size, over=parts, where=parts.size >= need)"}
    """)
    found = run.batch(x=[1, 2, 3, 8, 0.5, 0] * 100)
    np.testing.assert_array_equal(found["least"], [8, 4, 4, 2, np.nan, np.nan] * 100)
    assert found["verdict"].tolist() == (["pass"] * 5 + ["error"]) * 100

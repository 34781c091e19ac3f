"""Long tables in a trace: columns of numbers as compressed bytes, to the last bit.

A packed table is `{"rows": n, "packed": {column: ...}}`. A column of words or flags is a list of its cells. One of
numbers is `{"decimals": d, "bytes": base64}`: zlib over 8 planes of `n` bytes, the least significant first. They make
doubles, NaN for an empty cell, if `d` is null; else 64-bit integers, whose running sums are the values times 10^d.
"""

import numpy as np

from mechrules.base.arrays import Floats
from mechrules.base.budget import spend
from mechrules.model.table import Plain, Table, Value, loaded, plain, stored
from mechrules.model.types import Type

PLAIN_ROWS = 1000
_DECIMALS = 12
_SAMPLE = 500
_CELLS: dict[str, type] = {"word": str, "flag": bool}


def _decimals(numbers: Floats) -> int | None:
    """The fewest decimals that give every number exactly, as with a record that was read from text."""

    def exact(part: Floats, scale: float) -> bool:
        whole = np.rint(part * scale)
        return bool(((whole / scale == part) & (np.abs(whole) < 2**53)).all())

    with np.errstate(all="ignore"):
        return next(
            (d for d in range(_DECIMALS + 1) if exact(numbers[:_SAMPLE], 10.0**d) and exact(numbers, 10.0**d)), None
        )


def _packed_numbers(numbers: Floats) -> Plain:
    import base64
    import zlib

    if (decimals := _decimals(numbers)) is None:
        words = numbers.astype("<f8").view(np.uint8)
    else:
        words = np.diff(np.rint(numbers * 10.0**decimals).astype(np.int64), prepend=0).astype("<i8").view(np.uint8)
    planes = words.reshape(-1, 8).T.tobytes()
    return {"decimals": decimals, "bytes": base64.b64encode(zlib.compress(planes, 1)).decode()}


def _unpacked_numbers(column: dict[str, object], rows: int) -> Floats:
    import base64
    import zlib

    text, decimals = column.get("bytes"), column.get("decimals")
    if not isinstance(text, str) or decimals not in (None, *range(_DECIMALS + 1)):
        raise ValueError
    try:
        planes = zlib.decompressobj().decompress(base64.b64decode(text, validate=True), 8 * rows + 1)
    except zlib.error:
        raise ValueError from None
    words = np.frombuffer(planes, np.uint8).reshape(8, rows).T.copy()
    if not isinstance(decimals, int | float):
        return words.view("<f8").ravel().astype(np.float64)
    return np.asarray(np.cumsum(words.view("<i8").ravel()) / 10.0**decimals, np.float64)


def packed(type_: Type, value: Value) -> Plain:
    """A value as JSON, with every long table in it packed."""
    if not isinstance(value, Table):
        return value
    fields = {name: field.type for name, field in type_.fields.items() if name in value.columns}
    flat = all(inner.single for inner in fields.values())
    if flat and value.size <= PLAIN_ROWS:
        return plain(type_, value)
    columns: dict[str, Plain] = {}
    cells: dict[str, list[Plain]] = {}
    for name, inner in fields.items():
        data, blank = value.columns[name], value.is_blank(name, np.arange(value.size))
        if flat and inner.kind == "number":
            columns[name] = _packed_numbers(np.where(blank, np.nan, data))
        else:
            columns[name] = cells[name] = [
                None if empty else packed(inner, loaded(inner, cell)) for cell, empty in zip(data, blank, strict=True)
            ]
    if flat:
        return {"rows": value.size, "packed": columns}
    return [dict(zip(cells, row, strict=True)) for row in zip(*cells.values(), strict=True)]


def unpacked(type_: Type, data: object) -> object:
    """What `packed` made, for the reader of inputs to check: a long table as a `Table`, a short one as rows.

    Raises ValueError if it is damaged.
    """
    if isinstance(data, list) and type_.kind == "table":
        fields = type_.fields
        if not all(isinstance(row, dict) and row.keys() <= fields.keys() for row in data):
            raise ValueError
        return [{name: unpacked(fields[name].type, cell) for name, cell in row.items()} for row in data]
    if type_.single or not isinstance(data, dict):
        return data
    rows, columns = data.get("rows"), data.get("packed")
    if not (isinstance(rows, int) and rows > 0 and isinstance(columns, dict) and columns.keys() <= type_.fields.keys()):
        raise ValueError
    # Each column is copied a few times on its way to the evaluator.
    spend(3 * rows * max(1, len(columns)))
    table = Table(rows, {})
    for name, column in columns.items():
        inner = type_.fields[name].type
        if inner.kind == "number" and isinstance(column, dict):
            numbers = _unpacked_numbers(column, rows)
            blank = np.isnan(numbers)
            table.columns[name] = np.where(blank, 0.0, numbers)
        elif isinstance(column, list) and len(column) == rows and inner.kind in _CELLS:
            if not all(cell is None or isinstance(cell, _CELLS[inner.kind]) for cell in column):
                raise ValueError
            blank = np.array([cell is None for cell in column], bool)
            table.columns[name] = stored(inner, column)
        else:
            raise ValueError
        if blank.any():
            table.blank[name] = blank
    return table

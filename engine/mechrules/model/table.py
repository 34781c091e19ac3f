"""Tables as values: inputs, catalogues, and what rules and solvers make."""

import itertools
from collections.abc import Mapping, Sequence
from typing import NamedTuple, TypeAlias, cast

import numpy as np

from mechrules.base.arrays import Data, Index, Mask
from mechrules.base.problems import Place
from mechrules.model.types import Type
from mechrules.model.words import code_of, word_of

_DTYPES: dict[str, type] = {"number": np.float64, "flag": np.bool_, "word": np.intp}


def dtype_of(type_: Type) -> type:
    return _DTYPES.get(type_.kind, object)


class Table:
    """Columns of equal length. `blank` marks empty cells; `places` are the lines of a table that a user typed."""

    def __init__(
        self,
        size: int,
        columns: dict[str, Data],
        blank: dict[str, Mask] | None = None,
        places: Sequence[Place | None] | None = None,
    ) -> None:
        self.size, self.columns, self.places = size, columns, places
        self.blank = {} if blank is None else blank

    def is_blank(self, name: str, rows: Index) -> Mask:
        if name not in self.columns:
            return np.ones(len(rows), bool)
        return self.blank[name][rows] if name in self.blank else np.zeros(len(rows), bool)


class Given(NamedTuple):
    """An input's values, and the rows that have one (None for all)."""

    data: Data
    present: Mask | None = None


Single = float | bool | str
# The value of a rule, as Python holds it and as JSON does. There, a table is a list of mappings.
Value = Single | Table | None
Plain: TypeAlias = Single | list["Plain"] | dict[str, "Plain"] | None


def stored(type_: Type, values: Sequence[object]) -> Data:
    """Python values as a column. None becomes a filler, for the caller to mark."""
    if type_.kind == "word":
        codes = {value: code_of(str(value or "")) for value in set(values)}
        return np.array([codes[value] for value in values], np.intp)
    if type_.single:
        return np.array([0 if value is None else value for value in values], dtype_of(type_))
    column = np.empty(len(values), object)
    column[:] = values
    return column


def loaded(type_: Type, cell: object) -> Value:
    """One cell of a column as a Python value."""
    if type_.kind == "number":
        return float(cast(float, cell))
    if type_.kind == "word":
        return word_of(cast(int, cell))
    return bool(cell) if type_.kind == "flag" else cast(Table, cell)


def table_from(type_: Type, size: int, columns: Mapping[str, Sequence[object]]) -> Table:
    table = Table(size, {name: stored(type_.fields[name].type, values) for name, values in columns.items()})
    for name, values in columns.items():
        if None in values:
            table.blank[name] = np.array([value is None for value in values], bool)
    return table


def stacked(type_: Type, tables: Sequence[Table]) -> Table:
    """The rows of several tables, one after another."""
    whole = Table(sum(table.size for table in tables), {})
    for name, column in type_.fields.items():
        empty: Data = np.zeros(0, dtype_of(column.type))
        parts = [table.columns.get(name, np.zeros(table.size, empty.dtype)) for table in tables]
        whole.columns[name] = np.concatenate([empty, *parts])
        blanks = [table.is_blank(name, np.arange(table.size)) for table in tables]
        whole.blank[name] = np.concatenate([np.zeros(0, bool), *blanks])
    if all(table.places is not None for table in tables):
        whole.places = [place for table in tables for place in table.places or ()]
    return whole


def _plain_column(type_: Type, data: Data, blank: Mask | None) -> list[Plain]:
    cells = data.astype(dtype_of(type_), copy=False).tolist()
    if type_.kind == "word":
        words = {code: word_of(code) for code in set(cells)}
        cells = [words[code] for code in cells]
    for row in np.flatnonzero(blank).tolist() if blank is not None else ():
        cells[row] = None
    return cast("list[Plain]", cells) if type_.single else [plain(type_, cell) for cell in cells]


def plain(type_: Type, value: Value) -> Plain:
    """A Python value as JSON holds it."""
    if not isinstance(value, Table):
        return value
    columns = {
        name: _plain_column(column.type, value.columns[name], value.blank.get(name))
        for name, column in type_.fields.items()
        if name in value.columns
    }
    if type_.kind == "list":
        return columns["value"]
    rows = zip(*columns.values(), strict=True)
    mappings: list[Plain] = list(map(dict, map(zip, itertools.repeat(list(columns)), rows)))
    return mappings[0] if type_.kind == "record" else mappings


def repeated(type_: Type, value: Plain | Value, size: int) -> Data:
    """A column with one value in every row. A list may be given as JSON holds it."""
    if isinstance(value, list):
        value = table_from(type_, len(value), {"value": value})
    one = stored(type_, [value])
    return one if size == 1 else np.broadcast_to(one, size)

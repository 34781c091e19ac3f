"""Tables as values: inputs, catalogues, and what rules and solvers make."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from mechrules.base.problems import Place
from mechrules.model.types import Type
from mechrules.model.words import code_of, word_of

DTYPES: dict[str, Any] = {"number": np.float64, "flag": np.bool_, "word": np.intp}


def dtype_of(type_: Type) -> Any:
    return DTYPES.get(type_.kind, object)


@dataclass(eq=False)
class Table:
    """Columns of equal length. `blank` marks empty cells; `places` are the lines of a table that a user typed."""

    size: int
    columns: dict[str, Any]
    blank: dict[str, Any] = field(default_factory=dict)
    places: list[Place | None] | None = None

    def is_blank(self, name: str, rows: Any) -> Any:
        if name not in self.columns:
            return np.ones(len(rows), bool)
        return self.blank[name][rows] if name in self.blank else np.zeros(len(rows), bool)


def stored(type_: Type, values: Sequence[Any]) -> Any:
    """Python values as a column. None becomes a filler, for the caller to mark."""
    if type_.kind == "word":
        return np.array(
            list(map({value: code_of(str(value or "")) for value in set(values)}.__getitem__, values)), np.intp
        )
    if type_.single:
        return np.array([0 if value is None else value for value in values], dtype_of(type_))
    column = np.empty(len(values), object)
    column[:] = values
    return column


def loaded(type_: Type, cell: Any) -> Any:
    """One cell of a column as a Python value."""
    if type_.kind == "word":
        return word_of(cell)
    return float(cell) if type_.kind == "number" else bool(cell) if type_.kind == "flag" else cell


def table_from(type_: Type, size: int, columns: dict[str, Sequence[Any]]) -> Table:
    table = Table(size, {name: stored(type_.fields[name].type, values) for name, values in columns.items()})
    for name, values in columns.items():
        if (blank := np.array([value is None for value in values], bool)).any():
            table.blank[name] = blank
    return table


def stacked(type_: Type, tables: Sequence[Table]) -> Table:
    """The rows of several tables, one after another."""
    whole = Table(sum(table.size for table in tables), {})
    for name, column in type_.fields.items():
        empty = np.zeros(0, dtype_of(column.type))
        parts = [table.columns.get(name, np.zeros(table.size, empty.dtype)) for table in tables]
        whole.columns[name] = np.concatenate([empty, *parts])
        blanks = [table.is_blank(name, np.arange(table.size)) for table in tables]
        whole.blank[name] = np.concatenate([np.zeros(0, bool), *blanks])
    if all(table.places is not None for table in tables):
        whole.places = [place for table in tables for place in table.places or ()]
    return whole


def _plain_column(type_: Type, data: Any, blank: Any) -> list[Any]:
    cells: list[Any] = data.astype(dtype_of(type_), copy=False).tolist()
    if type_.kind == "word":
        cells = list(map({code: word_of(code) for code in set(cells)}.__getitem__, cells))
    for row in np.flatnonzero(blank).tolist() if blank is not None else ():
        cells[row] = None
    return cells if type_.single else [plain(type_, cell) for cell in cells]


def plain(type_: Type, value: Any) -> Any:
    """A Python value as JSON holds it: a table is a list of mappings."""
    if value is None or type_.single:
        return value
    columns = {
        name: _plain_column(column.type, value.columns[name], value.blank.get(name))
        for name, column in type_.fields.items()
        if name in value.columns
    }
    if type_.kind == "list":
        return columns["value"]
    mappings = list(map(dict, map(zip, itertools.repeat(list(columns)), zip(*columns.values(), strict=True))))
    return mappings[0] if type_.kind == "record" else mappings

"""Values as a Python program holds them: numpy's, pint's and pandas'. Neither of the last two is imported here."""

from __future__ import annotations

import contextlib
import datetime
import itertools
import numbers
import os
import re
from collections.abc import Iterable, Iterator, Mapping, Set, ValuesView
from typing import TYPE_CHECKING, Protocol, TypeGuard

import numpy as np

from mechrules.base import limits
from mechrules.base.arrays import Data
from mechrules.base.problems import error
from mechrules.base.text import say
from mechrules.base.typed_units import is_unit
from mechrules.model.table import Table
from mechrules.reading.nodes import Map, Number, Seq
from mechrules.reading.numerals import unambiguous

if TYPE_CHECKING:
    from mechrules.reading.sheets.sheet import Cell, Row, Sheet


class Quantity(Protocol):
    magnitude: object
    units: object

    def to_base_units(self) -> Quantity: ...


class PandasSeries(Protocol):
    dtype: object
    array: object
    index: _Labels

    def isna(self) -> PandasSeries: ...
    def to_numpy(self) -> Data: ...
    def items(self) -> Iterable[tuple[object, object]]: ...


class _Labels(Protocol):
    names: list[object]

    def equals(self, other: _Labels) -> bool: ...
    def __iter__(self) -> Iterator[object]: ...


class DataFrame(Protocol):
    index: _Labels

    def items(self) -> Iterable[tuple[object, PandasSeries]]: ...
    def reset_index(self, *, allow_duplicates: bool) -> DataFrame: ...


def is_quantity(raw: object) -> TypeGuard[Quantity]:
    return hasattr(type(raw), "to_base_units")


def is_frame(raw: object) -> TypeGuard[DataFrame]:
    return hasattr(type(raw), "iloc") and hasattr(type(raw), "columns")


def is_series(raw: object) -> TypeGuard[PandasSeries]:
    return hasattr(type(raw), "iloc") and not is_frame(raw)


def magnitude_and_unit(quantity: Quantity) -> tuple[object, str]:
    """In its own unit, if that is in the vocabulary; else in base units."""
    spelt = format(quantity.units, "D")
    if not is_unit(spelt):
        quantity = quantity.to_base_units()
        # To pint a hertz is 1/s. It counts turns, and a bare 1/s might be taken for radians.
        spelt = re.sub(r"^(?:1|count) / second$", "Hz", format(quantity.units, "D"))
    return quantity.magnitude, spelt.replace("dimensionless", "1")


def _with_unit(magnitude: object, unit: str) -> object:
    if isinstance(magnitude, list):
        return [_with_unit(item, unit) for item in magnitude]
    number = unambiguous(magnitude) if isinstance(magnitude, float) else magnitude
    return None if magnitude is None else f"{number} {'count' if unit == '1' else unit}"


def as_column(raw: object) -> tuple[Data | list[object], str]:
    """A column of values, and the unit that it carries. What pandas calls missing is masked."""
    if is_series(raw):
        if hasattr(raw.array, "quantity"):
            values, unit = as_column(raw.array.quantity)
        else:
            values, unit = as_column(raw.to_numpy())
        missing = raw.isna().to_numpy()
        return np.ma.array(values, mask=missing) if missing.any() else values, unit
    if is_quantity(raw):
        magnitude, unit = magnitude_and_unit(raw)
        return as_column(magnitude)[0], unit
    if isinstance(raw, list | tuple | ValuesView):
        return list(raw), ""
    if isinstance(raw, Set):
        raise error("wrong-kind", "a set has no order; give a list")
    array = raw if isinstance(raw, np.ndarray) else np.asarray(raw)
    if hasattr(raw, "isna") and (missing := np.asarray(raw.isna())).any():
        array = np.ma.array(array, mask=missing)
    if array.dtype.char in "gG":
        # A long double has no plain Python value.
        return array.astype(float if array.dtype.char == "g" else complex), ""
    if array.dtype.kind == "m":
        if np.datetime_data(array.dtype)[0] in ("Y", "M", "generic"):
            raise error("wrong-unit", "a time in months, in years or in no unit has no fixed length")
        return np.ma.masked_invalid(array / np.timedelta64(1, "s")), "s"
    return array.astype(str) if array.dtype.kind == "M" else array, ""


def refuse_shuffled(columns: Mapping[object, object]) -> None:
    """Columns are paired by position, where pandas would pair two Series by their labels."""
    indexes = [(name, column.index) for name, column in columns.items() if is_series(column)]
    for (first, one), (second, other) in itertools.combinations(indexes, 2):
        if not one.equals(other) and set(one) == set(other):
            hint = say("Put them into one DataFrame, which pairs them by their labels.")
            raise error(
                "shuffled-rows", "{a} and {b} have the same rows in another order", hint=hint, a=first, b=second
            )


def frame_columns(frame: DataFrame) -> tuple[list[Row], list[tuple[Data | list[object], str]]]:
    """The rows of a DataFrame's headings, and its columns. An index that has a name is a column too."""
    if any(name is not None for name in frame.index.names):
        frame = frame.reset_index(allow_duplicates=True)
    pairs = list(frame.items())
    levels = [label if isinstance(label, tuple) else (label,) for label, _ in pairs]
    headings: list[Row] = [
        [None if str(part).startswith("Unnamed: ") else str(part) for part in parts]
        for parts in zip(*levels, strict=False)
    ]
    return headings, [as_column(series) for _, series in pairs]


def as_cells(values: Data | list[object], unit: str) -> list[Cell]:
    if isinstance(values, np.ndarray) and values.dtype.kind in "fiub" and not unit:
        return list(values.tolist())
    plain = values.tolist() if isinstance(values, np.ndarray) else values
    typed = [_with_unit(as_typed(cell), unit) if unit else as_typed(cell) for cell in plain]
    return [cell if isinstance(cell, str | int | float | None) else str(cell) for cell in typed]


def _frame_sheet(frame: DataFrame) -> Sheet:
    from mechrules.reading.sheets.sheet import Sheet, TableFile

    headings, columns = frame_columns(frame)
    cells = [as_cells(values, unit) for values, unit in columns]
    return Sheet(TableFile("DataFrame", b""), rows=[*headings, *zip(*cells, strict=True)])


def _container(raw: Mapping[object, object] | Iterable[object], depth: int) -> object:
    if depth > limits.NESTING:
        raise error("bad-argument", "a value is nested too deeply")
    copy: dict[str, object] | list[object]
    if isinstance(raw, Mapping):
        refuse_shuffled(raw)
        copy = (Map if isinstance(raw, Map) else dict)(
            (str(key), as_typed(item, depth + 1)) for key, item in raw.items()
        )
    else:
        copy = (Seq if isinstance(raw, Seq) else list)(as_typed(item, depth + 1) for item in raw)
    if isinstance(raw, Map | Seq) and isinstance(copy, Map | Seq):
        copy.place, copy.lines = raw.place, raw.lines
    return copy


def as_typed(raw: object, depth: int = 0) -> object:
    """Plain JSON data, with the numbers of a file kept as the text they were written in. A whole table stays whole."""
    if type(raw) is int and raw.bit_length() > 1000:
        from decimal import Decimal

        return f"{Decimal(raw):.3e}"
    if raw is None or type(raw) in (float, str, int, bool) or isinstance(raw, Table):
        return raw
    if isinstance(raw, Number):
        return raw.text
    if type(raw).__name__ in ("NAType", "NaTType"):
        return None
    if is_frame(raw):
        return _frame_sheet(raw)
    if isinstance(raw, datetime.timedelta):
        return _with_unit(raw.total_seconds(), "s")
    if isinstance(raw, np.ndarray | np.generic) or is_series(raw) or is_quantity(raw):
        values, unit = as_column(raw)
        typed = as_typed(values.tolist() if isinstance(values, np.ndarray) else values, depth)
        return _with_unit(typed, unit) if unit else typed
    if isinstance(raw, Mapping | list | tuple):
        return _container(raw, depth)
    if isinstance(raw, numbers.Rational) and raw.denominator != 1:
        with contextlib.suppress(OverflowError):
            return float(raw)
    if isinstance(raw, os.PathLike):
        return os.fspath(raw)
    from mechrules.reading.sheets.sheet import Sheet, TableFile

    return raw if isinstance(raw, str | int | float | Sheet | TableFile) else str(raw)

"""`run_batch`: columns of numpy, pint or pandas in, numpy columns out."""

import functools
from collections.abc import Mapping, Sequence, Sized
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from mechrules.base.arrays import Data
from mechrules.base.problems import MechrulesError, Problem, error
from mechrules.base.text import joined, say
from mechrules.base.typed_units import typed_unit
from mechrules.base.units import Unit
from mechrules.batch.block import ROWS, VERDICTS, RowBlock, as_array, fixed_values, required_inputs, within_limits
from mechrules.batch.cells import Cells, input_reader
from mechrules.batch.result_columns import output_name, row_remarks
from mechrules.model.program import Program
from mechrules.model.types import Type
from mechrules.model.words import Lease
from mechrules.reading.case import Case, entries
from mechrules.reading.columns import Typed
from mechrules.reading.inputs import Values, name_and_unit_of, title_of, wanted_inputs
from mechrules.reading.numerals import decimal_mark_of
from mechrules.reading.python_values import (
    DataFrame,
    as_cells,
    as_column,
    frame_columns,
    is_frame,
    is_quantity,
    is_series,
    refuse_shuffled,
)
from mechrules.reading.table_choices import Choices
from mechrules.reading.tables import Surroundings
from mechrules.reading.values import unit_remarks


@dataclass
class _Inputs:
    """`units` are those of the columns' bare numbers. `remarks` hold for every row."""

    columns: dict[str, Typed] = field(default_factory=dict)
    units: dict[str, Unit | None] = field(default_factory=dict)
    singles: dict[str, object] = field(default_factory=dict)
    remarks: list[Problem] = field(default_factory=list)

    def add(self, program: Program, name: str, values: Typed, unit: str) -> None:
        type_ = program.rules[name].type
        self.columns[name] = values
        self.units[name] = found = typed_unit(unit, type_.unit, title_of(program, name)) if unit else None
        self.remarks += (remark.located(None, name) for remark in (unit_remarks(type_, found) if found else ()))


def _is_column(type_: Type, value: object) -> bool:
    """Whether this is a value for each row, rather than one for all. One list or one table is also a sequence."""
    plain = value.magnitude if is_quantity(value) else value
    if (
        isinstance(plain, str | bytes | Mapping)
        or is_frame(plain)
        or not isinstance(plain, Sized)
        or getattr(plain, "ndim", 1) == 0
    ):
        return False
    if type_.single and getattr(plain, "ndim", 1) > 1:
        raise error("wrong-kind", "a column has one dimension")
    return (
        type_.single
        or not len(plain)
        or any(
            item is None
            or isinstance(item, list | tuple | np.ndarray)
            or (type_.kind == "table" and not isinstance(item, Mapping))
            or (isinstance(item, str) and is_series(value))
            for item in as_column(plain)[0]
        )
    )


def _from_mapping(program: Program, given: Mapping[object, object]) -> _Inputs:
    refuse_shuffled(given)
    inputs, problems, seen = _Inputs(), list[Problem](), set[str]()
    for key, value in given.items():
        try:
            name, unit = name_and_unit_of(program, str(key))
            if name in seen:
                raise error("duplicate-key", "is given twice")
            seen.add(name)
            if _is_column(program.rules[name].type, value):
                values, own = as_column(value)
                inputs.add(
                    program, name_and_unit_of(program, f"{name} [{own}]")[0] if own else name, values, own or unit
                )
            else:
                inputs.singles[str(key)] = value
        except MechrulesError as cause:
            problems += cause.located(None, str(key))
    if problems:
        raise MechrulesError(problems)
    if len({len(column) for column in inputs.columns.values()}) > 1:
        lengths = joined(f"{name} {len(column)}" for name, column in inputs.columns.items())
        raise error("wrong-length", "the columns differ in length: {all}", all=lengths)
    return inputs


def _from_frame(program: Program, frame: DataFrame, choices: Choices) -> _Inputs:
    """A DataFrame's columns are sorted out as those of a file are."""
    from mechrules.reading.layout.body import Chunk
    from mechrules.reading.layout.find import layout_of
    from mechrules.reading.layout.heading_rows import TOP
    from mechrules.reading.sheets.sheet import Sheet, TableFile

    headings, columns = frame_columns(frame)
    sample = zip(*(as_cells(values[:TOP], unit) for values, unit in columns), strict=True)
    sheet = Sheet(TableFile("DataFrame", b""), rows=[*headings, *sample])
    wanted = wanted_inputs(program, (), required_inputs(program, Values()))
    layout, inputs = layout_of(sheet, wanted, choices, len(headings)).sound(), _Inputs()
    for name, column in layout.inputs.items():
        values, unit = columns[column.position]
        if column.units_at is None:
            inputs.add(program, name, values, unit or column.stated_unit)
        else:
            cells = [
                as_cells(*each) if at in (column.position, column.units_at) else [] for at, each in enumerate(columns)
            ]
            inputs.add(program, name, Chunk(list(cells), [], 1.0).values(column), column.stated_unit)
    return inputs


class _Results:
    """The columns of a whole batch, filled a block at a time. Those of texts are made only if some row has one."""

    def __init__(self, size: int, lang: str, remarks: list[Problem]) -> None:
        self.size, self.lang, self.remarks = size, lang, remarks
        self.outputs, self.texts = dict[str, Data](), dict[str, Data]()
        self.verdicts = np.zeros(size, np.uint8)

    def _texts(self, key: str) -> Data:
        if key not in self.texts:
            self.texts[key] = np.empty(self.size, object)
            self.texts[key].fill("")
        return self.texts[key]

    def add(self, block: RowBlock, start: int) -> None:
        rows = slice(start, min(start + block.size, self.size))
        for result in block.outputs(self.lang):
            values, name = as_array(result), output_name(result.name)
            if name not in self.outputs:
                self.outputs[name] = np.empty(self.size, values.dtype)
            self.outputs[name][rows] = values[: rows.stop - start]
        if self.size:
            self.verdicts[rows] = block.verdicts()
            for key in ("failed", "warnings", "not_checked"):
                if (names := block.listed(key, ", ".join)).data.any():
                    self._texts(key)[rows] = as_array(names)
            said = {"error": block.errors(self.lang), "remarks": row_remarks(block, self.lang, self.remarks)}
            for key, texts in said.items():
                if texts:
                    self._texts(key)[rows][list(texts)] = list(texts.values())
        block.release()

    def columns(self) -> dict[str, Data]:
        nothing = np.broadcast_to(np.array("", object), self.size)
        verdicts = np.array(VERDICTS)
        return (
            self.outputs
            | {"verdict": verdicts.take(self.verdicts)}
            | {key: self._texts(key) for key in ("failed", "warnings", "error")}
            | {key: self.texts.get(key, nothing) for key in ("not_checked", "remarks")}
        )


def _calculated(program: Program, inputs: _Inputs, case: Case, lang: str) -> dict[str, Data]:
    fixed, columns = fixed_values(program, case.with_inputs(entries(inputs.singles))), inputs.columns
    size = len(next(iter(columns.values()))) if columns else 1
    numeric = [column for name, column in columns.items() if program.rules[name].type.kind == "number"]
    mark = functools.cache(lambda: decimal_mark_of(cell for column in numeric for cell in column))
    around = Surroundings(Path(), case.sealed)
    readers = {name: input_reader(program, name, inputs.units[name], mark, around) for name in columns}
    results, start, step = _Results(size, lang, [*fixed.remarks, *inputs.remarks]), 0, ROWS
    # An empty batch is run on one blank row, which gives its columns their names and types.
    while start < max(size, 1):
        stop = min(start + step, size)
        cells = {name: Cells.of(readers[name].column(column[start:stop])) for name, column in columns.items() if size}
        if block := within_limits(program, max(stop - start, 1), cells, fixed):
            results.add(block, start)
            start += block.size
        else:
            step = (stop - start) // 2
    return results.columns()


def run_arrays(
    program: Program,
    given: object,
    case: Case,
    lang: str,
    keep: Sequence[str] = (),
    mapping: Mapping[str, str] | None = None,
) -> dict[str, Data]:
    """`given` maps names to columns or single values, or is a DataFrame, with `keep` and `mapping` for it."""
    with Lease().held():
        if is_frame(given):
            return _calculated(program, _from_frame(program, given, Choices("", mapping or {}, keep)), case, lang)
        if keep or mapping:
            hint = say('Name each column as its input, with any unit: "NAME [UNIT]".')
            raise error("bad-argument", "mapping and keep are for a DataFrame", hint=hint)
        if isinstance(given, Mapping):
            return _calculated(program, _from_mapping(program, given), case, lang)
    raise error("bad-argument", "the columns are a mapping of names to columns, or a DataFrame")

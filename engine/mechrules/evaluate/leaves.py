"""The values of the parts of a formula that read other rules."""

from __future__ import annotations

from typing import TYPE_CHECKING, assert_never

import numpy as np

from mechrules.base.arrays import Data, Index
from mechrules.base.problems import Problem
from mechrules.base.text import say
from mechrules.evaluate import aggregate, formulas
from mechrules.evaluate.column import ABSENT, ERROR, Codes, Column, only_errors
from mechrules.evaluate.draft import Draft, Mark
from mechrules.evaluate.walk import flattened
from mechrules.model.expression import Aggregate, CellOf, IsGiven, IsKnown, Item, Leaf, Name, WhatIf
from mechrules.model.table import Table, dtype_of

if TYPE_CHECKING:
    from mechrules.evaluate.scope import Scope


def read_leaf(leaf: Leaf, scope: Scope) -> Column:
    match leaf:
        case Name():
            return scope.get(leaf.owner)
        case CellOf():
            return _cell(leaf, scope)
        case IsGiven():
            return _is_given(leaf.target, scope)
        case IsKnown():
            column = formulas.compute(leaf.target, scope)
            return Column(column.good(), only_errors(column.fault))
        case WhatIf():
            return _what_if(leaf, scope)
        case Item():
            return _item(leaf, scope)
        case Aggregate():
            return aggregate.aggregated(leaf, scope)
        case _:
            assert_never(leaf)


def _locate(leaf: CellOf, scope: Scope) -> tuple[Table, Index, Index, Codes | None]:
    """The table, each row's place in it, that place as its user counts, and the faults met on the way."""
    rules = scope.run.program.rules
    base = rules[leaf.owner].type
    if base.catalogue and (catalogue := rules[base.catalogue].body.catalogue):
        key = scope.get(leaf.owner)
        if scope.drafts is not None:
            scope.get(base.catalogue)
        rows = np.minimum(catalogue.keys.positions(key.data), catalogue.table.size - 1)
        return catalogue.table, rows, rows, key.fault
    if base.kind == "record":
        records = scope.get(leaf.owner)
        table, starts, _ = flattened(base, records)
        return table, starts, starts, records.fault
    return *scope.current_rows(leaf.owner), None


def _cell(leaf: CellOf, scope: Scope) -> Column:
    table, rows, numbers, fault = _locate(leaf, scope)
    if leaf.column == "row" and "row" not in table.columns:
        return Column(numbers.astype(float))
    if not table.size:
        return Column(np.zeros(scope.size, dtype_of(leaf.type)), fault)
    if scope.drafts or scope.frame.noting:
        _note_cells(leaf, scope, rows, fault)
    if leaf.column not in table.columns:
        data: Data = np.zeros(scope.size, dtype_of(leaf.type))
    else:
        data = table.columns[leaf.column][rows]
        if leaf.column not in table.blank:
            return Column(data, fault)

    def write(i: int) -> Problem:
        if table.places is None:
            return Problem("no-value", say("{cell} has no value", cell=leaf.text))
        text = say("row {n} needs {column}", n=int(numbers[i]), column=leaf.column)
        return Problem("missing-input", text, table.places[rows[i]], leaf.owner)

    blank, faults = table.is_blank(leaf.column, rows) & Column(data, fault).good(), scope.run.faults
    return Column(data, faults.either(fault, faults.at(ABSENT if table.places is None else ERROR, blank, write)))


def _note_cells(leaf: CellOf, scope: Scope, rows: Index, fault: Codes | None) -> None:
    rules = scope.run.program.rules
    name = rules[leaf.owner].type.catalogue or leaf.owner
    # Doubt about a row's name matters only where the row was picked by that name.
    named = name != leaf.owner and not rules[leaf.owner].body.selects
    if not (catalogue := rules[name].body.catalogue):
        return
    known = Column(rows, fault).good()
    if scope.drafts:
        for draft, row, good in zip(scope.drafts, rows.tolist(), known.tolist(), strict=True):
            if good:
                draft.cells[name, row, leaf.column] = None
    for column in (leaf.column, catalogue.key) if named else (leaf.column,):
        for note, marked in catalogue.marked_rows.get(column, {}).items():
            scope.note(note, known & marked[rows])


def _is_given(target: Name | CellOf, scope: Scope) -> Column:
    if isinstance(target, CellOf):
        table, rows, _ = scope.current_rows(target.owner)
        return Column(~table.is_blank(target.column, rows))
    present, _ = scope.given(target.owner)
    if passed := scope.run.program.rules[target.owner].passed:
        present = present | ~formulas.compute(passed, scope.aside()).has(ABSENT)
    if scope.drafts is not None and present.any():
        scope.part(np.flatnonzero(present)).get(target.owner)
    return Column(present)


def _what_if(leaf: WhatIf, scope: Scope) -> Column:
    marks = tuple(Mark(name, value.text.strip("\"'"), bool(value.leaves)) for name, value in leaf.held.items())
    inner = scope.child(np.arange(scope.size), lambda row: marks)
    for name, value in leaf.held.items():
        scratch = [Draft() for _ in range(scope.size)] if scope.frame.tracing else None
        column = formulas.compute(value, scope.into(scratch), "formula")
        for draft, made in zip(inner.hold(name, column, "what-if"), scratch or (), strict=True):
            draft.uses, draft.notes, draft.workings, draft.cells = made.uses, made.notes, made.workings, made.cells
    return inner.get(leaf.owner)


def _item(leaf: Item, scope: Scope) -> Column:
    lists, position = scope.get(leaf.owner), formulas.compute(leaf.position, scope)
    table, starts, counts = flattened(scope.run.program.rules[leaf.owner].type, lists)
    faults = scope.run.faults
    fault = faults.either(lists.fault, position.fault)
    found = (position.data >= 1) & (position.data <= counts) & (position.data == np.rint(position.data))

    def write(i: int) -> Problem:
        return scope.problem("out-of-range", say("there is no item {n}", n=float(position.data[i])), leaf.owner)

    data: Data = np.zeros(scope.size, dtype_of(leaf.type))
    data[found] = table.columns["value"][starts[found] + position.data[found].astype(np.intp) - 1]
    return Column(data, faults.either(fault, faults.at(ERROR, ~found & Column(data, fault).good(), write)))

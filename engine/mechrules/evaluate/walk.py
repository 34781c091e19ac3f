"""Walking the rows of tables: one child row for each row of each case's table."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from mechrules.base import limits
from mechrules.base.arrays import Data, Index
from mechrules.base.budget import spend
from mechrules.base.problems import error
from mechrules.evaluate import formulas
from mechrules.evaluate.column import KIND, Codes, Column
from mechrules.evaluate.draft import Draft, Mark
from mechrules.model.expression import Expression
from mechrules.model.table import Table, stacked
from mechrules.model.types import Type

if TYPE_CHECKING:
    from mechrules.evaluate.scope import Scope


class Walk(NamedTuple):
    """`owner` is the position, in the scope walked from, of each row of `scope`. `fault` is of that outer scope."""

    scope: Scope
    owner: Index
    fault: Codes | None


def flattened(type_: Type, tables: Column) -> tuple[Table, Index, Index]:
    """A column of tables as one table, with the first row and the number of rows of each."""
    good = np.flatnonzero(tables.good())
    cells = tables.data[good].tolist()
    distinct = list(dict.fromkeys(cells))
    order = {table: number for number, table in enumerate(distinct)}
    sizes = np.array([table.size for table in distinct], np.intp)
    which = np.array([order[table] for table in cells], np.intp)
    starts, counts = np.zeros((2, len(tables.data)), np.intp)
    starts[good], counts[good] = (np.cumsum(sizes) - sizes)[which], sizes[which]
    return distinct[0] if len(distinct) == 1 else stacked(type_, distinct), starts, counts


def lifted(scope: Scope, owner: Index, fault: Codes | None) -> Codes | None:
    """For each outer row, the first of the gravest faults among its inner rows."""
    if fault is None or not fault.any():
        return None
    at = np.flatnonzero(fault)
    at = at[np.lexsort((at, -(fault[at] & KIND), owner[at]))]
    owners, first = np.unique(owner[at], return_index=True)
    outer = np.zeros(scope.size, np.int64)
    outer[owners] = fault[at[first]]
    return outer


def tables_of(columns: dict[str, Column], rows: Index, owner: Index, size: int) -> Data:
    """A table for each of `size` outer rows, from those of the inner `rows` that it owns. A fault is an empty cell."""
    blanks = {name: ~column.good() for name, column in columns.items() if column.fault is not None}
    tables = np.empty(size, object)
    for number, mine in enumerate(np.split(rows, np.searchsorted(owner[rows], np.arange(1, size)))[:size]):
        cells = {name: column.data[mine] for name, column in columns.items()}
        tables[number] = Table(len(mine), cells, {name: blank[mine] for name, blank in blanks.items()})
    return tables


def limit_rows(count: int, name: str) -> None:
    if count > limits.ROW_COMBINATIONS:
        raise error("too-large", "{name} has too many rows to go through", name=name)
    spend(count)


def _rows_of(scope: Scope, name: str) -> Walk:
    tables = scope.get(name)
    if catalogue := scope.run.program.rules[name].body.catalogue:
        table = catalogue.table
        limit_rows(scope.size * table.size, name)
        owner, rows = np.arange(scope.size).repeat(table.size), np.tile(np.arange(table.size), scope.size)
        numbers = rows + 1
    else:
        table, starts, counts = flattened(scope.run.program.rules[name].type, tables)
        limit_rows(int(counts.sum()), name)
        owner = np.arange(scope.size).repeat(counts)
        numbers = np.arange(1, len(owner) + 1) - (np.cumsum(counts) - counts)[owner]
        rows = starts[owner] + numbers - 1
    inner = scope.child(owner, lambda row: (Mark(name, str(numbers[row])),))
    inner.walk(name, table, rows, numbers)
    return Walk(inner, owner, tables.fault)


def _aside(scope: Scope, drafts: Sequence[Draft], where: Expression) -> tuple[Column, dict[Draft, Draft]]:
    """Compute a condition, noting what it reads in a scratch draft for each of the real ones."""
    scratch = {draft: Draft() for draft in dict.fromkeys(drafts)}
    return formulas.compute(where, scope.into([scratch[draft] for draft in drafts])), scratch


def _filter(scope: Scope, where: Expression) -> Column:
    """The cells of a row that is left out play no part in the result, so their notes do not count."""
    if scope.drafts is None:
        return formulas.compute(where, scope)
    keep, scratch = _aside(scope, scope.drafts, where)
    for draft, made in scratch.items():
        draft.uses |= made.uses
        draft.detail |= made.detail
    if any(made.cells or made.notes for made in scratch.values()):
        kept = scope.part(np.flatnonzero(keep.true()))
        for draft, made in _aside(kept, kept.drafts, where)[1].items() if kept.drafts else ():
            draft.cells |= made.cells
            draft.notes |= made.notes
    return keep


def walk(scope: Scope, tables: tuple[str, ...], where: Expression | None) -> Walk:
    """Every combination of rows of these tables for which `where` holds."""
    either = scope.run.faults.either
    inner, owner, fault = scope, np.arange(scope.size), None
    for name in tables:
        step = _rows_of(inner, name)
        fault = either(fault, lifted(scope, owner, step.fault))
        inner, owner = step.scope, owner[step.owner]
    if where is not None:
        keep = _filter(inner, where)
        fault = either(fault, lifted(scope, owner, keep.fault))
        at = np.flatnonzero(keep.true())
        inner, owner = inner.part(at), owner[at]
    return Walk(inner, owner, fault)

"""`sum(x, over=table, where=...)` and its kin."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from mechrules.base.arrays import Data, Index
from mechrules.base.distinct import distinct_rows
from mechrules.base.text import say
from mechrules.evaluate import formulas
from mechrules.evaluate.column import ABSENT, ERROR, Column
from mechrules.evaluate.walk import lifted, walk
from mechrules.model.expression import Aggregate, CellOf, Name
from mechrules.model.program import ROW, Program
from mechrules.model.table import Table, dtype_of
from mechrules.model.words import codes_of, word_of

if TYPE_CHECKING:
    from mechrules.evaluate.scope import Scope

AGGREGATES = ("sum", "min", "max", "mean", "count", "any", "all", "first", "join", "list")
_NEED_A_ROW = ("min", "max", "mean", "first")
_TERMS_KEPT = 40
_MANY = 200


def aggregated(leaf: Aggregate, scope: Scope) -> Column:
    """Many cases that bring the same values to a catalogue go through it once."""
    if scope.size < _MANY or scope.frame.tracing or (names := _brought(leaf, scope.run.program)) is None:
        return _aggregated(leaf, scope)
    keys = [part for name in names for part in scope.get(name) if part is not None]
    first, inverse = distinct_rows(scope.size, keys)
    return _aggregated(leaf, scope.part(first)).take(inverse)


def _brought(leaf: Aggregate, program: Program) -> list[str] | None:
    """The rules that it reads beside its catalogues; None unless it reads only such, and cells without notes."""
    catalogues = {name: program.rules[name].body.catalogue for name in leaf.over}
    names = []
    for read in (read for part in (leaf.term, leaf.where, leaf.by) if part for read in part.leaves):
        if isinstance(read, Name) and read.type.single:
            if any(table + ROW in program.reads(read.owner) for table in leaf.over):
                return None
            names.append(read.owner)
        elif not (isinstance(read, CellOf) and (its := catalogues.get(read.owner))) or read.column in its.marked_rows:
            return None
    return names if all(catalogues.values()) else None


def _aggregated(leaf: Aggregate, scope: Scope) -> Column:
    faults = scope.run.faults
    inner, owner, fault = walk(scope, leaf.over, leaf.where)
    order = np.arange(len(owner))
    if leaf.by is not None:
        key = formulas.compute(leaf.by, inner)
        fault, order = faults.either(fault, lifted(scope, owner, key.fault)), np.lexsort((key.data, owner))
    if leaf.function == "first":
        at = order[np.unique(owner[order], return_index=True)[1]]
        inner, owner, order = inner.part(at), owner[at], np.arange(len(at))
    terms = formulas.compute(leaf.term, inner) if leaf.term else Column(np.ones(len(owner)))
    if leaf.function in ("any", "all") and terms.fault is not None:
        terms = _settled(terms, leaf.function == "any", owner, scope)
    fault = faults.either(fault, lifted(scope, owner, terms.fault))
    counts = np.bincount(owner, minlength=scope.size)
    data = _reduced(leaf, terms.data[order], owner, counts)
    if leaf.function in _NEED_A_ROW:
        text = say("no row counts in {formula}", formula=leaf.text)
        fault = faults.either(fault, faults.at(ABSENT, counts == 0, lambda i: scope.problem("no-value", text)))
    if leaf.function in ("sum", "min", "max", "mean"):
        for i, draft in scope.each_draft():
            if counts[i] <= _TERMS_KEPT and (fault is None or not fault[i]):
                draft.terms[leaf.text] = terms.data[owner == i].astype(float).tolist()
    return Column(data, fault)


def _settled(terms: Column, decisive: bool, owner: Index, scope: Scope) -> Column:
    """As with `or` and `and`, one row can settle the answer, and then those without a value do not matter."""
    assert terms.fault is not None
    settled = np.bincount(owner, terms.true() if decisive else terms.false(), scope.size) > 0
    forgiven = settled[owner] & ~terms.good() & ~terms.has(ERROR)
    scope.mark_mended(np.bincount(owner, forgiven, scope.size) > 0)
    return Column(terms.data, np.where(forgiven, 0, terms.fault))


def _reduced(leaf: Aggregate, terms: Data, owner: Index, counts: Index) -> Data:
    size, starts = len(counts), np.cumsum(counts) - counts
    if leaf.function in ("sum", "mean", "count"):
        total = np.bincount(owner, terms, size).astype(float)
        return total / np.maximum(counts, 1) if leaf.function == "mean" else total
    if leaf.function in ("any", "all"):
        return np.bincount(owner, terms, size) >= (1 if leaf.function == "any" else counts)
    data: Data = np.zeros(size, dtype_of(leaf.type))
    if leaf.function == "list":
        data[:] = [Table(int(n), {"value": terms[at : at + n]}) for at, n in zip(starts, counts, strict=True)]
    elif leaf.function == "first":
        data[owner] = terms
    elif len(owner) and leaf.function == "join":
        grid = np.zeros((counts.max(), size), np.intp)
        grid[np.arange(len(owner)) - starts[owner], owner] = terms
        first, inverse = distinct_rows(size, list(grid))
        data = codes_of(", ".join(word_of(code) for code in grid[:, row] if code) for row in first)[inverse]
    elif len(owner):
        reducer = np.minimum if leaf.function == "min" else np.maximum
        data[counts > 0] = reducer.reduceat(terms, starts[counts > 0])
    return data

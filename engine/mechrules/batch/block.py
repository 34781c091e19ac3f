"""A block of rows, evaluated together. A bad row gets its own problems and leaves the others alone."""

import functools
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from mechrules.base.arrays import Data, Mask
from mechrules.base.distinct import distinct_rows
from mechrules.base.problems import MechrulesError, Problem
from mechrules.base.text import joined
from mechrules.batch.cells import Cells
from mechrules.calculate.calculation import all_problems
from mechrules.evaluate.column import Column
from mechrules.evaluate.conditions import has_utilisation, said_by, utilisation
from mechrules.evaluate.outcome import computed_outputs, evaluate
from mechrules.evaluate.scope import Run
from mechrules.model.basis import BASES, BASIS_NAMES
from mechrules.model.program import Program
from mechrules.model.table import Given, plain
from mechrules.model.types import WORD, Type
from mechrules.model.words import codes_of, word_of
from mechrules.reading.case import Case
from mechrules.reading.inputs import Values, conflict, conflicts, read_values

# Enough rows to make Python's share small, few enough to stay in the processor's cache.
ROWS = 16_384
VERDICTS = ("pass", "fail", "error")
K = TypeVar("K")
_UTILISATION = Type("number")


@dataclass
class ResultColumn:
    """One column of results. `data` is stored as the evaluator stores it; `known` is None if every row has a value."""

    name: str
    type: Type
    data: Data
    known: Mask | None = None


def fixed_values(program: Program, case: Case) -> Values:
    """The inputs and overrides that hold for every row."""
    values = read_values(program, case)
    if values.problems:
        raise MechrulesError(values.problems)
    return values


def _packed(masks: list[Mask]) -> list[Data]:
    """Many masks as the bits of a few numbers, which are far quicker to compare."""
    groups = (masks[start : start + 16] for start in range(0, len(masks), 16))
    return [
        functools.reduce(lambda bits, mask: bits * np.uint16(2) + mask, group, np.zeros(len(masks[0]), np.uint16))
        for group in groups
    ]


class RowBlock:
    """With `noting` it can tell what each row rests on that is not as printed."""

    def __init__(
        self, program: Program, size: int, columns: dict[str, Cells], fixed: Values, *, noting: bool = False
    ) -> None:
        self.program, self.size, self.columns = program, size, columns
        given = {name: Given(np.broadcast_to(item.data, size)) for name, item in fixed.given(program).items()}
        given |= {name: cells.given for name, cells in columns.items()}
        self.unread: dict[int, list[Problem]] = {}
        for name, cells in columns.items():
            for row, problems in cells.problems.items():
                self.unread.setdefault(row, []).extend(problem.located(None, name) for problem in problems)
        for pair in conflicts(program, given):
            both = np.ones(size, bool)
            for name in pair:
                both &= True if (present := given[name].present) is None else present
            for row in np.flatnonzero(both).tolist():
                self.unread.setdefault(row, []).append(conflict(*pair))
        self.outcome = evaluate(Run(program, given, {**fixed.overrides}, False, noting=noting), size)
        self.bad = self.outcome.bad
        self.bad[list(self.unread)] = True
        self.refused: dict[int, Problem] = {}

    def release(self) -> None:
        """Let the block's memory go at once: its unwritten messages hold its frames in a cycle."""
        self.outcome.scope.run.faults.clear()

    def refuse(self, row: int, problem: Problem) -> None:
        """Mark a row as bad for a reason outside its values."""
        self.refused[row], self.bad[row] = problem, True

    def problems(self, row: int) -> list[Problem]:
        if row in self.refused:
            return [self.refused[row]]
        errors = self.outcome.errors
        met = self.outcome.problems(row) if errors is not None and errors[row] else []
        rejected = {name for name, cells in self.columns.items() if row in cells.problems}
        return all_problems(self.program, self.unread.get(row, []), rejected, met)

    def verdicts(self) -> Data:
        """Positions in VERDICTS."""
        verdicts = self.outcome.failing.view(np.uint8)
        verdicts[self.bad] = 2
        return verdicts

    def result(self, name: str) -> ResultColumn:
        """An output, check or warning."""
        column: Column = self.outcome.columns[name]
        known = None if column.fault is None and not self.bad.any() else column.good() & ~self.bad
        return ResultColumn(name, self.program.rules[name].type, column.data, known)

    def outputs(self, lang: str) -> Iterator[ResultColumn]:
        """Every output that fits in a cell, a caveat after the first that has it; then the utilisations."""
        caveats = set()
        for name in computed_outputs(self.program, tracing=False):
            rule = self.program.rules[name]
            if rule.type.single or rule.type.kind == "list":
                yield self.result(name)
                if rule.caveat and rule.caveat not in caveats:
                    caveats.add(rule.caveat)
                    yield self._caveat(name, rule.caveat, lang)
        for name in self.outcome.scope.run.checks:
            if (result := self.utilisation(name)) is not None:
                yield result

    def utilisation(self, name: str) -> ResultColumn | None:
        if not has_utilisation(rule := self.program.rules[name]):
            return None
        shares = utilisation(rule, self.outcome.scope)
        return ResultColumn(f"{name}_utilisation", _UTILISATION, shares, ~np.isnan(shares) & ~self.bad)

    def _caveat(self, name: str, warning: str, lang: str) -> ResultColumn:
        rule, raised = self.program.rules[warning], self.outcome.columns[warning].true() & ~self.bad
        at, codes = np.flatnonzero(raised), np.zeros(self.size, np.intp)
        if at.size:
            write, message = said_by(rule, self.outcome.scope.part(at)), rule.body.message
            codes[at] = codes_of(write(i).of(lang) for i in range(at.size if message and message.values else 1))
        return ResultColumn(f"{name}_caveat", WORD, codes, raised)

    def named(self, key: str, masks: Mapping[K, Mask], write: Callable[[list[K]], str]) -> ResultColumn:
        """For each sound row, one text about the masks that hold for it."""
        masks = {name: mask & ~self.bad for name, mask in masks.items() if mask.any()}
        if not masks:
            return ResultColumn(key, WORD, np.broadcast_to(np.intp(0), self.size))
        first, inverse = distinct_rows(self.size, _packed(list(masks.values())))
        texts = (write([name for name, mask in masks.items() if mask[row]]) for row in first)
        return ResultColumn(key, WORD, codes_of(texts)[inverse])

    @functools.cached_property
    def unchecked(self) -> dict[str, Mask]:
        return self.outcome.not_checked()

    def masks(self, key: str) -> dict[str, Mask]:
        """The rows that have each rule among their `failed`, their `warnings`, or what is `not_checked`."""
        if key == "warnings":
            return {name: self.outcome.columns[name].true() for name in self.program.warnings}
        return self.outcome.failed if key == "failed" else self.unchecked

    def listed(self, key: str, write: Callable[[list[str]], str]) -> ResultColumn:
        return self.named(key, self.masks(key), write)

    def not_as_printed(self, lang: str) -> ResultColumn:
        """By their titles, the rules behind a row's answer and verdict that are not as printed."""
        run = self.outcome.scope.run
        masks: dict[tuple[str, str], Mask] = {("override", name): np.ones(self.size, bool) for name in run.overrides}
        decisive = set[str]().union(*map(self.program.reads, (*self.program.answer, *run.checks)))
        for note, rows in run.noted.items():
            if note.basis != "printed" and (note.rule in decisive or not self.program.answer):
                masks[note.basis, note.rule] = masks.get((note.basis, note.rule), False) | rows

        titles = {name: self.program.rules[name].title.of(lang) for _, name in masks}

        def write(found: list[tuple[str, str]]) -> str:
            groups = {
                basis: "; ".join(titles[name] for each, name in found if each == basis) for basis in reversed(BASES)
            }
            return " | ".join(f"{BASIS_NAMES[basis].of(lang)}: {text}" for basis, text in groups.items() if text)

        order = {name: at for at, name in enumerate(self.program.rules)}
        return self.named("not_as_printed", dict(sorted(masks.items(), key=lambda item: order[item[0][1]])), write)

    def errors(self, lang: str) -> dict[int, str]:
        lines = {row: (item.lines for item in self.problems(row)) for row in np.flatnonzero(self.bad).tolist()}
        return {row: joined(texts, " | ").of(lang) for row, texts in lines.items()}


def within_limits(
    program: Program, size: int, columns: dict[str, Cells], fixed: Values, *, noting: bool = False
) -> RowBlock | None:
    """None if these rows together have too many rows of tables to go through, and must be taken fewer at a time."""
    try:
        return RowBlock(program, size, columns, fixed, noting=noting)
    except MechrulesError as cause:
        if cause.problems[0].code != "too-large":
            raise
        if size > 1:
            return None
        block = RowBlock(program, 1, {}, Values())
        block.refuse(0, cause.problems[0])
        return block


def required_inputs(program: Program, fixed: Values) -> set[str]:
    """The inputs that a case lacks if it has only these values."""
    block = RowBlock(program, 1, {}, fixed)
    missing = {problem.subject for problem in block.problems(0) if problem.code == "missing-input"}
    block.release()
    return missing


def as_array(result: ResultColumn) -> Data:
    """Numbers as floats, NaN where there is no value; all else as Python objects, None where there is none."""
    if result.type.kind == "number":
        return result.data if result.known is None else np.where(result.known, result.data, np.nan)
    if result.type.kind == "word":
        codes = np.flatnonzero(np.bincount(result.data, minlength=1))
        words = np.empty(codes[-1] + 1 if codes.size else 1, object)
        words[codes] = [word_of(code) for code in codes]
        values = words.take(result.data)
    elif result.type.kind == "flag":
        values = result.data.astype(object)
    else:
        values = np.empty(len(result.data), object)
        for row in range(len(values)) if result.known is None else np.flatnonzero(result.known):
            values[row] = plain(result.type, result.data[row])
    if result.known is not None:
        values[~result.known] = None
    return values

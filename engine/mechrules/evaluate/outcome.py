"""Running a method on any number of cases: its outputs, checks, warnings and verdict."""

from typing import NamedTuple

import numpy as np

from mechrules.base.arrays import Mask, some
from mechrules.base.problems import Problem
from mechrules.base.stack import with_room
from mechrules.base.text import Text, joined
from mechrules.evaluate.column import ABSENT, ERROR, NO_FIT, Codes, Column, only_errors
from mechrules.evaluate.conditions import skipped
from mechrules.evaluate.scope import Run, Scope
from mechrules.model.program import Program


class Outcome(NamedTuple):
    """`failed` gives, for each check or selection, the rows where it is the reason for a failing verdict."""

    scope: Scope
    columns: dict[str, Column]
    failed: dict[str, Mask]
    errors: Codes | None

    @property
    def bad(self) -> Mask:
        return np.zeros(self.scope.size, bool) if self.errors is None else self.errors != 0

    @property
    def failing(self) -> Mask:
        return _any_of(self.failed, self.scope.size)

    def problems(self, row: int) -> list[Problem]:
        return [] if self.errors is None else self.scope.run.faults.problems(self.errors[row])

    def notice(self) -> Text:
        """The method's standing notice, and those of the methods that it called for any of these cases."""
        program = self.scope.run.program
        with np.errstate(all="ignore"):
            called = [text for name, text in program.inner_notices.items() if self.scope.get(name).true().any()]
        return joined(filter(None, dict.fromkeys([program.notice, *called])), " ")

    def not_checked(self) -> dict[str, Mask]:
        """The rows where a check did not apply, or another failure left it without values; and those where a
        requirement or a warning had no value, so that it could not speak."""
        run, found = self.scope.run, {}
        with np.errstate(all="ignore"):
            for name in run.checks:
                unmade = ~self.columns[name].good() & ~self.failed[name]
                found[name] = unmade | skipped(run.program.rules[name], self.scope)
        return found | {name: self.scope.get(name).has(ABSENT) for name in run.program.requires + run.program.warnings}


def _any_of(masks: dict[str, Mask], size: int) -> Mask:
    found = np.zeros(size, bool)
    for mask in masks.values():
        found |= mask
    return found


def computed_outputs(program: Program, tracing: bool) -> list[str]:
    return [name for name in program.outputs if tracing or not program.rules[name].body.for_display]


def evaluate(run: Run, size: int) -> Outcome:
    with np.errstate(all="ignore"):
        return with_room(lambda: _evaluate(run, size))


def _evaluate(run: Run, size: int) -> Outcome:
    program, scope, errors = run.program, run.start(size), None
    outputs = [*computed_outputs(program, run.tracing), *program.inner_selections]
    columns = {}
    for name in program.requires:
        errors = run.faults.either(errors, only_errors(scope.get(name).fault))
    refused = errors
    for name in (*outputs, *run.checks, *program.warnings):
        column = columns[name] = scope.get(name)
        if column.fault is not None and some(column.has(ERROR)):
            errors = run.faults.either(errors, only_errors(column.fault))
    if refused is not None and errors is not None:
        errors = _causes_first(run, refused, errors)
    return Outcome(scope, columns, _failures(run, columns, outputs, size), errors)


def _causes_first(run: Run, refused: Codes, errors: Codes) -> Codes:
    """What a refused case would go on to cause is noise; only its missing inputs are worth naming too."""

    def write(row: int) -> list[Problem]:
        causes = run.faults.problems(refused[row])
        if all(problem.code == "missing-input" for problem in causes):
            return run.faults.problems(errors[row])
        return [item for item in run.faults.problems(errors[row]) if item in causes or item.code == "missing-input"]

    rows = np.flatnonzero(refused)
    sifted = errors.copy()
    sifted[rows] = run.faults.several(ERROR, rows.size, lambda k: write(int(rows[k])))
    return sifted


def _failures(run: Run, columns: dict[str, Column], outputs: list[str], size: int) -> dict[str, Mask]:
    rules = run.program.rules
    failed = {name: columns[name].false() for name in run.checks}
    failed |= {name: columns[name].has(NO_FIT) for name in outputs if rules[name].body.selects}
    explained = _any_of(failed, size)
    # A check that could not be made never counts as passed.
    for name in run.checks:
        if columns[name].fault is not None:
            failed[name] = failed[name] | (~columns[name].good() & ~explained)
    for name in outputs:
        counts = name not in failed and columns[name].fault is not None and not rules[name].body.for_display
        if counts and some(no_fit := columns[name].has(NO_FIT) & ~explained):
            failed[name] = no_fit
    return failed

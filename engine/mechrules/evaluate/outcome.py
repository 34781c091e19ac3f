"""Running a method on any number of cases: its outputs, checks, warnings and verdict."""

import sys
from dataclasses import dataclass
from typing import Any

import numpy as np

from mechrules.base import limits
from mechrules.base.problems import Problem
from mechrules.evaluate.column import ERROR, NO_FIT, Column, only_errors
from mechrules.evaluate.scope import Run, Scope
from mechrules.model.program import Program


@dataclass
class Outcome:
    """`failed` gives, for each check or selection, the rows where it is the reason for a failing verdict."""

    scope: Scope
    columns: dict[str, Column]
    failed: dict[str, Any]
    errors: Any

    @property
    def bad(self) -> Any:
        return np.zeros(self.scope.size, bool) if self.errors is None else self.errors != 0

    @property
    def failing(self) -> Any:
        return np.logical_or.reduce([np.zeros(self.scope.size, bool), *self.failed.values()])

    def problems(self, row: int) -> list[Problem]:
        return self.scope.run.faults.problems(self.errors[row])


def allow_deep_rules() -> None:
    """Rules call each other recursively, a few dozen Python frames to a link of the chain."""
    sys.setrecursionlimit(max(sys.getrecursionlimit(), 50 * limits.RULE_CHAIN))


def computed_outputs(program: Program, tracing: bool) -> list[str]:
    """A table of candidates is a by-product of tracing, so a batch has none."""
    traced = {name for name, rule in program.rules.items() if rule.kind == "candidates"}
    return [name for name in program.outputs if tracing or traced.isdisjoint(program.reads(name))]


def evaluate(run: Run, size: int) -> Outcome:
    allow_deep_rules()
    program, scope, errors = run.program, run.start(size), None
    outputs = computed_outputs(program, run.tracing)
    columns = {}
    with np.errstate(all="ignore"):
        for name in program.requires:
            errors = run.faults.either(errors, only_errors(scope.get(name).fault))
        refused = errors
        for name in (*outputs, *run.checks, *program.warnings):
            columns[name] = scope.get(name)
            if columns[name].has(ERROR).any():
                errors = run.faults.either(errors, only_errors(columns[name].fault))
    if refused is not None:
        errors = _causes_first(run, refused, errors)
    return Outcome(scope, columns, _failures(run, columns, outputs, size), errors)


def _causes_first(run: Run, refused: Any, errors: Any) -> Any:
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


def _failures(run: Run, columns: dict[str, Column], outputs: list[str], size: int) -> dict[str, Any]:
    failed = {name: columns[name].false() for name in run.checks}
    failed |= {name: columns[name].has(NO_FIT) for name in outputs if run.program.rules[name].kind == "select"}
    explained = np.logical_or.reduce([np.zeros(size, bool), *failed.values()])
    # A check that could not be made never counts as passed.
    for name in run.checks:
        if columns[name].fault is not None:
            failed[name] = failed[name] | (~columns[name].good() & ~explained)
    for name in outputs:
        if name not in failed and (no_fit := columns[name].has(NO_FIT) & ~explained).any():
            failed[name] = no_fit
    return failed

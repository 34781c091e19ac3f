"""One case, from typed values to its trace."""

import functools
import threading

import numpy as np

from mechrules.base.names import fold, nearest
from mechrules.base.problems import MechrulesError, Problem, error
from mechrules.base.stack import with_room
from mechrules.base.units import Unit
from mechrules.compiler.library import Library, Method
from mechrules.evaluate.outcome import Outcome, evaluate
from mechrules.evaluate.scope import Run
from mechrules.model.program import Program
from mechrules.model.table import Plain
from mechrules.model.words import Lease
from mechrules.reading.case import Case
from mechrules.reading.inputs import Values, read_values
from mechrules.trace.build import Recording
from mechrules.trace.records import ResultRecord, Trace
from mechrules.trace.steps import in_rows
from mechrules.trace.view import View


class Calculation:
    """`first_pass` gives the verdict and the values. All else is made when it is first read.

    `result` needs no steps. `lease` holds the words of this case: hold it for further work in `outcome.scope`.
    """

    def __init__(self, method: Method, case: Case, values: Values, first_pass: Outcome, lease: Lease) -> None:
        self.method, self.case, self.values, self.first_pass, self.lease = method, case, values, first_pass, lease
        self._recording: Recording | None = None
        self._lock = threading.RLock()

    @property
    def program(self) -> Program:
        return self.method.program

    @property
    def failed(self) -> bool:
        return bool(self.first_pass.failing[0])

    @functools.cached_property
    def output_values(self) -> dict[str, Plain]:
        scope, rules = self.first_pass.scope, self.program.rules

        def value(name: str) -> Plain:
            return in_rows(rules[name].type, scope.get(name).value(rules[name].type, 0))

        with self._lock, self.lease.held(), np.errstate(all="ignore"):
            return with_room(lambda: {name: value(name) for name in self.program.outputs})

    @property
    def recording(self) -> Recording:
        with self._lock, self.lease.held():
            if self._recording is None:
                traced = self.first_pass.scope.run.tracing
                outcome = self.first_pass if traced else outcome_of(self.program, self.values, tracing=True)
                self._recording = Recording(self.method, self.case, self.values, outcome, self.lease)
            return self._recording

    @property
    def outcome(self) -> Outcome:
        """The traced pass."""
        return self.recording.summary.outcome

    @property
    def result(self) -> ResultRecord:
        return self.recording.result

    @functools.cached_property
    def trace(self) -> Trace:
        """What is to be shown. It has a hash and a stamp once `saved` has been read."""
        return self.recording.trace

    @functools.cached_property
    def saved(self) -> Trace:
        """The sealed trace, to be written or embedded. For a replay, it is the one that was replayed."""
        from mechrules.trace.file import sealed

        self.trace.update(sealed(self.trace))
        return self.trace

    def view(self, units: dict[str, Unit] | None = None) -> View:
        return View(self.program, self.recording, units)


def method_for(library: Library, wanted: str, case: Case) -> Method:
    """The method to run. A case that pins a version keeps it unless the command pins another."""
    if not case.method:
        return library.method(wanted)
    method = library.method(wanted if "@" in wanted else f"{wanted}@{case.method.partition('@')[2]}")
    if fold(case.method.partition("@")[0]) != fold(method.program.name):
        raise error(
            "wrong-method",
            "the case is for {a}, not {b}",
            a=case.method,
            b=method.program.name,
        )
    return method


def all_problems(program: Program, unread: list[Problem], rejected: set[str], met: list[Problem]) -> list[Problem]:
    """With some values unread, only those missing inputs that were not even attempted are worth adding."""
    if not unread:
        return met
    attempted = rejected | {
        other for name in rejected & set(program.inputs) for other in program.inputs if name in program.stand_ins(other)
    }
    attempted |= {nearest(name, program.inputs) or name for name in rejected}
    return unread + [item for item in met if item.code == "missing-input" and item.subject not in attempted]


def outcome_of(program: Program, values: Values, *, tracing: bool) -> Outcome:
    """Evaluate one case, and raise everything that is wrong with it at once."""
    outcome = evaluate(Run(program, values.given(program), dict(values.overrides), tracing), 1)
    problems = all_problems(program, values.problems, values.rejected, outcome.problems(0) if outcome.bad[0] else [])
    if problems:
        raise MechrulesError(
            problem.located(entry.place) if (entry := values.entries.get(problem.subject)) else problem
            for problem in problems
        )
    return outcome


def calculate(method: Method, case: Case, lease: Lease | None = None, *, defer: bool = False) -> Calculation:
    """A case with tables that were made beforehand comes with the `lease` that holds their words.

    With `defer`, a method that is cheap to compute twice is traced only when more than its values is asked for.
    """
    program = method.program
    with (lease or Lease()).held() as lease:
        values = read_values(program, case)
        outcome = outcome_of(program, values, tracing=program.costly or not defer)
        return Calculation(method, case, values, outcome, lease)

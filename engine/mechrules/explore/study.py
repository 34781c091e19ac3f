"""One case with some of its inputs set free, and the places where its result changes."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from mechrules.base.arrays import Data, Floats
from mechrules.base.problems import MechrulesError, error
from mechrules.base.text import say
from mechrules.batch.block import RowBlock, fixed_values
from mechrules.batch.cells import Cells
from mechrules.model.program import Program
from mechrules.model.table import Given
from mechrules.model.types import Type
from mechrules.model.words import Lease
from mechrules.reading.case import Case
from mechrules.reading.inputs import input_name, read_values
from mechrules.reading.values import read_number

# A state is whatever tells one side of an edge from the other.
State = TypeVar("State")
_SPLIT, _ROUNDS, _MOST_EDGES = 16, 24, 300
_PRECISION, _TOGETHER = 4e-15, 1e-9


class Study:
    def __init__(self, program: Program, case: Case, names: Sequence[str]) -> None:
        self.program, self.names = program, [input_name(program, name) for name in names]
        if len(set(self.names)) < len(names):
            raise error("duplicate-key", "{name} is given twice", name=self.names[0])
        self.lease = Lease()
        with self.lease.held():
            given = read_values(program, case).inputs
        self.current = {name: given.get(name, program.rules[name].default_value) for name in self.names}
        # An input that is set free takes the place of those it can stand for.
        free = {*self.names, *(other for name in self.names for other in program.alternatives(name))}
        self.case = case.with_inputs({})
        self.case.inputs = {
            typed: entry for typed, entry in case.inputs.items() if input_name(program, typed) not in free
        }
        with self.lease.held():
            self.fixed = fixed_values(program, self.case)
        solved = program.costly
        self.scan_points = 257 if solved else 2049

    def number_now(self, name: str) -> float | None:
        """The value that a freed number has in the case."""
        return value if isinstance(value := self.current[name], float) else None

    def at(self, columns: Mapping[str, Data]) -> RowBlock:
        """The case at these values, stored as the evaluator stores them."""
        size = len(next(iter(columns.values())))
        with self.lease.held():
            return RowBlock(
                self.program, size, {name: Cells(Given(data)) for name, data in columns.items()}, self.fixed
            )


def require_some_result(block: RowBlock) -> None:
    """If every point is refused, the case itself is at fault."""
    if block.bad.all():
        raise MechrulesError(block.problems(block.size // 2))


def typed_range(type_: Type, text: str, decimal: str) -> list[float]:
    """`FROM..TO` or `FROM..TO..STEP`, also with colons. A unit on the last number serves those before it."""
    from mechrules.base.typed_units import typed_unit
    from mechrules.base.units import convert
    from mechrules.reading.numerals import split_number

    parts = re.split(r"\.\.+|:|…", text)
    if type_.kind != "number" or len(parts) not in (2, 3):
        hint = say("A range of a number is FROM..TO or FROM..TO..STEP.")
        raise error("bad-argument", "{text} is not a range", hint=hint, text=text)
    typed = [split_number(part, decimal) for part in parts]
    unit = typed_unit(next((name for _, name in reversed(typed) if name), type_.unit.name), type_.unit)
    ends = [read_number(type_, part, decimal, unit) for part in parts[:2]]
    if ends[0] == ends[1] or any(step <= 0 for step, _ in typed[2:]):
        raise error(
            "bad-argument",
            "{text}: the ends must differ and the step be above 0",
            text=text,
        )
    # A step is a difference, so the zero of its scale drops out.
    scales = [(step, typed_unit(name, type_.unit) if name else unit) for step, name in typed[2:]]
    return ends + [convert(step, own, type_.unit) - convert(0, own, type_.unit) for step, own in scales]


@dataclass
class Boundary(Generic[State]):
    """The state changes between `low` and `high`, as close as can be told. `value` is the plainest number there."""

    value: float
    low: float
    high: float
    below: State
    at: State
    above: State


def _plainest(low: float, high: float) -> float:
    middle, slack = (low + high) / 2, 3e-12 * max(abs(low), abs(high))
    if low - 1e-25 <= 0 <= high + 1e-25:
        return 0.0
    return next(
        value for digits in range(17) if low - slack <= (value := float(f"{middle:.{digits}e}")) <= high + slack
    )


def find_edges(
    states: Callable[[Floats], Sequence[State]], points: Floats, *, whole: bool = False
) -> list[Boundary[State]]:
    """Narrow down each change between neighbouring points. One that is undone before the next point is not seen."""
    grid, found = np.asarray(points, float)[None, :], []
    for left in range(_ROUNDS, -1, -1):
        flat, width = states(grid.ravel()), grid.shape[1]
        spots = [n for n in range(grid.size - 1) if (n + 1) % width and flat[n] != flat[n + 1]][:_MOST_EDGES]
        pending = []
        for n in spots:
            low, high = float(grid.flat[n]), float(grid.flat[n + 1])
            if not left or high - low <= (1 if whole else _PRECISION * max(abs(low), abs(high)) + 1e-26):
                found.append((low, high, flat[n], flat[n + 1]))
            else:
                pending.append(np.linspace(low, high, _SPLIT + 1))
        if not pending:
            break
        grid = np.rint(pending) if whole else np.array(pending)
    merged: list[tuple[float, float, State, State]] = []
    for low, high, below, above in sorted(found, key=lambda item: item[0]):
        if merged and not whole and math.isclose(merged[-1][1], low, rel_tol=_TOGETHER, abs_tol=1e-24):
            merged[-1] = merged[-1][0], high, merged[-1][2], above
        else:
            merged.append((low, high, below, above))
    values = [low if whole else _plainest(low, high) for low, high, _, _ in merged]
    there = states(np.array(values)) if values else []
    return [
        Boundary(value, low, high, below, at, above)
        for value, at, (low, high, below, above) in zip(values, there, merged, strict=True)
    ]

"""An allowance for work on a stranger's rules and data. Outside `limited`, spending costs one look-up."""

import contextlib
import time
from collections.abc import Iterator
from contextvars import ContextVar
from typing import NamedTuple

from mechrules.base.text import Text, say


class Limits(NamedTuple):
    """What one trace may ask for. `seconds` are of the processor. `cells` are values, rows and characters made."""

    file_bytes: int = 200_000_000
    json_items: int = 5_000_000
    rule_characters: int = 3_000_000
    seconds: float = 60
    steps: int = 200_000
    cells: int = 50_000_000


class OverBudgetError(Exception):
    """It is no `MechrulesError`, lest it be taken for a fault of one rule, and cached as that."""

    def __init__(self, what: Text) -> None:
        super().__init__(what.en)
        self.what = what


class _Account:
    def __init__(self, limits: Limits, spent: float) -> None:
        self.limits, self.cells, self.steps = limits, 0, 0
        self.deadline = time.thread_time() + limits.seconds - spent

    def spend(self, cells: int, steps: int) -> None:
        self.cells += cells
        self.steps += steps
        if self.cells > self.limits.cells:
            raise OverBudgetError(say("over {n} values", n=self.limits.cells))
        if self.steps > self.limits.steps:
            raise OverBudgetError(say("over {n} steps", n=self.limits.steps))
        if time.thread_time() > self.deadline:
            raise OverBudgetError(say("over {n} s of computing", n=self.limits.seconds))


_current: ContextVar[_Account | None] = ContextVar("budget", default=None)


@contextlib.contextmanager
def limited(limits: Limits, spent: float = 0) -> Iterator[None]:
    """`spent` seconds are gone already."""
    token = _current.set(_Account(limits, spent))
    try:
        yield
    finally:
        _current.reset(token)


def spend(cells: int = 0, steps: int = 0) -> None:
    """Call it before making this much. With no amounts, it only looks at the clock."""
    if account := _current.get():
        account.spend(cells, steps)

"""Running a formula's numeric code on columns."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np

from mechrules.base.arrays import Data, every, some
from mechrules.base.text import say
from mechrules.evaluate import leaves
from mechrules.evaluate.column import ERROR, KIND, Codes, Column, assemble
from mechrules.evaluate.draft import Working
from mechrules.model.expression import Expression, Name
from mechrules.model.table import Value, loaded
from mechrules.model.words import code_of

if TYPE_CHECKING:
    from mechrules.evaluate.scope import Scope

# For each traced row, the value of each leaf that was needed.
Seen = list[dict[int, Value]] | None


class Reckoner:
    """What printed code is handed. It gives the code its leaves, and gathers the faults met on the way."""

    __slots__ = ("expression", "fault", "scope", "seen")

    def __init__(self, expression: Expression, scope: Scope, seen: Seen = None) -> None:
        self.expression, self.scope, self.seen = expression, scope, seen
        self.fault: Codes | None = None

    def column(self, function: str) -> Column:
        run: Callable[[Reckoner], object] = self.expression.functions[function]
        data = run(self)
        if isinstance(data, np.ndarray) and data.ndim:
            return Column(data, self.fault)
        return Column(np.full(self.scope.size, data), self.fault)

    def _take(self, column: Column) -> Data:
        if column.fault is not None:
            self.fault = self.scope.run.faults.either(self.fault, column.fault)
        return column.data

    def leaf(self, number: int) -> Data:
        leaf = self.expression.leaves[number]
        data, fault = column = self.scope.get(leaf.owner) if type(leaf) is Name else leaves.read_leaf(leaf, self.scope)
        if self.seen:
            for i, seen in enumerate(self.seen):
                if fault is None or not fault[i]:
                    seen[number] = loaded(leaf.type, data[i])
        return data if fault is None else self._take(column)

    def word(self, number: int) -> int:
        return code_of(self.expression.code.words[number])

    def defined(self, data: Data) -> Data:
        """Infinity or NaN is an error at once, since a later min or comparison would hide it."""
        finite = np.isfinite(data)
        if every(finite):
            return data
        scope, undefined = self.scope, np.broadcast_to(~finite, self.scope.size)
        text = say(
            "{formula} has no value for these inputs: a division by zero, a root of a negative number or an overflow",
            formula=self.expression.text,
        )
        new = undefined if self.fault is None else undefined & (self.fault == 0)
        return self._take(Column(data, scope.run.faults.at(ERROR, new, lambda i: scope.problem("undefined", text))))

    def both(self, left: str, right: str) -> Data:
        return self._take(self._logic(left, right, Column.false))

    def either(self, left: str, right: str) -> Data:
        return self._take(self._logic(left, right, Column.true))

    def _logic(self, first: str, second: str, settles: Callable[[Column], Data]) -> Column:
        """Either side can settle the answer alone. The second is computed only for rows that the first leaves open."""
        scope = self.scope
        left = Reckoner(self.expression, scope, self.seen).column(first)
        if not (at := (~settles(left)).nonzero()[0]).size:
            return left
        part = scope.part(at)
        right = Reckoner(self.expression, part, self.seen and [self.seen[i] for i in at]).column(second)
        if left.fault is not None and some(before := left.fault[at]):
            part.mark_mended(before != 0)
            # After an error on the left, what the right side lacks may not be needed at all.
            after = None if right.fault is None else np.where((before & KIND) == ERROR, 0, right.fault)
            right = Column(right.data, scope.run.faults.either(np.where(settles(right), 0, before), after))
        return right if at.size == scope.size else assemble(scope.size, bool, [(slice(None), left), (at, right)])


def compute(expression: Expression, scope: Scope, role: str = "") -> Column:
    """With a `role`, the working is kept for the trace."""
    if not (role and scope.drafts):
        return Reckoner(expression, scope).column("value")
    seen: list[dict[int, Value]] = [{} for _ in range(scope.size)]
    column = Reckoner(expression, scope, seen).column("value")
    for draft, values, result in zip(scope.drafts, seen, column.values(expression.type), strict=True):
        draft.workings.append(Working(role, expression, values, result))
    return column


def sides_of(expression: Expression, scope: Scope) -> list[Column]:
    """The value and its limit, where the formula is one comparison or equation."""
    return [Reckoner(expression, scope).column(side) for side in ("left", "right") if side in expression.functions]

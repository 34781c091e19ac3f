"""Declarations about the rows of tables: that none stands twice, and that each is found in another table.

Both are requirements. Their message may name the cells of the first row at fault.
"""

import functools
from abc import abstractmethod
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from mechrules.base.arrays import Data, Mask
from mechrules.base.distinct import distinct_rows
from mechrules.base.numbers import STEP_DIGITS
from mechrules.base.problems import Problem, error
from mechrules.base.text import Text, as_text, joined, say
from mechrules.evaluate.column import ERROR, Column
from mechrules.evaluate.formulas import compute
from mechrules.evaluate.messages import message_writer
from mechrules.evaluate.scope import Scope
from mechrules.evaluate.walk import Walk, lifted, walk
from mechrules.kinds.context import Context, RuleKind
from mechrules.model.display import value_text
from mechrules.model.expression import Expression
from mechrules.model.rule import Rule
from mechrules.model.step import Step
from mechrules.model.table import plain
from mechrules.model.types import FLAG, Type
from mechrules.reading.nodes import at

_BITS = 40


def _tables_in(context: Context, texts: Sequence[str]) -> tuple[str, ...]:
    """The table whose columns these are, if they are columns."""
    owners = {context.resolve(text.rpartition(".")[0].strip()) for text in texts if "." in text}
    tables = tuple(owner for owner in owners if context.read(owner).kind in ("table", "list"))
    if len(tables) > 1:
        raise error("bad-rule", "these must be columns of one table, written as table.column")
    return tables


def _comparable(column: Column) -> Data:
    """Numbers without the noise of a conversion of units. An empty cell equals another empty one."""
    mantissa, exponent = np.frexp(column.data.astype(float))
    return np.where(column.good(), np.ldexp(np.rint(np.ldexp(mantissa, _BITS)), exponent - _BITS), np.nan)


class RowRequirement(RuleKind):
    role = "require"
    when_inapplicable = True

    def __init__(self, context: Context, texts: Sequence[str]) -> None:
        self.over = _tables_in(context, texts)
        with context.walking(self.over):
            self.keys = [at(context.node, self.kind, context.compile, text) for text in texts]
            self.message = context.template(context.node, "message") if "message" in context.node else None
        if not all(key.type.single for key in self.keys):
            raise error("wrong-type", "a table cannot be a key")

    @abstractmethod
    def offenders(self, scope: Scope, rows: Walk, keys: list[Column]) -> Column:
        """For each row, whether it is at fault; with any fault of a whole case, which `scope` has."""

    @abstractmethod
    def complaint(self, values: Text) -> Text: ...

    def evaluate(self, scope: Scope) -> Column:
        rows, faults = walk(scope, self.over, None), scope.run.faults
        keys = [compute(key, rows.scope) for key in self.keys]
        wrong, fault = self.offenders(scope, rows, keys)
        for key in () if self.over else keys:
            fault = faults.either(fault, key.fault)
        fault = faults.either(rows.fault, fault)
        wrong = wrong & Column(wrong, None if fault is None else fault[rows.owner]).good()
        if not wrong.any():
            return Column(np.ones(scope.size, bool), fault)
        message = self.message and message_writer(self.message, rows.scope)

        def write(i: int) -> Problem:
            values = joined(
                as_text(f"{key.text.rpartition('.')[2]} = ")
                + value_text(key.type, plain(key.type, column.value(key.type, i)), STEP_DIGITS)
                for key, column in zip(self.keys, keys, strict=True)
            )
            text = message(i) if message else self.complaint(values)
            if not self.over:
                return scope.problem("out-of-scope", text, self.keys[0].text)
            table, positions, _ = rows.scope.current_rows(self.over[0])
            return Problem("out-of-scope", text, table.places[positions[i]] if table.places else None, self.over[0])

        refusals = lifted(scope, rows.owner, faults.at(ERROR, wrong, write))
        return Column(np.bincount(rows.owner, wrong, scope.size) == 0, faults.either(fault, refusals))

    def explain(self, step: Step, rules: Mapping[str, Rule]) -> Iterator[Text]:
        return self.remarks()


class Unique(RowRequirement):
    kind = "unique"

    @classmethod
    def build(cls, context: Context) -> tuple[RuleKind, Type]:
        body = cls(context, context.node["unique"])
        if not body.over:
            raise error("bad-rule", "these must be columns of one table, written as table.column")
        return body, FLAG

    def offenders(self, scope: Scope, rows: Walk, keys: list[Column]) -> Column:
        repeated = np.ones(len(rows.owner), bool)
        repeated[distinct_rows(len(rows.owner), [rows.owner, *map(_comparable, keys)])[0]] = False
        return Column(repeated)

    def complaint(self, values: Text) -> Text:
        return say("more than one row has {values}", values=values)

    def remarks(self) -> Iterator[Text]:
        yield say("no two rows have the same {keys}", keys=joined(key.text for key in self.keys))


class Refers(RowRequirement):
    """Each row's `keys` stand together in some row of another table. A row with an empty key refers to nothing."""

    kind = "refers"
    targets: list[Expression]
    other: tuple[str, ...]

    @classmethod
    def build(cls, context: Context) -> tuple[RuleKind, Type]:
        node = context.node["refers"]
        body = cls(context, list(node))
        body.other = _tables_in(context, list(node.values()))
        if not body.other:
            raise error("bad-rule", "these must be columns of one table, written as table.column")
        with context.walking(body.other):
            wanted = (Type(key.type.kind, key.type.unit) for key in body.keys)
            body.targets = [context.expression(node, text, type_) for text, type_ in zip(node, wanted, strict=True)]
        return body, FLAG

    def offenders(self, scope: Scope, rows: Walk, keys: list[Column]) -> Column:
        others = walk(scope, self.other, None)
        targets = [compute(target, others.scope) for target in self.targets]
        together = [np.r_[_comparable(mine), _comparable(theirs)] for mine, theirs in zip(keys, targets, strict=True)]
        owners = np.r_[rows.owner, others.owner]
        which = distinct_rows(len(owners), [owners, *together])[1]
        filled: Mask = functools.reduce(np.logical_and, (key.good() for key in keys))
        return Column(filled & ~np.isin(which[: len(filled)], which[len(filled) :]), others.fault)

    def complaint(self, values: Text) -> Text:
        return say("no row of {table} has {values}", table=self.other[0], values=values)

    def remarks(self) -> Iterator[Text]:
        keys, targets = (joined(each.text for each in side) for side in (self.keys, self.targets))
        yield say("{keys} must be found among {targets}", keys=keys, targets=targets)

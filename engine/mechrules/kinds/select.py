"""Selection from a catalogue: each candidate is tried in the rule's place, with every rule that depends on it."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from mechrules.base.arrays import Floats, Index, Mask
from mechrules.base.problems import error
from mechrules.base.text import Text, joined, say
from mechrules.evaluate.column import ABSENT, NO_FIT, Codes, Column, only_errors
from mechrules.evaluate.draft import Draft, Mark
from mechrules.evaluate.formulas import compute
from mechrules.evaluate.scope import Scope
from mechrules.kinds import trials
from mechrules.kinds.catalogue import catalogue_named, column_of, row_type
from mechrules.kinds.context import Context, RuleKind
from mechrules.model.expression import Expression
from mechrules.model.rule import Rule
from mechrules.model.step import Step
from mechrules.model.types import FLAG, Type
from mechrules.model.words import WordList
from mechrules.reading.nodes import Map, at

# Cases times candidates tried in one pass.
_PAIRS = 20_000
_MANY = 100


class Tried(NamedTuple):
    """For each case and candidate: whether it passes, any error met, and its score."""

    passed: Mask
    fault: Codes
    score: Floats


class Select(RuleKind):
    """The first of `keys` to pass all `checks`; with `least`, the one of those for which that formula is least."""

    kind = "select"
    selects = True
    among: Expression | None = None
    least: Expression | None = None

    def __init__(self, context: Context, node: Map) -> None:
        self.name, self.source = context.rule.name, context.resolve(node["from"])
        self.type = at(node, "from", row_type, context, self.source)
        catalogue = catalogue_named(context, self.source)
        keys = list(catalogue.keys.words)
        if column := node.get("order_by"):
            numeric = at(node, "order_by", column_of, catalogue, column).type.kind == "number"
            if not numeric or None in catalogue.cells[column]:
                raise error("wrong-type", "order_by needs a full column of numbers")
            keys = [keys[row] for row in np.argsort(np.array(catalogue.cells[column]), kind="stable")]
        self.keys, self.optional = WordList(keys), bool(node.get("optional"))
        self.checks, self.show, self.advice = (context.names(node.get(key, ())) for key in ("checks", "show", "advice"))

    @classmethod
    def build(cls, context: Context) -> tuple[RuleKind, Type]:
        body = cls(context, context.node["select"])
        context.later(lambda: body._link(context, context.node["select"]))
        return body, body.type

    def _link(self, context: Context, node: Map) -> None:
        with context.within(cut=[self.name]):
            for key, names, role in (
                ("checks", self.checks, "check"),
                ("advice", self.advice, "warning"),
                ("show", self.show, ""),
            ):
                for position, name in enumerate(names):
                    at(node[key], position, context.read_rule, name, role)
            self.among, self.least = context.optional(node, "among", FLAG), context.optional(node, "least")
        if self.least and self.least.type.kind != "number":
            raise error("wrong-type", "least needs a number", place=context.rule.place)

    @property
    def costly(self) -> bool:
        return len(self.keys.words) > _MANY

    def evaluate(self, scope: Scope) -> Column:
        codes, count = self.keys.codes, len(self.keys.words)
        chosen, errors = np.full(scope.size, -1), np.zeros(scope.size, np.int64)
        best, undecided, start = np.full(scope.size, np.inf), np.arange(scope.size), 0
        while start < count and undecided.size:
            stop = min(count, start + (count if scope.frame.tracing else max(1, _PAIRS // undecided.size)))
            tried, position = self._best_of(stop - start, self._try(scope, undecided, start, stop))
            better = tried.passed & (tried.score < best[undecided]) if self.least else tried.passed
            winners = undecided[better]
            chosen[winners], best[winners] = start + position[better], tried.score[better]
            errors[undecided] = tried.fault
            undecided = undecided[tried.fault == 0 if self.least else (tried.fault == 0) & ~better]
            start = stop
        for i, draft in scope.each_draft():
            trials.record(self, scope, draft, self.keys.words[chosen[i]] if chosen[i] >= 0 else None)
        if chosen.min(initial=0) >= 0 and not errors.any():
            return Column(codes[chosen])
        faults, kind = scope.run.faults, ABSENT if self.optional else NO_FIT
        nothing = faults.at(kind, (chosen < 0) & (errors == 0), lambda i: trials.no_fit(self, scope, i))
        return Column(codes[chosen], faults.either(errors, nothing))

    def _best_of(self, count: int, tried: Tried) -> tuple[Tried, Index]:
        """From `count` trials of each case to the one that counts, and its position. An error before it prevails."""
        if count == 1:
            return tried, np.zeros(len(tried.passed), np.intp)
        passed, fault, score = (
            tried.passed.reshape(-1, count),
            tried.fault.reshape(-1, count),
            tried.score.reshape(-1, count),
        )
        rows = np.arange(len(passed))
        first = ((fault != 0) if self.least else passed | (fault != 0)).argmax(axis=1)
        best = np.where(passed, score, np.inf).argmin(axis=1) if self.least else first
        return Tried(passed[rows, best], fault[rows, first], score[rows, best]), best

    def on_trial(self, scope: Scope, cases: Index, start: int, stop: int) -> Scope:
        """A row for each of these cases and each of these candidates, with the candidate in the selection's place."""
        run, keys = scope.run, self.keys.words[start:stop]
        trial = scope.child(np.repeat(cases, len(keys)), lambda row: (Mark(self.name, keys[row % len(keys)]),))
        trial.frame.noting = False
        trial.frame.eager = trial.size <= _MANY and not (run.tracing or run.noting or run.program.costly)
        trial.hold(self.name, Column(np.tile(self.keys.codes[start:stop], cases.size)), "candidate")
        if scope.rows is None and cases.size == scope.size and len(keys) == len(self.keys.words):
            scope.frame.trials[self.name] = trial.frame
        return trial

    def _try(self, scope: Scope, cases: Index, start: int, stop: int) -> Tried:
        trial, either = self.on_trial(scope, cases, start, stop), scope.run.faults.either
        owners, size = trial.drafts, trial.size
        trial = trial.into(owners and [Draft() for _ in range(size)])
        tried = Tried(np.zeros(size, bool), np.zeros(size, np.int64), np.zeros(size))
        among = compute(self.among, trial) if self.among else Column(np.ones(size, bool))

        def note_errors(rows: Index | slice, column: Column) -> None:
            if column.fault is not None and (met := either(tried.fault[rows], only_errors(column.fault))) is not None:
                tried.fault[rows] = met

        note_errors(slice(None), among)
        alive = np.flatnonzero(among.true())
        for name in self.checks:
            if alive.size:
                note_errors(alive, column := trial.part(alive).get(name))
                # A row in error goes on, so that all its missing inputs are named at once.
                alive = alive[column.true() | (tried.fault[alive] != 0)]
        if self.least and alive.size:
            note_errors(alive, column := compute(self.least, trial.part(alive)))
            tried.score[alive] = column.data
            alive = alive[column.good()]
        tried.passed[alive] = tried.fault[alive] == 0
        if owners:
            trials.keep(self, trial, owners, among)
        return tried

    def remarks(self) -> Iterator[Text]:
        which = say("the row with the least {x}", x=self.least.text) if self.least else say("the first row")
        tests = joined([*([self.among.text] if self.among else []), *self.checks])
        yield say("{which} of {name} that meets {tests}", which=which, name=self.source, tests=tests or "—")

    def explain(self, step: Step, rules: Mapping[str, Rule]) -> Iterator[Text]:
        if self.least and "considered" in step:
            yield say("least {formula} among {n} candidates", formula=self.least.text, n=step["considered"])
        for summary in step.get("candidates", ()):
            outcome = say("passes every check") if summary["passed"] else trials.why_lost(rules, summary)
            yield self.type.label(summary["candidate"]) + ": " + outcome

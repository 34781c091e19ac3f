"""What every kind of rule has in common: overrides, given values, applicability, range and notes."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Protocol, cast

import numpy as np

from mechrules.base.arrays import every
from mechrules.base.problems import Problem
from mechrules.base.text import EMPTY, Text, as_text, joined, say
from mechrules.evaluate.column import ABSENT, ERROR, Column, Piece, assemble
from mechrules.evaluate.formulas import compute
from mechrules.evaluate.messages import message_writer
from mechrules.model.basis import Note
from mechrules.model.expression import Expression
from mechrules.model.rule import Rule
from mechrules.model.table import dtype_of, repeated
from mechrules.reading.values import allowed, out_of_range

if TYPE_CHECKING:
    from mechrules.evaluate.scope import Scope

Way = Callable[[Rule, "Scope"], Column]


class Computing(Protocol):
    """The body of a rule that is computed."""

    def evaluate(self, scope: Scope) -> Column:
        """Compute the rule, and put what a trace should keep into each draft's `detail`."""


def evaluate_rule(rule: Rule, scope: Scope) -> Column:
    if rule.name in scope.run.overrides:
        value, reason = scope.run.overrides[rule.name]
        _mark(scope, "override", Note(rule.name, "", "override", as_text(reason)))
        return Column(repeated(rule.type, value, scope.size))
    if rule.asked and rule.name in scope.run.given:
        present, data = scope.given(rule.name)
        assert data is not None
        if every(present):
            _mark(scope, "input", None)
            return Column(data)
        at, rest = np.flatnonzero(present), np.flatnonzero(~present)
        parts: list[Piece] = [(at, Column(data[at])), (rest, _not_given(rule, scope.part(rest)))]
        return assemble(scope.size, dtype_of(rule.type), parts)
    if rule.guard:
        return _where(scope.get(rule.guard), rule, scope, _not_given, scope.run.program.rules[rule.guard])
    return _not_given(rule, scope)


def _mark(scope: Scope, origin: str, note: Note | None) -> None:
    for draft in scope.drafts or ():
        draft.origin = origin
    if note:
        scope.note(note)


def _not_given(rule: Rule, scope: Scope) -> Column:
    return _passed(rule, rule.passed, scope) if rule.passed else _own(rule, scope)


def _passed(rule: Rule, passed: Expression, scope: Scope) -> Column:
    """An input of a called method. Where the caller's formula has no value, it counts as not given."""
    absent = compute(passed, scope.aside()).has(ABSENT)
    parts: list[Piece] = []
    if (at := np.flatnonzero(~absent)).size:
        part = scope.part(at)
        _mark(part, "passed", None)
        parts.append((at, _in_range(rule, part, compute(passed, part, "formula"))))
    if (rest := np.flatnonzero(absent)).size:
        parts.append((rest, _own(rule, scope.part(rest))))
    return assemble(scope.size, dtype_of(rule.type), parts)


def _own(rule: Rule, scope: Scope) -> Column:
    if rule.when is None:
        return _applicable(rule, scope)
    return _where(compute(rule.when, scope, "condition"), rule, scope, _applicable, rule)


def _where(applies: Column, rule: Rule, scope: Scope, way: Way, speaker: Rule) -> Column:
    """The rule's value where a condition holds. Elsewhere, the `otherwise` of `speaker` says why it has none."""
    at = applies.true().nonzero()[0]
    if at.size == scope.size:
        return way(rule, scope)
    parts: list[Piece] = [(slice(None), Column(np.zeros(1, int), applies.fault))]
    if at.size:
        parts.append((at, way(rule, scope.part(at))))
    if (rest := applies.false().nonzero()[0]).size:
        parts.append((rest, _inapplicable(rule, scope.part(rest), speaker)))
    return assemble(scope.size, dtype_of(rule.type), parts)


def _inapplicable(rule: Rule, scope: Scope, speaker: Rule) -> Column:
    _mark(scope, "inapplicable", None)

    def writer() -> Callable[[int], Text]:
        return message_writer(speaker.otherwise, scope) if speaker.otherwise else lambda i: say("does not apply")

    if rule.body.when_inapplicable is None:
        text, code = writer(), "no-value" if speaker.otherwise else "inapplicable"
        return scope.faulty(ABSENT, lambda i: scope.problem(code, text(i)), dtype_of(rule.type))
    if scope.drafts:
        text = writer()
        for i, draft in scope.each_draft():
            draft.detail["skipped"] = text(i).json()
    return Column(np.full(scope.size, rule.body.when_inapplicable))


def _applicable(rule: Rule, scope: Scope) -> Column:
    if not rule.computed:
        if rule.default is None:
            return scope.faulty(ERROR, lambda i: _missing(rule, scope), dtype_of(rule.type))
        _mark(scope, "default", rule.basis)
        return Column(repeated(rule.type, rule.default_value, scope.size))
    _mark(scope, rule.kind, rule.basis)
    column = _in_range(rule, scope, cast("Computing", rule.body).evaluate(scope))
    for condition, note in rule.conditional_notes if scope.drafts or scope.frame.noting else ():
        scope.note(note, ~compute(condition, scope.aside()).false())
    return column


def _in_range(rule: Rule, scope: Scope, column: Column) -> Column:
    if rule.type.kind != "number" or rule.type.range is None:
        return column
    inside = rule.type.range.holds(column.data)
    if every(inside):
        return column

    def write(i: int) -> Problem:
        names = scope.given_among(scope.run.program.reads(rule.name) - {rule.name}, i)
        hint = say("It is computed from {names}.", names=joined(names))
        text = out_of_range(rule.type, float(column.data[i]))
        return Problem("out-of-range", text, subject=rule.name, hint=hint if 0 < len(names) < 6 else EMPTY)

    faults = scope.run.faults
    return Column(column.data, faults.either(column.fault, faults.at(ERROR, ~inside & column.good(), write)))


def _missing(rule: Rule, scope: Scope) -> Problem:
    text = say("is needed but not given ({title})", title=rule.title)
    hint = say("Give {allowed}", allowed=allowed(rule.type))
    if others := scope.run.program.stand_ins(rule.name):
        hint += say("; or give {others} instead", others=joined(others))
    return Problem("missing-input", text, subject=rule.name, hint=hint + ".")

"""The order of the sheet's lines: as the pack lists them, each after whatever it needs that is listed nowhere."""

import itertools
from collections.abc import Collection, Iterator
from dataclasses import replace

from mechrules.base.stack import with_room
from mechrules.base.text import say
from mechrules.model.expression import CellOf
from mechrules.model.step import Step
from mechrules.render.document.notation import Maths, row, sign, words
from mechrules.render.document.parts import Equation, Span
from mechrules.render.maths import symbol
from mechrules.render.sheet.finder import GIVEN, StepFinder
from mechrules.render.sheet.line_writer import LineWriter
from mechrules.render.sheet.sheet_line import SheetLine

_SUPPOSED = ("what-if", "candidate")


class WorkingOrder:
    """`listed` are the rules that have a place of their own, and `omitted` those that are never shown."""

    def __init__(self, finder: StepFinder, lang: str, listed: Collection[str], omitted: Collection[str]) -> None:
        self.finder, self.view, self.writer = finder, finder.view, LineWriter(finder, lang)
        self.listed, self.omitted = listed, omitted
        self.done: set[str] = set()
        wholes = (step for name in listed for step in finder.own(name)[:1] if name not in omitted)
        self.reserved = {*listed, *(each["rule"] for step in wholes for each in self._namesakes(step))}
        self.checks = {check["name"]: self.view.steps[check["step"]] for check in self.view.result["checks"]}

    def _chain(self, step: Step) -> list[Step]:
        chain = [step]
        while source := self.finder.passed_on(chain[-1]):
            own, name = self.finder.is_own(source), source["rule"]
            apart = name in self.listed or (name in self.done and not self.finder.rows_of(source))
            if source["kind"] in _SUPPOSED or (own and apart):
                break
            chain.append(source)
        return chain

    def _lines(self, steps: list[Step]) -> list[SheetLine]:
        chains = [self._chain(step) for step in self.finder.worked(steps)]
        self.done |= {step["rule"] if self.finder.is_own(step) else step["id"] for chain in chains for step in chain}
        line = self.writer.line(chains, steps)
        before = [earlier for step in line.needs for earlier in self._needed(step)]
        # A selection is followed by those of its checks that the verdict does not have.
        held = self.view.rule(chains[0][-1]).body.checks if chains[0][-1]["kind"] == "select" else ()
        return [*before, line, *self._all_of([name for name in held if name not in (*self.checks, *self.listed)])]

    def _needed(self, step: Step) -> list[SheetLine]:
        name, rule = step["rule"], self.view.rule(step)
        if step["kind"] == "what-if":
            return [line for used in step["uses"] for line in self._needed(self.view.steps[used])]
        if (
            step["kind"] in (*GIVEN, *_SUPPOSED)
            or name in self.omitted
            or step["value"] is None
            or not rule.type.single
        ):
            return []
        if self.finder.is_own(step):
            return [] if name in self.reserved or self._is_plumbing(step) else self.lines(name)
        if step["id"] in self.done or rule.type.kind == "flag":
            return []
        origin = self._chain(step)[-1]
        has_stood = (origin["rule"], origin.get("formula", "")) in self.writer.stood
        *before, line = self._lines([step])
        for held in self.finder.supposed(step):
            if self.view.rule(held).symbol:
                line.supposed += [Span(", " * bool(line.supposed)), Span(maths=self._equality(held))]
        if has_stood and line.supposed and rule.symbol and len(line.equations) == 1:
            line.again = self._equality(step)
        elif line.supposed:
            line.title += [replace(span, style="quiet") for span in (self.writer.span(say(", at ")), *line.supposed)]
        return [*before, line]

    def _equality(self, step: Step) -> Maths:
        rule = self.view.rule(step)
        value = self.writer.formulas.value(rule.type, step["value"])[0]
        return row(symbol(rule.symbol, "", self.writer.lang), sign("="), value)

    def _namesakes(self, step: Step) -> Iterator[Step]:
        """The steps whose value this one takes over under the same symbol or title."""
        own = self.view.rule(step)
        while source := self.finder.passed_on(step):
            other = self.view.rule(step := source)
            if own.title != other.title and not (own.symbol and own.symbol == other.symbol):
                return
            yield source

    def _is_plumbing(self, step: Step) -> bool:
        """Whether it only names a cell of the current row, or a value that stands elsewhere under the same name."""
        if any(each["kind"] in GIVEN or each["rule"] in (*self.listed, *self.done) for each in self._namesakes(step)):
            return True
        formula = self.finder.formula(step)
        leaf = formula.leaves[0] if formula and formula.bare else None
        return (
            isinstance(leaf, CellOf)
            and bool(self.finder.rows_of(step))
            and leaf.type.unit == self.view.rule(step).type.unit
        )

    def lines(self, name: str) -> list[SheetLine]:
        """A rule's line, if it has a value and has not yet stood, after those that it needs."""
        rule, whole = self.finder.rules[name], self.view.steps.get(name)
        if name in self.done or name in self.omitted:
            return []
        if name in self.checks:
            steps = [self.checks[name]]
        elif whole and whole["kind"] == "select" and "closest" in whole:
            steps = [whole]
        else:
            steps = self.finder.own(name)
        if not steps or steps[0]["kind"] in GIVEN or (rule.body.role == "check" and steps[0]["value"] is None):
            return []
        self.done.add(name)
        return with_room(lambda: self._lines(steps))

    def _all_of(self, names: Collection[str]) -> Iterator[SheetLine]:
        for name in names:
            yield from self.lines(name)

    def in_order(self, names: Collection[str]) -> Iterator[SheetLine]:
        """Formulas that are worked again for the same supposed values share a line, with only their results."""
        for supposed, group in itertools.groupby(list(self._all_of(names)), lambda line: line.again and line.supposed):
            if not supposed:
                yield from group
                continue
            *results, last = (line.again for line in group if line.again)
            parts = [*(row(result, words(";\u2002")) for result in results), last]
            title = [self.writer.span(say("The same formulas at ")), *supposed]
            yield SheetLine(title, equations=[Equation(parts)])

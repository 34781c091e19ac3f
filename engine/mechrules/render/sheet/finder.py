"""Which steps of a trace stand for a rule on the sheet."""

import re

from mechrules.base.numbers import DIGITS
from mechrules.base.text import Text, joined, say
from mechrules.model.expression import Aggregate, Expression, Leaf, Name, WhatIf
from mechrules.model.step import Step
from mechrules.solvers import registry
from mechrules.trace.view import View

GIVEN = ("input", "default")
_ROW_MARK = re.compile(r"([\w.]+)=(\d+)")
_ALL_WORKED_UP_TO = 3


def marks_of(step: Step) -> str:
    """The rows, candidates and supposed values for which a step was computed."""
    return step["id"].partition("[")[2].rpartition("]")[0]


def step_read_by(view: View, step: Step, leaf: Leaf) -> Step | None:
    """The step that gave a leaf of a step's formula its value."""
    used = [each for name in step["uses"] if (each := view.steps[name])["rule"] == leaf.owner]
    supposed = leaf.held.items() if isinstance(leaf, WhatIf) else ()
    held = [key + "=" + value.text.strip("\"'") for key, value in supposed]
    return min(used, key=lambda each: (not all(mark in each["id"] for mark in held), len(each["id"])), default=None)


class StepFinder:
    def __init__(self, view: View) -> None:
        self.view, self.rules = view, view.program.rules
        self.by_rule: dict[str, list[Step]] = {}
        for step in view.steps.values():
            self.by_rule.setdefault(step["rule"], []).append(step)
        selections = [step for step in view.steps.values() if step["kind"] == "select"]
        self.chosen = [f"{step['rule']}={step.get('closest', step['value'])}" for step in selections]
        self.what_ifs = [step for step in view.steps.values() if step["kind"] == "what-if"]
        self.governing = self._governing()

    def _extreme(self, step: Step) -> list[Step]:
        """The step of the one row that a bare least or greatest value comes from."""
        formula = self.formula(step)
        leaf = formula.leaves[0] if formula and formula.bare and not marks_of(step) else None
        if not isinstance(leaf, Aggregate) or leaf.function not in ("min", "max"):
            return []
        used = (self.view.steps[name] for name in step["uses"])
        found = [each for each in used if each["value"] == step["value"] and self.rows_of(each)]
        return found if len(found) == 1 else []

    def _governing(self) -> dict[tuple[str, int], int]:
        """The rank of each row behind a least or greatest value. Those of the answer come first."""
        steps, answer = self.view.steps, self.view.program.answer
        extremes = [each for name in (*answer, *steps) if name in steps for each in self._extreme(steps[name])]
        ranks, seen = dict[tuple[str, int], int](), set[str]()
        for extreme in extremes:
            waiting = [extreme]
            for step in waiting:
                if step["id"] not in seen and (rows := self.rows_of(step)):
                    seen.add(step["id"])
                    ranks.setdefault(rows[-1], len(ranks))
                    waiting += (steps[name] for name in step["uses"])
        return ranks

    def formula(self, step: Step) -> Expression | None:
        rule = self.view.rule(step)
        return rule.passed if step["kind"] == "passed" else self.view.expression(step, step.get("formula", ""))

    def rows_of(self, step: Step) -> list[tuple[str, int]]:
        """The tables and their rows, for a step that is of a row and supposes nothing."""
        found = [_ROW_MARK.fullmatch(mark) for mark in marks_of(step).split(", ")]
        rows = [(mark[1], int(mark[2])) for mark in found if mark and mark[1] in self.rules]
        return rows if len(rows) == len(found) and not any(self.rules[name].type.single for name, _ in rows) else []

    def own(self, name: str) -> list[Step]:
        """A rule's one step with a value; that of the chosen or the closest candidate; or one for each row."""
        steps = [step for step in self.by_rule.get(name, ()) if step["value"] is not None]
        steps = [step for step in steps if step["kind"] not in ("inapplicable", "what-if", "candidate")]
        for marks in ("", *self.chosen):
            if found := [step for step in steps if marks_of(step) == marks]:
                return found[:1]
        # A row may be reached by way of different outer tables.
        by_row = {rows[-1]: step for step in steps if (rows := self.rows_of(step))}
        return [by_row[row] for row in sorted(by_row)]

    def is_own(self, step: Step) -> bool:
        return bool(self.rows_of(step)) or any(step["value"] == own["value"] for own in self.own(step["rule"]))

    def worked(self, steps: list[Step]) -> list[Step]:
        """Of the steps of many rows, those whose values are put in."""
        if len(steps) <= _ALL_WORKED_UP_TO:
            return steps
        return [min(steps, key=lambda step: self.governing.get(self.rows_of(step)[-1], len(self.governing)))]

    def read_by(self, step: Step, leaf: Leaf) -> Step | None:
        return step_read_by(self.view, step, leaf)

    def passed_on(self, step: Step) -> Step | None:
        """The step whose value this one merely takes over."""
        formula = self.formula(step)
        leaf = formula.leaves[0] if formula and formula.bare and "unrounded" not in step else None
        if isinstance(leaf, Aggregate) and leaf.function == "first" and leaf.term and leaf.term.bare:
            name = leaf.term.leaves[0].owner if isinstance(leaf.term.leaves[0], Name) else ""
            sources = [self.view.steps[each] for each in step["uses"] if self.view.steps[each]["rule"] == name]
        else:
            sources = [used] if isinstance(leaf, Name | WhatIf) and (used := self.read_by(step, leaf)) else []
        return next((source for source in sources if source["value"] == step["value"]), None)

    def solver_behind(self, step: Step) -> Text | None:
        """The title of the solver whose result, or a part of it, this step holds."""
        if "function" in step:
            return registry()[step["function"]].title
        formula = self.formula(step)
        source = self.read_by(step, formula.leaves[0]) if formula and formula.bare else None
        return self.solver_behind(source) if source else None

    def supposed(self, step: Step) -> list[Step]:
        """The values last supposed on the way to a step."""
        marks = marks_of(step)
        held = [each for each in self.what_ifs if marks.startswith(marks_of(each))]
        return [each for each in held if marks_of(each) == max(map(marks_of, held), key=len)]

    def row_name(self, step: Step) -> Text:
        """The row of a step, by its first cells."""
        table, number = self.rows_of(step)[-1]
        type_, value = self.rules[table].type, self.view.steps[table]["value"] if table in self.view.steps else None
        if not isinstance(value, list) or number > len(value):
            return say("row {n}", n=number)
        cells = [row if isinstance(row, dict) else {"value": row} for row in value]
        names = list(type_.fields)[:2]
        if len({str(row.get(names[0])) for row in cells}) == len(cells):
            names = names[:1]
        fields = [(type_.fields[name], cells[number - 1].get(name)) for name in names]
        return joined(
            (
                self.view.value(field.type, cell, DIGITS)
                if field.type.unit.name or field.type.kind == "word"
                else lowered(field.title) + " " + self.view.value(field.type, cell, DIGITS)
                for field, cell in fields
            ),
            Text(", ", "; "),
        )


def lowered(title: Text) -> Text:
    """A title for the middle of a line. An abbreviation keeps its capitals."""
    return Text(*(text[0].lower() + text[1:] if text[1:2].islower() else text for text in (title.en, title.ru)))

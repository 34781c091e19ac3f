"""The numbers and the working of a trace's steps, as text."""

import functools
import re
from collections.abc import Iterator

from mechrules.base.compare import equal
from mechrules.base.numbers import DIGITS, STEP_DIGITS, digits_apart
from mechrules.base.text import EMPTY, Text, as_text, joined, number_text, say
from mechrules.model.basis import BASIS_NAMES
from mechrules.model.display import NO, YES, value_text
from mechrules.model.expression import Expression
from mechrules.model.program import Program
from mechrules.model.rule import Rule
from mechrules.model.step import CellRecord, Step, WorkingRecord
from mechrules.model.table import Plain
from mechrules.model.types import Type
from mechrules.trace.build import Recording
from mechrules.trace.records import Trace

_ORIGINS = {
    "input": say("given"),
    "default": say("default"),
    "candidate": say("candidate"),
    "passed": say("passed by the call"),
    "what-if": say("supposed"),
    "inapplicable": say("does not apply"),
}


class StepView:
    def __init__(self, program: Program, source: Trace | Recording) -> None:
        self.program, self._source = program, source
        self.result = source.result if isinstance(source, Recording) else source["result"]
        self.notes = source.notes if isinstance(source, Recording) else source["notes"]
        self._needed: dict[float, int] = {}

    @property
    def trace(self) -> Trace:
        return self._source.trace if isinstance(self._source, Recording) else self._source

    @functools.cached_property
    def steps(self) -> dict[str, Step]:
        return {step["id"]: step for step in self.trace["steps"]}

    @functools.cached_property
    def _rivals(self) -> dict[float, list[float]]:
        """What each number is compared with. It needs the digits that tell them apart, lest it look as if it passed."""
        rivals: dict[float, list[float]] = {}
        for step in self.steps.values():
            pairs = [] if (share := step.get("utilisation")) is None else [(share, 1.0)]
            pairs += [(step["comparison"]["value"], step["comparison"]["limit"])] if "comparison" in step else []
            for key in step.get("keys", ()):
                if key["match"] == "band" and isinstance(value := key["value"], float):
                    pairs += [
                        (value, float(edge)) for edge in re.findall(r"-?[\d.]+(?:e-?\d+)?", str(key["headings"][0]))
                    ]
            for first, second in pairs:
                rivals.setdefault(first, []).append(second)
                rivals.setdefault(second, []).append(first)
        return rivals

    def digits(self, value: object, least: int = DIGITS) -> int:
        if not isinstance(value, float):
            return least
        if value not in self._needed:
            others = (other for other in set(self._rivals.get(value, ())) if not equal(value, other))
            self._needed[value] = max((digits_apart(value, other, 2) for other in others), default=0)
        return max(least, self._needed[value])

    def number(self, value: float, digits: int = DIGITS) -> Text:
        return number_text(value, self.digits(value, digits))

    def value(self, type_: Type, value: Plain, digits: int = STEP_DIGITS, *, unit: bool = True) -> Text:
        return value_text(type_, value, self.digits(value, digits), unit=unit)

    def rule(self, step: Step) -> Rule:
        return self.program.rules[step["rule"]]

    def note(self, name: str) -> Text:
        note = self.notes.get(name) or self.trace["notes"][name]
        printed = say(" (printed: {what})", what=note["printed"]) if note["printed"] else EMPTY
        label = say("note") if note["basis"] == "printed" else BASIS_NAMES[note["basis"]]
        return label + printed + ": " + Text(**note["reason"])

    def origin(self, step: Step) -> Text:
        """Where a step comes from: its clause and its line, and whose it is if several packs are in play."""
        parts = [_ORIGINS[step["kind"]]] if step["kind"] in _ORIGINS else []
        if step["kind"] not in ("input", "candidate", "what-if"):
            parts += [Text(**step["source"]), as_text(f"{step['file']}:{step['line']}")]
            parts += [as_text(step["pack"])] * (len(self.program.packs) > 1)
        return joined(parts, "; ")

    def expression(self, step: Step, text: str) -> Expression | None:
        return self.rule(step).expressions.get(text)

    def substituted(self, step: Step, working: WorkingRecord | Step) -> Text:
        """A formula with its values put in, for plain text."""
        if (expression := self.expression(step, working["formula"])) is None:
            return as_text(working["substituted"])
        text = EMPTY
        for position, piece in enumerate(expression.pieces):
            if isinstance(piece, str):
                text += Text(piece, re.sub(r"(?<=\d)\.(?=\d)", ",", piece.replace(",", ";")))
                continue
            shown, loose = self.leaf_value(expression, piece, working["values"][piece])
            raised = re.match(r"\s*(\^|\*\*)", str(expression.pieces[position + 1]))
            divisor = str(expression.pieces[position - 1]).rstrip().endswith("/")
            bracket = shown.en.startswith("-") or (loose and (raised or divisor))
            text += as_text("(") + shown + ")" if bracket else shown or expression.leaves[piece].text
        return text

    def leaf_value(self, expression: Expression, leaf: int, value: Plain) -> tuple[Text, bool]:
        """What is put in for one name, or nothing if it stays; and whether that ends in a unit."""
        type_ = expression.leaves[leaf].type
        if not isinstance(value, float | int | str) or not type_.single:
            return EMPTY, False
        if leaf in expression.empirical and not isinstance(value, str):
            return self.number(value * expression.empirical[leaf][0], STEP_DIGITS), False
        if type_.kind == "word":
            return as_text(f'"{value}"'), False
        return self.value(type_, value), bool(type_.unit.name)

    def conditions(self, step: Step) -> Iterator[Text]:
        for working in step.get("conditions", ()):
            values, outcome = self.substituted(step, working), YES if working["result"] else NO
            middle = EMPTY if values.en in (working["formula"], YES.en, NO.en) else as_text(", ") + values
            yield say(
                "if {test}{values}: {outcome}",
                test=working["formula"],
                values=middle,
                outcome=outcome,
            )

    def details(self, step: Step, *, cells: bool = True) -> Iterator[Text]:
        """How a step came out, apart from its conditions, formula and notes."""
        rule = self.rule(step)
        if (expression := self.expression(step, step.get("formula", ""))) and expression.empirical:
            units = joined(
                as_text(f"{expression.leaves[leaf].text}: ") + unit.text
                for leaf, (_, unit) in expression.empirical.items()
                if unit.name
            )
            yield say("empirical formula; {units}", units=units) if units else EMPTY
        for text, terms in step.get("terms", {}).items():
            if len(terms) > 1:
                yield as_text(f"{text.partition('(')[0]}: ") + joined(
                    (self.number(term, STEP_DIGITS) for term in terms), "; "
                )
        if step["kind"] == rule.kind:
            yield from rule.body.explain(step, self.program.rules)
        if "pattern" in step:
            yield as_text(step["pattern"])
        if (share := step.get("utilisation")) is not None:
            yield say("utilisation {u}", u=self.number(share))
        if cells and len(used := step.get("cells", ())) <= 4:
            yield from map(self._cell, used)
        if "why" in step and step["kind"] != "select":
            yield Text(**step["why"])

    def _cell(self, cell: CellRecord) -> Text:
        column = say(", column {n}", n=cell["column"]) if cell["column"] else EMPTY
        whose = f"; {cell['pack']}" if len(self.program.packs) > 1 else ""
        return (
            say("{table}: row {n}", table=cell["table"], n=cell["row"])
            + column
            + f" ({cell['file']}:{cell['line']}{whose})"
        )

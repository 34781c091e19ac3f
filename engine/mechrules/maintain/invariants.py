"""What a rule file says must be true of its own tables, so that a typing slip shows."""

import copy
import itertools
from collections.abc import Iterator

import numpy as np

from mechrules.base.names import suggestion
from mechrules.base.numbers import STEP_DIGITS
from mechrules.base.problems import MechrulesError, Problem, error
from mechrules.base.text import EMPTY, as_text, joined, say
from mechrules.compiler.builder import Builder
from mechrules.compiler.calls import Calls
from mechrules.compiler.rule_context import RuleContext
from mechrules.evaluate.column import ERROR
from mechrules.evaluate.formulas import compute
from mechrules.evaluate.leaves import read_leaf
from mechrules.evaluate.scope import Run
from mechrules.evaluate.walk import walk
from mechrules.model.axis import heading_text
from mechrules.model.display import value_text
from mechrules.model.printed import Catalogue, Lookup, LookupCell
from mechrules.model.program import Program
from mechrules.model.rule import Rule
from mechrules.model.types import FLAG
from mechrules.reading.nodes import Map, at, place_of
from mechrules.reading.pack import Source

_MOST = 20
_HINT = say(
    "Compare with the source. If it is printed so, mark the cell with a note and list that note under except.",
)


def _excepted(rule: Rule, node: Map, known: set[str]) -> set[str]:
    for key in node.get("except", ()):
        if key not in known:
            raise error("unknown-note", "there is no note {key}", hint=suggestion(key, known), key=key)
    return set(node.get("except", ()))


def _in_order(rule: Rule, table: Lookup, node: Map) -> Iterator[Problem]:
    rising, keys = "rises" in node, [axis.key.text for axis in table.axes]
    key = node["rises" if rising else "falls"]
    if key not in keys or rule.type.kind != "number":
        raise error(
            "unknown-name",
            "{name} is not a key of this table of numbers",
            hint=suggestion(key, keys),
            name=key,
        )
    number = keys.index(key)
    axis = table.axes[number]
    excepted = _excepted(rule, node, {*rule.notes, *(note.key for cell in table.cells for note in cell.notes)})

    def counts(cell: LookupCell) -> bool:
        return cell.value is not None and excepted.isdisjoint(note.key for note in cell.notes)

    for line in np.moveaxis(table.grid, number, -1).reshape(-1, axis.size).tolist():
        cells = filter(counts, (table.cells[index] for index in dict.fromkeys(line) if index >= 0))
        for before, after in itertools.pairwise(cells):
            step = float(after.value or 0) - float(before.value or 0)
            if step < 0 if rising else step > 0:
                text = say(
                    "must {way} with {key}, but is {a} at {at_a} and {b} at {at_b}",
                    way=say("rise") if rising else say("fall"),
                    key=key,
                    a=before.value,
                    b=after.value,
                    at_a=heading_text(before.headings[number], axis.key.type)
                    + (say(" (line {n})", n=before.place.line) if before.place != after.place else EMPTY),
                    at_b=heading_text(after.headings[number], axis.key.type),
                )
                yield Problem("invariant", text, after.place, rule.name, _HINT)


class _Compiled(Builder):
    """Lets a formula read the rules of a method that is already built."""

    def __init__(self, program: Program) -> None:
        super().__init__(
            Calls({name: Source(Map(), rule.place, rule.pack) for name, rule in program.rules.items()}, {}), (), []
        )
        self.rules = program.rules


def _of_rows(program: Program, rule: Rule, catalogue: Catalogue, node: Map) -> Iterator[Problem]:
    # What the invariant reads must not be recorded as the rule's own.
    holder = copy.copy(rule)
    holder.edges, holder.expressions, holder.slips = [], {}, []
    context = RuleContext(_Compiled(program), holder, Source(node, rule.place, rule.pack))
    with context.walking([rule.name]):
        condition = context.expression(node, "holds", FLAG, empirical=True)
    excepted = _excepted(rule, node, set(rule.notes))
    exempt = {row for (row, _), note in catalogue.marks.items() if note.key in excepted}
    with np.errstate(all="ignore"):
        rows = walk(Run(program, {}, {}, False).start(1), (rule.name,), None).scope
        holds = compute(condition, rows)
        values = [(leaf, read_leaf(leaf, rows)) for leaf in condition.leaves if leaf.type.kind == "number"]
    for row in np.flatnonzero(holds.false() | holds.has(ERROR)):
        if row not in exempt:
            shown = joined(
                as_text(f"{leaf.text.rpartition('.')[2]} = ")
                + value_text(leaf.type, float(column.data[row]), STEP_DIGITS)
                for leaf, column in values
            )
            text = say(
                'the row breaks "{what}": {values}',
                what=as_text(node.get("title")) or condition.text,
                values=shown,
            )
            yield Problem("invariant", text, catalogue.places[row], rule.name, _HINT)


def _one(program: Program, rule: Rule, node: Map) -> list[Problem]:
    kinds = node.keys() & {"rises", "falls", "holds"}
    if rule.body.catalogue and kinds == {"holds"}:
        return list(_of_rows(program, rule, rule.body.catalogue, node))
    if rule.body.lookup and kinds in ({"rises"}, {"falls"}):
        return list(dict.fromkeys(_in_order(rule, rule.body.lookup, node)))
    raise error(
        "bad-rule",
        "an invariant is one of: rises or falls for a table, holds for a catalogue",
    )


def invariant_problems(program: Program, rule: Rule, source: Source) -> Iterator[Problem]:
    invariants = source.node.get("invariants", ())
    for position, node in enumerate(invariants):
        try:
            yield from at(invariants, position, _one, program, rule, node)[:_MOST]
        except MechrulesError as cause:
            yield from cause.located(place_of(invariants, position), rule.name)

"""A table look-up: bands, nodes with interpolation, and choices. Outside its headings it refuses by default."""

import functools
import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from mechrules.base.arrays import Floats, Index, Mask, some
from mechrules.base.compare import equal
from mechrules.base.interval import Interval
from mechrules.base.numbers import STEP_DIGITS, digits_apart
from mechrules.base.problems import Problem
from mechrules.base.text import EMPTY, Text, as_text, joined, say
from mechrules.evaluate.column import ABSENT, ERROR, Codes, Column
from mechrules.evaluate.formulas import compute
from mechrules.evaluate.messages import message_writer
from mechrules.evaluate.scope import Scope
from mechrules.kinds.context import Context, RuleKind
from mechrules.model.axis import Axis, Heading, heading_text
from mechrules.model.basis import Note
from mechrules.model.display import value_text, with_unit
from mechrules.model.printed import Lookup, LookupCell
from mechrules.model.rule import Rule
from mechrules.model.step import CellRecord, KeyRecord, Step
from mechrules.model.table import Single, Table, Value, dtype_of
from mechrules.model.types import NUMBER, Type
from mechrules.model.words import Kept, code_of

_HOW = {
    "band": say("lies in {heading}"),
    "higher": say("takes the next higher, {heading}"),
    "lower": say("takes the next lower, {heading}"),
    "nearest": say("is nearest to {heading}"),
    "linear": say("is interpolated between {heading}"),
    "log": say("is interpolated in logarithms between {heading}"),
    "edge": say("is beyond the table, whose edge {heading} is taken"),
}
_BETWEEN = {
    "higher": say("between nodes, the next higher"),
    "lower": say("between nodes, the next lower"),
    "nearest": say("between nodes, the nearest"),
    "linear": say("linear between nodes"),
    "log": say("between nodes, linear in its logarithm"),
}


class Corner(NamedTuple):
    """The position in the flat grid that each row draws on, and with what weight."""

    flat: Index
    weight: Floats | float


class TableRule(RuleKind):
    kind = "table"
    lookup: Lookup

    def __init__(self, lookup: Lookup) -> None:
        self.lookup = lookup

    @classmethod
    def build(cls, context: Context) -> tuple[RuleKind, Type]:
        from mechrules.kinds.lookup_grid import build_lookup

        lookup = build_lookup(context, context.node["table"], type_ := context.must_declare())
        if type_.kind == "number" and not context.rule.asked and all(axis.between != "linear" for axis in lookup.axes):
            nodes = {float(value) for value in lookup.cells.values if value is not None}
            type_ = replace(type_, nodes=tuple(sorted(nodes)))
        return cls(lookup), type_

    @functools.cached_property
    def _values(self) -> Kept[Floats]:
        """The grid as numbers, NaN where it has no value. Choices are their codes."""

        def make() -> Floats:
            cells = self.lookup.cells.values
            if self.lookup.type.kind == "word":
                cells = tuple(None if cell is None else code_of(str(cell)) for cell in cells)
            return np.array([*cells, None], float)[self.lookup.grid.ravel()]

        return Kept(make)

    def evaluate(self, scope: Scope) -> Column:
        axes, values = self.lookup.axes, self._values.value
        keys = [compute(axis.key, scope) for axis in axes]
        fault = functools.reduce(scope.run.faults.either, (key.fault for key in keys))
        corners = self._corners([axis.locate(key.data) for axis, key in zip(axes, keys, strict=True)])
        if len(corners) == 1:
            data = values.take(corners[0].flat)
        elif self.lookup.logarithmic:
            data = np.prod([values.take(flat) ** weight for flat, weight in corners], axis=0)
        else:
            data = functools.reduce(np.add, (weight * values.take(flat) for flat, weight in corners))
        known = Column(data, fault).good() if scope.drafts or scope.frame.noting else None
        if some(empty := np.isnan(data)):
            fault = self._refusals(scope, keys, corners, empty if fault is None else empty & (fault == 0), fault)
            data[empty] = 0
        if known is not None:
            (self._record if scope.drafts else self._note_rows)(scope, keys, corners, known)
        return Column(data.astype(dtype_of(self.lookup.type), copy=False), fault)

    def _corners(self, places: list[tuple[Index, Floats | None]]) -> list[Corner]:
        shape, flat = self.lookup.grid.shape, places[0][0]
        for size, (index, _) in zip(shape[1:], places[1:], strict=True):
            flat = flat * size + index
        corners = [Corner(flat, 1.0)]
        for number, (_, share) in enumerate(places):
            if share is not None and some(share):
                step = (share > 0) * math.prod(shape[number + 1 :])
                ends = ((Corner(at, weight * (1 - share)), Corner(at + step, weight * share)) for at, weight in corners)
                corners = [end for pair in ends for end in pair]
        return corners

    def _refusals(
        self, scope: Scope, keys: list[Column], corners: list[Corner], empty: Mask, fault: Codes | None
    ) -> Codes | None:
        lookup, faults = self.lookup, scope.run.faults
        regions = np.unravel_index(corners[0].flat, lookup.grid.shape)
        for axis, key, region in zip(lookup.axes, keys, regions, strict=True):
            for index in {0, axis.size - 1}:
                if (side := axis.outside(index)) and some(mask := empty & (region == index)):
                    empty = empty & ~mask
                    kind = ABSENT if getattr(axis, side) == "none" else ERROR
                    fault = faults.either(fault, faults.at(kind, mask, _outside(scope, axis, key)))
        hole = np.logical_or.reduce([lookup.grid.ravel()[corner.flat] < 0 for corner in corners])

        def no_value(i: int) -> Problem:
            cell = lookup.grid.ravel()[corners[0].flat[i]]
            why = joined((note.reason for note in lookup.cells[cell].notes), " ") if cell >= 0 else EMPTY
            given = joined(
                _key_text(axis, key.value(axis.key.type, i)) for axis, key in zip(lookup.axes, keys, strict=True)
            )
            return replace(scope.problem("no-value", say("the table has no value for {keys}", keys=given)), hint=why)

        refused = empty & (hole if lookup.missing == "" else lookup.missing == "refuse")
        fault = faults.either(fault, faults.at(ERROR, refused, no_value))
        return faults.either(fault, faults.at(ABSENT, empty & ~refused, no_value))

    @functools.cached_property
    def _marked(self) -> list[tuple[Note, Mask]]:
        """Each note, with the places of the grid that bear it."""
        cells, grid = list(self.lookup.cells), self.lookup.grid.ravel()
        notes = dict.fromkeys(note for cell in cells for note in cell.notes)
        return [(note, np.array([*(note in cell.notes for cell in cells), False])[grid]) for note in notes]

    def _note_rows(self, scope: Scope, keys: list[Column], corners: list[Corner], known: Mask) -> None:
        """In a batch, which rows rest on each note."""
        lookup = self.lookup
        for note, marked in self._marked:
            scope.note(note, known & np.logical_or.reduce([marked[flat] & (weight > 0) for flat, weight in corners]))
        for axis, key in zip(lookup.axes, keys, strict=True):
            if axis.note and axis.numeric:
                scope.note(axis.note, known & ~axis.on_a_heading(key.data))

    def _record(self, scope: Scope, keys: list[Column], corners: list[Corner], known: Mask) -> None:
        lookup, grid = self.lookup, self.lookup.grid.ravel()
        values = [key.values(axis.key.type) for axis, key in zip(lookup.axes, keys, strict=True)]
        drawn = [(grid[flat].tolist(), (np.zeros(scope.size) + weight).tolist()) for flat, weight in corners]
        for (i, draft), good in zip(scope.each_draft(), known.tolist(), strict=True):
            weights = {numbers[i]: shares[i] for numbers, shares in drawn if shares[i] > 0}
            if not good or -1 in weights:
                continue
            cells = [lookup.cells[number] for number in weights]
            draft.detail["keys"] = matches = [
                _match(axis, _single(values[n][i]), [cell.headings[n] for cell in cells])
                for n, axis in enumerate(lookup.axes)
            ]
            table = lookup.catalogue or draft.rule
            draft.detail["cells"] = [_used(table, *pair) for pair in zip(cells, weights.values(), strict=True)]
            for axis, match in zip(lookup.axes, matches, strict=True):
                if axis.note and match["match"] not in ("band", "node", "choice"):
                    draft.notes[axis.note] = None
            draft.notes.update(dict.fromkeys(note for cell in cells for note in cell.notes))
            if any(() in cell.headings for cell in cells):
                draft.detail["mended"] = True

    def marks(self) -> Iterable[Note]:
        on_keys = (axis.note for axis in self.lookup.axes if axis.note)
        return [*on_keys, *(note for cell in self.lookup.cells for note in cell.notes)]

    def remarks(self) -> Iterator[Text]:
        axes = self.lookup.axes
        if self.lookup.catalogue:
            yield say(
                "looked up in {name} by {keys}", name=self.lookup.catalogue, keys=joined(axis.key.text for axis in axes)
            )
        for axis in axes:
            edge = say("beyond the table, its edge") if "edge" in (axis.below, axis.above) else EMPTY
            if terms := joined(filter(None, (_BETWEEN.get(_between(axis)), edge)), "; "):
                yield as_text(f"{axis.key.text}: ") + terms
        if self.lookup.logarithmic:
            yield say("the logarithms of the cells are interpolated")

    def explain(self, step: Step, rules: Mapping[str, Rule]) -> Iterator[Text]:
        used = [cell for cell in step.get("cells", ()) if "weight" in cell]
        cells = self.lookup.cells.at((cell["row"] - 1, cell["column"] - 1) for cell in used)
        for number, (axis, key) in enumerate(zip(self.lookup.axes, step.get("keys", ()), strict=False)):
            line = _key_text(axis, key["value"])
            if key["match"] in _HOW:
                headings = dict.fromkeys(heading_text(cell.headings[number], axis.key.type) for cell in cells)
                line += Text(" ", ": ") + _HOW[key["match"]].filled(heading=joined(headings, say(" and ")))
            yield line
        if len(used) > 1:
            pairs = [[value_text(NUMBER, x, STEP_DIGITS) for x in (cell["weight"], cell["value"])] for cell in used]
            if self.lookup.logarithmic:
                yield as_text("= ") + joined((value + "^" + weight for weight, value in pairs), " × ")
            else:
                yield as_text("= ") + joined((weight + " × " + value for weight, value in pairs), " + ")


def _single(value: Value) -> Single:
    assert value is not None and not isinstance(value, Table)
    return value


def _between(axis: Axis) -> str:
    return "log" if axis.logarithmic else axis.between


def _used(table: str, cell: LookupCell, weight: float) -> CellRecord:
    return CellRecord(
        table=table,
        row=cell.row + 1,
        column=cell.column + 1,
        pack=cell.pack,
        file=cell.place.file,
        line=cell.place.line,
        value=cell.value,
        weight=weight,
    )


def _key_text(axis: Axis, value: Value) -> Text:
    digits = STEP_DIGITS
    if isinstance(number := value, float):
        edges = [edge for edge in (*axis.nodes, *(cut for cut, _ in axis.cuts)) if not equal(number, edge)]
        digits = digits_apart(number, min(edges, key=lambda edge: abs(edge - number), default=number), digits)
    return as_text(f"{axis.key.text} = ") + value_text(axis.key.type, _single(value), digits)


def _outside(scope: Scope, axis: Axis, key: Column) -> Callable[[int], Problem]:
    message = axis.message and message_writer(axis.message, scope)

    def write(i: int) -> Problem:
        covered = with_unit(axis.span.text(), axis.key.type.unit) if axis.numeric else joined(axis.words)
        given = _key_text(axis, key.value(axis.key.type, i))
        text = say("{key} is outside the table, which covers {covered}", key=given, covered=covered)
        return replace(scope.problem("outside-table", text), hint=message(i) if message else EMPTY)

    return write


def _match(axis: Axis, value: Single, headings: list[Heading]) -> KeyRecord:
    """Which headings a key matched, and why."""
    if not isinstance(value, float):
        return {"key": axis.key.text, "value": value, "match": "choice", "headings": [value]}
    shown: list[Single] = [
        heading.written() if isinstance(heading, Interval) else heading
        for heading in dict.fromkeys(headings)
        if not isinstance(heading, tuple)
    ]
    if len(shown) == 1 and isinstance(shown[0], float) and equal(value, shown[0]):
        how = "node"
    elif not axis.span.holds(value):
        how = "edge"
    else:
        how = "band" if isinstance(headings[0], Interval) else _between(axis)
    return {"key": axis.key.text, "value": value, "unit": axis.key.type.unit.name, "match": how, "headings": shown}

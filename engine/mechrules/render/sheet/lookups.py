"""A look-up in one line: the row, the column, and any interpolation."""

import math

from mechrules.base.interval import Interval
from mechrules.base.numbers import DIGITS, STEP_DIGITS
from mechrules.base.text import EMPTY, Text, joined, say
from mechrules.model.axis import Axis, Heading, heading_text
from mechrules.model.expression import CellOf, Name
from mechrules.model.printed import Lookup, LookupCell
from mechrules.model.step import KeyRecord, Step
from mechrules.render.document.notation import Fenced, Fraction, Maths, Script, row, sign
from mechrules.render.document.parts import Inline, Span
from mechrules.render.maths import ATOM, symbol
from mechrules.render.sheet.finder import GIVEN, lowered
from mechrules.render.sheet.typesetting import Formulas, label_of

_BANDS = {
    (True, True): say("{a} to {b}"),
    (False, True): say("over {a} to {b}"),
    (True, False): say("{a} to under {b}"),
    (False, False): say("over {a} to under {b}"),
}
_MATCHES = {
    "higher": say("next higher: {heading}"),
    "lower": say("next lower: {heading}"),
    "nearest": say("nearest: {heading}"),
    "linear": say("between {heading}"),
    "log": say("in logarithms between {heading}"),
    "edge": say("beyond the table; its edge: {heading}"),
}


def _heading(heading: Heading, axis: Axis) -> Text:
    if not isinstance(heading, Interval):
        return heading_text(heading, axis.key.type)
    if heading.low != heading.high and math.isfinite(heading.low) and math.isfinite(heading.high):
        return _BANDS[heading.low_closed, heading.high_closed].filled(a=heading.low, b=heading.high)
    return heading.text() if heading.low == heading.high else heading.in_words()


def _cells(lookup: Lookup, step: Step) -> list[tuple[LookupCell, float]]:
    weights = {
        (cell["row"] - 1, cell["column"] - 1): cell["weight"] for cell in step.get("cells", ()) if "weight" in cell
    }
    return [(cell, weights[cell.row, cell.column]) for cell in lookup.cells.at(sorted(weights))]


def _key(formulas: Formulas, step: Step, axis: Axis, key: KeyRecord, headings: list[Heading]) -> Inline:
    view, lang, leaf = formulas.view, formulas.lang, axis.key.leaves[0] if axis.key.leaves else None
    source = formulas.finder.read_by(step, leaf) if leaf else None
    value = view.value(axis.key.type, key["value"], STEP_DIGITS if source and source["kind"] in GIVEN else DIGITS)
    if axis.key.type.kind == "number":
        value = Text(value.en.replace(" ", "\u00a0"), value.ru.replace(" ", "\u00a0"))
    if key["match"] not in ("choice", "node"):
        names = joined(dict.fromkeys(_heading(heading, axis) for heading in headings), say(" and "))
        how = _MATCHES[key["match"]].filled(heading=names) if key["match"] in _MATCHES else names
        value = value + " (" + how + ")"
    if not (axis.key.bare and isinstance(leaf, Name | CellOf)):
        if axis.key.type.kind != "number" or not axis.key.leaves:
            return [Span(value.of(lang))]
        return [Span(maths=formulas.written(axis.key)), Span(f" = {value.of(lang)}")]
    written, title = label_of(view.program, leaf)
    if axis.key.type.kind == "word" and (axis.key.type.catalogue or len(value.of(lang)) > 30):
        return [Span(value.of(lang))]
    if written:
        return [Span(maths=symbol(written, "", lang)), Span(f" = {value.of(lang)}")]
    return [Span((lowered(title) + (" " if axis.key.type.kind == "number" else " — ") + value).of(lang))]


def place_in_table(formulas: Formulas, step: Step, lookup: Lookup) -> Inline:
    cells = [cell for cell, _ in _cells(lookup, step)]
    keys = [
        _key(formulas, step, axis, key, [cell.headings[number] for cell in cells])
        for number, (axis, key) in enumerate(zip(lookup.axes, step.get("keys", ()), strict=False))
    ]
    in_rows = len(keys) if lookup.catalogue else lookup.row_keys
    spans: Inline = []
    for label, group in ((say("Row: "), keys[:in_rows]), (say("Column: "), keys[in_rows:])):
        for number, key in enumerate(group):
            spans += [Span("; " if number else " " * bool(spans) + label.of(formulas.lang)), *key]
        spans += [Span(".")] * bool(group)
    return spans


def interpolation(formulas: Formulas, step: Step, lookup: Lookup) -> list[Maths]:
    """The cells with their weights; between two nodes, the straight line through them."""

    def number(value: object, digits: int = STEP_DIGITS) -> Maths:
        assert isinstance(value, float)
        node, rank = formulas.number(value, EMPTY, digits)
        return node if rank == ATOM else Fenced(node)

    if len(cells := _cells(lookup, step)) < 2:
        return []
    between = [(n, key) for n, key in enumerate(step.get("keys", ())) if key["match"] in ("linear", "log")]
    if len(cells) == 2 and len(between) == 1 and between[0][1]["match"] == "linear" and not lookup.logarithmic:
        (axis, key), minus = between[0], sign("−")
        (x0, y0), (x1, y1) = ((cell.headings[axis], number(cell.value)) for cell, _ in cells)
        if isinstance(x0, float) and isinstance(x1, float):
            share = Fraction(row(number(key["value"]), minus, number(x0)), row(number(x1), minus, number(x0)))
            return [row(y0, sign("+"), Fenced(row(y1, minus, y0)), sign("·"), share)]
    terms = [
        Script(number(cell.value), number(weight, DIGITS), True)
        if lookup.logarithmic
        else row(number(weight, DIGITS), sign("·"), number(cell.value))
        for cell, weight in cells
    ]
    return [row(*[part for term in terms for part in (sign("·" if lookup.logarithmic else "+"), term)][1:])]

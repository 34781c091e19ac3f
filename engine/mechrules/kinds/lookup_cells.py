"""Reading the cells of a table: from a grid laid out as in print, or from the rows of a catalogue."""

import itertools
import math

from mechrules.base import limits
from mechrules.base.interval import parse_interval
from mechrules.base.names import suggestion
from mechrules.base.problems import MechrulesError, Place, Problem, error
from mechrules.base.text import written
from mechrules.kinds.catalogue import catalogue_named, column_of, ragged
from mechrules.kinds.context import Context
from mechrules.model.axis import Axis, Heading
from mechrules.model.basis import Note
from mechrules.model.printed import LookupCell
from mechrules.model.types import NUMBER, Type
from mechrules.reading.declared import column_error, read_single
from mechrules.reading.nodes import Map, at, place_of


def _axis(context: Context, text: str, place: Place | None, option: Map) -> Axis:
    try:
        key = context.compile(text, place=place)
    except MechrulesError as cause:
        raise MechrulesError(cause.located(place)) from None
    if not key.type.single:
        raise error("wrong-type", "{key} cannot be a key", key=text, place=place)
    axis = Axis(
        key, place, **{name: option[name] for name in ("between", "below", "above", "others") if name in option}
    )
    if axis.between == "log":
        axis.between, axis.logarithmic = "linear", True
    if "note" in option:
        axis.note = at(option, "note", context.note, option["note"])
    axis.message = context.template(option, "message") if "message" in option else None
    return axis


def _axes(context: Context, node: Map, keys: list[tuple[str, Place | None]]) -> list[Axis]:
    options, texts = node.get("keys", {}), [text for text, _ in keys]
    axes = [_axis(context, text, place, options.get(text, Map())) for text, place in keys]
    for name in options:
        if name not in texts:
            place, hint = place_of(options, name), suggestion(name, texts)
            raise error("unknown-name", "{name} is not a key of this table", place=place, hint=hint, name=name)
    if not axes:
        raise error("bad-rule", "a table needs rows or columns")
    return axes


def _heading(context: Context, axis: Axis, raw: object) -> tuple[Heading, Note | None]:
    raw, note = context.unmark(raw)
    type_ = axis.key.type
    if axis.numeric:
        if isinstance(raw, float):
            return float(raw), note
        if axis.between != "exact":
            read_single(NUMBER, written(raw))
        return parse_interval(raw), note
    if raw == "any" and "any" not in (type_.choices or ()):
        return ((False, True) if type_.kind == "flag" else tuple(type_.choices or ())), note
    words = (read_single(type_, item) for item in (raw if isinstance(raw, list) else [raw]))
    return tuple(word if isinstance(word, bool) else str(word) for word in words), note


def from_grid(context: Context, node: Map, type_: Type) -> tuple[list[Axis], list[LookupCell]]:
    rows, columns = node.get("rows", []), node.get("columns", {})
    keys = [(written(key), place_of(rows, n)) for n, key in enumerate(rows)]
    axes = _axes(context, node, keys + [(key, place_of(columns, key)) for key in columns])
    if math.prod(map(len, columns.values())) > limits.GRID_CELLS:
        raise too_many_cells()
    levels = [
        [at(headings, n, _heading, context, axis, raw) for n, raw in enumerate(headings)]
        for axis, headings in zip(axes[len(rows) :], columns.values(), strict=True)
    ]
    tops, values = list(itertools.product(*levels)), node["values"]
    lines = list(enumerate(values)) if all(isinstance(line, list) for line in values) else [(0, values)]
    cells, problems = [], list[Problem]()
    for number, line in lines:
        place = place_of(values, number) or context.rule.place
        try:
            if len(line) != len(rows) + len(tops):
                raise ragged(len(line), len(rows) + len(tops))
            left = [_heading(context, axis, raw) for axis, raw in zip(axes, line[: len(rows)], strict=False)]
            for column, (top, marked) in enumerate(zip(tops, line[len(rows) :], strict=True)):
                raw, note = context.unmark(marked)
                headings, marks = zip(*left, *top, strict=True)
                value, text = (None, "") if raw is None else (read_single(type_, raw), written(raw))
                notes = tuple(filter(None, (*marks, note)))
                cells.append(LookupCell(value, headings, number, column, place, context.rule.pack, notes, text))
        except MechrulesError as cause:
            problems += cause.located(place)
    if problems:
        raise MechrulesError(problems)
    return axes, cells


def from_catalogue(context: Context, node: Map, type_: Type) -> tuple[list[Axis], list[LookupCell]]:
    catalogue, match, take = catalogue_named(context, context.resolve(node["from"])), node["match"], node["take"]
    axes = _axes(context, node, [(written(key), place_of(match, column)) for column, key in match.items()])
    factors = [
        _factor(column_of(catalogue, column).type, axis.key.type, column)
        for column, axis in zip(match, axes, strict=True)
    ]
    factor, position, cells = (
        _factor(column_of(catalogue, take).type, type_, take),
        list(catalogue.cells).index(take),
        [],
    )
    rows = catalogue.headings(tuple(zip(match, factors, strict=True)))
    for row, (value, headings) in enumerate(zip(catalogue.cells[take], rows, strict=True)):
        if headings is not None:
            notes = tuple(dict.fromkeys(note for column in (*match, take) for note in catalogue.notes_at(row, column)))
            value = value * factor if isinstance(value, float) else value
            cells.append(LookupCell(value, headings, row, position, catalogue.places[row], catalogue.packs[row], notes))
    if not cells:
        raise error("bad-rule", "no row of the catalogue has these keys")
    return axes, cells


def _factor(column: Type, wanted: Type, name: str) -> float:
    factor = column.unit.factor_to(wanted.unit) if column.kind == wanted.kind else None
    if factor is None:
        raise column_error(name, wanted)
    return factor


def too_many_cells() -> MechrulesError:
    return error("too-large", "the table has over {n} cells", n=limits.GRID_CELLS)

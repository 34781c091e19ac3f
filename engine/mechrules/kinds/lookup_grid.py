"""Laying the cells of a table over the regions of its keys, and finding headings that overlap."""

import math

import numpy as np

from mechrules.base import limits
from mechrules.base.budget import spend
from mechrules.base.problems import MechrulesError, Problem, error
from mechrules.base.text import say
from mechrules.kinds.context import Context
from mechrules.kinds.lookup_cells import from_catalogue, from_grid, too_many_cells
from mechrules.model.axis import heading_text
from mechrules.model.display import with_unit
from mechrules.model.printed import Lookup, LookupCell, LookupCells
from mechrules.model.types import Type
from mechrules.reading.nodes import Map

_MOST_OVERLAPS = 20


def build_lookup(context: Context, node: Map, type_: Type) -> Lookup:
    axes, cells = (from_catalogue if "from" in node else from_grid)(context, node, type_)
    logarithmic = node.get("interpolate") == "log"
    for number, axis in enumerate(axes):
        axis.lay_out([cell.headings[number] for cell in cells])
        if axis.between == "linear" and (type_.kind != "number" or not axis.numeric):
            raise error("wrong-type", "only numbers can be interpolated")
    in_logarithms = [node for axis in axes if axis.logarithmic for node in axis.nodes]
    in_logarithms += [cell.value for cell in cells if logarithmic and isinstance(cell.value, float)]
    if min(in_logarithms, default=1) <= 0:
        raise error("out-of-range", "only numbers above zero can be interpolated in logarithms")
    if logarithmic and all(axis.between != "linear" for axis in axes):
        raise error("bad-rule", "interpolate needs a key with between: linear or log")
    if (size := math.prod(axis.size for axis in axes)) > limits.GRID_CELLS:
        raise too_many_cells()
    spend(size)
    grid = np.full([axis.size for axis in axes], -1, np.intp)
    row_keys = len(node["match"] if "from" in node else node.get("rows", ()))
    catalogue = context.resolve(node["from"]) if "from" in node else ""
    lookup = Lookup(type_, axes, LookupCells(cells), grid, row_keys, node.get("missing", ""), catalogue, logarithmic)
    if overlaps := _fill(lookup):
        raise MechrulesError(overlaps)
    return lookup


def _fill(lookup: Lookup) -> list[Problem]:
    """Under a key that is free text, `any` takes what the other headings leave, so its cells come last."""
    overlaps: dict[object, Problem] = {}
    for number, cell in sorted(enumerate(lookup.cells), key=lambda pair: pair[1].headings.count(())):
        block = np.ix_(*(axis.regions(heading) for axis, heading in zip(lookup.axes, cell.headings, strict=True)))
        taken = lookup.grid[block]
        other = lookup.cells[last] if (last := int(taken.max(initial=-1))) >= 0 else None
        if other and other.headings.count(()) == cell.headings.count(()) and len(overlaps) < _MOST_OVERLAPS:
            overlaps.setdefault(*_overlap(lookup, other, cell))
        lookup.grid[block] = np.where(taken >= 0, taken, number) if () in cell.headings else number
    return list(overlaps.values())


def _overlap(lookup: Lookup, first: LookupCell, second: LookupCell) -> tuple[object, Problem]:
    """What tells this overlap from others, and its problem."""
    hint = say("Every value must fall under exactly one heading.")
    for number, (axis, a, b) in enumerate(zip(lookup.axes, first.headings, second.headings, strict=True)):
        if a != b and axis.numeric:
            shared = axis.reach(a).within(axis.reach(b))
            text = say(
                "{a} and {b} overlap at {key} {shared}, for example {example}",
                a=heading_text(a, axis.key.type),
                b=heading_text(b, axis.key.type),
                key=axis.key.text,
                shared=with_unit(shared.text(), axis.key.type.unit),
                example=shared.example(),
            )
            return (number, a, b), Problem(
                "overlap", text, second.place if number < lookup.row_keys else axis.place, hint=hint
            )
    text = say("these headings already stand in line {n}", n=first.place.line)
    return second.row, Problem("overlap", text, second.place, hint=hint)

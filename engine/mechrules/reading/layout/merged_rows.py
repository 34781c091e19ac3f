"""A row under cells that are merged down may be a case of its own, or only a further line of the one above."""

from mechrules.base.problems import MechrulesError, Problem
from mechrules.base.text import say
from mechrules.reading.layout.asides import Sorter
from mechrules.reading.layout.looks import is_free_text
from mechrules.reading.sheets.sheet import Merge, address


def is_further_line(sorter: Sorter, number: int, spans: list[Merge], own: set[int]) -> bool:
    """Whether all that names the row and all its values are merged from above. `own` are its other filled cells.

    The rows of an input's table add up to one value, so there a row that may be either is refused.
    """
    layout, first = sorter.layout, min(sorter.types, default=0)
    above = [span for span in spans if span.top < number]
    values = [span for span in above if span.left in sorter.types]
    read = {column.position for column in layout.inputs.values()}
    if not values or not own.isdisjoint(read - sorter.types.keys()):
        return False
    labels = [span for span in above if span.left not in sorter.types and (span.left < first or span.left in read)]
    labelled = min(own) < first
    if labels and own.isdisjoint(read) and not labelled:
        return True
    # A merged label over rows of a table whose entries have no names, such as readings, only groups them.
    entries_named = any(is_free_text(item.type) for item in layout.wanted.fields.values())
    one_entry = entries_named and any((a.top, a.bottom) == (b.top, b.bottom) for a in labels for b in values)
    staggered = any(a.top == number and a.left in read and a.bottom > b.bottom for a in spans for b in values)
    if layout.wanted.cases or not (one_entry or (not labelled and (staggered or own.isdisjoint(read)))):
        return False
    text = say(
        "cell {cell} is merged over several rows, and it is not clear how many times it counts",
        cell=address(values[0].top, values[0].left),
    )
    hint = say("Give each entry one row, with a name of its own.")
    raise MechrulesError(Problem("merged-rows", text, layout.sheet.place(number), hint=hint))

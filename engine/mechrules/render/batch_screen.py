"""A batch on the terminal: how its table is read, and what it came to."""

import collections
from collections.abc import Iterable, Sequence
from pathlib import Path

from mechrules.base.text import EMPTY, Text, as_text, joined, say
from mechrules.batch.run import BatchSummary
from mechrules.batch.source import CaseTable
from mechrules.reading.layout.model import AsideJson, ColumnLayout
from mechrules.reading.layout.unread import aside_names
from mechrules.reading.sheets.sheet import letters_of, text_of
from mechrules.render.screen import Screen

_ROWS_LISTED = 12
# Each label with its items; one with none is not shown.
Lists = list[tuple[Text, Sequence[object]]]


def read_as(column: ColumnLayout) -> Text:
    if column.role == "own" and column.problems:
        return as_text("".join(column.candidates[:1]) + "?")
    return {
        "input": as_text(column.name),
        "own": say("your own, not read"),
        "units": say("units"),
        "result": say("an old result, replaced"),
        "replaced": say("{name}, replaced", name=column.name),
    }[column.role]


def unit_read(table: CaseTable, column: ColumnLayout) -> Text:
    if column.role != "input":
        return EMPTY
    if column.units_at is not None:
        return say("from {cell}", cell=letters_of(column.units_at))
    if column.unit is None:
        own = table.program.rules[column.name].type.unit.text
        return say("{unit}, not stated", unit=own) if own else EMPTY
    return column.unit.text + (f" ({column.unit_from.cell})" if column.unit_from and column.unit.name else "")


def _inputs(table: CaseTable, names: Iterable[str], titled: bool) -> Sequence[object]:
    return [table.program.rules[name].title if titled else name for name in names]


def preview_lists(table: CaseTable, skipped: Sequence[AsideJson], *, titled: bool = False) -> Lists:
    """What stands below the columns. If `titled`, inputs go by their titles."""
    old, names = sum(column.role == "result" for column in table.layout.columns), aside_names()
    listed = [
        say('line {n}, {kind}: "{text}"', n=row["line"], kind=names[row["kind"]], text=row["text"])
        for row in skipped[:_ROWS_LISTED]
    ]
    return [
        (say("Rows that are no cases"), [*listed, *["…"] * (len(skipped) > _ROWS_LISTED)]),
        (say("Columns of old results, to be replaced"), [old] * bool(old)),
        (say("Given apart from the table"), _inputs(table, table.fixed.inputs, titled)),
        (say("Left at their defaults"), _inputs(table, table.defaults, titled)),
    ]


def summary_lists(table: CaseTable, summary: BatchSummary, *, titled: bool = False) -> Lists:
    skipped, names = collections.Counter(aside.kind for aside in summary.skipped), aside_names()
    orders = [order for name in summary.orders.names[:1] for order in summary.orders.of(name)]
    return [
        (say("Rows that are no cases"), [names[kind] + f": {count}" for kind, count in skipped.items()]),
        (say("To order"), [f"{order.item} × {order.pieces:.12g}" for order in orders]),
        (say("Warnings"), [table.program.rules[name].title + f": {n}" for name, n in summary.warned.items() if n]),
        (say("Kept, but not read"), table.own),
        (say("Replaced from the command line"), _inputs(table, table.replaced, titled)),
        (say("Left at their defaults"), _inputs(table, table.defaults, titled)),
    ]


def _labelled(screen: Screen, lists: Lists) -> None:
    for label, names in lists:
        if names:
            screen.labelled(label, joined(names, "; "))


def show_preview(screen: Screen, table: CaseTable, rows: int | None, skipped: Sequence[AsideJson]) -> None:
    layout = table.layout
    if not layout.columns:
        return
    where = as_text(table.file.name) + (say(", sheet {name}", name=layout.sheet.name) if layout.sheet.name else EMPTY)
    screen.line(
        say("{where}: headings on lines {lines}", where=where, lines=joined(row + 1 for row in layout.heading_rows)),
        "bold",
    )
    shown = [column for column in layout.columns if column.role != "result" and (column.heading or column.sample)]
    cells = [
        (
            letters_of(column.position),
            column.heading,
            screen.styled(read_as(column), "red" if column.problems else "" if column.role == "input" else "dim"),
            unit_read(table, column),
            text_of(column.sample[0])[:14] if column.sample else "",
        )
        for column in shown
    ]
    titles = [
        screen.styled(title, "dim")
        for title in (EMPTY, say("Heading"), say("Read as"), say("Unit"), say("First value"))
    ]
    screen.line()
    screen.grid([titles, *cells], indent=0, fixed=[0, 2])
    screen.line()
    if rows is not None:
        screen.line(say("Cases: {n}. Nothing was calculated.", n=rows), "bold")
    _labelled(screen, preview_lists(table, skipped))


def show_summary(screen: Screen, table: CaseTable, summary: BatchSummary, output: Path) -> None:
    counts = summary.verdicts
    text = say(
        "Rows: {n}. Pass: {ok}. Fail: {no}. Bad: {bad}. Written to {path}",
        n=counts.total(),
        ok=counts["pass"],
        no=counts["fail"],
        bad=counts["error"],
        path=output,
    )
    screen.line(text, "bold")
    _labelled(screen, summary_lists(table, summary))
    if summary.notices:
        screen.labelled(say("Note"), max(summary.notices, key=lambda notice: len(notice.en)))

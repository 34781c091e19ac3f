"""Working out the layout of a table file: which sheet, which rows head it, and what each column is."""

import collections
from collections.abc import Callable

from mechrules.base.names import fold, suggestion
from mechrules.base.problems import Place, Problem, error
from mechrules.base.text import joined, say
from mechrules.reading.layout.asides import Sorter
from mechrules.reading.layout.column_units import give_units
from mechrules.reading.layout.doubts import raise_doubts
from mechrules.reading.layout.heading_rows import HEADER_SEARCH, TOP, HeadingRows
from mechrules.reading.layout.looks import counts_columns, filled, is_number
from mechrules.reading.layout.mapping import keys_of
from mechrules.reading.layout.matching import Names
from mechrules.reading.layout.model import Aside, ColumnLayout, Layout, Wanted
from mechrules.reading.layout.objections import Objector
from mechrules.reading.layout.rivals import doubt_rivals
from mechrules.reading.layout.roles import Claim, give_roles
from mechrules.reading.layout.wording import name_and_unit
from mechrules.reading.sheets.opening import opened_tabs
from mechrules.reading.sheets.sheet import Row, Sheet, Tab, TableFile, letters_of, text_of
from mechrules.reading.table_choices import Choices
from mechrules.reading.values import recalculate

# The sheet of a batch's own workbook that holds the table. The one after it repeats a part of it.
RESULT_SHEET = "mechrules"
Score = Callable[[Row], int]


def _scorer(names: Names, choices: Choices) -> Score:
    """How many different inputs a row's cells name."""
    mapped = {key: name for heading, name in choices.mapping.items() for key in keys_of(heading.rpartition(" / ")[2])}

    def name_of(text: str) -> str:
        match = names.match(text)
        return (
            match.name if match else next((mapped[key] for key in keys_of(text) if key in mapped), "") if mapped else ""
        )

    return lambda row: len({name_of(text_of(cell)) for cell in row if isinstance(cell, str)} - {""})


def _columns(sheet: Sheet, rows: HeadingRows) -> list[ColumnLayout]:
    parts, first = rows.parts(), rows.rows[-1] + 1
    width = max(map(len, [rows.top[row] for row in rows.rows] if sheet.delimiter else sheet.rows[rows.rows[0] :]))
    below = [row for at, row in enumerate(rows.top[first:], first) if rows.texts[at] and counts_columns(row) < 3]
    sample = [row for row in below if any(map(is_number, row)) and len(filled(row)) > (width > 1)] or below
    return [
        ColumnLayout(
            at,
            parts.get(at, []),
            [row[at] for row in sample if at < len(row) and text_of(row[at])],
            at in sheet.hidden_columns,
        )
        for at in range(width)
    ]


def _give_labels(layout: Layout, claims: dict[int, Claim], rows: HeadingRows) -> None:
    """Each column's heading on one line, with its unit, so that an output is read as its table was."""
    for column in layout.columns:
        claim = claims.get(column.position)
        lower = [part for part in column.parts if part.row >= rows.anchor and part.reach != "guess"]
        parts = claim.naming if claim and claim.naming else lower or column.parts
        if claim and len(parts) > 1:
            column.label = " ".join(
                name_and_unit(part.text)[0] for part in parts if part != column.unit_from or part in claim.naming
            )
        elif len(parts) == 1 and isinstance(typed := rows.top[parts[0].row][parts[0].column], str):
            column.label = typed
        else:
            column.label = " ".join(part.text for part in parts)
        if column.unit and column.unit.name and column.unit_from and parts != [column.unit_from]:
            column.label += f" [{column.unit.name}]"
    counts = collections.Counter(column.label for column in layout.columns)
    for column in layout.columns:
        if not column.name and len(column.parts) > 1 and (counts[column.label] > 1 or rows.names.match(column.label)):
            column.label = " ".join(part.text for part in column.parts)


def _no_header(layout: Layout) -> Problem:
    hint = say("Head the columns with {names}.", names=joined(layout.wanted.fields))
    return Problem("no-header", say("no row has the expected headings"), Place(layout.sheet.file.name), hint=hint)


def _sideways(layout: Layout, rows: HeadingRows, score: Score) -> Problem | None:
    across = score(rows.top[rows.anchor])
    for at in range(3) if across < 2 else ():
        if score([row[at] for row in rows.top[:HEADER_SEARCH] if at < len(row)]) > 1:
            text = say("the headings run down the column {letter}", letter=letters_of(at))
            hint = say("Turn the table so that they run along a row.")
            return Problem("no-header", text, layout.sheet.place(rows.anchor), hint=hint)
    return None


def _look_around(layout: Layout, rows: HeadingRows, objector: Objector) -> None:
    """What stands above the headings, and beside the table under no heading."""
    margin = {
        column.position for column in layout.columns if column.unread and not column.parts and not column.declared
    }
    for at, row in enumerate(rows.top):
        texts = filled(row)
        if at >= layout.first_row and not margin.isdisjoint(rows.texts[at]):
            beside = [cell if position in margin else None for position, cell in enumerate(row)]
            layout.problems += objector.objections(Aside(at, "note", beside))
        elif (
            at < layout.first_row and at not in rows.rows and texts and not texts.get(0, "").lower().startswith("sep=")
        ):
            hidden = at in layout.sheet.hidden_rows
            aside = Aside(at, "hidden" if hidden else "numbering" if counts_columns(row) > 2 else "title", row)
            layout.asides.append(aside)
            layout.problems += objector.stray_values(aside) or objector.objections(aside)
    layout.problems += (*objector.bare.in_margins(), *objector.bare.in_headings(rows.anchor))
    objector.bare.doubt_sizes()


def _look_for_inputs(layout: Layout, rows: HeadingRows, objector: Objector) -> None:
    """Those that the sheet gives in other ways than by a column."""
    settled = {column.position for column in layout.columns if column.declared or not column.unread}
    below = [(at, row) for at, row in enumerate(rows.top) if at >= layout.first_row]
    found = (*objector.signs_over_the_table(), *objector.labelled_values(layout.sheet, below, settled))
    layout.problems += (problem for problem in found if problem not in layout.problems)


def layout_of(sheet: Sheet, wanted: Wanted, choices: Choices, heading_rows: int = 0) -> Layout:
    """What stands in the way of reading is in the layout's `problems`, so that it can be shown all the same.

    `heading_rows` is how many rows at the top are headings, where that is known.
    """
    names = Names(wanted)
    layout, score = Layout(sheet, wanted), _scorer(names, choices)
    rows = HeadingRows(sheet, names, score, heading_rows)
    if problem := (_sideways(layout, rows, score) if rows.rows else _no_header(layout)):
        layout.problems.append(problem)
        return layout
    layout.heading_rows = {row: rows.top[row] for row in rows.rows}
    layout.columns = _columns(sheet, rows)
    claims = give_roles(layout, choices, names, rows)
    give_units(layout, claims, names, rows)
    _give_labels(layout, claims, rows)
    _look_around(layout, rows, objector := Objector(Sorter(layout, names)))
    raise_doubts(layout, names)
    _look_for_inputs(layout, rows, objector)
    doubt_rivals(layout, names)
    if not claims and not layout.problems:
        layout.problems.append(_no_header(layout))
    if sheet.formula_values == {"zero"}:
        text, hint = say("every formula of the sheet was saved as 0"), recalculate()
        layout.remarks.append(Problem("uncalculated", text, Place(sheet.file.name), hint=hint, severity="warning"))
    for name, column in layout.inputs.items():
        if column.hidden:
            text = say("the hidden column {letter} is read", letter=letters_of(column.position))
            layout.remarks.append(Problem("hidden-column", text, Place(sheet.file.name), name, severity="warning"))
    return layout


def _named_tab(table: TableFile, tabs: list[Tab], name: str) -> Tab:
    found = [tab for tab in tabs if tab.name == name] or [tab for tab in tabs if fold(tab.name) == fold(name)]
    if not found:
        names = [tab.name for tab in tabs if tab.name]
        hint = suggestion(name, names) or (
            say("Its sheets are {names}.", names=joined(names)) if names else say("It has no sheets.")
        )
        raise error("unknown-sheet", "there is no sheet {name}", place=Place(table.name), hint=hint, name=name)
    return found[0]


def _chosen_tab(table: TableFile, tabs: list[Tab], score: Score, cases: bool) -> tuple[Tab, list[Problem]]:
    """The one sheet that holds such a table, and what is to be said of the others."""
    if len(tabs) == 1:
        return tabs[0], []
    if len(tabs) == 2 and tabs[0].name == RESULT_SHEET:
        return tabs[0], []
    tops = {tab: [row for row in tab.load(TOP).top(TOP) if filled(row)] for tab in tabs}
    scores = {tab: max(map(score, top[:HEADER_SEARCH])) * (len(top) > 1) for tab, top in tops.items() if top}
    visible = {tab: count for tab, count in scores.items() if not tab.hidden}
    best = max(visible, key=visible.__getitem__, default=tabs[0])
    alike = [
        tab for tab, count in visible.items() if count and (count == visible[best] or 2 * count > max(visible[best], 2))
    ]
    if len(alike) > 1:
        text = say("the sheets {names} all hold such a table", names=joined(tab.name for tab in alike))
        hint = say('Choose one, as in --sheet "{name}".', name=best.name)
        if not cases:
            hint = say('Choose one, as in --sheet "{name}" or "{file}#{name}".', file=table.name, name=best.name)
        return best, [Problem("ambiguous-sheet", text, Place(table.name), hint=hint)]
    others = [tab.name for tab, count in scores.items() if tab != best and (count or not tab.hidden)]
    text = say("the sheet {name} is read, and these are not: {others}", name=best.name, others=joined(others))
    return best, [Problem("unread-sheet", text, Place(table.name), severity="warning")] * bool(others)


def find_layout(table: TableFile, wanted: Wanted, choices: Choices) -> Layout:
    """Raises only if the file cannot be read at all."""
    score = _scorer(Names(wanted), choices)
    with opened_tabs(table, score) as tabs:
        if not tabs:
            raise table.unreadable(say("it has no sheet of cells"))
        tab, said = (
            (_named_tab(table, tabs, choices.sheet), [])
            if choices.sheet
            else _chosen_tab(table, tabs, score, wanted.cases)
        )
        layout = layout_of(tab.load(None), wanted, choices)
        objector = Objector(Sorter(layout, Names(wanted)))
        others = [other for other in tabs if other != tab and not other.hidden]
        for other in others if objector.bare.open else ():
            layout.problems += objector.bare.in_legend(other.load(TOP), TOP)
        for other in others if layout.inputs and not (choices.sheet or tab.name == RESULT_SHEET) else ():
            sheet = other.load(TOP)
            layout.problems += objector.labelled_values(sheet, enumerate(sheet.top(TOP)), ())
    layout.sheets = [tab.name for tab in tabs if tab.name]
    layout.problems[:0] = [problem for problem in said if problem.severity == "error"]
    layout.remarks[:0] = [problem for problem in said if problem.severity != "error"]
    return layout

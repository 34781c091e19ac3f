"""What a layout leaves unread, in words."""

from collections.abc import Iterator

from mechrules.base.problems import Place, Problem
from mechrules.base.text import Text, joined, say, say_as
from mechrules.reading.layout.model import AsideKind, ColumnLayout, Layout
from mechrules.reading.sheets.sheet import letters_of

_NAMED = 8


def aside_names() -> dict[AsideKind, Text]:
    return {
        "title": say_as("row", "title"),
        "heading": say_as("row", "headings again"),
        "numbering": say_as("row", "column numbers"),
        "section": say_as("row", "section"),
        "note": say_as("row", "note"),
        "total": say_as("row", "total"),
        "hidden": say_as("row", "hidden"),
        "struck": say_as("row", "struck out"),
    }


def not_a_case(kind: AsideKind) -> Text:
    """What a batch's output says beside such a row."""
    return say("not a case: {kind}", kind=aside_names()[kind])


def called(column: ColumnLayout) -> str:
    """A column by its heading, or by its letter if it has none."""
    return " ".join(column.label.split()) or letters_of(column.position)


def _some(items: list[Text] | list[str]) -> Text:
    return joined([*items[:_NAMED], *[say("and {n} more", n=len(items) - _NAMED)] * (len(items) > _NAMED)], "; ")


def unread_columns(layout: Layout) -> Iterator[Problem]:
    if unread := [called(column) for column in layout.columns if column.unread]:
        text = say("these columns are not read: {names}", names=joined(unread, "; "))
        yield Problem("unread-column", text, Place(layout.sheet.file.name), severity="warning")


def skipped_rows(layout: Layout) -> Iterator[Problem]:
    """Titles and repeated headings go without saying. Hidden rows are named apart, since the user does not see them."""
    names, place = aside_names(), Place(layout.sheet.file.name)
    for kinds in (("hidden",), ("section", "note", "total", "numbering", "struck")):
        rows = [
            say('line {n}, {kind}: "{text}"', n=aside.row + 1, kind=names[aside.kind], text=aside.text)
            for aside in layout.asides
            if aside.kind in kinds
        ]
        if rows:
            text = say("these rows are not read: {rows}", rows=_some(rows))
            yield Problem("hidden-row" if "hidden" in kinds else "skipped-row", text, place, severity="warning")

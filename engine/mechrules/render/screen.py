"""The terminal: at most 80 columns, coloured on a screen and plain in a pipe.

Lines and grids are wrapped by `textwrap`, because rich takes a fifth of a query's time to import and lay them out.
"""

import functools
import io
import itertools
import re
import sys
import textwrap
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, NamedTuple, TextIO

from mechrules.base.text import Text, as_text

if TYPE_CHECKING:
    from rich.console import Console, RenderableType
    from rich.text import Text as RichText

WIDTH, _NARROWEST = 80, 12
_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


class Styled(NamedTuple):
    text: str
    style: str = ""

    def __rich__(self) -> "RichText":
        from rich.text import Text as RichText

        return RichText(self.text, style=self.style)


def _paragraphs(parts: Iterable[Styled]) -> list[Styled]:
    return [Styled(line.expandtabs(), part.style) for part in parts for line in part.text.split("\n")]


def _wrapped(paragraphs: list[Styled], width: int) -> list[Styled]:
    return [
        Styled(line, style)
        for text, style in paragraphs
        for line in ([text] if len(text) <= width else textwrap.wrap(text, width, break_on_hyphens=False) or [""])
    ]


def _screen_width() -> int:
    import shutil

    return max(40, min(WIDTH, shutil.get_terminal_size().columns))


class Screen:
    def __init__(self, lang: str, *, errors: bool = False, stream: TextIO | None = None) -> None:
        self.lang, self.stream = lang, stream or (sys.stderr if errors else sys.stdout)
        self.live = self.stream.isatty()
        self.width = _screen_width() if self.live else WIDTH

    @functools.cached_property
    def console(self) -> "Console":
        """rich itself writes to a screen, since an old Windows console takes calls rather than escape codes."""
        from rich.console import Console

        return Console(
            file=self.stream,
            width=self.width,
            force_terminal=self.live,
            force_jupyter=False,
            markup=False,
            highlight=False,
            emoji=False,
        )

    @classmethod
    def in_memory(cls, lang: str) -> "Screen":
        return cls(lang, stream=io.StringIO())

    def written(self) -> str:
        """All that a screen in memory has been shown."""
        self.stream.seek(0)
        return self.stream.read()

    def styled(self, text: object, style: str = "") -> Styled:
        if isinstance(text, Styled):
            return text
        return Styled(_CONTROLS.sub("?", as_text(text).of(self.lang)), style)

    def _write(self, parts: Iterable[Styled]) -> None:
        if self.live:
            self.console.print(*(part.__rich__() for part in parts), sep="", soft_wrap=True)
        else:
            self.stream.write("".join(part.text for part in parts).rstrip(" ") + "\n")

    def show(self, block: "RenderableType", indent: int = 0) -> None:
        from rich.padding import Padding

        for line in self.console.render_lines(Padding(block, (0, 0, 0, indent), expand=False), pad=False):
            self._write(Styled(part.text, str(part.style or "")) for part in line)

    def line(self, text: object = "", style: str = "", indent: int = 0) -> None:
        self.grid([[self.styled(text, style)]], indent)

    def heading(self, text: object) -> None:
        self.line()
        self.line(text, "bold")

    def grid(self, rows: Iterable[Sequence[object]], indent: int = 2, fixed: Sequence[int] = (), gap: int = 2) -> None:
        """Aligned columns without headings. Those in `fixed` are wrapped last. A cell may be a list of paragraphs."""
        cells = [
            [_paragraphs(map(self.styled, cell if isinstance(cell, list) else [cell])) for cell in row] for row in rows
        ]
        columns = list(itertools.zip_longest(*cells, fillvalue=()))
        widths = [min(self.width, max(len(part.text) for cell in column for part in cell)) for column in columns]
        for _ in range(sum(widths) + gap * (len(widths) - 1) + indent - self.width):
            loose = [at for at, width in enumerate(widths) if at not in fixed and width > _NARROWEST]
            widest = max(loose or range(len(widths)), key=lambda at: widths[at] + gap * (at < len(widths) - 1))
            widths[widest] = max(1, widths[widest] - 1)
        margins = [indent, *[gap] * len(widths)]
        for row in cells:
            for parts in itertools.zip_longest(*map(_wrapped, row, widths), fillvalue=Styled("")):
                self._write(
                    Styled(" " * margin + part.text.ljust(width), part.style)
                    for margin, part, width in zip(margins, parts, widths, strict=False)
                )

    def labelled(self, label: Text, text: object, style: str = "") -> None:
        self.grid([(self.styled(label + ":", style), text)], indent=0, fixed=[0], gap=1)

    def table(self, headings: Sequence[object], rows: Sequence[Sequence[object]], indent: int = 2) -> None:
        """A table; one that is too wide is cut into several, each repeating the first column."""
        from rich import box
        from rich.table import Table

        cells = [[self.styled(cell).__rich__() for cell in row] for row in (headings, *rows)]
        widths = [
            min(30, max([1, *(len(word) for word in heading.plain.split()), *(len(row[n]) for row in cells[1:])]))
            for n, heading in enumerate(cells[0])
        ]
        groups, used = [[0]], widths[0]
        for column, width in list(enumerate(widths))[1:]:
            if used + width + 3 > self.width - indent and len(groups[-1]) > 1:
                groups.append([0])
                used = widths[0]
            groups[-1].append(column)
            used += width + 3
        for group in groups:
            spare = (self.width - indent - sum(widths[column] + 3 for column in group) + 3) // len(group)
            table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, header_style="dim")
            for column in group:
                table.add_column(cells[0][column], overflow="fold", max_width=widths[column] + max(spare, 0))
            for row in cells[1:]:
                table.add_row(*(row[column] for column in group))
            if group is not groups[0]:
                self.line()
            self.show(table, indent)

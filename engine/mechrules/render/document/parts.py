"""The parts of a document. Text in them is always plain: each writer escapes it."""

from dataclasses import dataclass, field
from typing import Literal

from mechrules.render.document.notation import Maths, printable

PictureKind = Literal["svg", "png"]


@dataclass
class Span:
    """`style` is "", strong, code, quiet, good, bad or doubt. `target` is an anchor as `#name`, or another page."""

    text: str = ""
    style: str = ""
    target: str = ""
    maths: Maths | None = None

    def __post_init__(self) -> None:
        self.text = printable(self.text)


Inline = list[Span]


@dataclass
class Heading:
    """`aside` stands after it in small type: the clause that it follows."""

    text: Inline
    level: int = 2
    anchor: str = ""
    aside: Inline = field(default_factory=list)


@dataclass
class Paragraph:
    """`style` is "", small, note, good, bad or doubt; or lead, for small text that stays with what follows."""

    text: Inline
    style: str = ""


@dataclass
class Equation:
    """A line may break between `parts`."""

    parts: list[Maths]


@dataclass
class Cell:
    """Its `text`, then its `equations`, then a `note` in small type, each on lines of its own."""

    text: Inline
    span: int = 1
    heading: bool = False
    used: bool = False
    anchor: str = ""
    equations: list[Equation] = field(default_factory=list)
    note: Inline = field(default_factory=list)


@dataclass
class TableBlock:
    """`widths` share out the full width; without them a table is as wide as it needs.

    A `working` table holds the lines of a calculation, and has no frame.
    """

    head: list[list[Cell]]
    rows: list[list[Cell]]
    widths: tuple[int, ...] = ()
    working: bool = False

    @property
    def columns(self) -> int:
        return sum(cell.span for cell in [*self.head, *self.rows][0])


@dataclass
class Figure:
    """A picture as wide as the text."""

    data: bytes
    format: PictureKind
    caption: str

    def __post_init__(self) -> None:
        self.caption = printable(self.caption)


@dataclass
class Group:
    """Blocks that stay together. Unless it is `close`, it is set off from what stands before."""

    blocks: list["Block"]
    anchor: str = ""
    close: bool = False


@dataclass
class PageBreak:
    pass


Block = Heading | Paragraph | Equation | TableBlock | Figure | Group | PageBreak


@dataclass
class Document:
    title: str
    lang: str
    footer: str
    blocks: list[Block] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.title, self.footer = printable(self.title), printable(self.footer)

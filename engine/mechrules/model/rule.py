"""A compiled rule, and all that may be asked of it without knowing its kind."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import ClassVar, Literal, NamedTuple

from mechrules.base.problems import Place, Problem
from mechrules.base.text import EMPTY, Text
from mechrules.model.basis import Note
from mechrules.model.expression import Expression, Template
from mechrules.model.printed import Catalogue, Lookup
from mechrules.model.step import Step
from mechrules.model.table import Plain
from mechrules.model.types import Type

Role = Literal["value", "check", "warning", "require"]


class Edge(NamedTuple):
    """A rule reads `target`, while the rules in `cut` are given other values and the tables in `over` are walked.

    It reads its value, the current row of a table, or only whether the user gave it.
    """

    target: str
    how: Literal["value", "row", "given"] = "value"
    cut: frozenset[str] = frozenset()
    over: frozenset[str] = frozenset()


class Branch(NamedTuple):
    """One line of a rule's definition: under `when`, its value is `formula`, or else what `text` says."""

    when: Expression | None = None
    formula: Expression | None = None
    text: Text = EMPTY
    note: Note | None = None
    line: int = 0


class Body:
    """How a rule gets its value. Each kind in `kinds` answers what applies to it; a plain input has this very class.

    `kind` is the key that introduces it in a rule file, and `role` the list of a method that it can stand in.
    One that `selects` picks a row of a catalogue. One that `iterates` ends in digits that differ between machines.
    One that is `for_display` cannot change a verdict by itself, so a batch computes it only for others to read.
    """

    kind: ClassVar[str] = "input"
    role: ClassVar[Role] = "value"
    when_inapplicable: ClassVar[bool | None] = None
    selects: ClassVar[bool] = False
    iterates: ClassVar[bool] = False
    for_display: ClassVar[bool] = False

    lookup: Lookup | None = None
    catalogue: Catalogue | None = None
    condition: Expression | None = None
    share: Expression | None = None
    message: Template | None = None
    # The checks that a value must pass if a user puts it in this rule's place.
    checks: tuple[str, ...] = ()

    @property
    def costly(self) -> bool:
        """Whether one case takes far longer than a formula does."""
        return self.iterates

    def branches(self) -> Sequence[Branch]:
        """Its formulas and constants, with the condition of each."""
        return ()

    def remarks(self) -> Iterator[Text]:
        """The rest of its definition, in words."""
        return iter(())

    def marks(self) -> Iterable[Note]:
        """The notes that its cells and cases are marked with."""
        return ()

    def explain(self, step: Step, rules: Mapping[str, "Rule"]) -> Iterator[Text]:
        """Lines that say how a step came out, beyond its formula and conditions."""
        return iter(())

    def cell_text(self, column: str, value: Plain, rules: Mapping[str, "Rule"]) -> Text | None:
        """How a cell of its table is shown, where the column's type does not tell."""
        return None


NO_BODY = Body()


class Rule:
    """`default` is as written, and `default_value` as read. `slips` are what loads but seems not to be meant.

    The rules of a called method are named `call.rule`. There, `passed` is what the caller gives for an input, and
    `guard` names the call, where that has a `when`.
    """

    symbol: str = ""
    description: Text = EMPTY
    body: Body = NO_BODY
    asked: bool = False
    default: object = None
    default_value: Plain = None
    instead_of: tuple[str, ...] = ()
    aliases: tuple[str, ...] = ()
    signs: tuple[str, ...] = ()
    basis: Note | None = None
    when: Expression | None = None
    otherwise: Template | None = None
    caveat: str = ""
    passed: Expression | None = None
    guard: str = ""

    def __init__(self, name: str, title: Text, source: Text, place: Place, pack: str, type_: Type) -> None:
        self.name, self.title, self.source, self.place, self.pack, self.type = name, title, source, place, pack, type_
        self.notes: dict[str, Note] = {}
        self.conditional_notes: list[tuple[Expression, Note]] = []
        self.edges: list[Edge] = []
        self.expressions: dict[str, Expression] = {}
        self.slips: list[Problem] = []

    @property
    def kind(self) -> str:
        return self.body.kind

    @property
    def computed(self) -> bool:
        return type(self.body) is not Body

    @property
    def has_own_value(self) -> bool:
        """Whether it has a value when the user gives none."""
        return self.computed or self.default is not None

"""A compiled method and the pack that holds it."""

import functools
from collections.abc import Collection
from typing import NamedTuple

from mechrules.base.names import fold, suggestion
from mechrules.base.problems import Place, Problem, error
from mechrules.base.text import EMPTY, Text
from mechrules.base.units import Unit
from mechrules.model.expression import Expression
from mechrules.model.rule import Edge, Rule

ROW = "#"


class PackInfo(NamedTuple):
    """`digest` covers what the pack means: not its layout, comments or examples. `uses` are the packs it calls.

    `language` is set for a pack that is written in one alone.
    """

    name: str
    version: str
    title: Text
    document: Text
    edition: Text
    digest: str
    extends: str
    methods: dict[str, Text]
    released: dict[str, str]
    uses: tuple[str, ...] = ()
    language: str = ""

    @property
    def label(self) -> str:
        return f"{self.name} {self.version}"


class Series(NamedTuple):
    """Points of a plot: one for each row of `over`, `points` of them as `vary` runs over `span`, or just one."""

    style: str
    title: Text
    x: Expression | None
    y: Expression | None
    over: tuple[str, ...] = ()
    where: Expression | None = None
    split_by: Expression | None = None
    vary: str = ""
    span: tuple[Expression, Expression] | None = None
    points: int = 0
    label: Expression | None = None
    size: Expression | None = None


class PlotAxis(NamedTuple):
    """An axis of choices has no unit."""

    title: Text
    unit: Unit | None
    log: bool = False
    limits: tuple[float | None, float | None] = (None, None)


class Plot(NamedTuple):
    title: Text
    axes: dict[str, PlotAxis]
    series: list[Series]
    when: Expression | None = None
    equal_scales: bool = False
    sketch: bool = False


class Section(NamedTuple):
    """A fixed part of a method's report."""

    title: Text
    about: dict[str, Text]
    show: tuple[str, ...]
    plots: tuple[str, ...]


class InputGroup(NamedTuple):
    title: Text
    inputs: tuple[str, ...]


class SheetPart(NamedTuple):
    """A part of a method's calculation sheet. With `when`, it is shown only if that rule has a value.

    `tables` gives the columns to show of the tables among `show`. `omit` are plumbing rules to leave out.
    """

    title: Text
    source: Text
    when: str
    show: tuple[str, ...]
    plots: tuple[str, ...]
    tables: dict[str, tuple[str, ...]]
    omit: tuple[str, ...]


class Program:
    """`inner_selections` are those of called methods: if nothing fits there, the verdict fails here.

    `inner_notices` are their notices and `called_sheets` their sheets, by the rule that makes the call.
    """

    inputs: tuple[str, ...] = ()
    outputs: tuple[str, ...] = ()
    answer: tuple[str, ...] = ()
    checks: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    requires: tuple[str, ...] = ()
    inner_selections: tuple[str, ...] = ()
    description: Text = EMPTY
    notice: Text = EMPTY

    def __init__(self, name: str, title: Text, place: Place, packs: list[PackInfo], rules: dict[str, Rule]) -> None:
        self.name, self.title, self.place, self.packs, self.rules = name, title, place, packs, rules
        self.inner_notices: dict[str, Text] = {}
        self.plots: dict[str, Plot] = {}
        self.sections: list[Section] = []
        self.groups: list[InputGroup] = []
        self.sheet: list[SheetPart] = []
        self.called_sheets: dict[str, list[SheetPart]] = {}
        self._reads: dict[tuple[str, frozenset[str]], frozenset[str]] = {}

    def __getstate__(self) -> dict[str, object]:
        """What a query needs of `_reads` is found sooner than all of it is loaded."""
        return {**vars(self), "_reads": {}}

    @property
    def version(self) -> str:
        return self.packs[-1].version

    @functools.cached_property
    def costly(self) -> bool:
        """Whether one case takes far longer than formulas do."""
        return any(rule.body.costly for rule in self.rules.values())

    def rule_named(self, typed: str) -> Rule:
        """A rule by its name, in any letter case."""
        alike = (rule for name, rule in self.rules.items() if fold(name) == fold(typed))
        if rule := self.rules.get(typed) or next(alike, None):
            return rule
        raise error("unknown-name", "there is no rule {name}", hint=suggestion(typed, self.rules), name=typed)

    def checks_with(self, overridden: Collection[str]) -> tuple[str, ...]:
        """The checks that decide the verdict. What a user puts in a selection's place must pass its checks too."""
        held = (check for name, rule in self.rules.items() if name in overridden for check in rule.body.checks)
        return tuple(dict.fromkeys([*self.checks, *held])) if overridden else self.checks

    def reads(self, name: str, cut: frozenset[str] = frozenset()) -> frozenset[str]:
        """Every rule that `name` can read, itself included, not looking behind those in `cut`.

        A table whose current row it needs is listed a second time, with `#` after its name.
        """
        return self._reads.get((name, cut)) or self._reads_of(name, cut, set())

    def _reads_of(self, name: str, cut: frozenset[str], started: set[tuple[str, frozenset[str]]]) -> frozenset[str]:
        """`started` ends the search in a pack whose rules form a cycle. Only finished answers are shared by threads."""
        if (name, cut) in self._reads:
            return self._reads[name, cut]
        if name in cut or name not in self.rules or (name, cut) in started:
            return frozenset([name])
        started.add((name, cut))
        self._reads[name, cut] = self.reads_through(self.rules[name].edges, cut, started) | {name}
        return self._reads[name, cut]

    def reads_through(
        self,
        edges: list[Edge],
        cut: frozenset[str] = frozenset(),
        started: set[tuple[str, frozenset[str]]] | None = None,
    ) -> frozenset[str]:
        found: set[str] = set()
        for target, how, held, over in dict.fromkeys(edges):
            reached = frozenset([target]) if how == "given" else self._reads_of(target, cut | held, started or set())
            if how == "row":
                reached |= {target + ROW}
            found |= reached - {table + ROW for table in over} if over else reached
        return frozenset(found)

    def row_reader(self, name: str, table: str) -> Rule:
        """The rule whose reading of the table's current row makes `name` depend on it."""
        rule, seen = self.rules[name], {name}
        while edge := next((edge for edge in rule.edges if table + ROW in self.reads_through([edge])), None):
            if edge.target in (table, *seen):
                break
            seen.add(edge.target)
            rule = self.rules[edge.target]
        return rule

    def stand_ins(self, name: str) -> list[str]:
        """The inputs that make this one needless: its alternatives, and those for whose sake alone it is read."""
        results = (*self.outputs, *self.checks, *self.requires)
        readers = (other for other in self.inputs if other != name and name in self.reads(other))
        sole = [other for other in readers if not any(name in self.reads(each, frozenset([other])) for each in results)]
        return list(dict.fromkeys(self.alternatives(name) + sole))

    def alternatives(self, name: str) -> list[str]:
        """The inputs that can be given in place of this one."""
        own = [other for other in self.rules[name].instead_of if other in self.inputs]
        return own + [other for other in self.inputs if name in self.rules[other].instead_of and other not in own]


class CompiledPack(NamedTuple):
    """`spare` holds the rules that no method reaches. `problems` is empty for a pack that may be used.

    `slips` are the warnings about files of format 1 that format 2 would refuse.
    """

    programs: dict[str, Program]
    spare: dict[str, Rule]
    problems: list[Problem]
    slips: list[Problem]

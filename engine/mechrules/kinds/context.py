"""What a kind of rule is handed while it is being built, and what it must provide."""

import contextlib
import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Literal

from mechrules.base.names import suggestion
from mechrules.base.problems import Place, error
from mechrules.base.text import as_text, say, written
from mechrules.evaluate.column import Column
from mechrules.evaluate.scope import Scope
from mechrules.model.basis import Note
from mechrules.model.expression import PLACEHOLDER, Expression, Template
from mechrules.model.rule import Body, Rule
from mechrules.model.types import FLAG, Type
from mechrules.reading.declared import check_columns, undeclared
from mechrules.reading.nodes import Map, Seq, at, place_of, scalar

if TYPE_CHECKING:
    from mechrules.reading.pack import Source

_MARK = re.compile(r"(.*?)\s*\*([a-z][a-z0-9_]*)", re.S)


class Context(ABC):
    """`declared` is the type that the rule's own keys state, if they do.

    Names in a file go through `resolve` first, since the rules of a called method have longer ones.
    """

    def __init__(self, rule: Rule, source: "Source", declared: Type | None) -> None:
        self.rule, self.source, self.declared = rule, source, declared
        self.node: Map = source.node
        self.cut: frozenset[str] = frozenset()
        self.over: frozenset[str] = frozenset()

    @abstractmethod
    def resolve(self, name: str) -> str: ...

    @abstractmethod
    def read(self, name: str, how: Literal["value", "row", "given"] = "value") -> Type:
        """The type of another rule, which this one is thereby recorded as reading."""

    @abstractmethod
    def rule_named(self, name: str, wanted: str = "") -> Rule:
        """Another rule, which must be of the `wanted` kind or role."""

    @abstractmethod
    def compile(
        self, text: str, want: Type | None = None, empirical: Map | None = None, place: Place | None = None
    ) -> Expression:
        """`empirical` maps the names in the formula to the units in which it holds."""

    @abstractmethod
    def later(self, work: Callable[[], object]) -> None:
        """Put off what reads this very rule until the rule is built."""

    def must_declare(self) -> Type:
        if self.declared is None:
            raise undeclared(self.node)
        return self.declared

    def read_rule(self, name: str, wanted: str) -> Rule:
        self.read(name)
        return self.rule_named(name, wanted)

    def names(self, listed: str | Iterable[str]) -> tuple[str, ...]:
        return tuple(map(self.resolve, [listed] if isinstance(listed, str) else listed))

    @contextlib.contextmanager
    def within(self, cut: Iterable[str] = (), over: Iterable[str] = ()) -> Iterator[None]:
        before = self.cut, self.over
        self.cut, self.over = self.cut.union(cut), self.over.union(over)
        try:
            yield
        finally:
            self.cut, self.over = before

    @contextlib.contextmanager
    def walking(self, tables: Iterable[str]) -> Iterator[None]:
        with contextlib.ExitStack() as stack:
            for name in tables:
                if self.read(name).kind not in ("table", "list"):
                    raise error("wrong-type", "{name} is not a table", name=name)
                stack.enter_context(self.within(over=[name]))
            yield

    def expression(
        self, node: Map | Seq, key: str | int, want: Type | None = None, *, empirical: bool = False
    ) -> Expression:
        """The formula under `key`. With `empirical`, the units listed beside it apply."""
        units = node.get("empirical") if empirical and isinstance(node, Map) else None
        text = written(node[str(key)] if isinstance(node, Map) else node[int(key)])
        return at(node, key, self.compile, text, want, units, place_of(node, key))

    def optional(self, node: Map, key: str, want: Type | None = None) -> Expression | None:
        return self.expression(node, key, want) if key in node else None

    def template(self, node: Map, key: str) -> Template:
        text = as_text(node[key])
        names = dict.fromkeys(found[1] for found in PLACEHOLDER.finditer(f"{text.en} {text.ru}"))
        return Template(
            text, {name: at(node, key, self.compile, name, None, None, place_of(node, key)) for name in names}
        )

    def note(self, key: str) -> Note:
        if key not in self.rule.notes:
            hint = suggestion(key, self.rule.notes) or say("Describe it under notes.")
            raise error("unknown-note", "there is no note {key}", hint=hint, key=key)
        return self.rule.notes[key]

    def unmark(self, cell: object) -> tuple[object, Note | None]:
        """A cell such as `1.62*misprint`, as its value and its note."""
        if isinstance(cell, str) and (found := _MARK.fullmatch(cell)):
            return scalar(found[1]), self.note(found[2])
        return cell, None

    def basis(self, node: Map, key: str) -> Note | None:
        """The note that `basis`, `reason` and `printed` in this mapping make up."""
        basis = node.get("basis", "printed")
        for needed in {"printed": (), "corrected": ("reason", "printed")}.get(basis, ("reason",)):
            if needed not in node:
                hint, place = say("Say what the source shows, and why this differs."), place_of(node, "basis")
                raise error(
                    "no-reason",
                    "the basis {basis} needs its {needed}",
                    place=place,
                    hint=hint,
                    basis=basis,
                    needed=needed,
                )
        if "reason" not in node:
            return None
        printed = written(node.get("printed", ""))
        return Note(self.rule.name, key, basis, as_text(node["reason"]), printed, place_of(node, "basis"))

    def result(self, found: Type) -> Type:
        """The rule's type, given what its formula yields."""
        if self.declared is None:
            if found.kind == "number":
                raise undeclared(self.node)
            return FLAG if found.kind == "flag" else found
        if self.declared.fields:
            check_columns(self.declared, found)
        return self.declared if self.rule.asked else replace(self.declared, nodes=found.nodes)


class RuleKind(Body, ABC):
    """A kind of rule holds how it is built, evaluated and explained."""

    @classmethod
    @abstractmethod
    def build(cls, context: Context) -> tuple["RuleKind", Type]: ...

    @abstractmethod
    def evaluate(self, scope: Scope) -> Column:
        """Compute the rule, and put what a trace should keep into each draft's `detail`."""

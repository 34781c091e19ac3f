"""Building the rules of one method on demand, which finds unknown names and cycles on the way."""

from collections.abc import Callable
from dataclasses import replace

from mechrules.base import limits
from mechrules.base.budget import spend
from mechrules.base.names import suggestion
from mechrules.base.problems import MechrulesError, Place, Problem, error
from mechrules.base.text import as_text, clause, joined, say, written
from mechrules.compiler import slips
from mechrules.compiler.calls import OWN, Calls
from mechrules.compiler.expressions import RESERVED
from mechrules.compiler.rule_context import RuleContext
from mechrules.kinds.catalogue import choice_from
from mechrules.kinds.registry import KINDS
from mechrules.model.expression import Expression, Template
from mechrules.model.rule import Rule
from mechrules.model.table import plain
from mechrules.model.types import FLAG, WORD, Type
from mechrules.reading.declared import check_columns, declared_type, require_ranges
from mechrules.reading.nodes import Map, at, place_of
from mechrules.reading.pack import Source
from mechrules.reading.values import read_default


class BrokenError(Exception):
    """A rule cannot be built because of a problem that is already reported."""


class Builder:
    """`asked` are the method's inputs. `tested` are the inputs that `given()` asks about.

    `differences` tells, of rules that do not say so themselves, whether they are differences of temperatures. Formulas
    add to it, so a method that has any is built again with what is known.
    """

    def __init__(
        self, calls: Calls, asked: tuple[str, ...], problems: list[Problem], differences: dict[str, bool] | None = None
    ) -> None:
        self.calls, self.sources, self.asked, self.problems = calls, calls.sources, asked, problems
        self.differences = dict(differences or {})
        self.rules: dict[str, Rule] = {}
        self.broken: set[str] = set()
        self.tested: set[str] = set()
        self.held: list[tuple[str, Expression]] = []
        self.later: list[Callable[[], object]] = []
        self._known = dict(self.differences)
        self._chain: list[str] = []
        self._depths: dict[str, int] = {}

    def source(self, name: str) -> Source:
        if name not in self.sources:
            if self.calls.faults:
                # It may be an input that a call hands on.
                for call in self.calls.faults:
                    self.rule(call)
            hint = suggestion(name, self.sources) or say(
                """Define it under rules. A choice is written in quotes; alone, in both kinds: '"{name}"'.""", name=name
            )
            raise error("unknown-name", "there is no rule {name}", hint=hint, name=name)
        if self.sources[name].broken:
            raise BrokenError
        return self.sources[name]

    def output_of(self, call: str, output: str) -> str:
        """The rule that `call.output` stands for; "" if `call` is no call of a method."""
        if "use" not in self.source(call).node:
            return ""
        self.rule_as(call, "use")
        called = self.calls.made[call]
        if output not in (outputs := called.method.listed("outputs")):
            hint = suggestion(output, outputs) or say("There are {all}.", all=joined(outputs))
            raise error(
                "unknown-name", "{method} has no output {name}", hint=hint, method=called.method.name, name=output
            )
        return called.inner.resolve(output)

    def _declared(self, name: str) -> Type | None:
        declared = declared_type(self.source(name).node)
        if declared and name in self._known:
            unit = declared.unit.as_difference() if self._known[name] else replace(declared.unit, difference=False)
            return replace(declared, unit=unit)
        return declared

    def type_of(self, name: str) -> Type:
        return self._declared(name) or self.rule(name).type

    def attempt(self, work: Callable[[], object], subject: str = "", place: Place | None = None) -> bool:
        """Do some work, and record its problems instead of stopping."""
        try:
            work()
        except MechrulesError as cause:
            self.problems += cause.located(place, subject)
        except BrokenError:
            pass
        else:
            return True
        return False

    def finish(self) -> None:
        """Do the work that had to wait, such as the checks of a selection, which read the selection itself."""
        while self.later:
            self.attempt(self.later.pop(0))
        for name, expression in self.held:
            if name in self.rules:
                self.rules[name].expressions.setdefault(expression.text, expression)

    def rule(self, name: str) -> Rule:
        source = self.source(name)
        if name in self._chain:
            loop = joined([*self._chain[self._chain.index(name) :], name], " -> ")
            hint = say("One of them must be an input or a constant. An implicit equation is written with root.")
            raise error("cycle", "the rules form a cycle: {loop}", hint=hint, loop=loop)
        if name not in self.rules and name not in self.broken:
            self._chain.append(name)
            if not self.attempt(lambda: self._build(name, source), name, source.place):
                self.broken.add(name)
            self._chain.pop()
        if name not in self.rules:
            raise BrokenError
        return self.rules[name]

    def rule_as(self, name: str, wanted: str) -> Rule:
        """A rule of this kind or role; with none wanted, any."""
        rule = self.rule(name)
        if wanted and name in self.broken:
            raise BrokenError
        if wanted not in ("", rule.kind, rule.body.role):
            raise error("wrong-type", "{name} is not a {kind}", name=name, kind=wanted)
        return rule

    def _build(self, name: str, source: Source) -> None:
        node = source.node
        _limit_chain(len(self._chain))
        if name in RESERVED:
            raise error("bad-name", "this word has its own meaning in formulas")
        if name in self.calls.faults:
            raise self.calls.faults[name]
        rule = Rule(name, as_text(node["title"]), clause(node["source"]), source.place, source.pack, WORD)
        rule.symbol, rule.description = written(node.get("symbol", "")), as_text(node.get("description"))
        rule.asked, rule.aliases = "input" in node and name in self.asked, tuple(node.get("aliases", ()))
        rule.signs = tuple(node.get("signs", ()))
        context = RuleContext(self, rule, source, self._declared(name), self.calls.spaces.get(name, OWN))
        try:
            self._fill(rule, context)
        finally:
            # With its type declared, a broken rule still lets those that read it be checked.
            if context.declared or rule.computed:
                rule.type = rule.type if rule.computed else context.declared or WORD
                self.rules[name] = rule
        self._depths[name] = 1 + max((self._depths.get(edge.target, 0) for edge in rule.edges), default=0)
        if self._depths[name] == limits.RULE_CHAIN + 1:
            _limit_chain(self._depths[name])

    def _fill(self, rule: Rule, context: RuleContext) -> None:
        spend()
        node = context.node
        if "from" in node:
            context.declared = at(node, "from", choice_from, context)
        _fill_notes(rule, context)
        kind = _kind_of(node)
        if "input" in node:
            self._fill_input(rule, context)
        if "input" in node or rule.name not in self._known:
            rule.slips += (slip.located(rule.place, rule.name) for slip in slips.open_kelvin(declared_type(node)))
        if guard := self.calls.guards.get(rule.name):
            rule.guard = context.read_rule(guard, "use").name
        rule.when = context.optional(node, "when", FLAG)
        rule.otherwise = context.template(node, "otherwise") if "otherwise" in node else None
        if kind:
            rule.body, rule.type = at(node, kind, KINDS[kind].build, context)
        if withdrawal := context.source.withdrawn:
            _withdraw(rule, context, withdrawal)
        if "caveat" in node:
            rule.caveat = context.resolve(node["caveat"])
            self.later.append(lambda: at(node, "caveat", self.rule_as, rule.caveat, "warning"))

    def _fill_input(self, rule: Rule, context: RuleContext) -> None:
        node, type_ = context.node, context.must_declare()
        if (default := node.get("default")) is not None:
            rule.default, rule.default_value = default, plain(type_, at(node, "default", read_default, type_, default))
        rule.instead_of = context.names(node.get("instead_of", ()))
        require_ranges(node)
        for other in rule.instead_of:
            if "input" not in at(node, "instead_of", self.source, other).node:
                raise not_an_input(other, place_of(node, "instead_of"))
        if rule.name in self.calls.arguments:
            called, key = self.calls.arguments[rule.name]
            given = called.source.node["use"]["with"]
            outer, word = RuleContext(self, rule, called.source, None, called.outer), written(given[key])
            # YAML takes away the quotes of "below", so a fixed choice arrives bare.
            if word in (type_.choices or ()) and outer.resolve(word) not in self.sources:
                rule.passed = at(given, key, outer.compile, f'"{word}"', type_)
            else:
                rule.passed = outer.expression(given, key, type_)
            at(given, key, check_columns, type_, rule.passed.type)


def _limit_chain(depth: int) -> None:
    if depth > limits.RULE_CHAIN:
        raise error("too-deep", "over {n} rules depend on each other in a row", n=limits.RULE_CHAIN)


def _fill_notes(rule: Rule, context: RuleContext) -> None:
    rule.basis, notes = context.basis(context.node, ""), context.node.get("notes", {})
    for key, entry in notes.items():
        if note := context.basis(entry, key):
            rule.notes[key] = note._replace(place=place_of(notes, key))
            if "when" in entry:
                rule.conditional_notes.append((context.expression(entry, "when", FLAG), rule.notes[key]))


def _withdraw(rule: Rule, context: RuleContext, withdrawal: Source) -> None:
    """The check stays in the method, never applies, and says who withdrew it and why."""
    reason = say("withdrawn by {pack}: {reason}", pack=withdrawal.pack, reason=as_text(withdrawal.node["withdrawn"]))
    rule.when, rule.otherwise = context.compile("false", FLAG), Template(reason, {})
    rule.place, rule.pack = withdrawal.place, withdrawal.pack
    rule.source = clause(withdrawal.node["source"]) if "source" in withdrawal.node else rule.source


def not_an_input(name: str, place: Place | None = None) -> MechrulesError:
    return error("wrong-type", "{name} is not an input", place=place, name=name)


def _kind_of(node: Map) -> str:
    kinds = [key for key in node if key in KINDS]
    if len(kinds) + ("default" in node) > 1:
        keys = [*kinds, "default"]
        raise error(
            "bad-rule", "a rule cannot have both {a} and {b}", place=place_of(node, keys[1]), a=keys[0], b=keys[1]
        )
    if not kinds and "input" not in node:
        hint = joined([say("Add one of: input"), *KINDS]) + "."
        raise error("bad-rule", "the rule does not say how it gets its value", hint=hint)
    return kinds[0] if kinds else ""

"""Writing the line of a value: its formula, the values put in, and the result."""

import re

from mechrules.base.numbers import DIGITS, STEP_DIGITS
from mechrules.base.text import EMPTY, Text, joined, say
from mechrules.model.basis import BASIS_NAMES
from mechrules.model.expression import Aggregate, CellOf, Expression, Item, Leaf
from mechrules.model.step import Step
from mechrules.render.composer import Composer
from mechrules.render.document.notation import Maths, row, sign, width_of, words
from mechrules.render.document.parts import Equation, Inline, Span
from mechrules.render.maths import breakable, symbol
from mechrules.render.sheet.decisions import write_check, write_selection
from mechrules.render.sheet.finder import GIVEN, StepFinder, lowered
from mechrules.render.sheet.lookups import interpolation, place_in_table
from mechrules.render.sheet.reasons import reasons_in_line
from mechrules.render.sheet.sheet_line import WIDEST_IN_A_COLUMN, SheetLine
from mechrules.render.sheet.titles import titled
from mechrules.render.sheet.typesetting import Formulas, label_of

_MOST_LISTED = 24
_BEFORE_A_NUMBER = re.compile(r"(?<=[^\d,;)]) (?=[\d(]|[A-ZА-Я](?![a-zа-я]))")


class LineWriter(Composer):
    """`doubts` gathers the notes on the lines written that are not as printed."""

    def __init__(self, finder: StepFinder, lang: str) -> None:
        super().__init__(lang)
        self.finder, self.view, self.formulas = finder, finder.view, Formulas(finder, lang)
        self.stood: set[tuple[str, str]] = set()
        self.solvers: set[Text] = set()
        self.doubts: dict[str, None] = {}

    def _units(self, expression: Expression) -> Inline:
        """Those in which an empirical formula takes its values, where they are not the ones shown elsewhere."""
        spans: Inline = []
        for number, (factor, unit) in expression.empirical.items():
            if factor != 1:
                name = Span(maths=self.formulas.name_of(expression, number))
                spans += self.inline([", " if spans else say("Here "), name, say(" in {unit}", unit=unit.text)])
        return [*spans, Span(".")] if spans else []

    def _order(self, by: Expression) -> Text:
        """How a row was chosen, if by one of its values."""
        if len(by.leaves) != 1 or by.text.removeprefix("-") != by.leaves[0].text:
            return EMPTY
        text = say("The row where “{x}” is least.") if by.bare else say("The row where “{x}” is greatest.")
        return text.filled(x=label_of(self.view.program, by.leaves[0])[1])

    def _picked(self, line: SheetLine, step: Step, leaf: Leaf) -> None:
        """Say where a value that is only picked out comes from."""
        owner, source = self.finder.read_by(step, leaf), self.finder.passed_on(step)
        if source and self.finder.rows_of(source):
            line.notes.append(self.inline(say("Row: ") + self.finder.row_name(source) + "."))
        elif isinstance(leaf, Aggregate) and leaf.by and (how := self._order(leaf.by)):
            line.notes.append(self.inline(how))
        elif owner and (type_ := self.view.rule(owner).type).kind == "word":
            line.copied = True
            line.notes.append(self.inline(say("Row: ") + self.view.value(type_, owner["value"]) + "."))
            line.needs.append(owner)
        elif owner and (solver := self.finder.solver_behind(owner)):
            method = EMPTY if solver in self.solvers else Text(": ", ": ") + lowered(solver)
            self.solvers.add(solver)
            line.notes.append(self.inline(say("Found numerically") + method + "."))
        elif owner and not self.finder.rows_of(step):
            line.notes.append(self.inline(self.view.rule(owner).title + "."))

    def _says_nothing(self, step: Step, leaf: Leaf | None) -> bool:
        """Whether a formula of one leaf would read R = min(R), or be only the title of a column."""
        if isinstance(leaf, Aggregate) and leaf.term and leaf.term.bare and leaf.function != "sum":
            return label_of(self.view.program, leaf.term.leaves[0])[0] in ("", self.view.rule(step).symbol)
        return isinstance(leaf, CellOf) and not label_of(self.view.program, leaf)[0]

    def _formula(self, line: SheetLine, step: Step, formula: Expression) -> list[Maths]:
        """The formula, unless it has stood before, and the values put in."""
        leaf = formula.leaves[0] if formula.bare else None
        is_sum = isinstance(leaf, Aggregate) and leaf.function in ("sum", "min", "max", "mean")
        converted = isinstance(leaf, CellOf) and leaf.type.unit != self.view.rule(step).type.unit
        if isinstance(leaf, CellOf | Item | Aggregate) and not (is_sum or converted):
            self._picked(line, step, leaf)
            return []
        line.needs += self.formulas.steps_behind(step, formula.leaves)
        if formula.type.kind != "number":
            return []
        sides = [self.formulas.filled(step, formula, step["values"])] if "values" in step else []
        if (step["rule"], formula.text) not in self.stood:
            self.stood.add((step["rule"], formula.text))
            line.notes.append(self._units(formula))
            if not (sides and self._says_nothing(step, leaf)):
                sides.insert(0, self.formulas.written(formula))
        return sides

    def _arguments(self, line: SheetLine, step: Step) -> None:
        """What a solver was given, or the equation whose root was found."""
        spans: Inline = []
        for argument in step["arguments"]:
            given = self.view.expression(step, argument["formula"])
            if given and given.leaves and all(leaf.type.single for leaf in given.leaves):
                line.needs += self.formulas.steps_behind(step, given.leaves)
                sides = [self.formulas.written(given), self.formulas.filled(step, given, argument["values"])]
                if given.is_equation:
                    line.equations += [Equation(breakable(side)) for side in sides]
                else:
                    spans += [Span("; " if spans else ": "), Span(maths=row(sides[0], sign("="), sides[1]))]
        line.notes.append([self.span(say("Found numerically")), *spans, Span(".")])

    def _working(self, line: SheetLine, step: Step) -> list[Maths]:
        """The sides between a symbol and its value."""
        rule = self.view.rule(step)
        if step["kind"] == "override":
            return []
        if (lookup := rule.body.lookup) and "keys" in step:
            line.needs += self.formulas.steps_behind(step, [leaf for axis in lookup.axes for leaf in axis.key.leaves])
            line.notes.append(place_in_table(self.formulas, step, lookup))
            between = interpolation(self.formulas, step, lookup)
            line.copied = bool(lookup.catalogue) and not between
            return between
        if "arguments" in step:
            self._arguments(line, step)
        formula = self.finder.formula(step)
        sides = self._formula(line, step, formula) if formula and rule.type.kind != "flag" else []
        if "unrounded" in step:
            line.notes.append(self.inline(say("Rounding: {how}.", how=joined(rule.body.remarks()))))
            sides = sides[:-1] if formula and formula.bare else sides
            sides.append(self.formulas.value(rule.type, step["unrounded"], STEP_DIGITS)[0])
        return sides

    def _result(self, line: SheetLine, chain: list[Step], lead: Text) -> None:
        rules, value, last = [self.view.rule(each) for each in chain], chain[0]["value"], chain[-1]
        for step in chain[:-1]:
            if self.finder.rows_of(source := self.finder.passed_on(step) or step) != self.finder.rows_of(step):
                lead = self.finder.row_name(source) + ":\u2002" if self.finder.rows_of(source) else lead
        sides = self._working(line, last)
        line.bare = not (sides or line.equations or line.text) and last["kind"] != "select"
        if rules[0].type.kind != "number":
            shown = self.span(self.view.value(rules[0].type, value, DIGITS), "strong")
            line.text += self.inline(["; " * bool(line.text), lead, shown])
            return
        digits = STEP_DIGITS if last["kind"] in (*GIVEN, "value", "override") or line.copied else DIGITS
        result = self.formulas.value(rules[0].type, value, digits)[0]
        # A further row under a formula needs no symbol.
        named = rules if not (lead and line.equations) else [] if len(sides) == 1 else rules[:1]
        names = (symbol(rule.symbol, "", self.lang) for rule in named if rule.symbol)
        worked, sides = len(sides) > 1, [side for side in dict.fromkeys([*names, *sides]) if side != result]
        if (
            lead
            and worked
            and len(sides) > 2
            and width_of(row(words(lead.of(self.lang)), *sides, result)) > WIDEST_IN_A_COLUMN - 6
        ):
            # The formula holds for every row, so it stands by itself.
            line.equations.append(Equation(breakable(*sides[:-1])))
            sides = sides[-1:]
        parts = (
            [*breakable(*sides), row(sign("→"), result)] if "unrounded" in last and sides else breakable(*sides, result)
        )
        line.equations.append(Equation([row(words(lead.of(self.lang)), parts[0]), *parts[1:]] if lead else parts))

    def _basis(self, line: SheetLine, steps: list[Step]) -> None:
        bases = {name: self.view.notes[name]["basis"] for step in steps for name in step["notes"]}
        self.doubts |= dict.fromkeys(name for name, basis in bases.items() if basis != "printed")
        if names := [BASIS_NAMES[basis] for basis in dict.fromkeys(bases.values()) if basis != "printed"]:
            line.title.append(self.span(say(" ({x})", x=joined(names)), "doubt"))

    def line(self, chains: list[list[Step]], every_row: list[Step]) -> SheetLine:
        """A chain is a step, and those whose value it merely takes over. There is one for each row that is worked."""
        rule, last = self.view.rule(chains[0][0]), chains[0][-1]
        line = SheetLine(
            self.inline(rule.title), caveat=titled(self.view.program, self.view.caveat(rule.name)).of(self.lang)
        )
        source = say("given") if last["kind"] in GIVEN else Text(**last["source"])
        line.source = [Span(_BEFORE_A_NUMBER.sub("\u00a0", source.of(self.lang)), "quiet")]
        self._basis(line, [step for chain in chains for step in chain])
        if rule.body.role == "check":
            write_check(self.formulas, line, chains[0][0])
            return line
        for chain in chains:
            of_row = len(every_row) > 1 and self.finder.rows_of(chain[0])
            self._result(line, chain, self.finder.row_name(chain[0]) + ":\u2002" if of_row else EMPTY)
        if last["kind"] == "select":
            write_selection(self.formulas, line, last)
        is_flag = rule.type.kind == "flag"
        cases = [reasons_in_line(self.formulas, line, step, of_formula=is_flag) for chain in chains for step in chain]
        for number, spans in enumerate(cases):
            if spans and spans not in cases[:number]:
                line.notes.append([self.span(say("Case: ")), *spans, Span(".")])
        if len(chains) < len(every_row) <= _MOST_LISTED:
            values = (
                self.view.value(rule.type, step["value"], DIGITS, unit=rule.type.kind == "word") for step in every_row
            )
            line.notes.append(self.inline(say("Row by row: {values}.", values=joined(values, "; "))))
        return line

"""The lines that decide: a check with its margin, and a selection with its nearest miss."""

from mechrules.base.text import Text, number_text, say
from mechrules.compiler.symbolic import Read, operation_of, tree_of, unconverted
from mechrules.kinds.trials import why_lost
from mechrules.model.expression import Aggregate
from mechrules.model.step import Step
from mechrules.render.document.notation import Maths, row, words
from mechrules.render.document.parts import Equation, Span
from mechrules.render.maths import breakable
from mechrules.render.sheet.reasons import reasons_in_line
from mechrules.render.sheet.sheet_line import SheetLine
from mechrules.render.sheet.titles import titled
from mechrules.render.sheet.typesetting import Formulas


def margin_of(utilisation: float) -> Text:
    """What is left of the limit, or by how much it is passed."""
    return number_text(abs(1 - utilisation) * 100, 2) + " %"


def _inequality(formulas: Formulas, line: SheetLine, step: Step) -> list[Maths]:
    """As written; with the values put in, if a side is more than a name; and as two numbers."""
    formula, sides = formulas.finder.formula(step), []
    if formula and not any(isinstance(leaf, Aggregate) for leaf in formula.leaves):
        line.needs += formulas.steps_behind(step, formula.leaves)
        sides.append(formulas.written(formula))
        if any(operation_of(unconverted(side)) and side.atoms(Read) for side in tree_of(formula).args):
            sides.append(formulas.filled(step, formula, step["values"]))
    parts = [part for side in sides for part in breakable(row(side, words(":\u2002")))]
    return [*parts, words(formulas.view.comparison(step).of(formulas.lang))]


def write_check(formulas: Formulas, line: SheetLine, step: Step) -> None:
    view, lang, passed = formulas.view, formulas.lang, bool(step["value"])
    if "comparison" in step:
        line.equations.append(Equation(_inequality(formulas, line, step)))
    else:
        answer = Span(view.value(view.rule(step).type, passed).of(lang))
        line.text = reasons_in_line(formulas, line, step, of_formula=True) or [answer]
    if (share := step.get("utilisation")) is None:
        outcome = say("passes") if passed else say("FAILS")
    else:
        outcome = (say("margin {x}") if passed else say("FAILS by {x}")).filled(x=margin_of(share))
    line.margin = [Span(outcome.of(lang), "good" if passed else "bad")]


def write_selection(formulas: Formulas, line: SheetLine, step: Step) -> None:
    type_, tried, notes = formulas.view.rule(step).type, step.get("candidates", []), list[Text]()
    if step["value"] is None:
        line.text = [Span(say("nothing fits").of(formulas.lang), "bad")]
        notes.append(say("The sheet shows the closest, {name}.", name=type_.label(step["closest"])))
    elif any(each["checks"] for each in tried):
        best = any("score" in each for each in tried)
        notes.append(
            say("The best of those that pass the checks.") if best else say("The first that passes the checks.")
        )
        for loser in [each for each in tried if not each["passed"]][-1:]:
            why = why_lost(formulas.finder.rules, loser)
            notes.append(say("{name} does not: {why}.", name=type_.label(loser["candidate"]), why=why))
    line.notes += ([Span(titled(formulas.view.program, note).of(formulas.lang).replace("..", "."))] for note in notes)

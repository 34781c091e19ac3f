"""The answer, the checks and the verdict as lines of text, for any renderer."""

from collections.abc import Sequence
from typing import NamedTuple

from mechrules.base.text import EMPTY, Text, joined, say
from mechrules.model.display import NOTHING
from mechrules.trace.view import View

PASS, FAIL = say("PASS"), say("FAIL")
_ITEMS = 12


class AnswerRow(NamedTuple):
    """One that is `absent` has the reason as its `text`."""

    name: str
    title: Text
    text: Text
    caveat: Text = EMPTY
    absent: bool = False


class CheckRow(NamedTuple):
    """`utilisation` is `share` as it is shown."""

    name: str
    step: str
    title: Text
    passed: bool
    comparison: Text
    share: float | None
    utilisation: Text


def _names(view: View, names: Sequence[str] | None) -> Sequence[str]:
    return list(dict.fromkeys([*view.program.answer, *view.units])) if names is None else names


def answer_tables(view: View, names: Sequence[str] | None = None) -> list[str]:
    """Those of these outputs, or of the answer, that are tables with rows."""
    outputs, rules = view.result["outputs"], view.program.rules
    return [
        name
        for name in _names(view, names)
        if rules[name].type.kind == "table" and name in outputs and outputs[name]["value"]
    ]


def answer_rows(view: View, names: Sequence[str] | None = None, *, whole: bool = False) -> list[AnswerRow]:
    """The others. A long list is cut, unless it is wanted `whole`."""
    names, rules, rows = _names(view, names), view.program.rules, []
    caveats = view.caveats([name for name in names if rules[name].type.single and view.output(name) != NOTHING])
    tables = answer_tables(view, names)
    for name in (name for name in names if name not in tables):
        rule, output, text = rules[name], view.result["outputs"].get(name), view.output(name)
        value = output["value"] if output else None
        if isinstance(value, list) and len(value) > _ITEMS and not whole and name not in view.units:
            text = view.value(rule.type, value[:_ITEMS], 4) + say(" … ({n} in all)", n=len(value))
        if value is not None or (not output and text != NOTHING):
            rows.append(AnswerRow(name, rule.title, text, caveats.get(name, EMPTY)))
        elif view.absent_for_own_reason(name):
            rows.append(AnswerRow(name, rule.title, say("none: ") + Text(**view.steps[name]["why"]), absent=True))
    return rows


def check_rows(view: View) -> list[CheckRow]:
    return [
        CheckRow(
            check["name"],
            check["step"],
            view.program.rules[check["name"]].title,
            check["passed"],
            view.comparison(check),
            check["utilisation"],
            view.utilisation(check["utilisation"]),
        )
        for check in view.result["checks"]
    ]


def checks_heading(view: View) -> Text:
    candidate = next(filter(None, map(view.candidate, view.result["checks"])), None)
    return say("Checks for {name}, with utilisation", name=candidate) if candidate else say("Checks, with utilisation")


def verdict_line(view: View) -> tuple[Text, Text] | None:
    """PASS or FAIL, and why. A method that checked nothing has none."""
    if view.result["verdict"] == "fail":
        return FAIL, joined(dict.fromkeys(Text(**item["message"]) for item in view.result["reasons"]), "\n")
    why = (
        say("every check holds, of those that were made.") if view.result["not_checked"] else say("every check holds.")
    )
    return (PASS, why) if view.result["checks"] else None

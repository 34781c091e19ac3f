"""The first pages of a report on several calculations: a comparison, or a plant's summary."""

import collections
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mechrules.base.problems import Problem
from mechrules.base.text import Text, as_text, joined, say
from mechrules.model.display import NOTHING
from mechrules.render.composer import Composer
from mechrules.render.document.parts import Block, Cell, Span
from mechrules.render.report_answer import answer_of, verdict_of
from mechrules.render.sheet.finder import lowered
from mechrules.render.sheet.titles import titled
from mechrules.trace.view import View

_SIDE_BY_SIDE, _MOST_ANSWERS = 4, 4


class PlantEntry(NamedTuple):
    """`view` is None for a row that was refused, and `problems` say why."""

    label: str
    view: View | None
    problems: Sequence[Problem] = ()


def anchor_of(number: int) -> str:
    return f"calculation-{number}"


def _verdict(view: View, page: Composer) -> Span:
    return page.span(verdict_of(view) or NOTHING, "bad" if view.result["verdict"] == "fail" else "good")


def _compared(view: View, others: Sequence[View], page: Composer) -> dict[tuple[int, Text], Span]:
    """A calculation's values, by the group and the title of their row."""
    rules, found = view.program.rules, dict[tuple[int, Text], Span]()
    found[0, say("Method")] = page.span(view.program.title + f" {view.program.version}")
    found[0, say("Verdict")] = _verdict(view, page)
    for name in answer_of(view):
        found[1, rules[name].title] = page.span(view.output(name) + " *" * bool(view.caveat(name)))
    for check in view.result["checks"]:
        outcome = view.comparison(check) or (say("passes") if check["passed"] else say("FAILS"))
        if (share := check["utilisation"]) is not None:
            outcome += say(" ({x})", x=view.utilisation(share))
        found[2, rules[check["name"]].title] = page.span(outcome, "" if check["passed"] else "bad")
    found[2, say("Checks not made")] = page.span(len(view.result["not_checked"]))
    found[2, say("Warnings")] = page.span(len(view.result["warnings"]) + len(view.result["cautions"]))
    for name, entry in view.trace["case"]["inputs"].items():
        theirs = (other.trace["case"]["inputs"].get(name) for other in others)
        if any(other is None or other["value"] != entry["value"] for other in theirs):
            found[3, rules[name].title] = page.span(view.value(rules[name].type, entry["value"]))
    for name, entry in view.trace["case"]["overrides"].items():
        found[4, rules[name].title] = page.span(view.value(rules[name].type, entry["value"]))
    return found


def _caveats(views: Sequence[View], page: Composer) -> Iterator[Block]:
    texts = dict.fromkeys(titled(view.program, view.caveat(name)) for view in views for name in answer_of(view))
    return (page.paragraph(as_text("* ") + text, "doubt") for text in texts if text)


def comparison(entries: Sequence[tuple[str, View]], lang: str) -> Iterator[Block]:
    """A column for each calculation. Of their inputs, only those that differ."""
    page, views = Composer(lang), [view for _, view in entries]
    columns = [_compared(view, views, page) for view in views]
    keys = sorted(dict.fromkeys(key for column in columns for key in column), key=lambda key: key[0])
    groups = {1: say("Answer"), 2: say("Checks, with utilisation"), 3: say("Inputs that differ"), 4: say("Overridden")}
    size = -(-len(entries) // -(-len(entries) // _SIDE_BY_SIDE))
    for start in range(0, len(entries), size):
        some, rows, last = range(start, min(start + size, len(entries))), list[Sequence[object]](), 0
        for key in keys:
            if any(key in columns[n] for n in some):
                if key[0] != last:
                    rows.append([Cell(page.inline(groups[last := key[0]]), 1 + len(some), heading=True)])
                rows.append([key[1], *(columns[n].get(key, NOTHING) for n in some)])
        head = [page.span(f"{n + 1}. {entries[n][0]}", target=f"#{anchor_of(n + 1)}") for n in some]
        yield page.table([say("Calculation"), *head], rows, (5, *[4] * len(some)))
    yield from _caveats(views, page)


def _remarks(view: View) -> Text:
    """Why it fails, and what else its sheet has to tell."""
    result = view.result
    parts = list(dict.fromkeys(titled(view.program, Text(**item["message"])) for item in result["reasons"]))
    shares = [(check["utilisation"], check["name"]) for check in result["checks"] if check["utilisation"]]
    if shares and not parts:
        share, name = max(shares)
        title = lowered(view.program.rules[name].title)
        parts.append(say("Greatest utilisation: {u}, {check}.", u=view.utilisation(share), check=title))
    if warnings := len(result["warnings"]) + len(result["cautions"]):
        parts.append(say("Warnings: {n}.", n=warnings))
    if result["not_checked"]:
        parts.append(say("Checks not made: {n}.", n=len(result["not_checked"])))
    return joined(parts, " ")


def _columns(views: Sequence[View]) -> list[str]:
    """The first values of the answer, with what was chosen before the numbers that led to it."""
    given = {name for view in views for name in answer_of(view)}
    names = [name for view in views[:1] for name in view.program.answer if name in given]
    kept = sorted(names, key=lambda name: views[0].program.rules[name].type.kind != "word")[:_MOST_ANSWERS]
    return [name for name in names if name in kept]


def plant_summary(entries: Sequence[PlantEntry], lang: str) -> Iterator[Block]:
    """A row for each of the plant's rows, with the first values of its answer."""
    page, views = Composer(lang), [entry.view for entry in entries if entry.view]
    count = collections.Counter(entry.view.result["verdict"] if entry.view else "error" for entry in entries)
    totals = say(
        "Rows: {n}. Pass: {good}. Fail: {bad}. Not calculated: {error}.",
        n=len(entries), good=count["pass"], bad=count["fail"], error=count["error"],
    )  # fmt: skip
    yield page.paragraph(totals, "good" if count["pass"] == len(entries) else "bad")
    names, rows = _columns(views), list[Sequence[object]]()
    for number, (label, view, problems) in enumerate(entries, 1):
        if view is None:
            why = joined((as_text(f"{item.subject}: " * bool(item.subject)) + item.text for item in problems), "; ")
            refused = page.span(say("not calculated"), "bad")
            rows.append([f"{number}. {label}", refused, *[NOTHING] * len(names)])
            rows.append([Cell([], len(names) + 2, note=page.inline(why))])
            continue
        known = answer_of(view)
        answers = [view.output(name) + " *" * bool(view.caveat(name)) if name in known else NOTHING for name in names]
        title = page.span(f"{number}. {label}", target=f"#{anchor_of(number)}")
        rows.append([title, _verdict(view, page), *answers])
        if remarks := _remarks(view):
            rows.append([Cell([], len(names) + 2, note=page.inline(remarks))])
    titles = [views[0].program.rules[name].title for name in names]
    yield page.table([say("Row"), say("Verdict"), *titles], rows)
    yield from _caveats(views, page)

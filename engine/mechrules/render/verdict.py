"""The outcome of `verify`: first whether the trace follows from its own rules, then how those stand to today's."""

from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Literal, NamedTuple

from mechrules.audit.answers import AnswerChange
from mechrules.audit.replay import Replay
from mechrules.audit.today import Today
from mechrules.base.text import EMPTY, Text, as_text, joined, say
from mechrules.render.differences import VERDICTS, change_json, effect_json, show_changes, show_effect
from mechrules.render.remarks import problem_text
from mechrules.render.screen import Screen
from mechrules.version import __version__

if TYPE_CHECKING:
    from mechrules.render.report_check import ReportAgreement

Tone = Literal["good", "bad", "warn", "plain", "faint"]
_STYLES: dict[Tone, str] = {
    "good": "bold green",
    "bad": "bold red",
    "warn": "bold yellow",
    "plain": "bold",
    "faint": "dim",
}
_MOST_PLACES, _MOST_AMENDMENTS, _FEW_RULES = 5, 8, 5


class Statement(NamedTuple):
    """A sentence of the reply, and the points under it."""

    tone: Tone
    text: Text
    items: Sequence[Text] = ()


def headline(replayed: Replay) -> Iterator[Statement]:
    core, faults = replayed.recorded.core, [fault.text for fault in replayed.faults]
    if replayed.status == "altered":
        yield Statement("bad", say("The trace DOES NOT VERIFY."), faults)
    elif replayed.status == "engine-differs":
        yield Statement("warn", say("The engine differs: this trace's values cannot be confirmed."), faults)
        text = say(
            "They lie where faults of engine 1.0.0 have been mended, so calculate the case again. In today's engine:"
        )
        yield Statement("plain", text, list(dict.fromkeys(fault.mended for fault in replayed.faults)))
    else:
        text = say(
            "All {n} steps of {method} follow from its inputs and its own rules. Its verdict: {verdict}.",
            n=len(core["steps"]),
            method=core["method"],
            verdict=VERDICTS[core["result"]["verdict"]],
        )
        yield Statement("good", say("The trace verifies."), [text, as_text(core["hash"])])


def of_report(shown: "ReportAgreement") -> Iterator[Statement]:
    if shown.agrees:
        yield Statement("good", say("The report shows the answer of the trace that it carries."), [shown.compared])
    else:
        text = say("The report DOES NOT AGREE with the trace that it carries.")
        yield Statement("bad", text, [*shown.differences, shown.compared])
    if shown.remarks:
        yield Statement("warn", say("Not part of the calculation:"), shown.remarks)


def _not_compared(replayed: Replay) -> list[Text]:
    items, places = list(replayed.not_compared), replayed.worded_otherwise
    if places:
        listed = joined([*places[:_MOST_PLACES], *["…"] * (len(places) > _MOST_PLACES)])
        items.insert(
            1, say("The file's own wording or working differs from the recomputation in: {places}.", places=listed)
        )
    if items and (engine := replayed.recorded.core["engine"]) != __version__:
        items.append(
            say(
                'The version of its engine: it names "{engine}", and this is {own}.',
                engine=engine[:40],
                own=__version__,
            )
        )
    return items


def _rules(replayed: Replay, today: Today) -> Iterator[Statement]:
    packs = replayed.calculation.trace["packs"] if replayed.calculation else replayed.recorded.core["packs"]
    used = joined(
        as_text(f"{pack['name']} {pack['version']}") + (EMPTY if pack["released"] else say(" (not a released version)"))
        for pack in packs
    )
    if today.status == "same":
        yield Statement("plain", say("Its rules are the installed ones: {used}.", used=used))
    elif today.status == "missing":
        yield Statement(
            "warn", say("Its rules, {used}, cannot be compared with installed ones: {why}.", used=used, why=today.why)
        )
    elif today.status == "changed":
        text = say("Its rules, {used}, are NOT the installed ones, {now}.", used=used, now=joined(today.installed))
        absent = [say("Give the folder of {pack} with --rules.", pack=pack) for pack in today.absent_packs]
        yield Statement("warn", text, absent)


def _answer(replayed: Replay, today: Today) -> Iterator[Statement]:
    changes = [change.text for change in today.answer_changes]
    if replayed.status == "altered" or today.verdict is None:
        return
    if today.flips:
        flip = say(
            "the verdict flips: {a} → {b}",
            a=VERDICTS[replayed.recorded.core["result"]["verdict"]],
            b=VERDICTS[today.verdict],
        )
        yield Statement("bad", say("Today's rules WOULD CHANGE the verdict."), [flip, *changes])
    elif changes:
        yield Statement("bad", say("Today's rules give the same verdict, but WOULD CHANGE the answer."), changes)
    elif today.status == "changed":
        yield Statement("good", say("Today's rules give the same verdict and the same answer."))
    if reasons := [why for why in today.reasons if why not in (problem.lines for problem in replayed.misread)]:
        yield Statement("plain", say("Why:"), reasons)


def _amendments(today: Today, whole: bool) -> Iterator[Statement]:
    others = [item for item in today.amendments if item.why not in today.reasons]
    weighty = [item for item in others if item.unsafe] or others
    items = [
        (say("Unsafe: ") if item.unsafe else EMPTY) + item.why
        for item in (others if whole else weighty[:_MOST_AMENDMENTS])
    ]
    if len(others) > len(items):
        items.append(say("… and {n} more", n=len(others) - len(items)))
    if items:
        yield Statement(
            "plain",
            say("Other changes that the later versions name:")
            if len(others) < len(today.amendments)
            else say("Changes that the later versions name:"),
            items,
        )


def statements(replayed: Replay, today: Today, *, whole: bool = False) -> list[Statement]:
    """The reply about one trace. Of the changes that packs name, it lists the weightiest, or the `whole` of them."""
    found = [*headline(replayed)]
    cautions = replayed.calculation.result["cautions"] if replayed.calculation else []
    if replayed.misread:
        text = say("The engine differs: it would not read these inputs as the trace's engine did.")
        found.append(Statement("warn", text, [problem.lines for problem in replayed.misread]))
    # What later versions correct is told in full below.
    told = {"engine-differs": replayed.misread, "corrected-since": today.amendments}
    if shown := [item for item in cautions if not told.get(item["code"])]:
        found.append(Statement("warn", say("Cautions:"), list(map(problem_text, shown))))
    found += [*_rules(replayed, today), *_answer(replayed, today), *_amendments(today, whole)]
    if items := _not_compared(replayed):
        found.append(Statement("faint", say("Not compared:"), items))
    return found


def show_statements(screen: Screen, found: Iterable[Statement]) -> None:
    for number, statement in enumerate(found):
        if number:
            screen.line()
        screen.line(statement.text, _STYLES[statement.tone])
        if statement.tone == "good":
            screen.grid((item,) for item in statement.items)
        else:
            screen.grid((("-", item) for item in statement.items), gap=1)


def show_rule_changes(screen: Screen, today: Today, *, everything: bool) -> None:
    """The differences of the rules, where they are asked for, or few and accounted for nowhere else."""
    if today.status != "changed":
        return
    if everything or (
        not today.amendments and len({change.name for change in today.changes if not change.wording}) <= _FEW_RULES
    ):
        screen.heading(say("Changes"))
        show_changes(screen, today.changes)
        if today.effect and today.effect.moved:
            screen.heading(say("Values that move"))
            show_effect(screen, today.effect)
    else:
        screen.line()
        screen.line(say("--changes lists every difference of the rules."), "dim")


def answer_change_json(change: AnswerChange, lang: str) -> dict[str, object]:
    return {
        "name": change.name,
        "title": change.title.of(lang),
        "old": change.old,
        "new": change.new,
        "text": change.text.of(lang),
    }


def report_json(shown: "ReportAgreement", lang: str) -> dict[str, object]:
    return {
        "agrees": shown.agrees,
        "differences": [text.of(lang) for text in shown.differences],
        "remarks": [text.of(lang) for text in shown.remarks],
        "compared": shown.compared.of(lang),
    }


def verification_json(replayed: Replay, today: Today, lang: str) -> dict[str, object]:
    core = replayed.recorded.core
    cautions = replayed.calculation.result["cautions"] if replayed.calculation else []
    return {
        "verified": not replayed.faults,
        "status": replayed.status,
        "faults": [
            {"where": fault.where, "message": fault.text.of(lang), "mended": fault.mended.of(lang) or None}
            for fault in replayed.faults
        ],
        "steps": len(core["steps"]),
        "verdict": core["result"]["verdict"],
        "hash": core["hash"],
        "format": core["mechrules_trace"],
        "engine": {"recorded": core["engine"], "today": __version__},
        "cautions": [{**item, "message": Text(**item["message"]).of(lang)} for item in cautions],
        "not_compared": [item.of(lang) for item in _not_compared(replayed)],
        "worded_otherwise": replayed.worded_otherwise,
        "rules": {
            "status": today.status,
            "installed": today.installed,
            "changes": [change_json(change, lang) for change in today.changes],
            "today": effect_json(today.effect) if today.effect else None,
            "answer_changes": [answer_change_json(change, lang) for change in today.answer_changes],
            "reasons": [reason.of(lang) for reason in today.reasons],
            "named_changes": [
                {"version": item.version, "rules": list(item.rules), "unsafe": item.unsafe, "why": item.why.of(lang)}
                for item in today.amendments
            ],
        },
    }

"""The head of a sheet: all that someone who signs it must know."""

import re
from collections.abc import Iterator, Sequence

from mechrules.base.text import EMPTY, Text, as_text, joined, say
from mechrules.render.composer import Composer
from mechrules.render.document.parts import Block, Cell, Paragraph, TableBlock
from mechrules.render.remarks import RemarkKind, remarks_of
from mechrules.render.report_answer import check_title, verdict_of
from mechrules.render.sheet.decisions import margin_of
from mechrules.render.sheet.exhibits import Exhibits
from mechrules.trace.view import View

_ABOUT = {
    "project": say("Project"),
    "number": say("Document number"),
    "organisation": say("Organisation"),
    "date": say("Date"),
}
SIGNED = {"author": say("Calculated by"), "checked_by": say("Checked by")}
_MOST_ROWS_IN_THE_ANSWER = 12
# It is easily missed, and a line could break after it.
_HYPHEN_AS_MINUS = re.compile(r"(?<![^ (])-(?=\d)")


def title_of(view: View) -> Text:
    return as_text(view.trace["case"]["title"]) or view.program.title


def _facts(page: Composer, facts: Sequence[tuple[object, object]]) -> TableBlock:
    cells = [
        cell for label, text in facts for cell in (Cell(page.inline(label), heading=True), Cell(page.inline(text)))
    ]
    return page.table([], (cells[start : start + 4] for start in range(0, len(cells), 4)), (19, 35, 18, 28))


def signatures(page: Composer) -> TableBlock:
    return _facts(page, [(label, "") for title in SIGNED.values() for label in (title, say("Signature, date"))])


def title_block(page: Exhibits, *, signed: bool) -> Iterator[Block]:
    view, program, about = page.view, page.view.program, page.view.trace["case"]["about"]
    sources = joined(dict.fromkeys(pack.document + ", " + pack.edition for pack in program.packs), "; ")
    named = not view.trace["case"]["title"] or sources.of(page.lang).startswith(program.title.of(page.lang))
    yield page.paragraph((EMPTY if named else program.title + ". ") + sources + ".", "small")
    elsewhere = {key for section in program.sections for key in section.about} | set(SIGNED)
    facts: list[tuple[object, object]] = [
        (_ABOUT.get(key, key), text) for key, text in about.items() if key not in elsewhere
    ]
    packs = (
        as_text(f"{pack['name']} {pack['version']}") + ("" if pack["released"] else say(" (not released)"))
        for pack in view.trace["packs"]
    )
    made = page.calculation.saved["stamp"]["made"].replace("T", " ").replace("Z", " UTC")
    facts += [(say("Rules"), joined(packs)), (say("Calculated"), made)]
    facts += [("", "")] * (len(facts) % 2)
    for key, title in SIGNED.items():
        if signed or key in about:
            facts += [(title, about.get(key, "")), (say("Signature, date"), "")]
    yield _facts(page, facts)


def verdict_box(page: Exhibits) -> Iterator[Paragraph]:
    result, word = page.view.result, verdict_of(page.view)
    if result["verdict"] == "fail":
        reasons = joined(dict.fromkeys(Text(**item["message"]) for item in result["reasons"]), " ")
        yield page.paragraph([page.span(word + ". ", "bad"), page.titled(reasons)], "bad")
    elif word:
        text = say("Every check that was made holds.") if result["not_checked"] else say("Every check holds.")
        yield page.paragraph([page.span(word + ". ", "good"), text], "good")


def values(page: Exhibits, names: Sequence[str], more: Sequence[tuple[object, object]] = ()) -> Iterator[Block]:
    """Results, with the reason for any that has no value; then `more` rows."""
    view, rows = page.view, list[tuple[object, object]]()
    names = [name for name in names if page.rules[name].type.kind != "table" or not page.rows_of(name)]
    known = [name for name in names if page.value_of(name) is not None and page.rules[name].type.kind != "table"]
    caveats = view.caveats(known)
    for name in names:
        if name in known:
            note = [page.span(page.titled(caveats[name]), "doubt")] if name in caveats else []
            value = _HYPHEN_AS_MINUS.sub("−", view.output(name).of(page.lang))
            rows.append((page.rules[name].title, Cell([page.span(value, "strong")], note=note)))
        elif view.absent_for_own_reason(name) and page.rules[name].type.kind != "table":
            rows.append((page.rules[name].title, page.span(page.titled(Text(**view.steps[name]["why"])), "quiet")))
    if rows or more:
        yield page.table([], [*rows, *more], (1, 1))


def _checks(page: Exhibits) -> Iterator[Block]:
    view, rows = page.view, list[Sequence[object]]()
    for check in view.result["checks"]:
        mark = page.span(say("passes"), "good") if check["passed"] else page.span(say("FAILS"), "bad")
        share = check["utilisation"]
        margin = EMPTY if share is None else as_text("−" * (share > 1)) + margin_of(share)
        rows.append((check_title(view, check), view.comparison(check), view.utilisation(share), margin, mark))
    if rows:
        head = [say("Check"), say("Value and limit"), say("Utilisation"), say("Margin"), say("Outcome")]
        passes = all(check["passed"] for check in view.result["checks"])
        yield page.table(head, rows, (46, 22, 11, 8, 13) if passes else (38, 22, 11, 10, 19))


def _remarks(page: Exhibits, kinds: dict[RemarkKind, str]) -> Iterator[Block]:
    """Each kind of remark in its style of paragraph. Those of a kind that only lists rules share a paragraph."""
    remarks = remarks_of(page.view, brief=True)
    for kind, style in kinds.items():
        own = [remark for remark in remarks if remark.kind == kind]
        texts = [remark.text + "." * (remark.text.en[-1:] not in ".!?") for remark in own]
        for text in [joined(texts, " ")] if own and own[0].rules else texts:
            signed = _HYPHEN_AS_MINUS.sub("−", page.titled(text).of(page.lang))
            yield page.paragraph([page.span(own[0].label + ". ", "strong"), signed], style)


def _overrides(page: Exhibits) -> Iterator[Block]:
    view = page.view
    if overrides := view.trace["case"]["overrides"]:
        rows = (
            (page.rules[name].title, view.value(page.rules[name].type, item["value"]), item.get("reason", ""))
            for name, item in overrides.items()
        )
        yield page.table([say("Overridden"), say("Value"), say("Reason")], rows, (3, 2, 5))


def front(page: Exhibits, elsewhere: set[str]) -> Iterator[Block]:
    """Tables that have a place `elsewhere` stay there, unless the answer would then be empty."""
    view = page.view
    yield from verdict_box(page)
    yield from _remarks(page, {"caution": "bad"})
    answer = list(values(page, view.program.answer))
    for name in view.program.answer:
        if (name not in elsewhere or not answer) and len(page.rows_of(name)) <= _MOST_ROWS_IN_THE_ANSWER:
            answer += page.data(name)
    yield from [page.heading(say("Answer")), *answer] if answer else ()
    yield from _checks(page)
    yield from _remarks(page, {"not-checked": "doubt", "warning": "doubt", "note": "note", "not-as-printed": "note"})
    yield from _overrides(page)

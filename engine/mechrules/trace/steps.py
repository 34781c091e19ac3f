"""From the evaluator's drafts to the steps of a trace, with basis flowing forward."""

import re
from typing import Any

from mechrules.base.numbers import STEP_DIGITS, show
from mechrules.evaluate.draft import Draft, Working
from mechrules.evaluate.scope import Run
from mechrules.model.rule import Note, weakest
from mechrules.model.table import loaded, plain
from mechrules.model.types import Type

ROWS_IN_A_STEP = 200


def brief(type_: Type, value: Any, most_rows: int) -> Any:
    """A value as JSON, with a table of more than `most_rows` given only by its size."""
    if value is None or type_.single:
        return value
    if type_.kind == "record":
        cells = {name: None if name in value.blank else value.columns[name][0] for name in type_.fields}
        types = {name: field.type for name, field in type_.fields.items()}
        return {
            name: None if cell is None else brief(types[name], loaded(types[name], cell), 0)
            for name, cell in cells.items()
        }
    most = ROWS_IN_A_STEP if type_.kind == "list" else most_rows
    return plain(type_, value) if value.size <= most else {"rows": value.size}


def _substituted(working: Working) -> str:
    expression, text = working.expression, ""
    for position, piece in enumerate(expression.pieces):
        if isinstance(piece, str):
            text += piece
            continue
        leaf, value = expression.leaves[piece], working.values.get(piece)
        if isinstance(value, float):
            factor, unit = expression.empirical.get(piece, (1.0, None))
            shown = show(value * factor, STEP_DIGITS) + (
                f" [{leaf.type.unit.name}]" if leaf.type.unit.name and not unit else ""
            )
            raised = re.match(r"\s*(\^|\*\*)", str(expression.pieces[position + 1]))
            text += f"({shown})" if value < 0 or (raised and " " in shown) else shown
        elif isinstance(value, bool | str):
            text += str(value).lower() if isinstance(value, bool) else f'"{value}"'
        else:
            text += leaf.text
    return text


def _working(working: Working) -> dict[str, Any]:
    expression = working.expression
    return {
        "formula": expression.text,
        "substituted": _substituted(working),
        "values": [brief(leaf.type, working.values.get(n), 0) for n, leaf in enumerate(expression.leaves)],
        "result": brief(expression.type, working.result, 0),
    }


def note_id(note: Note) -> str:
    key = "override" if note.basis == "override" else note.key
    return f"{note.rule}*{key}" if key else note.rule


class Steps:
    """Collects the steps behind the drafts it is given, each once and after those it uses."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.by_id: dict[str, dict[str, Any]] = {}
        self.notes: dict[str, Note] = {}
        self.touched: set[str] = set()
        self._doubts: dict[Draft, frozenset[str]] = {}

    def doubts(self, draft: Draft) -> frozenset[str]:
        """The notes other than `printed` that a value rests on."""
        if draft not in self._doubts:
            self.touched.add(draft.rule)
            own = {self._note(note) for note in draft.notes if note.basis != "printed"}
            self._doubts[draft] = frozenset(own.union(*map(self.doubts, [*draft.uses, *draft.unlisted])))
        return self._doubts[draft]

    def _note(self, note: Note) -> str:
        self.notes[note_id(note)] = note
        return note_id(note)

    def notes_json(self) -> dict[str, Any]:
        return {
            name: {"rule": note.rule, "basis": note.basis, "reason": note.reason.json(), "printed": note.printed}
            | {"file": note.place.file if note.place else "", "line": note.place.line if note.place else 0}
            for name, note in sorted(self.notes.items())
        }

    def add(self, draft: Draft) -> dict[str, Any]:
        if draft.id not in self.by_id:
            uses = list(dict.fromkeys(self.add(used)["id"] for used in draft.uses))
            self.by_id[draft.id] = self._step(draft, [used for used in uses if used != draft.id])
        return self.by_id[draft.id]

    def _step(self, draft: Draft, uses: list[str]) -> dict[str, Any]:
        rule, doubts = self.run.program.rules[draft.rule], sorted(self.doubts(draft))
        step = {
            "id": draft.id,
            "rule": rule.name,
            "kind": draft.origin or rule.kind,
            "pack": rule.pack,
            "file": rule.place.file,
            "line": rule.place.line,
            "source": rule.source.json(),
            "value": brief(rule.type, draft.value, 0 if rule.kind == "catalogue" else ROWS_IN_A_STEP),
            "unit": rule.type.unit.name,
            "basis": weakest(self.notes[doubt].basis for doubt in doubts),
            "uses": uses,
            "notes": [self._note(note) for note in draft.notes],
            "rests_on": doubts,
        }
        if draft.fault:
            step["why"] = self.run.faults.problems(draft.fault)[0].text.json()
        for working in draft.workings:
            shown = _working(working)
            if working.role == "formula":
                step |= {key: shown[key] for key in ("formula", "substituted", "values")}
            elif working.role == "condition":
                step.setdefault("conditions", []).append(shown)
            else:
                step.setdefault("arguments", []).append({"name": working.role.removeprefix("argument ")} | shown)
        step |= draft.detail | ({"terms": draft.terms} if draft.terms else {})
        if cells := [
            *draft.detail.get("cells", ()),
            *(self._cell(*cell) for cell in list(draft.cells)[:ROWS_IN_A_STEP]),
        ]:
            step["cells"] = cells
        return step

    def _cell(self, name: str, row: int, column: str) -> dict[str, Any]:
        catalogue: Any = self.run.program.rules[name].body
        place = catalogue.places[row]
        cell = {"table": name, "row": row + 1, "column": list(catalogue.cells).index(column) + 1 if column else 0}
        cell |= {"pack": catalogue.packs[row], "file": place.file, "line": place.line}
        return cell | ({"value": catalogue.cells[column][row]} if column else {})

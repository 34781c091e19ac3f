"""Where a rule is computed: which rows, and with which other rules held at trial values.

The root frame has one row for each case. A selection, a what-if call or a walk over a table opens a child
frame, whose rows point at rows of its parent. A rule is computed in the outermost frame that can affect it, once.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

import numpy as np

from mechrules.base.arrays import Data, Index, Mask, every, some
from mechrules.base.budget import spend
from mechrules.base.problems import Problem
from mechrules.base.text import Text
from mechrules.evaluate.apply import evaluate_rule
from mechrules.evaluate.column import Column, Faults
from mechrules.evaluate.draft import Draft, Trail
from mechrules.model.basis import Note
from mechrules.model.program import ROW, Program
from mechrules.model.rule import Rule
from mechrules.model.table import Given, Table, Value, dtype_of

# Some rows of a frame, in ascending order; None for all.
Rows = Index | None


class Run:
    """`overrides` gives each replaced rule its value and the reason. `computed` gathers the rules that were traced.

    A batch has no drafts to carry notes. With `noting`, `noted` gathers the cases that met each note instead: in any
    rule that was computed for them, but not for a candidate on trial.
    """

    def __init__(
        self,
        program: Program,
        given: dict[str, Given],
        overrides: dict[str, tuple[Value, str]],
        tracing: bool,
        *,
        noting: bool = False,
    ) -> None:
        self.program, self.given, self.overrides, self.tracing = program, given, overrides, tracing
        self.checks = program.checks_with(overrides)
        self.faults, self.noting = Faults(), noting
        self.noted: dict[Note, Mask] = {}
        self.computed: set[str] = set()

    def start(self, size: int) -> Scope:
        return Scope(Frame(self, size), None, None, None)


class Frame:
    """`index` is the parent's row of each of its own. `bound` are the rules that it holds and the tables it walks."""

    def __init__(self, run: Run, size: int, parent: Frame | None = None, index: Index | None = None) -> None:
        self.run, self.size, self.parent = run, size, parent
        self.index = np.zeros(0, np.intp) if index is None else index
        self.tracing: bool = parent.tracing if parent else run.tracing
        self.noting: bool = parent.noting if parent else run.noting
        # Whether a rule is computed for all rows as soon as one needs it. No value depends on that.
        self.eager = False
        self.bound: set[str] = set()
        self.pinned: frozenset[str] = parent.pinned if parent else frozenset()
        self.walks: dict[str, tuple[Table, Index, Index]] = {}
        self.label: Callable[[int], Trail] = lambda row: ()
        self.values: dict[str, Column] = {}
        self.pending: dict[str, Mask] = {}
        self.drafts: dict[str, dict[int, Draft]] = {}
        # For a selection that tried all its candidates at once, the frame in which it did.
        self.trials: dict[str, Frame] = {}
        self._trails: dict[int, Trail] = {}

    def trail(self, row: int) -> Trail:
        if self.parent and row not in self._trails:
            self._trails[row] = (*self.parent.trail(int(self.index[row])), *self.label(row))
        return self._trails.get(row, ())

    def upward(self, rows: Rows, stop: Callable[[Frame], bool] = lambda frame: False) -> tuple[Frame, Rows]:
        frame = self
        while frame.parent and not stop(frame):
            frame, rows = frame.parent, frame.index if rows is None else frame.index[rows]
        return frame, rows

    def home(self, name: str, rows: Rows) -> tuple[Frame, Rows]:
        if self.parent is None or name in self.values:
            return self, rows
        reads = self.run.program.reads
        return self.upward(rows, lambda frame: not frame.bound.isdisjoint(reads(name, frame.pinned)))

    def fill(self, name: str, rows: Rows) -> None:
        wanted = self.pending.get(name)
        if rows is not None and not self.eager:
            asked = np.zeros(self.size, bool)
            asked[rows] = True
            wanted = asked if wanted is None else wanted & asked
        if wanted is None or every(wanted):
            self.values[name] = self._evaluate(name, None)
            self.pending.pop(name, None)
            return
        if name not in self.values:
            self.values[name] = Column(np.zeros(self.size, dtype_of(self.run.program.rules[name].type)))
            self.pending[name] = np.ones(self.size, bool)
        if (at := wanted.nonzero()[0]).size:
            part = self._evaluate(name, at)
            data, fault = self.values[name]
            data[at] = part.data
            if part.fault is not None:
                fault = np.zeros(self.size, np.int64) if fault is None else fault
                fault[at] = part.fault
            self.values[name] = Column(data, fault)
            self.pending[name][at] = False
            if not some(self.pending[name]):
                del self.pending[name]

    def _evaluate(self, name: str, rows: Rows) -> Column:
        rule, size = self.run.program.rules[name], self.size if rows is None else len(rows)
        spend(size, size if self.tracing else 0)
        scope = Scope(self, rows, rule, self.new_drafts(name, rows) if self.tracing else None)
        column = evaluate_rule(rule, scope)
        if scope.drafts:
            _close(scope.drafts, rule, column)
            self.run.computed.add(name)
        return column

    def new_drafts(self, name: str, rows: Rows) -> list[Draft] | None:
        if not self.tracing:
            return None
        drafts = {row: Draft(name, self.trail(row)) for row in (range(self.size) if rows is None else rows.tolist())}
        self.drafts.setdefault(name, {}).update(drafts)
        return list(drafts.values())

    def drafts_at(self, name: str, rows: Rows) -> list[Draft]:
        drafts = self.drafts.get(name, {})
        return [drafts[row] for row in (range(self.size) if rows is None else rows.tolist())]


def _close(drafts: list[Draft], rule: Rule, column: Column) -> None:
    for draft, value in zip(drafts, column.values(rule.type), strict=True):
        draft.value = value
    if column.fault is not None:
        for draft, fault in zip(drafts, column.fault.tolist(), strict=True):
            draft.fault = fault


class Scope:
    """Some rows of a frame, on which one rule is being computed. `drafts` has one entry for each, when tracing."""

    __slots__ = ("drafts", "frame", "rows", "rule", "run", "size")

    def __init__(self, frame: Frame, rows: Rows, rule: Rule | None, drafts: list[Draft] | None) -> None:
        self.frame, self.rows, self.rule, self.drafts = frame, rows, rule, drafts
        self.run = frame.run
        self.size = frame.size if rows is None else len(rows)

    def each_draft(self) -> Iterator[tuple[int, Draft]]:
        return enumerate(self.drafts or ())

    def note(self, note: Note, rows: Mask | None = None) -> None:
        """These rows, or all, rest on a note."""
        for i, draft in self.each_draft():
            if rows is None or rows[i]:
                draft.notes[note] = None
        if self.frame.noting and (rows is None or some(rows)):
            root, at = self.frame.upward(self.rows if rows is None else self.part(rows.nonzero()[0]).rows)
            self.run.noted.setdefault(note, np.zeros(root.size, bool))[slice(None) if at is None else at] = True

    def mark_mended(self, rows: Mask) -> None:
        for i, draft in self.each_draft():
            if rows[i]:
                draft.detail["mended"] = True

    def get(self, name: str) -> Column:
        frame, rows = self.frame, self.rows
        if frame.parent and name not in frame.values:
            frame, rows = frame.home(name, rows)
        if name not in frame.values or name in frame.pending:
            frame.fill(name, rows)
        column = frame.values[name] if rows is None else frame.values[name].take(rows)
        if self.drafts is not None:
            for draft, used in zip(self.drafts, frame.drafts_at(name, rows), strict=True):
                draft.uses[used] = None
        return column

    def drafts_of(self, name: str) -> list[Draft]:
        """The draft of a rule that has been computed, for each row."""
        frame, rows = self.frame.home(name, self.rows)
        return frame.drafts_at(name, rows)

    def given(self, name: str) -> tuple[Mask, Data | None]:
        """Whether each row's user gave this input, and the values where they did."""
        frame, rows = self.frame.upward(self.rows, lambda frame: name in frame.bound)
        if frame.parent:
            return np.ones(self.size, bool), None
        if (given := self.run.given.get(name)) is None:
            return np.zeros(self.size, bool), None
        at = slice(None) if rows is None else rows
        return np.ones(self.size, bool) if given.present is None else given.present[at], given.data[at]

    def given_among(self, names: Iterable[str], i: int) -> list[str]:
        """Those of these rules that the user of one row gave."""
        row = self.part(np.array([i]))
        return sorted(name for name in names if name in self.run.given and row.given(name)[0][0])

    def part(self, at: Index) -> Scope:
        """The rows at these ascending positions."""
        if len(at) == self.size:
            return self
        drafts = None if self.drafts is None else [self.drafts[i] for i in at.tolist()]
        return Scope(self.frame, at if self.rows is None else self.rows[at], self.rule, drafts)

    def aside(self) -> Scope:
        """The same rows, for work that the rule's own value does not rest on."""
        return self.into(None)

    def into(self, drafts: list[Draft] | None) -> Scope:
        """The same rows, with what is read noted in other drafts."""
        return Scope(self.frame, self.rows, self.rule, drafts)

    def of_rule(self, rule: Rule) -> Scope:
        """The same rows, for work on another rule that leaves no trace."""
        return Scope(self.frame, self.rows, rule, None)

    def child(self, at: Index, label: Callable[[int], Trail] | None = None) -> Scope:
        """A new frame with a row for each entry of `at`, a position in this scope. It is traced if it has a label."""
        spend(len(at))
        frame = Frame(self.run, len(at), self.frame, at if self.rows is None else self.rows[at])
        if label is None:
            frame.tracing = frame.noting = False
            return Scope(frame, None, self.rule, None)
        frame.label = label
        return Scope(frame, None, self.rule, None if self.drafts is None else [self.drafts[i] for i in at.tolist()])

    def hold(self, name: str, column: Column, origin: str) -> list[Draft]:
        """In a new frame, hold a rule at these values."""
        frame = self.frame
        frame.bound.add(name)
        frame.pinned |= {name}
        frame.values[name] = column
        if drafts := frame.new_drafts(name, None):
            _close(drafts, self.run.program.rules[name], column)
            for draft in drafts:
                draft.origin = origin
        return drafts or []

    def walk(self, name: str, table: Table, rows: Index, numbers: Index) -> None:
        """In a new frame, make `rows` of `table` the current ones. `numbers` count them from 1 in each case."""
        self.frame.bound.add(name + ROW)
        self.frame.walks[name] = table, rows, numbers

    def current_rows(self, name: str) -> tuple[Table, Index, Index]:
        frame, at = self.frame.upward(self.rows, lambda frame: name in frame.walks)
        table, rows, numbers = frame.walks[name]
        return (table, rows, numbers) if at is None else (table, rows[at], numbers[at])

    def problem(self, code: str, text: Text, subject: str = "") -> Problem:
        """A problem met while computing the current rule."""
        return Problem(code, text, subject=subject or (self.rule.name if self.rule else ""))

    def faulty(self, kind: int, write: Callable[[int], Problem], dtype: type) -> Column:
        """A column that is a fault in every row."""
        return Column(np.zeros(self.size, dtype), self.run.faults.several(kind, self.size, lambda i: [write(i)]))

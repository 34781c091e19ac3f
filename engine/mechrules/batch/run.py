"""`batch`: a table of cases in, the same table with its results out."""

import collections
import itertools
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from mechrules.base.arrays import Mask
from mechrules.base.problems import Place, Problem, error
from mechrules.base.text import Text, as_text, joined, say, written
from mechrules.batch.block import VERDICTS, ResultColumn, RowBlock
from mechrules.batch.result_columns import (
    chosen,
    error_column,
    heading_of,
    output_name,
    row_remarks,
    spread,
    unchecked_column,
    verdict_columns,
)
from mechrules.batch.source import CaseTable
from mechrules.batch.to_order import Orders
from mechrules.batch.writer import Answers, Columns, Writer
from mechrules.batch.writers import Dialect
from mechrules.model.words import Lease
from mechrules.reading.layout.body import Chunk, collector_paused, in_order
from mechrules.reading.layout.model import AFTER_CLOSING, CLOSING, Aside
from mechrules.reading.layout.unread import not_a_case, skipped_rows
from mechrules.reading.numerals import decimal_mark_of
from mechrules.reading.sheets.sheet import Cell, Shown, address

__all__ = ["BatchSummary", "dialect_of", "error_column", "run_table", "verdict_columns"]
_KEPT = 5
_NAMING = 4
_PLAIN = re.compile(r"-?[0-9]+(?:[.,](?![0-9]{3}$)[0-9]+)?")


@dataclass
class BatchSummary:
    """`problems` are those of the first few bad rows. `skipped` are the rows below the headings that are no cases.

    `warned` is how many rows have each warning.
    """

    orders: Orders
    verdicts: collections.Counter[str] = field(default_factory=lambda: collections.Counter(dict.fromkeys(VERDICTS, 0)))
    problems: list[Problem] = field(default_factory=list)
    remarks: list[Problem] = field(default_factory=list)
    skipped: list[Aside] = field(default_factory=list)
    warned: collections.Counter[str] = field(default_factory=collections.Counter)
    notices: dict[Text, None] = field(default_factory=dict)


def dialect_of(table: CaseTable) -> Dialect:
    """The results go back to the spreadsheet that the table came from, so they keep its conventions."""
    sheet, columns = table.layout.sheet, table.layout.columns
    sample = (cell for at in table.body.numbers for cell in columns[at].sample if not isinstance(cell, Shown))
    delimiter = sheet.delimiter if len(columns) > 1 and sheet.delimiter in tuple(",;\t|") else ","
    decimal = table.stated or decimal_mark_of(sample) or ("," if delimiter == ";" else ".")
    return Dialect(delimiter, decimal, sheet.encoding != "utf-8" or delimiter == ";")


class _Run:
    def __init__(self, table: CaseTable, writer: Writer, names: Sequence[str] | None, lang: str) -> None:
        self.table, self.writer, self.names, self.lang = table, writer, names, lang
        self.summary, self.headed = BatchSummary(Orders(table.program, table.layout)), False
        self.kept = [
            column
            for column in table.layout.columns
            if column.role != "result" and not column.heading.endswith(" (given)")
        ]
        self.defaulted = {name: list[int]() for name in table.columns if table.program.rules[name].has_own_value}
        self.constants = {
            f"{name} (given)" if name in table.replaced else name: f"{written(entry.typed)} {entry.unit}".strip()
            for name, entry in table.entries.items()
            if name in table.fixed.inputs
            and (isinstance(entry.typed, str | int | float) or table.program.rules[name].type.kind == "list")
        }

    def _own(self, columns: list[Sequence[Cell]]) -> list[Sequence[Cell]]:
        """In a workbook, the plain numerals of input columns become numbers."""
        for at in self.table.body.numbers if self.writer.typed else ():
            columns[at] = [
                float(cell.replace(",", ".")) if isinstance(cell, str) and _PLAIN.fullmatch(cell) else cell
                for cell in columns[at]
            ]
        return [columns[column.position] for column in self.kept]

    def _head(self, results: list[ResultColumn], closing: Sequence[str]) -> None:
        own = [*(column.label for column in self.kept), *self.constants]
        taken = {heading.strip().lower() for heading in own}
        added = [heading_of(result) if result.type.unit.name else output_name(result.name) for result in results]
        added = [*(f"{name} (output)" if name in closing else name for name in added), *closing]
        self.writer.write(
            [
                [heading]
                for heading in (*own, *(f"{name} (result)" if name.lower() in taken else name for name in added))
            ]
        )
        self.headed = True

    def _answers(self, cells: list[Sequence[Cell]], outputs: list[ResultColumn], closing: Columns) -> Answers:
        """The user's first few own columns, which name a row; the method's answer; and how the row came out."""
        program, layout = self.table.program, self.table.layout
        own = [column for column in self.kept if column.unread][:_NAMING] or layout.columns[:1]
        results = chosen(outputs, program.answer or program.outputs)
        titles = [as_text(column.label) for column in own]
        for result in results:
            rule, unit = program.rules.get(result.name), result.type.unit
            titles.append((rule.title if rule else say("Note")) + (as_text(", ") + unit.text if unit.name else ""))
        titles += [
            say("Verdict"),
            say("Why it fails"),
            say("Warnings"),
            say("Error"),
            say("Not checked"),
            say("Not as printed"),
        ]
        return Answers(
            titles, [*(cells[column.position] for column in own), *results, *closing], len(own) + len(results)
        )

    def _count(self, block: RowBlock, chunk: Chunk) -> None:
        summary, place = self.summary, self.table.layout.sheet.place

        def given_in(name: str) -> Mask:
            present = block.columns[name].given.present if name in block.columns else name in self.table.fixed.inputs
            return np.broadcast_to(True if present is None else present, block.size)

        summary.verdicts.update(dict(zip(VERDICTS, np.bincount(block.verdicts(), minlength=3).tolist(), strict=True)))
        for row in np.flatnonzero(block.bad)[:_KEPT].tolist():
            summary.problems += (problem.located(place(chunk.rows[row])) for problem in block.problems(row))
        for name, cells in block.columns.items():
            for row, remarks in itertools.islice(cells.remarks.items(), _KEPT):
                summary.remarks += (remark.located(place(chunk.rows[row]), name) for remark in remarks)
            if cells.given.present is not None and name in self.defaulted:
                lacking = (
                    ~np.logical_or.reduce([given_in(each) for each in (name, *block.program.alternatives(name))])
                    & ~block.bad
                )
                self.defaulted[name] += (chunk.rows[row] for row in np.flatnonzero(lacking).tolist())
        del summary.problems[_KEPT:], summary.remarks[_KEPT:]
        for name, rows in block.masks("warnings").items():
            summary.warned[name] += int(np.count_nonzero(rows & ~block.bad))
        summary.orders.add(block, chunk)
        summary.notices |= {notice: None} if (notice := block.outcome.notice()) else {}

    def _write(self, block: RowBlock, chunk: Chunk) -> None:
        size, lang = len(chunk.rows), self.lang
        outputs, verdicts = list(block.outputs(lang)), [*verdict_columns(block, lang)]
        doubts = [unchecked_column(block, lang), block.not_as_printed(lang)]
        errors, remarks = error_column(block, lang), [""] * block.size
        for row, text in row_remarks(block, lang).items():
            remarks[row] = text
        cells, constants = list(chunk.columns), [[text] * size for text in self.constants.values()]
        if chunk.asides:
            cells, at = in_order(chunk, len(cells))
            whole = size + len(chunk.asides)
            outputs, verdicts, doubts = (
                [spread(one, at, whole) for one in each] for each in (outputs, verdicts, doubts)
            )
            errors, remarks, *constants = (_among(texts, at, whole) for texts in (errors, remarks, *constants))
            for row, aside in zip(sorted(set(range(whole)) - set(at)), chunk.asides, strict=True):
                remarks[row] = not_a_case(aside.kind).of(lang)
        results = chosen(outputs, self.names)
        if not self.headed:
            self._head(results, [*CLOSING, *AFTER_CLOSING])
        self.writer.write([*self._own(list(cells)), *constants, *results, *verdicts, errors, *doubts, remarks])
        self.writer.add_answers(self._answers(cells, outputs, [*verdicts, errors, *doubts]), lang)

    def take(self, chunk: Chunk) -> None:
        """A chunk with no case is calculated as one empty row, which gives the columns their names and types."""
        with Lease().held():
            block = self.table.block(chunk if chunk.rows else Chunk([[None]] * len(chunk.columns), [0], 0.0))
            if block is None:
                for half in chunk.halves():
                    self.take(half)
                return
            self._write(block, chunk)
            if chunk.rows:
                self._count(block, chunk)
            self.summary.skipped += chunk.asides
            block.release()


def _among(texts: list[str], at: list[int], size: int) -> list[str]:
    found = [""] * size
    for row, text in zip(at, texts, strict=False):
        found[row] = text
    return found


def _empty_cells(table: CaseTable, defaulted: dict[str, list[int]]) -> Iterator[Problem]:
    """Cells that were merged come out of CSV as empty ones, which nothing can tell from those that were left so."""
    for name, rows in defaulted.items():
        if rows:
            cells = [address(row, table.columns[name].position) for row in rows[:_KEPT]] + ["…"] * (len(rows) > _KEPT)
            text = say("the default is taken in empty cells ({n}): {cells}", n=len(rows), cells=joined(cells))
            yield Problem("default-taken", text, Place(table.file.name), name, severity="warning")


def _lacking(table: CaseTable, summary: BatchSummary) -> list[Problem]:
    """Where an input is missing that no column gives, one of the user's own columns may be it."""
    absent = table.layout.absent
    missing = [each.subject for each in summary.problems if each.code == "missing-input" and each.subject in absent]
    if not (missing and table.own):
        return []
    text = say("no column gives {name}", name=missing[0])
    hint = say('If one of your own columns is it, say so as in --map "HEADING={name}".', name=missing[0])
    return [Problem("missing-column", text, Place(table.file.name), hint=hint, severity="warning")]


def run_table(
    table: CaseTable, writer: Writer, names: Sequence[str] | None, lang: str, progress: Callable[[float], None]
) -> BatchSummary:
    """`names` are the outputs to write, or None for all."""
    run = _Run(table, writer, names, lang)
    with collector_paused():
        for chunk in table.chunks():
            if chunk.rows or chunk.asides:
                run.take(chunk)
            progress(chunk.done)
    summary, layout = run.summary, table.layout
    if not summary.verdicts.total():
        raise error("bad-table", "there are no rows below the header", place=Place(table.file.name))
    writer.add_totals(summary.orders, summary.verdicts, lang)
    skipped = skipped_rows(replace(layout, asides=[*layout.asides, *summary.skipped]))
    summary.remarks = [
        *layout.remarks,
        *summary.remarks,
        *skipped,
        *_empty_cells(table, run.defaulted),
        *_lacking(table, summary),
    ]
    return summary

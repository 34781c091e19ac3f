"""A table of cases: opened from a file, from bytes or from pasted text; previewed; and calculated."""

import functools
import io
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from mechrules.api.batch_result import BatchResult
from mechrules.base.files import refuse_overwrite, write_file
from mechrules.base.problems import MechrulesError, Place, Problem, error
from mechrules.batch.result_columns import shown_names
from mechrules.batch.run import BatchSummary, dialect_of, run_table
from mechrules.batch.source import CaseTable
from mechrules.batch.writer import RowsWriter, Writer
from mechrules.batch.writers import stream_writer, table_kind, table_writer
from mechrules.calculate.calculation import calculate
from mechrules.compiler.library import Method
from mechrules.reading.case import Case
from mechrules.reading.layout.body import collector_paused
from mechrules.reading.layout.mapping import mapping_text
from mechrules.reading.layout.model import Layout, LayoutJson
from mechrules.reading.layout.unread import skipped_rows
from mechrules.reading.sheets.sheet import TableFile
from mechrules.reading.table_choices import Choices

if TYPE_CHECKING:
    from mechrules.api.reports import PlantRow

__all__ = ["Batch", "BatchResult", "PreviewJson", "Progress"]
# Takes the share of the table that is done, from 0 to 1. To stop the batch, it may raise.
Progress = Callable[[float], None]


def _unwatched(done: float) -> None:
    pass


class PreviewJson(LayoutJson):
    """`rows` is the number of cases, or None while a problem keeps them from being read."""

    ok: bool
    rows: int | None
    defaults: list[str]
    given: list[str]


class Batch:
    """A table of cases for one method.

    `source` is a path, the bytes of a file, or pasted text; without a path, no file that a cell names is opened.
    The values of `case` that prevail hold for every row, and its others give what a row does not. `mapping` leads
    from a heading to `NAME`, `NAME [unit]`, or "" for a column of the user's own. Only a file that cannot be read at
    all raises here: whatever else is wrong, `preview` shows, and the rest raise.

        batch = Batch(library.method("worm-reducer"), Path("drives.xlsx"), mapping={"t, °C": "ambient_temperature"})
        batch.preview()["ok"] and batch.to_file(Path("results.xlsx"), show=["answer"]).verdict
    """

    def __init__(
        self,
        method: Method,
        source: Path | bytes | str,
        case: Case | None = None,
        *,
        name: str = "",
        sheet: str = "",
        mapping: Mapping[str, str] | None = None,
        keep: Sequence[str] = (),
        decimal: str = "",
    ) -> None:
        content = source.encode(errors="replace") if isinstance(source, str) else source
        file = TableFile(name or (str(source) if isinstance(source, Path) else "table"), content)
        case = case or Case()
        case = replace(case, files=[*case.files, *([source] if isinstance(source, Path) else [])])
        self.method, self.choices = method, Choices(sheet, dict(mapping or {}), tuple(keep))
        self.table = CaseTable(method.program, file, case, self.choices, decimal)

    @property
    def files(self) -> list[Path]:
        """The files that have been read, which no output may replace."""
        return self.table.case.files

    @functools.cached_property
    def _surveyed(self) -> tuple[Layout, int | None]:
        """The layout with all that its rows show, and the number of cases."""
        layout, rows = replace(self.table.layout, asides=list(self.table.layout.asides)), 0
        try:
            with collector_paused():
                for chunk in self.table.chunks():
                    rows += len(chunk.rows)
                    layout.asides += chunk.asides
        except MechrulesError as cause:
            return replace(layout, problems=cause.problems), None
        return layout, rows

    @property
    def problems(self) -> list[Problem]:
        """What keeps the table from being read."""
        return self._surveyed[0].problems

    @property
    def remarks(self) -> list[Problem]:
        """What the reader has to say of the table without refusing it."""
        return [*self.table.layout.remarks, *skipped_rows(self._surveyed[0])]

    def preview(self, lang: str = "en") -> PreviewJson:
        """How each column and row is read, as JSON data. Nothing is calculated."""
        (layout, rows), given = self._surveyed, list(self.table.fixed.inputs)
        defaults = self.table.defaults if layout.columns else []
        return {**layout.json(lang), "ok": rows is not None, "rows": rows, "defaults": defaults, "given": given}

    def mapping(self) -> dict[str, str]:
        """What the user has said of the headings, with what is proposed for those in doubt."""
        return {**dict.fromkeys(self.choices.keep, ""), **self.choices.mapping, **self.table.layout.proposal}

    def save_mapping(self, path: Path, lang: str = "en") -> None:
        """Write `mapping` as a file for `--map`."""
        refuse_overwrite([path], self.files)
        write_file(path, mapping_text(self.mapping(), lang))

    def _run(self, writer: Writer, show: Iterable[str], lang: str, progress: Progress | None) -> BatchSummary:
        return run_table(self.table, writer, shown_names(self.method.program, show), lang, progress or _unwatched)

    def to_file(
        self, path: Path, *, show: Iterable[str] = (), lang: str = "en", progress: Progress | None = None
    ) -> BatchResult:
        """Calculate every row into a .csv or .xlsx file, which appears whole or not at all.

        `show` names the outputs to write; "answer" stands for the method's own few.
        """
        refuse_overwrite([path], self.files)
        dialect = dialect_of(self.table)
        with table_writer(path, dialect.delimiter, dialect.decimal, marked=dialect.marked) as writer:
            summary = self._run(writer, show, lang, progress)
            refuse_overwrite([path], set(self.files))
        return BatchResult(self.table, summary, path)

    def to_bytes(
        self,
        kind: str,
        *,
        show: Iterable[str] = (),
        lang: str = "en",
        progress: Progress | None = None,
        through: Callable[[Writer], Writer] = lambda writer: writer,
    ) -> BatchResult:
        """The same in memory. `kind` is "csv" or "xlsx". `through` may put another writer before that of the file."""
        with io.BytesIO() as file:
            with stream_writer(file, table_kind(kind), dialect_of(self.table)) as writer:
                summary = self._run(through(writer), show, lang, progress)
            return BatchResult(self.table, summary, content=file.getvalue())

    def to_rows(
        self, limit: int | None = None, *, show: Iterable[str] = (), lang: str = "en", progress: Progress | None = None
    ) -> BatchResult:
        """The same as plain rows below one of headings: the first `limit` of them, while the summary counts all.

        A row that is no case has None for its verdict, and `case` does not count it.
        """
        writer = RowsWriter(limit)
        return BatchResult(self.table, self._run(writer, show, lang, progress), rows=writer.rows)

    def case(self, row: int) -> Case:
        """One row as a single case, to calculate with its trace. Rows are counted from 1 below the headings."""
        return self.table.row_case(row)

    def _plant_row(self, number: int, make: Callable[[], Case]) -> "PlantRow":
        from mechrules.api.reports import PlantRow

        label = str(number)
        try:
            case = make()
            own = (case.about.get(heading) for heading in self.table.own)
            label = " ".join(list(filter(None, own))[:2])[:80] or label
            return PlantRow(label, calculate(self.method, case))
        except MechrulesError as cause:
            return PlantRow(label, None, cause.problems)

    def check_report(self, path: Path, template: Path | None = None) -> None:
        """Refuse at once what `report` would refuse."""
        from mechrules.api.reports import check_report

        if self.problems:
            raise MechrulesError(self.problems)
        check_report(path, template, self._surveyed[1] or 0)

    def report(
        self, path: Path, *, template: Path | None = None, lang: str = "en", progress: Progress | None = None
    ) -> str:
        """Write the plant's report: a summary of all rows, then a sheet for each. Gives the worst verdict."""
        from mechrules.api.reports import report_plant

        self.check_report(path, template)
        rows, total = [], self._surveyed[1]
        if not total:
            raise error("bad-table", "there are no rows below the header", place=Place(self.table.file.name))
        for number, make in enumerate(self.cases(), 1):
            rows.append(self._plant_row(number, make))
            (progress or _unwatched)(number / total)
        refuse_overwrite([path], {template, *self.files})
        report_plant(rows, path, lang, title=Path(self.table.file.name).name, template=template)
        verdicts = {"error" if not row.calculation else "fail" if row.calculation.failed else "pass" for row in rows}
        return next(name for name in ("error", "fail", "pass") if name in verdicts)

    def cases(self) -> Iterator[Callable[[], Case]]:
        """For each row in turn, a call that gives its case, or raises if the row's cells have slipped."""
        return self.table.cases()

"""The command for a table of cases."""

import contextlib
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Unpack

import click

from mechrules.base.problems import error
from mechrules.base.text import say
from mechrules.cli.bilingual import command, option
from mechrules.cli.common import (
    BAD,
    FAILED,
    FILE,
    Settings,
    TypedCase,
    case_options,
    decimal_mark,
    print_json,
    print_problems,
    shared,
    typed_case,
)
from mechrules.cli.report import brief_option, template_option

if TYPE_CHECKING:
    from mechrules.api.batch import Batch

_STATUS = {"pass": 0, "fail": FAILED, "error": BAD}


class _Options(TypedCase):
    output: Path | None
    show: tuple[str, ...]
    preview: bool
    sheet: str | None
    maps: tuple[str, ...]
    save_map: Path | None
    keep: tuple[str, ...]
    row: int | None
    trace: Path | None
    report: Path | None
    brief: bool
    template: Path | None


@contextlib.contextmanager
def _progress(settings: Settings) -> Iterator[Callable[[float], None]]:
    """A bar on standard error, if that is a screen."""
    if not sys.stderr.isatty():
        yield lambda done: None
        return
    from rich.progress import Progress

    with Progress(console=settings.screen(errors=True).console, transient=True) as bar:
        task = bar.add_task(say("Calculating").of(settings.lang), total=1)
        yield lambda done: bar.update(task, completed=done)


def _opened(settings: Settings, method: str, path: Path, options: _Options) -> "Batch":
    from mechrules.api.batch import Batch
    from mechrules.base.files import refuse_overwrite
    from mechrules.reading.layout.mapping import read_mapping

    case = typed_case(options["words"], options["overrides"], options["reasons"], options["decimal"])
    mapping, files = read_mapping(options["maps"])
    opened = Batch(
        settings.method(method, case),
        path,
        case,
        sheet=options["sheet"] or "",
        mapping=mapping,
        keep=options["keep"],
        decimal=decimal_mark(options["decimal"]),
    )
    written = [options["output"], options["trace"], options["report"]]
    refuse_overwrite(written, [*opened.files, *files, options["save_map"], options["template"]])
    return opened


def _preview(settings: Settings, opened: "Batch") -> int:
    preview = opened.preview(settings.lang)
    if settings.json:
        print_json(preview)
    else:
        from mechrules.render.batch_screen import show_preview

        show_preview(settings.screen(), opened.table, preview["rows"], preview["skipped"])
        print_problems([*opened.table.layout.remarks, *opened.problems], settings.lang)
    return 0 if preview["ok"] else BAD


def _whole(settings: Settings, opened: "Batch", output: Path, show: tuple[str, ...]) -> int:
    with _progress(settings) as progress:
        result = opened.to_file(output, show=show, lang=settings.lang, progress=progress)
    print_problems([*result.summary.problems, *result.summary.remarks], settings.lang)
    if settings.json:
        print_json(result.json(settings.lang))
    else:
        from mechrules.render.batch_screen import show_summary

        show_summary(settings.screen(), opened.table, result.summary, output)
    return _STATUS[result.verdict]


def _plant(settings: Settings, opened: "Batch", path: Path, template: Path | None) -> int:
    with _progress(settings) as progress:
        verdict = opened.report(path, template=template, lang=settings.lang, progress=progress)
    click.echo(say("Wrote {path}", path=path).of(settings.lang), err=settings.json)
    return _STATUS[verdict]


def _one_row(settings: Settings, opened: "Batch", row: int, options: _Options) -> int:
    from mechrules.api.saving import save
    from mechrules.calculate.calculation import calculate
    from mechrules.cli.engineer import show_calculation

    calculation = calculate(opened.method, opened.case(row))
    save(
        settings.library(),
        calculation,
        trace=options["trace"],
        report=options["report"],
        lang=settings.lang,
        units={},
        brief=options["brief"],
        template=options["template"],
    )
    saved = options["trace"] or options["report"]
    if not options["output"] or not (saved or settings.json):
        show_calculation(settings, calculation, explain=not saved)
    return FAILED if calculation.failed else 0


@command(say("Calculate every row of a table: CSV, xlsx, xls or ods."))
@click.argument("method")
@click.argument("path", type=FILE, metavar="TABLE")
@case_options
@option("-o", "--output", type=FILE, metavar="OUT", help=say("The table to write: .csv or .xlsx."))
@option("--show", multiple=True, metavar="NAMES", help=say("Write only these outputs; `answer` is the main few."))
@option("--preview", is_flag=True, help=say("Show how each column is read, and calculate nothing."))
@option("--sheet", metavar="NAME", help=say("The sheet of the workbook to read."))
@option("--map", "maps", multiple=True, metavar="HEADING=INPUT", help=say("What a column is; or a file of such lines."))
@option("--save-map", type=FILE, metavar="FILE", help=say("Keep the mapping, with what is proposed, for --map FILE."))
@option("--keep", multiple=True, metavar="COLUMN", help=say("This column is your own, though it looks like an input."))
@option(
    "--row", type=click.IntRange(min=1), metavar="N", help=say("Show every step of this row, counted below the header.")
)
@option("--trace", type=FILE, metavar="FILE", help=say("Save the trace of that row."))
@option("--report", type=FILE, metavar="FILE", help=say("Write the report of that row or, without --row, of all."))
@brief_option
@template_option
@shared()
def batch(settings: Settings, method: str, path: Path, **options: Unpack[_Options]) -> int:
    output, row, report, save_map = options["output"], options["row"], options["report"], options["save_map"]
    if not (options["preview"] or output or row or report or save_map) or (options["trace"] and not row):
        raise error("bad-argument", "give -o OUT for the table, --report FILE for a report, or --row N for a trace")
    opened = _opened(settings, method, path, options)
    if save_map:
        opened.save_mapping(save_map, settings.lang)
    if options["preview"] or not (output or row or report):
        return _preview(settings, opened)
    if report and not row:
        opened.check_report(report, options["template"])
    status = _whole(settings, opened, output, options["show"]) if output else 0
    if row:
        return max(status, _one_row(settings, opened, row, options))
    if report and not output:
        print_problems(opened.remarks, settings.lang)
    return max(status, _plant(settings, opened, report, options["template"])) if report else status

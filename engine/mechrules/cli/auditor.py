"""Commands for those who review a calculation."""

import contextlib
import os
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from mechrules.base.problems import error
from mechrules.base.text import say
from mechrules.cli.bilingual import command, option
from mechrules.cli.common import FAILED, FILE, Settings, no_limits, print_json, shared

if TYPE_CHECKING:
    from mechrules.api.auditing import Verification

_ALL = 10**6
_SECONDS_BETWEEN_LINES = 5
_MOST_WORKERS = 8


def _depth(text: str) -> int:
    if text != "all" and not (text.isascii() and text.isdigit() and len(text) < 10):
        raise error("bad-argument", "--depth takes a whole number or all")
    return _ALL if text == "all" else int(text)


def _verified(settings: Settings, path: Path, no_limits: bool) -> "Verification":
    from mechrules.api import auditing

    return auditing.verify(settings.library(), path, limits=auditing.NO_LIMITS if no_limits else auditing.USUAL_LIMITS)


@command(say("Show how one number of a trace or a report came about, or every step."))
@click.argument("path", type=FILE, metavar="TRACE")
@click.argument("name", required=False)
@option("--depth", default="3", metavar="N|all", help=say("How far down the derivation to go; 3 unless given."))
@option("--number", type=int, metavar="N", help=say("Which calculation of a report that holds several."))
@no_limits
@shared()
def explain(settings: Settings, path: Path, name: str | None, depth: str, number: int | None, no_limits: bool) -> int:
    from mechrules.render import explain as shown
    from mechrules.render.result import result_json
    from mechrules.render.terminal import show_cautions, show_result
    from mechrules.render.verdict import show_statements

    levels, whole = _depth(depth), _verified(settings, path, no_limits)
    verification = whole.numbered(number)
    if not whole.ok:
        show_statements(settings.screen(errors=True), whole.objections())
    if verification.calculation is None:
        return FAILED
    view, screen = verification.calculation.view(), settings.screen()
    if not whole.ok:
        settings.screen(errors=True).line(say("What follows is the recomputation."))
    if name is not None and settings.json:
        cautions = result_json(view, settings.lang)["cautions"]
        print_json(shown.tree_json(view, shown.find_step(view, name), levels) | {"cautions": cautions})
    elif name is not None:
        shown.show_tree(screen, view, shown.find_step(view, name), levels)
        show_cautions(screen, view)
    elif settings.json:
        print_json(result_json(view, settings.lang) | {"steps": view.trace["steps"]})
    else:
        show_result(screen, view)
        shown.show_steps(screen, view)
    return 0 if whole.ok else FAILED


@command(say("Recompute a trace or a report, and compare its rules with today's."))
@click.argument("path", type=FILE, metavar="TRACE")
@option("--changes", is_flag=True, help=say("List every difference of the rules, and every value that it moves."))
@no_limits
@shared()
def verify(settings: Settings, path: Path, changes: bool, no_limits: bool) -> int:
    from mechrules.render.verdict import show_rule_changes, show_statements

    verification = _verified(settings, path, no_limits)
    if settings.json:
        print_json(verification.to_json(settings.lang))
    else:
        show_statements(settings.screen(), verification.statements(whole=changes))
        if not verification.others:
            show_rule_changes(settings.screen(), verification.today, everything=changes)
    return 0 if verification.ok else FAILED


@contextlib.contextmanager
def _progress(lang: str) -> Iterator[Callable[[int, int], None]]:
    """A bar on a screen; in a log, a line now and then."""
    if sys.stderr.isatty():
        from rich.console import Console
        from rich.progress import MofNCompleteColumn, Progress

        with Progress(
            *Progress.get_default_columns(), MofNCompleteColumn(), console=Console(stderr=True), transient=True
        ) as bar:
            task = bar.add_task(say("Review").of(lang), total=None)
            yield lambda done, total: bar.update(task, completed=done, total=total)
        return
    last = time.monotonic()

    def tell(done: int, total: int) -> None:
        nonlocal last
        if time.monotonic() - last >= _SECONDS_BETWEEN_LINES:
            last = time.monotonic()
            click.echo(say("Files done: {done} of {total}", done=done, total=total).of(lang), err=True)

    yield tell


@command(say("Find the past calculations whose verdict or answer today's rules change."))
@click.argument("paths", type=FILE, nargs=-1, required=True, metavar="PATH...")
@option("-o", "--output", type=FILE, metavar="FILE", help=say("Write the whole list: .xlsx or .json."))
@no_limits
@shared()
def review(settings: Settings, paths: tuple[Path, ...], output: Path | None, no_limits: bool) -> int:
    from mechrules.api import auditing, reviewing
    from mechrules.render.review import show_review

    if output:
        reviewing.check_output(output, paths)
    with _progress(settings.lang) as progress:
        limits = auditing.NO_LIMITS if no_limits else auditing.USUAL_LIMITS
        found = reviewing.review(
            settings.library(), paths, progress=progress, limits=limits, workers=min(os.cpu_count() or 1, _MOST_WORKERS)
        )
    if settings.json:
        print_json(found.to_json(settings.lang))
    else:
        show_review(settings.screen(), found.traces, found.skipped)
    if output:
        found.save(output, settings.lang)
        click.echo(say("Wrote {path}", path=output).of(settings.lang), err=settings.json)
    return 0 if found.ok else FAILED

"""Keeping a calculation in files, never over one that it was made from."""

from pathlib import Path

from mechrules.base.files import refuse_overwrite, write_file
from mechrules.base.problems import Place, error
from mechrules.base.units import Unit
from mechrules.calculate.calculation import Calculation
from mechrules.compiler.library import Library


def write_new(path: Path, text: str) -> None:
    """A blank form must not take the place of one that somebody has filled in."""
    if path.exists():
        raise error("overwrites-input", "this file already exists; name another", place=Place(str(path)))
    write_file(path, text)


def save(
    library: Library,
    calculation: Calculation,
    *,
    trace: Path | None,
    report: Path | None,
    lang: str,
    units: dict[str, Unit],
    brief: bool = False,
    template: Path | None = None,
    answer: Path | None = None,
) -> None:
    """Write the trace and the report, where asked. `answer` is a file that the caller goes on to write."""
    packs = (pack.files for pack in calculation.method.chain)
    rule_files = (files.folder / name for files in packs if files.folder for name in files.contents)
    refuse_overwrite([trace, report, answer], [*calculation.case.files, *rule_files, template])
    if report:
        from mechrules.api import reports

        reports.report(library, calculation, report, lang, brief=brief, template=template, units=units)
    if trace:
        from mechrules.trace.file import write_trace

        write_trace(trace, calculation.saved)

"""Commands for finding a method and running it on one case."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Unpack

import click

from mechrules.base.problems import error
from mechrules.base.text import say
from mechrules.cli.bilingual import command, option
from mechrules.cli.common import FAILED, FILE, Settings, TypedCase, case_options, pairs, print_json, shared, typed_case
from mechrules.cli.report import brief_option, template_option

if TYPE_CHECKING:
    from mechrules.api.answer import Answer
    from mechrules.calculate.calculation import Calculation

_SOLVERS = "solvers"


@command(say("List the methods."), "list")
@shared()
def list_(settings: Settings) -> None:
    from mechrules.api.rules import load
    from mechrules.render import listing

    methods = listing.method_entries(load(*settings.folders).library)
    if settings.json:
        print_json([entry.json(settings.lang) for entry in methods])
    else:
        listing.show_methods(settings.screen(), methods)


@command(say("Show a method or one of its rules; with no method, the solvers."))
@click.argument("method", default=_SOLVERS)
@click.argument("rule", required=False)
@shared()
def show(settings: Settings, method: str, rule: str | None) -> None:
    from mechrules.render import describe, listing, solver_list

    rules, lang = settings.rules(), settings.lang
    if method == _SOLVERS and method not in rules.methods():
        if settings.json:
            print_json(solver_list.solvers_json(rule, lang))
        else:
            solver_list.show_solvers(settings.screen(), rule)
        return
    program = rules.method(method).program
    if settings.json:
        print_json(
            describe.rule_json(program, program.rule_named(rule), lang) if rule else rules.describe(method, lang=lang)
        )
    elif rule:
        listing.show_rule(settings.screen(), program, program.rule_named(rule))
    else:
        listing.show_method(settings.screen(), program)


@command(say("Print a commented case to fill in."))
@click.argument("method")
@option("-o", "--output", type=FILE, metavar="FILE", help=say("Write it to a new file, in UTF-8."))
@shared("rules", "lang")
def template(settings: Settings, method: str, output: Path | None) -> None:
    from mechrules.api.saving import write_new
    from mechrules.render.describe import case_template

    text = case_template(settings.rules().method(method).program, settings.lang)
    if output:
        write_new(output, text)
        click.echo(say("Wrote {path}", path=output).of(settings.lang))
    else:
        click.echo(text, nl=False)


@command(say("Calculate one case, from a file, from NAME=VALUE, or both."))
@click.argument("method")
@case_options
@option("--all", "everything", is_flag=True, help=say("Show every output, not only the answer."))
@option("--explain", is_flag=True, help=say("Show every step."))
@option(
    "--sensitivity", is_flag=True, help=say("Show how much each input moves the results, and the nearest band edges.")
)
@option("--ask", is_flag=True, help=say("Ask for the inputs that are missing."))
@option("--sheet", metavar="NAME", help=say("The sheet of the workbook to read."))
@option("--map", "maps", multiple=True, metavar="HEADING=INPUT", help=say("What a column is; or a file of such lines."))
@option("--keep", multiple=True, metavar="COLUMN", help=say("This column is your own, though it looks like an input."))
@option("--unit", "units", multiple=True, metavar="NAME=UNIT", help=say("Show an output in another unit."))
@option(
    "-o",
    "--output",
    type=FILE,
    metavar="FILE",
    help=say("Write the answer to a file, in UTF-8; to a .json file, as JSON."),
)
@option("--trace", type=FILE, metavar="FILE", help=say("Save the trace."))
@option("--report", type=FILE, metavar="FILE", help=say("Write a report: .pdf, .docx, .html or .md."))
@brief_option
@template_option
@shared()
def run(
    settings: Settings,
    method: str,
    everything: bool,
    explain: bool,
    sensitivity: bool,
    ask: bool,
    sheet: str | None,
    maps: tuple[str, ...],
    keep: tuple[str, ...],
    units: tuple[str, ...],
    output: Path | None,
    trace: Path | None,
    report: Path | None,
    brief: bool,
    template: Path | None,
    **typed: Unpack[TypedCase],
) -> int:
    from mechrules.api import saving
    from mechrules.api.answer import Answer
    from mechrules.reading.table_choices import Choices
    from mechrules.trace.view import display_units

    if report:
        from mechrules.api.reports import check_report

        check_report(report, template)
    elif brief or template:
        raise error("bad-argument", "--brief and --template are for a report: give --report FILE")
    case = typed_case(**typed)
    if sheet or maps or keep:
        from mechrules.reading.layout.mapping import read_mapping

        mapping, files = read_mapping(maps)
        case = replace(case, choices=Choices(sheet or "", mapping, keep), files=[*case.files, *files])
    # On the screen, the answer itself gives the cautions.
    program = (settings.method if output or settings.json else settings.rules().method)(method, case).program
    shown_in = display_units(program, pairs(units))
    if ask:
        from mechrules.cli.ask import ask_for_missing

        case = ask_for_missing(program, case, settings)
    calculation = settings.rules().calculate(method, case, lang=settings.lang).calculation
    answer = Answer(calculation, shown_in, explain=explain, everything=everything, slopes=sensitivity)
    saving.save(
        settings.library(),
        calculation,
        trace=trace,
        report=report,
        lang=settings.lang,
        units=shown_in,
        brief=brief,
        template=template,
        answer=output,
    )
    if output:
        answer.write(output, settings.lang, as_json=settings.json)
    else:
        show_answer(settings, answer)
    return FAILED if calculation.failed else 0


def show_answer(settings: Settings, answer: "Answer") -> None:
    if settings.json:
        print_json(answer.to_json(settings.lang))
    else:
        answer.show(settings.screen())


def show_calculation(settings: Settings, calculation: "Calculation", *, explain: bool = False) -> None:
    from mechrules.api.answer import Answer

    show_answer(settings, Answer(calculation, {}, explain=explain))

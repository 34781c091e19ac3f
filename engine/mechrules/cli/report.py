"""The command that writes reports from traces."""

from pathlib import Path

import click

from mechrules.base.text import say
from mechrules.cli.bilingual import command, option
from mechrules.cli.common import FAILED, FILE, Settings, no_limits, shared

brief_option = option("--brief", is_flag=True, help=say("Only the calculation sheet, without the full record."))
template_option = option(
    "--template", type=FILE, metavar="FILE", help=say("A Word file whose styles, header and footer to take.")
)


@command(say("Write the report of one trace or several, if they verify."))
@click.argument("paths", type=FILE, nargs=-1, required=True, metavar="TRACE...")
@option("-o", "--output", type=FILE, required=True, metavar="FILE", help=say("The report: .pdf, .docx, .html or .md."))
@brief_option
@template_option
@no_limits
@shared("rules", "lang")
def report(
    settings: Settings, paths: tuple[Path, ...], output: Path, brief: bool, template: Path | None, no_limits: bool
) -> int:
    from mechrules.api import auditing, reports
    from mechrules.base.files import refuse_overwrite
    from mechrules.render.verdict import show_statements

    refuse_overwrite([output], paths)
    reports.check_report(output, template)
    library, limits = settings.library(), auditing.NO_LIMITS if no_limits else auditing.USUAL_LIMITS
    verifications = [auditing.verify(library, path, limits=limits) for path in paths]
    for path, verification in zip(paths, verifications, strict=True):
        if not verification.ok:
            screen = settings.screen(errors=True)
            screen.line(f"{path}:")
            show_statements(screen, verification.objections())
    if not all(verifications):
        return FAILED
    reports.report(library, verifications, output, settings.lang, brief=brief, template=template)
    click.echo(say("Wrote {path}", path=output).of(settings.lang))
    return 0

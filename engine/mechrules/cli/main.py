"""The `mechrules` command: its subcommands, and the one place where errors become messages."""

import contextlib
import errno
import importlib
import io
import os
import re
import signal
import sys
from typing import NoReturn

import click

from mechrules.base.files import os_error
from mechrules.base.problems import MechrulesError, Problem
from mechrules.base.text import LANGUAGES, say
from mechrules.cli.bilingual import BilingualCommand, speaking, spoken
from mechrules.cli.common import BAD, Settings, print_problems, shared
from mechrules.version import __version__

_INTERRUPTED, _PIPE_CLOSED = 130, 141
_NO_ROOM = (errno.ENOSPC, errno.EFBIG, errno.EDQUOT)
# Each command's name, and where in this package it stands. Only the one that is run is imported.
_AUDIENCES = {
    say("Engineers"): {
        "serve": "serve.serve",
        "list": "engineer.list_",
        "show": "engineer.show",
        "template": "engineer.template",
        "run": "engineer.run",
        "batch": "batch.batch",
        "sweep": "what_if.sweep",
        "solve": "what_if.solve",
    },
    say("Auditors"): {
        "explain": "auditor.explain",
        "verify": "auditor.verify",
        "review": "auditor.review",
        "report": "report.report",
    },
    say("Maintainers"): {
        "check": "maintainer.check",
        "test": "maintainer.test",
        "diff": "maintainer.diff",
        "new": "maintainer.new",
        "import": "maintainer.import_",
        "release": "maintainer.release",
        "docs": "maintainer.docs",
    },
}
_COMMANDS = {name: where for commands in _AUDIENCES.values() for name, where in commands.items()}


def _load(name: str) -> BilingualCommand:
    module, _, attribute = _COMMANDS[name].partition(".")
    found: BilingualCommand = getattr(importlib.import_module(f"mechrules.cli.{module}"), attribute)
    return found


class ByAudience(BilingualCommand, click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            # click suggests a near name from the commands that it holds.
            self.commands = {name: click.Command(name) for name in _COMMANDS}
            return None
        return _load(cmd_name)

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except BrokenPipeError:
            # click would end with status 1, which here says that a check fails.
            return _PIPE_CLOSED

    def format_help(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        super().format_help(ctx, formatter)
        for audience, names in _AUDIENCES.items():
            with formatter.section(spoken(audience)):
                formatter.write_dl([(name, _load(name).summary()) for name in names])
        statuses = say(
            "Exit status: 0 done and every check passes; 1 a check fails, nothing fits or a trace "
            "does not verify; 2 bad input or bad rules."
        )
        with formatter.indentation():
            formatter.write_paragraph()
            formatter.write_text(spoken(statuses))


@click.group(
    cls=ByAudience,
    help=say("Engineering standards as rule files, with the reason for every number.").en,
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__, prog_name="mechrules", help=say("Show the version and exit.").en)
@shared("rules", "lang")
def cli(settings: Settings) -> None:
    pass


def _language_of(arguments: list[str], default: str) -> str:
    """It must be known before the options are read, since they may be wrong, or `--help` may come first."""
    named = re.findall(rf"\0--lang[=\0]({'|'.join(LANGUAGES)})(?=\0)", "\0".join(["", *arguments, ""]).lower())
    return str(named[-1]) if named else default


def invoke(arguments: list[str]) -> int:
    """Run a command line, and give its exit status."""
    settings = Settings()
    settings.lang = _language_of(arguments, settings.lang)
    with speaking(settings.lang):
        try:
            status = cli.main(arguments, "mechrules", standalone_mode=False, obj=settings)
            sys.stdout.flush()
            return int(status or 0)
        except MechrulesError as cause:
            print_problems(cause.problems, settings.lang)
        except click.ClickException as cause:
            cause.show()
        except (click.Abort, KeyboardInterrupt):
            print(spoken(say("Interrupted.")), file=sys.stderr)
            return _INTERRUPTED
        except BrokenPipeError:
            return _PIPE_CLOSED
        except Exception as cause:
            if isinstance(cause, OSError) and cause.errno in _NO_ROOM:
                print_problems(os_error(cause.filename or "stdout", cause, writing=True).problems, settings.lang)
                return BAD
            if os.environ.get("MECHRULES_DEBUG"):
                raise
            text = say("mechrules could not go on: {what}", what=f"{type(cause).__name__}: {cause}")
            print_problems(
                [Problem("internal", text, hint=say("Set MECHRULES_DEBUG=1 for the details."))], settings.lang
            )
    return BAD


def _stop(signal_number: int, frame: object) -> NoReturn:
    raise KeyboardInterrupt


def main() -> NoReturn:
    # The arithmetic is on single columns, so starting a pool of BLAS threads would only cost time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if isinstance(raw := getattr(sys.stdout, "buffer", None), io.RawIOBase):
        # Unbuffered, Python drops the rest of a write that the system takes only in part.
        sys.stdout = io.TextIOWrapper(io.BufferedWriter(raw), sys.stdout.encoding, line_buffering=True)
    chosen = os.environ.get("PYTHONIOENCODING", "").partition(":")[0]
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if chosen or stream.isatty() else "utf-8", errors="backslashreplace")
    # Being told to stop unwinds like Ctrl-C, so that no scratch file is left behind.
    for name in ("SIGTERM", "SIGHUP"):
        if hasattr(signal, name) and signal.getsignal(getattr(signal, name)) == signal.SIG_DFL:
            signal.signal(getattr(signal, name), _stop)
    status = invoke(sys.argv[1:])
    try:
        if sys.stdout:
            sys.stdout.flush()
    except OSError:
        # What cannot be written is dropped here, or Python would try again on the way out and change the status.
        with contextlib.suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    sys.exit(status)

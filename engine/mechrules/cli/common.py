"""Options and helpers that several commands share. `bilingual` says how a command is declared."""

import functools
import json
import os
import re
import sys
from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, TypedDict, TypeVar, cast

import click

from mechrules.base.problems import Problem, error
from mechrules.base.text import LANGUAGES, say
from mechrules.cli.bilingual import option

if TYPE_CHECKING:
    from mechrules.api.rules import Rules
    from mechrules.compiler.library import Library, Method
    from mechrules.reading.case import Case
    from mechrules.render.screen import Screen

F = TypeVar("F", bound=Callable[..., object])
FAILED, BAD = 1, 2
FILE = click.Path(path_type=Path, readable=False)
no_limits = option(
    "--no-limits", is_flag=True, help=say("Lift the limits on size and time, for a file that you trust.")
)


class Settings:
    """What the shared options said. They may stand before the command's name or after it."""

    def __init__(self) -> None:
        chosen = os.environ.get("MECHRULES_LANG", "").lower()
        self.lang = chosen if chosen in LANGUAGES else "en"
        self.folders: list[Path] = []
        self.json = False
        self._rules: Rules | None = None

    def rules(self) -> "Rules":
        from mechrules.api.rules import Rules

        if self._rules is None or self._rules.folders != tuple(self.folders):
            self._rules = Rules.of(self.folders)
        return self._rules

    def library(self) -> "Library":
        return self.rules().library

    def method(self, wanted: str, case: "Case") -> "Method":
        """The method to calculate with, after any warning about its rules."""
        method = self.rules().method(wanted, case)
        print_problems(method.cautions, self.lang)
        return method

    def screen(self, *, errors: bool = False) -> "Screen":
        from mechrules.render.screen import Screen

        return Screen(self.lang, errors=errors)


def _remember(context: click.Context, option: click.Parameter, value: tuple[Path, ...] | str | bool | None) -> None:
    settings = context.ensure_object(Settings)
    if isinstance(value, tuple):
        settings.folders += value
    elif value:
        setattr(settings, option.name or "", value)


def shared(*names: str) -> Callable[[F], F]:
    """Add these of `--rules`, `--lang` and `--json`, and hand the command its Settings."""
    kept = functools.partial(option, expose_value=False, callback=_remember)
    options: dict[str, Callable[[F], F]] = {
        "rules": kept(
            "--rules",
            multiple=True,
            type=FILE,
            metavar="DIR",
            help=say("More packs, or your own versions of the built-in ones."),
        ),
        "lang": kept("--lang", type=click.Choice(LANGUAGES, case_sensitive=False), help=say("Language of the output.")),
        "json": kept("--json", is_flag=True, help=say("Print JSON.")),
    }

    def decorate(command: F) -> F:
        decorated = cast(F, click.make_pass_decorator(Settings, ensure=True)(command))
        for name in reversed(names or list(options)):
            decorated = options[name](decorated)
        return decorated

    return decorate


class TypedCase(TypedDict):
    """What `case_options` hands to a command."""

    words: tuple[str, ...]
    overrides: tuple[str, ...]
    reasons: tuple[str, ...]
    decimal: str | None


def case_options(command: F) -> F:
    """The arguments of a command that takes a case."""
    marks = click.Choice([",", ".", "comma", "point"])
    command = option("--decimal", type=marks, help=say("The decimal mark, to settle numbers such as 1,500."))(command)
    why = say("Why: one for all overrides, or one for each.")
    command = option("--reason", "reasons", multiple=True, metavar="TEXT", help=why)(command)
    replaces = say("Replace a rule's value.")
    command = option("--override", "overrides", multiple=True, metavar="RULE=VALUE", help=replaces)(command)
    return click.argument("words", nargs=-1, metavar="[CASE] [NAME=VALUE]...")(command)


def pairs(words: Iterable[str]) -> dict[str, str]:
    found: dict[str, str] = {}
    for word in words:
        name, equals, value = word.partition("=")
        if not equals or not name.strip():
            hint = say('Put a value with spaces in quotes: "name=400 N*m".')
            raise error("bad-argument", "{word} is not NAME=VALUE", hint=hint, word=word)
        if name.strip() in found:
            raise error("duplicate-key", "{name} is given twice", name=name)
        found[name.strip()] = value
    return found


def decimal_mark(option: str | None) -> str:
    return {"comma": ",", "point": "."}.get(option or "", option or "")


def typed_case(
    words: tuple[str, ...],
    overrides: tuple[str, ...],
    reasons: tuple[str, ...],
    decimal: str | None,
    hold: Iterable[str] = (),
) -> "Case":
    """The case file, if the first word names one, with the values and overrides of the command line laid over it."""
    from mechrules.reading.case import Case, entries, read_case

    mark, case = decimal_mark(decimal), Case()
    if words and ("=" not in words[0] or os.path.isfile(words[0])):
        case, words = read_case(Path(words[0]), mark), words[1:]
    if len(reasons) not in ({1, len(overrides)} if overrides else {0}):
        raise error(
            "bad-override",
            "each --override needs a --reason: give one for all, or one for each",
        )
    case = case.with_inputs(
        {name: replace(entry, prevails=True) for name, entry in entries(pairs(words), mark).items()}
    )
    for number, (name, entry) in enumerate(entries(pairs(overrides), mark).items()):
        entry.reason = reasons[number % len(reasons)]
        case.overrides[name] = entry
    for name, entry in entries(pairs(hold), mark).items():
        entry.reason, case.overrides[name] = "--hold", entry
    return case


def print_json(data: object) -> None:
    """In a pipe it is ASCII, with the rest escaped, so that it survives any code page."""
    click.echo(json.dumps(data, ensure_ascii=not sys.stdout.isatty(), indent=2))


def print_problems(problems: Iterable[Problem], lang: str) -> None:
    """On standard error, the place first and unwrapped, so that editors can follow it."""
    import textwrap

    def wrapped(text: str, indent: str = "") -> str:
        text = re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text)
        return textwrap.fill(
            text, 80, initial_indent=indent, subsequent_indent="    ", break_long_words=False, break_on_hyphens=False
        )

    for problem in problems:
        kind = say("error") if problem.severity == "error" else say("warning")
        where = f"{problem.place}: " if problem.place else ""
        what = f"{problem.subject}: " if problem.subject else ""
        head, message = f"{where}{kind.of(lang)} [{problem.code}]", what + problem.text.of(lang)
        lines = (
            [f"{head}: {message}"]
            if len(head) + len(message) < 79 and message.isprintable()
            else [head, wrapped(message, "    ")]
        )
        lines += [f"    | {problem.excerpt[:73]}{'…' * (len(problem.excerpt) > 73)}"] * bool(problem.excerpt)
        # Options that are offered for pasting stay on one line.
        hint = problem.hint.of(lang)
        lines += [f"    {hint}" if hint.startswith("--") and hint.isprintable() else wrapped(hint, "    ")] * bool(hint)
        print("\n".join(lines), file=sys.stderr)

"""What every answer must say about the packs behind it. It is cached, so a warm query parses and compiles nothing."""

from collections.abc import Iterator
from dataclasses import replace

from mechrules.base.cache import cached
from mechrules.base.problems import Problem
from mechrules.base.text import EMPTY, say
from mechrules.compiler.library import Library, Method, Shelved

_MOST_ERRORS = 3


def rejections(library: Library, pack: Shelved) -> list[Problem]:
    """That `check` rejects the rules of a pack that loads, with the file and line of its first errors."""
    from mechrules.maintain.lint import rule_problems

    errors = [problem for problem in rule_problems(library, pack) if problem.severity == "error"]
    found = [
        Problem(
            "rejected-rules",
            say(
                "check rejects {pack}, so answers may be wrong: {what}",
                pack=pack.info.label,
                what=replace(problem, place=None, hint=EMPTY).lines,
            ),
            problem.place,
            severity="warning",
        )
        for problem in errors[:_MOST_ERRORS]
    ]
    if len(errors) > len(found):
        found[-1] = replace(found[-1], hint=say("mechrules check lists all {n} errors.", n=len(errors)))
    return found


def _find(library: Library, method: Method) -> Iterator[Problem]:
    from mechrules.maintain.corrections import missing_corrections
    from mechrules.maintain.extension import dropped_checks

    # The method may come from a trace, whose packs the library does not hold.
    own = library if method.chain[-1] in library.with_hidden else Library(list(method.chain))
    told = set[object]()
    for pack in method.chain:
        if not (pack.built_in and pack.info.released.get(pack.info.version) == pack.info.digest):
            # An extending pack has its parent's errors too.
            errors = [problem for problem in rejections(own, pack) if problem.place not in told]
            told.update(problem.place for problem in errors)
            yield from errors
        yield from library.changed_release(pack)
        yield from missing_corrections(library, pack, method.program)
        yield from (problem for problem in dropped_checks(own, pack) if problem.subject == method.program.name)


def cautions(library: Library, method: Method) -> list[Problem]:
    """Warnings about rules that `check` rejects, that were edited after their release, or that lack corrections.

    Places are named as in a trace, by the pack's folder and not by its path.
    """
    names = {pack.info.name for pack in method.chain}
    namesakes = [pack for pack in library.with_hidden if pack.info.name in names]
    key = [[(pack.files.key, pack.built_in) for pack in packs] for packs in (method.chain, namesakes)]
    return cached(
        "cautions",
        f"{method.program.name} {key}",
        lambda: [replace(problem, severity="warning") for problem in dict.fromkeys(_find(library, method))],
    )


def with_cautions(library: Library, method: Method) -> Method:
    return method._replace(cautions=tuple(cautions(library, method)))

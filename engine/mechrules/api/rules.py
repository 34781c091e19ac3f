"""A set of packs, and all that can be done with it. Each job imports what it needs when it is first called."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING

from mechrules.api import arguments
from mechrules.api.arguments import Folder, Inputs, Overrides, case_of, language, one_or_several, path_of
from mechrules.api.result import Json, Result
from mechrules.base.problems import error
from mechrules.calculate.calculation import calculate, method_for
from mechrules.compiler.library import Library, Method
from mechrules.maintain.cautions import with_cautions
from mechrules.model.program import Program
from mechrules.reading.case import Case

if TYPE_CHECKING:
    from mechrules.api.auditing import TraceSource, Verification
    from mechrules.api.maintaining import ExampleReport, Findings
    from mechrules.api.reviewing import Review
    from mechrules.api.what_if import SolveResult, SweepResult
    from mechrules.base.arrays import Data


class Rules:
    """The built-in packs, and any others that `load` was given. It is safe to use from several threads.

    Bad input raises `MechrulesError`. `lang` is "en" or "ru".
    """

    def __init__(self, library: Library | None = None, folders: Iterable[Folder] = ()) -> None:
        if not isinstance(library, Library | None):
            raise error("bad-argument", "for packs of your own, call mechrules.load(folder)")
        self.folders = tuple(path_of("folder", folder) for folder in folders)
        self._cautioned: dict[Program, Method] = {}
        if library:
            self.library = library

    @classmethod
    def of(cls, folders: Iterable[Folder] = ()) -> Rules:
        """The folders are read when a pack is first needed."""
        return cls(None, folders)

    def __reduce__(self) -> tuple[object, ...]:
        return Rules.of, (self.folders,)

    @functools.cached_property
    def library(self) -> Library:
        return Library.of(self.folders)

    def methods(self) -> list[str]:
        return list(self.library.providers())

    def method(self, wanted: str, case: Case | None = None) -> Method:
        """The method `NAME` or `NAME@VERSION`, with all that must be said about its rules."""
        method = method_for(self.library, str(wanted), case or Case())
        if method.program not in self._cautioned:
            self._cautioned[method.program] = with_cautions(self.library, method)
        return self._cautioned[method.program]

    def calculate(self, method: str, case: Case, *, lang: str = "en") -> Result:
        """`run`, for a case that has been read from a file or a form."""
        return Result(calculate(self.method(method, case), case), language(lang))

    def describe(self, method: str, *, lang: str = "en") -> Json:
        """A method's inputs, outputs and checks as JSON data, with enough to build a form.

        >>> form = mechrules.describe("worm-reducer")
        >>> [form["inputs"][0][key] for key in ("name", "unit", "range")]
        ['output_torque', 'N*m', '> 0']
        """
        from mechrules.render.describe import method_json

        return dict(method_json(self.method(method).program, language(lang)))

    def run(
        self, method: str, inputs: Inputs, *, overrides: Overrides | None = None, title: str = "", lang: str = "en"
    ) -> Result:
        """Calculate one case. A value may be a number, text as on the command line, or a pint quantity.

        A table may be a list of mappings, a DataFrame or the path of a file. `overrides` are as in a case file.

        >>> result = mechrules.run("worm-reducer", duty | {"output_torque": "0.4 kN*m"})
        >>> result.verdict, result.outputs["size"]
        ('pass', 'Ч-125M')
        """
        case = case_of(inputs, overrides, title)
        return Result(calculate(self.method(method, case), case, defer=True), language(lang))

    def run_batch(
        self,
        method: str,
        columns: Inputs,
        *,
        overrides: Overrides | None = None,
        mapping: Mapping[str, str] | None = None,
        keep: Sequence[str] = (),
        lang: str = "en",
    ) -> dict[str, Data]:
        """Calculate one case for each row of a DataFrame, or of equal-length columns; a single value holds for all.

        It gives a column for each single-valued output, then `verdict`, `failed`, `warnings`, `error`, `not_checked`
        and `remarks`. A bad row has the verdict "error" and leaves the others alone.
        `mapping` says which input a DataFrame's heading stands for, and `keep` names columns that are your own.

        >>> mechrules.run_batch("worm-reducer", duty | {"output_torque": [400, 1e6, -1]})["verdict"].tolist()
        ['pass', 'fail', 'error']
        """
        from mechrules.batch.python_columns import run_arrays

        mapped = {key: str(name or "") for key, name in arguments.mapping_of("mapping", mapping).items()}
        own, case = list(map(str, one_or_several(keep))), case_of({}, overrides)
        return run_arrays(self.method(method).program, columns, case, language(lang), own, mapped)

    def sweep(
        self,
        method: str,
        inputs: Inputs,
        vary: Mapping[str, str | Sequence[object]],
        *,
        points: int | None = None,
        overrides: Overrides | None = None,
        lang: str = "en",
    ) -> SweepResult:
        """Vary one or two inputs, each over a list or "FROM..TO[..STEP]", and find where the result changes.

        >>> swept = mechrules.sweep("worm-reducer", duty, {"output_torque": [400, 600]})
        >>> [row["size"] for row in swept.rows], round(swept.changes[-1]["value"])
        (['Ч-125M', 'Ч-160M'], 509)
        """
        from mechrules.api import what_if

        case, vary = case_of(inputs, overrides), arguments.mapping_of("vary", vary)
        points = None if points is None else arguments.count_of("points", points)
        return what_if.sweep(self.method(method), case, vary, points=points, lang=language(lang))

    def solve(
        self,
        method: str,
        inputs: Inputs,
        name: str,
        *,
        target: Inputs | None = None,
        check: str | None = None,
        between: str | tuple[object, object] | None = None,
        overrides: Overrides | None = None,
        lang: str = "en",
    ) -> SolveResult:
        """Find the input `name` at which an output meets its `target`, or one `check`, or else all, just hold.

        >>> solved = mechrules.solve("worm-reducer", duty, "output_torque", target={"design_torque": 693})
        >>> round(solved.value), solved.result.verdict
        (500, 'pass')
        """
        from mechrules.api import what_if

        return what_if.solve(
            self.method(method),
            case_of(inputs, overrides),
            arguments.name_of("name", name),
            target=arguments.mapping_of("target", target),
            check=None if check is None else arguments.name_of("check", check),
            between=None if between is None else arguments.span_of("between", between),
            lang=language(lang),
        )

    def verify(self, source: Result | TraceSource) -> Verification:
        """Recompute a trace: given as data, or as the path or bytes of its file or of a PDF, HTML or Word report.

        >>> mechrules.verify(mechrules.run("worm-reducer", duty).trace).ok
        True
        """
        from mechrules.api import auditing

        return auditing.verify(self.library, source.trace if isinstance(source, Result) else source)

    def review(self, paths: Folder | Iterable[Folder]) -> Review:
        """Verify every trace in these files and folders, and rerun each under today's rules.

        >>> with open("duty.json", "w") as file:
        ...     json.dump(mechrules.run("worm-reducer", duty).trace, file)
        >>> mechrules.review("duty.json").ok
        True
        """
        from mechrules.api import reviewing

        return reviewing.review(self.library, paths)

    def report(
        self,
        sources: Result | TraceSource | Sequence[Result | TraceSource],
        path: Folder,
        *,
        lang: str = "en",
        brief: bool = False,
        template: Folder | None = None,
    ) -> None:
        """Write the report of one result or trace, or of several: .pdf, .docx, .html or .md.

        `brief` leaves out the full record. `template` is a Word file whose styles, header and footer to take.

        >>> mechrules.report(mechrules.run("worm-reducer", duty), "duty.docx", brief=True)
        """
        from mechrules.api import reports

        listed = sources if isinstance(sources, Sequence) and not isinstance(sources, str | bytes) else [sources]
        each = [source.calculation if isinstance(source, Result) else source for source in listed]
        template = None if template is None else path_of("template", template)
        reports.report(self.library, each, path_of("path", path), lang, brief=brief, template=template)

    def check(self, folder: Folder | None = None, *, strict: bool = False) -> Findings:
        """Find every slip in the rule files of a folder. A broken pack gives findings, not an exception.

        >>> found = mechrules.check("examples/packs/bearing-life")
        >>> found.ok, found.errors
        (True, [])
        """
        from mechrules.api import maintaining

        return maintaining.check(self.library, folder and path_of("folder", folder), strict=strict)

    def run_examples(self, folder: Folder | None = None, *, strict: bool = False) -> ExampleReport:
        """Compute the worked examples of the packs in a folder, as `mechrules test` does.

        >>> mechrules.run_examples("examples/packs/bearing-life").ok
        True
        """
        from mechrules.api import maintaining

        return maintaining.run_examples(self.library, folder and path_of("folder", folder), strict=strict)


def load(*dirs: Folder) -> Rules:
    """The packs in these folders, beside the built-in ones.

    >>> "bearing-life" in mechrules.load("examples/packs").methods()
    True
    """
    rules = Rules.of(dirs)
    for pack in rules.library.packs:
        if not pack.built_in:
            rules.library.sound(pack)
    return rules

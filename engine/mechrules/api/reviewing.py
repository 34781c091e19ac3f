"""Reviewing an archive of traces and reports under today's rules."""

import functools
import gc
import json
import multiprocessing
import os
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
from dataclasses import dataclass, field, replace
from pathlib import Path

from mechrules.api.arguments import one_or_several, path_of
from mechrules.api.auditing import USUAL_LIMITS, verify
from mechrules.audit.review import Reviewed, files_in, reviewed
from mechrules.base.budget import Limits
from mechrules.base.files import refuse_overwrite, write_file
from mechrules.base.problems import MechrulesError, Place, error
from mechrules.base.text import say
from mechrules.compiler.library import Library
from mechrules.render.review import review_json, review_workbook

_FILES_TO_A_WORKER = 50


@dataclass
class Review:
    """`traces` stand worst first. `skipped` are the files met in folders that hold no trace."""

    traces: list[Reviewed] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)
    files: list[Path] = field(default_factory=list, repr=False)

    @property
    def ok(self) -> bool:
        """Whether every trace verifies, and today's rules change no verdict and no answer."""
        return all(trace.ok for trace in self.traces)

    def to_json(self, lang: str = "en") -> dict[str, object]:
        """What `review --json` prints."""
        return review_json(self.traces, self.skipped, lang)

    def save(self, path: str | os.PathLike[str], lang: str = "en") -> None:
        """Write it as .xlsx or .json."""
        check_output(path := Path(path), self.files)
        if path.suffix.lower() == ".xlsx":
            write_file(path, review_workbook(self.traces, lang))
        else:
            write_file(path, json.dumps(self.to_json(lang), indent=2) + "\n")


def check_output(path: Path, inputs: Iterable[Path] = ()) -> None:
    if path.suffix.lower() not in (".xlsx", ".json"):
        raise error("bad-argument", "a review is written as .xlsx or .json", place=Place(str(path)))
    refuse_overwrite([path], inputs)


def _review_file(library: Library, limits: Limits, path: Path, named: bool) -> list[Reviewed]:
    try:
        first = verify(library, path, limits=limits)
        return [
            reviewed(str(path), each.replay, None if each.replay.status == "altered" else each.today, first.edits)
            for each in (first, *first.others)
        ]
    except MechrulesError as cause:
        if cause.problems[0].code == "no-trace" and not named:
            return []
        why = replace(cause.problems[0], place=None).lines
    except Exception as cause:  # whatever one file does to the engine, the others are still to be reviewed
        why = say("it could not be reviewed: {what}", what=repr(cause)[:200])
    return [Reviewed(str(path), "damaged", reasons=[why])]


@functools.cache
def _library_of(folders: tuple[Path, ...]) -> Library:
    return Library.of(folders)


def _in_worker(folders: tuple[Path, ...], limits: Limits, path: Path, named: bool) -> list[Reviewed]:
    return _review_file(_library_of(folders), limits, path, named)


def _findings(library: Library, limits: Limits, files: dict[Path, bool], workers: int) -> Iterator[list[Reviewed]]:
    """Those of each file, in order. What workers leave undone, as when one is killed, is done here."""
    done, workers = 0, min(workers, len(files) // _FILES_TO_A_WORKER)
    if workers > 1:
        folders = tuple(pack.files.folder for pack in library.with_hidden if pack.files.folder and not pack.built_in)
        # With the usual threshold, a worker spends a sixth of its time looking for garbage.
        pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), gc.set_threshold, (50_000,))
        try:
            for found in pool.map(functools.partial(_in_worker, folders, limits), files, files.values(), chunksize=5):
                done += 1
                yield found
        except (BrokenProcessPool, OSError):
            pass
        finally:
            pool.shutdown(cancel_futures=True)
    yield from (_review_file(library, limits, *item) for item in list(files.items())[done:])


def review(
    library: Library,
    paths: Iterable[str | os.PathLike[str]] | str | os.PathLike[str],
    *,
    progress: Callable[[int, int], None] | None = None,
    limits: Limits = USUAL_LIMITS,
    workers: int = 1,
) -> Review:
    """Verify every trace in these files and folders, and rerun each under today's rules.

    `progress` is told how many files are done, and of how many. A damaged file is listed, and stops nothing.
    A large archive is shared among up to `workers` processes.

    >>> [trace.standing for trace in mechrules.review("tests/fixtures/format-1/winch.json.gz").traces]
    ['answer-changes']
    """
    files = files_in([path_of("paths", path) for path in one_or_several(paths)])
    result = Review()
    # A fault of the installed packs is no fault of each file.
    library.providers()
    for done, (path, found) in enumerate(zip(files, _findings(library, limits, files, workers), strict=True), 1):
        result.traces += found
        result.files += [path] * bool(found)
        result.skipped += [str(path)] * (not found)
        if progress:
            progress(done, len(files))
    if not result.traces:
        raise error("no-trace", "there is no trace in these folders")
    result.traces.sort(key=lambda trace: trace.rank)
    return result

"""mechrules beside its peers, as ratios within one run. Exits 1 if a target is missed.

It needs the `bench` extra, and a clone with its history, from which it takes release 1.0.0.
The words `columns`, `start`, `warm` and `table` choose among its parts.
"""

import csv
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import peers

import mechrules

HERE = Path(__file__).resolve().parent
COMMAND = [sys.executable, "-m", "mechrules"]
COPY = """import csv, sys
with open(sys.argv[1], newline="") as old, open(sys.argv[2], "w", newline="") as new:
    csv.writer(new).writerows(csv.reader(old))"""
# A fresh parent for each command, because a child's peak memory counts that of the process it was forked from.
PEAK = """import resource, subprocess, sys
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))"""

WARM = """import statistics, sys, timeit, mechrules, yaml
duty = yaml.safe_load(open(sys.argv[1], encoding="utf-8"))["inputs"]
def size(): return mechrules.run("worm-reducer", duty).outputs["size"]
assert size() == "Ч-125M"
print(statistics.median(timeit.repeat(size, number=1, repeat=100)))"""
RELEASE_1 = "2fe8c9b"


class Figure(NamedTuple):
    what: str
    value: float
    sign: str
    target: float

    @property
    def reached(self) -> bool:
        return self.value >= self.target if self.sign == ">=" else self.value <= self.target


def judged(figures: list[Figure]) -> int:
    """Print each figure beside its target, and give the exit status."""
    print()
    for figure in figures:
        verdict = "reached" if figure.reached else "MISSED"
        print(f"{figure.what:40} {figure.value:8.2f}   target {figure.sign} {figure.target:<5g} {verdict}")
    return not all(figure.reached for figure in figures)


def medians(calls: dict[str, Callable[[], object]], rounds: int) -> dict[str, float]:
    """Seconds for each call. They take turns, so that a slow moment of the machine hits all alike."""
    times: dict[str, list[float]] = {name: [] for name in calls}
    for _ in range(rounds):
        for name, call in calls.items():
            start = time.perf_counter()
            call()
            times[name].append(time.perf_counter() - start)
    found = {name: statistics.median(seconds) for name, seconds in times.items()}
    print("".join(f"  {name}: {seconds:.3f} s\n" for name, seconds in found.items()), end="", flush=True)
    return found


def process(*words: object) -> Callable[[], object]:
    def run() -> None:
        done = subprocess.run(list(map(str, words)), capture_output=True, text=True, check=False)
        if done.returncode > 1 or "Traceback" in done.stderr:
            raise SystemExit(done.stderr)

    return run


def columns_figures(folder: Path, rows: int = 1_000_000, zen_rows: int = 100_000) -> Iterator[Figure]:
    print(f"Three banded look-ups on {rows} rows (ZEN on the first {zen_rows})")
    random = np.random.default_rng(1)
    # Halves are exact in OpenFisca's float32, and many of them lie on a band's edge.
    halves = {"hours": (1, 49), "starts": (0, 200), "temperature": (-40, 101)}
    columns = {name: random.integers(*span, rows) / 2 for name, span in halves.items()}
    ours, openfisca = mechrules.load(HERE / "model"), peers.openfisca()
    calls: dict[str, Callable[[], Any]] = {
        "numpy": lambda: peers.bare_numpy(columns),
        "mechrules": lambda: ours.run_batch("three-bands", columns)["factor"],
        "OpenFisca": lambda: openfisca(columns),
        "ZEN": peers.zen_batch()({name: column[:zen_rows] for name, column in columns.items()}),
    }
    expected = calls["numpy"]()
    for name, call in calls.items():
        found = call()
        np.testing.assert_allclose(found, expected[: zen_rows if name == "ZEN" else rows], rtol=1e-6, err_msg=name)
    seconds = medians(calls, 5)
    yield Figure("run_batch time over bare numpy's", seconds["mechrules"] / seconds["numpy"], "<=", 1.6)
    yield Figure("run_batch rows/s over OpenFisca's", seconds["OpenFisca"] / seconds["mechrules"], ">=", 1.5)
    yield Figure("run_batch rows/s over ZEN's", seconds["ZEN"] / zen_rows * rows / seconds["mechrules"], ">=", 100)


def start_up_figures(folder: Path) -> Iterator[Figure]:
    print("Whole process, one query")
    case = HERE.parent / "examples" / "worm-reducer.yaml"
    calls = {
        "mechrules": process(*COMMAND, "run", "worm-reducer", case, "--trace", folder / "trace.json"),
        "OpenFisca": process(sys.executable, HERE / "peers.py"),
    }
    for call in calls.values():
        call()
    seconds = medians(calls, 61)
    yield Figure("traced query time over OpenFisca's", seconds["mechrules"] / seconds["OpenFisca"], "<=", 0.9)


def warm_figures(folder: Path) -> Iterator[Figure]:
    print("mechrules.run in a warm process, its trace unread")
    subprocess.run(["git", "archive", "-o", folder / "old.zip", RELEASE_1], cwd=HERE.parent, check=True)
    shutil.unpack_archive(folder / "old.zip", folder / "old")

    def seconds(root: Path) -> float:
        words = [sys.executable, "-c", WARM, str(root / "examples" / "worm-reducer.yaml")]
        return float(subprocess.check_output(words, env=os.environ | {"PYTHONPATH": str(root / "engine")}))

    turns = [(seconds(HERE.parent), seconds(folder / "old")) for _ in range(5)]
    today, old = map(statistics.median, zip(*turns, strict=True))
    print(f"  today: {today:.4f} s\n  1.0.0: {old:.4f} s")
    yield Figure("warm run time over that of 1.0.0", today / old, "<=", 0.333)


def write_drives(path: Path, rows: int) -> None:
    """Random duties of every size, at real motor speeds. About one in ten is too heavy for any reducer."""
    random = np.random.default_rng(2)
    speed = random.choice([720, 950, 1000, 1410, 1450, 1500], rows)
    columns = {
        "drive": np.char.add("D-", np.arange(rows).astype(str)),
        "output_torque": np.exp(random.uniform(np.log(10), np.log(6000), rows)).round(1),
        "input_speed": speed,
        "output_speed": (speed / random.uniform(5, 75, rows)).round(1),
        "load_character": random.choice(["uniform", "moderate", "heavy"], rows),
        "hours_per_day": random.integers(1, 25, rows),
        "starts_per_hour": random.integers(0, 150, rows),
        "duty_cycle": random.choice([25, 40, 60, 100], rows),
        "ambient_temperature": random.integers(-10, 46, rows),
        "lubricant": random.choice(["synthetic", "semi_fluid", "mineral_imported", "mineral_domestic"], rows),
        "elastic_input": random.choice(["yes", "no"], rows),
        "elastic_output": random.choice(["yes", "no"], rows),
        "worm_position": random.choice(["below", "above", "wheel_shaft_vertical", "worm_vertical"], rows),
    }
    with path.open("w", newline="") as file:
        csv.writer(file).writerows(
            [list(columns), *zip(*(column.tolist() for column in columns.values()), strict=True)]
        )


def table_figures(folder: Path) -> Iterator[Figure]:
    print("Whole process, CSV to CSV")
    small, large, output = folder / "small.csv", folder / "large.csv", folder / "out.csv"
    write_drives(small, 100_000)
    write_drives(large, 1_000_000)
    batch = [*COMMAND, "batch", "worm-reducer", "-o", str(output)]
    process(*batch, small)()
    seconds = medians({"100 000 rows": process(*batch, small), "1 000 000 rows": process(*batch, large)}, 3)
    yield Figure("1 000 000 rows, time over 100 000", seconds["1 000 000 rows"] / seconds["100 000 rows"], "<=", 11)
    peak = subprocess.run([sys.executable, "-c", PEAK, *batch, str(large)], capture_output=True, text=True, check=True)
    yield Figure("1 000 000 rows, peak memory in MB", float(peak.stdout), "<=", 500)


def main() -> int:
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}, numpy {np.__version__}")
    with tempfile.TemporaryDirectory() as name:
        os.environ["MECHRULES_CACHE"] = str(Path(name) / "cache")
        parts = (columns_figures, start_up_figures, warm_figures, table_figures)
        chosen = [part for part in parts if part.__name__.partition("_")[0] in sys.argv[1:]] or parts
        figures = [figure for part in chosen for figure in part(Path(name))]
    return judged(figures)


if __name__ == "__main__":
    sys.exit(main())

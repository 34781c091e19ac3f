"""The modal solution beside opentorsion's, and the time of a whole run on a long shaft line.

Needs `pip install opentorsion`. The two sides take turns within one run, so the ratios hold on a busy machine.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import opentorsion

import mechrules
from mechrules.solvers.chain import chain_table
from mechrules.solvers.chain_modes import chain_modes

SHAPES = 10
ROUNDS = 15
AGREEMENT = 1e-8


def shaft_line(masses: int) -> tuple[Any, Any]:
    """Inertias and stiffnesses, each spread over a factor of ten."""
    random = np.random.default_rng(masses)
    return 10 ** random.uniform(0, 1, masses), 10 ** random.uniform(6, 7, masses - 1)


def rows(inertia: Any, stiffness: Any) -> list[dict[str, float]]:
    return [
        {"inertia": inertia[0]},
        *({"inertia": j, "stiffness": k} for j, k in zip(inertia[1:], stiffness, strict=True)),
    ]


def solver(inertia: Any, stiffness: Any, shapes: int) -> Any:
    blank = np.full(len(inertia), np.nan)
    columns = dict.fromkeys(("relative_inertia", "compliance", "relative_compliance", "section_modulus"), blank)
    columns |= {"name": np.full(len(inertia), ""), "inertia": inertia, "stiffness": np.r_[np.nan, stiffness]}
    return chain_modes(chain_table(columns), reference=1, count=shapes)["frequencies"]


def whole_run(inertia: Any, stiffness: Any) -> Any:
    return np.array(mechrules.run("torsional-modes", {"shaft_line": rows(inertia, stiffness)}).outputs["frequencies"])


def assembly(inertia: Any, stiffness: Any) -> Any:
    shafts = [opentorsion.Shaft(node, node + 1, k=k, I=0) for node, k in enumerate(stiffness)]
    return opentorsion.Assembly(shafts, [opentorsion.Disk(node, j) for node, j in enumerate(inertia)])


def peer_modal(inertia: Any, stiffness: Any) -> Any:
    """Each frequency comes twice, the rigid body's first."""
    return assembly(inertia, stiffness).modal_analysis()[0][2::2] * 30 / np.pi


def peer_undamped(inertia: Any, stiffness: Any) -> Any:
    return np.sqrt(np.sort(assembly(inertia, stiffness).undamped_modal_analysis()[0].real)[1:]) * 30 / np.pi


def compare(masses: int) -> None:
    line = shaft_line(masses)
    ours: dict[str, Callable[[], Any]] = {
        f"solver, {SHAPES} shapes": lambda: solver(*line, SHAPES),
        "solver, every shape": lambda: solver(*line, masses),
        "whole traced run": lambda: whole_run(*line),
    }
    peers: dict[str, Callable[[], Any]] = {
        "modal_analysis": lambda: peer_modal(*line),
        "undamped_modal_analysis": lambda: peer_undamped(*line),
    }
    found = [work() for work in (ours | peers).values()]
    difference = max(float(abs(each / found[0] - 1).max()) for each in found)
    if difference > AGREEMENT:
        sys.exit(f"{masses} masses: the frequencies differ by {difference:.1e}")
    best = dict.fromkeys(ours | peers, np.inf)
    for _ in range(ROUNDS):
        for name, work in (ours | peers).items():
            start = time.perf_counter()
            work()
            best[name] = min(best[name], time.perf_counter() - start)
    print(f"{masses} masses: all {masses - 1} frequencies agree within {difference:.0e}")
    for name in peers:
        print(f"  opentorsion {name:24}{best[name] * 1e3:9.2f} ms")
    for name in ours:
        ratios = ", ".join(f"{best[peer] / best[name]:.2f}x {peer}" for peer in peers)
        print(f"  mechrules {name:26}{best[name] * 1e3:9.2f} ms   {ratios}")


def long_line(masses: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        case, trace = Path(folder, "case.json"), Path(folder, "trace.json")
        case.write_text(json.dumps({"inputs": {"shaft_line": rows(*shaft_line(masses))}}))
        command = [sys.executable, "-m", "mechrules", "run", "torsional-modes", str(case), "--trace", str(trace)]
        start = time.perf_counter()
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        seconds, steps = time.perf_counter() - start, len(json.loads(trace.read_text("utf-8"))["steps"])
        size = trace.stat().st_size / 1e6
    print(f"{masses} masses: the whole command takes {seconds:.1f} s; its trace has {steps} steps in {size:.1f} MB")


def main() -> None:
    print(f"Least of {ROUNDS} rounds, {os.cpu_count()} cores. A ratio is opentorsion's time over ours.")
    compare(17)
    compare(200)
    long_line(2000)


if __name__ == "__main__":
    main()

"""Amplitudes of an engine's orders against its speed, from a record that is steady or runs through the speeds."""

from typing import NamedTuple

import numpy as np

from mechrules.base.arrays import Floats, Index, Mask
from mechrules.base.text import say
from mechrules.solvers.cycle_fit import ROUNDING, follow_cycles
from mechrules.solvers.declare import RefusalError, flag, number, optional, record, solver, table
from mechrules.solvers.record_signal import PartedRecord, integral, recorded

# Within a cycle whose speed changes by more than this share, as at a start, no order has one amplitude.
_WILD = 0.1
# Nor has it where the speed starts or stops moving, as at a step: by this share, and this many times the usual.
_JERK, _UNUSUAL, _USUAL_CYCLES = 0.004, 12, 31
_SAMPLE_POINTS = 600

SPECTRUM = {
    "speed": number("rpm", say("Speed"), "n"),
    "order": number("none", say("Order"), r"\nu"),
    "mean_amplitude": number("rad", say("Mean amplitude"), "A"),
    "max_amplitude": number("rad", say("Greatest amplitude"), "A_{max}"),
    "mean_stress": number("MPa", say("Mean stress"), r"\tau"),
    "max_stress": number("MPa", say("Greatest stress"), r"\tau_{max}"),
    "noise": number("none", say("Noise over the mean amplitude")),
    "scatter": number("none", say("Error of the mean over the mean")),
    "cycles": number("none", say("Whole cycles")),
    "rate": number("1/s", say("Mean relative change of speed")),
    "pace": number("1/s", say("Root mean square relative change of speed")),
    "spread": number("none", say("Relative spread of speed")),
}


class _Cycles(NamedTuple):
    """One value for each cycle. `rate` is the relative change of the speed in a second, and `step` in a cycle."""

    speed: Floats
    rate: Floats
    step: Floats
    sizes: Floats
    noise: Floats


def _cycle_times(time: Floats, phase: Floats, count: int) -> Floats:
    """When each cycle starts, and when the last ends, which may be a little past the last sample."""
    times = np.interp(np.arange(count + 1), phase, time)
    if phase[-1] < count:
        times[-1] = times[-2] + (time[-1] - times[-2]) / (phase[-1] - count + 1)
    return times


def _calm(speeds: Floats, signal: PartedRecord) -> Mask:
    """The cycles that can be used. The curve that takes out the turning spreads a jerk over more of them."""
    from scipy.ndimage import maximum_filter1d, percentile_filter

    if not signal.measured or len(speeds) < 3:
        return np.ones(len(speeds), bool)
    jerks = np.pad(abs(np.diff(np.log(speeds), 2)), 1)
    usual = percentile_filter(jerks, 25, _USUAL_CYCLES)
    near_jerk = maximum_filter1d(jerks > np.maximum(_JERK, _UNUSUAL * usual), 5 if signal.turning else 1)
    return np.asarray(~near_jerk & (abs(np.gradient(np.log(speeds))) <= _WILD))


def _spectrum(cycles: _Cycles, group: Index, speeds: Floats, turns: float, stress: bool) -> dict[str, Floats]:
    """A row for each order in each group of cycles."""
    counts, harmonics = np.bincount(group), cycles.sizes.shape[1]

    def mean(values: Floats) -> Floats:
        return np.bincount(group, values) / counts

    def by_order(values: Floats) -> Floats:
        return np.column_stack([mean(column) for column in values.T])

    means, greatest = by_order(cycles.sizes), np.zeros((len(counts), harmonics))
    np.maximum.at(greatest, group, cycles.sizes)
    # The second difference leaves out the curve's own slope, and has six times the variance of one cycle.
    jitter = np.diff(np.pad(cycles.sizes, ((1, 1), (0, 0)), "edge"), 2, axis=0) ** 2 / 6
    size, blank = np.where(means > 0, means, np.nan), np.full(means.size, np.nan)
    spread = np.sqrt(mean((cycles.speed / mean(cycles.speed)[group] - 1) ** 2 + cycles.step**2 / 12))
    of_groups = {"cycles": counts, "rate": mean(cycles.rate), "pace": np.sqrt(mean(cycles.rate**2)), "spread": spread}
    shares = {
        "noise": (np.sqrt(by_order(cycles.noise**2)) / size).ravel(),
        "scatter": (np.sqrt(by_order(jitter) / counts[:, None]) / size).ravel(),
    } | {name: np.repeat(values, harmonics) for name, values in of_groups.items()}
    return {
        "speed": np.repeat(speeds, harmonics),
        "order": np.tile(np.arange(1, harmonics + 1) / turns, len(counts)),
        "mean_amplitude": blank if stress else means.ravel(),
        "max_amplitude": blank if stress else greatest.ravel(),
        "mean_stress": means.ravel() if stress else blank,
        "max_stress": greatest.ravel() if stress else blank,
    } | {name: values.round(6) + 0.0 for name, values in shares.items()}


def _sample(signal: PartedRecord, first: int, last: int) -> dict[str, Floats]:
    """A piece of the vibration to draw, with a velocity turned into the angle."""
    time, values = signal.time[first:last], signal.vibration[first:last]
    if signal.kind == "velocity":
        values = integral(values - values.mean(), time)
    every = -(-len(time) // _SAMPLE_POINTS)
    time, values = time[::every] - time[0], (values - values.mean())[::every]
    shown = {"stress" if signal.kind == "stress" else "angle": values}
    return {"time": time} | {name: shown.get(name, np.full(len(time), np.nan)) for name in ("angle", "stress")}


@solver(
    say("Orders of a record, tracked against the crank angle"),
    takes={
        "samples": table(
            time=number("s"),
            angle=optional(number("rad")),
            velocity=optional(number("rad/s")),
            stress=optional(number("MPa")),
            speed=optional(number("rpm")),
        ),
        "speed": optional(number("rpm")),
        "turns": number("none"),
        "highest_order": number("none"),
        "steady": number("none"),
        "step": number("none"),
    },
    gives=record(
        length=number("s", say("Length of the record")),
        cycles=number("none", say("Whole cycles")),
        speed=number("rpm", say("Speed found")),
        lowest_speed=number("rpm", say("Lowest speed")),
        highest_speed=number("rpm", say("Highest speed")),
        drift=number("none", say("Greatest departure from the mean speed")),
        slip=number("none", say("Speed found over the speed given, less 1")),
        step=number("none", say("Typical change of speed in a cycle")),
        measured=flag(say("The record has its own speeds")),
        swept=flag(say("Runs through the speeds")),
        gauge=flag(say("Holds stresses")),
        unexplained=number("none", say("Share of the variance in no order")),
        spectrum=table(say("Orders"), **SPECTRUM),
        sample=table(
            say("Two cycles of the record"),
            time=number("s", say("Time")),
            angle=number("rad", say("Angle")),
            stress=number("MPa", say("Stress")),
        ),
    ),
)
def order_tracks(
    samples: dict[str, Floats],
    turns: float,
    highest_order: float,
    steady: float,
    step: float,
    speed: float | None = None,
) -> dict[str, object]:
    """A cycle is `turns` turns long, and the orders are fitted to each.

    A record whose own speeds depart from their mean by more than the share `steady` is swept: its cycles are averaged
    in bands of speed, each the share `step` wide. Any other gives one speed, which is `speed` if that is given.
    """
    harmonics = max(int(highest_order * turns + ROUNDING), 1)
    signal = recorded(samples, speed, turns, harmonics)
    phase, fit = follow_cycles(
        signal.time, signal.phase, signal.vibration, harmonics, exact=signal.turning and signal.kind == "angle"
    )
    times = _cycle_times(signal.time, phase, len(fit.levels))
    periods, found = np.diff(times), 60 * turns * len(fit.levels) / times[-1]
    # The vibration lags as it passes a resonance, so measured speeds are corrected only by one common factor.
    inside = np.minimum(times, signal.time[-1])
    assumed = 60 * turns * np.diff(np.interp(inside, signal.time, signal.phase)) / np.diff(inside)
    factor = float(np.median(60 * turns / periods / assumed))
    speeds = assumed * factor if signal.measured else 60 * turns / periods
    steps = np.gradient(np.log(speeds)) if len(speeds) > 1 else np.zeros(1)

    sizes, counts = np.asarray(abs(fit.amplitudes), float), np.diff(fit.edges)
    sizes[sizes < ROUNDING * sizes.max()] = 0
    unexplained = fit.left.sum() / (fit.left.sum() + counts @ np.sum(sizes**2, axis=1) / 2)
    noise = 2 * np.sqrt(fit.left / np.maximum(counts - 2 * harmonics - 1, 1) / counts)
    if signal.kind == "velocity":
        omega = np.outer(2 * np.pi / periods, np.arange(1, harmonics + 1))
        sizes, noise = sizes / omega, noise[:, None] / omega
    else:
        noise = np.repeat(noise[:, None], harmonics, axis=1)

    if not (kept := _calm(speeds, signal)).any():
        raise RefusalError("the speed changes too quickly for any order to be found", argument="samples")
    cycles = _Cycles(speeds[kept], (steps / periods)[kept], steps[kept], sizes[kept], noise[kept])
    drift = float(abs(cycles.speed / cycles.speed.mean() - 1).max())
    if swept := signal.measured and drift > steady:
        group = np.unique(np.round(np.log(cycles.speed) / step), return_inverse=True)[1]
        labels = (np.bincount(group, cycles.speed) / np.bincount(group)).round(1)
    else:
        group, labels = np.zeros(len(cycles.speed), np.intp), np.array([speed or round(found, 1)])
    strongest = int(np.sum((sizes * np.arange(1, harmonics + 1)) ** 2 * kept[:, None], axis=1).argmax()) if swept else 0
    return {
        "length": float(signal.time[-1]),
        "cycles": float(kept.sum()),
        "speed": found,
        "lowest_speed": round(float(cycles.speed.min()), 1),
        "highest_speed": round(float(cycles.speed.max()), 1),
        "drift": round(drift, 6),
        "slip": round((found / speed if speed and not swept else factor) - 1, 6) + 0.0,
        "step": round(float(np.median(abs(cycles.step))), 6),
        "measured": signal.measured,
        "swept": swept,
        "gauge": signal.kind == "stress",
        "unexplained": round(float(unexplained), 6),
        "spectrum": _spectrum(cycles, group, labels, turns, signal.kind == "stress"),
        "sample": _sample(signal, fit.edges[strongest], fit.edges[min(strongest + 2, len(sizes))]),
    }

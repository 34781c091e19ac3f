"""What an instrument recorded, parted into the turning of the crankshaft and the vibration about it."""

from typing import NamedTuple

import numpy as np

from mechrules.base.arrays import Floats
from mechrules.solvers.cycle_fit import cycle_edges, cycle_means, through_cycles
from mechrules.solvers.declare import RefusalError

_SIGNALS = ("angle", "velocity", "stress")
# An angle turns with the shaft if this share of its steps go one way.
_ONE_WAY = 0.9
# A velocity holds the turning if its mean is this many times the vibration, as seen in its steps.
_TURNING = 3


class PartedRecord(NamedTuple):
    """`phase` counts the engine's cycles. `measured` is false if it only assumes a steady speed.

    `turning` says that the signal held the shaft's turning, which is taken out as a smooth curve.
    """

    kind: str
    time: Floats
    vibration: Floats
    phase: Floats
    measured: bool
    turning: bool


def integral(values: Floats, time: Floats) -> Floats:
    """From the start to each time, by trapezoids. It spares the slow import of scipy.integrate."""
    return np.concatenate([[0.0], np.cumsum(np.diff(time) * (values[1:] + values[:-1]) / 2)])


def _signal(samples: dict[str, Floats]) -> tuple[str, Floats]:
    filled = [name for name in _SIGNALS if not np.isnan(samples[name]).all()]
    if len(filled) != 1:
        raise RefusalError(
            "a record needs exactly one of the columns {names}", argument="samples", names=", ".join(_SIGNALS)
        )
    kind, values = filled[0], samples[filled[0]]
    if (blank := np.flatnonzero(np.isnan(values))).size:
        raise RefusalError("row {row} has no {name}", argument="samples", row=int(blank[0]) + 1, name=kind)
    if len(values) > 1 and not np.ptp(values):
        raise RefusalError("the column {name} never changes", argument="samples", name=kind)
    return kind, values


def _turning_angle(angle: Floats, cycle: float) -> Floats | None:
    """The angle from 0 upward, if it holds the shaft's turning. An encoder may start again at every turn."""
    if np.ptp(angle) < np.pi:
        return None
    whole = np.unwrap(angle) - angle[0]
    whole *= np.sign(whole[-1])
    return whole if whole[-1] > 2 * cycle and np.mean(np.diff(whole) >= 0) > _ONE_WAY else None


def _holds_turning(velocity: Floats) -> bool:
    return bool(abs(velocity.mean()) > _TURNING * np.diff(velocity).std())


def _turning_rate(time: Floats, samples: dict[str, Floats], kind: str, stated: bool) -> Floats | None:
    """In rad/s. A tachometer may have filled only some of the rows."""
    if (known := ~np.isnan(samples["speed"])).any():
        return np.interp(time, time[known], samples["speed"][known]) * np.pi / 30
    if kind == "velocity" and not stated and _holds_turning(samples["velocity"]):
        return abs(samples["velocity"])
    return None


def _check_sampling(time: Floats, phase: Floats, harmonics: int, turns: float) -> None:
    if len(cycle_edges(phase)) < 2:
        raise RefusalError(
            "the record lasts {span} s, which is shorter than one cycle of the engine",
            argument="samples",
            span=float(time[-1]),
        )
    steps = np.diff(phase) * (2 * harmonics + 2)
    if steps[at := int(steps.argmax())] > 1:
        raise RefusalError(
            "samples are up to {step} s apart, and order {order} needs {longest} s or less; "
            "check the unit of time, or lower the highest order",
            argument="samples",
            step=float(time[at + 1] - time[at]),
            order=harmonics / turns,
            longest=float((time[at + 1] - time[at]) / steps[at]),
        )


def recorded(samples: dict[str, Floats], speed: float | None, turns: float, harmonics: int) -> PartedRecord:
    """The turning is taken from an angle that holds it, a column of speeds, the steady `speed`, or a velocity."""
    if len(samples["time"]) < 2:
        raise RefusalError(
            "the record lasts {span} s, which is shorter than one cycle of the engine", argument="samples", span=0.0
        )
    (kind, values), time, cycle = _signal(samples), samples["time"] - samples["time"][0], 2 * np.pi * turns
    if (back := np.flatnonzero(np.diff(time) <= 0)).size:
        raise RefusalError(
            "the time must rise from row to row, but does not in row {row}", argument="samples", row=int(back[0]) + 2
        )
    turning, measured = _turning_angle(values, cycle) if kind == "angle" else None, True
    if turning is not None:
        values, phase = turning, np.maximum.accumulate(turning) / cycle
    elif (rate := _turning_rate(time, samples, kind, speed is not None)) is not None:
        phase = integral(rate, time) / cycle
    elif speed is not None:
        phase, measured = time * speed / (60 * turns), False
    else:
        raise RefusalError(
            "the speed is not known: give the record a column speed, or give the speed of a steady record",
            argument="samples",
        )
    _check_sampling(time, phase, harmonics, turns)
    edges = cycle_edges(phase)
    if turning is None and (kind != "velocity" or len(edges) < 3 or not _holds_turning(values)):
        return PartedRecord(kind, time, values - values.mean(), phase, measured, turning=False)
    steady = through_cycles(time, edges, cycle_means(values, edges))
    if turning is not None:
        phase = np.maximum.accumulate(steady - steady[0]) / cycle
    return PartedRecord(kind, time, values - steady, phase, measured, turning=True)

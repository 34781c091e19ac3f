"""Every resonance of a record, with the points from which its Q factor follows, and the highest one in detail."""

import math
from dataclasses import dataclass

import numpy as np

from mechrules.base.arrays import Floats
from mechrules.base.text import say
from mechrules.solvers.declare import RefusalError, flag, number, optional, record, solver, table
from mechrules.solvers.resonance_circle import degrees_of, sense_of_phase, too_few_phases
from mechrules.solvers.resonance_fit import REACH, near, no_resonance, settled, too_few
from mechrules.solvers.resonance_peak import not_spanned
from mechrules.solvers.resonance_reading import PeakPoints, Resonance, by_phase, by_width, no_turn
from mechrules.solvers.resonance_search import Passage, best_pole, find_poles
from mechrules.solvers.resonance_signs import ModeSign, faint_signs, sign_of

# A mode with more damping makes no peak: it is how the search describes a slope or a drift of the phase.
_HEAVIEST = 0.45
# A mode beyond the record is named if it is within this ratio of its end, and has at most half that damping.
_IN_SIGHT = 1.3
_CURVE_POINTS = 81


@dataclass(frozen=True)
class _Wanted:
    level: float
    angle: float
    least_points: float
    least_height: float
    least_share: float


@dataclass(frozen=True)
class _ReadMode:
    """`best` is the reading by phase where the record has a phase, and else that by width."""

    best: PeakPoints
    phase: PeakPoints | None
    width: PeakPoints | None

    def row(self, scale: float) -> dict[str, float]:
        phase, width, nothing = self.phase, self.width, (math.nan,) * 3
        turns = (phase.low, phase.middle, phase.high) if phase else nothing
        levels = (width.low, width.middle, width.high) if width else nothing
        return {
            "speed": self.best.middle,
            "turn_low": turns[0],
            "turn_high": turns[2],
            "level_low": levels[0],
            "peak_speed": levels[1],
            "level_high": levels[2],
            "amplitude": float(abs((width or self.best).curve(np.array([(width or self.best).middle]))[0]) * scale),
            "points": (width or self.best).points,
            "scatter": settled(max(self.best.scatter, width.scatter if width and not width.separated else 0)),
            "error": settled(self.best.error),
        }


def _vector_sweep(
    speed: Floats, amplitude: Floats, phase: Floats, gain: Floats, least_points: float
) -> tuple[Passage, int]:
    """The readings that have a phase, turned to the sense of the model, and that sense."""
    has = np.isfinite(phase)
    if np.unique(speed[has]).size < max(least_points, 4):
        raise too_few_phases()
    sweeps = {sign: Passage(speed[has], (amplitude * np.exp(1j * sign * phase))[has], gain[has]) for sign in (1, -1)}
    pole = max((best_pole(each.thinned(), np.empty((0, 2)), 0) for each in sweeps.values()), key=lambda best: best[0])[
        1
    ]
    start = np.array([*pole, 0, 0, 0, 0])
    if np.unique(speed[has][near(start, speed[has])]).size < 4:
        raise too_few(float(np.exp(pole[0])), least_points)
    sign = sense_of_phase(start, speed[has], np.asarray(sweeps[1].values, complex))
    return sweeps[sign], sign


def _read(vectors: Resonance | None, squares: Resonance, wanted: _Wanted) -> _ReadMode:
    if vectors is None:
        width = by_width(squares, wanted.level, wanted.least_points)
        return _ReadMode(width, None, width)
    phase = by_phase(vectors, wanted.angle, wanted.least_points)
    try:
        return _ReadMode(phase, phase, by_width(squares, wanted.level, wanted.least_points))
    except RefusalError:
        return _ReadMode(phase, phase, None)


def _in_sight(poles: Floats, speed: Floats) -> dict[int, float]:
    """The natural speeds of the poles that are resonances, by their positions."""
    return {
        index: natural
        for index, (natural, damping) in enumerate(np.exp(poles))
        if speed[0] / _IN_SIGHT < natural < speed[-1] * _IN_SIGHT
        and damping <= (_HEAVIEST if speed[0] < natural < speed[-1] else _HEAVIEST / 2)
    }


def _read_all(
    vectors: Passage | None, squares: Passage, order: int, top: float, wanted: _Wanted
) -> tuple[list[_ReadMode], list[ModeSign]]:
    """The peaks that can be read, and the signs of the rest. That at `top` must be read, if it is passed."""
    speed, sweep = squares.speed, (vectors or squares).thinned()
    poles = find_poles(sweep, wanted.least_height)
    not_reached = no_turn(vectors.speed, wanted.angle) if vectors else not_spanned(speed, wanted.level)
    seen = _in_sight(poles, speed)
    peaks: list[_ReadMode] = []
    unread: dict[float, RefusalError] = {}
    for index, natural in seen.items():
        try:
            phased = Resonance(vectors, poles, index, order) if vectors else None
            peaks.append(_read(phased, Resonance(squares, poles, index, order), wanted))
        except RefusalError as refusal:
            unread[natural] = refusal if speed[0] < natural < speed[-1] else not_reached
    if vectors and vectors.speed.size < speed.size:
        # A peak whose readings have no phase shows in the amplitudes alone.
        bare = find_poles(squares.thinned(), wanted.least_height)
        for index, natural in _in_sight(bare, speed).items():
            if not near(bare[index], np.array([*seen.values()])).any():
                unread[natural] = too_few_phases()
    if not peaks and not unread:
        raise not_reached if len(poles) else no_resonance()
    nearest = min([*unread, *(peak.best.middle for peak in peaks)], key=lambda natural: abs(natural - top))
    if nearest in unread and (not peaks or unread[nearest] is not not_reached):
        raise unread[nearest]
    spans = {natural: sign_of(sweep, poles, index) for index, natural in seen.items() if natural in unread}
    signs = [spans.get(natural, ModeSign(natural, natural, natural)) for natural in unread]
    signs += faint_signs(sweep, poles, wanted.least_share)
    return sorted(peaks, key=lambda peak: peak.best.middle), sorted(signs, key=lambda sign: sign.speed)


def _along(reading: PeakPoints | None, speeds: Floats, scale: float, sign: int) -> dict[str, Floats]:
    """The fitted vibration at those of `speeds` that have a value. A `sign` of 0 says that it has no phase."""
    speeds = speeds[np.isfinite(speeds)]
    values = reading.curve(speeds) * scale if reading else speeds
    phases = [degrees_of(complex(value.real, sign * value.imag)) if sign else math.nan for value in values]
    return {"speed": speeds, "amplitude": np.abs(values), "phase": np.array(phases)}


def _marks(reading: PeakPoints | None, scale: float, sign: int) -> dict[str, Floats]:
    return _along(reading, np.array([reading.low, reading.middle, reading.high] if reading else []), scale, sign)


_SPEED = number("rpm", say("Speed"))
_POINT = {
    "speed": _SPEED,
    "amplitude": number("um", say("Amplitude")),
    "phase": optional(number("deg", say("Phase"))),
}
_PEAK = {
    "speed": number("rpm", say("Speed of the resonance")),
    "turn_low": optional(number("rpm", say("Speed at the shift, below the resonance"))),
    "turn_high": optional(number("rpm", say("Speed at the shift, above the resonance"))),
    "level_low": optional(number("rpm", say("Speed at the level, below the peak"))),
    "peak_speed": optional(number("rpm", say("Speed of the peak"))),
    "level_high": optional(number("rpm", say("Speed at the level, above the peak"))),
    "amplitude": number("um", say("Amplitude of the peak")),
    "points": number("none", say("Points across the peak")),
    "scatter": number("none", say("Scatter over the peak amplitude")),
    "error": number("none", say("Relative standard error of the width")),
}


@solver(
    say("every resonance of a record, from a sum of modes fitted to the readings"),
    takes={
        "record": table(speed=number("rpm"), amplitude=number("um"), phase=optional(number("rad"))),
        "from_velocity": flag(),
        "level": number("none"),
        "angle": number("rad"),
        "least_points": number("none"),
        "least_height": number("none"),
        "least_share": number("none"),
    },
    gives=record(
        **_PEAK,
        separated=flag(say("Runout or another mode was taken off the peak")),
        peaks=table(
            say("Every resonance"), **_PEAK, next_speed=optional(number("rpm", say("Speed of the next resonance")))
        ),
        unread=table(
            say("Resonances that cannot be read"),
            speed=_SPEED,
            low=number("rpm", say("Least speed at which it may lie")),
            high=number("rpm", say("Greatest speed at which it may lie")),
            faint=flag(say("It is only a faint sign")),
        ),
        turn_marks=table(say("The points found by phase"), **_POINT),
        level_marks=table(say("The points found by amplitude"), **_POINT),
        curve=table(say("The fitted curve"), **_POINT),
    ),
)
def resonance_survey(
    record: dict[str, Floats],
    from_velocity: bool,
    level: float,
    angle: float,
    least_points: float,
    least_height: float,
    least_share: float,
) -> dict[str, object]:
    """The single fields are those of the highest peak that can be read.

    A mode that moves no reading by `least_height` of the greatest is not read, but is named as faint if its height is
    `least_share` of the vibration there. `from_velocity` says that the amplitudes were worked out from velocities,
    so that their noise grows as the speed falls.
    """
    if not 0 < level < 1:
        raise RefusalError("the level must lie between 0 and 1", argument="level")
    if not 0 < angle < math.pi / 2:
        raise RefusalError("the angle must be acute", argument="angle")
    order = np.lexsort((record["amplitude"], record["speed"]))
    order = order[record["speed"][order] > 0]
    speed, amplitude, phase = (record[name][order] for name in ("speed", "amplitude", "phase"))
    if not (amplitude > 0).any():
        raise RefusalError("the record holds no vibration", argument="record")
    power = int(from_velocity)
    top = int(np.argmax(amplitude * speed**power))
    if np.unique(speed).size < max(least_points, 4):
        raise too_few(speed[top], least_points)
    scale, gain = amplitude[top], (speed / speed[top]) ** power
    amplitude = amplitude / scale
    # A miss of the square, over twice the amplitude, is a miss of the amplitude. The 0.1 bounds the weight near zero.
    squares = Passage(speed, amplitude**2, gain**2 / (2 * np.hypot(amplitude * gain, 0.1)))
    vectors, sign = (
        _vector_sweep(speed, amplitude, phase, gain, least_points) if np.isfinite(phase).any() else (None, 0)
    )
    wanted = _Wanted(level, angle, least_points, least_height, least_share)
    peaks, unread = _read_all(vectors, squares, power, speed[top], wanted)

    rows, naturals = [peak.row(scale) for peak in peaks], [peak.best.middle for peak in peaks]
    highest = max(range(len(rows)), key=lambda index: rows[index]["amplitude"])
    main = peaks[highest]
    reach = REACH * float(np.nanmax(np.abs(np.array([main.best.low, main.best.high]) - main.best.middle)))
    drawn = np.linspace(
        max(main.best.middle - reach, speed[0]), min(main.best.middle + reach, speed[-1]), _CURVE_POINTS
    )
    return rows[highest] | {
        "separated": bool(main.width and main.width.separated),
        "peaks": {name: [row[name] for row in rows] for name in _PEAK} | {"next_speed": [*naturals[1:], math.nan]},
        "unread": {name: [round(getattr(each, name)) for each in unread] for name in ("speed", "low", "high")}
        | {"faint": [each.faint for each in unread]},
        "turn_marks": _marks(main.phase, scale, sign),
        "level_marks": _marks(main.width, scale, 0),
        "curve": _along(main.best, drawn, scale, sign),
    }

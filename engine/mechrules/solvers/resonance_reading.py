"""Reading one resonance off a record that may hold others: by the phase, and by the width of its peak."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from mechrules.base.arrays import Floats
from mechrules.solvers.declare import RefusalError
from mechrules.solvers.resonance_circle import circle, first_circle, turned_by
from mechrules.solvers.resonance_fit import (
    Fit,
    Model,
    Readings,
    Vectors,
    fit,
    near,
    no_resonance,
    require_points,
    too_few,
)
from mechrules.solvers.resonance_peak import amplitude_curve, level_points, not_spanned, width_error
from mechrules.solvers.resonance_search import Passage

# The plain curve of one resonance is given up when it misses by this many variances of the noise more.
_SIGNIFICANT = 12
# It is also given up when it is this many times as wide as the peak of its mode alone.
_WIDENED = 1.01


@dataclass(frozen=True)
class Resonance:
    """One of the `poles` of a sweep. `order` is 1 if velocity was measured, whose noise is then even, and else 0."""

    sweep: Passage
    poles: Floats
    index: int
    order: int

    @property
    def pole(self) -> Floats:
        return np.asarray(self.poles[self.index])

    def others(self) -> Callable[[Floats], Readings]:
        """What the other modes add at given speeds."""
        factors = self.sweep.factors(self.poles)
        return lambda speed: np.delete(self.sweep.shares(self.poles, factors, speed), self.index, axis=0).sum(axis=0)

    def gain(self, speed: Floats) -> Floats:
        return np.asarray((speed / np.exp(self.pole[0])) ** self.order)

    def fitted(self, model: Model, start: Floats, readings: Readings, least_points: float) -> Fit:
        def as_measured(parameters: Floats, speed: Floats) -> tuple[Readings, Readings]:
            values, slopes = model(parameters, speed)
            return values * self.gain(speed), slopes * self.gain(speed)[:, None]

        natural, damping = np.exp(self.pole)
        if (found := fit(as_measured, start, self.sweep.speed, readings * self.gain(self.sweep.speed))) is None:
            raise too_few(natural, least_points)
        if abs(found.parameters[0] - self.pole[0]) > 2 * damping or found.parameters[1] >= 0:
            raise no_resonance()
        return found


@dataclass(frozen=True)
class PeakPoints:
    """The middle of a resonance and a point to each side, which is NaN if the record does not reach it.

    `curve` is the whole fitted vibration. `scatter` is a share of the resonance's height, and `error` of its width.
    """

    low: float
    middle: float
    high: float
    points: int
    scatter: float
    error: float
    curve: Callable[[Floats], Readings]
    separated: bool = False


def by_phase(resonance: Resonance, angle: float, least_points: float) -> PeakPoints:
    """The natural speed, and the speeds at which the mode's own vector has turned by `angle` from there."""
    speed, others = resonance.sweep.speed, resonance.others()
    own: Vectors = np.asarray(resonance.sweep.values - others(speed), complex)
    start = first_circle(np.array([*resonance.pole, 0, 0, 0, 0]), speed, own)[1]
    found = resonance.fitted(circle, start, own, least_points)
    natural, damping = (float(value) for value in np.exp(found.parameters[:2]))
    low, high = turned_by(angle, natural, damping)
    if not speed[0] < round(natural, 6) < speed[-1] or (low < speed[0] and high > speed[-1]):
        raise no_turn(speed, angle)
    return PeakPoints(
        low if low >= speed[0] else math.nan,
        natural,
        high if high <= speed[-1] else math.nan,
        require_points(speed, low, natural, high, least_points),
        found.scatter / math.hypot(*found.parameters[4:]),
        found.error_of(np.eye(start.size)[1]),
        lambda at: circle(found.parameters, at)[0] + others(at),
    )


def no_turn(speed: Floats, angle: float) -> RefusalError:
    return RefusalError(
        "the record does not span the peak: between {first} and {last} rpm it must pass the resonance, and the phase "
        "must turn by {angle}° on one side of it",
        argument="record",
        first=round(float(speed[0])),
        last=round(float(speed[-1])),
        angle=round(math.degrees(angle)),
    )


def _mixed_curve(others: Callable[[Floats], Readings]) -> Model:
    """The amplitude of a mode on top of a constant vector and the other modes. Its square is linear in three terms."""

    def model(parameters: Floats, speed: Floats) -> tuple[Floats, Floats]:
        square, damping = (speed / np.exp(parameters[0])) ** 2, np.exp(parameters[1])
        loss = 4 * damping**2 * square
        divisor = (1 - square) ** 2 + loss
        even, odd = loss * square / divisor, 2 * damping * square * (1 - square) / divisor
        constant, height, skew = parameters[2:]
        mode = height * even + skew * odd
        value = np.sqrt(np.maximum(constant + mode + others(speed).real, 1e-12))
        by_speed = mode * (2 * loss - 4 * square * (1 - square)) / divisor - 4 * height * even
        by_speed -= skew * 4 * damping * square * (1 - 2 * square) / divisor
        by_damping = 2 * height * even + skew * odd - 2 * mode * loss / divisor
        return value, np.stack([by_speed, by_damping, np.ones_like(value), even, odd], axis=-1) / (2 * value[:, None])

    return model


def _alone(parameters: Floats) -> Floats:
    """The parameters of the amplitude curve of this mode under unbalance, with nothing else."""
    return np.array([*parameters[:2], 0, 2])


def _relative_width(parameters: Floats, level: float) -> float:
    low, peak, high = level_points(parameters, np.exp(parameters[0]) * np.array([0.1, 10]), level)
    return (high - low) / peak


def _plain_fit(resonance: Resonance, mixed: Model, rival: Fit, level: float, least_points: float) -> Fit | None:
    """The fit of one resonance alone, unless runout shows: as misses, or as a tilt that widens the fitted curve."""
    speed, amplitude = resonance.sweep.speed, np.sqrt(resonance.sweep.values.real)
    natural, damping = np.exp(rival.parameters[:2])
    height = mixed(rival.parameters, np.array([natural]))[0][0].real
    start = np.array([*rival.parameters[:2], np.log(2 * damping * height), 2])
    try:
        found = resonance.fitted(amplitude_curve, start, amplitude, least_points)
        if _relative_width(found.parameters, level) > _WIDENED * _relative_width(_alone(found.parameters), level):
            return None
    except RefusalError:
        return None
    misses = (amplitude_curve(found.parameters, speed)[0] - amplitude) * resonance.gain(speed)
    misses = misses[near(rival.parameters, speed)]
    allowed = (misses.size + _SIGNIFICANT) * max(rival.scatter, 1e-4 * height) ** 2
    return found if misses @ misses <= allowed else None


def by_width(resonance: Resonance, level: float, least_points: float) -> PeakPoints:
    """The speed of the peak, and those at `level` of its height. Of a bent peak, they are those of the mode alone."""
    sweep, mixed = resonance.sweep, _mixed_curve(resonance.others())
    factors = sweep.factors(resonance.poles).real
    start = np.array([*resonance.pole, factors[0], *factors[1:].reshape(-1, 2)[resonance.index]])
    found = resonance.fitted(mixed, start, np.sqrt(sweep.values.real), least_points)
    plain = _plain_fit(resonance, mixed, found, level, least_points) if len(resonance.poles) == 1 else None
    model: Model = amplitude_curve if plain else mixed
    alone = plain.parameters if plain else _alone(found.parameters)
    found = plain or found
    if not sweep.speed[0] < np.exp(alone[0]) < sweep.speed[-1]:
        raise not_spanned(sweep.speed, level)
    low, peak, high = level_points(alone, sweep.speed, level)
    heights = model(found.parameters, np.linspace(2 * low - peak, 2 * high - peak, 41).clip(sweep.speed[0]))[0].real
    height = float(model(found.parameters, np.array([peak]))[0][0].real if plain else np.ptp(heights))
    return PeakPoints(
        low,
        peak,
        high,
        require_points(sweep.speed, low, peak, high, least_points),
        found.scatter / height,
        width_error(found, level, low, peak, high) if plain else found.error_of(np.eye(start.size)[1]),
        lambda at: model(found.parameters, at)[0],
        separated=not plain,
    )

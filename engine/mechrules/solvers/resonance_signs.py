"""Signs of modes that a record does not show well enough to read: faint ones, and those just beyond its ends.

Each pole of a grid is tried beside the modes already found. The poles that explain the readings about as well as the
best one does give the speeds between which the mode may lie.
"""

from dataclasses import dataclass

import numpy as np

from mechrules.base.arrays import Floats
from mechrules.solvers.resonance_fit import REACH, Readings
from mechrules.solvers.resonance_search import (
    AT_ONCE,
    DISTANT,
    NOISE_READINGS,
    Passage,
    gains,
    height_of_last,
    pole_grid,
)

_DAMPINGS = 0.08 / 2.0 ** np.arange(5)
# How far beyond an end poles are tried, as logarithms of the ratio of speeds. Faint ones are sought only nearby.
_OUTSIDE = np.geomspace(0.003, 0.7, 45)
_NEARBY = 0.26
# In variances of the noise: what a sign must explain, and how much less than the best pole a plausible one may.
# Far fewer poles are tried beyond the ends than within them, so chance explains less there.
_SIGNIFICANT = 30
_SIGNIFICANT_OUTSIDE = 15
_PLAUSIBLE = 6
_MOST_SIGNS = 4
_NUDGE = 1e-4


@dataclass(frozen=True)
class ModeSign:
    """The likeliest natural speed of a mode, and the least and the greatest that the readings allow."""

    speed: float
    low: float
    high: float
    faint: bool = False


def _inside(sweep: Passage, poles: Floats) -> Floats:
    return np.asarray(poles[(np.log(sweep.speed[0]) < poles[:, 0]) & (poles[:, 0] < np.log(sweep.speed[-1]))])


def _loosened(sweep: Passage, poles: Floats) -> Floats:
    """With a twin beside each pole within the record, which lets that mode shift a little without a new search."""
    return np.vstack([poles, _inside(sweep, poles) + np.array([_NUDGE, 0])])


def _outside(sweep: Passage, steps: Floats) -> Floats:
    """Poles above the record for positive steps, and below it for negative ones."""
    centres = np.log(np.where(steps > 0, sweep.speed[-1], sweep.speed[0])) + steps
    return np.array([(centre, np.log(damping)) for centre in centres for damping in _DAMPINGS])


def _profile(sweep: Passage, poles: Floats, grid: Floats) -> Floats:
    known, misses = np.linalg.qr(sweep.basis(poles))[0], sweep.misses(poles)
    return np.concatenate([gains(sweep, grid[at : at + AT_ONCE], known, misses) for at in range(0, len(grid), AT_ONCE)])


def _noise(sweep: Passage, left: Readings, pole: Floats) -> float:
    """The variance of one component near `pole`, raised if neighbouring readings err alike, as behind a filter."""
    distance = np.abs(np.log(sweep.speed) - pole[0])
    count = max(np.count_nonzero(distance < REACH * np.exp(pole[1])), 2 * NOISE_READINGS)
    around = left[np.sort(np.argsort(distance)[:count])]
    power = max(float(np.vdot(around, around).real), 1e-20)
    alike = float(np.clip(np.vdot(around[1:], around[:-1]).real / power, 0, 0.9))
    return power / around.size / (1 + sweep.phased) * (1 + alike) / (1 - alike)


def _span(plausible: Floats, pole: Floats, faint: bool) -> ModeSign:
    centres = np.append(plausible[:, 0], pole[0])
    return ModeSign(float(np.exp(pole[0])), float(np.exp(centres.min())), float(np.exp(centres.max())), faint)


def sign_of(sweep: Passage, poles: Floats, index: int) -> ModeSign:
    """Where the mode of one of `poles` may lie. Of one beyond the record, only the flank is seen."""
    pole = poles[index]
    if len(_inside(sweep, pole[None])):
        return _span(pole[None], pole, False)
    grid = np.vstack([_outside(sweep, _OUTSIDE * np.sign(pole[0] - np.log(sweep.speed).mean())), pole])
    profile = _profile(sweep, _loosened(sweep, np.delete(poles, index, axis=0)), grid)
    return _span(grid[profile >= profile.max() - _PLAUSIBLE * _noise(sweep, sweep.misses(poles), pole)], pole, False)


def faint_signs(sweep: Passage, poles: Floats, least_share: float) -> list[ModeSign]:
    """Modes beside `poles` that stand out of the noise, and are `least_share` as high as the vibration there."""
    distant = np.log([[sweep.speed[0] / DISTANT, _DAMPINGS[1]], [sweep.speed[-1] * DISTANT, _DAMPINGS[1]]])
    poles = np.vstack([_loosened(sweep, poles), distant])
    steps = _OUTSIDE[_OUTSIDE < _NEARBY]
    grid = np.vstack(
        [_outside(sweep, np.append(steps, -steps)), *(pole_grid(sweep.speed, damping) for damping in _DAMPINGS)]
    )
    # Times its weight, a square is half of the amplitude.
    vibration = np.abs(sweep.values * sweep.weight) * (1 if sweep.phased else 2)
    signs = []
    for _ in range(_MOST_SIGNS):
        if sweep.speed.size < 2 * len(poles) + NOISE_READINGS:
            break
        profile = _profile(sweep, poles, grid)
        pole = grid[profile.argmax()]
        before, poles = sweep.misses(poles), np.vstack([poles, pole])
        left = sweep.misses(poles)
        moved, noise = np.abs(before - left), _noise(sweep, left, pole)
        # Without the reading that gains most, so that one stray reading is no sign.
        gained = np.abs(before) ** 2 - np.abs(left) ** 2
        if (
            gained.sum() - gained.max()
            < (_SIGNIFICANT if len(_inside(sweep, pole[None])) else _SIGNIFICANT_OUTSIDE) * noise
        ):
            continue
        around = np.argsort(moved)[-NOISE_READINGS:]
        if height_of_last(sweep, poles, moved) >= least_share * max(
            float(vibration[around].mean()), vibration.max() / 10
        ):
            plausible = (profile >= profile.max() - _PLAUSIBLE * noise) & (np.abs(grid[:, 0] - pole[0]) < _NEARBY)
            signs.append(_span(grid[plausible], pole, True))
    return signs

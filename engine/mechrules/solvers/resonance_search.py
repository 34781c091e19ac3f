"""Finding every mode in a record of vibration against speed.

The record is taken as a constant plus a sum of modes. Given the natural speeds and the dampings, the rest of that sum
is linear: in the vectors, and also in the squares of the amplitudes, where each mode brings two real terms. So modes
are added one at a time, each the best of a grid, and all are then adjusted together, until what is left is noise.
"""

from dataclasses import dataclass
from typing import cast

import numpy as np

from mechrules.base.arrays import Floats
from mechrules.solvers.resonance_fit import REACH, Readings, components

# A pole is the logarithm of a natural speed and that of a damping ratio. Several are the rows of an array.
_DAMPINGS = 0.4 / 2.0 ** np.arange(10)
_DAMPING_BOUNDS = np.log([1e-4, 0.7])
# A mode this many times above or below the record is only a gentle slope in it.
_BEYOND = 3
# A mode this many times beyond an end bends the record gently, as in every machine. One within `_NEAR` shows its flank.
DISTANT = 1.5
_NEAR = 1.2
# A distant mode counts from this share of the height that others must have.
_SLIGHT = 0.03
# A mode is taken to be at most this many times as high as the mark that the other modes leave of it.
_MOST_HIDDEN = 4
_MOST_MODES = 12
_MOST_READINGS = 1500
AT_ONCE = 64
# A mode must explain this many times the variance of the noise near it, which chance alone does not.
_SIGNIFICANT = 40
NOISE_READINGS = 15


@dataclass(frozen=True)
class Passage:
    """Vectors, or squares of amplitudes, at rising speeds. Times its weight, a miss is an error of measurement."""

    speed: Floats
    values: Readings
    weight: Floats

    @property
    def phased(self) -> bool:
        return bool(np.iscomplexobj(self.values))

    def terms(self, poles: Floats, speed: Floats) -> Readings:
        """The terms that the modes bring, by mode, speed and term."""
        ratio, damping = speed / np.exp(poles[:, :1]), np.exp(poles[:, 1:])
        stiffness, loss = 1 - ratio**2, 2 * damping * ratio
        common = ratio * loss / (stiffness**2 + loss**2)
        if self.phased:
            return np.asarray(common * stiffness - 1j * (common * loss))[..., None]
        return np.stack([common * ratio * loss, common * stiffness], axis=-1)

    def basis(self, poles: Floats) -> Readings:
        terms = self.terms(poles, self.speed) * self.weight[:, None]
        return cast(Readings, np.column_stack([self.weight, *terms]))

    def factors(self, poles: Floats) -> Readings:
        return np.asarray(np.linalg.lstsq(self.basis(poles), self.values * self.weight, rcond=None)[0])

    def misses(self, poles: Floats) -> Readings:
        basis, wanted = self.basis(poles), self.values * self.weight
        return wanted - basis @ np.linalg.lstsq(basis, wanted, rcond=None)[0]

    def shares(self, poles: Floats, factors: Readings, speed: Floats) -> Readings:
        """What each mode adds at these speeds, by mode and speed."""
        return np.asarray(np.einsum("msk,mk->ms", self.terms(poles, speed), factors[1:].reshape(len(poles), -1)))

    def thinned(self) -> "Passage":
        """With the readings at one speed averaged; in a long record, those in each small step of speed."""
        cell = np.unique(self.speed, return_inverse=True)[1]
        if cell[-1] >= _MOST_READINGS:
            steps = np.floor((self.speed - self.speed[0]) / np.ptp(self.speed) * _MOST_READINGS)
            cell = np.unique(steps, return_inverse=True)[1]
        starts, counts = np.flatnonzero(np.diff(cell, prepend=-1)), np.bincount(cell)
        speed, values, weight = (
            np.add.reduceat(each, starts) / counts for each in (self.speed, self.values, self.weight)
        )
        return Passage(speed, values, weight)


def pole_grid(speed: Floats, damping: float) -> Floats:
    """Poles a half-width apart, where the readings are dense enough to show one."""
    logarithms = np.log(speed)
    centres = np.arange(logarithms[0] - 2 * damping, logarithms[-1] + 3 * damping, damping)
    within = np.searchsorted(logarithms, centres + damping) - np.searchsorted(logarithms, centres - damping)
    centres = centres[within >= 2]
    return np.column_stack([centres, np.full(centres.size, np.log(damping))])


def gains(sweep: Passage, grid: Floats, known: Readings, misses: Readings) -> Floats:
    """By how much each pole would cut the sum of the squared `misses`, beside the orthonormal terms `known`."""
    terms = (sweep.terms(grid, sweep.speed) * sweep.weight[:, None]).swapaxes(1, 2).conj()
    shared, reach = terms @ known, terms @ misses
    overlaps = terms @ terms.conj().swapaxes(1, 2) * (1 + 1e-9) - shared @ shared.conj().swapaxes(1, 2)
    return np.asarray(np.einsum("mk,mkl,ml->m", reach.conj(), np.linalg.pinv(overlaps, hermitian=True), reach).real)


def best_pole(sweep: Passage, poles: Floats, least: float) -> tuple[float, Floats]:
    """The gain and the pole that best explains what `poles` leave, of those that move a reading by `least`."""
    known, misses = np.linalg.qr(sweep.basis(poles))[0], sweep.misses(poles)
    most, best = 0.0, np.zeros(2)
    for damping in _DAMPINGS:
        grid = pole_grid(sweep.speed, damping)
        for start in range(0, len(grid), AT_ONCE):
            gained = gains(sweep, grid[start : start + AT_ONCE], known, misses)
            pole = grid[start + gained.argmax()]
            if gained.max() > most and np.abs(misses - sweep.misses(np.vstack([poles, pole]))).max() >= least:
                most, best = float(gained.max()), pole
    return most, best


def _adjusted(sweep: Passage, poles: Floats) -> Floats:
    from scipy.optimize import least_squares

    ends = np.log([sweep.speed[0] / _BEYOND, sweep.speed[-1] * _BEYOND])
    lowest, highest = np.tile(np.column_stack([ends, _DAMPING_BOUNDS]), len(poles))
    found = least_squares(
        lambda flat: components(sweep.misses(flat.reshape(-1, 2))),
        np.clip(poles.ravel(), lowest, highest),
        bounds=(lowest, highest),
        x_scale=np.column_stack([np.exp(poles[:, 1]), np.ones(len(poles))]).ravel(),
        max_nfev=40,
    )
    return np.asarray(found.x.reshape(-1, 2))


def _needed(sweep: Passage, without: Readings, poles: Floats, pole: Floats) -> bool:
    """Whether `poles`, which hold `pole`, miss by significantly less than the misses `without` it."""
    left = np.abs(sweep.misses(poles)) ** 2
    distance = np.abs(np.log(sweep.speed) - pole[0])
    around = np.argsort(distance)[: max(np.count_nonzero(distance < REACH * np.exp(pole[1])), NOISE_READINGS)]
    # The median, since modes that are yet to be found are no noise.
    noise = min(left[around].mean(), 2 * np.median(left[around]))
    return bool(np.sum(np.abs(without) ** 2) - left.sum() > _SIGNIFICANT * noise)


def _pruned(sweep: Passage, poles: Floats, least: float) -> Floats:
    """Without the modes that later ones have made needless, as when one was first put between two close ones."""
    for index in reversed(range(len(poles) - 1)):
        fewer = np.delete(poles, index, axis=0)
        without = sweep.misses(fewer)
        if np.abs(without - sweep.misses(poles)).max() < least / 4 or not _needed(sweep, without, poles, poles[index]):
            poles = _adjusted(sweep, fewer)
    return poles


def height_of_last(sweep: Passage, poles: Floats, moved: Floats) -> float:
    """The height of the last of `poles`, whose coming moved the fitted curve by `moved`.

    The other modes bend to take up much of a weak one, so within the record its own swing is taken. Beside a stronger
    mode the two swings may cancel, hence the bound.
    """
    if not sweep.speed[0] < np.exp(poles[-1, 0]) < sweep.speed[-1]:
        return float(moved.max())
    own = sweep.shares(poles, sweep.factors(poles), sweep.speed)[-1] * sweep.weight
    swing = np.abs(own).max() if sweep.phased else np.ptp(own.real)
    return float(np.clip(swing, moved.max(), _MOST_HIDDEN * moved.max()))


def _with_peak(sweep: Passage, poles: Floats, least: float) -> Floats | None:
    """With the best further mode that moves some reading by `least`, if the readings need it."""
    gain, pole = best_pole(sweep, poles, least)
    if not gain:
        return None
    more = _adjusted(sweep, np.vstack([poles, pole]))
    return more if _needed(sweep, sweep.misses(poles), more, more[-1]) else None


def _with_distant(sweep: Passage, poles: Floats, least: float) -> Floats | None:
    """With a mode far above the record, if the readings need one, though it moves them by much less than `least`.

    Left out, its slope is taken up by the weakest mode within the record, which then reads far too wide.
    """
    far = np.log(sweep.speed[-1] * _NEAR)
    if not len(poles) or poles[:, 0].max() > far:
        return None
    before = sweep.misses(poles)
    more = _adjusted(sweep, np.vstack([poles, np.log([sweep.speed[-1] * DISTANT, _DAMPINGS[3]])]))
    counts = more[:, 0].max() > far and np.abs(before - sweep.misses(more)).max() >= least * _SLIGHT
    return more if counts and _needed(sweep, before, more, more[-1]) else None


def find_poles(sweep: Passage, least: float) -> Floats:
    """The modes that stand out of the noise and are `least` high or distant, in the order of their speeds."""
    poles = np.empty((0, 2))
    while len(poles) < _MOST_MODES and components(sweep.values).size > 4 * len(poles) + 6:
        if (more := _with_peak(sweep, poles, least)) is None and (more := _with_distant(sweep, poles, least)) is None:
            break
        poles = more
    poles = _pruned(sweep, poles, least)
    # Rounded, so that what is built on them does not depend on where an iteration happened to stop.
    return np.round(poles[np.argsort(poles[:, 0])], 5)

"""Comparisons that forgive binary noise: 400 * 1.1 does not exceed 440."""

import math

import numpy as np

from mechrules.base.arrays import Floats, Mask

TOLERANCE = 1e-12
Numbers = Floats | float


def _noise(value: Numbers) -> Numbers:
    return TOLERANCE * (abs(value) if isinstance(value, float) else np.abs(value))


def equal(left: Numbers, right: Numbers) -> Mask:
    return np.less_equal(np.abs(left - right), _noise(right))


def at_most(left: Numbers, right: Numbers) -> Mask:
    return np.less_equal(left, right + _noise(right))


def below(left: Numbers, right: Numbers) -> Mask:
    return np.less(left, right - _noise(right))


def at_least(left: Numbers, right: Numbers) -> Mask:
    return np.greater_equal(left, right - _noise(right))


def above(left: Numbers, right: Numbers) -> Mask:
    return np.greater(left, right + _noise(right))


def edge(limit: float, *, past: bool) -> float:
    """What a number must exceed to be at least this limit or, with `past`, above it."""
    if math.isinf(limit):
        return limit
    return limit + TOLERANCE * abs(limit) if past else math.nextafter(limit - TOLERANCE * abs(limit), -math.inf)


def snapped(value: Numbers) -> Floats:
    """The whole number that a value differs from by noise alone, else the value."""
    whole = np.rint(value)
    return np.where(equal(value, whole), whole, value)

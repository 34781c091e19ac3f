"""Comparisons that forgive binary noise: 400 * 1.1 does not exceed 440."""

from typing import Any

import numpy as np

TOLERANCE = 1e-12


def equal(left: Any, right: Any) -> Any:
    return np.abs(left - right) <= TOLERANCE * np.abs(right)


def at_most(left: Any, right: Any) -> Any:
    return left <= right + TOLERANCE * np.abs(right)


def below(left: Any, right: Any) -> Any:
    return left < right - TOLERANCE * np.abs(right)


def snapped(value: Any) -> Any:
    """The whole number that a value differs from by noise alone, else the value."""
    whole = np.rint(value)
    return np.where(equal(value, whole), whole, value)

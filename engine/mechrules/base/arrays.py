"""Names for the numpy arrays that travel through the engine."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]
# Positions of rows, or the codes of words.
Index = NDArray[np.intp]
# The values of a rule, whose type decides the dtype: floats, booleans, codes of words, or tables as objects.
Data = NDArray[Any]


def some(mask: Data) -> bool:
    """As `any` and `all`, which cost four times as much on the short columns of a single case."""
    return bool(np.count_nonzero(mask))


def every(mask: Mask) -> bool:
    return int(np.count_nonzero(mask)) == mask.size

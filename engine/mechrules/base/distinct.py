"""Finding the distinct rows of some columns, by hashing: several times quicker than numpy's sort."""

from collections.abc import Sequence

import numpy as np

from mechrules.base.arrays import Data, Index, every

_SCATTER = np.uint64(0x9E3779B97F4A7C15)


def _bits(column: Data) -> Data:
    """Equal where the values are: adding zero takes the sign from -0."""
    return (column + 0.0 if column.dtype == np.float64 else column.astype(np.int64, copy=False)).view(np.uint64)


def distinct_rows(size: int, columns: Sequence[Data]) -> tuple[Index, Index]:
    """The first position of each distinct combination of values, ascending, and the combination that each row has."""
    if size < 2:
        return np.zeros(size, np.intp), np.zeros(size, np.intp)
    keys = [key for key in map(_bits, columns) if not every(key == key[0])]
    hashes, width = np.zeros(size, np.uint64), size.bit_length() + 1
    for key in keys:
        hashes = (hashes ^ key ^ (key >> np.uint64(32))) * _SCATTER
    rest = rows = np.arange(size)
    twins, holders = np.empty(size, np.intp), np.empty(1 << width, np.intp)
    # The first row to fall into a slot holds it. Those that differ from the holder of theirs try again, in other slots.
    while rest.size:
        slots = (hashes >> np.uint64(64 - width)).view(np.intp)
        holders[slots[::-1]] = rows[: rest.size][::-1]
        held, differs = holders.take(slots), np.zeros(rest.size, bool)
        twins[rest] = rest.take(held)
        for key in keys:
            differs |= key != key.take(held)
        again = differs.nonzero()[0]
        rest, hashes, keys = rest[again], hashes[again] * _SCATTER, [key[again] for key in keys]
    chosen, numbers = (twins == rows).nonzero()[0], np.empty(size, np.intp)
    numbers[chosen] = np.arange(chosen.size)
    return chosen, numbers.take(twins)

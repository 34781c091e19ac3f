"""Many numbers as text at once, exactly as `%.14g` writes each."""

import functools
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from mechrules.base.arrays import Floats
from mechrules.base.numbers import MOST_DIGITS

# Room for a sign, the digits, a decimal mark and the longest exponent.
_WIDTH = MOST_DIGITS + 7
_POWERS = np.array([float(10**n) for n in range(MOST_DIGITS + 4)])
Bytes = NDArray[np.uint8]


def numerals(numbers: Floats, decimal: bytes) -> list[bytes]:
    """NaN is an empty text."""
    text = (b"%%.%dg\n" % MOST_DIGITS * len(numbers)) % tuple(numbers.tolist())
    return text.replace(b".", decimal).replace(b"nan", b"").split(b"\n")[:-1]


@functools.cache
def _quads() -> NDArray[np.uint32]:
    """0000 to 9999 as four characters each; then the same again with zero bytes for their closing zeros."""
    full = np.arange(10_000)[:, None] // [1000, 100, 10, 1] % 10
    closing = np.cumsum(full[:, ::-1], axis=1)[:, ::-1] == 0
    return np.concatenate([full + 48, np.where(closing, 0, full + 48)]).astype(np.uint8).view(np.uint32).ravel()


def _characters(digits: NDArray[np.int64]) -> Bytes:
    """A row of characters for each number, without its closing zeros."""
    quads, ended = np.empty((len(digits), 4), np.uint32), np.ones(len(digits), bool)
    for at in reversed(range(4)):
        upper = digits // 10_000
        quad = digits - upper * 10_000
        quads[:, at] = _quads().take(quad + 10_000 * ended)
        digits, ended = upper, ended & (quad == 0)
    return quads.view(np.uint8)[:, 16 - MOST_DIGITS :]


def _pointed(characters: Bytes, whole: int, decimal: bytes) -> Bytes:
    """The same with the decimal mark after `whole` digits, which may be none or fewer, and room for a sign."""
    signed = np.zeros((len(characters), _WIDTH), np.uint8)
    texts = signed[:, 1:]
    if whole > 0:
        texts[:, :whole] = characters[:, :whole] | 48
        texts[:, whole] = characters[:, whole].astype(bool) * decimal[0]
        texts[:, whole + 1 : MOST_DIGITS + 1] = characters[:, whole:]
    else:
        texts[:, : 2 - whole] = list(b"0" + decimal + b"0" * -whole)
        texts[:, 2 - whole : 2 - whole + MOST_DIGITS] = characters
    return signed


def padded(texts: Sequence[bytes]) -> Bytes:
    """A row for each text, filled up with zero bytes."""
    return np.array(texts, bytes).view(np.uint8).reshape(len(texts), -1)


def padded_numerals(numbers: Floats, decimal: bytes) -> Bytes:
    """A row for each number, in which zero bytes do not count. Those of usual size are written by numpy."""
    with np.errstate(all="ignore"):
        sizes = np.abs(numbers)
        usual = (sizes >= 1e-4) & (sizes < 1e12)
        plain = np.where(usual, sizes, 1.0)
        whole = np.floor(np.log10(plain)).astype(np.intp) + 1
        scaled = plain * _POWERS.take(MOST_DIGITS - whole, mode="clip")
    digits = np.rint(scaled)
    # Scaling errs by under a hundredth of the last digit, so only a near tie is in doubt.
    usual &= (np.abs(scaled - digits) < 0.49) & (scaled >= _POWERS[MOST_DIGITS - 1]) & (digits < _POWERS[MOST_DIGITS])
    characters, texts = _characters(digits.astype(np.int64)), np.zeros(len(numbers), f"S{_WIDTH}")
    for size in (np.flatnonzero(np.bincount(whole[usual] + 4)) - 4).tolist():
        rows = np.flatnonzero(usual & (whole == size))
        texts[rows] = _pointed(characters.take(rows, axis=0), size, decimal).view(texts.dtype).ravel()
    found = texts.view(np.uint8).reshape(-1, _WIDTH)
    found[numbers < 0, 0] = ord("-")
    rest = np.flatnonzero(~usual & ~np.isnan(numbers))
    texts[rest] = numerals(numbers[rest], decimal)
    return found

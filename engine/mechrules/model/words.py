"""Choices and text travel through columns as integer codes, one for each distinct string in the process."""

import functools
import threading
from typing import Any

import numpy as np

_words: list[str] = [""]
_codes: dict[str, int] = {"": 0}
_lock = threading.Lock()


def code_of(word: str) -> int:
    if word not in _codes:
        with _lock:
            if word not in _codes:
                _words.append(word)
                _codes[word] = len(_words) - 1
    return _codes[word]


def word_of(code: Any) -> str:
    return _words[int(code)]


def codes_of(words: Any) -> Any:
    return np.array([code_of(word) for word in words], np.intp)


@functools.lru_cache(maxsize=4096)
def _positions(words: tuple[str, ...]) -> Any:
    codes = codes_of(words)
    positions = np.full(codes.max(initial=0) + 2, len(words), np.intp)
    positions[codes] = np.arange(len(words))
    return positions


def position_in(words: tuple[str, ...], codes: Any) -> Any:
    """The position of each code among `words`; one past the end where it is not among them."""
    return _positions(words).take(codes, mode="clip")

"""Room on Python's stack for rules that depend on each other in a long row."""

import sys
import threading
from collections.abc import Callable
from typing import TypeVar

from mechrules.base import limits

T = TypeVar("T")
_FRAMES_TO_A_RULE = 50
_lock = threading.RLock()


def with_room(work: Callable[[], T]) -> T:
    """Do some work that can be done again. If it overflows the stack, the limit is raised for a second try alone."""
    try:
        return work()
    except RecursionError:
        pass
    with _lock:
        before = sys.getrecursionlimit()
        sys.setrecursionlimit(before + _FRAMES_TO_A_RULE * limits.RULE_CHAIN)
        try:
            return work()
        finally:
            sys.setrecursionlimit(before)


def on_one_block(work: Callable[[], T]) -> T:
    """Do some work with all its frames in one block of memory.

    CPython maps 16 kB for frames whenever a call crosses the end of the last block, and unmaps them on return: some
    850 times in one query. A frame just too large for 256 kB gets a block of twice that, and its callees the rest.
    """

    def call() -> T:
        return work()

    call.__code__ = call.__code__.replace(co_stacksize=2**15)
    return call()

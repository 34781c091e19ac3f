"""The process of the `mechrules` command, also run as `python -m mechrules`."""

import atexit
import contextlib
import gc
import os
import sys
from typing import NoReturn

from mechrules.base.stack import on_one_block


def command() -> NoReturn:
    # Start-up makes many objects and frees none, so collecting garbage early is wasted.
    gc.set_threshold(200_000)
    ended: list[int] = []
    # Registered first, it runs last: after every thread has ended and every library has cleaned up.
    atexit.register(_leave, ended)
    try:
        on_one_block(_main)
    except SystemExit as stop:
        if isinstance(stop.code, int):
            ended.append(stop.code)
        raise


def _main() -> NoReturn:
    from mechrules.cli.main import main

    main()


def _leave(ended: list[int]) -> None:
    """Spare Python the freeing of each object. If the output cannot be flushed, it ends in its own way and says so."""
    with contextlib.suppress(IndexError, OSError, ValueError, AttributeError):
        sys.stdout.flush()
        sys.stderr.flush()
        os._exit(ended[0])


if __name__ == "__main__":
    command()

"""Algorithms that rules call by name. Each declares its units, and imports scipy only when it runs."""

import functools
import importlib
import pkgutil

from mechrules.solvers.declare import SOLVERS, Solver


@functools.cache
def registry() -> dict[str, Solver]:
    for module in pkgutil.iter_modules(__path__):
        importlib.import_module(f"{__name__}.{module.name}")
    return SOLVERS

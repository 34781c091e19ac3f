"""Versions of the engine and of the file formats it writes."""

__version__ = "1.0.0"

RULES_FORMAT = 1
CASE_FORMAT = 1
TRACE_FORMAT = 1

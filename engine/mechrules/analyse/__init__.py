"""Stage 2: names, types, units and cycles are checked, and methods are put together."""

"""The compiled form of a pack, as the cache keeps it and the evaluator runs it."""

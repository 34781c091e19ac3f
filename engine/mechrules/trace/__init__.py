"""Stage 5: the record of a run, its file, and its verification."""

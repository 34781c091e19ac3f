"""Stage 4: rules are computed on numpy columns. A single case is a batch of one."""

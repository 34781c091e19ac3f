"""Stage 1: files become plain data that remembers its lines."""

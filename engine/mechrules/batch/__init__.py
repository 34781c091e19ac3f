"""Many cases at once: numpy columns, CSV and xlsx."""

"""Values as people type them: numbers, units, choices, lists and tables."""

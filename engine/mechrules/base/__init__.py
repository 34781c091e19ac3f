"""What every stage shares: messages, numbers, units, files and the cache."""

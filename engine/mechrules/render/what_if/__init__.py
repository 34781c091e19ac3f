"""How sweeps, solutions and sensitivities are shown."""

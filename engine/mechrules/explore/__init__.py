"""What-if questions: sweeps, solving for an input, sensitivity."""

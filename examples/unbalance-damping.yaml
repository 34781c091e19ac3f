method: unbalance-damping
title: Q factor from a run-up record
inputs:
  # Synthetic: one mass with a critical speed of 3000 rpm and Q = 16.7, with 1 % of noise.
  response: data/unbalance-run-up.csv

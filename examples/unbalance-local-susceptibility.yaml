method: unbalance-local
title: Drift of the vibration over half a year
inputs:
  start_amplitude: 20 um
  start_phase: 350 deg
  end_amplitude: 32 um
  end_phase: 50 deg
  change_limit: 40 um

method: unbalance-local
title: Trial weight on a fan, measured at both bearings
inputs:
  trial_mass: 10 g
  trial_radius: 250 mm
  allowed_amplitude: 45 um
  allowed_unbalance: 2000 g*mm
  planes:
    - {plane: drive end, initial_amplitude: 30, initial_phase: 40, trial_amplitude: 40, trial_phase: 130}
    - {plane: free end, initial_amplitude: 22, initial_phase: 350, trial_amplitude: 35, trial_phase: 25}

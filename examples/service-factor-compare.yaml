method: service-factor-compare
title: Mixer on two shifts
inputs:
  gear_type: helical
  hours_per_day: 16
  starts_per_hour: 1
  inertia_factor: 2
  torque_ratio: 1.4
  transmission: rigid coupling
  basis_hours: 8

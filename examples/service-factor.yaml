method: service-factor
title: Pallet conveyor with a chain drive
inputs:
  gear_type: helical
  hours_per_day: 8
  starts_per_hour: 200
  inertia_factor: 1.25
  torque_ratio: 1.3
  transmission: chain
  output_torque: 250 N*m
  rated_torque: 450 N*m

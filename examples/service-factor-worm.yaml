method: service-factor
title: Belt conveyor beside a kiln
inputs:
  gear_type: worm
  hours_per_day: 8
  starts_per_hour: 50
  external_inertia: 0.001 kg*m^2
  rotor_inertia: 0.005 kg*m^2
  torque_ratio: 1
  transmission: tyre coupling
  ambient_temperature: 48 °C
  output_torque: 200 N*m
  machine: belt conveyors (bulk goods)

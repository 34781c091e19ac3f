method: drive-shock
title: Roller table with a tyre coupling
inputs:
  rotor_inertia: 0.01 kg*m^2
  external_inertia: 0.02 kg*m^2
  motor_speed: 1450 rpm
  starting_torque: 30 N*m
  ratio: 30
  backlash: 0.3 deg
  coupling_twist: 25 deg

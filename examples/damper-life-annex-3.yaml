# Annex 3 of the source, the port engine: from stresses, with the limits of the engine's maker.
method: damper-life
title: Tug Bodry, port engine
about:
  vessel: Tug Bodry
  test: 9 July 2015, at the mooring
  main_engine: Caterpillar 3512B, No. 4TN00486
  rated_power: 1231 kW
  service_speeds: 1500 to 1600 rpm
inputs:
  engine: Caterpillar Cat 3512B
  running_hours: 21046 h
  motor_mode_frequency: 5005 cycles/min
  allowed_stress: 21 MPa
  amplitude_limits:
    - {order: 0.5, limit: 1.00 deg}
    - {order: 1,   limit: 1.00 deg}
    - {order: 1.5, limit: 0.25 deg}
    - {limit: 0.15 deg}    # all other orders
  stresses:
    - {speed: 1430, order: 3.5, mean_stress: 5.7, max_stress: 11.3, max_amplitude: 0.002159 rad}
overrides:
  Kv: {value: 0.98, reason: The value that annex 3 takes}

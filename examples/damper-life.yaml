# Annex 2 of the source, the port engine: from the measured amplitudes to the next survey.
method: damper-life
title: Motor ship M. V. Lomonosov, port engine
about:
  vessel: Motor ship M. V. Lomonosov
  design: 305
  test: 19 June 2004, under way on the Northern Dvina
  conditions: In ballast, draught aft 1.45 m, calm, depth 3.2 m
  plant: Twin screw; each engine drives its propeller through a flywheel and a shaft line
  main_engine: 8NVD36.1U, No. 6711585
  rated_power: 300 kW
  service_speeds: 440 rpm
  instruments: Radio torsiograph, recorded on a laptop
  analyser: E-440 converter
  sensor_position: Nose of the crankshaft, at the damper
  regimes: From 200 rpm to the highest speed and back, also in steps of 10 to 20 rpm
inputs:
  engine: 8NVD36.1U
  damper: A-560
  running_hours: 33414 h
  crankpin_diameter: 155 mm
  tensile_strength: 510 MPa
  rated_speed: 500 rpm
  min_speed: 200 rpm
  service_speeds: [440 rpm]
  shaft_line: data/shaft-line-8nvd36.csv
  base_inertia: 3.94 kg*m^2
  base_compliance: 7.8e-8 rad/(N*m)
  first_cylinder: 2
  firing_order: 1-3-5-7-8-6-4-2
  motor_mode_frequency: 2680 cycles/min    # as measured
  amplitudes:                              # rad
    - {speed: 335, order: 7.5, mean_amplitude: 0.00136, max_amplitude: 0.00160}
    - {speed: 335, order: 8,   mean_amplitude: 0.00295, max_amplitude: 0.00324}
    - {speed: 335, order: 8.5, mean_amplitude: 0.00072, max_amplitude: 0.00096}
    - {speed: 335, order: 4.5, mean_amplitude: 0.00106, max_amplitude: 0.00111}
    - {speed: 440, order: 7.5, mean_amplitude: 0.00041, max_amplitude: 0.00049}
    - {speed: 440, order: 8,   mean_amplitude: 0.00063, max_amplitude: 0.00069}
    - {speed: 440, order: 8.5, mean_amplitude: 0.00014, max_amplitude: 0.00018}
    - {speed: 440, order: 4,   mean_amplitude: 0.00221, max_amplitude: 0.00233}

method: torsional-stress
title: Motor ship M. V. Lomonosov, port engine
inputs:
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

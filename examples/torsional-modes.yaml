method: torsional-modes
title: Shaft line of the motor ship M. V. Lomonosov
inputs:
  shaft_line: data/shaft-line-8nvd36.csv
  base_inertia: 3.94 kg*m^2
  base_compliance: 7.8e-8 rad/(N*m)
  reference_mass: 2
  mode_count: 4
  min_speed: 200 rpm
  max_speed: 500 rpm

# Table П3.3-2 of the source, with link 20-21 corrected from 13.33 to 13.38. A compliance of 0 is a rigid link.
method: torsional-modes
title: Port shaft line of the tug Bodry
inputs:
  shaft_line: data/shaft-line-cat3512.csv
  base_inertia: 1.6554 kg*m^2
  base_compliance: 0.1159e-6 rad/(N*m)
  reference_mass: 6
  mode_count: 5
  min_speed: 650 rpm
  rated_speed: 1800 rpm

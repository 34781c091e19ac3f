# The spring of annex Б fails in fatigue, at 0.999. The source passes it with a curvature factor of 1.23,
# where its formula 16 gives 1.2425. To follow the print, add:
#   --override curvature_factor=1.23 --reason "as annex Б prints it"
method: spring-axial
title: Axle-box spring of annex Б
inputs:
  static_load: 32 kN
  dynamic_factor: 0.3
  wire_diameter: 3.6 cm
  mean_diameter: 22.4 cm
  active_coils: 6
  yield_stress: 900 MPa
  shot_peened: yes
  surface: black

method: spring-axial
title: Axle-box spring
inputs:
  static_load: 32 kN
  suspension_stage: single
  wire_diameter: 37 mm
  outer_diameter: 260 mm
  active_coils: 6.5
  free_height: 500 mm
  yield_stress: 900 MPa
  shot_peened: yes
  surface: black

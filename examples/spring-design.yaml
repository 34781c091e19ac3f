method: spring-design
title: Axle-box spring for the duty of annex Б
inputs:
  static_load: 32 kN
  wanted_deflection: 12 cm
  dynamic_factor: 0.3
  outer_diameter: 26 cm
  yield_stress: 900 MPa
  shot_peened: yes
  surface: black

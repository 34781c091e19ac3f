method: spring-combined
title: Second-stage spring with a known lateral load
inputs:
  static_load: 53.5 kN
  suspension_stage: second
  wire_diameter: 4.2 cm
  mean_diameter: 19.8 cm
  active_coils: 9
  free_height: 64.8 cm
  yield_stress: 950 MPa
  shot_peened: yes
  surface: ground
  max_lateral_deflection: 12 cm
  lateral_load: 1.5 kN
  lateral_dynamic_factor: 0.6

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# The conditions in the source's prose. The values are worked out apart from these rules, from its formulas.
examples:
  axlebox:
    title: {en: An axle-box spring takes 0.2 of its vertical load sideways, ru: "Буксовая пружина несёт вбок 0,2 вертикальной нагрузки"}
    source: clause 4.3.1
    method: spring-combined
    inputs:
      static_load: 32
      suspension_stage: single
      wire_diameter: 3.8
      mean_diameter: 22.2
      active_coils: 4.5
      free_height: 36
      yield_stress: 900
      shot_peened: true
      max_lateral_deflection: 3
      lateral_load: 1
    verdict: fail
    expect: {lateral_dynamic_load: 6.400, lateral_stiffness: 4.3404, fatigue_safety: 0.96172}
    warnings: []
  axlebox-factor-given-as-lateral-factor:
    source: clause 4.3.1
    like: axlebox
    inputs: {lateral_dynamic_factor: 0.2}
    verdict: fail
    expect: {lateral_dynamic_load: 6.400, fatigue_safety: 0.96172}
    warnings: [axlebox_governs]
  axlebox-of-first-stage:
    source: clause 4.3.1
    like: axlebox
    inputs: {suspension_stage: first}
    expect: {lateral_dynamic_load: 4.800, fatigue_safety: 1.0333}
  axlebox-with-links:
    source: clause 4.3.1
    like: axlebox
    inputs: {axlebox_load: 96, other_lateral_stiffness: 30}
    expect: {lateral_dynamic_load: 2.4267, fatigue_safety: 1.0574}  # 0.2 × 96 × 4.3404/34.3404
    warnings: []
  nomogram-factor-of-another-spring:
    source: clause 3.10
    like: axlebox-with-links
    inputs: {nomogram_factor: 2.5, max_lateral_deflection: 9}
    verdict: fail
    says: With the lateral stiffness of the beam model
    expect: {lateral_stiffness: 2.2774, beam_stiffness: 4.3404, yield_safety: 1.239, beam_safety: 0.9385}
    warnings: [stiffness_disagrees, touch_at_stops]

  fails-axially:
    source: formula (20)
    like: annex-b
    inputs: {dynamic_factor: 0.35, free_height: 50}
    verdict: fail
    expect: {fatigue_safety: 0.96209}
  fails-axially-with-a-side-load:
    source: annex В, step 5
    method: spring-combined
    inputs:
      static_load: 32
      dynamic_factor: 0.35
      wire_diameter: 3.6
      mean_diameter: 22.4
      active_coils: 6
      free_height: 50
      yield_stress: 900
      shot_peened: true
      lateral_load: 0.3
      lateral_dynamic_factor: 0.6
      max_lateral_deflection: 1
    verdict: fail
    says: Under the axial load alone
    expect: {axial_fatigue_safety: 0.96209, fatigue_safety: 1.0148}
  low-lateral-factor-without-a-stage:
    source: clause 4.3.1
    like: fails-axially-with-a-side-load
    inputs: {lateral_dynamic_factor: 0.2}
    verdict: refused
    says: give it as axlebox_factor

  purer-grade-of-steel:
    source: table 3
    like: steel-of-table-3
    inputs: {steel: 60С2А}
    expect: {yield_stress: 720}
    warnings: [steel_not_listed]
  yield-stress-above-the-steel:
    source: table 3
    like: annex-b
    inputs: {dynamic_factor: 0.25, max_load: 54, steel: 60С2}
    verdict: fail
    says: table 3 allows this 60С2 at most 760 MPa
    expect: {fatigue: true, yield_strength: true, thick_bar_yield: false}
  yield-stress-within-the-steel:
    source: table 3
    like: yield-stress-above-the-steel
    inputs: {steel: 60С2ХФА, hardness: 43}
    expect: {steel_yield_limit: 910, yield_above_steel: false}
  yield-stress-of-a-thin-bar:
    source: clause 4.7.1, figure A.5
    like: steel-of-table-3
    inputs: {steel: 65С2ВА, hardness: 48, yield_stress: 970.5}
    expect: {steel_yield_limit: 970.6, yield_above_steel: false}    # 970 + 20 × 0.05/1.6
  yield-stress-above-the-hardness:
    source: table 3
    like: steel-of-table-3
    inputs: {wire_diameter: 2.6, hardness: 41, yield_stress: 760}
    says: at most 720 MPa
  thick-bar-yields-sooner:
    source: clause 4.7.1
    method: spring-axial
    inputs:
      static_load: 45
      dynamic_factor: 0.2
      max_load: 79
      wire_diameter: 4.2
      mean_diameter: 19.8
      active_coils: 9
      steel: 60С2
      hardness: 42
      shot_peened: true
      surface: ground
    verdict: fail
    says: of this steel yields below 720 MPa
    expect: {yield_safety: 1.005, thick_bar_safety: 0.9844}  # 720/(9.0674 × 79), and that × 950/970

  design-that-buckles:
    source: formulas (36), (38)
    method: spring-design
    inputs:
      static_load: 40
      wanted_deflection: 18
      outer_diameter: 19
      suspension_stage: second
      yield_stress: 950
      shot_peened: true
      surface: ground
    verdict: fail
    says: buckles sideways
    expect: {wire_diameter: 3.3, active_coils: 14.0, buckling_load: 25.093, service_buckling_load: 26.56}
  design-between-guides:
    source: formulas (36), (38)
    like: design-that-buckles
    inputs: {guided_seats: true}
    expect: {service_buckling_load: 83.878}
    warnings: [lateral_load_unchecked, needs_guides]

  radius-in-bare-metres:
    source: clause 4.2
    like: annex-v-as-printed
    inputs: {curve_radius: 600}
    verdict: refused
    says: Bare numbers are in cm
  pivot-base-in-bare-metres:
    source: clause 4.2
    like: annex-v-as-printed
    inputs: {pivot_base: 13.63}
    verdict: refused
    says: Bare numbers are in cm
  central-pivot:
    source: formula (27)
    like: annex-v-as-printed
    inputs: {central_pivot: true}
    expect: {lateral_load: 3.1799, fatigue_safety: 1.0951}
  open-pivot-gap:
    source: formula (28)
    like: annex-v-as-printed
    inputs: {pivot_gap: 5, body_travel: 6}
    expect: {body_shift_load: 3.745, lateral_dynamic_load: 0.97442}  # 0.07 × 53.5
    warnings: [pivot_gap_open]
  coils-touch-sideways:
    source: clause 4.4
    like: given-lateral-load
    inputs: {free_height: 58, max_load: 66, lateral_load: 4, max_lateral_deflection: 6}
    verdict: fail
    says: coils touch
    expect: {lateral_travel: 1.6616, lateral_working_deflection: 5.4173, fatigue_safety: 1.0469}
  working-load-past-the-side-stops:
    source: clause 3.2.4
    like: given-lateral-load
    inputs: {max_lateral_deflection: 0}
    expect: {lateral_max_load: 2.400}  # 1.5 × 1.6
    warnings: [beyond_stops]

  solid:
    source: clause 3.1.6
    like: given-lateral-load
    expect: {solid_deflection: 22.38, solid_load: 99.683, solid_stress: 903.87, diagram_deflection: 22.38,
             yield_load: 104.77, limit_load: 99.683}
  three-end-coils:
    source: formula (9)
    like: given-lateral-load
    inputs: {end_coils: 3}
    verdict: fail
    says: The coils close before the greatest load
    expect: {solid_height: 48.72}  # (9 + 1.1 + 1.5) × 4.2
  measured-stiffnesses:
    source: formula (12), clause 3.10
    like: given-lateral-load
    inputs: {measured_static_deflection: 12.4, measured_working_deflection: 14.9, measured_lateral_stiffness: 0.85}
    expect: {axial_stiffness: 4.280, calculated_stiffness: 4.4541, solid_load: 95.786, yield_safety: 1.1072}  # 10.7/2.5
    warnings: [touch_at_stops]
  stiffness-in-other-units:
    source: formula (12)
    like: given-lateral-load
    inputs: {measured_stiffness: 445}
    verdict: refused
    says: a bare stiffness is in kN/cm
  close-stops:
    source: clause 3.1.5
    like: given-lateral-load
    inputs: {max_load: 70}
    expect: {least_max_load: 77.04, max_stress: 634.7}  # 1.2 × 64.2; 9.0674 × 70
    warnings: [stops_close]
  shunter-at-design-speed:
    source: clause 4.3.2
    method: spring-axial
    inputs:
      static_load: 32
      suspension_stage: shunter
      design_speed_factor: 0.5
      wire_diameter: 3.7
      mean_diameter: 22.3
      active_coils: 6.5
      yield_stress: 900
      shot_peened: true
    expect: {max_load: 60.00, fatigue_safety: 1.0240, yield_safety: 1.069}  # 1.25 × 32 × 1.5; 64.16/60
    warnings: []
  shunter-with-a-side-load:
    source: clause 4.3.2
    method: spring-combined
    inputs: {static_load: 53.5, dynamic_factor: 0.2, design_speed_factor: 0.4, wire_diameter: 4.2, outer_diameter: 24,
             active_coils: 9, free_height: 64.8, yield_stress: 950, shot_peened: true, surface: ground,
             max_lateral_deflection: 3, lateral_load: 1.5, lateral_dynamic_factor: 0.6}
    expect: {total_max_stress: 776.44, acting_yield_safety: 1.3014}
  axlebox-of-a-shunter:
    source: clause 4.3.1
    like: axlebox
    inputs: {suspension_stage: shunter}
    verdict: fail
    expect: {lateral_dynamic_load: 6.400, fatigue_safety: 0.96172}
  deflections-in-the-wrong-order:
    source: formula (12)
    like: measured-stiffnesses
    inputs: {measured_static_deflection: 14.9, measured_working_deflection: 12.4}
    verdict: refused
    says: must exceed measured_static_deflection

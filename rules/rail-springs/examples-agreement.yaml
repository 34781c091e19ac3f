# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# Inputs that disagree. The values are worked out apart from these rules, from the source's formulas.
examples:
  body-travels-past-the-given-deflection:
    title: {en: The spring goes as far as the body, ru: Пружина смещается вместе с кузовом}
    source: clause 3.2.4
    method: spring-combined
    inputs: {static_load: 45, suspension_stage: second, wire_diameter: 4, mean_diameter: 20, active_coils: 7.5, free_height: 56,
             steel: 60С2, hardness: 42, shot_peened: true, surface: ground, pivot_gap: 2, pivot_stiffness: 5, pivot_base: 1100,
             pivot_distance: 140, spring_offset: 105, gauge_widening: 1.4, wheelbase: 370, body_travel: 6.5,
             max_lateral_deflection: 5}
    verdict: fail
    says: Yield is checked at 6.5 cm
    expect: {stop_deflection: 6.5, yield_safety: 0.9987, thick_bar_safety: 0.981}

  place-of-the-pivot-decides:
    title: {en: The spring passes only with an offset pivot, ru: Пружина проходит лишь при смещённом шкворне}
    source: clause 4.2
    like: body-travels-past-the-given-deflection
    inputs: {static_load: 46, steel: 60С2ХФА, hardness: 46, shot_peened: false, body_travel: 5.5, max_lateral_deflection: 8}
    verdict: fail
    says: takes 4.183 kN sideways and fails
    expect: {fatigue_safety: 1.0030, either_pivot: false}
  pivot-known-to-be-offset:
    source: annex В, step 4.2
    like: place-of-the-pivot-decides
    inputs: {central_pivot: false}
    expect: {lateral_load: 2.1202, fatigue_safety: 1.0030}
  pivot-known-to-be-central:
    source: formula (27)
    like: place-of-the-pivot-decides
    inputs: {central_pivot: true}
    verdict: fail
    expect: {lateral_load: 4.1830, fatigue_safety: 0.9899}

  geometry-gives-more-than-the-factor:
    source: clause 4.3.1
    like: pivot-known-to-be-offset
    inputs: {body_travel: 6.5, lateral_dynamic_factor: 0.6}
    verdict: fail
    expect: {lateral_dynamic_load: 1.2721, implied_dynamic_load: 3.5162, implied_strength: false}
  factor-gives-more-than-the-geometry:
    source: formula (4)
    like: annex-v-as-printed
    inputs: {lateral_dynamic_factor: 0.8}
    expect: {lateral_dynamic_load: 1.119}    # 0.8 × 1.3985
    warnings: []
  geometry-gives-more-than-the-given-load:
    source: clause 4.3.1
    like: pivot-known-to-be-offset
    inputs: {body_travel: 6.5, lateral_dynamic_load: 1}
    verdict: fail
    expect: {fatigue: true, implied_dynamic_load: 3.5162, implied_strength: false}
  axlebox-gives-more-than-the-given-load:
    source: clause 4.3.1
    like: axlebox
    inputs: {axlebox_factor: 0.2, lateral_dynamic_load: 1}
    verdict: fail
    expect: {fatigue: true, implied_dynamic_load: 6.400, implied_strength: false}
  axlebox-factor-below-the-stage:
    source: clause 4.3.1
    like: axlebox
    inputs: {axlebox_factor: 0.13}
    warnings: [axlebox_factor_low]
  axlebox-in-a-second-stage:
    source: clause 4.3.1
    like: given-lateral-load
    inputs: {axlebox_factor: 0.01}
    verdict: refused
    says: Give one or the other
  axlebox-with-a-pivot:
    source: clause 4.3.1
    like: annex-v-as-printed
    inputs: {axlebox_factor: 0.01}
    verdict: refused
    says: Give one or the other

  suspension-stiffer-than-its-spring:
    source: clause 4.1
    like: annex-v
    inputs: {suspension_deflection: 1.7}
    expect: {curve_overload: 0.1472}    # 0.07 × 200/113 × (1 + 200 × 12.011/113²)
    warnings: [suspension_too_stiff]
  design-speed-of-a-main-line-locomotive:
    source: clause 4.3.2
    like: shunter-at-design-speed
    inputs: {suspension_stage: single}
    verdict: refused
    says: give that as dynamic_factor
  measured-deflections-close-the-coils:
    title: {en: The spring settles by more than is calculated, ru: Пружина оседает сильнее расчётного}
    source: clause 3.7.1
    like: measured-stiffnesses
    inputs: {measured_static_deflection: 16.5, measured_working_deflection: 19}
    verdict: fail
    says: The coils close before the greatest load
    expect: {seating_deflection: 4.00, working_height: 45.80, least_free_height: 65.17}    # 42.42 + 19 + 16.05/4.28
  yield-stress-of-a-soft-bar:
    source: table 3
    like: annex-b-design
    inputs: {hardness: 35}
    warnings: [yield_above_hardness]
  design-that-closes:
    title: {en: No spring fits the free height, ru: Ни одна пружина не укладывается в свободную высоту}
    source: clause 3.1.6
    method: spring-design
    inputs: {static_load: 36, wanted_deflection: 9, suspension_stage: first, outer_diameter: 24, steel: 60С2ХА, hardness: 44,
             shot_peened: true, free_height: 33}
    verdict: fail
    says: "fails: Coils stay open"

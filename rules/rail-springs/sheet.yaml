# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

sheets:
  spring-axial:
    - &loads
      title: {en: Axial loads, ru: Продольные нагрузки}
      source: clause 3.1
      show: [dynamic_factor, dynamic_load, working_load, max_load]
    - &coil
      title: {en: The coil and its stiffness, ru: Параметры и жёсткость пружины}
      source: clauses 3.4 to 3.12
      show: [mean_diameter, total_coils, spring_index, index_allowed, curvature_factor, axial_stiffness,
             static_deflection, working_deflection, max_deflection]
    - &heights
      title: {en: Heights, ru: Высоты}
      source: clause 3.6
      show: [solid_height, least_free_height, coil_clearance, solid_deflection, solid_load]
      plots: [load_diagram]
    - &stresses
      title: {en: Stresses from the axial loads, ru: Напряжения от продольных нагрузок}
      source: formula (15)
      show: [static_stress, dynamic_stress, working_stress, max_stress, solid_stress]
    - &fatigue
      title: {en: Fatigue, ru: Выносливость}
      source: clause 4.6
      show: [size_factor, peening_factor, surface_factor, endurance_amplitude, fatigue_safety, fatigue]
      plots: [fatigue_diagram]
    - &yield
      title: {en: Yield, ru: Прочность по текучести}
      source: clause 4.7
      show: [yield_stress, yield_safety, yield_strength, thick_bar_yield]
    - &stability
      title: {en: Stability, ru: Устойчивость}
      source: clause 4.5
      show: [buckling_load, buckling, stable_in_service, max_buckling_load, stable_at_max_load]

  spring-combined:
    - *loads
    - *coil
    - *heights
    - *stresses
    - *stability
    - title: {en: Lateral stiffness and loads, ru: Поперечные жёсткость и нагрузки}
      source: clauses 3.10, 4.1 to 4.3
      show: [lateral_stiffness, lateral_load, lateral_dynamic_load, lateral_working_load, lateral_working_deflection,
             stop_deflection, lateral_max_load]
    - title: {en: Clearance under lateral load, ru: Зазор при поперечной нагрузке}
      source: clause 4.4
      show: [working_height, lateral_travel, lateral_clearance, least_gap, least_working_height]
    - title: {en: Lateral and total stresses, ru: Поперечные и суммарные напряжения}
      source: clause 4.5
      show: [lateral_static_stress, lateral_dynamic_stress, lateral_max_stress, total_static_stress,
             total_dynamic_stress, total_max_stress]
    - title: {en: Fatigue, ru: Выносливость}
      source: clause 4.6
      show: [size_factor, peening_factor, surface_factor, endurance_amplitude, fatigue_safety, fatigue,
             axial_fatigue_safety, axial_fatigue]
      plots: [combined_fatigue_diagram]
    - title: {en: Yield, ru: Прочность по текучести}
      source: clause 4.7
      show: [yield_stress, yield_safety, yield_strength, axial_yield, thick_bar_yield]
    - title: {en: Under the working load, ru: Под рабочей нагрузкой}
      source: clause 4.5
      show: [beam_stiffness, acting_stiffness, acting_lateral_load, acting_deflection, acting_clearance, acting_stress,
             acting_fatigue_safety, acting_fatigue, acting_stop_stress, acting_yield_safety, acting_yield]
    - title: {en: Overload in curves, ru: Перегрузка в кривых}
      source: clause 4.1
      show: [curve_overload, curve_load, curve_yield_safety, curve_yield]
    - title: {en: Check by the beam model, ru: Проверка по модели стержня}
      source: clauses 3.10, 4.5
      show: [beam_strength]
    - title: {en: Other readings of the inputs, ru: Другие прочтения исходных данных}
      source: clauses 4.2, 4.3.1
      show: [either_pivot, implied_strength]

  spring-design:
    - *loads
    - title: {en: Choice of the bar, ru: Выбор прутка}
      source: annex Б, steps 5 to 10
      show: [wanted_stiffness, estimated_wire_diameter, spring, wire_diameter, mean_diameter, exact_coils, active_coils,
             enough_coils, not_too_many_coils, total_coils, mass]
    - *coil
    - *heights
    - *stresses
    - *fatigue
    - *yield
    - *stability

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

pack:
  name: rail-springs
  version: 1.1.0
  title: {en: Coil springs of railway suspensions, ru: Пружины рессорного подвешивания}
  document:
    en: РД 32.51-95, Strength calculation of the suspension springs of railway rolling stock under axial and combined loads
    ru: >-
      РД 32.51-95. Методика расчёта на прочность пружин рессорного подвешивания подвижного состава железных дорог при
      действии продольных и комбинированных нагрузок
  edition: 1995
  description:
    en: The formulas and tables are model-transcribed from a scan of the source, whose figures are lost.
    ru: Формулы и таблицы перенесены языковой моделью со скана источника; рисунки в скане утрачены.

methods:
  spring-axial:
    title: {en: Spring under axial load, ru: Пружина при продольной нагрузке}
    description:
      en: Whether a coil spring withstands fatigue and yield under its static and dynamic axial load.
      ru: Прочность винтовой пружины по усталости и текучести при статической и динамической продольной нагрузке.
    inputs: [static_load, dynamic_factor, suspension_stage, max_load,
             wire_diameter, mean_diameter, outer_diameter, active_coils, end_coils, free_height,
             yield_stress, steel, hardness, shot_peened, surface, shear_modulus,
             design_speed_factor, guided_seats, measured_stiffness, measured_static_deflection, measured_working_deflection]
    groups:
      - &loads
        title: {en: Axial load, ru: Продольная нагрузка}
        inputs: [static_load, suspension_stage, dynamic_factor, max_load, design_speed_factor]
      - title: &spring {en: Spring, ru: Пружина}
        inputs: [wire_diameter, mean_diameter, outer_diameter, active_coils, free_height, end_coils, guided_seats]
      - &material
        title: {en: Steel and finish, ru: Сталь и обработка}
        inputs: [yield_stress, steel, hardness, shot_peened, surface, shear_modulus]
      - title: &tests {en: Tests of a trial batch, ru: Испытания опытной партии}
        inputs: [measured_stiffness, measured_static_deflection, measured_working_deflection]
    answer: [axial_stiffness, static_deflection, static_stress, dynamic_stress, max_stress, endurance_amplitude,
             fatigue_safety, yield_safety]
    outputs: [mean_diameter, total_coils, spring_index, curvature_factor,
              dynamic_factor, dynamic_load, working_load, max_load,
              axial_stiffness, static_deflection, working_deflection, max_deflection, solid_height, least_free_height,
              static_stress, dynamic_stress, working_stress, max_stress,
              size_factor, peening_factor, surface_factor, endurance_amplitude, yield_stress, fatigue_safety, yield_safety,
              calculated_stiffness, solid_deflection, solid_load, solid_stress, yield_load, limit_load,
              buckling_load, service_buckling_load, max_buckling_load]
    checks: [fatigue, yield_strength, coil_clearance, thick_bar_yield, stable_in_service, stable_at_max_load, index_allowed]
    # The gravest first, here and below.
    warnings: [buckles_in_service, needs_guides, yield_above_steel, yield_above_hardness,
               yield_stress_high, dynamic_factor_low,
               lateral_load_unchecked, stops_close, design_speed_unchecked, yields_before_solid, thick_bar,
               stiff_single_stage, steel_not_listed, index_unusual, more_end_coils, uneven_coils]
    requires: [coil_has_bore, coils_stand_apart, max_load_has_margin, stiffness_fits, design_speed_of_shunter]
    plots: [fatigue_diagram, load_diagram]

  spring-combined:
    title: {en: Spring under axial and lateral load, ru: Пружина при комбинированной нагрузке}
    description:
      en: >-
        Whether a coil spring withstands buckling, fatigue and yield when it is also pushed sideways. The lateral load is
        given, or follows from the geometry of the bogie.
      ru: >-
        Устойчивость винтовой пружины и её прочность по усталости и текучести при продольной и поперечной нагрузках.
        Поперечную нагрузку задают или находят по геометрии тележки.
    extends: spring-axial
    inputs: [static_load, dynamic_factor, suspension_stage, max_load,
             wire_diameter, mean_diameter, outer_diameter, active_coils, end_coils, free_height,
             yield_stress, steel, hardness, shot_peened, surface, shear_modulus, elastic_modulus, poisson_ratio,
             max_lateral_deflection, nomogram_factor, local_yield_factor,
             lateral_load, lateral_dynamic_factor, lateral_dynamic_load,
             pivot_gap, pivot_stiffness, pivot_base, pivot_distance, spring_offset, curve_radius, body_travel,
             gauge_widening, wheelbase, gravity_height, suspension_deflection, central_pivot,
             axlebox_factor, axlebox_load, other_lateral_stiffness, design_speed_factor,
             measured_stiffness, measured_static_deflection, measured_working_deflection, measured_lateral_stiffness]
    groups:
      - *loads
      - title: *spring
        inputs: [wire_diameter, mean_diameter, outer_diameter, active_coils, free_height, end_coils]
      - *material
      - title: {en: Lateral load, ru: Поперечная нагрузка}
        inputs: [max_lateral_deflection, lateral_load, lateral_dynamic_factor, lateral_dynamic_load]
      - title: {en: Axle-box spring, ru: Буксовая пружина}
        inputs: [axlebox_factor, axlebox_load, other_lateral_stiffness]
      - title: {en: "Bogie geometry, in place of the lateral load", ru: Геометрия тележки вместо поперечной нагрузки}
        inputs: [pivot_gap, pivot_stiffness, pivot_base, pivot_distance, spring_offset, central_pivot, body_travel,
                 gauge_widening, wheelbase, curve_radius]
      - title: {en: Overload in curves, ru: Перегрузка в кривых}
        inputs: [gravity_height, suspension_deflection]
      - title: *tests
        inputs: [measured_stiffness, measured_static_deflection, measured_working_deflection, measured_lateral_stiffness]
      - title: {en: Coefficients, ru: Коэффициенты}
        inputs: [nomogram_factor, local_yield_factor, elastic_modulus, poisson_ratio]
    answer: [axial_stiffness, lateral_stiffness, lateral_load, lateral_dynamic_load, total_static_stress,
             total_dynamic_stress, total_max_stress, endurance_amplitude, fatigue_safety, yield_safety, lateral_travel]
    outputs: [mean_diameter, total_coils, spring_index, curvature_factor,
              dynamic_factor, dynamic_load, working_load, max_load,
              axial_stiffness, static_deflection, working_deflection, max_deflection, solid_height, least_free_height,
              static_stress, dynamic_stress, working_stress, max_stress,
              effective_height, buckling_load, lateral_stiffness, body_shift_load, bogie_turn_load,
              lateral_load, lateral_dynamic_load, lateral_working_load, lateral_max_load,
              lateral_static_stress, lateral_dynamic_stress, lateral_working_stress, lateral_max_stress,
              total_static_stress, total_dynamic_stress, total_working_stress, total_max_stress,
              size_factor, peening_factor, surface_factor, endurance_amplitude, yield_stress,
              fatigue_safety, yield_safety, axial_yield_safety,
              working_height, lateral_working_deflection, lateral_travel, least_gap, least_working_height, curve_overload,
              calculated_stiffness, solid_deflection, solid_load, solid_stress, yield_load, limit_load,
              service_buckling_load, beam_stiffness, axlebox_lateral_load, axial_fatigue_safety, max_buckling_load,
              acting_stiffness, acting_deflection, acting_stress, acting_fatigue_safety, acting_yield_safety,
              curve_load, curve_yield_safety]
    checks: [buckling, fatigue, yield_strength, axial_yield, coil_clearance, axial_fatigue, lateral_clearance,
             thick_bar_yield, beam_strength, stable_in_service, stable_at_max_load, acting_fatigue, acting_yield,
             acting_clearance, curve_yield, index_allowed, either_pivot, implied_strength]
    warnings: [buckles_in_service, axial_fatigue_short, coils_touch, beyond_stops, yield_above_steel, yield_above_hardness,
               yield_stress_high, stops_short_of_travel, suspension_too_stiff, axlebox_factor_low,
               below_axlebox_load, lateral_factor_low,
               lateral_amplitude_low, dynamic_factor_low, stiffness_disagrees, stops_reached_in_curves,
               curve_overload_large, axlebox_governs, touch_at_stops, pivot_gap_open, stops_close,
               design_speed_unchecked, yields_before_solid, thick_bar, stiff_single_stage, steel_not_listed, index_unusual,
               more_end_coils, uneven_coils]
    requires: [coil_has_bore, coils_stand_apart, max_load_has_margin, stiffness_fits, curve_is_railway, bogie_is_full_size,
               offset_within_reach, body_off_stops, axlebox_carries_spring, lateral_factor_clear, axlebox_or_body,
               design_speed_of_shunter]
    notice:
      en: The stress at the side stops is that of free coils, even past the travel at which they touch.
      ru: Напряжение на боковых упорах найдено для свободных витков, даже если ход до их касания превышен.
    plots: [combined_fatigue_diagram, load_diagram]
    rules:
      max_load:
        title: {en: Greatest load, ru: Максимальная нагрузка}
        description:
          en: >-
            The load at which the vehicle rests on its stops. If it is not given, it is taken as in both worked examples, and
            no less than the load in running through a curve.
          ru: >-
            Нагрузка при опирании на ограничители. Если не задана, принимается как в обоих примерах источника, но не меньше
            нагрузки при движении в кривой.
        symbol: P_3
        source: clause 3.1.5, annex Б, step 4
        input: true
        aliases: [P3, stop load, maximum load, нагрузка на ограничителях, Pmax, Pмакс, Fmax, Наибольшая нагрузка]
        unit: kN
        range: "> 0"
        cases:
          - when: given(gravity_height) and curve_running_load > 1.25*running_load
            formula: curve_running_load
            source: clauses 3.1.2, 4.1
          - formula: 1.25*running_load
      guided_seats:
        title: {en: The seats are guided, ru: Опоры пружины имеют направляющие}
        source: clause 4.5
        formula: "false"
      stands_at_rest:
        title: {en: The spring stands under its static load, ru: Пружина держит статическую нагрузку}
        source: formulas (36), (38)
        formula: known(buckling_load) and buckling
      endurance_amplitude:
        title: {en: Endurance amplitude, ru: Предел выносливости пружины}
        symbol: \tau_{\Sigma az}
        source: clause 4.6.6
        unit: MPa
        formula: combined_amplitude*amplitude_factor
      fatigue_safety:
        title: {en: Fatigue safety factor, ru: Запас по усталости}
        symbol: n_{\Sigma}
        source: formula (23)
        unit: none
        formula: (static_stress + endurance_amplitude)/(static_stress + total_dynamic_stress)
      yield_safety:
        title: {en: Yield safety factor, ru: Запас по текучести}
        symbol: n_{T\Sigma}
        source: formula (24)
        unit: none
        formula: local_yield_factor*yield_stress/total_max_stress

  spring-design:
    title: {en: Lightest spring for an axial load, ru: Подбор пружины по продольной нагрузке}
    description:
      en: The lightest spring of a given outer diameter that deflects as far as wanted and passes every axial check.
      ru: Самая лёгкая пружина заданного наружного диаметра, которая даёт нужный прогиб и проходит все проверки.
    extends: spring-axial
    inputs: [static_load, wanted_deflection, dynamic_factor, suspension_stage, max_load,
             outer_diameter, end_coils, free_height,
             yield_stress, steel, hardness, shot_peened, surface, shear_modulus, design_speed_factor, guided_seats]
    groups:
      - *loads
      - title: *spring
        inputs: [wanted_deflection, outer_diameter, free_height, end_coils, guided_seats]
      - *material
    answer: [wire_diameter, mean_diameter, active_coils, mass, static_deflection, least_free_height, fatigue_safety,
             yield_safety, estimated_wire_diameter]
    outputs: [spring, wire_diameter, mean_diameter, active_coils, total_coils, spring_index, curvature_factor, mass,
              estimated_wire_diameter, wanted_stiffness, exact_coils,
              dynamic_factor, dynamic_load, working_load, max_load,
              axial_stiffness, static_deflection, working_deflection, max_deflection, solid_height, least_free_height,
              static_stress, dynamic_stress, working_stress, max_stress,
              size_factor, peening_factor, surface_factor, endurance_amplitude, yield_stress, fatigue_safety, yield_safety,
              candidates, solid_deflection, solid_load, solid_stress, yield_load, limit_load,
              buckling_load, service_buckling_load, max_buckling_load]
    checks: [fatigue, yield_strength, coil_clearance, enough_coils, not_too_many_coils, thick_bar_yield, stable_in_service,
             stable_at_max_load]
    warnings: [buckles_in_service, needs_guides, yield_above_steel, yield_above_hardness,
               yield_stress_high, dynamic_factor_low,
               lateral_load_unchecked, stops_close, design_speed_unchecked, yields_before_solid, thick_bar,
               stiff_single_stage, steel_not_listed, more_end_coils]
    requires: [bar_available, max_load_has_margin, design_speed_of_shunter]
    notice:
      en: The spring is chosen for its axial load alone. If it is also pushed sideways, check it with spring-combined.
      ru: Пружина подобрана только по продольной нагрузке. Если есть и поперечная, проверьте её в spring-combined.
    rules:
      wire_diameter:
        title: {en: Bar diameter, ru: Диаметр прутка}
        symbol: d
        source: annex Б, step 6
        unit: cm
        range: "> 0"
        formula: spring.diameter
      active_coils:
        title: {en: Active coils, ru: Число рабочих витков}
        description:
          en: The next half coil up, so that the spring deflects at least as far as wanted.
          ru: Округляется вверх до половины витка, чтобы прогиб был не меньше заданного.
        symbol: n
        source: clause 3.11, annex Б, step 7
        unit: none
        formula: 0.5*ceil(exact_coils/0.5)

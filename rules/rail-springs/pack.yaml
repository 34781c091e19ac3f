# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 1

pack:
  name: rail-springs
  version: 1.0.0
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
             yield_stress, steel, hardness, shot_peened, surface, shear_modulus]
    answer: [axial_stiffness, static_deflection, static_stress, dynamic_stress, max_stress, endurance_amplitude,
             fatigue_safety, yield_safety]
    outputs: [mean_diameter, total_coils, spring_index, curvature_factor,
              dynamic_factor, dynamic_load, working_load, max_load,
              axial_stiffness, static_deflection, working_deflection, max_deflection, solid_height, least_free_height,
              static_stress, dynamic_stress, working_stress, max_stress,
              size_factor, peening_factor, surface_factor, endurance_amplitude, yield_stress, fatigue_safety, yield_safety]
    checks: [fatigue, yield_strength, coil_clearance]
    warnings: [index_unusual, thick_bar, more_end_coils, needs_guides]
    requires: [coil_has_bore, coils_stand_apart, max_load_has_margin]
    plots: [fatigue_diagram]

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
             gauge_widening, wheelbase, gravity_height, suspension_deflection]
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
              working_height, lateral_working_deflection, lateral_travel, least_gap, least_working_height, curve_overload]
    checks: [buckling, fatigue, yield_strength, axial_yield, coil_clearance]
    warnings: [index_unusual, thick_bar, more_end_coils, buckles_in_service, axial_fatigue_short, beyond_stops,
               coils_touch, pivot_gap_open]
    requires: [coil_has_bore, coils_stand_apart, max_load_has_margin, offset_within_reach, body_off_stops]
    plots: [combined_fatigue_diagram]
    rules:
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
             yield_stress, steel, hardness, shot_peened, surface, shear_modulus]
    answer: [wire_diameter, mean_diameter, active_coils, mass, static_deflection, least_free_height, fatigue_safety,
             yield_safety, estimated_wire_diameter]
    outputs: [spring, wire_diameter, mean_diameter, active_coils, total_coils, spring_index, curvature_factor, mass,
              estimated_wire_diameter, wanted_stiffness, exact_coils,
              dynamic_factor, dynamic_load, working_load, max_load,
              axial_stiffness, static_deflection, working_deflection, max_deflection, solid_height, least_free_height,
              static_stress, dynamic_stress, working_stress, max_stress,
              size_factor, peening_factor, surface_factor, endurance_amplitude, yield_stress, fatigue_safety, yield_safety,
              candidates]
    checks: [fatigue, yield_strength, coil_clearance, enough_coils, not_too_many_coils]
    warnings: [thick_bar, more_end_coils]
    requires: [bar_available, max_load_has_margin]
    notice:
      en: Sideways buckling is not checked here; spring-combined checks it.
      ru: Поперечная устойчивость здесь не проверяется; её проверяет spring-combined.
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

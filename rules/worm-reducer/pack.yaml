# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

pack:
  name: worm-reducer
  version: 1.1.0
  title: {en: Worm reducer selection, ru: Выбор червячного редуктора}
  document:
    en: "Selecting a worm reducer (Выбор червячного редуктора), Gomel State Technical University"
    ru: "Выбор червячного редуктора, Гомельский государственный технический университет"
  edition: 2010
  description:
    en: The tables and catalogues are model-transcribed from a scan of the source, whose figures are lost.
    ru: Таблицы и каталоги перенесены языковой моделью со скана источника; рисунки в скане утрачены.

methods:
  worm-reducer:
    title: {en: Worm reducer selection, ru: Выбор червячного редуктора}
    description:
      en: The smallest single-stage reducer Ч that carries a duty, with its motor and order designation.
      ru: Наименьший одноступенчатый редуктор Ч для заданного режима, его двигатель и обозначение для заказа.
    inputs: [output_torque, input_speed, output_speed, required_ratio, load_character, hours_per_day, starts_per_hour,
             duty_cycle, minutes_under_load, ambient_temperature, lubricant, elastic_input, elastic_output,
             reversing, reversal_pause, commissioning, worm_position, service_life, cooling,
             input_radial_load, output_radial_load, double_ended_input, double_ended_output,
             assembly, position_variant, mounting, input_shaft_end, output_shaft_end, climate,
             thermal_power, thermal_power_size]
    groups:
      - title: {en: Torque and speed, ru: Момент и частота вращения}
        inputs: [output_torque, input_speed, output_speed, required_ratio]
      - title: {en: Duty, ru: Режим работы}
        inputs: [load_character, hours_per_day, starts_per_hour, duty_cycle, minutes_under_load, reversing, reversal_pause,
                 service_life]
      - title: {en: Installation, ru: Условия установки}
        inputs: [ambient_temperature, lubricant, elastic_input, elastic_output, worm_position, commissioning]
      - title: {en: Loads on the shafts, ru: Нагрузки на валы}
        inputs: [input_radial_load, output_radial_load, double_ended_input, double_ended_output]
      - title: {en: Cooling, ru: Охлаждение}
        inputs: [cooling, thermal_power, thermal_power_size]
      - title: {en: Order options, ru: Исполнение для заказа}
        inputs: [assembly, position_variant, mounting, input_shaft_end, output_shaft_end, climate]
    answer: [size, ratio, service_factor, design_torque, rated_torque, motor, motor_power, designation]
    outputs: [size, ratio, designation, motor, motor_power, required_ratio, ratio_deviation, reducer_types,
              K1, K2, K3, K4, K5, K6, K7, K8, KT, service_factor, design_torque, centre_distance, rated_torque,
              efficiency, input_power, thermal_limit, required_motor_power, motor_speed, motor_mass,
              dimension_A, dimension_A1, dimension_B, dimension_B1, dimension_L, dimension_L_second,
              dimension_L1_max, dimension_L2, dimension_L3, dimension_H, dimension_H1, dimension_c, dimension_d,
              input_shaft_diameter, input_shaft_length, input_shaft_thread, input_shaft_key_width,
              output_shaft_diameter, output_shaft_length, output_shaft_thread, output_shaft_key_width,
              motor_shaft_height, motor_shaft_diameter, motor_shaft_length, motor_feet_along, motor_feet_across,
              candidates, actual_output_speed, speed_deviation, running_input_power, enquiry_torque,
              required_motor_torque, motor_torque, motor_starting_torque, motor_greatest_torque,
              motor_flange_circle, motor_flange_hole, motor_flange_diameter, motor_flange_spigot,
              heating_power, allowed_output_load]
    checks: [ratio_range, torque, input_radial, output_radial, thermal, steady_torque, thermal_running, torque_running]
    # The gravest first.
    warnings: [duty_looks_like_a_fraction, factor_capped, frost, climate_too_hot, hollow_shaft_loaded, short_runs_only,
               thermal_size_other, thermal_size_missing, no_motor, motor_speed_off, ask_a_maker, other_motor_fits,
               runs_look_long, below_catalogue, reversing_disagrees, assembly_disagrees,
               ratio_off, output_speed_off, assembly_unchecked, long_life, hollow_shaft]
    requires: [position_agrees, climate_bears_cold]
    plots: [utilisation_by_size]

plots:
  utilisation_by_size:
    title: {en: Utilisation by reducer size, ru: Загрузка по типоразмерам}
    when: ratio_range
    x: {title: {en: Size, ru: Типоразмер}}
    y: {title: {en: Utilisation, ru: Загрузка}, unit: none, log: true}
    series:
      - title: {en: Torque, ru: Момент}
        style: line_points
        over: candidates
        x: candidates.size
        y: max(candidates.torque, candidates.steady_torque, candidates.torque_running)
      - title: {en: Heat, ru: Нагрев}
        style: line_points
        over: candidates
        x: candidates.size
        y: max(candidates.thermal, candidates.thermal_running)
      - title: {en: Input shaft load, ru: Нагрузка на входной вал}
        style: line_points
        over: candidates
        where: given(input_radial_load) and input_radial_load > 0
        x: candidates.size
        y: candidates.input_radial
      - title: {en: Output shaft load, ru: Нагрузка на выходной вал}
        style: line_points
        over: candidates
        where: given(output_radial_load) and output_radial_load > 0
        x: candidates.size
        y: candidates.output_radial
      - {title: {en: Limit, ru: Предел}, style: level, y: 1}
      - {title: {en: Chosen, ru: Выбран}, style: level, x: size}

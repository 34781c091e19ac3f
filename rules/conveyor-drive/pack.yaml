# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

pack:
  name: conveyor-drive
  version: 1.0.0
  title: {en: Belt conveyor drive, ru: Привод ленточного конвейера}
  document:
    en: Elementary mechanics; no standard
    ru: Элементарная механика; не стандарт
  edition: {en: edition 1, ru: редакция 1}
  description:
    en: >-
      The pack's own formulas are elementary mechanics and no standard's. The reducer and the motor come from the pack
      worm-reducer, and the starting shock from service-factors. Bauer's service factors do not apply to the ratings of
      Ч reducers, and are not used.
    ru: >-
      Собственные формулы пакета — элементарная механика, а не требования стандарта. Редуктор и двигатель выбирает пакет
      worm-reducer, удар при пуске считает service-factors. Коэффициенты эксплуатации Bauer к характеристикам редукторов Ч
      неприменимы и не используются.

methods:
  conveyor-drive:
    title: {en: Belt conveyor drive, ru: Привод ленточного конвейера}
    description:
      en: From the pull and speed of a belt to its worm reducer, its motor and the speed that they really give.
      ru: По тяговому усилию и скорости ленты — червячный редуктор, двигатель и скорость, которую они дают на деле.
    inputs: [belt_pull, belt_speed, drum_diameter, drive_efficiency, input_speed,
             chain_ratio, sprocket_diameter, chain_sag_factor,
             load_character, hours_per_day, starts_per_hour, duty_cycle, minutes_under_load, ambient_temperature,
             lubricant, elastic_input, elastic_output, reversing, reversal_pause, commissioning, worm_position,
             service_life, cooling, thermal_power, thermal_power_size,
             input_radial_load, output_radial_load, double_ended_input, double_ended_output,
             assembly, position_variant, mounting, input_shaft_end, output_shaft_end, climate,
             rotor_inertia, external_inertia, moving_mass, backlash, coupling_twist]
    groups:
      - title: {en: Conveyor, ru: Конвейер}
        inputs: [belt_pull, belt_speed, drum_diameter, drive_efficiency, input_speed]
      - title: {en: Duty, ru: Режим работы}
        inputs: [load_character, hours_per_day, starts_per_hour, duty_cycle, minutes_under_load, reversing, reversal_pause,
                 service_life]
      - title: {en: Installation, ru: Условия установки}
        inputs: [ambient_temperature, lubricant, elastic_input, elastic_output, worm_position, commissioning]
      - title: {en: Chain stage, ru: Цепная передача}
        inputs: [chain_ratio, sprocket_diameter, chain_sag_factor]
      - title: {en: Starting shock, ru: Удар при пуске}
        inputs: [rotor_inertia, external_inertia, moving_mass, backlash, coupling_twist]
      - title: {en: Loads on the shafts, ru: Нагрузки на валы}
        inputs: [input_radial_load, output_radial_load, double_ended_input, double_ended_output]
      - title: {en: Cooling, ru: Охлаждение}
        inputs: [cooling, thermal_power, thermal_power_size]
      - title: {en: Order options, ru: Исполнение для заказа}
        inputs: [assembly, position_variant, mounting, input_shaft_end, output_shaft_end, climate]
    answer: [output_torque, output_speed, size, motor, designation, actual_belt_speed, output_starting_torque, jam_torque]
    outputs: [output_torque, output_speed, size, motor, designation, actual_belt_speed, belt_speed_deviation,
              belt_power, drum_speed, chain_pull, shaft_load, ratio, service_factor, design_torque, rated_torque,
              motor_power, torque_share, gear_starting_torque, output_starting_torque, run_up_time, impact_speed,
              blocking_torque, jam_torque, starting_shaft_load, inertia_factor]
    # The gravest first. The warnings of the two called methods follow these.
    warnings: [start_overloads_shaft, start_overloads_gears, inertia_means_shocks, chain_means_shocks, chain_not_elastic,
               two_shaft_loads]
    requires: [chain_load_known]

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

changes:
  1.1.0:
    - rules: [size, steady_torque, candidates, worm-reducer, utilisation_by_size]
      unsafe: true
      why:
        en: >-
          With a service factor under 1, version 1.0.0 passes a reducer whose rated torque is below the steady torque
          (section 3.1).
        ru: >-
          При эксплуатационном коэффициенте меньше 1 версия 1.0.0 пропускает редуктор, у которого момент по каталогу ниже
          действующего (раздел 3.1).
    - rules: [size, thermal_running, running_speed, running_input_power, cool_enough, saving_cooling]
      unsafe: true
      why:
        en: >-
          Version 1.0.0 checks heat only at the required output speed, though the catalogue ratio may turn the shaft
          faster.
        ru: >-
          Версия 1.0.0 проверяет нагрев только при требуемой частоте, хотя с табличным передаточным числом вал может
          вращаться быстрее.
    - rules: [size, motor_outruns, torque_at_motor_speed, efficiency_at_motor_speed, power_at_motor_speed,
              running_rated_torque, torque_running, heat_at_motor_speed, limit_at_motor_speed, motor_heats_more,
              running_thermal_limit, motor_faster, least_motor_power, motor_poles, power_to_find, speed_by_power,
              power_with_torque, coupled_speed]
      unsafe: true
      why:
        en: Version 1.0.0 may name a motor faster than the input speed, at which the reducer does not carry the duty.
        ru: Версия 1.0.0 может назвать двигатель быстрее заданной частоты, с которым редуктор не выдерживает нагрузку.
    - rules: [heating_power]
      unsafe: true
      why:
        en: >-
          With a service factor under 1, version 1.0.0 checks heat at less than the real power, and so credits the duty
          cycle twice.
        ru: >-
          При эксплуатационном коэффициенте меньше 1 версия 1.0.0 проверяет нагрев по мощности ниже действительной и так
          учитывает ПВ дважды.
    - rules: [coldest_air, hottest_air, climate_bears_cold, climate_too_hot, frost]
      unsafe: true
      why:
        en: >-
          Version 1.0.0 says nothing of frost, which its tables do not cover, nor of air too cold or hot for the climatic
          version.
        ru: >-
          Версия 1.0.0 не сообщает ни о морозе, которого нет в её таблицах, ни о температуре вне пределов климатического
          исполнения.
    - rules: [duty_cycle, minutes_under_load, short_runs_only, long_runs, counted_duty, runs_look_long, K2, KT]
      unsafe: true
      why:
        en: >-
          Version 1.0.0 does not count a run of over an hour as a duty cycle of 100 %, and refuses such a time
          (table 3, note).
        ru: >-
          Версия 1.0.0 не считает работу дольше часа как ПВ 100 % и не принимает такое время (примечание к
          таблице 3).
    - rules: [motor, motor_turns_worm, required_motor_power, required_motor_torque, scaled_power, steady_power,
              motor_torque, no_motor]
      unsafe: true
      why:
        en: >-
          Version 1.0.0 may choose too weak a motor: it ignores the torque at a low input speed, and trusts a rounded
          catalogue power.
        ru: >-
          Версия 1.0.0 может выбрать слабый двигатель: она не учитывает момент при низкой частоте и полагается на
          округлённую мощность каталога.
    - rules: [K5, reversing_disagrees, allowed_input_load, allowed_output_load, assembly_disagrees]
      unsafe: true
      why:
        en: >-
          Version 1.0.0 ignores a pause before reversing unless reversing is yes, and does not halve the radial load for
          an assembly with two shaft ends.
        ru: >-
          Версия 1.0.0 не учитывает остановку перед реверсом, если не задано reversing=да, и не уменьшает вдвое консольную
          нагрузку для сборки с двумя концами вала.
    - rules: [input_radial_load, output_radial_load, input_radial, output_radial]
      unsafe: false
      why:
        en: >-
          Version 1.0.0 shows a radial load that was not given as a passed check of 0 N.
        ru: >-
          Версия 1.0.0 показывает не заданную консольную нагрузку как пройденную проверку при 0 Н.
    - rules: [actual_output_speed, speed_deviation, output_speed_off, direct_drive, motor_speed_off, slip_alone, usual_slip]
      unsafe: false
      why:
        en: >-
          Version 1.0.0 does not give the output speed that the chosen motor and ratio really make.
        ru: >-
          Версия 1.0.0 не сообщает частоту, которую на деле дают выбранные двигатель и передаточное число.
    - rules: [thermal_power, thermal_power_size, thermal_rating, thermal_limit, thermal_size_missing, thermal_size_other]
      unsafe: false
      why:
        en: >-
          Version 1.0.0 cannot take the maker's own thermal power (section 3.6).
        ru: >-
          В версии 1.0.0 нельзя задать термическую мощность по паспорту (раздел 3.6).
    - rules: [assembly, shaft_is_hollow, hollow_shaft, hollow_shaft_loaded]
      unsafe: false
      why:
        en: >-
          Version 1.0.0 gives the dimensions of a solid output shaft for a hollow assembly without saying so.
        ru: >-
          Версия 1.0.0 без оговорки даёт размеры сплошного выходного вала для сборки с полым валом.
    - rules: [types, fitting_speed, other_motor_fits, enquiry_torque, ask_a_maker, ratio_off, factor_capped]
      unsafe: false
      why:
        en: >-
          Where one stage does not give the ratio, version 1.0.0 lists only the codes of other types.
        ru: >-
          Если одной ступени мало, версия 1.0.0 перечисляет только обозначения других типов.
    - rules: [below_catalogue]
      unsafe: false
      why:
        en: Version 1.0.0 does not warn of an output speed below those of table 1.
        ru: Версия 1.0.0 не предупреждает о частоте выходного вала ниже указанных в таблице 1.
    - rules: [motor_starting_torque, motor_greatest_torque, motor_flanges, motor_flange_circle, motor_flange_hole,
              motor_flange_diameter, motor_flange_spigot]
      unsafe: false
      why:
        en: >-
          Version 1.0.0 does not show the motor's flange or its starting and greatest torque.
        ru: >-
          Версия 1.0.0 не показывает фланец двигателя, его пусковой и максимальный моменты.
    - rules: [load_character, lubricant, commissioning, worm_position, cooling]
      unsafe: false
      why:
        en: Version 1.0.0 does not know some everyday names of these choices.
        ru: Версия 1.0.0 не знает некоторых обиходных названий этих вариантов.

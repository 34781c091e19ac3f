# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

sheets:
  conveyor-drive:
    - title: {en: Drum and chain, ru: Барабан и цепная передача}
      show: [belt_power, drum_torque, drum_speed, output_torque, output_speed, chain_pull, shaft_load]
    - title: {en: Ratio of the reducer, ru: Передаточное число редуктора}
      show: [reducer.ratio_range, ratio]
    - title: {en: Design torque, ru: Расчётный крутящий момент}
      show: [reducer.K1, reducer.K2, reducer.K3, reducer.K4, reducer.K5, reducer.K6, reducer.K7, reducer.K8,
             service_factor, design_torque]
    - title: {en: Size, ru: Выбор типоразмера}
      show: [size, rated_torque, reducer.torque, reducer.steady_torque, reducer.torque_running,
             reducer.input_radial, reducer.output_radial]
    - title: {en: Heat, ru: Проверка на нагрев}
      show: [reducer.thermal, reducer.thermal_running]
    - title: {en: Motor and belt speed, ru: Двигатель и скорость ленты}
      show: [reducer.required_motor_power, motor, motor_power, reducer.motor_suffices, reducer.motor_speed,
             reducer.motor_turns_worm, actual_belt_speed, belt_speed_deviation, designation]
    - title: {en: The start, ru: Пуск}
      when: start_asked
      show: [external_inertia, inertia_factor, torque_share, gear_starting_torque, output_starting_torque,
             starting_shaft_load, start.motor_starts, run_up_time, start.backlash_taken_up, impact_speed,
             blocking_torque, jam_torque]

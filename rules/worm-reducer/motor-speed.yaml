# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# A motor coupled to the worm turns it at the motor's own speed. Where that is above the input speed, the size must hold there too.
rules:
  least_motor_power:
    title: {en: Power of the smallest listed motor, ru: Мощность наименьшего двигателя каталога}
    symbol: P_{min}
    source: table П2.1
    unit: kW
    formula: min(motors.power, over=motors, where=motors.poles == motor_poles)
  motor_poles:
    title: {en: Poles of the motor, ru: Число полюсов двигателя}
    source: table П2.1
    unit: none
    formula: 6000 [rpm]/synchronous_speed
  power_to_find:
    title: {en: Power to look up among the motors, ru: Мощность для поиска в каталоге двигателей}
    symbol: P_{mot}
    source: formula (7)
    unit: kW
    formula: max(required_motor_power, least_motor_power)
  speed_by_power:
    title: {en: Speed of the motor that has the power, ru: Частота двигателя достаточной мощности}
    symbol: n_{mot}
    source: table П2.1
    unit: rpm
    range: "> 0"
    table:
      from: motors
      match: {poles: motor_poles, power: power_to_find}
      take: speed
      keys:
        motor_poles: {between: nearest, below: refuse, above: refuse}
        power_to_find: {between: higher, below: edge, above: none}
      missing: none
  power_with_torque:
    title: {en: Power that also gives the worm's torque, ru: "Мощность, дающая и момент на валу червяка"}
    source: section 3.5
    unit: kW
    formula: max(power_to_find, required_motor_power*speed_by_power/input_speed)
  coupled_speed:
    title: {en: Speed of the motor that a size needs, ru: "Частота двигателя, нужного типоразмеру"}
    description:
      en: That of the motor which would be chosen, looked up for each size without going through all the motors.
      ru: Частота двигателя, который был бы выбран; находится для каждого типоразмера без перебора всех двигателей.
    symbol: n_H
    source: table П2.1
    unit: rpm
    range: "> 0"
    table:
      from: motors
      match: {poles: motor_poles, power: power_with_torque}
      take: speed
      keys:
        motor_poles: {between: nearest, below: refuse, above: refuse}
        power_with_torque: {between: higher, below: edge, above: none}
      missing: none
  motor_outruns:
    title: {en: The motor turns the worm faster than given, ru: Двигатель вращает червяк быстрее заданного}
    source: section 3.5
    cases:
      - when: 0.85*synchronous_speed <= input_speed < synchronous_speed
        formula: known(coupled_speed) and coupled_speed > input_speed
      - formula: "false"
  torque_at_motor_speed:
    title: {en: Rated torque at the motor's speed, ru: Момент по каталогу при частоте двигателя}
    symbol: T_{2H}
    source: table П.1.2
    unit: N*m
    range: "> 0"
    table:
      from: ratings
      match: &rating {size: size, ratio: ratio, input_speed: coupled_speed}
      take: torque
      keys: &by_speed
        coupled_speed: {between: linear, below: edge, above: refuse}
      missing: none
    basis: assumed
    reason: &own_speed
      en: >-
        The source checks the reducer at the input speed alone. The chosen motor is faster, so the catalogue is also read at
        its speed, linearly between the rows.
      ru: >-
        Источник проверяет редуктор только при заданной частоте. Выбранный двигатель быстрее, поэтому каталог читается и при
        его частоте, линейно между строками.
  efficiency_at_motor_speed:
    title: {en: Efficiency at the motor's speed, ru: КПД при частоте двигателя}
    symbol: \eta_H
    source: table П.1.2
    unit: none
    range: "(0, 1]"
    table: {from: ratings, match: *rating, take: efficiency, keys: *by_speed, missing: none}
  power_at_motor_speed:
    title: {en: Input power in the catalogue at the motor's speed, ru: Мощность по каталогу при частоте двигателя}
    symbol: P_{1H}
    source: table П.1.2
    unit: kW
    range: "> 0"
    table: {from: ratings, match: *rating, take: power, keys: *by_speed, missing: none}

  running_rated_torque:
    title: {en: Rated torque at the real speed, ru: Момент по каталогу при фактической частоте}
    symbol: T'_2
    source: table П.1.2
    unit: N*m
    range: "> 0"
    cases:
      - {when: motor_outruns, formula: torque_at_motor_speed}
      - formula: rated_torque
  torque_running:
    title: {en: Torque at the real speed, ru: Момент при фактической частоте}
    source: sections 3.1, 3.3
    check: max(design_torque, output_torque) <= running_rated_torque

  heat_at_motor_speed:
    title: {en: Design input power at the motor's speed, ru: Расчётная мощность при частоте двигателя}
    symbol: P_{inH}
    source: section 4.4
    unit: kW
    range: "> 0"
    formula: max(design_torque, output_torque)*coupled_speed/(9550*ratio*efficiency_at_motor_speed)
    empirical: {design_torque: N*m, output_torque: N*m, coupled_speed: rpm}
    basis: assumed
    reason: *own_speed
  limit_at_motor_speed:
    title: {en: Thermal limit at the motor's speed, ru: Предел по нагреву при частоте двигателя}
    description: {en: A maker's thermal power is not raised for the higher speed., ru: Паспортная термическая мощность с частотой не повышается.}
    symbol: P_{TH}
    source: formula (8)
    unit: kW
    range: "> 0"
    cases:
      - {when: given(thermal_power), formula: thermal_limit}
      - formula: power_at_motor_speed*min(coupled_speed/750 [rpm], 1)*KT
  motor_heats_more:
    title: {en: Heat is worse at the motor's speed, ru: При частоте двигателя нагрев больше}
    source: formula (8)
    cases:
      - when: motor_outruns
        formula: heat_at_motor_speed/limit_at_motor_speed > max(running_input_power, steady_power)/thermal_limit
      - formula: "false"
  running_thermal_limit:
    title: {en: Thermal limit at the real speed, ru: Предел по нагреву при фактической частоте}
    symbol: P'_T
    source: formula (8)
    unit: kW
    range: "> 0"
    cases:
      - {when: motor_heats_more, formula: limit_at_motor_speed}
      - formula: thermal_limit

  motor_faster:
    title: {en: A size fails only at its motor's speed, ru: Типоразмер не проходит только при частоте двигателя}
    source: section 3.5
    warning: >-
      torque and steady_torque and max(input_power, running_input_power, steady_power) <= thermal_limit
      and motor_outruns and not (torque_running and thermal_running)
    message:
      en: "{size} carries the torque and the heat at {input_speed}, but not at the {coupled_speed} of its motor."
      ru: "{size} проходит по моменту и нагреву при {input_speed}, но не при {coupled_speed}, которые даёт его двигатель."

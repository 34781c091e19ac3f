# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  input_power:
    title: {en: Design input power, ru: Расчётная мощность на входном валу}
    symbol: P_{in}
    source: section 4.4
    unit: kW
    range: "> 0"
    formula: design_torque*required_speed/(9550*efficiency)
    empirical: {design_torque: N*m, required_speed: rpm}
  running_input_power:
    title: {en: Design input power at the catalogue ratio, ru: Расчётная мощность при табличном передаточном числе}
    symbol: P'_{in}
    source: section 4.4
    unit: kW
    range: "> 0"
    formula: design_torque*running_speed/(9550*efficiency)
    empirical: {design_torque: N*m, running_speed: rpm}
  heating_power:
    title: {en: Input power for the check of heat, ru: Мощность на входе для проверки нагрева}
    symbol: P''_{in}
    source: section 3.6
    unit: kW
    cases:
      - {when: motor_heats_more, formula: heat_at_motor_speed}
      - {when: service_factor >= 1, formula: running_input_power}
      - formula: steady_power
        basis: assumed
        reason:
          en: >-
            The source's example takes the design torque, with a factor above 1. A factor under 1 comes from the duty cycle,
            which KT already allows for, so the real power is taken.
          ru: >-
            В примере источника взят расчётный момент при коэффициенте больше 1. Коэффициент меньше 1 получается из-за ПВ,
            которую уже учитывает KT, поэтому принята действительная мощность.

  thermal_rating:
    title: {en: Thermal power, ru: Термическая мощность}
    description:
      en: Without the maker's figure, the catalogue's input power is taken, as in the source's example.
      ru: Без паспортного значения берётся мощность на входе по каталогу, как в примере источника.
    symbol: P_{therm}
    source: section 3.6
    unit: kW
    range: "> 0"
    cases:
      - {when: not given(thermal_power) and not given(thermal_power_size), formula: rated_power}
      - {when: given(thermal_power_size) and centre_distance == thermal_power_size.centre_distance, formula: thermal_power}
      - {when: given(thermal_power_size) and centre_distance > thermal_power_size.centre_distance, formula: rated_power}
      - formula: min(thermal_power, rated_power)
        basis: assumed
        reason:
          en: >-
            The maker's thermal power is that of one size. A smaller size sheds no more heat, so it gets the lower of that
            figure and the catalogue's. So does every size, if none is named.
          ru: >-
            Паспортная термическая мощность относится к одному типоразмеру. Меньший отводит не больше тепла, поэтому для
            него берётся меньшее из этого значения и каталожного; если типоразмер не назван — для всех.
  thermal_limit:
    title: {en: Thermal limit, ru: Предел по нагреву}
    symbol: P_T
    source: formula (8)
    unit: kW
    range: "> 0"
    formula: thermal_rating*KT
  thermal:
    title: {en: Heat, ru: Нагрев}
    source: formula (8)
    check: input_power <= thermal_limit
  thermal_running:
    title: {en: Heat at the real speed, ru: Нагрев при фактической частоте}
    source: formula (8)
    check: heating_power <= running_thermal_limit
    notes:
      turned_down:
        when: input_power <= thermal_limit < running_input_power
        basis: assumed
        reason:
          en: >-
            The source checks heat at the required output speed. The catalogue ratio turns the shaft faster, and at that
            speed a size that the source would pass overheats.
          ru: >-
            Источник проверяет нагрев при требуемой частоте. С табличным передаточным числом вал вращается быстрее, и
            типоразмер, который по источнику проходит, перегревается.
  cool_enough:
    title: {en: Heat holds at both speeds, ru: Нагрев допустим при обеих частотах}
    source: formula (8)
    formula: input_power <= thermal_limit and heating_power <= running_thermal_limit

  saving_cooling:
    title: {en: Cooling that would save it, ru: Достаточное охлаждение}
    source: section 3.6
    when: >-
      steady_torque and torque and torque_running and not cool_enough
      and (not given(input_radial_load) or input_radial) and (not given(output_radial_load) or output_radial)
    choices:
      fan: {en: a fan, ru: обдув}
      water_coil: {en: a water coil, ru: водяной змеевик}
      fan_and_water: {en: a fan with water cooling, ru: обдув с водяным охлаждением}
      nothing: {en: no cooling of table 10, ru: в таблице 10 такого охлаждения нет}
    cases:
      - {when: cool_enough(cooling="fan"), value: fan}
      - {when: cool_enough(cooling="water_coil"), value: water_coil}
      - {when: cool_enough(cooling="fan_and_water"), value: fan_and_water}
      - value: nothing
  cooling_would_save:
    title: {en: A size fails only on heat, ru: Типоразмер не проходит только по нагреву}
    source: section 3.6
    warning: known(saving_cooling)
    message:
      en: "{size} fails only on heat; {saving_cooling} would save it."
      ru: "{size} не проходит только по нагреву. Что поможет: {saving_cooling}."

  thermal_size_missing:
    title: {en: The thermal power names no size, ru: "Не указано, для какого типоразмера термическая мощность"}
    source: section 3.6
    warning: given(thermal_power) and not given(thermal_power_size)
    message:
      en: >-
        thermal_power names no size, so its {thermal_power} only lower the catalogue's figure, for every size.
        Give thermal_power_size, such as Ч-125M, to hold it to that size.
      ru: >-
        Для thermal_power не указан типоразмер, поэтому {thermal_power} лишь снижает каталожное значение, причём у всех
        типоразмеров. Задайте thermal_power_size, например Ч-125M.
  thermal_size_other:
    title: {en: The thermal power is for another size, ru: Термическая мощность дана для другого типоразмера}
    source: section 3.6
    warning: given(thermal_power_size) and known(size) and centre_distance != thermal_power_size.centre_distance
    message:
      en: The maker's thermal power is for {thermal_power_size}, and {size} is chosen. Get that of {size} and run again.
      ru: Термическая мощность дана для {thermal_power_size}, а выбран {size}. Узнайте её для {size} и повторите расчёт.

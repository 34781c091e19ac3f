# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  size:
    title: {en: Reducer size, ru: Типоразмер редуктора}
    source: sections 3.1 to 3.6
    when: ratio_range
    select:
      from: sizes
      order_by: centre_distance
      checks: [torque, steady_torque, input_radial, output_radial, thermal, thermal_running, torque_running]
      show: [service_factor, design_torque, rated_torque, saving_cooling]
      advice: [cooling_would_save, motor_faster]
  candidates:
    title: {en: Every size with its utilisations, ru: Все типоразмеры и их загрузка}
    source: sections 3.1 to 3.6
    candidates: size
  centre_distance:
    title: {en: Centre distance, ru: Межосевое расстояние}
    symbol: a_w
    source: table П.1.2
    unit: mm
    formula: size.centre_distance

  design_torque:
    title: {en: Design torque, ru: Расчётно-эксплуатационный момент}
    symbol: T_{2PE}
    source: formula (2)
    unit: N*m
    range: "> 0"
    formula: output_torque*service_factor
  rated_torque:
    title: {en: Rated torque, ru: Момент по каталогу}
    symbol: T_2
    source: table П.1.2
    unit: N*m
    range: "> 0"
    table:
      from: ratings
      match: &rating {size: size, ratio: ratio, input_speed: input_speed}
      take: torque
      keys: &by_speed
        input_speed: {between: linear, below: edge, note: speed}
      missing: none
    notes: &speed_note
      speed:
        basis: assumed
        reason:
          en: >-
            The catalogue lists 750, 1000 and 1500 rpm, and real motors turn between them, so its values are interpolated
            linearly. Below 750 rpm that row is taken.
          ru: >-
            В каталоге даны 750, 1000 и 1500 об/мин, а реальные двигатели работают между ними, поэтому значения
            интерполируются линейно. Ниже 750 об/мин берётся эта строка.
    invariants:
      - rises: size
      - falls: input_speed
  efficiency:
    title: {en: Efficiency, ru: КПД}
    symbol: \eta
    source: table П.1.2
    unit: none
    range: "(0, 1]"
    table: {from: ratings, match: *rating, take: efficiency, keys: *by_speed, missing: none}
    notes: *speed_note
  catalogue_power:
    title: {en: Input power in the catalogue, ru: Мощность на входе по каталогу}
    symbol: P_{1cat}
    source: table П.1.2
    unit: kW
    range: "> 0"
    table: {from: ratings, match: *rating, take: power, keys: *by_speed, missing: none}
    notes: *speed_note
    invariants:
      - rises: size
      - rises: input_speed
  rated_power:
    title: {en: Rated input power, ru: Допускаемая мощность на входе}
    symbol: P_1
    source: table П.1.2
    unit: kW
    range: "> 0"
    cases:
      - when: input_speed >= 750 [rpm]
        formula: catalogue_power
      - formula: catalogue_power*input_speed/750 [rpm]
        basis: assumed
        reason:
          en: The catalogue stops at 750 rpm. Below it the torque is kept, so the power falls in step with the speed.
          ru: Каталог кончается на 750 об/мин. Ниже момент сохраняется, поэтому мощность пропорциональна частоте.
  torque:
    title: {en: Torque, ru: Момент}
    source: section 3.3
    check: design_torque <= rated_torque
  steady_torque:
    title: {en: Steady torque, ru: Установившийся момент}
    description:
      en: A service factor under 1 never admits a reducer rated below the torque that it carries.
      ru: Коэффициент меньше 1 не допускает редуктор, у которого момент по каталогу ниже действующего.
    source: sections 3.1, 4.2
    check: output_torque <= rated_torque

  allowed_input_load:
    title: {en: Allowed load on the input shaft, ru: Допускаемая нагрузка на входной вал}
    symbol: F_1
    source: table П.1.1
    unit: N
    range: "> 0"
    cases:
      - when: double_ended_input
        formula: size.input_load/2
      - when: given(assembly) and assembly in ("61", "62", "63", "66", "67", "68")
        formula: size.input_load/2
        basis: assumed
        reason: &two_ends
          en: >-
            The drawings of the assemblies are lost in the scan. By the usual numbering, 61 to 68 have two input ends and
            53 and 63 two output ends, which halves the load.
          ru: >-
            Схемы сборки в скане утрачены. По обычной нумерации у сборок 61–68 два входных конца, а у 53 и 63 — два
            выходных, и нагрузка уменьшена вдвое.
      - formula: size.input_load
  allowed_output_load:
    title: {en: Allowed load on the output shaft, ru: Допускаемая нагрузка на выходной вал}
    symbol: F_2
    source: table П.1.1
    unit: N
    range: "> 0"
    cases:
      - when: double_ended_output
        formula: size.output_load/2
      - when: given(assembly) and assembly in ("53", "63")
        formula: size.output_load/2
        basis: assumed
        reason: *two_ends
      - formula: size.output_load
  input_radial:
    title: {en: Input shaft load, ru: Нагрузка на входной вал}
    source: formula (4)
    when: given(input_radial_load)
    otherwise: &not_given {en: the load is not given, ru: нагрузка не задана}
    check: input_radial_load <= allowed_input_load
  output_radial:
    title: {en: Output shaft load, ru: Нагрузка на выходной вал}
    source: formula (5)
    when: given(output_radial_load)
    otherwise: *not_given
    check: output_radial_load <= allowed_output_load

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 1

rules:
  types:
    title: {en: Types of reducer by ratio, ru: Типы редукторов по передаточному числу}
    source: table 1
    catalogue:
      key: type
      columns:
        type: {title: {en: Type, ru: Тип}, type: text}
        lowest: {title: {en: Lowest ratio, ru: Наименьшее передаточное число}, unit: none}
        highest: {title: {en: Highest ratio, ru: Наибольшее передаточное число}, unit: none}
        slowest: {title: {en: Lowest output speed, ru: Наименьшая частота на выходе}, unit: rpm}
        fastest: {title: {en: Highest output speed, ru: Наибольшая частота на выходе}, unit: rpm}
      rows:
        - ["Ч, 2Ч, МЧ",  4,   80,    9.37,  375]
        - ["ЦЧ, МЦЧ",    16,  250,   3.0,   93.75]
        - ["Ц2Ч, МЦ2Ч",  63,  800,   0.94,  23.8]
        - ["Ч2, МЧ2",    25,  4000,  0.187, 60]
        - ["ЦЧ2, МЦЧ2",  125, 12500, 0.06,  12]
        - ["ПЧМ, МПЧ-М", 40,  5000,  0.15,  37.5]
    invariants:
      - title: {en: the speeds are 1500 and 750 rpm over the ratios, ru: частоты равны 1500 и 750 об/мин при этих передаточных числах}
        holds: abs(types.fastest*types.lowest/1500 [rpm] - 1) < 0.01 and abs(types.slowest*types.highest/750 [rpm] - 1) < 0.01
  reducer_types:
    title: {en: Types that cover the ratio, ru: Подходящие типы редукторов}
    source: table 1
    when: min(types.lowest, over=types) <= required_ratio <= max(types.highest, over=types)
    otherwise: {en: no type of table 1 covers this ratio, ru: ни один тип таблицы 1 не даёт такого передаточного числа}
    formula: join(types.type, over=types, where=types.lowest <= required_ratio <= types.highest)

  ratio_tolerance:
    title: {en: Allowed deviation of the ratio, ru: Допускаемое отклонение передаточного числа}
    symbol: \delta
    source: section 3.1
    unit: "%"
    range: ">= 0"
    value: 4
    basis: assumed
    reason:
      en: The source asks only for a ratio close to the required one. 4 % is this project's limit.
      ru: Источник требует лишь близкого передаточного числа. Предел 4 % принят в этом проекте.
  ratio_range:
    title: {en: Ratio of a single stage, ru: Передаточное число одной ступени}
    source: table 1
    check: 4 <= required_ratio <= 80 or 4*(1 - ratio_tolerance) <= required_ratio <= 80*(1 + ratio_tolerance)
    message:
      en: >-
        Nothing fits: the ratio {required_ratio} is outside 4 to 80, and only the single-stage Ч has ratings.
        Types that would cover it: {reducer_types}.
      ru: >-
        Ничего не подходит: передаточное число {required_ratio} вне пределов 4–80, а характеристики есть только для
        одноступенчатых Ч. Его обеспечивают типы: {reducer_types}.
  ratio:
    title: {en: Ratio, ru: Передаточное число}
    symbol: u_{cat}
    source: section 4.2, table П.1.2
    unit: none
    when: ratio_range
    table:
      columns: {required_ratio: [4, 5, 6.3, 8, 10, 12.5, 16, 20, 25, 31.5, 40, 50, 63, 80]}
      keys:
        required_ratio: {between: nearest, below: edge, above: edge}
      values: [4, 5, 6.3, 8, 10, 12.5, 16, 20, 25, 31.5, 40, 50, 63, 80]
    invariants:
      - rises: required_ratio
  ratio_deviation:
    title: {en: Deviation of the ratio, ru: Отклонение передаточного числа}
    symbol: \Delta u
    source: section 3.1
    unit: "%"
    formula: ratio/required_ratio - 1
  ratio_off:
    title: {en: The ratio is far from that required, ru: Передаточное число далеко от требуемого}
    source: section 3.1
    warning: abs(ratio_deviation) > ratio_tolerance
    message:
      en: The nearest ratio, {ratio}, is {ratio_deviation} off the required {required_ratio}, more than {ratio_tolerance}.
      ru: >-
        Ближайшее передаточное число {ratio} отличается от требуемого {required_ratio} на {ratio_deviation}, больше чем
        на {ratio_tolerance}.

  size:
    title: {en: Reducer size, ru: Типоразмер редуктора}
    source: sections 3.3 to 3.6
    when: ratio_range
    select:
      from: sizes
      order_by: centre_distance
      checks: [torque, input_radial, output_radial, thermal]
      show: [service_factor, design_torque, rated_torque, saving_cooling]
      advice: [cooling_would_save]
  candidates:
    title: {en: Every size with its utilisations, ru: Все типоразмеры и их загрузка}
    source: sections 3.3 to 3.6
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

  allowed_input_load:
    title: {en: Allowed load on the input shaft, ru: Допускаемая нагрузка на входной вал}
    symbol: F_1
    source: table П.1.1
    unit: N
    range: "> 0"
    cases:
      - when: double_ended_input
        formula: size.input_load/2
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
      - formula: size.output_load
  input_radial:
    title: {en: Input shaft load, ru: Нагрузка на входной вал}
    source: formula (4)
    check: input_radial_load <= allowed_input_load
  output_radial:
    title: {en: Output shaft load, ru: Нагрузка на выходной вал}
    source: formula (5)
    check: output_radial_load <= allowed_output_load

  required_speed:
    title: {en: Required output speed, ru: Требуемая частота выходного вала}
    symbol: n_{2P}
    source: formula (1)
    unit: rpm
    range: "> 0"
    cases:
      - when: given(output_speed)
        formula: output_speed
      - formula: input_speed/required_ratio
  input_power:
    title: {en: Design input power, ru: Расчётная мощность на входном валу}
    symbol: P_{in}
    source: section 4.4
    unit: kW
    range: "> 0"
    formula: design_torque*required_speed/(9550*efficiency)
    empirical: {design_torque: N*m, required_speed: rpm}
  thermal_limit:
    title: {en: Thermal limit, ru: Предел по нагреву}
    description:
      en: The source takes the catalogue's input power as the thermal power.
      ru: Источник принимает термическую мощность равной мощности на входе по каталогу.
    symbol: P_T
    source: formula (8)
    unit: kW
    range: "> 0"
    formula: rated_power*KT
  thermal:
    title: {en: Heat, ru: Нагрев}
    source: formula (8)
    check: input_power <= thermal_limit
  saving_cooling:
    title: {en: Cooling that would save it, ru: Достаточное охлаждение}
    source: section 3.6
    when: torque and input_radial and output_radial and not thermal
    choices:
      fan: {en: a fan, ru: обдув}
      water_coil: {en: a water coil, ru: водяной змеевик}
      fan_and_water: {en: a fan with water cooling, ru: обдув с водяным охлаждением}
      nothing: {en: no cooling of table 10, ru: ни один способ из таблицы 10}
    cases:
      - {when: thermal(cooling="fan"), value: fan}
      - {when: thermal(cooling="water_coil"), value: water_coil}
      - {when: thermal(cooling="fan_and_water"), value: fan_and_water}
      - value: nothing
  cooling_would_save:
    title: {en: A size fails only on heat, ru: Типоразмер не проходит только по нагреву}
    source: section 3.6
    warning: known(saving_cooling)
    message:
      en: "{size} fails only on heat; {saving_cooling} would save it."
      ru: "{size} не проходит только по нагреву. Что поможет: {saving_cooling}."

  required_motor_power:
    title: {en: Required motor power, ru: Требуемая мощность двигателя}
    symbol: P_{1PE}
    source: formula (6)
    unit: kW
    range: "> 0"
    formula: output_torque*K3*K7/rated_torque*rated_power
    basis: reconstructed
    reason:
      en: >-
        The subscripts of the two factors are blurred in the scan. They are read as 3 and 7, the factors that bear on
        losses, as the text beside the formula asks.
      ru: >-
        Индексы двух коэффициентов в скане размыты. Прочитаны как 3 и 7: именно они влияют на потери, о чём говорит
        текст рядом с формулой.
  synchronous_speed:
    title: {en: Synchronous speed of the motor, ru: Синхронная частота двигателя}
    symbol: n_s
    source: section 3.5
    unit: rpm
    range: "> 0"
    table:
      columns: {input_speed: [750, 1000, 1500]}
      keys:
        input_speed: {between: nearest, below: edge, note: nearest}
      values: [750, 1000, 1500]
    notes:
      nearest:
        basis: assumed
        reason:
          en: The source chooses the motor by power alone. Its synchronous speed is taken nearest the input speed.
          ru: Источник выбирает двигатель только по мощности. Синхронная частота берётся ближайшей к частоте входного вала.
  motor:
    title: {en: Motor, ru: Электродвигатель}
    source: formula (7)
    when: known(required_motor_power)
    select:
      from: motors
      among: motor.poles*synchronous_speed == 6000 [rpm]
      order_by: power
      checks: [motor_suffices]
      optional: true
  motor_suffices:
    title: {en: Motor power, ru: Мощность двигателя}
    source: formula (7)
    check: required_motor_power <= motor.power
  motor_power:
    title: {en: Motor power, ru: Мощность двигателя}
    symbol: P_H
    source: table П2.1
    unit: kW
    formula: motor.power
  motor_speed:
    title: {en: Rated speed of the motor, ru: Номинальная частота двигателя}
    source: table П2.1
    unit: rpm
    formula: motor.speed
  motor_mass:
    title: {en: Mass of the motor, ru: Масса двигателя}
    source: table П2.1
    unit: kg
    formula: motor.mass
  no_motor:
    title: {en: No listed motor is strong enough, ru: В каталоге нет двигателя нужной мощности}
    source: table П2.1
    warning: known(required_motor_power) and not known(motor)
    message:
      en: No listed motor gives {required_motor_power} at {synchronous_speed}. The reducer stands; choose its motor elsewhere.
      ru: В каталоге нет двигателя на {required_motor_power} при {synchronous_speed}. Редуктор подходит; двигатель выберите отдельно.
  motor_speed_off:
    title: {en: The motor does not turn at the input speed, ru: Частота двигателя не равна частоте входного вала}
    source: section 3.5
    warning: >-
      known(motor)
      and not (motor.poles*synchronous_speed == 6000 [rpm] and 0.85*synchronous_speed <= input_speed <= synchronous_speed)
    message:
      en: "{motor} turns at {motor_speed}, so an input speed of {input_speed} needs a drive or a converter between them."
      ru: "{motor} вращается с частотой {motor_speed}; для {input_speed} на входе нужна передача или преобразователь."
    basis: assumed
    reason:
      en: No listed motor slips by more than 15 %, so a speed outside that span cannot come from it directly.
      ru: Скольжение двигателей каталога не превышает 15 %, поэтому частоту вне этих пределов они напрямую не дают.

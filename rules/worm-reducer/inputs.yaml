# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 1

rules:
  output_torque:
    title: {en: Output torque, ru: Момент на выходном валу}
    description: {en: In steady running., ru: В установившемся режиме.}
    symbol: T
    source: section 1
    input: true
    unit: N*m
    range: "> 0"
  input_speed:
    title: {en: Input speed, ru: Частота вращения входного вала}
    symbol: n_1
    source: section 1
    input: true
    unit: rpm
    range: "(0, 1500]"
  output_speed:
    title: {en: Output speed, ru: Частота вращения выходного вала}
    symbol: n_2
    source: section 1
    input: true
    unit: rpm
    range: "> 0"
  required_ratio:
    title: {en: Required ratio, ru: Требуемое передаточное число}
    symbol: u
    source: formula (1)
    input: true
    instead_of: [output_speed]
    unit: none
    range: "> 0"
    formula: input_speed/output_speed
  load_character:
    title: {en: Character of the load, ru: Характер нагрузки}
    source: table 2
    input: true
    choices:
      uniform: {en: uniform, ru: равномерная}
      moderate: {en: moderate shocks, ru: средние толчки, aliases: [умеренная, средняя]}
      heavy: {en: heavy shocks, ru: сильные толчки, aliases: [тяжёлая]}
  hours_per_day:
    title: {en: Hours a day, ru: Время работы в сутки}
    source: table 2
    input: true
    unit: h
    range: "(0, 24]"
  starts_per_hour:
    title: {en: Starts an hour, ru: Число пусков в час}
    source: tables 2, 5
    input: true
    unit: none
    range: ">= 0"
  minutes_under_load:
    title: {en: Time under load in an hour, ru: Время под нагрузкой в течение часа}
    symbol: t
    source: table 3, note
    input: true
    unit: min
    range: "(0, 60]"
  duty_cycle:
    title: {en: Duty cycle, ru: Продолжительность включения}
    description:
      en: It is 100 % if neither this nor minutes_under_load is given.
      ru: Равна 100 %, если не задана ни она, ни minutes_under_load.
    source: table 3, note
    input: true
    instead_of: [minutes_under_load]
    unit: "%"
    range: "(0, 100]"
    cases:
      - when: given(minutes_under_load)
        formula: minutes_under_load/60 [min]
      - value: 100
  duty_looks_like_a_fraction:
    title: {en: The duty cycle looks like a fraction, ru: Продолжительность включения похожа на долю}
    source: table 3, note
    warning: given(duty_cycle) and duty_cycle <= 1 [%]
    message:
      en: The duty cycle is taken as {duty_cycle}. If you meant a fraction, give it in per cent, such as 40 for 0.4.
      ru: Продолжительность включения принята равной {duty_cycle}. Если это доля, задайте проценты — 40 вместо 0,4.
  ambient_temperature:
    title: {en: Ambient temperature, ru: Температура окружающей среды}
    source: tables 3, 10
    input: true
    unit: °C
    range: "[-60, 50]"
    default: 20
  lubricant:
    title: {en: Lubricant, ru: Смазка}
    source: table 4
    input: true
    choices:
      synthetic: {en: synthetic, ru: синтетическая}
      semi_fluid: {en: semi-fluid, ru: полужидкая}
      mineral_imported: {en: imported mineral, ru: минеральная зарубежная}
      mineral_domestic: {en: domestic mineral, ru: минеральная российская}
  elastic_input:
    title: {en: Elastic element on the input shaft, ru: Упругий элемент на входном валу}
    source: table 5
    input: true
    type: flag
  elastic_output:
    title: {en: Elastic element on the output shaft, ru: Упругий элемент на выходном валу}
    source: table 5
    input: true
    type: flag
  reversing:
    title: {en: Reversing, ru: Реверсивный режим}
    source: table 6
    input: true
    type: flag
    default: false
  reversal_pause:
    title: {en: Pause before reversing, ru: Остановка перед реверсом}
    description: {en: Needed if reversing., ru: Нужна при реверсивном режиме.}
    source: table 6
    input: true
    unit: s
    range: ">= 0"
  commissioning:
    title: {en: Commissioning, ru: Ввод в эксплуатацию}
    description:
      en: Stepped means raising the load from 0.7 to 1.0 of the rating over 16 to 24 hours.
      ru: Ступенчатый ввод — повышение нагрузки от 0,7 до 1,0 номинальной за 16–24 часа.
    source: table 7
    input: true
    choices:
      stepped: {en: stepped, ru: ступенчатый}
      immediate: {en: at full load, ru: сразу на полную нагрузку, aliases: [сразу]}
    default: immediate
  worm_position:
    title: {en: Position of the worm, ru: Расположение червячной пары}
    source: table 8
    input: true
    choices:
      below: {en: worm below the wheel, ru: червяк под колесом}
      above: {en: worm above the wheel, ru: червяк над колесом}
      wheel_shaft_vertical: {en: wheel shaft vertical, ru: вал колеса вертикальный}
      worm_vertical: {en: worm vertical, ru: червяк вертикальный}
  service_life:
    title: {en: Service life, ru: Требуемая долговечность}
    source: table 9
    input: true
    unit: h
    range: "(0, 90000]"
    default: 10000
  cooling:
    title: {en: Cooling, ru: Охлаждение}
    source: table 10
    input: true
    choices:
      none: {en: none, ru: без охлаждения, aliases: [no, нет]}
      water_coil: {en: water coil, ru: водяной змеевик}
      fan: {en: fan, ru: обдув}
      fan_and_water: {en: fan and water, ru: обдув и водяное охлаждение}
    default: none
  input_radial_load:
    title: {en: Radial load on the input shaft, ru: Консольная нагрузка на входной вал}
    description: &mid_seat {en: At the middle of the shaft seat., ru: В середине посадочной части вала.}
    symbol: F_{in}
    source: section 3.4
    input: true
    unit: N
    range: ">= 0"
    default: 0
  output_radial_load:
    title: {en: Radial load on the output shaft, ru: Консольная нагрузка на выходной вал}
    description: *mid_seat
    symbol: F_{out}
    source: section 3.4
    input: true
    unit: N
    range: ">= 0"
    default: 0
  double_ended_input:
    title: {en: Double-ended input shaft, ru: Двухконцевой входной вал}
    source: table П.1.1, note 2
    input: true
    type: flag
    default: false
  double_ended_output:
    title: {en: Double-ended output shaft, ru: Двухконцевой выходной вал}
    source: table П.1.1, note 2
    input: true
    type: flag
    default: false

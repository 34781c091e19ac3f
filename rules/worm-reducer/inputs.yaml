# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  output_torque:
    title: {en: Output torque, ru: Момент на выходном валу}
    description: {en: In steady running., ru: В установившемся режиме.}
    symbol: T
    source: section 1
    input: true
    aliases: [T2, M2, torque, Т2, М2, Мкр, Момент, Крутящий момент, Вращающий момент, Момент на выходе, Выходной момент,
      Mвых, Tвых, load torque, gearbox output torque, reducer output torque, Момент нагрузки,
      Момент на выходе редуктора, Момент на выходе привода, Момент на тихоходном валу, Момент на валу рабочей машины,
      Момент на валу механизма]
    unit: N*m
    range: "> 0"
  input_speed:
    title: {en: Input speed, ru: Частота вращения входного вала}
    symbol: n_{1P}
    source: section 1
    input: true
    aliases: [n1, nвх, Частота вращения на входе, Частота на входе, Обороты на входе, Входные обороты]
    unit: rpm
    range: "(0, 1500]"
  output_speed:
    title: {en: Output speed, ru: Частота вращения выходного вала}
    symbol: n_{2P}
    source: section 1
    input: true
    aliases: [n2, nвых, Частота вращения на выходе, Частота на выходе, Обороты на выходе, Выходные обороты]
    unit: rpm
    range: "> 0"
  required_ratio:
    title: {en: Required ratio, ru: Требуемое передаточное число}
    symbol: u
    source: formula (1)
    input: true
    aliases: [u, i, ratio, gear ratio, reduction ratio, gearbox ratio, Передаточное число, Передаточное отношение]
    instead_of: [output_speed]
    unit: none
    range: "> 0"
    formula: input_speed/output_speed
  load_character:
    title: {en: Character of the load, ru: Характер нагрузки}
    source: table 2
    input: true
    aliases: [load, load type, type of load, Нагрузка, Тип нагрузки, Вид нагрузки]
    choices:
      uniform: {en: uniform, ru: равномерная, aliases: [steady, smooth, спокойная, без толчков]}
      moderate: {en: moderate shocks, ru: средние толчки, aliases: [medium, умеренная, средняя, умеренные толчки]}
      heavy: {en: heavy shocks, ru: сильные толчки, aliases: [тяжёлая, сильные удары]}
  hours_per_day:
    title: {en: Hours a day, ru: Время работы в сутки}
    source: table 2
    input: true
    aliases: [daily hours, Часов в сутки, Часы в сутки, Часы работы, Работа в сутки, Часов работы в сутки, ч/сут,
      h/day, hrs/day, hours/day]
    unit: h
    range: "(0, 24]"
  starts_per_hour:
    title: {en: Starts an hour, ru: Число пусков в час}
    source: tables 2, 5
    input: true
    aliases: [starts, Пуски, Пусков в час, Включений в час, Частота пусков, вкл/ч, пусков/ч, вкл/час, starts/h, starts/hr, starts/hour]
    unit: none
    range: ">= 0"
  minutes_under_load:
    title: {en: Time under load in an hour, ru: Время под нагрузкой в течение часа}
    description:
      en: The mean over an hour. If one run under load is longer than an hour, give its length.
      ru: В среднем за час. Если работа под нагрузкой длится без перерыва дольше часа, задайте её продолжительность.
    symbol: t_L
    source: table 3, note
    input: true
    aliases: [Время под нагрузкой, Минут под нагрузкой]
    unit: min
    range: "(0, 1440]"
  duty_cycle:
    title: {en: Duty cycle, ru: Продолжительность включения}
    description:
      en: The share of an hour under load. It is 100 % if a run lasts over an hour, or if nothing else is given.
      ru: Доля часа под нагрузкой. Равна 100 %, если работа длится дольше часа подряд или ничего иного не задано.
    source: table 3, note
    input: true
    aliases: [ED, ПВ, CDF]
    instead_of: [minutes_under_load]
    unit: "%"
    range: "(0, 100]"
    cases:
      - when: given(minutes_under_load)
        formula: min(minutes_under_load/60 [min], 1)
      - value: 100
  long_runs:
    title: {en: A run lasts over an hour, ru: Включение длится дольше часа}
    description:
      en: A run lasts, in hours, the duty cycle over the starts an hour, and no longer than the working day.
      ru: Длительность включения в часах равна ПВ, делённой на число пусков в час, но не больше времени работы в сутки.
    source: table 3, note
    formula: duty_cycle < 100 [%] and starts_per_hour < duty_cycle and hours_per_day > 1 [h]
  counted_duty:
    title: {en: Duty cycle that counts, ru: Расчётная продолжительность включения}
    source: table 3, note
    unit: "%"
    range: "(0, 100]"
    cases:
      - when: long_runs
        value: 100
        basis: assumed
        reason:
          en: The source counts a run of over an hour under load as 100 %. The load is taken to last from a start to its stop.
          ru: Работу под нагрузкой дольше часа источник считает как ПВ 100 %. Принято, что нагрузка действует от пуска до остановки.
      - formula: duty_cycle
  short_runs_only:
    title: {en: The duty cycle holds only for runs of up to an hour, ru: ПВ действует лишь при работе не дольше часа подряд}
    source: table 3, note
    warning: counted_duty < 100 [%]
    message:
      en: >-
        A duty cycle of {duty_cycle} holds only if no run under load lasts over an hour. A longer run counts as 100 %,
        however long the rest after it.
      ru: >-
        ПВ {duty_cycle} действует, только если работа под нагрузкой не длится дольше часа подряд. Иначе ПВ равна 100 %,
        какой бы долгой ни была пауза.
  runs_look_long:
    title: {en: The starts imply runs of over an hour, ru: По числу пусков работа длится дольше часа}
    source: table 3, note
    warning: long_runs
    message:
      en: >-
        {starts_per_hour} starts an hour at {duty_cycle} make runs of over an hour, so the duty cycle is taken as 100 %.
        If the drive runs on but idles within each hour, count each loading as a start.
      ru: >-
        При ПВ {duty_cycle} и числе пусков в час {starts_per_hour} включение длится дольше часа, поэтому ПВ принята равной
        100 %. Если привод часть каждого часа идёт вхолостую, считайте пуском каждое приложение нагрузки.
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
    aliases: [t, tокр, ambient, temperature, Температура, Температура воздуха, Температура среды, Tamb, Tair, Tenv, Тос,
      Токр.ср., Твозд, Тцех, temperature of the air, Температура в цехе, Т окр., t окр., Температура окр. среды]
    unit: °C
    range: "[-60, 50]"
    default: 20
  lubricant:
    title: {en: Lubricant, ru: Смазка}
    source: table 4
    input: true
    aliases: [oil, lubrication, Масло, Тип смазки]
    choices:
      synthetic: {en: synthetic, ru: синтетическая, aliases: [synthetic oil, синтетика, синтетическое, синт.]}
      semi_fluid: {en: semi-fluid, ru: полужидкая, aliases: [semi-fluid grease, полужидкая смазка]}
      mineral_imported: {en: imported mineral, ru: минеральная зарубежная, aliases: [минеральная импортная]}
      mineral_domestic: {en: domestic mineral, ru: минеральная российская, aliases: [минеральная отечественная]}
  elastic_input:
    title: {en: Elastic element on the input shaft, ru: Упругий элемент на входном валу}
    description: &elastic {en: An elastic coupling or a belt., ru: Упругая муфта или ремень.}
    source: table 5
    input: true
    aliases: [elastic input coupling, Упругая муфта на входе]
    type: flag
  elastic_output:
    title: {en: Elastic element on the output shaft, ru: Упругий элемент на выходном валу}
    description: *elastic
    source: table 5
    input: true
    aliases: [elastic output coupling, Упругая муфта на выходе]
    type: flag
  reversing:
    title: {en: Reversing, ru: Реверсивный режим}
    source: table 6
    input: true
    aliases: [reverse, Реверс, reversible, bidirectional, Реверсивность, Реверсирование]
    signs: [revers, bidirectional, bi-directional, both directions, both ways, fwd/rev, CW/CCW, CW+CCW, реверс, в обе стороны,
      в две стороны, в обоих направлениях, в двух направлениях]
    type: flag
    default: false
  reversal_pause:
    title: {en: Pause before reversing, ru: Остановка перед реверсом}
    description: {en: "Needed if reversing, and implies it.", ru: Нужна при реверсивном режиме и сама его означает.}
    source: table 6
    input: true
    aliases: [Пауза перед реверсом]
    unit: s
    range: ">= 0"
  commissioning:
    title: {en: Commissioning, ru: Ввод в эксплуатацию}
    description:
      en: Stepped means raising the load from 0.7 to 1.0 of the rating over 16 to 24 hours.
      ru: Ступенчатый ввод — повышение нагрузки от 0,7 до 1,0 номинальной за 16–24 часа.
    source: table 7
    input: true
    aliases: [Режим ввода]
    choices:
      stepped: {en: stepped, ru: ступенчатый, aliases: [run-in, с обкаткой]}
      immediate: {en: at full load, ru: сразу на полную нагрузку, aliases: [сразу]}
    default: immediate
  worm_position:
    title: {en: Position of the worm, ru: Расположение червячной пары}
    source: table 8
    input: true
    aliases: [Червяк, Положение червяка, Расположение червяка]
    choices:
      below: {en: worm below the wheel, ru: червяк под колесом, aliases: [worm below, под колесом, червяк снизу, снизу, нижнее]}
      above: {en: worm above the wheel, ru: червяк над колесом, aliases: [worm above, над колесом, червяк сверху, сверху, верхнее]}
      wheel_shaft_vertical: {en: wheel shaft vertical, ru: вал колеса вертикальный, aliases: [output shaft vertical, выходной вал вертикальный]}
      worm_vertical: {en: worm vertical, ru: червяк вертикальный, aliases: [input shaft vertical, червячный вал вертикальный]}
  service_life:
    title: {en: Service life, ru: Требуемая долговечность}
    source: table 9
    input: true
    aliases: [Lh, life, Ресурс, Срок службы, Долговечность, L10h, lifetime, durability, Срок эксплуатации,
      Наработка за срок службы, Ресурс редуктора, design life]
    unit: h
    range: "(0, 90000]"
    default: 10000
  cooling:
    title: {en: Cooling, ru: Охлаждение}
    source: table 10
    input: true
    aliases: [Способ охлаждения, Обдув]
    choices:
      none: {en: none, ru: без охлаждения, aliases: [no, natural, нет, естественное]}
      water_coil: {en: water coil, ru: водяной змеевик, aliases: [water, водяное, змеевик]}
      fan: {en: fan, ru: обдув, aliases: [вентилятор]}
      fan_and_water: {en: fan and water, ru: обдув и водяное охлаждение}
    default: none
  thermal_power:
    title: {en: Thermal power from the maker, ru: Термическая мощность по паспорту}
    description:
      en: Optional. From the data sheet of one size at this ratio and speed; name that size in thermal_power_size.
      ru: Необязательна. Из паспорта одного типоразмера при этом передаточном числе и частоте; укажите его в thermal_power_size.
    symbol: P_{T0}
    source: section 3.6
    input: true
    aliases: [Pt, Ртерм, thermal rating, Термическая мощность, Тепловая мощность]
    unit: kW
    range: "> 0"
  thermal_power_size:
    title: {en: Size that the thermal power is for, ru: "Типоразмер, для которого дана термическая мощность"}
    source: section 3.6
    input: true
    from: sizes
  input_radial_load:
    title: {en: Radial load on the input shaft, ru: Консольная нагрузка на входной вал}
    description: &mid_seat
      en: From a pulley, sprocket or pinion, at the middle of the shaft seat. If it is not given, it is not checked.
      ru: От шкива, звёздочки или шестерни, в середине посадочной части вала. Если не задана, не проверяется.
    symbol: F_{in}
    source: section 3.4
    input: true
    aliases: [Fr1, Fвх, input overhung load, Радиальная нагрузка на входной вал, OHL1, Fin, OHL, Fr, Fконс, Fрад,
      overhung load, force on the shaft, pull of the chain, tension of the belt, Консоль, Усилие на звёздочке,
      Усилие на шкиве, Радиальная сила, Натяжение цепи]
    unit: N
    range: ">= 0"
  output_radial_load:
    title: {en: Radial load on the output shaft, ru: Консольная нагрузка на выходной вал}
    description: *mid_seat
    symbol: F_{out}
    source: section 3.4
    input: true
    aliases: [Fr2, Fвых, output overhung load, Радиальная нагрузка на выходной вал, OHL2, Fout, OHL, Fr, Fконс, Fрад,
      overhung load, force on the shaft, pull of the chain, tension of the belt, Консоль, Усилие на звёздочке,
      Усилие на шкиве, Радиальная сила, Натяжение цепи]
    unit: N
    range: ">= 0"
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
    signs: [double-ended, double ended, double-extended, double extended, double output, двухконцев, двухсторонний, двусторонний]
    type: flag
    default: false

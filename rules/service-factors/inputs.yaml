# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  gear_type:
    title: {en: Type of gear unit, ru: Тип редуктора}
    source: sections 11, 12
    input: true
    aliases: [gearbox type, series, Редуктор, Серия]
    signs: [worm, черв]
    choices:
      helical: {en: helical, ru: цилиндрический, aliases: [BG, геликоидальный, соосный, цил.]}
      parallel_shaft: {en: parallel-shaft, ru: плоский цилиндрический, aliases: [BF, плоский]}
      bevel: {en: bevel, ru: конический, aliases: [BK]}
      worm: {en: worm, ru: червячный, aliases: [BS, черв.]}
    default: helical
  gear_type_missing:
    title: {en: The type of gear unit is not given, ru: Тип редуктора не задан}
    source: sections 11, 12
    warning: not given(gear_type)
    message:
      en: gear_type is not given, so the factor is that of helical, parallel-shaft and bevel units. Worm units have their own.
      ru: gear_type не задан, поэтому коэффициент взят для цилиндрических и конических редукторов. У червячных он свой.
  hours_per_day:
    title: {en: Hours a day, ru: Время работы в сутки}
    symbol: t_d
    source: sections 5, 11.5
    input: true
    aliases: [td, daily hours, Часов в сутки, Часы в сутки, Работа в сутки, ч/сут, h/day, hrs/day, hours/day]
    unit: h
    range: "(0, 24]"
  starts_per_hour:
    title: {en: Starts an hour, ru: Число пусков в час}
    description:
      en: Every switching counts, so also reversals, electric braking and changes of poles. Give 0 for continuous duty.
      ru: Считаются все переключения, в том числе реверс, торможение двигателем и смена полюсов. Для продолжительного режима — 0.
    symbol: Z
    source: sections 6.1, 8, 11.5
    input: true
    aliases: [Z, starts, Пуски, Пусков в час, Включений в час, Частота пусков, Частота коммутаций, вкл/ч, пусков/ч, вкл/час, starts/h,
      starts/hr, starts/hour]
    unit: none
    range: ">= 0"
  inertia_factor:
    title: {en: Inertia factor, ru: Коэффициент инерции}
    description:
      en: It counts the rotor too. An acceleration factor Jext/Jrot, which some makers use, is 1 less.
      ru: Учитывает и ротор. Коэффициент ускорения Jext/Jrot, принятый у некоторых изготовителей, на 1 меньше.
    symbol: FI
    source: section 7
    input: true
    aliases: [FI, Фактор инерции]
    instead_of: [external_inertia]
    unit: none
    range: ">= 1"
    formula: (external_inertia + rotor_inertia)/rotor_inertia
  external_inertia:
    title: {en: External moment of inertia, ru: Внешний момент инерции}
    description: {en: Referred to the motor shaft., ru: Приведённый к валу двигателя.}
    symbol: J_{ext}
    source: section 7
    input: true
    aliases: [Jext, Jвнеш, load inertia, Момент инерции нагрузки]
    unit: kg*m^2
    range: ">= 0"
  rotor_inertia:
    title: {en: Moment of inertia of the rotor, ru: Момент инерции ротора}
    symbol: J_{rot}
    source: section 7
    input: true
    aliases: [Jrot, Jрот, J ротора, inertia of the motor, Момент инерции двигателя]
    unit: kg*m^2
    range: "> 0"
  torque_ratio:
    title: {en: Short overload, ru: Кратковременная перегрузка}
    description:
      en: The peak torque of the driven machine over its rated torque; 1 if there are no shocks. No factor covers more than 2.
      ru: Отношение пикового момента механизма к номинальному; без ударов равно 1. Свыше 2 коэффициента нет.
    symbol: M/M_N
    source: section 6.2
    input: true
    aliases: [M/MN, overload, Перегрузка]
    unit: none
    range: "> 0"
  transmission:
    title: {en: Transmission element, ru: Передающее устройство}
    description:
      en: >-
        What joins the gearmotor to the machine: absorbing, neutral, amplifying, or an element by name. A coupling absorbs
        shocks only if it has no backlash and twists by more than 5° at the rated torque, so name an elastic coupling by
        its kind, such as tyre_coupling, stiff_elastic_coupling or pin_and_bush_coupling.
      ru: >-
        Что соединяет мотор-редуктор с механизмом: absorbing, neutral, amplifying или название устройства. Муфта
        амортизирует удары, только если не имеет люфта и закручивается более чем на 5° при номинальном моменте, поэтому
        упругую муфту называйте по её виду: шинная муфта, упругая муфта с закруткой менее 5°, МУВП.
    source: sections 9, 11.4
    input: true
    aliases: [coupling, Передача, Муфта]
    from: transmissions
  rated_twist:
    title: {en: Twist of the coupling at the rated torque, ru: Закрутка муфты при номинальном моменте}
    description:
      en: Optional, from the coupling's catalogue. At 5° or less it does not absorb shocks, whatever its kind.
      ru: Необязательна, берётся из каталога муфты. При 5° и менее муфта любого вида не амортизирует удары.
    symbol: \varphi_N
    source: sections 9.4, 11.4, 11.5
    input: true
    aliases: [φN, Угол закрутки]
    unit: deg
    range: ">= 0"
  ambient_temperature:
    title: {en: Ambient temperature, ru: Температура окружающей среды}
    description: {en: "For worm units only, from -10 to 55 °C.", ru: "Только для червячных редукторов, от -10 до 55 °C."}
    source: section 12.3
    input: true
    aliases: [t, ambient, temperature, Температура, Температура воздуха, Температура среды, tокр, Tamb, Tair, Tenv, Тос,
      Токр.ср., Твозд, Тцех, temperature of the air, Температура в цехе, t окр.]
    unit: °C
    range: "> -273.15"
    default: 20
  output_torque:
    title: {en: Torque of the driven machine, ru: Момент приводимого механизма}
    description: {en: Optional. In steady running., ru: Необязателен. В установившемся режиме.}
    symbol: M
    source: section 2
    input: true
    aliases: [M2, T2, torque, М2, Момент, Крутящий момент, Момент нагрузки, Мкр, load torque, Момент на выходе,
      Момент на выходном валу, Мс, Мнагр, Момент сопротивления]
    unit: N*m
    range: "> 0"
  rated_torque:
    title: {en: Rated torque of the gear unit, ru: Номинальный момент редуктора}
    description:
      en: Optional. What the unit carries at a service factor of 1.
      ru: Необязателен. Допускаемый момент при коэффициенте эксплуатации 1.
    source: section 2
    input: true
    aliases: [MN, M2N, Номинальный момент, Допускаемый момент, Мном, Tном, T2N, Мдоп, rated torque, catalogue torque,
      catalogue rating, gearbox rating, gearbox capacity, М2ном, T2ном, Мтабл, Мкат, Табличный момент, Паспортный момент,
      Момент по паспорту, Момент по каталогу]
    unit: N*m
    range: "> 0"

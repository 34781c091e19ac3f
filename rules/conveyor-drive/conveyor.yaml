# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  belt_pull:
    title: {en: Belt pull, ru: Тяговое усилие ленты}
    description:
      en: "At the drive drum in steady running: the tight side's tension less the slack side's."
      ru: "На приводном барабане в установившемся режиме: разность натяжений набегающей и сбегающей ветвей."
    symbol: F
    source: &drum {en: mechanics of the drum, ru: механика барабана}
    input: true
    aliases: [Ft, pull, effective tension, Тяговое усилие, Окружное усилие, Тяговая сила]
    unit: kN
    range: "> 0"
  belt_speed:
    title: {en: Belt speed, ru: Скорость ленты}
    symbol: v
    source: *drum
    input: true
    aliases: [v, Скорость, Скорость конвейера]
    unit: m/s
    range: "> 0"
  drum_diameter:
    title: {en: Drum diameter, ru: Диаметр барабана}
    description: {en: Over the lagging., ru: По футеровке.}
    symbol: D
    source: *drum
    input: true
    aliases: [D, Dб, pulley diameter, pulley dia., drum dia., Барабан]
    unit: mm
    range: ">= 20"
  drive_efficiency:
    title: {en: Efficiency from the reducer to the belt, ru: КПД от редуктора до ленты}
    description:
      en: Of the coupling or chain and the drum with its bearings. That of the reducer is counted apart.
      ru: Муфты или цепи и барабана с опорами. КПД редуктора учитывается отдельно.
    symbol: \eta_d
    source: &shaft {en: balance of power, ru: баланс мощности}
    input: true
    aliases: [efficiency, КПД, КПД привода]
    unit: none
    range: "(0, 1]"

  belt_power:
    title: {en: Power at the belt, ru: Мощность на ленте}
    symbol: P_b
    source: *drum
    unit: kW
    formula: belt_pull*belt_speed
  drum_angular_speed:
    title: {en: Angular speed of the drum, ru: Угловая скорость барабана}
    symbol: \omega_d
    source: *drum
    unit: rad/s
    formula: 2*belt_speed/drum_diameter
  drum_speed:
    title: {en: Drum speed, ru: Частота вращения барабана}
    symbol: n_d
    source: *drum
    unit: rpm
    formula: drum_angular_speed
  drum_torque:
    title: {en: Torque at the drum, ru: Момент на барабане}
    symbol: T_d
    source: *drum
    unit: N*m
    formula: belt_pull*drum_diameter/2
  output_speed:
    title: {en: Output speed of the reducer, ru: Частота выходного вала редуктора}
    symbol: n_{2P}
    source: *shaft
    unit: rpm
    formula: drum_speed*chain_ratio
  output_torque:
    title: {en: Output torque of the reducer, ru: Момент на выходном валу редуктора}
    symbol: T
    source: *shaft
    unit: N*m
    formula: drum_torque/(chain_ratio*drive_efficiency)

  chain_ratio:
    title: {en: Ratio of the chain stage, ru: Передаточное число цепной передачи}
    description:
      en: The teeth of the drum's sprocket over those of the reducer's. Leave it out if there is no chain.
      ru: Отношение чисел зубьев звёздочек барабана и редуктора. Без цепи не задаётся.
    symbol: u_c
    source: &chain {en: mechanics of the chain, ru: механика цепной передачи}
    input: true
    aliases: [uц, Передаточное число цепи, iц, uцп, i цеп, u цеп, i цепи, u цепи]
    unit: none
    range: "> 0"
    default: 1
  sprocket_diameter:
    title: {en: Diameter of the reducer's sprocket, ru: Диаметр звёздочки на редукторе}
    description: {en: The pitch diameter. It gives the pull of the chain., ru: Делительный диаметр. По нему находится усилие в цепи.}
    symbol: d_s
    source: *chain
    input: true
    aliases: [sprocket, Звёздочка, Диаметр звёздочки, Dзв, PCD]
    unit: mm
    range: ">= 20"
  chain_sag_factor:
    title: {en: Allowance for the sag of the chain, ru: Коэффициент провисания цепи}
    description:
      en: The load on the shaft over the pull of the chain. The default is this project's allowance for a level chain.
      ru: Отношение нагрузки на вал к усилию в цепи. Значение по умолчанию принято в проекте для горизонтальной цепи.
    symbol: k_s
    source: *chain
    input: true
    unit: none
    range: ">= 1"
    cases:
      - value: 1.15
        basis: assumed
        reason:
          en: The weight of a chain tensions both its strands. 15 % is this project's allowance; give chain_sag_factor to change it.
          ru: Вес цепи натягивает обе её ветви. Запас 15 % принят в проекте; другой задаётся в chain_sag_factor.
  has_chain:
    title: {en: There is a chain stage, ru: Есть цепная передача}
    source: *chain
    formula: given(sprocket_diameter) or given(chain_sag_factor) or chain_ratio != 1
  chain_load_known:
    title: {en: The load from the chain can be found, ru: Нагрузку от цепи можно найти}
    source: *chain
    when: has_chain
    require: given(sprocket_diameter) or (given(output_radial_load) and not given(chain_sag_factor))
    message:
      en: A chain loads the output shaft. Give sprocket_diameter; or give output_radial_load, without chain_sag_factor.
      ru: Цепь нагружает выходной вал. Задайте sprocket_diameter либо output_radial_load без chain_sag_factor.
  chain_pull:
    title: {en: Pull of the chain, ru: Усилие в цепи}
    symbol: F_c
    source: *chain
    unit: N
    when: given(sprocket_diameter)
    otherwise: {en: no sprocket is given, ru: звёздочка не задана}
    formula: 2*output_torque/sprocket_diameter
  output_radial_load:
    title: {en: Radial load on the output shaft, ru: Консольная нагрузка на выходной вал}
    description:
      en: If it is known, or comes from gears or a belt. With sprocket_diameter, the greater load counts.
      ru: Если она известна или создаётся зубчатой либо ремённой передачей. При sprocket_diameter берётся большая из нагрузок.
    symbol: F_r
    source: *chain
    input: true
    aliases: [Fr2, Fвых, output overhung load, Радиальная нагрузка на выходной вал, OHL, Fконс, overhung load,
      Консольная нагрузка]
    unit: N
    range: ">= 0"
  shaft_load:
    title: {en: Load on the output shaft, ru: Нагрузка на выходной вал}
    symbol: F_{out}
    source: *chain
    unit: N
    cases:
      - when: given(output_radial_load) and given(sprocket_diameter)
        formula: max(output_radial_load, chain_sag_factor*chain_pull)
      - {when: given(output_radial_load), formula: output_radial_load}
      - {when: given(sprocket_diameter), formula: chain_sag_factor*chain_pull}
      - none: {en: "there is no chain, and no load is given", ru: "цепи нет, и нагрузка не задана"}
  two_shaft_loads:
    title: {en: The load on the shaft is given twice, ru: Нагрузка на вал задана дважды}
    source: *chain
    warning: given(output_radial_load) and given(sprocket_diameter)
    message:
      en: >-
        output_radial_load is {output_radial_load}, and the sprocket gives {chain_sag_factor*chain_pull}. The greater is taken.
        If they are two loads that act together, give their resultant as output_radial_load.
      ru: >-
        output_radial_load равна {output_radial_load}, а по звёздочке выходит {chain_sag_factor*chain_pull}. Принята большая.
        Если это две нагрузки, действующие вместе, задайте в output_radial_load их равнодействующую.
  chain_not_elastic:
    title: {en: A chain is not an elastic element, ru: Цепь не является упругим элементом}
    source: *chain
    warning: has_chain and elastic_output
    message:
      en: elastic_output is yes, but a chain is not elastic. Unless an elastic coupling stands before it, give elastic_output=no.
      ru: Задано elastic_output=да, но цепь не упруга. Если перед ней нет упругой муфты, задайте elastic_output=нет.

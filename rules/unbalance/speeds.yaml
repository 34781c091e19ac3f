# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  operating_speed:
    title: {en: Operating speed, ru: Рабочая частота вращения}
    description:
      en: A steady speed. For a range, give speed_min and speed_max instead.
      ru: Постоянная частота. Для диапазона задайте вместо неё speed_min и speed_max.
    symbol: \Omega
    source: formula (2)
    input: true
    aliases: [speed, "n", rpm, running speed, рабочая скорость, обороты]
    unit: rpm
    range: "> 0"
  speed_min:
    title: {en: Lowest operating speed, ru: Наименьшая рабочая частота}
    symbol: \Omega_{min}
    source: annex B.2
    input: true
    aliases: [n_min, min speed, минимальные обороты, nмин]
    instead_of: [operating_speed]
    unit: rpm
    range: ">= 0"
  speed_max:
    title: {en: Highest operating speed, ru: Наибольшая рабочая частота}
    symbol: \Omega_{max}
    source: annex B.2
    input: true
    aliases: [n_max, max speed, максимальные обороты, nмакс]
    instead_of: [operating_speed]
    unit: rpm
    range: "> 0"
  has_range:
    title: {en: The speed varies, ru: Частота вращения переменна}
    source: annex B.2
    formula: given(speed_min) or given(speed_max)
  range_rises:
    title: {en: Order of the operating speeds, ru: Порядок рабочих частот}
    source: annex B.2
    when: has_range
    require: speed_min <= speed_max
    message:
      en: speed_min, {speed_min}, is above speed_max, {speed_max}.
      ru: speed_min, {speed_min}, больше speed_max, {speed_max}.
  top_speed:
    title: {en: Top speed, ru: Верхняя рабочая частота}
    symbol: \Omega
    source: formula (2)
    unit: rpm
    cases:
      - {when: has_range, formula: speed_max}
      - {formula: operating_speed}
  lowest_speed:
    title: {en: Lowest running speed, ru: Нижняя рабочая частота}
    symbol: \Omega_{min}
    source: formula (2)
    unit: rpm
    cases:
      - {when: has_range, formula: speed_min}
      - {formula: operating_speed}

  critical_speed:
    title: {en: Critical speed, ru: Резонансная частота вращения}
    description: {en: Without damping., ru: Без учёта демпфирования.}
    symbol: \omega_n
    source: formula (2)
    input: true
    aliases: [critical, resonance, n_cr, nкр, резонанс, резонансная скорость, критическая частота]
    instead_of: [response]
    unit: rpm
    range: "> 0"
  damping_ratio:
    title: {en: Damping ratio, ru: Коэффициент демпфирования}
    description: {en: "A share of critical damping: 0.04, or 4 %.", ru: "В долях критического: 0,04 или 4 %."}
    symbol: \zeta
    source: formula (2)
    input: true
    aliases: [zeta, ζ, демпфирование]
    instead_of: [response]
    unit: none
    range: "(0, 1)"
  q_factor:
    title: {en: Q factor, ru: Добротность}
    symbol: Q
    source: clause 3.2.2, note 3
    input: true
    aliases: [Q, amplification factor, коэффициент усиления]
    instead_of: [damping_ratio, response]
    unit: none
    range: "> 0.5"
    when: given(damping_ratio) or not several_criticals
    formula: 1/(2*damping_ratio)
  damping:
    title: {en: Damping ratio used, ru: Принятый коэффициент демпфирования}
    symbol: \zeta
    source: clause 3.2.2, note 3
    unit: none
    cases:
      - {when: given(q_factor), formula: 1/(2*q_factor)}
      - {formula: damping_ratio}
  heavy_damping:
    title: {en: The damping is unusually heavy, ru: Демпфирование необычно велико}
    source: figure 4
    warning: governing_damping > 0.2
    message:
      en: >-
        A damping ratio of {governing_damping} is beyond the standard's figure 4, which ends at 0.2. If per cent were
        meant, add the sign: 0.5 %.
      ru: >-
        Коэффициент демпфирования {governing_damping} выходит за рисунок 4 стандарта (до 0,2). Если имелись в виду
        проценты, поставьте знак: 0,5 %.

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 1

# From stresses to the next survey. Most rules here have a value for each speed.
rules:
  stresses:
    title: {en: Stresses in the crankshaft, ru: Напряжения в коленчатом валу}
    description:
      en: One row for each speed and order. max_amplitude is needed only for amplitude_limits.
      ru: По строке на частоту вращения и порядок. max_amplitude нужна только для amplitude_limits.
    source: tables П2.5.2-1, П2.5.2-2
    input: true
    instead_of: [amplitudes, records]
    columns:
      speed: {title: {en: Speed, ru: Частота вращения}, unit: rpm, range: "> 0", symbol: n}
      order: {title: {en: Order, ru: Порядок}, unit: none, range: "> 0", symbol: \nu}
      mean_stress: {title: {en: Mean stress, ru: Среднее напряжение}, unit: MPa, range: ">= 0", symbol: \tau}
      max_stress:
        {title: {en: Maximum stress, ru: Наибольшее напряжение}, unit: MPa, range: ">= 0", symbol: '\tau_{max}', optional: true}
      max_amplitude:
        {title: {en: Greatest amplitude, ru: Наибольшая амплитуда}, unit: rad, range: "[0, 0.1]", symbol: "A_{max}", optional: true}
  given_stresses:
    title: {en: Stresses as given, ru: Заданные напряжения}
    source: tables П2.5.2-1, П2.5.2-2
    formula: stresses
  repeated_row:
    title: {en: Row that repeats another, ru: "Строка, повторяющая другую"}
    source: section 6.3
    when: given(stresses)
    unit: none
    formula: >-
      first(stresses.row, over=(stresses, given_stresses),
      where=given_stresses.row < stresses.row and given_stresses.speed == stresses.speed and given_stresses.order == stresses.order)
  stresses_distinct:
    title: {en: No speed and order is repeated, ru: Частота и порядок не повторяются}
    source: section 6.3
    require: not known(repeated_row)
    message:
      en: "Row {repeated_row} of stresses repeats the speed and order of an earlier row. Give each once."
      ru: "Строка {repeated_row} таблицы stresses повторяет частоту вращения и порядок другой строки. Задайте их один раз."
  stresses_in_order:
    title: {en: No mean stress is above its maximum, ru: Средние напряжения не выше наибольших}
    source: section 6.1
    when: given(stresses) and has_maxima
    require: all(stresses.mean_stress <= stresses.max_stress, over=stresses)
    message:
      en: >-
        In row {first(stresses.row, over=stresses, where=stresses.mean_stress > stresses.max_stress)} of stresses,
        mean_stress is above max_stress.
      ru: >-
        В строке {first(stresses.row, over=stresses, where=stresses.mean_stress > stresses.max_stress)} таблицы stresses
        mean_stress больше max_stress.
  computed_stresses:
    title: {en: Stresses from the amplitudes, ru: Напряжения по амплитудам}
    source: tables П2.5.2-1, П2.5.2-2
    rows:
      over: readings
      columns:
        speed: readings.speed
        order: readings.order
        mean_stress: mean_stress
        max_stress: max_stress
        max_amplitude: max_amplitude
  loads:
    title: {en: Stresses by speed and order, ru: Напряжения по частотам и порядкам}
    source: tables П2.5.2-1, П2.5.2-2
    cases:
      - when: from_amplitudes
        formula: computed_stresses
      - formula: stresses
  speeds:
    title: {en: Speeds, ru: Частоты вращения}
    source: section 6.3
    rows: {over: loads, distinct: true, order_by: speed, columns: {speed: loads.speed}}
  speed:
    title: {en: Speed, ru: Частота вращения}
    symbol: n
    source: section 6.3
    unit: rpm
    formula: speeds.speed
  speeds_close:
    title: {en: Two speeds are nearly the same, ru: Две частоты вращения почти равны}
    source: section 6.3
    warning: any(speeds.speed < loads.speed <= 1.01*speeds.speed, over=(speeds, loads))
    message:
      en: Two speeds lie within 1 %, and their orders are summed apart. If they are one regime, give them one speed.
      ru: Две частоты вращения различаются не более чем на 1 %, а их порядки суммируются порознь. Если это один режим, задайте одну частоту.
    basis: assumed
    reason: {en: Orders split between two speeds would overstate the life., ru: "Порядки, разнесённые по двум частотам, завысили бы ресурс."}

  running_hours:
    title: {en: Hours run, ru: Наработка демпфера}
    symbol: T_{run}
    source: section 6.2
    input: true
    unit: h
    range: ">= 0"
  ageing:
    title: {en: Ageing factor by table 6.1, ru: Коэффициент старения по таблице 6.1}
    symbol: K_v
    source: table 6.1
    unit: none
    table:
      columns: {running_hours: [30000, 50000, 70000]}
      keys:
        running_hours: {between: linear, below: edge, above: refuse, note: linear}
      values: [0.99, 0.95, 0.90]
    notes:
      linear:
        basis: assumed
        reason:
          en: Table 6.1 gives a span of values for each band of hours. Inside a band the factor is taken as linear, and below 30 000 h as 0.99.
          ru: Таблица 6.1 даёт интервал значений для каждого интервала наработки. Внутри него коэффициент принят линейным, а до 30 000 ч — равным 0,99.
    invariants:
      - falls: running_hours
  Kv:
    title: {en: Ageing factor of the fluid, ru: Коэффициент старения жидкости}
    symbol: K_v
    source: table 6.1
    unit: none
    range: "(0, 1]"
    cases:
      - when: running_hours <= 70000 [h]
        formula: ageing
      - value: 0.85
        basis: assumed
        reason:
          en: Beyond 70 000 h table 6.1 gives 0.90 to 0.85 with no end to the band, so the lower is taken.
          ru: Свыше 70 000 ч таблица 6.1 даёт 0,90–0,85 без верхней границы наработки, поэтому взято меньшее значение.

  frequency_ratio:
    title: {en: Frequency over the motor mode's, ru: Отношение к частоте моторной формы}
    symbol: r
    source: section 6.3, formula (6.4)
    unit: none
    formula: loads.order*loads.speed/motor_mode_frequency
  weighted_stress:
    title: {en: Weighted sum of mean stresses, ru: Взвешенная сумма средних напряжений}
    symbol: S
    source: section 6.3
    unit: MPa
    formula: sum(mean_term, over=loads, where=loads.speed == speed)
  mean_term:
    title: {en: Weighted mean stress, ru: Взвешенное среднее напряжение}
    symbol: s
    source: section 6.3
    unit: MPa
    formula: loads.mean_stress*frequency_ratio
  max_term:
    title: {en: Weighted maximum stress, ru: Взвешенное наибольшее напряжение}
    symbol: s_{max}
    source: table 7.1, note 2
    unit: MPa
    formula: loads.max_stress*frequency_ratio
  weighted_max_stress:
    title: {en: Weighted sum of maximum stresses, ru: Взвешенная сумма наибольших напряжений}
    symbol: S_{max}
    source: table 7.1, note 2
    when: has_maxima
    otherwise: {en: no maximum stresses are given, ru: наибольшие напряжения не заданы}
    unit: MPa
    formula: sum(max_term, over=loads, where=loads.speed == speed)
  stressed:
    title: {en: Each speed has some stress, ru: На каждой частоте есть напряжения}
    source: section 6.3
    when: nose_off_node
    require: all(weighted_stress > 0, over=speeds)
    message:
      en: "At {list(speed, over=speeds, where=weighted_stress == 0)} all mean stresses or amplitudes are 0, which gives no life. Leave that speed out."
      ru: "При {list(speed, over=speeds, where=weighted_stress == 0)} все средние напряжения или амплитуды равны 0, и ресурс не определён. Исключите эту частоту."
  life:
    title: {en: Expected life, ru: Предполагаемый ресурс}
    symbol: R
    source: section 6.3
    unit: h
    formula: guaranteed_life*stress_limit/weighted_stress*Kv
  life_at_max:
    title: {en: Life at maximum, ru: Ресурс при наибольших}
    symbol: R_{max}
    source: table 7.1, note 2
    unit: h
    formula: guaranteed_life*stress_limit/weighted_max_stress*Kv
  life_left:
    title: {en: Residual life, ru: Остаточный ресурс}
    symbol: T_{res}
    source: section 6.2
    unit: h
    formula: life - running_hours
  life_left_at_max:
    title: {en: Residual at maximum, ru: Остаток при наибольших}
    symbol: T_{res,max}
    source: table 7.1, note 2
    unit: h
    formula: life_at_max - running_hours
  survey_band:
    title: {en: Row of table 7.1, ru: Строка таблицы 7.1}
    source: table 7.1
    choices:
      long: {en: over 30 000 h, ru: более 30 000 ч}
      middle: {en: 10 000 to 30 000 h, ru: 10 000–30 000 ч}
      short: {en: under 10 000 h, ru: менее 10 000 ч}
    table:
      rows: [life_left]
      values:
        - ["> 30000",        long]
        - ["[10000, 30000]", middle]
        - ["< 10000",        short]
  survey_interval:
    title: {en: Next survey, ru: До контроля}
    symbol: T_{survey}
    source: table 7.1
    unit: h
    cases:
      - when: survey_band == "long"
        value: 15000
      - when: survey_band == "short"
        formula: max(life_left, 0)
      - when: has_maxima
        formula: max(min(life_left_at_max, 15000 [h]), 0)
        source: table 7.1, note 2
      - value: 10000

  by_speed:
    title: {en: Life at each speed, ru: Ресурс по частотам вращения}
    source: tables П2.5.2-1, П2.5.2-2
    rows:
      over: speeds
      columns:
        speed: speed
        total_stress: total_stress
        allowed_stress: stress_limit
        expected_life: life
        residual_life: life_left
        expected_life_at_max: life_at_max
        residual_life_at_max: life_left_at_max
        next_survey: survey_interval
  expected_life:
    title: {en: Expected life, ru: Предполагаемый ресурс}
    symbol: R
    source: section 6.3
    unit: h
    formula: min(life, over=speeds)
  residual_life:
    title: {en: Residual life, ru: Остаточный ресурс}
    symbol: T_{res}
    source: section 6.2
    unit: h
    formula: min(life_left, over=speeds)
  residual_life_at_max:
    title: {en: Residual life at maximum stresses, ru: Остаточный ресурс при наибольших напряжениях}
    symbol: T_{res,max}
    source: table 7.1, note 2
    unit: h
    formula: min(life_left_at_max, over=speeds)
  governing_speed:
    title: {en: Speed with the least life, ru: Частота вращения с наименьшим ресурсом}
    source: section 6.3
    unit: rpm
    formula: first(speed, over=speeds, by=life)
  next_survey:
    title: {en: Next survey in, ru: До контрольного торсиографирования}
    symbol: T_{survey}
    source: table 7.1
    unit: h
    formula: min(survey_interval, over=speeds)

  life_remains:
    title: {en: Life of the damper, ru: Ресурс демпфера}
    source: section 6.2
    check: running_hours < expected_life
    message:
      en: "The damper is exhausted: {governing_speed} governs, with an expected life of {expected_life} against {running_hours} run."
      ru: "Ресурс демпфера исчерпан: определяющая частота вращения {governing_speed}, ресурс {expected_life} при наработке {running_hours}."
  survey_due:
    title: {en: A survey is due now, ru: Контроль нужен уже сейчас}
    source: table 7.1, note 2
    warning: residual_life > 0 and next_survey == 0
    message:
      en: "At the maximum stresses no life is left at {list(speed, over=speeds, where=survey_interval == 0)}, so table 7.1 allows no further running before a survey."
      ru: "При наибольших напряжениях на {list(speed, over=speeds, where=survey_interval == 0)} ресурс исчерпан, и таблица 7.1 не оставляет времени до контроля."
  no_resonance:
    title: {en: No resonance is covered, ru: Резонанс не охвачен}
    source: sections 5.3, 6.3
    warning: all(abs(frequency_ratio - 1) > frequency_tolerance, over=loads)
    message:
      en: >-
        No speed and order lies within {frequency_tolerance} of the motor mode's {motor_mode_frequency}. The life must
        also be found at the resonance, and may be shorter there.
      ru: >-
        Ни одно сочетание частоты вращения и порядка не лежит в пределах {frequency_tolerance} от частоты моторной формы
        ({motor_mode_frequency}). Ресурс нужно определить и на резонансе: там он может быть меньше.

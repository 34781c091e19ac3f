# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# From stresses to the next survey. Most rules here have a value for each speed.
rules:

  running_hours:
    title: {en: Hours run, ru: Наработка демпфера}
    aliases: [hours, наработка, моточасы]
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
    when: nose_off_node and known(speeds)
    require: all(weighted_stress > 0, over=speeds)
    message:
      en: "At {list(speed, over=speeds, where=weighted_stress == 0)} all mean stresses or amplitudes are 0, which gives no life. Leave that speed out."
      ru: "При {list(speed, over=speeds, where=weighted_stress == 0)} все средние напряжения или амплитуды равны 0, и ресурс не определён. Исключите эту частоту."
  order_life:
    title: {en: Expected life by the strongest order, ru: Предполагаемый ресурс по сильнейшему порядку}
    symbol: R_\nu
    source: formula (П3.1-1)
    unit: h
    formula: guaranteed_life*allowed_order_stress/max(mean_term, over=loads, where=loads.speed == speed)*Kv
  order_life_at_max:
    title: {en: That life at maximum, ru: Тот же ресурс при наибольших}
    symbol: R_{\nu,max}
    source: formula (П3.1-1)
    when: has_maxima
    unit: h
    formula: guaranteed_life*allowed_order_stress/max(max_term, over=loads, where=loads.speed == speed)*Kv
  life:
    title: {en: Expected life, ru: Предполагаемый ресурс}
    symbol: R
    source: section 6.3
    unit: h
    cases:
      - {when: not given(allowed_order_stress), formula: guaranteed_life*stress_limit/weighted_stress*Kv}
      - {when: not sum_limited, formula: order_life, source: formula (П3.1-1)}
      - formula: min(guaranteed_life*stress_limit/weighted_stress*Kv, order_life)
  life_at_max:
    title: {en: Life at maximum, ru: Ресурс при наибольших}
    symbol: R_{max}
    source: table 7.1, note 2
    unit: h
    cases:
      - {when: not given(allowed_order_stress), formula: guaranteed_life*stress_limit/weighted_max_stress*Kv}
      - {when: not sum_limited, formula: order_life_at_max, source: formula (П3.1-1)}
      - formula: min(guaranteed_life*stress_limit/weighted_max_stress*Kv, order_life_at_max)
  life_left:
    title: {en: Residual life, ru: Остаточный ресурс}
    symbol: T_{rem}
    source: section 6.2
    unit: h
    formula: life - running_hours
  life_left_at_max:
    title: {en: Residual at maximum, ru: Остаток при наибольших}
    symbol: T_{rem,max}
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
  longest_interval:
    title: {en: Longest time between surveys, ru: Наибольший срок между торсиографированиями}
    symbol: T_{max}
    source: {en: "table 7.1, footnote 1, section 7.2", ru: "таблица 7.1, сноска 1, раздел 7.2"}
    unit: h
    formula: min(0.5*guaranteed_life, 15000 [h])
    basis: reconstructed
    reason:
      en: >-
        The footnote sets half of a time whose subscript is lost. Half the guaranteed life gives the 15 000 h of annex 2
        and the 10 000 h of annex 3. It is the cautious reading, and no row of the table is let exceed it.
      ru: >-
        В сноске назначена половина срока, индекс которого утрачен. Половина гарантированного ресурса даёт 15 000 ч
        приложения 2 и 10 000 ч приложения 3. Это осторожное прочтение; ни одна строка таблицы его не превышает.
  survey_interval:
    title: {en: Survey by table 7.1, ru: Срок по табл. 7.1}
    symbol: T_{survey}
    source: table 7.1
    unit: h
    cases:
      - when: survey_band == "long"
        formula: longest_interval
      - when: survey_band == "short"
        formula: max(min(life_left, longest_interval), 0)
      - when: has_maxima
        formula: max(min(life_left_at_max, longest_interval), 0)
        source: table 7.1, note 2
      - formula: min(10000 [h], longest_interval)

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
    symbol: T_{rem}
    source: section 6.2
    unit: h
    formula: min(life_left, over=speeds)
  residual_life_at_max:
    title: {en: Residual life at maximum stresses, ru: Остаточный ресурс при наибольших напряжениях}
    symbol: T_{rem,max}
    source: table 7.1, note 2
    unit: h
    formula: min(life_left_at_max, over=speeds)
  governing_speed:
    title: {en: Speed with the least life, ru: Частота вращения с наименьшим ресурсом}
    source: section 6.3
    unit: rpm
    formula: first(speed, over=speeds, by=life)
  table_survey:
    title: {en: Time to the survey by table 7.1, ru: Срок до контроля по таблице 7.1}
    symbol: T_{7.1}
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
  time_to_survey:
    title: {en: Time is left before a survey, ru: До контроля остаётся время}
    source: table 7.1, note 2
    when: life_remains
    otherwise: {en: the life is spent, ru: ресурс исчерпан}
    check: all(survey_interval != 0, over=speeds) and not (has_maxima and residual_life_at_max <= 0)
    basis: assumed
    reason:
      en: Note 2 leaves no time to run once the life is spent at the greatest stresses. It is applied to every row of the table, not only to the middle one.
      ru: Примечание 2 не оставляет времени работы, если ресурс при наибольших напряжениях исчерпан. Оно применено ко всем строкам таблицы, а не только к средней.
    message:
      en: The damper may not run until it is surveyed again.
      ru: Демпфер не допускается к работе до повторного торсиографирования.
  survey_due:
    title: {en: A survey is due now, ru: Контроль нужен уже сейчас}
    source: table 7.1, note 2
    warning: residual_life > 0 and table_survey == 0
    message:
      en: "At the maximum stresses no life is left at {list(speed, over=speeds, where=survey_interval == 0)}, so table 7.1 allows no further running before a survey."
      ru: "При наибольших напряжениях на {list(speed, over=speeds, where=survey_interval == 0)} ресурс исчерпан, и таблица 7.1 не оставляет времени до контроля."
  spent_at_max:
    title: {en: No life is left at the greatest stresses, ru: При наибольших напряжениях ресурс исчерпан}
    source: table 7.1, note 2
    when: has_maxima
    warning: table_survey > 0 and residual_life_at_max <= 0
    message:
      en: "At the greatest stresses the life is already spent, by {abs(residual_life_at_max)}. By the mean stresses alone table 7.1 would give {table_survey}. Its note 2 is applied here too, and leaves no time to run."
      ru: "При наибольших напряжениях ресурс уже исчерпан и превышен на {abs(residual_life_at_max)}. По одним средним напряжениям таблица 7.1 дала бы {table_survey}. Её примечание 2 применено и здесь и не оставляет времени работы."
    basis: assumed
    reason: &middle_only
      en: The source looks at the greatest stresses only for a residual life of 10 000 to 30 000 h.
      ru: Источник учитывает наибольшие напряжения только при остаточном ресурсе 10 000–30 000 ч.
  little_left:
    title: {en: Little life is left at the greatest stresses, ru: При наибольших напряжениях остаток ресурса мал}
    source: table 7.1, note 2
    when: has_maxima
    warning: 0 < residual_life_at_max < next_survey
    message:
      en: "At the greatest stresses only {residual_life_at_max} is left, less than the {next_survey} until the next survey. Consider an earlier one."
      ru: "При наибольших напряжениях остаётся лишь {residual_life_at_max}, меньше срока до контроля ({next_survey}). Стоит назначить контроль раньше."
    basis: assumed
    reason: *middle_only

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# What the crankshaft may bear: the Register's allowed stress, or the limits of the engine's maker.
rules:
  crankpin_diameter:
    title: {en: Crankpin diameter, ru: Диаметр шатунной шейки}
    aliases: [crankpin, шатунная шейка]
    symbol: d
    source: annex 2, section 5.1
    input: true
    unit: mm
    range: "[20, 1200]"
  tensile_strength:
    title: {en: Tensile strength of the crankshaft, ru: Временное сопротивление материала вала}
    aliases: [Rm, предел прочности, временное сопротивление]
    symbol: R_m
    source: annex 2, section 5.1
    input: true
    unit: MPa
    range: "[300, 2000]"
  allowed_stress:
    title: {en: Stress allowed by the engine's maker, ru: Допускаемое напряжение по данным изготовителя}
    description:
      en: For the sum of the orders, at every speed. If the Register's limit can be found too, the lower one holds.
      ru: Для суммы порядков, на всех частотах. Если можно найти и предел по Правилам Регистра, действует меньший.
    symbol: \tau_{maker}
    source: annex 3, section 1
    input: true
    unit: MPa
    range: "> 0"
  allowed_order_stress:
    title: {en: Stress allowed by the maker for each order alone, ru: Допускаемое изготовителем напряжение для отдельного порядка}
    description:
      en: As in annex 3. Each order is held against it, and the life is found from the strongest order alone too.
      ru: Как в приложении 3. С ним сравнивается каждый порядок, а ресурс находится и по одному сильнейшему порядку.
    symbol: \tau_{order}
    source: annex 3, section 1
    input: true
    unit: MPa
    range: "> 0"
  sum_limited:
    title: {en: The sum of the orders has a limit, ru: Для суммы порядков есть предел}
    source: section 6.3, annex 3, section 1
    formula: not given(allowed_order_stress) or given(allowed_stress) or given(crankpin_diameter) or given(tensile_strength)
  counted_strength:
    title: {en: Tensile strength counted, ru: Учитываемое временное сопротивление}
    symbol: R_m
    source: annex 2, section 5.1
    unit: MPa
    cases:
      - when: tensile_strength <= 780 [MPa]
        formula: tensile_strength
      - value: 780
        source: annex 3, section 1
        basis: reconstructed
        reason:
          en: Annex 3 allows 40.4 and 39.2 MPa for a strength above 800 MPa. Only 780 MPa in the formula gives those.
          ru: В приложении 3 при прочности выше 800 МПа допускаются 40,4 и 39,2 МПа. Формула даёт их только при 780 МПа.
  register_stress:
    title: {en: Stress allowed by the Register, ru: Допускаемое напряжение по Правилам Регистра}
    symbol: \tau_{reg}
    source: annex 2, section 5.1
    unit: MPa
    range: "> 0"
    formula: (45 - 0.4*sqrt(crankpin_diameter) - 13*speed/rated_speed)*(2*counted_strength - 510)/counted_strength
    empirical: {crankpin_diameter: mm, speed: rpm, rated_speed: rpm, counted_strength: MPa}
  two_limits:
    title: {en: Both the maker and the Register set a limit, ru: "Предел задают и изготовитель, и Регистр"}
    source: section 6.3, annex 3, section 1
    formula: given(allowed_stress) and given(crankpin_diameter) and given(tensile_strength) and given(rated_speed)
  maker_allows_more:
    title: {en: The maker allows more than the Register, ru: "Изготовитель допускает больше, чем Регистр"}
    source: section 6.3
    when: two_limits
    warning: min(register_stress, over=speeds) < allowed_stress
    message:
      en: "allowed_stress is {allowed_stress}, but the Register allows as little as {min(register_stress, over=speeds)}. The lower limit is taken at each speed."
      ru: "allowed_stress равно {allowed_stress}, но Правила Регистра допускают лишь {min(register_stress, over=speeds)}. На каждой частоте принят меньший предел."
  one_order_only:
    title: {en: The life counts one order alone, ru: Ресурс найден по одному порядку}
    source: formulas (6.3), (П3.1-1)
    when: not sum_limited
    warning: count(over=loads) > count(over=speeds)
    message:
      en: >-
        The life counts only the strongest order at each speed, as annex 3 does. Their sum may give less: give allowed_stress,
        or crankpin_diameter, tensile_strength and rated_speed.
      ru: >-
        Ресурс найден только по сильнейшему порядку на каждой частоте, как в приложении 3. По их сумме он может быть меньше:
        задайте allowed_stress либо crankpin_diameter, tensile_strength и rated_speed.
  within_rated:
    title: {en: The speeds are those of the engine, ru: Частоты вращения в пределах рабочих}
    source: section 5.2
    when: given(rated_speed)
    require: highest_measured <= 1.2*rated_speed
    message:
      en: "The speed {highest_measured} is over 20 % above rated_speed, {rated_speed}. Check both."
      ru: "Частота вращения {highest_measured} более чем на 20 % выше rated_speed ({rated_speed}). Проверьте обе."
    basis: assumed
    reason: {en: No engine runs steadily that far above its rated speed., ru: Двигатель не работает длительно при таком превышении.}
  stress_limit:
    title: {en: Allowed stress, ru: Допускаемое напряжение}
    symbol: \tau_{allow}
    source: section 6.3
    when: sum_limited
    otherwise: &no_sum {en: only a limit for each order alone is given, ru: задан только предел для отдельного порядка}
    unit: MPa
    range: "> 0"
    cases:
      - when: two_limits
        formula: min(allowed_stress, register_stress)
      - when: given(allowed_stress)
        formula: allowed_stress
      - formula: register_stress

  total_stress:
    title: {en: Sum of stresses, ru: Сумма напряжений}
    description: {en: "Of the maximum stresses, if given.", ru: "Наибольших, если они заданы."}
    symbol: \tau_\Sigma
    source: section 7.3
    unit: MPa
    cases:
      - when: has_maxima
        formula: sum(loads.max_stress, over=loads, where=loads.speed == speed)
      - formula: sum(loads.mean_stress, over=loads, where=loads.speed == speed)
  no_maxima:
    title: {en: Only mean values are given, ru: Заданы только средние значения}
    source: section 7.3
    warning: not has_maxima
    message:
      en: No maximum values are given, so the limits are checked against the mean ones, which are lower. The maxima may also bring the
        survey forward (table 7.1, note 2).
      ru: Наибольшие значения не заданы, поэтому с пределами сравниваются средние, а они ниже. По наибольшим срок до
        торсиографирования может оказаться меньше (таблица 7.1, примечание 2).
  most_stressed_speed:
    title: {en: Speed nearest the allowed stress, ru: Частота с наименьшим запасом по напряжениям}
    symbol: n_{\tau}
    source: section 7.3
    unit: rpm
    formula: first(speed, over=speeds, by=-total_stress/stress_limit)
  stress:
    title: {en: Stress in the crankshaft, ru: Напряжения в коленчатом валу}
    source: section 7.3
    when: sum_limited
    otherwise: *no_sum
    check: >-
      first(total_stress, over=speeds, where=speed == most_stressed_speed)
      <= first(stress_limit, over=speeds, where=speed == most_stressed_speed)
    message:
      en: >-
        The stresses exceed the allowed at {list(speed, over=speeds, where=total_stress > stress_limit)}; {most_stressed_speed}
        governs. A barred range is needed; its width is set by the Register's rules, part IV, 6.4.
      ru: >-
        Напряжения выше допускаемых при {list(speed, over=speeds, where=total_stress > stress_limit)}; определяющая частота — {most_stressed_speed}. Нужна
        запретная зона; её ширину назначают по 6.4 ч. IV Правил Регистра.
  greatest_order_stress:
    title: {en: Greatest stress of one order, ru: Наибольшее напряжение одного порядка}
    symbol: \tau_{res}
    source: annex 3, section 1
    unit: MPa
    cases:
      - {when: has_maxima, formula: "max(loads.max_stress, over=loads, where=loads.speed == speed)"}
      - formula: max(loads.mean_stress, over=loads, where=loads.speed == speed)
  worst_order_stress:
    title: {en: Greatest stress of one order in the crankshaft, ru: Наибольшее напряжение одного порядка в коленчатом валу}
    symbol: \tau_{res,max}
    source: annex 3, section 1
    unit: MPa
    cases:
      - {when: from_amplitudes, formula: "max(crankshaft_sums.order_stress, over=crankshaft_sums)"}
      - formula: max(greatest_order_stress, over=speeds)
  order_stress:
    title: {en: Stress of each order in the crankshaft, ru: Напряжения отдельных порядков в коленчатом валу}
    source: annex 3, section 1
    when: given(allowed_order_stress)
    otherwise: {en: the maker's limit for one order is not given, ru: предел изготовителя для отдельного порядка не задан}
    check: worst_order_stress <= allowed_order_stress
    message:
      en: "One order alone is above the maker's limit. A barred range is needed about {overstressed_speeds}."
      ru: "Напряжения отдельного порядка выше предела изготовителя. Нужна запретная зона в районе {overstressed_speeds}."

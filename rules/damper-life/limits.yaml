# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 1

# What the crankshaft may bear: the Register's allowed stress, or the limits of the engine's maker.
rules:
  crankpin_diameter:
    title: {en: Crankpin diameter, ru: Диаметр шатунной шейки}
    symbol: d
    source: annex 2, section 5.1
    input: true
    unit: mm
    range: "[20, 1200]"
  tensile_strength:
    title: {en: Tensile strength of the crankshaft, ru: Временное сопротивление материала вала}
    symbol: R_m
    source: annex 2, section 5.1
    input: true
    unit: MPa
    range: "[300, 2000]"
  allowed_stress:
    title: {en: Stress allowed by the engine's maker, ru: Допускаемое напряжение по данным изготовителя}
    description:
      en: If given, it holds at every speed, and crankpin_diameter and tensile_strength are not needed.
      ru: Если задано, действует на всех частотах, а crankpin_diameter и tensile_strength не нужны.
    symbol: \tau_{maker}
    source: annex 3, section 1
    input: true
    unit: MPa
    range: "> 0"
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
  within_rated:
    title: {en: The speeds are those of the engine, ru: Частоты вращения в пределах рабочих}
    source: section 5.2
    when: given(rated_speed) and nose_off_node
    require: max(speed, over=speeds) <= 1.2*rated_speed
    message:
      en: "The speed {max(speed, over=speeds)} is over 20 % above rated_speed, {rated_speed}. Check both."
      ru: "Частота вращения {max(speed, over=speeds)} более чем на 20 % выше rated_speed ({rated_speed}). Проверьте обе."
    basis: assumed
    reason: {en: No engine runs steadily that far above its rated speed., ru: Двигатель не работает длительно при таком превышении.}
  stress_limit:
    title: {en: Allowed stress, ru: Допускаемое напряжение}
    symbol: \tau_{allow}
    source: section 6.3
    unit: MPa
    range: "> 0"
    cases:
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
      en: No maximum values are given, so the limits are checked against the mean ones, which are lower.
      ru: Наибольшие значения не заданы, поэтому с пределами сравниваются средние, а они ниже.
  overstressed_speeds:
    title: {en: Speeds above the allowed stress, ru: Частоты с превышением напряжений}
    source: section 7.3
    when: any(total_stress > stress_limit, over=speeds)
    formula: list(speed, over=speeds, where=total_stress > stress_limit)
  most_stressed_speed:
    title: {en: Speed nearest the allowed stress, ru: Частота с наименьшим запасом по напряжениям}
    source: section 7.3
    unit: rpm
    formula: first(speed, over=speeds, by=-total_stress/stress_limit)
  stress:
    title: {en: Stress in the crankshaft, ru: Напряжения в коленчатом валу}
    source: section 7.3
    check: >-
      first(total_stress, over=speeds, where=speed == most_stressed_speed)
      <= first(stress_limit, over=speeds, where=speed == most_stressed_speed)
    message:
      en: >-
        The stresses exceed the allowed at {overstressed_speeds}; {most_stressed_speed} governs. A barred range is
        needed; its width is set by the Register's rules, part IV, 6.4.
      ru: >-
        Напряжения выше допускаемых при {overstressed_speeds}; определяющая частота — {most_stressed_speed}. Нужна
        запретная зона; её ширину назначают по 6.4 ч. IV Правил Регистра.
  other_totals:
    title: {en: Use of the allowed stress in other links, ru: Загрузка прочих участков}
    source: section 7.3
    rows:
      over: [speeds, crankshaft_totals]
      where: crankshaft_totals.speed == speed and crankshaft_totals.link != crankshaft_link
      columns:
        speed: speed
        link: crankshaft_totals.link
        total_stress: crankshaft_totals.total_stress
        allowed_stress: stress_limit
        use: {title: {en: Utilisation, ru: Загрузка}, unit: none, formula: crankshaft_totals.total_stress/stress_limit}
  other_links:
    title: {en: Stress in its other links, ru: Напряжения на прочих его участках}
    source: section 7.3
    when: from_amplitudes and cylinders > 1
    check: >-
      first(other_totals.total_stress, over=other_totals, by=-other_totals.use)
      <= first(other_totals.allowed_stress, over=other_totals, by=-other_totals.use)
    message:
      en: >-
        Link {first(other_totals.link, over=other_totals, by=-other_totals.use)} is above the allowed stress at
        {first(other_totals.speed, over=other_totals, by=-other_totals.use)}.
      ru: >-
        На участке {first(other_totals.link, over=other_totals, by=-other_totals.use)} напряжения выше допускаемых при
        {first(other_totals.speed, over=other_totals, by=-other_totals.use)}.

  amplitude_limits:
    title: {en: Maker's limits on the nose's amplitude, ru: Допускаемые амплитуды носка по данным изготовителя}
    description:
      en: A row without an order holds for all other orders.
      ru: Строка без порядка относится ко всем прочим порядкам.
    source: annex 3, section 1
    input: true
    columns:
      order: {title: {en: Order, ru: Порядок}, unit: none, range: "> 0", optional: true}
      limit: {title: {en: Limit, ru: Предел}, unit: deg, range: "> 0"}
  nose_readings:
    title: {en: Amplitudes to hold against the limits, ru: Амплитуды для сравнения с пределами}
    source: annex 3, section 1
    cases:
      - when: given(records)
        formula: recorded_peaks
      - when: given(amplitudes)
        formula: measured_peaks
      - formula: stated_peaks
  recorded_peaks:
    title: {en: Greatest amplitudes in the records, ru: Наибольшие амплитуды в записях}
    source: section 5.5
    rows: {over: spectrum, columns: {speed: spectrum.speed, order: spectrum.order, amplitude: spectrum.max_amplitude}}
  measured_peaks:
    title: {en: Greatest amplitudes measured, ru: Наибольшие измеренные амплитуды}
    source: section 5.5
    rows: {over: readings, columns: {speed: readings.speed, order: readings.order, amplitude: peak_amplitude}}
  stated_peaks:
    title: {en: Greatest amplitudes beside the stresses, ru: Наибольшие амплитуды при напряжениях}
    source: table П3.1-2
    rows: {over: stresses, columns: {speed: stresses.speed, order: stresses.order, amplitude: stresses.max_amplitude}}
  amplitude_limit:
    title: {en: Allowed amplitude, ru: Допускаемая амплитуда}
    symbol: A_{allow}
    source: annex 3, section 1
    unit: deg
    cases:
      - when: any(given(amplitude_limits.order) and amplitude_limits.order == nose_readings.order, over=amplitude_limits)
        formula: >-
          min(amplitude_limits.limit, over=amplitude_limits,
          where=given(amplitude_limits.order) and amplitude_limits.order == nose_readings.order)
      - when: any(not given(amplitude_limits.order), over=amplitude_limits)
        formula: min(amplitude_limits.limit, over=amplitude_limits, where=not given(amplitude_limits.order))
      - refuse:
          en: amplitude_limits does not cover every order. Add a row without an order, for all others.
          ru: amplitude_limits охватывает не все порядки. Добавьте строку без порядка — для всех прочих.
  amplitude_use:
    title: {en: Amplitudes of the nose and their limits, ru: Амплитуды носка и их пределы}
    source: annex 3, section 1
    when: given(amplitude_limits)
    rows:
      over: nose_readings
      columns:
        speed: nose_readings.speed
        order: nose_readings.order
        amplitude: {title: {en: Amplitude, ru: Амплитуда}, unit: deg, formula: nose_readings.amplitude}
        limit: amplitude_limit
        use: {title: {en: Utilisation, ru: Загрузка}, unit: none, formula: nose_readings.amplitude/amplitude_limit}
  amplitude:
    title: {en: Amplitude of the nose, ru: Амплитуда носка}
    source: annex 3, section 1
    when: given(amplitude_limits)
    check: >-
      first(amplitude_use.amplitude, over=amplitude_use, by=-amplitude_use.use)
      <= first(amplitude_use.limit, over=amplitude_use, by=-amplitude_use.use)
    message:
      en: >-
        The nose's amplitude is above the maker's limit: order
        {first(amplitude_use.order, over=amplitude_use, by=-amplitude_use.use)} at
        {first(amplitude_use.speed, over=amplitude_use, by=-amplitude_use.use)} governs.
      ru: >-
        Амплитуда носка выше допускаемой изготовителем; определяющий порядок —
        {first(amplitude_use.order, over=amplitude_use, by=-amplitude_use.use)} при
        {first(amplitude_use.speed, over=amplitude_use, by=-amplitude_use.use)}.

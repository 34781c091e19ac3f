# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# The stresses that the life is found from, and whether they cover the speeds that matter.
rules:
  stresses:
    title: {en: Stresses in the crankshaft, ru: Напряжения в коленчатом валу}
    description:
      en: One row for each speed and order; with measured_link, the stresses in that link. max_amplitude is needed only for amplitude_limits.
      ru: По строке на частоту вращения и порядок; при заданном measured_link — напряжения на этом участке. max_amplitude нужна только для amplitude_limits.
    source: tables П2.5.2-1, П2.5.2-2
    input: true
    instead_of: [amplitudes, records]
    columns:
      speed: {title: {en: Speed, ru: Частота вращения}, unit: rpm, range: "> 0", symbol: n, aliases: [n, rpm, обороты]}
      order: {title: {en: Order, ru: Порядок}, unit: none, range: "> 0", symbol: \nu, aliases: [ν, harmonic, гармоника]}
      mean_stress: {title: {en: Mean stress, ru: Среднее напряжение}, unit: MPa, range: ">= 0", symbol: \tau, aliases: [stress, напряжение]}
      max_stress:
        {title: {en: Maximum stress, ru: Наибольшее напряжение}, unit: MPa, range: ">= 0", symbol: '\tau_{max}', optional: true}
      max_amplitude:
        {title: {en: Greatest amplitude, ru: Наибольшая амплитуда}, unit: rad, range: "[0, 0.1]", symbol: "A_{max}", optional: true}
  stresses_distinct:
    title: {en: No speed and order is repeated, ru: Частота и порядок не повторяются}
    source: section 6.3
    when: given(stresses)
    unique: [stresses.speed, stresses.order]
    message:
      en: "Row {stresses.row} of stresses repeats the speed and order of an earlier row. Give each once."
      ru: "Строка {stresses.row} таблицы stresses повторяет частоту вращения и порядок другой строки. Задайте их один раз."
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
    when: not swept
    warning: any(speeds.speed < loads.speed <= 1.01*speeds.speed, over=(speeds, loads))
    message:
      en: Two speeds lie within 1 %, and their orders are summed apart. If they are one regime, give them one speed.
      ru: Две частоты вращения различаются не более чем на 1 %, а их порядки суммируются порознь. Если это один режим, задайте одну частоту.
    basis: assumed
    reason: {en: Orders split between two speeds would overstate the life., ru: "Порядки, разнесённые по двум частотам, завысили бы ресурс."}
  close_speeds:
    title: {en: Speeds within 1 % of each other, ru: "Частоты вращения, различающиеся не более чем на 1 %"}
    source: section 6.3
    when: not given(records)
    rows:
      over: [speeds, signals]
      where: speeds.speed < signals.speed <= 1.01*speeds.speed
      distinct: true
      columns: {lower: speeds.speed, upper: signals.speed}
  split_speeds:
    title: {en: Such speeds that each have an order of their own, ru: "Такие частоты, у каждой из которых есть свой порядок"}
    source: section 6.3
    rows:
      over: close_speeds
      where: >-
        any(signals.speed == close_speeds.lower and not any(loads.speed == close_speeds.upper and loads.order == signals.order, over=loads), over=signals)
        and any(signals.speed == close_speeds.upper and not any(loads.speed == close_speeds.lower and loads.order == signals.order, over=loads), over=signals)
      columns: {lower: close_speeds.lower, upper: close_speeds.upper}
  orders_together:
    title: {en: The orders of one regime have one speed, ru: Порядки одного режима заданы при одной частоте вращения}
    source: section 6.3
    when: known(split_speeds)
    require: count(over=split_speeds) == 0
    message:
      en: "{first(split_speeds.lower, over=split_speeds)} and {first(split_speeds.upper, over=split_speeds)} are nearly one speed, but list different orders. Summed apart, they would overstate the life. Give them one speed, or give every order at both."
      ru: "{first(split_speeds.lower, over=split_speeds)} и {first(split_speeds.upper, over=split_speeds)} — почти одна частота вращения, но порядки при них разные. Суммы, взятые порознь, завысили бы ресурс. Задайте одну частоту или все порядки при обеих."
    basis: assumed
    reason: {en: An engine's speed wanders by about 1 % in one regime., ru: На одном режиме частота вращения колеблется примерно на 1 %.}

  no_resonance:
    title: {en: No resonance is covered, ru: Резонанс не охвачен}
    source: sections 5.3, 6.3
    when: not known(main_order) and count(over=shown_peaks) == 0
    warning: all(abs(frequency_ratio - 1) > frequency_tolerance, over=loads)
    message:
      en: >-
        No speed and order lies within {frequency_tolerance} of the motor mode's {motor_mode_frequency}. The life must
        also be found at the resonance, and may be shorter there.
      ru: >-
        Ни одно сочетание частоты вращения и порядка не лежит в пределах {frequency_tolerance} от частоты моторной формы
        ({motor_mode_frequency}). Ресурс нужно определить и на резонансе: там он может быть меньше.
  stops_short:
    title: {en: A test that ends far below the top speed, ru: Испытания кончаются далеко от наибольшей частоты вращения}
    source: sections 5.2, 5.4, 6.3
    formula: known(max_speed) and highest_measured < 75 [%]*max_speed
    basis: assumed
    reason:
      en: If the service speeds are not given, one is taken to lie in the top quarter of the range. Annex 2 has it at 88 %.
      ru: Если эксплуатационные частоты не заданы, принято, что одна из них лежит в верхней четверти диапазона. В приложении 2 это 88 %.
  unreached_speed:
    title: {en: Speed that was not measured, ru: Неизмеренная частота вращения}
    source: section 5.4
    unit: rpm
    cases:
      - when: given(service_speeds)
        formula: first(services.service_speed, over=services, by=-abs(services.speed/services.service_speed - 1))
      - {formula: max_speed}
  service_speeds_reached:
    title: {en: The test covered the service speeds, ru: Эксплуатационные режимы измерены}
    source: sections 5.4, 6.3
    when: given(service_speeds) or stops_short
    otherwise: {en: they are not given, ru: они не заданы}
    check: given(service_speeds) and all(abs(services.speed/services.service_speed - 1) <= 3 [%], over=services)
    message:
      en: "Nothing was measured near {unreached_speed}. The life must also be found at the service speeds, and may be shorter there."
      ru: "Вблизи {unreached_speed} измерений нет. Ресурс нужно определить и на эксплуатационных частотах: там он может быть меньше."
    basis: assumed
    reason: {en: "A speed counts as measured within 3 %, half the widest step of annex 2 near its resonance.", ru: "Режим считается измеренным в пределах 3 %, то есть половины наибольшего шага приложения 2 вблизи резонанса."}
  range_untested:
    title: {en: The test stops short of the top speed, ru: Испытания не доходят до наибольшей частоты вращения}
    source: sections 5.2, 5.4
    when: known(max_speed) and not given(service_speeds)
    warning: highest_measured < 0.97*max_speed
    message:
      en: "The range from {highest_measured} to {max_speed} is not tested. The life must also be found at the service speeds, and may be shorter there. Measure there, or give service_speeds."
      ru: "Диапазон от {highest_measured} до {max_speed} не испытан. Ресурс нужно определить и на эксплуатационных частотах: там он может быть меньше. Выполните там измерения или задайте service_speeds."
    basis: assumed
    reason: {en: "The top speed counts as measured within 3 %, as a service speed does.", ru: "Наибольшая частота вращения, как и эксплуатационная, считается измеренной в пределах 3 %."}

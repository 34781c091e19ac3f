# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 1

plots:
  mode_shapes:
    title: {en: "Mode shapes, each scaled to its greatest amplitude", ru: Формы колебаний в долях наибольшей амплитуды}
    when: known(line)
    x: {title: {en: Mass, ru: Номер массы}, unit: none}
    y: {title: {en: Amplitude, ru: Амплитуда}, unit: none}
    series:
      - title: {en: Mode, ru: Форма}
        style: line_points
        over: [solved_modes, solved_shapes]
        where: solved_modes.mode <= 6 and solved_shapes.mode == solved_modes.mode
        split_by: solved_modes.mode
        x: solved_shapes.mass
        y: solved_shapes.amplitude/solved_modes.greatest_amplitude
  campbell:
    title: {en: Campbell diagram, ru: Диаграмма Кэмпбелла}
    when: known(resonant_speeds)
    x: &speed {title: {en: Speed, ru: Частота вращения}, unit: rpm}
    y: {title: {en: Frequency, ru: Частота колебаний}, unit: cycles/min}
    series:
      - title: {en: Order, ru: Порядок}
        style: line
        vary: min_speed
        from: min_speed
        to: max_speed
        over: engine_orders
        where: floor(engine_orders.order) == engine_orders.order
        split_by: engine_orders.order
        x: min_speed
        y: engine_orders.order*min_speed
      - title: {en: Natural frequencies, ru: Собственные частоты}
        style: level
        over: frequencies
        where: frequencies.value <= highest_order*max_speed
        y: frequencies.value
      - title: {en: Resonances, ru: Резонансы}
        style: points
        over: resonant_speeds
        x: resonant_speeds.speed
        y: resonant_speeds.order*resonant_speeds.speed
  stress_by_speed:
    title: {en: Stress in the crankshaft against speed, ru: Напряжения в коленчатом валу по частотам вращения}
    x: *speed
    y: {title: {en: Stress, ru: Напряжение}, unit: MPa, from: 0}
    series:
      - {title: {en: Sum of stresses, ru: Сумма напряжений}, style: line_points, over: speeds, x: speed, y: total_stress}
      - title: {en: Allowed, ru: Допускаемое}
        style: dashed
        vary: speed
        from: 0.9*min(speeds.speed, over=speeds)
        to: 1.1*max(speeds.speed, over=speeds)
        x: speed
        y: stress_limit
      - {title: {en: "Mean, order", ru: "Среднее, порядок"}, style: points, over: loads, split_by: loads.order, x: loads.speed, y: loads.mean_stress}
  amplitudes_by_speed:
    title: {en: Greatest amplitudes of the nose against speed, ru: Наибольшие амплитуды носка по частотам вращения}
    when: known(readings)
    x: *speed
    y: &amplitude {title: {en: Amplitude, ru: Амплитуда}, unit: mrad, from: 0}
    series:
      - {title: {en: Order, ru: Порядок}, style: points, over: readings, split_by: readings.order, x: readings.speed, y: peak_amplitude}
  amplitudes_by_order:
    title: {en: Mean amplitudes of the nose by order, ru: Средние амплитуды носка по порядкам}
    when: known(readings)
    x: &order {title: {en: Order, ru: Порядок}, unit: none}
    y: *amplitude
    series:
      - {style: line_points, over: spectrum, split_by: spectrum.speed, x: spectrum.order, y: spectrum.mean_amplitude}
      - title: {en: Counted at, ru: Учтены при}
        style: points
        over: readings
        split_by: readings.speed
        x: readings.order
        y: readings.mean_amplitude
  stress_by_link:
    title: {en: Sum of stresses along the crankshaft, ru: Сумма напряжений по участкам коленчатого вала}
    when: known(readings)
    x: {title: {en: Link, ru: Участок}}
    y: {title: {en: Stress, ru: Напряжение}, unit: MPa, from: 0}
    series:
      - {style: line_points, over: crankshaft_totals, split_by: crankshaft_totals.speed, x: crankshaft_totals.link, y: crankshaft_totals.total_stress}
  record_orders:
    title: {en: Amplitudes by order, ru: Амплитуды по порядкам}
    x: *order
    y: *amplitude
    series:
      - {title: {en: Mean, ru: Средняя}, style: bars, over: orders, x: orders.order, y: orders.mean_amplitude}
      - {title: {en: Greatest, ru: Наибольшая}, style: points, over: orders, x: orders.order, y: orders.max_amplitude}
  record_sample:
    title: {en: The first two cycles of the record, ru: Первые два цикла записи}
    x: &time {title: {en: Time, ru: Время}, unit: s}
    y: &angle {title: {en: Angle, ru: Угол}, unit: mrad}
    series:
      - style: line
        over: record
        where: (record.time - record_start)*speed <= turns_per_cycle*720 [deg]
        x: record.time
        y: record.angle
  record_samples:
    title: {en: The first cycle of each torsiogram, ru: Первый цикл каждой торсиограммы}
    when: given(records)
    x: *time
    y: *angle
    series:
      - style: line
        over: [records, record]
        where: (record.time - record_start)*records.speed <= turns_per_cycle*360 [deg]
        split_by: records.speed
        x: record.time - record_start
        y: record.angle

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

plots:
  line_drawing:
    title: {en: "The shaft line: its masses, and the nodes of the motor mode or else of mode 1", ru: "Крутильная схема: массы и узлы моторной формы, а без неё — формы 1"}
    when: known(line) and masses <= 200
    sketch: true
    x: {title: {en: Place along the line, ru: Положение вдоль схемы}, unit: none}
    y: {title: {en: Branch, ru: Ветвь}, unit: none}
    series:
      - {style: line, over: outline, x: outline.along, y: outline.branch}
      - {title: {en: Masses, ru: Массы}, style: discs, size: placed_masses.inertia, over: placed_masses, x: placed_masses.along, y: placed_masses.branch, label: placed_masses.mass}
      - {title: {en: Nodes, ru: Узлы}, style: crosses, over: placed_nodes, x: placed_nodes.along, y: placed_nodes.branch, label: placed_nodes.link}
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
      - {title: {en: Sum of stresses, ru: Сумма напряжений}, style: line_points, over: speeds, where: not swept, x: speed, y: total_stress}
      - title: {en: Sum of stresses, ru: Сумма напряжений}
        style: line
        over: governing_totals
        where: swept
        x: governing_totals.speed
        y: governing_totals.stress
      - {title: {en: Allowed for one order, ru: Допускаемое для одного порядка}, style: level, where: given(allowed_order_stress), y: allowed_order_stress}
      - {title: {en: Above a limit from, ru: Начало превышения}, style: level, over: overstressed_ranges, x: overstressed_ranges.start}
      - {title: {en: Above a limit to, ru: Конец превышения}, style: level, over: overstressed_ranges, x: overstressed_ranges.end}
      - title: {en: Allowed, ru: Допускаемое}
        style: dashed
        vary: speed
        from: 0.9*lowest_measured
        to: 1.1*highest_measured
        x: speed
        y: stress_limit
      - {title: {en: "Mean, order", ru: "Среднее, порядок"}, style: points, over: loads, split_by: loads.order, x: loads.speed, y: loads.mean_stress}
  amplitudes_by_speed:
    title: {en: Greatest amplitudes of the nose against speed, ru: Наибольшие амплитуды носка по частотам вращения}
    when: known(readings) and not swept and count(over=speeds) > 2
    x: *speed
    y: &amplitude {title: {en: Amplitude, ru: Амплитуда}, unit: mrad, from: 0}
    series:
      - {title: {en: Order, ru: Порядок}, style: points, over: measured_peaks, where: measured_peaks.amplitude >= 0.05*signal_size,
         split_by: measured_peaks.order, x: measured_peaks.speed, y: measured_peaks.amplitude}
  amplitudes_by_order:
    title: {en: Mean amplitudes of the nose by order, ru: Средние амплитуды носка по порядкам}
    when: known(readings) and count(over=readings) > 1
    x: &order {title: {en: Order, ru: Порядок}, unit: none}
    y: *amplitude
    series:
      - {style: line_points, over: regime_orders, where: given(records), split_by: regime_orders.speed, x: regime_orders.order, y: regime_orders.mean_amplitude}
      - title: {en: Counted at, ru: Учтены при}
        style: points
        over: readings
        where: not given(records)
        split_by: readings.speed
        x: readings.order
        y: readings.mean_amplitude
      - {title: {en: Counted, ru: Учтены}, style: crosses, over: readings, where: given(records), x: readings.order, y: readings.mean_amplitude}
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
  order_curves:
    title: {en: Mean amplitude of each order against speed, ru: Развитие средних амплитуд порядков по частоте вращения}
    when: known(spectrum) and swept
    x: *speed
    y: *amplitude
    series:
      - title: {en: Order, ru: Порядок}
        style: line
        over: [drawn_orders, spectrum]
        where: spectrum.order == drawn_orders.order
        split_by: spectrum.order
        x: spectrum.speed
        y: spectrum.mean_amplitude
      - {title: {en: Resonances, ru: Резонансы}, style: points, over: peaks, x: peaks.speed, y: peaks.amplitude, label: peaks.order}
  gauge_curves:
    title: {en: Mean stress of each order at the gauge against speed, ru: Развитие средних напряжений порядков у тензодатчика}
    when: known(spectrum) and swept
    x: *speed
    y: &stress {title: {en: Stress, ru: Напряжение}, unit: MPa, from: 0}
    series:
      - title: {en: Order, ru: Порядок}
        style: line
        over: [drawn_orders, spectrum]
        where: spectrum.order == drawn_orders.order
        split_by: spectrum.order
        x: spectrum.speed
        y: spectrum.mean_stress
      - {title: {en: Resonances, ru: Резонансы}, style: points, over: peaks, x: peaks.speed, y: peaks.stress, label: peaks.order}
  gauge_orders:
    title: {en: Stresses by order, ru: Напряжения по порядкам}
    x: *order
    y: *stress
    series:
      - {title: {en: Mean, ru: Среднее}, style: bars, over: orders, x: orders.order, y: orders.mean_stress}
      - {title: {en: Greatest, ru: Наибольшее}, style: points, over: orders, x: orders.order, y: orders.max_stress}
  record_sample:
    title: &sample {en: Two cycles of the record, ru: Два цикла записи}
    x: &time {title: {en: Time, ru: Время}, unit: s}
    y: &angle {title: {en: Angle, ru: Угол}, unit: mrad}
    series:
      - {style: line, over: sample, x: sample.time, y: sample.angle}
  gauge_sample:
    title: *sample
    x: *time
    y: &swing {title: {en: Stress, ru: Напряжение}, unit: MPa}
    series:
      - {style: line, over: sample, x: sample.time, y: sample.stress}
  record_samples:
    title: &samples {en: Two cycles of each torsiogram, ru: По два цикла каждой торсиограммы}
    when: given(records)
    x: *time
    y: *angle
    series:
      - {title: &record {en: Record, ru: Запись}, style: line, over: samples, split_by: samples.record, x: samples.time, y: samples.angle}
  gauge_samples:
    title: *samples
    when: given(records)
    x: *time
    y: *swing
    series:
      - {title: *record, style: line, over: samples, split_by: samples.record, x: samples.time, y: samples.stress}

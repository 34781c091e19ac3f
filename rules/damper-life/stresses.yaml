# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 1

# From the amplitudes of the nose to stresses. Most rules here have a value for each speed and order.
rules:
  amplitudes:
    title: {en: Measured amplitudes of the nose, ru: Измеренные амплитуды носка}
    description:
      en: One row for each speed and order; the mean and the greatest amplitude over the engine cycles.
      ru: По строке на частоту вращения и порядок; средняя и наибольшая амплитуды за цикл.
    source: section 5.5
    input: true
    columns:
      speed: {title: {en: Speed, ru: Частота вращения}, unit: rpm, range: "> 0", symbol: n}
      order: {title: {en: Order, ru: Порядок}, unit: none, range: "> 0", symbol: \nu}
      mean_amplitude: {title: {en: Mean amplitude, ru: Средняя амплитуда}, unit: rad, range: "[0, 0.1]", symbol: A}
      max_amplitude:
        {title: {en: Greatest amplitude, ru: Наибольшая амплитуда}, unit: rad, range: "[0, 0.1]", symbol: "A_{max}", optional: true}
  readings:
    title: {en: Amplitudes counted, ru: Учитываемые амплитуды}
    source: section 5.5
    when: from_amplitudes
    cases:
      - when: given(records)
        formula: strongest_orders
      - formula: amplitudes
  peers:
    title: {en: Amplitudes to compare with, ru: Амплитуды для сравнения}
    source: section 5.5
    formula: readings
  readings_distinct:
    title: {en: No speed and order is repeated, ru: Частота и порядок не повторяются}
    source: section 6.3
    require: not known(repeated_reading)
    message:
      en: "amplitudes or records repeat a speed and order: {repeated_reading}. Give each once."
      ru: "В amplitudes или records повторяются частота вращения и порядок: {repeated_reading}. Задайте их один раз."
  repeated_reading:
    title: {en: Repeated speed and order, ru: Повторённые частота и порядок}
    source: section 6.3
    formula: >-
      first(reading_name, over=readings,
      where=count(over=peers, where=peers.speed == readings.speed and peers.order == readings.order) > 1)
  reading_name:
    title: {en: Speed and order, ru: Частота и порядок}
    source: section 6.3
    text: "n = {readings.speed}, ν = {readings.order}"
  orders_possible:
    title: {en: The orders are those of the engine, ru: Порядки соответствуют тактности}
    source: section 5.5
    require: all(floor(readings.order*turns_per_cycle) == readings.order*turns_per_cycle, over=readings)
    message:
      en: "With {strokes} strokes, every order in amplitudes must be a multiple of {1/turns_per_cycle}."
      ru: "При тактности {strokes} каждый порядок в amplitudes должен быть кратен {1/turns_per_cycle}."
  has_maxima:
    title: {en: Greatest values are given, ru: Заданы наибольшие значения}
    source: table 7.1, note 2
    cases:
      - when: given(records)
        formula: "true"
      - formula: any(given(amplitudes.max_amplitude), over=amplitudes)
  amplitudes_in_order:
    title: {en: No mean amplitude is above its greatest, ru: Средние амплитуды не выше наибольших}
    source: section 5.5
    when: given(amplitudes) and has_maxima
    require: all(amplitudes.mean_amplitude <= amplitudes.max_amplitude, over=amplitudes)
    message:
      en: >-
        In row {first(amplitudes.row, over=amplitudes, where=amplitudes.mean_amplitude > amplitudes.max_amplitude)} of
        amplitudes, mean_amplitude is above max_amplitude.
      ru: >-
        В строке {first(amplitudes.row, over=amplitudes, where=amplitudes.mean_amplitude > amplitudes.max_amplitude)}
        таблицы amplitudes mean_amplitude больше max_amplitude.
  resonances_measured:
    title: {en: Each resonance has its reading, ru: Каждому резонансу отвечает измерение}
    source: section 5.5
    when: given(resonances)
    require: >-
      all(any(readings.speed == resonances.speed and (readings.order == resonances.order or resonances.order == 0),
      over=readings), over=resonances)
      and all(count(over=resonances, where=resonances.speed == readings.speed) <= 1, over=readings)
    message:
      en: Each row of resonances must name a different measured speed, and an order counted at that speed or 0.
      ru: В каждой строке resonances нужна своя частота вращения из измеренных и учитываемый на ней порядок либо 0.

  forcing_frequency:
    title: {en: Forcing frequency, ru: Частота вынужденных колебаний}
    symbol: N_\nu
    source: formula (6.4)
    unit: cycles/min
    formula: readings.order*readings.speed
  resonant_order:
    title: {en: Resonant order at this speed, ru: Резонансный порядок на этой частоте}
    description: {en: 0 if there is none., ru: "0, если резонанса нет."}
    source: section 6.3.1
    unit: none
    cases:
      - when: given(resonances) and any(resonances.speed == readings.speed, over=resonances)
        formula: first(resonances.order, over=resonances, where=resonances.speed == readings.speed)
      - when: >-
          any(peers.speed == readings.speed and abs(peers.order*peers.speed/motor_mode_frequency - 1) <= frequency_tolerance,
          over=peers)
        formula: >-
          first(peers.order, over=peers, by=-peers.mean_amplitude,
          where=peers.speed == readings.speed and abs(peers.order*peers.speed/motor_mode_frequency - 1) <= frequency_tolerance)
        basis: assumed
        reason:
          en: >-
            The source reads resonances off the torsiogram. Unless resonances lists the speed, the resonant order is the
            one with the greatest amplitude among those within 5 % of the motor mode's frequency.
          ru: >-
            Источник находит резонансы по торсиограмме. Если частоты вращения нет в resonances, резонансным считается
            порядок с наибольшей амплитудой из лежащих в пределах 5 % от частоты моторной формы.
      - value: 0
  resonant:
    title: {en: Resonant, ru: Резонанс}
    source: section 6.3.1
    formula: readings.order == resonant_order
  scale_not_low:
    title: {en: The scale does not understate the stress, ru: Масштаб не занижает напряжения}
    source: formula (6.5)
    when: nose_off_node and any(resonant, over=readings)
    require: nose_amplitude >= 0.95
    message:
      en: >-
        In the motor mode measured_mass {measured_mass} has only {nose_amplitude} of the amplitude of reference_mass
        {reference_mass}, so formula (6.5) would understate the stress. Set reference_mass to {measured_mass}.
      ru: >-
        В моторной форме амплитуда measured_mass = {measured_mass} составляет лишь {nose_amplitude} амплитуды
        reference_mass = {reference_mass}, и формула (6.5) занизит напряжения. Задайте reference_mass = {measured_mass}.
    basis: assumed
    reason: &nose_as_reference
      en: Formula (6.5) takes the measured amplitude for that of the reference mass, which holds only if they are alike.
      ru: Формула (6.5) принимает измеренную амплитуду за амплитуду эталонной массы, что верно, лишь когда они близки.
  scale_high:
    title: {en: The scale overstates the stress, ru: Масштаб завышает напряжения}
    source: formula (6.5)
    warning: any(resonant, over=readings) and nose_amplitude > 1.25
    message:
      en: >-
        In the motor mode the measured mass has {nose_amplitude} times the amplitude of the reference mass, and formula
        (6.5) overstates the resonant stress as much. Set reference_mass to {measured_mass} to avoid that.
      ru: >-
        В моторной форме амплитуда в точке измерения в {nose_amplitude} раза больше, чем у эталонной массы; во столько же
        формула (6.5) завышает резонансные напряжения. Чтобы избежать этого, задайте reference_mass = {measured_mass}.
    basis: assumed
    reason: *nose_as_reference

  drives:
    title: {en: Lags of the cylinders' torques, ru: Фазы возмущающих моментов цилиндров}
    source: table П2.4-1
    rows:
      over: firing_order
      columns:
        mass: {title: {en: Mass, ru: Масса}, unit: none, formula: first_cylinder + firing_order.value - 1}
        lag: {title: {en: Lag, ru: Запаздывание}, unit: deg, formula: readings.order*(firing_order.row - 1)*firing_interval}
  forced_vibration:
    title: {en: Forced vibration, ru: Вынужденные колебания}
    source: formula (6.6)
    call:
      function: chain_response
      with: {chain: line, frequency: forcing_frequency, drives: drives, reference: measured_mass}
    basis: reconstructed
    reason:
      en: >-
        The source does not give its factor K. The undamped line is solved exactly under equal torques on the cylinders,
        and scaled to the measured amplitude. This reproduces tables П2.4-3 and П2.4-5, less their 2 %.
      ru: >-
        Коэффициент K в источнике не приведён. Схема без демпфирования решается точно при равных моментах цилиндров и
        масштабируется по измеренной амплитуде. Так воспроизводятся таблицы П2.4-3 и П2.4-5 за вычетом их 2 %.
  motor_links:
    title: {en: Torques in the motor mode, ru: Моменты в моторной форме}
    source: formula (6.5)
    rows:
      over: motor_shape
      where: motor_shape.mass > 1
      columns:
        mass: motor_shape.mass
        name: motor_shape.name
        link: motor_shape.link
        section_modulus: motor_shape.section_modulus
        torque: motor_shape.torque
  links:
    title: {en: Torques for one radian of amplitude, ru: Моменты на один радиан амплитуды}
    source: formulas (6.5), (6.6)
    cases:
      - when: resonant
        formula: motor_links
        source: formula (6.5)
      - when: forced_vibration.reference_share < least_motion
        refuse:
          en: >-
            At {readings.speed}, order {readings.order}, measured_mass {measured_mass} is at a node of the forced
            vibration, so its amplitude says nothing of the stresses. Check firing_order, or leave that order out.
          ru: >-
            При {readings.speed} для порядка {readings.order} measured_mass = {measured_mass} находится в узле
            вынужденных колебаний: по её амплитуде нельзя найти напряжения. Проверьте firing_order или исключите порядок.
      - formula: forced_vibration.links
        source: formula (6.6)
  stress_scale:
    title: {en: Stress scale, ru: Масштаб напряжений}
    description:
      en: In SI units. The source's own scales and stresses stand 2 % higher.
      ru: В единицах СИ. Масштабы и напряжения в самом источнике на 2 % выше.
    symbol: \tau_A
    source: formulas (6.5), (6.6)
    unit: MPa/rad
    formula: first(links.torque/links.section_modulus, over=links, where=links.link == crankshaft_link)
  mean_stress:
    title: {en: Mean stress, ru: Среднее напряжение}
    symbol: \tau
    source: formulas (6.5), (6.6)
    unit: MPa
    formula: readings.mean_amplitude*stress_scale
  max_amplitude:
    title: {en: Greatest amplitude, ru: Наибольшая амплитуда}
    symbol: A_{max}
    source: section 5.5
    when: has_maxima
    unit: rad
    formula: readings.max_amplitude
  max_stress:
    title: {en: Maximum stress, ru: Наибольшее напряжение}
    symbol: \tau_{max}
    source: formulas (6.5), (6.6)
    unit: MPa
    formula: max_amplitude*stress_scale
  crankshaft_stresses:
    title: {en: Stresses in the governing link, ru: Напряжения на расчётном участке}
    source: tables П2.4-3 to П2.4-10
    rows:
      over: readings
      columns:
        speed: readings.speed
        order: readings.order
        resonant: resonant
        stress_scale: stress_scale
        mean_stress: mean_stress
        max_stress: max_stress
  link_stresses:
    title: {en: Torques and stresses in every link, ru: Моменты и напряжения на всех участках}
    source: tables П2.4-3 to П2.4-10
    rows:
      over: [readings, links]
      columns:
        speed: readings.speed
        order: readings.order
        link: links.link
        mean_torque: {title: {en: Mean torque, ru: Средний момент}, unit: N*m, formula: readings.mean_amplitude*links.torque}
        max_torque: {title: {en: Maximum torque, ru: Наибольший момент}, unit: N*m, formula: max_amplitude*links.torque}
        mean_stress:
          title: {en: Mean stress, ru: Среднее напряжение}
          unit: MPa
          formula: readings.mean_amplitude*links.torque/links.section_modulus
        max_stress:
          title: {en: Maximum stress, ru: Наибольшее напряжение}
          unit: MPa
          formula: max_amplitude*links.torque/links.section_modulus

  measured_speeds:
    title: {en: Measured speeds, ru: Частоты вращения при измерениях}
    source: section 6.3
    rows: {over: readings, distinct: true, order_by: speed, columns: {speed: readings.speed}}
  peak_amplitude:
    title: {en: Greatest amplitude known, ru: Наибольшая известная амплитуда}
    source: section 7.3
    unit: rad
    cases:
      - {when: has_maxima, formula: max_amplitude}
      - formula: readings.mean_amplitude
  crankshaft_peaks:
    title: {en: Stresses along the crankshaft, ru: Напряжения по участкам коленчатого вала}
    source: section 7.3
    rows:
      over: [readings, links]
      where: first_cylinder < links.mass <= last_cylinder + 1
      columns:
        speed: readings.speed
        order: readings.order
        link: links.link
        stress: {title: {en: Stress, ru: Напряжение}, unit: MPa, formula: peak_amplitude*links.torque/links.section_modulus}
  crankshaft_totals:
    title: {en: Sums of stresses along the crankshaft, ru: Суммы напряжений по участкам коленчатого вала}
    source: section 7.3
    rows:
      over: [measured_speeds, crankshaft]
      columns:
        speed: measured_speeds.speed
        link: crankshaft.link
        total_stress:
          title: {en: Sum of stresses, ru: Сумма напряжений}
          unit: MPa
          formula: >-
            sum(crankshaft_peaks.stress, over=crankshaft_peaks,
            where=crankshaft_peaks.speed == measured_speeds.speed and crankshaft_peaks.link == crankshaft.link)
  governing_totals:
    title: {en: Sums of stresses in the governing link, ru: Суммы напряжений на расчётном участке}
    source: section 7.3
    rows:
      over: crankshaft_totals
      where: crankshaft_totals.link == crankshaft_link
      columns: {speed: crankshaft_totals.speed, total_stress: crankshaft_totals.total_stress}
  worse_links:
    title: {en: Links with more stress than the governing one, ru: Участки с напряжениями выше расчётного}
    source: section 7.3
    rows:
      over: [crankshaft_totals, governing_totals]
      where: crankshaft_totals.speed == governing_totals.speed and crankshaft_totals.total_stress > 1.05*governing_totals.total_stress
      order_by: shortfall
      columns:
        speed: crankshaft_totals.speed
        link: crankshaft_totals.link
        shortfall:
          title: {en: Governing over this, ru: Отношение расчётного к этому}
          unit: "%"
          formula: governing_totals.total_stress/crankshaft_totals.total_stress
    basis: assumed
    reason: {en: A difference under 5 % is within the error of measurement., ru: Разница менее 5 % лежит в пределах погрешности измерений.}
  other_link_worse:
    title: {en: Another link has more stress, ru: На другом участке напряжения выше}
    source: section 7.3
    warning: count(over=worse_links) > 0
    message:
      en: >-
        At {first(worse_links.speed, over=worse_links)} link {crankshaft_link} has only
        {first(worse_links.shortfall, over=worse_links)} of the stress in link {first(worse_links.link, over=worse_links)}.
        Run that one too, as crankshaft_link.
      ru: >-
        При {first(worse_links.speed, over=worse_links)} напряжения на участке {crankshaft_link} составляют лишь
        {first(worse_links.shortfall, over=worse_links)} напряжений на участке {first(worse_links.link, over=worse_links)}.
        Рассчитайте и его, задав crankshaft_link.

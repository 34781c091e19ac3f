# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 1

pack:
  name: damper-life
  version: 1.0.0
  title: {en: Residual life of silicone torsional dampers, ru: Остаточный ресурс силиконовых демпферов}
  document:
    en: "Russian River Register, guide to assessing silicone torsional vibration dampers of marine engines"
    ru: "Российский Речной Регистр, руководство по оценке работоспособности силиконовых демпферов крутильных колебаний судовых двигателей"
  edition: {en: undated scan, ru: скан без даты}
  description:
    en: The tables are model-transcribed from a scan of the source, whose title page and figures are lost.
    ru: Таблицы перенесены языковой моделью со скана источника; титульный лист и рисунки в скане утрачены.

methods:
  damper-life:
    title: {en: Residual life of a silicone damper, ru: Остаточный ресурс силиконового демпфера}
    description:
      en: The residual life and the time to the next survey, from stresses, or from amplitudes or records with a shaft line.
      ru: Остаточный ресурс и время до очередного контроля — по напряжениям либо по амплитудам или торсиограммам и крутильной схеме.
    inputs: [engine, damper, guaranteed_life, running_hours, motor_mode_frequency,
             crankpin_diameter, tensile_strength, rated_speed, allowed_stress, amplitude_limits,
             stresses, amplitudes, records, resonances,
             shaft_line, base_inertia, base_compliance, firing_order, cylinders, firing_interval, strokes,
             first_cylinder, measured_mass, reference_mass, motor_mode, crankshaft_link,
             mode_count, orders_counted, highest_order, min_speed, max_speed]
    answer: [next_survey, residual_life, residual_life_at_max, expected_life, governing_speed, Kv,
             motor_mode, crankshaft_link, overstressed_speeds, by_speed]
    outputs: [next_survey, residual_life, residual_life_at_max, expected_life, governing_speed, Kv, by_speed,
              overstressed_speeds, guaranteed_life, damper_inertia, ring_inertia,
              motor_mode, motor_mode_frequency, computed_frequency, frequency_deviation, crankshaft_link, frequencies,
              records_used, spectrum, readings, line, mode_shares, motor_shape, resonant_speeds, crankshaft_stresses, amplitude_use]
    checks: [life_remains, stress, other_links, amplitude, resonance]
    warnings: [survey_due, no_maxima, no_resonance, line_unchecked, odd_motor_mode, other_link_worse, scale_high,
               order_left_out, speeds_close, unusual_life]
    requires: [damper_fits, damper_clear, stresses_distinct, stresses_in_order, stressed, within_rated, speeds_in_order,
               each_fires_once, cylinders_fit, cylinders_found, nose_found, crankshaft_sized, motor_mode_solved,
               link_in_crankshaft, reference_off_node, nose_off_node, scale_not_low,
               readings_distinct, orders_possible, amplitudes_in_order, resonances_measured]
    rules:
      from_amplitudes:
        title: {en: The stresses are to be computed, ru: Напряжения нужно вычислить}
        source: section 6.3
        formula: given(amplitudes) or given(records)
      has_maxima:
        title: {en: Greatest values are given, ru: Заданы наибольшие значения}
        source: table 7.1, note 2
        cases:
          - when: given(records)
            formula: "true"
          - when: given(amplitudes)
            formula: any(given(amplitudes.max_amplitude), over=amplitudes)
          - formula: any(given(stresses.max_stress), over=stresses)
    # The parts of the final conclusion, section 8.3.
    report:
      - title: {en: 1. The vessel, ru: 1. Информация о судне}
        about:
          vessel: {en: Type and name, ru: Тип и наименование судна}
          design: {en: Design number, ru: Номер проекта}
          register_number: {en: Register number, ru: Регистровый номер}
      - title: {en: 2. The plant and the test, ru: 2. Характеристика судна и энергетической установки}
        about:
          test: {en: Date and place of the test, ru: Дата и место измерений}
          conditions: {en: "Load, draught, sea and depth", ru: "Загрузка, осадка, волнение и глубина"}
          measured_by: {en: Measured by, ru: Исполнитель измерений}
          plant: {en: The plant and its layout, ru: Описание и структурная схема установки}
          main_engine: {en: "Main engine: type and serial number", ru: "Главный двигатель: тип и заводской номер"}
          rated_power: {en: Rated power, ru: Номинальная мощность}
          service_speeds: {en: Main service speeds, ru: Частоты вращения основных режимов}
        show: [engine, damper, damper_inertia, ring_inertia, guaranteed_life, running_hours, rated_speed,
               crankpin_diameter, tensile_strength, line]
      - title: {en: 3. The instruments, ru: 3. Устройства для измерений}
        about:
          instruments: {en: Sensors and recorders, ru: Датчики и регистрирующая аппаратура}
          analyser: {en: Harmonic analyser, ru: Анализатор}
          sensor_position: {en: Position and drive of the sensor, ru: Место установки и привод датчика}
          markers: {en: Markers of time and speed, ru: Отметчики времени и частоты вращения}
          regimes: {en: Regimes measured, ru: Режимы измерений}
      - title: {en: 4. The measurements, ru: 4. Результаты измерений}
        about:
          calibration: {en: Scale of the record, ru: Масштаб записи амплитуд}
        show: [motor_mode, motor_mode_frequency, computed_frequency, frequency_deviation, records_used, readings, mode_shares, motor_shape]
        plots: [record_samples, amplitudes_by_order, amplitudes_by_speed, mode_shapes, campbell]
      - title: {en: 5. The calculations, ru: 5. Расчёты}
        show: [crankshaft_link, allowed_stress, Kv, expected_life, stresses, crankshaft_stresses, amplitude_use, by_speed]
        plots: [stress_by_speed, stress_by_link]
      - title: {en: 6. Conclusions, ru: 6. Выводы}
        about:
          conclusion: {en: Surveyor's remarks, ru: Заключение исполнителя}
        show: [residual_life, residual_life_at_max, governing_speed, overstressed_speeds, next_survey]

  torsional-modes:
    title: {en: Torsional modes of a shaft line, ru: Свободные крутильные колебания}
    description:
      en: Natural frequencies, mode shapes, stress scales and resonant speeds.
      ru: Собственные частоты, формы колебаний, масштабы напряжений и резонансные частоты вращения.
    inputs: [shaft_line, base_inertia, base_compliance, reference_mass, mode_count,
             rated_speed, min_speed, max_speed, strokes, highest_order]
    answer: [modes, resonant_speeds]
    outputs: [frequencies, modes, mode_shapes, resonant_speeds]
    warnings: [modes_coincide]
    requires: [reference_moves, speeds_in_order]
    plots: [mode_shapes, campbell]
    rules:
      reference_mass:
        title: {en: Reference mass, ru: Номер эталонной массы}
        description:
          en: Its amplitude is 1 in every mode. The source takes the first cylinder.
          ru: Её амплитуда равна 1 во всех формах. В источнике это первый цилиндр.
        source: table П2.3-1
        input: true
        unit: none
        integer: true
        range: ">= 1"
        default: 1

  torsional-stress:
    title: {en: Torsional stresses from measured amplitudes, ru: Напряжения по измеренным амплитудам}
    description:
      en: The torque and the stress in every link, from the amplitude of the nose at each speed and order.
      ru: Моменты и напряжения на всех участках по амплитудам носка для каждой частоты вращения и порядка.
    inputs: [shaft_line, base_inertia, base_compliance, firing_order, cylinders, firing_interval, strokes,
             amplitudes, records, motor_mode_frequency, resonances,
             first_cylinder, measured_mass, reference_mass, motor_mode, crankshaft_link,
             mode_count, orders_counted, highest_order]
    answer: [motor_mode, computed_frequency, crankshaft_link, crankshaft_stresses]
    outputs: [motor_mode, computed_frequency, frequency_deviation, crankshaft_link, frequencies, crankshaft_stresses,
              link_stresses, crankshaft_totals, mode_shares, motor_shape, spectrum]
    checks: [resonance]
    warnings: [line_unchecked, odd_motor_mode, other_link_worse, scale_high, order_left_out]
    requires: [each_fires_once, cylinders_fit, cylinders_found, nose_found, crankshaft_sized, motor_mode_solved,
               link_in_crankshaft, reference_off_node, nose_off_node, scale_not_low,
               readings_distinct, orders_possible, amplitudes_in_order, resonances_measured]
    plots: [amplitudes_by_order, stress_by_link, mode_shapes]

  torsiogram-orders:
    title: {en: Order amplitudes of a torsiogram, ru: Гармонический анализ торсиограммы}
    description:
      en: The mean and the greatest amplitude of each order, from a record of twist angle at a steady speed.
      ru: Средняя и наибольшая амплитуды каждого порядка по записи угла закрутки на установившемся режиме.
    inputs: [record, speed, strokes, highest_order]
    answer: [strongest_order, cycles, found_speed, orders]
    outputs: [strongest_order, cycles, found_speed, record_length, orders]
    plots: [record_orders, record_sample]
    rules:
      record:
        title: {en: Torsiogram, ru: Торсиограмма}
        description: {en: At least one engine cycle., ru: Не короче одного рабочего цикла.}
        source: section 5.2
        input: true
        columns:
          time: {title: {en: Time, ru: Время}, unit: s, range: any}
          angle: {title: {en: Angle, ru: Угол}, unit: rad, range: any}
      speed:
        title: {en: Speed, ru: Частота вращения}
        symbol: n
        source: section 5.2
        input: true
        unit: rpm
        range: "> 0"
      record_speed:
        title: {en: Speed of the record, ru: Частота вращения при записи}
        symbol: n
        source: section 5.2
        unit: rpm
        formula: speed
      strongest_order:
        title: {en: Order with the greatest amplitude, ru: Порядок с наибольшей амплитудой}
        symbol: \nu
        source: section 5.5
        unit: none
        formula: first(orders.order, over=orders, by=-orders.mean_amplitude)
      cycles:
        title: {en: Engine cycles analysed, ru: Обработано рабочих циклов}
        source: section 5.5
        unit: none
        formula: analysis.cycles
      found_speed:
        title: {en: Speed found in the record, ru: Частота вращения по записи}
        source: section 5.5
        unit: rpm
        formula: analysis.speed

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

pack:
  name: damper-life
  version: 1.1.0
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
    inputs: [engine, damper, guaranteed_life, running_hours, motor_mode_frequency, crankpin_diameter, tensile_strength,
             rated_speed, allowed_stress, allowed_order_stress, amplitude_limits, stresses, amplitudes, records,
             resonances, measured_link, service_speeds, shaft_line, base_inertia, base_compliance, base_section_modulus,
             firing_order, firing_angles, vee_angle, cylinder_masses, cylinders, firing_interval, strokes,
             first_cylinder, measured_mass, reference_mass, motor_mode, crankshaft_link, mode_count, orders_counted,
             highest_order, min_speed, max_speed, computed_frequency]
    groups:
      - title: {en: Damper, ru: Демпфер}
        inputs: [engine, damper, guaranteed_life, running_hours]
      - title: {en: Engine and its limits, ru: Двигатель и допускаемые значения}
        inputs: [rated_speed, min_speed, max_speed, service_speeds, crankpin_diameter, tensile_strength, allowed_stress, allowed_order_stress, amplitude_limits]
      - title: {en: Measurements, ru: Измерения}
        inputs: [records, amplitudes, stresses, measured_link, motor_mode_frequency, computed_frequency, resonances]
      - title: {en: Shaft line, ru: Крутильная схема}
        inputs: [shaft_line, base_inertia, base_compliance, base_section_modulus]
      - title: {en: Cylinders, ru: Цилиндры}
        inputs: [firing_order, firing_angles, vee_angle, cylinder_masses, cylinders, firing_interval, strokes]
      - title: {en: Choices of the calculation, ru: Параметры расчёта}
        inputs: [first_cylinder, measured_mass, reference_mass, motor_mode, crankshaft_link, mode_count, orders_counted, highest_order]
    answer: [condition, admission, next_survey, survey_due_at, residual_life, residual_life_at_max, expected_life,
             governing_speed, Kv, motor_mode, motor_mode_frequency, crankshaft_link, uncounted_stress,
             overstressed_speeds, overstressed_ranges, by_speed, by_link]
    outputs: [condition, admission, next_survey, survey_due_at, residual_life, residual_life_at_max, expected_life,
              governing_speed, Kv, by_speed, by_link, overstressed_speeds, overstressed_ranges, guaranteed_life,
              damper_inertia, ring_inertia, motor_mode, motor_mode_frequency, computed_frequency, frequency_deviation,
              crankshaft_link, frequencies, records_used, spectrum, found_resonances, main_resonances, readings,
              uncounted_stress, uncounted_share, sensitive_orders, line, mode_shares, motor_shape, resonant_speeds,
              crankshaft_stresses, amplitude_use, element_use, unchecked_links,
              holzer_table, excitation, worst_link_orders]
    checks: [life_remains, life_by_every_link, stress, other_links, order_stress, elements, amplitude, resonance,
             resonance_reached, resonance_strong, service_speeds_reached, time_to_survey, pace, signal,
             life_as_listed]
    warnings: [peak_on_trust, range_untested, mains_unmeasured, other_mode_met, one_order_only, maker_allows_more,
               odd_signal, too_quick, much_unexplained, survey_due, spent_at_max, little_left,
               within_scale_margin, no_maxima, no_resonance, mains_unknown, peak_elsewhere,
               range_unknown, line_unchecked,
               resonances_scatter, odd_motor_mode, other_link_worse, scale_high, order_left_out, uneven_cylinders,
               ratio_carried, links_unchecked, speeds_close, unusual_life]
    requires: [damper_fits, damper_clear, stresses_distinct, stresses_in_order, stressed, within_rated, speeds_in_order,
               each_fires_once, angle_for_each, mass_for_each, cylinders_fit, cylinders_found, flywheel_no_cylinder,
               crankshaft_whole, nose_found, crankshaft_sized, motor_mode_solved, link_in_crankshaft,
               reference_off_node, nose_off_node, gauge_named, gauge_sized, gauge_loaded, scale_not_low, orders_seen,
               readings_distinct, orders_possible, amplitudes_in_order, resonances_distinct, resonances_measured,
               resonant_orders_measured, computed_once, orders_together]
    notice:
      en: The result holds for a test at full load, with the cylinders adjusted to the maker's tolerances (5.1, 5.4).
      ru: Результат действителен для испытаний при полной загрузке и при цилиндрах, отрегулированных по нормам изготовителя (5.1, 5.4).
    rules:
      from_amplitudes:
        title: {en: The stresses are to be computed, ru: Напряжения нужно вычислить}
        source: section 6.3
        formula: given(amplitudes) or given(records) or given(measured_link)
      other_link_worse:
        title: {en: Another link gives a shorter life, ru: По другому участку ресурс меньше}
        source: section 6.3
        when: from_amplitudes
        warning: 1.05*least_link_life < expected_life or 0 < least_link_life - running_hours < min(table_survey, residual_life) and weakest_link != crankshaft_link
        message:
          en: "By link {weakest_link} the residual life is {least_link_life - running_hours}. The answer rests on link {crankshaft_link}, as the source's annexes do, but the next survey is no later than that."
          ru: "По участку {weakest_link} остаточный ресурс равен {least_link_life - running_hours}. Ресурс, как и в приложениях источника, дан по участку {crankshaft_link}, но контроль назначен не позже этого срока."
        basis: assumed
        reason: {en: A difference under 5 % is within the error of measurement., ru: Разница менее 5 % лежит в пределах погрешности измерений.}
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
        plots: [line_drawing]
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
        show: [motor_mode, motor_mode_frequency, computed_frequency, frequency_deviation, records_used, found_resonances,
               main_resonances, readings, mode_shares, motor_shape]
        plots: [record_samples, gauge_samples, order_curves, gauge_curves, amplitudes_by_order, amplitudes_by_speed, mode_shapes, campbell]
      - title: {en: 5. The calculations, ru: 5. Расчёты}
        show: [crankshaft_link, allowed_stress, allowed_order_stress, Kv, expected_life, stresses, crankshaft_stresses,
               uncounted_stress, uncounted_share, sensitive_orders, amplitude_use, element_use, by_speed, by_link]
        plots: [stress_by_speed, stress_by_link]
      - title: {en: 6. Conclusions, ru: 6. Выводы}
        about:
          conclusion: {en: Surveyor's remarks, ru: Заключение исполнителя}
        show: [condition, admission, residual_life, residual_life_at_max, governing_speed, overstressed_speeds,
               overstressed_ranges, next_survey, survey_due_at]

  torsional-modes:
    title: {en: Torsional modes of a shaft line, ru: Свободные крутильные колебания}
    description:
      en: Natural frequencies, mode shapes, stress scales and resonant speeds.
      ru: Собственные частоты, формы колебаний, масштабы напряжений и резонансные частоты вращения.
    inputs: [shaft_line, base_inertia, base_compliance, base_section_modulus, reference_mass, mode_count, rated_speed,
             min_speed, max_speed, strokes, highest_order]
    groups:
      - title: {en: Shaft line, ru: Крутильная схема}
        inputs: [shaft_line, base_inertia, base_compliance, base_section_modulus]
      - title: {en: Running range, ru: Рабочий диапазон}
        inputs: [rated_speed, min_speed, max_speed, strokes, highest_order]
      - title: {en: Choices of the calculation, ru: Параметры расчёта}
        inputs: [reference_mass, mode_count]
    answer: [modes, resonant_speeds]
    outputs: [frequencies, modes, mode_shapes, resonant_speeds, line, holzer_table]
    warnings: [modes_coincide, reference_still, ratio_carried]
    requires: [reference_moves, speeds_in_order]
    plots: [line_drawing, mode_shapes, campbell]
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
      drawn_mode:
        title: {en: Mode whose nodes are drawn, ru: "Форма, узлы которой показаны"}
        source: section 8.3.2
        unit: none
        value: 1

  torsional-stress:
    title: {en: Torsional stresses from measured amplitudes, ru: Напряжения по измеренным амплитудам}
    description:
      en: The torque and the stress in every link, from the amplitude of the nose at each speed and order.
      ru: Моменты и напряжения на всех участках по амплитудам носка для каждой частоты вращения и порядка.
    inputs: [shaft_line, base_inertia, base_compliance, base_section_modulus, firing_order, firing_angles, vee_angle,
             cylinder_masses, cylinders, firing_interval, strokes, amplitudes, records, stresses, measured_link,
             motor_mode_frequency, resonances, service_speeds, first_cylinder, measured_mass, reference_mass,
             motor_mode, crankshaft_link, mode_count, orders_counted, highest_order, rated_speed, min_speed, max_speed]
    groups:
      - title: {en: Shaft line, ru: Крутильная схема}
        inputs: [shaft_line, base_inertia, base_compliance, base_section_modulus]
      - title: {en: Cylinders, ru: Цилиндры}
        inputs: [firing_order, firing_angles, vee_angle, cylinder_masses, cylinders, firing_interval, strokes]
      - title: {en: Measurements, ru: Измерения}
        inputs: [records, amplitudes, stresses, measured_link, motor_mode_frequency, resonances, service_speeds]
      - title: {en: Running range, ru: Рабочий диапазон}
        inputs: [rated_speed, min_speed, max_speed]
      - title: {en: Choices of the calculation, ru: Параметры расчёта}
        inputs: [first_cylinder, measured_mass, reference_mass, motor_mode, crankshaft_link, mode_count, orders_counted, highest_order]
    answer: [greatest_sum, most_stressed_link, motor_mode, computed_frequency, crankshaft_link, uncounted_stress,
             crankshaft_stresses]
    outputs: [motor_mode, motor_mode_frequency, computed_frequency, frequency_deviation, crankshaft_link, frequencies,
              crankshaft_stresses, link_stresses, crankshaft_totals, mode_shares, motor_shape, spectrum,
              found_resonances, uncounted_stress, uncounted_share, sensitive_orders, element_use, unchecked_links, line,
              holzer_table, excitation, greatest_sum, most_stressed_link]
    checks: [resonance, peaks_shown, pace, elements]
    warnings: [peak_on_trust, mains_unmeasured, other_mode_met,
               odd_signal, too_quick, much_unexplained, line_unchecked, peak_elsewhere, resonances_scatter, odd_motor_mode,
               other_link_worse, scale_high, order_left_out, uneven_cylinders, ratio_carried, one_speed]
    requires: [gauge_for_stresses, stresses_distinct, stresses_in_order, each_fires_once, angle_for_each, mass_for_each,
               cylinders_fit, cylinders_found, flywheel_no_cylinder, crankshaft_whole, nose_found, crankshaft_sized,
               motor_mode_solved, link_in_crankshaft, reference_off_node, nose_off_node, gauge_named, gauge_sized,
               gauge_loaded, scale_not_low, orders_seen, readings_distinct, orders_possible, amplitudes_in_order,
               resonances_distinct, resonances_measured, resonant_orders_measured, speeds_in_order]
    plots: [line_drawing, order_curves, gauge_curves, amplitudes_by_order, stress_by_link, mode_shapes]
    rules:
      gauge_for_stresses:
        title: {en: Stresses come with their link, ru: Для напряжений указан участок}
        source: annex 3, section 1
        require: given(amplitudes) or given(records) or given(measured_link)
        message:
          en: Give amplitudes or records, or the stresses at a strain gauge with its measured_link.
          ru: Задайте amplitudes или records либо напряжения у тензодатчика (stresses) вместе с measured_link.
      whole_survey:
        title: {en: The readings are judged as a survey, ru: Измерения оцениваются как испытания в целом}
        description:
          en: Readings at one speed, with no limit to hold them against, are only turned into stresses.
          ru: Измерения на одной частоте вращения без заданных пределов только пересчитываются в напряжения.
        source: section 5.3
        formula: lowest_measured < highest_measured or known(element_use)
      peaks_shown:
        title: {en: The test reached the motor mode's resonance, ru: Достигнут резонанс моторной формы}
        source: sections 5.2, 5.3, 5.4
        when: whole_survey
        otherwise: {en: only one speed is measured, ru: измерения выполнены на одной частоте вращения}
        check: resonance_covered
        message: &missed
          en: "The readings do not show the peak of order {missed_order} at {missed_speed}, where the stresses may be higher. Measure there and on both sides. If a reading is the peak on the torsiogram, list it in resonances."
          ru: "По измерениям не виден пик порядка {missed_order} при {missed_speed}, а там напряжения могут быть выше. Выполните измерения там и по обе стороны. Если одно из измерений — пик по торсиограмме, укажите его в resonances."
      one_speed:
        title: {en: The stresses are not those of the resonance, ru: Напряжения найдены не на резонансе}
        source: section 5.3
        warning: not whole_survey and not resonance_covered
        message: *missed

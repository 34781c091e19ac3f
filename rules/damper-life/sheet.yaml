# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

sheets:
  # These parts stand in the fifth of the conclusion's six.
  damper-life:
    - title: {en: The motor mode and its resonance, ru: Моторная форма и её резонанс}
      source: section 6.3.1
      show: [computed_frequency, holzer_frequency, holzer_table, motor_mode_frequency, frequency_deviation, resonance,
             resonance_reached, resonance_strong, service_speeds_reached, signal, pace]
      omit: [shaft_line, amplitudes, motor_shape]
      tables:
        line: [mass, name, inertia, link, compliance, section_modulus, speed_ratio]
        readings: [speed, order, mean_amplitude, max_amplitude, resonant]
    - title: {en: Stresses in the crankshaft, ru: Напряжения в коленчатом валу}
      source: formulas (6.5), (6.6)
      show: [crankshaft_link, excitation, mean_stress, max_stress, crankshaft_stresses, stresses, total_stress,
             stress_limit, stress, crankshaft_sums, worst_link_orders, other_links,
             order_stress, uncounted_stress, amplitude_use, amplitude, element_use, elements]
      tables: {crankshaft_sums: [speed, link, stress, weighted]}
    - title: {en: Life of the damper, ru: Ресурс демпфера}
      source: sections 6.2, 6.3
      show: [life_as_listed, Kv, frequency_ratio, mean_term, weighted_stress, life, expected_life, life_remains, life_left,
             residual_life, by_link, least_link_life, life_by_every_link]
      tables: {by_link: [link, speed, expected_life, residual_life]}
      omit: [governing_speed]
    - title: {en: The next survey, ru: Следующее освидетельствование}
      source: table 7.1
      show: [max_term, weighted_max_stress, life_at_max, life_left_at_max, residual_life_at_max, longest_interval,
             survey_band, survey_interval, table_survey, time_to_survey, next_survey, survey_due_at, by_speed]
      omit: [condition, admission]

  torsional-modes:
    - title: {en: The shaft line, ru: Крутильная схема}
      source: table П2.3-2
      show: [line]
      tables: {line: [mass, name, inertia, link, compliance, section_modulus, speed_ratio]}
      plots: [line_drawing]
    - title: {en: Free vibration, ru: Свободные колебания}
      source: table П2.3-3
      show: [dynamic_factor, modes, holzer_frequency, holzer_table]
      plots: [mode_shapes]
      omit: [shaft_line]
    - title: {en: Resonances, ru: Резонансы}
      source: section 6.3.1
      show: [resonant_speeds]
      plots: [campbell]

  torsional-stress:
    - title: {en: The shaft line, ru: Крутильная схема}
      source: table П2.3-2
      show: [line]
      tables: {line: [mass, name, inertia, link, compliance, section_modulus, speed_ratio]}
      plots: [line_drawing]
      omit: [shaft_line, amplitudes]
    - title: {en: The motor mode and its resonance, ru: Моторная форма и её резонанс}
      source: section 6.3.1
      show: [mode_shares, motor_mode, computed_frequency, frequency_deviation, resonance, peaks_shown, pace,
             holzer_frequency, holzer_table]
      plots: [mode_shapes]
    - title: {en: The measurements, ru: Результаты измерений}
      source: section 5.5
      show: [found_resonances, readings]
      tables: {readings: [speed, order, mean_amplitude, max_amplitude, resonant]}
      plots: [order_curves, gauge_curves, amplitudes_by_order]
    - title: {en: Stresses, ru: Напряжения}
      source: formulas (6.5), (6.6)
      show: [crankshaft_link, excitation, mean_stress, max_stress, crankshaft_stresses, crankshaft_sums, greatest_sum,
             most_stressed_link, uncounted_stress, element_use, elements]
      tables: {crankshaft_sums: [speed, link, stress]}
      plots: [stress_by_link]

  torsiogram-orders:
    - title: {en: The record, ru: Запись}
      source: section 5.2
      show: [found_speed, cycles]
      plots: [record_sample, gauge_sample]
    - title: {en: Harmonic analysis, ru: Гармонический анализ}
      source: section 5.5
      show: [strongest_order, orders]
      plots: [record_orders, gauge_orders]

  torsiogram-sweep:
    - title: {en: The record, ru: Запись}
      source: section 5.2
      show: [cycles]
      omit: [lowest_speed, highest_speed]
      plots: [record_sample, gauge_sample]
    - title: {en: Orders and resonances, ru: Порядки и резонансы}
      source: section 5.5
      show: [resonances, motor_mode_frequency]
      plots: [order_curves, gauge_curves]

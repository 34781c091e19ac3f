# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

changes:
  1.1.0:
    - rules: [longest_interval, survey_interval, little_left]
      unsafe: true
      why:
        en: >-
          Version 1.0.0 allows 15 000 h to the next survey where half the guaranteed life is less (table 7.1, footnote
          1), and does not warn when the greatest stresses leave less life than that.
        ru: >-
          Версия 1.0.0 назначает 15 000 ч до контроля и тогда, когда половина гарантированного ресурса меньше (таблица
          7.1, сноска 1), и не предупреждает, если при наибольших напряжениях остаток ресурса ещё меньше.
    - rules: [holzer_frequency, holzer_table, excitation, worst_places, worst_link_orders]
      unsafe: false
      why:
        en: Tables are added by which the frequency and the stress scales can be checked by hand.
        ru: Добавлены таблицы, по которым частоту и масштабы напряжений можно проверить вручную.
    - rules: [table_survey, next_survey, time_to_survey, survey_due, spent_at_max]
      unsafe: true
      why:
        en: >-
          Version 1.0.0 passes a damper whose life is spent at the greatest stresses, and gives a time to the next survey after
          a test that shows nothing, or beyond the life by another link.
        ru: >-
          Версия 1.0.0 принимает демпфер, ресурс которого при наибольших напряжениях исчерпан, и назначает срок до контроля
          по непоказательным испытаниям или сверх ресурса по другому участку.
    - rules: [near_readings, near_orders, top_size, top_at, tops, beside_tops, flanks, flanked_tops, bend, traced_tops,
              at_measured_frequency, run_through, shown_peaks, strongest_top, stray_tops, stray_frequency,
              peak_elsewhere, frequency_measured, whole_survey, peaks_shown, one_speed]
      unsafe: true
      why:
        en: >-
          Version 1.0.0 passes readings that stop short of a resonance's peak, step over it, or peak over 5 % from the
          motor mode's frequency (sections 5.4, 6.3.1).
        ru: >-
          Версия 1.0.0 принимает измерения, которые не доходят до пика резонанса, пропускают его или дают пик дальше 5 %
          от частоты моторной формы (разделы 5.4, 6.3.1).
    - rules: [two_limits, maker_allows_more, stress_limit]
      unsafe: true
      why:
        en: Version 1.0.0 takes the maker's allowed stress even where the Register's is lower (section 6.3).
        ru: Версия 1.0.0 берёт напряжение, допускаемое изготовителем, даже если по Правилам Регистра оно меньше (раздел 6.3).
    - rules: [at_other_modes, other_mode_met, one_order_only, greatest_sum]
      unsafe: false
      why:
        en: Version 1.0.0 does not warn of an order that meets another mode, and does not give the greatest sum of stresses.
        ru: Версия 1.0.0 не предупреждает о порядке, попадающем на другую форму, и не даёт наибольшую сумму напряжений.
    - rules: [close_speeds, split_speeds, orders_together]
      unsafe: true
      why:
        en: >-
          Version 1.0.0 sums the orders of one regime apart if their speeds are typed slightly differently, which
          overstates the life.
        ru: >-
          Версия 1.0.0 суммирует порядки одного режима порознь, если их частоты вращения заданы чуть по-разному, и
          завышает ресурс.
    - rules: [within_scale_margin, life_as_listed]
      unsafe: true
      why:
        en: >-
          Version 1.0.0 does not warn of a margin under 2 %, and passes a guaranteed life above the catalogue's.
        ru: >-
          Версия 1.0.0 не предупреждает о запасе менее 2 % и принимает гарантированный ресурс больше указанного в каталоге.
    - rules: [speeds_close, swept_peaks, order_curves, gauge_curves, torsiogram-orders, record, steady,
              torsiogram-sweep, drawn_size, drawn_orders, rivals, critical, regimes, regime_orders, records,
              record_start, record_speed, steady_band, orders, speed_step, analysis, record_length, sample,
              record_orders, analysed, analysed_orders, swept, records_used, tracks, spectrum, widest_step, peak_search, curves,
              peaks, peak_frequency, of_another_mode, recorded_frequency, in_motor_mode, sure, found_resonances,
              motor_peaks, speed_change, slow_enough, too_quick, pace]
      unsafe: true
      why:
        en: >-
          Version 1.0.0 takes every record as steady, so a run through the speeds gives several times the true life.
        ru: >-
          Версия 1.0.0 считает любую запись установившейся, поэтому проход диапазона даёт ресурс в несколько раз больше
          действительного.
    - rules: [ranked, strongest_orders, clear_orders, recorded_peaks, nose_readings, measured_peaks, orders_counted,
              unevenness, torque_margin, survey, listed_resonances, solved_orders, solved_links, totals, scale_not_low,
              scale_high, at_nodes, orders_seen, greatest_mean_stress, sensitive_orders, sensitive_order_numbers,
              uneven_cylinders, uncounted_stress, fullest_speed, uncounted_share, order_left_out, crankshaft_sums,
              governing_totals, forcing_frequency, resonant_order, readings, resonant, stress_scale, forced_vibration,
              motor_links, link_stresses, links, crankshaft_totals, measured_speeds, peak_amplitude, crankshaft_peaks]
      unsafe: true
      why:
        en: >-
          Version 1.0.0 picks a record's orders by amplitude, and may drop the one with the greatest stress or blow up
          one that hangs on equal cylinders.
        ru: >-
          Версия 1.0.0 отбирает порядки записи по амплитуде и может отбросить порядок с наибольшими напряжениями либо
          завысить порядок, зависящий от равенства цилиндров.
    - rules: [top_speed, resonance_covered, missed_order, missed_speed, range_unknown,
              cylinder_motion, excitations, strong_resonances, reached, main_resonances, main_order,
              measured_orders, resonating_orders, greatest_resonating, climbing_orders, open_orders, greatest_peak,
              resonance_reached, mains_unknown, no_resonance, resonance_strong, service_speeds_reached, stops_short, unreached_speed,
              range_untested, missed_mains, mains_unmeasured, lone_tops, peak_on_trust,
              conclusive, service_speeds,
              nearest_speed, services, lowest_measured, highest_measured, within_rated]
      unsafe: true
      why:
        en: >-
          Version 1.0.0 passes a test that missed the main resonance or the service speeds (sections 5.3, 5.4).
        ru: >-
          Версия 1.0.0 принимает испытания, не охватившие основной резонанс или эксплуатационные режимы (разделы 5.3,
          5.4).
    - rules: [other_link_worse, most_stressed_link, worse_links, limited_links, bearable_torque, element_loads,
              element_speed, element_use, elements, unchecked_links, links_unchecked, allowances, crankshaft_use,
              other_totals, other_links, link_life, by_link, weakest_link, least_link_life, life_by_every_link]
      unsafe: true
      why:
        en: >-
          Version 1.0.0 checks no coupling or shaft outside the crankshaft, and finds the life by one link only.
        ru: >-
          Версия 1.0.0 не проверяет муфты и валы за пределами коленчатого вала, а ресурс находит только по одному
          участку.
    - rules: [unexplained, much_unexplained,
              signal_size, plausible_size, odd_signal, signal, gauge_size, odd_stress]
      unsafe: true
      why:
        en: >-
          Version 1.0.0 takes a record in the wrong unit without question.
        ru: >-
          Версия 1.0.0 без вопросов принимает запись в неверных единицах.
    - rules: [free_vibration, reference_moves, reference_still, unit_compliance, torsional-modes, reference_off_node,
              permutation, drives, shaft_line, base_compliance, base_section_modulus, base_modulus, line, ratio_carried,
              geared_masses, rows_without_ratio, firing_angles, cylinder_masses, vee_angle, cylinders, fired,
              each_fires_once, angle_for_each, mass_for_each, first_cylinder, last_cylinder, cylinders_fit,
              cylinders_found, flywheel_no_cylinder, crankshaft_whole, even_firings, stated_firings, timing,
              cylinder_mass, bank_delay, banks, firings]
      unsafe: false
      why:
        en: >-
          Version 1.0.0 has no gears, branches, shaft diameters, uneven firing or V engines.
        ru: >-
          В версии 1.0.0 нет передач, ответвлений, диаметров валов, неравномерных вспышек и V-образных двигателей.
    - rules: [measured_link, measured_mass, nose_found, nose_off_node, sized_links, gauge_sized, gauge_loaded,
              gauge_named, gauge_link, gauge_for_stresses, from_amplitudes, torsional-stress, strongest_order,
              gauge_orders, gauge_sample, gauge_samples, angle_readings, gauge_readings]
      unsafe: false
      why:
        en: >-
          Version 1.0.0 cannot take measurements by strain gauge.
        ru: >-
          Версия 1.0.0 не принимает результаты тензометрирования.
    - rules: [order_life, order_life_at_max, life, life_at_max, sum_weight, order_weight, allowed_order_stress,
              sum_limited, stress_limit, stress, greatest_order_stress, worst_order_stress, order_stress]
      unsafe: false
      why:
        en: >-
          Version 1.0.0 has no limit for each order alone, as annex 3 has, and holds the maker's limit against the sum.
        ru: >-
          В версии 1.0.0 нет предела для отдельного порядка, как в приложении 3: предел изготовителя сравнивается с
          суммой.
    - rules: [motor_mode_frequency, signals, typed_amplitudes, typed_stresses, recorded_amplitudes, recorded_stresses,
              stated_resonances, stated_frequency, found_frequency, measured_frequency, stray_resonances,
              resonances_scatter, computed_frequency, computed_once, expected_frequency]
      unsafe: false
      why:
        en: >-
          Version 1.0.0 does not take the motor mode's frequency from the resonances measured, and holds even the weaker
          ones to the 5 % limit.
        ru: >-
          Версия 1.0.0 не берёт частоту моторной формы из измеренных резонансов и применяет предел 5 % даже к более
          слабым из них.
    - rules: [damper-life, measured_use, stated_use, whole_use, use_by_speed, overstressed_speeds, overstressed_ranges,
              within_limits, condition, admission, survey_due_at, layout, placed_masses, outline, drawn_mode,
              drawn_nodes, placed_nodes, analysed_sample, samples, line_drawing, stress_by_speed, amplitudes_by_speed,
              amplitudes_by_order, record_sample, record_samples]
      unsafe: false
      why:
        en: >-
          Version 1.0.0 does not state the damper's condition and admission, and does not draw the shaft line.
        ru: >-
          Версия 1.0.0 не даёт заключения о состоянии и допуске демпфера и не строит крутильную схему.
    - rules: [peers, repeated_reading, reading_name, stressed, readings_distinct, orders_possible, has_maxima,
              resonances_distinct, resonances_measured, resonant_rows, resonant_orders_measured, damper_fits,
              damper_clear, given_stresses, repeated_row, stresses_distinct, lowest_crankshaft_mode, motor_mode,
              motor_mode_solved, link_in_crankshaft]
      unsafe: false
      why:
        en: >-
          The checks of the input are written otherwise, with the same meaning.
        ru: >-
          Проверки исходных данных записаны иначе, с тем же смыслом.

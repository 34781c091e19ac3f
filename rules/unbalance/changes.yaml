# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

changes:
  1.1.0:
    - rules: [unbalance-damping, survey, peak, circle, peaks, peak_speed_45, peak_q, resonances, resonance_named,
              several_resonances, unread, unread_named, unread_resonances, least_height, peak_uncertain,
              least_share, rough_resonances]
      unsafe: true
      why:
        en: >-
          Only the highest peak of a record is read, so a lower but sharper resonance goes unseen and the machine can
          be classed too well.
        ru: >-
          В записи оценивается только самый высокий пик, поэтому более низкий, но острый резонанс остаётся
          незамеченным и класс машины может оказаться лучше действительного.
    - rules: [displacements, record_in_velocity, response, response_filled]
      unsafe: true
      why:
        en: >-
          A record of velocity is refused, and typed as bare numbers it gives too low a Q, such as 4.63 for 5.
        ru: >-
          Запись виброскорости не принимается, а заданная числами без единиц даёт заниженную добротность, например
          4,63 вместо 5.
    - rules: [speed_45, half_power_low, half_power_high, peak_speed, marks, peak_amplitude, points_across, scatter,
              q_uncertainty, half_power_reads_low, one_sided]
      unsafe: false
      why:
        en: >-
          A record with runout, or with only the one 45° point that formula (3) needs, is refused.
        ru: >-
          Не принимается запись с биением или с единственной точкой сдвига на 45°, которой достаточно для формулы (3).
    - rules: [trial_response, trial_response_filled, second_run, trial_difference, peak_crowded, close_resonances,
              one_resonance, something_measured, quick_run, acceleration, record_acceleration, measuring_rate,
              slow_run_limit, peak_frequency, peak_slow_rate, slow_rate, run_too_quick, peak_decides, record_slow,
              unread_ringing, ringing_advice]
      unsafe: false
      why:
        en: >-
          Close resonances cannot be told apart by trial weights (section 6.2), and nothing tests whether the run was
          slow enough.
        ru: >-
          Близкие резонансы нельзя разделить пробными грузами (раздел 6.2), и не проверяется, достаточно ли медленным
          был проход.
    - rules: [crossed_slowly, row_crossed, crossed_speed, crossed_q_factor, crossed_class, starts_cross_resonance,
              lowest_speed]
      unsafe: false
      why:
        en: >-
          A machine that runs above a resonance gets its class with no word of the Q that every start and stop meets
          (section 5.3).
        ru: >-
          Для машины, работающей за резонансом, ничего не сказано о добротности, с которой она встречается при каждом
          пуске и останове (раздел 5.3).
    - rules: [unbalance-class, type_group, rotor_service, serviced_group, machine_group, field_balancing,
              balancing_not_needed, class_D, starts_need_balancing]
      unsafe: false
      why:
        en: >-
          Wear, deposits or corrosion do not move a named machine to a higher group (4.3, 4.4), and class D passes
          even where balancing on site is impractical (5.2.3).
        ru: >-
          Износ, отложения и коррозия не переводят названную машину в более высокую группу (4.3, 4.4), а класс D
          проходит и там, где балансировка на месте нецелесообразна (5.2.3).
    - rules: [overspeed, highest_speed, overspeed_ratio, dwelling_ratio, accelerates_through, passage_governs, mode_ratio,
              mode_sensitivity]
      unsafe: true
      why:
        en: A run-up beyond the operating speeds is cut off at them, so a critical speed that it passes or nears is missed.
        ru: Разгон сверх рабочих частот учитывается только до них, поэтому резонанс, который он проходит или задевает, пропускается.
    - rules: [q_factor, ways_disagree, peak_q_phase, peak_q_half_power]
      unsafe: true
      why:
        en: Where the two ways of finding Q disagree, that by the phase is taken even if it is far the lower.
        ru: При расхождении двух способов берётся добротность по фазе, даже если она намного меньше.
    - rules: [coast_down_time, top_angular_speed, deceleration, coast_down_paired, passage_acceleration,
              relative_acceleration, no_dwelling, coast_down_advice, passes_through, run_up_peak]
      unsafe: false
      why:
        en: >-
          A coast-down that is slower than the run-up cannot be given.
        ru: >-
          Нельзя задать выбег, более медленный, чем разгон.
    - rules: [critical_speeds, several_criticals, criticals_apart, by_critical_speed, modal_sensitivity, speed_ratio,
              run_up_q_factor, governing_speed, governing_damping, critical_speed, damping_ratio, q_factor,
              record_start, record_end, record_covers, record_read, classed_by_record, other_critical_speeds,
              others_complete, other_q, added_resonances, all_resonances, failing_sensitivity, reach_limit, reach_above,
              reach_below, failing_above, failing_below, record_passes, open_above, open_below, unread_open,
              unread_stops, unread_near, unread_sensitivity, possible_sensitivity, unread_may_govern,
              peak_most_sensitivity, peak_doubtful, record_decides, classed_without_phase, unseen_above,
              unseen_below, class_open_above, class_open_below]
      unsafe: false
      why:
        en: >-
          A machine cannot be classed straight from its record.
        ru: >-
          Класс машины нельзя определить прямо по записи.
    - rules: [unbalance-local, initial_velocity, trial_velocity, allowed_velocity, start_velocity, end_velocity,
              velocity_change_limit, trial_in_velocity, trial_in_displacement, period_in_velocity,
              period_in_displacement, one_quantity, velocity_difference, velocity_limit, plane_velocity_change,
              plane_velocity_sensitivity, plane_velocity_allowed, velocity_by_plane, velocity_change,
              velocity_sensitivity, allowed_velocity_sensitivity, velocity_sensitivity_allowed,
              period_velocity_change, has_period, period_change, susceptibility, change_over_limit, has_trial,
              has_limit, planes, plane_filled, planes_filled, plane_rank, by_plane, vibration_change,
              local_sensitivity, allowed_sensitivity, sensitivity_allowed, plane_effect, trial_effect]
      unsafe: false
      why:
        en: >-
          Local sensitivity and susceptibility cannot be given in velocity, which clause 3.2.1 admits.
        ru: >-
          Локальную чувствительность и подверженность нельзя оценить по виброскорости, хотя пункт 3.2.1 это допускает.
    - rules: [least_effect, weak_trial, limit_kept, limit_effect, trial_decides]
      unsafe: true
      why:
        en: >-
          A machine passes on a trial weight whose effect is lost in the errors of reading, though clause 8.3 asks for
          a marked change.
        ru: >-
          Машина проходит проверку с пробным грузом, действие которого теряется в погрешности отсчёта, хотя пункт 8.3
          требует значительного изменения.
    - rules: [plane_vibration_share, vibration_share, vibration_over_allowed]
      unsafe: false
      why:
        en: >-
          A machine whose vibration is already over that allowed passes the check of sensitivity with no word of it.
        ru: >-
          Машина, вибрация которой уже выше допустимой, проходит проверку чувствительности без предупреждения.
    - rules: [bode_amplitude, bode_phase, nyquist, curve, level_marks, half_power_amplitude, resonance_phase,
              mark_named, mark_symbol, level_mark_named, level_mark_symbol, turn_points, level_points]
      unsafe: false
      why:
        en: >-
          The Bode and Nyquist plots do not label the points that were read off them.
        ru: >-
          На диаграммах Боде и Найквиста не подписаны снятые с них точки.
    - rules: [criticals_differ, crowded, planes_differ, plane_names, trial_felt]
      unsafe: false
      why:
        en: The refusal of a repeated row in a table does not say plainly which row is repeated.
        ru: При отказе из-за повторяющейся строки таблицы не сказано прямо, какая строка повторяется.

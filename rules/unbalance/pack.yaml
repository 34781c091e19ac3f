# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

pack:
  name: unbalance
  version: 1.1.0
  title: {en: Sensitivity of machines to unbalance, ru: Чувствительность машин к дисбалансу}
  document:
    en: "ГОСТ Р 51498-99 (ISO 10814:1996), identical to ГОСТ 31186-2002. Susceptibility and sensitivity of machines to unbalance"
    ru: "ГОСТ Р 51498-99 (ИСО 10814:1996), идентичен ГОСТ 31186-2002. Вибрация. Подверженность и чувствительность машин к дисбалансу"
  edition: 1999
  description:
    en: Model-transcribed from a scan of the source. Its figures are lost, and with them the limits of the classes.
    ru: Перенесено языковой моделью со скана источника. Рисунки в скане утрачены, а с ними и границы классов.

methods:
  unbalance-class:
    title: {en: Class of sensitivity to unbalance, ru: Класс чувствительности к дисбалансу}
    description:
      en: The modal sensitivity of a machine at its working speeds or in a run-up, and its class from A to E.
      ru: Модальная чувствительность машины на рабочих частотах или при разгоне и её класс от A до E.
    notice:
      en: >-
        The standard gives guidance, not acceptance limits (section 1). The class covers unbalance alone and the critical
        speeds given; a good class does not promise low vibration (5.2.4).
      ru: >-
        Стандарт даёт рекомендации, а не условия приёмки (раздел 1). Класс учитывает только дисбаланс и только заданные
        резонансы; хороший класс не гарантирует малой вибрации (5.2.4).
    inputs: [machine_type, operating_speed, speed_min, speed_max, critical_speed, critical_speeds, damping_ratio,
             q_factor, acceleration, run_up_time, run_up_from, run_up_to, class_limits,
             response, other_critical_speeds, record_acceleration, deceleration, coast_down_time,
             rotor_service, field_balancing]
    groups:
      - title: {en: The machine, ru: Машина}
        inputs: [machine_type, operating_speed, speed_min, speed_max]
      - title: {en: Its resonance, ru: Резонанс}
        inputs: [critical_speed, damping_ratio, q_factor]
      - title: {en: "Several resonances, or a record", ru: Несколько резонансов или запись}
        inputs: [critical_speeds, response, other_critical_speeds, record_acceleration]
      - title: {en: Starts and stops, ru: Пуск и останов}
        inputs: [run_up_time, run_up_from, run_up_to, acceleration, coast_down_time, deceleration]
      - title: {en: Service and limits, ru: Условия работы и границы}
        inputs: [rotor_service, field_balancing, class_limits]
    answer: [modal_sensitivity, sensitivity_class, class_meaning, class_margin, speed_ratio, q_factor, run_up_q_factor,
             crossed_q_factor, crossed_class, by_critical_speed]
    outputs: [modal_sensitivity, sensitivity_class, class_meaning, class_margin, speed_ratio, q_factor, run_up_q_factor,
              by_critical_speed, machine_group, governing_speed, governing_damping, acceleration,
              limit_AB, limit_BC, limit_CD, limit_DE, crossed_speed, crossed_q_factor, crossed_class]
    checks: [below_class_E, balancing_not_needed]
    warnings: [open_above, open_below, class_open_above, class_open_below, unread_may_govern, quick_run,
               starts_need_balancing,
               provisional_limits, class_D, starts_cross_resonance, no_dwelling, acceleration_unused, heavy_damping,
               classed_by_record, classed_without_phase, rough_record, rough_resonances, unread_resonances]
    requires: [range_rises, run_up_timed, run_up_rises, coast_down_paired, response_filled, others_complete, record_slow,
               one_resonance, record_covers, record_read, record_decides, criticals_differ, criticals_apart,
               damping_given_once, limits_rise]
    plots: [sensitivity_curve_provisional, sensitivity_curve]

  unbalance-damping:
    title: {en: Q factor from a run-up or coast-down, ru: Добротность по разгону или выбегу}
    description:
      en: The Q factor of a resonance by the 45° phase shift and by half power, from readings or from a measured record.
      ru: Добротность резонанса по сдвигу фазы на 45° и по уровню 0,707 — по отсчётам или по записи измерений.
    notice:
      en: >-
        Q holds for a slow run in normal working conditions, measured away from the nodes of the mode (6.2). The standard
        gives guidance, not acceptance limits (section 1).
      ru: >-
        Добротность верна при медленном проходе в рабочих условиях и измерении вне узлов моды (6.2). Стандарт даёт
        рекомендации, а не условия приёмки (раздел 1).
    inputs: [critical_speed, speed_45, half_power_low, half_power_high, response, trial_response, acceleration]
    groups:
      - title: {en: From a record, ru: По записи}
        inputs: [response, trial_response]
      - title: {en: From readings, ru: По отсчётам}
        inputs: [critical_speed, speed_45, half_power_low, half_power_high]
      - title: {en: How quick the run was, ru: Быстрота прохода}
        inputs: [acceleration]
    answer: [q_factor, damping_ratio, critical_speed, q_nyquist, q_half_power, slow_rate, resonances]
    outputs: [q_factor, damping_ratio, critical_speed, q_nyquist, q_half_power, speed_45, peak_speed, peak_amplitude,
              half_power_low, half_power_high, points_across, scatter, q_uncertainty, marks, resonances, slow_rate]
    warnings: [quick_run, several_resonances, unread_resonances, close_resonances, half_power_reads_low, ways_disagree,
               rough_record, rough_resonances, one_sided, trial_difference]
    requires: [something_measured, speed_45_apart, half_power_around, response_filled, trial_response_filled, one_resonance]
    plots: [bode_amplitude, bode_phase, nyquist]
    rules:
      critical_speed:
        title: {en: Critical speed, ru: Резонансная частота вращения}
        description: {en: Needed with readings. A record gives that of its highest peak., ru: Нужна при отсчётах. По записи берётся самый высокий пик.}
        symbol: \omega_n
        source: formulas (3), (4)
        input: true
        aliases: [critical, resonance, n_cr, nкр, резонанс, резонансная скорость, критическая частота]
        instead_of: [response]
        unit: rpm
        range: "> 0"
        when: given(response)
        formula: survey.speed
      acceleration:
        title: {en: Angular acceleration of the run, ru: Угловое ускорение при записи}
        description:
          en: Give it, rising or falling, to learn whether the run was slow enough.
          ru: Задайте его модуль, чтобы узнать, достаточно ли медленным был проход.
        symbol: A
        source: section 6.2
        input: true
        aliases: [ускорение]
        unit: rad/s^2
        range: "> 0"
      measuring_rate:
        title: {en: Acceleration of the measuring run, ru: Ускорение при измерении}
        symbol: A_r
        source: section 6.2
        unit: rad/s^2
        when: given(acceleration)
        formula: acceleration
      q_factor:
        title: {en: Q factor, ru: Добротность}
        description:
          en: By the phase; by half power where there is no phase, or where that gives a clearly higher Q.
          ru: По фазе; по уровню 0,707 — если фаза не измерена или так добротность заметно выше.
        symbol: Q
        source: section 6.1
        unit: none
        range: "> 0.5"
        cases:
          - when: known(q_nyquist) and known(q_half_power) and ways_disagree
            formula: max(q_nyquist, q_half_power)
            basis: assumed
            reason:
              en: The source does not say which way to trust where the two disagree. The higher Q is the cautious one.
              ru: Какому способу верить при расхождении, источник не говорит. Большая добротность идёт в запас.
          - {when: known(q_nyquist), formula: q_nyquist}
          - {formula: q_half_power}
      damping_ratio:
        title: {en: Damping ratio, ru: Коэффициент демпфирования}
        symbol: \zeta
        source: clause 3.2.2, note 3
        unit: none
        formula: 1/(2*q_factor)

  unbalance-local:
    title: {en: Local sensitivity and susceptibility, ru: Локальная чувствительность и подверженность}
    description:
      en: The vibration that a unit of unbalance causes, from a trial weight; and the drift of the vibration over a period.
      ru: Вибрация от единицы дисбаланса по пробному грузу и изменение вибрации за период эксплуатации.
    notice:
      en: >-
        Amplitudes are zero-to-peak, once per turn. The sensitivity holds for the speed, the load and the planes of the trial
        run (8.5). The standard gives guidance, not acceptance limits (section 1).
      ru: >-
        Амплитуды — от нуля до пика (не размах), на оборотной частоте. Чувствительность верна для частоты, нагрузки и
        плоскостей пробного пуска (8.5). Стандарт даёт рекомендации, а не условия приёмки (раздел 1).
    inputs: [initial_amplitude, initial_phase, trial_amplitude, trial_phase, planes, trial_unbalance, trial_mass,
             trial_radius, allowed_amplitude, allowed_unbalance, limit_factor,
             start_amplitude, start_phase, end_amplitude, end_phase, change_limit,
             initial_velocity, trial_velocity, allowed_velocity, start_velocity, end_velocity, velocity_change_limit]
    groups:
      - title: {en: The trial run, ru: Пробный пуск}
        inputs: [initial_amplitude, initial_phase, trial_amplitude, trial_phase, trial_mass, trial_radius, trial_unbalance]
      - title: {en: The limit, ru: Предел}
        inputs: [allowed_amplitude, allowed_unbalance, limit_factor]
      - title: {en: Several measuring planes, ru: Несколько плоскостей измерений}
        inputs: [planes]
      - title: {en: Drift over a period, ru: Изменение за период}
        inputs: [start_amplitude, start_phase, end_amplitude, end_phase, change_limit]
      - title: {en: Velocities in place of displacements, ru: Виброскорости вместо перемещений}
        inputs: [initial_velocity, trial_velocity, allowed_velocity, start_velocity, end_velocity, velocity_change_limit]
    answer: [local_sensitivity, allowed_sensitivity, velocity_sensitivity, allowed_velocity_sensitivity, governing_plane,
             susceptibility, by_plane, velocity_by_plane]
    outputs: [local_sensitivity, allowed_sensitivity, governing_plane, susceptibility, by_plane, trial_unbalance,
              vibration_change, period_change,
              velocity_sensitivity, allowed_velocity_sensitivity, velocity_by_plane, velocity_change, period_velocity_change]
    checks: [sensitivity_allowed, velocity_sensitivity_allowed]
    warnings: [weak_trial, vibration_over_allowed, change_over_limit]
    requires: [one_quantity, planes_differ, planes_filled, trial_felt, trial_decides]

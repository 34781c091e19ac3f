# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 1

pack:
  name: unbalance
  version: 1.0.0
  title: {en: Sensitivity of machines to unbalance, ru: Чувствительность машин к дисбалансу}
  document:
    en: "ГОСТ Р ИСО 10814-99 (ISO 10814:1996), Susceptibility and sensitivity of machines to unbalance"
    ru: "ГОСТ Р ИСО 10814-99, Вибрация. Подверженность и чувствительность машин к дисбалансу"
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
    notice: &guidance
      en: The standard gives guidance, not acceptance limits (section 1).
      ru: Стандарт даёт рекомендации, а не условия приёмки (раздел 1).
    inputs: [machine_type, operating_speed, speed_min, speed_max, critical_speed, critical_speeds, damping_ratio,
             q_factor, acceleration, run_up_time, run_up_from, run_up_to, class_limits]
    answer: [modal_sensitivity, sensitivity_class, class_meaning, class_margin, speed_ratio, q_factor, run_up_q_factor,
             by_critical_speed]
    outputs: [modal_sensitivity, sensitivity_class, class_meaning, class_margin, speed_ratio, q_factor, run_up_q_factor,
              by_critical_speed, machine_group, governing_speed, governing_damping, acceleration,
              limit_AB, limit_BC, limit_CD, limit_DE]
    checks: [below_class_E]
    warnings: [provisional_limits, class_D, no_dwelling, acceleration_unused, heavy_damping]
    requires: [range_rises, run_up_timed, run_up_rises, criticals_apart, damping_given_once, limits_rise]
    plots: [sensitivity_curve_provisional, sensitivity_curve]

  unbalance-damping:
    title: {en: Q factor from a run-up or coast-down, ru: Добротность по разгону или выбегу}
    description:
      en: The Q factor of a resonance by the 45° phase shift and by half power, from readings or from a measured record.
      ru: Добротность резонанса по сдвигу фазы на 45° и по уровню 0,707 — по отсчётам или по записи измерений.
    notice: *guidance
    inputs: [critical_speed, speed_45, half_power_low, half_power_high, response]
    answer: [q_factor, damping_ratio, critical_speed, q_nyquist, q_half_power]
    outputs: [q_factor, damping_ratio, critical_speed, q_nyquist, q_half_power, speed_45, peak_speed, peak_amplitude,
              half_power_low, half_power_high, points_across, scatter, q_uncertainty, marks]
    warnings: [half_power_reads_low, ways_disagree, rough_record]
    requires: [something_measured, speed_45_apart, half_power_around, one_resonance]
    plots: [bode_amplitude, bode_phase, nyquist]
    rules:
      critical_speed:
        title: {en: Critical speed, ru: Резонансная частота вращения}
        description: {en: Needed with readings. A record gives its own., ru: Нужна при отсчётах. По записи определяется сама.}
        symbol: \omega_n
        source: formulas (3), (4)
        input: true
        instead_of: [response]
        unit: rpm
        range: "> 0"
        when: given(response)
        cases:
          - {when: has_phase, formula: circle.speed}
          - {formula: peak.speed}
      q_factor:
        title: {en: Q factor, ru: Добротность}
        description:
          en: By the phase where there is one; half power serves where there is none.
          ru: По фазе, если она измерена; иначе по уровню 0,707.
        symbol: Q
        source: section 6.1
        unit: none
        range: "> 0.5"
        cases:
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
      en: Amplitudes are zero-to-peak, once per turn. The standard gives guidance, not acceptance limits (section 1).
      ru: >-
        Амплитуды — от нуля до пика (не размах), на оборотной частоте. Стандарт даёт рекомендации, а не условия приёмки
        (раздел 1).
    inputs: [initial_amplitude, initial_phase, trial_amplitude, trial_phase, planes, trial_unbalance, trial_mass,
             trial_radius, allowed_amplitude, allowed_unbalance, limit_factor,
             start_amplitude, start_phase, end_amplitude, end_phase, change_limit]
    answer: [local_sensitivity, allowed_sensitivity, governing_plane, susceptibility, by_plane]
    outputs: [local_sensitivity, allowed_sensitivity, governing_plane, susceptibility, by_plane, trial_unbalance,
              vibration_change, period_change]
    checks: [sensitivity_allowed]
    warnings: [weak_trial, change_over_limit]
    requires: [planes_differ, trial_felt]

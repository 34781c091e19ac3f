# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

sheets:
  unbalance-class:
    - title: {en: Damping and the run-up, ru: Демпфирование и разгон}
      source: clause 3.2.2, section 5.3
      show: [q_factor, acceleration, run_up_q_factor]
    - title: {en: Modal sensitivity, ru: Модальная чувствительность}
      source: formula (2), annex B
      show: [speed_ratio, modal_sensitivity, by_critical_speed]
    - title: {en: Class, ru: Класс}
      source: section 5.1
      show: [machine_group, limit_AB, limit_BC, limit_CD, limit_DE, sensitivity_class, class_margin, below_class_E,
             balancing_not_needed]
      plots: [sensitivity_curve, sensitivity_curve_provisional]
      omit: [class_meaning]
    - title: {en: Slow starts and stops, ru: Медленные пуски и остановы}
      source: section 5.3
      show: [crossed_speed, crossed_q_factor, crossed_class]

  unbalance-damping:
    - title: {en: Q by the phase, ru: Добротность по фазе}
      source: section 6.2
      show: [critical_speed, speed_45, q_nyquist]
      plots: [bode_phase, nyquist]
    - title: {en: Q by half power, ru: Добротность по половинной мощности}
      source: section 6.3
      show: [peak_speed, half_power_low, half_power_high, q_half_power]
      plots: [bode_amplitude]
    - title: {en: Damping, ru: Демпфирование}
      source: clause 3.2.2
      show: [q_factor, damping_ratio, resonances, slow_rate]
      omit: [peak_q]

  unbalance-local:
    - title: {en: Local sensitivity, ru: Локальная чувствительность}
      source: section 8
      show: [trial_unbalance, plane_change, plane_velocity_change, by_plane, velocity_by_plane, governing_plane,
             vibration_change, local_sensitivity, velocity_change, velocity_sensitivity]
    - title: {en: Allowed sensitivity, ru: Допустимая чувствительность}
      source: section 7
      show: [allowed_sensitivity, sensitivity_allowed, allowed_velocity_sensitivity, velocity_sensitivity_allowed]
    - title: {en: Susceptibility, ru: Подверженность дисбалансу}
      source: annex A
      show: [period_change, period_velocity_change, susceptibility]

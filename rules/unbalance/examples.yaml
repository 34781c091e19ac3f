# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 1

examples:
  steady:
    title: {en: A gas turbine at a steady speed, ru: Газовая турбина на постоянной частоте}
    source: annex B.1
    method: unbalance-class
    inputs: {machine_type: gas_turbine, operating_speed: 3000, critical_speed: 2730, damping_ratio: 0.04}
    expect:
      machine_group: II
      q_factor: 12.5
      speed_ratio: 1.1
      modal_sensitivity: 5.36    # not printed; formula (2) at 3000/2730
      sensitivity_class: C
      class_meaning: moderate
      class_margin: 2.14         # 7.5 − 5.36
      provisional_limit: 2.5
      curve_ratio: 1.1
    warnings: [provisional_limits]

  range:
    title: {en: Its speed range holds the critical speed, ru: Диапазон частот включает резонанс}
    source: annex B.2
    method: unbalance-class
    # The lower end of the range is not legible; any under the critical speed gives the same.
    inputs: {machine_type: II, speed_min: 0, speed_max: 3000, critical_speed: 2730, damping_ratio: 0.04}
    verdict: fail
    says: provisional limits
    expect:
      speed_ratio: 1.0
      modal_sensitivity: 12.5
      sensitivity_class:
        value: E
        printed: B
        reason:
          en: The scan shows B, but with the words "very high sensitivity", which table 1 gives to class E.
          ru: В скане стоит B, но со словами «очень высокая чувствительность», а это по таблице 1 класс E.
      class_meaning: very_high

  run-up:
    title: {en: It passes the critical speed quickly, ru: Быстрый проход резонанса}
    source: annex B.3
    method: unbalance-class
    inputs: {machine_type: II, speed_min: 1000, speed_max: 30000, run_up_time: 1.161, critical_speed: 2730, damping_ratio: 0.04}
    expect:
      acceleration:
        printed: 2615
        tolerance: 1
        reason:
          en: The figures give 2615.7, and the source drops the fraction.
          ru: По исходным данным выходит 2615,7; в источнике дробная часть отброшена.
      relative_acceleration: 0.032
      run_up_q_factor:
        printed: 6.3
        tolerance: 2.5 %
        reason:
          en: The source reads 6.3 off figure 4. The equation behind the figure gives 6.45.
          ru: В источнике 6,3 снято с рисунка 4. Уравнение, по которому он построен, даёт 6,45.
      modal_sensitivity: 6.45    # by Runge-Kutta integration of the same equation
      speed_ratio: 1.0
      sensitivity_class: C
    warnings: [provisional_limits, no_dwelling]

  nyquist:
    title: {en: Q from the 45° phase shift, ru: Добротность по сдвигу фазы на 45°}
    source: annex C
    method: unbalance-damping
    inputs: {critical_speed: 3000, speed_45: 2710}
    expect: {q_factor: 4.91}
    warnings: []

  # The source works out none of the cases below. Their values follow from closed forms.
  run-up-then-steady:
    title: {en: A quick run-up ends near the critical speed, ru: Быстрый разгон кончается вблизи резонанса}
    source: section 5.3
    method: unbalance-class
    inputs: {machine_type: I, operating_speed: 2800, acceleration: 2615, critical_speed: 2730, q_factor: 12.5}
    expect: {run_up_q_factor: 6.45, modal_sensitivity: 10.83, sensitivity_class: D}
    warnings: [provisional_limits, class_D, no_dwelling]

  above-the-critical-speed:
    title: {en: "A range above the critical speed, with own limits", ru: "Диапазон выше резонанса, свои границы"}
    source: section 5.1
    method: unbalance-class
    inputs: {machine_type: II, speed_min: 3000, speed_max: 6000, critical_speed: 2730, damping_ratio: 0.04,
             class_limits: [3, 6, 9, 12]}
    expect: {speed_ratio: 1.1, modal_sensitivity: 5.36, sensitivity_class: B, class_margin: 0.64}
    warnings: []

  two-critical-speeds:
    title: {en: The worse of two critical speeds governs, ru: Определяет худший из двух резонансов}
    source: section 1
    method: unbalance-class
    inputs:
      machine_type: fan
      operating_speed: 3000
      critical_speeds: [{critical_speed: 1500, damping_ratio: 0.02}, {critical_speed: 3400, q_factor: 10}]
    expect:
      governing_speed: 3400
      modal_sensitivity: 3.266
      sensitivity_class: B
      by_critical_speed: {count: 2, rows: [{where: {critical_speed: 1500}, expect: {modal_sensitivity: 1.333}}]}

  run-up-through-one-of-two:
    title: {en: A run-up passes one of two critical speeds, ru: Разгон проходит один из двух резонансов}
    source: section 5.3
    method: unbalance-class
    inputs:
      machine_type: II
      operating_speed: 6000
      run_up_from: 1000
      run_up_time: 0.2002    # the acceleration of annex B.3
      damping_ratio: 0.04
      critical_speeds: [{critical_speed: 2730}, {critical_speed: 9000}]
    expect: {governing_speed: 2730, modal_sensitivity: 6.45}

  close-critical-speeds:
    title: {en: Two critical speeds within 20 %, ru: Два резонанса в пределах 20 %}
    source: section 1
    like: two-critical-speeds
    inputs:
      critical_speeds: [{critical_speed: 1500, damping_ratio: 0.02}, {critical_speed: 1800, q_factor: 10}]
    verdict: refused
    says: further apart

  half-power:
    title: {en: Q from the half-power speeds, ru: "Добротность по уровню 0,707"}
    source: formula (4)
    method: unbalance-damping
    inputs: {critical_speed: 3000, half_power_low: 2820, half_power_high: 3220}
    expect: {q_factor: 7.50, damping_ratio: 0.0667}    # 3000/400
    warnings: [half_power_reads_low]

  record:
    title: {en: Q from the exact curve of one mass, ru: Добротность по точной кривой одномассовой системы}
    source: sections 6.2, 6.3
    method: unbalance-damping
    inputs:
      # 10·η²/(1 − η² + 0.08·i·η), with the critical speed at 3000 rpm
      response:
        - {speed: 2400, amplitude: 17.503, phase: 10.08}
        - {speed: 2600, amplitude: 29.072, phase: 15.57}
        - {speed: 2700, amplitude: 39.865, phase: 20.75}
        - {speed: 2800, amplitude: 58.482, phase: 30.08}
        - {speed: 2850, amplitude: 73.005, phase: 37.94}
        - {speed: 2900, amplitude: 92.172, phase: 49.71}
        - {speed: 2950, amplitude: 113.319, phase: 67.21}
        - {speed: 3000, amplitude: 125.000, phase: 90.00}
        - {speed: 3050, amplitude: 117.450, phase: 112.45}
        - {speed: 3100, amplitude: 99.886, phase: 129.35}
        - {speed: 3150, amplitude: 83.193, phase: 140.66}
        - {speed: 3200, amplitude: 70.206, phase: 148.23}
        - {speed: 3300, amplitude: 53.142, phase: 157.26}
        - {speed: 3400, amplitude: 43.023, phase: 162.32}
        - {speed: 3600, amplitude: 31.975, phase: 167.69}
    expect:
      critical_speed: 3000
      speed_45: 2882.4
      q_nyquist: 12.50
      peak_speed: 3004.8
      peak_amplitude: 125.1
      q_half_power: 12.42
      points_across: 5
    warnings: []

  trial-weight:
    title: {en: A trial weight and one plane, ru: Пробный груз и одна плоскость}
    source: section 8
    method: unbalance-local
    inputs: {initial_amplitude: 30, initial_phase: 40, trial_amplitude: 40, trial_phase: 130, trial_mass: 10,
             trial_radius: 250, allowed_amplitude: 45, allowed_unbalance: 2000}
    expect: {vibration_change: 50.00, local_sensitivity: 0.0200, allowed_sensitivity: 0.0225}    # a 3-4-5 triangle
    warnings: []

  two-planes:
    title: {en: The plane with the tighter limit governs, ru: Определяет плоскость с более жёстким пределом}
    source: sections 7, 8
    method: unbalance-local
    inputs:
      trial_unbalance: 2500
      allowed_amplitude: 60
      allowed_unbalance: 2000
      limit_factor: 0.8
      planes:
        - {plane: bearing, initial_amplitude: 30, initial_phase: 40, trial_amplitude: 40, trial_phase: 130}
        - {plane: seal, initial_amplitude: 25, initial_phase: 330, trial_amplitude: 25, trial_phase: 30, allowed_amplitude: 20}
    verdict: fail
    expect: {governing_plane: seal, local_sensitivity: 0.0100, allowed_sensitivity: 0.0080}    # an equilateral triangle

  drift:
    title: {en: Susceptibility over a period, ru: Подверженность за период эксплуатации}
    source: annex A
    method: unbalance-local
    inputs: {start_amplitude: 20, start_phase: 350, end_amplitude: 32, end_phase: 50, change_limit: 40}
    expect: {period_change: 28.00, susceptibility: 0.700}    # 20² + 32² − 20 × 32 = 28²
    warnings: []

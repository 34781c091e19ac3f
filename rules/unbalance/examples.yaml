# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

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
    warnings: [provisional_limits, starts_cross_resonance]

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
    warnings: [starts_cross_resonance]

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

  start-crosses-resonance:
    title: {en: "A fan runs well, but every start crosses a sharp resonance", ru: "Вентилятор работает спокойно, но при пуске проходит острый резонанс"}
    source: sections 5.2, 5.3
    method: unbalance-class
    inputs: {machine_type: fan, operating_speed: 1480, critical_speed: 900, damping_ratio: 0.01}
    says: Every start and stop crosses 900 rpm with Q = 50
    expect: {modal_sensitivity: 1.586, sensitivity_class: A, crossed_q_factor: 50.0, crossed_class: E}
    warnings: [provisional_limits, starts_cross_resonance]

  slow-coast-down:
    title: {en: A quick start does not excuse a slow stop, ru: Быстрый пуск не оправдывает медленного выбега}
    source: section 5.3
    like: run-up
    inputs: {coast_down_time: 600}
    verdict: fail
    # 30 000 rpm is 3141.6 rad/s. So slow a passage all but reaches the steady Q of 12.5.
    expect: {deceleration: 5.236, modal_sensitivity: 12.5, sensitivity_class: E}

  # The slow passages below are by Runge-Kutta integration; the steady Q is 25.
  overspeed-run:
    title: {en: An overspeed run crosses the critical speed, ru: Разгон сверх рабочей частоты проходит резонанс}
    source: section 5.3, annex B.3
    method: unbalance-class
    inputs: {machine_type: II, operating_speed: 2500, run_up_time: 60, run_up_to: 3300, critical_speed: 3000, damping_ratio: 0.02}
    verdict: fail
    expect: {modal_sensitivity: 24.9, sensitivity_class: E}

  overspeed-run-ends-near:
    title: {en: An overspeed run ends just short of it, ru: Разгон сверх рабочей частоты кончается перед резонансом}
    source: section 5.3
    like: overspeed-run
    inputs: {run_up_to: 2940}
    verdict: fail
    expect: {speed_ratio: 0.98, modal_sensitivity: 17.24}    # 0.9604/√(0.0396² + 0.0392²)

  overspeed-run-timed-above:
    title: {en: An overspeed run is timed only above it, ru: Время разгона задано только выше резонанса}
    source: annex B.2
    like: overspeed-run
    inputs: {run_up_from: 3200, run_up_to: 4000}
    verdict: fail
    expect: {speed_ratio: 1.0, modal_sensitivity: 25.0}

  only-the-stop-crosses:
    title: {en: Only the coast-down passes the critical speed, ru: Резонанс проходится только на выбеге}
    source: section 5.3
    method: unbalance-class
    inputs: {machine_type: II, speed_min: 4000, speed_max: 6000, run_up_time: 5, coast_down_time: 120, critical_speed: 3000,
             damping_ratio: 0.02}
    verdict: fail
    expect: {modal_sensitivity: 24.9, sensitivity_class: E}

  quick-stop-within-a-range:
    title: {en: A quick stop does not excuse a range that holds it, ru: Быстрый останов не оправдывает резонанса в диапазоне}
    source: annex B.2
    like: only-the-stop-crosses
    inputs: {speed_min: 1000, run_up_from: 4000, coast_down_time: 0.1}
    verdict: fail
    expect: {modal_sensitivity: 25.0}

  starts-without-balancing-on-site:
    title: {en: Starts cross a resonance where nobody can balance, ru: "Пуски через резонанс там, где нельзя балансировать"}
    source: clause 5.2.3, section 5.3
    like: start-crosses-resonance
    inputs: {field_balancing: false}
    says: only if starts are rare or quick
    expect: {sensitivity_class: A, crossed_class: E}
    warnings: [starts_need_balancing, provisional_limits, starts_cross_resonance]

  corrosive-medium:
    title: {en: A corrosive medium puts a turbine in group III, ru: Коррозионная среда переводит турбину в группу III}
    source: clause 4.4
    like: steady
    inputs: {rotor_service: corrosion}
    expect: {machine_group: III, sensitivity_class: D}

  no-balancing-on-site:
    title: {en: Class D fails where nobody can balance on site, ru: Без балансировки на месте класс D не проходит}
    source: clause 5.2.3
    like: corrosive-medium
    inputs: {field_balancing: false}
    verdict: fail
    says: cannot be balanced on site
    expect: {sensitivity_class: D}

  run-up-from-rest:
    title: {en: A run-up starts from rest unless told otherwise, ru: "Если не сказано иное, разгон начинается из покоя"}
    source: annex B.3
    method: unbalance-class
    inputs: {machine_type: II, operating_speed: 29000, run_up_time: 1.161, critical_speed: 2730, damping_ratio: 0.04}
    expect: {run_up_from: 0, acceleration: 2615.7, modal_sensitivity: 6.45}

  adopted-limits:
    title: {en: An adopted limit replaces the provisional one, ru: Принятая граница заменяет предварительную}
    source: section 5.1
    like: steady
    overrides: {adopted_limit: {value: 6, reason: one value for every boundary}}
    verdict: refused
    says: but are 6; 6; 6; 6

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# The corners of the method, and what it refuses.
examples:
  old-fluid:
    title: {en: "Mean stresses only, past the end of table 6.1", ru: "Только средние напряжения, наработка за пределами таблицы 6.1"}
    source: tables 6.1, 7.1
    method: damper-life
    inputs:
      guaranteed_life: 30000
      running_hours: 80000
      allowed_order_stress: 40
      resonances: [{speed: 500, order: 6}]
      stresses: &stresses [{speed: 500, order: 6, mean_stress: 10}]
    warnings: [no_maxima, mains_unknown]
    expect:
      Kv: 0.85
      motor_mode_frequency: 3000
      measured_frequency: null
      residual_life: 22000    # 30000 × 40/10 × 0.85 − 80000
      next_survey: 10000
  nothing-left-at-maximum:
    title: {en: "No life is left at the greatest stresses", ru: "При наибольших напряжениях ресурс исчерпан"}
    source: table 7.1, note 2
    method: damper-life
    inputs:
      guaranteed_life: 30000
      running_hours: 30000
      motor_mode_frequency: 3000
      allowed_stress: 20
      stresses: [{speed: 500, order: 6, mean_stress: 12, max_stress: 20}]
    verdict: fail
    warnings: [survey_due, mains_unknown]
    expect: {residual_life: 19500, next_survey: 0, admission: undecided}
  service-speed-only:
    title: {en: Stresses at the service speed only, ru: Напряжения только на эксплуатационной частоте вращения}
    source: section 5.3
    like: nothing-left-at-maximum
    inputs: {stresses: [{speed: 700, order: 6, mean_stress: 3}]}
    verdict: fail
    says: order 6 at 500 rpm
    expect: {condition: not_established, next_survey: 0}
  maker-allows-more:
    title: {en: "The maker allows more than the Register", ru: "Изготовитель допускает больше, чем Регистр"}
    source: section 6.3
    method: damper-life
    inputs:
      guaranteed_life: 20000
      running_hours: 0
      allowed_stress: 40
      crankpin_diameter: 100
      tensile_strength: 510
      rated_speed: 500    # The Register allows 45 − 0.4 × 10 − 13 = 28 MPa.
      resonances: [{speed: 500, order: 6}]
      stresses: [{speed: 500, order: 6, mean_stress: 20, max_stress: 30}]
    verdict: fail
    says: The lower limit is taken
    expect: {expected_life: 27720}    # 20000 × 28/20 × 0.99
  maker-allows-less:
    source: annex 3, section 1
    like: maker-allows-more
    inputs: {allowed_stress: 25, stresses: [{speed: 500, order: 6, mean_stress: 20, max_stress: 22}]}
    verdict: pass
    warnings: [mains_unknown]
    expect: {expected_life: 24750}    # 20000 × 25/20 × 0.99
  other-orders-uncounted:
    source: formula (П3.1-1)
    like: old-fluid
    inputs: {stresses: [{speed: 500, order: 6, mean_stress: 10}, {speed: 500, order: 3, mean_stress: 2}]}
    warnings: [no_maxima, mains_unknown, one_order_only]
    expect: {residual_life: 22000}
  order-meets-another-mode:
    title: {en: "An order meets the one-node mode", ru: "Порядок попадает на одноузловую форму"}
    source: table П2.3-3
    like: annex-2-starboard-survey
    inputs:    # 1.5 × 395 = 592.5 cycles/min, and the annex has 590 for its first mode.
      amplitudes:
        - {speed: 335, order: 8, mean_amplitude: 0.003}
        - {speed: 395, order: 1.5, mean_amplitude: 0.001}
      service_speeds: [395]
    verdict: fail
    says: order 1.5 meets mode 1
  line-disagrees:
    title: {en: "The shaft line disagrees with the test", ru: "Крутильная схема расходится с измерениями"}
    source: section 6.3.1, note
    like: annex-2-starboard-survey
    inputs: {motor_mode_frequency: 2600}
    verdict: fail
    says: needs correcting
    expect: {frequency_deviation: 7.2, condition: not_established, next_survey: 0}
  shafts-with-limits:
    title: {en: "Shafts with limits of their own", ru: "Валы с собственными пределами"}
    source: annex 2, section 1
    method: torsional-stress
    inputs:
      # The engine of the example uneven-vee, whose last link has 260.39 N·m and 1.4146 MPa.
      shaft_line:
        - {inertia: 1}
        - {inertia: 1, stiffness: 2e6, diameter: 100, allowed_stress: 30}
        - {inertia: 1, stiffness: 2e6, diameter: 100}
        - {inertia: 20, stiffness: 2e6, diameter: 100, bore: 50, allowed_torque: 1000, allowed_stress: 1}
      firing_order: 1-2
      cylinder_masses: [2, 3]
      amplitudes: [{speed: 1000, order: 1, mean_amplitude: 0.001}]
    verdict: fail
    expect: {element_use: {rows: [{where: {link: 3-4}, expect: {use: 1.4146}}]}, greatest_sum: 1.4146}
  orders-of-a-gauge:
    title: {en: "One turn of a strain gauge", ru: "Один оборот по тензодатчику"}
    source: section 5.5
    method: torsiogram-orders
    inputs: &gauge
      strokes: 2
      highest_order: 1
      record: [{time: 0, stress: 5, speed: 1000}, {time: 0.01, stress: 2.5}, {time: 0.02, stress: -2.5},
               {time: 0.03, stress: -5}, {time: 0.04, stress: -2.5}, {time: 0.05, stress: 2.5}]
    expect: {strongest_order: 1, orders: {rows: [{where: {order: 1}, expect: {mean_stress: 5.000}}]}}
  no-run:
    title: {en: "A record that passes no resonance", ru: "Запись без прохода резонанса"}
    source: section 5.3
    method: torsiogram-sweep
    inputs: *gauge
    warnings: [no_peak]
    expect: {motor_mode_frequency: null, drawn_orders: {count: 1}}

  no-guaranteed-life:
    title: {en: "Neither the engine nor the guaranteed life", ru: "Не заданы ни двигатель, ни гарантированный ресурс"}
    source: section 6.3
    method: damper-life
    inputs: {running_hours: 0, motor_mode_frequency: 3000, allowed_stress: 20, stresses: *stresses}
    verdict: refused
    says: give engine and damper
  no-frequency:
    title: {en: "No frequency of the motor mode", ru: "Не задана частота моторной формы"}
    source: section 6.3
    method: damper-life
    inputs: {running_hours: 0, guaranteed_life: 30000, allowed_stress: 20, stresses: *stresses}
    verdict: refused
    says: give resonances or shaft_line
  too-few-modes:
    title: {en: "The motor mode is not among those solved", ru: "Моторной формы нет среди рассчитанных"}
    source: section 6.3.1
    like: annex-2-stresses
    inputs: {mode_count: 1}
    verdict: refused
    says: Raise mode_count
  unclear-motor-mode:
    title: {en: "No mode mainly twists the crankshaft", ru: "Ни одна форма не является явно моторной"}
    source: section 6.3.1
    method: torsional-stress
    inputs:
      shaft_line: [{inertia: 1}, {inertia: 1, stiffness: 1e6}, {inertia: 9, stiffness: 3e6, section_modulus: 100}]
      firing_order: [1]
      amplitudes: [{speed: 1000, order: 1, mean_amplitude: 0.001}]
    verdict: refused
    says: Give motor_mode
  three-strokes:
    title: {en: "An engine of three strokes", ru: "Трёхтактный двигатель"}
    source: section 5.5
    like: annex-2-stresses
    inputs: {strokes: 3}
    verdict: refused
    says: 2 or 4
  order-without-a-limit:
    title: {en: "An order that the maker's limits leave out", ru: "Порядок без предела изготовителя"}
    source: annex 3, section 1
    like: annex-3-port
    inputs: {amplitude_limits: [{order: 1, limit: 1}]}
    verdict: refused
    says: does not cover every order
  record-in-no-order:
    title: {en: "A record of order 2, analysed up to order 1", ru: "Запись 2-го порядка при анализе до 1-го"}
    source: section 5.5
    method: torsiogram-orders
    inputs:
      speed: 1000
      strokes: 2
      highest_order: 1
      record: [
        {time: 0.00, angle: 0.0020}, {time: 0.01, angle: -0.0010}, {time: 0.02, angle: -0.0010},
        {time: 0.03, angle: 0.0020}, {time: 0.04, angle: -0.0010}, {time: 0.05, angle: -0.0010}]
    verdict: refused
    says: lies in no order
  record-at-another-speed:
    title: {en: "A record made 4 % faster than its speed says", ru: "Запись при частоте вращения на 4 % выше указанной"}
    source: section 5.5
    method: torsiogram-orders
    inputs:
      speed: 1000
      strokes: 2
      highest_order: 1
      record: [
        {time: 0.00, angle: 0.0200}, {time: 0.01, angle: 0.0093}, {time: 0.02, angle: -0.0114},
        {time: 0.03, angle: -0.0198}, {time: 0.04, angle: -0.0070}, {time: 0.05, angle: 0.0134},
        {time: 0.06, angle: 0.0194}, {time: 0.07, angle: 0.0046}, {time: 0.08, angle: -0.0151},
        {time: 0.09, angle: -0.0186}, {time: 0.10, angle: -0.0021}, {time: 0.11, angle: 0.0167},
        {time: 0.12, angle: 0.0175}, {time: 0.13, angle: -0.0004}, {time: 0.14, angle: -0.0179}]
    verdict: refused
    says: Check the speed
  record-not-steady:
    title: {en: "A run from 900 to 1100 rpm, given as steady", ru: "Разгон от 900 до 1100 об/мин, заданный как установившийся режим"}
    source: section 5.2
    method: torsiogram-orders
    inputs:
      speed: 1000
      strokes: 2
      highest_order: 1
      record: [
        {time: 0.00, angle: 0.0200}, {time: 0.01, angle: 0.0117}, {time: 0.02, angle: -0.0064},
        {time: 0.03, angle: -0.0192}, {time: 0.04, angle: -0.0156}, {time: 0.05, angle: 0.0015},
        {time: 0.06, angle: 0.0173}, {time: 0.07, angle: 0.0180}, {time: 0.08, angle: 0.0026},
        {time: 0.09, angle: -0.0152}, {time: 0.10, angle: -0.0192}, {time: 0.11, angle: -0.0055},
        {time: 0.12, angle: 0.0134}, {time: 0.13, angle: 0.0197}, {time: 0.14, angle: 0.0073},
        {time: 0.15, angle: -0.0122}, {time: 0.16, angle: -0.0199}, {time: 0.17, angle: -0.0081},
        {time: 0.18, angle: 0.0118}, {time: 0.19, angle: 0.0199}, {time: 0.20, angle: 0.0079},
        {time: 0.21, angle: -0.0122}, {time: 0.22, angle: -0.0198}, {time: 0.23, angle: -0.0068},
        {time: 0.24, angle: 0.0134}, {time: 0.25, angle: 0.0194}, {time: 0.26, angle: 0.0046},
        {time: 0.27, angle: -0.0152}, {time: 0.28, angle: -0.0185}, {time: 0.29, angle: -0.0013},
        {time: 0.30, angle: 0.0173}, {time: 0.31, angle: 0.0165}, {time: 0.32, angle: -0.0030},
        {time: 0.33, angle: -0.0192}, {time: 0.34, angle: -0.0132}, {time: 0.35, angle: 0.0082}]
    verdict: refused
    says: is not steady

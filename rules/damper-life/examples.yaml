# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

examples:
  annex-2-starboard:
    title: {en: "Annex 2, starboard, from the printed stresses", ru: "Приложение 2, правый борт, по напечатанным напряжениям"}
    source: tables П2.5.2-1, П2.5.2-2
    method: damper-life
    inputs:
      guaranteed_life: 30000
      running_hours: 33414
      motor_mode_frequency: 2680
      crankpin_diameter: 155
      tensile_strength: 510
      rated_speed: 500
      stresses:
        - {speed: 335, order: 7.5, mean_stress: 3.05, max_stress: 3.51}
        - {speed: 335, order: 8, mean_stress: 10.75, max_stress: 11.61}
        - {speed: 335, order: 8.5, mean_stress: 1.45, max_stress: 2.03}
        - {speed: 335, order: 4.5, mean_stress: 0.77, max_stress: 0.85}
        - {speed: 440, order: 7.5, mean_stress: 1.30, max_stress: 1.88}
        - {speed: 440, order: 8, mean_stress: 0.84, max_stress: 0.95}
        - {speed: 440, order: 8.5, mean_stress: 0.39, max_stress: 0.67}
        - {speed: 440, order: 4, mean_stress: 15.9, max_stress: 16.89}
    overrides: &annex_2_Kv
      Kv: {value: 0.99, reason: the value that annex 2 takes}
    warnings: [range_untested, mains_unknown]
    expect:
      next_survey: 15000
      residual_life: 26260
      residual_life_at_max:
        value: 19615.7
        printed: 19615
        reason: &cut {en: "The source drops the last digits, and does not round.", ru: "Источник отбрасывает последние цифры, не округляя."}
      by_speed:
        count: 2
        rows:
          - where: {speed: 335}
            expect:
              allowed_stress: 31.31004
              total_stress: 18.0
              expected_life: 59674
              expected_life_at_max: {value: 53029.7, printed: 53029, reason: *cut}
          - where: {speed: 440}
            expect:
              allowed_stress: 28.58004
              total_stress: 20.39
              expected_life: 62003.11
              residual_life: 28589.11
              expected_life_at_max: 54448.2
              residual_life_at_max: 21034.2
  annex-2-port:
    title: {en: "Annex 2, port, from the printed stresses", ru: "Приложение 2, левый борт, по напечатанным напряжениям"}
    source: tables П2.5.2-1, П2.5.2-2
    like: annex-2-starboard
    inputs:
      stresses:
        - {speed: 335, order: 7.5, mean_stress: 2.98, max_stress: 3.51}
        - {speed: 335, order: 8, mean_stress: 9.33, max_stress: 10.25}
        - {speed: 335, order: 8.5, mean_stress: 2.08, max_stress: 2.78}
        - {speed: 335, order: 4.5, mean_stress: 0.80, max_stress: 0.83}
        - {speed: 440, order: 7.5, mean_stress: 1.67, max_stress: 2.00}
        - {speed: 440, order: 8, mean_stress: 0.95, max_stress: 1.04}
        - {speed: 440, order: 8.5, mean_stress: 0.78, max_stress: 1.00}
        - {speed: 440, order: 4, mean_stress: 14.88, max_stress: 15.68}
    overrides: *annex_2_Kv
    expect:
      next_survey: 15000
      by_speed:
        rows:
          - where: {speed: 335}
            expect:
              expected_life:
                value: 62901
                printed: 62745
                reason: &slip
                  en: The printed life is 0.3 % below what the printed stresses give.
                  ru: Напечатанный ресурс на 0,3 % ниже, чем дают напечатанные напряжения.
              expected_life_at_max: {value: 54825.5, printed: 54672, reason: *slip}
          - where: {speed: 440}
            expect:
              total_stress: 19.72
              expected_life:
                value: 59926
                printed: 60531.47
                reason: &no_Kv
                  en: The printed life leaves out Kv. The frequency ratio of order 4, printed 0.666716, is 0.656716.
                  ru: В напечатанном ресурсе пропущен Kv. Отношение частот 4-го порядка, напечатанное как 0,666716, равно 0,656716.
              expected_life_at_max: {value: 54687, printed: 55239.61, reason: *no_Kv}

  annex-3-port:
    title: {en: "Annex 3, port, with the maker's limits", ru: "Приложение 3, левый борт, с пределами изготовителя"}
    source: annex 3, sections 4.2, 4.3
    method: damper-life
    inputs:
      engine: Caterpillar Cat 3512B
      running_hours: 21046
      motor_mode_frequency: 5005
      allowed_order_stress: 21
      amplitude_limits: &maker
        - {order: 0.5, limit: 1.00}
        - {order: 1, limit: 1.00}
        - {order: 1.5, limit: 0.25}
        - {limit: 0.15}
      stresses:
        - {speed: 1430, order: 3.5, mean_stress: 5.7, max_stress: 11.3, max_amplitude: 0.002159}
    overrides: &annex_3_Kv
      Kv: {value: 0.98, reason: the value that annex 3 takes}
    expect:
      guaranteed_life: 20000
      damper_inertia: 7.636
      ring_inertia: 4.005
      expected_life: 72210.53
      residual_life: 51164.53
      residual_life_at_max: 15378.78
      by_speed: {rows: [{where: {speed: 1430}, expect: {expected_life_at_max: 36424.78}}]}
      next_survey: 10000
  annex-3-starboard:
    title: {en: "Annex 3, starboard", ru: "Приложение 3, правый борт"}
    source: annex 3, sections 4.4, 4.5
    like: annex-3-port
    inputs:
      running_hours: 21018
      stresses:
        - {speed: 1550, order: 3.5, mean_stress: 4.9, max_stress: 9.1, max_amplitude: 0.00173}
    overrides: *annex_3_Kv
    # The annex puts the port engine's 5005 cycles/min into the formula, and this resonance, 5425, is 8 % off it.
    warnings: [peak_on_trust, mains_unknown]
    expect:
      admission: admitted
      expected_life:
        value: 77497
        printed: 80617.45
        reason: {en: The print takes 5215 for 3.5 × 1550 = 5425., ru: "В источнике взято 5215 вместо 3,5 × 1550 = 5425."}
      residual_life_at_max: 20711.03
      by_speed: {rows: [{where: {speed: 1550}, expect: {expected_life_at_max: 41729.03}}]}
      next_survey: 10000
  annex-3-starboard-computed:
    title: {en: "Annex 3, starboard, with its own computed frequency", ru: "Приложение 3, правый борт, со своей расчётной частотой"}
    source: table П3.3-12
    like: annex-3-starboard
    inputs:
      computed_frequency: 5313.1
      resonances: [{speed: 1550, order: 3.5}]
    overrides: *annex_3_Kv
    warnings: [mains_unknown]
    expect: {frequency_deviation: 2.1, next_survey: 10000}    # 5425/5313.1 − 1
  annex-3-allowed-stress:
    title: {en: "Annex 3, the Register's allowed stress", ru: "Приложение 3, допускаемые напряжения по Правилам"}
    source: annex 3, section 1
    method: damper-life
    inputs:
      guaranteed_life: 20000
      running_hours: 21046
      motor_mode_frequency: 5005
      crankpin_diameter: 135
      tensile_strength: 800
      rated_speed: 1800
      stresses:
        - {speed: 1430, order: 3.5, mean_stress: 5.7, max_stress: 11.3}
        - {speed: 1550, order: 3.5, mean_stress: 4.9, max_stress: 9.1}
    expect:
      by_speed:
        rows:
          - {where: {speed: 1430}, expect: {allowed_stress: 40.4}}
          - {where: {speed: 1550}, expect: {allowed_stress: {value: 39.25, printed: 39.2, reason: *cut}}}

  annex-2-modes:
    title: {en: "Annex 2, free vibration", ru: "Приложение 2, свободные колебания"}
    source: tables П2.3-2, П2.3-3, П2.3-5
    method: torsional-modes
    inputs:
      base_inertia: 3.94
      base_compliance: 780e-10
      reference_mass: 2
      min_speed: 200
      rated_speed: 500
      shaft_line: &annex_2_line
        - {name: damper, relative_inertia: 1.9}
        - {name: cylinder 1, relative_inertia: 1, relative_compliance: 2.37, section_modulus: 339}
        - {name: cylinder 2, relative_inertia: 1, relative_compliance: 1, section_modulus: 731}
        - {name: cylinder 3, relative_inertia: 1, relative_compliance: 1, section_modulus: 731}
        - {name: cylinder 4, relative_inertia: 1, relative_compliance: 1, section_modulus: 731}
        - {name: cylinder 5, relative_inertia: 1, relative_compliance: 1, section_modulus: 731}
        - {name: cylinder 6, relative_inertia: 1, relative_compliance: 1, section_modulus: 731}
        - {name: cylinder 7, relative_inertia: 1, relative_compliance: 1, section_modulus: 731}
        - {name: cylinder 8, relative_inertia: 1, relative_compliance: 1, section_modulus: 731}
        - {name: flywheel, relative_inertia: 38.18, relative_compliance: 1.13, section_modulus: 731}
        - {name: stub shaft, relative_inertia: 0.025, relative_compliance: 4.4, section_modulus: 339}
        - {name: gear coupling, relative_inertia: 0.07, relative_compliance: 65}
        - {name: thrust shaft, relative_inertia: 0.06, relative_compliance: 6.5, section_modulus: 339}
        - {name: line shaft 1, relative_inertia: 0.06, relative_compliance: 39.2, section_modulus: 261}
        - {name: line shaft 2, relative_inertia: 0.06, relative_compliance: 39.2, section_modulus: 261}
        - {name: line shaft 3, relative_inertia: 0.29, relative_compliance: 39.2, section_modulus: 261}
        - {name: propeller, relative_inertia: 3.56, relative_compliance: 49.7, section_modulus: 339}
    expect:
      frequencies: [589.74, 2800.5, 4354.1, 7167.3]
      modes:
        rows:
          - {where: {mode: 1}, expect: {nodes: 1, dynamic_factor: 0.662}}
          - {where: {mode: 2}, expect: {nodes: 2, dynamic_factor: 0.186}}
      mode_shapes:
        rows:
          - {where: {mode: 2, mass: 1}, expect: {amplitude: 1.135}}
          - {where: {mode: 2, mass: 2}, expect: {amplitude: 1.0000}}
          - {where: {mode: 2, mass: 3}, expect: {amplitude: 0.9166, elastic_moment: 0.08344}}
          - {where: {mode: 2, mass: 6}, expect: {amplitude: 0.5328, elastic_moment: 0.147}}
          - where: {mode: 2, mass: 10}
            expect:
              amplitude: -0.1753
              elastic_moment: 0.1769
              stress_scale:
                printed: 3164
                tolerance: 2.1 %
                reason: &two_per_cent
                  en: The source's stresses and scales stand 2 % above SI values, as if 1 kgf/cm² were 0.1 MPa.
                  ru: Напряжения и масштабы в источнике на 2 % выше значений в СИ, как если бы 1 кгс/см² равнялся 0,1 МПа.
          - {where: {mode: 2, mass: 17}, expect: {amplitude: 0.01625, elastic_moment: -0.001529}}
      resonant_speeds: {rows: [{where: {mode: 2, order: 8}, expect: {speed: 350.1}}]}    # 2800.5/8
  annex-3-port-modes:
    title: {en: "Annex 3, port, free vibration", ru: "Приложение 3, левый борт, свободные колебания"}
    source: tables П3.3-2, П3.3-3, П3.3-8
    method: torsional-modes
    inputs:
      base_inertia: 1.6554
      base_compliance: 0.1159e-6
      reference_mass: 6
      # The section modulus is the printed e0·W, 5.49e-5 1/MPa, over e0.
      shaft_line: &annex_3_line
        - {name: fire pump, relative_inertia: 0.7}
        - {name: pump shaft, relative_inertia: 0.147, relative_compliance: 11.4}
        - {name: pump gear, relative_inertia: 0.508, relative_compliance: 3.9}
        - {name: pump coupling, relative_inertia: 0.271, relative_compliance: 500}
        - {name: damper, relative_inertia: 2.0, relative_compliance: 0.98}
        - {name: cylinder 1, relative_inertia: 1, relative_compliance: 0.68, section_modulus: 473.7}
        - {name: cylinder 2, relative_inertia: 1, relative_compliance: 1, section_modulus: 473.7}
        - {name: cylinder 3, relative_inertia: 1, relative_compliance: 1, section_modulus: 473.7}
        - {name: cylinder 4, relative_inertia: 1, relative_compliance: 1, section_modulus: 473.7}
        - {name: cylinder 5, relative_inertia: 1, relative_compliance: 1, section_modulus: 473.7}
        - {name: cylinder 6, relative_inertia: 1, relative_compliance: 1, section_modulus: 473.7}
        - {name: flywheel, relative_inertia: 10.83, relative_compliance: 0.68, section_modulus: 473.7}
        - {name: coupling, relative_inertia: 1.19, relative_compliance: 90}
        - {name: stub shaft, relative_inertia: 0.4, relative_compliance: 4.72}
        - {name: cardan 1, relative_inertia: 0.59, relative_compliance: 9.54}
        - {name: line shaft, relative_inertia: 0.59, relative_compliance: 32.2}
        - {name: cardan 2, relative_inertia: 5.64, relative_compliance: 9.54}
        - {name: clutch, relative_inertia: 3.32, relative_compliance: 0}
        - {name: input shaft, relative_inertia: 0.184, relative_compliance: 1.7}
        - {name: upper gear, relative_inertia: 0.635, relative_compliance: 0}
        - {name: vertical shaft, relative_inertia: 0.0675, relative_compliance: 13.38}
        - {name: lower gear, relative_inertia: 0.249, relative_compliance: 0}
        - {name: propeller, relative_inertia: 4.21, relative_compliance: 27.67}
    expect:
      frequencies:
        printed: [593.48, 871.97, 1909.2, 2850.3, 5154.3, 9341.7, 10065, 11411, 12386, 13388, 20745, 21519, 22275]
        tolerance: 0.02 %
        reason:
          en: Link 20-21 is printed as 13.33. The frequencies need 13.38, which table П3.3-11 has.
          ru: Для участка 20-21 напечатано 13,33. Частоты получаются при 13,38, как в таблице П3.3-11.
  annex-3-starboard-modes:
    title: {en: "Annex 3, starboard, free vibration", ru: "Приложение 3, правый борт, свободные колебания"}
    source: tables П3.3-11, П3.3-12
    like: annex-3-port-modes
    inputs:
      reference_mass: 2
      shaft_line:
        - {name: damper, relative_inertia: 2.0}
        - {name: cylinder 1, relative_inertia: 1, relative_compliance: 0.6}
        - {name: cylinder 2, relative_inertia: 1, relative_compliance: 1}
        - {name: cylinder 3, relative_inertia: 1, relative_compliance: 1}
        - {name: cylinder 4, relative_inertia: 1, relative_compliance: 1}
        - {name: cylinder 5, relative_inertia: 1, relative_compliance: 1}
        - {name: cylinder 6, relative_inertia: 1, relative_compliance: 1}
        - {name: flywheel, relative_inertia: 10.8, relative_compliance: 0.6}
        - {name: coupling, relative_inertia: 1.19, relative_compliance: 90}
        - {name: stub shaft, relative_inertia: 0.4, relative_compliance: 4.72}
        - {name: cardan 1, relative_inertia: 0.59, relative_compliance: 9.54}
        - {name: line shaft, relative_inertia: 0.59, relative_compliance: 32.2}
        - {name: cardan 2, relative_inertia: 5.64, relative_compliance: 9.54}
        - {name: clutch, relative_inertia: 3.32, relative_compliance: 0}
        - {name: input shaft, relative_inertia: 0.184, relative_compliance: 1.7}
        - {name: upper gear, relative_inertia: 0.635, relative_compliance: 0}
        - {name: vertical shaft, relative_inertia: 0.0675, relative_compliance: 13.38}
        - {name: lower gear, relative_inertia: 0.249, relative_compliance: 0}
        - {name: propeller, relative_inertia: 4.21, relative_compliance: 27.67}
    expect:
      frequencies:
        printed: [614.49, 1909.2, 2850.7, 5313.1, 9341.6, 11410, 12387, 13853, 20744, 21519, 23009]
        tolerance: 0.02 %
        reason:
          en: The five links between the cylinders are printed as 0.6. The frequencies and the mode shapes need 1.
          ru: Для пяти участков между цилиндрами напечатано 0,6. Частоты и формы получаются при 1.

  annex-2-stresses:
    title: {en: "Annex 2, port, stresses from amplitudes", ru: "Приложение 2, левый борт, напряжения по амплитудам"}
    source: tables П2.4-3, П2.4-5, П2.5.2-1
    method: torsional-stress
    inputs:
      shaft_line: *annex_2_line
      base_inertia: 3.94
      base_compliance: 780e-10
      firing_order: 1-3-5-7-8-6-4-2
      motor_mode_frequency: 2680
      amplitudes:
        - {speed: 335, order: 7.5, mean_amplitude: 0.00136, max_amplitude: 0.00160}
        - {speed: 335, order: 8,   mean_amplitude: 0.00295, max_amplitude: 0.00324}
        - {speed: 335, order: 8.5, mean_amplitude: 0.00072, max_amplitude: 0.00096}
        - {speed: 335, order: 4.5, mean_amplitude: 0.00106, max_amplitude: 0.00111}
        - {speed: 440, order: 7.5, mean_amplitude: 0.00041, max_amplitude: 0.00049}
        - {speed: 440, order: 8,   mean_amplitude: 0.00063, max_amplitude: 0.00069}
        - {speed: 440, order: 8.5, mean_amplitude: 0.00014, max_amplitude: 0.00018}
        - {speed: 440, order: 4,   mean_amplitude: 0.00221, max_amplitude: 0.00233}
    expect:
      motor_mode: 2
      frequency_deviation: 4.3
      crankshaft_link: 9-10
      crankshaft_stresses:
        rows:
          - {where: {speed: 335, order: 7.5}, expect: {mean_stress: {value: 2.925, printed: 2.98, reason: *two_per_cent}}}
          - {where: {speed: 335, order: 8}, expect: {resonant: true, mean_stress: {value: 9.15, printed: 9.33, reason: *two_per_cent}}}
          - {where: {speed: 335, order: 8.5}, expect: {mean_stress: {value: 2.043, printed: 2.08, reason: *two_per_cent}}}
          - {where: {speed: 335, order: 4.5}, expect: {mean_stress: {value: 0.778, printed: 0.80, reason: *two_per_cent}}}
          - {where: {speed: 440, order: 4}, expect: {mean_stress: {value: 14.594, printed: 14.88, reason: *two_per_cent}}}
      link_stresses:
        rows:
          - where: {speed: 335, order: 4.5, link: 1-2}
            expect:
              mean_stress:
                value: 0.58    # 0.62 × 0.106/0.111, less 2 %
                printed: 0.56
                reason:
                  en: Table П2.4-4 gives 0.62 for an amplitude 5 % greater, so this should be printed as 0.59.
                  ru: В таблице П2.4-4 при амплитуде на 5 % больше стоит 0,62, поэтому здесь должно быть 0,59.
  annex-2-forced-at-resonance:
    title: {en: "Annex 2, order 8 by the forced solution", ru: "Приложение 2, 8-й порядок как вынужденные колебания"}
    source: table П2.4-3
    like: annex-2-stresses
    inputs:
      resonances: [{speed: 335, order: 0}]
    expect:
      crankshaft_stresses:
        rows:
          - {where: {speed: 335, order: 8}, expect: {mean_stress: {printed: 8.93, tolerance: 2.1 %, reason: *two_per_cent}}}
  annex-2-from-amplitudes:
    title: {en: "Annex 2, port, from amplitudes to the next survey", ru: "Приложение 2, левый борт, от амплитуд до срока контроля"}
    source: table П2.6-1
    like: annex-2-stresses
    method: damper-life
    inputs:
      engine: 8NVD36.1U
      damper: A-560
      running_hours: 33414
      crankpin_diameter: 155
      tensile_strength: 510
      rated_speed: 500
    expect:
      Kv: 0.98317    # 0.99 − 0.04 × 3414/20000
      next_survey: 15000
  annex-3-from-amplitudes:
    title: {en: "Annex 3, port, from the resonant amplitude", ru: "Приложение 3, левый борт, по резонансной амплитуде"}
    source: table П3.1-2
    method: damper-life
    inputs:
      guaranteed_life: 20000
      running_hours: 21046
      allowed_order_stress: 21
      amplitude_limits: *maker
      shaft_line: *annex_3_line
      base_inertia: 1.6554
      base_compliance: 0.1159e-6
      cylinders: 6
      first_cylinder: 6
      measured_mass: 5
      resonances: [{speed: 1430, order: 3.5}]
      amplitudes: [{speed: 1430, order: 3.5, mean_amplitude: 0.00108, max_amplitude: 0.002159}]
    expect:
      motor_mode: 5
      crankshaft_link: 10-11
      measured_frequency: 5005
      crankshaft_stresses: {rows: [{where: {order: 3.5}, expect: {max_stress: 11.3}}]}

  pure-order:
    title: {en: A synthesised record of one order, ru: Синтезированная запись одного порядка}
    source: section 5.5
    method: torsiogram-orders
    inputs:
      speed: 440
      highest_order: 4
      # One cycle of 0.00221·cos(4·crank angle).
      record: &record
        - {time: 0.000000, angle: 0.002210}
        - {time: 0.011364, angle: -0.001105}
        - {time: 0.022727, angle: -0.001105}
        - {time: 0.034091, angle: 0.002210}
        - {time: 0.045455, angle: -0.001105}
        - {time: 0.056818, angle: -0.001105}
        - {time: 0.068182, angle: 0.002210}
        - {time: 0.079545, angle: -0.001105}
        - {time: 0.090909, angle: -0.001105}
        - {time: 0.102273, angle: 0.002210}
        - {time: 0.113636, angle: -0.001105}
        - {time: 0.125000, angle: -0.001105}
        - {time: 0.136364, angle: 0.002210}
        - {time: 0.147727, angle: -0.001105}
        - {time: 0.159091, angle: -0.001105}
        - {time: 0.170455, angle: 0.002210}
        - {time: 0.181818, angle: -0.001105}
        - {time: 0.193182, angle: -0.001105}
        - {time: 0.204545, angle: 0.002210}
        - {time: 0.215909, angle: -0.001105}
        - {time: 0.227273, angle: -0.001105}
        - {time: 0.238636, angle: 0.002210}
        - {time: 0.250000, angle: -0.001105}
        - {time: 0.261364, angle: -0.001105}
    expect:
      strongest_order: 4
      cycles: 1
      orders: {count: 8, rows: [{where: {order: 4}, expect: {mean_amplitude: 0.00221}}]}
  life-from-a-record:
    title: {en: The life from that record, ru: Ресурс по этой записи}
    source: table П2.4-5
    method: damper-life
    inputs:
      guaranteed_life: 30000
      running_hours: 25000
      allowed_stress: 28
      amplitude_limits: *maker
      shaft_line: *annex_2_line
      base_inertia: 3.94
      base_compliance: 780e-10
      firing_order: 1-3-5-7-8-6-4-2
      motor_mode_frequency: 2680
      highest_order: 4
      records: [{speed: 440, record: *record}]
    verdict: fail
    says: missed the main resonance
    expect:
      expected_life: 8.677e4    # 30000 × 28 × 0.99/(14.594 × 1760/2680)

  exhausted:
    title: {en: An exhausted damper, ru: Исчерпанный ресурс}
    source: section 6.2
    like: annex-2-starboard
    inputs: {running_hours: 60000}
    verdict: fail
    says: 335 rpm governs
    expect: {Kv: 0.925, next_survey: 0}
  repeated-order:
    title: {en: An order given twice, ru: Порядок задан дважды}
    source: section 6.3
    like: annex-2-stresses
    inputs:
      amplitudes:
        - {speed: 335, order: 8, mean_amplitude: 0.003}
        - {speed: 335, order: 8, mean_amplitude: 0.002}
    verdict: refused
    says: repeat a speed and order

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# Each engine of the annexes, from its measurements to its conclusion.
examples:
  annex-2-starboard-survey:
    title: {en: "Annex 2, starboard, from the amplitudes to the conclusion", ru: "Приложение 2, правый борт, от амплитуд до заключения"}
    source: tables П2.3-2, П2.4-7 to П2.4-10, П2.6-1
    method: damper-life
    inputs:
      engine: 8NVD36.1U
      running_hours: 33414
      crankpin_diameter: 155
      tensile_strength: 510
      rated_speed: 500
      min_speed: 200
      service_speeds: [440]
      base_inertia: 3.94
      base_compliance: 780e-10
      firing_order: 1-3-5-7-8-6-4-2
      shaft_line:
        - {name: damper, relative_inertia: 1.9}
        - {name: cylinder 1, relative_inertia: 1, relative_compliance: 2.37, relative_section_modulus: 2.59}
        - {name: cylinder 2, relative_inertia: 1, relative_compliance: 1, relative_section_modulus: 5.59}
        - {name: cylinder 3, relative_inertia: 1, relative_compliance: 1, relative_section_modulus: 5.59}
        - {name: cylinder 4, relative_inertia: 1, relative_compliance: 1, relative_section_modulus: 5.59}
        - {name: cylinder 5, relative_inertia: 1, relative_compliance: 1, relative_section_modulus: 5.59}
        - {name: cylinder 6, relative_inertia: 1, relative_compliance: 1, relative_section_modulus: 5.59}
        - {name: cylinder 7, relative_inertia: 1, relative_compliance: 1, relative_section_modulus: 5.59}
        - {name: cylinder 8, relative_inertia: 1, relative_compliance: 1, relative_section_modulus: 5.59}
        - {name: flywheel, relative_inertia: 38.18, relative_compliance: 1.13, relative_section_modulus: 5.59}
        - {name: stub shaft, relative_inertia: 0.025, relative_compliance: 4.4, relative_section_modulus: 2.59}
        - {name: gear coupling, relative_inertia: 0.07, relative_compliance: 65}
        - {name: thrust shaft, relative_inertia: 0.06, relative_compliance: 6.5, relative_section_modulus: 2.59}
        - {name: line shaft 1, relative_inertia: 0.06, relative_compliance: 39.2, relative_section_modulus: 2.0}
        - {name: line shaft 2, relative_inertia: 0.06, relative_compliance: 39.2, relative_section_modulus: 2.0}
        - {name: line shaft 3, relative_inertia: 0.29, relative_compliance: 39.2, relative_section_modulus: 2.0}
        - {name: propeller, relative_inertia: 3.56, relative_compliance: 49.7, relative_section_modulus: 2.59}
      resonances: [{speed: 335, order: 8}]
      amplitudes:
        - {speed: 335, order: 7.5, mean_amplitude: 0.00139, max_amplitude: 0.00160}
        - {speed: 335, order: 8,   mean_amplitude: 0.00340, max_amplitude: 0.00367}
        - {speed: 335, order: 8.5, mean_amplitude: 0.00050, max_amplitude: 0.00070}
        - {speed: 335, order: 4.5, mean_amplitude: 0.00103, max_amplitude: 0.00113}
        - {speed: 440, order: 7.5, mean_amplitude: 0.00032, max_amplitude: 0.00046}
        - {speed: 440, order: 8,   mean_amplitude: 0.00056, max_amplitude: 0.00063}
        - {speed: 440, order: 8.5, mean_amplitude: 0.00007, max_amplitude: 0.00012}
        - {speed: 440, order: 4,   mean_amplitude: 0.00236, max_amplitude: 0.00251}
    overrides: &annex_2_Kv
      Kv: {value: 0.99, reason: the value that annex 2 takes}
    says: The answer rests on link 9-10
    expect:
      motor_mode_frequency: 2680
      crankshaft_link: 9-10
      main_order: 8
      lowest_measured: 335
      by_speed:
        rows:
          - where: {speed: 335}
            expect:
              total_stress: 18.0
              expected_life:
                printed: 59674
                tolerance: 0.1 %
                reason: &rounded
                  en: The source rounds each stress to 0.01 MPa before it finds the life.
                  ru: В источнике напряжения округлены до 0,01 МПа до расчёта ресурса.
              expected_life_at_max: {printed: 53029, tolerance: 0.1 %, reason: *rounded}
          - where: {speed: 440}
            expect:
              total_stress: 20.4
              expected_life: {printed: 62003.11, tolerance: 0.1 %, reason: *rounded}
              expected_life_at_max: {printed: 54448.2, tolerance: 0.1 %, reason: *rounded}
      by_link: {count: 8}
      next_survey: 15000
      survey_due_at: 48414
      condition: satisfactory
      admission: admitted
  annex-2-port-survey:
    title: {en: "Annex 2, port, from the amplitudes to the conclusion", ru: "Приложение 2, левый борт, от амплитуд до заключения"}
    source: tables П2.4-3 to П2.4-6, П2.6-1
    like: annex-2-starboard-survey
    inputs:
      amplitudes:
        - {speed: 335, order: 7.5, mean_amplitude: 0.00136, max_amplitude: 0.00160}
        - {speed: 335, order: 8,   mean_amplitude: 0.00295, max_amplitude: 0.00324}
        - {speed: 335, order: 8.5, mean_amplitude: 0.00072, max_amplitude: 0.00096}
        - {speed: 335, order: 4.5, mean_amplitude: 0.00106, max_amplitude: 0.00111}
        - {speed: 440, order: 7.5, mean_amplitude: 0.00041, max_amplitude: 0.00049}
        - {speed: 440, order: 8,   mean_amplitude: 0.00063, max_amplitude: 0.00069}
        - {speed: 440, order: 8.5, mean_amplitude: 0.00014, max_amplitude: 0.00018}
        - {speed: 440, order: 4,   mean_amplitude: 0.00221, max_amplitude: 0.00233}
    overrides: *annex_2_Kv
    expect:
      by_speed:
        rows:
          - where: {speed: 335}
            expect:
              expected_life:
                value: 62901
                tolerance: 0.1 %
                printed: 62745
                reason:
                  en: The printed stresses give 62 901 h, and the printed life is 0.3 % below that.
                  ru: Напечатанные напряжения дают 62 901 ч, а напечатанный ресурс на 0,3 % ниже.
          - where: {speed: 440}
            expect:
              expected_life:
                value: 59926
                tolerance: 0.1 %
                printed: 60531.47
                reason: {en: The printed life leaves out Kv., ru: В напечатанном ресурсе пропущен Kv.}
      next_survey: 15000
      condition: satisfactory
      admission: admitted
  missed-resonance:
    title: {en: A test that missed the resonance, ru: "Испытания, не охватившие резонанс"}
    source: section 5.3
    like: annex-2-starboard-survey
    inputs:
      motor_mode_frequency: 2680
      resonances: [{speed: 440, order: 0}]
      amplitudes:
        - {speed: 440, order: 8, mean_amplitude: 0.00063}
        - {speed: 440, order: 6, mean_amplitude: 0.0001}
    verdict: fail
    says: order 8 at 335 rpm
    expect: {condition: not_established, admission: undecided}

  annex-3-port-survey:
    title: {en: "Annex 3, port, from the strain gauge to the conclusion", ru: "Приложение 3, левый борт, от тензометрирования до заключения"}
    source: tables П3.1-2, П3.3-2, П3.5-1
    method: damper-life
    inputs:
      engine: Caterpillar Cat 3512B
      rated_speed: 1800
      crankpin_diameter: 135
      tensile_strength: 800
      allowed_order_stress: 21
      amplitude_limits: [{order: 0.5, limit: 1.00}, {order: 1, limit: 1.00}, {order: 1.5, limit: 0.25}, {limit: 0.15}]
      base_inertia: 1.6554
      base_compliance: 0.1159e-6
      cylinders: 6
      running_hours: 21046
      shaft_line:
        - {name: fire pump, relative_inertia: 0.7}
        - {name: pump shaft, relative_inertia: 0.147, relative_compliance: 11.4, relative_section_modulus: 0.37}
        - {name: pump gear, relative_inertia: 0.508, relative_compliance: 3.9, relative_section_modulus: 0.37}
        - {name: pump coupling, relative_inertia: 0.271, relative_compliance: 500}
        - {name: damper, relative_inertia: 2.0, relative_compliance: 0.98, relative_section_modulus: 3.13}
        - {name: cylinder 1, relative_inertia: 1, relative_compliance: 0.68, relative_section_modulus: 5.49}
        - {name: cylinder 2, relative_inertia: 1, relative_compliance: 1, relative_section_modulus: 5.49}
        - {name: cylinder 3, relative_inertia: 1, relative_compliance: 1, relative_section_modulus: 5.49}
        - {name: cylinder 4, relative_inertia: 1, relative_compliance: 1, relative_section_modulus: 5.49}
        - {name: cylinder 5, relative_inertia: 1, relative_compliance: 1, relative_section_modulus: 5.49}
        - {name: cylinder 6, relative_inertia: 1, relative_compliance: 1, relative_section_modulus: 5.49}
        - {name: flywheel, relative_inertia: 10.83, relative_compliance: 0.68, relative_section_modulus: 5.49}
        - {name: coupling, relative_inertia: 1.19, relative_compliance: 90, allowed_torque: 2500}
        - {name: stub shaft, relative_inertia: 0.4, relative_compliance: 4.72, relative_section_modulus: 2.81}
        - {name: cardan 1, relative_inertia: 0.59, relative_compliance: 9.54, relative_section_modulus: 2.12}
        - {name: line shaft, relative_inertia: 0.59, relative_compliance: 32.2, relative_section_modulus: 2.81}
        - {name: cardan 2, relative_inertia: 5.64, relative_compliance: 9.54, relative_section_modulus: 2.12}
        - {name: clutch, relative_inertia: 3.32, relative_compliance: 0}
        - {name: input shaft, relative_inertia: 0.184, relative_compliance: 1.7, relative_section_modulus: 2.97}
        - {name: upper gear, relative_inertia: 0.635, relative_compliance: 0}
        - {name: vertical shaft, relative_inertia: 0.0675, relative_compliance: 13.38, relative_section_modulus: 1.67}
        - {name: lower gear, relative_inertia: 0.249, relative_compliance: 0}
        - {name: propeller, relative_inertia: 4.21, relative_compliance: 27.67, relative_section_modulus: 3.08}
      first_cylinder: 6
      measured_link: 4-5
      resonances:
        - {speed: 1430, order: 3.5}
      stresses:
        - {speed: 1430, order: 3.5, mean_stress: 0.5, max_stress: 1.0}
    overrides: &annex_3_Kv
      Kv: {value: 0.98, reason: the value that annex 3 takes}
    expect:
      motor_mode: 5
      motor_mode_frequency: 5005
      crankshaft_link: 10-11
      readings:
        rows:
          - where: {order: 3.5}
            expect:
              mean_amplitude: 0.00108
              max_amplitude:
                value: 0.002155    # 1 MPa over the scale of link 4-5 in table П3.3-8, 464.01 MPa/rad
                tolerance: 0.05 %
                printed: 0.002159
                reason:
                  en: The note to table П3.1-2 takes the modulus from the diameter, 0.2 % above that of table П3.3-2.
                  ru: В примечании к таблице П3.1-2 момент сопротивления взят по диаметру, на 0,2 % больше, чем в таблице П3.3-2.
      crankshaft_stresses: {rows: [{where: {order: 3.5}, expect: {max_stress: 11.3}}]}
      expected_life:
        value: 73031    # 20000 × 21 × 0.98/(0.5 × 5230.3/464.01)
        tolerance: 0.05 %
        printed: 72210.53
        reason:
          en: The source halves the rounded 11.3 MPa and rounds up to 5.7, where its scales give 5.64.
          ru: В источнике округлённые 11,3 МПа разделены пополам и округлены до 5,7, тогда как его масштабы дают 5,64.
      next_survey: 10000
      condition: satisfactory
      admission: admitted
  annex-3-starboard-survey:
    title: {en: "Annex 3, starboard, from three resonances to the conclusion", ru: "Приложение 3, правый борт, от трёх резонансов до заключения"}
    source: tables П3.1-2, П3.3-11, П3.5-1
    method: damper-life
    inputs:
      engine: Caterpillar Cat 3512B
      rated_speed: 1800
      crankpin_diameter: 135
      tensile_strength: 800
      allowed_order_stress: 21
      amplitude_limits: [{order: 0.5, limit: 1.00}, {order: 1, limit: 1.00}, {order: 1.5, limit: 0.25}, {limit: 0.15}]
      base_inertia: 1.6554
      base_compliance: 0.1159e-6
      cylinders: 6
      running_hours: 21018
      shaft_line:
        - {name: damper, relative_inertia: 2.0}
        - {name: cylinder 1, relative_inertia: 1, relative_compliance: 0.6, relative_section_modulus: 5.49}
        - {name: cylinder 2, relative_inertia: 1, relative_compliance: 1, relative_section_modulus: 5.49}
        - {name: cylinder 3, relative_inertia: 1, relative_compliance: 1, relative_section_modulus: 5.49}
        - {name: cylinder 4, relative_inertia: 1, relative_compliance: 1, relative_section_modulus: 5.49}
        - {name: cylinder 5, relative_inertia: 1, relative_compliance: 1, relative_section_modulus: 5.49}
        - {name: cylinder 6, relative_inertia: 1, relative_compliance: 1, relative_section_modulus: 5.49}
        - {name: flywheel, relative_inertia: 10.8, relative_compliance: 0.6, relative_section_modulus: 5.49}
        - {name: coupling, relative_inertia: 1.19, relative_compliance: 90, allowed_torque: 2500}
        - {name: stub shaft, relative_inertia: 0.4, relative_compliance: 4.72, relative_section_modulus: 2.81}
        - {name: cardan 1, relative_inertia: 0.59, relative_compliance: 9.54, relative_section_modulus: 2.12}
        - {name: line shaft, relative_inertia: 0.59, relative_compliance: 32.2, relative_section_modulus: 2.81}
        - {name: cardan 2, relative_inertia: 5.64, relative_compliance: 9.54, relative_section_modulus: 2.12}
        - {name: clutch, relative_inertia: 3.32, relative_compliance: 0}
        - {name: input shaft, relative_inertia: 0.184, relative_compliance: 1.7, relative_section_modulus: 2.97}
        - {name: upper gear, relative_inertia: 0.635, relative_compliance: 0}
        - {name: vertical shaft, relative_inertia: 0.0675, relative_compliance: 13.38, relative_section_modulus: 1.67}
        - {name: lower gear, relative_inertia: 0.249, relative_compliance: 0}
        - {name: propeller, relative_inertia: 4.21, relative_compliance: 27.67, relative_section_modulus: 3.08}
      first_cylinder: 2
      resonances:
        - {speed: 1550, order: 3.5}
        - {speed: 1270, order: 4.5}
        - {speed: 1010, order: 6}
      amplitudes:
        - {speed: 1550, order: 3.5, mean_amplitude: 0.00093, max_amplitude: 0.00173}
        - {speed: 1270, order: 4.5, mean_amplitude: 0.00060, max_amplitude: 0.00129}
        - {speed: 1010, order: 6,   mean_amplitude: 0.00060, max_amplitude: 0.00120}
    overrides: *annex_3_Kv
    says: only the strongest resonance
    expect:
      motor_mode_frequency: 5425
      crankshaft_stresses:
        rows:
          - {where: {order: 3.5}, expect: {mean_stress: 4.9, max_stress: 9.1}}
          - {where: {order: 4.5}, expect: {mean_stress: 3.2, max_stress: 6.8}}
          - {where: {order: 6}, expect: {mean_stress: 3.2, max_stress: 6.3}}
      expected_life:
        value: 84000    # 20000 × 21 × 0.98/4.9
        tolerance: 0.05 %
        printed: 80617.45
        reason:
          en: >-
            The source takes the port engine's 5005 cycles/min for the motor mode, and 5215 for 3.5 × 1550. With this
            engine's own 5425 for both, their ratio is 1.
          ru: >-
            В источнике за частоту моторной формы взяты 5005 кол/мин левого двигателя, а вместо 3,5 × 1550 — 5215. При
            собственных 5425 этого двигателя отношение частот равно 1.
      next_survey: 10000
      condition: satisfactory
      admission: admitted
  coupling-overloaded:
    title: {en: An overloaded coupling, ru: Перегруженная муфта}
    source: table П3.1-1
    like: annex-3-starboard-survey
    inputs:
      firing_order: 1-5-3-6-2-4
      resonances: [{speed: 1550, order: 3.5}, {speed: 1270, order: 4.5}, {speed: 1010, order: 6}]
      amplitudes:
        - {speed: 1550, order: 3.5, mean_amplitude: 0.00093, max_amplitude: 0.00173}
        - {speed: 1270, order: 4.5, mean_amplitude: 0.00060, max_amplitude: 0.00129}
        - {speed: 1010, order: 6,   mean_amplitude: 0.00060, max_amplitude: 0.00120}
        - {speed: 950, order: 3, mean_amplitude: 0.0014, max_amplitude: 0.0015}
    verdict: fail
    says: Link 8-9 is above its limit at 950 rpm
    expect:
      element_use: {rows: [{where: {link: 8-9}, expect: {torque: 2779}}]}
      overstressed_speeds: [950]
      condition: satisfactory
      admission: with_barred_ranges
  little-left:
    title: {en: Little life left at the greatest stresses, ru: Малый остаток ресурса при наибольших напряжениях}
    source: table 7.1
    method: damper-life
    inputs:
      guaranteed_life: 20000
      running_hours: 21046
      motor_mode_frequency: 5005
      allowed_stress: 21
      stresses: [{speed: 1430, order: 3.5, mean_stress: 7.9, max_stress: 17}]
    warnings: [little_left, mains_unknown]
    expect:
      residual_life_at_max: 3413    # 20000 × 21 × 0.99/17 − 21046
      next_survey: 10000

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# Tests whose own figures put the conclusion in doubt.
examples:
  thin-margin:
    title: {en: A life that the source's scale would spend, ru: "Ресурс, исчерпанный по масштабу источника"}
    source: formula (6.5)
    like: annex-2-from-amplitudes
    inputs:
      running_hours: 45000
      service_speeds: [335]
      amplitudes: [{speed: 335, order: 8, mean_amplitude: 0.0064}]
    says: within 2 % of its limit
    expect:
      expected_life: 4.54e4    # 30000 × 31.31 × 0.96/(0.0064 × 0.1769/(7.8e-8 × 731)); by 3164 MPa/rad, 44 531
  peak-off-the-line:
    title: {en: Readings that peak far below the computed resonance, ru: Пик измерений намного ниже расчётного резонанса}
    source: section 6.3.1, note
    like: annex-2-from-amplitudes
    inputs:
      amplitudes:
        - {speed: 310, order: 8, mean_amplitude: 0.005}
        - {speed: 335, order: 8, mean_amplitude: 0.0025}
        - {speed: 350, order: 8, mean_amplitude: 0.0015}
    verdict: fail
    says: needs correcting
    expect: {frequency_deviation: 11.4, condition: not_established, next_survey: 0}    # 1 − 8 × 310/2800.5
  peak-between-readings:
    title: {en: A peak that may still lie within 5 %, ru: "Пик, который ещё может лежать в пределах 5 %"}
    source: section 6.3.1, note
    like: annex-2-from-amplitudes
    inputs:
      amplitudes: [{speed: 330, order: 8, mean_amplitude: 0.003}, {speed: 350, order: 8, mean_amplitude: 0.002}]
    verdict: fail
    says: in finer steps
    expect: {frequency_deviation: 4.3, condition: not_established}
  weak-resonance:
    title: {en: Stresses with only a minor resonance, ru: Напряжения только со слабым резонансом}
    source: section 5.3
    like: annex-2-starboard
    inputs:
      stresses:
        - {speed: 447, order: 6, mean_stress: 0.5, max_stress: 0.6}
        - {speed: 447, order: 4, mean_stress: 12, max_stress: 13}
    verdict: fail
    says: too weak to be taken for the main one
    expect: {condition: not_established, next_survey: 0}
  service-speed-missed:
    title: {en: A service speed that was not measured, ru: Неизмеренный эксплуатационный режим}
    source: section 5.4
    like: annex-2-starboard
    inputs:
      service_speeds: [440]
      stresses: [{speed: 335, order: 8, mean_stress: 10, max_stress: 11}]
    verdict: fail
    says: Nothing was measured near 440 rpm
    expect: {condition: not_established, admission: undecided, next_survey: 0}
  survey-by-the-worst-link:
    title: {en: Another link's life ends before the survey, ru: Ресурс по другому участку кончается до контроля}
    source: table 7.1
    like: annex-2-from-amplitudes
    inputs:
      running_hours: 52000
      service_speeds: [335]
      amplitudes:
        - {speed: 335, order: 7.5, mean_amplitude: 0.00136}
        - {speed: 335, order: 8,   mean_amplitude: 0.00295}
        - {speed: 335, order: 8.5, mean_amplitude: 0.00072}
        - {speed: 335, order: 4.5, mean_amplitude: 0.00106}
    says: the next survey is no later
    expect: {weakest_link: 7-8}
  spent-at-maximum:
    title: {en: "A long life at the mean stresses, none at the greatest", ru: "Большой ресурс при средних напряжениях, нулевой при наибольших"}
    source: table 7.1
    like: little-left
    inputs:
      running_hours: 24000
      stresses: [{speed: 1430, order: 3.5, mean_stress: 6, max_stress: 19}]
    verdict: fail
    warnings: [spent_at_max, mains_unknown]
    expect: {residual_life_at_max: -2116, table_survey: 10000, next_survey: 0, admission: undecided}    # 20000 × 21 × 0.99/19 − 24000
  life-above-the-catalogue:
    title: {en: A guaranteed life above the catalogue's, ru: Гарантированный ресурс больше указанного в каталоге}
    source: table П1.1
    like: annex-3-port
    inputs: {guaranteed_life: 30000}
    verdict: fail
    says: table П1.1 lists 20
    expect: {guaranteed_life: 30000, condition: not_established}
  stops-short:
    title: {en: A test that ends at two thirds of the rated speed, ru: Испытания до двух третей номинальной частоты вращения}
    source: sections 5.2, 5.4
    like: annex-2-starboard
    inputs: {stresses: [{speed: 335, order: 8, mean_stress: 10, max_stress: 11}]}
    verdict: fail
    says: Nothing was measured near 500 rpm
    expect: {condition: not_established}
  strong-far-below-its-resonance:
    title: {en: An order that is strong far below its resonance, ru: Порядок силён задолго до своего резонанса}
    source: sections 5.3, 5.4
    method: damper-life
    inputs:
      guaranteed_life: 20000
      running_hours: 27000
      motor_mode_frequency: 11700
      allowed_stress: 40
      rated_speed: 2100
      service_speeds: [1500]
      stresses: [{speed: 1300, order: 9, mean_stress: 5, max_stress: 6}, {speed: 1500, order: 6, mean_stress: 4, max_stress: 5}]
    verdict: fail
    says: order 6 at 1950 rpm    # 11700/6
    expect: {condition: not_established}
  two-computed-frequencies:
    title: {en: A computed frequency beside a shaft line, ru: Расчётная частота вместе с крутильной схемой}
    source: section 6.3.1
    like: annex-2-from-amplitudes
    inputs: {computed_frequency: 2700}
    verdict: refused
    says: Leave computed_frequency out

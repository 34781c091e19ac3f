# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# Readings that show the peak of a resonance, and readings that only come near it.
examples:
  peak-traced:
    title: {en: A peak 3 % off with a reading on each slope, ru: Пик с отклонением 3 % и измерениями на обоих склонах}
    source: sections 5.4, 6.3.1
    method: damper-life
    inputs:
      engine: 8NVD36.1U
      running_hours: 45000
      motor_mode_frequency: 2680
      allowed_stress: 25
      stresses:
        - {speed: 305, order: 8, mean_stress: 4}
        - {speed: 325, order: 8, mean_stress: 7}
        - {speed: 345, order: 8, mean_stress: 4}
    expect: {expected_life: 106022, condition: satisfactory}    # 30000 × 25 × 0.96/(7 × 2600/2680)
  still-rising:
    title: {en: "An order still rising at its last reading", ru: "Порядок ещё растёт при последнем измерении"}
    source: section 5.3
    like: peak-traced
    inputs:
      stresses:
        - {speed: 280, order: 8, mean_stress: 2}
        - {speed: 300, order: 8, mean_stress: 3}
        - {speed: 320, order: 8, mean_stress: 5}
    verdict: fail
    says: order 8 at 335 rpm
    expect: {condition: not_established, next_survey: 0}
  ends-at-the-resonance:
    title: {en: "A test that ends at the resonance with no fall", ru: "Испытания кончаются на резонансе без спада"}
    source: section 5.4
    like: peak-traced
    inputs:
      stresses:
        - {speed: 300, order: 8, mean_stress: 3}
        - {speed: 320, order: 8, mean_stress: 5}
        - {speed: 335, order: 8, mean_stress: 7}
    verdict: fail
    says: order 8 at 335 rpm
    expect: {condition: not_established, next_survey: 0}
  peak-too-far:
    title: {en: "A peak 7.5 % off the frequency given", ru: "Пик в 7,5 % от заданной частоты"}
    source: section 6.3.1, note
    like: peak-traced
    inputs:
      stresses:
        - {speed: 290, order: 8, mean_stress: 3}
        - {speed: 310, order: 8, mean_stress: 7}
        - {speed: 335, order: 8, mean_stress: 3}
    verdict: fail
    says: needs correcting
    expect: {frequency_deviation: 7.5, condition: not_established}    # 1 − 310/335
  peak-stepped-over:
    title: {en: "A peak between two like readings", ru: "Пик между двумя близкими измерениями"}
    source: section 5.4
    like: peak-traced
    inputs:
      stresses:
        - {speed: 305, order: 8, mean_stress: 3}
        - {speed: 325, order: 8, mean_stress: 6}
        - {speed: 345, order: 8, mean_stress: 5.9}
        - {speed: 365, order: 8, mean_stress: 3}
    verdict: fail
    says: order 8 at 335 rpm
    expect: {condition: not_established, next_survey: 0}
  one-reading-beside:
    title: {en: "One reading 8 % above the computed resonance", ru: "Одно измерение на 8 % выше расчётного резонанса"}
    source: section 5.4
    like: peak-traced
    inputs:
      computed_frequency: 2680
      stresses:
        - {speed: 362, order: 8, mean_stress: 4}
    verdict: fail
    says: order 8 at 335 rpm
    expect: {condition: not_established, next_survey: 0}
  one-reading-too-far:
    title: {en: "One reading 11 % above the resonance", ru: "Одно измерение на 11 % выше резонанса"}
    source: section 5.4
    like: peak-traced
    inputs:
      stresses:
        - {speed: 372, order: 8, mean_stress: 4}
    verdict: fail
    says: order 8 at 335 rpm
    expect: {condition: not_established, next_survey: 0}
  second-resonance-open:
    title: {en: "A second resonance that is only approached", ru: "Второй резонанс не достигнут"}
    source: section 5.3
    like: peak-traced
    inputs:
      stresses:
        - {speed: 335, order: 8, mean_stress: 6}
        - {speed: 400, order: 6, mean_stress: 2}
        - {speed: 420, order: 6, mean_stress: 4}
    verdict: fail
    says: order 6 at 446.7 rpm
    expect: {condition: not_established, next_survey: 0}
  peak-named:
    title: {en: "One reading 4.5 % off that the surveyor names as the peak", ru: "Одно измерение с отклонением 4,5 %, указанное как пик"}
    source: section 6.3.1, note
    like: peak-traced
    inputs:
      resonances: [{speed: 320, order: 8}]
      stresses:
        - {speed: 320, order: 8, mean_stress: 5}
    says: no stronger resonance
    expect: {expected_life: 150750, condition: satisfactory}    # 30000 × 25 × 0.96/(5 × 2560/2680)
  amplitudes-still-rising:
    title: {en: "Amplitudes that stop short of the peak", ru: "Амплитуды не доходят до пика"}
    source: section 5.3
    like: annex-2-from-amplitudes
    inputs:
      amplitudes:
        - {speed: 300, order: 8, mean_amplitude: 0.001}
        - {speed: 322, order: 8, mean_amplitude: 0.002}
        - {speed: 440, order: 4, mean_amplitude: 0.002}
    verdict: fail
    says: order 8 at 335 rpm
    expect: {condition: not_established, next_survey: 0}
  stresses-short-of-the-peak:
    title: {en: "The same amplitudes, for the stresses alone", ru: "Те же амплитуды, только для напряжений"}
    source: section 5.3
    like: annex-2-stresses
    inputs:
      amplitudes:
        - {speed: 300, order: 8, mean_amplitude: 0.001}
        - {speed: 322, order: 8, mean_amplitude: 0.002}
    verdict: fail
    says: order 8 at 335 rpm
    expect: {missed_order: 8}
  stresses-at-one-speed:
    title: {en: "Stresses at the service speed alone", ru: "Напряжения только на эксплуатационном режиме"}
    source: table П2.4-5
    like: annex-2-stresses
    inputs:
      amplitudes:
        - {speed: 440, order: 4, mean_amplitude: 0.00221}
    says: order 8 at 335 rpm
    expect: {crankshaft_link: 9-10}
  weaker-order-climbing:
    title: {en: "A weaker order that climbs towards its resonance", ru: "Более слабый порядок растёт к своему резонансу"}
    source: section 5.4
    like: peak-traced
    inputs:
      rated_speed: 500
      stresses:
        - {speed: 335, order: 8, mean_stress: 7}
        - {speed: 380, order: 6, mean_stress: 1}
        - {speed: 400, order: 6, mean_stress: 1.8}
        - {speed: 415, order: 6, mean_stress: 3.2}
    verdict: fail
    says: order 6 at 446.7 rpm
    expect: {condition: not_established}
  resonance-above-the-range:
    title: {en: "A resonance just above the rated speed", ru: "Резонанс чуть выше номинальной частоты вращения"}
    source: section 5.4
    like: peak-traced
    inputs:
      rated_speed: 440
      stresses:
        - {speed: 335, order: 8, mean_stress: 5}
        - {speed: 380, order: 6, mean_stress: 3}
        - {speed: 400, order: 6, mean_stress: 5}
    verdict: fail
    says: order 6 at 446.7 rpm
    expect: {condition: not_established}
  no-resonance-in-range:
    title: {en: "A frequency that no order reaches in the running range", ru: "Частота, которой не достигает ни один порядок"}
    source: section 5.3
    like: peak-traced
    inputs:
      rated_speed: 500
      motor_mode_frequency: 26800
      stresses:
        - {speed: 335, order: 8, mean_stress: 7}
        - {speed: 440, order: 4, mean_stress: 5}
    verdict: fail
    says: missed the main resonance
    expect: {condition: not_established}
  service-speed-approached:
    title: {en: "A service speed 4 % above the last reading", ru: "Эксплуатационный режим на 4 % выше последнего измерения"}
    source: section 5.4
    like: peak-traced
    inputs:
      service_speeds: [460]
      stresses:
        - {speed: 335, order: 8, mean_stress: 7}
        - {speed: 420, order: 4, mean_stress: 8}
        - {speed: 440, order: 4, mean_stress: 14}
    verdict: fail
    says: Nothing was measured near 460 rpm
    expect: {condition: not_established}
  one-regime-split:
    title: {en: "The orders of one regime at two speeds", ru: "Порядки одного режима при двух частотах вращения"}
    source: section 6.3
    like: peak-traced
    inputs:
      stresses:
        - {speed: 335, order: 8, mean_stress: 11}
        - {speed: 336, order: 7.5, mean_stress: 4}
    verdict: refused
    says: nearly one speed

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# The source works out none of these. Each record is the closed form S(Q, ωn) = η²/(Q·(1 − η²) + i·η), with η = Ω/ωn.
examples:
  record-ends-at-service-speed:
    title: {en: A record that ends at the operating speed, ru: Запись кончается на рабочей частоте}
    source: sections 5.1, 6.1
    method: unbalance-class
    inputs:
      machine_type: II
      operating_speed: 3000
      # 120·S(6, 1500)
      response: [
        {speed: 900, amplitude: 11.115, phase: 8.88}, {speed: 1200, amplitude: 33.342, phase: 20.32},
        {speed: 1330, amplitude: 60.494, phase: 34.65}, {speed: 1400, amplitude: 86.242, phase: 50.36},
        {speed: 1450, amplitude: 107.446, phase: 67.86}, {speed: 1500, amplitude: 120.000, phase: 90.00},
        {speed: 1550, amplitude: 115.386, phase: 111.48}, {speed: 1610, amplitude: 98.141, phase: 130.36},
        {speed: 1700, amplitude: 75.235, phase: 146.41}, {speed: 1900, amplitude: 50.119, phase: 160.75},
        {speed: 2300, amplitude: 34.196, phase: 169.29}, {speed: 2700, amplitude: 28.673, phase: 172.37},
        {speed: 3000, amplitude: 26.504, phase: 173.66}]
    says: holds only if the machine has no critical speed from 3000 rpm
    expect: {sensitivity_class: A, reach_above: 3550, failing_above: 3146}    # 3000·√(1 + 1/2.5), 3000·√(1 + 1/10)
    warnings: [open_above, provisional_limits, starts_cross_resonance, classed_by_record]

  critical-speed-just-above-the-record:
    title: {en: A calculated critical speed just above the record governs, ru: Определяет расчётный резонанс чуть выше записи}
    source: formula (2)
    like: record-ends-at-service-speed
    inputs: {other_critical_speeds: [{critical_speed: 3120, q_factor: 25}]}
    verdict: fail
    expect: {modal_sensitivity: 10.92, sensitivity_class: E}

  critical-speed-far-above-the-record:
    title: {en: A calculated critical speed far above the record settles the class, ru: Далёкий расчётный резонанс подтверждает класс}
    source: formula (2)
    like: record-ends-at-service-speed
    inputs: {other_critical_speeds: [{critical_speed: 5000, damping_ratio: 0.02}], record_acceleration: 10}
    expect: {sensitivity_class: A, slow_rate: 10.3}    # 0.015·(157.1/6)²
    warnings: [provisional_limits, starts_cross_resonance, classed_by_record]

  record-starts-at-service-speed:
    title: {en: A record that starts at the lowest operating speed, ru: Запись начинается с нижней рабочей частоты}
    source: sections 5.1, 6.1
    method: unbalance-class
    inputs:
      machine_type: II
      speed_min: 1600
      speed_max: 3000
      # 80·S(4, 2500)
      response: [
        {speed: 1600, amplitude: 13.392, phase: 15.16}, {speed: 1900, amplitude: 24.941, phase: 24.22},
        {speed: 2100, amplitude: 39.024, phase: 35.50}, {speed: 2250, amplitude: 55.010, phase: 49.82},
        {speed: 2400, amplitude: 73.004, phase: 71.91}, {speed: 2500, amplitude: 80.000, phase: 90.00},
        {speed: 2600, amplitude: 79.382, phase: 107.42}, {speed: 2750, amplitude: 69.940, phase: 127.37},
        {speed: 2900, amplitude: 59.652, phase: 140.00}, {speed: 3200, amplitude: 45.886, phase: 153.38},
        {speed: 3600, amplitude: 36.625, phase: 161.46}]
    expect: {sensitivity_class: B, reach_below: 1431, failing_below: 1518}    # 1600·√(1 − 1/5), 1600·√(1 − 1/10)
    warnings: [open_below, provisional_limits, classed_by_record]

  record-points-beyond-its-end:
    title: {en: The flank of a resonance beyond the record, ru: Склон резонанса за краем записи}
    source: section 6.1, note
    method: unbalance-class
    inputs:
      machine_type: III
      operating_speed: 3000
      # 120·S(6, 1500) + 100·S(20, 3650)
      response: [
        {speed: 900, amplitude: 11.436, phase: 8.65}, {speed: 1200, amplitude: 33.915, phase: 19.99},
        {speed: 1330, amplitude: 61.134, phase: 34.25}, {speed: 1400, amplitude: 86.810, phase: 49.93},
        {speed: 1450, amplitude: 107.823, phase: 67.40}, {speed: 1500, amplitude: 120.029, phase: 89.52},
        {speed: 1550, amplitude: 115.015, phase: 110.97}, {speed: 1610, amplitude: 97.389, phase: 129.81},
        {speed: 1700, amplitude: 74.109, phase: 145.79}, {speed: 1900, amplitude: 48.394, phase: 159.95},
        {speed: 2300, amplitude: 31.011, phase: 167.85}, {speed: 2600, amplitude: 24.677, phase: 169.25},
        {speed: 2800, amplitude: 20.938, phase: 168.65}, {speed: 2900, amplitude: 18.916, phase: 167.54},
        {speed: 2960, amplitude: 17.590, phase: 166.38}, {speed: 3000, amplitude: 16.640, phase: 165.29}]
    says: may be as bad as B
    expect: {sensitivity_class: A, possible_sensitivity: 2.08}    # 3000²/(3650² − 3000²)

  flank-explained:
    title: {en: A calculated critical speed accounts for the flank, ru: Расчётный резонанс объясняет склон}
    source: formula (2)
    like: record-points-beyond-its-end
    inputs: {other_critical_speeds: [{critical_speed: 3650, q_factor: 20}]}
    expect: {modal_sensitivity: 2.07, sensitivity_class: B}
    warnings: [provisional_limits, starts_cross_resonance, classed_by_record]

  record-ends-without-balancing-on-site:
    title: {en: Without balancing on site a further resonance can fail, ru: Без балансировки на месте опасен и более далёкий резонанс}
    source: clause 5.2.3
    like: record-ends-at-service-speed
    inputs: {field_balancing: false}
    expect: {failing_above: 3194}    # 3000·√(1 + 1/7.5)

  added-critical-speed-too-close:
    title: {en: An added critical speed close to one of the record, ru: Добавленный резонанс близок к измеренному}
    source: section 1
    like: record-ends-at-service-speed
    inputs: {other_critical_speeds: [{critical_speed: 1600, q_factor: 10}]}
    verdict: refused
    says: further apart

  rough-peak-near-the-limit:
    title: {en: A rough peak near the limit classes no machine, ru: По неточному пику вблизи границы класс не назначают}
    source: section 6.3
    method: unbalance-class
    inputs:
      machine_type: II
      speed_min: 2000
      speed_max: 3000
      # 120·S(6, 1500) + 8·S(9.5, 2600), to whole micrometres and degrees
      response: [
        {speed: 900, amplitude: 11, phase: 9}, {speed: 1200, amplitude: 34, phase: 20}, {speed: 1330, amplitude: 61, phase: 35},
        {speed: 1400, amplitude: 86, phase: 50}, {speed: 1450, amplitude: 108, phase: 68}, {speed: 1500, amplitude: 120, phase: 90},
        {speed: 1550, amplitude: 115, phase: 111}, {speed: 1610, amplitude: 98, phase: 130}, {speed: 1700, amplitude: 75, phase: 146},
        {speed: 1900, amplitude: 49, phase: 160}, {speed: 2100, amplitude: 38, phase: 165}, {speed: 2300, amplitude: 32, phase: 167},
        {speed: 2400, amplitude: 30, phase: 165}, {speed: 2450, amplitude: 29, phase: 163}, {speed: 2500, amplitude: 29, phase: 160},
        {speed: 2550, amplitude: 30, phase: 157}, {speed: 2600, amplitude: 32, phase: 157}, {speed: 2650, amplitude: 33, phase: 160},
        {speed: 2700, amplitude: 34, phase: 164}, {speed: 2750, amplitude: 33, phase: 167}, {speed: 2800, amplitude: 32, phase: 169},
        {speed: 2900, amplitude: 31, phase: 171}, {speed: 3100, amplitude: 29, phase: 173}, {speed: 3300, amplitude: 27, phase: 174}]
    verdict: refused
    says: is read so roughly

  quick-run-by-readings:
    title: {en: A run that reads Q = 12 as 10.2, ru: "Проход, при котором Q = 12 измеряется как 10,2"}
    source: sections 5.3, 6.2
    method: unbalance-damping
    inputs: {critical_speed: 1567, half_power_low: 1476, half_power_high: 1629, acceleration: 30}
    expect: {q_factor: 10.24, slow_rate: 3.85}    # 0.015·(164.1/10.24)²
    warnings: [quick_run]

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# The source works out none of these. Each record is the closed form S(Q, ωn) = η²/(Q·(1 − η²) + i·η), with η = Ω/ωn.
examples:
  half-power:
    title: {en: Q from the half-power speeds, ru: "Добротность по уровню 0,707"}
    source: formula (4)
    method: unbalance-damping
    inputs: {critical_speed: 3000, half_power_low: 2820, half_power_high: 3220}
    expect: {q_factor: 7.50, damping_ratio: 0.0667}    # 3000/400
    warnings: [half_power_reads_low]

  ways-disagree:
    title: {en: Of two values that disagree the higher counts, ru: Из двух расходящихся значений берётся большее}
    source: sections 6.2, 6.3
    method: unbalance-damping
    inputs: {critical_speed: 1800, speed_45: 1630, half_power_low: 1755, half_power_high: 1855}
    expect: {q_nyquist: 5.03, q_half_power: 18.0, q_factor: 18.0}    # 1800/100
    warnings: [ways_disagree]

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
      half_power_amplitude: 88.4
      resonance_phase: 90.0
      curve: {count: 81}
      turn_points: {count: 3, rows: [{where: {label: Ω₄₅ = 2882}, expect: {phase: 45.0}}]}
      level_points: {count: 3, rows: [{where: {label: ωₚ = 3005}, expect: {amplitude: 125.1}}]}
    warnings: []

  quick-run:
    title: {en: A quick run flattens the peak, ru: Быстрый проход сглаживает пик}
    source: section 6.2, annex B.3
    method: unbalance-damping
    inputs: {critical_speed: 2730, half_power_low: 2620.8, half_power_high: 2839.2, acceleration: 2615}
    expect: {q_factor: 12.5, slow_rate: 7.85}    # 0.015·(285.9/12.5)²
    warnings: [quick_run]

  two-modes:
    title: {en: The lower of two peaks is the sharper, ru: Меньший из двух пиков острее}
    source: section 6.1
    method: unbalance-damping
    inputs:
      # 60·S(6.25, 1900) − 40·S(25, 4700)
      response: &two_modes [
        {speed: 1200, amplitude: 6.172, phase: 9.70}, {speed: 1500, amplitude: 14.886, phase: 18.75},
        {speed: 1650, amplitude: 25.440, phase: 29.72}, {speed: 1780, amplitude: 43.377, phase: 51.05},
        {speed: 1840, amplitude: 53.815, phase: 68.42}, {speed: 1900, amplitude: 59.995, phase: 90.30},
        {speed: 1960, amplitude: 57.806, phase: 111.55}, {speed: 2020, amplitude: 50.855, phase: 127.78},
        {speed: 2150, amplitude: 37.173, phase: 147.52}, {speed: 2400, amplitude: 24.885, phase: 161.71},
        {speed: 3000, amplitude: 16.881, phase: 171.18}, {speed: 3500, amplitude: 15.466, phase: 174.37},
        {speed: 4200, amplitude: 18.120, phase: 180.01}, {speed: 4450, amplitude: 24.130, phase: 188.33},
        {speed: 4560, amplitude: 31.344, phase: 200.30}, {speed: 4620, amplitude: 37.787, phase: 215.10},
        {speed: 4660, amplitude: 41.590, phase: 231.70}, {speed: 4700, amplitude: 40.747, phase: 253.74},
        {speed: 4740, amplitude: 33.477, phase: 275.35}, {speed: 4780, amplitude: 24.504, phase: 290.83},
        {speed: 4850, amplitude: 13.323, phase: 303.84}, {speed: 5000, amplitude: 3.473, phase: 291.68},
        {speed: 5500, amplitude: 5.021, phase: 180.66}]
    says: 1900 (Q = 6.25), 4700 (Q = 25)
    expect:
      q_factor: 6.25
      resonances: {count: 2}
    warnings: [several_resonances, half_power_reads_low]

  two-modes-classed:
    title: {en: The sharper peak decides the class, ru: Класс определяет более острый пик}
    source: sections 5.1, 6.1
    method: unbalance-class
    inputs: {machine_type: II, speed_min: 3500, speed_max: 5500, response: *two_modes}
    verdict: fail
    expect: {governing_speed: 4700, modal_sensitivity: 25.0, sensitivity_class: E}

  second-peak-not-spanned:
    title: {en: A record that ends on the way up to a second peak, ru: Запись обрывается на подъёме ко второму пику}
    source: section 6.1
    method: unbalance-damping
    inputs:
      # The same two modes
      response: [
        {speed: 1200, amplitude: 6.172, phase: 9.70}, {speed: 1500, amplitude: 14.886, phase: 18.75},
        {speed: 1650, amplitude: 25.440, phase: 29.72}, {speed: 1780, amplitude: 43.377, phase: 51.05},
        {speed: 1840, amplitude: 53.815, phase: 68.42}, {speed: 1900, amplitude: 59.995, phase: 90.30},
        {speed: 1960, amplitude: 57.806, phase: 111.55}, {speed: 2020, amplitude: 50.855, phase: 127.78},
        {speed: 2150, amplitude: 37.173, phase: 147.52}, {speed: 2400, amplitude: 24.885, phase: 161.71},
        {speed: 3000, amplitude: 16.881, phase: 171.18}, {speed: 3500, amplitude: 15.466, phase: 174.37},
        {speed: 4200, amplitude: 18.120, phase: 180.01}, {speed: 4450, amplitude: 24.130, phase: 188.33},
        {speed: 4560, amplitude: 31.344, phase: 200.30}, {speed: 4620, amplitude: 37.787, phase: 215.10}]
    says: a resonance near 4700 rpm
    expect: {q_factor: 6.25}

  one-sided:
    title: {en: One 45° point is enough, ru: Одной точки сдвига на 45° достаточно}
    source: formula (3), annex C
    method: unbalance-damping
    inputs:
      # 25·S(4.91, 3000)
      response: [
        {speed: 1800, amplitude: 2.813, phase: 10.81}, {speed: 2100, amplitude: 4.711, phase: 15.62},
        {speed: 2400, amplitude: 8.247, phase: 24.35}, {speed: 2600, amplitude: 12.534, phase: 35.34},
        {speed: 2720, amplitude: 16.321, phase: 46.06}, {speed: 2800, amplitude: 19.312, phase: 55.86},
        {speed: 2880, amplitude: 22.276, phase: 68.15}, {speed: 2950, amplitude: 24.255, phase: 80.63},
        {speed: 3000, amplitude: 25.000, phase: 90.00}, {speed: 3040, amplitude: 25.122, phase: 97.41}]
    expect: {critical_speed: 3000, speed_45: 2710, q_factor: 4.91}
    warnings: [one_sided]

  one-sided-above:
    title: {en: The 45° point may lie above the resonance, ru: Точка сдвига на 45° может лежать за резонансом}
    source: formula (3)
    method: unbalance-damping
    inputs:
      # 25·S(10, 3000)
      response:
        - {speed: 2960, amplitude: 23.823, phase: 74.97}
        - {speed: 3000, amplitude: 25.000, phase: 90.00}
        - {speed: 3040, amplitude: 24.489, phase: 104.84}
        - {speed: 3090, amplitude: 22.165, phase: 120.59}
        - {speed: 3140, amplitude: 19.329, phase: 132.38}
        - {speed: 3250, amplitude: 14.338, phase: 148.04}
        - {speed: 3400, amplitude: 10.487, phase: 158.28}
        - {speed: 3550, amplitude: 8.387, phase: 163.53}
    expect: {speed_45: 3154, q_factor: 10.0}

  no-phase:
    title: {en: Without a phase half power answers, ru: "Без фазы добротность находится по уровню 0,707"}
    source: section 6.3
    method: unbalance-damping
    inputs:
      # 50·|S(25, 3000)|
      response:
        - {speed: 2800, amplitude: 12.984}
        - {speed: 2880, amplitude: 21.114}
        - {speed: 2920, amplitude: 28.946}
        - {speed: 2950, amplitude: 37.640}
        - {speed: 2975, amplitude: 45.741}
        - {speed: 3000, amplitude: 50.000}
        - {speed: 3025, amplitude: 46.567}
        - {speed: 3050, amplitude: 39.183}
        - {speed: 3090, amplitude: 28.857}
        - {speed: 3140, amplitude: 21.010}
        - {speed: 3220, amplitude: 14.584}
    expect: {q_factor: 25, resonances: {count: 1}}
    warnings: []

  runout:
    title: {en: Runout is taken off, ru: Биение исключается}
    source: section 6.2
    method: unbalance-damping
    inputs:
      # 50·S(10, 1800) + 12·i
      response: [
        {speed: 1300, amplitude: 12.399, phase: 295.46}, {speed: 1500, amplitude: 13.963, phase: 319.24},
        {speed: 1620, amplitude: 17.810, phase: 347.83}, {speed: 1690, amplitude: 23.653, phase: 14.96},
        {speed: 1735, amplitude: 30.009, phase: 39.95}, {speed: 1770, amplitude: 35.436, phase: 65.23},
        {speed: 1800, amplitude: 38.000, phase: 90.00}, {speed: 1830, amplitude: 37.063, phase: 114.13},
        {speed: 1870, amplitude: 32.577, phase: 140.27}, {speed: 1920, amplitude: 27.024, phase: 162.81},
        {speed: 2000, amplitude: 21.570, phase: 184.84}, {speed: 2150, amplitude: 17.292, phase: 206.29},
        {speed: 2400, amplitude: 15.007, phase: 222.28}]
    expect: {q_factor: 10.0, q_half_power: 9.9}

  velocity:
    title: {en: A record of velocity, ru: Запись виброскорости}
    source: clause 3.2.1
    method: unbalance-damping
    inputs:
      # 25 µm·S(5, 1800)·i·Ω
      response: [
        {speed: 1000, velocity: 0.2308, phase: 279.13}, {speed: 1300, velocity: 0.7105, phase: 286.80},
        {speed: 1500, velocity: 1.5670, phase: 298.61}, {speed: 1600, velocity: 2.4066, phase: 310.27},
        {speed: 1680, velocity: 3.3780, phase: 325.38}, {speed: 1740, velocity: 4.1702, phase: 341.27},
        {speed: 1800, velocity: 4.7124, phase: 0.00}, {speed: 1880, velocity: 4.7139, phase: 23.51},
        {speed: 1960, velocity: 4.2518, phase: 40.45}, {speed: 2100, velocity: 3.4810, phase: 57.13},
        {speed: 2400, velocity: 2.7171, phase: 71.08}, {speed: 2900, velocity: 2.4212, phase: 78.58}]
    expect: {critical_speed: 1800, q_factor: 5.00, peak_amplitude: 25.1}

  analyser-export:
    title: {en: A coast-down under an analyser's headings, ru: Выбег с заголовками анализатора}
    source: section 6.1
    method: unbalance-damping
    inputs:
      # 100·S(10, 1800)
      response:
        - {Speed (rpm): 2200, 1X Amplitude (um): 29.364, 1X Phase (deg): 166.10}
        - {Speed (rpm): 2000, 1X Amplitude (um): 47.565, 1X Phase (deg): 154.65}
        - {Speed (rpm): 1870, 1X Amplitude (um): 82.584, 1X Phase (deg): 127.35}
        - {Speed (rpm): 1830, 1X Amplitude (um): 96.528, 1X Phase (deg): 108.29}
        - {Speed (rpm): 1800, 1X Amplitude (um): 100.000, 1X Phase (deg): 90.00}
        - {Speed (rpm): 1770, 1X Amplitude (um): 93.208, 1X Phase (deg): 71.42}
        - {Speed (rpm): 1735, 1X Amplitude (um): 77.639, 1X Phase (deg): 53.66}
        - {Speed (rpm): 1600, 1X Amplitude (um): 34.666, 1X Phase (deg): 22.95}
        - {Speed (rpm): 1400, 1X Amplitude (um): 15.024, 1X Phase (deg): 11.14}
    expect: {critical_speed: 1800, q_factor: 10.0}

  close-modes:
    title: {en: Two resonances close together, ru: Два близких резонанса}
    source: section 6.2
    method: unbalance-damping
    inputs:
      # 40·S(16.67, 3000) + 30·S(20, 3200)
      response: [
        {speed: 2500, amplitude: 7.718, phase: 8.21}, {speed: 2700, amplitude: 13.486, phase: 13.82},
        {speed: 2800, amplitude: 19.602, phase: 20.34}, {speed: 2870, amplitude: 27.145, phase: 29.51},
        {speed: 2920, amplitude: 35.197, phase: 41.63}, {speed: 2960, amplitude: 42.149, phase: 57.29},
        {speed: 3000, amplitude: 44.680, phase: 77.77}, {speed: 3040, amplitude: 39.566, phase: 95.45},
        {speed: 3080, amplitude: 32.643, phase: 102.62}, {speed: 3130, amplitude: 30.794, phase: 99.55},
        {speed: 3165, amplitude: 35.642, phase: 101.42}, {speed: 3200, amplitude: 40.957, phase: 113.45},
        {speed: 3235, amplitude: 40.690, phase: 129.53}, {speed: 3270, amplitude: 36.296, phase: 142.24},
        {speed: 3350, amplitude: 26.556, phase: 157.26}, {speed: 3450, amplitude: 19.786, phase: 164.69},
        {speed: 3700, amplitude: 12.801, phase: 171.16}]
    says: trial weights
    expect: {resonances: {count: 2}}
    warnings: [several_resonances, close_resonances]

  close-modes-with-trial-weights:
    title: {en: Trial weights single out one of them, ru: Пробные грузы выделяют один из них}
    source: section 6.2
    like: close-modes
    inputs:
      # The same, and 25·i·S(20, 3200) from the weights
      trial_response: [
        {speed: 2500, amplitude: 7.877, phase: 353.91}, {speed: 2700, amplitude: 13.540, phase: 0.84},
        {speed: 2800, amplitude: 19.330, phase: 8.53}, {speed: 2870, amplitude: 26.159, phase: 18.93},
        {speed: 2920, amplitude: 32.972, phase: 32.25}, {speed: 2960, amplitude: 38.050, phase: 49.07},
        {speed: 3000, amplitude: 37.903, phase: 70.71}, {speed: 3040, amplitude: 30.047, phase: 88.47},
        {speed: 3080, amplitude: 20.832, phase: 89.79}, {speed: 3130, amplitude: 20.161, phase: 64.73},
        {speed: 3165, amplitude: 29.214, phase: 62.12}, {speed: 3200, amplitude: 38.566, phase: 76.97},
        {speed: 3235, amplitude: 40.895, phase: 96.53}, {speed: 3270, amplitude: 37.608, phase: 112.00},
        {speed: 3350, amplitude: 28.182, phase: 131.00}, {speed: 3450, amplitude: 21.112, phase: 141.00},
        {speed: 3700, amplitude: 13.631, phase: 150.15}]
    expect: {critical_speed: 3200, q_factor: 20.0}
    warnings: [trial_difference]

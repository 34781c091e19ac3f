# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 1

rules:
  curve_ratio:
    title: {en: Speed ratio along the curve, ru: Отношение частот вдоль кривой}
    symbol: \eta
    source: figures 1 to 3
    unit: none
    formula: speed_ratio

plots:
  sensitivity_curve_provisional:
    title:
      en: Sensitivity and its classes. The limits are provisional; give your own as class_limits
      ru: Чувствительность и её классы. Границы предварительные; задайте свои в class_limits
    when: provisional_limits
    x: &ratio_axis {title: {en: Speed over critical speed, ru: Отношение рабочей частоты к резонансной}, unit: none, from: 0}
    y: &sensitivity_axis {title: {en: Modal sensitivity, ru: Модальная чувствительность}, unit: none, from: 0}
    series: &classes
      - title: {en: Steady running, ru: Постоянная частота}
        style: line
        vary: curve_ratio
        from: 0
        to: max(2, ceil(speed_ratio))
        points: 1201
        x: curve_ratio
        y: steady_sensitivity(running_ratio=curve_ratio, damping=governing_damping)
      - {title: {en: This machine, ru: Эта машина}, style: points, x: speed_ratio, y: modal_sensitivity}
      - {title: {en: D/E, ru: D/E}, style: level, y: limit_DE}
      - {title: {en: C/D, ru: C/D}, style: level, y: limit_CD}
      - {title: {en: B/C, ru: B/C}, style: level, y: limit_BC}
      - {title: {en: A/B, ru: A/B}, style: level, y: limit_AB}
  sensitivity_curve:
    title: {en: Sensitivity and its classes, ru: Чувствительность и её классы}
    when: not provisional_limits
    x: *ratio_axis
    y: *sensitivity_axis
    series: *classes

  bode_amplitude:
    title: {en: "Bode plot: amplitude", ru: "Диаграмма Боде: амплитуда"}
    when: given(response)
    x: &speed_axis {title: {en: Speed, ru: Частота вращения}, unit: rpm}
    y: {title: {en: Amplitude, ru: Амплитуда}, unit: um, from: 0}
    series:
      - {title: &measured {en: Measured, ru: Измерено}, style: points, over: response, x: response.speed, y: response.amplitude}
      - {title: {en: Peak, ru: Пик}, style: points, x: peak_speed, y: peak_amplitude}
      - {title: {en: Half power, ru: Половинная мощность}, style: level, y: half_power_level*peak_amplitude}
      - {title: {en: Ω₁, ru: Ω₁}, style: level, x: half_power_low}
      - {title: {en: Ω₂, ru: Ω₂}, style: level, x: half_power_high}
  bode_phase:
    title: {en: "Bode plot: phase", ru: "Диаграмма Боде: фаза"}
    when: has_phase
    x: *speed_axis
    y: {title: {en: Phase from that at resonance, ru: Фаза относительно резонансной}, unit: deg}
    series:
      - title: *measured
        style: points
        over: response
        where: given(response.phase)
        x: response.speed
        y: atan2(sin(response.phase - circle.phase), cos(response.phase - circle.phase))
      - {title: {en: Resonance, ru: Резонанс}, style: level, x: critical_speed}
      - {title: {en: 45° before, ru: 45° до резонанса}, style: level, x: circle.low}
      - {title: {en: 45° after, ru: 45° за резонансом}, style: level, x: circle.high}
  nyquist:
    title: {en: Nyquist plot, ru: Диаграмма Найквиста}
    when: has_phase
    equal_scales: true
    x: {title: {en: In phase, ru: Синфазная составляющая}, unit: um}
    y: {title: {en: In quadrature, ru: Квадратурная составляющая}, unit: um}
    series:
      - title: *measured
        style: points
        over: response
        where: given(response.phase)
        x: response.amplitude*cos(response.phase)
        y: response.amplitude*sin(response.phase)
      - title: {en: Resonance and ±45°, ru: Резонанс и ±45°}
        style: points
        over: marks
        x: marks.amplitude*cos(marks.phase)
        y: marks.amplitude*sin(marks.phase)

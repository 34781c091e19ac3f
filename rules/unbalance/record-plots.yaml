# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# The Bode and Nyquist plots of a record, with the points that were read off it.
rules:
  curve:
    title: {en: Curve fitted to the highest peak, ru: Сглаживающая кривая самого высокого пика}
    source: figures 5, C.1
    formula: survey.curve
  level_marks:
    title: {en: The peak and the half-power points, ru: "Пик и точки уровня 0,707"}
    source: figure 5
    formula: survey.level_marks
  half_power_amplitude:
    title: {en: Amplitude at half power, ru: "Амплитуда уровня 0,707"}
    description:
      en: It has no value where runout or another resonance was taken off the peak before its width was read.
      ru: Не определена, если перед отсчётом ширины из пика исключены биение или другой резонанс.
    source: figure 5
    unit: um
    when: known(survey.peak_speed) and not survey.separated
    formula: half_power_level*peak_amplitude
  resonance_phase:
    title: {en: Phase at the resonance, ru: Фаза на резонансе}
    source: figure C.1
    unit: deg
    formula: first(marks.phase, over=marks, where=marks.speed == survey.speed)
  mark_named:
    title: {en: Label of a point found by phase, ru: "Подпись точки, найденной по фазе"}
    source: figure C.1
    text: "{mark_symbol} = {round(marks.speed/1 [rpm])}"
  mark_symbol:
    title: {en: Symbol of a point found by phase, ru: "Обозначение точки, найденной по фазе"}
    source: figure C.1
    type: text
    cases:
      - {when: marks.speed == survey.speed, value: ωₙ}
      - {value: Ω₄₅}
  level_mark_named:
    title: {en: Label of a point found by amplitude, ru: "Подпись точки, найденной по амплитуде"}
    source: figure 5
    text: "{level_mark_symbol} = {round(level_marks.speed/1 [rpm])}"
  level_mark_symbol:
    title: {en: Symbol of a point found by amplitude, ru: "Обозначение точки, найденной по амплитуде"}
    source: figure 5
    type: text
    cases:
      - {when: level_marks.row == 1, value: Ω₁}
      - {when: level_marks.row == 2, value: ωₚ}
      - {value: Ω₂}
  turn_points:
    title: {en: The points read by phase, ru: "Точки, снятые по фазе"}
    source: figure C.1
    rows: {over: marks, columns: {label: mark_named, speed: marks.speed, amplitude: marks.amplitude, phase: marks.phase}}
  level_points:
    title: {en: The points read by amplitude, ru: "Точки, снятые по амплитуде"}
    source: figure 5
    rows: {over: level_marks, columns: {label: level_mark_named, speed: level_marks.speed, amplitude: level_marks.amplitude}}

plots:
  bode_amplitude:
    title: {en: "Bode plot: amplitude", ru: "Диаграмма Боде: амплитуда"}
    when: given(response)
    x: &speed_axis {title: {en: Speed, ru: Частота вращения}, unit: rpm}
    y: {title: {en: Displacement, ru: Перемещение}, unit: um, from: 0}
    series:
      - title: &measured {en: Measured, ru: Измерено}
        style: points
        over: displacements
        x: displacements.speed
        y: displacements.amplitude
      - {title: &fitted {en: Fitted, ru: Сглаживание}, style: line, over: curve, x: curve.speed, y: curve.amplitude}
      - {title: {en: 0.707 of the peak, ru: "0,707 от пика"}, style: level, y: half_power_amplitude}
      - title: {en: "Ω₁, peak and Ω₂", ru: "Ω₁, пик и Ω₂"}
        style: points
        over: level_points
        x: level_points.speed
        y: level_points.amplitude
        label: level_points.label
      - title: {en: Resonance, ru: Резонанс}
        style: points
        over: peaks
        where: peaks.speed != survey.speed or not known(survey.peak_speed)
        x: peaks.speed
        y: peaks.amplitude
        label: resonance_named
  bode_phase:
    title: {en: "Bode plot: phase", ru: "Диаграмма Боде: фаза"}
    when: has_phase
    x: *speed_axis
    y: {title: {en: Phase from that at resonance, ru: Фаза относительно резонансной}, unit: deg}
    series:
      - title: *measured
        style: points
        over: displacements
        where: known(displacements.phase)
        x: displacements.speed
        y: atan2(sin(displacements.phase - resonance_phase), cos(displacements.phase - resonance_phase))
      - title: &turns {en: Resonance and ±45°, ru: Резонанс и ±45°}
        style: points
        over: turn_points
        x: turn_points.speed
        y: atan2(sin(turn_points.phase - resonance_phase), cos(turn_points.phase - resonance_phase))
        label: turn_points.label
  nyquist:
    title: {en: Nyquist plot, ru: Диаграмма Найквиста}
    when: has_phase
    equal_scales: true
    x: {title: {en: In phase, ru: Синфазная составляющая}, unit: um}
    y: {title: {en: In quadrature, ru: Квадратурная составляющая}, unit: um}
    series:
      - title: *measured
        style: points
        over: displacements
        where: known(displacements.phase)
        x: displacements.amplitude*cos(displacements.phase)
        y: displacements.amplitude*sin(displacements.phase)
      - {title: *fitted, style: line, over: curve, x: curve.amplitude*cos(curve.phase), y: curve.amplitude*sin(curve.phase)}
      - title: *turns
        style: points
        over: turn_points
        x: turn_points.amplitude*cos(turn_points.phase)
        y: turn_points.amplitude*sin(turn_points.phase)
        label: turn_points.label

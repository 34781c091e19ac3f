# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 1

# Reading the points that formulas (3) and (4) need off a measured run-up or coast-down.
rules:
  response:
    title: {en: Measured run-up or coast-down, ru: Запись разгона или выбега}
    description:
      en: The once-per-turn vibration in a slow run, in any order. The highest peak is taken.
      ru: Вибрация на оборотной частоте при медленном проходе, в любом порядке. Берётся самый высокий пик.
    source: section 6.1
    input: true
    columns:
      speed: {title: {en: Speed, ru: Частота вращения}, unit: rpm, range: ">= 0"}
      amplitude: {title: {en: Amplitude, ru: Амплитуда}, unit: um, range: ">= 0"}
      phase: {title: {en: Phase, ru: Фаза}, unit: deg, range: any, optional: true}
  has_phase:
    title: {en: The record has a phase, ru: В записи есть фаза}
    source: section 6.1
    formula: given(response) and any(given(response.phase), over=response)
  half_power_level:
    title: {en: Half-power level, ru: Уровень половинной мощности}
    source: section 6.3
    unit: none
    range: "(0, 1)"
    value: 0.707
  phase_shift:
    title: {en: Phase shift from the resonance, ru: Сдвиг фазы от резонанса}
    source: section 6.2
    unit: deg
    range: "(0, 90)"
    value: 45
  least_points:
    title: {en: Least points across the peak, ru: Наименьшее число точек на пике}
    source: section 6.3
    unit: none
    range: ">= 2"
    integer: true
    value: 5
    basis: assumed
    reason:
      en: The source warns that few points spoil the result, but names no number. 5 is this project's choice.
      ru: Источник предупреждает, что при малом числе точек точность падает, но числа не называет. Здесь принято 5.
  peak:
    title: {en: The peak of the amplitude, ru: Пик амплитуды}
    source: section 6.3
    when: given(response)
    call: {function: resonance_peak, with: {record: response, level: half_power_level, least_points: least_points}}
    basis: assumed
    reason: &fitted
      en: >-
        The source reads the points off a drawn curve. Here the curve is that of one resonance, fitted to the readings
        around the peak, so that noise averages out.
      ru: >-
        В источнике точки снимают с начерченной кривой. Здесь это кривая одного резонанса, подобранная по отсчётам вблизи
        пика, чтобы шум усреднялся.
  circle:
    title: {en: The circle of the Nyquist plot, ru: Окружность диаграммы Найквиста}
    source: section 6.2
    when: has_phase
    call:
      function: resonance_circle
      with:
        record: response
        peak_speed: peak.speed
        peak_width: peak.high - peak.low
        angle: phase_shift
        least_points: least_points
    basis: assumed
    reason: *fitted
  marks:
    title: {en: The resonance and the 45° points, ru: Резонанс и точки сдвига на 45°}
    source: figure C.1
    formula: circle.marks
  peak_amplitude:
    title: {en: Greatest amplitude, ru: Наибольшая амплитуда}
    source: figure 5
    unit: um
    formula: peak.amplitude
  points_across:
    title: {en: Points across the peak, ru: Число точек на пике}
    description: {en: Between the half-power speeds., ru: "Между частотами уровня 0,707."}
    source: section 6.3
    unit: none
    formula: peak.points

  scatter:
    title: {en: Scatter about the curve, ru: Разброс относительно кривой}
    description: {en: "Root mean square, as a share of the peak.", ru: "Среднеквадратичный, в долях пика."}
    source: section 6.3
    unit: "%"
    cases:
      - {when: has_phase, formula: "max(peak.scatter, circle.scatter)"}
      - {formula: peak.scatter}
  q_uncertainty:
    title: {en: Uncertainty of Q from noise, ru: Неопределённость добротности от шума}
    description: {en: Two standard errors of the fit., ru: Две стандартные ошибки аппроксимации.}
    source: section 6.3
    unit: "%"
    cases:
      - {when: has_phase, formula: 2*circle.error}
      - {formula: 2*peak.error}
  one_resonance:
    title: {en: The record shows one resonance, ru: В записи виден один резонанс}
    source: sections 6.2, 6.3
    when: given(response)
    require: scatter <= 10 [%]
    message:
      en: >-
        The readings of response stray from the curve of one resonance by {scatter} of the peak. The record is too noisy,
        or holds resonances that lie close together.
      ru: >-
        Отсчёты response отклоняются от кривой одного резонанса на {scatter} от пика. Запись слишком зашумлена или
        содержит близкие резонансы.
    basis: assumed
    reason: &no_figures
      en: The source warns of distorted curves but gives no figures. The limits are this project's.
      ru: Источник предупреждает об искажённых кривых, но чисел не даёт. Пределы приняты в этом проекте.
  rough_record:
    title: {en: The record is rough, ru: Запись неточна}
    source: sections 6.2, 6.3
    when: given(response)
    warning: scatter > 2 [%] or q_uncertainty > 3 [%]
    message:
      en: >-
        The readings stray from the curve of one resonance by {scatter} of the peak. If that is noise, Q is good to
        {q_uncertainty}. If it is another resonance or too quick a run, Q may be far off: see the plots in the report.
      ru: >-
        Отсчёты отклоняются от кривой одного резонанса на {scatter} от пика. Если это шум, добротность верна до
        {q_uncertainty}. Если это соседний резонанс или слишком быстрый проход, ошибка может быть велика: см. графики в отчёте.
    basis: assumed
    reason: *no_figures

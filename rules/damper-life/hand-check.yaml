# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# What a checker needs to follow the solvers by hand. No verdict rests on it.
rules:
  holzer_frequency:
    title: {en: Angular frequency of Holzer's table, ru: Круговая частота в таблице Хольцера}
    symbol: \omega
    source: table П2.3-5
    unit: rad/s
    formula: item(frequencies, drawn_mode)
  holzer_table:
    title: {en: Check of the mode by Holzer's table, ru: Проверка формы по таблице Хольцера}
    description:
      en: >-
        The frequencies are the eigenvalues of the undamped line. From mass to mass, the next link carries M+ω²·θ·α,
        and α falls by e·M of that link. At a natural frequency the last mass leaves no residual: M+ω²·θ·α=0. The
        stress scale is the size of M/W. Values behind a gear are reduced to the crankshaft; at a fork the branches share the torque.
      ru: >-
        Частоты найдены как собственные значения схемы без демпфирования. От массы к массе следующий участок несёт момент
        M+ω²·θ·α, а α убывает на e·M этого участка. На собственной частоте за последней массой остатка нет:
        M+ω²·θ·α=0. Масштаб напряжений равен модулю M/W. Величины за передачей редуцированы к коленчатому валу; в
        разветвлении момент делится между ветвями.
    source: table П2.3-5
    when: known(line) and masses <= 60
    rows:
      over: [solved_shapes, line]
      where: solved_shapes.mode == drawn_mode and line.mass == solved_shapes.mass
      columns:
        mass: line.mass
        link: line.link
        compliance:
          {title: {en: Compliance, ru: Податливость}, symbol: e, unit: rad/(N*m), formula: line.compliance/line.speed_ratio^2}
        torque:
          {title: {en: Torque, ru: Момент}, symbol: M, unit: kN*m/rad, formula: solved_shapes.torque*line.speed_ratio}
        amplitude:
          {title: {en: Amplitude, ru: Амплитуда}, symbol: \alpha, unit: none, formula: solved_shapes.amplitude/line.speed_ratio}
        inertia:
          {title: {en: Inertia, ru: Момент инерции}, symbol: \theta, unit: kg*m^2, formula: line.inertia*line.speed_ratio^2}
        inertia_torque:
          title: {en: ω²·θ·α, ru: ω²·θ·α}
          unit: kN*m/rad
          formula: holzer_frequency^2*line.inertia*line.speed_ratio*solved_shapes.amplitude
        section_modulus:
          {title: {en: Section modulus, ru: Момент сопрот.}, symbol: W, unit: cm^3, formula: line.section_modulus*line.speed_ratio}
        stress_scale:
          title: {en: Stress scale, ru: Масштаб напряжений}
          unit: MPa/rad
          formula: abs(solved_shapes.torque)/line.section_modulus

  excitation:
    title: {en: Excitation of the orders off resonance, ru: Возбуждение нерезонансных порядков}
    description:
      en: >-
        A resonant order takes its stress scale from Holzer's table. For any other, work that table at ω = ν·n·π/30, with
        a torque q·exp(−j·ν·φ) added at each cylinder. One value of q leaves no residual, and two trials find it, since
        the residual is linear in q. The scale is then the size of M/(W·α), with α of the measured mass.
      ru: >-
        Для резонансного порядка масштаб напряжений берётся из таблицы Хольцера. Для прочих её считают при ω = ν·n·π/30,
        добавляя на каждом цилиндре момент q·exp(−j·ν·φ). Остаток линеен по q, и две пробы дают q, при котором он равен
        нулю. Масштаб тогда равен модулю M/(W·α), где α — в точке измерения.
    source: formula (6.6)
    when: from_amplitudes and any(not readings.resonant, over=readings)
    rows:
      over: firings
      columns:
        mass: {title: {en: Mass, ru: Масса}, unit: none, formula: firings.mass}
        angle: {title: {en: Firing, ru: Вспышка}, symbol: \varphi, unit: deg, formula: firings.angle}

  worst_places:
    title: {en: Other links and speeds that decide a check, ru: "Прочие участки и частоты, определяющие проверку"}
    source: sections 6.3, 7.3
    rows:
      over: crankshaft_use
      where: >-
        (crankshaft_use.link != crankshaft_link or not any(regimes.speed == crankshaft_use.speed, over=regimes))
        and (crankshaft_use.life <= least_link_life or crankshaft_use.sum_use >= max(other_totals.use, over=other_totals) > 0)
      columns: {link: crankshaft_use.link, speed: crankshaft_use.speed}
  worst_link_orders:
    title: {en: Orders in the other links and speeds that decide a check, ru: "Порядки на прочих участках и частотах, определяющих проверку"}
    description:
      en: These are the orders counted in the governing link. Where more were measured, each link sums its own greatest.
      ru: Это порядки, учтённые на расчётном участке. Если измерено больше, на каждом участке суммируются его наибольшие.
    source: sections 6.3, 7.3
    when: from_amplitudes and count(over=other_totals) > 0
    rows:
      over: [worst_places, solved_links]
      where: solved_links.link == worst_places.link and solved_links.speed == worst_places.speed
      columns:
        link: solved_links.link
        speed: solved_links.speed
        order: solved_links.order
        stress_scale:
          title: {en: Stress scale, ru: Масштаб напряжений}
          symbol: \tau_A
          unit: MPa/rad
          formula: solved_links.torque/solved_links.section_modulus
        max_stress:
          title: {en: Maximum stress, ru: Наибольшее напряжение}
          symbol: \tau_{max}
          unit: MPa
          formula: solved_links.max_amplitude*solved_links.torque/solved_links.section_modulus
        weighted:
          title: {en: Weighted mean stress, ru: Взвешенное среднее}
          symbol: s
          unit: MPa
          formula: solved_links.mean_amplitude*solved_links.torque/solved_links.section_modulus*solved_links.order*solved_links.speed/motor_mode_frequency

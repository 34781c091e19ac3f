# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# The stresses at the speeds that are worked out in full. Most rules here have a value for each speed and order.
rules:
  crankshaft_sums:
    title: {en: Sums of stresses in the crankshaft's links, ru: Суммы напряжений на участках коленчатого вала}
    source: section 7.3
    rows:
      over: totals
      where: first_cylinder < totals.mass <= last_cylinder + 1
      columns:
        speed: totals.speed
        link: totals.link
        stress: totals.stress
        order_stress: totals.order_stress
        weighted: totals.weighted
        order_weighted: totals.order_weighted

  governing_totals:
    title: {en: Sums of stresses in the governing link, ru: Суммы напряжений на расчётном участке}
    source: section 7.3
    rows:
      over: totals
      where: totals.link == crankshaft_link
      order_by: speed
      columns: {speed: totals.speed, stress: totals.stress, uncounted: totals.uncounted, weighted: totals.weighted}
  service_speeds:
    title: {en: Main service speeds, ru: Эксплуатационные частоты вращения}
    description:
      en: The life is found at these too. In a run through the speeds, the highest speed always counts as one.
      ru: Ресурс определяется и на них. При проходе диапазона наибольшая частота вращения учитывается всегда.
    source: sections 5.4, 6.3
    input: true
    type: list
    unit: rpm
    range: "> 0"
  nearest_speed:
    title: {en: Nearest speed measured, ru: Ближайшая частота вращения при измерениях}
    source: section 5.4
    unit: rpm
    formula: first(signals.speed, over=signals, by=abs(signals.speed - service_speeds.value))
  rivals:
    title: {en: Sums to compare with, ru: Суммы для сравнения}
    source: section 7.3
    formula: governing_totals
  critical:
    title: {en: Speeds at which the stresses peak, ru: Частоты вращения с пиками напряжений}
    description:
      en: The allowed stress falls with speed, so only a peak that no higher speed outdoes can govern.
      ru: Допускаемые напряжения падают с частотой вращения, поэтому определяющим может быть лишь пик, не превзойдённый на больших частотах.
    source: sections 6.3, 7.3
    rows:
      over: governing_totals
      where: >-
        governing_totals.stress >= max(rivals.stress, over=rivals, where=rivals.speed >= 0.95*governing_totals.speed)
        and governing_totals.stress >= 0.6*max(rivals.stress, over=rivals)
        or governing_totals.weighted >= max(rivals.weighted, over=rivals, where=rivals.speed >= 0.95*governing_totals.speed)
        and governing_totals.weighted >= 0.6*max(rivals.weighted, over=rivals)
      columns: {speed: governing_totals.speed}
  regimes:
    title: {en: Speeds worked out in full, ru: Расчётные частоты вращения}
    description:
      en: Every speed measured; of a run through the speeds, the main resonances, the service speeds and the worst ones.
      ru: Все измеренные; из прохода диапазона — основные резонансы, эксплуатационные и наихудшие частоты вращения.
    source: section 6.3
    rows:
      over: governing_totals
      where: >-
        not swept or governing_totals.speed == max(rivals.speed, over=rivals)
        or any(motor_peaks.speed == governing_totals.speed, over=motor_peaks)
        or any(critical.speed == governing_totals.speed, over=critical)
        or given(service_speeds) and any(services.speed == governing_totals.speed, over=services)
        or any(known(records_used.speed) and records_used.speed == governing_totals.speed, over=records_used)
      columns: {speed: governing_totals.speed}
  services:
    title: {en: Service speeds as measured, ru: Эксплуатационные частоты вращения при измерениях}
    source: section 5.4
    rows: {over: service_speeds, columns: {service_speed: service_speeds.value, speed: nearest_speed}}
  regime_orders:
    title: {en: Every order at those speeds, ru: Все порядки на расчётных частотах вращения}
    source: section 5.5
    rows:
      over: [regimes, solved_orders]
      where: solved_orders.speed == regimes.speed
      columns:
        speed: solved_orders.speed
        order: solved_orders.order
        mean_amplitude: solved_orders.mean_amplitude
        max_amplitude: solved_orders.max_amplitude
        stress_scale: solved_orders.stress_scale
        resonant: solved_orders.resonant
        counted: solved_orders.counted
        sensitive: solved_orders.sensitive
        equal_stress: solved_orders.equal_stress
        uneven_stress: solved_orders.uneven_stress

  readings:
    title: {en: Amplitudes counted, ru: Учитываемые амплитуды}
    source: section 5.5
    when: from_amplitudes
    rows:
      over: regime_orders
      where: regime_orders.counted
      columns:
        speed: regime_orders.speed
        order: regime_orders.order
        mean_amplitude: regime_orders.mean_amplitude
        max_amplitude: regime_orders.max_amplitude
        resonant: regime_orders.resonant
        stress_scale: regime_orders.stress_scale

  resonant:
    title: {en: Resonant, ru: Резонанс}
    source: section 6.3.1
    cases:
      - when: given(resonances) and any(resonances.speed == readings.speed, over=resonances)
        formula: readings.resonant
      - formula: readings.resonant
        basis: assumed
        reason:
          en: >-
            The source reads resonances off the torsiogram. Unless resonances lists the speed, the resonant order is the
            one with the greatest amplitude among those within 5 % of the motor mode's frequency.
          ru: >-
            Источник находит резонансы по торсиограмме. Если частоты вращения нет в resonances, резонансным считается
            порядок с наибольшей амплитудой из лежащих в пределах 5 % от частоты моторной формы.
  stress_scale:
    title: {en: Stress scale, ru: Масштаб напряжений}
    description:
      en: From section moduli in cm³ it is 2 % below the source's, whose relative moduli hold that margin.
      ru: По моментам сопротивления в см³ он на 2 % ниже, чем в источнике, где этот запас входит в относительные моменты.
    symbol: \tau_A
    source: formulas (6.5), (6.6)
    unit: MPa/rad
    cases:
      - when: resonant
        formula: first(crankshaft.stress_scale, over=crankshaft, where=crankshaft.link == crankshaft_link)
        source: formula (6.5)
      - {formula: readings.stress_scale, source: formula (6.6)}
  mean_stress:
    title: {en: Mean stress, ru: Среднее напряжение}
    symbol: \tau
    source: formulas (6.5), (6.6)
    unit: MPa
    formula: readings.mean_amplitude*stress_scale
  max_amplitude:
    title: {en: Greatest amplitude, ru: Наибольшая амплитуда}
    symbol: A_{max}
    source: section 5.5
    when: has_maxima
    unit: rad
    formula: readings.max_amplitude
  max_stress:
    title: {en: Maximum stress, ru: Наибольшее напряжение}
    symbol: \tau_{max}
    source: formulas (6.5), (6.6)
    unit: MPa
    formula: max_amplitude*stress_scale
  crankshaft_stresses:
    title: {en: Stresses in the governing link, ru: Напряжения на расчётном участке}
    source: tables П2.4-3 to П2.4-10
    rows:
      over: readings
      columns:
        speed: readings.speed
        order: readings.order
        resonant: resonant
        stress_scale: stress_scale
        mean_stress: mean_stress
        max_stress: max_stress

  link_stresses:
    title: {en: Torques and stresses in every link, ru: Моменты и напряжения на всех участках}
    source: tables П2.4-3 to П2.4-10
    rows:
      over: [regimes, solved_links]
      where: solved_links.speed == regimes.speed
      columns:
        speed: solved_links.speed
        order: solved_links.order
        link: solved_links.link
        mean_torque: {title: {en: Mean torque, ru: Средний момент}, unit: N*m, formula: solved_links.mean_amplitude*solved_links.torque}
        max_torque: {title: {en: Maximum torque, ru: Наибольший момент}, unit: N*m, formula: solved_links.max_amplitude*solved_links.torque}
        mean_stress:
          title: {en: Mean stress, ru: Среднее напряжение}
          unit: MPa
          formula: solved_links.mean_amplitude*solved_links.torque/solved_links.section_modulus
        max_stress:
          title: {en: Maximum stress, ru: Наибольшее напряжение}
          unit: MPa
          formula: solved_links.max_amplitude*solved_links.torque/solved_links.section_modulus
  crankshaft_totals:
    title: {en: Sums of stresses along the crankshaft, ru: Суммы напряжений по участкам коленчатого вала}
    source: section 7.3
    rows:
      over: [regimes, crankshaft_sums]
      where: crankshaft_sums.speed == regimes.speed
      columns: {speed: crankshaft_sums.speed, link: crankshaft_sums.link, total_stress: crankshaft_sums.stress}
  greatest_sum:
    title: {en: Greatest sum of stresses in the crankshaft, ru: Наибольшая сумма напряжений в коленчатом валу}
    symbol: \tau_{\Sigma,max}
    source: section 7.3
    unit: MPa
    formula: max(crankshaft_sums.stress, over=crankshaft_sums)
  most_stressed_link:
    title: {en: Link of the crankshaft with the greatest stress, ru: Участок коленчатого вала с наибольшими напряжениями}
    source: section 7.3
    formula: first(crankshaft_sums.link, over=crankshaft_sums, by=-crankshaft_sums.stress)
  other_link_worse:
    title: {en: Another link has more stress, ru: На другом участке напряжения выше}
    source: section 7.3
    warning: greatest_sum > 1.05*max(governing_totals.stress, over=governing_totals)
    message:
      en: "Link {most_stressed_link} bears up to {greatest_sum}, and the governing link {crankshaft_link} only {max(governing_totals.stress, over=governing_totals)}."
      ru: "На участке {most_stressed_link} напряжения достигают {greatest_sum}, а на расчётном участке {crankshaft_link} — лишь {max(governing_totals.stress, over=governing_totals)}."
    basis: assumed
    reason: {en: A difference under 5 % is within the error of measurement., ru: Разница менее 5 % лежит в пределах погрешности измерений.}

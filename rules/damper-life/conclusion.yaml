# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# What the surveyor concludes.
rules:
  measured_use:
    title: {en: Greatest utilisation of any link, ru: Наибольшая загрузка среди участков}
    source: section 7.3
    rows:
      over: allowances
      columns:
        speed: allowances.speed
        use:
          title: {en: Utilisation, ru: Загрузка}
          unit: none
          formula: max(max(crankshaft_use.sum_use, crankshaft_use.order_use), over=crankshaft_use, where=crankshaft_use.speed == allowances.speed)
  stated_use:
    title: {en: Utilisation of the crankshaft, ru: Загрузка коленчатого вала}
    source: section 7.3
    rows:
      over: speeds
      columns:
        speed: speed
        use: {title: {en: Utilisation, ru: Загрузка}, unit: none, formula: "max(total_stress*sum_weight, greatest_order_stress*order_weight)"}
  whole_use:
    title: {en: Greatest utilisation of the crankshaft and the elements, ru: Наибольшая загрузка коленчатого вала и элементов}
    source: section 7.3
    rows:
      over: measured_use
      columns:
        speed: measured_use.speed
        use:
          title: {en: Utilisation, ru: Загрузка}
          unit: none
          formula: max(max(measured_use.use, element_loads.use), over=element_loads, where=element_loads.speed == measured_use.speed)
  use_by_speed:
    title: {en: Utilisation at each speed, ru: Загрузка по частотам вращения}
    source: section 7.3
    cases:
      - {when: known(element_use), formula: whole_use}
      - {when: from_amplitudes, formula: measured_use}
      - formula: stated_use
  overstressed_speeds:
    title: {en: Speeds above the allowed stress, ru: Частоты с превышением напряжений}
    description: {en: "In any link of the crankshaft, or any element with a limit.", ru: На любом участке коленчатого вала или в любом элементе с заданным пределом.}
    source: section 7.3
    when: any(use_by_speed.use > 1, over=use_by_speed)
    otherwise: {en: none of those measured, ru: среди измеренных таких нет}
    formula: list(use_by_speed.speed, over=use_by_speed, where=use_by_speed.use > 1)
  overstressed_ranges:
    title: {en: Ranges of speed above the allowed stress, ru: Диапазоны частот вращения с превышением напряжений}
    description:
      en: A barred range covers each, with the margins that the Register's rules set in part IV, 6.4.
      ru: Каждый перекрывают запретной зоной с запасами по 6.4 ч. IV Правил Регистра.
    source: sections 7.3, 8.3.6
    when: swept and known(overstressed_speeds)
    call: {function: speed_ranges, with: {curve: use_by_speed, level: 1}}

  within_limits:
    title: {en: The crankshaft is within its limits, ru: Коленчатый вал нагружен в допускаемых пределах}
    source: section 7.3
    formula: stress and other_links and order_stress and amplitude
  conclusive:
    title: {en: The test can establish a life, ru: По испытаниям можно установить ресурс}
    source: sections 3.2, 5.2, 5.3, 5.4
    formula: resonance_reached and resonance_strong and service_speeds_reached and pace and life_as_listed
  condition:
    title: {en: Technical condition of the damper, ru: Техническое состояние демпфера}
    source: sections 7.3, 8.2, 8.3.6
    choices:
      satisfactory: {en: satisfactory, ru: удовлетворительное}
      unsatisfactory: {en: unsatisfactory, ru: неудовлетворительное}
      not_established: {en: not established by this test, ru: этими испытаниями не установлено}
    cases:
      - {when: not resonance or not signal, value: not_established}
      - {when: not within_limits or not life_remains or not life_by_every_link, value: unsatisfactory}
      - {when: not conclusive, value: not_established}
      - value: satisfactory
  admission:
    title: {en: Admission to further service, ru: Допуск к дальнейшей эксплуатации}
    source: sections 7.3, 8.2, 8.3.6
    choices:
      admitted: {en: admitted, ru: допускается}
      with_barred_ranges:
        en: "only with barred ranges, marked on the tachometers and placed as the Register's rules allow"
        ru: "только с запретными зонами, обозначенными на тахометрах и расположенными по Правилам Регистра"
      not_admitted:
        en: "not admitted; a new damper needs a survey of its own"
        ru: "не допускается; после установки нового демпфера нужно контрольное торсиографирование"
      undecided: {en: not until it is surveyed again, ru: не допускается до повторного торсиографирования}
    cases:
      - {when: condition == "not_established", value: undecided}
      - when: not life_remains or not life_by_every_link
        value: not_admitted
        basis: assumed
        reason:
          en: The source admits a damper for the hours that table 7.1 gives, and a spent one has none.
          ru: Источник допускает демпфер на срок по таблице 7.1, а при исчерпанном ресурсе такого срока нет.
      - {when: not conclusive or not time_to_survey, value: undecided}
      - {when: not within_limits or not elements, value: with_barred_ranges}
      - value: admitted
  next_survey:
    title: {en: Next survey in, ru: До контрольного торсиографирования}
    symbol: T_{survey}
    source: table 7.1
    unit: h
    cases:
      - when: admission in ("undecided", "not_admitted")
        value: 0
        source: section 8.3.6
      - when: from_amplitudes and least_link_life - running_hours < table_survey
        formula: least_link_life - running_hours
        basis: assumed
        reason:
          en: The source's annexes take one link. The survey is not put later than the end of the life by any other.
          ru: В приложениях источника взят один участок. Контроль не назначается позже исчерпания ресурса по любому другому.
      - formula: table_survey
  survey_due_at:
    title: {en: Hours run at the next survey, ru: Наработка к очередному торсиографированию}
    symbol: T_{due}
    source: section 8.3.6
    when: admission in ("admitted", "with_barred_ranges")
    otherwise: {en: the damper is not admitted, ru: демпфер не допущен}
    unit: h
    formula: running_hours + next_survey

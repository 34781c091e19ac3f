# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# Whether the shaft line agrees with the test.
rules:
  frequency_tolerance:
    title: {en: Allowed difference of frequencies, ru: Допускаемое расхождение частот}
    symbol: \delta N_{allow}
    source: section 6.3.1, note
    unit: "%"
    range: ">= 0"
    value: 5
  resonances:
    title: {en: Resonances seen in the test, ru: "Резонансы, отмеченные при испытаниях"}
    description:
      en: The resonant order at a speed, or 0 for none. At speeds not listed it is found from the amplitudes.
      ru: Резонансный порядок на частоте вращения; 0, если резонанса нет. На прочих частотах он находится по амплитудам.
    source: section 5.5
    input: true
    columns:
      speed: {title: {en: Speed, ru: Частота вращения}, unit: rpm, range: "> 0"}
      order: {title: {en: Order, ru: Порядок}, unit: none, range: ">= 0"}
  expected_frequency:
    title: {en: Frequency that a resonance should have, ru: Ожидаемая частота резонанса}
    symbol: N_{exp}
    source: section 6.3.1, note
    unit: cycles/min
    cases:
      - when: known(computed_frequency)
        formula: computed_frequency
      - formula: motor_mode_frequency
  frequency_measured:
    title: {en: The motor mode's frequency is measured, ru: Частота моторной формы измерена}
    source: section 5.5
    formula: given(motor_mode_frequency) or known(found_frequency)

  stated_resonances:
    title: {en: Resonances stated and their size, ru: Заданные резонансы и их величина}
    source: section 5.5
    when: given(resonances)
    rows:
      over: [resonances, signals]
      where: signals.speed == resonances.speed and signals.order == resonances.order
      columns:
        speed: resonances.speed
        order: resonances.order
        size: signals.size
        frequency: {title: {en: Frequency, ru: Частота}, unit: cycles/min, formula: resonances.order*resonances.speed}
  stated_frequency:
    title: {en: Frequency of the strongest resonance stated, ru: Частота сильнейшего из заданных резонансов}
    symbol: N_{res}
    source: section 6.3.1, annex 3, section 1
    unit: cycles/min
    formula: first(stated_resonances.frequency, over=stated_resonances, by=-stated_resonances.size)
  found_frequency:
    title: {en: Frequency of resonance in the measurements, ru: Резонансная частота по измерениям}
    symbol: N_{res}
    source: section 6.3.1
    unit: cycles/min
    cases:
      - {when: known(stated_frequency), formula: stated_frequency}
      - formula: recorded_frequency
  measured_frequency:
    title: {en: Measured frequency of resonance, ru: Измеренная резонансная частота}
    description:
      en: That of the strongest resonance, or motor_mode_frequency if that is further from the computed one. Readings that plainly peak elsewhere overrule both.
      ru: Частота сильнейшего резонанса либо motor_mode_frequency, если та дальше от расчётной. Если пик измерений явно лежит в другом месте, берётся он.
    symbol: N_{res}
    source: section 6.3.1
    unit: cycles/min
    cases:
      - {when: known(stray_frequency), formula: stray_frequency}
      - when: not known(computed_frequency) and not given(motor_mode_frequency)
        none: {en: there is no computed frequency to compare with, ru: нет расчётной частоты для сравнения}
      - when: given(computed_frequency) and known(found_frequency) and motor_mode_frequency < found_frequency
        formula: found_frequency
        basis: assumed
        reason:
          en: Annex 3 puts the other engine's lower frequency into the formula of the life. That only shortens the life, so the resonance itself is compared.
          ru: В приложении 3 в формулу ресурса подставлена меньшая частота другого двигателя. Это лишь сокращает ресурс, поэтому сравнивается сам резонанс.
      - when: known(found_frequency) and abs(found_frequency - expected_frequency) >= abs(motor_mode_frequency - expected_frequency)
        formula: found_frequency
      - when: given(motor_mode_frequency) and known(computed_frequency)
        formula: motor_mode_frequency
      - none: {en: no measured resonance is given to compare, ru: измеренный резонанс для сравнения не задан}
  frequency_deviation:
    title: {en: Measured against computed frequency, ru: Расхождение измеренной и расчётной частот}
    symbol: \delta N
    source: section 6.3.1, note
    unit: "%"
    formula: abs(measured_frequency/expected_frequency - 1)
  resonance:
    title: {en: Measured resonance against the computed one, ru: Измеренный резонанс в сравнении с расчётным}
    source: section 6.3.1, note
    when: known(measured_frequency)
    otherwise: {en: no measured resonance to hold against a computed one, ru: нет измеренного резонанса для сравнения с расчётным}
    check: frequency_deviation <= frequency_tolerance
    message:
      en: >-
        The measured resonance, {measured_frequency}, is {frequency_deviation} off the computed {expected_frequency},
        more than {frequency_tolerance}. The calculation of the shaft line needs correcting.
      ru: >-
        Измеренный резонанс ({measured_frequency}) отличается от расчётного ({expected_frequency}) на
        {frequency_deviation}, больше чем на {frequency_tolerance}. Крутильную схему нужно откорректировать.
  line_unchecked:
    title: {en: The shaft line is not checked, ru: Крутильная схема не проверена}
    source: section 6.3.1, note
    warning: known(line) and not known(measured_frequency)
    message:
      en: The shaft line is not checked against the test. Give the measured motor_mode_frequency, or resonances.
      ru: Крутильная схема не сверена с измерениями. Задайте измеренную motor_mode_frequency или resonances.

  stray_resonances:
    title: {en: Resonances far from the expected frequency, ru: Резонансы вдали от ожидаемой частоты}
    source: section 6.3.1, note
    rows:
      over: stated_resonances
      where: stated_resonances.frequency != stated_frequency and abs(stated_resonances.frequency/expected_frequency - 1) > frequency_tolerance
      columns: {order: stated_resonances.order, frequency: stated_resonances.frequency}
  resonances_scatter:
    title: {en: The resonances differ in frequency, ru: Частоты резонансов расходятся}
    source: section 6.3.1, note
    when: given(resonances)
    warning: count(over=stray_resonances) > 0
    message:
      en: >-
        The resonances of orders {list(stray_resonances.order, over=stray_resonances)} lie at
        {list(stray_resonances.frequency, over=stray_resonances)}, over {frequency_tolerance} from {expected_frequency}.
        As in annex 3, only the strongest resonance is held to that limit.
      ru: >-
        Резонансы порядков {list(stray_resonances.order, over=stray_resonances)} имеют частоты
        {list(stray_resonances.frequency, over=stray_resonances)}, дальше {frequency_tolerance} от {expected_frequency}.
        Как и в приложении 3, этот предел применён только к сильнейшему резонансу.

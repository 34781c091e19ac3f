# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# What a record cannot show: resonances beyond its ends, and those too faint to read.
# By formula (2) without damping, a resonance gives at most η²/|1 − η²|. So it can give M only if it lies between
# Ω·√(1 − 1/M) and Ω·√(1 + 1/M).
rules:
  other_critical_speeds:
    title: {en: Critical speeds that the record does not show, ru: "Резонансы, которых нет в записи"}
    description:
      en: From calculation or another test, above all the next one above the record. Each row needs its damping.
      ru: По расчёту или другому испытанию, прежде всего ближайший выше записи. В каждой строке нужно демпфирование.
    source: sections 1, 6.1
    input: true
    aliases: [calculated critical speeds, расчётные резонансы]
    columns:
      critical_speed:
        title: {en: Critical speed, ru: Резонансная частота}
        aliases: [speed, rpm, резонанс, частота]
        unit: rpm
        range: "> 0"
      damping_ratio:
        title: {en: Damping ratio, ru: Коэффициент демпфирования}
        aliases: [zeta, ζ, демпфирование]
        unit: none
        range: "(0, 1)"
        optional: true
      q_factor: {title: {en: Q factor, ru: Добротность}, aliases: [Q], unit: none, range: "> 0.5", optional: true}
  others_complete:
    title: {en: Added critical speeds go with a record, ru: Дополнительные резонансы задаются вместе с записью}
    source: section 6.1
    when: given(other_critical_speeds)
    require: >-
      given(response) and
      all(given(other_critical_speeds.damping_ratio) != given(other_critical_speeds.q_factor), over=other_critical_speeds)
    message:
      en: other_critical_speeds goes with response, and needs one of damping_ratio and q_factor in every row.
      ru: other_critical_speeds задаётся вместе с response; в каждой строке нужно что-то одно — damping_ratio или q_factor.
  other_q:
    title: {en: Q factor, ru: Добротность}
    symbol: Q
    source: clause 3.2.2, note 3
    unit: none
    cases:
      - {when: given(other_critical_speeds.q_factor), formula: other_critical_speeds.q_factor}
      - {formula: 1/(2*other_critical_speeds.damping_ratio)}
  added_resonances:
    title: {en: Resonances added to the record, ru: "Резонансы, добавленные к записи"}
    source: section 6.1
    when: given(other_critical_speeds)
    rows: {over: other_critical_speeds, columns: {speed: other_critical_speeds.critical_speed, q_factor: other_q}}
  all_resonances:
    title: {en: Resonances read and added, ru: Измеренные и добавленные резонансы}
    source: section 6.1
    when: given(response)
    call: {function: joined_resonances, with: {first: resonances, second: added_resonances}}

  failing_sensitivity:
    title: {en: Modal sensitivity that fails, ru: Недопустимая модальная чувствительность}
    symbol: M_{lim}
    source: table 1, clause 5.2.3
    unit: none
    cases:
      - {when: given(field_balancing) and not field_balancing, formula: limit_CD}
      - {formula: limit_DE}
  reach_limit:
    title: {en: Modal sensitivity of the next class, ru: Модальная чувствительность следующего класса}
    symbol: M
    source: section 5.1
    unit: none
    formula: modal_sensitivity + class_margin
  reach_above:
    title: {en: Highest critical speed that could worsen the class, ru: "Наибольший резонанс, способный ухудшить класс"}
    source: formula (2)
    unit: rpm
    formula: highest_speed*sqrt(1 + 1/reach_limit)
  reach_below:
    title: {en: Lowest critical speed that could worsen the class, ru: "Наименьший резонанс, способный ухудшить класс"}
    source: formula (2)
    unit: rpm
    formula: lowest_speed*sqrt(max(0, 1 - 1/reach_limit))
  failing_above:
    title: {en: Highest critical speed that could fail the machine, ru: "Наибольший резонанс, способный дать недопустимый класс"}
    source: formula (2)
    unit: rpm
    formula: reach_above(reach_limit=failing_sensitivity)
  failing_below:
    title: {en: Lowest critical speed that could fail the machine, ru: "Наименьший резонанс, способный дать недопустимый класс"}
    source: formula (2)
    unit: rpm
    formula: reach_below(reach_limit=failing_sensitivity)
  record_passes:
    title: {en: The known resonances pass, ru: По известным резонансам машина проходит}
    source: table 1
    formula: given(response) and modal_sensitivity < failing_sensitivity
  unseen_above:
    title: {en: A resonance above the record could worsen the class, ru: Резонанс выше записи может ухудшить класс}
    source: sections 1, 5.1, 6.1
    formula: record_end < reach_above and not any(critical_speeds.critical_speed > record_end, over=critical_speeds)
  unseen_below:
    title: {en: A resonance below the record could worsen the class, ru: Резонанс ниже записи может ухудшить класс}
    source: sections 1, 5.1, 6.1
    formula: >-
      record_start > reach_below and
      not any(reach_below < critical_speeds.critical_speed < record_start, over=critical_speeds)
  open_above:
    title: {en: A resonance just above the record could govern, ru: Резонанс чуть выше записи может оказаться определяющим}
    source: sections 1, 5.1, 6.1
    when: record_passes
    warning: unseen_above and record_end < failing_above
    message:
      en: >-
        Class {sensitivity_class} holds only if the machine has no critical speed from {record_end}, where the record ends, to
        {reach_above}. One there need not show in the record, and under {failing_above} it could fail the machine. Give the
        next critical speed, from calculation, as other_critical_speeds.
      ru: >-
        Класс {sensitivity_class} верен, только если у машины нет резонанса от {record_end}, где кончается запись, до
        {reach_above}. В записи он может быть не виден, а ниже {failing_above} способен сделать класс недопустимым. Задайте
        следующий резонанс по расчёту как other_critical_speeds.
    basis: assumed
    reason: &all_known
      en: The source takes every resonance near the operating speeds as known. The bounds are those of formula (2) without damping.
      ru: Источник считает известными все резонансы вблизи рабочих частот. Границы получены по формуле (2) без демпфирования.
  open_below:
    title: {en: A resonance just below the record could govern, ru: Резонанс чуть ниже записи может оказаться определяющим}
    source: sections 1, 5.1, 6.1
    when: record_passes
    warning: unseen_below and record_start > failing_below
    message:
      en: >-
        Class {sensitivity_class} holds only if the machine has no critical speed from {reach_below} to {record_start}, where
        the record starts. One there need not show in the record, and over {failing_below} it could fail the machine. Record
        from a lower speed, or give it as other_critical_speeds.
      ru: >-
        Класс {sensitivity_class} верен, только если у машины нет резонанса от {reach_below} до {record_start}, где начинается
        запись. В записи он может быть не виден, а выше {failing_below} способен сделать класс недопустимым. Начните запись с
        меньшей частоты или задайте его как other_critical_speeds.
    basis: assumed
    reason: *all_known
  class_open_above:
    title: {en: A resonance above the record could change only the class, ru: Резонанс выше записи может изменить только класс}
    source: sections 1, 5.1, 6.1
    when: record_passes
    warning: unseen_above and record_end >= failing_above
    message:
      en: >-
        Class {sensitivity_class} holds only if the machine has no critical speed from {record_end}, where the record ends, to
        {reach_above}. One there need not show in the record, but is too far off to fail the machine. Give the next critical
        speed, from calculation, as other_critical_speeds.
      ru: >-
        Класс {sensitivity_class} верен, только если у машины нет резонанса от {record_end}, где кончается запись, до
        {reach_above}. В записи он может быть не виден, но слишком далёк, чтобы сделать класс недопустимым. Задайте следующий
        резонанс по расчёту как other_critical_speeds.
    basis: assumed
    reason: *all_known
  class_open_below:
    title: {en: A resonance below the record could change only the class, ru: Резонанс ниже записи может изменить только класс}
    source: sections 1, 5.1, 6.1
    when: record_passes
    warning: unseen_below and record_start <= failing_below
    message:
      en: >-
        Class {sensitivity_class} holds only if the machine has no critical speed from {reach_below} to {record_start}, where
        the record starts. One there need not show in the record, but is too far off to fail the machine. Record from a lower
        speed, or give it as other_critical_speeds.
      ru: >-
        Класс {sensitivity_class} верен, только если у машины нет резонанса от {reach_below} до {record_start}, где начинается
        запись. В записи он может быть не виден, но слишком далёк, чтобы сделать класс недопустимым. Начните запись с меньшей
        частоты или задайте его как other_critical_speeds.
    basis: assumed
    reason: *all_known

  unread_open:
    title: {en: No added critical speed accounts for the peak, ru: Пик не объяснён добавленным резонансом}
    source: section 6.1
    cases:
      - {when: not given(other_critical_speeds), value: true}
      - formula: >-
          not any(97 [%]*unread.low <= other_critical_speeds.critical_speed <= 103 [%]*unread.high, over=other_critical_speeds)
        basis: assumed
        reason:
          en: The source does not join a record with a calculation. They are taken to agree within 3 %.
          ru: Источник не совмещает запись с расчётом. Принято, что они совпадают при расхождении до 3 %.
  unread_stops:
    title: {en: The unread peak could decide the verdict, ru: Неоценённый пик может решить исход}
    source: section 6.1
    formula: >-
      unread_open and ((not unread.faint and unread.speed <= highest_speed*(1 + least_spacing))
      or (record_passes and unread.low < failing_above and unread.high > failing_below))
  unread_near:
    title: {en: The unread peak could worsen the class, ru: Неоценённый пик может ухудшить класс}
    source: section 6.1
    formula: unread_open and unread.low < reach_above and unread.high > reach_below
  unread_sensitivity:
    title: {en: Most that the unread peak could give, ru: Наибольшая чувствительность от неоценённого пика}
    symbol: M_{max}
    source: formula (2)
    unit: none
    description:
      en: The greater of the two values is that for the side of the operating speeds on which the peak lies.
      ru: Большее из двух значений относится к той стороне от рабочих частот, где лежит пик.
    formula: max(highest_speed^2/(unread.low^2 - highest_speed^2), lowest_speed^2/(lowest_speed^2 - unread.high^2))
  possible_sensitivity:
    title: {en: Most that an unread peak could give, ru: Наибольшая чувствительность от неоценённых пиков}
    symbol: M_{max}
    source: formula (2)
    unit: none
    formula: max(unread_sensitivity, over=unread, where=unread_near)
  unread_may_govern:
    title: {en: A peak that cannot be read could govern, ru: Неоценённый пик может оказаться определяющим}
    source: sections 5.1, 6.1
    when: record_passes and not any(unread_stops, over=unread)
    warning: any(unread_near, over=unread)
    message:
      en: >-
        The class may be as bad as {sensitivity_class(modal_sensitivity=possible_sensitivity)}: the resonance that cannot be
        read may lie anywhere from {min(unread.low, over=unread, where=unread_near)} to
        {max(unread.high, over=unread, where=unread_near)}, and give a modal sensitivity of up to {possible_sensitivity}.
      ru: >-
        Класс может ухудшиться до {sensitivity_class(modal_sensitivity=possible_sensitivity)}: неоценённый резонанс может
        лежать от {min(unread.low, over=unread, where=unread_near)} до {max(unread.high, over=unread, where=unread_near)}
        и дать модальную чувствительность до {possible_sensitivity}.
    basis: assumed
    reason: *all_known

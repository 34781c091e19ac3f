# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# The limits between the classes: those of the case, else those that a pack has adopted, else the provisional ones.
rules:
  class_limits:
    title: {en: Class limits, ru: Границы классов}
    description:
      en: The modal sensitivities at which classes B, C, D and E begin. They replace the provisional limits.
      ru: Значения модальной чувствительности, с которых начинаются классы B, C, D и E. Заменяют предварительные границы.
    source: section 5.1
    input: true
    aliases: [limits, границы классов]
    type: list
    unit: none
    range: "> 0"
    length: 4
  boundary:
    title: {en: Boundary between classes, ru: Граница между классами}
    description:
      en: The column of the tables below. Each limit names its own.
      ru: Столбец таблиц ниже. Каждая граница указывает свой.
    source: section 5.1
    choices: [A/B, B/C, C/D, D/E]
    value: A/B
  adopted_limit:
    title: {en: Adopted class limit, ru: Принятая граница класса}
    description:
      en: Empty here. A pack that extends this one replaces this table with its own limits.
      ru: Здесь таблица пуста. Пакет, расширяющий этот, заменяет её своими границами.
    source: figures 1 to 3
    unit: none
    range: "> 0"
    table:
      rows: [machine_group]
      columns: {boundary: [A/B, B/C, C/D, D/E]}
      values:
        - [I,    null, null, null, null]
        - [II,   null, null, null, null]
        - [III,  null, null, null, null]
  provisional_limit:
    title: {en: Provisional class limit, ru: Предварительная граница класса}
    source: figures 1 to 3
    unit: none
    range: "> 0"
    table:
      rows: [machine_group]
      columns: {boundary: [A/B, B/C, C/D, D/E]}
      values:
        - [I,    3.33, 6.67, 10,  13.33]
        - [II,   2.5,  5,    7.5, 10]
        - [III,  1.67, 3.33, 5,   6.67]
    basis: assumed
    reason:
      en: >-
        The limits stood in figures 1 to 3, which are lost in the scan. Row II fits the three examples of annex B, which
        prove only that B/C ≤ 5.3, C/D > 6.3 and D/E ≤ 12.5. Rows I and III are row II times 4/3 and 2/3; only their order
        has support, in section 5.1. These are not the values of ISO 21940-31.
      ru: >-
        Границы были даны на рисунках 1–3, утраченных в скане. Строка II согласуется с тремя примерами приложения B, из
        которых следует лишь B/C ≤ 5,3, C/D > 6,3 и D/E ≤ 12,5. Строки I и III — это строка II, умноженная на 4/3 и 2/3;
        разделом 5.1 подтверждён только их порядок. Это не значения ISO 21940-31.
    invariants:
      - rises: boundary
      - falls: machine_group
  pack_limit:
    title: {en: Class limit of the pack, ru: Граница класса по пакету правил}
    source: figures 1 to 3
    unit: none
    cases:
      - {when: known(adopted_limit), formula: adopted_limit}
      - {formula: provisional_limit}

  limit_AB:
    title: {en: Limit A/B, ru: Граница A/B}
    symbol: M_{AB}
    source: section 5.1
    unit: none
    range: "> 0"
    cases:
      - when: given(class_limits)
        formula: item(class_limits, 1)
      - formula: pack_limit(boundary="A/B")
  limit_BC:
    title: {en: Limit B/C, ru: Граница B/C}
    symbol: M_{BC}
    source: section 5.1
    unit: none
    range: "> 0"
    cases:
      - when: given(class_limits)
        formula: item(class_limits, 2)
      - formula: pack_limit(boundary="B/C")
  limit_CD:
    title: {en: Limit C/D, ru: Граница C/D}
    symbol: M_{CD}
    source: section 5.1
    unit: none
    range: "> 0"
    cases:
      - when: given(class_limits)
        formula: item(class_limits, 3)
      - formula: pack_limit(boundary="C/D")
  limit_DE:
    title: {en: Limit D/E, ru: Граница D/E}
    symbol: M_{DE}
    source: section 5.1
    unit: none
    range: "> 0"
    cases:
      - when: given(class_limits)
        formula: item(class_limits, 4)
      - formula: pack_limit(boundary="D/E")
  limits_rise:
    title: {en: The class limits rise, ru: Границы классов возрастают}
    source: section 5.1
    require: limit_AB < limit_BC < limit_CD < limit_DE
    message:
      en: The class limits (class_limits) must rise, but are {limit_AB}; {limit_BC}; {limit_CD}; {limit_DE}.
      ru: "Границы классов (class_limits) должны возрастать, а заданы так: {limit_AB}; {limit_BC}; {limit_CD}; {limit_DE}."

  provisional_limits:
    title: {en: The class limits are provisional, ru: Границы классов предварительные}
    source: figures 1 to 3
    when: not given(class_limits)
    warning: >-
      not (known(adopted_limit(boundary="A/B")) and known(adopted_limit(boundary="B/C"))
      and known(adopted_limit(boundary="C/D")) and known(adopted_limit(boundary="D/E")))
    message:
      en: Class limits are provisional; give your own as class_limits or in a pack.
      ru: Границы классов предварительные; задайте свои в class_limits или в пакете.
  whose_limits:
    title: {en: Whose limits these are, ru: Чьи это границы}
    source: figures 1 to 3
    choices:
      provisional:
        en: provisional limits; give your own as class_limits
        ru: границы предварительные; задайте свои в class_limits
      own: {en: your own limits, ru: по вашим границам}
    cases:
      - {when: provisional_limits, value: provisional}
      - {value: own}

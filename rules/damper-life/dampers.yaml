# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  dampers:
    title: {en: Silicone dampers of marine engines, ru: Силиконовые демпферы судовых двигателей}
    description:
      en: A printed row that names several engines stands here once for each.
      ru: Строка источника с несколькими двигателями повторена для каждого из них.
    source: table П1.1
    catalogue:
      key: entry
      columns:
        entry: {title: {en: Entry, ru: Запись}, type: text}
        engine: {title: {en: Engine, ru: Двигатель}, type: text}
        damper: {title: {en: Damper, ru: Демпфер}, type: text}
        effective_inertia: {title: {en: Effective inertia, ru: Эффективный момент инерции}, unit: kg*m^2, symbol: \theta_e}
        flywheel_inertia: {title: {en: Inertia of the ring, ru: Момент инерции маховика}, unit: kg*m^2, symbol: \theta_m}
        guaranteed_life: {title: {en: Guaranteed life, ru: Гарантированный ресурс}, unit: h, symbol: T_g}
      rows:
        - [D01, NVD26,                     A-400,                               0.900,        0.750,  30000]
        - [D02, NVD26,                     7.2-1(2450)*garbled,                 1.940,        1.800,  30000]
        - [D03, 8NVD36.1U,                 A-560,                               5.430,        4.180,  30000]
        - [D04, 8NVDS48A-2U*eight,         A-710,                               15.730,       14.000, 30000]
        - [D05, NVD48,                     B-790,                               29.070,       23.450, 30000]
        - [D06, Г60*cyrillic,              Г60-2500-1*cyrillic,                 62.000*light, 62.800, 30000]
        - [D07, Г70*cyrillic,              Г60-2500-1*cyrillic,                 62.000*light, 62.800, 30000]
        - [D08, Г70-5*cyrillic,            Г60-2500-1*cyrillic,                 62.000*light, 62.800, 30000]
        - [D09, 23511-04 (05)*garbled,     3.010.7-00*garbled,                  5.688,        4.255,  20000]
        - [D10, Mitsubishi 6D24TC,         null,                                0.219,        0.178,  20000]
        - [D11, Scania DI 16 43M10-58,     1503907,                             0.080*light,  0.083,  20000]
        - [D12, Scania DI 12 59M,          1367619,                             0.120,        0.120,  20000]
        - [D13, Scania D12,                1367619,                             0.120,        0.120,  20000]
        - [D14, Cummins QSB5.9 HD/HO,      null,                                0.058,        0.058,  20000]
        - [D15, Cummins KTA38M1,           null,                                1.2655,       1.035,  20000]
        - [D16, Cummins NTA 14-G,          DA1178,                              0.270,        0.220,  20000]
        - [D17, Caterpillar Cat 3196B,     null,                                0.139*light,  0.187,  20000]
        - [D18, Caterpillar C12,           1678125,                             0.169*light,  0.173,  20000]
        - [D19, Caterpillar C12,           1678125 группа 1230464,              0.309,        0.172,  20000]
        - [D20, Caterpillar Cat 3406E,     null,                                0.219*heavy,  0.063,  20000]
        - [D21, Caterpillar C9,            208-9619,                            0.172,        0.172,  20000]
        - [D22, Caterpillar C18,           329-6110,                            1.188,        1.131,  20000]
        - [D23, Caterpillar C32,           326-2660,                            0.651,        0.635,  20000]
        - [D24, Caterpillar Cat 3512B,     8NO339*garbled,                      7.636,        4.005,  20000]
        - [D25, Caterpillar Cat 3516B,     null,                                6.981,        6.536,  20000]
        - [D26, MAN D 2840,                51.02201-0136,                       0.563,        0.448,  20000]
        - [D27, MAN D2842 LE4xx,           51.02201-0107,                       0.319,        0.224,  20000]
        - [D28, MAN D2876 LE4xx,           51.02201-0166,                       0.3230,       0.218,  20000]
        - [D29, MAN D2866 LXE,             51.02201-0081 + Hab 51.02601-0426,   0.185,        0.117,  20000]
        - [D30, MAN D2866 LXE,             51.02201-0081 + Hab 51.02201-0455,   0.195,        0.117,  20000]
        - [D31, MAN D2866 LXE,             51.02201-0132 + Hab 51.02201-0469,   0.183,        0.120,  20000]
        - [D32, MAN D2866 LXE,             51.02201-0132 + Hab 51.02201-0480,   0.188,        0.120,  20000]
        - [D33, MAN D2862 LE4xx,           51.02201-0166 + Hab 51.02115-0255,   0.301,        0.218,  20000]
        - [D34, MAN D2862 LE4xx,           51.02201-0166 + Hab 51.02115-0273,   0.314,        0.218,  20000]
        - [D35, Weichai X817072.C*garbled, null,                                1.819*heavy,  0.561,  20000]
        - [D36, Weichai WD615C-22 (24),    61560020010,                         0.223,        0.143,  20000]
        - [D37, Weichai WD618C-22,         61800020012,                         0.236,        0.152,  20000]
        - [D38, Weichai WP4C120-18,        null,                                0.091,        0.090,  20000]
        - [D39, B6190,                     511.02.14,                           2.5860,       2.4375, 20000]
        - [D40, Volvo Penta D9A-CRI1*garbled,null,                                0.2735,       0.1150, 20000]
        - [D41, Volvo Penta D16MH*one,     null,                                0.3341,       0.290,  20000]
        - [D42, Yanmar 6HYM-WET,           null,                                0.4449,       0.2818, 20000]
    notes:
      eight:
        basis: reconstructed
        reason: {en: "The first sign is blurred, and read as 8. The S after NVD is uncertain.", ru: "Первый знак размыт и прочитан как 8. Буква S после NVD под вопросом."}
      one:
        basis: reconstructed
        reason: {en: The scan has DI6MH; the I is read as 1., ru: В скане DI6MH; I прочитано как 1.}
      cyrillic:
        basis: reconstructed
        reason: {en: "The scan has 1 and I', which are read as the letter Г.", ru: "В скане 1 и I'; они прочитаны как буква Г."}
      garbled:
        reason: {en: "Kept as scanned, though it may be garbled.", ru: Оставлено как в скане; возможно искажение.}
      light:
        reason: {en: "Kept as printed, though it is below the ring's inertia.", ru: "Оставлено как напечатано, хотя меньше момента инерции маховика."}
      heavy:
        reason: {en: "Kept as printed, though it is over three times the ring's inertia.", ru: "Оставлено как напечатано, хотя более чем втрое больше момента инерции маховика."}
    invariants:
      - title: {en: the effective inertia is 1 to 2.5 times the ring's, ru: "эффективный момент инерции в 1–2,5 раза больше, чем у маховика"}
        holds: 1 <= dampers.effective_inertia/dampers.flywheel_inertia <= 2.5
        except: [light, heavy]
      - title: {en: the guaranteed life is 20 000 or 30 000 h, ru: гарантированный ресурс равен 20 000 или 30 000 ч}
        holds: dampers.guaranteed_life == 20000 [h] or dampers.guaranteed_life == 30000 [h]

  engine:
    title: {en: Engine, ru: Двигатель}
    source: table П1.1
    input: true
    from: dampers
    column: engine
  damper:
    title: {en: Damper, ru: Демпфер}
    description: {en: Needed if the engine has several., ru: "Нужен, если у двигателя их несколько."}
    source: table П1.1
    input: true
    from: dampers
    column: damper
  entries:
    title: {en: Entries that match, ru: Подходящие записи каталога}
    source: table П1.1
    when: given(engine) or given(damper)
    rows:
      over: dampers
      where: >-
        (not given(engine) or dampers.engine == engine)
        and (not given(damper) or known(dampers.damper) and dampers.damper == damper)
      columns: {engine: dampers.engine, damper: dampers.damper}
  damper_fits:
    title: {en: The damper is listed for the engine, ru: Демпфер указан для этого двигателя}
    source: table П1.1
    when: given(engine) or given(damper)
    require: count(over=entries) > 0
    message:
      en: >-
        The catalogue lists the damper {damper} for {join(dampers.engine, over=dampers, where=known(dampers.damper) and dampers.damper == damper)},
        not for the engine {engine}. Correct one, or give guaranteed_life in their place.
      ru: >-
        В каталоге демпфер (damper) {damper} указан для {join(dampers.engine, over=dampers, where=known(dampers.damper) and dampers.damper == damper)},
        а не для двигателя (engine) {engine}. Исправьте одно из них или задайте вместо них guaranteed_life.
  damper_clear:
    title: {en: One entry matches, ru: Подходит одна запись}
    source: table П1.1
    when: given(engine) or given(damper)
    require: count(over=entries) <= 1
    message:
      en: "Several entries match (engines {join(entries.engine, over=entries)}; dampers {join(entries.damper, over=entries)}). Give both engine and damper."
      ru: "Подходят несколько записей (двигатели {join(entries.engine, over=entries)}; демпферы {join(entries.damper, over=entries)}). Задайте и engine, и damper."
  entry:
    title: {en: Entry of the catalogue, ru: Запись каталога}
    source: table П1.1
    when: given(engine) or given(damper)
    select:
      from: dampers
      among: >-
        (not given(engine) or entry.engine == engine)
        and (not given(damper) or known(entry.damper) and entry.damper == damper)
  damper_inertia:
    title: {en: Effective inertia of the damper, ru: Эффективный момент инерции демпфера}
    symbol: \theta_e
    source: table П1.1
    unit: kg*m^2
    formula: entry.effective_inertia
  ring_inertia:
    title: {en: Inertia of the damper's ring, ru: Момент инерции маховика демпфера}
    symbol: \theta_m
    source: table П1.1
    unit: kg*m^2
    formula: entry.flywheel_inertia
  guaranteed_life:
    title: {en: Guaranteed life, ru: Гарантированный ресурс}
    description: {en: "If not given, from the catalogue by engine and damper.", ru: "Если не задан, берётся из каталога по engine и damper."}
    symbol: T_g
    source: section 6.3, table П1.1
    input: true
    unit: h
    range: "> 0"
    cases:
      - when: given(engine) or given(damper)
        formula: entry.guaranteed_life
      - refuse:
          en: "is needed but not given. Give it in h, or give engine and damper from the catalogue."
          ru: "не задано, но требуется. Задайте ресурс в часах либо engine и damper из каталога."
  unusual_life:
    title: {en: The guaranteed life is unusual, ru: Необычный гарантированный ресурс}
    source: sections 3.2, 6.3
    warning: not 20000 [h] <= guaranteed_life <= 30000 [h]
    message:
      en: The method is established for guaranteed lives of 20 000 to 30 000 h. For {guaranteed_life} it must first be proven on enough engines.
      ru: Методика дана для гарантированного ресурса 20 000–30 000 ч. Для {guaranteed_life} её нужно апробировать на достаточном числе двигателей.
  life_as_listed:
    title: {en: Guaranteed life against the catalogue's, ru: Гарантированный ресурс в сравнении с каталогом}
    source: sections 3.1, 3.2, table П1.1
    when: given(guaranteed_life) and (given(engine) or given(damper))
    otherwise: {en: only one of the two is given, ru: задано только одно из двух}
    check: guaranteed_life <= entry.guaranteed_life
    message:
      en: "The guaranteed life is given as {guaranteed_life}, but table П1.1 lists {entry.guaranteed_life} for this damper, and the expected life grows in proportion. Leave guaranteed_life out; for a damper of another type, leave out engine and damper."
      ru: "Задан гарантированный ресурс {guaranteed_life}, а в таблице П1.1 для этого демпфера указано {entry.guaranteed_life}; предполагаемый ресурс растёт пропорционально. Уберите guaranteed_life, а для демпфера другого типа уберите engine и damper."

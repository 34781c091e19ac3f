# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  K1:
    title: {en: Duty factor, ru: Коэффициент режима эксплуатации}
    symbol: K_1
    source: table 2
    unit: none
    range: "> 0"
    table:
      rows: [load_character, centre_distance]
      columns:
        hours_per_day: ["<= 4", "(4, 8]", "(8, 16]", "(16, 24]"]
        starts_per_hour: ["< 10", "[10, 100]", "> 100"]
      values:
        #                           to 4 h           4 to 8 h         8 to 16 h        16 to 24 h
        - [uniform,  "[40, 50]",    1.0, 1.0, 1.0,   1.0, 1.0, 1.0,   1.0, 1.0, 1.1,   1.0, 1.0, 1.1]
        - [uniform,  "[63, 125]",   1.0, 1.0, 1.0,   1.0, 1.0, 1.0,   1.0, 1.0, 1.1,   1.0, 1.1, 1.2]
        - [uniform,  "[160, 500]",  1.0, 1.0, 1.0,   1.0, 1.0, 1.1,   1.0, 1.1, 1.2,   1.1, 1.2, 1.3]
        - [moderate, "[40, 50]",    1.0, 1.1, 1.3,   1.0, 1.1, 1.3,   1.1, 1.2, 1.3,   1.1, 1.2, 1.3]
        - [moderate, "[63, 125]",   1.0, 1.1, 1.3,   1.0, 1.1, 1.3,   1.1, 1.2, 1.3,   1.2, 1.3, 1.4]
        - [moderate, "[160, 500]",  1.0, 1.1, 1.3,   1.1, 1.2, 1.3,   1.2, 1.3, 1.4,   1.3, 1.4, 1.5]
        - [heavy,    "[40, 50]",    1.2, 1.3, 1.4,   1.2, 1.3, 1.4,   1.3, 1.4, 1.5,   1.3, 1.4, 1.5]
        - [heavy,    "[63, 125]",   1.2, 1.3, 1.4,   1.2, 1.3, 1.4,   1.3, 1.4, 1.5,   1.4, 1.6, 1.6]
        - [heavy,    "[160, 500]",  1.2, 1.3, 1.4,   1.3, 1.4, 1.5,   1.4, 1.6, 1.6,   1.5, 1.6, 1.7]
    notes:
      headings:
        when: >-
          not (load_character == "uniform" and starts_per_hour <= 12 and hours_per_day <= 16 [h]
          and centre_distance <= 125 [mm])
        basis: reconstructed
        reason:
          en: >-
            The three headings for starts an hour are lost in the scan, and are taken as under 10, 10 to 100 and over 100.
            The worked example confirms the factor only for a uniform load, up to 16 h, 12 starts and size 125.
          ru: >-
            Три заголовка по числу пусков в скане утрачены; приняты: менее 10, от 10 до 100, более 100. Пример в источнике
            подтверждает коэффициент лишь для равномерной нагрузки, до 16 ч, 12 пусков и типоразмера 125.
    invariants:
      - rises: load_character
      - rises: centre_distance
      - rises: hours_per_day
      - rises: starts_per_hour

  K2:
    title: {en: Temperature factor, ru: Температурный коэффициент}
    symbol: K_2
    source: table 3
    unit: none
    range: "> 0"
    table:
      rows: [ambient_temperature]
      columns: {counted_duty: [100, 80, 60, 40, 20, 15, 10, 5]}
      keys: &cautious_keys
        ambient_temperature: {between: higher, below: edge, note: cautious}
        counted_duty: {between: higher, below: edge, note: cautious}
      values:
        - [10,  1.0, 1.0*merged, 0.9,        0.8, 0.7, 0.6, 0.5, 0.45]
        - [20,  1.0, 1.0*merged, 1.0*merged, 0.9, 0.8, 0.7, 0.6, 0.5]
        - [30,  1.2, 1.15,       1.1,        1.0, 0.9, 0.8, 0.7, 0.55]
        - [40,  1.4, 1.3,        1.2,        1.1, 1.0, 0.9, 0.8, 0.65]
        - [50,  1.6, 1.4,        1.3,        1.2, 1.1, 1.0, 0.9, 0.8]
    notes:
      merged:
        basis: reconstructed
        reason:
          en: The cell is merged with its neighbours in print, and the scan shows a single 1.0 for them.
          ru: В источнике ячейка объединена с соседними, и в скане для них стоит одно значение 1,0.
      cautious: &cautious
        basis: assumed
        reason:
          en: The source is silent on values between its nodes. The next higher node is taken, which is the cautious side.
          ru: О значениях между узлами источник молчит. Берётся ближайший больший узел, что идёт в запас.
    invariants:
      - rises: ambient_temperature
      - rises: counted_duty

  K3:
    title: {en: Lubricant factor, ru: Коэффициент смазки}
    symbol: K_3
    source: table 4
    unit: none
    range: "> 0"
    table:
      rows: [lubricant]
      values:
        - [synthetic,        1.0]
        - [semi_fluid,       1.1]
        - [mineral_imported, 1.2]
        - [mineral_domestic, 1.3]
    invariants:
      - rises: lubricant

  K4:
    title: {en: Elastic coupling factor, ru: Коэффициент наличия упругих элементов}
    symbol: K_4
    source: table 5
    unit: none
    range: "> 0"
    table:
      rows: [elastic_input, elastic_output]
      columns: {starts_per_hour: ["<= 10", "(10, 50]", "> 50"]}
      values:
        - [true,  true,  1.0,  1.05,     1.1]
        - [false, true,  1.1,  1.15,     1.2]
        - [true,  false, 1.15, 1.2*lost, 1.3]
        - [false, false, 1.2,  1.3,      1.4]
    notes:
      lost:
        basis: reconstructed
        reason:
          en: The cell is blank in the scan. Its row and its column both put it between 1.15 and 1.3.
          ru: В скане ячейка пуста. И по строке, и по столбцу она лежит между 1,15 и 1,3.
    invariants:
      - rises: starts_per_hour
      - rises: elastic_input
      - rises: elastic_output

  K5:
    title: {en: Reversing factor, ru: Коэффициент реверсивных пусков}
    symbol: K_5
    source: table 6
    unit: none
    range: "> 0"
    cases:
      - when: reversing
        formula: K5_reversing
      - when: given(reversal_pause) and (not given(reversing) or reversal_pause > 0 [s])
        formula: K5_reversing
        basis: assumed
        reason:
          en: A pause before reversing is given, so the drive is taken to reverse.
          ru: Задана остановка перед реверсом, поэтому режим принят реверсивным.
      - value: 1.0
  reversing_disagrees:
    title: {en: A pause is given for a drive that does not reverse, ru: Для нереверсивного привода задана остановка перед реверсом}
    source: table 6
    warning: given(reversal_pause) and given(reversing) and not reversing
    message:
      en: >-
        reversing is no, but reversal_pause is {reversal_pause}. A pause above zero counts as reversing, which is the harsher;
        zero counts as no reversing. Leave the pause out, or give reversing=yes.
      ru: >-
        Задано reversing=нет, но reversal_pause равна {reversal_pause}. Остановка больше нуля считается реверсом, что идёт в
        запас; нулевая — его отсутствием. Уберите остановку или задайте reversing=да.
  K5_reversing:
    title: {en: Factor for starts in reverse, ru: Коэффициент при реверсивных пусках}
    symbol: K_{5r}
    source: table 6
    unit: none
    range: "> 0"
    table:
      rows: [reversal_pause]
      columns: {centre_distance: [40, "[50, 80]", "[100, 160]", "[200, 320]", "[400, 500]"]}
      keys:
        reversal_pause: {between: linear, below: edge, above: edge}
      values:
        - [10,  1.0, 1.0, 1.0, 1.0, 1.0]
        - [2,   1.1, 1.2, 1.3, 1.5, 1.6]
    notes:
      between:
        when: 2 [s] < reversal_pause < 10 [s]
        basis: reconstructed
        reason:
          en: >-
            The row for pauses of 2 to 10 s is partly lost. Its legible cells run from the value at 2 s down to 1.0,
            and the table's note says to interpolate.
          ru: >-
            Строка для остановок от 2 до 10 с частично утрачена. В читаемых ячейках значение идёт от величины при 2 с
            до 1,0, а примечание к таблице велит интерполировать.
    invariants:
      - falls: reversal_pause
      - rises: centre_distance

  K6:
    title: {en: Commissioning factor, ru: Коэффициент режима ввода в эксплуатацию}
    symbol: K_6
    source: table 7
    unit: none
    range: "> 0"
    table:
      rows: [commissioning]
      values:
        - [stepped,   1.0]
        - [immediate, 1.1]

  K7:
    title: {en: Position factor, ru: Коэффициент расположения червячной пары}
    symbol: K_7
    source: table 8
    unit: none
    range: "> 0"
    table:
      columns: {worm_position: [below, wheel_shaft_vertical, worm_vertical, above]}
      values: [1.0, 1.0, 1.0, 1.1]

  K8:
    title: {en: Life factor, ru: Коэффициент долговечности}
    symbol: K_8
    source: table 9
    unit: none
    range: "> 0"
    table:
      rows: [service_life]
      keys:
        service_life: {between: higher, below: edge, note: cautious}
      values:
        - [10000, 1.0]
        - [15000, 1.2]
        - [20000, 1.4]
        - [25000, 1.6]
        - [30000, 1.7]
        - [35000, 1.9]
        - [40000, 2.0]
        - [45000, 2.1]
        - [50000, 2.2]
        - [55000, 2.3]
        - [60000, 2.4]
        - [65000, 2.5]
        - [70000, 2.6]
        - [75000, 2.7]
        - [80000, 2.8]
        - [85000, 2.9]
        - [90000, 3.0]
    notes:
      cautious: *cautious
    invariants:
      - rises: service_life

  KT:
    title: {en: Thermal factor, ru: Коэффициент термической мощности}
    symbol: K_T
    source: table 10
    unit: none
    range: "> 0"
    table:
      rows: [cooling, ambient_temperature]
      columns: {counted_duty: [100, 80, 60, 40, 25]}
      keys: *cautious_keys
      values:
        - [none,          10,  1.12, 1.34, 1.57, 1.79, 2.05]
        - [none,          20,  1.0,  1.2,  1.4,  1.6,  1.8]
        - [none,          30,  0.88, 1.06, 1.23, 1.41, 1.58]
        - [none,          40,  0.75, 0.9,  1.05, 1.21, 1.35]
        - [none,          50,  0.63, 0.76, 0.88, 1.01, 1.13]

        - [water_coil,    10,  1.1,  1.32, 1.54, 1.76, 1.98]
        - [water_coil,    20,  1.0,  1.2,  1.4,  1.6,  1.8]
        - [water_coil,    30,  0.9,  1.08, 1.26, 1.44, 1.62]
        - [water_coil,    40,  0.85, 1.02, 1.19, 1.36, 1.53]
        - [water_coil,    50,  0.8,  0.96, 1.12, 1.29, 1.44]

        - [fan,           10,  1.15, 1.38, 1.61, 1.84, 2.07]
        - [fan,           20,  1.0,  1.2,  1.4,  1.6,  1.8]
        - [fan,           30,  0.9,  1.08, 1.26, 1.44, 1.62*misprint]
        - [fan,           40,  0.8,  0.96, 1.12, 1.29, 1.44]
        - [fan,           50,  0.7,  0.84, 0.98, 1.12, 1.26]

        - [fan_and_water, 10,  1.12, 1.34, 1.57, 1.79, 2.05]
        - [fan_and_water, 20,  1.0,  1.2,  1.4,  1.6,  1.8]
        - [fan_and_water, 30,  0.92, 1.1,  1.29, 1.47, 1.66]
        - [fan_and_water, 40,  0.83, 1.0,  1.16, 1.33, 1.5]
        - [fan_and_water, 50,  0.78, 0.94, 1.09, 1.25, 1.4]
    notes:
      cautious: *cautious
      misprint:
        basis: corrected
        printed: 1.82
        reason:
          en: This column is about 1.8 times the first, which gives 1.62; and 1.82 would exceed the 1.8 at 20 °C.
          ru: Этот столбец примерно в 1,8 раза больше первого, что даёт 1,62; к тому же 1,82 больше, чем 1,8 при 20 °C.
    invariants:
      - falls: ambient_temperature
      - falls: counted_duty

  factor_product:
    title: {en: Product of the factors, ru: Произведение коэффициентов}
    symbol: K
    source: formula (3)
    unit: none
    range: "> 0"
    formula: K1*K2*K3*K4*K5*K6*K7*K8
  service_factor:
    title: {en: Service factor, ru: Эксплуатационный коэффициент}
    symbol: K_E
    source: section 3.2
    unit: none
    range: "> 0"
    formula: min(factor_product, 3.0)

  factor_capped:
    title: {en: The service factor is capped, ru: Эксплуатационный коэффициент ограничен}
    source: section 3.2
    warning: known(factor_product) and factor_product > 3.0
    message:
      en: The factors multiply to {factor_product}; the source caps the service factor at 3.
      ru: Произведение коэффициентов равно {factor_product}; источник ограничивает его значением 3.
  long_life:
    title: {en: The service life is above that advised, ru: Долговечность выше рекомендуемой}
    source: table 9, note
    warning: service_life > 20000 [h]
    message:
      en: A life of {service_life} is above the 20000 h that the source advises as economic.
      ru: Долговечность {service_life} выше 20000 ч, рекомендуемых как экономически выгодные.

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  types:
    title: {en: Types of reducer by ratio, ru: Типы редукторов по передаточному числу}
    source: table 1
    catalogue:
      key: type
      columns:
        type: {title: {en: Type, ru: Тип}, type: text}
        lowest: {title: {en: Lowest ratio, ru: Наименьшее передаточное число}, unit: none}
        highest: {title: {en: Highest ratio, ru: Наибольшее передаточное число}, unit: none}
        slowest: {title: {en: Lowest output speed, ru: Наименьшая частота на выходе}, unit: rpm}
        fastest: {title: {en: Highest output speed, ru: Наибольшая частота на выходе}, unit: rpm}
        en: {title: {en: English name, ru: Название по-английски}, type: text}
        ru: {title: {en: Russian name, ru: Название по-русски}, type: text}
      rows:
        - ["Ч, 2Ч, МЧ",  4,   80,    9.37,  375,   single-stage worm (Ч),          червячный одноступенчатый (Ч)]
        - ["ЦЧ, МЦЧ",    16,  250,   3.0,   93.75, two-stage helical-worm (ЦЧ),    цилиндро-червячный двухступенчатый (ЦЧ)]
        - ["Ц2Ч, МЦ2Ч",  63,  800,   0.94,  23.8,  three-stage helical-worm (Ц2Ч), цилиндро-червячный трёхступенчатый (Ц2Ч)]
        - ["Ч2, МЧ2",    25,  4000,  0.187, 60,    two-stage worm (Ч2),            червячный двухступенчатый (Ч2)]
        - ["ЦЧ2, МЦЧ2",  125, 12500, 0.06,  12,    three-stage helical-worm (ЦЧ2), цилиндро-червячный трёхступенчатый (ЦЧ2)]
        - ["ПЧМ, МПЧ-М", 40,  5000,  0.15,  37.5,  planetary-worm (ПЧМ),           планетарно-червячный (ПЧМ)]
    invariants:
      - title: {en: the speeds are 1500 and 750 rpm over the ratios, ru: частоты равны 1500 и 750 об/мин при этих передаточных числах}
        holds: abs(types.fastest*types.lowest/1500 [rpm] - 1) < 0.01 and abs(types.slowest*types.highest/750 [rpm] - 1) < 0.01
  reducer_types:
    title: {en: Types that cover the ratio, ru: Подходящие типы редукторов}
    source: table 1
    when: min(types.lowest, over=types) <= required_ratio <= max(types.highest, over=types)
    otherwise: {en: no type of table 1 covers this ratio, ru: ни один тип таблицы 1 не даёт такого передаточного числа}
    formula: join(types.type, over=types, where=types.lowest <= required_ratio <= types.highest)

  ratio_tolerance:
    title: {en: Allowed deviation of the ratio, ru: Допускаемое отклонение передаточного числа}
    symbol: \delta
    source: section 3.1
    unit: "%"
    range: ">= 0"
    value: 4
    basis: assumed
    reason:
      en: The source asks only for a ratio close to the required one. 4 % is this project's limit.
      ru: Источник требует лишь близкого передаточного числа. Предел 4 % принят в этом проекте.
  ratio_range:
    title: {en: Ratio of a single stage, ru: Передаточное число одной ступени}
    source: table 1
    check: 4 <= required_ratio <= 80 or 4*(1 - ratio_tolerance) <= required_ratio <= 80*(1 + ratio_tolerance)
    message:
      en: >-
        Nothing fits: the ratio {required_ratio} is outside 4 to 80, and only the single-stage Ч has ratings.
        Types that would cover it: {reducer_types}.
      ru: >-
        Ничего не подходит: передаточное число {required_ratio} вне пределов 4–80, а характеристики есть только для
        одноступенчатых Ч. Его обеспечивают типы: {reducer_types}.
  ratio:
    title: {en: Ratio, ru: Передаточное число}
    symbol: u_{cat}
    source: section 4.2, table П.1.2
    unit: none
    when: ratio_range
    table:
      columns: {required_ratio: [4, 5, 6.3, 8, 10, 12.5, 16, 20, 25, 31.5, 40, 50, 63, 80]}
      keys:
        required_ratio: {between: nearest, below: edge, above: edge}
      values: [4, 5, 6.3, 8, 10, 12.5, 16, 20, 25, 31.5, 40, 50, 63, 80]
    invariants:
      - rises: required_ratio
  ratio_deviation:
    title: {en: Deviation of the ratio, ru: Отклонение передаточного числа}
    symbol: \Delta u
    source: section 3.1
    unit: "%"
    formula: ratio/required_ratio - 1
  ratio_off:
    title: {en: The ratio is far from that required, ru: Передаточное число далеко от требуемого}
    source: section 3.1
    warning: ratio_range and abs(ratio_deviation) > ratio_tolerance
    message:
      en: The nearest ratio, {ratio}, is {ratio_deviation} off the required {required_ratio}, more than {ratio_tolerance}.
      ru: >-
        Ближайшее передаточное число {ratio} отличается от требуемого {required_ratio} на {ratio_deviation}, больше чем
        на {ratio_tolerance}.

  required_speed:
    title: {en: Required output speed, ru: Требуемая частота выходного вала}
    symbol: n_{2P}
    source: formula (1)
    unit: rpm
    range: "> 0"
    cases:
      - when: given(output_speed)
        formula: output_speed
      - formula: input_speed/required_ratio
  below_catalogue:
    title: {en: The output speed is below the catalogue's, ru: Частота выходного вала ниже каталожной}
    source: table 1
    warning: ratio_range and required_speed < 9.37 [rpm]*(1 - ratio_tolerance)
    message:
      en: Table 1 recommends one worm stage down to 9.37 rpm. At {required_speed} its ratings are extrapolated; ask the maker.
      ru: По таблице 1 одну червячную ступень рекомендуют до 9,37 об/мин. При {required_speed} данные каталога экстраполированы; запросите изготовителя.
  running_speed:
    title: {en: Output speed at the catalogue ratio, ru: Частота выходного вала при табличном передаточном числе}
    symbol: n_2
    source: table П.1.2
    unit: rpm
    range: "> 0"
    formula: input_speed/ratio

  fitting_speed:
    title: {en: Motor speed at which one stage would do, ru: "Частота двигателя, при которой хватит одной ступени"}
    source: tables 1, П.1.2
    unit: rpm
    when: given(output_speed) and not ratio_range
    otherwise: {en: only for an output speed that one stage does not give, ru: "только для частоты, которую одна ступень не даёт"}
    cases:
      - {when: "4 <= 1500 [rpm]/output_speed <= 80", value: 1500}
      - {when: "4 <= 1000 [rpm]/output_speed <= 80", value: 1000}
      - {when: "4 <= 750 [rpm]/output_speed <= 80", value: 750}
      - none: {en: no speed of the catalogue gives it, ru: ни одна частота каталога её не даёт}
  other_motor_fits:
    title: {en: Another motor would need only one stage, ru: С другим двигателем хватит одной ступени}
    source: tables 1, П.1.2
    warning: known(fitting_speed)
    message:
      en: >-
        For one stage, a {fitting_speed:number} rpm motor would fit: the ratio is then {fitting_speed/output_speed:number}.
        Run again with input_speed={fitting_speed:number}.
      ru: >-
        Для одной ступени подойдёт двигатель на {fitting_speed:number} об/мин: передаточное число станет
        {fitting_speed/output_speed:number}. Повторите расчёт с input_speed={fitting_speed:number}.
  enquiry_torque:
    title: {en: Design torque to send to a maker, ru: Расчётный момент для запроса изготовителю}
    symbol: T_{2PE}
    source: formula (2), section 2.3
    unit: N*m
    when: not ratio_range
    otherwise: {en: one stage gives the ratio, ru: передаточное число обеспечивает одна ступень}
    formula: output_torque*max(service_factor(centre_distance=500 [mm]), 1)
    basis: assumed
    reason:
      en: K1 and K5 grow with the size, which is not known for the other types. Those of the largest size are taken.
      ru: K1 и K5 растут с типоразмером, а для других типов он неизвестен. Взяты значения для наибольшего.
  ask_a_maker:
    title: {en: Another type of reducer is needed, ru: Нужен редуктор другого типа}
    source: sections 2.2, 2.3
    warning: not ratio_range and known(reducer_types)
    message:
      en: >-
        Ask a maker for a ratio of {required_ratio} and a design torque of {enquiry_torque} (at most: K1 and K5 are those
        of the largest size), in one of these types:
        {join(types.en, over=types, where=types.lowest <= required_ratio <= types.highest)}.
      ru: >-
        Запросите у изготовителя передаточное число {required_ratio} и расчётный момент {enquiry_torque} (с запасом: K1 и K5
        взяты для наибольшего типоразмера) для одного из типов:
        {join(types.ru, over=types, where=types.lowest <= required_ratio <= types.highest)}.

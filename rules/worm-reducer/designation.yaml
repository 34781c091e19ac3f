# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  assembly:
    title: {en: Assembly variant, ru: Вариант сборки}
    description:
      en: 56 to 58 and 66 to 68 have a hollow output shaft. The drawings are lost in the scan.
      ru: У вариантов 56–58 и 66–68 выходной вал полый. Схемы в скане утрачены.
    source: table П.1.10
    input: true
    aliases: [Сборка, Схема сборки]
    choices:
      "51": {en: "51", ru: "51"}
      "52": {en: "52", ru: "52"}
      "53": {en: "53", ru: "53"}
      "56": {en: 56 (hollow output shaft), ru: 56 (полый выходной вал)}
      "57": {en: 57 (hollow output shaft), ru: 57 (полый выходной вал)}
      "58": {en: 58 (hollow output shaft), ru: 58 (полый выходной вал)}
      "61": {en: "61", ru: "61"}
      "62": {en: "62", ru: "62"}
      "63": {en: "63", ru: "63"}
      "66": {en: 66 (hollow output shaft), ru: 66 (полый выходной вал)}
      "67": {en: 67 (hollow output shaft), ru: 67 (полый выходной вал)}
      "68": {en: 68 (hollow output shaft), ru: 68 (полый выходной вал)}
    default: 56
  position_variant:
    title: {en: Position variant, ru: Вариант расположения}
    source: table П.1.9
    input: true
    choices: [1, 2, 3, 4, 5, 6]
    table:
      rows: [worm_position]
      values:
        - [below,                1]
        - [above,                2]
        - [wheel_shaft_vertical, 4]
        - [worm_vertical,        5]
  variant_position:
    title: {en: Position that the variant stands for, ru: Расположение по номеру варианта}
    source: table П.1.9
    choices:
      below: {en: worm below the wheel, ru: червяк под колесом}
      above: {en: worm above the wheel, ru: червяк над колесом}
      wheel_shaft_vertical: {en: wheel shaft vertical, ru: вал колеса вертикальный}
      worm_vertical: {en: worm vertical, ru: червяк вертикальный}
    table:
      rows: [position_variant]
      values:
        - [1,      below]
        - [2,      above]
        - [[3, 4], wheel_shaft_vertical]
        - [[5, 6], worm_vertical]
  position_agrees:
    title: {en: The variant agrees with the position, ru: Вариант согласован с расположением}
    source: table П.1.9
    when: given(position_variant)
    require: variant_position == worm_position
    message:
      en: position_variant {position_variant} means "{variant_position}", but worm_position is "{worm_position}".
      ru: position_variant {position_variant} означает «{variant_position}», а в worm_position задано «{worm_position}».
  mounting:
    title: {en: Mounting, ru: Способ монтажа}
    description:
      en: >-
        Named as if the worm were below the wheel, however the reducer is installed. Table П.1.12, of the mountings made
        for each size, is lost in the scan; ask the maker.
      ru: >-
        Называется так, как если бы червяк был под колесом, при любом рабочем положении. Таблица П.1.12 о применяемости
        исполнений в скане утрачена; уточните у изготовителя.
    source: table П.1.11
    input: true
    aliases: [Монтаж, Крепление]
    choices:
      1: {en: no feet, ru: без лап}
      2: {en: feet on the worm side, ru: на лапах со стороны червяка}
      3: {en: feet on the wheel side, ru: на лапах со стороны колеса}
      4: {en: feet opposite the input end, ru: на лапах напротив входного конца}
      5: {en: feet at the input end, ru: на лапах со стороны входного конца}
      6: {en: flange on the right, ru: на фланце справа}
      7: {en: flange on the left, ru: на фланце слева}
      8: {en: torque arm on the right, ru: с реактивной штангой справа}
      9: {en: torque arm on the left, ru: с реактивной штангой слева}
    default: 2
  input_shaft_end:
    title: {en: End of the input shaft, ru: Конец входного вала}
    source: tables П.1.6 to П.1.8
    input: true
    choices: &ends
      Ц: {en: cylindrical, ru: цилиндрический}
      К1: {en: conical with an internal thread, ru: конический с внутренней резьбой}
      К2: {en: conical with an external thread, ru: конический с наружной резьбой}
    default: К2
  output_shaft_end:
    title: {en: End of the output shaft, ru: Конец выходного вала}
    source: tables П.1.6 to П.1.8
    input: true
    choices: *ends
    default: Ц
  climate:
    title: {en: Climatic version and location, ru: Климатическое исполнение и категория размещения}
    description:
      en: By ГОСТ 15150. These are the ones that the source names.
      ru: По ГОСТ 15150. Перечислены исполнения, названные в источнике.
    source: section 3.7, annexes 1, 2
    input: true
    aliases: [Климатическое исполнение]
    choices: [У2, У3, У5, Т2, Т3, УХЛ2, УХЛ4]
    default: У2
  designation:
    title: {en: Order designation, ru: Обозначение для заказа}
    source: section 3.7, annex 1
    text: "{size}-{ratio:comma}-{assembly}-{position_variant}-{mounting}-{input_shaft_end}-{output_shaft_end}-{climate}"
    notes:
      options:
        when: >-
          not (given(assembly) and given(mounting) and given(input_shaft_end) and given(output_shaft_end) and given(climate)
          and (given(position_variant) or worm_position in ("below", "above")))
        basis: assumed
        reason:
          en: >-
            Order options that were not given are taken from the source's worked example, and a vertical worm as variant 5.
            Before ordering, give assembly, position_variant, mounting, input_shaft_end, output_shaft_end and climate.
          ru: >-
            Не заданные варианты исполнения взяты из примера в источнике, вертикальный червяк — как вариант 5. Перед заказом
            задайте assembly, position_variant, mounting, input_shaft_end, output_shaft_end и climate.
  assembly_unchecked:
    title: {en: The assembly variant is not stated, ru: Не задан вариант сборки}
    source: table П.1.10
    warning: (double_ended_input or double_ended_output) and not given(assembly)
    message:
      en: A shaft is double-ended, but the designation has the default assembly. Give assembly before ordering.
      ru: Вал двухконцевой, а в обозначении стоит вариант сборки по умолчанию. Перед заказом задайте assembly.
  assembly_disagrees:
    title: {en: The assembly contradicts the shaft ends, ru: Вариант сборки противоречит числу концов вала}
    source: table П.1.10
    warning: >-
      given(assembly)
      and ((given(double_ended_input) and double_ended_input != (assembly in ("61", "62", "63", "66", "67", "68")))
      or (given(double_ended_output) and double_ended_output != (assembly in ("53", "63"))))
    message:
      en: >-
        Assembly {assembly} contradicts double_ended_input or double_ended_output: by the usual numbering, 61 to 68 have two
        input ends, and 53 and 63 two output ends. The shaft in doubt is allowed half the load. Settle it before ordering.
      ru: >-
        Сборка {assembly} противоречит double_ended_input или double_ended_output: по обычной нумерации у сборок 61–68 два
        входных конца, а у 53 и 63 — два выходных. Для спорного вала допущена половина нагрузки. Уточните это до заказа.

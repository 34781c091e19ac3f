# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 1

rules:
  table_yield_stress:
    title: {en: Yield stress for a bar of 2.6 cm, ru: "Предел текучести для прутка 2,6 см"}
    symbol: \tau_{T0}
    source: table 3
    unit: MPa
    cases:
      - {when: 'steel in ("55С2", "60С2")', formula: silicon_steel_yield}
      - {when: 'steel == "65С2ВА"', formula: tungsten_steel_yield}
      - {when: 'steel in ("60С2ХФА", "60С2ХА")', formula: chromium_steel_yield}

  silicon_steel_yield:
    title: {en: Yield stress of 55С2 and 60С2, ru: Предел текучести 55С2 и 60С2}
    symbol: \tau_{T1}
    source: table 3
    unit: MPa
    range: "> 0"
    table:
      columns: {hardness: ["[41, 42]", "(42, 43)",  "[43, 44]"]}
      values:             [720,        720*between, 760]
      keys: &listed_hardness
        hardness:
          below: refuse
          above: refuse
          message: {en: "For another hardness of this steel, give yield_stress.", ru: Для другой твёрдости этой стали задайте yield_stress.}
    notes:
      between: &between
        basis: assumed
        reason:
          en: Table 3 lists no such hardness. The value of the next lower hardness is taken, which is the cautious side.
          ru: Такой твёрдости в таблице 3 нет. Берётся значение для ближайшей меньшей, что идёт в запас.
    invariants:
      - rises: hardness
  tungsten_steel_yield:
    title: {en: Yield stress of 65С2ВА, ru: Предел текучести 65С2ВА}
    symbol: \tau_{T2}
    source: table 3
    unit: MPa
    range: "> 0"
    table:
      columns: {hardness: [43,          "(43, 48)",  48]}
      values:             [900*garbled, 900*between, 970*garbled]
      keys: *listed_hardness
    notes:
      between: *between
      garbled: &garbled
        basis: reconstructed
        reason:
          en: The three middle cells of table 3 scan as 300, 870 and 918. They are read as 900, 970 and 910.
          ru: Три средние ячейки таблицы 3 в скане читаются как 300, 870 и 918. Приняты 900, 970 и 910.
    invariants:
      - rises: hardness
  chromium_steel_yield:
    title: {en: Yield stress of 60С2ХФА and 60С2ХА, ru: Предел текучести 60С2ХФА и 60С2ХА}
    symbol: \tau_{T3}
    source: table 3
    unit: MPa
    range: "> 0"
    table:
      columns: {hardness: ["[42, 43]",  "(43, 48)",  48]}
      values:             [910*garbled, 910*between, 970*up_to]
      keys: *listed_hardness
    notes:
      between: *between
      garbled: *garbled
      up_to:
        basis: assumed
        reason:
          en: Table 3 gives this figure as an upper bound. It is taken in full, as annex В does for this steel.
          ru: В таблице 3 это значение дано как верхняя граница. Оно принято полностью, как для этой стали в приложении В.
    invariants:
      - rises: hardness

  thick_bar:
    title: {en: The bar is thicker than that of table 3, ru: "Пруток толще, чем в таблице 3"}
    source: clause 4.7.1
    warning: not given(yield_stress) and wire_diameter > 2.6 [cm]
    message:
      en: >-
        Table 3 holds for a bar of 2.6 cm. A bar of {wire_diameter} yields below its {yield_stress}, by figure A.5, which is
        lost, so the yield safety is overstated. Give yield_stress for this bar.
      ru: >-
        Таблица 3 дана для прутка 2,6 см. У прутка {wire_diameter} предел текучести ниже табличных {yield_stress} (рисунок
        А.5 утрачен), поэтому запас по текучести завышен. Задайте yield_stress для этого прутка.

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  table_yield_stress:
    title: {en: Yield stress for a bar of 2.6 cm, ru: "Предел текучести для прутка 2,6 см"}
    symbol: \tau_{T0}
    source: table 3
    unit: MPa
    cases:
      - {when: 'steel in ("55С2", "60С2")', formula: silicon_steel_yield}
      - when: steel in ("55С2А", "60С2А")
        formula: silicon_steel_yield
        basis: assumed
        reason:
          en: Table 3 lacks 55С2А and 60С2А. They are the purer grades of 55С2 and 60С2, and are taken as those.
          ru: В таблице 3 нет 55С2А и 60С2А. Это более чистые марки 55С2 и 60С2, и они приравнены к ним.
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

  steel_not_listed:
    title: {en: The steel is taken as its plain grade, ru: Сталь приравнена к основной марке}
    source: table 3
    when: not given(yield_stress)
    warning: steel in ("55С2А", "60С2А")
    message:
      en: Table 3 does not list {steel}. It is taken as 55С2 and 60С2, the weakest steels of the table.
      ru: В таблице 3 нет стали {steel}. Она приравнена к 55С2 и 60С2, наименее прочным сталям таблицы.
  yield_stress_high:
    title: {en: The yield stress is above all of table 3, ru: Предел текучести выше всех значений таблицы 3}
    source: table 3, figure A.5
    warning: yield_stress > 1000 [MPa]
    message:
      en: yield_stress is {yield_stress}, and no steel of table 3 passes 970 MPa. It must be that in torsion, not in tension.
      ru: yield_stress равен {yield_stress}, а в таблице 3 нет значений выше 970 МПа. Нужен предел при кручении, а не при растяжении.

  beyond_table_3:
    title: {en: Table 3 is used for a thicker bar than its own, ru: Таблица 3 применена к более толстому прутку}
    source: clause 4.7.1
    formula: not given(yield_stress) and wire_diameter > 2.6 [cm]
  thick_bar_factor:
    title: {en: Fall of the yield stress in a thick bar, ru: Снижение предела текучести у толстого прутка}
    symbol: \varepsilon_T
    source: clause 4.7.1, figure A.5
    unit: none
    cases:
      - when: beyond_table_3
        formula: 1 - (1 - 950/970)*(wire_diameter - 2.6 [cm])/(4.2 [cm] - 2.6 [cm])
        basis: assumed
        reason:
          en: >-
            Figure A.5 is lost. Annex В reads 970 MPa from it at 2.6 cm and 950 at 4.2 cm, and that line is taken for every
            steel. It gives 898 MPa where annex Б reads 900.
          ru: >-
            Рисунок А.5 утрачен. В приложении В по нему взято 970 МПа при 2,6 см и 950 при 4,2 см; эта прямая принята для
            всех сталей. Она даёт 898 МПа там, где в приложении Б взято 900.
      - value: 1
  thick_bar_safety:
    title: {en: Yield safety factor for this steel and bar, ru: Запас по текучести с учётом стали и толщины прутка}
    symbol: n_{Td}
    source: clause 4.7.1
    unit: none
    formula: yield_share*min(yield_safety, axial_yield_safety)
  thick_bar_yield:
    title: {en: "Yield, by table 3 for this steel and bar", ru: Текучесть по таблице 3 для этой стали и прутка}
    source: clause 4.7.1
    when: (beyond_table_3 or yield_above_steel) and known(yield_safety)
    otherwise:
      en: Needed only where table 3 is used for a bar over 2.6 cm, or the yield stress given is above its own.
      ru: Нужна, только если таблица 3 применена к прутку толще 2,6 см или заданный предел текучести выше табличного.
    check: thick_bar_safety >= 1
    message:
      en: >-
        A bar of {wire_diameter} of this steel yields below {yield_stress}. Its yield safety factor is {thick_bar_safety},
        below 1.
      ru: >-
        У прутка {wire_diameter} из этой стали предел текучести ниже {yield_stress}. Запас по текучести равен
        {thick_bar_safety}, что меньше 1.
  thick_bar:
    title: {en: The bar is thicker than that of table 3, ru: "Пруток толще, чем в таблице 3"}
    source: clause 4.7.1
    when: known(wire_diameter)
    warning: beyond_table_3
    message:
      en: >-
        Table 3 holds for a bar of 2.6 cm. A bar of {wire_diameter} yields below its {yield_stress}, by figure A.5, which is
        lost. The verdict takes {thick_bar_factor} of it, as the worked examples suggest. Give yield_stress for this bar.
      ru: >-
        Таблица 3 дана для прутка 2,6 см. У прутка {wire_diameter} предел текучести ниже табличных {yield_stress} (рисунок
        А.5 утрачен). В заключении он умножен на {thick_bar_factor}, по примерам источника. Задайте yield_stress для этого прутка.

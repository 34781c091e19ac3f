# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  static_load:
    title: {en: Static load, ru: Статическая нагрузка}
    description:
      en: On one spring, from the sprung weight of the fully supplied vehicle.
      ru: На одну пружину, от веса надрессорного строения с полной экипировкой.
    symbol: P_1
    source: clauses 3.1.1, 3.1.2
    input: true
    aliases: [P, P1, load, нагрузка, нагрузка на пружину]
    unit: kN
    range: "> 0"
  suspension_stage:
    title: {en: Suspension stage, ru: Ступень подвешивания}
    description:
      en: Sets the dynamic factors. They are a guide for locomotives, where no similar vehicle has been tested.
      ru: Задаёт коэффициенты динамики. Они ориентировочны и даны для локомотивов, когда нет испытаний сходного экипажа.
    source: clause 4.3
    input: true
    aliases: [stage, ступень]
    choices:
      single: {en: single-stage suspension, ru: одноступенчатое подвешивание, aliases: [single-stage, одноступенчатое, одноступенчатая]}
      first: {en: first of two stages, ru: первая из двух ступеней, aliases: [primary, first stage, первая, первая ступень, первичное]}
      second: {en: second stage, ru: вторая ступень, aliases: [secondary, вторая, вторичное, кузовная]}
      shunter: {en: shunting locomotive, ru: маневровый локомотив, aliases: [shunting, switcher, маневровый]}
  dynamic_factor:
    title: {en: Dynamic factor, ru: Коэффициент динамики}
    description:
      en: The dynamic part of the load over the static load, best taken from tests of a similar vehicle.
      ru: Отношение динамической нагрузки к статической; лучше брать по испытаниям сходного экипажа.
    symbol: k_d
    source: clauses 4.3.1, 4.3.2
    input: true
    aliases: [kd, kд, kдин, kdyn]
    instead_of: [suspension_stage]
    unit: none
    range: "[0, 1]"
    table:
      rows: [suspension_stage]
      values:
        - [single,  0.3]
        - [first,   0.25]
        - [second,  0.2]
        - [shunter, 0.3]
  design_speed_factor:
    title: {en: Dynamic factor of a shunter at its design speed, ru: Коэффициент динамики при конструкционной скорости}
    description:
      en: For a shunter only. It raises the greatest load, and so bears on yield; fatigue is checked for shunting work.
      ru: Только для маневрового локомотива. Повышает максимальную нагрузку; усталость проверяется для маневрового режима.
    symbol: k_{dv}
    source: clause 4.3.2
    input: true
    aliases: [kdv]
    unit: none
    range: "[0, 1]"
  # spring-combined has its own form, in pack.yaml, which allows for the overload in curves.
  max_load:
    title: {en: Greatest load, ru: Максимальная нагрузка}
    description:
      en: The load at which the vehicle rests on its stops. If it is not given, it is taken as in both worked examples.
      ru: Нагрузка при опирании на ограничители. Если не задана, принимается как в обоих примерах источника.
    symbol: P_3
    source: clause 3.1.5, annex Б, step 4
    input: true
    aliases: [P3, stop load, maximum load, нагрузка на ограничителях, Pmax, Pмакс, Fmax, Наибольшая нагрузка]
    unit: kN
    range: "> 0"
    formula: 1.25*running_load

  wire_diameter:
    title: {en: Bar diameter, ru: Диаметр прутка}
    description: {en: Table 2 covers 1.1 to 5 cm., ru: "Таблица 2 охватывает прутки от 1,1 до 5 см."}
    symbol: d
    source: clause 3.5
    input: true
    aliases: [bar, wire, wire diameter, пруток, диаметр проволоки]
    unit: cm
    range: "> 0"
  outer_diameter:
    title: {en: Outer diameter, ru: Наружный диаметр}
    symbol: D
    source: clause 3.4
    input: true
    aliases: [OD, outside diameter, Dн, внешний диаметр]
    unit: cm
    range: "> 0"
  mean_diameter:
    title: {en: Mean diameter, ru: Средний диаметр}
    symbol: D_0
    source: formula (5)
    input: true
    aliases: [D0, Dm, coil diameter, Dср]
    instead_of: [outer_diameter]
    unit: cm
    range: "> 0"
    formula: outer_diameter - wire_diameter
  active_coils:
    title: {en: Active coils, ru: Число рабочих витков}
    symbol: n
    source: clause 3.11
    input: true
    aliases: [n, working coils, рабочие витки, рабочих витков]
    unit: none
    range: ">= 1"
  end_coils:
    title: {en: End coils, ru: Число опорных витков}
    symbol: n_2
    source: clause 3.11
    input: true
    aliases: [n2, dead coils, опорные витки, nоп, inactive coils, нерабочие витки, поджатые витки]
    signs: [total coils, total number of coils, полное число витков, полное количество витков, витков полное, всего витков]
    unit: none
    range: "[0, 5]"
    default: 1.5
  free_height:
    title: {en: Free height, ru: Высота в свободном состоянии}
    description:
      en: With it, the coils are checked to stay open under the greatest load.
      ru: Если она задана, проверяется, что витки не смыкаются при максимальной нагрузке.
    symbol: H_0
    source: clause 3.6.1
    input: true
    aliases: [H0, L0, free length, свободная высота, Hсв, Lсв, Свободная длина]
    unit: cm
    range: "> 0"

  yield_stress:
    title: {en: Yield stress in torsion, ru: Предел текучести при кручении}
    description:
      en: For this bar diameter. If it is not given, table 3 gives it from steel and hardness.
      ru: Для данного диаметра прутка. Если не задан, берётся из таблицы 3 по steel и hardness.
    symbol: \tau_T
    source: clause 4.7.1
    input: true
    aliases: [τT, yield, предел текучести]
    unit: MPa
    range: "(0, 2000]"
    formula: table_yield_stress
  steel:
    title: {en: Steel, ru: Марка стали}
    description: &unless_yield {en: Needed unless yield_stress is given., ru: "Нужна, если не задан yield_stress."}
    source: table 3
    input: true
    aliases: [grade, material, сталь, марка, материал]
    choices:
      55С2: {en: 55С2, ru: 55С2, aliases: [55S2]}
      55С2А: {en: 55С2А, ru: 55С2А, aliases: [55S2A]}
      60С2: {en: 60С2, ru: 60С2, aliases: [60S2]}
      60С2А: {en: 60С2А, ru: 60С2А, aliases: [60S2A]}
      65С2ВА: {en: 65С2ВА, ru: 65С2ВА, aliases: [65S2VA]}
      60С2ХФА: {en: 60С2ХФА, ru: 60С2ХФА, aliases: [60S2KhFA, 60S2HFA]}
      60С2ХА: {en: 60С2ХА, ru: 60С2ХА, aliases: [60S2KhA, 60S2HA]}
  hardness:
    title: {en: "Hardness, HRC", ru: Твёрдость HRC}
    description: *unless_yield
    source: table 3
    input: true
    aliases: [HRC, твёрдость]
    unit: none
    range: "[20, 70]"
  shot_peened:
    title: {en: Shot peened, ru: Наклёп дробью}
    description: {en: As ГОСТ 1452 requires., ru: По ГОСТ 1452.}
    source: clause 4.6.3
    input: true
    aliases: [peened, shot peening, наклёп, дробеструйная обработка, дробеструй, дробенаклёп, упрочнение]
    type: flag
    default: false
  surface:
    title: {en: Surface of the bar, ru: Поверхность прутка}
    description:
      en: >-
        Turned bar counts as ground. Take ground if under 1.5 mm a side is removed, or it is not known how much.
        The two better grades need at least 1.5 mm a side, leaving part of the decarburised layer or none of it.
      ru: >-
        Обточка приравнивается к шлифованию. Если снято менее 1,5 мм на сторону или неизвестно, сколько снято, берут
        ground. Для двух лучших вариантов снимают не менее 1,5 мм, а обезуглероженный слой остаётся частично или удалён.
    source: clause 4.6.4
    input: true
    aliases: [finish, поверхность, шлифовка]
    choices:
      black: {en: "black, as rolled", ru: чёрная (катаный пруток), aliases: [rolled, as rolled, hot-rolled, чёрная, катаная, катаный]}
      ground: {en: ground, ru: шлифованная, aliases: [turned, peeled, обточенная, шлифованный, обточенный]}
      ground_deep: {en: "ground deep, partly decarburised", ru: "глубоко шлифованная, частично обезуглероженная"}
      ground_clean: {en: "ground deep, not decarburised", ru: "глубоко шлифованная, без обезуглероживания"}
    default: black
  shear_modulus:
    title: {en: Shear modulus, ru: Модуль сдвига}
    description: {en: Spring steels have 76 000 to 83 000 MPa., ru: У пружинных сталей от 76 000 до 83 000 МПа.}
    symbol: G
    source: clause 3.9
    input: true
    aliases: [G]
    unit: MPa
    range: "[70000, 90000]"
    default: 80000

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  closed_end_coils:
    title: {en: Coils that the ends add to the solid height, ru: Доля опорных витков в высоте сомкнутой пружины}
    symbol: n_e
    source: formula (9)
    unit: none
    cases:
      - {when: surface == "black", value: 1.2}
      - value: 1.1
  solid_height:
    title: {en: Solid height, ru: Высота при замыкании витков}
    symbol: H_{min}
    source: formula (9)
    unit: cm
    cases:
      - when: end_coils > 1.5
        formula: (active_coils + closed_end_coils + end_coils - 1.5)*wire_diameter
        basis: assumed
        reason:
          en: Formula 9 allows for the usual 1.5 end coils. Each further coil adds one bar diameter.
          ru: Формула 9 учитывает обычные 1,5 опорных витка. Каждый лишний виток добавляет один диаметр прутка.
      - formula: (active_coils + closed_end_coils)*wire_diameter
  more_end_coils:
    title: {en: More end coils than usual, ru: Опорных витков больше обычного}
    source: formula (9), clause 3.11
    warning: end_coils > 1.5
    message:
      en: Formula 9 allows for the usual 1.5 end coils, and this spring has {end_coils}. The rest are added to its solid height.
      ru: Формула 9 учитывает обычные 1,5 опорных витка, а здесь их {end_coils}. Остальные добавлены к высоте сомкнутой пружины.
  coils_stand_apart:
    title: {en: The free spring has gaps between its coils, ru: У свободной пружины есть зазоры между витками}
    source: clause 3.6
    when: given(free_height)
    require: free_height > solid_height
    message:
      en: free_height is {free_height}, but these coils take {solid_height} even when closed.
      ru: free_height равна {free_height}, а эти витки даже в сомкнутом виде занимают {solid_height}.
  least_free_height:
    title: {en: Least free height, ru: Наименьшая свободная высота}
    description:
      en: A spring of this height goes solid just at the greatest load.
      ru: У пружины такой высоты витки смыкаются как раз при максимальной нагрузке.
    symbol: H_{0min}
    source: clauses 3.1.6, 3.6.4
    unit: cm
    cases:
      - {when: given(measured_static_deflection), formula: solid_height + max_deflection + seating_deflection, source: clause 3.7.1}
      - formula: solid_height + max_deflection
  coil_clearance:
    title: {en: Coils stay open, ru: Незамыкание витков}
    source: clauses 3.1.6, 3.6.4
    when: given(free_height)
    otherwise: &no_height {en: The free height is not given., ru: Свободная высота не задана.}
    check: least_free_height <= free_height
    message:
      en: The coils close before the greatest load. They need a free height of {least_free_height}, not {free_height}.
      ru: Витки смыкаются раньше максимальной нагрузки. Нужна свободная высота {least_free_height}, а не {free_height}.

  solid_deflection:
    title: {en: Deflection at solid height, ru: Прогиб до замыкания витков}
    symbol: F_{ps}
    source: clauses 3.1.6, 3.6.4
    unit: cm
    when: given(free_height)
    otherwise: *no_height
    formula: free_height - solid_height
  solid_load:
    title: {en: Load at solid height, ru: Нагрузка при замыкании витков}
    symbol: P_s
    source: clause 3.1.6
    unit: kN
    formula: axial_stiffness*solid_deflection
  solid_stress:
    title: {en: Stress at solid height, ru: Напряжение при замыкании витков}
    symbol: \tau_{ps}
    source: clause 3.1.6, formula (15)
    unit: MPa
    formula: static_stress*solid_load/static_load
  yield_load:
    title: {en: Load at which the bar yields, ru: Нагрузка при достижении предела текучести}
    symbol: P_T
    source: clause 3.1.6, formula (15)
    unit: kN
    formula: static_load*yield_stress*yield_share/static_stress
  limit_load:
    title: {en: Load at which the spring closes or yields, ru: Нагрузка до замыкания витков или текучести}
    symbol: P_4
    source: clause 3.1.6
    unit: kN
    formula: min(solid_load, yield_load)
  yields_before_solid:
    title: {en: The spring yields before it closes, ru: Текучесть наступает раньше замыкания витков}
    source: clause 3.1.6
    when: known(solid_load)
    warning: max_load <= yield_load < solid_load
    message:
      en: >-
        The bar yields at {yield_load}, before the coils close at {solid_load}. The spring relies on its stops, and takes a
        set if it is pressed solid.
      ru: >-
        Текучесть наступает при {yield_load}, раньше замыкания витков ({solid_load}). Пружине нужны ограничители: при сжатии
        до замыкания она получит осадку.

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 1

rules:
  coil_has_bore:
    title: {en: The coil is wider than its bar, ru: Средний диаметр больше диаметра прутка}
    source: clauses 3.4, 3.5
    require: mean_diameter > wire_diameter
    message:
      en: >-
        A bar of {wire_diameter} cannot be coiled to a mean diameter of {mean_diameter}. Check wire_diameter, and
        mean_diameter or outer_diameter; bare numbers are in cm.
      ru: >-
        Пруток {wire_diameter} нельзя навить на средний диаметр {mean_diameter}. Проверьте wire_diameter и mean_diameter
        или outer_diameter; числа без единиц читаются в см.
  spring_index:
    title: {en: Spring index, ru: Индекс пружины}
    symbol: c
    source: formula (19)
    unit: none
    formula: mean_diameter/wire_diameter
  least_index:
    title: {en: Least advised index, ru: Наименьший рекомендуемый индекс}
    symbol: c_{min}
    source: clause 3.12.4
    unit: none
    range: "> 1"
    value: 4
  greatest_index:
    title: {en: Greatest advised index, ru: Наибольший рекомендуемый индекс}
    symbol: c_{max}
    source: clause 3.12.4
    unit: none
    range: "> 1"
    value: 10
  index_unusual:
    title: {en: The index is outside the advised span, ru: Индекс вне рекомендуемых пределов}
    source: clause 3.12.4
    warning: not least_index <= spring_index <= greatest_index
    message:
      en: The spring index is {spring_index}, outside the advised {least_index} to {greatest_index}.
      ru: Индекс пружины {spring_index} вне рекомендуемых пределов от {least_index} до {greatest_index}.
  curvature_factor:
    title: {en: Curvature factor, ru: Коэффициент кривизны витка}
    symbol: k
    source: formula (16)
    unit: none
    range: ">= 1"
    formula: (4*spring_index - 1)/(4*spring_index - 4) + 0.615/spring_index
  total_coils:
    title: {en: Total coils, ru: Полное число витков}
    symbol: n_1
    source: formula (14)
    unit: none
    formula: active_coils + end_coils

  dynamic_load:
    title: {en: Dynamic load, ru: Динамическая нагрузка}
    symbol: P_a
    source: formula (2)
    unit: kN
    formula: dynamic_factor*static_load
  working_load:
    title: {en: Working load, ru: Рабочая нагрузка}
    symbol: P_2
    source: formula (1)
    unit: kN
    formula: static_load + dynamic_load
  least_max_load:
    title: {en: Least value of the greatest load, ru: Нижняя граница максимальной нагрузки}
    symbol: P_{3min}
    source: clause 3.1.5
    unit: kN
    formula: 1.2*working_load
  max_load_has_margin:
    title: {en: The greatest load clears the working load, ru: Максимальная нагрузка задана с запасом}
    source: clause 3.1.5
    require: max_load >= least_max_load
    message:
      en: max_load is {max_load}, but a working load of {working_load} needs at least {least_max_load}.
      ru: max_load равна {max_load}, а при рабочей нагрузке {working_load} нужно не менее {least_max_load}.

  axial_stiffness:
    title: {en: Axial stiffness, ru: Продольная жёсткость}
    symbol: C_p
    source: formula (11)
    unit: kN/cm
    range: "> 0"
    formula: shear_modulus*wire_diameter^4/(80*active_coils*mean_diameter^3)
    empirical: {shear_modulus: MPa, wire_diameter: cm, mean_diameter: cm}
  static_deflection:
    title: {en: Static deflection, ru: Статический прогиб}
    symbol: F_{p1}
    source: formula (11)
    unit: cm
    formula: static_load/axial_stiffness
  working_deflection:
    title: {en: Deflection at the working load, ru: Прогиб при рабочей нагрузке}
    symbol: F_{p2}
    source: formula (11)
    unit: cm
    formula: working_load/axial_stiffness
  max_deflection:
    title: {en: Deflection at the greatest load, ru: Прогиб при максимальной нагрузке}
    symbol: F_{p3}
    source: formula (11)
    unit: cm
    formula: max_load/axial_stiffness

  solid_height:
    title: {en: Solid height, ru: Высота при замыкании витков}
    symbol: H_{min}
    source: formula (9)
    unit: cm
    cases:
      - when: surface == "black"
        formula: (active_coils + 1.2)*wire_diameter
      - formula: (active_coils + 1.1)*wire_diameter
  more_end_coils:
    title: {en: More end coils than usual, ru: Опорных витков больше обычного}
    source: formula (9), clause 3.11
    warning: end_coils > 1.5
    message:
      en: Formula 9 allows for the usual 1.5 end coils. With {end_coils}, the spring goes solid at more than {solid_height}.
      ru: "Формула 9 учитывает обычные 1,5 опорных витка. При {end_coils} витки сомкнутся на высоте больше {solid_height}."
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
    formula: solid_height + max_deflection
  coil_clearance:
    title: {en: Coils stay open, ru: Незамыкание витков}
    source: clauses 3.1.6, 3.6.4
    when: given(free_height)
    check: least_free_height <= free_height
    message:
      en: The coils close before the greatest load. They need a free height of {least_free_height}, not {free_height}.
      ru: Витки смыкаются раньше максимальной нагрузки. Нужна свободная высота {least_free_height}, а не {free_height}.

  static_stress:
    title: {en: Static stress, ru: Статическое напряжение}
    symbol: \tau_{p1}
    source: formula (15)
    unit: MPa
    formula: 80*curvature_factor*static_load*mean_diameter/(pi*wire_diameter^3)
    empirical: {static_load: kN, mean_diameter: cm, wire_diameter: cm}
  # Formula 15 is linear in the load, so the other stresses are in proportion to the static one.
  dynamic_stress:
    title: {en: Dynamic stress, ru: Динамическое напряжение}
    symbol: \tau_{pa}
    source: formula (15)
    unit: MPa
    formula: static_stress*dynamic_load/static_load
  working_stress:
    title: {en: Working stress, ru: Рабочее напряжение}
    symbol: \tau_{p2}
    source: formula (15)
    unit: MPa
    formula: static_stress*working_load/static_load
  max_stress:
    title: {en: Greatest stress, ru: Максимальное напряжение}
    symbol: \tau_{p3}
    source: formula (15)
    unit: MPa
    formula: static_stress*max_load/static_load

  # spring-combined has its own forms of the next three rules, in pack.yaml.
  endurance_amplitude:
    title: {en: Endurance amplitude, ru: Предел выносливости пружины}
    description:
      en: The greatest stress amplitude that the spring bears for 10 million cycles.
      ru: Наибольшая амплитуда напряжений, которую пружина выдерживает 10 млн циклов.
    symbol: \tau_{az}
    source: formulas (43), (44)
    unit: MPa
    formula: axial_amplitude*amplitude_factor
  fatigue_safety:
    title: {en: Fatigue safety factor, ru: Запас по усталости}
    symbol: n_{\tau}
    source: formula (20)
    unit: none
    formula: (static_stress + endurance_amplitude)/(static_stress + dynamic_stress)
  yield_safety:
    title: {en: Yield safety factor, ru: Запас по текучести}
    symbol: n_T
    source: formula (21)
    unit: none
    formula: yield_stress/max_stress
  fatigue:
    title: {en: Fatigue, ru: Усталость}
    source: formulas (20), (23)
    check: fatigue_safety >= 1
    message:
      en: The fatigue safety factor is {fatigue_safety}, below 1.
      ru: Запас по усталости равен {fatigue_safety}, что меньше 1.
  yield_strength:
    title: {en: Yield, ru: Текучесть}
    source: formulas (21), (24)
    check: yield_safety >= 1
    message:
      en: The yield safety factor is {yield_safety}, below 1.
      ru: Запас по текучести равен {yield_safety}, что меньше 1.

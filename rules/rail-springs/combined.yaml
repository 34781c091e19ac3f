# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 1

rules:
  max_lateral_deflection:
    title: {en: Greatest lateral deflection, ru: Максимальная поперечная деформация}
    description:
      en: At the side stops, in the sharpest curve.
      ru: При опирании на боковые упоры в кривой наименьшего радиуса.
    symbol: F_{Q3}
    source: clause 3.2.4
    input: true
    unit: cm
    range: ">= 0"
  local_yield_factor:
    title: {en: Allowance for local stress, ru: Коэффициент увеличения допускаемых напряжений}
    description:
      en: The total stress peaks in a small zone only, so it may pass the yield stress by this factor.
      ru: Суммарное напряжение максимально лишь в малой зоне, поэтому может во столько раз превышать предел текучести.
    symbol: \lambda
    source: clause 4.7.2
    input: true
    unit: none
    range: "[1.1, 1.2]"
    default: 1.15
  lateral_dynamic_factor:
    title: {en: Lateral dynamic factor, ru: Коэффициент поперечной динамики}
    description:
      en: The dynamic over the static lateral load; 0.4 to 0.8 in a second stage. Not needed with the bogie geometry.
      ru: Отношение динамической поперечной нагрузки к статической; во второй ступени 0,4–0,8. С геометрией тележки не нужен.
    symbol: k_{dQ}
    source: clause 4.3.1
    input: true
    unit: none
    range: ">= 0"
  lateral_load:
    title: {en: Lateral static load, ru: Статическая поперечная нагрузка}
    description:
      en: On one spring in a curve. If it is not given, it follows from the bogie geometry.
      ru: На одну пружину в кривой. Если не задана, находится по геометрии тележки.
    symbol: Q_1
    source: formula (27), annex В, step 4.2
    input: true
    instead_of: [pivot_gap, pivot_stiffness, pivot_base, pivot_distance, curve_radius, body_travel, gauge_widening, wheelbase]
    unit: kN
    range: ">= 0"
    formula: sqrt((bogie_turn_load*sin(spring_angle))^2 + (body_shift_load - bogie_turn_load*cos(spring_angle))^2)
  lateral_dynamic_load:
    title: {en: Lateral dynamic load, ru: Динамическая поперечная нагрузка}
    symbol: Q_a
    source: clause 3.2.3
    input: true
    instead_of: [lateral_dynamic_factor]
    unit: kN
    range: ">= 0"
    cases:
      - when: given(lateral_load) or given(lateral_dynamic_factor)
        formula: lateral_dynamic_factor*lateral_load
        source: formula (4)
      - formula: lateral_stiffness*sqrt((body_sway + bogie_sway*cos(spring_angle))^2 + (bogie_sway*sin(spring_angle))^2)
        source: formula (30), annex В, step 4.3
  lateral_working_load:
    title: {en: Lateral working load, ru: Рабочая поперечная нагрузка}
    symbol: Q_2
    source: formula (3)
    unit: kN
    formula: lateral_load + lateral_dynamic_load
  lateral_max_load:
    title: {en: Greatest lateral load, ru: Максимальная поперечная нагрузка}
    symbol: Q_3
    source: formula (10)
    unit: kN
    formula: lateral_stiffness*max_lateral_deflection
  lateral_working_deflection:
    title: {en: Lateral working deflection, ru: Рабочая поперечная деформация}
    symbol: F_{Q2}
    source: formula (10)
    unit: cm
    formula: lateral_working_load/lateral_stiffness
  beyond_stops:
    title: {en: The working load reaches the side stops, ru: Рабочая нагрузка доводит пружину до боковых упоров}
    source: clause 3.2.4
    warning: lateral_working_deflection > max_lateral_deflection
    message:
      en: >-
        The lateral working load deflects the spring by {lateral_working_deflection}, but max_lateral_deflection is
        {max_lateral_deflection}. The yield check holds only if stops really keep it to that.
      ru: >-
        Рабочая поперечная нагрузка даёт деформацию {lateral_working_deflection}, а max_lateral_deflection равна
        {max_lateral_deflection}. Проверка по текучести верна, только если упоры действительно её ограничивают.

  total_static_stress:
    title: {en: Total static stress, ru: Суммарное статическое напряжение}
    symbol: \tau_{\Sigma 1}
    source: formula (17)
    unit: MPa
    formula: static_stress + lateral_static_stress
  total_dynamic_stress:
    title: {en: Total dynamic stress, ru: Суммарное динамическое напряжение}
    symbol: \tau_{\Sigma a}
    source: formula (18)
    unit: MPa
    formula: dynamic_stress + lateral_dynamic_stress
  total_working_stress:
    title: {en: Total working stress, ru: Суммарное рабочее напряжение}
    symbol: \tau_{\Sigma 2}
    source: formula (17)
    unit: MPa
    formula: working_stress + lateral_working_stress
  total_max_stress:
    title: {en: Greatest total stress, ru: Максимальное суммарное напряжение}
    description:
      en: The sharpest curves are taken slowly, so the greatest lateral deflection meets only the working axial load.
      ru: Крутые кривые проходят медленно, поэтому максимальная поперечная деформация сочетается лишь с рабочей нагрузкой.
    symbol: \tau_{\Sigma 3}
    source: formula (17), annex В, step 5.2
    unit: MPa
    formula: working_stress + lateral_max_stress

  axial_yield_safety:
    title: {en: Yield safety under axial load alone, ru: Запас по текучести при продольной нагрузке}
    symbol: n_T
    source: formula (21)
    unit: none
    formula: yield_stress/max_stress
  axial_yield:
    title: {en: Yield under axial load, ru: Текучесть (продольная нагрузка)}
    source: formula (21)
    check: axial_yield_safety >= 1
    message:
      en: Under the greatest axial load, the yield safety factor is {axial_yield_safety}, below 1.
      ru: При максимальной продольной нагрузке запас по текучести равен {axial_yield_safety}, что меньше 1.
  axial_fatigue_short:
    title: {en: The axial load alone exceeds its endurance, ru: Не выполнено условие усталости при продольной нагрузке}
    source: formulas (20), (22)
    warning: fatigue and dynamic_stress > axial_amplitude*amplitude_factor
    message:
      en: >-
        Formula 25 allows a higher amplitude than formula 22. Under its axial load alone, as on straight track, this spring
        fails the fatigue check of spring-axial.
      ru: >-
        Формула 25 допускает большую амплитуду, чем формула 22. При одной продольной нагрузке, как в прямых участках пути,
        эта пружина не проходит проверку spring-axial по усталости.

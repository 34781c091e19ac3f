# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  max_lateral_deflection:
    title: {en: Greatest lateral deflection, ru: Максимальная поперечная деформация}
    description:
      en: Of the spring, at the side stops in the sharpest curve. It is taken as no less than body_travel.
      ru: Пружины, при опирании на боковые упоры в кривой наименьшего радиуса. Принимается не меньше body_travel.
    symbol: F_{Q3}
    source: clause 3.2.4
    input: true
    aliases: [FQ3, поперечный ход до упора]
    unit: cm
    range: ">= 0"
  stop_deflection:
    title: {en: Lateral deflection at the side stops, ru: Поперечная деформация на боковых упорах}
    symbol: F_{Qs}
    source: clause 3.2.4
    unit: cm
    cases:
      - {when: given(body_travel) and body_travel > max_lateral_deflection, formula: body_travel}
      - formula: max_lateral_deflection
  local_yield_factor:
    title: {en: Allowance for local stress, ru: Коэффициент увеличения допускаемых напряжений}
    description:
      en: The total stress peaks in a small zone only, so it may pass the yield stress by this factor.
      ru: Суммарное напряжение максимально лишь в малой зоне, поэтому может во столько раз превышать предел текучести.
    symbol: \lambda
    source: clause 4.7.2
    input: true
    aliases: [λ, lambda]
    unit: none
    range: "[1.1, 1.2]"
    default: 1.15
  lateral_dynamic_factor:
    title: {en: Lateral dynamic factor, ru: Коэффициент поперечной динамики}
    description:
      en: >-
        The dynamic over the static lateral load; 0.4 to 0.8 in a second stage, and 0.6 to 0.8 with an offset pivot. Not
        needed with the bogie geometry, nor for an axle-box spring, which has axlebox_factor.
      ru: >-
        Отношение динамической поперечной нагрузки к статической; во второй ступени 0,4–0,8, при смещённом шкворне 0,6–0,8.
        Не нужен с геометрией тележки и для буксовой пружины, у которой есть axlebox_factor.
    symbol: k_{dQ}
    source: clause 4.3.1
    input: true
    aliases: [kdQ, kдQ]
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
    aliases: [Q, Q1, side load, поперечная нагрузка, боковая нагрузка]
    instead_of: [pivot_gap, pivot_stiffness, pivot_base, pivot_distance, curve_radius, body_travel, gauge_widening, wheelbase,
                 central_pivot]
    unit: kN
    range: ">= 0"
    cases:
      - when: central_pivot
        formula: sqrt((bogie_turn_load*sin(spring_angle))^2 + (body_shift_load + bogie_turn_load*cos(spring_angle))^2)
      - formula: sqrt((bogie_turn_load*sin(spring_angle))^2 + (body_shift_load - bogie_turn_load*cos(spring_angle))^2)
  lateral_dynamic_load:
    title: {en: Lateral dynamic load, ru: Динамическая поперечная нагрузка}
    symbol: Q_a
    source: clause 3.2.3
    input: true
    aliases: [Qa]
    instead_of: [lateral_dynamic_factor]
    unit: kN
    range: ">= 0"
    cases:
      - when: axlebox_spring and given(lateral_dynamic_factor)
        formula: max(axlebox_lateral_load, lateral_dynamic_factor*lateral_load)
        source: clause 4.3.1, formula (4)
      - when: axlebox_spring
        formula: axlebox_lateral_load
        source: clause 4.3.1
      - when: given(lateral_load) or given(lateral_dynamic_factor)
        formula: lateral_dynamic_factor*lateral_load
        source: formula (4)
      - formula: sway_load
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
    cases:
      - when: lateral_working_deflection > stop_deflection
        formula: lateral_working_load
        basis: assumed
        reason:
          en: The working load takes the spring past the given greatest deflection. The greater load is taken.
          ru: Рабочая нагрузка даёт деформацию больше заданной максимальной. Принята большая из нагрузок.
      - formula: lateral_stiffness*stop_deflection
  lateral_working_deflection:
    title: {en: Lateral working deflection, ru: Рабочая поперечная деформация}
    symbol: F_{Q2}
    source: formula (10)
    unit: cm
    formula: lateral_working_load/lateral_stiffness
  beyond_stops:
    title: {en: The working load reaches the side stops, ru: Рабочая нагрузка доводит пружину до боковых упоров}
    source: clause 3.2.4
    when: known(acting_deflection)
    warning: max(lateral_working_deflection, acting_deflection) > stop_deflection
    message:
      en: >-
        The lateral working load deflects the spring by {max(lateral_working_deflection, acting_deflection)}, but
        the side stops are at {stop_deflection}. Yield is checked at the working load.
      ru: >-
        Рабочая поперечная нагрузка даёт деформацию {max(lateral_working_deflection, acting_deflection)}, а
        ход до боковых упоров равен {stop_deflection}. Текучесть проверена при рабочей нагрузке.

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
    cases:
      - when: given(design_speed_factor)
        formula: max(working_stress + lateral_max_stress, static_stress*running_load/static_load + lateral_working_stress)
        source: formula (17), clause 4.3.2
      - formula: working_stress + lateral_max_stress

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  pivot_gap:
    title: {en: Free gap of the pivot, ru: Свободный зазор в шкворневом узле}
    symbol: f
    source: clause 4.2
    input: true
    aliases: [зазор в шкворне]
    unit: cm
    range: ">= 0"
  pivot_stiffness:
    title: {en: Stiffness of the pivot per spring, ru: Жёсткость шкворневого узла на одну пружину}
    description:
      en: That of the whole pivot, divided by the number of springs on the bogie.
      ru: Жёсткость всего узла, делённая на число пружин на тележке.
    symbol: C_w
    source: clause 4.2
    input: true
    aliases: [Cw, Cш]
    unit: kN/cm
    range: ">= 0"
  pivot_base:
    title: {en: Distance between the pivots, ru: Шкворневая база}
    symbol: L
    source: clause 4.2
    input: true
    aliases: [bogie centres, база локомотива]
    unit: cm
    range: "> 0"
  pivot_distance:
    title: {en: Distance from the pivot to the spring, ru: Расстояние от шкворня до пружины}
    description: {en: To the spring farthest from it., ru: До дальней от шкворня пружины.}
    symbol: r
    source: clause 4.2
    input: true
    unit: cm
    range: "> 0"
  spring_offset:
    title: {en: Distance from the centre line to the spring, ru: Расстояние от оси экипажа до пружины}
    symbol: b
    source: clause 4.1
    input: true
    unit: cm
    range: "> 0"
  central_pivot:
    title: {en: Springs stand as far ahead of the pivot as behind it, ru: Пружины равно удалены от шкворня вперёд и назад}
    description:
      en: >-
        Then the shift of the body and the turn of the bogie add up on one of them. In annex В the pivot is offset towards
        the coupler, and on the far spring they partly cancel. If this is not given, the spring must pass both ways.
      ru: >-
        Тогда на одной из них относ кузова и поворот тележки складываются. В приложении В шкворень смещён к автосцепке, и на
        дальней пружине они частично гасят друг друга. Если это не задано, пружина должна пройти в обоих случаях.
    source: formula (27), annex В, step 1.9
    input: true
    type: flag
    default: false
  curve_radius:
    title: {en: Curve radius, ru: Расчётный радиус кривой}
    description: {en: Of the commonest curves; the source takes 600 m. Write the unit., ru: Для самых частых кривых; в источнике 600 м. Указывайте единицу.}
    symbol: R
    source: clause 4.2
    input: true
    aliases: [radius, радиус кривой]
    unit: cm
    range: "> 0"
    default: 60000
  body_travel:
    title: {en: Lateral travel of the body, ru: Поперечный ход кузова}
    description: {en: "To one side, with the free gap.", ru: "В одну сторону, вместе со свободным зазором."}
    symbol: F_g
    source: clause 4.3.1
    input: true
    aliases: [Fg, ход кузова]
    unit: cm
    range: "> 0"
  gauge_widening:
    title: {en: Gauge widening, ru: Уширение колеи}
    symbol: e
    source: clause 4.3.1
    input: true
    aliases: [уширение]
    unit: cm
    range: ">= 0"
  wheelbase:
    title: {en: Wheelbase of the bogie, ru: Колёсная база тележки}
    symbol: l
    source: clause 4.3.1
    input: true
    aliases: [база тележки]
    unit: cm
    range: "> 0"
  gravity_height:
    title: {en: Height of the centre of gravity, ru: Высота центра тяжести}
    description:
      en: Of the sprung mass, above the axles. Give it, with spring_offset, to check the overload in curves.
      ru: Надрессорного строения над осью колёсной пары. Вместе со spring_offset даёт перегрузку в кривых.
    symbol: h
    source: clause 4.1
    input: true
    aliases: [centre of gravity, центр тяжести]
    unit: cm
    range: "> 0"
  suspension_deflection:
    title: {en: Static deflection of the suspension, ru: Статический прогиб подвешивания}
    description:
      en: Of both stages together, for the overload in curves. It is taken as no less than that of this spring.
      ru: Обеих ступеней вместе, для перегрузки в кривых. Принимается не меньше прогиба этой пружины.
    symbol: F_p
    source: clause 4.1
    input: true
    unit: cm
    range: "> 0"
    formula: static_deflection

  spring_angle:
    title: {en: Angle from the centre line to the spring, ru: Угол между осью тележки и направлением на пружину}
    symbol: \alpha_s
    source: annex В, step 4.2
    unit: deg
    formula: asin(min(spring_offset/pivot_distance, 1))
  centrifugal_ratio:
    title: {en: Unbalanced centrifugal force over weight, ru: Отношение непогашенной центробежной силы к весу}
    symbol: q
    source: clause 4.1
    unit: none
    range: "[0, 1)"
    value: 0.07

  body_shift_load:
    title: {en: Load from the shift of the body, ru: Нагрузка от относа кузова}
    symbol: Q_{1q}
    source: formula (28)
    unit: kN
    when: not given(lateral_load)
    otherwise: {en: The lateral load is given., ru: Поперечная нагрузка задана.}
    cases:
      - when: centrifugal_ratio*static_load < pivot_gap*lateral_stiffness
        formula: centrifugal_ratio*static_load
        basis: assumed
        reason:
          en: Formula 28 supposes that the gap of the pivot closes. While it is open, the springs take the whole force.
          ru: Формула 28 предполагает, что зазор в шкворне выбран. Пока он не выбран, всю силу несут пружины.
      - formula: >-
          pivot_gap*lateral_stiffness
          + (centrifugal_ratio*static_load*lateral_stiffness - pivot_gap*lateral_stiffness^2)/(lateral_stiffness + pivot_stiffness)
  bogie_turn_load:
    title: {en: Load from the turn of the bogie, ru: Нагрузка от поворота тележки}
    symbol: Q_{1t}
    source: formula (29)
    unit: kN
    when: not given(lateral_load)
    otherwise: {en: The lateral load is given., ru: Поперечная нагрузка задана.}
    formula: pivot_base*pivot_distance*lateral_stiffness/(2*curve_radius)
  body_shift:
    title: {en: Shift of the body in the curve, ru: Относ кузова в кривой}
    symbol: f_{1q}
    source: formula (32)
    unit: cm
    formula: body_shift_load/lateral_stiffness
  body_sway:
    title: {en: Amplitude from the sway of the body, ru: Амплитуда от колебаний кузова}
    symbol: f_{aq}
    source: formula (31)
    unit: cm
    formula: (body_travel - body_shift)/2
  bogie_sway:
    title: {en: Amplitude from the hunting of the bogie, ru: Амплитуда от виляния тележки}
    symbol: f_{at}
    source: formula (33)
    unit: cm
    formula: gauge_widening*pivot_distance/wheelbase
  sway_load:
    title: {en: Dynamic load from the sway and the hunting, ru: Динамическая нагрузка от колебаний кузова и виляния тележки}
    symbol: Q_{as}
    source: formula (30), annex В, step 4.3
    unit: kN
    formula: lateral_stiffness*sqrt((body_sway + bogie_sway*cos(spring_angle))^2 + (bogie_sway*sin(spring_angle))^2)

  curve_overload:
    title: {en: Overload in curves, ru: Коэффициент перегрузки в кривых}
    description:
      en: As a share of the static load. It alternates with relief, so it bears on yield and not on fatigue.
      ru: В долях статической нагрузки. Перегрузка чередуется с разгрузкой, поэтому влияет на текучесть, но не на усталость.
    symbol: k_h
    source: formula (26)
    unit: none
    when: given(gravity_height)
    otherwise: {en: The height of the centre of gravity is not given., ru: Высота центра тяжести не задана.}
    formula: >-
      centrifugal_ratio*(gravity_height/spring_offset)
      *(1 + gravity_height*max(suspension_deflection, static_deflection)/spring_offset^2)
    basis: reconstructed
    reason:
      en: Formula 26 is broken up in the scan, and no worked example uses it. It is rebuilt from its legible terms.
      ru: Формула 26 в скане повреждена и в примерах не используется. Она восстановлена по уцелевшим членам.

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 1

# The signs in lateral_load and lateral_dynamic_load are those of the spring far from the pivot, which governs in annex В.
rules:
  pivot_gap:
    title: {en: Free gap of the pivot, ru: Свободный зазор в шкворневом узле}
    symbol: f
    source: clause 4.2
    input: true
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
    unit: kN/cm
    range: ">= 0"
  pivot_base:
    title: {en: Distance between the pivots, ru: Шкворневая база}
    symbol: L
    source: clause 4.2
    input: true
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
  curve_radius:
    title: {en: Curve radius, ru: Расчётный радиус кривой}
    description: {en: Of the commonest curves; the source takes 600 m., ru: Для самых частых кривых; в источнике 600 м.}
    symbol: R
    source: clause 4.2
    input: true
    unit: cm
    range: "> 0"
    default: 60000
  body_travel:
    title: {en: Lateral travel of the body, ru: Поперечный ход кузова}
    description: {en: "To one side, with the free gap.", ru: "В одну сторону, вместе со свободным зазором."}
    symbol: F_g
    source: clause 4.3.1
    input: true
    unit: cm
    range: "> 0"
  gauge_widening:
    title: {en: Gauge widening, ru: Уширение колеи}
    symbol: e
    source: clause 4.3.1
    input: true
    unit: cm
    range: ">= 0"
  wheelbase:
    title: {en: Wheelbase of the bogie, ru: Колёсная база тележки}
    symbol: l
    source: clause 4.3.1
    input: true
    unit: cm
    range: "> 0"
  gravity_height:
    title: {en: Height of the centre of gravity, ru: Высота центра тяжести}
    description:
      en: Of the sprung mass, above the axles. Give it, with spring_offset, to get the overload in curves.
      ru: Надрессорного строения над осью колёсной пары. Вместе со spring_offset даёт перегрузку в кривых.
    symbol: h
    source: clause 4.1
    input: true
    unit: cm
    range: "> 0"
  suspension_deflection:
    title: {en: Static deflection of the suspension, ru: Статический прогиб подвешивания}
    description:
      en: Of both stages together, for the overload in curves. If it is not given, it is that of this spring.
      ru: Обеих ступеней вместе, для перегрузки в кривых. Если не задан, равен прогибу этой пружины.
    symbol: F_p
    source: clause 4.1
    input: true
    unit: cm
    range: "> 0"
    formula: static_deflection

  offset_within_reach:
    title: {en: The spring's two distances agree, ru: Расстояния до пружины согласованы}
    source: annex В, step 4.2
    when: not given(lateral_load)
    require: spring_offset <= pivot_distance
    message:
      en: spring_offset, {spring_offset}, cannot exceed pivot_distance, {pivot_distance}, since the pivot is on the centre line.
      ru: "spring_offset ({spring_offset}) не может превышать pivot_distance ({pivot_distance}): шкворень лежит на оси экипажа."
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
    formula: >-
      pivot_gap*lateral_stiffness
      + (centrifugal_ratio*static_load*lateral_stiffness - pivot_gap*lateral_stiffness^2)/(lateral_stiffness + pivot_stiffness)
  bogie_turn_load:
    title: {en: Load from the turn of the bogie, ru: Нагрузка от поворота тележки}
    symbol: Q_{1t}
    source: formula (29)
    unit: kN
    when: not given(lateral_load)
    formula: pivot_base*pivot_distance*lateral_stiffness/(2*curve_radius)
  body_shift:
    title: {en: Shift of the body in the curve, ru: Относ кузова в кривой}
    symbol: f_{1q}
    source: formula (32)
    unit: cm
    formula: body_shift_load/lateral_stiffness
  body_off_stops:
    title: {en: The body stays off its stops in the curve, ru: Кузов в кривой не доходит до упоров}
    source: formula (31)
    when: not given(lateral_load)
    require: body_shift <= body_travel
    message:
      en: >-
        In the curve the body would shift by {body_shift}, but body_travel is {body_travel}. Formulas 28 and 31 do not hold
        for a body on its stops. Check pivot_gap and pivot_stiffness, or give lateral_load in place of the geometry.
      ru: >-
        В кривой кузов сместился бы на {body_shift}, а body_travel равен {body_travel}. Для кузова на упорах формулы 28 и 31
        неприменимы. Проверьте pivot_gap и pivot_stiffness или задайте lateral_load вместо геометрии.
  pivot_gap_open:
    title: {en: The gap of the pivot does not close, ru: Зазор в шкворневом узле не выбирается}
    source: formula (28)
    when: not given(lateral_load)
    warning: body_shift < pivot_gap
    message:
      en: >-
        The centrifugal force does not take up the pivot_gap of {pivot_gap}, as formula 28 supposes. The shift of the body
        is overstated, and so the dynamic lateral load from formula 31 is understated.
      ru: >-
        Центробежная сила не выбирает зазор pivot_gap ({pivot_gap}), как предполагает формула 28. Относ кузова завышен,
        поэтому динамическая поперечная нагрузка по формуле 31 занижена.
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

  curve_overload:
    title: {en: Overload in curves, ru: Коэффициент перегрузки в кривых}
    description:
      en: As a share of the static load. It alternates with relief, so the strength checks leave it out.
      ru: В долях статической нагрузки. Перегрузка чередуется с разгрузкой, поэтому в проверках прочности не участвует.
    source: formula (26)
    unit: none
    when: given(gravity_height)
    formula: centrifugal_ratio*(gravity_height/spring_offset)*(1 + gravity_height*suspension_deflection/spring_offset^2)
    basis: reconstructed
    reason:
      en: Formula 26 is broken up in the scan, and no worked example uses it. It is rebuilt from its legible terms.
      ru: Формула 26 в скане повреждена и в примерах не используется. Она восстановлена по уцелевшим членам.

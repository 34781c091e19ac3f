# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  curve_is_railway:
    title: {en: The radius is that of a railway curve, ru: Радиус соответствует железнодорожной кривой}
    source: clause 4.2
    when: given(curve_radius)
    require: curve_radius > 50 [m]
    message:
      en: >-
        curve_radius is {curve_radius}, too sharp for a railway. Bare numbers are in cm; for metres write the unit, as in
        "600 m".
      ru: >-
        curve_radius равен {curve_radius}: таких кривых на железной дороге нет. Числа без единиц читаются в см; для метров
        укажите единицу, например «600 м».
    basis: assumed
    reason: &slip
      en: The source sets no limit. This one catches metres typed without their unit.
      ru: В источнике предела нет. Он принят, чтобы заметить метры, введённые без единицы.
  bogie_is_full_size:
    title: {en: The sizes are those of a railway vehicle, ru: Размеры соответствуют железнодорожному экипажу}
    source: clauses 4.1, 4.2, 4.3.1
    require: >-
      (not given(pivot_base) or pivot_base >= 100 [cm]) and (not given(wheelbase) or wheelbase >= 50 [cm])
      and (not given(spring_offset) or spring_offset >= 5 [cm]) and (not given(gravity_height) or gravity_height >= 10 [cm])
    message:
      en: >-
        pivot_base, wheelbase, spring_offset or gravity_height is too small for a vehicle. Bare numbers are in cm; for metres
        write the unit, as in "13.63 m".
      ru: >-
        pivot_base, wheelbase, spring_offset или gravity_height слишком мало для экипажа. Числа без единиц читаются в см; для
        метров укажите единицу, например «13,63 м».
    basis: assumed
    reason: *slip
  offset_within_reach:
    title: {en: The spring's two distances agree, ru: Расстояния до пружины согласованы}
    source: annex В, step 4.2
    when: not given(lateral_load)
    require: spring_offset <= pivot_distance
    message:
      en: spring_offset, {spring_offset}, cannot exceed pivot_distance, {pivot_distance}, since the pivot is on the centre line.
      ru: "spring_offset ({spring_offset}) не может превышать pivot_distance ({pivot_distance}): шкворень лежит на оси экипажа."
  body_off_stops:
    title: {en: The body stays off its stops in the curve, ru: Кузов в кривой не доходит до упоров}
    source: formula (31)
    when: known(body_shift)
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
    when: known(body_shift)
    warning: body_shift < pivot_gap
    message:
      en: The centrifugal force does not take up the pivot_gap of {pivot_gap}, as formula 28 supposes. The springs take all of it.
      ru: Центробежная сила не выбирает зазор pivot_gap ({pivot_gap}), как предполагает формула 28. Всю её несут пружины.
  bears_central_pivot:
    title: {en: The spring on the other side of the pivot passes, ru: Пружина по другую сторону шкворня проходит}
    description:
      en: Its static load is higher, but it sways no further, so its dynamic factor is lower.
      ru: Статическая нагрузка у неё выше, а колебания те же, поэтому коэффициент динамики ниже.
    source: formula (27), annex В, step 4.4
    cases:
      - when: given(lateral_dynamic_factor)
        formula: bears_side_loads(central_pivot=true, lateral_dynamic_factor=lateral_dynamic_load/lateral_load(central_pivot=true))
      - formula: bears_side_loads(central_pivot=true)
  either_pivot:
    title: {en: Strength with a central pivot too, ru: Прочность и при центральном шкворне}
    source: formula (27), annex В, step 4.3
    when: known(body_shift) and not given(central_pivot) and bears_side_loads
    otherwise:
      en: Needed only for a spring that passes by the bogie geometry, where central_pivot is not given.
      ru: "Нужна, только если пружина проходит по геометрии тележки, а central_pivot не задан."
    check: bears_central_pivot
    message:
      en: >-
        The spring passes only if the pivot is offset towards the coupler, as in annex В. One as far from the pivot on its
        other side takes {lateral_load(central_pivot=true)} sideways and fails. If there is none, give central_pivot=no.
      ru: >-
        Пружина проходит, только если шкворень смещён к автосцепке, как в приложении В. Пружина на том же расстоянии по другую
        сторону от него несёт вбок {lateral_load(central_pivot=true)} и не проходит. Если такой нет, задайте central_pivot=нет.
    basis: assumed
    reason:
      en: Clause 4.2 adds the loads as vectors, and the offset pivot is only that of the example. It must not decide the verdict unsaid.
      ru: Пункт 4.2 складывает силы геометрически, а смещённый шкворень есть лишь в примере. По умолчанию он не должен решать исход.

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  axlebox_factor:
    title: {en: Lateral factor of the axle box, ru: Коэффициент горизонтальной динамики буксы}
    description:
      en: The dynamic lateral load on an axle box over its vertical load. If it is not given, suspension_stage sets it.
      ru: Отношение динамической поперечной нагрузки на буксу к вертикальной. Если не задан, берётся по suspension_stage.
    symbol: k_{dQb}
    source: clause 4.3.1
    input: true
    unit: none
    range: "[0, 1]"
    cases:
      - {when: suspension_stage == "single", value: 0.2}
      - when: suspension_stage == "first"
        value: 0.15
        basis: assumed
        reason:
          en: The figure is blurred. It scans as 0.13 and may be 0.15; the greater is taken.
          ru: Число в скане нечёткое. Оно читается как 0,13, но может быть и 0,15; принято большее.
      - value: 0.2
        basis: assumed
        reason:
          en: The source gives this factor for main-line locomotives only. That of a single stage, the greater, is taken.
          ru: В источнике коэффициент дан только для магистральных локомотивов. Принят больший, для одной ступени.
  axlebox_load:
    title: {en: Vertical load on the axle box, ru: Вертикальная нагрузка на буксовый узел}
    description:
      en: Static, on all its springs together. Give it with other_lateral_stiffness.
      ru: Статическая, на все его пружины вместе. Задаётся вместе с other_lateral_stiffness.
    symbol: P_b
    source: clause 4.3.1
    input: true
    aliases: [нагрузка на буксу]
    unit: kN
    range: "> 0"
  other_lateral_stiffness:
    title: {en: Lateral stiffness of the box's other ties, ru: Поперечная жёсткость остальных связей буксы}
    description:
      en: Of its links and its other springs together, without this spring. Give it with axlebox_load.
      ru: Поводков и остальных пружин вместе, без этой пружины. Задаётся вместе с axlebox_load.
    symbol: C_o
    source: clause 4.3.1
    input: true
    unit: kN/cm
    range: ">= 0"
  axlebox_carries_spring:
    title: {en: The axle box carries at least this spring's load, ru: Нагрузка на буксу не меньше нагрузки на пружину}
    source: clause 4.3.1
    when: given(axlebox_load)
    require: axlebox_load >= static_load
    message:
      en: axlebox_load, {axlebox_load}, is that of the whole box, and cannot be less than static_load, {static_load}.
      ru: axlebox_load ({axlebox_load}) относится ко всей буксе и не может быть меньше static_load ({static_load}).

  # Without lateral_load the bogie geometry is used, so the spring stands under the body, whatever its stage is called.
  axlebox_spring:
    title: {en: The spring stands on an axle box, ru: Пружина буксовая}
    source: clause 4.3.1
    formula: axlebox_given or (given(lateral_load) and given(suspension_stage) and not second_stage)
  axlebox_lateral_load:
    title: {en: The spring's share of the lateral load on the box, ru: Доля пружины в поперечной нагрузке на буксу}
    symbol: Q_{ab}
    source: clause 4.3.1
    unit: kN
    when: axlebox_spring
    otherwise: {en: Not an axle-box spring., ru: Пружина не буксовая.}
    cases:
      - when: given(axlebox_load) or given(other_lateral_stiffness)
        formula: axlebox_factor*axlebox_load*lateral_stiffness/(lateral_stiffness + other_lateral_stiffness)
      - formula: axlebox_factor*static_load
        basis: assumed
        reason:
          en: No links are given, so like springs take it all, each in proportion to its vertical load.
          ru: Поводки не заданы, поэтому всю нагрузку несут одинаковые пружины, каждая по своей вертикальной нагрузке.

  axlebox_governs:
    title: {en: The load on the axle box governs, ru: Определяет нагрузка на буксу}
    source: clause 4.3.1
    when: known(axlebox_lateral_load) and given(lateral_dynamic_factor)
    warning: lateral_dynamic_factor*lateral_load < axlebox_lateral_load
    message:
      en: >-
        lateral_dynamic_factor multiplies the lateral static load. On an axle box the source's factor, {axlebox_factor},
        multiplies the vertical load and gives more, {axlebox_lateral_load}, which is taken. If links share it, give
        axlebox_load and other_lateral_stiffness.
      ru: >-
        lateral_dynamic_factor умножается на статическую поперечную нагрузку. Для буксы коэффициент {axlebox_factor}
        умножается на вертикальную и даёт больше, {axlebox_lateral_load}; это и принято. Если часть несут поводки, задайте
        axlebox_load и other_lateral_stiffness.
  below_axlebox_load:
    title: {en: The given dynamic load is below that of the axle box, ru: Заданная динамическая нагрузка меньше буксовой}
    source: clause 4.3.1
    when: known(axlebox_lateral_load) and given(lateral_dynamic_load)
    warning: lateral_dynamic_load < axlebox_lateral_load
    message:
      en: >-
        lateral_dynamic_load is {lateral_dynamic_load}, and the source's factor for an axle box gives {axlebox_lateral_load}.
        The lower load holds only if tests or the stiffness of the links bear it out.
      ru: >-
        lateral_dynamic_load равна {lateral_dynamic_load}, а по коэффициенту для буксы выходит {axlebox_lateral_load}.
        Меньшую нагрузку нужно подтвердить испытаниями или жёсткостью поводков.
  lateral_factor_low:
    title: {en: The lateral dynamic factor is below the advised span, ru: Коэффициент поперечной динамики ниже рекомендуемого}
    source: clause 4.3.1
    when: given(lateral_dynamic_factor) and not axlebox_spring
    warning: lateral_dynamic_factor < 0.4
    message:
      en: >-
        lateral_dynamic_factor is {lateral_dynamic_factor}, and a second stage has 0.4 to 0.8. The source's lower factors are
        for axle boxes and multiply the vertical load: give such a one as axlebox_factor.
      ru: >-
        lateral_dynamic_factor равен {lateral_dynamic_factor}, а для второй ступени он 0,4–0,8. Меньшие коэффициенты источника
        относятся к буксам и умножаются на вертикальную нагрузку: такой коэффициент задают как axlebox_factor.
  lateral_amplitude_low:
    title: {en: The lateral dynamic load is below the advised share, ru: Динамическая поперечная нагрузка меньше рекомендуемой доли}
    source: clause 4.3.1
    when: given(lateral_dynamic_load) and given(lateral_load) and not axlebox_spring
    warning: lateral_dynamic_load < 0.4*lateral_load
    message:
      en: >-
        The lateral dynamic load, {lateral_dynamic_load}, is under 0.4 of the static one, {lateral_load}, and a second stage
        has 0.4 to 0.8. A lower load needs a test to bear it out.
      ru: >-
        Динамическая поперечная нагрузка, {lateral_dynamic_load}, меньше 0,4 от статической, {lateral_load}, а для второй
        ступени принимают 0,4–0,8. Меньшую нагрузку нужно подтвердить испытаниями.
  lateral_factor_clear:
    title: {en: It is clear which load the lateral factor multiplies, ru: "Ясно, к какой нагрузке относится коэффициент"}
    source: clause 4.3.1
    when: >-
      given(lateral_dynamic_factor) and lateral_dynamic_factor <= 0.2 and given(lateral_load)
      and not given(suspension_stage) and not axlebox_spring and known(fatigue_safety) and fatigue
    require: >-
      fatigue(lateral_dynamic_load=lateral_dynamic_factor*static_load)
      and (not bears_working_loads or acting_fatigue(lateral_dynamic_load=lateral_dynamic_factor*static_load))
    message:
      en: >-
        A lateral_dynamic_factor of {lateral_dynamic_factor} looks like that of an axle box, which multiplies the vertical
        load, and the spring then fails in fatigue. If it is, give it as axlebox_factor; if not, give lateral_dynamic_load.
      ru: >-
        lateral_dynamic_factor {lateral_dynamic_factor} похож на коэффициент для буксы, который умножают на вертикальную
        нагрузку, и тогда пружина не проходит по усталости. Если это он, задайте его как axlebox_factor; если нет, задайте
        lateral_dynamic_load.

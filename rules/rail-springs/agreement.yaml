# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# Inputs that speak of the same thing must agree. Where they do not, the case is refused or the harsher one counts.
rules:
  stops_short_of_travel:
    title: {en: The body travels further than the greatest deflection, ru: Ход кузова больше максимальной деформации}
    source: clause 3.2.4
    warning: given(body_travel) and body_travel > max_lateral_deflection
    message:
      en: >-
        max_lateral_deflection is {max_lateral_deflection}, but the body travels {body_travel} and takes the spring with it.
        Yield is checked at {body_travel}. The turn of the bogie in the sharpest curve may need more.
      ru: >-
        max_lateral_deflection равна {max_lateral_deflection}, но кузов вместе с пружиной смещается на {body_travel}. Текучесть
        проверена при {body_travel}. Поворот тележки в самой крутой кривой может потребовать большего.
  suspension_too_stiff:
    title: {en: The suspension deflects less than its spring, ru: Прогиб подвешивания меньше прогиба пружины}
    source: clause 4.1
    warning: given(gravity_height) and suspension_deflection < 0.95*static_deflection
    message:
      en: suspension_deflection is {suspension_deflection}, but this spring alone deflects by {static_deflection}, which is taken.
      ru: suspension_deflection равен {suspension_deflection}, но одна эта пружина даёт {static_deflection}; это значение и принято.
    basis: assumed
    reason:
      en: The greater deflection is always taken. A difference under 5 % is put down to rounding, and not reported.
      ru: Всегда берётся больший прогиб. Расхождение менее 5 % отнесено к округлению, и о нём не сообщается.

  sway_given:
    title: {en: The geometry gives the dynamic lateral load, ru: Геометрия задаёт динамическую поперечную нагрузку}
    source: formulas (30), (31), (33)
    formula: given(body_travel) and given(gauge_widening) and given(wheelbase)
  axlebox_given:
    title: {en: An input of the axle box is given, ru: Заданы данные буксы}
    source: clause 4.3.1
    formula: given(axlebox_factor) or given(axlebox_load) or given(other_lateral_stiffness)
  implied_dynamic_load:
    title: {en: Dynamic lateral load by the other inputs, ru: Динамическая поперечная нагрузка по остальным данным}
    symbol: Q_{ai}
    source: clause 4.3.1
    unit: kN
    cases:
      - {when: axlebox_given, formula: axlebox_lateral_load}
      - formula: sway_load
  implied_strength:
    title: {en: Strength with the dynamic load of the bogie or axle box, ru: Прочность при динамической нагрузке по тележке или буксе}
    source: clause 4.3.1
    when: >-
      (given(lateral_dynamic_load) or given(lateral_dynamic_factor)) and (sway_given or axlebox_given) and bears_side_loads
      and implied_dynamic_load > lateral_dynamic_load
    otherwise:
      en: Needed only where a spring passes with a given dynamic factor or load below what the other inputs make.
      ru: "Нужна, только если пружина проходит при заданной динамической нагрузке, меньшей, чем следует из остальных данных."
    check: bears_side_loads(lateral_dynamic_load=implied_dynamic_load)
    message:
      en: >-
        The given dynamic load is {lateral_dynamic_load}, but the inputs of the bogie or axle box give {implied_dynamic_load},
        and the spring then fails. If tests bear out the lower load, leave out gauge_widening and wheelbase, or the axle box.
      ru: >-
        Задана динамическая нагрузка {lateral_dynamic_load}, но по данным тележки или буксы выходит {implied_dynamic_load}, и тогда
        пружина не проходит. Если меньшая подтверждена испытаниями, не задавайте gauge_widening и wheelbase либо данные буксы.
    basis: assumed
    reason:
      en: Two dynamic loads are given, one directly and one through other inputs. The lower must not decide the verdict.
      ru: Заданы две динамические нагрузки, напрямую и через другие данные. Меньшая не должна решать исход проверки.
  axlebox_or_body:
    title: {en: The spring stands on an axle box or under the body, ru: "Пружина либо буксовая, либо кузовная"}
    source: clause 4.3.1
    require: not (axlebox_given and (second_stage or given(pivot_gap)))
    message:
      en: >-
        axlebox_factor, axlebox_load and other_lateral_stiffness are for a spring on an axle box, while a second stage and
        the geometry of the pivot are for one under the body. Give one or the other.
      ru: >-
        axlebox_factor, axlebox_load и other_lateral_stiffness относятся к буксовой пружине, а вторая ступень и геометрия
        шкворня — к кузовной. Задайте что-то одно.
  axlebox_factor_low:
    title: {en: The factor of the axle box is below the advised one, ru: Коэффициент для буксы ниже рекомендуемого}
    source: clause 4.3.1
    when: given(axlebox_factor)
    warning: axlebox_factor < 0.13 or (given(suspension_stage) and suspension_stage == "single" and axlebox_factor < 0.2)
    message:
      en: >-
        axlebox_factor is {axlebox_factor}, and the source gives 0.2 for a single stage and at least 0.13 for a first one.
        A lower one needs tests of a similar vehicle.
      ru: >-
        axlebox_factor равен {axlebox_factor}, а в источнике 0,2 для одной ступени и не менее 0,13 для первой из двух.
        Меньший нужно подтвердить испытаниями сходного экипажа.

  design_speed_of_shunter:
    title: {en: Only a shunter is spared fatigue at its design speed, ru: Без усталости при конструкционной скорости считают лишь маневровый}
    source: clause 4.3.2
    require: not (given(design_speed_factor) and given(suspension_stage)) or suspension_stage == "shunter"
    message:
      en: >-
        design_speed_factor is for a shunter, and this suspension_stage is that of a main-line locomotive, whose highest
        factor counts in fatigue too: give that as dynamic_factor. For a shunter, give suspension_stage=shunter, or
        dynamic_factor=0.3 for a spring under its body.
      ru: >-
        design_speed_factor относится к маневровому локомотиву, а эта suspension_stage — к магистральному, у которого
        наибольший коэффициент входит и в расчёт усталости: задайте его как dynamic_factor. Для маневрового задайте
        suspension_stage=shunter, а для его кузовной пружины dynamic_factor=0,3.
  yield_above_hardness:
    title: {en: The hardness does not bear out the yield stress, ru: Твёрдость не подтверждает предел текучести}
    source: table 3
    when: given(yield_stress) and given(hardness)
    warning: hardness < 41 or (not given(steel) and hardness <= 43 and yield_stress > chromium_steel_yield(hardness=43))
    message:
      en: >-
        Table 3 has no steel that reaches {yield_stress} at {hardness} HRC; it starts at 41. That yield_stress holds only
        if tests bear it out.
      ru: >-
        В таблице 3 нет стали с пределом {yield_stress} при {hardness} HRC; она начинается с 41. Такой yield_stress нужно
        подтвердить испытаниями.

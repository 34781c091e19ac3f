# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  working_height:
    title: {en: Height under the working load, ru: Высота под рабочей нагрузкой}
    symbol: H_2
    source: clause 3.6.2
    unit: cm
    when: >-
      free_height - working_deflection > solid_height
      and (not given(measured_working_deflection) or free_height - measured_working_deflection > solid_height)
    otherwise: {en: The coils close under the working load., ru: Витки смыкаются под рабочей нагрузкой.}
    cases:
      - {when: given(measured_working_deflection), formula: free_height - working_deflection - seating_deflection, source: clause 3.7.1}
      - formula: free_height - working_deflection
  travel_scale:
    title: {en: Common term of formulas 34 and 35, ru: Общий множитель формул 34 и 35}
    symbol: F_0
    source: formulas (34), (35)
    unit: cm
    when: buckling
    otherwise: {en: The spring buckles sideways., ru: Пружина теряет поперечную устойчивость.}
    formula: 0.43*working_height^2/mean_diameter
  lateral_travel:
    title: {en: Lateral travel before coils touch, ru: Поперечный ход до касания витков}
    description: {en: Under the working axial load., ru: При рабочей продольной нагрузке.}
    symbol: F_Q
    source: formula (35)
    unit: cm
    formula: travel_scale*(1 - wire_diameter*active_coils/(working_height - wire_diameter))
  least_gap:
    title: {en: Least gap between coils, ru: Минимальный межвитковый зазор}
    description:
      en: The gap under the working axial load that keeps the coils apart at the lateral working deflection.
      ru: Зазор под рабочей продольной нагрузкой, при котором рабочая поперечная деформация не смыкает витки.
    symbol: \delta
    source: formula (34)
    unit: cm
    when: lateral_working_deflection < travel_scale
    otherwise: {en: No gap is enough at this height., ru: При этой высоте никакого зазора не хватит.}
    formula: wire_diameter*lateral_working_deflection/(travel_scale - lateral_working_deflection)
    basis: reconstructed
    reason:
      en: Formula 34 is broken up in the scan. It is rebuilt as formula 35 solved for the gap, which fits what is legible.
      ru: Формула 34 в скане повреждена. Она получена из формулы 35, решённой относительно зазора, и согласуется с уцелевшим.
  least_working_height:
    title: {en: Least height under the working load, ru: Наименьшая высота под рабочей нагрузкой}
    description:
      en: A guide. If the height is changed to suit it, calculate again.
      ru: Ориентировочно. Если высоту меняют по ней, расчёт повторяют.
    symbol: H_{2min}
    source: formula (7)
    unit: cm
    formula: solid_height + least_gap*active_coils
  lateral_clearance:
    title: {en: Coils stay apart under the working loads, ru: Витки не соприкасаются при рабочих нагрузках}
    source: clause 4.4, annex В, step 3
    when: known(lateral_travel)
    otherwise: {en: The spring buckles or closes first., ru: Пружина раньше теряет устойчивость или смыкается.}
    check: lateral_working_deflection <= lateral_travel
    message:
      en: >-
        The outermost active coils touch after {lateral_travel} of lateral travel, and the working load deflects the spring
        by {lateral_working_deflection}.
      ru: >-
        Крайние рабочие витки соприкасаются при поперечном ходе {lateral_travel}, а рабочая нагрузка даёт
        {lateral_working_deflection}.
  coils_touch:
    title: {en: The coils need wider gaps, ru: Нужны большие зазоры между витками}
    source: clause 4.4
    when: known(lateral_travel)
    warning: not lateral_clearance
    message:
      en: The coils need wider gaps. Raise free_height, or lessen the lateral load, and calculate again.
      ru: Зазоры между витками нужно увеличить. Увеличьте free_height или уменьшите поперечную нагрузку и повторите расчёт.
  touch_at_stops:
    title: {en: The coils touch long before the side stops, ru: Витки соприкасаются задолго до боковых упоров}
    source: clause 4.4
    when: known(lateral_travel)
    warning: stop_deflection > 1.25*lateral_travel
    message:
      en: >-
        The coils touch after {lateral_travel} of the {stop_deflection} to the side stops. Clause 4.4 allows that, but
        the stress at the stops is that of free coils. The real one may be higher, and the coils wear where they touch.
      ru: >-
        Витки соприкасаются при ходе {lateral_travel} из {stop_deflection} до боковых упоров. Пункт 4.4 это допускает,
        но напряжение на упорах найдено для свободных витков. На деле оно может быть выше, а витки в месте касания истираются.
    basis: assumed
    reason:
      en: Annex В accepts stops at 1.2 times the travel of free coils. Over 1.25 times is taken as beyond its example.
      ru: В приложении В ход до упоров в 1,2 раза больше хода до касания. Более 1,25 считается выходящим за рамки примера.

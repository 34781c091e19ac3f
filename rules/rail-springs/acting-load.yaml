# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# Annex В takes formulas 36 to 42 at the static load. Near buckling, a little more axial load takes most of the lateral
# stiffness away, so they are taken again at the load that acts.
rules:
  acting_load:
    title: {en: Axial load that acts with the lateral one, ru: "Продольная нагрузка, действующая вместе с поперечной"}
    symbol: P_i
    source: clause 4.5
    unit: kN
    formula: working_load
  acting_stiffness:
    title: {en: Lateral stiffness under the acting load, ru: Поперечная жёсткость при действующей нагрузке}
    symbol: C_{Qi}
    source: clause 4.5
    unit: kN/cm
    formula: lateral_stiffness*beam_stiffness(static_load=acting_load, axial_stiffness=axial_stiffness)/beam_stiffness
    basis: assumed
    reason:
      en: A stiffness from the nomogram or from tests is taken to change with the axial load as that of the beam model does.
      ru: Принято, что жёсткость по номограмме или испытаниям меняется с продольной нагрузкой так же, как по модели стержня.
  acting_unit_stress:
    title: {en: Stress per unit of lateral load under the acting load, ru: Напряжение на единицу поперечной силы при действующей нагрузке}
    symbol: t_{Qi}
    source: formula (36)
    unit: MPa/kN
    formula: lateral_unit_stress(static_load=acting_load, axial_stiffness=axial_stiffness)
  acting_lateral_load:
    title: {en: Lateral working load at that stiffness, ru: Рабочая поперечная нагрузка при этой жёсткости}
    description:
      en: A given load stays as given. One that comes from the bogie geometry or is shared with links follows the stiffness.
      ru: Заданная нагрузка не меняется. Найденная по геометрии тележки или делимая с поводками зависит от жёсткости.
    symbol: Q_{2i}
    source: formula (3)
    unit: kN
    formula: lateral_working_load(lateral_stiffness=acting_stiffness)
  acting_deflection:
    title: {en: Lateral deflection under the acting load, ru: Поперечная деформация при действующей нагрузке}
    symbol: F_{Q2i}
    source: formula (10)
    unit: cm
    formula: acting_lateral_load/acting_stiffness
  acting_stress:
    title: {en: Total working stress under the acting load, ru: Суммарное рабочее напряжение при действующей нагрузке}
    symbol: \tau_{\Sigma 2i}
    source: formulas (17), (36)
    unit: MPa
    formula: static_stress*acting_load/static_load + acting_unit_stress*acting_lateral_load
  acting_stop_stress:
    title: {en: Total stress at the side stops under the acting load, ru: Суммарное напряжение на упорах при действующей нагрузке}
    symbol: \tau_{\Sigma 3i}
    source: formulas (17), (36)
    unit: MPa
    formula: >-
      static_stress*acting_load/static_load
      + acting_unit_stress*acting_stiffness*max(stop_deflection, acting_deflection)
  acting_fatigue_safety:
    title: {en: Fatigue safety with the stiffness under the working load, ru: Запас по усталости с жёсткостью при рабочей нагрузке}
    description:
      en: The amplitude is the rise from the total static stress to the total working stress.
      ru: Амплитуда равна приросту от суммарного статического напряжения до суммарного рабочего.
    symbol: n_{\Sigma i}
    source: formula (23)
    unit: none
    formula: (static_stress + endurance_amplitude)/(static_stress + acting_stress - total_static_stress)
  acting_yield_safety:
    title: {en: Yield safety with the stiffness under the working load, ru: Запас по текучести с жёсткостью при рабочей нагрузке}
    symbol: n_{T\Sigma i}
    source: formula (24)
    unit: none
    cases:
      - when: given(design_speed_factor)
        formula: local_yield_stress/max(acting_stop_stress, acting_stress(acting_load=running_load))
        source: formula (24), clause 4.3.2
      - formula: local_yield_stress/acting_stop_stress
  local_yield_stress:
    title: {en: Allowed total stress, ru: Допускаемое суммарное напряжение}
    symbol: \tau_{T\Sigma}
    source: clauses 4.7.1, 4.7.2
    unit: MPa
    formula: local_yield_factor*yield_share*yield_stress

  stands_in_service:
    title: {en: The spring stands under its working load, ru: Пружина держит рабочую нагрузку}
    source: clause 4.5
    formula: known(lateral_travel) and stable_in_service
  acting_fatigue:
    title: {en: "Fatigue, with the working stiffness", ru: Усталость при рабочей жёсткости}
    source: formula (23), clause 4.5
    when: stands_in_service and fatigue
    otherwise: &falls_first {en: The spring already fails a simpler check., ru: Пружина не проходит уже более простую проверку.}
    check: acting_fatigue_safety >= 1
    message:
      en: >-
        Under the working axial load the lateral stiffness is {acting_stiffness} and the total stress {acting_stress}. The
        fatigue safety factor is then {acting_fatigue_safety}, below 1.
      ru: >-
        При рабочей продольной нагрузке поперечная жёсткость равна {acting_stiffness}, а суммарное напряжение
        {acting_stress}. Запас по усталости при этом {acting_fatigue_safety}, что меньше 1.
    basis: assumed
    reason: &acting
      en: Annex В takes the lateral stiffness and stress at the static load. Clause 4.5 defines them at the load that acts.
      ru: В приложении В поперечные жёсткость и напряжение взяты при статической нагрузке, а в пункте 4.5 — при действующей.
  acting_yield:
    title: {en: "Yield, with the working stiffness", ru: Текучесть при рабочей жёсткости}
    source: formula (24), clause 4.5
    when: stands_in_service and yield_strength
    otherwise: *falls_first
    check: acting_yield_safety >= 1
    message:
      en: With the lateral stress taken under the working axial load, the yield safety factor is {acting_yield_safety}, below 1.
      ru: С поперечным напряжением при рабочей продольной нагрузке запас по текучести равен {acting_yield_safety}, что меньше 1.
    basis: assumed
    reason: *acting
  acting_clearance:
    title: {en: "Coils stay apart, with the working stiffness", ru: Витки не соприкасаются при рабочей жёсткости}
    source: clauses 4.4, 4.5
    when: stands_in_service and lateral_clearance
    otherwise: *falls_first
    check: acting_deflection <= lateral_travel
    message:
      en: Under the working axial load the spring deflects sideways by {acting_deflection}, and its coils touch after {lateral_travel}.
      ru: При рабочей продольной нагрузке поперечная деформация равна {acting_deflection}, а витки соприкасаются при {lateral_travel}.
    basis: assumed
    reason: *acting
  bears_working_loads:
    title: {en: The spring bears its working loads, ru: Пружина выдерживает рабочие нагрузки}
    source: formula (23), clause 4.4
    formula: >-
      stands_in_service and known(acting_stress) and fatigue and lateral_clearance and acting_fatigue and acting_clearance
  bears_side_loads:
    title: {en: The spring bears its working loads and the side stops, ru: Пружина выдерживает рабочие нагрузки и ход до упоров}
    source: formulas (23), (24), clause 4.4
    formula: bears_working_loads and least_safety >= 1

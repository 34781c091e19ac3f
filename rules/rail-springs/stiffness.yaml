# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  measured_stiffness:
    title: {en: Measured axial stiffness, ru: Измеренная продольная жёсткость}
    description:
      en: From tests of a trial batch. It replaces the calculated one.
      ru: По испытаниям опытной партии. Заменяет расчётную.
    symbol: C_{pm}
    source: formula (12)
    input: true
    aliases: [measured rate, фактическая жёсткость]
    instead_of: [measured_static_deflection, measured_working_deflection]
    unit: kN/cm
    range: "> 0"
    when: given(measured_stiffness) or given(measured_static_deflection) or given(measured_working_deflection)
    otherwise: {en: Not measured., ru: Не измерена.}
    cases:
      - when: measured_working_deflection > measured_static_deflection
        formula: (working_load - static_load)/(measured_working_deflection - measured_static_deflection)
      - refuse:
          en: measured_working_deflection must exceed measured_static_deflection.
          ru: measured_working_deflection должен быть больше measured_static_deflection.
  measured_static_deflection:
    title: {en: Measured deflection at the static load, ru: Измеренный прогиб при статической нагрузке}
    description: &pair
      en: From the free height. The two measured deflections give the stiffness, and the travel that is left to the coils.
      ru: От свободной высоты. По двум измеренным прогибам находятся жёсткость и оставшийся ход витков.
    symbol: F_{m1}
    source: clause 3.7.1, formula (12)
    input: true
    unit: cm
    range: "> 0"
  measured_working_deflection:
    title: {en: Measured deflection at the working load, ru: Измеренный прогиб при рабочей нагрузке}
    description: *pair
    symbol: F_{m2}
    source: clause 3.7.1, formula (12)
    input: true
    unit: cm
    range: "> 0"
  seating_deflection:
    title: {en: Measured deflection beyond the calculated one, ru: Превышение измеренного прогиба над расчётным}
    description:
      en: The spring settles by this while the gaps at its end coils close.
      ru: На столько пружина оседает, пока закрываются зазоры у опорных витков.
    symbol: F_{e}
    source: clause 3.7.1
    unit: cm
    formula: max(measured_static_deflection - (measured_working_deflection - measured_static_deflection)/dynamic_factor, 0)

  calculated_stiffness:
    title: {en: Calculated axial stiffness, ru: Расчётная продольная жёсткость}
    symbol: C_{pc}
    source: formula (11)
    unit: kN/cm
    range: "> 0"
    formula: shear_modulus*wire_diameter^4/(80*active_coils*mean_diameter^3)
    empirical: {shear_modulus: MPa, wire_diameter: cm, mean_diameter: cm}
  axial_stiffness:
    title: {en: Axial stiffness, ru: Продольная жёсткость}
    symbol: C_p
    source: formula (11)
    unit: kN/cm
    range: "> 0"
    cases:
      - {when: known(measured_stiffness), formula: measured_stiffness, source: formula (12)}
      - formula: calculated_stiffness
  stiffness_fits:
    title: {en: The measured stiffness fits the spring, ru: Измеренная жёсткость соответствует пружине}
    source: formulas (11), (12)
    when: known(measured_stiffness)
    require: 1/1.5 <= measured_stiffness/calculated_stiffness <= 1.5
    message:
      en: >-
        measured_stiffness is {measured_stiffness}, but a spring of these sizes has {calculated_stiffness}. Check the sizes
        and the units; a bare stiffness is in kN/cm.
      ru: >-
        measured_stiffness равна {measured_stiffness}, а у пружины таких размеров {calculated_stiffness}. Проверьте размеры
        и единицы; жёсткость без единиц читается в кН/см.
    basis: assumed
    reason:
      en: The source sets no limit. No making tolerance explains a difference of one and a half times.
      ru: В источнике предела нет. Расхождение в полтора раза не объяснить допусками на изготовление.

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

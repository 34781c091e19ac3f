# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  from_amplitudes:
    title: {en: The stresses are to be computed, ru: Напряжения нужно вычислить}
    source: section 6.3
    formula: "true"
  shaft_line:
    title: {en: Shaft line, ru: Крутильная схема}
    description:
      en: >-
        One row for each mass, nose first, with its inertia and the link that leads to it. A compliance of 0 is a rigid
        link or a gear mesh. Behind a gear give speed_ratio, and the real, unreduced values.
      ru: >-
        По строке на массу, начиная с носка: момент инерции и ведущий к ней участок. Податливость 0 означает жёсткую
        связь или зацепление. За передачей задают speed_ratio и действительные, не редуцированные значения.
    aliases: [крутильная схема, валопровод]
    source: tables П2.3-2, П2.4-2
    input: true
    when: from_amplitudes
    length: "[2, 5000]"
    columns:
      name: {title: {en: Name, ru: Название}, type: text, optional: true, aliases: [comment, комментарий, элемент, наименование]}
      inertia:
        {title: {en: Inertia, ru: Момент инерции}, unit: kg*m^2, range: "> 0", optional: true, aliases: [J, moment of inertia, инерция]}
      stiffness: {title: {en: Stiffness, ru: Жёсткость}, unit: N*m/rad, range: "> 0", optional: true, aliases: [K, C]}
      compliance: {title: {en: Compliance, ru: Податливость}, unit: rad/(N*m), range: ">= 0", optional: true, aliases: [e, flexibility]}
      relative_inertia:
        {title: {en: Relative inertia, ru: Приведённый момент инерции}, unit: none, range: "> 0", optional: true}
      relative_compliance:
        {title: {en: Relative compliance, ru: Приведённая податливость}, unit: none, range: ">= 0", optional: true}
      section_modulus:
        {title: {en: Section modulus, ru: Момент сопротивления}, unit: cm^3, range: "> 0", optional: true, aliases: [W]}
      relative_section_modulus:
        {title: {en: Relative section modulus, ru: Относительный момент сопротивления}, unit: none, range: "> 0", optional: true}
      diameter: {title: {en: Diameter, ru: Диаметр}, unit: mm, range: "[5, 2000]", optional: true, aliases: [диаметр вала, OD]}
      bore: {title: {en: Bore, ru: Диаметр отверстия}, unit: mm, range: ">= 0", optional: true, aliases: [внутренний диаметр, inner diameter, dвн]}
      from: {title: {en: From mass, ru: От массы}, unit: none, integer: true, range: ">= 1", optional: true, aliases: [от]}
      speed_ratio:
        title: {en: Speed over the crankshaft's, ru: Отношение к частоте вращения коленчатого вала}
        unit: none
        range: "[0.001, 1000]"
        optional: true
        aliases: [ratio]
      allowed_torque: {title: {en: Allowed torque, ru: Допускаемый момент}, unit: N*m, range: "> 0", optional: true}
      allowed_stress: {title: {en: Allowed stress, ru: Допускаемое напряжение}, unit: MPa, range: "> 0", optional: true}
  base_inertia:
    title: {en: Base inertia, ru: Постоянный момент инерции системы}
    description: {en: Needed with relative_inertia., ru: Нужен для столбца relative_inertia.}
    symbol: \theta_0
    source: table П2.3-1
    input: true
    when: any(given(shaft_line.relative_inertia), over=shaft_line)
    unit: kg*m^2
    range: "> 0"
  base_compliance:
    title: {en: Base compliance, ru: Постоянная податливость системы}
    description:
      en: Needed with relative_compliance or relative_section_modulus.
      ru: Нужна для столбцов relative_compliance и relative_section_modulus.
    symbol: e_0
    source: table П2.3-1
    input: true
    when: any(given(shaft_line.relative_compliance) or given(shaft_line.relative_section_modulus), over=shaft_line)
    unit: rad/(N*m)
    range: "> 0"
  base_section_modulus:
    title: {en: Unit of the relative section modulus, ru: Единица относительного момента сопротивления}
    description:
      en: The column relative_section_modulus is e0·W in this unit, such as 5.59 in annex 2.
      ru: Столбец relative_section_modulus — это e0·W в таких единицах, например 5,59 в приложении 2.
    symbol: a_0
    source: tables П2.3-1, П3.3-1
    input: true
    when: any(given(shaft_line.relative_section_modulus), over=shaft_line)
    unit: 1/MPa
    range: "> 0"
    default: 1e-5
  base_modulus:
    title: {en: Section modulus for a relative one of 1, ru: "Момент сопротивления при относительном, равном 1"}
    symbol: W_0
    source: table П2.3-2
    unit: cm^3
    formula: base_section_modulus/base_compliance
  line:
    title: {en: Masses and links, ru: Массы и участки}
    source: table П2.3-2
    call:
      function: line_table
      with: {masses: shaft_line, base_inertia: base_inertia, base_compliance: base_compliance, base_modulus: base_modulus}
  masses:
    title: {en: Number of masses, ru: Число масс}
    source: table П2.3-2
    unit: none
    formula: count(over=line)
  ratio_carried:
    title: {en: A speed ratio is carried on, ru: Отношение частот вращения принято по предыдущей массе}
    source: annex 3, section 1
    when: known(line)
    warning: count(over=rows_without_ratio) > 0
    message:
      en: "Rows {list(rows_without_ratio.mass, over=rows_without_ratio)} of shaft_line lie behind a gear and have no speed_ratio. They are taken to turn with the mass that they lead from."
      ru: "Строки {list(rows_without_ratio.mass, over=rows_without_ratio)} в shaft_line стоят за передачей, но speed_ratio в них не задано. Принято, что они вращаются вместе с массой, от которой идут."
  geared_masses:
    title: {en: Masses behind a gear, ru: Массы за передачей}
    source: annex 3, section 1
    rows: {over: line, where: line.speed_ratio != 1, columns: {mass: line.mass}}
  rows_without_ratio:
    title: {en: Masses behind a gear without a ratio, ru: Массы за передачей без отношения частот}
    source: annex 3, section 1
    rows:
      over: [geared_masses, shaft_line]
      where: shaft_line.row == geared_masses.mass and not given(shaft_line.speed_ratio)
      columns: {mass: geared_masses.mass}

  measured_mass:
    title: {en: Mass that was measured, ru: Номер массы в точке измерения}
    description:
      en: The nose of the crankshaft. If not given, mass 1, or with a strain gauge the mass before the first cylinder.
      ru: Носок коленчатого вала. Если не задан, это масса 1, а при тензометрировании — масса перед первым цилиндром.
    source: section 5.2
    input: true
    unit: none
    integer: true
    range: ">= 1"
    cases:
      - {when: given(measured_link), formula: "max(first_cylinder - 1, 1)"}
      - value: 1
  nose_found:
    title: {en: The measuring point is known, ru: Точка измерения определена}
    source: section 5.2
    when: from_amplitudes and cylinders_fit
    require: measured_mass <= masses and (given(measured_mass) or given(measured_link) or first_cylinder <= 3)
    message:
      en: "Give measured_mass from 1 to {masses}: the mass at the nose, ahead of the first cylinder (mass {first_cylinder})."
      ru: "Задайте measured_mass от 1 до {masses}: массу на носке, перед первым цилиндром (масса {first_cylinder})."
  measured_link:
    title: {en: Link with the strain gauge, ru: Участок с тензодатчиком}
    description:
      en: Such as 4-5. If it is given, the stresses in records or in stresses are those of this link.
      ru: Например, 4-5. Если задан, напряжения в records или в stresses относятся к этому участку.
    source: annex 3, section 1
    input: true
    instead_of: [amplitudes]
    type: text
  reference_mass:
    title: {en: Reference mass, ru: Номер эталонной массы}
    description:
      en: Its amplitude is 1 in every mode. The first cylinder if not given.
      ru: Её амплитуда равна 1 во всех формах. Если не задана, это первый цилиндр.
    source: table П2.3-1
    input: true
    unit: none
    integer: true
    range: ">= 1"
    formula: first_cylinder

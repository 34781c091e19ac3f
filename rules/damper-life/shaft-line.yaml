# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 1

rules:
  from_amplitudes:
    title: {en: The stresses are to be computed, ru: Напряжения нужно вычислить}
    source: section 6.3
    formula: "true"
  shaft_line:
    title: {en: Shaft line, ru: Крутильная схема}
    description:
      en: >-
        One row for each mass, nose first, with its inertia and the link to the mass before. A compliance of 0 is a
        rigid link. Reduce geared parts to the speed of the crankshaft.
      ru: >-
        По строке на массу, начиная с носка: момент инерции и связь с предыдущей массой. Податливость 0 означает
        жёсткую связь. Части за передачами приводят к частоте вращения коленчатого вала.
    source: tables П2.3-2, П2.4-2
    input: true
    when: from_amplitudes
    length: ">= 2"
    columns:
      name: {title: {en: Name, ru: Название}, type: text, optional: true}
      inertia: {title: {en: Inertia, ru: Момент инерции}, unit: kg*m^2, range: "> 0", optional: true}
      stiffness: {title: {en: Stiffness, ru: Жёсткость}, unit: N*m/rad, range: "> 0", optional: true}
      compliance: {title: {en: Compliance, ru: Податливость}, unit: rad/(N*m), range: ">= 0", optional: true}
      relative_inertia:
        {title: {en: Relative inertia, ru: Приведённый момент инерции}, unit: none, range: "> 0", optional: true}
      relative_compliance:
        {title: {en: Relative compliance, ru: Приведённая податливость}, unit: none, range: ">= 0", optional: true}
      section_modulus: {title: {en: Section modulus, ru: Момент сопротивления}, unit: cm^3, range: "> 0", optional: true}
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
    description: {en: Needed with relative_compliance., ru: Нужна для столбца relative_compliance.}
    symbol: e_0
    source: table П2.3-1
    input: true
    when: any(given(shaft_line.relative_compliance), over=shaft_line)
    unit: rad/(N*m)
    range: "> 0"
  line:
    title: {en: Masses and links, ru: Массы и участки}
    source: table П2.3-2
    call:
      function: chain_table
      with: {masses: shaft_line, base_inertia: base_inertia, base_compliance: base_compliance}
  masses:
    title: {en: Number of masses, ru: Число масс}
    source: table П2.3-2
    unit: none
    formula: count(over=line)

  strokes:
    title: {en: Strokes in a cycle, ru: Тактность двигателя}
    description: {en: 4 or 2., ru: 4 или 2.}
    source: section 5.5
    input: true
    unit: none
    integer: true
    range: "[2, 4]"
    default: 4
  turns_per_cycle:
    title: {en: Turns in an engine cycle, ru: Оборотов за рабочий цикл}
    source: section 5.5
    unit: none
    cases:
      - {when: strokes == 4, value: 2}
      - {when: strokes == 2, value: 1}
      - refuse: {en: strokes must be 2 or 4., ru: Тактность strokes равна 2 или 4.}
  firing_order:
    title: {en: Firing order, ru: Чередование вспышек}
    description:
      en: Such as 1-3-5-7-8-6-4-2. Cylinder 1 is nearest the nose, and each cylinder is one mass.
      ru: Например, 1-3-5-7-8-6-4-2. Цилиндр 1 — ближайший к носку; каждому цилиндру отвечает одна масса.
    source: table П2.4-1
    input: true
    type: list
    unit: none
    integer: true
    range: ">= 1"
  cylinders:
    title: {en: Number of cylinders, ru: Число цилиндров}
    description: {en: Needed only without firing_order., ru: "Нужно, только если не задано firing_order."}
    source: table П2.4-1
    input: true
    when: known(line)
    unit: none
    integer: true
    range: ">= 1"
    formula: count(over=firing_order)
  firings:
    title: {en: Cylinders in the order of firing, ru: Цилиндры в порядке вспышек}
    source: table П2.4-1
    formula: firing_order
  permutation:
    title: {en: The firing order is a permutation, ru: Чередование вспышек — перестановка}
    source: table П2.4-1
    formula: >-
      count(over=firings) == cylinders and max(firings.value, over=firings) == cylinders
      and all(count(over=firings, where=firings.value == firing_order.value) == 1, over=firing_order)
  each_fires_once:
    title: {en: Each cylinder fires once, ru: Каждый цилиндр срабатывает один раз}
    source: table П2.4-1
    when: given(firing_order) and known(line)
    require: permutation
    message:
      en: "firing_order must be a permutation of the cylinders 1 to {cylinders}, each just once, but is {firing_order}."
      ru: "firing_order должно быть перестановкой цилиндров от 1 до {cylinders}, без повторов, а задано {firing_order}."
  firing_interval:
    title: {en: Crank angle between firings, ru: Угол между вспышками}
    description: {en: Even firing if not given., ru: "Если не задан, вспышки равномерны."}
    symbol: \kappa
    source: table П2.4-1
    input: true
    unit: deg
    range: "(0, 720]"
    formula: turns_per_cycle*360 [deg]/cylinders
  first_cylinder:
    title: {en: Mass of the first cylinder, ru: Номер массы первого цилиндра}
    symbol: C_1
    source: table П2.4-1
    input: true
    when: known(line)
    unit: none
    integer: true
    range: ">= 1"
    value: 2
    basis: assumed
    reason:
      en: Unless first_cylinder is given, the cylinders follow the damper, which is mass 1, as in annex 2.
      ru: Если first_cylinder не задан, цилиндры следуют за демпфером (масса 1), как в приложении 2.
  last_cylinder:
    title: {en: Mass of the last cylinder, ru: Номер массы последнего цилиндра}
    symbol: C_2
    source: table П2.4-1
    unit: none
    formula: first_cylinder + cylinders - 1
  cylinders_fit:
    title: {en: The cylinders fit the shaft line, ru: Цилиндры умещаются в схеме}
    source: table П2.4-1
    require: last_cylinder < masses
    message:
      en: >-
        With first_cylinder {first_cylinder}, the {cylinders} cylinders end at mass {last_cylinder} and a flywheel must
        follow, but shaft_line has {masses} masses.
      ru: >-
        При first_cylinder = {first_cylinder} цилиндры ({cylinders}) кончаются массой {last_cylinder}, а за ними нужен
        маховик, но в shaft_line всего масс: {masses}.
  cylinder_spread:
    title: {en: Heaviest cylinder over the lightest, ru: Отношение моментов инерции цилиндров}
    source: table П2.4-2
    unit: none
    formula: >-
      max(line.inertia, over=line, where=first_cylinder <= line.mass <= last_cylinder)
      /min(line.inertia, over=line, where=first_cylinder <= line.mass <= last_cylinder)
  cylinders_found:
    title: {en: The cylinders are where assumed, ru: Цилиндры находятся на принятом месте}
    source: table П2.4-2
    when: not given(first_cylinder) and cylinders_fit
    require: cylinder_spread <= 1.25
    message:
      en: "Masses {first_cylinder} to {last_cylinder} differ too much to be taken for the cylinders. Give first_cylinder."
      ru: "Массы {first_cylinder}–{last_cylinder} слишком различны, чтобы считать их цилиндрами. Задайте first_cylinder."
    basis: assumed
    reason: {en: Cylinders of one engine are alike., ru: Цилиндры одного двигателя близки по моменту инерции.}

  measured_mass:
    title: {en: Mass that was measured, ru: Номер массы в точке измерения}
    description: {en: The nose of the crankshaft., ru: Носок коленчатого вала.}
    source: section 5.2
    input: true
    unit: none
    integer: true
    range: ">= 1"
    default: 1
  nose_found:
    title: {en: The measuring point is known, ru: Точка измерения определена}
    source: section 5.2
    when: from_amplitudes and cylinders_fit
    require: measured_mass <= masses and (given(measured_mass) or first_cylinder <= 3)
    message:
      en: "Give measured_mass from 1 to {masses}: the mass at the nose, ahead of the first cylinder (mass {first_cylinder})."
      ru: "Задайте measured_mass от 1 до {masses}: массу на носке, перед первым цилиндром (масса {first_cylinder})."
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

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# Which mode is the motor mode, which link of the crankshaft governs, and whether the sensor can see that mode.
rules:
  crankshaft_share:
    title: {en: Crankshaft's share of strain energy, ru: Доля коленчатого вала в энергии деформации}
    description:
      en: The crankshaft runs from the first cylinder to the mass after the last.
      ru: Коленчатый вал — участки от первого цилиндра до массы за последним.
    source: section 6.3.1
    unit: "%"
    formula: >-
      sum(solved_shapes.energy_share, over=solved_shapes,
      where=solved_shapes.mode == solved_modes.mode and first_cylinder < solved_shapes.mass <= last_cylinder + 1)
  mode_shares:
    title: {en: Modes and the crankshaft's part in them, ru: Формы колебаний и участие в них коленчатого вала}
    source: table П2.3-3
    rows:
      over: solved_modes
      where: solved_modes.distinct
      columns:
        mode: solved_modes.mode
        frequency: solved_modes.frequency
        nodes: solved_modes.nodes
        crankshaft_share: crankshaft_share
  lowest_crankshaft_mode:
    title: {en: Lowest mode that strains the crankshaft, ru: "Низшая форма, нагружающая коленчатый вал"}
    source: section 6.3.1
    unit: none
    formula: first(mode_shares.mode, over=mode_shares, where=mode_shares.crankshaft_share > 25 [%])
    basis: assumed
    reason: &by_energy
      en: >-
        The source does not define the motor mode. Unless motor_mode is given, it is the lowest mode with over 25 % of
        its strain energy in the crankshaft, provided that it has over 50 %. This picks the modes of both annexes.
      ru: >-
        Источник не определяет моторную форму. Если motor_mode не задан, это низшая форма, у которой в коленчатом валу
        более 25 % энергии деформации, при условии, что её там более 50 %. Так выбираются формы обоих приложений.
  motor_mode:
    title: {en: Motor mode, ru: Номер моторной формы}
    description:
      en: If not given, the lowest mode that mainly twists the crankshaft.
      ru: Если не задан, берётся низшая форма, в которой закручивается в основном коленчатый вал.
    symbol: j_{mot}
    source: section 6.3.1
    input: true
    when: known(line)
    unit: none
    integer: true
    range: ">= 1"
    cases:
      - when: not known(lowest_crankshaft_mode)
        refuse:
          en: "None of the lowest {count(over=solved_modes)} modes mainly twists the crankshaft. Raise mode_count, or give motor_mode."
          ru: "Ни одна из низших форм ({count(over=solved_modes)}) не является моторной. Увеличьте mode_count или задайте motor_mode."
      - when: any(mode_shares.mode == lowest_crankshaft_mode and mode_shares.crankshaft_share > 50 [%], over=mode_shares)
        formula: lowest_crankshaft_mode
        basis: assumed
        reason: *by_energy
      - refuse:
          en: >-
            The motor mode is not clear. The crankshaft's share of the strain energy, from mode 1 up, is
            {list(mode_shares.crankshaft_share, over=mode_shares)}. Give motor_mode.
          ru: >-
            Моторная форма неочевидна. Доля коленчатого вала в энергии деформации, начиная с формы 1:
            {list(mode_shares.crankshaft_share, over=mode_shares)}. Задайте motor_mode.
  motor_mode_solved:
    title: {en: The motor mode has a shape, ru: Моторная форма рассчитана}
    source: section 6.3.1
    when: given(motor_mode)
    refers: {motor_mode: mode_shares.mode}
    message:
      en: "motor_mode is {motor_mode}, but the modes solved are {list(mode_shares.mode, over=mode_shares)}. Is mode_count too low?"
      ru: "motor_mode = {motor_mode}, а рассчитаны формы {list(mode_shares.mode, over=mode_shares)}. Не мало ли mode_count?"
  odd_motor_mode:
    title: {en: The mode given may not be the motor mode, ru: "Заданная форма, возможно, не моторная"}
    source: section 6.3.1
    when: given(motor_mode)
    warning: not known(lowest_crankshaft_mode) or motor_mode != lowest_crankshaft_mode
    message:
      en: "motor_mode is given as {motor_mode}, but the lowest mode that strains the crankshaft is {lowest_crankshaft_mode}."
      ru: "Задано motor_mode = {motor_mode}, а низшая форма, нагружающая коленчатый вал, — {lowest_crankshaft_mode}."
  computed_frequency:
    title: {en: Computed frequency of the motor mode, ru: Расчётная частота моторной формы}
    description:
      en: From the plant's calculation of free vibration, if the shaft line is not given. The measured resonance must be within 5 % of it.
      ru: Из расчёта свободных колебаний установки, если крутильная схема не задана. Измеренный резонанс должен отличаться от неё не более чем на 5 %.
    symbol: N_{calc}
    source: section 6.3.1
    input: true
    when: known(line)
    unit: cycles/min
    range: "> 0"
    formula: item(frequencies, motor_mode)
  computed_once:
    title: {en: The computed frequency has one source, ru: Расчётная частота задана одним способом}
    source: section 6.3.1
    when: given(computed_frequency)
    require: not given(shaft_line)
    message:
      en: The shaft line gives the computed frequency itself. Leave computed_frequency out.
      ru: Расчётная частота находится по крутильной схеме. Уберите computed_frequency.
  motor_mode_frequency:
    title: {en: Frequency of the motor mode, ru: Частота моторной формы}
    description:
      en: The measured one. If not given, it comes from the records or from resonances, and failing those from the shaft line.
      ru: Измеренная. Если не задана, находится по торсиограммам или по resonances, а без них — по крутильной схеме.
    symbol: N_{mot}
    source: section 6.3, note 2
    input: true
    unit: cycles/min
    range: "> 0"
    cases:
      - {when: known(stated_frequency), formula: stated_frequency}
      - {when: known(recorded_frequency), formula: recorded_frequency, source: section 5.5}
      - {when: known(computed_frequency), formula: computed_frequency}
      - refuse:
          en: "is needed but not given. Give it in cycles/min, or give resonances or shaft_line."
          ru: "не задано, но требуется. Задайте частоту в кол/мин, resonances или shaft_line."

  motor_shape:
    title: {en: The motor mode, ru: Моторная форма}
    source: table П2.3-5
    rows:
      over: solved_shapes
      where: solved_shapes.mode == motor_mode
      columns:
        mass: solved_shapes.mass
        name: solved_shapes.name
        amplitude: solved_shapes.amplitude
        link: solved_shapes.link
        section_modulus: solved_shapes.section_modulus
        torque: {title: {en: Torque per radian, ru: Момент на радиан}, unit: N*m/rad, formula: abs(solved_shapes.torque)}
        stress_scale:
          title: {en: Stress scale, ru: Масштаб напряжений}
          unit: MPa/rad
          formula: abs(solved_shapes.torque)/solved_shapes.section_modulus
  crankshaft:
    title: {en: Links of the crankshaft, ru: Участки коленчатого вала}
    source: table П2.3-5
    rows:
      over: motor_shape
      where: first_cylinder < motor_shape.mass <= last_cylinder + 1
      columns:
        link: motor_shape.link
        amplitude: motor_shape.amplitude
        section_modulus: motor_shape.section_modulus
        stress_scale: motor_shape.stress_scale
  crankshaft_sized:
    title: {en: The crankshaft has its section moduli, ru: Заданы моменты сопротивления коленчатого вала}
    source: table П2.4-2
    when: from_amplitudes
    require: all(known(line.section_modulus), over=line, where=first_cylinder < line.mass <= last_cylinder + 1)
    message:
      en: "shaft_line needs section_modulus, relative_section_modulus or diameter in the rows of the crankshaft, {first_cylinder + 1} to {last_cylinder + 1}."
      ru: "В shaft_line нужен section_modulus, relative_section_modulus или diameter в строках коленчатого вала, с {first_cylinder + 1} по {last_cylinder + 1}."
  crankshaft_link:
    title: {en: Governing link of the crankshaft, ru: Расчётный участок коленчатого вала}
    description:
      en: Such as 9-10. If not given, the link with the greatest stress scale in the motor mode.
      ru: Например, 9-10. Если не задан, берётся участок с наибольшим масштабом напряжений в моторной форме.
    source: tables П2.3-5, П2.4-3
    input: true
    when: from_amplitudes
    type: text
    formula: first(crankshaft.link, over=crankshaft, by=-crankshaft.stress_scale)
    basis: reconstructed
    reason:
      en: The source gives no rule. Both annexes use the crankshaft's greatest stress scale in the motor mode.
      ru: Источник не даёт правила. В обоих приложениях взят наибольший масштаб напряжений коленчатого вала в моторной форме.
  link_in_crankshaft:
    title: {en: The link is in the crankshaft, ru: Участок принадлежит коленчатому валу}
    source: section 6.3
    when: given(crankshaft_link)
    refers: {crankshaft_link: crankshaft.link}
    message:
      en: "crankshaft_link is {crankshaft_link}, but the crankshaft's links are {join(crankshaft.link, over=crankshaft)}."
      ru: "crankshaft_link = {crankshaft_link}, а участки коленчатого вала — {join(crankshaft.link, over=crankshaft)}."

  least_motion:
    title: {en: Least motion of a measuring point, ru: Наименьшая доля амплитуды в точке измерения}
    source: formulas (6.5), (6.6)
    unit: "%"
    range: "(0, 100]"
    value: 5
    basis: assumed
    reason:
      en: A mass with under 5 % of the cylinders' greatest amplitude counts as a node. Scaling from it would magnify every error.
      ru: Масса с амплитудой менее 5 % наибольшей у цилиндров считается узлом. Пересчёт от неё многократно усилил бы погрешности.
  cylinder_amplitude:
    title: {en: Greatest amplitude of a cylinder, ru: Наибольшая амплитуда цилиндра}
    source: table П2.3-5
    unit: none
    formula: max(abs(motor_shape.amplitude), over=motor_shape, where=first_cylinder <= motor_shape.mass <= last_cylinder)
  nose_amplitude:
    title: {en: Amplitude of the measured mass, ru: Относительная амплитуда в точке измерения}
    symbol: \alpha_1
    source: table П2.3-5
    unit: none
    formula: first(abs(motor_shape.amplitude), over=motor_shape, where=motor_shape.mass == measured_mass)
  reference_off_node:
    title: {en: The reference mass is off the node, ru: Эталонная масса не в узле моторной формы}
    source: formula (6.5)
    when: from_amplitudes and cylinders_fit and motor_mode_solved
    require: any(solved_modes.mode == motor_mode and solved_modes.reference_moves, over=solved_modes) and least_motion*cylinder_amplitude <= 100 [%]
    message:
      en: "reference_mass {reference_mass} is at a node of the motor mode. Take the first cylinder or the nose."
      ru: "reference_mass = {reference_mass} находится в узле моторной формы. Возьмите первый цилиндр или носок."
  nose_off_node:
    title: {en: The measuring point is off the node, ru: Точка измерения не в узле моторной формы}
    source: formula (6.5)
    when: from_amplitudes and not given(measured_link) and nose_found and reference_off_node
    require: nose_amplitude >= least_motion*cylinder_amplitude
    message:
      en: "measured_mass {measured_mass} is at a node of the motor mode, so its amplitudes say nothing of the stresses."
      ru: "measured_mass = {measured_mass} находится в узле моторной формы: по её амплитудам нельзя найти напряжения."
  sized_links:
    title: {en: Links with a section modulus, ru: Участки с заданным моментом сопротивления}
    source: table П2.4-2
    rows: {over: line, where: line.mass > 1 and known(line.section_modulus), columns: {link: line.link}}
  gauge_sized:
    title: {en: The gauge's link has its section modulus, ru: Задан момент сопротивления участка с тензодатчиком}
    source: table П3.1-2, note
    when: given(measured_link)
    refers: {measured_link: sized_links.link}
    message:
      en: "measured_link is {measured_link}, but the links with a section modulus or a diameter are {join(sized_links.link, over=sized_links)}."
      ru: "measured_link = {measured_link}, а момент сопротивления или диаметр задан для участков {join(sized_links.link, over=sized_links)}."
  gauge_loaded:
    title: {en: The gauge's link is twisted in the motor mode, ru: Участок с тензодатчиком нагружен в моторной форме}
    source: table П3.1-2, note
    when: given(measured_link) and gauge_sized and cylinders_fit and motor_mode_solved
    require: >-
      first(motor_shape.torque, over=motor_shape, where=motor_shape.mass > 1 and motor_shape.link == measured_link)
      >= 0.01*max(motor_shape.torque, over=motor_shape, where=first_cylinder < motor_shape.mass <= last_cylinder + 1)
    message:
      en: "In the motor mode measured_link {measured_link} carries under 1 % of the crankshaft's torque, so its stresses say nothing of the crankshaft's."
      ru: "В моторной форме момент на участке measured_link = {measured_link} меньше 1 % момента в коленчатом валу: по его напряжениям нельзя судить о вале."
    basis: assumed
    reason:
      en: Scaling from a link that is hardly twisted would magnify every error. The gauge of annex 3 has 5 %.
      ru: Пересчёт от почти ненагруженного участка многократно усилил бы погрешности. В приложении 3 на нём 5 %.

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 1

rules:
  dimension_A:
    title: {en: Dimension A, ru: Размер A}
    source: tables П.1.3 to П.1.5
    unit: mm
    table: {from: housings, match: {size: size}, take: A}
  dimension_A1:
    title: {en: Dimension A1, ru: Размер A1}
    source: tables П.1.3 to П.1.5
    unit: mm
    table: {from: housings, match: {size: size}, take: A1}
  dimension_B:
    title: {en: Dimension B, ru: Размер B}
    source: tables П.1.3 to П.1.5
    unit: mm
    table: {from: housings, match: {size: size}, take: B}
  dimension_B1:
    title: {en: Dimension B1, ru: Размер B1}
    source: tables П.1.3 to П.1.5
    unit: mm
    table: {from: housings, match: {size: size}, take: B1}
  dimension_L:
    title: {en: Dimension L, ru: Размер L}
    source: tables П.1.3 to П.1.5
    unit: mm
    table: {from: housings, match: {size: size}, take: L}
  dimension_L_second:
    title: {en: Second length of table П.1.4, ru: Вторая длина по таблице П.1.4}
    source: tables П.1.3 to П.1.5
    unit: mm
    table: {from: housings, match: {size: size}, take: L_second}
  dimension_L1_max:
    title: {en: Dimension L1 max, ru: Размер L1 max}
    source: tables П.1.3 to П.1.5
    unit: mm
    table: {from: housings, match: {size: size}, take: L1_max}
  dimension_L2:
    title: {en: Dimension L2, ru: Размер L2}
    source: tables П.1.3 to П.1.5
    unit: mm
    table: {from: housings, match: {size: size}, take: L2}
  dimension_L3:
    title: {en: Dimension L3, ru: Размер L3}
    source: tables П.1.3 to П.1.5
    unit: mm
    table: {from: housings, match: {size: size}, take: L3}
  dimension_H:
    title: {en: Dimension H, ru: Размер H}
    source: tables П.1.3 to П.1.5
    unit: mm
    table: {from: housings, match: {size: size}, take: H}
  dimension_H1:
    title: {en: Dimension H1, ru: Размер H1}
    source: tables П.1.3 to П.1.5
    unit: mm
    table: {from: housings, match: {size: size}, take: H1}
  dimension_c:
    title: {en: Dimension c, ru: Размер c}
    source: tables П.1.3 to П.1.5
    unit: mm
    table: {from: housings, match: {size: size}, take: c}
  dimension_d:
    title: {en: Dimension d, ru: Размер d}
    source: tables П.1.3 to П.1.5
    unit: mm
    table: {from: housings, match: {size: size}, take: d}

  input_shaft_diameter:
    title: {en: Input shaft diameter, ru: Диаметр входного вала}
    source: tables П.1.3 to П.1.5
    unit: mm
    formula: size.input_shaft
  input_shaft_length:
    title: {en: Input shaft seat length, ru: Длина посадочной части входного вала}
    source: tables П.1.6 to П.1.8
    unit: mm
    table: {from: shaft_ends, match: {end: input_shaft_end, diameter: input_shaft_diameter}, take: seat}
  input_shaft_thread:
    title: {en: Input shaft thread, ru: Резьба входного вала}
    source: tables П.1.6 to П.1.8
    type: text
    table: {from: shaft_ends, match: {end: input_shaft_end, diameter: input_shaft_diameter}, take: thread}
  input_shaft_key_width:
    title: {en: Input shaft key width, ru: Ширина шпонки входного вала}
    source: tables П.1.6 to П.1.8
    unit: mm
    table: {from: shaft_ends, match: {end: input_shaft_end, diameter: input_shaft_diameter}, take: key_width}

  output_shaft_diameter:
    title: {en: Output shaft diameter, ru: Диаметр выходного вала}
    source: tables П.1.3 to П.1.5
    unit: mm
    formula: size.output_shaft
  output_shaft_length:
    title: {en: Output shaft seat length, ru: Длина посадочной части выходного вала}
    source: tables П.1.6 to П.1.8
    unit: mm
    table: {from: shaft_ends, match: {end: output_shaft_end, diameter: output_shaft_diameter}, take: seat}
  output_shaft_thread:
    title: {en: Output shaft thread, ru: Резьба выходного вала}
    source: tables П.1.6 to П.1.8
    type: text
    table: {from: shaft_ends, match: {end: output_shaft_end, diameter: output_shaft_diameter}, take: thread}
  output_shaft_key_width:
    title: {en: Output shaft key width, ru: Ширина шпонки выходного вала}
    source: tables П.1.6 to П.1.8
    unit: mm
    table: {from: shaft_ends, match: {end: output_shaft_end, diameter: output_shaft_diameter}, take: key_width}

  motor_shaft_height:
    title: {en: Motor shaft height, ru: Высота оси двигателя}
    source: table П2.2
    unit: mm
    table: {from: motor_frames, match: {frame: motor.frame}, take: shaft_height}
  motor_shaft_diameter:
    title: {en: Motor shaft diameter, ru: Диаметр вала двигателя}
    source: table П2.2
    unit: mm
    table: {from: motor_frames, match: {frame: motor.frame}, take: shaft_diameter}
  motor_shaft_length:
    title: {en: Motor shaft length, ru: Длина конца вала двигателя}
    source: table П2.2
    unit: mm
    table: {from: motor_frames, match: {frame: motor.frame}, take: shaft_length}
  motor_feet_along:
    title: {en: Motor foot spacing along the shaft, ru: Расстояние между лапами двигателя вдоль оси}
    source: table П2.2
    unit: mm
    table: {from: motor_frames, match: {frame: motor.frame}, take: feet_along}
  motor_feet_across:
    title: {en: Motor foot spacing across the shaft, ru: Расстояние между лапами двигателя поперёк оси}
    source: table П2.2
    unit: mm
    table: {from: motor_frames, match: {frame: motor.frame}, take: feet_across}

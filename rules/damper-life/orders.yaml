# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# From the measured orders to the torques along the line at every speed, and which orders count.
rules:
  orders_counted:
    title: {en: Orders counted in a record, ru: Число учитываемых порядков в записи}
    description:
      en: Those with the greatest stress. The source advises at most three or four. Orders that are typed in all count.
      ru: С наибольшими напряжениями. Источник рекомендует не более трёх-четырёх. Порядки, заданные таблицей, учитываются все.
    source: section 6.3, note 1
    input: true
    when: given(records)
    unit: none
    integer: true
    range: ">= 1"
    default: 4
  unevenness:
    title: {en: Unevenness of a cylinder allowed for, ru: Учитываемая неравномерность работы цилиндра}
    source: section 5.1
    unit: "%"
    range: "(0, 100]"
    value: 20
    basis: assumed
    reason:
      en: >-
        The source leaves the cylinders' tolerance to the engine's maker. An order hangs on equal cylinders if one
        cylinder that is 20 % off could add a half to its measured amplitude.
      ru: >-
        Допуск на неравномерность источник оставляет изготовителю двигателя. Порядок зависит от равенства цилиндров,
        если отклонение одного из них на 20 % может в полтора раза увеличить его измеренную амплитуду.
  torque_margin:
    title: {en: Limit on an order that hangs on equal cylinders, ru: "Предел для порядка, зависящего от равенства цилиндров"}
    source: section 5.1
    when: given(records)
    unit: none
    range: ">= 1"
    value: 1.5
    basis: assumed
    reason:
      en: >-
        A cylinder's torque changes smoothly with the speed and the order. In a record, such an order is given at most
        the torque that it has at speeds nearby. Without those, it is given at most 1.5 times the torque of the orders
        beside it, but no less stress than it has with one cylinder off.
      ru: >-
        Момент цилиндра плавно меняется с частотой вращения и порядком. Такому порядку в записи приписывается момент не
        больший, чем у него же на близких частотах. Если их нет — не более 1,5 момента соседних порядков, но напряжения
        не меньшие, чем при отклонении одного цилиндра.
  survey:
    title: {en: Torques along the line from the measurements, ru: Моменты на участках по результатам измерений}
    source: formulas (6.5), (6.6)
    when: from_amplitudes and cylinders_fit and motor_mode_solved and link_in_crankshaft and reference_off_node and gauge_loaded
    call:
      function: line_survey
      with:
        line: line
        shape: motor_shape
        frequency: motor_mode_frequency
        tolerance: frequency_tolerance
        resonances: listed_resonances
        angles: angle_readings
        measured_mass: measured_mass
        stresses: gauge_readings
        measured_link: gauge_link
        firing: firings
        link: crankshaft_link
        counted: orders_counted
        unevenness: unevenness
        sensitivity: 0.5
        margin: torque_margin
    basis: reconstructed
    reason:
      en: >-
        The source does not give the factor K of formula (6.6). The undamped line is solved exactly under equal torques
        on the cylinders, and scaled to the measured amplitude. This reproduces tables П2.4-3 and П2.4-5.
      ru: >-
        Коэффициент K формулы (6.6) в источнике не приведён. Схема без демпфирования решается точно при равных моментах
        цилиндров и масштабируется по измеренной амплитуде. Так воспроизводятся таблицы П2.4-3 и П2.4-5.
  listed_resonances:
    title: {en: Resonances as given, ru: Заданные резонансы}
    source: section 5.5
    when: given(resonances)
    formula: resonances
  gauge_link:
    title: {en: Link with the strain gauge, ru: Участок с тензодатчиком}
    source: annex 3, section 1
    when: given(measured_link)
    formula: measured_link
  solved_orders:
    title: {en: Every order at every speed, ru: Все порядки на всех частотах вращения}
    source: formulas (6.5), (6.6)
    formula: survey.orders
  solved_links:
    title: {en: Torques for one radian of amplitude, ru: Моменты на один радиан амплитуды}
    source: formulas (6.5), (6.6)
    formula: survey.links
  totals:
    title: {en: Sums over the orders counted in each link, ru: Суммы по учитываемым порядкам на каждом участке}
    source: section 7.3
    formula: survey.totals
  scale_not_low:
    title: {en: The scale does not understate the stress, ru: Масштаб не занижает напряжения}
    source: formula (6.5)
    when: from_amplitudes and not given(measured_link) and nose_off_node and any(solved_orders.resonant, over=solved_orders)
    require: nose_amplitude >= 0.95
    message:
      en: >-
        In the motor mode measured_mass {measured_mass} has only {nose_amplitude} of the amplitude of reference_mass
        {reference_mass}, so formula (6.5) would understate the stress. Set reference_mass to {measured_mass}.
      ru: >-
        В моторной форме амплитуда measured_mass = {measured_mass} составляет лишь {nose_amplitude} амплитуды
        reference_mass = {reference_mass}, и формула (6.5) занизит напряжения. Задайте reference_mass = {measured_mass}.
    basis: assumed
    reason: &nose_as_reference
      en: Formula (6.5) takes the measured amplitude for that of the reference mass, which holds only if they are alike.
      ru: Формула (6.5) принимает измеренную амплитуду за амплитуду эталонной массы, что верно, лишь когда они близки.
  scale_high:
    title: {en: The scale overstates the stress, ru: Масштаб завышает напряжения}
    source: formula (6.5)
    when: from_amplitudes and not given(measured_link)
    warning: any(readings.resonant, over=readings) and nose_amplitude > 1.25
    message:
      en: >-
        In the motor mode the measured mass has {nose_amplitude} times the amplitude of the reference mass, and formula
        (6.5) overstates the resonant stress as much. Set reference_mass to {measured_mass} to avoid that.
      ru: >-
        В моторной форме амплитуда в точке измерения в {nose_amplitude} раза больше, чем у эталонной массы; во столько же
        формула (6.5) завышает резонансные напряжения. Чтобы избежать этого, задайте reference_mass = {measured_mass}.
    basis: assumed
    reason: *nose_as_reference

  at_nodes:
    title: {en: Orders that the sensor cannot see, ru: "Порядки, не видимые в точке измерения"}
    source: formula (6.6)
    rows:
      over: solved_orders
      where: solved_orders.reference_share < least_motion
      columns: {speed: solved_orders.speed, order: solved_orders.order}
  orders_seen:
    title: {en: The measuring point is off the nodes of forced vibration, ru: Точка измерения не в узле вынужденных колебаний}
    source: formula (6.6)
    when: given(amplitudes) and known(at_nodes) and nose_off_node
    require: count(over=at_nodes) == 0
    message:
      en: >-
        At {first(at_nodes.speed, over=at_nodes)}, order {first(at_nodes.order, over=at_nodes)}, measured_mass
        {measured_mass} is at a node of the forced vibration, so its amplitude says nothing of the stresses. Check the
        firing, or leave that order out.
      ru: >-
        При {first(at_nodes.speed, over=at_nodes)} для порядка {first(at_nodes.order, over=at_nodes)} measured_mass =
        {measured_mass} находится в узле вынужденных колебаний: по её амплитуде нельзя найти напряжения. Проверьте
        чередование вспышек или исключите порядок.

  greatest_mean_stress:
    title: {en: Greatest mean stress of an order, ru: Наибольшее среднее напряжение одного порядка}
    source: section 6.3
    unit: MPa
    formula: max(mean_stress, over=readings)
  sensitive_orders:
    title: {en: Orders that hang on equal cylinders, ru: "Порядки, зависящие от равенства цилиндров"}
    source: section 5.1
    rows:
      over: regime_orders
      where: >-
        regime_orders.sensitive and regime_orders.mean_amplitude >= 0.05*signal_size
        and (not known(regime_orders.equal_stress) or regime_orders.equal_stress >= 0.25*greatest_mean_stress)
      columns:
        speed: regime_orders.speed
        order: regime_orders.order
        equal_stress: regime_orders.equal_stress
        uneven_stress: regime_orders.uneven_stress
        mean_stress: {title: {en: Mean stress taken, ru: Принятое среднее напряжение}, unit: MPa, formula: regime_orders.mean_amplitude*regime_orders.stress_scale}
        counted: regime_orders.counted
    basis: assumed
    reason:
      en: An order with under 5 % of the greatest amplitude, or under a quarter of the greatest stress, is not named.
      ru: Порядок с амплитудой менее 5 % наибольшей или с напряжением менее четверти наибольшего не называется.
  sensitive_order_numbers:
    title: {en: Their numbers, ru: Их номера}
    source: section 5.1
    rows: {over: sensitive_orders, distinct: true, order_by: order, columns: {order: sensitive_orders.order}}
  uneven_cylinders:
    title: {en: An order hangs on equal cylinders, ru: Порядок зависит от равенства цилиндров}
    source: section 5.1
    when: from_amplitudes
    warning: count(over=sensitive_orders) > 0
    message:
      en: >-
        The stress of order {list(sensitive_order_numbers.order, over=sensitive_order_numbers)} hangs on equal
        cylinders, and the life and the verdict with it. At
        {first(sensitive_orders.speed, over=sensitive_orders, by=-sensitive_orders.mean_stress)} order
        {first(sensitive_orders.order, over=sensitive_orders, by=-sensitive_orders.mean_stress)} is given
        {max(sensitive_orders.mean_stress, over=sensitive_orders)}; with one cylinder {unevenness} off it would have
        {first(sensitive_orders.uneven_stress, over=sensitive_orders, by=-sensitive_orders.mean_stress)}. See
        sensitive_orders, and check that the cylinders are adjusted (5.1).
      ru: >-
        Напряжения порядка {list(sensitive_order_numbers.order, over=sensitive_order_numbers)}, а с ними ресурс и
        заключение, зависят от равенства цилиндров. При
        {first(sensitive_orders.speed, over=sensitive_orders, by=-sensitive_orders.mean_stress)} для порядка
        {first(sensitive_orders.order, over=sensitive_orders, by=-sensitive_orders.mean_stress)} принято
        {max(sensitive_orders.mean_stress, over=sensitive_orders)}; при отклонении одного цилиндра на {unevenness} было бы
        {first(sensitive_orders.uneven_stress, over=sensitive_orders, by=-sensitive_orders.mean_stress)}. См.
        sensitive_orders и проверьте регулировку цилиндров (5.1).
  at_other_modes:
    title: {en: Orders that meet another mode, ru: "Порядки, попадающие на другую форму колебаний"}
    source: formula (6.6)
    rows:
      over: [readings, solved_modes]
      where: >-
        solved_modes.mode != motor_mode and readings.mean_amplitude >= 0.05*signal_size
        and abs(readings.order*readings.speed/solved_modes.frequency - 1) <= frequency_tolerance
      order_by: speed
      columns: {speed: readings.speed, order: readings.order, mode: solved_modes.mode}
    basis: assumed
    reason:
      en: An order within 5 % of another natural frequency meets it. One with under 5 % of the greatest amplitude is not named.
      ru: Порядок попадает на другую форму, если он в пределах 5 % от её частоты. Порядки слабее 5 % наибольшей амплитуды не названы.
  other_mode_met:
    title: {en: An order meets another mode, ru: Порядок попадает на другую форму колебаний}
    source: formula (6.6)
    when: from_amplitudes
    warning: count(over=at_other_modes) > 0
    message:
      en: >-
        At {first(at_other_modes.speed, over=at_other_modes)}, order {first(at_other_modes.order, over=at_other_modes)} meets
        mode {first(at_other_modes.mode, over=at_other_modes)}. Formula (6.6) has no damping, so the stress there may be several
        times too low or too high. Check it with a strain gauge or a damped calculation.
      ru: >-
        При {first(at_other_modes.speed, over=at_other_modes)} порядок {first(at_other_modes.order, over=at_other_modes)}
        попадает на форму {first(at_other_modes.mode, over=at_other_modes)}. В формуле (6.6) нет демпфирования, поэтому напряжения
        там могут быть в несколько раз занижены или завышены. Проверьте их тензометрированием или расчётом с демпфированием.
  uncounted_stress:
    title: {en: Stress that the uncounted orders would add, ru: Напряжения от неучтённых порядков}
    description:
      en: In the governing link, at the speed where all orders together give most.
      ru: На расчётном участке при частоте вращения с наибольшей суммой всех порядков.
    symbol: \Delta\tau
    source: section 6.3, note 1
    when: given(records)
    unit: MPa
    formula: first(governing_totals.uncounted, over=governing_totals, where=governing_totals.speed == fullest_speed)
  fullest_speed:
    title: {en: Speed with the greatest sum of all orders, ru: Частота вращения с наибольшей суммой всех порядков}
    source: section 6.3, note 1
    unit: rpm
    formula: first(governing_totals.speed, over=governing_totals, by=-governing_totals.stress - governing_totals.uncounted)
  uncounted_share:
    title: {en: Uncounted orders over the counted, ru: Доля неучтённых порядков от учтённых}
    source: section 6.3, note 1
    unit: "%"
    formula: uncounted_stress/first(governing_totals.stress, over=governing_totals, where=governing_totals.speed == fullest_speed)
  order_left_out:
    title: {en: The uncounted orders add much, ru: Неучтённые порядки существенны}
    source: section 6.3, note 1
    when: given(records)
    warning: uncounted_share > 10 [%]
    message:
      en: >-
        Only the {orders_counted} orders with the greatest stress are counted. At {fullest_speed} the others would add
        {uncounted_stress}, or {uncounted_share}. Raise orders_counted to count them.
      ru: >-
        Учтены только порядки с наибольшими напряжениями ({orders_counted}). При {fullest_speed} остальные добавили бы
        {uncounted_stress}, или {uncounted_share}. Чтобы учесть их, увеличьте orders_counted.

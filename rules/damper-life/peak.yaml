# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# Where each order is greatest about the motor mode, and whether that reading is its peak.
rules:
  near_readings:
    title: {en: Readings about the motor mode, ru: Измерения в районе моторной формы}
    source: section 6.3.1, note
    rows:
      over: signals
      where: >-
        signals.size > 0 and abs(signals.order*signals.speed/expected_frequency - 1) <= 25 [%]
        and (not known(line) or expected_frequency == first(frequencies.value, over=frequencies, by=abs(frequencies.value - signals.order*signals.speed)))
      columns:
        speed: signals.speed
        order: signals.order
        size: signals.size
        offset: {title: {en: Offset, ru: Отклонение}, unit: none, formula: signals.order*signals.speed/expected_frequency - 1}
    basis: assumed
    reason:
      en: A reading over 25 % from the motor mode's frequency, or nearer to another mode's, is taken to say nothing of its peak.
      ru: Принято, что измерение дальше 25 % от частоты моторной формы или ближе к другой форме ничего не говорит о её пике.
  near_orders:
    title: {en: Orders measured about the motor mode, ru: "Порядки, измеренные в районе моторной формы"}
    source: section 5.5
    rows: {over: near_readings, distinct: true, order_by: order, columns: {order: near_readings.order}}
  top_size:
    title: {en: Greatest reading of the order, ru: Наибольшее измерение порядка}
    source: section 5.5
    unit: none
    formula: max(near_readings.size, over=near_readings, where=near_readings.order == near_orders.order)
  top_at:
    title: {en: Speed of that reading, ru: Частота вращения при этом измерении}
    source: section 5.5
    unit: rpm
    formula: >-
      first(near_readings.speed, over=near_readings, by=abs(near_readings.offset),
      where=near_readings.order == near_orders.order and near_readings.size == top_size)
  tops:
    title: {en: Greatest reading of each order, ru: Наибольшее измерение каждого порядка}
    source: section 5.5
    rows:
      over: near_orders
      columns:
        order: near_orders.order
        speed: top_at
        size: top_size
        offset: {title: {en: Offset, ru: Отклонение}, unit: none, formula: near_orders.order*top_at/expected_frequency - 1}

  beside_tops:
    title: {en: The other readings of those orders, ru: Прочие измерения тех же порядков}
    source: section 5.4
    rows:
      over: [tops, near_readings]
      where: near_readings.order == tops.order and near_readings.speed != tops.speed
      columns:
        order: tops.order
        offset: near_readings.offset
        step: {title: {en: Step from the greatest, ru: Шаг от наибольшего}, unit: none, formula: near_readings.speed/tops.speed - 1}
        fall: {title: {en: The greatest over this one, ru: Отношение наибольшего к данному}, unit: none, formula: tops.size/near_readings.size}
  flanks:
    title: {en: Readings on the slopes of a peak, ru: Измерения на склонах пика}
    source: section 5.4
    rows:
      over: beside_tops
      where: beside_tops.fall > 1.1 and abs(beside_tops.step) <= 15 [%]
      columns:
        order: beside_tops.order
        step: beside_tops.step
        slope: {title: {en: Slope of the inverse square, ru: Наклон обратного квадрата}, unit: none, formula: (beside_tops.fall^2 - 1)/beside_tops.step}
    basis: assumed
    reason:
      en: A slope of a peak is a reading within 15 % of its speed that the peak exceeds by over 10 %, the error of measurement.
      ru: Склон пика — измерение не дальше 15 % по частоте вращения, которое пик превышает более чем на 10 %, то есть на погрешность измерений.
  flanked_tops:
    title: {en: Orders that fall on both sides, ru: Порядки со спадом в обе стороны}
    source: section 5.4
    rows:
      over: tops
      where: >-
        any(flanks.order == tops.order and flanks.step < 0, over=flanks)
        and any(flanks.order == tops.order and flanks.step > 0, over=flanks)
      columns:
        order: tops.order
        step_down: {title: {en: Step down, ru: Шаг вниз}, unit: none, formula: "max(flanks.step, over=flanks, where=flanks.order == tops.order and flanks.step < 0)"}
        step_up: {title: {en: Step up, ru: Шаг вверх}, unit: none, formula: "min(flanks.step, over=flanks, where=flanks.order == tops.order and flanks.step > 0)"}
        slope_down: {title: {en: Slope below, ru: Наклон слева}, unit: none, formula: "first(flanks.slope, over=flanks, where=flanks.order == tops.order and flanks.step < 0, by=-flanks.step)"}
        slope_up: {title: {en: Slope above, ru: Наклон справа}, unit: none, formula: "first(flanks.slope, over=flanks, where=flanks.order == tops.order and flanks.step > 0, by=flanks.step)"}
  bend:
    title: {en: Curvature of the inverse square, ru: Кривизна обратного квадрата}
    source: section 5.5
    unit: none
    formula: (flanked_tops.slope_up - flanked_tops.slope_down)/(flanked_tops.step_up - flanked_tops.step_down)
  traced_tops:
    title: {en: Orders whose readings trace the peak, ru: "Порядки, у которых измерения очерчивают пик"}
    source: sections 5.4, 5.5
    rows:
      over: flanked_tops
      where: 1 - (flanked_tops.slope_up - bend*flanked_tops.step_up)^2/(4*bend) >= 1/1.05^2
      columns: {order: flanked_tops.order}
    basis: assumed
    reason:
      en: >-
        Near a resonance the inverse square of the amplitude is a parabola in the speed. The curve through the greatest
        reading and its two slopes may rise at most 5 % above that reading.
      ru: >-
        Вблизи резонанса обратный квадрат амплитуды — парабола по частоте вращения. Кривая через наибольшее измерение
        и два его склона может подниматься над ним не более чем на 5 %.
  at_measured_frequency:
    title: {en: The reading is at the measured resonance, ru: Измерение выполнено на измеренной резонансной частоте}
    source: sections 5.5, 6.3.1
    formula: >-
      frequency_measured and abs(tops.order*tops.speed/motor_mode_frequency - 1) <= 1 [%]
      and not any(beside_tops.order == tops.order and abs(beside_tops.step) > 2 [%] and beside_tops.fall <= 1.1, over=beside_tops)
      and (tops.speed < highest_measured or known(max_speed) and tops.speed >= 0.99*max_speed
      or not any(beside_tops.order == tops.order, over=beside_tops))
    basis: assumed
    reason:
      en: >-
        The annexes list one reading at each resonance. It must lie within 1 % of the measured frequency. It is not
        taken for the peak if one over 2 % away is nearly as great, or if the test ends on it with the order still rising.
      ru: >-
        В приложениях на каждый резонанс дано одно измерение. Оно должно лежать в пределах 1 % от измеренной частоты. Оно
        не считается пиком, если дальше 2 % есть почти такое же или если на нём испытания кончаются, а порядок ещё растёт.
  run_through:
    title: {en: A run passes the whole resonance, ru: Проход охватывает весь резонанс}
    source: section 5.2
    formula: >-
      swept and (known(recorded_frequency) or frequency_measured and abs(tops.offset) <= frequency_tolerance)
      and any(abs(near_readings.speed*tops.order/motor_mode_frequency - 1) <= 2 [%], over=near_readings)
      and any(abs(near_readings.speed/max((1 - frequency_tolerance)*motor_mode_frequency/tops.order, min_speed) - 1) <= 2 [%], over=near_readings)
      and any(abs(near_readings.speed/min((1 + frequency_tolerance)*motor_mode_frequency/tops.order, top_speed) - 1) <= 2 [%], over=near_readings)
    basis: assumed
    reason:
      en: A peak too flat to be found counts if the run covers the measured frequency and 5 % to each side, as far as the running range allows.
      ru: Слишком пологий пик засчитывается, если проход охватывает измеренную частоту и по 5 % в обе стороны, насколько позволяет рабочий диапазон.
  lone_tops:
    title: {en: Lone readings taken for the resonance, ru: "Единственные измерения, принятые за резонанс"}
    source: section 6.3.1, annex 3, section 4
    rows:
      over: tops
      where: >-
        given(motor_mode_frequency) and not given(resonances)
        and count(over=signals, where=signals.order == tops.order) == 1
        and not any(abs(near_readings.speed*near_readings.order/motor_mode_frequency - 1) <= 1 [%], over=near_readings)
        and (given(records) and abs(tops.order*tops.speed/motor_mode_frequency - 1) <= frequency_tolerance
        or given(stresses) and not known(computed_frequency) and tops.size == strongest_top and abs(tops.offset) <= 10 [%])
      columns:
        order: tops.order
        speed: tops.speed
        offset: {title: {en: Offset, ru: Отклонение}, unit: "%", formula: abs(tops.order*tops.speed/motor_mode_frequency - 1)}
    basis: assumed
    reason:
      en: >-
        If nothing else given tells where the peak is, an order's only reading is the surveyor's resonance: a steady
        record within 5 %, or the greatest typed stress within 10 %. Annex 3 accepts one that is 8 % off.
      ru: >-
        Если о положении пика больше ничего не известно, единственное измерение порядка считается резонансом: запись на
        установившемся режиме — в пределах 5 %, наибольшее заданное напряжение — 10 %. В приложении 3 принято отклонение 8 %.
  peak_on_trust:
    title: {en: The peak rests on one reading, ru: Пик принят по одному измерению}
    source: section 6.3.1, note
    warning: count(over=lone_tops) > 0
    message:
      en: "The only reading of order {list(lone_tops.order, over=lone_tops)} is taken for the resonance, but is {list(lone_tops.offset, over=lone_tops)} off {motor_mode_frequency}; a resonance should not be over {frequency_tolerance} off. A missed peak would look the same, and the life would be shorter. To settle it, give readings on both sides, or resonances with computed_frequency or shaft_line."
      ru: "Единственное измерение порядка {list(lone_tops.order, over=lone_tops)} принято за резонанс, но отстоит от {motor_mode_frequency} на {list(lone_tops.offset, over=lone_tops)}, а резонанс не должен отстоять более чем на {frequency_tolerance}. Пропущенный пик выглядел бы так же, а ресурс был бы меньше. Для проверки задайте измерения по обе стороны либо resonances вместе с computed_frequency или shaft_line."
  shown_peaks:
    title: {en: Orders whose peak the test shows, ru: "Порядки, пик которых показан испытаниями"}
    description:
      en: The surveyor names it, a record shows it, the readings trace it, or it is read at the measured frequency.
      ru: Он указан исполнителем, виден в записи, очерчен измерениями либо измерен на резонансной частоте.
    source: sections 5.3, 5.4, 5.5
    rows:
      over: tops
      where: >-
        given(resonances) and any(resonances.order == tops.order and resonances.speed == tops.speed, over=resonances)
        or given(records) and any(motor_peaks.order == tops.order and (swept or motor_peaks.sure), over=motor_peaks)
        or run_through
        or abs(tops.offset) <= frequency_tolerance and any(traced_tops.order == tops.order, over=traced_tops)
        or at_measured_frequency
        or any(lone_tops.order == tops.order, over=lone_tops)
      columns: {order: tops.order, speed: tops.speed}

  strongest_top:
    title: {en: Greatest reading about the motor mode, ru: Наибольшее измерение в районе моторной формы}
    source: section 5.5
    unit: none
    formula: max(tops.size, over=tops)
  stray_tops:
    title: {en: Search for peaks away from the resonance, ru: Поиск пиков в стороне от резонанса}
    source: section 6.3.1, note
    when: not swept
    rows:
      over: tops
      where: >-
        abs(tops.offset) > frequency_tolerance and tops.size >= 0.5*strongest_top
        and any(beside_tops.order == tops.order and abs(beside_tops.offset) < abs(tops.offset) and beside_tops.fall > 1.1, over=beside_tops)
      columns:
        speed: tops.speed
        order: tops.order
        certain:
          title: {en: The peak is too far off, ru: Пик за пределами допуска}
          formula: >-
            tops.size == strongest_top and (any(traced_tops.order == tops.order, over=traced_tops)
            or any(abs(beside_tops.offset) < abs(tops.offset) and beside_tops.fall > 1.1
            and abs(beside_tops.offset + tops.offset)/2 > frequency_tolerance,
            over=beside_tops, where=beside_tops.order == tops.order))
    basis: assumed
    reason:
      en: >-
        A peak lies nearer to the greater of two readings that differ by over 10 %. It is too far off if the readings
        trace it there, or if even the point halfway between the two is. As in annex 3, only the strongest order is held to the limit.
      ru: >-
        Пик лежит ближе к большему из двух измерений, различающихся более чем на 10 %. Он вне допуска, если измерения
        очерчивают его там или если вне допуска даже середина между этими двумя. Как и в приложении 3, предел применён только к сильнейшему порядку.
  stray_frequency:
    title: {en: Frequency of the greatest reading, ru: Частота наибольшего из измерений}
    symbol: N_{res}
    source: section 6.3.1
    when: not swept and any(stray_tops.certain, over=stray_tops)
    unit: cycles/min
    formula: first(stray_tops.order*stray_tops.speed, over=stray_tops, where=stray_tops.certain)
  peak_elsewhere:
    title: {en: The readings peak away from the resonance, ru: Пик измерений лежит в стороне от резонанса}
    source: section 6.3.1, note
    when: not swept
    warning: count(over=stray_tops) > 0
    message:
      en: "Order {list(stray_tops.order, over=stray_tops)} is greatest at {list(stray_tops.speed, over=stray_tops)}, over {frequency_tolerance} from where {expected_frequency} puts its resonance. The true peak may be higher than any reading: measure about that speed in finer steps."
      ru: "Порядок {list(stray_tops.order, over=stray_tops)} наибольший при {list(stray_tops.speed, over=stray_tops)}, дальше {frequency_tolerance} от резонанса с частотой {expected_frequency}. Действительный пик может быть выше измеренных значений: пройдите этот район с меньшим шагом."

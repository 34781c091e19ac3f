# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# Whether the test reached the main resonances.
rules:
  cylinder_motion:
    title: {en: Cylinders in the motor mode, ru: Цилиндры в моторной форме}
    source: section 6.3.4
    rows:
      over: [firings, motor_shape]
      where: motor_shape.mass == firings.mass
      columns: {angle: firings.angle, amplitude: motor_shape.amplitude}
  top_speed:
    title: {en: Top of the running range, ru: Верхняя граница рабочего диапазона}
    source: section 5.2
    unit: rpm
    cases:
      - {when: known(max_speed), formula: max_speed}
      - formula: (1 + frequency_tolerance)*highest_measured
        basis: assumed
        reason:
          en: Without rated_speed or max_speed, the running range is taken to end where the measurements do.
          ru: Без rated_speed и max_speed принято, что рабочий диапазон кончается там же, где измерения.
  excitations:
    title: {en: Resonances of the motor mode in the running range, ru: Резонансы моторной формы в рабочем диапазоне}
    source: section 5.3
    when: known(firings) and cylinders_fit and motor_mode_solved
    rows:
      over: engine_orders
      where: min_speed <= motor_mode_frequency/engine_orders.order <= top_speed
      columns:
        order: engine_orders.order
        speed: {title: {en: Speed, ru: Частота вращения}, unit: rpm, formula: motor_mode_frequency/engine_orders.order}
        strength:
          title: {en: Strength, ru: Интенсивность}
          unit: none
          formula: >-
            sqrt(sum(cylinder_motion.amplitude*cos(engine_orders.order*cylinder_motion.angle), over=cylinder_motion)^2
            + sum(cylinder_motion.amplitude*sin(engine_orders.order*cylinder_motion.angle), over=cylinder_motion)^2)
            /engine_orders.order^2
  strong_resonances:
    title: {en: Resonances that should be strong, ru: Ожидаемые сильные резонансы}
    source: section 5.3
    when: known(excitations)
    rows:
      over: excitations
      where: excitations.strength >= 0.5*max(excitations.strength, over=excitations)
      columns: {order: excitations.order, speed: excitations.speed, strength: excitations.strength}
    basis: assumed
    reason:
      en: >-
        The source does not say which resonances are the main ones. Their strength is taken as the vector sum of the
        cylinders' amplitudes over the order squared, and a main one has half the greatest or more. This picks the
        three of annex 3.
      ru: >-
        Источник не говорит, какие резонансы основные. Их интенсивность принята равной геометрической сумме амплитуд
        цилиндров, делённой на квадрат порядка; у основных она не менее половины наибольшей. Так выбираются три
        резонанса приложения 3.
  reached:
    title: {en: Peak shown by the test, ru: Пик показан испытаниями}
    source: section 5.3
    formula: any(shown_peaks.order == strong_resonances.order, over=shown_peaks)
  main_resonances:
    title: {en: Main resonances of the motor mode, ru: Основные резонансы моторной формы}
    source: section 5.3
    rows:
      over: strong_resonances
      columns: {order: strong_resonances.order, speed: strong_resonances.speed, strength: strong_resonances.strength, reached: reached}
  main_order:
    title: {en: Order of the strongest resonance expected, ru: Порядок сильнейшего из ожидаемых резонансов}
    symbol: \nu
    source: section 5.3
    unit: none
    formula: first(main_resonances.order, over=main_resonances, by=-main_resonances.strength)
  missed_mains:
    title: {en: Search for main resonances that the test missed, ru: Поиск пропущенных основных резонансов}
    source: section 5.3
    when: known(main_order)
    rows:
      over: main_resonances
      where: >-
        not main_resonances.reached
        and (swept or main_resonances.order == main_order and main_resonances.speed > highest_measured
        or main_resonances.order == main_order and any(beside_tops.order == main_order, over=beside_tops)
        or not any(shown_peaks.order == strong_resonances.order, over=(shown_peaks, strong_resonances)))
      columns: {order: main_resonances.order, strength: main_resonances.strength}
    basis: assumed
    reason:
      en: >-
        The strengths are estimates, and annex 3 gives one resonance for its port engine. Steady readings must show a main
        resonance, reach the speed of the strongest, and not leave that one on a slope. A run must show them all.
      ru: >-
        Интенсивности оценочные, а в приложении 3 для левого двигателя дан один резонанс. Измерения на режимах должны показать один из
        основных, дойти до сильнейшего и не оставить его на склоне. Проход должен показать все.
  mains_unmeasured:
    title: {en: Not every main resonance is measured, ru: Измерены не все основные резонансы}
    source: section 5.3
    when: known(main_order)
    warning: resonance_covered and not all(main_resonances.reached, over=main_resonances)
    message:
      en: "The resonance of order {list(main_resonances.order, over=main_resonances, where=not main_resonances.reached)} at {list(main_resonances.speed, over=main_resonances, where=not main_resonances.reached)} should be strong too, but its peak is not measured. The result holds only if the stresses there are no higher."
      ru: "Резонанс порядка {list(main_resonances.order, over=main_resonances, where=not main_resonances.reached)} при {list(main_resonances.speed, over=main_resonances, where=not main_resonances.reached)} тоже должен быть сильным, но его пик не измерен. Результат верен, только если напряжения там не выше."
  measured_orders:
    title: {en: Orders measured, ru: Измеренные порядки}
    source: section 5.5
    rows: {over: signals, distinct: true, order_by: order, columns: {order: signals.order}}
  resonating_orders:
    title: {en: Measured orders that resonate in the running range, ru: Измеренные порядки с резонансом в рабочем диапазоне}
    source: section 5.3
    rows:
      over: measured_orders
      where: >-
        min_speed <= motor_mode_frequency/measured_orders.order
        and (motor_mode_frequency/measured_orders.order <= top_speed
        or any(tops.order == measured_orders.order, over=tops)
        and (not known(max_speed) or motor_mode_frequency/measured_orders.order <= 1.1*max_speed))
      columns:
        order: measured_orders.order
        size: {title: {en: Size, ru: Величина}, unit: none, formula: "max(signals.size, over=signals, where=signals.order == measured_orders.order)"}
        shown:
          title: {en: Peak shown, ru: Пик показан}
          formula: >-
            any(shown_peaks.order == measured_orders.order, over=shown_peaks)
            or motor_mode_frequency/measured_orders.order > top_speed and known(max_speed)
            and any(signals.order == measured_orders.order and signals.speed >= 0.99*max_speed, over=signals)
    basis: assumed
    reason:
      en: >-
        A resonance up to 10 % above the range reaches into it, and is to be read at the highest running speed. If the
        range is not given, every order measured about the motor mode may resonate in it.
      ru: >-
        Резонанс, лежащий до 10 % выше диапазона, заходит в него склоном; его измеряют на наибольшей рабочей частоте
        вращения. Если диапазон не задан, в нём может резонировать любой порядок, измеренный в районе моторной формы.
  greatest_resonating:
    title: {en: Greatest reading of those orders, ru: Наибольшее измерение этих порядков}
    source: section 5.3
    unit: none
    formula: max(resonating_orders.size, over=resonating_orders)
  climbing_orders:
    title: {en: Orders left on a slope far from their resonance, ru: "Порядки, оставленные на склоне вдали от резонанса"}
    source: section 5.4
    rows:
      over: tops
      where: >-
        abs(tops.offset) > frequency_tolerance and any(flanks.order == tops.order, over=flanks)
        and not any(flanks.order == tops.order and flanks.step*tops.offset < 0, over=flanks)
      columns: {order: tops.order}
  open_orders:
    title: {en: Search for strong orders without a peak, ru: Поиск сильных порядков без пика}
    source: sections 5.3, 5.4
    rows:
      over: resonating_orders
      where: >-
        not resonating_orders.shown and (not known(main_order) or any(tops.order == resonating_orders.order, over=tops))
        and (resonating_orders.size == greatest_resonating or count(over=signals, where=signals.order == resonating_orders.order) > 1
        or any(signals.order == resonating_orders.order and signals.order*signals.speed < 90 [%]*motor_mode_frequency, over=signals))
        and (resonating_orders.size >= 0.5*greatest_resonating
        or resonating_orders.size >= 0.25*greatest_resonating and any(climbing_orders.order == resonating_orders.order, over=climbing_orders))
      columns: {order: resonating_orders.order, size: resonating_orders.size}
    basis: assumed
    reason:
      en: >-
        An order with half the greatest reading has a main resonance, and so has one with a quarter that is still rising
        over 5 % from it. Annex 2 leaves out the peak of an order with 46 %. With the firing, only orders read about the motor mode count.
        A weaker order may have one reading, as in annex 3, at most 10 % below its resonance.
      ru: >-
        Основным считается резонанс порядка, который достигает половины наибольшего измерения либо четверти, если он ещё
        растёт дальше 5 % от резонанса. В приложении 2 опущен пик порядка с 46 %. При заданном порядке работы учитываются лишь порядки, измеренные в районе моторной формы.
        У более слабого порядка может быть одно измерение, как в приложении 3, не более чем на 10 % ниже резонанса.
  missed_order:
    title: {en: Order of the resonance to measure, ru: "Порядок резонанса, который нужно измерить"}
    source: section 5.3
    unit: none
    cases:
      - when: known(main_order) and count(over=missed_mains) > 0
        formula: first(missed_mains.order, over=missed_mains, by=-missed_mains.strength)
      - when: count(over=open_orders) > 0
        formula: first(open_orders.order, over=open_orders, by=-open_orders.size)
      - when: count(over=shown_peaks) == 0
        formula: first(signals.order, over=signals, by=abs(signals.order*signals.speed/motor_mode_frequency - 1))
      - none: {en: no main resonance is missed, ru: основные резонансы не пропущены}
  resonance_covered:
    title: {en: No main resonance is missed, ru: Основные резонансы не пропущены}
    source: sections 5.3, 5.4
    formula: not known(missed_order)
  missed_speed:
    title: {en: Speed of that resonance, ru: Частота вращения при этом резонансе}
    source: section 5.3
    unit: rpm
    formula: motor_mode_frequency/missed_order
  resonance_reached:
    title: {en: The test reached the motor mode's resonance, ru: Достигнут резонанс моторной формы}
    source: sections 5.3, 5.4
    check: resonance_covered
    message:
      en: "The test missed the main resonance of the motor mode, such as order {missed_order} at {missed_speed}: the readings do not show its peak. Measure there and on both sides. If a reading is the peak on the torsiogram, list it in resonances; if the engine never runs there, give min_speed and max_speed."
      ru: "Испытания не охватили основной резонанс моторной формы (например, порядок {missed_order} при {missed_speed}): по измерениям не виден его пик. Выполните измерения там и по обе стороны. Если одно из измерений — пик по торсиограмме, укажите его в resonances; если двигатель там не работает, задайте min_speed и max_speed."
  greatest_peak:
    title: {en: Greatest stress of a resonance shown, ru: Наибольшее напряжение среди показанных резонансов}
    source: section 5.3
    unit: MPa
    formula: max(mean_term, over=loads, where=any(shown_peaks.order == loads.order and shown_peaks.speed == loads.speed, over=shown_peaks))
  resonance_strong:
    title: {en: The resonance measured can be a main one, ru: Измеренный резонанс может быть основным}
    source: sections 5.3, 6.3
    when: not known(main_order) and not known(stated_frequency) and known(greatest_peak)
    otherwise: {en: only for a resonance that is neither named nor computed, ru: "только для резонанса, который не указан и не рассчитан"}
    check: 0.5*max(mean_term, over=loads) <= greatest_peak
    message:
      en: "The resonance measured is too weak to be taken for the main one: its weighted stress is {greatest_peak}, against {max(mean_term, over=loads)} away from it. Measure the main one. If the torsiogram of the whole range shows none stronger, list this one in resonances."
      ru: "Измеренный резонанс слишком слаб, чтобы считать его основным: его взвешенное напряжение {greatest_peak}, а вне резонанса — {max(mean_term, over=loads)}. Измерьте основной. Если на торсиограмме всего диапазона более сильного нет, укажите этот в resonances."
    basis: assumed
    reason:
      en: Without the firing, a resonance with under half the greatest weighted stress is not taken for a main one. That of annex 2 has 95 % or more.
      ru: Без порядка работы цилиндров резонанс со взвешенным напряжением менее половины наибольшего не считается основным. В приложении 2 у него не менее 95 %.
  mains_unknown:
    title: {en: The main resonances are not computed, ru: Основные резонансы не рассчитаны}
    source: section 5.3
    warning: not known(firings) and resonance_covered
    message:
      en: "The result holds only if the running range has no stronger resonance than that of order {list(shown_peaks.order, over=shown_peaks)}. Give shaft_line and firing_order to have that checked."
      ru: "Результат верен, только если в рабочем диапазоне нет резонанса сильнее измеренного (порядок {list(shown_peaks.order, over=shown_peaks)}). Чтобы это проверить, задайте shaft_line и firing_order."
  range_unknown:
    title: {en: The running range is not known, ru: Рабочий диапазон не задан}
    source: section 5.3
    when: known(firings)
    warning: not known(max_speed)
    message:
      en: "A stronger resonance may lie above {highest_measured}, where the measurements stop. Give rated_speed to have that checked."
      ru: "Выше {highest_measured}, где кончаются измерения, может лежать более сильный резонанс. Чтобы это проверить, задайте rated_speed."

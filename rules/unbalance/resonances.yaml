# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# Every resonance of a record.
rules:
  peaks:
    title: {en: The points read off each peak, ru: "Точки, снятые с каждого пика"}
    source: sections 6.2, 6.3
    formula: survey.peaks
  peak_speed_45:
    title: {en: Speed at a 45° phase shift, ru: Частота при сдвиге фазы на 45°}
    symbol: \Omega_{45}
    source: formula (3)
    unit: rpm
    cases:
      - {when: known(peaks.turn_low), formula: peaks.turn_low}
      - {formula: peaks.turn_high}
  peak_q_phase:
    title: {en: Q by the phase, ru: Добротность по фазе}
    symbol: Q_{45}
    source: formula (3)
    unit: none
    formula: q_nyquist(critical_speed=peaks.speed, speed_45=peak_speed_45)
  peak_q_half_power:
    title: {en: Q by half power, ru: Добротность по амплитуде}
    symbol: Q_{HP}
    source: formula (4)
    unit: none
    formula: peaks.peak_speed/(peaks.level_high - peaks.level_low)
  peak_q:
    title: {en: Q factor, ru: Добротность}
    symbol: Q_n
    source: formulas (3), (4)
    unit: none
    cases:
      - {when: not has_phase, formula: peak_q_half_power, source: formula (4)}
      - when: known(peak_q_half_power) and peak_q_half_power > 110 [%]*peak_q_phase
        formula: peak_q_half_power
        basis: assumed
        reason:
          en: Half power gives a Q over 10 % above that by the phase. The higher is taken, which is the cautious side.
          ru: Добротность по амплитуде более чем на 10 % выше, чем по фазе. Принята большая, что идёт в запас.
      - {formula: peak_q_phase, source: formula (3)}
  resonances:
    title: {en: Every resonance of the record, ru: Все резонансы записи}
    source: section 6.1
    when: given(response)
    rows:
      over: peaks
      columns:
        speed: {title: {en: Critical speed, ru: Резонансная частота}, symbol: \omega_n, unit: rpm, formula: peaks.speed}
        q_factor: peak_q
        amplitude: peaks.amplitude
        q_uncertainty: {title: {en: Uncertainty of Q, ru: Неопределённость добротности}, unit: "%", formula: 2*peaks.error}
  resonance_named:
    title: {en: Speed and Q of a resonance, ru: Частота и добротность резонанса}
    source: section 6.1
    text: "{round(peaks.speed/1 [rpm])} (Q = {round(100*peak_q)/100})"
  several_resonances:
    title: {en: The record holds several resonances, ru: В записи несколько резонансов}
    source: sections 1, 6.1
    when: given(response) and not run_too_quick
    warning: count(over=peaks) > 1
    message:
      en: >-
        The record holds several resonances, in rpm: {join(resonance_named, over=peaks)}. q_factor is that of the highest
        peak alone. Class the machine by all of them: give the record to unbalance-class as response.
      ru: >-
        В записи несколько резонансов, об/мин: {join(resonance_named, over=peaks)}. q_factor относится только к самому
        высокому пику. Класс машины определяйте по всем: передайте запись методу unbalance-class как response.
  peak_crowded:
    title: {en: The next resonance is close, ru: Следующий резонанс близок}
    source: section 1
    formula: known(peaks.next_speed) and peaks.next_speed <= peaks.speed*(1 + least_spacing)
  close_resonances:
    title: {en: Resonances lie close together, ru: Резонансы расположены близко}
    source: sections 6.2, 6.3, annex C
    when: given(response) and not run_too_quick
    warning: any(peak_crowded, over=peaks)
    message:
      en: >-
        The peak at {min(peaks.speed, over=peaks, where=peak_crowded)} has another resonance within {least_spacing}, or
        is distorted by a quick run or a non-linear support, so Q may be far off. Repeat the run more slowly. If both
        peaks stay, add a run with trial weights that excite one mode, as trial_response.
      ru: >-
        У пика {min(peaks.speed, over=peaks, where=peak_crowded)} есть другой резонанс в пределах {least_spacing}, либо он
        искажён быстрым проходом или нелинейной опорой, поэтому ошибка добротности может быть велика. Повторите проход
        медленнее. Если оба пика останутся, задайте как trial_response пуск с пробными грузами, возбуждающими одну моду.
  peak_uncertain:
    title: {en: Uncertainty at which a lesser peak counts as rough, ru: "Неопределённость, при которой меньший пик считается неточным"}
    source: section 6.3
    formula: peaks.speed != survey.speed and 2*peaks.error > 3 [%]
    basis: assumed
    reason:
      en: The source gives no figure for the accuracy. 3 % is this project's limit.
      ru: Источник не даёт чисел для точности. Предел 3 % принят в этом проекте.
  rough_resonances:
    title: {en: A lesser peak is rough, ru: Меньший пик оценён неточно}
    source: sections 6.2, 6.3
    when: given(response)
    warning: any(peak_uncertain, over=peaks)
    message:
      en: >-
        Noise leaves Q uncertain by up to {max(resonances.q_uncertainty, over=resonances)} at
        {join(resonance_named, over=peaks, where=peak_uncertain)}. A sensor where that mode moves more would read it better.
      ru: >-
        Из-за шума неопределённость добротности достигает {max(resonances.q_uncertainty, over=resonances)} для
        {join(resonance_named, over=peaks, where=peak_uncertain)}. Точнее её покажет датчик ближе к пучности этой моды.
  unread:
    title: {en: Peaks that cannot be read, ru: "Пики, которые не удалось оценить"}
    source: section 6.3
    formula: survey.unread
  unread_named:
    title: {en: Speed of a peak that cannot be read, ru: Частота неоценённого пика}
    source: section 6.3
    text: "{unread.speed:number}"
  unread_ringing:
    title: {en: The peak may be the ringing of a quick run, ru: Пик может быть биением от быстрого прохода}
    source: sections 5.3, 6.2
    formula: run_too_quick and any(abs(unread.speed/peaks.speed - 1) <= least_spacing, over=peaks)
  unread_resonances:
    title: {en: A peak cannot be read, ru: Пик не удалось оценить}
    source: sections 6.1, 6.3
    when: given(response)
    warning: any(unread_open and not unread_ringing, over=unread)
    message:
      en: >-
        The record also points to a resonance near {join(unread_named, over=unread, where=unread_open)} rpm, whose Q cannot be
        read: it is faint, lies past an end, or has too few points or phases across it. It may be the worst one. Record all
        of it in a slower run, in smaller steps.
      ru: >-
        Запись указывает и на резонанс около {join(unread_named, over=unread, where=unread_open)} об/мин, добротность которого
        не определить: он слаб, лежит за краем записи или на нём мало точек либо фаз. Он может оказаться худшим. Запишите его
        целиком, медленнее и с меньшим шагом.

  # The class of a machine straight from its record.
  record_start:
    title: {en: Lowest speed of the record, ru: Наименьшая частота записи}
    source: section 6.1
    unit: rpm
    formula: min(response.speed, over=response)
  record_end:
    title: {en: Highest speed of the record, ru: Наибольшая частота записи}
    source: section 6.1
    unit: rpm
    formula: max(response.speed, over=response)
  record_covers:
    title: {en: The record must cover the operating speeds, ru: Запись должна охватывать рабочие частоты}
    source: section 6.1
    when: given(response)
    require: record_start <= lowest_speed and highest_speed <= record_end
    message:
      en: >-
        response runs from {record_start} to {record_end}, and the machine from {lowest_speed} to {highest_speed}. A resonance
        outside the record would be missed. Extend the record, or give critical_speeds instead.
      ru: >-
        Запись response идёт от {record_start} до {record_end}, а машина работает от {lowest_speed} до {highest_speed}. Резонанс
        вне записи был бы пропущен. Дополните запись или задайте вместо неё critical_speeds.
    basis: assumed
    reason: &whole_record
      en: The source classes a machine by its resonances, and takes it that all which matter are known.
      ru: Источник определяет класс по резонансам машины, считая, что все существенные из них известны.
  record_read:
    title: {en: Every peak near the operating speeds must be read, ru: Все пики вблизи рабочих частот должны быть оценены}
    source: section 6.1
    when: given(response)
    require: not any(unread_stops, over=unread)
    message:
      en: >-
        response points to a resonance near {join(unread_named, over=unread, where=unread_stops)} rpm whose Q cannot be read,
        so the machine cannot be classed. Record all of that peak in a slower run, in smaller steps, and with a trial weight if it
        is faint; or give its speed and damping, from calculation, as other_critical_speeds.
      ru: >-
        Запись response указывает на резонанс около {join(unread_named, over=unread, where=unread_stops)} об/мин, добротность
        которого не определить, поэтому класс назначить нельзя. Запишите весь этот пик медленнее и с меньшим шагом, а слабый — с
        пробным грузом; либо задайте его частоту и демпфирование по расчёту как other_critical_speeds.
    basis: assumed
    reason: *whole_record
  peak_most_sensitivity:
    title: {en: Modal sensitivity at the highest Q that the noise allows, ru: "Чувствительность при наибольшей добротности, допускаемой шумом"}
    symbol: M_{max}
    source: formula (2)
    unit: none
    formula: mode_sensitivity(critical_speed=peaks.speed, damping=1/(2*peak_q*exp(4*peaks.error)))
  peak_doubtful:
    title: {en: The uncertainty of the peak could decide the verdict, ru: Неопределённость пика может решить исход}
    source: section 6.3
    formula: peak_uncertain and peak_most_sensitivity >= failing_sensitivity
  record_decides:
    title: {en: A pass must not rest on a rough peak, ru: Положительный исход не должен опираться на неточный пик}
    source: section 6.3
    when: given(response)
    require: not (record_passes and any(peak_doubtful, over=peaks))
    message:
      en: >-
        The resonance at {join(resonance_named, over=peaks, where=peak_doubtful)} is read so roughly that the modal sensitivity
        may be {max(peak_most_sensitivity, over=peaks, where=peak_doubtful)}, where {failing_sensitivity} fails, so the machine
        cannot be classed. Repeat the run with trial weights that excite that mode, find its Q with unbalance-damping
        (trial_response), and give the resonances as critical_speeds.
      ru: >-
        Резонанс {join(resonance_named, over=peaks, where=peak_doubtful)} оценён так неточно, что модальная чувствительность
        может достигать {max(peak_most_sensitivity, over=peaks, where=peak_doubtful)} при недопустимой {failing_sensitivity},
        поэтому класс назначить нельзя. Повторите пуск с пробными грузами, возбуждающими эту моду, найдите её добротность методом
        unbalance-damping (trial_response) и задайте резонансы как critical_speeds.
    basis: assumed
    reason:
      en: >-
        The source asks for trial weights where other modes markedly distort a peak, but gives no figure. Here that is where four
        standard errors of Q would change the verdict: four, since the error of one peak takes the other modes as exact.
      ru: >-
        Источник требует пробных грузов, если соседние моды существенно искажают пик, но числа не даёт. Здесь это случай, когда
        исход меняют четыре стандартные ошибки добротности: ошибка одного пика не учитывает неточность остальных мод.
  classed_by_record:
    title: {en: The class rests on a record, ru: Класс определён по записи}
    source: sections 6.2, 6.3
    warning: given(response)
    message:
      en: >-
        The resonances are read from response, in rpm: {join(resonance_named, over=peaks)}. That holds for a run no quicker
        than {slow_rate} (record_acceleration), in normal working conditions, with the sensor at no node of a mode.
        A well balanced mode may not show; a run with trial weights brings it out.
      ru: >-
        Резонансы взяты из записи response, об/мин: {join(resonance_named, over=peaks)}. Это верно при ускорении не
        выше {slow_rate} (record_acceleration), в рабочих условиях и при датчике вне узлов мод.
        Хорошо уравновешенная мода может быть не видна; её выявляет пуск с пробными грузами.
  classed_without_phase:
    title: {en: The class rests on amplitudes alone, ru: Класс определён только по амплитудам}
    source: section 6.3
    warning: given(response) and not has_phase
    message:
      en: >-
        Without a phase, Q reads low: by 1 % at 10 and 4 % at 5. Runout and other modes are also taken off less surely, so the
        Q of a weak peak can read far too low. Record the phase if the class is near a limit, or a weak peak lies near the
        operating speeds.
      ru: >-
        Без фазы добротность занижена: на 1 % при 10 и на 4 % при 5. Кроме того, биение и другие моды исключаются менее
        надёжно, поэтому добротность слабого пика может быть сильно занижена. Запишите фазу, если класс близок к границе или
        слабый пик лежит вблизи рабочих частот.

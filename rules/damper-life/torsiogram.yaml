# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 1

rules:
  records:
    title: {en: Torsiograms, ru: Торсиограммы}
    description:
      en: One record of the nose's twist angle at each steady speed; as a rule, the path of a CSV or xlsx file.
      ru: По одной записи угла закрутки носка на каждую установившуюся частоту вращения; обычно путь к файлу CSV или xlsx.
    source: section 5.2
    input: true
    instead_of: [amplitudes]
    columns:
      speed: {title: {en: Speed, ru: Частота вращения}, unit: rpm, range: "> 0"}
      record:
        title: {en: Record, ru: Запись}
        columns:
          time: {title: {en: Time, ru: Время}, unit: s, range: any}
          angle: {title: {en: Angle, ru: Угол}, unit: rad, range: any}
  record_speed:
    title: {en: Speed of the record, ru: Частота вращения при записи}
    symbol: n
    source: section 5.2
    unit: rpm
    formula: records.speed
  record:
    title: {en: Record, ru: Запись}
    source: section 5.2
    formula: records.record
  record_start:
    title: {en: Start of the record, ru: Начало записи}
    source: section 5.2
    unit: s
    formula: first(record.time, over=record)
  record_length:
    title: {en: Length of the record, ru: Длительность записи}
    source: section 5.2
    unit: s
    formula: max(record.time, over=record) - record_start
  analysis:
    title: {en: Harmonic analysis, ru: Гармонический анализ}
    source: section 5.5
    call:
      function: order_amplitudes
      with: {samples: record, speed: record_speed, turns: turns_per_cycle, highest_order: highest_order}
    basis: assumed
    reason:
      en: The source cites Terskikh's method without giving it. The orders are fitted to each engine cycle by least squares.
      ru: Источник ссылается на методику Терских, не приводя её. Порядки подбираются в каждом цикле методом наименьших квадратов.
  orders:
    title: {en: Amplitudes by order, ru: Амплитуды по порядкам}
    source: section 5.5
    cases:
      - when: analysis.unexplained > 0.5
        refuse:
          en: >-
            Most of the record at {record_speed} lies in no order up to {highest_order}. Check its speed, its unit of
            time, strokes and highest_order.
          ru: >-
            Большая часть записи при {record_speed} не относится к порядкам до {highest_order}. Проверьте частоту
            вращения (speed), единицу времени, strokes и highest_order.
      - when: abs(analysis.speed/record_speed - 1) > 0.02
        refuse:
          en: "The record repeats as at {analysis.speed}, over 2 % off its speed, {record_speed}. Check the speed."
          ru: "Запись повторяется как при {analysis.speed}, а задано {record_speed}: расхождение более 2 %. Проверьте speed."
      - formula: analysis.orders
  records_used:
    title: {en: Records analysed, ru: Обработанные записи}
    source: section 5.5
    when: given(records)
    rows:
      over: records
      columns: {speed: records.speed, length: record_length, cycles: analysis.cycles, found_speed: analysis.speed}
  spectrum:
    title: {en: Amplitudes of all orders in the records, ru: Амплитуды всех порядков в торсиограммах}
    source: section 5.5
    when: given(records)
    rows:
      over: [records, orders]
      columns:
        speed: records.speed
        order: orders.order
        mean_amplitude: orders.mean_amplitude
        max_amplitude: orders.max_amplitude

  orders_counted:
    title: {en: Orders counted in a record, ru: Число учитываемых порядков в записи}
    description: {en: The source advises at most three or four., ru: Источник рекомендует не более трёх-четырёх.}
    source: section 6.3, note 1
    input: true
    unit: none
    integer: true
    range: ">= 1"
    default: 4
  rivals:
    title: {en: Orders by strength, ru: Порядки по интенсивности}
    description:
      en: Amplitude times order, to which the velocity of the vibration is proportional.
      ru: Произведение амплитуды на порядок, которому пропорциональна скорость колебаний.
    source: section 6.3, note 1
    rows:
      over: spectrum
      columns:
        speed: spectrum.speed
        strength: {title: {en: Strength, ru: Интенсивность}, unit: rad, formula: spectrum.order*spectrum.mean_amplitude}
  ranked:
    title: {en: Orders with their ranks, ru: Порядки и их места по интенсивности}
    source: section 6.3, note 1
    rows:
      over: spectrum
      columns:
        speed: spectrum.speed
        order: spectrum.order
        mean_amplitude: spectrum.mean_amplitude
        max_amplitude: spectrum.max_amplitude
        rank:
          title: {en: Rank, ru: Место}
          unit: none
          formula: >-
            1 + count(over=rivals,
            where=rivals.speed == spectrum.speed and rivals.strength > spectrum.order*spectrum.mean_amplitude)
        share:
          title: {en: Share of the strongest, ru: Доля от сильнейшего}
          unit: none
          formula: spectrum.order*spectrum.mean_amplitude/max(rivals.strength, over=rivals, where=rivals.speed == spectrum.speed)
  strongest_orders:
    title: {en: Orders counted, ru: Учитываемые порядки}
    source: section 6.3, note 1
    rows:
      over: ranked
      where: ranked.rank <= orders_counted and ranked.share >= 0.05
      columns:
        speed: ranked.speed
        order: ranked.order
        mean_amplitude: ranked.mean_amplitude
        max_amplitude: ranked.max_amplitude
    basis: assumed
    reason:
      en: >-
        The source does not say which orders to count. Those with the greatest amplitude times order are taken, and
        none below 5 % of the strongest, which is likely to be noise.
      ru: >-
        Источник не говорит, какие порядки учитывать. Берутся порядки с наибольшим произведением амплитуды на порядок,
        но не ниже 5 % от сильнейшего: это, скорее всего, шум.
  order_left_out:
    title: {en: A strong order is left out, ru: Не учтён сильный порядок}
    source: section 6.3, note 1
    warning: any(ranked.rank > orders_counted and ranked.share > 0.25, over=ranked)
    message:
      en: >-
        Only {orders_counted} orders are counted at each speed, which leaves out orders
        {list(ranked.order, over=ranked, where=ranked.rank > orders_counted and ranked.share > 0.25)}, each over a
        quarter as strong as the strongest. Raise orders_counted to count them.
      ru: >-
        На каждой частоте учтено порядков: {orders_counted}. Не вошли порядки
        {list(ranked.order, over=ranked, where=ranked.rank > orders_counted and ranked.share > 0.25)}, каждый сильнее
        четверти сильнейшего. Чтобы учесть их, увеличьте orders_counted.

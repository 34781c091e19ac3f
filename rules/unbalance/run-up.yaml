# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# Passing one critical speed with a steady acceleration.
rules:
  run_up_time:
    title: {en: Time of the run-up, ru: Время разгона}
    description:
      en: From run_up_from to run_up_to, at a steady acceleration.
      ru: От run_up_from до run_up_to, с постоянным ускорением.
    symbol: t
    source: annex B.3
    input: true
    aliases: [start time, время пуска, tразг, tпуск, run-up time, разгон]
    unit: s
    range: "> 0"
  run_up_from:
    title: {en: Speed at the start of the run-up, ru: Частота в начале разгона}
    description:
      en: If not given, speed_min; or rest, for a machine with one operating speed.
      ru: Если не задана — speed_min, а при одной рабочей частоте — покой.
    symbol: \Omega_1
    source: annex B.3
    input: true
    aliases: [start speed, начальная частота]
    unit: rpm
    range: ">= 0"
    cases:
      - {when: has_range, formula: speed_min}
      - {value: 0}
  run_up_to:
    title: {en: Speed at the end of the run-up, ru: Частота в конце разгона}
    description:
      en: If not given, speed_max or operating_speed. A higher speed is classed too, as an overspeed run.
      ru: Если не задана — speed_max или operating_speed. Более высокая частота тоже учитывается, как разгон сверх рабочей.
    symbol: \Omega_2
    source: annex B.3
    input: true
    aliases: [end speed, конечная частота]
    unit: rpm
    range: "> 0"
    formula: top_speed
  overspeed:
    title: {en: The run-up goes beyond the operating speeds, ru: Разгон идёт выше рабочих частот}
    source: section 5.3
    formula: given(run_up_to) and run_up_to > top_speed
  highest_speed:
    title: {en: Highest speed reached, ru: Наибольшая достигаемая частота}
    symbol: \Omega_{top}
    source: section 5.3
    unit: rpm
    cases:
      - {when: overspeed, formula: run_up_to}
      - {formula: top_speed}
  run_up_timed:
    title: {en: The run-up has its time, ru: Задано время разгона}
    source: annex B.3
    when: given(run_up_from) or given(run_up_to)
    require: given(run_up_time)
    message:
      en: run_up_from and run_up_to need run_up_time, in place of acceleration.
      ru: Для run_up_from и run_up_to нужно время run_up_time вместо acceleration.
  run_up_rises:
    title: {en: The speed rises in the run-up, ru: При разгоне частота растёт}
    source: annex B.3
    when: given(run_up_time)
    require: run_up_from < run_up_to
    message:
      en: >-
        The speed must rise during run_up_time, but goes from {run_up_from} (run_up_from) to {run_up_to} (run_up_to).
      ru: >-
        За время run_up_time частота должна расти, а она идёт от {run_up_from} (run_up_from) до {run_up_to} (run_up_to).
  speed_gain:
    title: {en: Gain in angular speed, ru: Прирост угловой скорости}
    symbol: \Delta\Omega
    source: annex B.3
    unit: rad/s
    formula: run_up_to - run_up_from
  acceleration:
    title: {en: Angular acceleration, ru: Угловое ускорение}
    description:
      en: Give it, or run_up_time, to class the passage through the critical speed too.
      ru: Задайте его или run_up_time, чтобы учесть и проход резонанса.
    symbol: A
    source: annex B.3
    input: true
    aliases: [ускорение]
    instead_of: [run_up_time]
    unit: rad/s^2
    range: "> 0"
    when: given(run_up_time)
    formula: speed_gain/run_up_time
  coast_down_time:
    title: {en: Time of the coast-down, ru: Время выбега}
    description:
      en: From the top operating speed to rest. If the machine slows unevenly, give deceleration at the critical speed instead.
      ru: От верхней рабочей частоты до остановки. Если замедление неравномерно, задайте вместо него deceleration на резонансе.
    symbol: t_d
    source: section 5.3
    input: true
    aliases: [run-down time, stop time, время останова, tвыб]
    unit: s
    range: "> 0"
  top_angular_speed:
    title: {en: Top angular speed, ru: Верхняя угловая скорость}
    symbol: \Omega
    source: section 5.3
    unit: rad/s
    formula: top_speed
  deceleration:
    title: {en: Angular deceleration, ru: Угловое замедление}
    description:
      en: Give it, or coast_down_time, if the machine stops more slowly than it starts.
      ru: Задайте его или coast_down_time, если машина останавливается медленнее, чем разгоняется.
    symbol: A_d
    source: section 5.3
    input: true
    aliases: [замедление]
    instead_of: [coast_down_time]
    unit: rad/s^2
    range: "> 0"
    when: given(coast_down_time)
    formula: top_angular_speed/coast_down_time
  coast_down_paired:
    title: {en: A coast-down goes with a run-up, ru: Выбег задаётся вместе с разгоном}
    source: section 5.3
    when: known(deceleration)
    require: known(acceleration)
    message:
      en: The slower of the start and the stop counts, so give acceleration or run_up_time too.
      ru: Учитывается более медленный из разгона и выбега, поэтому задайте также acceleration или run_up_time.
  passage_acceleration:
    title: {en: Acceleration through the critical speed, ru: Ускорение при проходе резонанса}
    symbol: A
    source: section 5.3
    unit: rad/s^2
    cases:
      - when: known(deceleration) and (deceleration < acceleration or not accelerates_through)
        formula: deceleration
        basis: assumed
        reason:
          en: >-
            The source works out a run-up only. A coast-down that is slower, or that alone passes the critical speed, is
            taken as a run-up at its rate, which gives the higher peak of the two.
          ru: >-
            В источнике рассчитан только разгон. Выбег, если он медленнее или только он проходит резонанс, принят за разгон
            с тем же ускорением: пик при разгоне выше.
      - formula: acceleration
  accelerates_through:
    title: {en: The run-up passes the critical speed, ru: Разгон проходит через резонанс}
    source: section 5.3
    cases:
      - {when: given(acceleration), formula: critical_speed < top_speed}
      - {when: given(run_up_time), formula: run_up_from < critical_speed < run_up_to}
      - {value: false}
  passes_through:
    title: {en: The run-up or the coast-down passes the critical speed, ru: Разгон или выбег проходит через резонанс}
    source: section 5.3
    formula: accelerates_through or (known(deceleration) and critical_speed < highest_speed)
  natural_frequency:
    title: {en: Critical angular speed, ru: Резонансная угловая скорость}
    symbol: \omega_n
    source: annex B.3
    unit: rad/s
    formula: critical_speed
  relative_acceleration:
    title: {en: Relative acceleration, ru: Относительное ускорение}
    symbol: a
    source: figure 4, annex B.3
    unit: none
    formula: passage_acceleration/natural_frequency^2
  run_up_peak:
    title: {en: Q factor in the run-up, ru: Добротность при разгоне}
    symbol: Q_a
    source: figure 4
    unit: none
    when: passes_through
    call: {function: run_up_peak, with: {damping: damping, rate: relative_acceleration}}
    basis: reconstructed
    reason:
      en: >-
        Figure 4 is lost in the scan. Its curves are the peak response of one mass in a run-up, so that is computed. It
        gives 6.45 where annex B.3 reads 6.3 off the figure.
      ru: >-
        Рисунок 4 в скане утрачен. Его кривые — наибольший отклик одномассовой системы при разгоне; он и вычисляется.
        Получается 6,45 там, где в приложении B.3 по рисунку найдено 6,3.

  coast_down_advice:
    title: {en: What is known of the coast-down, ru: Что известно о выбеге}
    source: section 5.3
    choices:
      missing:
        en: "A free coast-down is seldom that quick: give coast_down_time."
        ru: "Свободный выбег обычно медленнее: задайте coast_down_time."
      counted:
        en: That allows for the coast-down.
        ru: Выбег при этом учтён.
    cases:
      - {when: known(deceleration), value: counted}
      - {value: missing}
  no_dwelling:
    title: {en: The result relies on the acceleration, ru: Результат опирается на ускорение}
    source: section 5.3
    warning: known(run_up_q_factor)
    message:
      en: >-
        The result holds only if the machine never dwells near a critical speed that it passes, and passes it both ways at
        {passage_acceleration(critical_speed=governing_speed)} or more. {coast_down_advice} To class a slow passage,
        give a speed range and no acceleration.
      ru: >-
        Результат верен, только если машина не задерживается вблизи резонанса и проходит его в обе стороны с ускорением не
        менее {passage_acceleration(critical_speed=governing_speed)}. {coast_down_advice} Для медленного прохода
        задайте диапазон частот без ускорения.
  acceleration_unused:
    title: {en: The acceleration changes nothing, ru: Ускорение ни на что не влияет}
    source: section 5.3
    warning: known(acceleration) and not known(run_up_q_factor)
    message:
      en: The run-up passes no critical speed, so the acceleration is not used. The result is that of steady running.
      ru: Разгон не проходит через резонанс, поэтому ускорение не учтено. Результат дан для постоянной частоты.

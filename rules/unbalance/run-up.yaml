# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 1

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
    unit: rpm
    range: ">= 0"
    cases:
      - {when: has_range, formula: speed_min}
      - {value: 0}
  run_up_to:
    title: {en: Speed at the end of the run-up, ru: Частота в конце разгона}
    description: {en: "If not given, speed_max or operating_speed.", ru: Если не задана — speed_max или operating_speed.}
    symbol: \Omega_2
    source: annex B.3
    input: true
    unit: rpm
    range: "> 0"
    formula: top_speed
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
    instead_of: [run_up_time]
    unit: rad/s^2
    range: "> 0"
    when: given(run_up_time)
    formula: speed_gain/run_up_time
  accelerates_through:
    title: {en: The run-up passes the critical speed, ru: Разгон проходит через резонанс}
    source: section 5.3
    cases:
      - {when: given(acceleration), formula: critical_speed < top_speed}
      - {when: given(run_up_time), formula: "run_up_from < critical_speed < min(run_up_to, top_speed)"}
      - {value: false}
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
    formula: acceleration/natural_frequency^2
  run_up_peak:
    title: {en: Q factor in the run-up, ru: Добротность при разгоне}
    symbol: Q_a
    source: figure 4
    unit: none
    when: accelerates_through
    call: {function: run_up_peak, with: {damping: damping, rate: relative_acceleration}}
    basis: reconstructed
    reason:
      en: >-
        Figure 4 is lost in the scan. Its curves are the peak response of one mass in a run-up, so that is computed. It
        gives 6.45 where annex B.3 reads 6.3 off the figure.
      ru: >-
        Рисунок 4 в скане утрачен. Его кривые — наибольший отклик одномассовой системы при разгоне; он и вычисляется.
        Получается 6,45 там, где в приложении B.3 по рисунку найдено 6,3.

  no_dwelling:
    title: {en: The result relies on the acceleration, ru: Результат опирается на ускорение}
    source: section 5.3
    warning: known(run_up_q_factor)
    message:
      en: >-
        The result holds only if the machine never dwells near a critical speed that it passes, and slows down through it
        as quickly as it runs up, at {acceleration}. To class a slow passage, give a speed range and no acceleration.
      ru: >-
        Результат верен, только если машина не задерживается вблизи проходимого резонанса и тормозится так же быстро, как
        разгоняется: {acceleration}. Для медленного прохода задайте диапазон частот без ускорения.
  acceleration_unused:
    title: {en: The acceleration changes nothing, ru: Ускорение ни на что не влияет}
    source: section 5.3
    warning: known(acceleration) and not known(run_up_q_factor)
    message:
      en: The run-up passes no critical speed, so the acceleration is not used. The result is that of steady running.
      ru: Разгон не проходит через резонанс, поэтому ускорение не учтено. Результат дан для постоянной частоты.

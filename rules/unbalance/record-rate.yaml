# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# Whether a run was slow enough to measure Q in.
rules:
  record_acceleration:
    title: {en: Angular acceleration of the record, ru: Угловое ускорение при записи}
    description:
      en: Of the run in response, rising or falling. Give it to learn whether that run was slow enough.
      ru: Модуль ускорения при записи response. Задайте его, чтобы узнать, достаточно ли медленным был проход.
    symbol: A_r
    source: section 6.2
    input: true
    aliases: [sweep rate, ускорение при записи]
    unit: rad/s^2
    range: "> 0"
  measuring_rate:
    title: {en: Acceleration of the measuring run, ru: Ускорение при измерении}
    symbol: A_r
    source: section 6.2
    unit: rad/s^2
    when: given(record_acceleration)
    formula: record_acceleration
  slow_run_limit:
    title: {en: Greatest A·Q²/ω² of a slow run, ru: Наибольшее A·Q²/ω² медленного прохода}
    symbol: k_A
    source: sections 5.3, 6.2
    unit: none
    range: "> 0"
    value: 0.015
    basis: assumed
    reason:
      en: >-
        The source asks for a slow run, without a figure. In simulated runs of one mass, Q begins to read low at 0.02 to
        0.03. The Q that is read then falls so fast that, worked out with it, the number stays near 0.1 however quick the run.
      ru: >-
        Источник требует медленного прохода, не называя числа. При моделировании одномассовой системы добротность занижается
        начиная с 0,02–0,03. Дальше измеренная добротность падает так быстро, что вычисленное по ней число остаётся около 0,1.
  peak_frequency:
    title: {en: Critical angular speed, ru: Резонансная угловая скорость}
    symbol: \omega_n
    source: annex B.3
    unit: rad/s
    formula: peaks.speed
  peak_slow_rate:
    title: {en: Greatest acceleration at which the peak can be read, ru: Наибольшее ускорение для оценки пика}
    symbol: A_{max}
    source: section 6.2
    unit: rad/s^2
    formula: slow_run_limit*(peak_frequency/peak_q)^2
  slow_rate:
    title: {en: Greatest acceleration of a slow run, ru: Наибольшее ускорение медленного прохода}
    symbol: A_{max}
    source: section 6.2
    unit: rad/s^2
    cases:
      - {when: given(response), formula: "min(peak_slow_rate, over=peaks)"}
      - {formula: slow_run_limit*(natural_frequency/q_factor)^2}
  run_too_quick:
    title: {en: The run was too quick, ru: Проход был слишком быстрым}
    source: section 6.2
    formula: known(measuring_rate) and measuring_rate > slow_rate
  quick_run:
    title: {en: The run was too quick to measure Q, ru: Проход слишком быстр для измерения добротности}
    source: sections 5.3, 6.2
    warning: run_too_quick
    message:
      en: >-
        The run was too quick: {measuring_rate}, where the Q that was read allows {slow_rate}. The true Q may be several times
        higher, and further peaks close by may be only ringing. Repeat the run more slowly, until Q stops rising.
      ru: >-
        Проход слишком быстр: {measuring_rate}, а измеренная добротность допускает {slow_rate}. Истинная добротность может быть
        в несколько раз выше, а соседние пики — лишь биениями. Повторяйте проход всё медленнее, пока добротность не перестанет расти.
  peak_decides:
    title: {en: The class depends on the Q of the peak, ru: Класс зависит от добротности пика}
    source: section 6.2
    formula: >-
      peaks.speed <= highest_speed*(1 + least_spacing)
      and (known(acceleration) or peaks.speed*(1 + least_spacing) >= lowest_speed)
  record_slow:
    title: {en: The record must be of a slow run, ru: Запись должна быть сделана при медленном проходе}
    source: section 6.2
    when: given(record_acceleration)
    require: given(response) and not any(peak_decides and measuring_rate > peak_slow_rate, over=peaks)
    message:
      en: >-
        record_acceleration needs a response that was recorded slowly. At {measuring_rate}, the true Q may be several times
        that read, so the machine cannot be classed. Repeat the run more slowly, until Q stops rising.
      ru: >-
        Для record_acceleration нужна запись response, сделанная медленно. При {measuring_rate} истинная добротность может быть
        в несколько раз выше измеренной, поэтому класс назначить нельзя. Повторяйте проход всё медленнее, пока она не перестанет расти.

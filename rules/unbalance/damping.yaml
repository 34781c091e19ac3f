# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# The Q factor from readings. With a record, the readings are those of its highest peak.
rules:
  speed_45:
    title: {en: Speed at a 45° phase shift, ru: Частота при сдвиге фазы на 45°}
    description:
      en: Where the phase is 45° from that at the critical speed, on either side of it.
      ru: Частота, на которой фаза отличается от резонансной на 45°, с любой стороны от резонанса.
    symbol: \Omega_{45}
    source: formula (3)
    input: true
    aliases: [Ω45, n45]
    instead_of: [response]
    unit: rpm
    range: "> 0"
    when: has_phase
    cases:
      - {when: known(survey.turn_low), formula: survey.turn_low}
      - {formula: survey.turn_high}
  half_power_low:
    title: {en: Lower half-power speed, ru: "Нижняя частота уровня 0,707"}
    description:
      en: Where the amplitude has risen to 0.707 of its peak.
      ru: Частота, на которой амплитуда поднялась до 0,707 наибольшей.
    symbol: \Omega_1
    source: formula (4)
    input: true
    aliases: [Ω1, n1]
    instead_of: [response]
    unit: rpm
    range: "> 0"
    when: given(response)
    formula: survey.level_low
  half_power_high:
    title: {en: Upper half-power speed, ru: "Верхняя частота уровня 0,707"}
    description:
      en: Where the amplitude has fallen to 0.707 of its peak.
      ru: Частота, на которой амплитуда опустилась до 0,707 наибольшей.
    symbol: \Omega_2
    source: formula (4)
    input: true
    aliases: [Ω2, n2]
    instead_of: [response]
    unit: rpm
    range: "> 0"
    when: given(response)
    formula: survey.level_high
  peak_speed:
    title: {en: Speed of the greatest amplitude, ru: Частота наибольшей амплитуды}
    symbol: \omega_p
    source: formula (4)
    unit: rpm
    when: known(half_power_low)
    cases:
      - {when: given(response), formula: survey.peak_speed}
      - {formula: critical_speed}

  something_measured:
    title: {en: The readings are complete, ru: Отсчёты заданы полностью}
    source: section 6.1
    when: not given(response)
    require: >-
      not given(trial_response) and given(critical_speed) and (given(speed_45) or given(half_power_low))
      and given(half_power_low) == given(half_power_high)
    message:
      en: >-
        Give a record as response; or critical_speed with speed_45; or critical_speed with both half_power_low and
        half_power_high. trial_response goes with response.
      ru: >-
        Задайте запись response; либо critical_speed и speed_45; либо critical_speed и обе частоты half_power_low и
        half_power_high. trial_response задаётся вместе с response.
  speed_45_apart:
    title: {en: The 45° speed is not the critical one, ru: Частота сдвига на 45° не равна резонансной}
    source: formula (3)
    when: given(speed_45) and given(critical_speed)
    require: speed_45 != critical_speed
    message:
      en: speed_45 equals critical_speed, {critical_speed}, which would mean no damping at all.
      ru: speed_45 равна critical_speed, {critical_speed}, что означало бы полное отсутствие демпфирования.
  half_power_around:
    title: {en: The half-power speeds enclose the peak, ru: "Частоты уровня 0,707 охватывают пик"}
    source: figure 5
    when: given(half_power_low) and given(half_power_high) and given(critical_speed)
    require: half_power_low < critical_speed < half_power_high
    message:
      en: >-
        critical_speed, {critical_speed}, must lie above half_power_low, {half_power_low}, and below half_power_high,
        {half_power_high}.
      ru: >-
        critical_speed, {critical_speed}, должна быть больше half_power_low, {half_power_low}, и меньше half_power_high,
        {half_power_high}.

  q_nyquist:
    title: {en: Q by the phase (Nyquist), ru: Добротность по фазе (Найквист)}
    symbol: Q_{45}
    source: formula (3)
    unit: none
    range: "> 0.5"
    when: known(speed_45)
    formula: critical_speed*speed_45/abs(critical_speed^2 - speed_45^2)
    basis: reconstructed
    reason:
      en: The formula is garbled in the scan. This one is exact for one mass, and gives the 4.91 of annex C.
      ru: Формула в скане искажена. Эта точна для одномассовой системы и даёт 4,91, как в приложении C.
  q_half_power:
    title: {en: Q by half power (Bode), ru: Добротность по амплитуде (Боде)}
    symbol: Q_{HP}
    source: formula (4)
    unit: none
    range: "> 0.5"
    when: known(half_power_low)
    formula: peak_speed/(half_power_high - half_power_low)
  half_power_reads_low:
    title: {en: Damping at which half power reads low, ru: "Демпфирование, при котором расчёт по амплитуде занижает Q"}
    source: section 6.3
    when: known(q_half_power)
    warning: damping_ratio > 0.05 and not (known(q_nyquist) and q_half_power > q_nyquist)
    message:
      en: >-
        The damping ratio is {damping_ratio}. Half power reads Q low, which flatters the machine: by 1 % at 0.05, and by
        4 % at 0.1. The phase has no such error.
      ru: >-
        Коэффициент демпфирования равен {damping_ratio}. Добротность по амплитуде занижена, то есть не в запас: на 1 % при
        0,05 и на 4 % при 0,1. У расчёта по фазе такой ошибки нет.
    basis: assumed
    reason:
      en: The source names no limit. The errors are those of formula (4) on the exact curve of one mass.
      ru: Источник предела не называет. Указаны погрешности формулы (4) на точной кривой одномассовой системы.
  ways_disagree:
    title: {en: Allowed gap between the two values of Q, ru: Допустимое расхождение двух значений добротности}
    source: sections 6.2, 6.3
    when: known(q_nyquist) and known(q_half_power)
    warning: abs(q_half_power/q_nyquist - 1) > 10 [%]
    message:
      en: >-
        Q is {q_nyquist} by the phase, but {q_half_power} by half power. The higher is taken. Look for runout or for
        another resonance nearby.
      ru: >-
        Добротность равна {q_nyquist} по фазе, но {q_half_power} по амплитуде. Принята большая. Проверьте, нет ли
        биения или соседнего резонанса.
    basis: assumed
    reason:
      en: The source does not compare the two ways. 10 % is this project's limit.
      ru: Источник два способа не сравнивает. Предел 10 % принят в этом проекте.

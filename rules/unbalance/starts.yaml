# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# Critical speeds below the running speeds, which every start and stop crosses.
rules:
  crossed_slowly:
    title: {en: Starts cross the critical speed at an unknown rate, ru: При пусках резонанс проходится с неизвестным ускорением}
    source: section 5.3
    formula: critical_speed < lowest_speed and not accelerates_through
  row_crossed:
    title: {en: Starts cross it at an unknown rate, ru: При пусках проходится с неизвестным ускорением}
    source: section 5.3
    formula: crossed_slowly(critical_speed=critical_speeds.critical_speed)
  crossed_speed:
    title: {en: Critical speed crossed in starts and stops, ru: "Резонанс, проходимый при пусках и остановах"}
    description: {en: "Of several, the least damped.", ru: Из нескольких — с наименьшим демпфированием.}
    symbol: \omega_n
    source: section 5.3
    unit: rpm
    when: >-
      (several_criticals and any(row_crossed, over=critical_speeds)) or (not several_criticals and crossed_slowly)
    cases:
      - when: several_criticals
        formula: first(critical_speeds.critical_speed, over=critical_speeds, where=row_crossed, by=row_damping)
      - formula: critical_speed
  crossed_q_factor:
    title: {en: Q factor met in a slow start or stop, ru: Добротность при медленном пуске или останове}
    symbol: Q
    source: section 5.3
    unit: none
    when: known(crossed_speed)
    cases:
      - {when: several_criticals, formula: "1/(2*min(row_damping, over=critical_speeds, where=row_crossed))"}
      - {formula: 1/(2*damping)}
  crossed_class:
    title: {en: Class of a slow start or stop, ru: Класс медленного пуска или останова}
    source: sections 5.1, 5.3
    choices: [A, B, C, D, E]
    caveat: provisional_limits
    when: known(crossed_speed)
    formula: sensitivity_class(modal_sensitivity=crossed_q_factor)
  starts_cross_resonance:
    title: {en: Starts and stops cross a resonance, ru: При пусках и остановах проходится резонанс}
    source: sections 5.2, 5.3
    when: known(crossed_speed)
    warning: crossed_q_factor > modal_sensitivity and crossed_class != sensitivity_class
    message:
      en: >-
        Class {sensitivity_class} is that of running. Every start and stop crosses {crossed_speed} with Q = {crossed_q_factor},
        which is class {crossed_class} ({whose_limits}). Section 5.3 allows a higher sensitivity if the passage is quick
        (run_up_time, with run_up_from below that speed) or starts are rare; section 5.2 allows it with frequent maintenance, but wants a lower one where
        balancing on site is impractical.
      ru: >-
        Класс {sensitivity_class} относится к рабочему режиму. При каждом пуске и останове проходится резонанс {crossed_speed}
        с Q = {crossed_q_factor}, а это класс {crossed_class} ({whose_limits}). Раздел 5.3 допускает повышенную чувствительность
        при быстром проходе (run_up_time при run_up_from ниже этого резонанса) или редких пусках; раздел 5.2 допускает её при частом обслуживании, но
        требует пониженной, если балансировка на месте нецелесообразна.
  starts_need_balancing:
    title: {en: Starts may call for balancing on site, ru: Из-за пусков может понадобиться балансировка на месте}
    source: clause 5.2.3, section 5.3
    when: known(crossed_speed) and given(field_balancing) and not field_balancing
    warning: crossed_q_factor >= limit_CD and modal_sensitivity < limit_CD
    message:
      en: >-
        The machine cannot be balanced on site, and a slow start or stop is class {crossed_class} ({whose_limits}). It passes only
        if starts are rare or quick (section 5.3). To check them, give run_up_time with run_up_from=0, and coast_down_time.
      ru: >-
        Машину нельзя балансировать на месте, а медленный пуск или останов — это класс {crossed_class} ({whose_limits}). Она годна,
        только если пуски редки или быстры (раздел 5.3). Для их проверки задайте run_up_time при run_up_from=0 и coast_down_time.

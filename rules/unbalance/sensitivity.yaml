# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# The modal sensitivity for one critical speed.
rules:
  running_ratio:
    title: {en: Speed ratio at the top speed, ru: Отношение частот на верхней частоте}
    symbol: \eta
    source: annex B.1
    unit: none
    formula: top_speed/critical_speed
  steady_sensitivity:
    title: {en: Sensitivity at a steady speed, ru: Чувствительность при постоянной частоте}
    symbol: M_n
    source: formula (2)
    unit: none
    formula: running_ratio^2/sqrt((1 - running_ratio^2)^2 + (2*damping*running_ratio)^2)
    basis: reconstructed
    reason:
      en: >-
        The formula is lost in the scan. This is the response of one mass to unbalance; it gives 1/(2ζ) at the critical
        speed, as the text beside it says.
      ru: >-
        Формула в скане утрачена. Взят отклик одномассовой системы на дисбаланс; на резонансе он равен 1/(2ζ), как и
        сказано в тексте рядом с ней.
  lowest_ratio:
    title: {en: Speed ratio at the lowest speed, ru: Отношение частот на нижней частоте}
    symbol: \eta_{min}
    source: annex B.1
    unit: none
    formula: speed_min/critical_speed
  end_ratio:
    title: {en: Speed ratio at the worse end, ru: Отношение частот на худшей границе}
    symbol: \eta_{end}
    source: section 5.1
    unit: none
    cases:
      - when: has_range and steady_sensitivity(running_ratio=lowest_ratio) > steady_sensitivity
        formula: lowest_ratio
      - formula: running_ratio
  overspeed_ratio:
    title: {en: Speed ratio at the end of an overspeed run, ru: Отношение частот в конце разгона сверх рабочей}
    symbol: \eta_{top}
    source: section 5.3
    unit: none
    formula: highest_speed/critical_speed
  dwelling_ratio:
    title: {en: Speed ratio at the worst steady speed, ru: Отношение частот на худшей постоянной частоте}
    symbol: \eta_{st}
    source: annex B
    unit: none
    cases:
      - {when: not (has_range or overspeed), formula: running_ratio, source: annex B.1}
      - {when: lowest_speed <= critical_speed <= highest_speed and not accelerates_through, value: 1, source: annex B.2}
      - when: overspeed and steady_sensitivity(running_ratio=overspeed_ratio) > steady_sensitivity(running_ratio=end_ratio)
        formula: overspeed_ratio
        basis: assumed
        reason:
          en: The source has no run-up beyond the operating speeds. The machine is taken to stay for a time where the run-up ends.
          ru: Разгон сверх рабочих частот в источнике не рассмотрен. Принято, что в конце разгона машина некоторое время работает.
      - {formula: end_ratio}
  passage_governs:
    title: {en: The passage counts if it is worse than steady running, ru: "Проход резонанса учитывается, если он хуже рабочего режима"}
    source: section 5.3
    cases:
      - {when: not passes_through, value: false}
      - formula: run_up_peak >= steady_sensitivity(running_ratio=dwelling_ratio)
        basis: assumed
        reason:
          en: >-
            The source's example looks at the passage alone. A machine also runs steadily at its operating speed, or at
            the ends of its range, so the worse of the two is taken.
          ru: >-
            В примере источника рассмотрен только проход резонанса. Но машина работает и на рабочей частоте или на
            границах диапазона, поэтому берётся худшее из двух значений.
  mode_ratio:
    title: {en: Speed ratio, ru: Отношение частот}
    symbol: \eta_n
    source: annex B
    unit: none
    cases:
      - {when: passage_governs, value: 1, source: annex B.3}
      - {formula: dwelling_ratio}
  mode_sensitivity:
    title: {en: Modal sensitivity, ru: Модальная чувствительность}
    symbol: M_n
    source: formula (2)
    unit: none
    cases:
      - {when: passage_governs, formula: run_up_peak, source: figure 4}
      - {when: not (has_range or overspeed), formula: steady_sensitivity}
      - {formula: steady_sensitivity(running_ratio=mode_ratio)}

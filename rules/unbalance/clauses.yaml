# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

clauses:
  - source: {en: "introduction", ru: "введение"}
    title: {en: Only unbalance is considered; sensitivity may drift with wear and load, ru: Учитывается только дисбаланс; чувствительность может меняться с износом и нагрузкой}
    left_out:
      en: Background, with nothing to compute. The note on each result says what it covers.
      ru: Пояснение без расчёта. Область применения названа в примечании к каждому результату.
  - source: section 1
    title: {en: "One resonance, or several over 20 % apart", ru: "Один резонанс или несколько, разнесённых более чем на 20 %"}
    rules: [least_spacing, criticals_apart, critical_speeds, modal_sensitivity, several_resonances]
  - source: {en: "section 1, last paragraphs", ru: "раздел 1, последние абзацы"}
    title: {en: "Guidance, not terms of acceptance", ru: "Рекомендации, а не условия приёмки"}
    left_out:
      en: No rule is needed. Every result says so in its note.
      ru: Правило не требуется. Это сказано в примечании к каждому результату.
  - source: section 2
    title: {en: Standards referred to, ru: Нормативные ссылки}
    left_out:
      en: A list of documents.
      ru: Перечень документов.
  - source: clause 3.1
    title: {en: Susceptibility defined, ru: Определение подверженности}
    rules: [machine_group, susceptibility]
  - source: clause 3.2
    title: {en: Sensitivity defined, ru: Определение чувствительности}
    rules: [local_sensitivity, modal_sensitivity]
  - source: clause 3.2.1
    title: {en: "Local sensitivity, by displacement or by velocity", ru: "Локальная чувствительность по перемещению или по скорости"}
    rules: [local_sensitivity, velocity_sensitivity, one_quantity, displacements]
  - source: clause 3.2.1, note 1
    title: {en: Its formula (1), ru: Её формула (1)}
    rules: [vibration_change, velocity_change, trial_unbalance]
  - source: clause 3.2.1, note 2
    title: {en: "It is the influence coefficient, and has a unit", ru: "Это коэффициент влияния, величина размерная"}
    rules: [local_sensitivity, velocity_sensitivity]
  - source: clause 3.2.2, note 1
    title: {en: Modal sensitivity has no unit, ru: Модальная чувствительность безразмерна}
    rules: [modal_sensitivity]
  - source: clause 3.2.2, note 2
    title: {en: The modes must be told apart, ru: Моды нужно правильно выделять}
    rules: [survey, resonances, close_resonances]
  - source: clause 3.2.2, note 3
    title: {en: "Formula (2), and Q at the resonance", ru: "Формула (2) и добротность на резонансе"}
    rules: [steady_sensitivity, q_factor, damping]
  - source: clause 3.2.2, note 4
    title: {en: Another name for it, ru: Другое её название}
    left_out:
      en: A matter of terms.
      ru: Вопрос терминологии.
  - source: section 4.1
    title: {en: One group for a type; a single machine may have defects of its own, ru: Одна группа на вид машин; у отдельной машины возможны свои дефекты}
    rules: [type_group, susceptibility]
    left_out:
      en: Loose fits, creep and thermal faults have no figures. Test a suspect machine by annex A, and give its group as machine_type.
      ru: Для ослабленных посадок, ползучести и тепловых дефектов чисел нет. Такую машину испытывают по приложению A и задают её группу в machine_type.
  - source: clause 4.2
    title: {en: "Group I: its conditions and machines", ru: "Группа I: условия и машины"}
    rules: [machine_type, type_group, rotor_service, serviced_group]
    left_out:
      en: The mass of the rotor against that of the casing has no figure, and is left to the choice of machine_type.
      ru: Для отношения масс ротора и корпуса числа нет; оно учитывается выбором machine_type.
  - source: clause 4.3
    title: {en: "Group II: changes of temperature, moderate wear", ru: "Группа II: перепады температуры, умеренный износ"}
    rules: [type_group, serviced_group, machine_group]
  - source: clause 4.4
    title: {en: "Group III: deposits, heavy wear, corrosion", ru: "Группа III: отложения, высокий износ, коррозия"}
    rules: [type_group, serviced_group, machine_group]
  - source: section 5.1, figures 1 to 3
    title: {en: Classes A to E for each group, ru: Классы от A до E для каждой группы}
    rules: [sensitivity_class, provisional_limit, adopted_limit, class_limits, provisional_limits]
    left_out:
      en: The figures are lost in the scan, and with them the printed limits. Provisional ones stand in their place.
      ru: Рисунки в скане утрачены, а с ними и границы. Вместо них взяты предварительные.
  - source: table 1
    title: {en: What each class means in service, ru: Что означает каждый класс в эксплуатации}
    rules: [class_meaning, below_class_E, class_D]
  - source: clause 5.2.1
    title: {en: "Class A is best, but cost may justify another", ru: "Класс A лучший, но стоимость может оправдать другой"}
    rules: [below_class_E, class_margin]
  - source: clause 5.2.2
    title: {en: Frequent maintenance allows more, ru: При частом обслуживании допустимо больше}
    rules: [class_D, starts_cross_resonance]
    left_out:
      en: The source does not say how much more, so class E fails all the same.
      ru: Насколько больше, не сказано, поэтому класс E всё равно не проходит.
  - source: clause 5.2.3
    title: {en: "Less where balancing on site is impractical", ru: "Меньше, если балансировка на месте нецелесообразна"}
    rules: [field_balancing, balancing_not_needed, starts_need_balancing]
  - source: clause 5.2.4
    title: {en: Low sensitivity does not promise low vibration, ru: Низкая чувствительность не гарантирует малой вибрации}
    rules: [sensitivity_allowed, vibration_over_allowed]
  - source: section 5.3
    title: {en: A quick passage or rare starts allow more, ru: При быстром проходе или редких пусках допустимо больше}
    rules: [passage_governs, passes_through, overspeed, starts_cross_resonance, crossed_q_factor, crossed_class]
    left_out:
      en: Rare starts have no figure. A passage below the running speeds at an unknown rate warns, and does not fail.
      ru: Для редких пусков числа нет. Проход резонанса ниже рабочих частот с неизвестным ускорением даёт предупреждение, а не отказ.
  - source: figure 4
    title: {en: The peak falls as the acceleration grows, ru: С ростом ускорения пик снижается}
    rules: [relative_acceleration, run_up_peak, heavy_damping]
  - source: {en: "section 5.3, item a", ru: "раздел 5.3, перечисление а"}
    title: {en: The acceleration is steady, ru: Ускорение постоянно}
    rules: [acceleration, no_dwelling]
  - source: {en: "section 5.3, item b", ru: "раздел 5.3, перечисление б"}
    title: {en: Damping is measured in steady running, ru: Демпфирование измеряют на установившемся режиме}
    rules: [quick_run]
  - source: {en: "section 5.3, item c", ru: "раздел 5.3, перечисление в"}
    title: {en: In a quick start or stop the peak comes late, ru: При быстром разгоне и выбеге пик запаздывает}
    rules: [run_up_peak, deceleration, passage_acceleration]
    left_out:
      en: The height of the late peak is computed, and its speed is not shown.
      ru: Вычисляется высота запаздывающего пика, а его частота не выводится.
  - source: section 6.1
    title: {en: "A run-up or coast-down, with or without the phase", ru: "Разгон или выбег, с фазой или без неё"}
    rules: [response, has_phase, survey, resonances, unread_resonances, record_read, open_above, open_below,
            other_critical_speeds]
  - source: {en: "section 6.1, note", ru: "раздел 6.1, примечание"}
    title: {en: "Curve fitting, even short of the resonance", ru: "Аппроксимация кривой, в том числе не доходя до резонанса"}
    rules: [survey, unread_resonances, unread_may_govern]
    left_out:
      en: No Q is given for a resonance that the record does not pass, since close modes can spoil it unseen. Its speed is named.
      ru: Для резонанса, который в записи не пройден, добротность не даётся, так как близкие моды могут незаметно её исказить. Называется только его частота.
  - source: section 6.2
    title: {en: A slow run in working conditions, ru: Медленный проход в рабочих условиях}
    rules: [slow_run_limit, quick_run, record_slow, classed_by_record]
  - source: formula (3)
    title: {en: Q from one 45° point, ru: Добротность по одной точке сдвига на 45°}
    rules: [phase_shift, speed_45, q_nyquist, one_sided]
  - source: {en: "section 6.2, close resonances", ru: "раздел 6.2, близкие резонансы"}
    title: {en: The difference with a set of trial weights, ru: Разность с набором пробных грузов}
    rules: [trial_response, displacements, close_resonances, trial_difference]
  - source: {en: "section 6.2, last paragraph", ru: "раздел 6.2, последний абзац"}
    title: {en: Sensors away from the nodes, ru: Датчики вне узлов}
    rules: [least_height, classed_by_record]
    left_out:
      en: A record does not show where its sensor stood. The note on the result states the condition.
      ru: По записи не видно, где стоял датчик. Условие названо в примечании к результату.
  - source: section 6.3, formula (4), figure 5
    title: {en: "Q from the half-power speeds", ru: "Добротность по уровню 0,707"}
    rules: [half_power_level, peak_speed, q_half_power]
  - source: {en: "section 6.3, accuracy", ru: "раздел 6.3, точность"}
    title: {en: "Light damping, neighbouring modes and few points spoil it", ru: "Малое демпфирование, соседние моды и редкие точки снижают точность"}
    rules: [least_points, one_resonance, rough_record, ways_disagree, half_power_reads_low, close_resonances]
  - source: section 7
    title: {en: Local sensitivity against allowed amplitude over allowed unbalance, ru: Сравнение с отношением допустимой амплитуды к допустимому дисбалансу}
    rules: [allowed_sensitivity, sensitivity_allowed, velocity_sensitivity_allowed, governing_plane]
  - source: {en: "section 7, note", ru: "раздел 7, примечание"}
    title: {en: Where the allowed values come from, ru: Откуда берут допустимые значения}
    rules: [allowed_amplitude, allowed_velocity, allowed_unbalance]
    left_out:
      en: The values stand in other standards or in the contract, so they are inputs.
      ru: Значения даны в других стандартах или в договоре, поэтому их задаёт пользователь.
  - source: {en: "section 7, factor", ru: "раздел 7, множитель"}
    title: {en: A factor under 1 on the limit, ru: Множитель меньше единицы}
    rules: [limit_factor]
  - source: {en: "section 7, last paragraph", ru: "раздел 7, последний абзац"}
    title: {en: More is allowed in starts and stops, ru: При разгоне и выбеге допустимо больше}
    rules: [allowed_amplitude, vibration_over_allowed]
    left_out:
      en: The source gives no figure. For such a speed, give the amplitude that is allowed at it.
      ru: Числа в источнике нет. Для такой частоты задайте допустимую на ней амплитуду.
  - source: section 8, clause 8.1
    title: {en: Choice of planes; normal working conditions, ru: Выбор плоскостей; нормальный режим работы}
    left_out:
      en: Steps on site, with nothing to compute.
      ru: Действия на месте, без расчёта.
  - source: clause 8.2
    title: {en: "The first reading, at a steady speed", ru: "Первое измерение на постоянной частоте"}
    rules: [initial_amplitude, initial_velocity, initial_phase]
  - source: clause 8.3
    title: {en: "A trial weight that is felt, and is safe", ru: "Пробный груз, заметный и безопасный"}
    rules: [trial_unbalance, trial_felt, weak_trial, trial_decides]
    left_out:
      en: Whether the weight is safe must be judged before the run. A set of weights is given as its trial_unbalance.
      ru: Безопасность груза оценивают до пуска. Набор грузов задаётся своим дисбалансом trial_unbalance.
  - source: clause 8.4
    title: {en: The second reading, ru: Второе измерение}
    rules: [trial_amplitude, trial_velocity, trial_phase]
  - source: clause 8.5, formula (5)
    title: {en: The vector difference in each plane, ru: Векторная разность в каждой плоскости}
    rules: [vector_difference, velocity_difference, plane_sensitivity, plane_velocity_sensitivity]
    left_out:
      en: Linearity and repeatability cannot be judged from one pair of readings.
      ru: Линейность и повторяемость по одной паре отсчётов оценить нельзя.
  - source: section 9
    title: {en: A numerical model in place of tests, ru: Численная модель вместо испытаний}
    left_out:
      en: It lists the data of a rotor model and gives no method. Critical speeds and damping from such a model may be given as inputs.
      ru: Перечислены данные модели ротора, метода нет. Резонансные частоты и демпфирование из такой модели можно задать как исходные данные.
  - source: annex A
    title: {en: Susceptibility from the drift of the vibration, ru: Подверженность по изменению вибрации}
    rules: [period_change, period_velocity_change, susceptibility, change_over_limit]
    left_out:
      en: One machine and one period are assessed at a time. The least number of machines for judging a type is not legible in the scan.
      ru: За один раз оцениваются одна машина и один период. Наименьшее число машин для оценки типа в скане не читается.
  - source: annex B.1
    title: {en: "Example: a steady speed", ru: "Пример: постоянная частота"}
    rules: [running_ratio, steady_sensitivity]
  - source: {en: "annex B.1, note", ru: "приложение B.1, примечание"}
    title: {en: Damping from a measured Q, ru: Демпфирование по измеренной добротности}
    rules: [q_factor, damping]
  - source: annex B.2
    title: {en: "Example: the range holds the resonance", ru: "Пример: диапазон включает резонанс"}
    rules: [mode_ratio]
  - source: annex B.3
    title: {en: "Example: a quick run-up", ru: "Пример: быстрый разгон"}
    rules: [acceleration, relative_acceleration, run_up_q_factor]
  - source: annex C
    title: {en: "Example: the Nyquist plot; close resonances need more", ru: "Пример: диаграмма Найквиста; для близких резонансов нужно больше"}
    rules: [q_nyquist, marks, close_resonances]

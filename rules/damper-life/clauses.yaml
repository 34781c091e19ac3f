# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

clauses:
  - source: section 1.1
    title: {en: "Purpose of the guide", ru: "Цель руководства"}
    left_out:
      en: "It states the aim, and sets nothing to compute."
      ru: "Изложена цель; вычислять нечего."
  - source: section 1.2
    title: {en: "Torsiography decides; fluid samples do not count", ru: "Решает торсиографирование; пробы жидкости не учитываются"}
    rules: [records, amplitudes, stresses]
  - source: section 1.3
    title: {en: "The method may be revised", ru: "Методика может уточняться"}
    left_out:
      en: "A reservation for later editions."
      ru: "Оговорка для будущих редакций."
  - source: section 2
    title: {en: "Terms and symbols", ru: "Термины и обозначения"}
    rules: [guaranteed_life, running_hours, motor_mode_frequency, base_compliance]
  - source: section 3.1
    title: {en: "Engines and dampers covered", ru: "Двигатели и демпферы, на которые распространяется руководство"}
    rules: [dampers, engine, damper, damper_fits]
  - source: section 3.2
    title: {en: "Other dampers, once the method is proven on them", ru: "Другие демпферы после апробации метода"}
    rules: [unusual_life, life_as_listed]
    left_out:
      en: Whether the method is proven on a damper that the catalogue lacks is for the Register to judge.
      ru: Апробирован ли метод на демпфере, которого нет в каталоге, решает Регистр.
  - source: section 4.1
    title: {en: "Life is proportional to allowed over measured stress", ru: "Ресурс пропорционален отношению допускаемых напряжений к измеренным"}
    rules: [life, measured_link]
  - source: section 4.2
    title: {en: "What the calculation is for", ru: "Цели расчёта"}
    rules: [expected_life, residual_life, next_survey, admission]
  - source: section 4.3
    title: {en: "Form of the results", ru: "Оформление результатов"}
    left_out:
      en: "It is set by guide Р.009-2004, which is not at hand."
      ru: "Задано руководством Р.009-2004, которого нет в распоряжении."
  - source: section 5.1
    title: {en: "Cylinders are adjusted before the test", ru: "Регулировка цилиндров перед испытаниями"}
    rules: [unevenness, sensitive_orders, uneven_cylinders]
    left_out:
      en: "The maker's tolerances cannot be checked from a torsiogram. Every answer states the condition."
      ru: "Допуски изготовителя по торсиограмме не проверить. Условие указывается в каждом ответе."
  - source: section 5.2
    title: {en: "Records at the nose: up, down and in steps over the whole range", ru: "Записи с носка: разгон, выбег и ступени во всём диапазоне"}
    rules: [records, analysis, record_orders, measured_mass, pace, run_through, range_untested]
    left_out:
      en: "That all three kinds of run were made is not checked."
      ru: "Наличие всех трёх видов прохода не проверяется."
  - source: section 5.3
    title: {en: "The test must reach the main resonances", ru: "Испытания должны достичь основных резонансов"}
    rules: [main_resonances, resonance_reached, open_orders, no_resonance, resonance_strong, mains_unknown, mains_unmeasured]
  - source: section 5.4
    title: {en: "Resonant and forced vibration, at the service speeds and full load", ru: "Резонансные и вынужденные колебания на эксплуатационных режимах при полной загрузке"}
    rules: [shown_peaks, traced_tops, at_measured_frequency, lone_tops, peak_on_trust, service_speeds, service_speeds_reached, stops_short, regimes]
    left_out:
      en: "The load is not in a torsiogram. Every answer states the condition."
      ru: "Загрузки в торсиограмме нет. Условие указывается в каждом ответе."
  - source: section 5.5
    title: {en: "Harmonic analysis gives the frequency and the amplitudes", ru: "Гармонический анализ даёт частоту и амплитуды"}
    rules: [analysis, spectrum, found_resonances, recorded_frequency]
    left_out:
      en: "Terskikh's method is cited and not given, so another analysis stands in for it."
      ru: "Методика Терских названа, но не приведена; её заменяет другой анализ."
  - source: section 5.5, note
    title: {en: "Examples in the annexes", ru: "Примеры в приложениях"}
    left_out:
      en: "It only points to the annexes."
      ru: "Это лишь ссылка на приложения."
  - source: section 6.1
    title: {en: "Life is found from the mean amplitudes", ru: "Ресурс определяется по средним амплитудам"}
    rules: [mean_stress, weighted_stress]
  - source: section 6.2
    title: {en: "Residual life", ru: "Остаточный ресурс"}
    rules: [life_left, residual_life, life_remains]
  - source: section 6.3
    title: {en: "Expected life at the resonant and service speeds", ru: "Предполагаемый ресурс на резонансной и эксплуатационных частотах"}
    rules: [life, expected_life, frequency_ratio, stress_limit, regimes, by_link, orders_together]
  - source: section 6.3, note 1
    title: {en: "Three or four orders are summed", ru: "Суммируются три-четыре порядка"}
    rules: [orders_counted, uncounted_stress, order_left_out]
  - source: section 6.3, note 2
    title: {en: "The measured frequency may stand for the computed", ru: "Вместо расчётной частоты можно взять измеренную"}
    rules: [motor_mode_frequency]
  - source: table 6.1
    title: {en: "Ageing of the fluid", ru: "Старение жидкости"}
    rules: [ageing, Kv]
  - source: section 6.3.1
    title: {en: "Frequency of a resonance", ru: "Резонансная частота"}
    rules: [stated_frequency, peak_frequency]
  - source: section 6.3.1, note
    title: {en: "It must be within 5 % of the computed one", ru: "Расхождение с расчётной не более 5 %"}
    rules: [frequency_tolerance, computed_frequency, frequency_deviation, resonance, line_unchecked, stray_frequency, peak_elsewhere]
  - source: section 6.3.2
    title: {en: "Frequency of forced vibration", ru: "Частота вынужденных колебаний"}
    rules: [frequency_ratio]
  - source: section 6.3.3
    title: {en: "Resonant stress", ru: "Резонансные напряжения"}
    rules: [resonant, stress_scale, mean_stress, within_scale_margin]
  - source: section 6.3.4
    title: {en: "Stress of forced vibration", ru: "Напряжения от вынужденных колебаний"}
    rules: [survey, firings, link_stresses]
  - source: section 7.1, table 7.1
    title: {en: "Time to the next survey", ru: "Время до очередного контроля"}
    rules: [survey_band, survey_interval, next_survey]
  - source: {en: "table 7.1, footnote 1", ru: "таблица 7.1, сноска 1"}
    title: {en: "The longest time is half the guaranteed life", ru: "Наибольший срок равен половине гарантированного ресурса"}
    rules: [longest_interval]
  - source: {en: "table 7.1, footnote 2", ru: "таблица 7.1, сноска 2"}
    title: {en: "The middle row averages the makers' advice", ru: "Средняя строка — усреднённые рекомендации изготовителей"}
    rules: [survey_interval]
  - source: table 7.1, note 1
    title: {en: "Surveys at most 15 000 h apart", ru: "Контроль не реже чем через 15 000 ч"}
    rules: [longest_interval]
  - source: table 7.1, note 2
    title: {en: "The middle row is refined by the greatest amplitudes", ru: "Средняя строка уточняется по наибольшим амплитудам"}
    rules: [life_at_max, survey_interval, time_to_survey, survey_due, spent_at_max, little_left]
  - source: section 7.2
    title: {en: "Never more than 15 000 h", ru: "Не более 15 000 ч"}
    rules: [longest_interval]
    left_out:
      en: "The years that those hours take are an illustration, and are not computed."
      ru: "Пересчёт часов в годы дан для справки и не выполняется."
  - source: section 7.3
    title: {en: "Barred ranges above the allowed stress; a new damper is surveyed", ru: "Запретные зоны при превышении напряжений; контроль нового демпфера"}
    rules: [stress, other_links, overstressed_speeds, overstressed_ranges, admission]
    left_out:
      en: "The width of a barred range is set by the Register's rules, part IV, 6.4, which are not at hand."
      ru: "Ширину запретной зоны задаёт 6.4 ч. IV Правил Регистра, которых нет в распоряжении."
  - source: section 8.1
    title: {en: "Preliminary and final conclusions, and their deadlines", ru: "Предварительное и окончательное заключения и их сроки"}
    left_out:
      en: "The deadlines are set by guide Р.009-2004, which is not at hand."
      ru: "Сроки заданы руководством Р.009-2004, которого нет в распоряжении."
  - source: section 8.2
    title: {en: "The preliminary conclusion: condition and admission", ru: "Предварительное заключение: состояние и допуск"}
    rules: [condition, admission]
    left_out:
      en: "The source does not say how long it is valid; the surveyor does."
      ru: "Срок его действия источник не задаёт; его указывает исполнитель."
  - source: sections 8.3.1 to 8.3.3
    title: {en: "The vessel, the plant and the instruments", ru: "Судно, установка и аппаратура"}
    rules: [line, layout]
    left_out:
      en: "The descriptions are not computed: the report takes them from the case's about."
      ru: "Описания не вычисляются: отчёт берёт их из раздела about расчётного случая."
  - source: section 8.3.4
    title: {en: "Results of the measurements", ru: "Результаты измерений"}
    rules: [spectrum, samples, motor_shape, odd_signal]
    left_out:
      en: "The calibration graph is the surveyor's own."
      ru: "График тарировки прилагает исполнитель."
  - source: section 8.3.5
    title: {en: "The calculations", ru: "Расчёты"}
    rules: [crankshaft_stresses, by_speed, table_survey, next_survey]
    left_out:
      en: "The stress allowed for a quick passage is in the Register's rules, which are not at hand."
      ru: "Напряжения, допускаемые для быстрого прохода, даны в Правилах Регистра, которых нет в распоряжении."
  - source: section 8.3.6
    title: {en: "Conclusions, and admission with barred ranges", ru: "Выводы и допуск с запретными зонами"}
    rules: [condition, admission, survey_due_at, overstressed_ranges]
    left_out:
      en: "Where a barred range may lie is set by the Register's rules, part IV, 6.2.3, which are not at hand."
      ru: "Допустимое расположение запретных зон задаёт 6.2.3 ч. IV Правил Регистра, которых нет в распоряжении."
  - source: annex 1, table П1.1
    title: {en: "Dampers of marine engines", ru: "Демпферы судовых двигателей"}
    rules: [dampers, damper_inertia, ring_inertia, guaranteed_life]
  - source: annex 2, section 1
    title: {en: "A river ship: every element has its allowed stress", ru: "Теплоход: у каждого элемента свои допускаемые напряжения"}
    rules: [elements, element_use, links_unchecked]
    left_out:
      en: "The Register's formulas for shafts are not in the source, so their limits are given in the shaft line."
      ru: "Формул Регистра для валов в источнике нет, поэтому их пределы задают в крутильной схеме."
  - source: annex 2, section 2
    title: {en: "Its torsiograms", ru: "Торсиограммы"}
    left_out:
      en: "The figures are lost in the scan."
      ru: "Рисунки в скане утрачены."
  - source: annex 2, section 3
    title: {en: "Its free vibration", ru: "Свободные колебания"}
    rules: [line, base_modulus, frequencies, mode_shapes]
  - source: table П2.3-3, note
    title: {en: "Dynamic factor and residual of the frequency equation", ru: "Коэффициент динамичности и остаток частотного уравнения"}
    rules: [dynamic_factor]
    left_out:
      en: "The residual belongs to the source's own program."
      ru: "Остаток относится к программе авторов источника."
  - source: annex 2, section 4
    title: {en: "Its forced vibration", ru: "Вынужденные колебания"}
    rules: [firing_order, firing_interval, survey, link_stresses]
  - source: annex 2, section 5.1
    title: {en: "Allowed stress in the crankshaft", ru: "Допускаемые напряжения в коленчатом валу"}
    rules: [register_stress, counted_strength]
  - source: {en: "tables П2.5.2-1, П2.5.2-2, footnotes", ru: "таблицы П2.5.2-1, П2.5.2-2, сноски"}
    title: {en: "The resonant order goes by formula (6.5)", ru: "Резонансный порядок считается по формуле (6.5)"}
    rules: [stress_scale, by_speed]
  - source: annex 2, section 6
    title: {en: "Its results", ru: "Основные результаты"}
    rules: [total_stress, expected_life, residual_life, next_survey]
  - source: annex 3, section 1
    title: {en: "A tug: the maker's limits, a coupling, three resonances", ru: "Буксир: пределы изготовителя, муфта, три резонанса"}
    rules: [allowed_order_stress, order_stress, amplitude_limits, amplitude, elements, resonances_scatter]
    left_out:
      en: "The instruments' error, 12 to 13 %, is stated and not applied, as in the annex."
      ru: "Погрешность аппаратуры (12–13 %) указана, но, как и в приложении, не учитывается."
  - source: table П3.1-2, note
    title: {en: "Amplitudes from a strain gauge", ru: "Амплитуды по тензодатчику"}
    rules: [measured_link, gauge_readings, survey]
  - source: formulas (П3.1-1), (П3.1-2)
    title: {en: "Life by one order", ru: "Ресурс по одному порядку"}
    rules: [order_life, life_left]
  - source: annex 3, section 2
    title: {en: "Its torsiograms", ru: "Торсиограммы"}
    left_out:
      en: "The figures are lost in the scan."
      ru: "Рисунки в скане утрачены."
  - source: annex 3, section 3
    title: {en: "Its free vibration, with rigid links", ru: "Свободные колебания с жёсткими связями"}
    rules: [line, frequencies, mode_shapes, mode_count]
  - source: {en: "annex 3, sections 4, 5, with the footnote", ru: "приложение 3, разделы 4, 5 со сноской"}
    title: {en: "Its life at the mean and the greatest stresses", ru: "Ресурс при средних и наибольших напряжениях"}
    rules: [order_life, order_life_at_max, next_survey]

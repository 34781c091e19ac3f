# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

clauses:
  - source: {en: introduction, ru: введение}
    title: {en: Whose reducers the catalogue describes, ru: Чьи редукторы описаны в каталоге}
    left_out:
      en: It sets no condition. The ratings are those of the modernised series M, not of older Ч reducers.
      ru: Условий не содержит. Характеристики относятся к модернизированной серии M, а не к прежним редукторам Ч.
  - source: section 1
    title: {en: The data of the duty, ru: Исходные данные о режиме}
    rules: [output_torque, input_speed, output_speed, required_ratio, input_radial_load, output_radial_load, service_life,
            load_character, hours_per_day, starts_per_hour, duty_cycle, reversing, commissioning, worm_position,
            lubricant, ambient_temperature, elastic_input, elastic_output]
  - source: {en: "section 1, design features", ru: "раздел 1, конструктивные особенности"}
    title: {en: "Assembly, position, mounting and shafts", ru: "Сборка, расположение, монтаж и валы"}
    rules: [assembly, position_variant, mounting, input_shaft_end, output_shaft_end, double_ended_input,
            double_ended_output]
    left_out:
      en: Splined bores, ends for instruments and parallel shafts have no data in the source.
      ru: Для шлицевых отверстий, концов под приборы и параллельных валов в источнике нет данных.
  - source: section 2.1, formula (1)
    title: {en: The required ratio, ru: Требуемое передаточное число}
    rules: [required_ratio, required_speed]
  - source: section 2.2, table 1
    title: {en: The type of reducer by ratio or speed, ru: Тип редуктора по передаточному числу или частоте}
    rules: [types, reducer_types, ratio_range, fitting_speed, other_motor_fits, below_catalogue]
    left_out:
      en: The type is taken by the ratio alone; the speeds of the table are the same limits at 750 and 1500 rpm.
      ru: Тип берётся только по передаточному числу; частоты в таблице — те же пределы при 750 и 1500 об/мин.
  - source: section 2.3
    title: {en: Comparing the types that overlap, ru: Сравнение типов с общим диапазоном}
    rules: [enquiry_torque, ask_a_maker]
    left_out:
      en: Only type Ч has ratings, so the other types are named and not compared.
      ru: Характеристики есть только для типа Ч, поэтому остальные типы называются, но не сравниваются.
  - source: section 3.1
    title:
      en: A near ratio, and a rated torque above the steady one
      ru: Близкое передаточное число и момент не ниже действующего
    rules: [ratio, ratio_deviation, ratio_tolerance, ratio_off, steady_torque, actual_output_speed, speed_deviation,
            output_speed_off, slip_alone]
  - source: section 3.2, formulas (2), (3)
    title: {en: The design torque and the service factor, ru: Расчётный момент и эксплуатационный коэффициент}
    rules: [design_torque, factor_product]
  - source: section 3.2
    title: {en: The service factor is at most 3, ru: Эксплуатационный коэффициент не более 3}
    rules: [service_factor, factor_capped]
  - source: table 2
    title: {en: "Load, hours and starts", ru: "Нагрузка, время работы и пуски"}
    rules: [K1]
  - source: table 3
    title: {en: Temperature and duty cycle, ru: Температура и продолжительность включения}
    rules: [K2, frost]
  - source: table 3, note
    title:
      en: The duty cycle is counted over an hour; a longer run is 100 %
      ru: ПВ считается за час; работа дольше часа — 100 %
    rules: [duty_cycle, minutes_under_load, short_runs_only, long_runs, counted_duty, runs_look_long,
            duty_looks_like_a_fraction]
  - source: table 4
    title: {en: The lubricant, ru: Смазка}
    rules: [K3]
  - source: table 5
    title: {en: Elastic elements, ru: Упругие элементы}
    rules: [K4]
  - source: table 6
    title: {en: Starts in reverse, ru: Реверсивные пуски}
    rules: [K5, K5_reversing, reversing_disagrees]
  - source: table 6, note
    title: {en: Pauses of 2 to 10 s are interpolated, ru: Остановки от 2 до 10 с интерполируются}
    rules: [K5_reversing, reversal_pause]
  - source: table 7
    title: {en: Commissioning, ru: Ввод в эксплуатацию}
    rules: [K6]
  - source: table 8
    title: {en: The position of the worm, ru: Расположение червячной пары}
    rules: [K7]
  - source: table 9
    title: {en: The life of the mesh, ru: Долговечность зацепления}
    rules: [K8]
  - source: table 9, note
    title: {en: A life over 20 000 h is not economic, ru: Долговечность свыше 20 000 ч невыгодна}
    rules: [long_life]
  - source: section 3.3
    title: {en: The smallest size that carries the design torque, ru: Наименьший типоразмер по расчётному моменту}
    rules: [size, torque, rated_torque, candidates]
    left_out:
      en: Only the nearest ratio is tried. To try a neighbouring one, give it as required_ratio.
      ru: Рассматривается только ближайшее передаточное число. Соседнее можно задать в required_ratio.
  - source: section 3.4, formulas (4), (5)
    title: {en: Radial loads on the shafts, ru: Консольные нагрузки на валы}
    rules: [input_radial, output_radial]
    left_out:
      en: A larger size is taken. Changing the belt or chain to lower the load is left to the designer.
      ru: Берётся больший типоразмер. Снижение нагрузки изменением передачи остаётся за конструктором.
  - source: section 3.5, formula (6)
    title: {en: The power at the input shaft, ru: Мощность на входном валу}
    rules: [scaled_power, steady_power, required_motor_power, required_motor_torque]
  - source: section 3.5, formula (7)
    title: {en: The motor, ru: Двигатель}
    rules: [motor, motor_suffices, motor_turns_worm, synchronous_speed, direct_drive, no_motor, motor_speed_off,
            motor_faster, motor_outruns, torque_running, running_thermal_limit]
  - source: section 3.6, formula (8)
    title: {en: The check of heat, ru: Проверка нагрева}
    rules: [thermal, thermal_running, thermal_limit, input_power, running_input_power, heating_power, running_speed]
  - source: section 3.6
    title:
      en: The thermal power comes from the maker's documents
      ru: Термическая мощность берётся из документов изготовителя
    rules: [thermal_rating, thermal_power, thermal_power_size, thermal_size_missing, thermal_size_other]
  - source: table 10
    title: {en: "Cooling, temperature and duty cycle", ru: "Охлаждение, температура и ПВ"}
    rules: [KT]
  - source: {en: "section 3.6, after table 10", ru: "раздел 3.6, после таблицы 10"}
    title: {en: "Other cooling, or a larger size", ru: Другое охлаждение или больший типоразмер}
    rules: [saving_cooling, cooling_would_save, cool_enough]
  - source: section 3.7
    title: {en: The order designation, ru: Условное обозначение}
    rules: [designation, climate, climate_bears_cold, climate_too_hot]
  - source: section 4
    title: {en: The worked example, ru: Пример выбора}
    rules: [ratio, steady_torque, input_power]
    left_out:
      en: Its factor 0.8 for synthetic oil with additives is not in table 4, and is not offered.
      ru: Его коэффициента 0,8 для синтетической смазки с присадками нет в таблице 4, и он не предлагается.
  - source: table П.1.1
    title: {en: Allowed radial loads, ru: Допускаемые консольные нагрузки}
    rules: [sizes, allowed_input_load, allowed_output_load]
  - source: table П.1.1, note 1
    title: {en: The load acts at the middle of the seat, ru: Нагрузка приложена в середине посадочной части}
    rules: [input_radial_load, output_radial_load, hollow_shaft_loaded]
    left_out:
      en: The source has no rule for a load further out, nor for an axial one.
      ru: Для нагрузки, приложенной дальше, и для осевой в источнике правил нет.
  - source: table П.1.1, note 2
    title: {en: A double-ended shaft bears half, ru: Двухконцевой вал несёт половину}
    rules: [allowed_input_load, allowed_output_load, assembly_unchecked, assembly_disagrees]
  - source: table П.1.2
    title: {en: "Power, torque and efficiency", ru: "Мощность, момент и КПД"}
    rules: [ratings, rated_torque, catalogue_power, rated_power, efficiency]
  - source: tables П.1.3 to П.1.5
    title: {en: Overall and mounting dimensions, ru: Габаритные и присоединительные размеры}
    rules: [housings, sizes]
    left_out:
      en: The drawings are lost, and the housing dimensions of table П.1.3 are cut off in the scan.
      ru: Чертежи утрачены, а размеры корпусов в таблице П.1.3 в скане обрезаны.
  - source: tables П.1.6 to П.1.8
    title: {en: Shaft ends, ru: Концы валов}
    rules: [shaft_ends, input_shaft_end, output_shaft_end]
  - source: table П.1.9, note
    title: {en: The six positions, ru: Шесть вариантов расположения}
    rules: [position_variant, variant_position, position_agrees]
  - source: table П.1.10
    title: {en: Assemblies with solid and hollow shafts, ru: Сборки со сплошным и полым валом}
    rules: [assembly, shaft_is_hollow, hollow_shaft]
    left_out:
      en: The drawings are lost, and the source has no dimensions of hollow shafts.
      ru: Схемы утрачены, а размеров полых валов в источнике нет.
  - source: table П.1.11
    title: {en: Mountings, ru: Способы монтажа}
    rules: [mounting]
  - source: table П.1.11, note 1
    title:
      en: A mounting is named with the worm below, however it is installed
      ru: Способ монтажа называют при червяке под колесом
    rules: [mounting]
  - source: table П.1.11, note 2
    title: {en: Gearmotors have the same mountings, ru: У мотор-редукторов те же способы монтажа}
    left_out: {en: "The pack selects reducers, not gearmotors.", ru: "Пакет выбирает редукторы, а не мотор-редукторы."}
  - source: table П.1.12
    title: {en: The mountings made for each size, ru: Применяемость способов монтажа}
    left_out: {en: Its marks are lost in the scan. Ask the maker., ru: Отметки в скане утрачены. Уточните у изготовителя.}
  - source: annex 1
    title: {en: The pattern of a designation, ru: Образец обозначения}
    rules: [designation]
  - source: annex 2
    title: {en: Motors run 20 000 h between failures, ru: Наработка двигателей на отказ 20 000 ч}
    left_out: {en: "It describes the motors, and sets no condition.", ru: "Это сведение о двигателях, а не условие."}
  - source: table П2.1
    title: {en: Data of the motors, ru: Характеристики двигателей}
    rules: [motors, motor_power, motor_speed, motor_mass, motor_torque, motor_starting_torque, motor_greatest_torque]
    left_out:
      en: "Two-pole motors are never chosen: the reducers are rated up to 1500 rpm."
      ru: "Двухполюсные двигатели не выбираются: редукторы рассчитаны до 1500 об/мин."
  - source: table П2.2
    title: {en: Dimensions of the motors, ru: Размеры двигателей}
    rules: [motor_frames, motor_flanges]
    left_out:
      en: Small flanges, keys and overall dimensions are too damaged in the scan to assign to frames.
      ru: Малые фланцы, шпонки и габариты в скане повреждены так, что их нельзя отнести к двигателям.
  - source: figure П.2.2
    title: {en: Mountings and names of the motors, ru: Исполнения и обозначения двигателей}
    rules: [climate]
    left_out:
      en: The motor is named by its type alone; its mounting is left to the order.
      ru: Двигатель называется только по типу; исполнение по монтажу указывается при заказе.

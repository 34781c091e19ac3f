# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

clauses:
  - source: section 1
    title: {en: Why gearmotors need service factors, ru: Зачем мотор-редукторам коэффициент эксплуатации}
    left_out: {en: It sets no condition., ru: Условий не содержит.}
  - source: section 2
    title:
      en: The factor times the machine's torque must not exceed the rating
      ru: Момент механизма, умноженный на коэффициент, не выше номинального
    rules: [required_torque, torque, output_torque, rated_torque]
  - source: section 3.1
    title: {en: The withdrawn VDI 2151, ru: Отменённые нормы VDI 2151}
    left_out: {en: The source gives none of its formulas., ru: Источник не приводит их формул.}
  - source: section 3.2
    title: {en: The application factor of DIN 3990, ru: Коэффициент по DIN 3990}
    rules: [din_load, din_factor, din_load_milder]
  - source: section 3.3
    title:
      en: The classes of AGMA 460.05, which ignore inertia and starts
      ru: Классы AGMA 460.05, без учёта инерции и пусков
    rules: [agma_load, agma_factor, agma_class, starts_ignored]
  - source: section 3.4
    title:
      en: The service factor of a NEMA motor is another thing
      ru: Коэффициент эксплуатации двигателя по NEMA — иное понятие
    rules: [quoted_factor]
    left_out:
      en: It concerns the heating of motors, and is not computed.
      ru: Он относится к нагреву двигателя и не рассчитывается.
  - source: section 4
    title: {en: The conventional grid, ru: Общепринятая таблица}
    rules: [conventional_factor, grid_class]
  - source: section 4, table 4.2
    title:
      en: Makers' bases differ, so their factors cannot be compared
      ru: Базы изготовителей различны, и их коэффициенты несопоставимы
    rules: [basis_hours, comparison]
    left_out: {en: The basis of each maker is lost in the scan., ru: База каждого изготовителя в скане утрачена.}
  - source: section 5
    title: {en: Hours a day, ru: Время работы в сутки}
    rules: [hours_per_day]
  - source: section 5.1
    title:
      en: The bearing-life law, which does not hold for worm gears
      ru: Закон ресурса подшипников; для червячных передач не действует
    rules: [life_exponent, life_factor, restated_factor, worm_ignored]
    left_out:
      en: The exponent 10/3 of roller bearings is not used, as in the source's own table.
      ru: Показатель 10/3 для роликовых подшипников не применяется, как и в таблице источника.
  - source: section 5.1
    title: {en: "No factor under 0.8, against fracture", ru: "По прочности на излом коэффициент не ниже 0,8"}
    rules: [below_least_factor, factor_below_strength, f1_gears]
    left_out:
      en: The section excepts worm gears, and table 12.1 prints 0.7 for them. That stands, with a warning.
      ru: Раздел не охватывает червячные передачи, и в таблице 12.1 для них стоит 0,7. Оно оставлено, с предупреждением.
  - source: section 5.2
    title: {en: Makers are compared only in continuous duty, ru: Изготовители сравниваются только в продолжительном режиме}
    rules: [starts_ignored]
  - source: section 5.2.1
    title: {en: Makers on a basis of 8 h, ru: Изготовители с базой 8 ч}
    rules: [makers_8h_factor]
  - source: section 5.2.2
    title: {en: Makers on a basis of 16 h, ru: Изготовители с базой 16 ч}
    rules: [makers_16h_factor, bauer_basis]
  - source: section 6.1
    title: {en: "The starting torque, and a start under load", ru: Пусковой момент и пуск под нагрузкой}
    rules: [starting_torque, pull_up_torque, load_torque, loaded_starting_torque, loaded_torque_share, motor_starts,
            pull_up_above_start, pull_up_decides]
  - source: section 6.1, figure 6.1.2
    title: {en: Braking at a change of poles, ru: Торможение при переключении полюсов}
    rules: [pole_changing, braking_torque, gear_braking_torque, braking_governs]
  - source: section 6.1
    title:
      en: The motor's peaks count through inertia and switchings
      ru: Пики момента двигателя учитываются через инерцию и число переключений
    rules: [inertia_class, starts_per_hour]
  - source: section 6.2
    title:
      en: Classes by overload, up to twice the rated torque
      ru: Типы по перегрузке, до двойного номинального момента
    rules: [torque_ratio, overload_class, overload_covered, overload_unchecked, overload_below_rated]
  - source: section 6.2
    title: {en: No factor covers a jam, ru: Заклинивание не покрывается коэффициентом}
    rules: [machine_may_jam, overload_covered]
  - source: section 6.3
    title:
      en: The list of machines is a rough guide; the criteria govern
      ru: Перечень механизмов — ориентир; решают критерии
    rules: [machine, machines, machine_class, machine_heavier, machine_class_lost]
    left_out:
      en: The classes of all but four machines are lost in the scan.
      ru: Типы всех механизмов, кроме четырёх, в скане утрачены.
  - source: section 7
    title:
      en: The inertia factor, its classes and the share of the starting torque
      ru: Коэффициент инерции, типы по нему и доля пускового момента
    rules: [inertia_factor, inertia_class, torque_share, gear_starting_torque]
    left_out: {en: "Figure 7.3, of other makers, is lost.", ru: Рисунок 7.3 о других изготовителях утрачен.}
  - source: section 8
    title:
      en: Starts raise the factor, and factors are not multiplied
      ru: Пуски повышают коэффициент; коэффициенты не перемножаются
    rules: [f2, duty_factor, transmissions]
    left_out:
      en: Figures 8.1 and 8.2, of other makers, are lost.
      ru: Рисунки 8.1 и 8.2 о других изготовителях утрачены.
  - source: section 9.1
    title:
      en: Couplings that absorb shocks, and the torque at blocking
      ru: Амортизирующие муфты и момент при блокировке
    rules: [transmissions, blocking_torque, coupling_twist, jam_torque, motor_left_out, blocking_below_running]
  - source: section 9.2
    title: {en: Elements neutral to shocks, ru: Нейтральные к ударам устройства}
    rules: [transmissions]
  - source: section 9.3
    title: {en: Elements that amplify shocks, ru: "Устройства, усиливающие удары"}
    rules: [transmissions, transmission_class]
  - source: section 9.3
    title: {en: A backlash of the order of the run-up angle is dangerous, ru: "Люфт, соизмеримый с углом разгона, опасен"}
    rules: [backlash_taken_up, backlash_dangerous, same_order, impact_speed]
  - source: section 9.4
    title:
      en: The three criteria; a coupling absorbs only above 5°
      ru: Три критерия; муфта амортизирует лишь при закрутке более 5°
    rules: [shock_class, transmission_kind, rated_twist, twist_unchecked, twist_allows_class]
  - source: section 10
    title: {en: A blow can reach 18 times the normal torque, ru: Удар может достигать 18 нормальных моментов}
    rules: [backlash_taken_up]
    left_out: {en: The source has no formula for the torque of a blow., ru: Формулы для момента при ударе в источнике нет.}
  - source: section 10.1
    title: {en: The time of a free run-up, ru: Время холостого разгона}
    rules: [run_up_time]
    left_out: {en: "Figure 10.1, of typical times, is lost.", ru: Рисунок 10.1 с типичными значениями утрачен.}
  - source: section 10.2
    title: {en: The angle of a free run-up, ru: Угол холостого разгона}
    rules: [rotor_angle, output_angle]
    left_out: {en: "Figure 10.2, of typical angles, is lost.", ru: Рисунок 10.2 с типичными значениями утрачен.}
  - source: section 10.3
    title:
      en: Tests of a jaw coupling and a tyre coupling in reversing
      ru: Испытания кулачковой и шинной муфт при реверсе
    rules: [transmissions]
    left_out: {en: "The records are lost, and set no condition.", ru: Осциллограммы утрачены и условий не содержат.}
  - source: section 11.1
    title: {en: "Continuous duty of BG, BF and BK", ru: "Продолжительный режим BG, BF, BK"}
    rules: [continuous, f1_gears]
  - source: sections 11.2.1, 11.2.2
    title: {en: "Intermittent duty, in one shift or several", ru: Повторно-кратковременный режим в одну и несколько смен}
    rules: [f2_gears]
  - source: section 11.3
    title: {en: The overall factor, ru: Общий коэффициент}
    rules: [duty_factor, service_factor, temperature_ignored]
  - source: section 11.4
    title:
      en: "The classes: all conditions for I, any one for II and III"
      ru: "Типы: для I нужны все условия, для II и III — любое"
    rules: [shock_class, inertia_class, overload_class, transmission_class, shock_criterion]
  - source: section 11.5
    title: {en: Symbols, ru: Обозначения}
    rules: [starts_per_hour, hours_per_day, inertia_factor, torque_ratio, rated_twist]
  - source: section 12.1
    title: {en: Continuous duty of worm units, ru: Продолжительный режим червячных редукторов}
    rules: [gear_type, gear_type_missing, f1_worm]
  - source: sections 12.2.1, 12.2.2
    title: {en: Intermittent duty of worm units, ru: Повторно-кратковременный режим червячных редукторов}
    rules: [f2_worm, starts_read_hourly]
  - source: section 12.3
    title: {en: Temperature; above 55 °C on request, ru: Температура; выше 55 °C — по запросу}
    rules: [f3, temperature_covered]
  - source: section 12.4
    title:
      en: The higher factor for a mixed duty, and at least f3 over 1 h
      ru: Больший коэффициент для смешанного режима; свыше 1 ч — не менее f3
    rules: [duty_factor, service_factor, f3]
  - source: sections 12.5, 12.6
    title: {en: The classes and symbols for worm units, ru: Типы и обозначения для червячных редукторов}
    rules: [shock_class, transmission_class]
  - source: examples 13.1 to 13.4
    title: {en: The worked examples, ru: Примеры}
    rules: [service_factor, settled]
  - source: flowchart 14.1
    title:
      en: In continuous duty a neutral element allows class I
      ru: В продолжительном режиме нейтральное устройство допускает тип I
    rules: [neutral_allowed, neutral_read_mildly, transmission_class, f1]
  - source: flowcharts 14.2, 14.3
    title: {en: The choice in intermittent duty, ru: Выбор в повторно-кратковременном режиме}
    rules: [shock_class, f2]

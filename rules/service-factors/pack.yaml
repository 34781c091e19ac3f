# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

pack:
  name: service-factors
  version: 1.1.0
  title: {en: Gearmotor service factors, ru: Коэффициенты эксплуатации мотор-редукторов}
  document:
    en: Service factors of gearmotors, Danfoss Bauer GmbH
    ru: Коэффициенты эксплуатации мотор-редукторов, Danfoss Bauer GmbH
  edition: EP 3200 RU
  description:
    en: The tables are model-transcribed from a scan of the source, whose title page and figures are lost.
    ru: Таблицы перенесены языковой моделью со скана источника; титульный лист и рисунки в скане утрачены.

methods:
  service-factor:
    title: {en: Service factor of a gearmotor, ru: Коэффициент эксплуатации мотор-редуктора}
    description:
      en: The shock class and service factor of a duty for Bauer gearmotors, and the rated torque that it needs.
      ru: Тип нагрузки, коэффициент эксплуатации мотор-редуктора Bauer и требуемый номинальный момент.
    notice:
      en: No service factor covers a jam. A drive that can block needs a slip clutch, a fluid coupling or a shear pin.
      ru: Заклинивание не покрывается никаким коэффициентом. Нужна фрикционная или гидравлическая муфта либо срезной штифт.
    inputs: [gear_type, hours_per_day, starts_per_hour, inertia_factor, external_inertia, rotor_inertia, torque_ratio,
             transmission, shock_class, ambient_temperature, output_torque, rated_torque, machine, rated_twist]
    groups:
      - &duty
        title: {en: Gear unit and duty, ru: Редуктор и режим работы}
        inputs: [gear_type, hours_per_day, starts_per_hour, ambient_temperature]
      - &shocks
        title: {en: Shocks, ru: Ударные нагрузки}
        inputs: [inertia_factor, external_inertia, rotor_inertia, torque_ratio, transmission, rated_twist, shock_class]
      - title: {en: Machine and torque, ru: Механизм и момент}
        inputs: [output_torque, rated_torque, machine]
    answer: [service_factor, shock_class, shock_criterion, required_torque, machine_class]
    outputs: [service_factor, shock_class, shock_criterion, required_torque, f1, f2, f3,
              transmission_kind, inertia_class, overload_class, transmission_class, machine_class]
    checks: [torque]
    warnings: [machine_may_jam, overload_unchecked, machine_heavier, gear_type_missing, twist_unchecked,
               neutral_read_mildly, machine_class_lost, temperature_ignored, factor_below_strength, starts_read_hourly,
               overload_below_rated]
    requires: [overload_covered, temperature_covered, twist_allows_class]
    plots: [factor_by_hours]

  service-factor-compare:
    title: {en: Service factors compared, ru: Сравнение коэффициентов эксплуатации}
    description:
      en: One duty under Bauer, DIN 3990, AGMA 460.05 and other makers' grids, and a factor restated on another basis.
      ru: Один режим по Bauer, DIN 3990, AGMA 460.05 и таблицам других изготовителей; пересчёт на другую базу.
    notice:
      en: Each factor holds only with ratings of its own system. A lower factor does not mean a smaller gear unit.
      ru: Каждый коэффициент применим лишь к каталогу своей системы. Меньший коэффициент не означает меньший редуктор.
    inputs: [gear_type, hours_per_day, starts_per_hour, inertia_factor, external_inertia, rotor_inertia, torque_ratio,
             transmission, shock_class, ambient_temperature, din_load, basis_hours, quoted_factor, quoted_basis, rated_twist]
    groups:
      - *duty
      - *shocks
      - title: {en: Other systems, ru: Другие системы}
        inputs: [din_load, basis_hours, quoted_factor, quoted_basis]
    answer: [shock_class, comparison, agma_class, basis_hours, life_factor, restated_factor]
    outputs: [shock_class, shock_criterion, bauer_factor, din_load, din_factor, agma_class, agma_factor,
              conventional_factor, makers_8h_factor, makers_16h_factor, basis_hours, life_factor, restated_factor,
              comparison]
    warnings: [overload_unchecked, gear_type_missing, twist_unchecked, worm_ignored, starts_ignored, below_least_factor,
               din_load_milder, neutral_read_mildly, temperature_ignored, factor_below_strength, starts_read_hourly,
               overload_below_rated]
    requires: [overload_covered, temperature_covered, twist_allows_class]
    plots: [factor_by_system]

  drive-shock:
    title: {en: Starting and blocking shocks, ru: Удары при пуске и блокировке привода}
    description:
      en: >-
        The share of the starting torque that loads the gears, the free run-up against the backlash, and the blocking
        torque through an elastic coupling. Each part is computed if its inputs are given.
      ru: >-
        Доля пускового момента на редукторе, холостой разгон в сравнении с люфтом и момент при блокировке через упругую
        муфту. Каждая часть считается, если заданы её исходные данные.
    notice:
      en: >-
        Only overload protection limits the torque of a jam. A pole-changing motor brakes with about 4 times its starting
        torque.
      ru: >-
        Момент при заклинивании ограничивает только защита от перегрузки. Двигатель с переключением полюсов тормозит
        моментом примерно в 4 раза больше пускового.
    inputs: [inertia_factor, external_inertia, rotor_inertia, motor_speed, starting_torque, ratio, backlash,
             coupling_twist, load_torque, pole_changing, pull_up_torque]
    groups:
      - title: {en: Motor, ru: Двигатель}
        inputs: [rotor_inertia, motor_speed, starting_torque, pull_up_torque, pole_changing]
      - title: {en: Driven machine, ru: Приводимый механизм}
        inputs: [inertia_factor, external_inertia, load_torque]
      - title: {en: Transmission, ru: Передача}
        inputs: [ratio, backlash, coupling_twist]
    answer: [loaded_torque_share, torque_share, run_up_time, rotor_angle, output_angle, impact_speed, blocking_torque,
             jam_torque]
    outputs: [torque_share, gear_starting_torque, run_up_time, rotor_angle, output_angle, impact_speed, blocking_torque,
              loaded_starting_torque, braking_torque, gear_braking_torque, stall_torque, jam_torque, loaded_torque_share]
    checks: [backlash_taken_up, motor_starts]
    warnings: [backlash_dangerous, blocking_below_running, motor_left_out, braking_governs, pull_up_above_start,
               pull_up_decides]
    requires: [something_asked]
    plots: [share_by_inertia]

plots:
  factor_by_hours:
    title: {en: Service factor against hours a day, ru: Коэффициент эксплуатации и время работы в сутки}
    x: {title: {en: Hours a day, ru: Время работы в сутки}, unit: h, from: 0}
    y: &factor {title: {en: Service factor, ru: Коэффициент эксплуатации}, unit: none}
    series:
      - {title: {en: Class I, ru: Тип I}, style: line, vary: hours_per_day, from: "0.1 [h]", to: "24 [h]", points: 240,
         x: hours_per_day, y: 'service_factor(shock_class="I")'}
      - {title: {en: Class II, ru: Тип II}, style: line, vary: hours_per_day, from: "0.1 [h]", to: "24 [h]", points: 240,
         x: hours_per_day, y: 'service_factor(shock_class="II")'}
      - {title: {en: Class III, ru: Тип III}, style: line, vary: hours_per_day, from: "0.1 [h]", to: "24 [h]", points: 240,
         x: hours_per_day, y: 'service_factor(shock_class="III")'}
      - {title: {en: This duty, ru: Заданный режим}, style: points, x: hours_per_day, y: service_factor}
  factor_by_system:
    title: {en: The factor in each system, ru: Коэффициент по каждой системе}
    x: {title: {en: System, ru: Система}}
    y: *factor
    series:
      - {style: bars, over: comparison, x: comparison.system, y: comparison.factor}
  share_by_inertia:
    title: {en: Share of the starting torque through the gears, ru: Доля пускового момента на редукторе}
    when: known(torque_share)
    x: {title: {en: Inertia factor, ru: Коэффициент инерции}, unit: none}
    y: {title: {en: Share, ru: Доля}, unit: none, from: 0, to: 1}
    series:
      - {style: line, vary: inertia_factor, from: 1, to: "max(10, 1.2*inertia_factor)", x: inertia_factor, y: torque_share}
      - {title: {en: This drive, ru: Этот привод}, style: points, x: inertia_factor, y: torque_share}

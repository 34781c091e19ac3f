# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# The source prints no example of these conditions. The values are read from its grids or worked out in the comments.
examples:
  backlash-of-the-same-order:
    title: {en: A backlash just under the run-up angle, ru: Люфт чуть меньше угла разгона}
    source: section 9.3
    method: drive-shock
    inputs: {rotor_inertia: 0.01, external_inertia: 0.02, motor_speed: 1450, starting_torque: 30, ratio: 30, backlash: 7}
    expect:
      output_angle: 7.34           # 3 × 1450 × 0.01 × 1450/(9.55 × 30)/30
      impact_speed: 1416           # 1450 × √(7/7.339)
    says: is of the same order as the run-up angle
    warnings: [backlash_dangerous]
  doubtful-backlash:
    title: {en: A backlash of a quarter of the run-up angle, ru: Люфт в четверть угла разгона}
    source: section 9.3
    like: small-backlash
    inputs: {backlash: 1.835}
    expect: {impact_speed: 725}
    warnings: [backlash_dangerous]
  small-backlash:
    title: {en: A backlash far under the run-up angle, ru: Люфт намного меньше угла разгона}
    source: section 9.3
    like: backlash-of-the-same-order
    inputs: {backlash: 0.3}
    warnings: []
  pole-changing:
    title: {en: Switching to the low speed, ru: Переключение на низкую скорость}
    source: section 6.1
    like: small-backlash
    inputs: {pole_changing: true}
    expect: {braking_torque: 120, gear_braking_torque: 80}    # 4 × 30, and 2/3 of it
    warnings: [braking_governs]
  start-under-load:
    title: {en: A start under load, ru: Пуск под нагрузкой}
    source: section 6.1
    like: small-backlash
    inputs: {load_torque: 12}
    expect: {gear_starting_torque: 20, loaded_starting_torque: 24}    # 12 + 18 × 2/3
  stalled:
    title: {en: A load that the motor cannot start, ru: "Нагрузка, которую двигатель не стронет"}
    source: section 6.1
    like: small-backlash
    inputs: {load_torque: 35}
    verdict: fail
    expect: {loaded_starting_torque: 30}
  hangs-in-the-dip:
    title: {en: A load just under the starting torque, ru: Нагрузка чуть меньше пускового момента}
    source: section 6.1, figure 6.1.1
    like: small-backlash
    inputs: {starting_torque: 50, load_torque: 49}
    verdict: fail
    says: as little as 35 N·m
    warnings: [pull_up_decides]
  motor-without-a-dip:
    title: {en: The motor's catalogue gives its pull-up torque, ru: Минимальный момент взят из каталога двигателя}
    source: section 6.1, figure 6.1.1
    like: small-backlash
    inputs: {starting_torque: 50, load_torque: 40, pull_up_torque: 45}
    expect: {motor_starts: true}
  jam-under-load:
    title: {en: A jam with the motor still driving, ru: Блокировка с включённым двигателем}
    source: section 9.1
    method: drive-shock
    inputs: {rotor_inertia: 0.01, inertia_factor: 2, motor_speed: 1420, starting_torque: 40, ratio: 30, coupling_twist: 30,
             load_torque: 20}
    expect: {blocking_torque: 422.3, stall_torque: 1200, jam_torque: 2366}    # (2366 + 600 - 2400) × (1 - 600/2366) = 422
    warnings: [blocking_below_running]
  jam-from-idle:
    source: section 9.1
    like: small-backlash
    inputs: {coupling_twist: 25}
    expect: {blocking_torque: 528.4, jam_torque: 2328.4}    # 528.4 + 2 × 30 × 30
    warnings: []
  jam-of-an-unknown-motor:
    source: section 9.1
    method: drive-shock
    inputs: {rotor_inertia: 0.01, motor_speed: 1420, coupling_twist: 30}
    expect: {blocking_torque: 422.3}
    warnings: [motor_left_out]

  muvp:
    title: {en: A pin and bush coupling by its Russian name, ru: Муфта МУВП}
    source: section 9.3
    like: pallets-by-chain
    inputs: {transmission: МУВП}
    expect: {shock_class: III, service_factor: 1.6}
  elastic-coupling:
    title: {en: An elastic coupling may be of any kind, ru: Упругая муфта может быть любого вида}
    source: section 11.4
    like: pallets-by-chain
    inputs: {transmission: упругая муфта}
    verdict: refused
    says: tyre coupling
  twist-not-known:
    title: {en: A soft coupling by name, ru: Высокоупругая муфта по названию}
    source: section 11.4
    like: pallets-by-chain
    inputs: {transmission: grid_coupling, torque_ratio: 1}
    expect: {shock_class: I, service_factor: 1.1}
    warnings: [twist_unchecked]
  twist-too-small:
    title: {en: The same coupling twists by only 1°, ru: Та же муфта закручивается лишь на 1°}
    source: section 11.4
    like: twist-not-known
    inputs: {rated_twist: 1}
    expect: {shock_class: II, service_factor: 1.35}
    warnings: []
  hot-helical:
    title: {en: A helical unit in the heat, ru: Цилиндрический редуктор в жаре}
    source: section 11
    like: pallets-by-chain
    inputs: {ambient_temperature: 60}
    expect: {service_factor: 1.6}
    warnings: [temperature_ignored]
  minutes-a-day:
    title: {en: A worm unit that runs 6 minutes a day, ru: "Червячный редуктор, работающий 6 минут в сутки"}
    source: sections 5.1, 12.1
    method: service-factor
    inputs: {gear_type: worm, hours_per_day: 0.1, starts_per_hour: 0, shock_class: I}
    expect: {service_factor: 0.7}
    warnings: [factor_below_strength]
  class-of-machine-lost:
    title: {en: A machine whose class is lost in the scan, ru: "Механизм, тип которого в скане утрачен"}
    source: section 6.3
    like: pallets-by-belt
    inputs: {machine: hoists}
    expect: {machine_class: null, service_factor: 1.35}
  starts-never-lower-the-factor:
    title: {en: A worm unit with heavy shocks and a few starts, ru: Червячный редуктор с тяжёлыми ударами и редкими пусками}
    source: sections 12.1, 12.2
    method: service-factor
    inputs: {gear_type: worm, hours_per_day: 24, starts_per_hour: 5, shock_class: III}
    expect: {f1: 2.5, f2: 2.0, service_factor: 2.5}
  worm-with-gears:
    title: {en: A worm unit that drives gears without a stop, ru: Червячный редуктор с зубчатой передачей в продолжительном режиме}
    source: sections 12.1, 12.5
    method: service-factor
    inputs: {gear_type: worm, hours_per_day: 16, starts_per_hour: 0, inertia_factor: 1.2, torque_ratio: 1, transmission: gears,
             output_torque: 500, rated_torque: 650}
    verdict: fail
    expect: {shock_class: II, service_factor: 1.6, required_torque: 800}
  worm-with-a-soft-coupling:
    title: {en: The same unit with a tyre coupling, ru: Тот же редуктор с шинной муфтой}
    source: sections 12.1, 12.5
    like: worm-with-gears
    inputs: {transmission: tyre_coupling}
    expect: {shock_class: I, service_factor: 1.25}
    warnings: [twist_unchecked]
  helical-with-gears:
    title: {en: A helical unit that drives gears without a stop, ru: Цилиндрический редуктор с зубчатой передачей без остановок}
    source: section 11.4, flowchart 14.1
    like: worm-with-gears
    inputs: {gear_type: helical, machine: centrifuges_heavy}
    expect: {shock_class: I}
    warnings: [neutral_read_mildly, machine_class_lost]

  class-i-with-a-stiff-coupling:
    title: {en: A twist of 2° rules out the given class I, ru: Закрутка 2° исключает заданный тип I}
    source: section 11.4
    method: service-factor
    inputs: {gear_type: helical, hours_per_day: 8, starts_per_hour: 50, rated_twist: 2, shock_class: I, output_torque: 100,
             rated_torque: 100}
    verdict: refused
    says: Give shock_class=II
  class-ii-with-a-stiff-coupling:
    source: sections 11.2.1, 11.4
    like: class-i-with-a-stiff-coupling
    inputs: {shock_class: II}
    verdict: fail
    expect: {service_factor: 1.2}
  stiff-coupling-without-a-stop:
    source: flowchart 14.1
    like: class-i-with-a-stiff-coupling
    inputs: {starts_per_hour: 0}
    expect: {service_factor: 0.8}
  stiff-coupling-on-a-worm:
    source: section 12.5
    like: stiff-coupling-without-a-stop
    inputs: {gear_type: worm}
    verdict: refused
    says: Give shock_class=II
  starts-by-the-day:
    title: {en: "20 starts an hour are 160 a day", ru: "20 пусков в час — это 160 в сутки"}
    source: sections 12.2.1, 12.6
    method: service-factor
    inputs: {gear_type: worm, hours_per_day: 8, starts_per_hour: 20, shock_class: I, output_torque: 100, rated_torque: 130}
    expect: {service_factor: 1.25, f2_by_the_day: 1.4}
    warnings: [starts_read_hourly]
  one-start-an-hour:
    source: sections 12.1, 12.2.1
    like: starts-by-the-day
    inputs: {starts_per_hour: 1, shock_class: II}
    expect: {service_factor: 1.25, f2_by_the_day: 1.6}
    warnings: [starts_read_hourly]
  few-starts-either-way:
    source: section 12.2.1
    like: starts-by-the-day
    inputs: {starts_per_hour: 12}
    warnings: []
  din-load-milder-than-the-class:
    source: section 3.2
    like: compared-at-8-hours
    inputs: {shock_class: II, din_load: uniform}
    expect: {din_factor: 1.0}
    warnings: [din_load_milder]
  light-machine-under-load:
    title: {en: The load outweighs the inertia, ru: Нагрузка важнее инерции}
    source: sections 6.1, 7
    method: drive-shock
    inputs: {inertia_factor: 1.1, starting_torque: 30, load_torque: 14}
    expect: {torque_share: 0.091, loaded_torque_share: 0.515}    # (14 + 16/11)/30
  pull-up-torque-above-the-starting-torque:
    source: section 6.1, figure 6.1.1
    like: light-machine-under-load
    inputs: {load_torque: 35, pull_up_torque: 40}
    verdict: fail
    says: as little as 30 N·m. Take a stronger motor
    warnings: [pull_up_above_start]

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

sheets:
  service-factor:
    - &shock
      title: {en: Shock class, ru: Класс ударной нагрузки}
      source: sections 11.4, 12.5
      show: [inertia_factor, inertia_class, overload_class, transmission_kind, transmission_class, shock_class,
             machine_class]
      omit: [shock_criterion]
    - title: {en: Service factor, ru: Сервис-фактор}
      source: sections 11, 12
      show: [f1, f2, f3, service_factor]
      plots: [factor_by_hours]
    - title: {en: Rated torque, ru: Номинальный момент}
      source: section 2
      show: [required_torque, torque]

  service-factor-compare:
    - *shock
    - title: {en: The factor by each system, ru: Коэффициент по каждой из систем}
      source: sections 3 to 5
      show: [bauer_factor, din_load, din_factor, agma_class, agma_factor, conventional_factor, makers_8h_factor,
             makers_16h_factor, comparison]
      plots: [factor_by_system]
    - title: {en: Restated on one basis, ru: Пересчёт на единую базу}
      source: section 5.1
      show: [life_factor, restated_factor]

  drive-shock:
    - title: {en: Starting torque on the gears, ru: Пусковой момент на передаче}
      source: sections 6.1, 7
      show: [inertia_factor, torque_share, gear_starting_torque, motor_starts, loaded_starting_torque,
             loaded_torque_share, braking_torque, gear_braking_torque]
      plots: [share_by_inertia]
    - title: {en: Run-up through the backlash, ru: Разгон в пределах зазора}
      source: section 10
      show: [run_up_time, rotor_angle, output_angle, backlash_taken_up, impact_speed]
    - title: {en: Blocking, ru: Блокировка}
      source: section 9.1
      show: [blocking_torque, stall_torque, jam_torque]

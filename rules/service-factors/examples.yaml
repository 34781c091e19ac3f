# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

examples:
  several-shifts:
    title: {en: "Class II, 100 starts, several shifts", ru: "Тип II, 100 пусков, несколько смен"}
    source: section 11.3
    method: service-factor
    inputs: {shock_class: II, starts_per_hour: 100, hours_per_day: 16}
    expect: {f2: 1.5, service_factor: 1.5}
  belt-conveyor:
    title: {en: Belt conveyor with a uniform load, ru: Ленточный конвейер с равномерной нагрузкой}
    source: example 13.1
    method: service-factor
    inputs: {gear_type: bevel, hours_per_day: 6, starts_per_hour: 0, inertia_factor: 1.2, torque_ratio: 1,
             transmission: neutral}
    expect: {shock_class: I, service_factor: 0.8}
    warnings: [neutral_read_mildly]
  pallets-by-chain:
    title: {en: Pallet conveyor with a chain, ru: Конвейер для поддонов с цепью}
    source: example 13.2
    method: service-factor
    inputs: {gear_type: helical, hours_per_day: 8, starts_per_hour: 200, inertia_factor: 1.25, torque_ratio: 1.3,
             transmission: chain}
    expect: {shock_class: III, shock_criterion: transmission, service_factor: 1.6}
    warnings: []
  pallets-by-belt:
    title: {en: Pallet conveyor with a toothed belt, ru: Конвейер для поддонов с зубчатым ремнём}
    source: example 13.3
    like: pallets-by-chain
    inputs: {transmission: toothed_belt}
    expect: {shock_class: II, service_factor: 1.35}
  cooling-tower-fan:
    title: {en: Cooling tower fan, ru: Вентилятор градирни}
    source: example 13.4
    method: service-factor
    inputs: {hours_per_day: 24, starts_per_hour: 0, inertia_factor: 10, torque_ratio: 1}
    expect: {shock_class: III, shock_criterion: inertia, service_factor: 1.7}
    warnings: [gear_type_missing]

  # The source prints no example of what follows. The values are read from its grids or worked out in the comments.
  overload-under-one:
    title: {en: An overload typed as its excess, ru: Перегрузка задана как превышение}
    source: section 6.2
    like: cooling-tower-fan
    inputs: {torque_ratio: 50 %}
    expect: {overload_class: I}
    says: give 1.5
  hot-worm:
    title: {en: A worm unit in the heat, ru: Червячный редуктор в жаре}
    source: section 12
    method: service-factor
    inputs: {gear_type: worm, hours_per_day: 8, starts_per_hour: 50, external_inertia: 0.001, rotor_inertia: 0.005,
             torque_ratio: 1, transmission: tyre_coupling, ambient_temperature: 48, output_torque: 200, rated_torque: 290}
    verdict: fail
    expect:
      inertia_factor: 1.2      # 0.006/0.005
      f1: 1.0
      f2: 1.25
      f3: 1.5
      service_factor: 1.5
      required_torque: 300
  too-hot:
    title: {en: A worm unit above 55 °C, ru: Червячный редуктор выше 55 °C}
    source: section 12.3
    like: hot-worm
    inputs: {ambient_temperature: 56}
    verdict: refused
    says: Ask the maker
  overloaded:
    title: {en: An overload above 2, ru: Перегрузка свыше 2}
    source: section 6.2
    like: pallets-by-chain
    inputs: {torque_ratio: 2.1}
    verdict: refused
    says: overload protection
  crusher:
    title: {en: The criteria govern over the list of machines, ru: Критерии важнее перечня механизмов}
    source: section 6.3
    like: pallets-by-belt
    inputs: {machine: crushers}
    expect: {machine_class: III, shock_class: II}
    says: No service factor covers a jam
    warnings: [machine_may_jam, machine_heavier]

  compared-at-8-hours:
    title: {en: "A uniform load, 8 h a day", ru: "Равномерная нагрузка, 8 ч в сутки"}
    source: sections 3 to 5
    method: service-factor-compare
    inputs: {gear_type: helical, shock_class: I, hours_per_day: 8, starts_per_hour: 0, basis_hours: 8}
    expect: {bauer_factor: 0.8, din_factor: 1.0, agma_class: I, agma_factor: 1.0, conventional_factor: 1.0,
             makers_8h_factor: 1.0, makers_16h_factor: 0.8, life_factor: 1.0}
  compared-at-16-hours:
    title: {en: "A uniform load, 16 h a day", ru: "Равномерная нагрузка, 16 ч в сутки"}
    source: sections 3 to 5
    like: compared-at-8-hours
    inputs: {hours_per_day: 16}
    expect: {bauer_factor: 1.0, conventional_factor: 1.25, life_factor: 1.26, restated_factor: 1.26}
  compared-at-24-hours:
    title: {en: "A uniform load, 24 h a day", ru: "Равномерная нагрузка, 24 ч в сутки"}
    source: sections 3 to 5
    like: compared-at-8-hours
    inputs: {hours_per_day: 24}
    expect: {bauer_factor: 1.2, agma_class: II, agma_factor: 1.4, conventional_factor: 1.6, life_factor: 1.44}
  long-basis-at-8-hours:
    title: {en: "A 16 h basis, 8 h a day", ru: "База 16 ч, 8 ч в сутки"}
    source: section 5.1
    like: compared-at-8-hours
    inputs: {basis_hours: 16}
    expect: {life_factor: 0.8}
  long-basis-at-16-hours:
    title: {en: "A 16 h basis, 16 h a day", ru: "База 16 ч, 16 ч в сутки"}
    source: section 5.1
    like: compared-at-16-hours
    inputs: {basis_hours: 16}
    expect: {life_factor: 1.0}
  long-basis-at-24-hours:
    title: {en: "A 16 h basis, 24 h a day", ru: "База 16 ч, 24 ч в сутки"}
    source: section 5.1
    like: compared-at-24-hours
    inputs: {basis_hours: 16, quoted_factor: 1.44, quoted_basis: 8}
    expect: {life_factor: 1.14, restated_factor: 1.14}

  light-inertia:
    title: {en: The upper limit of class I, ru: Верхняя граница типа I}
    source: section 7
    method: drive-shock
    inputs: {inertia_factor: 1.3}
    expect: {torque_share: 0.23}
  heavy-inertia:
    title: {en: The upper limit of class II, ru: Верхняя граница типа II}
    source: section 7
    method: drive-shock
    inputs: {inertia_factor: 4}
    expect: {torque_share: 0.75}
  slack-chain:
    title: {en: "A run-up within the backlash, by the formulas", ru: Разгон в пределах люфта по формулам}
    source: sections 9.1, 10
    method: drive-shock
    inputs: {inertia_factor: 4, rotor_inertia: 0.01, motor_speed: 1500, starting_torque: 30, ratio: 30, backlash: 10,
             coupling_twist: 30}
    verdict: fail
    says: blow at full speed
    expect:
      gear_starting_torque: 22.5    # 0.75 × 30
      run_up_time: 0.05236          # 0.01 × 1500/(9.55 × 30)
      rotor_angle: 235.6            # 3 × 1500 × 0.05236
      output_angle: 7.85            # within the 5° to 15° that section 10.2 gives for a ratio of 30
      impact_speed: 1500
      blocking_torque: 471.2        # 0.01 × (50π)²/(π/6) = 150π

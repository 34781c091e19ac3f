# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# There is no printed source. The values are worked out in the comments, with the tables of the two packs that are called.
examples:
  direct:
    title: {en: The reducer turns the drum through a coupling, ru: Редуктор вращает барабан через муфту}
    source: &worked {en: worked out from the formulas, ru: расчёт по формулам}
    method: conveyor-drive
    inputs:
      belt_pull: 4
      belt_speed: 0.8
      drum_diameter: 400
      drive_efficiency: 1
      input_speed: 1500
      load_character: uniform
      hours_per_day: 14
      starts_per_hour: 12
      ambient_temperature: 30
      lubricant: synthetic
      elastic_input: true
      elastic_output: true
      worm_position: below
    expect:
      belt_power: 3.2
      output_torque: 800           # 4000 × 0.2
      output_speed: 38.2           # 60 × 0.8/(π × 0.4)
      ratio: 40
      service_factor: 1.525        # 1.1 × 1.2 × 1.05 × 1.1
      design_torque: 1219.7
      size: Ч-200M                 # Ч-160M would take 1219.7 × 38.2/(9550 × 0.79) = 6.18 kW, against 6.2 × 0.88
      rated_torque: 2063
      motor: АИР100L4              # 800/2063 × 9.6 = 3.72 kW
      motor_power: 4
      designation: Ч-200M-40-56-1-2-К2-Ц-У2
      actual_belt_speed: 0.738     # π × 0.4 × 1410/40/60
      belt_speed_deviation: -7.7

  by-a-chain:
    title: {en: The pull of a chain sets the size, ru: Типоразмер определяет усилие в цепи}
    source: *worked
    like: direct
    inputs: {drive_efficiency: 0.9, chain_ratio: 2, sprocket_diameter: 130, elastic_output: false, assembly: 51}
    expect:
      output_torque: 444.4         # 800/(2 × 0.9)
      output_speed: 76.39
      chain_pull: 6838             # 2 × 444.4/0.13
      shaft_load: 7863             # 1.15 times that, and Ч-125M bears 7000 N
      ratio: 20
      size: Ч-160M
      motor: АИР112M4              # 444.4/1150 × 10.4 = 4.02 kW
      actual_belt_speed: 0.749     # π × 0.4 × 1430/20/2/60
  chain-called-elastic:
    title: {en: A chain given as an elastic element, ru: Цепь задана как упругий элемент}
    source: *worked
    like: by-a-chain
    inputs: {elastic_output: true}
    says: a chain is not elastic
  known-shaft-load:
    title: {en: The load on the shaft is known, ru: Нагрузка на вал известна}
    source: *worked
    like: direct
    inputs: {output_radial_load: 15000, assembly: 51}
    expect: {size: Ч-250M}         # Ч-200M bears 13 500 N
  chain-with-a-known-load:
    title: {en: A known load stands in for the sprocket, ru: Известная нагрузка заменяет звёздочку}
    source: *worked
    like: known-shaft-load
    inputs: {chain_ratio: 2}
    expect: {output_torque: 400, shaft_load: 15000, size: Ч-250M}
    says: a chain is not elastic
  sprocket-over-the-known-load:
    title: {en: The sprocket gives more than the stated load, ru: По звёздочке нагрузка больше заданной}
    source: *worked
    like: by-a-chain
    inputs: {output_radial_load: 6000}
    expect: {shaft_load: 7863, size: Ч-160M}
    says: the sprocket gives 7863 N
  known-load-over-the-sprocket:
    title: {en: The stated load is more than the sprocket gives, ru: "Заданная нагрузка больше, чем по звёздочке"}
    source: *worked
    like: by-a-chain
    inputs: {output_radial_load: 15000}
    expect: {shaft_load: 15000, size: Ч-250M}
  chain-without-its-load:
    title: {en: A chain with neither sprocket nor load, ru: Цепь без звёздочки и без нагрузки}
    source: *worked
    like: direct
    inputs: {chain_ratio: 2}
    verdict: refused
    says: Give sprocket_diameter

  start:
    title: {en: A start with the belt loaded, ru: Пуск с загруженной лентой}
    source: *worked
    like: direct
    inputs: {rotor_inertia: 0.01, moving_mass: 1200, backlash: 0.2, coupling_twist: 20}
    expect:
      external_inertia: 0.03       # 1200 × (0.2/40)²
      torque_share: 0.75
      gear_starting_torque: 42.67  # 0.75 × 2.1 × 9550 × 4/1410, which is 0.75 × 56.89
      output_starting_torque: 1652 # (23.70 + 0.75 × (56.89 - 23.70)) × 40 × 0.85
      run_up_time: 0.02595         # 0.01 × 1410/(9.55 × 56.89)
      impact_speed: 381            # 1410 × √(0.2/2.744)
      blocking_torque: 624.6       # 0.01 × (47π)²/(π/9)
      jam_torque: 4400             # (4400 + 948 - 2 × 2276) × (1 - 948/4400) = 624
  heavy-start:
    title: {en: A heavy belt started often through a chain, ru: Частые пуски тяжёлой ленты через цепь}
    source: *worked
    like: direct
    inputs: {belt_pull: 2.3, drive_efficiency: 0.95, hours_per_day: 16, starts_per_hour: 60, ambient_temperature: 20,
             elastic_output: false, chain_ratio: 2, sprocket_diameter: 120, assembly: 51, rotor_inertia: 0.008,
             moving_mass: 6000}
    expect:
      size: Ч-100M
      rated_torque: 375
      inertia_factor: 19.75        # 1 + 6000 × (0.2/40)²/0.008
      output_starting_torque: 676  # (14.08 + 18.75/19.75 × (40.64 - 14.08)) × 20 × 0.86
      starting_shaft_load: 12954   # 1.15 × 2 × 675.85/0.12, and Ч-100M bears 5000 N
    says: Each start puts 675.8 N·m on the output shaft
  start-overloads-the-shaft:
    title: {en: Each start doubles the allowed load on the shaft, ru: При каждом пуске нагрузка на вал вдвое выше допускаемой}
    source: *worked
    like: direct
    inputs: {belt_pull: 2, belt_speed: 1.6, drive_efficiency: 0.96, hours_per_day: 8, starts_per_hour: 5, ambient_temperature: 20,
             commissioning: stepped, chain_ratio: 2, sprocket_diameter: 110, moving_mass: 4000, rotor_inertia: 0.011}
    expect: {size: Ч-100M, shaft_load: 4356}    # 1.15 × 2 × 208.3/0.11, and Ч-100M bears 5000 N
    warnings: [start_overloads_shaft, start_overloads_gears, inertia_means_shocks, chain_not_elastic,
               reducer.hollow_shaft_loaded, reducer.output_speed_off]
  slack-chain:
    title: {en: The motor runs up within the slack of the chain, ru: Двигатель разгоняется в пределах провисания цепи}
    source: *worked
    like: by-a-chain
    inputs: {rotor_inertia: 0.02, external_inertia: 0.03, backlash: 12}
    verdict: fail
    says: blow at full speed
  too-slow:
    title: {en: A belt too slow for one stage, ru: Лента слишком медленная для одной ступени}
    source: *worked
    like: direct
    inputs: {belt_speed: 0.25}
    verdict: fail
    says: a 750 rpm motor would fit

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

clauses:
  - source: {en: mechanics of the drum, ru: механика барабана}
    title: {en: "The torque, speed and power of the drum", ru: "Момент, частота вращения и мощность барабана"}
    rules: [belt_pull, belt_speed, drum_diameter, drum_torque, drum_speed, belt_power, actual_belt_speed,
            belt_speed_deviation]
    left_out:
      en: The pull is given, not worked out. The belt's strength, slip and thickness are not counted.
      ru: Тяговое усилие задаётся, а не рассчитывается. Прочность, проскальзывание и толщина ленты не учитываются.
  - source: {en: balance of power, ru: баланс мощности}
    title: {en: The torque and speed of the reducer's shaft, ru: Момент и частота вращения вала редуктора}
    rules: [drive_efficiency, output_torque, output_speed]
    left_out:
      en: A belt that drives the motor, as on a downhill conveyor, and a backstop are not covered.
      ru: Генераторный режим уклонного конвейера и останов не рассматриваются.
  - source: {en: mechanics of the chain, ru: механика цепной передачи}
    title: {en: The pull of a chain on the output shaft, ru: Нагрузка от цепи на выходной вал}
    rules: [chain_ratio, sprocket_diameter, chain_sag_factor, chain_pull, output_radial_load, shaft_load,
            chain_load_known, two_shaft_loads, chain_not_elastic]
    left_out: {en: The chain itself is not selected or checked., ru: Сама цепь не выбирается и не проверяется.}
  - source: {en: selection of the reducer, ru: выбор редуктора}
    title: {en: The reducer and the motor, ru: Редуктор и двигатель}
    rules: [reducer, size, motor, designation]
  - source: {en: mechanics of the start, ru: механика пуска}
    title:
      en: The inertia at the motor, and the output torque in a start
      ru: Инерция на валу двигателя и момент на выходе при пуске
    rules: [moving_mass, external_inertia, output_starting_torque, starting_shaft_load, start_overloads_gears,
            start_overloads_shaft]
    left_out:
      en: The catalogue of reducers has no peak torque, so a start above the ratings gets a warning and no verdict.
      ru: В каталоге редукторов нет пикового момента, поэтому перегрузка при пуске даёт лишь предупреждение.
  - source: {en: starting shock, ru: удар при пуске}
    title: {en: The starting shock with the chosen motor, ru: Удар при пуске с выбранным двигателем}
    rules: [start, torque_share, gear_starting_torque, run_up_time, impact_speed, blocking_torque, jam_torque]
  - source: {en: character of the load, ru: характер нагрузки}
    title: {en: Whether the stated load fits the inertia and the chain, ru: Соответствие заданной нагрузки инерции и цепи}
    rules: [inertia_factor, inertia_means_shocks, chain_means_shocks]
  - source: {en: service factors, ru: коэффициенты эксплуатации}
    title: {en: Bauer's service factors, ru: Коэффициенты эксплуатации Bauer}
    left_out:
      en: They hold only with Bauer's ratings. The reducer has its own factors K1 to K8.
      ru: Они действуют только с каталогом Bauer. У редуктора свои коэффициенты K1–K8.

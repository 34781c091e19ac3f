# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  starting_shaft_load:
    title: {en: Load on the output shaft in a start, ru: Нагрузка на выходной вал при пуске}
    description: {en: Taken to grow in step with the torque., ru: Принята пропорциональной моменту.}
    symbol: F_{st}
    source: &start {en: mechanics of the start, ru: механика пуска}
    unit: N
    formula: shaft_load*output_starting_torque/output_torque
  start_overloads_gears:
    title: {en: Each start exceeds the rated torque, ru: При каждом пуске момент выше допускаемого}
    source: *start
    warning: known(output_starting_torque) and output_starting_torque > rated_torque
    message:
      en: >-
        Each start puts {output_starting_torque} on the output shaft, {output_starting_torque/rated_torque:number} times the
        rated {rated_torque}. The catalogue has no peak torque: have the maker confirm it, or start softly.
      ru: >-
        При каждом пуске момент на выходном валу достигает {output_starting_torque}, это
        {output_starting_torque/rated_torque:number} от допускаемых {rated_torque}. Пикового момента в каталоге нет:
        согласуйте его с изготовителем или примените плавный пуск.
  start_overloads_shaft:
    title: {en: Each start exceeds the allowed load on the shaft, ru: При каждом пуске нагрузка на вал выше допускаемой}
    source: *start
    warning: known(starting_shaft_load) and starting_shaft_load > reducer.allowed_output_load
    message:
      en: >-
        Each start loads the output shaft with about {starting_shaft_load}, and it is allowed {reducer.allowed_output_load}
        in steady running. Have the maker confirm it, start softly, or take a larger sprocket or pulley.
      ru: >-
        При каждом пуске нагрузка на выходной вал около {starting_shaft_load}, а в установившемся режиме допускается
        {reducer.allowed_output_load}. Согласуйте её с изготовителем, примените плавный пуск либо увеличьте звёздочку или шкив.

  inertia_factor:
    title: {en: Inertia factor, ru: Коэффициент инерции}
    symbol: FI
    source: *start
    unit: none
    when: known(torque_share)
    otherwise: {en: needs the inertias and a listed motor, ru: нужны моменты инерции и двигатель из каталога}
    formula: (external_inertia + rotor_inertia)/rotor_inertia
  inertia_means_shocks:
    title: {en: The inertia makes the load harsher than stated, ru: Из-за инерции нагрузка тяжелее заданной}
    source: &class {en: character of the load, ru: характер нагрузки}
    warning: >-
      known(inertia_factor)
      and ((inertia_factor > 4 and load_character != "heavy") or (inertia_factor > 1.3 and load_character == "uniform"))
    message:
      en: >-
        The load is given as "{load_character}", but the inertia factor is {inertia_factor}. Bauer counts over 1.3 as moderate
        shocks and over 4 as heavy ones (class III). Unless the start is soft, run again with that load_character.
      ru: >-
        Нагрузка задана как «{load_character}», но коэффициент инерции равен {inertia_factor}. По Bauer свыше 1,3 — средние
        толчки, свыше 4 — сильные (тип III). Если пуск не плавный, повторите расчёт с таким load_character.
    basis: assumed
    reason: &bauer
      en: The reducer's source does not define its three loads. Bauer's criteria are taken as a guide, without Bauer's factors.
      ru: Источник по редукторам не определяет три вида нагрузки. Критерии Bauer взяты как ориентир, без его коэффициентов.
  chain_means_shocks:
    title: {en: A chain makes the load harsher than stated, ru: Из-за цепи нагрузка тяжелее заданной}
    source: *class
    warning: has_chain and load_character != "heavy" and not (known(inertia_factor) and inertia_factor > 4)
    message:
      en: >-
        The load is given as "{load_character}", but the slack of a chain amplifies shocks, and Bauer counts any chain as
        heavy shocks (class III). Try load_character=heavy.
      ru: >-
        Нагрузка задана как «{load_character}», но провисание цепи усиливает удары, и Bauer относит любую цепную передачу
        к сильным толчкам (тип III). Проверьте с load_character=heavy.
    basis: assumed
    reason: *bauer

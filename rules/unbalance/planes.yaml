# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# One trial run read in several measuring planes.
rules:
  planes:
    title: {en: Measuring planes, ru: Плоскости измерений}
    description:
      en: The readings of one trial run in several planes. An empty allowed amplitude is the input allowed_amplitude.
      ru: Отсчёты одного пробного пуска в нескольких плоскостях. Вместо пустой допустимой амплитуды берётся allowed_amplitude.
    source: clause 8.5
    input: true
    columns:
      plane: {title: {en: Plane, ru: Плоскость}, aliases: [point, bearing, точка, опора], type: text}
      initial_amplitude:
        title: {en: Amplitude without, ru: Амплитуда без груза}
        aliases: [S0, A0]
        unit: um
        range: ">= 0"
        optional: true
      initial_phase:
        title: {en: Phase without, ru: Фаза без груза}
        aliases: [φ0, phi0]
        unit: deg
        range: "[-360, 360]"
      trial_amplitude:
        title: {en: Amplitude with, ru: Амплитуда с грузом}
        aliases: [S1, A1]
        unit: um
        range: ">= 0"
        optional: true
      trial_phase:
        title: {en: Phase with, ru: Фаза с грузом}
        aliases: [φ1, phi1]
        unit: deg
        range: "[-360, 360]"
      allowed_amplitude:
        title: {en: Allowed amplitude, ru: Допустимая амплитуда}
        aliases: [S_lim, Sдоп]
        unit: um
        range: "> 0"
        optional: true
      initial_velocity:
        title: {en: Velocity without, ru: Виброскорость без груза}
        aliases: [V0]
        instead_of: [initial_amplitude]
        unit: mm/s
        range: ">= 0"
        optional: true
      trial_velocity:
        title: {en: Velocity with, ru: Виброскорость с грузом}
        aliases: [V1]
        instead_of: [trial_amplitude]
        unit: mm/s
        range: ">= 0"
        optional: true
      allowed_velocity:
        title: {en: Allowed velocity, ru: Допустимая виброскорость}
        aliases: [V_lim, Vдоп]
        instead_of: [allowed_amplitude]
        unit: mm/s
        range: "> 0"
        optional: true
  plane_filled:
    title: {en: The plane has both readings, ru: Для плоскости заданы оба отсчёта}
    source: clause 8.5
    formula: >-
      (given(planes.initial_amplitude) and given(planes.trial_amplitude))
      or (given(planes.initial_velocity) and given(planes.trial_velocity))
  planes_filled:
    title: {en: Each plane has both readings, ru: Для каждой плоскости заданы оба отсчёта}
    source: clause 8.5
    when: given(planes)
    require: all(plane_filled, over=planes)
    message:
      en: In planes, {join(planes.plane, over=planes, where=not plane_filled)} needs both initial_amplitude and trial_amplitude.
      ru: В planes для «{join(planes.plane, over=planes, where=not plane_filled)}» нужны и initial_amplitude, и trial_amplitude.
  planes_differ:
    title: {en: Each plane has its own name, ru: Названия плоскостей различны}
    source: clause 8.5
    when: given(planes)
    unique: [planes.plane]
    message:
      en: Two rows of planes have the same name, {planes.plane}.
      ru: У двух строк planes одинаковое название «{planes.plane}».
  plane_change:
    title: {en: Change of vibration, ru: Изменение вибрации}
    symbol: \Delta S_k
    source: clause 8.5
    unit: um
    formula: >-
      sqrt((planes.trial_amplitude - planes.initial_amplitude)^2
      + 4*planes.initial_amplitude*planes.trial_amplitude*sin((planes.trial_phase - planes.initial_phase)/2)^2)
  plane_sensitivity:
    title: {en: Local sensitivity, ru: Локальная чувствительность}
    symbol: S_{k,r}
    source: formula (5)
    unit: um/(g*mm)
    formula: plane_change/trial_unbalance
  plane_allowed:
    title: {en: Allowed sensitivity, ru: Допустимая чувствительность}
    symbol: S_{k,lim}
    source: section 7
    unit: um/(g*mm)
    when: has_limit
    cases:
      - {when: given(planes.allowed_amplitude), formula: limit_factor*planes.allowed_amplitude/allowed_unbalance}
      - {formula: plane_limit}
  plane_rank:
    title: {en: Severity of the plane, ru: Показатель для выбора худшей плоскости}
    description:
      en: Its share of the limit; without a limit, its share of the greatest sensitivity.
      ru: Доля от предела, а без предела — от наибольшей чувствительности.
    source: section 7
    unit: none
    cases:
      - {when: has_limit and trial_in_velocity, formula: plane_velocity_sensitivity/plane_velocity_allowed}
      - {when: has_limit, formula: plane_sensitivity/plane_allowed}
      - {when: trial_in_velocity, formula: "plane_velocity_change/max(plane_velocity_change, over=planes)"}
      - {formula: "plane_change/max(plane_change, over=planes)"}
  by_plane:
    title: {en: Each measuring plane, ru: По плоскостям измерений}
    source: clause 8.5
    when: given(planes) and not trial_in_velocity
    rows:
      over: planes
      columns:
        plane: planes.plane
        vibration_change: plane_change
        local_sensitivity: plane_sensitivity
        allowed_sensitivity: plane_allowed
  governing_plane:
    title: {en: Governing plane, ru: Определяющая плоскость}
    source: section 7
    when: given(planes)
    formula: first(planes.plane, over=planes, by=-plane_rank)

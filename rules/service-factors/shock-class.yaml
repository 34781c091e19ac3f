# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  continuous:
    title: {en: Continuous duty, ru: Продолжительный режим}
    source: sections 11.1, 12.1
    formula: starts_per_hour <= 1
  neutral_allowed:
    title: {en: A neutral transmission allows class I, ru: Нейтральное устройство допускает тип I}
    source: flowchart 14.1, example 13.1
    formula: continuous and gear_type != "worm"
  inertia_given:
    title: {en: The inertia is given, ru: Инерция задана}
    source: section 7
    formula: given(inertia_factor) or given(external_inertia)

  inertia_class:
    title: {en: Class by inertia, ru: Тип по инерции}
    source: sections 7, 11.4, 12.5
    choices: &classes
      I: {en: I, ru: I, aliases: [1, uniform, равномерная]}
      II: {en: II, ru: II, aliases: [2, moderate, умеренная, мягкая]}
      III: {en: III, ru: III, aliases: [3, heavy, тяжёлая]}
    when: not given(shock_class)
    otherwise: {en: the class is given, ru: тип нагрузки задан}
    table:
      columns: {inertia_factor: ["<= 1.3", "(1.3, 4]", "> 4"]}
      values: [I, II, III]
  settled:
    title: {en: The class needs no more criteria, ru: Тип ясен без других критериев}
    source: section 11.4, example 13.4
    formula: given(shock_class) or (inertia_given and inertia_class == "III")

  overload_covered:
    title: {en: Limit of the overload, ru: Предел перегрузки}
    source: section 6.2
    require: not given(torque_ratio) or torque_ratio <= 2
    message:
      en: >-
        torque_ratio is {torque_ratio}, and no service factor covers an overload M/MN above 2. The drive needs overload
        protection, such as a slip clutch, a fluid coupling or a shear pin.
      ru: >-
        torque_ratio равно {torque_ratio}, а перегрузку M/MN свыше 2 не покрывает никакой коэффициент эксплуатации.
        Нужна защита от перегрузки: фрикционная или гидравлическая муфта, срезной штифт.
  overload_class:
    title: {en: Class by overload, ru: Тип по перегрузке}
    source: sections 6.2, 11.4, 12.5
    choices: *classes
    when: given(torque_ratio) or not settled
    otherwise: &not_needed {en: not needed for the class, ru: для типа нагрузки не требуется}
    table:
      columns: {torque_ratio: ["<= 1", "(1, 1.6]", "(1.6, 2]"]}
      keys:
        torque_ratio: {above: refuse}
      values: [I, II, III]
  overload_unchecked:
    title: {en: The overload is not checked, ru: Перегрузка не проверена}
    source: section 6.2
    warning: shock_class == "III" and not given(torque_ratio)
    message:
      en: torque_ratio is not given. Class III covers an overload M/MN only up to 2.
      ru: torque_ratio не задано. Тип III покрывает перегрузку M/MN лишь до 2.
  overload_below_rated:
    title: {en: The overload is under the rated torque, ru: Перегрузка меньше номинального момента}
    source: section 6.2
    when: given(torque_ratio)
    warning: torque_ratio < 1
    message:
      en: torque_ratio is {torque_ratio}, a peak under the rated torque. If the peak is that much over it, give {1 + torque_ratio}.
      ru: >-
        torque_ratio равно {torque_ratio}, то есть пик меньше номинального момента. Если пик на столько больше его, задайте
        {1 + torque_ratio}.

  transmission_kind:
    title: {en: Effect of the transmission, ru: Действие передающего устройства}
    source: sections 9.1 to 9.3
    when: given(transmission) or not settled
    otherwise: *not_needed
    choices:
      absorbing: {en: absorbs shocks, ru: амортизирует удары}
      neutral: {en: neutral to shocks, ru: нейтрально к ударам}
      amplifying: {en: amplifies shocks, ru: усиливает удары}
    cases:
      - {when: 'given(rated_twist) and transmission.kind == "absorbing" and rated_twist <= 5 [deg]', value: neutral, source: section 11.4}
      - formula: transmission.kind
  neutral_read_mildly:
    title: {en: Class I rests on the milder of two readings, ru: Тип I следует из более мягкого из двух прочтений}
    source: section 11.4, flowchart 14.1
    when: given(transmission) and not given(shock_class)
    warning: transmission_kind == "neutral" and shock_class == "I"
    message:
      en: >-
        Flowchart 14.1 allows class I with a neutral transmission in continuous duty, but section 11.4 names class II for it.
        For the cautious reading, give shock_class=II.
      ru: >-
        Схема 14.1 допускает тип I при нейтральном устройстве в продолжительном режиме, но раздел 11.4 относит его к типу II.
        Для расчёта в запас задайте shock_class=II.
  twist_unchecked:
    title: {en: Class I rests on the twist of the coupling, ru: Тип I зависит от закрутки муфты}
    source: sections 9.4, 11.4
    warning: >-
      given(transmission) and not given(rated_twist) and transmission != "absorbing" and not neutral_allowed
      and shock_class == "I"
    message:
      en: >-
        Class I holds only if this coupling has no backlash and twists by more than 5° at the rated torque. Give rated_twist
        from its catalogue.
      ru: >-
        Тип I действует, только если муфта не имеет люфта и закручивается более чем на 5° при номинальном моменте. Задайте
        rated_twist по её каталогу.
  transmission_class:
    title: {en: Class by transmission, ru: Тип по передающему устройству}
    source: sections 11.4, 12.5, flowchart 14.1
    choices: *classes
    table:
      rows: [transmission_kind]
      columns: {neutral_allowed: [true, false]}
      values:
        #              continuous,  intermittent,
        #              not worm     or worm
        - [absorbing,  I,           I]
        - [neutral,    I,           II]
        - [amplifying, III,         III]
    notes:
      worm:
        when: gear_type == "worm" and continuous and transmission_kind == "neutral"
        basis: assumed
        reason:
          en: >-
            Section 12.5 puts a neutral transmission in class II, though it stresses intermittent duty. Flowchart 14.1, which
            allows class I in continuous duty, is not drawn for worm units, so the cautious reading is taken.
          ru: >-
            Раздел 12.5 относит нейтральное устройство к типу II, хотя и выделяет повторно-кратковременный режим. Схема 14.1,
            допускающая тип I в продолжительном режиме, дана не для червячных редукторов, поэтому принято прочтение в запас.

  shock_class:
    title: {en: Shock class, ru: Тип нагрузки}
    description:
      en: The worst of the three criteria. Give it only if it is already known, in place of them.
      ru: Худший по трём критериям. Задавайте его вместо них, только если он уже известен.
    source: sections 11.4, 12.5
    input: true
    aliases: [load class, Класс нагрузки, Класс ударов, Характер нагрузки, Толчки, Удары]
    instead_of: [inertia_factor, external_inertia, torque_ratio, transmission]
    choices: *classes
    cases:
      - {when: 'inertia_class == "III" or overload_class == "III" or transmission_class == "III"', value: III}
      - {when: 'inertia_class == "II" or overload_class == "II" or transmission_class == "II"', value: II}
      - {value: I}

  set_by_inertia:
    title: {en: The inertia sets the class, ru: Тип определён инерцией}
    source: sections 11.4, 12.5
    formula: known(inertia_class) and inertia_class == shock_class
  set_by_overload:
    title: {en: The overload sets the class, ru: Тип определён перегрузкой}
    source: sections 11.4, 12.5
    formula: known(overload_class) and overload_class == shock_class
  set_by_transmission:
    title: {en: The transmission sets the class, ru: Тип определён передающим устройством}
    source: sections 11.4, 12.5
    formula: known(transmission_class) and transmission_class == shock_class
  shock_criterion:
    title: {en: Criterion that set the class, ru: Определяющий критерий}
    source: sections 11.4, 12.5
    choices:
      inertia: {en: inertia, ru: инерция}
      overload: {en: overload, ru: перегрузка}
      transmission: {en: transmission, ru: передающее устройство}
      inertia_and_overload: {en: inertia and overload, ru: инерция и перегрузка}
      inertia_and_transmission: {en: inertia and transmission, ru: инерция и передающее устройство}
      overload_and_transmission: {en: overload and transmission, ru: перегрузка и передающее устройство}
      all: {en: all three, ru: все три}
      given: {en: given by the user, ru: задан пользователем}
    table:
      rows: [set_by_inertia, set_by_overload, set_by_transmission]
      values:
        - [true,  false, false, inertia]
        - [false, true,  false, overload]
        - [false, false, true,  transmission]
        - [true,  true,  false, inertia_and_overload]
        - [true,  false, true,  inertia_and_transmission]
        - [false, true,  true,  overload_and_transmission]
        - [true,  true,  true,  all]
        - [false, false, false, given]

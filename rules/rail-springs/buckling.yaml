# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  guided_seats:
    title: {en: The seats are guided, ru: Опоры пружины имеют направляющие}
    description:
      en: Guides or links keep one seat from shifting sideways over the other. Taken as so, except in a second stage.
      ru: Направляющие или поводки не дают опорам смещаться вбок. Принимается, что это так, кроме второй ступени.
    source: section 3
    input: true
    aliases: [guided, направляющие]
    type: flag
    formula: not second_stage
    basis: assumed
    reason:
      en: In the source a first stage mostly takes axial load alone, and a second stage moves sideways.
      ru: По источнику первая ступень в основном несёт только продольную нагрузку, а вторая смещается вбок.

  buckling_load:
    title: {en: Buckling load at this height, ru: Критическая нагрузка при этой высоте}
    description:
      en: The ends stay parallel and are free to shift sideways.
      ru: Торцы остаются параллельными и могут смещаться в поперечном направлении.
    symbol: P_{cr}
    source: formulas (36), (38)
    unit: kN
    formula: 1/(effective_height^2/(pi^2*bending_rigidity) + 1/shear_rigidity)
    basis: reconstructed
    reason:
      en: >-
        The source names no buckling load, but formulas 36 and 38 hold only while P < S and χ·Hr < π. Both are true just
        when the load is below this one.
      ru: >-
        Источник не называет критическую нагрузку, но формулы 36 и 38 имеют смысл лишь при P < S и χ·Hr < π. Оба условия
        выполняются тогда и только тогда, когда нагрузка меньше этой.
  buckling:
    title: {en: Sideways buckling, ru: Поперечная устойчивость}
    source: formulas (36), (38)
    check: static_load < buckling_load
    message:
      en: "The spring buckles sideways: it carries {static_load}, and is stable at this height only below {buckling_load}."
      ru: >-
        Пружина теряет поперечную устойчивость: нагрузка {static_load}, а при этой высоте она устойчива лишь до
        {buckling_load}.
  needs_guides:
    title: {en: The spring needs lateral guides, ru: Пружине нужны направляющие}
    source: formulas (36), (38)
    when: known(buckling_load)
    warning: not buckling
    message:
      en: >-
        Unless its seats are guided, the spring buckles sideways, and it fails spring-combined. With a free height of
        {standing_height} it is stable only below {buckling_load}.
      ru: >-
        Без направляющих для опор пружина теряет поперечную устойчивость и не проходит spring-combined. При свободной высоте
        {standing_height} она устойчива лишь до {buckling_load}.

  guided_buckling_load:
    title: {en: Buckling load between guided seats, ru: Критическая нагрузка при направляемых опорах}
    symbol: P_{cr,g}
    source: formulas (36), (38)
    unit: kN
    formula: 1/((effective_height/2)^2/(pi^2*bending_rigidity) + 1/shear_rigidity)
    basis: assumed
    reason:
      en: The source does not check stability. A column with both ends held buckles as one of half its height.
      ru: Источник не проверяет устойчивость. Стержень с закреплёнными концами теряет её как стержень половинной высоты.
  service_height:
    title: {en: Effective height for stability in service, ru: Расчётная высота для устойчивости в работе}
    symbol: H_{r2}
    source: formula (8)
    unit: cm
    formula: max(standing_height - working_deflection - wire_diameter, (standing_height - wire_diameter)/2)
    basis: assumed
    reason:
      en: A spring is least stable at about half its height, and one that is pressed further has to pass through there.
      ru: Пружина наименее устойчива примерно на половине высоты, и при большем сжатии она это положение проходит.
  service_buckling_load:
    title: {en: Buckling load in service, ru: Критическая нагрузка в работе}
    symbol: P_{cr2}
    source: formulas (36), (38)
    unit: kN
    cases:
      - when: guided_seats
        formula: guided_buckling_load(effective_height=service_height)
      - formula: buckling_load(effective_height=service_height)
  # spring-combined has its own form, in pack.yaml: there the check under the static load comes first.
  stands_at_rest:
    title: {en: The spring stands under its static load, ru: Пружина держит статическую нагрузку}
    source: formula (8)
    formula: known(buckling_load)
  stable_in_service:
    title: {en: No buckling under the working load, ru: Устойчивость при рабочей нагрузке}
    source: formulas (36), (38)
    when: stands_at_rest
    otherwise:
      en: Needs a spring that is given or chosen, and neither closes nor buckles under the static load.
      ru: "Нужна заданная или подобранная пружина, которая не смыкается и устойчива при статической нагрузке."
    check: working_load < service_buckling_load
    message:
      en: "The spring buckles sideways under its working load of {working_load}: it is stable only below {service_buckling_load}."
      ru: "Пружина теряет поперечную устойчивость при рабочей нагрузке {working_load}: она устойчива лишь до {service_buckling_load}."
    basis: assumed
    reason: &straight
      en: The source does not check stability, but its stresses hold only for a spring that stays straight.
      ru: Источник не проверяет устойчивость, но его формулы верны лишь для пружины, которая её не теряет.
  end_height:
    title: {en: Height of the active coils under the greatest load, ru: Высота рабочих витков при максимальной нагрузке}
    symbol: H_{r3}
    source: formulas (8), (9)
    unit: cm
    formula: active_coils*wire_diameter + max(standing_height - least_free_height, 0)
    basis: assumed
    reason:
      en: The bars and the gaps left between them. A squat spring resists shear less as it gets shorter.
      ru: Прутки и оставшиеся между ними зазоры. Низкая пружина при сжатии всё хуже сопротивляется сдвигу.
  max_buckling_load:
    title: {en: Buckling load at the greatest deflection, ru: Критическая нагрузка при наибольшем прогибе}
    description:
      en: For a spring pressed past half its height, the lower of those at half height and at the end.
      ru: Для пружины, сжатой более чем наполовину, меньшая из нагрузок на половине высоты и в конце хода.
    symbol: P_{cr3}
    source: formulas (36), (38)
    unit: kN
    formula: min(service_buckling_load(working_deflection=max_deflection), service_buckling_load(service_height=end_height))
  stable_at_max_load:
    title: {en: No buckling under the greatest load, ru: Устойчивость при максимальной нагрузке}
    source: formulas (36), (38)
    when: stands_at_rest and stable_in_service
    otherwise:
      en: Needs a spring that is given or chosen, and is stable under the working load.
      ru: "Нужна заданная или подобранная пружина, устойчивая при рабочей нагрузке."
    check: max_load < max_buckling_load
    message:
      en: "The spring buckles sideways before its greatest load of {max_load}: at that height it is stable only below {max_buckling_load}."
      ru: >-
        Пружина теряет поперечную устойчивость раньше максимальной нагрузки {max_load}: при такой высоте она устойчива лишь
        до {max_buckling_load}.
    basis: assumed
    reason: *straight
  buckles_in_service:
    title: {en: The spring needs guides under the greatest load, ru: При максимальной нагрузке нужны направляющие}
    source: formulas (36), (38)
    when: known(buckling_load)
    warning: buckling and max_load >= max_buckling_load(guided_seats=false)
    message:
      en: >-
        Unless its seats are guided, the spring is stable under the static load but buckles before the greatest load of
        {max_load}, and it fails spring-combined.
      ru: >-
        Без направляющих для опор пружина устойчива при статической нагрузке, но не при максимальной, {max_load}, и не
        проходит spring-combined.

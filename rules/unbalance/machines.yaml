# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 1

rules:
  machine_type:
    title: {en: Type of machine, ru: Группа или вид машины}
    description:
      en: Its group by susceptibility to unbalance, or one of the machines that the standard names.
      ru: Группа по подверженности дисбалансу или одна из машин, названных в стандарте.
    source: clauses 4.2 to 4.4
    input: true
    choices:
      I: {en: "I, low susceptibility", ru: "I, низкая подверженность", aliases: ["1"]}
      II: {en: "II, moderate susceptibility", ru: "II, средняя подверженность", aliases: ["2"]}
      III: {en: "III, high susceptibility", ru: "III, высокая подверженность", aliases: ["3"]}
      paper_machine_roll: {en: paper machine roll, ru: вал бумагоделательной машины}
      printing_roll: {en: printing roll, ru: печатный вал}
      vacuum_pump: {en: high-speed vacuum pump, ru: высокоскоростной вакуумный насос}
      clean_pump: {en: pump for a clean medium, ru: насос для чистой среды}
      electric_armature: {en: armature of an electric machine, ru: якорь электрической машины}
      gas_turbine: {en: gas turbine, ru: газовая турбина}
      steam_turbine: {en: steam turbine, ru: паровая турбина}
      small_turbogenerator: {en: small industrial turbogenerator, ru: небольшой промышленный турбогенератор}
      turbocompressor: {en: turbocompressor, ru: турбокомпрессор}
      fouling_blower: {en: blower in a medium that leaves deposits, ru: воздуходувка в среде с осаждающимися частицами}
      dirty_pump: {en: pump for a dirty liquid, ru: насос для грязной жидкости}
      centrifuge: {en: centrifuge, ru: центрифуга}
      fan: {en: fan, ru: вентилятор}
      screw_conveyor: {en: screw conveyor, ru: шнековый конвейер}
      hammer_mill: {en: hammer mill, ru: молотковая мельница}
  machine_group:
    title: {en: Group by susceptibility, ru: Группа по подверженности}
    source: clauses 4.2 to 4.4
    choices: [I, II, III]
    table:
      rows: [machine_type]
      values:
        - [[I, paper_machine_roll, printing_roll, vacuum_pump], I]
        - [[II, clean_pump, electric_armature, gas_turbine, steam_turbine, small_turbogenerator, turbocompressor], II]
        - [[III, fouling_blower, dirty_pump, centrifuge, fan, screw_conveyor, hammer_mill], III]

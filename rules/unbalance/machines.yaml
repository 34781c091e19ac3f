# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  machine_type:
    title: {en: Type of machine, ru: Группа или вид машины}
    description:
      en: Its group by susceptibility to unbalance, or one of the machines that the standard names.
      ru: Группа по подверженности дисбалансу или одна из машин, названных в стандарте.
    source: clauses 4.2 to 4.4
    input: true
    aliases: [machine, type, group, машина, вид машины, группа, группа машины]
    choices:
      I: {en: "I, low susceptibility", ru: "I, низкая подверженность", aliases: ["1"]}
      II: {en: "II, moderate susceptibility", ru: "II, средняя подверженность", aliases: ["2"]}
      III: {en: "III, high susceptibility", ru: "III, высокая подверженность", aliases: ["3"]}
      paper_machine_roll: {en: paper machine roll, ru: вал бумагоделательной машины, aliases: [paper roll, бумагоделательный вал]}
      printing_roll: {en: printing roll, ru: печатный вал}
      vacuum_pump: {en: high-speed vacuum pump, ru: высокоскоростной вакуумный насос}
      clean_pump: {en: pump for a clean medium, ru: насос для чистой среды, aliases: [clean water pump, насос чистой воды]}
      electric_armature:
        en: armature of an electric machine
        ru: якорь электрической машины
        aliases: [electric motor, motor, armature, электродвигатель, якорь]
      gas_turbine: {en: gas turbine, ru: газовая турбина, aliases: [ГТУ]}
      steam_turbine: {en: steam turbine, ru: паровая турбина}
      small_turbogenerator: {en: small industrial turbogenerator, ru: небольшой промышленный турбогенератор}
      turbocompressor: {en: turbocompressor, ru: турбокомпрессор, aliases: [turbo compressor, centrifugal compressor]}
      fouling_blower: {en: blower in a medium that leaves deposits, ru: воздуходувка в среде с осаждающимися частицами}
      dirty_pump: {en: pump for a dirty liquid, ru: насос для грязной жидкости, aliases: [slurry pump, sewage pump, шламовый насос]}
      centrifuge: {en: centrifuge, ru: центрифуга}
      fan: {en: fan, ru: вентилятор, aliases: [induced draught fan, ID fan, дымосос]}
      screw_conveyor: {en: screw conveyor, ru: шнековый конвейер, aliases: [auger, шнек, винтовой конвейер]}
      hammer_mill: {en: hammer mill, ru: молотковая мельница, aliases: [hammer crusher, молотковая дробилка]}
  type_group:
    title: {en: Group of the type of machine, ru: Группа по виду машины}
    source: clauses 4.2 to 4.4
    choices: [I, II, III]
    table:
      rows: [machine_type]
      values:
        - [[I, paper_machine_roll, printing_roll, vacuum_pump], I]
        - [[II, clean_pump, electric_armature, gas_turbine, steam_turbine, small_turbogenerator, turbocompressor], II]
        - [[III, fouling_blower, dirty_pump, centrifuge, fan, screw_conveyor, hammer_mill], III]
  rotor_service:
    title: {en: What the rotor meets in service, ru: Условия работы ротора}
    description:
      en: Harsher conditions than are usual for the type of machine put it in a higher group.
      ru: Условия тяжелее обычных для машин этого вида переводят её в более высокую группу.
    source: clauses 4.2 to 4.4
    input: true
    aliases: [service, medium, условия, среда]
    choices:
      clean: {en: "a clean medium, little wear and little change of temperature", ru: "чистая среда, малый износ, ровная температура", aliases: [чистая]}
      temperature_swings: {en: large changes of temperature, ru: значительные перепады температуры}
      moderate_wear: {en: moderate wear, ru: умеренный износ}
      deposits: {en: deposits or a dirty liquid, ru: отложения или грязная жидкость, aliases: [dirty, fouling, отложения]}
      heavy_wear: {en: heavy wear, ru: высокий износ, aliases: [abrasive, абразив]}
      corrosion: {en: a corrosive medium, ru: коррозионная среда, aliases: [corrosive, коррозия]}
  serviced_group:
    title: {en: Group by type and service, ru: Группа по виду машины и условиям работы}
    source: clauses 4.2 to 4.4
    choices: [I, II, III]
    table:
      rows: [rotor_service]
      columns: {type_group: [I, II, III]}
      values:
        - [clean,                               I,   II,  III]
        - [[temperature_swings, moderate_wear], II,  II,  III]
        - [[deposits, heavy_wear, corrosion],   III, III, III]
  machine_group:
    title: {en: Group by susceptibility, ru: Группа по подверженности}
    source: clauses 4.2 to 4.4
    choices: [I, II, III]
    cases:
      - {when: given(rotor_service), formula: serviced_group}
      - {formula: type_group}

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 1

rules:
  motor_speed:
    title: {en: Motor speed, ru: Частота вращения двигателя}
    symbol: n_1
    source: section 10.1
    input: true
    unit: rpm
    range: "> 0"
  starting_torque:
    title: {en: Starting torque of the motor, ru: Пусковой момент двигателя}
    description:
      en: The mean accelerating torque. An induction motor switched direct on line gives 1.5 to 2.5 times its rated torque.
      ru: Средний момент при разгоне. У асинхронного двигателя при прямом пуске он в 1,5–2,5 раза больше номинального.
    symbol: M_a
    source: sections 6.1, 10.1
    input: true
    unit: N*m
    range: "> 0"
  ratio:
    title: {en: Gear ratio, ru: Передаточное число}
    symbol: i
    source: section 10.2
    input: true
    unit: none
    range: ">= 1"
  backlash:
    title: {en: Backlash at the output shaft, ru: Люфт на выходном валу}
    description: {en: Chain slack and coupling play included., ru: С учётом провисания цепи и зазоров муфты.}
    symbol: \varphi_s
    source: section 9.3
    input: true
    unit: deg
    range: ">= 0"
  coupling_twist:
    title: {en: Twist of the coupling when blocked, ru: Закрутка муфты при блокировке}
    description:
      en: The elastic twist at the peak torque, not that at the rated torque.
      ru: Упругая закрутка при пиковом моменте, а не при номинальном.
    symbol: \varphi
    source: section 9.1
    input: true
    unit: deg
    range: "> 0"

  run_up_asked:
    title: {en: The run-up is asked for, ru: Требуется расчёт разгона}
    source: section 10
    formula: given(backlash) or given(ratio) or (given(motor_speed) and given(starting_torque))
  something_asked:
    title: {en: Inputs for at least one part, ru: Данные хотя бы для одной части}
    source: sections 7, 9, 10
    require: inertia_given or run_up_asked or given(coupling_twist)
    message:
      en: >-
        There is nothing to compute. Give inertia_factor for the share of the starting torque; rotor_inertia, motor_speed and
        starting_torque for the run-up; or rotor_inertia, motor_speed and coupling_twist for the blocking torque.
      ru: >-
        Считать нечего. Задайте inertia_factor для доли пускового момента; rotor_inertia, motor_speed и starting_torque
        для разгона; или rotor_inertia, motor_speed и coupling_twist для момента при блокировке.

  torque_share:
    title: {en: Starting torque share on the gears, ru: Доля пускового момента на редукторе}
    symbol: k
    source: section 7
    unit: none
    when: inertia_given
    otherwise: {en: needs inertia_factor or external_inertia, ru: нужен inertia_factor или external_inertia}
    formula: (inertia_factor - 1)/inertia_factor
  gear_starting_torque:
    title: {en: Starting torque on the gears, ru: Пусковой момент на редукторе}
    description:
      en: At the motor shaft, with no load but the inertia.
      ru: На валу двигателя, при чисто инерционной нагрузке.
    symbol: M_{ext}
    source: section 7
    unit: N*m
    when: given(starting_torque)
    otherwise: {en: needs starting_torque, ru: нужен starting_torque}
    formula: torque_share*starting_torque

  run_up_time:
    title: {en: Time of a free run-up, ru: Время холостого разгона}
    description: {en: "Of the rotor alone, within the backlash.", ru: "Одного ротора, в пределах люфта."}
    symbol: t_{a0}
    source: section 10.1
    unit: s
    when: run_up_asked
    otherwise: {en: needs motor_speed and starting_torque, ru: нужны motor_speed и starting_torque}
    formula: rotor_inertia*motor_speed/(9.55*starting_torque)
    empirical: {rotor_inertia: kg*m^2, motor_speed: rpm, starting_torque: N*m}
  rotor_angle:
    title: {en: Run-up angle of the rotor, ru: Угол разгона ротора}
    symbol: \varphi_{a01}
    source: section 10.2
    unit: deg
    formula: 3*motor_speed*run_up_time
    empirical: {motor_speed: rpm, run_up_time: s}
    when: run_up_asked
    otherwise: {en: needs motor_speed and starting_torque, ru: нужны motor_speed и starting_torque}
  output_angle:
    title: {en: Run-up angle of the output shaft, ru: Угол разгона выходного вала}
    symbol: \varphi_{a02}
    source: section 10.2
    unit: deg
    when: given(ratio) or given(backlash)
    otherwise: {en: needs ratio, ru: нужно ratio}
    formula: rotor_angle/ratio
  backlash_taken_up:
    title: {en: Backlash, ru: Люфт}
    source: sections 9.3, 10.2
    when: given(backlash)
    check: backlash < output_angle
    message:
      en: >-
        The motor reaches full speed within {output_angle} of the output shaft, and the backlash is {backlash}, so every
        start is a blow at full speed. Use a transmission without backlash.
      ru: >-
        Двигатель разгоняется за {output_angle} поворота выходного вала, а люфт равен {backlash}, поэтому каждый пуск —
        удар на полной скорости. Примените передающее устройство без люфта.
  impact_speed:
    title: {en: Motor speed as the backlash closes, ru: Частота двигателя при выборе люфта}
    symbol: n_s
    source: sections 9.3, 10.2
    unit: rpm
    when: given(backlash)
    otherwise: {en: needs backlash, ru: нужен backlash}
    formula: motor_speed*sqrt(min(backlash/output_angle, 1))
    basis: assumed
    reason:
      en: >-
        Not printed; it follows from the constant acceleration of section 10.2. It shows the blow that remains when the
        backlash is less than the run-up angle but of the same order, against which section 9.3 warns.
      ru: >-
        В источнике формулы нет; она следует из постоянного ускорения (раздел 10.2) и показывает удар при люфте, меньшем
        угла разгона, но того же порядка, о чём предупреждает раздел 9.3.

  angular_speed:
    title: {en: Angular speed of the rotor, ru: Угловая скорость ротора}
    symbol: \omega
    source: section 9.1
    unit: rad/s
    formula: motor_speed
  twist_radians:
    title: {en: Twist in radians, ru: Закрутка в радианах}
    symbol: \varphi
    source: section 9.1
    unit: rad
    formula: coupling_twist
  blocking_torque:
    title: {en: Blocking torque at the coupling, ru: Момент на муфте при блокировке}
    description:
      en: A linear coupling takes up the kinetic energy of the rotor. The motor's own torque is not counted.
      ru: Линейно-упругая муфта поглощает кинетическую энергию ротора. Момент самого двигателя не учтён.
    symbol: M_{max}
    source: section 9.1
    unit: N*m
    when: given(coupling_twist)
    otherwise: {en: needs coupling_twist, ru: нужен coupling_twist}
    formula: rotor_inertia*angular_speed^2/twist_radians

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  motor_speed:
    title: {en: Motor speed, ru: Частота вращения двигателя}
    symbol: n_1
    source: section 10.1
    input: true
    aliases: [n1, Обороты двигателя, Частота двигателя]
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
    aliases: [MA, Мпуск, Пусковой момент]
    unit: N*m
    range: "> 0"
  pull_up_torque:
    title: {en: Pull-up torque of the motor, ru: Минимальный момент двигателя}
    description:
      en: Optional, from the motor's catalogue. The least torque between standstill and full speed.
      ru: Необязателен, берётся из каталога двигателя. Наименьший момент в процессе разгона.
    symbol: M_S
    source: section 6.1, figure 6.1.1
    input: true
    aliases: [MS, Ммин, Минимальный момент]
    unit: N*m
    range: "> 0"
    cases:
      - formula: 0.7*starting_torque
        basis: assumed
        reason:
          en: Figure 6.1.1 names this dip but gives no value. 70 % of the starting torque is this project's cautious allowance.
          ru: На рисунке 6.1.1 этот провал назван, но значения нет. В проекте с запасом принято 70 % пускового момента.
  ratio:
    title: {en: Gear ratio, ru: Передаточное число}
    symbol: i
    source: section 10.2
    input: true
    aliases: [i, u, Передаточное отношение]
    unit: none
    range: ">= 1"
  backlash:
    title: {en: Backlash at the output shaft, ru: Люфт на выходном валу}
    description: {en: Chain slack and coupling play included., ru: С учётом провисания цепи и зазоров муфты.}
    symbol: \varphi_s
    source: section 9.3
    input: true
    aliases: [play, Люфт, Мёртвый ход, Угловой зазор]
    unit: deg
    range: ">= 0"
  coupling_twist:
    title: {en: Twist of the coupling when blocked, ru: Закрутка муфты при блокировке}
    description:
      en: Of a coupling on the output shaft, at the peak torque and not at the rated one.
      ru: Упругая закрутка муфты на выходном валу при пиковом моменте, а не при номинальном.
    symbol: \varphi
    source: section 9.1
    input: true
    aliases: [Закрутка при блокировке]
    unit: deg
    range: "> 0"
  load_torque:
    title: {en: Load torque at the motor shaft, ru: Момент нагрузки на валу двигателя}
    description:
      en: Optional. The steady torque that the drive must start against.
      ru: Необязателен. Установившийся момент, который привод преодолевает при пуске.
    symbol: M_L
    source: section 6.1
    input: true
    aliases: [ML, Момент нагрузки, Статический момент]
    unit: N*m
    range: ">= 0"
  pole_changing:
    title: {en: Pole-changing motor, ru: Двигатель с переключением полюсов}
    description:
      en: Switched from its high speed to its low one, it brakes as a generator.
      ru: При переключении с высокой скорости на низкую он тормозит в генераторном режиме.
    source: section 6.1
    input: true
    aliases: [two-speed, Двухскоростной, Переключение полюсов]
    type: flag
    default: false

  run_up_asked:
    title: {en: The run-up is asked for, ru: Требуется расчёт разгона}
    source: section 10
    formula: given(backlash) or given(ratio) or (given(motor_speed) and given(starting_torque))
  something_asked:
    title: {en: Inputs for at least one part, ru: Данные хотя бы для одной части}
    source: sections 7, 9, 10
    require: inertia_given or run_up_asked or given(coupling_twist) or given(load_torque) or pole_changing
    message:
      en: >-
        There is nothing to compute. Give inertia_factor for the share of the starting torque; rotor_inertia, motor_speed and
        starting_torque for the run-up; or rotor_inertia, motor_speed and coupling_twist for the blocking torque.
      ru: >-
        Считать нечего. Задайте inertia_factor для доли пускового момента; rotor_inertia, motor_speed и starting_torque
        для разгона; или rotor_inertia, motor_speed и coupling_twist для момента при блокировке.

  torque_share:
    title: {en: "Starting torque share on the gears, unloaded", ru: Доля пускового момента на редукторе без нагрузки}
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
  loaded_starting_torque:
    title: {en: Torque on the gears in a start under load, ru: Момент на редукторе при пуске под нагрузкой}
    description: {en: At the motor shaft., ru: На валу двигателя.}
    symbol: M_{extL}
    source: sections 6.1, 7
    unit: N*m
    when: given(load_torque)
    otherwise: {en: needs load_torque, ru: нужен load_torque}
    formula: min(load_torque + (starting_torque - load_torque)*(inertia_factor - 1)/inertia_factor, starting_torque)
    basis: assumed
    reason:
      en: >-
        The source says that a load passes the starting torque on to the gears, but gives no formula. The gears carry the
        load, and the share of section 7 of what is left to accelerate with.
      ru: >-
        Источник говорит, что под нагрузкой пусковой момент передаётся на редуктор, но формулы не даёт. Редуктор несёт
        нагрузку и долю оставшегося ускоряющего момента по разделу 7.
  loaded_torque_share:
    title: {en: "Starting torque share on the gears, under load", ru: Доля пускового момента на редукторе под нагрузкой}
    symbol: k_L
    source: sections 6.1, 7
    unit: none
    when: given(load_torque)
    otherwise: {en: needs load_torque, ru: нужен load_torque}
    formula: loaded_starting_torque/starting_torque
  motor_starts:
    title: {en: The motor starts the load, ru: Двигатель трогает нагрузку}
    source: section 6.1
    when: given(load_torque)
    otherwise: {en: load_torque is not given, ru: load_torque не задан}
    check: load_torque < min(starting_torque, pull_up_torque)
    message:
      en: >-
        The load takes {load_torque}, and on its way up to speed the motor gives as little as
        {min(starting_torque, pull_up_torque)}. Take a stronger motor.
      ru: >-
        Нагрузка требует {load_torque}, а момент двигателя при разгоне падает до {min(starting_torque, pull_up_torque)}.
        Возьмите более мощный двигатель.
    basis: assumed
    reason:
      en: The source does not state it, but a motor cannot bring up to speed a load above its starting or pull-up torque.
      ru: В источнике этого нет, но двигатель не разгонит нагрузку, превышающую его пусковой или минимальный момент.

  braking_torque:
    title: {en: Braking torque at a change of poles, ru: Тормозной момент при переключении полюсов}
    description: {en: "About this, for speeds of 2:1.", ru: "Приблизительно, при отношении скоростей 2:1."}
    symbol: M_{gen}
    source: section 6.1, figure 6.1.2
    unit: N*m
    when: pole_changing
    otherwise: &one_speed {en: only for a pole-changing motor, ru: только для двигателя с переключением полюсов}
    formula: 4*starting_torque
    basis: assumed
    reason:
      en: The source gives 4 times the motor's greatest torque. The starting torque, which it also calls so, stands for it.
      ru: В источнике — четырёхкратный максимальный момент двигателя. За него принят пусковой, который там назван так же.
  gear_braking_torque:
    title: {en: Braking torque on the gears, ru: Тормозной момент на редукторе}
    description: {en: At the motor shaft., ru: На валу двигателя.}
    symbol: M_{extB}
    source: sections 6.1, 7
    unit: N*m
    when: pole_changing
    otherwise: *one_speed
    formula: torque_share*braking_torque
  braking_governs:
    title: {en: Braking loads the gears more than starting, ru: Торможение нагружает редуктор сильнее пуска}
    source: section 6.1, figure 6.1.2
    warning: pole_changing
    message:
      en: Switched to its low speed, the motor brakes with about {braking_torque}, 4 times its starting torque.
      ru: При переключении на низкую скорость двигатель тормозит моментом около {braking_torque}, вчетверо больше пускового.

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
    source: sections 9.3, 10, 10.2
    when: given(backlash) and not (same_order*output_angle <= backlash < output_angle)
    otherwise:
      en: only a given backlash under a tenth of the run-up angle can be called safe
      ru: безопасным можно признать лишь заданный люфт менее десятой доли угла разгона
    check: backlash < output_angle
    message:
      en: >-
        The motor reaches full speed within {output_angle} of the output shaft, and the backlash is {backlash}, so every
        start is a blow at full speed, of up to 18 times the normal torque. Use a transmission without backlash.
      ru: >-
        Двигатель разгоняется за {output_angle} поворота выходного вала, а люфт равен {backlash}, поэтому каждый пуск —
        удар на полной скорости, до 18 нормальных моментов. Примените передающее устройство без люфта.
  same_order:
    title: {en: Share of the run-up angle that is of the same order, ru: "Доля угла разгона, считающаяся тем же порядком"}
    source: section 9.3
    unit: none
    range: "(0, 1]"
    value: 0.1
    basis: assumed
    reason:
      en: The source says only "of the same order". A tenth is taken; the motor is then at a third of its speed.
      ru: В источнике сказано лишь «того же порядка». Принята десятая часть; двигатель при ней набирает треть скорости.
  backlash_dangerous:
    title: {en: The backlash is of the order of the run-up angle, ru: Люфт соизмерим с углом разгона}
    source: section 9.3
    warning: given(backlash) and same_order*output_angle <= backlash < output_angle
    message:
      en: >-
        The backlash, {backlash}, is of the same order as the run-up angle, {output_angle}, which is dangerous: it closes
        with a blow at {impact_speed} of {motor_speed}, and the torque can far exceed the motor's. Use a transmission
        without backlash.
      ru: >-
        Люфт {backlash} того же порядка, что и угол разгона {output_angle}, а это опасно: он выбирается с ударом при
        {impact_speed} из {motor_speed}, и момент может намного превысить момент двигателя. Примените передающее устройство
        без люфта.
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
    title: {en: Blocking torque from the rotor's energy alone, ru: Момент при блокировке только от энергии ротора}
    description:
      en: A linear coupling takes up the kinetic energy of the rotor. The motor's own torque is not counted.
      ru: Линейно-упругая муфта поглощает кинетическую энергию ротора. Момент самого двигателя не учтён.
    symbol: M_{max}
    source: section 9.1
    unit: N*m
    when: given(coupling_twist)
    otherwise: {en: needs coupling_twist, ru: нужен coupling_twist}
    formula: rotor_inertia*angular_speed^2/twist_radians

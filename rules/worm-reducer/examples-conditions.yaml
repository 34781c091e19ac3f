# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# The source prints no example of these conditions. The values are read from its tables or worked out in the comments.
examples:
  steady-torque-governs:
    title: {en: A service factor under 1, ru: Эксплуатационный коэффициент меньше 1}
    source: section 3.1
    like: by-the-tables
    inputs: {output_torque: 1400, duty_cycle: 5, ambient_temperature: 20, starts_per_hour: 4}
    # The design torque, 1400 × 0.5 × 1.1, is within the 800 N·m of Ч-125M, but the steady torque is not.
    expect: {design_torque: 770, size: Ч-160M, rated_torque: 1600}

  two-hours-under-load:
    title: {en: A mixer that runs 2 h and rests 2 h, ru: "Мешалка: 2 ч работы и 2 ч паузы"}
    source: table 3, note
    like: by-the-tables
    inputs: {output_torque: 570, minutes_under_load: 120, starts_per_hour: 0.25, assembly: 51}
    # Ч-125M would take 570 × 1.32 × 47/(9550 × 0.8) = 4.63 kW, against 4.4.
    expect: {duty_cycle: 100, K2: 1.2, KT: 0.88, size: Ч-160M}
    warnings: []
  two-hours-typed-as-half:
    title: {en: The same mixer given as 50 %, ru: "Та же мешалка, заданная как ПВ 50 %"}
    source: table 3, note
    like: by-the-tables
    inputs: {output_torque: 570, duty_cycle: 50, starts_per_hour: 0.25, assembly: 51}
    expect: {counted_duty: 100, K2: 1.2, KT: 0.88, size: Ч-160M}
    warnings: [runs_look_long]
  short-runs:
    title: {en: Runs of 5 minutes, ru: Включения по 5 минут}
    source: table 3, note
    method: worm-reducer
    inputs: {output_torque: 700, required_ratio: 31.5, input_speed: 1500, duty_cycle: 40, starts_per_hour: 5,
             ambient_temperature: 40, load_character: uniform, hours_per_day: 8, lubricant: synthetic, elastic_input: true,
             elastic_output: true, worm_position: below, commissioning: stepped}
    expect: {K2: 1.1, KT: 1.21, size: Ч-125M}    # 700 × 1.1 is within 800 N·m
    says: holds only if no run under load lasts over an hour
    warnings: [short_runs_only]
  runs-of-two-hours:
    title: {en: The same duty cycle in runs of 2 h, ru: Та же ПВ при включениях по 2 ч}
    source: table 3, note
    like: short-runs
    inputs: {starts_per_hour: 0.2}
    expect: {K2: 1.4, KT: 0.75, design_torque: 980, size: Ч-160M}
    warnings: [runs_look_long]
  never-stops:
    title: {en: The same duty cycle with no starts, ru: Та же ПВ без пусков}
    source: table 3, note
    like: short-runs
    inputs: {starts_per_hour: 0}
    expect: {K2: 1.4, KT: 0.75, size: Ч-160M}
    warnings: [runs_look_long]

  heat-at-the-real-speed:
    title: {en: The catalogue ratio turns faster than required, ru: Табличное передаточное число даёт большую частоту}
    source: section 3.6
    like: by-the-tables
    inputs: {output_torque: 570, output_speed: 42.3}
    # Ч-125M would take 790 × 42.3/(9550 × 0.8) = 4.37 kW, but 4.92 kW at 1500/31.5 rpm, against 4.4.
    expect:
      ratio: 31.5
      size: Ч-160M
      input_power: 4.64            # 570 × 1.5246 × 42.3/(9550 × 0.83)
      running_input_power: 5.22    # the same at 47.62 rpm
  makers-thermal-power:
    title: {en: The maker allows more heat than the catalogue, ru: Паспорт допускает больший нагрев}
    source: section 3.6
    like: saved-by-a-fan
    inputs: {thermal_power: 5.5, thermal_power_size: Ч-125M}
    expect: {size: Ч-125M, thermal_limit: 4.84}    # 5.5 × 0.88
  makers-thermal-power-is-low:
    title: {en: The maker allows less heat than the catalogue, ru: Паспорт допускает меньший нагрев}
    source: section 3.6
    like: by-the-tables
    inputs: {thermal_power: 3, thermal_power_size: Ч-125M}
    expect: {size: Ч-160M, thermal_limit: 8.448}   # 9.6 × 0.88
    says: Get that of Ч-160M
  thermal-power-of-no-size:
    title: {en: A thermal power that names no size saves none, ru: Термическая мощность без типоразмера не повышает предел}
    source: section 3.6
    like: saved-by-a-fan
    inputs: {thermal_power: 9}
    expect: {size: Ч-160M, thermal_limit: 7.92}    # 9 × 0.88
    says: thermal_power names no size

  slow-worm:
    title: {en: A motor slowed by a converter, ru: "Двигатель, замедленный преобразователем"}
    source: section 3.5
    like: by-the-tables
    inputs: {input_speed: 300, output_speed: 6, output_torque: 500}
    expect:
      size: Ч-125M
      required_motor_power: 0.45   # 500/800 × 1.8 × 300/750, which the 0.55 kW motor has, but with 7.7 N·m
      required_motor_torque: 14.3
      motor: АИР90LB8
      motor_torque: 14.8           # 9550 × 1.1/710
      actual_output_speed: 6
    says: needs a drive or a converter
  rounded-catalogue-power:
    title: {en: A catalogue power rounded to 0.1 kW, ru: "Мощность в каталоге округлена до 0,1 кВт"}
    source: formula (6)
    like: by-the-tables
    inputs: {input_speed: 1000, output_speed: 40, output_torque: 35, ambient_temperature: 20}
    expect:
      size: Ч-50M
      scaled_power: 0.178          # 35/59 × 0.3
      required_motor_power: 0.201  # 35 × 40/(9550 × 0.73)
      motor_power: 0.25
  slip-and-ratio-add-up:
    title: {en: The motor and the ratio both slow the output, ru: И скольжение и передаточное число снижают частоту}
    source: section 3.1
    like: by-the-tables
    inputs: {output_torque: 800, output_speed: 38.2}
    expect: {ratio: 40, motor_speed: 1410, actual_output_speed: 35.25}
    says: the output turns at 35.25 rpm
  motor-outruns-the-input:
    title: {en: The motor is faster than the input speed, ru: Двигатель быстрее заданной частоты}
    source: section 3.5
    like: short-runs
    inputs: {output_torque: 395, required_ratio: 25, input_speed: 1300, duty_cycle: 100, ambient_temperature: 20}
    # Ч-100M is rated 399.8 N·m at 1300 rpm, and 437 - 62 × 410/500 = 386 at the 1410 rpm of АИР100S4.
    expect: {size: Ч-125M}
    says: Ч-100M carries the torque and the heat at 1300 rpm, but not at the 1410 rpm
  heat-at-the-motors-speed:
    title: {en: Torque and heat at the motor's speed, ru: Момент и нагрев при частоте двигателя}
    source: section 3.6
    like: motor-outruns-the-input
    inputs: {output_torque: 380}
    expect:
      size: Ч-100M
      motor_speed: 1410
      running_rated_torque: 386.2
      heating_power: 2.651           # 380 × 1410/25/(9550 × 0.8464)
      running_thermal_limit: 2.692   # 2.2 + 0.6 × 410/500
  rounded-thermal-power:
    title: {en: The printed power turns down a size at its rated torque, ru: По мощности каталога типоразмер не проходит при номинальном моменте}
    source: formula (8)
    like: motor-outruns-the-input
    inputs: {output_torque: 190, required_ratio: 63, input_speed: 1500}
    # Ч-80M is rated 190 N·m, but would take 190 × 23.81/(9550 × 0.64) = 0.74 kW, against the printed 0.7.
    expect: {size: Ч-100M}
    says: Ч-80M fails only on heat
    warnings: []

  send-to-a-maker:
    title: {en: A ratio of 300, ru: Передаточное число 300}
    source: table 1
    like: by-the-tables
    inputs: {output_speed: 5}
    verdict: fail
    expect: {enquiry_torque: 609.8}    # 400 × 1.1 × 1.386
    says: two-stage worm (Ч2), three-stage helical-worm (ЦЧ2), planetary-worm (ПЧМ)
  slower-motor:
    title: {en: A slower motor needs one stage only, ru: С тихоходным двигателем хватит одной ступени}
    source: table 1
    like: by-the-tables
    inputs: {output_speed: 12, output_torque: 600}
    verdict: fail
    says: a 750 rpm motor would fit

  hollow-by-default:
    title: {en: The default assembly has a hollow shaft, ru: У сборки по умолчанию вал полый}
    source: table П.1.10
    like: by-the-tables
    expect: {shaft_is_hollow: true}
    warnings: []
  hollow-by-choice:
    title: {en: A hollow assembly is asked for, ru: Задана сборка с полым валом}
    source: table П.1.10
    like: by-the-tables
    inputs: {assembly: 56}
    says: has a hollow output shaft, and the shaft dimensions are of a solid one
  two-ends-by-the-assembly:
    title: {en: The assembly has two ends on each shaft, ru: У сборки оба вала двухконцевые}
    source: table П.1.1, note 2
    like: by-the-tables
    inputs: {assembly: 63, input_radial_load: 500, output_radial_load: 4000}
    expect: {size: Ч-160M, allowed_input_load: 950, allowed_output_load: 5000}
  pause-means-reversing:
    title: {en: A pause before reversing is given alone, ru: Задана только остановка перед реверсом}
    source: table 6
    like: by-the-tables
    inputs: {reversal_pause: 1}
    expect: {K5: 1.3, size: Ч-160M}    # Ч-125M would take 400 × 1.802 × 47/(9550 × 0.8) = 4.43 kW
  pause-against-no-reversing:
    title: {en: A pause outweighs a denial of reversing, ru: Остановка перед реверсом важнее отказа от реверса}
    source: table 6
    like: pause-means-reversing
    inputs: {reversing: false}
    expect: {K5: 1.3, size: Ч-160M}
    says: reversing is no, but reversal_pause is 1 s
  zero-pause-and-no-reversing:
    title: {en: A zero fills the pause of a drive that does not reverse, ru: У нереверсивного привода вместо остановки стоит нуль}
    source: table 6
    like: by-the-tables
    inputs: {reversing: false, reversal_pause: 0}
    expect: {K5: 1.0, size: Ч-125M}
    says: zero counts as no reversing
  assembly-against-one-end:
    title: {en: An assembly with two ends outweighs a denial of them, ru: Двухконцевая сборка важнее указания об одном конце}
    source: table П.1.1, note 2
    like: by-the-tables
    inputs: {assembly: 63, double_ended_input: false, double_ended_output: false, output_radial_load: 4500}
    expect: {size: Ч-160M, allowed_input_load: 950, allowed_output_load: 5000}    # Ч-125M bears 7000/2
    says: Assembly 63 contradicts
  two-ends-against-the-assembly:
    title: {en: Two ends are asked of an assembly with one, ru: Два конца заданы для сборки с одним}
    source: table П.1.1, note 2
    like: by-the-tables
    inputs: {assembly: 51, double_ended_output: true, output_radial_load: 4500}
    expect: {size: Ч-160M, allowed_output_load: 5000}
    says: Assembly 51 contradicts
  shafts-with-one-end:
    source: table П.1.1
    like: by-the-tables
    inputs: {assembly: 51, input_radial_load: 1300, output_radial_load: 6500}
    expect: {size: Ч-125M, allowed_input_load: 1400, allowed_output_load: 7000}
  two-input-ends:
    source: table П.1.1, note 2
    like: shafts-with-one-end
    inputs: {assembly: 61, double_ended_input: true, input_radial_load: 900}
    expect: {size: Ч-160M, allowed_input_load: 950}    # Ч-125M bears 1400/2
  faster-motor:
    title: {en: A faster motor needs one stage only, ru: С быстроходным двигателем хватит одной ступени}
    source: table 1
    like: by-the-tables
    inputs: {input_speed: 750, output_speed: 300}
    verdict: fail
    says: a 1500 rpm motor would fit
  slower-than-table-1:
    source: table 1
    like: by-the-tables
    inputs: {input_speed: 300, output_speed: 3.75}
    says: down to 9.37 rpm
    expect: {ratio: 80}

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

rules:
  motors:
    title: {en: АИР induction motors, ru: Асинхронные двигатели АИР}
    source: table П2.1
    catalogue:
      key: type
      columns:
        type: {title: {en: Type, ru: Тип}, type: text}
        poles: {title: {en: Poles, ru: Число полюсов}, unit: none}
        power: {title: {en: Rated power, ru: Номинальная мощность}, unit: kW, symbol: "P"}
        speed: {title: {en: Rated speed, ru: Номинальная частота вращения}, unit: rpm, symbol: "n"}
        starting: {title: {en: Starting torque ratio, ru: Кратность пускового момента}, unit: none, symbol: k_a}
        maximum: {title: {en: Greatest torque ratio, ru: Кратность максимального момента}, unit: none}
        mass: {title: {en: Mass, ru: Масса}, unit: kg}
        frame: {title: {en: Frame, ru: Габарит}, type: text}
      rows:
        #  type       poles  P     n     start  max   mass   frame
        - [АИР56A2*scan1, 2, 0.18, 2730, 2.2,   2.2,  3.5,   АИР56]
        - [АИР56B2,   2,     0.25, 2700, 2.2,   2.2,  3.8,   АИР56]
        - [АИР63A2,   2,     0.37, 2730, 2.2,   2.2,  5.2,   АИР63]
        - [АИР63B2,   2,     0.55, 2730, 2.2,   2.2,  6.1,   АИР63]
        - [АИР71A2*scan2, 2, 0.75, 2820, 2.6,   2.7,  8.7,   АИР71]
        - [АИР71B2,   2,     1.1,  2800, 2.2,   2.4,  9.5,   АИР71]
        - [АИР80A2*scan3, 2, 1.5,  2880, 2.2,   2.6,  12.4,  АИР80A]
        - [АИР80B2,   2,     2.2,  2860, 2.1,   2.6,  15.0,  АИР80B]
        - [АИР90L2,   2,     3,    2860, 2.3,   2.6,  19.0,  АИР90]
        - [АИР100S2,  2,     4,    2850, 2.0,   2.4,  26.0,  АИР100S]
        - [АИР100L2,  2,     5.5,  2850, 2.1,   2.4,  31.5,  АИР100L]
        - [АИР112M2,  2,     7.5,  2900, 2.0,   2.2,  40.0,  АИР112]
        - [АИР132M2,  2,     11,   2910, 1.6,   2.2,  60.4,  АИР132M]
        - [АИР160S2,  2,     15,   2920, 2.1,   3.0,  95.7,  АИР160S/2]
        - [АИР160M2,  2,     18.5, 2920, 2.2,   3.0,  96.9*odd1, АИР160M/2]
        - [АИР180S2,  2,     22,   2930, 2.2,   2.9,  118.9, АИР180S/2]
        - [АИР180M2,  2,     30,   2930, 2.4,   2.9,  137.9, АИР180M/2]

        - [АИР56A4,   4,     0.12, 1350, 2.2,   2.2,  3.6,   АИР56]
        - [АИР56B4,   4,     0.18, 1350, 2.2,   2.2,  4.2*scan4, АИР56]
        - [АИР63A4,   4,     0.25, 1320, 2.2,   2.2,  5.1,   АИР63]
        - [АИР63B4,   4,     0.37, 1320, 2.2,   2.2,  6.0,   АИР63]
        - [АИР71A4*scan5, 4, 0.55, 1360, 2.3,   2.4,  8.1,   АИР71]
        - [АИР71B4,   4,     0.75, 1350, 2.5,   2.6,  9.4,   АИР71]
        - [АИР80A4,   4,     1.1,  1420, 2.2,   2.4,  11.9,  АИР80A]
        - [АИР80B4*scan6, 4, 1.5,  1410, 2.2,   2.4,  13.8,  АИР80B]
        - [АИР90L4,   4,     2.2,  1430, 2.0,   2.4,  18.1,  АИР90]
        - [АИР100S4,  4,     3,    1410, 2.0,   2.2,  23.0,  АИР100S]
        - [АИР100L4,  4,     4,    1410, 2.1,   2.4,  29.2,  АИР100L]
        - [АИР112M4,  4,     5.5,  1430, 2.0,   2.5,  38.5,  АИР112]
        - [АИР132S4*scan7, 4, 7.5, 1440, 2.0,   2.5,  53.5,  АИР132S]
        - [АИР132M4,  4,     11,   1450, 2.4,   2.9,  66.3,  АИР132M]
        - [АИР160S4,  4,     15,   1460, 2.3,   2.7,  97.1,  АИР160S/4-8]
        - [АИР160M4,  4,     18.5, 1460, 2.3,   2.7,  103.9, АИР160M/4-8]
        - [АИР180S4,  4,     22,   1460, 2.4,   2.5,  129.9, АИР180S/4-8]
        - [АИР180M4,  4,     30,   1460, 2.4,   2.5,  150.9, АИР180M/4-8]

        - [АИР63A6,   6,     0.18, 860,  2.2,   null*lost1, 4.8, АИР63]
        - [АИР63B6,   6,     0.25, 860,  2.2,   2.2,  5.6,   АИР63]
        - [АИР71A6*scan8, 6, 0.37, 900,  2.1,   2.2,  8.6,   АИР71]
        - [АИР71B6,   6,     0.55, 920,  1.9,   2.2,  9.9,   АИР71]
        - [АИР80A6*scan9, 6, 0.75, 920,  2.1,   2.2,  11.6,  АИР80A]
        - [АИР80B6,   6,     1.1,  920,  2.2,   2.3,  15.3,  АИР80B]
        - [АИР90L6,   6,     1.5,  940,  2.0,   2.3,  19.0,  АИР90]
        - [АИР100L6,  6,     2.2,  940,  1.9,   2.2,  27.0,  АИР100L]
        - [АИР112MA6, 6,     3,    950,  2.0,   2.2,  33.4,  АИР112]
        - [АИР112MB6, 6,     4,    950,  2.0,   2.2,  38.8,  АИР112]
        - [АИР132S6,  6,     5.5,  960,  2.0,   2.2,  52.3,  АИР132S]
        - [АИР132M6,  6,     7.5,  950,  2.0,   2.2,  64.5,  АИР132M]
        - [АИР160S6,  6,     11,   970,  1.9,   2.6,  98.3,  АИР160S/4-8]
        - [АИР160M6,  6,     15,   970,  2.0,   2.6,  113.9, АИР160M/4-8]
        - [АИР180M6,  6,     18.5, 980,  2.0,   2.7,  138.9, АИР180M/4-8]

        - [АИР71B8,   8,     0.25, 680,  1.6,   1.9,  9.9,   АИР71]
        - [АИР80A8*scan10, 8, 0.37, 680, 2.0,   2.3,  12.8,  АИР80A]
        - [АИР80B8*scan11, 8, 0.55, 680, 2.0,   2.1,  14.8,  АИР80B]
        - [АИР90LA8*scan12, 8, 0.75, 700, 1.5,  2.0,  17.7,  АИР90]
        - [АИР90LB8,  8,     1.1,  710,  1.5,   2.2,  20.5,  АИР90]
        - [АИР100L8*scan13, 8, 1.5, 710, 1.6,   2.0,  24.0,  АИР100L]
        - [АИР112MA8*scan14, 8, 2.2, 700, 1.8,  2.2,  33.4,  АИР112]
        - [АИР112MB8, 8,     3,    700,  1.8,   2.2,  39.0,  АИР112]
        - [АИР132S8,  8,     4,    700,  1.8,   2.2,  52.2,  АИР132S]
        - [АИР132M8,  8,     5.5,  700,  1.8,   2.2,  62.2,  АИР132M]
        - [АИР160S8,  8,     7.5,  720,  1.7,   2.3,  86.9,  АИР160S/4-8]
        - [АИР160M8,  8,     11,   720,  1.7,   2.3,  108.9, АИР160M/4-8]
        - [АИР180M8*scan15, 8, 15, 730,  1.8,   2.4,  138.9, АИР180M/4-8]
    invariants:
      - title: {en: slip at 50 Hz is between 0 and 15 %, ru: скольжение при 50 Гц лежит между 0 и 15 %}
        holds: 0.85*6000 [rpm] <= motors.speed*motors.poles < 6000 [rpm]
      - title: {en: mass is between 4 and 45 kg a kilowatt, ru: масса — от 4 до 45 кг на киловатт}
        holds: 4 [kg/kW] <= motors.mass/motors.power <= 45 [kg/kW]
    notes:
      scan1:
        basis: reconstructed
        printed: "ANPS56A2"
        reason: &why_scan1
          en: "The name is restored from the sequence of frames and the speed."
          ru: "Обозначение восстановлено по ряду габаритов и частоте вращения."
      scan2:
        basis: reconstructed
        printed: "AUPT1A2"
        reason: *why_scan1
      scan3:
        basis: reconstructed
        printed: "AWPE0OA2"
        reason: *why_scan1
      odd1:
        reason:
          en: "Kept, though only 1.2 kg above the 160S2; other steps from S to M are 6.8 kg or more."
          ru: "Оставлено, хотя лишь на 1,2 кг больше, чем у 160S2; в других габаритах разница S и M не менее 6,8 кг."
      scan4:
        basis: reconstructed
        printed: "472"
        reason:
          en: "The comma was scanned as 7; the neighbours are 3.6 and 5.1."
          ru: "Запятая распознана как 7; соседние значения 3,6 и 5,1."
      scan5:
        basis: reconstructed
        printed: "AWPT71A4"
        reason: *why_scan1
      scan6:
        basis: reconstructed
        printed: "ANPZ0B4"
        reason: *why_scan1
      scan7:
        basis: reconstructed
        printed: "ANP13254"
        reason: *why_scan1
      lost1:
        printed: "R"
        reason:
          en: "Not legible in the scan; left empty."
          ru: "В скане не читается; оставлено пустым."
      scan8:
        basis: reconstructed
        printed: "ANPTIA6"
        reason: *why_scan1
      scan9:
        basis: reconstructed
        printed: "AHMPBOA6"
        reason: *why_scan1
      scan10:
        basis: reconstructed
        printed: "AHMPEOASZ"
        reason: *why_scan1
      scan11:
        basis: reconstructed
        printed: "AHNPROBSE"
        reason: *why_scan1
      scan12:
        basis: reconstructed
        printed: "AMPI90LAS"
        reason: *why_scan1
      scan13:
        basis: reconstructed
        printed: "ANP100LS8"
        reason: *why_scan1
      scan14:
        basis: reconstructed
        printed: "ANP112MAS"
        reason: *why_scan1
      scan15:
        basis: reconstructed
        printed: "AHMP180MS"
        reason: *why_scan1

  motor_frames:
    title: {en: Mounting dimensions of motors, ru: Присоединительные размеры двигателей}
    source: table П2.2
    catalogue:
      key: frame
      columns:
        frame: {title: {en: Frame and poles, ru: Габарит и число полюсов}, type: text}
        shaft_height: {title: {en: Shaft height, ru: Высота оси}, unit: mm, symbol: "h"}
        shaft_diameter: {title: {en: Shaft diameter, ru: Диаметр вала}, unit: mm, symbol: "d_1"}
        shaft_length: {title: {en: Shaft length, ru: Длина конца вала}, unit: mm, symbol: "l_1"}
        feet_along: {title: {en: Foot spacing along the shaft, ru: Расстояние между лапами вдоль оси}, unit: mm, symbol: "l_{10}"}
        feet_across: {title: {en: Foot spacing across the shaft, ru: Расстояние между лапами поперёк оси}, unit: mm, symbol: "b_{10}"}
      rows:
        #  frame        h    d1  l1    l10  b10
        - [АИР56,       56,  11*scan1, null*lost1, 71, null*lost2]
        - [АИР63,       63*scan2, 14, 30, 80, 100]
        - [АИР71,       71,  19, null*lost3, 90, 112*scan3]
        - [АИР80A,      80*scan4, 22*scan5, 50, 100, null*lost4]
        - [АИР80B,      80*scan4, 22*scan5, null*lost5, 100, 125]
        - [АИР90,       90,  24, null*lost5, 125, 140]
        - [АИР100S,     100, 28, null*lost6, 112, 160]
        - [АИР100L,     100, 28, null*lost6, 140, 160]
        - [АИР112,      112*scan6, 32, null*lost6, 140, 190]
        - [АИР132S,     132, 38, null*lost7, 140, 216*scan7]
        - [АИР132M,     132, 38, null*lost6, 178, 216*scan7]
        - [АИР160S/2,   160, 42, 110,  178*scan8, 254*scan9]
        - [АИР160S/4-8, 160, 48, 110,  178*scan8, 254*scan9]
        - [АИР160M/2,   160, 42, 110,  210, 254*scan9]
        - [АИР160M/4-8, 160, 48*scan10, 110, 210, 254*scan9]
        - [АИР180S/2,   180, 48, 110,  203, 279*scan11]
        - [АИР180S/4-8, 180, 55, 110,  203, 279*scan11]
        - [АИР180M/2,   180, 48, 110,  241, 279*scan11]
        - [АИР180M/4-8, 180, 55*scan12, 110, 241, 279*scan11]
    notes:
      scan1:
        basis: reconstructed
        printed: "1"
        reason: &frame_why_scan1
          en: "The height over the key in the same column gives it."
          ru: "Следует из размера по шпонке в том же столбце."
      lost1:
        printed: "73"
        reason: &frame_why_lost1
          en: "Not legible in the scan; left empty."
          ru: "В скане не читается; оставлено пустым."
      lost2:
        reason: *frame_why_lost1
      scan2:
        basis: reconstructed
        printed: "03"
        reason: &frame_why_scan2
          en: "The frame number states the shaft height."
          ru: "Высота оси указана в обозначении габарита."
      lost3:
        printed: "0"
        reason: *frame_why_lost1
      scan3:
        basis: reconstructed
        printed: "12"
        reason:
          en: "Only 112 fits between its neighbours, 100 and 125."
          ru: "Между соседними значениями 100 и 125 подходит только 112."
      scan4:
        basis: reconstructed
        printed: "30"
        reason: *frame_why_scan2
      scan5:
        basis: reconstructed
        printed: "2"
        reason:
          en: "Only 22 fits between its neighbours, 19 and 24."
          ru: "Между соседними значениями 19 и 24 подходит только 22."
      lost4:
        printed: "[F5"
        reason: *frame_why_lost1
      lost5:
        printed: "30"
        reason: *frame_why_lost1
      lost6:
        printed: "%0"
        reason: *frame_why_lost1
      scan6:
        basis: reconstructed
        printed: "12"
        reason: *frame_why_scan2
      lost7:
        printed: ")"
        reason: *frame_why_lost1
      scan7:
        basis: reconstructed
        printed: "716"
        reason: &frame_why_scan7
          en: "The 2 was scanned as 7; the overall width rules that out."
          ru: "Цифра 2 распознана как 7; это исключается габаритной шириной."
      scan8:
        basis: reconstructed
        printed: "78"
        reason:
          en: "The leading 1 is lost: 132M has 178 and 160M has 210."
          ru: "Потеряна первая цифра 1: у 132M — 178, у 160M — 210."
      scan9:
        basis: reconstructed
        printed: "754"
        reason: *frame_why_scan7
      scan10:
        basis: reconstructed
        printed: "as"
        reason: *frame_why_scan1
      scan11:
        basis: reconstructed
        printed: "779"
        reason: *frame_why_scan7
      scan12:
        basis: reconstructed
        printed: "5s"
        reason: *frame_why_scan1

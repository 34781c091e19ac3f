# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

changes:
  1.1.0:
    - rules: [backlash_dangerous, same_order, backlash_taken_up, drive-shock]
      unsafe: true
      why:
        en: >-
          Version 1.0.0 passes without a warning a backlash just under the run-up angle, which section 9.3 calls
          dangerous.
        ru: >-
          Версия 1.0.0 без предупреждения пропускает люфт чуть меньше угла разгона, который раздел 9.3 называет опасным.
    - rules: [neutral_allowed, transmission_class]
      unsafe: true
      why:
        en: >-
          Version 1.0.0 gives class I to a worm unit with a neutral transmission in continuous duty, where section 12.5 gives
          class II.
        ru: >-
          Червячному редуктору с нейтральным устройством в продолжительном режиме версия 1.0.0 даёт тип I, тогда как по
          разделу 12.5 это тип II.
    - rules: [neutral_read_mildly, machine_class_lost]
      unsafe: false
      why:
        en: Version 1.0.0 does not say where class I rests on the milder reading of the source, or on a class that is lost.
        ru: Версия 1.0.0 не сообщает, когда тип I следует из более мягкого прочтения источника или не сверен с утраченным типом.
    - rules: [overload_below_rated]
      unsafe: false
      why:
        en: Version 1.0.0 takes an overload of 50 % for half the rated torque, and does not say so.
        ru: Версия 1.0.0 принимает перегрузку 50 % за половину номинального момента и не сообщает об этом.
    - rules: [rated_twist, transmission_kind, twist_unchecked, twist_allows_class, service-factor, service-factor-compare]
      unsafe: true
      why:
        en: >-
          Version 1.0.0 gives class I by the name of a coupling, without saying that it must twist by more than 5°
          (section 11.4).
        ru: >-
          Версия 1.0.0 даёт тип I по названию муфты, не сообщая, что она должна закручиваться более чем на 5° (раздел
          11.4).
    - rules: [stall_torque, running_torque, jam_torque, motor_left_out, blocking_below_running]
      unsafe: true
      why:
        en: >-
          The blocking torque of version 1.0.0 counts only the rotor's energy, and can be less than the running torque; a
          motor that drives on gives several times more.
        ru: >-
          Момент при блокировке в версии 1.0.0 учитывает только энергию ротора и может быть меньше рабочего; с включённым
          двигателем он в несколько раз больше.
    - rules: [machine_may_jam]
      unsafe: false
      why:
        en: >-
          Version 1.0.0 does not say that no service factor covers a jam (section 6.2).
        ru: >-
          Версия 1.0.0 не сообщает, что заклинивание не покрывается коэффициентом эксплуатации (раздел 6.2).
    - rules: [pole_changing, braking_torque, gear_braking_torque, braking_governs, load_torque, loaded_starting_torque,
              motor_starts, pull_up_torque, something_asked, loaded_torque_share, pull_up_above_start, pull_up_decides]
      unsafe: false
      why:
        en: >-
          Version 1.0.0 knows neither a start under load nor the braking of a pole-changing motor, at about 4 times its
          starting torque (section 6.1).
        ru: >-
          Версия 1.0.0 не учитывает ни пуск под нагрузкой, ни торможение при переключении полюсов моментом около четырёх
          пусковых (раздел 6.1).
    - rules: [temperature_ignored, factor_below_strength, torque]
      unsafe: false
      why:
        en: >-
          Version 1.0.0 does not say that it ignores the temperature of all but worm units, that 0.7 is under the 0.8 of
          section 5.1, or that no torque was checked.
        ru: >-
          Версия 1.0.0 не сообщает, что температура учитывается только у червячных редукторов, что 0,7 ниже предела 0,8 из
          раздела 5.1 и что момент не проверялся.
    - rules: [f2_by_the_day, starts_read_hourly, din_load_milder]
      unsafe: false
      why:
        en: >-
          Version 1.0.0 does not say where table 12.2.1 as printed, by starts a day, gives a higher factor, or where din_load
          is milder than the class.
        ru: >-
          Версия 1.0.0 не сообщает, когда таблица 12.2.1 по напечатанным пускам в день даёт больший коэффициент и когда
          din_load мягче типа нагрузки.
    - rules: [transmissions, transmission, gear_type]
      unsafe: false
      why:
        en: >-
          Version 1.0.0 does not know some everyday names, such as МУВП.
        ru: >-
          Версия 1.0.0 не знает некоторых обиходных названий, например МУВП.

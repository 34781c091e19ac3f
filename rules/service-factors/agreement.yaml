# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

# Inputs that speak of the same thing must agree, and a reading of the source that lowers the factor is said.
rules:
  twist_allows_class:
    title: {en: The twist of the coupling allows the given class, ru: Закрутка муфты допускает заданный тип}
    source: sections 11.4, 12.5
    when: given(shock_class) and given(rated_twist)
    require: shock_class != "I" or rated_twist > 5 [deg] or neutral_allowed
    message:
      en: >-
        shock_class is I, but rated_twist is {rated_twist}. In this duty class I needs a coupling that twists by more than
        5°. Give shock_class=II, or the three criteria in its place.
      ru: >-
        shock_class равен I, а rated_twist — {rated_twist}. В этом режиме для типа I нужна муфта с закруткой более 5°.
        Задайте shock_class=II или вместо него три критерия.
  din_load_milder:
    title: {en: The load by DIN 3990 is milder than the class, ru: Нагрузка по DIN 3990 мягче типа нагрузки}
    source: section 3.2
    when: given(din_load)
    warning: (din_load == "uniform" and shock_class != "I") or (din_load == "light" and shock_class == "III")
    message:
      en: din_load is given as {din_load}, though the duty is in class {shock_class}. The factor of DIN 3990 is for a milder duty than the rest.
      ru: din_load задана как «{din_load}», хотя тип нагрузки {shock_class}. Коэффициент по DIN 3990 дан для более лёгкого режима, чем остальные.

  f2_by_the_day:
    title: {en: Factor for starts counted by the day, ru: Коэффициент по числу пусков в сутки}
    symbol: f_{2d}
    source: section 12.2.1
    unit: none
    formula: f2_worm(starts_per_hour=starts_per_hour*max(hours_per_day/(1 [h]), 1))
  starts_read_hourly:
    title: {en: The factor rests on reading starts by the hour, ru: Коэффициент следует из счёта пусков в час}
    source: sections 12.2.1, 12.6
    when: gear_type == "worm" and hours_per_day <= 8 [h] and starts_per_hour*max(hours_per_day/(1 [h]), 1) > 1
    warning: f2_by_the_day > service_factor
    message:
      en: >-
        Table 12.2.1 is headed starts a day, which is taken as a misprint: section 12.6 counts them an hour. As printed, it
        would give {f2_by_the_day} in place of {service_factor}.
      ru: >-
        В заголовке таблицы 12.2.1 стоят пуски в день, что принято за опечатку: в разделе 12.6 они считаются в час. По
        напечатанному вышло бы {f2_by_the_day} вместо {service_factor}.

  pull_up_above_start:
    title: {en: The pull-up torque is above the starting torque, ru: Минимальный момент больше пускового}
    source: section 6.1, figure 6.1.1
    warning: given(pull_up_torque) and given(starting_torque) and pull_up_torque > starting_torque
    message:
      en: >-
        pull_up_torque, {pull_up_torque}, is the least torque of a start, and cannot exceed starting_torque,
        {starting_torque}. The lower is taken for both; check them.
      ru: >-
        pull_up_torque ({pull_up_torque}) — наименьший момент при пуске, и он не может превышать starting_torque
        ({starting_torque}). Для обоих принят меньший; проверьте их.
  pull_up_decides:
    title: {en: The start fails on an assumed pull-up torque, ru: Пуск не проходит по принятому минимальному моменту}
    source: section 6.1, figure 6.1.1
    warning: given(load_torque) and not given(pull_up_torque) and pull_up_torque <= load_torque < starting_torque
    message:
      en: The pull-up torque of {pull_up_torque} is assumed. Give pull_up_torque from the motor's catalogue; it may be enough.
      ru: Минимальный момент {pull_up_torque} принят условно. Задайте pull_up_torque по каталогу двигателя; его может хватить.

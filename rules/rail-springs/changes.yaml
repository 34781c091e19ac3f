# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

changes:
  1.1.0:
    - rules: [axlebox_factor, axlebox_load, other_lateral_stiffness, axlebox_carries_spring, axlebox_spring,
              axlebox_lateral_load, axlebox_governs, below_axlebox_load, lateral_factor_low, lateral_amplitude_low,
              lateral_factor_clear, lateral_dynamic_load, spring-combined]
      unsafe: true
      why:
        en: >-
          The dynamic lateral load of an axle-box spring is taken from its lateral static load, where clause 4.3.1 takes it
          from the vertical load, so it can be many times too small.
        ru: >-
          Динамическая поперечная нагрузка буксовой пружины берётся от статической поперечной, а по пункту 4.3.1 — от
          вертикальной, поэтому может быть занижена во много раз.
    - rules: [acting_load, acting_stiffness, acting_unit_stress, acting_lateral_load, acting_deflection, acting_stress,
              acting_stop_stress, acting_fatigue_safety, acting_yield_safety, local_yield_stress, stands_in_service,
              acting_fatigue, acting_yield, acting_clearance, bears_working_loads]
      unsafe: true
      why:
        en: >-
          The lateral stiffness and stress are taken only at the static load, so a slender spring passes that fails under
          its working load.
        ru: >-
          Поперечные жёсткость и напряжение берутся только при статической нагрузке, поэтому проходит гибкая пружина, не
          выдерживающая рабочей.
    - rules: [curve_load, curve_running_load, curve_yield_safety, curve_yield, curve_overload_large,
              stops_reached_in_curves, max_load]
      unsafe: true
      why:
        en: >-
          The overload in curves is worked out but left out of the greatest loads, where clause 3.1.2 counts it.
        ru: >-
          Перегрузка в кривых вычисляется, но не входит в наибольшие нагрузки, как того требует пункт 3.1.2.
    - rules: [touch_at_stops]
      unsafe: false
      why:
        en: >-
          Nothing says that the stress at the side stops is that of free coils, though they may touch long before.
        ru: >-
          Не сообщается, что напряжение на боковых упорах найдено для свободных витков, хотя они могут соприкоснуться раньше.
    - rules: [axial_fatigue_safety, axial_fatigue, axial_fatigue_short]
      unsafe: true
      why:
        en: >-
          spring-combined passes a spring that fails in fatigue under its axial load alone.
        ru: >-
          spring-combined пропускает пружину, которая не проходит по усталости при одной продольной нагрузке.
    - rules: [lateral_clearance, coils_touch]
      unsafe: true
      why:
        en: >-
          A spring whose coils touch under the working loads passes, with a warning.
        ru: >-
          Пружина, витки которой соприкасаются при рабочих нагрузках, проходит с предупреждением.
    - rules: [guided_seats, second_stage, standing_height, effective_height, guided_buckling_load, service_height,
              service_buckling_load, stands_at_rest, stable_in_service, needs_guides, buckles_in_service,
              end_height, max_buckling_load, stable_at_max_load, spring-axial, spring-design]
      unsafe: true
      why:
        en: >-
          A spring that buckles under its working or greatest load can pass, and spring-design offers one without a word.
        ru: >-
          Пружина, теряющая устойчивость при рабочей или максимальной нагрузке, может пройти, а spring-design предлагает
          её без предупреждения.
    - rules: [beam_stiffness, lateral_stiffness, stiffness_in_doubt, stiffness_disagrees, least_safety, beam_safety,
              beam_strength]
      unsafe: true
      why:
        en: >-
          A nomogram_factor copied from another spring is not questioned, and can halve the lateral stress at the stops.
        ru: >-
          nomogram_factor, взятый от другой пружины, не проверяется и может вдвое занизить поперечное напряжение на упорах.
    - rules: [beyond_table_3, thick_bar_factor, thick_bar_safety, thick_bar_yield, thick_bar, spring]
      unsafe: true
      why:
        en: >-
          A bar over 2.6 cm passes on the full yield stress of table 3, which is up to 3 % too high for it.
        ru: >-
          Пруток толще 2,6 см проходит по полному пределу текучести из таблицы 3, который для него завышен на величину до 3
          %.
    - rules: [sway_load, sway_given, axlebox_given, implied_dynamic_load, implied_strength, axlebox_or_body]
      unsafe: true
      why:
        en: A given lateral dynamic factor or load is taken even where the bogie geometry given with it makes a greater one.
        ru: Заданные коэффициент или динамическая поперечная нагрузка принимаются, даже если геометрия тележки даёт больше.
    - rules: [suspension_too_stiff, curve_overload]
      unsafe: true
      why:
        en: The overload in curves is too small where suspension_deflection is less than the deflection of the spring itself.
        ru: Перегрузка в кривых занижена, если suspension_deflection меньше прогиба самой пружины.
    - rules: [lateral_max_load, beyond_stops, stop_deflection, stops_short_of_travel]
      unsafe: true
      why:
        en: >-
          Yield is checked at max_lateral_deflection even where the working load or body_travel deflects the spring further.
        ru: >-
          Текучесть проверяется при max_lateral_deflection, даже если рабочая нагрузка или body_travel дают большую деформацию.
    - rules: [body_shift_load, pivot_gap_open, body_off_stops, central_pivot, either_pivot, bears_central_pivot,
              bears_side_loads, lateral_load]
      unsafe: true
      why:
        en: >-
          The lateral load from the bogie geometry is too small where the gap of the pivot stays open or the pivot is
          central.
        ru: >-
          Поперечная нагрузка по геометрии тележки занижена, если зазор в шкворне не выбирается или шкворень стоит по
          центру.
    - rules: [closed_end_coils, solid_height, more_end_coils]
      unsafe: true
      why:
        en: >-
          The solid height leaves out end coils beyond 1.5, so coils that close can pass as open.
        ru: >-
          Высота сомкнутой пружины не учитывает опорные витки сверх 1,5, поэтому замыкание витков может остаться
          незамеченным.
    - rules: [curve_is_railway, bogie_is_full_size]
      unsafe: true
      why:
        en: >-
          A curve radius or a size of the bogie typed in metres without its unit is read as centimetres, unquestioned.
        ru: >-
          Радиус кривой или размер тележки, введённый в метрах без единицы, молча читается в сантиметрах.
    - rules: [index_allowed]
      unsafe: true
      why:
        en: >-
          A spring with an index under 3, which the source advises against, passes with a warning.
        ru: >-
          Пружина с индексом меньше 3, которую источник применять не рекомендует, проходит с предупреждением.
    - rules: [steel_best_yield, steel_yield_limit, yield_above_steel, yield_share]
      unsafe: true
      why:
        en: A given yield stress is trusted even where table 3 allows the named steel less.
        ru: Заданный предел текучести принимается, даже если по таблице 3 у названной стали он ниже.
    - rules: [steel, table_yield_stress, steel_not_listed]
      unsafe: false
      why:
        en: >-
          Steel 60С2А is refused, with the suggestion of the stronger 60С2ХА.
        ru: >-
          Сталь 60С2А не принимается, а взамен предлагается более прочная 60С2ХА.
    - rules: [max_load_has_margin, least_max_load, stops_close]
      unsafe: false
      why:
        en: >-
          A known stop load under 1.2 times the working load is refused, though the source only suggests that margin.
        ru: >-
          Известная нагрузка на ограничителях менее 1,2 рабочей не принимается, хотя источник этот запас лишь предлагает.
    - rules: [design_speed_factor, running_load, max_load, total_max_stress, design_speed_unchecked,
              design_speed_of_shunter]
      unsafe: false
      why:
        en: >-
          A shunter cannot be checked by yield alone at its design speed.
        ru: >-
          Маневровый локомотив нельзя проверить при конструкционной скорости только по текучести.
    - rules: [measured_stiffness, measured_static_deflection, measured_working_deflection, calculated_stiffness,
              axial_stiffness, stiffness_fits, measured_lateral_stiffness, seating_deflection, least_free_height,
              working_height]
      unsafe: false
      why:
        en: >-
          Stiffnesses measured on a trial batch cannot be given.
        ru: >-
          Нельзя задать жёсткости, измеренные на опытной партии.
    - rules: [solid_deflection, solid_load, solid_stress, yield_load, limit_load, yields_before_solid, diagram_deflection,
              load_diagram]
      unsafe: false
      why:
        en: >-
          The load and stress at solid height, and the plot of load against deflection, are lacking.
        ru: >-
          Нет нагрузки и напряжения при замыкании витков и графика силовой характеристики.
    - rules: [dynamic_factor_low, stiff_single_stage, lateral_load_unchecked, yield_stress_high, uneven_coils,
              suspension_stage, surface, coil_clearance, bogie_turn_load, travel_scale, yield_above_hardness,
              axlebox_factor_low]
      unsafe: false
      why:
        en: >-
          Nothing is said of a dynamic factor, yield stress or number of coils outside the source's advice, nor of why a
          check or a value is left out.
        ru: >-
          Не сообщается о коэффициенте динамики, пределе текучести и числе витков вне рекомендаций источника и о причинах
          пропуска проверки или величины.

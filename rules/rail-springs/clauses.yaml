# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 2

clauses:
  - source: section 1
    title: {en: "Scope: coil springs of round steel bar, alone or in a set", ru: "Область применения: винтовые пружины из круглого прутка, одиночные и в комплекте"}
    rules: [static_load, wire_diameter]
    left_out:
      en: "The load of a set is not shared out: give that of one spring."
      ru: "Нагрузка комплекта не распределяется: задают нагрузку на одну пружину."
  - source: section 2
    title: {en: Standards referred to, ru: Нормативные ссылки}
    left_out:
      en: "ГОСТ 1452 and ГОСТ 14959 govern making and steel, and are not checked."
      ru: ГОСТ 1452 и ГОСТ 14959 относятся к изготовлению и стали и не проверяются.
  - source: section 3
    title: {en: Which stage takes which loads, ru: Какие нагрузки несёт каждая ступень}
    rules: [suspension_stage, second_stage, lateral_load_unchecked, guided_seats]
  - source: clause 3.1.1
    title: {en: "Static load, with full supplies", ru: Статическая нагрузка при полной экипировке}
    rules: [static_load]
  - source: clause 3.1.2
    title: {en: Design static load, ru: Расчётная статическая нагрузка}
    rules: [static_load, curve_overload, curve_load, curve_running_load, curve_yield, stops_reached_in_curves]
    left_out:
      en: The overload in curves counts only in spring-combined, and only if gravity_height is given.
      ru: Перегрузка в кривых учитывается только в spring-combined и только если задана gravity_height.
  - source: clause 3.1.3
    title: {en: "Working load, formula 1", ru: "Рабочая нагрузка, формула 1"}
    rules: [working_load]
  - source: clause 3.1.4
    title: {en: "Dynamic load, formula 2", ru: "Динамическая нагрузка, формула 2"}
    rules: [dynamic_load]
  - source: clause 3.1.5
    title: {en: Load on the stops, ru: Нагрузка при опирании на ограничители}
    rules: [max_load, least_max_load, max_load_has_margin, stops_close]
  - source: clause 3.1.6
    title: {en: Load at closing or yield, ru: Нагрузка до замыкания или текучести}
    rules: [solid_deflection, solid_load, solid_stress, yield_load, limit_load, yields_before_solid, least_free_height,
            coil_clearance]
  - source: clause 3.2.1
    title: {en: Lateral static load, ru: Статическая поперечная нагрузка}
    rules: [lateral_load]
  - source: clause 3.2.2
    title: {en: "Lateral working load, formula 3", ru: "Рабочая поперечная нагрузка, формула 3"}
    rules: [lateral_working_load]
  - source: clause 3.2.3
    title: {en: "Lateral dynamic load, formula 4", ru: "Динамическая поперечная нагрузка, формула 4"}
    rules: [lateral_dynamic_load, lateral_dynamic_factor]
  - source: clause 3.2.4
    title: {en: Load at the side stops, ru: Нагрузка на боковых упорах}
    rules: [max_lateral_deflection, stop_deflection, stops_short_of_travel, lateral_max_load, beyond_stops]
  - source: clause 3.3
    title: {en: "Dynamic factor, best from tests", ru: "Коэффициент динамики, лучше по испытаниям"}
    rules: [dynamic_factor, dynamic_factor_low]
  - source: clause 3.4
    title: {en: "Outer and mean diameters, formula 5", ru: "Наружный и средний диаметры, формула 5"}
    rules: [outer_diameter, mean_diameter, coil_has_bore]
  - source: clause 3.5
    title: {en: "Bar diameter and its estimate, formula 6", ru: "Диаметр прутка и его оценка, формула 6"}
    rules: [wire_diameter, estimated_wire_diameter]
  - source: clause 3.6.1
    title: {en: Free height, ru: Свободная высота}
    rules: [free_height, coils_stand_apart, standing_height]
  - source: clause 3.6.2
    title: {en: "Loaded heights, formula 7", ru: "Высоты под нагрузкой, формула 7"}
    rules: [working_height, least_working_height]
    left_out:
      en: Only the height under the working load is given; the others are the free height less a deflection.
      ru: Приводится только высота под рабочей нагрузкой; остальные равны свободной высоте за вычетом прогиба.
  - source: clause 3.6.3
    title: {en: "Effective height, formula 8", ru: "Расчётная высота, формула 8"}
    rules: [effective_height]
  - source: clause 3.6.4
    title: {en: "Solid height, formula 9", ru: "Высота при замыкании, формула 9"}
    rules: [closed_end_coils, solid_height, more_end_coils]
  - source: clause 3.7
    title: {en: Static deflection as the design aim, ru: Статический прогиб как исходная величина}
    rules: [wanted_deflection, static_deflection]
  - source: clause 3.7.1
    title: {en: Calculated and actual deflections, ru: Расчётные и фактические прогибы}
    rules: [static_deflection, working_deflection, max_deflection, measured_static_deflection, measured_working_deflection,
            seating_deflection]
    left_out:
      en: "The extra deflection while the end gaps close comes only from tests. Without the measured deflections it is not added."
      ru: "Добавочный прогиб до закрытия зазоров у опорных витков известен лишь из испытаний. Без измеренных прогибов он не учитывается."
  - source: clause 3.8
    title: {en: "Lateral deflection, formula 10", ru: "Поперечная деформация, формула 10"}
    rules: [lateral_working_deflection, lateral_max_load]
  - source: clause 3.9
    title: {en: "Axial stiffness, calculated and measured, formulas 11 and 12", ru: "Продольная жёсткость, расчётная и измеренная, формулы 11 и 12"}
    rules: [shear_modulus, calculated_stiffness, measured_stiffness, axial_stiffness, stiffness_fits]
  - source: clause 3.10
    title: {en: "Lateral stiffness on rigid seats, formula 13", ru: "Поперечная жёсткость при жёстком опирании, формула 13"}
    rules: [lateral_stiffness, nomogram_factor, measured_lateral_stiffness, beam_stiffness, stiffness_disagrees,
            beam_strength]
    left_out:
      en: The fall of 15 to 30 % with the coil tips across the load is not applied; give a measured stiffness for it.
      ru: Снижение на 15–30 % при концах витков поперёк нагрузки не вводится; для него задают измеренную жёсткость.
  - source: clause 3.11
    title: {en: "Numbers of coils, formula 14", ru: "Число витков, формула 14"}
    rules: [active_coils, end_coils, total_coils, uneven_coils]
  - source: clause 3.12.1
    title: {en: "Axial stresses, formulas 15 and 16", ru: "Напряжения от продольных нагрузок, формулы 15 и 16"}
    rules: [curvature_factor, static_stress, dynamic_stress, working_stress, max_stress, solid_stress]
  - source: clause 3.12.2
    title: {en: Lateral stresses, ru: Напряжения от поперечных нагрузок}
    rules: [lateral_static_stress, lateral_dynamic_stress, lateral_working_stress, lateral_max_stress]
  - source: clause 3.12.3
    title: {en: "Total stresses, formulas 17 and 18", ru: "Суммарные напряжения, формулы 17 и 18"}
    rules: [total_static_stress, total_dynamic_stress, total_working_stress, total_max_stress]
  - source: clause 3.12.4
    title: {en: "Spring index and its limits, formula 19", ru: "Индекс пружины и его пределы, формула 19"}
    rules: [spring_index, least_index, greatest_index, index_unusual, index_allowed]
  - source: clause 3.13.1
    title: {en: "Axial fatigue, formula 20", ru: "Усталость при продольной нагрузке, формула 20"}
    rules: [fatigue_safety, fatigue, axial_fatigue_safety, axial_fatigue]
  - source: clause 3.13.2
    title: {en: "Axial yield, formula 21", ru: "Текучесть при продольной нагрузке, формула 21"}
    rules: [yield_safety, yield_strength, axial_yield_safety, axial_yield]
  - source: clause 3.13.3
    title: {en: "Endurance for 10 million cycles, formula 22", ru: "Предел выносливости на 10 млн циклов, формула 22"}
    rules: [axial_amplitude, endurance_amplitude]
  - source: clause 3.13.4
    title: {en: Yield stress in torsion, ru: Предел текучести при кручении}
    rules: [yield_stress, yield_stress_high]
  - source: clause 3.14.1
    title: {en: "Combined fatigue, formula 23", ru: "Усталость при комбинированной нагрузке, формула 23"}
    rules: [fatigue_safety, fatigue]
  - source: clause 3.14.2
    title: {en: "Combined yield, formula 24", ru: "Текучесть при комбинированной нагрузке, формула 24"}
    rules: [yield_safety, yield_strength, local_yield_factor]
  - source: clause 3.14.3
    title: {en: "Combined endurance, formula 25", ru: "Предел выносливости при комбинированной нагрузке, формула 25"}
    rules: [combined_amplitude]
  - source: clause 4.1
    title: {en: "Overload in curves, kept out of fatigue, formula 26", ru: "Перегрузка в кривых, не входящая в расчёт усталости, формула 26"}
    rules: [curve_overload, centrifugal_ratio, gravity_height, suspension_deflection, suspension_too_stiff,
            curve_overload_large]
  - source: clause 4.2
    title: {en: "Lateral static load from the bogie, formulas 27 to 29", ru: "Статическая поперечная нагрузка по геометрии тележки, формулы 27–29"}
    rules: [lateral_load, body_shift_load, bogie_turn_load, central_pivot, pivot_gap_open, curve_radius, curve_is_railway]
    left_out:
      en: "Formula 28 is for the pivot of figure A.2 only. For another layout, give lateral_load."
      ru: Формула 28 верна только для шкворня по рисунку А.2. Для другой схемы задают lateral_load.
  - source: clause 4.3
    title: {en: Dynamic factors of a new vehicle are a guide, ru: Коэффициенты динамики нового экипажа ориентировочны}
    rules: [suspension_stage, dynamic_factor]
  - source: clause 4.3.1
    title: {en: Vertical factors of main-line locomotives, ru: Вертикальная динамика магистральных локомотивов}
    rules: [dynamic_factor, stiff_single_stage]
  - source: clause 4.3.1
    title: {en: "Lateral load on an axle box, shared by stiffness", ru: Поперечная нагрузка на буксу и её распределение по жёсткости}
    rules: [axlebox_factor, axlebox_load, other_lateral_stiffness, axlebox_lateral_load, axlebox_governs,
            below_axlebox_load, lateral_factor_clear, axlebox_or_body, axlebox_factor_low]
  - source: clause 4.3.1
    title: {en: "Lateral dynamics of a second stage, formulas 30 to 33", ru: "Поперечная динамика второй ступени, формулы 30–33"}
    rules: [lateral_dynamic_factor, lateral_factor_low,
            lateral_amplitude_low, lateral_dynamic_load, body_shift, body_sway, bogie_sway,
            sway_load, implied_strength, body_off_stops]
  - source: {en: "clause 4.3.1, footnote", ru: "пункт 4.3.1, сноска"}
    title: {en: "The axle-box factors are provisional, so the user may give another", ru: "Коэффициенты для буксы ориентировочны, и можно задать другой"}
    rules: [axlebox_factor]
  - source: clause 4.3.2
    title: {en: "Shunters: yield alone at the design speed", ru: "Маневровые локомотивы: при конструкционной скорости только текучесть"}
    rules: [dynamic_factor, design_speed_factor, running_load, design_speed_unchecked, design_speed_of_shunter]
  - source: clause 4.4
    title: {en: "Gaps that keep the coils apart, formulas 34 and 35", ru: "Зазоры, при которых витки не смыкаются, формулы 34 и 35"}
    rules: [least_gap, lateral_travel, lateral_clearance, acting_clearance, coils_touch, touch_at_stops]
    left_out:
      en: "Checked at the working loads, as the clause allows, and not at the greatest ones."
      ru: "Проверяется при рабочих нагрузках, как допускает пункт, а не при максимальных."
  - source: clause 4.5
    title: {en: "Stress from a lateral load, formulas 36 to 42", ru: "Напряжения от поперечной нагрузки, формулы 36–42"}
    rules: [lateral_unit_stress, lateral_curvature_factor, beam_parameter, bending_rigidity, shear_rigidity, helix_angle,
            buckling, stable_in_service, stable_at_max_load, acting_stiffness, acting_unit_stress, acting_fatigue, acting_yield]
  - source: clause 4.6.1
    title: {en: Base endurance of a 3.6 cm bar, ru: "Базовый предел выносливости прутка 3,6 см"}
    rules: [axial_amplitude]
  - source: clause 4.6.2, table 2
    title: {en: "Size of the bar, formula 43", ru: "Влияние размера прутка, формула 43"}
    rules: [size_factor]
  - source: clause 4.6.3
    title: {en: "Shot peening, formula 44", ru: "Наклёп дробью, формула 44"}
    rules: [shot_peened, peening_factor]
    left_out:
      en: An endurance from fatigue tests has no input; override endurance_amplitude.
      ru: Для предела выносливости по испытаниям нет входа; переопределяют endurance_amplitude.
  - source: clause 4.6.4
    title: {en: "Ground or turned bar, and an unknown technique", ru: Шлифование или обточка; неизвестная технология}
    rules: [surface, surface_factor]
  - source: clause 4.6.5
    title: {en: Base endurance under combined load, ru: Базовый предел выносливости при комбинированной нагрузке}
    rules: [combined_amplitude]
  - source: clause 4.6.6
    title: {en: The corrections multiply, ru: Поправки перемножаются}
    rules: [amplitude_factor, endurance_amplitude]
  - source: clause 4.7.1, table 3
    title: {en: "Yield stress by steel and hardness, for a 2.6 cm bar", ru: "Предел текучести по марке и твёрдости для прутка 2,6 см"}
    rules: [table_yield_stress, silicon_steel_yield, tungsten_steel_yield, chromium_steel_yield, steel_not_listed,
            thick_bar, yield_above_steel, yield_above_hardness, yield_share]
  - source: clause 4.7.2
    title: {en: Allowance for the greatest total stress only, ru: Повышение допускаемого только для максимального суммарного напряжения}
    rules: [local_yield_factor, axial_yield]
  - source: figures A.1 to A.3
    title: {en: "Sketches of the loads, the bogie and the characteristic", ru: "Схемы нагрузок, тележки и силовой характеристики"}
    rules: [diagram_deflection]
    left_out:
      en: Lost in the scan. The characteristic is drawn from formula 11.
      ru: В скане утрачены. Характеристика строится по формуле 11.
  - source: figure A.4
    title: {en: Nomogram for the lateral stiffness, ru: Номограмма для поперечной жёсткости}
    rules: [nomogram_factor, beam_stiffness]
    left_out:
      en: Lost in the scan. The beam model stands in for it.
      ru: В скане утрачена. Её заменяет модель стержня.
  - source: figure A.5
    title: {en: Yield stress against bar size, ru: Зависимость предела текучести от размера прутка}
    rules: [thick_bar_factor, thick_bar_safety, thick_bar_yield]
    left_out:
      en: "Lost in the scan. A line through the readings of annex В stands in for it, and thin bar gains nothing."
      ru: В скане утрачен. Его заменяет прямая по отсчётам приложения В; для тонкого прутка повышение не вводится.
  - source: figure A.6
    title: {en: Diagram of limiting stresses, ru: Диаграмма предельных напряжений}
    rules: [diagram_stress, axial_amplitude, combined_amplitude]
    left_out:
      en: Its yield lines are not drawn. Its legend scans with a slope of 0.118 for the axial line; the 0.094 of the text and of annex Б is taken.
      ru: "Линии текучести не строятся. В подписи наклон продольной линии читается как 0,118; принят 0,094 из текста и приложения Б."
  - source: annex Б
    title: {en: Design of an axle-box spring, ru: Расчёт буксовой пружины}
    rules: [wanted_stiffness, estimated_wire_diameter, exact_coils, spring]
  - source: annex В, steps 1 to 3
    title: {en: "Second-stage spring: data, loads and lateral travel", ru: "Пружина второй ступени: данные, нагрузки и поперечный ход"}
    rules: [pivot_stiffness, max_load, lateral_travel, lateral_clearance]
  - source: annex В, step 4
    title: {en: Adding the lateral loads as vectors, ru: Геометрическое сложение поперечных нагрузок}
    rules: [spring_angle, lateral_load, lateral_dynamic_load, central_pivot, either_pivot]
    left_out:
      en: "The turn of the bogie, under 1°, is not added to the angle, nor is it in the example's figures. The near spring is not calculated."
      ru: "Поворот тележки (менее 1°) к углу не прибавляется, как и в числах примера. Ближняя пружина не рассчитывается."
  - source: annex В, step 5
    title: {en: The axial checks come first; the side stops meet the working load, ru: Сначала проверки по продольной нагрузке; боковые упоры сочетаются с рабочей}
    rules: [axial_fatigue, axial_yield, total_max_stress]
  - source: annex В, step 6
    title: {en: Limits and safety factors, ru: Предельные напряжения и запасы}
    rules: [combined_amplitude, fatigue_safety, yield_safety]
    left_out:
      en: The closing remark on running tests sets no condition.
      ru: Заключительное замечание о ходовых испытаниях условий не содержит.

# yaml-language-server: $schema=../../schemas/rules.schema.json
format: 1

rules:
  elastic_modulus:
    title: {en: Elastic modulus, ru: Модуль упругости}
    symbol: E
    source: clause 4.5
    input: true
    unit: MPa
    range: "[180000, 230000]"
    default: 210000
    basis: assumed
    reason: &usual_steel
      en: The scan shows no value. This one is usual for steel, and reproduces the lateral stresses of annex В.
      ru: В скане значения нет. Принято обычное для стали; с ним воспроизводятся поперечные напряжения приложения В.
  poisson_ratio:
    title: {en: Poisson's ratio, ru: Коэффициент Пуассона}
    symbol: \mu
    source: clause 4.5
    input: true
    unit: none
    range: "[0.2, 0.4]"
    default: 0.3
    basis: assumed
    reason: *usual_steel
  nomogram_factor:
    title: {en: Factor from the nomogram, ru: Коэффициент по номограмме}
    description:
      en: From figure A.4, if you have it. Without it, the lateral stiffness comes from the beam model of clause 4.5.
      ru: По рисунку А.4, если он у вас есть. Без него поперечная жёсткость находится по модели стержня из пункта 4.5.
    symbol: A
    source: clause 3.10
    input: true
    unit: none
    range: "> 0"

  effective_height:
    title: {en: Effective height under the static load, ru: Расчётная высота под статической нагрузкой}
    symbol: H_r
    source: formula (8)
    unit: cm
    when: free_height - static_deflection > solid_height
    otherwise: {en: The coils close under the static load., ru: Витки смыкаются под статической нагрузкой.}
    formula: free_height - static_deflection - wire_diameter
  helix_angle:
    title: {en: Helix angle, ru: Угол подъёма витка}
    symbol: \alpha
    source: formula (41)
    unit: deg
    formula: atan(effective_height/(pi*mean_diameter*active_coils))
    basis: reconstructed
    reason: &beam
      en: >-
        Formulas 36 to 42 are broken up in the scan. They are rebuilt as those of a beam that bends and shears, taken at the
        static load, and give the lateral stresses of annex В within 2.5 %.
      ru: >-
        Формулы 36–42 в скане повреждены. Они восстановлены по модели стержня с изгибом и сдвигом, взяты при статической
        нагрузке и дают поперечные напряжения приложения В с точностью 2,5 %.
  second_moment:
    title: {en: Second moment of area of the bar, ru: Момент инерции сечения прутка}
    symbol: J
    source: clause 4.5
    unit: cm^4
    formula: pi*wire_diameter^4/64
    basis: reconstructed
    reason: *beam
  bending_rigidity:
    title: {en: Bending rigidity of the spring, ru: Жёсткость пружины на изгиб}
    symbol: B
    source: formulas (39), (40)
    unit: kN*cm^2
    formula: 2*elastic_modulus*second_moment*sin(helix_angle)/(2 + poisson_ratio*cos(helix_angle)^2)
    basis: reconstructed
    reason: *beam
  shear_rigidity:
    title: {en: Shear rigidity of the spring, ru: Жёсткость пружины на сдвиг}
    symbol: S
    source: formula (42)
    unit: kN
    formula: 8*elastic_modulus*second_moment*tan(helix_angle)/mean_diameter^2
    basis: reconstructed
    reason: *beam

  buckling_load:
    title: {en: Buckling load at this height, ru: Критическая нагрузка при этой высоте}
    description:
      en: The ends stay parallel and are free to shift sideways.
      ru: Торцы остаются параллельными и могут смещаться в поперечном направлении.
    symbol: P_{cr}
    source: formulas (36), (38)
    unit: kN
    formula: 1/(effective_height^2/(pi^2*bending_rigidity) + 1/shear_rigidity)
    basis: reconstructed
    reason:
      en: >-
        The source names no buckling load, but formulas 36 and 38 hold only while P < S and χ·Hr < π. Both are true just
        when the load is below this one.
      ru: >-
        Источник не называет критическую нагрузку, но формулы 36 и 38 имеют смысл лишь при P < S и χ·Hr < π. Оба условия
        выполняются тогда и только тогда, когда нагрузка меньше этой.
  buckling:
    title: {en: Sideways buckling, ru: Поперечная устойчивость}
    source: formulas (36), (38)
    check: static_load < buckling_load
    message:
      en: "The spring buckles sideways: it carries {static_load}, and is stable at this height only below {buckling_load}."
      ru: >-
        Пружина теряет поперечную устойчивость: нагрузка {static_load}, а при этой высоте она устойчива лишь до
        {buckling_load}.
  needs_guides:
    title: {en: The spring needs lateral guides, ru: Пружине нужны направляющие}
    source: formulas (36), (38)
    when: given(free_height)
    warning: not buckling
    message:
      en: Unless its seats are guided, the spring buckles sideways. At this height it is stable only below {buckling_load}.
      ru: Без направляющих для опор пружина теряет поперечную устойчивость. При этой высоте она устойчива лишь до {buckling_load}.
  buckles_in_service:
    title: {en: The spring buckles under the working load, ru: Потеря устойчивости при рабочей нагрузке}
    source: formulas (36), (38)
    warning: buckling and not buckling(static_load=working_load)
    message:
      en: The spring is stable under the static load, at which it is checked, but not under the working load of {working_load}.
      ru: Пружина устойчива при статической нагрузке, по которой ведётся расчёт, но не при рабочей, {working_load}.
  beam_parameter:
    title: {en: Parameter of bending under axial load, ru: Параметр продольно-поперечного изгиба}
    symbol: \chi
    source: formula (38)
    unit: 1/cm
    when: buckling
    otherwise: &buckled {en: The spring buckles sideways., ru: Пружина теряет поперечную устойчивость.}
    formula: sqrt(static_load/(bending_rigidity*(1 - static_load/shear_rigidity)))
    basis: reconstructed
    reason: *beam

  lateral_stiffness:
    title: {en: Lateral stiffness, ru: Поперечная жёсткость}
    description:
      en: For rigid seats. It can be 15 to 30 % lower when the tips of the end coils lie across the load.
      ru: При жёстком опирании. Если концы опорных витков лежат поперёк нагрузки, она бывает меньше на 15–30 %.
    symbol: C_Q
    source: formula (13)
    unit: kN/cm
    range: "> 0"
    when: buckling
    otherwise: *buckled
    cases:
      - when: given(nomogram_factor)
        formula: 2.62*axial_stiffness/(nomogram_factor*(1 + 0.77*(effective_height/mean_diameter)^2))
      - formula: >-
          static_load/(2*tan(beam_parameter*effective_height/2)/(beam_parameter*(1 - static_load/shear_rigidity))
          - effective_height)
        source: clause 4.5
        basis: reconstructed
        reason:
          en: >-
            The nomogram for formula 13 is lost, so the stiffness comes from the beam model of formulas 36 to 42. It gives
            0.801 kN/cm where annex В has 0.827.
          ru: >-
            Номограмма к формуле 13 утрачена, поэтому жёсткость найдена по модели стержня из формул 36–42. Она даёт
            0,801 кН/см там, где в приложении В стоит 0,827.

  lateral_curvature_factor:
    title: {en: Curvature factor for lateral load, ru: Коэффициент кривизны при поперечной нагрузке}
    symbol: \eta
    source: formula (37)
    unit: none
    range: ">= 1"
    formula: 1 + 0.63/spring_index + 0.35/spring_index^2
    basis: reconstructed
    reason: *beam
  lateral_unit_stress:
    title: {en: Stress per unit of lateral load, ru: Напряжение на единицу поперечной нагрузки}
    symbol: t_Q
    source: formula (36)
    unit: MPa/kN
    formula: 50*lateral_curvature_factor*tan(beam_parameter*effective_height/2)/(beam_parameter*wire_diameter^3)
    empirical: {beam_parameter: 1/cm, effective_height: cm, wire_diameter: cm}
    basis: reconstructed
    reason: *beam
  lateral_static_stress:
    title: {en: Lateral static stress, ru: Статическое поперечное напряжение}
    symbol: \tau_{Q1}
    source: formula (36)
    unit: MPa
    formula: lateral_unit_stress*lateral_load
  lateral_dynamic_stress:
    title: {en: Lateral dynamic stress, ru: Динамическое поперечное напряжение}
    symbol: \tau_{Qa}
    source: formula (36)
    unit: MPa
    formula: lateral_unit_stress*lateral_dynamic_load
  lateral_working_stress:
    title: {en: Lateral working stress, ru: Рабочее поперечное напряжение}
    symbol: \tau_{Q2}
    source: formula (36)
    unit: MPa
    formula: lateral_unit_stress*lateral_working_load
  lateral_max_stress:
    title: {en: Greatest lateral stress, ru: Максимальное поперечное напряжение}
    symbol: \tau_{Q3}
    source: formula (36)
    unit: MPa
    formula: lateral_unit_stress*lateral_max_load

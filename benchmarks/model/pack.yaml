# The benchmark's model: three banded look-ups, multiplied and capped at 3. Its numbers are made up.
format: 1

pack:
  name: three-bands
  version: 1.0.0
  title: {en: Benchmark model, ru: Модель для замеров}
  document: {en: Made-up numbers, ru: Условные числа}
  edition: 1

methods:
  three-bands:
    title: {en: Benchmark model, ru: Модель для замеров}
    inputs: [hours, starts, temperature]
    outputs: [factor]

rules:
  hours: {title: {en: Hours, ru: Часы}, source: 1, input: true, unit: h, range: "(0, 24]"}
  starts: {title: {en: Starts, ru: Пуски}, source: 1, input: true, unit: none, range: ">= 0"}
  temperature: {title: {en: Temperature, ru: Температура}, source: 1, input: true, unit: °C, range: "[-20, 50]"}
  by_hours:
    title: {en: Factor for hours, ru: Коэффициент по часам}
    source: 2
    unit: none
    table:
      columns: {hours: ["<= 4", "(4, 8]", "(8, 16]", "> 16"]}
      values: [1.0, 1.1, 1.3, 1.5]
  by_starts:
    title: {en: Factor for starts, ru: Коэффициент по пускам}
    source: 2
    unit: none
    table:
      columns: {starts: ["<= 10", "(10, 50]", "> 50"]}
      values: [1.0, 1.2, 1.4]
  by_temperature:
    title: {en: Factor for temperature, ru: Коэффициент по температуре}
    source: 2
    unit: none
    table:
      columns: {temperature: ["<= 20", "(20, 30]", "(30, 40]", "> 40"]}
      values: [1.0, 1.2, 1.4, 1.6]
  factor:
    title: {en: Factor, ru: Коэффициент}
    source: 3
    unit: none
    formula: min(by_hours*by_starts*by_temperature, 3)

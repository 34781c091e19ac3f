"""The vocabulary of units that a user may type, in English and Russian. A word that is not here is refused."""

import functools
from collections.abc import Iterator

from mechrules.base.text import Text, say
from mechrules.base.unit_names import in_proper_case

# Each unit as a rule file names it, and its other spellings. A spelling may stand under two units of different kinds.
_WORDS = {
    "m": "м meter meters metre metres метр метра метров метрах",
    "mm": "мм миллиметр миллиметра миллиметров миллиметрах",
    "cm": "см сантиметр сантиметра сантиметров сантиметрах",
    "um": "мкм μm micron microns mkm микрон микрона микронах",
    "inch": "in inches дюйм дюйма дюймов дюймах",
    "thou": "mil mils мил",
    "ft": "foot feet фут фута футов",
    "yard": "yd yards",
    "mile": "mi miles",
    "g": "г gm gram grams gramme grammes грамм грамма граммов граммах",
    "kg": "кг kgs килограмм килограмма килограммов килограммах",
    "t": "т тн tonne tonnes metric_ton тонн тонна тонны тоннах",
    "lb": "lbs lbm pound pounds фунт фунта фунтов",
    "oz": "ounce ounces",
    "slug": "slugs",
    "N": "Н newton newtons ньютон ньютона ньютонов ньютонах",
    "kN": "кН килоньютон килоньютона килоньютонов килоньютонах",
    "kgf": "кгс kp kilopond kilogram_force force_kilogram",
    "gf": "гс gram_force force_gram",
    "tf": "тс tonnef metric_ton_force force_metric_ton",
    "lbf": "pound_force force_pound",
    "ozf": "ounce_force force_ounce",
    "kip": "kips",
    "dyn": "dyne дин",
    "s": "с sec secs second seconds сек секунд секунда секунды секунду секундах",
    "min": "мин mins minute minutes минут минута минуты минуту минутах",
    "h": "ч hr hrs hour hours час часа часов часы часах моточас моточасов мч",
    "day": "d days сут сутки суток сутках дн день дня дней днях",
    "week": "wk weeks нед неделя недели неделю недель",
    "month": "months мес месяц месяца месяцев месяцах",
    "year": "yr yrs years год года лет годы годах",
    "rad": "рад radian radians радиан радиана радианах",
    "deg": "degs degree degrees град градус градуса градусов градусы градусах",
    "arcmin": "arcminute arcminutes",
    "arcsec": "arcsecond arcseconds",
    "turn": "turns r rev revs revolution revolutions cycle cycles об оборот оборота оборотов кол цикл цикла циклов",
    "rpm": "cpm revolutions_per_minute",
    "rps": "cps revolutions_per_second",
    "Hz": "Гц hertz герц",
    "inch/s": "ips",
    "mile/h": "mph",
    "km/h": "kph",
    "knot": "knots уз узел узла узлов",
    "standard_gravity": "g",
    "degC": "C С deg celsius degree_Celsius град градус градуса градусов градусах",
    "degF": "F fahrenheit degree_Fahrenheit",
    "degR": "rankine degree_Rankine",
    "K": "К degK kelvin kelvins кельвин",
    "delta_degC": "delta_degree_Celsius",
    "delta_degF": "delta_degree_Fahrenheit",
    "Pa": "Па pascal pascals",
    "bar": "бар bars",
    "atm": "атм atmosphere standard_atmosphere",
    "technical_atmosphere": "ат",
    "psi": "pound_force_per_square_inch",
    "ksi": "kpsi",
    "mmHg": "torr",
    "inHg": "inch_Hg",
    "J": "Дж joule joules",
    "Wh": "watt_hour",
    "cal": "кал calorie calories",
    "Btu": "BTU",
    "ft*lbf": "foot_pound",
    "W": "Вт watt watts ватт",
    "kW": "кВт киловатт киловаттах",
    "hp": "bhp horsepower",
    "metric_horsepower": "лс PS",
    "l": "л L liter liters litre litres литр литра литров",
    "cm^3": "cc",
    "cSt": "сСт centistokes",
    "cP": "сП centipoise",
    "V": "В volt volts",
    "A": "А amp amps ampere amperes",
    "ohm": "Ом Ω ohms",
    "mol": "моль mole",
    "percent": "проц процент процента процентов процентах",
    "permille": "‰",
    "ppm": "",
    "count": "pcs times starts cycles dimensionless шт раз ед пуск пуска пусков вкл включений цикл цикла циклов",
}
# The prefixes that engineers put to each unit: (symbol, Russian symbol, full names): prefixes.
_PREFIXED = {
    ("m", "м", "meter metre"): "n u m c d k",
    ("g", "г", "gram"): "u m k",
    ("N", "Н", "newton"): "m c da k M G",
    ("s", "с", "second"): "n u m",
    ("rad", "рад", "radian"): "n u m",
    ("Hz", "Гц", "hertz"): "m k M",
    ("Pa", "Па", "pascal"): "m h k M G",
    ("bar", "бар", "bar"): "m",
    ("J", "Дж", "joule"): "m k M G",
    ("W", "Вт", "watt"): "m k M G",
    ("Wh", "Втч", "watt_hour"): "k M",
    ("cal", "кал", "calorie"): "k",
    ("l", "л", "liter litre"): "m",
    ("V", "В", "volt"): "m k",
    ("A", "А", "ampere"): "m k",
}
_PREFIXES = {
    "n": ("н", "nano"), "u": ("мк", "micro"), "m": ("м", "milli"), "c": ("с", "centi"), "d": ("д", "deci"),
    "da": ("да", "deca"), "h": ("г", "hecto"), "k": ("к", "kilo"), "M": ("М", "mega"), "G": ("Г", "giga"),
}  # fmt: skip
# Products that are written as one word, such as kNm and кгсм.
_FORCES = {"N": "Н", "mN": "мН", "daN": "даН", "kN": "кН", "MN": "МН", "kgf": "кгс", "tf": "тс", "kg": "кг", "g": "г"}
_LENGTHS = {"m": "м", "cm": "см", "mm": "мм"}
_JOINED = {
    "lb*ft": "lbft ftlb ftlbs", "lbf*ft": "lbfft ftlbf", "lb*inch": "lbin inlb inlbs", "lbf*inch": "lbfin inlbf",
    "oz*inch": "ozin inoz", "kgf*m": "kpm",
}  # fmt: skip

# Only the capital tells these from a mass, so they are never guessed from another letter case.
EXACT_ONLY = {"кГ": "kgf", "kG": "kgf", "кГм": "kgf*m", "кГс": "kgf"}
# In a product or a ratio, older books and catalogues write a mass for its weight: кг/см², lb-ft.
WEIGHTS = {"kg": "kgf", "g": "gf", "t": "tf", "lb": "lbf", "oz": "ozf"}
# Where milli and mega both fit a word in another letter case, these alone are what every engineer means.
USUAL = ("MPa",)


def is_rare_symbol(word: str) -> bool:
    """An SI prefix and symbol that the vocabulary lacks, such as dN or Mg. In this very letter case it means itself."""
    # Of times only kh, since hs, ds and mh are more often somebody's hours, days and motor hours.
    symbols = [symbol for symbol, _, _ in _PREFIXED if symbol != "s"]
    spelt = word == "kh" or any(word.startswith(each) and word.removeprefix(each) in symbols for each in _PREFIXES)
    return spelt and word not in vocabulary() and in_proper_case(word) == word


def unclear_words() -> dict[str, Text]:
    """Abbreviations that mean different things to different engineers, in lower case, each with its readings."""
    ton = say("a tonne of 1000 kg (write t), a short ton of 907 kg, a long ton of 1016 kg, or a force (write tf)")
    level = say("a ratio of amplitudes or a ratio of powers (write the ratio itself)")
    return {
        "gr": say("a gram (write g) or a grain of 0.0648 g"),
        "гр": say("a gram (write g) or a degree (write deg)"),
        "grad": say("a degree (write deg) or a gon of 0.9°"),
        "mt": say("a metric tonne (write t) or a metre (write m)"),
        "gal": say("a US gallon of 3.785 l or an imperial gallon of 4.546 l"),
        **dict.fromkeys(("ton", "tons", "tonf"), ton),
        **dict.fromkeys(("db", "дб", "decibel"), level),
    }


def _entries() -> Iterator[tuple[str, str]]:
    for unit, spellings in (*_WORDS.items(), *_JOINED.items()):
        yield from ((spelling, unit) for spelling in (unit, *spellings.split()))
    for (symbol, russian, names), prefixes in _PREFIXED.items():
        for prefix in prefixes.split():
            short, full = _PREFIXES[prefix]
            spellings = f"{prefix}{symbol} {short}{russian} {'μ' + symbol if prefix == 'u' else ''}"
            in_full = (f"{full}{name}{end}" for name in names.split() for end in ("", "s"))
            yield from ((spelling, prefix + symbol) for spelling in (*spellings.split(), *in_full))
    for force, russian in _FORCES.items():
        for length, short in _LENGTHS.items():
            yield from ((spelling, f"{force}*{length}") for spelling in (force + length, russian + short))


@functools.cache
def vocabulary() -> dict[str, list[str]]:
    """Each spelling, and the units that it can stand for."""
    found: dict[str, list[str]] = {}
    for spelling, unit in _entries():
        if unit not in found.setdefault(spelling, []):
            found[spelling].append(unit)
    # Kilogram-force metres, not kilogram centimetres, unless only those fit.
    found["кгсм"].sort(key=lambda unit: unit != "kgf*m")
    return found

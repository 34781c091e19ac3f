"""The vocabulary of units, and choices that are mistyped."""

import math

import numpy as np
import pytest
from pytest import approx

from mechrules.base.text import Text
from mechrules.base.unit_words import vocabulary
from mechrules.base.units import convert, parse_unit
from mechrules.compiler.library import Library
from mechrules.model.types import Choice, Type
from mechrules.reading.case import Case, entries
from mechrules.reading.columns import converted
from mechrules.reading.inputs import read_values
from mechrules.reading.values import Reading, read_default, read_value
from support import refusal

KGF, LBF_FT = 9.80665, 0.45359237 * 9.80665 * 0.3048


def read(text, unit, title="", remarks=None):
    return read_value(
        Type("number", parse_unit(unit)), text, "", None, Reading(title, remarks=[] if remarks is None else remarks)
    )


def test_every_word_stands_for_a_unit():
    assert all(parse_unit(unit).scale > 0 for unit in {unit for units in vocabulary().values() for unit in units})


@pytest.mark.parametrize(
    ("unit", "size", "spellings"),
    [
        ("N*m", KGF, "кгм|кГ·м|кГм|кг·м|кгс м|kgm|kp*m"),
        ("N*m", LBF_FT, "lb-ft|ft·lbs|lbft|foot_pound"),
        ("N*m", 10, "daNm|даН·м"),
        ("N*m", 0.001, "mNm|Н·мм|мН·м"),
        ("N*m", 1, "H·м|H*m|Н х м|newton * meter|Н. м"),
        ("rpm", 1, "об./мин|ОБ/МИН|r/min|оборотов в минуту|min^(-1)|cpm"),
        ("MPa", KGF / 100, "кг/см2|кгс/см²|кГ/см^2|ат"),
        ("rad/(N*m)", 1, "рад/Н·м|rad/Nm|рад/(Н·м)"),
        ("kW", 75 * KGF / 1000, "л. с.|л.с.|лс|PS"),
        ("um", 25.4, "mil|mils|thou"),
        ("um", 0.5, "µm pp|мкм размах|micron pk-pk"),
        ("mm/s", math.sqrt(2), "mm/s rms|мм/с СКЗ"),
        ("°C", 1, "град. С|оС|deg C|℃|°|degrees Celsius"),
        ("rad/s", 1, "1/s|с-1|с⁻¹|рад/c"),
        ("kg*m^2", KGF / 100, "кгс·см·с²|кг·см·с2"),
    ],
)
def test_spellings(unit, size, spellings):
    assert {text: read(f"1 {text}", unit) for text in spellings.split("|")} == approx(
        dict.fromkeys(spellings.split("|"), size)
    )


@pytest.mark.parametrize(
    ("text", "unit", "size"),
    [
        ("500 mHz", "rpm", 30),
        ("20 Mg", "kg", 20000),
        ("2 hm", "m", 200),
        ("4000 dN*m", "N*m", 400),
        ("20 kh", "h", 20000),
        ("3 Mbar", "MPa", 300000),
        ("540 degR", "K", 300),
        ("2 Mm", "m", 0.002),
        ("2 Gm", "kg", 0.002),
        ("2 hm", "N*m", 2),
    ],
)
def test_an_si_symbol_means_itself_unless_only_a_common_word_can_be_meant(text, unit, size):
    assert read(text, unit) == approx(size)


def test_every_prefix_of_a_symbol_gives_its_own_size():
    powers = {"n": -9, "u": -6, "m": -3, "c": -2, "d": -1, "da": 1, "h": 2, "k": 3, "M": 6, "G": 9}
    symbols = ("m", "g", "N", "rad", "Hz", "Pa", "bar", "J", "W", "l", "V", "A")
    sizes = {prefix + each: (each, 10.0**power) for prefix, power in powers.items() for each in symbols}
    del sizes["hbar"], sizes["Grad"]  # These have other meanings, and are refused.
    others = [word for word, (unit, size) in sizes.items() if read(f"1 {word}", unit) != approx(size, abs=0)]
    assert others == ["Mm", "Mrad"], "these are words with a capital"


def test_a_rare_mega_may_be_a_milli_with_a_capital():
    remarks = []
    read("5 MN", "N", remarks=remarks), read("5 Mg", "Mg", remarks=remarks), read("5 Mg*mm", "g*mm", remarks=remarks)
    assert [remark.text.en for remark in remarks] == ["Mg*mm is read as mega; for milli write a small m"]


def test_a_rate_is_read_only_for_the_period_that_the_title_names():
    assert [read(text, "h", "Hours a day") for text in ("14 ч/сут", "840 min/day", "14:00")] == [14] * 3
    assert [read(text, "none", "Число пусков в час") for text in ("12 1/ч", "12 вкл/ч", "12 ч⁻¹", "12 per hour")] == [
        12
    ] * 4
    for text, unit, title in (
        ("70 ч/нед", "h", "Hours a day"),
        ("2 1/мин", "none", "Starts an hour"),
        ("14 ч/сут", "h", "Life"),
    ):
        assert refusal(read, text, unit, title)[0].code == "wrong-unit"
    assert refusal(read, "1:30", "min")[0].code == "not-a-number"


@pytest.mark.parametrize(
    ("text", "unit", "says"),
    [
        ("2000 gr*mm", "g*mm", "a gram (write g) or a grain"),
        ("2 ton", "kg", "907 kg"),
        ("2 mt", "kg", "metric tonne"),
        ("20 dB", "none", "amplitudes"),
        ("5 mw", "kW", "mW or MW"),
        ("5 mhz", "rpm", "mHz or MHz"),
        ("8 hs", "h", "not a known unit"),
        ("8 ds", "h", "not a known unit"),
        ("8000 mh", "h", "cannot be converted"),
        ("5 furlong", "m", "not a known unit"),
        ("5 pi", "none", "not a known unit"),
    ],
)
def test_what_engineers_use_otherwise_is_refused_with_its_readings(text, unit, says):
    assert says in refusal(read, text, unit)[0].text.en


def test_a_rule_file_may_use_any_unit_and_its_user_that_one():
    assert (read("5 furlong", "furlong"), read_default(Type("number", parse_unit("m")), "5 furlong")) == (
        5,
        approx(1005.84, abs=0.01),
    )


def test_per_second_counts_turns_and_says_so():
    remarks = []
    assert read("314 с-1", "rpm", remarks=remarks) == 18840
    assert ["18840 rpm" in remark.text.en and "2998.5 rpm" in remark.text.en for remark in remarks] == [True]
    (
        read("5 Hz", "rpm", remarks=remarks),
        read("314 1/s", "rad/s", remarks=remarks),
        read("1500 1/min", "rpm", remarks=remarks),
    )
    assert len(remarks) == 1


def test_a_value_goes_to_the_input_that_its_unit_fits():
    program = Library.of([]).method("worm-reducer").program
    values = read_values(program, Case(entries({"duty_cycle": "24 min", "n1": 1500, "output_torque [kN*m]": 0.4})))
    assert (values.problems, values.inputs) == (
        [],
        {"minutes_under_load": 24, "input_speed": 1500, "output_torque": 400},
    )


def hint(word, **titles):
    choices = {key.removeprefix("_"): Choice(Text(key.removeprefix("_"), title)) for key, title in titles.items()}
    return refusal(read_value, Type("word", choices=choices), word)[0].hint


def test_no_suggestion_leads_to_another_meaning():
    loads = {"uniform": "Равномерная", "heavy": "Тяжёлая", "symmetric": "Симметричная"}
    for word in ("неравномерная", "nonuniform", "asymmetric", "heave"):
        assert hint(word, **loads).en == "The choices are: uniform; heavy; symmetric."
    assert (
        hint("равномерня", **loads).ru.startswith("Возможно")
        or "Равномерная (uniform)?" in hint("равномерня", **loads).ru
    )
    assert "Did you mean uniform?" in hint("unifrom", **loads).en
    assert "Did you mean" not in hint("60С2А", _60С2ХА="60С2ХА", _55С2="55С2").en


def test_of_a_long_list_those_that_share_its_words_are_named():
    machines = {f"machine_{n}": f"Станок {n}" for n in range(20)} | {
        "belt": "Конвейер ленточный",
        "screw": "Конвейер винтовой",
    }
    assert hint("ленточный конвейер большой", **machines).ru.endswith(
        ": Конвейер ленточный (belt); Конвейер винтовой (screw)."
    )


@pytest.mark.parametrize(
    ("source", "target"), [("mrad", "rad"), ("lbf*ft", "N*m"), ("min", "h"), ("degF", "°C"), ("um", "km")]
)
def test_a_column_is_converted_as_each_of_its_values_would_be(source, target):
    rng, units = np.random.default_rng(1), (parse_unit(source), parse_unit(target))
    numbers = rng.normal(size=4000) * 10.0 ** rng.integers(-12, 18, 4000)
    numbers = np.concatenate([numbers, rng.uniform(0, 500, 4000).round(3), 10.0 ** np.arange(-9, 20), [0, 480]])
    assert converted(numbers, *units).tolist() == [convert(number, *units) for number in numbers.tolist()]

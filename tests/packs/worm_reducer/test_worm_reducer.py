"""The worm reducer pack, against its source's tables written out again and a plain independent selection."""

import itertools
import math
import random

import numpy as np
import pytest
import yaml
from pytest import approx

import mechrules
from support import RULES, WORM, WORM_CASE

SIZES = [40, 50, 63, 80, 100, 125, 160, 200, 250, 320, 400, 500]
RATIOS = [4, 5, 6.3, 8, 10, 12.5, 16, 20, 25, 31.5, 40, 50, 63, 80]
# Tenths of K1: for each group of sizes, four spans of hours with three rates of starts each.
K1 = {
    "uniform": [
        "10 10 10 10 10 10 10 10 11 10 10 11",
        "10 10 10 10 10 10 10 10 11 10 11 12",
        "10 10 10 10 10 11 10 11 12 11 12 13",
    ],
    "moderate": [
        "10 11 13 10 11 13 11 12 13 11 12 13",
        "10 11 13 10 11 13 11 12 13 12 13 14",
        "10 11 13 11 12 13 12 13 14 13 14 15",
    ],
    "heavy": [
        "12 13 14 12 13 14 13 14 15 13 14 15",
        "12 13 14 12 13 14 13 14 15 14 16 16",
        "12 13 14 13 14 15 14 16 16 15 16 17",
    ],
}
K2 = {
    10: [0.45, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.0],
    20: [0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.0, 1.0],
    30: [0.55, 0.7, 0.8, 0.9, 1.0, 1.1, 1.15, 1.2],
    40: [0.65, 0.8, 0.9, 1.0, 1.1, 1.2, 1.3, 1.4],
    50: [0.8, 0.9, 1.0, 1.1, 1.2, 1.3, 1.4, 1.6],
}
K3 = {"synthetic": 1.0, "semi_fluid": 1.1, "mineral_imported": 1.2, "mineral_domestic": 1.3}
K4 = {
    (True, True): [1.0, 1.05, 1.1],
    (False, True): [1.1, 1.15, 1.2],
    (True, False): [1.15, 1.2, 1.3],
    (False, False): [1.2, 1.3, 1.4],
}
K8 = [1.0, 1.2, 1.4, 1.6, 1.7, 1.9, 2.0, 2.1, 2.2, 2.3, 2.4, 2.5, 2.6, 2.7, 2.8, 2.9, 3.0]
# Hundredths of KT at 10 to 50 °C, each for a duty of 25, 40, 60, 80 and 100 %.
KT = {
    "none": "205 179 157 134 112  180 160 140 120 100  158 141 123 106 88  135 121 105 90 75  113 101 88 76 63",
    "water_coil": "198 176 154 132 110  180 160 140 120 100  162 144 126 108 90  153 136 119 102 85  144 129 112 96 80",
    "fan": "207 184 161 138 115  180 160 140 120 100  162 144 126 108 90  144 129 112 96 80  126 112 98 84 70",
    "fan_and_water": "205 179 157 134 112 180 160 140 120 100 166 147 129 110 92 150 133 116 100 83 140 125 109 94 78",
}
OUTPUT_LOADS = [1500, 1900, 2850, 4000, 5000, 7000, 10000, 13500, 16000, 22000, 27000, 36000]
INPUT_LOADS = [300, 400, 500, 800, 1000, 1400, 1900, 2300, 3200, 4000, 5000, 5500]
BASE = {
    **WORM,
    **{"output_torque": 400, "input_speed": 1500, "output_speed": 47, "ambient_temperature": 30, "service_life": 10000},
    **{"duty_cycle": 100, "cooling": "none", "reversing": False, "reversal_pause": 0, "commissioning": "immediate"},
    **{"input_radial_load": 0, "output_radial_load": 0},
}


def ratings():
    rows = yaml.safe_load((RULES / "worm-reducer/ratings.yaml").read_text("utf-8"))["rules"]["ratings"]["catalogue"][
        "rows"
    ]
    return {(int(size[2:-1]), u, n): [float(str(cell).split("*")[0]) for cell in rest] for size, u, n, _, *rest in rows}


RATINGS = ratings()
MOTORS = [
    [float(str(cell).split("*")[0]) for cell in row[1:4]]
    for row in yaml.safe_load((RULES / "worm-reducer/motors.yaml").read_text("utf-8"))["rules"]["motors"]["catalogue"][
        "rows"
    ]
]


def higher(nodes, value):
    return next(position for position, node in enumerate(nodes) if value <= node)


def factors(duty, size):
    hours, starts = duty["hours_per_day"], duty["starts_per_hour"]
    share = 100 if hours > 1 and 100 * starts < duty["duty_cycle"] else duty["duty_cycle"]
    column = 3 * higher([4, 8, 16, 24], hours) + (starts >= 10) + (starts > 100)
    warm = higher([10, 20, 30, 40, 50], duty["ambient_temperature"])
    reversal = [1.1, 1.2, 1.3, 1.5, 1.6][higher([40, 80, 160, 320, 500], size)]
    reverses = duty["reversing"] or duty["reversal_pause"] > 0
    return {
        "K1": int(K1[duty["load_character"]][higher([50, 125, 500], size)].split()[column]) / 10,
        "K2": K2[10 * warm + 10][higher([5, 10, 15, 20, 40, 60, 80, 100], share)],
        "K3": K3[duty["lubricant"]],
        "K4": K4[duty["elastic_input"], duty["elastic_output"]][higher([10, 50, math.inf], starts)],
        "K5": float(np.interp(duty["reversal_pause"], [2, 10], [reversal, 1])) if reverses else 1.0,
        "K6": 1.1 if duty["commissioning"] == "immediate" else 1.0,
        "K7": 1.1 if duty["worm_position"] == "above" else 1.0,
        "K8": K8[higher(range(10_000, 90_001, 5000), duty["service_life"])],
        "KT": int(KT[duty["cooling"]].split()[5 * warm + higher([25, 40, 60, 80, 100], share)]) / 100,
    }


def rating(size, ratio, speed):
    rows = [RATINGS[size, ratio, node] for node in (750, 1000, 1500)]
    power, torque, efficiency = (np.interp(speed, [750, 1000, 1500], column) for column in zip(*rows, strict=True))
    return power * min(1, speed / 750), torque, efficiency


def real_speed(speed, power):
    """That of the motor for this power, if it is coupled directly and is the faster."""
    synchronous = min((750, 1000, 1500), key=lambda node: abs(node - speed))
    fitting = (
        rpm
        for poles, rated, rpm in MOTORS
        if poles * synchronous == 6000 and power <= rated and power / speed <= rated / rpm
    )
    return max(speed, next(fitting, 0)) if speed >= 0.85 * synchronous else speed


def select(duty):
    speed = duty["input_speed"]
    ratio = min(RATIOS, key=lambda ratio: abs(ratio / (speed / duty["output_speed"]) - 1))
    for size, input_load, output_load in zip(SIZES, INPUT_LOADS, OUTPUT_LOADS, strict=True):
        if (size, ratio, 750) not in RATINGS:
            continue
        power, torque, efficiency = rating(size, ratio, speed)
        *each, heat = factors(duty, size).values()
        design = duty["output_torque"] * min(3, math.prod(each))
        cool = design * max(duty["output_speed"], speed / ratio) / (9550 * efficiency) <= power * heat
        if (
            max(design, duty["output_torque"]) <= torque
            and cool
            and duty["input_radial_load"] <= input_load
            and duty["output_radial_load"] <= output_load
        ):
            motor = duty["output_torque"] * max(each[2] * each[6] / torque * power, speed / ratio / 9550 / efficiency)
            real, load = real_speed(speed, motor), max(design, duty["output_torque"])
            power, torque, efficiency = rating(size, ratio, real)
            if load > torque or load * real / ratio / (9550 * efficiency) > power * heat:
                continue
            return {"size": f"Ч-{size}M", "ratio": ratio, "design_torque": design, "required_motor_power": motor}
    return {"size": None}


def batch(duties, **options):
    return mechrules.run_batch("worm-reducer", {name: [duty[name] for duty in duties] for name in duties[0]}, **options)


def around(*edges):
    return [edge * step for edge in edges for step in (1 - 1e-9, 1, 1 + 1e-9)]


EDGES = {
    "K1": {
        "load_character": list(K1),
        "hours_per_day": around(4, 8, 16, 24)[:-1],
        "starts_per_hour": [0, *around(10, 100)],
    },
    "K2": {
        "ambient_temperature": [-20, *around(10, 20, 30, 40, 50)[:-1]],
        "duty_cycle": around(5, 10, 15, 20, 40, 60, 80, 100)[:-1],
    },
    "K3": {"lubricant": list(K3)},
    "K4": {"elastic_input": [True, False], "elastic_output": [True, False], "starts_per_hour": around(10, 50)},
    "K5": {"reversing": [True, False], "reversal_pause": [0, 6, *around(2, 10), 60]},
    "K6": {"commissioning": ["stepped", "immediate"]},
    "K7": {"worm_position": ["below", "above", "wheel_shaft_vertical", "worm_vertical"]},
    "K8": {"service_life": [1, *around(*range(10_000, 90_001, 5000))[:-1]]},
    "KT": {
        "cooling": list(KT),
        "ambient_temperature": around(10, 20, 30, 40, 50)[:-1],
        "duty_cycle": around(25, 40, 60, 80, 100)[:-1],
    },
}


@pytest.mark.slow
@pytest.mark.parametrize("factor", EDGES)
def test_every_band_edge_from_both_sides(factor):
    axes = EDGES[factor]
    duties = [BASE | dict(zip(axes, values, strict=True)) for values in itertools.product(*axes.values())]
    sizes = SIZES if factor in ("K1", "K5") else [125]
    for size in sizes:
        held = {"size": {"value": f"Ч-{size}M", "reason": "test"}}
        assert batch(duties, overrides=held)[factor].tolist() == approx(
            [factors(duty, size)[factor] for duty in duties], rel=1e-12
        )
    # Alone: each value of each key, among other keys and sizes that rotate.
    for number, (name, value) in enumerate((name, value) for name, values in axes.items() for value in values):
        duty, size = duties[number * 7 % len(duties)] | {name: value}, sizes[number % len(sizes)]
        result = mechrules.run("worm-reducer", duty, overrides={"size": {"value": f"Ч-{size}M", "reason": "test"}})
        assert result.outputs[factor] == approx(factors(duty, size)[factor], rel=1e-12)


def test_edges_of_ratio_type_and_motor_speed():
    middles = [(low + high) / 2 for low, high in itertools.pairwise(RATIOS)]
    cases = [
        ("ratio", {"required_ratio": middle * (1 + side * 1e-9)}, RATIOS[n + (side > 0)])
        for n, middle in enumerate(middles)
        for side in (-1, 1)
    ]
    cases += [
        ("ratio", {"required_ratio": u}, ratio) for u, ratio in [(3.839, None), (3.84, 4), (83.2, 80), (83.21, None)]
    ]
    cases += [
        ("motor_speed", {"input_speed": n, "output_torque": 300}, rpm)
        for n, rpm in [(875, 710), (875.01, 940), (1250, 940), (1250.01, 1430)]
    ]
    types = {
        15.99: 3,
        16: 5,
        24.99: 5,
        25: 7,
        39.99: 7,
        40: 9,
        62.99: 9,
        63: 11,
        80: 11,
        80.01: 8,
        124.9: 8,
        125: 10,
        250: 10,
    }
    types |= {250.1: 8, 800: 8, 800.1: 6, 4000: 6, 4001: 4, 5000: 4, 5001: 2, 12500: 2, 12501: 0, 3.99: 0, 4: 3}
    cases += [("reducer_types", {"required_ratio": u}, count) for u, count in types.items()]
    duties = [BASE | {"output_speed": None, "required_ratio": 31.5} | change for _, change, _ in cases]
    together = batch(duties)
    for row, ((name, _, expected), duty) in enumerate(zip(cases, duties, strict=True)):
        for value in (mechrules.run("worm-reducer", duty).outputs[name], together[name][row]):
            found = (
                len(value.split(", ") if value else ())
                if name == "reducer_types"
                else value
                if value == value
                else None
            )
            assert found == expected, duty


@pytest.mark.slow
def test_selection_equals_a_plain_one_on_random_duties():
    rng = random.Random(7)
    duties = []
    for _ in range(3000):
        speed = rng.choice([300, 650, 700, 750, 880, 950, 1000, 1300, 1410, 1500])
        numbers = {
            "output_torque": 10 ** rng.uniform(0.5, 4),
            "input_speed": speed,
            "output_speed": speed / rng.uniform(3.9, 83),
        }
        loads = {"input_radial_load": rng.choice([0, 450, 2000]), "output_radial_load": rng.choice([0, 3000, 15000])}
        others = {name: rng.choice(values) for axes in EDGES.values() for name, values in axes.items()}
        duties.append(BASE | others | numbers | loads | {"service_life": rng.choice([8000, 15000, 40000])})
    found, expected = batch(duties), [select(duty) for duty in duties]
    assert {item["size"] for item in expected} == {None, *(f"Ч-{size}M" for size in SIZES)}
    for row, item in enumerate(expected):
        assert {name: found[name][row] for name in item} == approx(item), duties[row]
        assert found["verdict"][row] == ("pass" if item["size"] else "fail")


def test_all_ratings_are_there():
    assert len(RATINGS) == 501
    assert RATINGS[125, 31.5, 1500] == [5.0, 800, 0.8]


def test_the_worked_example_on_the_command_line(cli):
    outcome = cli("run", "worm-reducer", WORM_CASE, "--json")
    outputs = outcome.json["outputs"]
    assert (outcome.status, outcome.json["verdict"]) == (0, "pass")
    assert outcome.json["warnings"] == []
    assert outputs["design_torque"] == {"value": approx(554.4), "unit": "N*m", "basis": "printed"}
    assert [outputs[name]["value"] for name in ("size", "ratio", "motor_power")] == ["Ч-125M", 31.5, 3]
    assert outputs["required_motor_power"]["basis"] == "reconstructed"
    thermal = next(check for check in outcome.json["checks"] if check["name"] == "thermal")
    assert (thermal["passed"], thermal["utilisation"]) == (True, approx(554.4 * 47 / (9550 * 0.8) / 4.4))
    assert [row["passed"] for row in outputs["candidates"]["value"]] == [False] * 5 + [True] * 7


def test_the_worked_example_keeps_every_value_of_the_first_release():
    first, today = (mechrules.run(method, WORM).outputs for method in ("worm-reducer@1.0.0", "worm-reducer"))
    names = set(first) - {"candidates"}
    assert {name: today[name] for name in names} == {name: first[name] for name in names}


def test_a_radial_load_is_checked_only_if_given(cli):
    def checked(*typed):
        checks = cli("run", "worm-reducer", WORM_CASE, *typed, "--json").json["checks"]
        return {check["name"] for check in checks} & {"input_radial", "output_radial"}

    assert checked() == set()
    assert checked("output_radial_load=0") == {"output_radial"}


def test_the_printed_run_needs_its_two_overrides(cli):
    overrides = ["--override", "K3=0,8", "--override", "K6=1.2", "--reason", "as printed"]
    outputs = cli("run", "worm-reducer", WORM_CASE, *overrides, "--json").json["outputs"]
    assert outputs["design_torque"] == {"value": approx(484, abs=0.5), "unit": "N*m", "basis": "override"}
    assert cli("run", "worm-reducer", WORM_CASE, *overrides[:2]).status == 2


def test_a_doubtful_cell_speaks_only_when_used():
    def basis(**change):
        return mechrules.run("worm-reducer", BASE | change).basis

    assert basis(cooling="fan", duty_cycle=40)["KT"] == "printed"
    assert basis(cooling="fan", duty_cycle=25)["KT"] == "corrected"
    assert basis(ambient_temperature=25)["design_torque"] == "assumed"
    assert basis(input_speed=1410, output_speed=45)["rated_torque"] == "assumed"
    assert basis(starts_per_hour=60)["K1"] == "reconstructed"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("output_torque=-400", "out-of-range"),
        ("output_torque=0", "out-of-range"),
        ("output_torque=NaN", "not-a-number"),
        ("output_torque=inf", "not-a-number"),
        ("output_torque=400 kW", "wrong-unit"),
        ("hours_per_day=25", "out-of-range"),
        ("ambient_temperature=51 °C", "out-of-range"),
        ("input_speed=3000 rpm", "out-of-range"),
        ("input_speed=50 Hz", "out-of-range"),
        ("service_life=90001", "out-of-range"),
        ("ambient_temprature=40", "unknown-input"),
        ("lubricant=syntetic", "unknown-choice"),
        ("input_speed=1,500", "ambiguous-number"),
        ("required_ratio=20", "conflicting-inputs"),
        ("position_variant=1", "out-of-scope"),
    ],
)
def test_bad_input_exits_2_and_is_named(cli, typed, code):
    outcome = cli("run", "worm-reducer", WORM_CASE, typed)
    assert (outcome.status, outcome.out) == (2, "")
    assert f"[{code}]" in outcome.err
    assert typed.split("=")[0] in outcome.err


def test_all_errors_come_at_once(cli):
    outcome = cli("run", "worm-reducer", "output_torque=-1", "lubricant=oil", "input_speed=1500", "reversing=yes")
    needed = ["output_speed", "load_character", "hours_per_day", "starts_per_hour", "elastic_input", "worm_position"]
    assert all(name in outcome.err for name in ["output_torque", "lubricant", *needed])
    assert "or give required_ratio instead" in outcome.text
    assert "reversal_pause" in cli("run", "worm-reducer", WORM_CASE, "reversing=yes").err


def test_a_duty_that_no_size_carries_says_what_stops_the_largest(cli):
    outcome = cli("run", "worm-reducer", WORM_CASE, "output_radial_load=40 kN")
    assert outcome.status == 1
    assert "The largest, Ч-500M, fails: Output shaft load (utilisation 1.11)" in outcome.text


def test_past_30_kw_the_reducer_stands_with_a_warning():
    result = mechrules.run("worm-reducer", BASE | {"output_torque": 3000, "output_speed": 150})
    assert (result.verdict, result.outputs["size"], result.outputs["motor"]) == ("pass", "Ч-400M", None)
    assert "No listed motor" in result.warnings[0]


def test_a_double_ended_shaft_bears_half():
    duty = BASE | {"output_radial_load": 3500, "double_ended_output": True}
    sizes = [
        mechrules.run("worm-reducer", duty | {"output_radial_load": load}).outputs["size"] for load in (3500, 3500.1)
    ]
    assert sizes == ["Ч-125M", "Ч-160M"]


@pytest.mark.parametrize(("duty", "warned"), [(0.4, True), (1, True), (1.01, False), ("40 %", False)])
def test_a_duty_cycle_typed_as_a_fraction_is_not_taken_silently(duty, warned):
    assert (
        any("fraction" in text for text in mechrules.run("worm-reducer", WORM | {"duty_cycle": duty}).warnings)
        == warned
    )

"""What must hold for every duty of the worm reducer, on seeded random duties over the whole range of the method."""

import math

import numpy as np
import pytest
import yaml

import mechrules
from support import RULES

pytestmark = pytest.mark.slow

COUNT = 4000
SLACK = 1 + 1e-9
# Each from the mildest to the harshest.
ORDERED = {
    "load_character": ["uniform", "moderate", "heavy"],
    "lubricant": ["synthetic", "semi_fluid", "mineral_imported", "mineral_domestic"],
    "elastic_input": [True, False],
    "elastic_output": [True, False],
    "reversing": [False, True],
    "commissioning": ["stepped", "immediate"],
    "worm_position": ["below", "wheel_shaft_vertical", "worm_vertical", "above"],
    "double_ended_input": [False, True],
    "double_ended_output": [False, True],
}
SPANS = {
    "output_torque": (2, 15000),
    "hours_per_day": (0.1, 24),
    "starts_per_hour": (1, 500),  # Fewer starts mean longer runs, which the note to table 3 counts as harsher.
    "duty_cycle": (2, 100),
    "reversal_pause": (30, 0.5),
    "service_life": (1000, 90000),
    "input_radial_load": (1, 6000),
    "output_radial_load": (1, 40000),
}


def catalogue(file, name):
    rows = yaml.safe_load((RULES / "worm-reducer" / file).read_text("utf-8"))["rules"][name]["catalogue"]["rows"]
    return [[str(cell).split("*")[0] for cell in row] for row in rows]


RATINGS = {
    (size, float(u), int(n)): list(map(float, rest)) for size, u, n, _, *rest in catalogue("ratings.yaml", "ratings")
}
MOTORS = {name: (float(power), float(speed)) for name, _, power, speed, *_ in catalogue("motors.yaml", "motors")}


def log_uniform(rng, one, other):
    return np.exp(math.log(one) + rng.random(COUNT) * math.log(other / one))


def duties(seed):
    rng = np.random.default_rng(seed)
    speed = np.where(rng.random(COUNT) < 0.5, rng.uniform(100, 1500, COUNT), rng.choice([750, 950, 1410, 1500], COUNT))
    return {
        **{name: rng.choice(values, COUNT) for name, values in ORDERED.items()},
        **{name: log_uniform(rng, *span) for name, span in SPANS.items()},
        "input_speed": speed,
        "output_speed": speed / log_uniform(rng, 3.85, 83),
        "ambient_temperature": rng.uniform(-20, 50, COUNT),
        "cooling": rng.choice(["none", "water_coil", "fan", "fan_and_water"], COUNT),
    }


def run(columns):
    if "reversal_pause" in columns:
        columns = columns | {"reversal_pause": np.where(columns["reversing"], columns["reversal_pause"], 0)}
    found = mechrules.run_batch("worm-reducer", columns)
    assert set(found["verdict"]) == {"pass", "fail"}
    return found


def distances(found):
    """The centre distance, which is infinite where nothing fits."""
    return np.nan_to_num(found["centre_distance"], nan=np.inf)


def rating(size, ratio, speed):
    power, torque, efficiency = (
        np.interp(speed, [750, 1000, 1500], column)
        for column in zip(*(RATINGS[size, ratio, node] for node in (750, 1000, 1500)), strict=True)
    )
    return power * min(1, speed / 750), torque, efficiency


def test_a_passing_reducer_carries_its_steady_torque_and_its_heat_and_its_motor_drives_it():
    given = duties(1)
    found = run(given)
    passing = np.flatnonzero(found["verdict"] == "pass")
    assert len(set(found["size"][passing])) == 12
    assert (found["service_factor"][passing] < 1).sum() > 50
    driven = 0
    for row in passing:
        speed, torque, ratio = given["input_speed"][row], given["output_torque"][row], found["ratio"][row]
        power, rated, efficiency = rating(found["size"][row], ratio, speed)
        design = torque * found["service_factor"][row]
        assert max(torque, design) <= rated * SLACK
        assert max(torque, design) * speed / ratio / (9550 * efficiency) <= power * found["KT"][row] * SLACK
        if found["motor"][row]:
            motor_power, motor_speed = MOTORS[found["motor"][row]]
            worm_torque = torque / (ratio * efficiency)
            assert worm_torque <= 9550 * motor_power / motor_speed * SLACK
            assert worm_torque * speed / 9550 <= motor_power * SLACK
            if "motor_speed_off" not in found["warnings"][row] and motor_speed > speed:
                power, rated, efficiency = rating(found["size"][row], ratio, motor_speed)
                assert max(torque, design) <= rated * SLACK
                assert (
                    max(torque, design) * motor_speed / ratio / (9550 * efficiency) <= power * found["KT"][row] * SLACK
                )
            driven += 1
        else:
            assert "no_motor" in found["warnings"][row]
    assert driven > COUNT / 2


@pytest.mark.parametrize("name", [*ORDERED, *SPANS, "ambient_temperature"])
def test_a_harsher_duty_never_gives_a_smaller_reducer_or_a_lower_factor(name):
    mild, other = duties(2), duties(3)[name]
    if name in ORDERED:
        rank = np.vectorize(ORDERED[name].index)
        harsher = np.where(rank(other) > rank(mild[name]), other, mild[name])
    else:
        harsher = (np.minimum if name == "reversal_pause" else np.maximum)(mild[name], other)
    before, after = run(mild), run(mild | {name: harsher})
    assert (distances(after) >= distances(before)).all()
    assert (distances(after) > distances(before)).any()
    assert not (after["service_factor"] * SLACK < before["service_factor"]).any()
    assert not ((before["verdict"] == "fail") & (after["verdict"] == "pass")).any()


@pytest.mark.parametrize("named", [None, "Ч-125M"])
def test_a_makers_thermal_power_raises_the_limit_of_no_size_but_its_own(named):
    plain = duties(4) | {"duty_cycle": 100, "ambient_temperature": 45}
    figure = {"thermal_power": log_uniform(np.random.default_rng(5), 0.1, 100)}
    before, after = run(plain), run(plain | figure | ({"thermal_power_size": named} if named else {}))
    assert set(after["size"][distances(after) < distances(before)]) == ({named} if named else set())
    assert (distances(after) > distances(before)).any()


def test_runs_of_over_an_hour_get_the_reducer_of_a_continuous_duty():
    rare = duties(6) | {"hours_per_day": 8}
    rare["starts_per_hour"] = rare["duty_cycle"] / 100 * np.random.default_rng(7).choice([0, 0.5, 0.99], COUNT)
    assert (distances(run(rare)) == distances(run(rare | {"duty_cycle": 100}))).all()

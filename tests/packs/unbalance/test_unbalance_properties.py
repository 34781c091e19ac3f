"""Over the whole range of each method, a harsher duty never gives a better answer."""

import numpy as np
import pytest
from pytest import approx

import mechrules

SIZE = 2000


def spread(random, low, high, size=SIZE):
    return np.exp(random.uniform(np.log(low), np.log(high), size))


def machines(seed, size=SIZE):
    random = np.random.default_rng(seed)
    critical = spread(random, 100, 50_000, size)
    lowest = critical * spread(random, 0.3, 3, size)
    return random, {
        "machine_type": random.choice(["I", "II", "III"], size),
        "critical_speed": critical,
        "damping_ratio": spread(random, 0.002, 0.3, size),
        "speed_min": lowest,
        "speed_max": lowest * spread(random, 1, 1.5, size),
    }


def classed(columns):
    return mechrules.run_batch("unbalance-class", columns)


def assert_no_better(mild, harsh, where=slice(None)):
    before, after = (np.asarray(each["sensitivity_class"], str)[where] for each in (mild, harsh))
    assert len(set(before)) > 2
    assert (after >= before).all()
    failed, fails = (np.asarray(each["verdict"])[where] == "fail" for each in (mild, harsh))
    assert fails[failed].all()


@pytest.mark.parametrize(
    "harsher",
    [
        lambda case: {"damping_ratio": case["damping_ratio"] * 0.8},
        lambda case: {"machine_type": "III"},
        lambda case: {"rotor_service": "moderate_wear"},
        lambda case: {"rotor_service": "corrosion"},
        lambda case: {"field_balancing": False},
    ],
)
def test_less_damping_or_harsher_service_never_gives_a_better_class(harsher):
    _, case = machines(1)
    assert_no_better(classed(case), classed(case | harsher(case)))


def test_a_range_is_as_bad_as_its_worst_speed_but_for_the_printed_rule_that_takes_the_critical_speed():
    """Annex B.2 takes Q, and the true peak is Q/√(1 − ζ²)."""
    _, case = machines(2)
    ratio, damping = (
        np.linspace(case["speed_min"], case["speed_max"], 400) / case["critical_speed"],
        case["damping_ratio"],
    )
    worst = abs(ratio**2 / (1 - ratio**2 + 2j * damping * ratio)).max(axis=0)
    sensitivity = classed(case)["modal_sensitivity"]
    assert (sensitivity >= worst * np.sqrt(1 - damping**2) * (1 - 1e-9)).all()
    assert (sensitivity <= 1 / (2 * damping * np.sqrt(1 - damping**2)) * (1 + 1e-9)).all()


@pytest.mark.slow
def test_a_slower_start_or_stop_never_gives_a_better_class():
    random, case = machines(3, 150)
    rate = spread(random, 1e-5, 0.05, 150) * (case["critical_speed"] * np.pi / 30) ** 2
    case |= {"acceleration": rate, "damping_ratio": spread(random, 0.005, 0.15, 150)}
    for slower in ({"acceleration": rate / 3}, {"deceleration": rate / 3}):
        assert_no_better(classed(case), classed(case | slower))


@pytest.mark.slow
def test_a_coast_down_or_an_overspeed_run_never_gives_a_better_class():
    random, case = machines(7, 150)
    rate = spread(random, 1e-5, 0.05, 150) * (case["critical_speed"] * np.pi / 30) ** 2
    start = case["speed_max"] * random.uniform(0, 0.95, 150)

    def run_up(end):
        return {"run_up_from": start, "run_up_to": end, "run_up_time": (end - start) * np.pi / 30 / rate}

    case |= {"damping_ratio": spread(random, 0.005, 0.15, 150)} | run_up(case["speed_max"])
    for added in ({"deceleration": rate * spread(random, 0.1, 10, 150)}, run_up(case["speed_max"] * 1.3)):
        before, after = classed(case), classed(case | added)
        assert_no_better(before, after)
        assert (after["modal_sensitivity"] > 2 * before["modal_sensitivity"]).any()


def test_another_critical_speed_never_gives_a_better_class():
    random, case = machines(4, 200)
    first = [{"critical_speed": speed} for speed in case["critical_speed"]]
    second = [{"critical_speed": speed} for speed in case["critical_speed"] * random.choice([0.5, 0.8, 1.3, 2], 200)]
    tables = [list(pair) for pair in zip(first, second, strict=True)]
    both = {name: value for name, value in case.items() if name != "critical_speed"} | {"critical_speeds": tables}
    assert_no_better(classed(case), classed(both))


def test_readings_taken_off_the_curve_of_one_mass_give_its_q():
    random = np.random.default_rng(5)
    critical, damping = spread(random, 100, 50_000), spread(random, 0.001, 0.5)
    speed_45 = critical * (np.hypot(1, damping) + random.choice([-1, 1], SIZE) * damping)
    found = mechrules.run_batch("unbalance-damping", {"critical_speed": critical, "speed_45": speed_45})
    assert found["q_factor"] == approx(0.5 / damping)


@pytest.mark.parametrize("quantity", ["amplitude", "velocity"])
def test_a_trial_run_passes_just_when_the_allowed_unbalance_gives_no_more_than_the_allowed_vibration(quantity):
    random = np.random.default_rng(6)
    before, after = spread(random, 0.1, 500, (2, SIZE)) * np.exp(1j * random.uniform(-3, 3, (2, SIZE)))
    trial, unbalance = spread(random, 10, 1e6, (2, SIZE))
    allowed, factor = spread(random, 0.1, 500), random.uniform(0.1, 1, SIZE)
    columns = {"trial_unbalance": trial, "allowed_unbalance": unbalance, f"allowed_{quantity}": allowed}
    for name, vectors in (("initial", before), ("trial", after)):
        columns |= {f"{name}_{quantity}": abs(vectors), f"{name}_phase": np.angle(vectors, deg=True)}
    verdicts = mechrules.run_batch("unbalance-local", columns | {"limit_factor": factor})["verdict"]
    assert list(verdicts) == list(np.where(abs(after - before) / trial * unbalance <= factor * allowed, "pass", "fail"))

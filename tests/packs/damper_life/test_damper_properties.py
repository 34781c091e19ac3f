"""Seeded properties of every method of the damper pack, against closed forms and a simulated plant."""

import numpy as np
import pytest
from pytest import approx

import mechrules
from sea_trial import river_ship

pytestmark = pytest.mark.slow

LIFE = {"guaranteed_life": 30000, "running_hours": 20000, "allowed_stress": 40}
SHIP = river_ship(0.04)
LINE = {"shaft_line": SHIP.shaft_line(section_modulus=731), "firing_order": SHIP.firing_order, "reference_mass": 1}


def curve(speeds, resonance, damping):
    """A resonance of height 1."""
    ratio = np.asarray(speeds) / resonance
    return 2 * damping / np.hypot(1 - ratio**2, 2 * damping * ratio)


def table(column, speeds, sizes, order=8):
    return [{"speed": float(n), "order": order, column: float(size)} for n, size in zip(speeds, sizes, strict=True)]


def steps(random, about):
    """Two to seven speeds in even steps of 2 to 8 %, somewhere about a speed."""
    count, step = random.integers(2, 8), random.uniform(0.02, 0.08)
    return about * (1 + random.uniform(-0.1, 0.1) + step * (np.arange(count) - (count - 1) / 2))


# Each way of typing readings in: the method, its other inputs, the table and column, and the height of the peak.
ROUTES = {
    "stresses": ("damper-life", LIFE, "stresses", "mean_stress", 10),
    "amplitudes": ("damper-life", LIFE | LINE, "amplitudes", "mean_amplitude", 0.003),
    "gauge": ("damper-life", LIFE | LINE | {"measured_link": "9-10"}, "stresses", "mean_stress", 10),
    "torsional-stress": ("torsional-stress", LINE, "amplitudes", "mean_amplitude", 0.003),
}


def passes(route, speeds, sizes, frequency=SHIP.frequency):
    method, inputs, name, column, height = ROUTES[route]
    readings = {name: table(column, speeds, height * sizes), "motor_mode_frequency": frequency}
    return mechrules.run(method, inputs | readings).verdict == "pass"


@pytest.mark.parametrize("route", ROUTES)
def test_a_survey_that_passes_has_read_the_peak(route):
    random, passed = np.random.default_rng(1), 0
    for _ in range(24):
        resonance, damping = SHIP.frequency / 8 * random.uniform(0.97, 1.03), random.uniform(0.025, 0.1)
        speeds = steps(random, resonance)
        sizes = curve(speeds, resonance, damping)
        if passes(route, speeds, sizes, 8 * resonance):
            passed += 1
            assert sizes.max() > 0.92
    assert 2 < passed < 22


@pytest.mark.parametrize("route", ROUTES)
def test_a_peak_over_five_per_cent_off_never_passes(route):
    random = np.random.default_rng(2)
    for _ in range(6):
        resonance = SHIP.frequency / 8 * (1 + random.choice([-1, 1]) * random.uniform(0.07, 0.15))
        speeds = resonance * (1 + random.uniform(0.02, 0.05) * np.arange(-3, 4))
        assert not passes(route, speeds, curve(speeds, resonance, random.uniform(0.025, 0.08)))


@pytest.mark.parametrize("route", ROUTES)
def test_dropping_the_peak_fails_a_survey_that_passed(route):
    random, resonance = np.random.default_rng(3), SHIP.frequency / 8
    for _ in range(6):
        speeds = resonance * (1 + random.uniform(0.03, 0.06) * np.arange(-3, 4))
        sizes = curve(speeds, resonance, random.uniform(0.025, 0.06))
        assert passes(route, speeds, sizes)
        for kept in ([0, 1, 2], [4, 5, 6], [0, 1, 2, 4, 5, 6]):
            assert not passes(route, speeds[kept], sizes[kept])


def test_harsher_stresses_never_pass_a_survey_that_failed():
    random, verdicts = np.random.default_rng(4), set()
    for _ in range(24):
        speeds = steps(random, 335)
        sizes, hours = random.uniform(5, 25) * curve(speeds, 335, 0.06), random.uniform(0, 80000)
        spread, results = random.uniform(1, 2), []
        for factor in (1, random.uniform(1, 1.5)):
            rows = [
                row | {"max_stress": spread * row["mean_stress"]}
                for row in table("mean_stress", speeds, factor * sizes)
            ]
            inputs = {"stresses": rows, "motor_mode_frequency": 2680, "running_hours": hours * factor}
            results.append(mechrules.run("damper-life", LIFE | inputs))
        mild, harsh = results
        verdicts.add((mild.verdict, harsh.verdict))
        assert harsh.outputs["residual_life"] < mild.outputs["residual_life"]
    assert verdicts == {("pass", "pass"), ("pass", "fail"), ("fail", "fail")}


def test_torques_grow_with_the_amplitudes_and_a_limit_once_broken_stays_broken():
    random, verdicts = np.random.default_rng(5), set()
    for _ in range(12):
        line = [dict(row) for row in LINE["shaft_line"]]
        line[9]["allowed_torque"] = random.uniform(4000, 14000)
        size, factor = random.uniform(0.002, 0.004), random.uniform(1, 2)
        mild, harsh = (
            mechrules.run(
                "torsional-stress",
                LINE
                | {"shaft_line": line, "motor_mode_frequency": SHIP.frequency}
                | {"amplitudes": table("mean_amplitude", [SHIP.frequency / 8], [each])},
            )
            for each in (size, factor * size)
        )
        verdicts.add((mild.verdict, harsh.verdict))
        before, after = ([row["mean_torque"] for row in each.outputs["link_stresses"]] for each in (mild, harsh))
        assert after == approx(factor * np.array(before))
    assert verdicts == {("pass", "pass"), ("pass", "fail"), ("fail", "fail")}


def frequencies(inertias, stiffnesses):
    links = [{}, *({"stiffness": float(k)} for k in stiffnesses)]
    rows = [{"inertia": float(j), **link} for j, link in zip(inertias, links, strict=True)]
    return np.array(mechrules.run("torsional-modes", {"shaft_line": rows}).outputs["frequencies"])


@pytest.mark.parametrize("seed", range(10))
def test_frequencies_obey_the_laws_of_a_chain(seed):
    random = np.random.default_rng(seed)
    count = random.integers(2, 15)
    inertias, stiffnesses = 10 ** random.uniform(-1, 2, count), 10 ** random.uniform(5, 7.5, count - 1)
    found = frequencies(inertias, stiffnesses)
    # The squares of the frequencies add up to the trace of the equations of motion.
    assert ((found * np.pi / 30) ** 2).sum() == approx((stiffnesses * (1 / inertias[1:] + 1 / inertias[:-1])).sum())
    assert frequencies(inertias[::-1], stiffnesses[::-1]) == approx(found)
    assert (frequencies(inertias * random.uniform(1, 2, count), stiffnesses) < found).all()
    assert (frequencies(inertias, stiffnesses * random.uniform(1, 2, count - 1)) > found).all()


def record(**columns):
    return [dict(zip(columns, row, strict=True)) for row in np.column_stack(list(columns.values())).tolist()]


@pytest.mark.parametrize("seed", range(10))
def test_a_steady_record_gives_its_orders_whatever_the_phase_and_offset(seed):
    random = np.random.default_rng(seed)
    speed, orders = random.uniform(100, 2500), random.choice(np.arange(1, 25) / 2, 4, replace=False)
    sizes, turns = random.uniform(0.0005, 0.005, 4), np.arange(0, random.uniform(8, 20), 1 / random.uniform(40, 70))
    angle = sizes @ np.cos(2 * np.pi * (np.outer(orders, turns) + random.uniform(size=(4, 1)))) + random.normal(0, 0.01)
    inputs = {"record": record(time=turns * 60 / speed, angle=angle), "speed": speed}
    outputs = mechrules.run("torsiogram-orders", inputs).outputs
    true = dict(zip(orders, sizes, strict=True))
    assert outputs["strongest_order"] == orders[sizes.argmax()]
    for row in outputs["orders"]:
        assert row["mean_amplitude"] == approx(true.get(row["order"], 0), abs=0.01 * sizes.max())
        assert row["max_amplitude"] >= row["mean_amplitude"] * (1 - 1e-9)


@pytest.mark.parametrize("seed", range(4))
def test_a_run_shows_a_resonance_only_if_it_passes_it(seed):
    random = np.random.default_rng(seed)
    plant, factor = river_ship(random.uniform(0.025, 0.08)), random.uniform(1.1, 3)
    trial = plant.trial([0, 35], [270, 430], 271.7, seed=seed)
    speed, height = plant.resonance(8)

    def peaks(scale=1, top=np.inf):
        kept = trial["time"] < (top - 270) / 160 * 35
        rows = record(time=trial["time"][kept], angle=scale * trial["angle"][kept], speed=trial["speed"][kept])
        found = mechrules.run("torsiogram-sweep", {"record": rows}).outputs["resonances"]
        return [(row["frequency"], row["amplitude"]) for row in found if row["order"] == 8]

    ((frequency, amplitude),) = peaks()
    assert (frequency, amplitude) == (approx(plant.frequency, rel=0.01), approx(height, rel=0.05))
    assert peaks(factor) == [approx((frequency, factor * amplitude), rel=1e-3)]
    assert peaks(top=speed * random.uniform(0.93, 1)) == []

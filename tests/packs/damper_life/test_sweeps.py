"""Runs through the speed range, against a simulation that shares no code with the solvers."""

import numpy as np
import pytest
from pytest import approx

import mechrules
from sea_trial import river_ship, truck_diesel, two_stroke
from support import refusal

pytestmark = pytest.mark.slow

# Each engine with the seconds of a run one way, its samples in a second, and its crankshaft's section modulus.
ENGINES = {
    "ship": (river_ship, 50, 271.7, 731),
    "truck": (truck_diesel, 10, 1237.3, 100),
    "two-stroke": (two_stroke, 40, 293.1, 9000),
}
LIFE = {"guaranteed_life": 30000, "running_hours": 10000, "first_cylinder": 2, "reference_mass": 1}


@pytest.fixture
def saved(tmp_path):
    def save(**columns):
        path = tmp_path / f"record-{len(list(tmp_path.iterdir()))}.csv"
        np.savetxt(path, np.column_stack(list(columns.values())), "%.10g", ",", header=",".join(columns), comments="")
        return str(path)

    return save


def there_and_back(plant, seconds, rate, **how):
    return plant.trial([0, seconds, 2 * seconds], [plant.slowest, plant.fastest, plant.slowest], rate, **how)


def plain(trial):
    return {name: trial[name] for name in ("time", "angle", "speed")}


def sweep(plant, record):
    return mechrules.run("torsiogram-sweep", {"record": record, "strokes": plant.strokes})


def survey(plant, modulus, *records, **inputs):
    engine = {"firing_order": plant.firing_order, "strokes": plant.strokes, "rated_speed": plant.fastest}
    engine |= {"shaft_line": plant.shaft_line(section_modulus=modulus), "min_speed": plant.slowest}
    return mechrules.run("damper-life", LIFE | engine | {"records": list(records), "allowed_stress": 100} | inputs)


def assert_accurate(plant, result):
    assert not result.warnings
    assert result.outputs["motor_mode_frequency"] == approx(plant.frequency, rel=0.01)
    inside = [v for v in plant.orders if 1.1 * plant.slowest < plant.frequency / v < 0.9 * plant.fastest]
    true = {order: plant.resonance(order)[1] for order in inside}
    main = {order: size for order, size in true.items() if size > 0.3 * max(true.values())}
    found = {row["order"]: row["amplitude"] for row in result.outputs["resonances"] if row["motor_mode"]}
    assert {order: found.get(order) for order in main} == approx(main, rel=0.05)


@pytest.mark.parametrize("damping", [0.025, 0.1])
@pytest.mark.parametrize("engine", ENGINES)
def test_up_and_down(saved, engine, damping):
    make, seconds, rate, _ = ENGINES[engine]
    plant = make(damping)
    assert_accurate(plant, sweep(plant, saved(**plain(there_and_back(plant, seconds, rate, noise=0.1)))))


@pytest.mark.parametrize("way", ["up", "down", "steps"])
def test_one_way_and_in_steps(saved, way):
    plant = river_ship(0.04)
    times, speeds = [0, 50], [200, 445] if way == "up" else [445, 200]
    if way == "steps":
        times, speeds = np.cumsum([0, *[3, 0.5] * 20, 3]), np.repeat(np.linspace(200, 445, 21), 2)
    assert_accurate(plant, sweep(plant, saved(**plain(plant.trial(times, speeds, 271.7)))))


@pytest.fixture(scope="module")
def ship():
    plant = river_ship(0.04)
    return plant, there_and_back(plant, 40, 271.7, link=4)


@pytest.mark.parametrize(
    "instrument", ["turning", "encoder", "backwards", "velocity", "whole velocity", "slow tachometer"]
)
def test_what_instruments_give(saved, ship, instrument):
    plant, trial = ship
    whole, speed = trial["crank"] + trial["angle"], trial["speed"]
    columns = {
        "turning": {"angle": whole + 100},
        "encoder": {"angle [deg]": np.degrees(whole) % 360, "speed": speed},
        "backwards": {"angle": -whole},
        "velocity": {"velocity": trial["velocity"], "speed": speed.round()},
        "whole velocity": {
            "velocity [rpm]": (trial["velocity"] + np.gradient(trial["crank"], trial["time"])) * 30 / np.pi
        },
        "slow tachometer": {"angle": trial["angle"] + 1e-4 * trial["time"], "speed": speed * 0.985},
    }[instrument]
    assert_accurate(plant, sweep(plant, saved(time=trial["time"], **columns)))


@pytest.mark.parametrize(("engine", "seconds"), [("ship", 6), ("truck", 0.8), ("two-stroke", 5)])
def test_a_run_too_quick_says_so_and_admits_no_damper(saved, engine, seconds):
    make, _, rate, modulus = ENGINES[engine]
    plant = make(0.02)
    record = saved(**plain(there_and_back(plant, seconds, rate)))
    assert "too quick" in sweep(plant, record).warnings[0]
    result = survey(plant, modulus, {"record": record})
    assert (result.verdict, result.outputs["admission"]) == ("fail", "undecided")


def true_stress(plant, modulus, link, speed):
    """The sum of the four greatest orders in a link, in the damped line."""
    torques = [abs(plant.stiffnesses[link] * (plant.twist @ plant.steady(v, speed))[link]) for v in plant.orders]
    return sum(sorted(torques)[-4:]) / modulus


@pytest.mark.parametrize("engine", ENGINES)
def test_from_the_record_alone_to_the_true_stresses(saved, engine):
    make, seconds, rate, modulus = ENGINES[engine]
    plant = make(0.04)
    outputs = survey(plant, modulus, {"record": saved(**plain(there_and_back(plant, seconds, rate)))}).outputs
    assert outputs["motor_mode_frequency"] == approx(plant.frequency, rel=0.01)
    link = int(outputs["crankshaft_link"].split("-")[0]) - 1
    greatest = max(true_stress(plant, modulus, link, n) for n in np.linspace(plant.slowest, plant.fastest, 150))
    assert 0.97 < max(row["total_stress"] for row in outputs["by_speed"]) / greatest < 1.12
    assert len(outputs["by_speed"]) < 12


def test_a_strain_gauge_gives_the_life_that_the_nose_does(saved, ship):
    plant, trial = ship
    gauge = {"record": saved(time=trial["time"], stress=trial["torque"] / 731, speed=trial["speed"])}
    by_nose, by_gauge = (
        survey(plant, 731, {"record": saved(**plain(trial))}),
        survey(plant, 731, gauge, measured_link="4-5"),
    )
    assert by_gauge.outputs["expected_life"] == approx(by_nose.outputs["expected_life"], rel=0.05)
    assert "need measured_link" in refusal(survey, plant, 731, gauge)[0].line()


def test_the_speeds_above_the_allowed_stress(saved, ship):
    plant, trial = ship
    speeds = np.arange(200, 446)
    above = speeds[[true_stress(plant, 731, 8, speed) > 22 for speed in speeds]]
    result = survey(plant, 731, {"record": saved(**plain(trial))}, allowed_stress=22, running_hours=0)
    (found,) = result.outputs["overstressed_ranges"]
    assert (found["start"], found["end"]) == approx((above[0], above[-1]), rel=0.03)
    assert (result.verdict, result.outputs["admission"]) == ("fail", "with_barred_ranges")


def test_a_run_that_stops_short_of_the_resonance(saved):
    plant = river_ship(0.03)
    result = survey(plant, 731, {"record": saved(**plain(plant.trial([0, 30], [260, 340], 271.7)))})
    assert (result.verdict, result.outputs["condition"]) == ("fail", "not_established")
    assert "missed the main resonance of the motor mode, such as order 8" in result.reasons[0]


def test_steady_records_in_steps_give_the_frequency(saved):
    plant = river_ship(0.04)
    trials = {speed: plant.trial([0, 2], [speed, speed], 271.7, wander=0) for speed in range(315, 400, 12)}
    records = [{"speed": n, "record": saved(time=each["time"], angle=each["angle"])} for n, each in trials.items()]
    assert survey(plant, 731, *records).outputs["motor_mode_frequency"] == approx(plant.frequency, rel=0.01)


def test_steady_records_far_apart_are_taken_as_they_are(saved):
    plant = river_ship(0.04)
    trials = {speed: plant.trial([0, 2], [speed, speed], 271.7, wander=0) for speed in (250, 300, 350, 400, 440)}
    records = [{"speed": n, "record": saved(time=each["time"], angle=each["angle"])} for n, each in trials.items()]
    result = survey(plant, 731, *records)
    assert [row["speed"] for row in result.outputs["by_speed"]] == list(trials)
    assert (result.outputs["condition"], result.outputs["found_resonances"]) == ("not_established", [])
    assert survey(plant, 731, *records, motor_mode_frequency=plant.frequency).verdict == "pass"


@pytest.mark.parametrize("spans", [[(200, 335), (368, 445)], [(200, 345)], [(356, 445)]])
@pytest.mark.parametrize("measured", [False, True])
def test_runs_that_leave_out_the_peak_establish_nothing(saved, spans, measured):
    plant = river_ship(0.03)
    records = [{"record": saved(**plain(plant.trial([0, (b - a) / 5], [a, b], 271.7)))} for a, b in spans]
    frequency = {"motor_mode_frequency": plant.frequency} if measured else {}
    result = survey(plant, 731, *records, **frequency)
    assert (result.verdict, result.outputs["condition"]) == ("fail", "not_established")

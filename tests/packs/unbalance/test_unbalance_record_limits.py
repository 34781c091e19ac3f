"""What a record cannot show: modes beyond its ends, faint ones, and the true Q of a quick run."""

import numpy as np
import pytest
from pytest import approx

import mechrules
from support import refusal

SPEEDS = np.arange(600, 3001, 10.0)


def classed(**inputs):
    return mechrules.run("unbalance-class", {"machine_type": "II"} | inputs)


def said(result):
    return " ".join(result.warnings)


def mode(critical, q, speeds=SPEEDS):
    ratio = speeds / critical
    return ratio**2 / (1 - ratio**2 + 1j * ratio / q)


def rows(values, speeds=SPEEDS, phase=False, noise=0.5, seed=1):
    random = np.random.default_rng(seed)
    values = values + noise * (random.normal(size=speeds.size) + 1j * random.normal(size=speeds.size))
    return [
        {"speed": float(speed), "amplitude": float(abs(value))}
        | ({"phase": float(np.angle(value, deg=True))} if phase else {})
        for speed, value in zip(speeds, values, strict=True)
    ]


def swept(q, acceleration, rising, phase):
    """One mass with a critical speed of 1500 rpm, stepped through time between 300 and 3000 rpm."""
    from scipy.signal import lfilter

    first, last = np.array([300, 3000])[:: 1 if rising else -1] * np.pi / 30
    time = np.arange(0, abs(last - first) / acceleration, 5e-4)
    rate = acceleration if rising else -acceleration
    speed, turn = first + rate * time, np.exp(1j * (first * time + rate * time**2 / 2))
    force, poles = (speed**2 - 1j * rate) * turn, np.roots([1, 50 * np.pi / q, (50 * np.pi) ** 2])
    shares = [lfilter([2.5e-4, 2.5e-4 * step], [1, -step], force) for step in np.exp(poles * 5e-4)]
    vectors, order = (shares[0] - shares[1]) / (poles[0] - poles[1]) / turn, np.argsort(speed)
    speeds = np.arange(900, 2200, 10.0)
    return rows(10 * np.interp(speeds, speed[order] * 30 / np.pi, vectors[order]), speeds, phase, noise=0.05)


@pytest.mark.parametrize(("size", "critical", "true"), [(2j, 3120, 10.92), (0.3, 3100, 12.6)])
def test_a_hidden_mode_just_beyond_the_record_is_warned_of_and_can_be_added(size, critical, true):
    case = {"operating_speed": 3000, "response": rows(20 * mode(1500, 6) + size * mode(critical, 25))}
    assert "under 3146 rpm it could fail the machine" in said(classed(**case))
    result = classed(**case, other_critical_speeds=[{"critical_speed": critical, "q_factor": 25}])
    assert (result.verdict, result.outputs["modal_sensitivity"]) == ("fail", approx(true, abs=0.05))


ABOVE = SPEEDS[SPEEDS >= 1600]


@pytest.mark.parametrize(
    ("speeds", "record", "missing", "true"),
    [
        ((3000, 3000), rows(20 * mode(1500, 6) + 0.4 * mode(3150, 20), phase=True, noise=1), (3150, 20), "D"),
        ((1600, 3000), rows(20 * mode(2500, 4, ABOVE) + mode(1540, 20, ABOVE), ABOVE, noise=0.2), (1540, 20), "E"),
        ((2000, 2900), rows(30 * mode(1200, 8) + 0.3 * mode(2500, 15), noise=1.5), (2500, 15), "E"),
    ],
)
def test_a_faint_sign_stops_the_class_until_its_mode_is_given(speeds, record, missing, true):
    case = {"speed_min": speeds[0], "speed_max": speeds[1], "response": record}
    assert "cannot be classed" in refusal(classed, **case)[0].line()
    elsewhere = [{"critical_speed": 9000, "q_factor": 10}]
    assert "cannot be classed" in refusal(classed, **case, other_critical_speeds=elsewhere)[0].line()
    result = classed(**case, other_critical_speeds=[{"critical_speed": missing[0], "q_factor": missing[1]}])
    assert result.outputs["sensitivity_class"] == true
    assert "cannot be read" not in said(result)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(12))
def test_a_weak_mode_of_class_e_does_not_pass_on_the_slope_of_a_distant_one(seed):
    turns = np.exp(2j * np.pi * np.random.default_rng(seed).random(2))
    speeds = np.arange(800, 4000, 10.0)
    values = (
        10 * mode(1800, 7, speeds) + 0.35 * turns[0] * mode(3300, 13, speeds) + 15 * turns[1] * mode(6000, 9, speeds)
    )
    try:
        result = classed(speed_min=3000, speed_max=3750, response=rows(values, speeds, noise=0.1, seed=seed))
    except mechrules.MechrulesError as error:
        assert "cannot be classed" in str(error)
    else:
        assert result.verdict == "fail"


def test_the_rough_place_of_a_mode_beyond_the_record_bounds_the_class():
    result = classed(operating_speed=3000, response=rows(20 * mode(1500, 6) + 3 * mode(3400, 20)))
    assert "may be as bad as B" in said(result)


@pytest.mark.parametrize("seed", range(8))
def test_a_sound_record_with_a_distant_mode_and_a_stray_reading_passes(seed):
    values = 20 * mode(1500, 6) + 10 * np.exp(1j * seed) * mode(5500, 12)
    values[-1 - 9 * seed] *= 1.08
    result = classed(operating_speed=3000, response=rows(values, phase=seed % 2, seed=seed))
    assert (result.verdict, result.outputs["sensitivity_class"]) == ("pass", "A")
    assert "cannot be read" not in said(result)


def test_a_record_with_a_margin_is_not_warned_of_its_ends():
    assert "holds only if" not in said(classed(operating_speed=2500, response=rows(20 * mode(1500, 6))))


@pytest.mark.slow
@pytest.mark.parametrize("rising", [True, False])
@pytest.mark.parametrize(("q", "quickness"), [(6, 0.013), (11, 0.013), (11, 0.05), (11, 0.25), (25, 1), (25, 4)])
def test_a_run_is_called_too_quick_just_when_its_q_reads_low(q, quickness, rising):
    acceleration = quickness * (50 * np.pi / q) ** 2
    record = swept(q, acceleration, rising, phase=rising)
    result = mechrules.run("unbalance-damping", {"response": record, "acceleration": acceleration})
    assert ("was too quick" in said(result)) == (result.outputs["q_factor"] < 0.95 * q) == (quickness > 0.015)
    assert "trial_response" not in said(result)


def test_a_quick_record_classes_no_machine():
    case = {"speed_min": 1000, "speed_max": 2000, "response": swept(11, 15, rising=False, phase=False)}
    assert "more slowly" in refusal(classed, **case, record_acceleration=15)[0].line()


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"critical_speed": 900, "q_factor": 5, "record_acceleration": 1}, "needs a response"),
        ({"critical_speed": 900, "q_factor": 5, "other_critical_speeds": [{"speed": 4000, "Q": 9}]}, "goes with"),
        ({"response": rows(20 * mode(1500, 6)), "other_critical_speeds": [{"speed": 4000}]}, "in every row"),
    ],
)
def test_additions_to_a_record_are_not_ignored(inputs, words):
    assert words in refusal(classed, operating_speed=3000, **inputs)[0].line()


def test_a_coast_down_that_was_given_is_not_asked_for():
    case = {"operating_speed": 3000, "critical_speed": 1500, "q_factor": 8, "run_up_time": 2}
    assert ["give coast_down_time" in said(classed(**case, **more)) for more in ({}, {"coast_down_time": 30})] == [
        True,
        False,
    ]

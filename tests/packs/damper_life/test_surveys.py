"""Surveys in which a stress could be missed or invented. The records are synthesised on damped lines."""

from pathlib import Path

import numpy as np
import pytest
import yaml
from pytest import approx

import mechrules
from support import EXAMPLES, RULES, refusal

DATA = Path(__file__).parent / "data"
ANNEXES = yaml.safe_load((RULES / "damper-life" / "examples-annexes.yaml").read_text("utf-8"))["examples"]
SHIP = ANNEXES["annex-2-starboard-survey"]["inputs"]
TUG = ANNEXES["annex-3-starboard-survey"]["inputs"]
GAUGED = ANNEXES["annex-3-port-survey"]["inputs"]
UNMEASURED = {"amplitudes": None, "resonances": None, "service_speeds": None}
MEANS = {"amplitudes": [row | {"max_amplitude": None} for row in SHIP["amplitudes"]]}
DIESEL = {
    "shaft_line": [{"inertia": 0.017}]
    + [
        {"inertia": j, "stiffness": k * 1e3, "section_modulus": 100}
        for j, k in zip(
            [0.009, 0.0467, 0.0327, 0.0467, 0.0467, 0.0327, 0.0487, 2.075],
            [1106, 1631, 1253, 1253, 1678, 1253, 1253, 1976],
            strict=True,
        )
    ],
    "first_cylinder": 3,
    "firing_order": "1-5-3-6-2-4",
    "motor_mode_frequency": 12995,
}


def run(base, method="damper-life", **inputs):
    return mechrules.run(method, {name: value for name, value in (base | inputs).items() if value is not None})


def recorded(name, speed):
    return [{"speed": speed, "record": str(DATA / f"{name}.csv")}]


def said(result):
    return " ".join([*result.reasons, *result.warnings])


def failed(result):
    return {check.name for check in result.checks if check.passed is False}


def steady(size=0.003, drift=0.0):
    """Six seconds of order 8, whose speed goes from 335 rpm less `drift` to as much more."""
    time = np.arange(0, 6, 1 / 311)
    angle = size * np.cos(8 * 335 * np.pi / 30 * (time + drift * (time**2 / 6 - time)))
    return [{"time": t, "angle": a} for t, a in zip(time.tolist(), angle.tolist(), strict=True)]


def test_a_run_up_without_speeds_is_refused():
    (problem,) = refusal(run, SHIP | UNMEASURED, records=recorded("run-up", 335))
    assert "is not steady" in problem.line()


@pytest.mark.slow
def test_a_run_up_with_speeds_gives_the_life_at_its_resonance(tmp_path):
    columns = np.loadtxt(DATA / "run-up.csv", delimiter=",", skiprows=1)
    columns = np.column_stack([columns, 200 + 245 * columns[:, 0] / 60])
    np.savetxt(tmp_path / "run.csv", columns, "%.6f", ",", header="time,angle,speed", comments="")
    swept = run(SHIP | UNMEASURED, records=[{"record": str(tmp_path / "run.csv")}])
    sizes = {7.5: 0.001306, 8: 0.00295, 8.5: 0.000599}
    typed = run(SHIP, amplitudes=[{"speed": 335, "order": v, "mean_amplitude": a} for v, a in sizes.items()])
    assert swept.outputs["motor_mode_frequency"] == approx(2680, rel=0.005)
    assert swept.outputs["expected_life"] == approx(typed.outputs["expected_life"], rel=0.02)
    assert "torsiogram-sweep" in refusal(run, {}, "torsiogram-orders", record=str(tmp_path / "run.csv"))[0].line()


def test_a_small_drift_loses_nothing_and_a_wide_one_is_refused():
    orders = run({}, "torsiogram-orders", record=steady(drift=0.012), speed=335).outputs["orders"]
    assert orders[15]["mean_amplitude"] == approx(0.003, rel=0.003)
    for drift in (0.02, 0.03, 0.1):
        assert "steady" in refusal(run, {}, "torsiogram-orders", record=steady(drift=drift), speed=335)[0].line()


@pytest.mark.slow
@pytest.mark.parametrize("size", [3e-6, 5e-5, 0.17, 3])
def test_a_signal_in_the_wrong_unit_is_questioned(size):
    assert "Check the unit" in run({}, "torsiogram-orders", record=steady(size), speed=335).warnings[0]
    result = run(SHIP | UNMEASURED, records=[{"speed": 335, "record": steady(size)}])
    assert ("signal" in failed(result), result.outputs["admission"]) == (True, "undecided")


@pytest.mark.parametrize(
    ("change", "inputs", "says"),
    [
        ({"stress": 1}, {"speed": 335}, "exactly one of the columns angle, velocity, stress"),
        ({"angle": None}, {"speed": 335}, "exactly one of the columns"),
        ({}, {}, "the speed is not known"),
        ({"speed": 0}, {}, "shorter than one cycle"),
        ({"speed": 345}, {}, "Check the speed"),
    ],
)
def test_bad_records(change, inputs, says):
    (problem,) = refusal(run, inputs, "torsiogram-orders", record=[row | change for row in steady()])
    assert says in problem.line()


def test_orders_are_counted_by_their_stress():
    inputs = {"guaranteed_life": 20000, "running_hours": 21000, "allowed_stress": 30}
    result = run(DIESEL, records=recorded("diesel", 1500), **inputs)
    assert [row["order"] for row in result.outputs["readings"]] == [3, 6, 8.5, 9]
    # Formula (6.5) and the undamped line both err on the high side of the true 34.5 MPa.
    assert 34.5 < result.outputs["by_speed"][0]["total_stress"] < 1.05 * 34.5
    assert failed(result) == {"stress", "other_links"}
    every = run(DIESEL, records=recorded("diesel", 1500), orders_counted=24, **inputs).outputs
    added = every["by_speed"][0]["total_stress"] - result.outputs["by_speed"][0]["total_stress"]
    assert (result.outputs["uncounted_stress"], every["uncounted_stress"]) == approx((added, 0))


def test_uneven_firing():
    angles = [0, 480, 240, 570, 90, 330]
    rows = run(DIESEL, "torsional-stress", records=recorded("uneven-firing", 1500), firing_angles=angles).outputs
    torques = {row["order"]: row["mean_torque"] for row in rows["link_stresses"] if row["link"] == "8-9"}
    assert (torques[1.5], torques[4.5]) == approx((1095, 1144), rel=0.03)


def test_a_weak_cylinder_is_named_and_its_order_is_not_blown_up():
    inputs = {"firing_order": "1-5-3-6-2-4", "orders_counted": 6}
    result = run(TUG | UNMEASURED, records=recorded("weak-cylinder", 1550), **inputs)
    half = next(row for row in result.outputs["sensitive_orders"] if row["order"] == 0.5)
    assert half["equal_stress"] == approx(31.6, abs=0.05)
    assert 6.0 <= half["mean_stress"] < 1.5 * 6.0
    assert "The stress of order 0.5, 1" in said(result)
    measured = run(TUG | UNMEASURED | inputs, records=recorded("weak-cylinder", 1550), motor_mode_frequency=5425)
    assert "resonance_reached" not in failed(measured)


def test_typed_amplitudes_that_hang_on_equal_cylinders_count_in_full_and_are_named():
    half = {"speed": 1550, "order": 0.5, "mean_amplitude": 0.0032, "max_amplitude": 0.0032}
    result = run(TUG, firing_order="1-5-3-6-2-4", amplitudes=[*TUG["amplitudes"], half])
    assert result.outputs["sensitive_orders"][0]["mean_stress"] == approx(31.6, abs=0.05)
    assert "order 0.5 hangs on equal cylinders" in said(result)


@pytest.mark.slow
@pytest.mark.parametrize(("limit", "share"), [("allowed_torque", 1), ("allowed_stress", 1 / 256.4)])
def test_every_element_with_a_limit_is_checked_and_the_others_are_named(limit, share):
    inputs = TUG | ANNEXES["coupling-overloaded"]["inputs"]
    for torque, verdict in ((2785, "pass"), (2775, "fail")):
        rows = [dict(row) for row in TUG["shaft_line"]]
        rows[8] |= {"allowed_torque": None, "section_modulus": 256.4, limit: torque * share}
        result = run(inputs, shaft_line=rows)
        assert result.verdict == verdict
    assert "Links 1-2, 9-10, 10-11" in said(result)


@pytest.mark.slow
def test_one_run_gives_the_life_by_every_link():
    by_link = run(SHIP).outputs["by_link"]
    assert [row["link"] for row in by_link if row["governing"]] == ["9-10"]
    for row in by_link[3:]:
        assert run(SHIP, crankshaft_link=row["link"]).outputs["expected_life"] == approx(row["expected_life"])


@pytest.mark.slow
def test_a_life_spent_by_another_link_fails():
    result = run(SHIP | MEANS, running_hours=54000)
    assert (failed(result), result.outputs["admission"]) == ({"life_by_every_link"}, "not_admitted")


def test_the_makers_limit_holds_for_each_order_alone():
    def limited(*sizes, **inputs):
        rows = [{"speed": 1430, "order": v, "mean_stress": s} for v, s in zip((3.5, 1.5), sizes, strict=True)]
        base = {"guaranteed_life": 20000, "running_hours": 0, "motor_mode_frequency": 5005, "allowed_order_stress": 21}
        return run(base, stresses=rows, **inputs)

    assert (limited(15, 21).verdict, limited(15, 21).outputs["expected_life"]) == ("pass", approx(19800 * 21 / 15))
    assert failed(limited(15, 21.1)) == {"order_stress"}
    both = limited(15, 21, allowed_stress=30)
    assert (failed(both), both.outputs["expected_life"]) == ({"stress"}, approx(19800 * 30 / 24))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("case", "life", "hours"),
    [
        ("", 59926 / 0.99 * 0.98317 / 0.980665, 15000),
        ("-starboard", 59674, 15000),
        ("-tug-port", 73031, 10000),
        ("-tug-starboard", 84000, 10000),
    ],
)
def test_each_engine_of_the_annexes_in_one_command(cli, case, life, hours):
    outcome = cli("run", "damper-life", EXAMPLES / f"damper-life{case}.yaml", "--json")
    outputs = {name: output["value"] for name, output in outcome.json["outputs"].items()}
    assert (outcome.status, outputs["condition"], outputs["admission"]) == (0, "satisfactory", "admitted")
    assert (outputs["expected_life"], outputs["next_survey"]) == (approx(life, rel=1e-3), hours)


def test_the_survey_is_no_later_than_the_end_of_any_links_life():
    outputs = run(SHIP | MEANS, running_hours=51000).outputs
    least = min(row["residual_life"] for row in outputs["by_link"])
    assert 0 < least < outputs["residual_life"] < 10000
    assert outputs["next_survey"] == approx(least)


def test_service_speeds_that_were_not_measured_are_named():
    assert "Nothing was measured near 480 rpm" in said(run(SHIP, service_speeds=[440, 480]))
    short = run(
        SHIP, service_speeds=None, resonances=None, motor_mode_frequency=2680, amplitudes=SHIP["amplitudes"][:4]
    )
    assert (short.verdict, "from 335 rpm to 500 rpm is not tested" in short.warnings[0]) == ("fail", True)


@pytest.mark.slow
@pytest.mark.parametrize(("limit", "reasons"), [(None, set()), (2500, {"elements"}), (3000, set())])
def test_one_main_resonance_is_enough_and_the_others_are_named(limit, reasons):
    rows = [dict(row) for row in TUG["shaft_line"]]
    rows[8]["allowed_torque"] = limit
    readings = ANNEXES["coupling-overloaded"]["inputs"]["amplitudes"][::3]
    inputs = {"firing_order": "1-5-3-6-2-4", "motor_mode_frequency": 5425, "resonances": None}
    result = run(TUG | inputs, shaft_line=rows, amplitudes=readings)
    assert failed(result) == reasons
    assert "order 4.5" in said(result)
    assert ("Links 1-2, 8-9" in said(result)) == (limit is None)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("engine", "frequency", "hours"),
    [("2-starboard", 2680, 15000), ("2-port", 2680, 15000), ("3-port", 5005, 10000), ("3-starboard", 5425, 10000)],
)
def test_the_annexes_pass_without_naming_their_resonances(engine, frequency, hours):
    inputs = (SHIP if engine == "2-port" else {}) | ANNEXES[f"annex-{engine}-survey"]["inputs"]
    firing = {"firing_order": "1-5-3-6-2-4", "vee_angle": 420} if engine == "3-starboard" else {}
    result = run(inputs | firing, resonances=None, service_speeds=None, motor_mode_frequency=frequency)
    assert (result.verdict, result.outputs["next_survey"]) == ("pass", hours)


@pytest.mark.parametrize("frequency", [5005, 5425])
def test_the_three_stresses_of_annex_3_pass_as_printed(frequency):
    printed = [(1550, 3.5, 4.9, 9.1), (1270, 4.5, 3.2, 6.8), (1010, 6, 3.2, 6.3)]
    rows = [dict(zip(("speed", "order", "mean_stress", "max_stress"), row, strict=True)) for row in printed]
    inputs = {"engine": TUG["engine"], "running_hours": 21018, "allowed_order_stress": 21}
    result = run(inputs, stresses=rows, motor_mode_frequency=frequency)
    assert (result.verdict, result.outputs["next_survey"]) == ("pass", 10000)
    assert ("A missed peak would look the same" in result.warnings[0]) == (frequency == 5005)


@pytest.mark.parametrize(
    ("base", "inputs", "says"),
    [
        (GAUGED, {"measured_link": "3-4"}, "links with a section modulus"),
        (GAUGED, {"measured_link": "18-19"}, "under 1 % of the crankshaft's torque"),
        (GAUGED, {"resonances": [{"speed": 1430, "order": 0}]}, "need firing_order or firing_angles"),
        (TUG, {"firing_angles": list(range(0, 720, 60))}, "cylinder_masses"),
        (TUG, {"firing_angles": list(range(0, 720, 60)), "cylinders": None}, "cylinder_masses"),
        (
            TUG,
            {"firing_angles": [0, 360], "cylinders": None, "first_cylinder": None, "cylinder_masses": [2]},
            "2 cylinders",
        ),
        (SHIP, {"shaft_line": [row | {"speed_ratio": 2} for row in SHIP["shaft_line"]]}, "with speed_ratio 1"),
    ],
)
def test_bad_plants(base, inputs, says):
    assert says in " ".join(problem.line() for problem in refusal(run, base, **inputs))


def test_a_vee_engine_has_the_main_resonances_of_annex_3():
    result = run(TUG, firing_order="1-5-3-6-2-4", vee_angle=420, min_speed=650)
    assert [row["order"] for row in result.outputs["main_resonances"]] == [3.5, 4.5, 6]


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(6))
def test_a_harsher_duty_is_never_better(seed):
    random = np.random.default_rng(seed)
    inputs = SHIP | {"running_hours": random.uniform(0, 45000), "tensile_strength": random.uniform(450, 700)}
    ranks = {"admitted": 0, "with_barred_ranges": 1, "undecided": 2, "not_admitted": 3}
    before = run(inputs)
    for _ in range(8):
        rows, factor = [dict(row) for row in inputs["amplitudes"]], random.uniform(1, 1.5)
        row = rows[random.integers(len(rows))]
        row |= {name: row[name] * factor for name in ("mean_amplitude", "max_amplitude")}
        inputs |= {"amplitudes": rows, "running_hours": inputs["running_hours"] + random.uniform(0, 3000)}
        inputs["tensile_strength"] -= random.uniform(0, 10)
        after = run(inputs)
        assert after.outputs["residual_life"] < before.outputs["residual_life"]
        assert (before.verdict, after.verdict) != ("fail", "pass")
        assert ranks[after.outputs["admission"]] >= ranks[before.outputs["admission"]]
        # Table 7.1 looks at the greatest stresses only above 10 000 h, so below that it may allow more.
        if after.outputs["residual_life"] >= 10000:
            assert after.outputs["next_survey"] <= before.outputs["next_survey"]
        before = after


def test_the_survey_is_never_later_than_half_the_guaranteed_life():
    random, count = np.random.default_rng(0), 2000
    columns = {"guaranteed_life": random.uniform(8000, 40000, count), "running_hours": random.uniform(0, 90000, count)}
    stresses = [{"speed": 500, "order": 6, "mean_stress": 8, "max_stress": 11}]
    found = mechrules.run_batch(
        "damper-life", columns | {"allowed_stress": 25, "motor_mode_frequency": 3000, "stresses": stresses}
    )
    hours = found["next_survey"]
    assert (hours <= np.minimum(columns["guaranteed_life"] / 2, 15000)).all()
    assert (hours <= np.maximum(found["residual_life"], 0)).all()

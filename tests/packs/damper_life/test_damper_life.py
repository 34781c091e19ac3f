"""The damper pack, from amplitudes and stresses to the next survey."""

import math

import pytest
import yaml
from pytest import approx

import mechrules
from support import EXAMPLES, RULES, refusal

WORKED = yaml.safe_load((RULES / "damper-life" / "examples.yaml").read_text("utf-8"))["examples"]
MEASURED = WORKED["annex-2-stresses"]["inputs"]
ENGINE = WORKED["annex-2-from-amplitudes"]["inputs"]
TUG = WORKED["annex-3-from-amplitudes"]["inputs"]
CASE = EXAMPLES / "damper-life.yaml"
# At the resonance and with Kv = 1, the life is 600 000 h over the stress in MPa.
SIMPLE = {"guaranteed_life": 30000, "running_hours": 20000, "motor_mode_frequency": 3000, "allowed_stress": 20}
NO_AGEING = {"Kv": {"value": 1, "reason": "round numbers"}}
ABOVE_SI = 1 / 0.980665


def row(mean=5, greatest=None, speed=500, order=6, **more):
    return {"speed": speed, "order": order, "mean_stress": mean, "max_stress": greatest, **more}


def given(inputs):
    return {name: value for name, value in inputs.items() if value is not None}


def life(*rows, overrides=None, **inputs):
    return mechrules.run(
        "damper-life", given(SIMPLE | {"stresses": list(rows) or [row()]} | inputs), overrides=overrides
    )


def stress(**inputs):
    return mechrules.run("torsional-stress", given(MEASURED | inputs))


def survey(**inputs):
    return mechrules.run("damper-life", given(MEASURED | ENGINE | inputs))


def said(run, *arguments, **inputs):
    return " ".join(problem.line() for problem in refusal(run, *arguments, **inputs))


def passed(result, name):
    return next(check.passed for check in result.checks if check.name == name)


@pytest.mark.parametrize(
    ("speed", "link", "printed"),
    [
        (335, "1-2", [2.12, 5.24, 1.44, 0.59]),  # The last is misprinted as 0.56.
        (335, "9-10", [2.98, 8.93, 2.08, 0.80]),
        (335, "15-16", [0.059, 0.160, 0.034, 0.041]),
        (335, "16-17", [0.059, 0.169, 0.039, 0.032]),
        (440, "1-2", [1.10, 1.93, 0.48, 1.69]),
        (440, "9-10", [1.67, 0.95, 0.78, 14.88]),
        (440, "15-16", [0.02, 0.01, 0.01, 0.55]),
        (440, "16-17", [0.03, 0.02, 0.02, 0.46]),
    ],
)
def test_printed_forced_stresses(speed, link, printed):
    """Tables П2.4-3 and П2.4-5, to a unit of the last digit."""
    rows = stress(resonances=[{"speed": 335, "order": 0}]).outputs["link_stresses"]
    found = [each["mean_stress"] * ABOVE_SI for each in rows if (each["speed"], each["link"]) == (speed, link)]
    assert found == approx(printed, abs=0.001 if printed[0] == 0.059 else 0.01)


def test_annex_2_from_amplitudes_to_the_survey(cli):
    outcome = cli("run", "damper-life", CASE, "--json", "--override", "Kv=0.99", "--reason", "as the annex")
    outputs = {name: output["value"] for name, output in outcome.json["outputs"].items()}
    assert (outcome.status, outputs["next_survey"], outputs["motor_mode"]) == (0, 15000, 2)
    assert outputs["crankshaft_link"] == "9-10"
    assert outputs["crankshaft_stresses"][1]["mean_stress"] * ABOVE_SI == approx(9.33, abs=0.005)
    assert [each["expected_life"] / ABOVE_SI for each in outputs["by_speed"]] == approx([62901, 59926], rel=1e-3)


@pytest.mark.slow
def test_records_give_the_life_of_their_amplitudes(cli):
    recorded, measured = (
        cli("run", "damper-life", case, "--json").json["outputs"]
        for case in (EXAMPLES / "damper-life-records.yaml", CASE)
    )
    assert [each["order"] for each in recorded["readings"]["value"]] == [4.5, 7.5, 8, 8.5, 4, 7.5, 8, 8.5]
    for name in ("expected_life", "residual_life_at_max", "next_survey"):
        assert recorded[name]["value"] == approx(measured[name]["value"], rel=0.01)


def test_a_strong_order_is_not_dropped_silently(cli):
    outcome = cli("run", "damper-life", EXAMPLES / "damper-life-records.yaml", "orders_counted=1")
    assert "the others would add" in outcome.text


def test_annex_3_with_the_makers_limits(cli):
    result = cli("run", "damper-life", EXAMPLES / "damper-life-annex-3.yaml", "--json").json
    assert result["outputs"]["expected_life"]["value"] == approx(72210.53, abs=0.005)
    shares = {check["name"]: check["utilisation"] for check in result["checks"]}
    assert (shares["stress"], shares["amplitude"]) == approx((11.3 / 21, math.degrees(0.002159) / 0.15))


@pytest.mark.parametrize(("order", "limit"), [(0.5, 1), (1, 1), (1.5, 0.25), (2, 0.15), (3.5, 0.15)])
def test_limit_on_the_amplitude_of_each_order(order, limit):
    for factor, passes in ((1, True), (1.001, False)):
        result = life(row(order=order, max_amplitude=f"{limit * factor} deg"), amplitude_limits=TUG["amplitude_limits"])
        assert passed(result, "amplitude") is passes
    assert f"order {order} at 500 rpm governs" in result.reasons[0]


@pytest.mark.parametrize(
    ("hours", "factor"),
    [
        *[(0, 0.99), (29999, 0.99), (30000, 0.99), (30001, 0.989998), (40000, 0.97), (49999, 0.950002), (50000, 0.95)],
        *[(50001, 0.9499975), (69999, 0.9000025), (70000, 0.90), (70001, 0.85), (200000, 0.85)],
    ],
)
def test_ageing_factor(hours, factor):
    assert life(running_hours=hours).outputs["Kv"] == approx(factor, rel=1e-9)


@pytest.mark.parametrize(
    ("left", "left_at_max", "hours"),
    [
        *[(30001, None, 15000), (30000, None, 10000), (10000, None, 10000), (9999, None, 9999), (-1, None, 0)],
        *[(30001, 100, 15000), (30000, 15001, 15000), (30000, 14999, 14999), (10000, 100, 100), (9999, 100, 9999)],
        (20000, -1, 0),
    ],
)
def test_next_survey(left, left_at_max, hours):
    stresses = row(600000 / (20000 + left), left_at_max and 600000 / (20000 + left_at_max))
    assert life(stresses, overrides=NO_AGEING).outputs["next_survey"] == approx(hours)


def test_each_result_is_the_least_over_the_speeds():
    outputs = life(row(15, 16), row(10, 20, speed=600, order=5), overrides=NO_AGEING).outputs
    names = ("expected_life", "residual_life", "residual_life_at_max", "next_survey", "governing_speed")
    assert [outputs[name] for name in names] == approx([40000, 20000, 10000, 15000, 500])


@pytest.mark.parametrize(("strength", "counted"), [(510, 510), (779, 779), (780, 780), (781, 780), (1000, 780)])
def test_allowed_stress(strength, counted):
    result = life(allowed_stress=None, crankpin_diameter=100, tensile_strength=strength, rated_speed=1000)
    assert result.outputs["by_speed"][0]["allowed_stress"] == approx(34.5 * (2 - 510 / counted))


def test_edges_of_the_checks():
    assert life(row(5, 12), row(5, 8, order=3)).verdict == "pass"
    assert not passed(life(row(5, 12), row(5, 8.001, order=3)), "stress")
    assert not passed(life(row(20.001), running_hours=0), "stress")
    assert life(row(10), running_hours=59999, overrides=NO_AGEING).verdict == "pass"
    assert not passed(life(row(10), running_hours=60000, overrides=NO_AGEING), "life_remains")


@pytest.mark.parametrize(("ratio", "passes"), [(0.9499, False), (0.9501, True), (1.0499, True), (1.0501, False)])
def test_measured_resonance_within_five_per_cent(ratio, passes):
    result = survey(motor_mode_frequency=2800.5 * ratio)
    assert passed(result, "resonance") is passes
    assert passes or "needs correcting" in result.reasons[0]
    seen = {"speed": 500 * ratio, "order": 6}
    assert passed(life(row(**seen), resonances=[seen]), "resonance") is passes


def test_failures_exit_1_and_name_the_speed(cli):
    worn = cli("run", "damper-life", CASE, "running_hours=58000")
    assert (worn.status, "exhausted: 440 rpm governs" in worn.text) == (1, True)
    strained = cli("run", "damper-life", CASE, "allowed_stress=18")
    assert (strained.status, "exceed the allowed at 440 rpm; 440 rpm governs" in strained.text) == (1, True)
    assert life(row(5, 21), row(5, 25, speed=600), row(5, 9, speed=700)).outputs["overstressed_speeds"] == [500, 600]


def test_an_overstress_outside_the_governing_link_fails_too():
    result = survey(allowed_stress=19.5)
    assert (passed(result, "stress"), passed(result, "other_links")) == (True, False)
    assert "Link 6-7 is above the allowed stress at 335 rpm" in result.reasons[0]


def test_the_choices_stand_in_the_trace_and_yield_to_inputs():
    steps = {step["id"]: step for step in stress().trace["steps"]}
    chosen = ("motor_mode", "crankshaft_link", "resonant[readings=2]", "resonant[readings=6]")
    assert [steps[name]["value"] for name in chosen] == [2, "9-10", True, False]
    assert stress(crankshaft_link="8-9").outputs["crankshaft_stresses"][1]["stress_scale"] * ABOVE_SI == approx(
        3153, rel=1e-3
    )
    stated = stress(resonances=[{"speed": 335, "order": 8.5}]).outputs["crankshaft_stresses"]
    assert [each["order"] for each in stated if each["resonant"]] == [8.5]
    other = stress(motor_mode=1)
    assert (other.outputs["computed_frequency"], other.verdict) == (approx(589.74, abs=0.01), "fail")
    assert any("lowest mode that strains the crankshaft is 2" in warning for warning in other.warnings)


def test_without_a_measured_frequency_the_strongest_near_order_is_resonant():
    """Order 8.5 is nearer the computed 2800.5 cycles/min, but order 8 has four times its amplitude."""
    result = stress(motor_mode_frequency=None)
    assert [each["order"] for each in result.outputs["crankshaft_stresses"] if each["resonant"]] == [8]
    assert any("not checked against the test" in warning for warning in result.warnings)


def test_the_nose_as_reference_removes_the_sources_margin():
    found = stress(reference_mass=1).outputs["crankshaft_stresses"][1]["mean_stress"]
    assert found * ABOVE_SI == approx(9.33 / 1.135, rel=1e-3)


def test_motor_modes_of_annex_3():
    assert mechrules.run("damper-life", TUG).outputs["motor_mode"] == 5
    rows = WORKED["annex-3-starboard-modes"]["inputs"]["shaft_line"]
    bases = {name: TUG[name] for name in ("base_inertia", "base_compliance", "cylinders")}
    outputs = life(shaft_line=rows, motor_mode_frequency=5425, **bases).outputs
    assert (outputs["motor_mode"], outputs["computed_frequency"]) == (4, approx(5313.1, rel=2e-4))
    assert outputs["frequency_deviation"] == approx(2.1, abs=0.01)


def test_an_unclear_motor_mode_is_asked_for():
    rows = [{"inertia": j, "stiffness": k, "section_modulus": 100} for j, k in ((1, None), (1, 1e6), (9, 3e6))]
    assert "Give motor_mode" in said(stress, shaft_line=rows, firing_order=[1], base_inertia=None, base_compliance=None)


def test_a_measuring_point_at_a_node_of_the_forced_vibration():
    """Five equal masses, the middle three driven 120° apart: at ω² = 2k/J the centre one is at rest."""
    rows = [{"inertia": 1, "stiffness": k, "section_modulus": 100} for k in (None, 1e6, 1e6, 1e6, 1e6)]
    inputs = {
        "shaft_line": rows,
        "firing_order": [1, 2, 3],
        "firing_interval": 120,
        "measured_mass": 3,
        "motor_mode": 2,
    }
    speed = math.sqrt(1e6) * 30 / math.pi * math.sqrt(2)
    amplitudes = [{"speed": speed, "order": 1, "mean_amplitude": 0.001}]
    assert "node of the forced vibration" in said(
        mechrules.run, "torsional-stress", inputs | {"amplitudes": amplitudes}
    )


AMPLITUDE = {"speed": 335, "order": 8, "mean_amplitude": 0.003}


@pytest.mark.parametrize(
    ("inputs", "says"),
    [
        ({"firing_order": "1-3-5-7-8-6-4-4"}, "permutation"),
        ({"firing_order": "1-3-5-7-9-6-4-2"}, "permutation"),
        ({"cylinders": 6}, "permutation"),
        ({"firing_order": None}, "firing_order"),
        ({"measured_mass": 9}, "measured_mass 9 is at a node"),
        ({"reference_mass": 9}, "reference_mass 9 is at a node"),
        ({"measured_mass": 5}, "would understate"),
        ({"measured_mass": 18}, "measured_mass from 1 to 17"),
        ({"reference_mass": 18}, "there is no mass 18"),
        ({"first_cylinder": 10}, "a flywheel must follow"),
        ({"firing_order": "1-3-5-7-9-8-6-4-2"}, "Give first_cylinder"),
        ({"motor_mode": 11}, "mode_count"),
        ({"mode_count": 1}, "Raise mode_count"),
        ({"crankshaft_link": "15-16"}, "the crankshaft's links are 2-3"),
        ({"strokes": 3}, "2 or 4"),
        ({"strokes": 2}, "multiple of 1"),
        ({"amplitudes": [AMPLITUDE, AMPLITUDE]}, "repeat a speed and order"),
        ({"amplitudes": [AMPLITUDE | {"max_amplitude": 0.002}]}, "mean_amplitude is above max_amplitude"),
        ({"amplitudes": [AMPLITUDE | {"mean_amplitude": 0.295}]}, "out of range"),
        ({"resonances": [{"speed": 336, "order": 8}]}, "Each row of resonances"),
        ({"shaft_line": [each | {"section_modulus": None} for each in MEASURED["shaft_line"]]}, "section_modulus"),
        ({"shaft_line": None}, "shaft_line"),
        ({"stresses": [row()]}, "stresses"),
        ({"amplitudes": None}, "stresses"),
    ],
)
def test_bad_measurements(inputs, says):
    assert says in said(survey, **inputs)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("rows", "inputs", "says"),
    [
        ([row(5, 6), row(5, 4.9, order=3)], {}, "row 2 of stresses, mean_stress is above max_stress"),
        ([row(5, 6), row(5, order=3)], {}, "row 2 needs max_stress"),
        ([row(), row(order=3), row(7)], {}, "Row 3 of stresses repeats"),
        ([row(0)], {}, "At 500 rpm all mean stresses"),
        ([], {"rated_speed": 400}, "above rated_speed"),
        ([], {"guaranteed_life": None}, "guaranteed_life: is needed"),
        ([], {"motor_mode_frequency": None}, "motor_mode_frequency: is needed"),
        ([], {"allowed_stress": None}, "crankpin_diameter"),
        ([], {"amplitude_limits": [{"limit": 0.15}]}, "needs max_amplitude"),
        ([row(max_amplitude=0.001)], {"amplitude_limits": [{"order": 1, "limit": 1}]}, "does not cover"),
        ([], {"guaranteed_life": None, "engine": "NVD26"}, "dampers A-400, 7.2-1(2450)"),
        ([], {"guaranteed_life": None, "damper": "1367619"}, "Scania DI 12 59M, Scania D12"),
        ([], {"engine": "NVD48", "damper": "A-560"}, "for 8NVD36.1U, not for the engine NVD48"),
        ([], {"engine": "Cummins KTA38M1", "damper": "A-560"}, "not for the engine"),
    ],
)
def test_bad_stresses_and_catalogue_names(rows, inputs, says):
    assert says in said(life, *rows, **inputs)


@pytest.mark.parametrize(
    ("names", "hours", "inertia"),
    [
        ({"engine": "NVD26", "damper": "А-400"}, 30000, 0.9),
        ({"damper": "B-790"}, 30000, 29.07),
        ({"engine": "Г70"}, 30000, 62),
        ({"engine": "yanmar 6hym-wet"}, 20000, 0.4449),
    ],
)
def test_catalogue(names, hours, inertia):
    outputs = life(guaranteed_life=None, **names).outputs
    assert (outputs["guaranteed_life"], outputs["damper_inertia"]) == (hours, inertia)


def test_only_the_catalogue_row_used_passes_on_its_doubt():
    bases = [life(guaranteed_life=None, engine=name).basis["guaranteed_life"] for name in ("NVD48", "Г70")]
    assert bases == ["printed", "reconstructed"]


@pytest.mark.slow
def test_the_report_has_the_parts_of_the_conclusion(cli, tmp_path):
    assert cli("run", "damper-life", CASE, "--report", tmp_path / "report.html").status == 0
    report = (tmp_path / "report.html").read_text("utf-8")
    parts = ("The vessel", "The plant", "The instruments", "The measurements", "The calculations", "Conclusions")
    for text in (*parts, "Radio torsiograph", "Campbell diagram", "Mode shapes", "against speed"):
        assert text in report


def test_the_survey_is_due_when_the_life_of_another_link_ends():
    at_resonance = [each | {"max_amplitude": None} for each in MEASURED["amplitudes"] if each["speed"] == 335]
    inputs = MEASURED | ENGINE | {"running_hours": 52000, "amplitudes": at_resonance, "service_speeds": [335]}
    found = {step["id"]: step["value"] for step in mechrules.run("damper-life", inputs).trace["steps"]}
    assert found["survey_due_at"] == approx(found["least_link_life"])
    assert 0 < found["next_survey"] == approx(found["least_link_life"] - 52000)
    assert found["next_survey"] < found["residual_life"]

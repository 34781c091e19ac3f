"""The springs of РД 32.51-95 under axial and combined load."""

import math
import re
import shutil
from pathlib import Path

import pytest
import yaml

import mechrules
from support import EXAMPLES, RULES, edit, refusal

ANNEX_B_CASE = EXAMPLES / "spring-axial-annex-b.yaml"
ANNEX_V_CASE = EXAMPLES / "spring-combined.yaml"
ANNEX_B, ANNEX_V, PUSHED = (
    yaml.safe_load(path.read_text("utf-8"))["inputs"]
    for path in (ANNEX_B_CASE, ANNEX_V_CASE, EXAMPLES / "spring-combined-lateral-load.yaml")
)
TABLE_2 = Path(__file__).with_name("table-2.txt").read_text("utf-8")


def changed(case, changes):
    return {name: value for name, value in (case | changes).items() if value is not None}


def axial(**changes):
    return mechrules.run("spring-axial", changed(ANNEX_B, changes))


def combined(case=ANNEX_V, **changes):
    return mechrules.run("spring-combined", changed(case, changes))


def pushed(**changes):
    return combined(PUSHED, **changes)


def failed(result):
    return [check.name for check in result.checks if not check.passed]


def warned(result):
    return [warning["name"] for warning in result.to_json()["warnings"]]


def why_refused(run, **changes):
    return " ".join(f"{problem.subject}: {problem.text.en} {problem.hint.en}" for problem in refusal(run, **changes))


def test_annex_b_fails_by_formula_16_and_passes_with_the_printed_factor(cli):
    own = cli("run", "spring-axial", ANNEX_B_CASE, "--json")
    assert own.status == 1
    assert own.json["outputs"]["fatigue_safety"]["value"] == pytest.approx(0.999096, abs=1e-6)
    printed = cli("run", "spring-axial", ANNEX_B_CASE, "--json", "--override", "curvature_factor=1.23", "--reason", "x")
    assert printed.status == 0
    assert printed.json["outputs"]["fatigue_safety"]["value"] == pytest.approx(1.002266, abs=1e-6)
    assert printed.json["outputs"]["fatigue_safety"]["basis"] == "override"


# Fatigue safety is 1 where 0.3 τ = 1.15 (172 - 0.094 τ); annex Б has τ = 486.08445624 MPa at 32 kN.
FATIGUE_LIMIT = 32 * (1.15 * 172 / (0.3 + 1.15 * 0.094)) / 486.08445624


@pytest.mark.slow
@pytest.mark.parametrize("load", [32, FATIGUE_LIMIT * 1.0001, FATIGUE_LIMIT * 1.0000001])
def test_a_failing_safety_factor_is_never_shown_as_one(cli, tmp_path, load):
    report = tmp_path / "report.md"
    outcome = cli("run", "spring-axial", ANNEX_B_CASE, f"static_load={load}", "--explain", "--report", report)
    assert outcome.status == 1
    shown = re.findall(r"(?:Fatigue safety factor|Fatigue|factor is|fatigue_safety =) (\d[\d.]*\d|\d)", outcome.text)
    reported = re.findall(r"(?m)^\| Fatigue.*?\| \**(\d[\d.]*)", report.read_text("utf-8"))
    assert len(shown) >= 4
    assert reported
    assert all(float(number) < 1 for number in shown + reported)


def test_each_axial_check_turns_at_its_limit():
    assert failed(axial(static_load=FATIGUE_LIMIT * 0.999999)) == []
    assert failed(axial(surface="ground", yield_stress=789.89)) == []
    assert failed(axial(surface="ground", yield_stress=789.88)) == ["yield_strength"]
    # (6 + 1.1) × 3.6 + 52/2.490661 = 46.438 cm
    assert failed(axial(surface="ground", free_height=46.44)) == []
    assert failed(axial(surface="ground", free_height=46.43)) == ["coil_clearance"]


@pytest.mark.slow
def test_219_4_stands_once_and_a_change_to_it_fails_the_examples(cli, tmp_path):
    pack = shutil.copytree(RULES / "rail-springs", tmp_path / "rail-springs")
    assert sum(path.read_text("utf-8").count("219.4") for path in pack.glob("*.yaml")) == 1
    edit(pack / "endurance.yaml", "219.4", "219.5")
    outcome = cli("test", pack)
    assert outcome.status == 1
    assert "fatigue_safety" in outcome.text


def test_table_2_at_every_row_and_halfway_between():
    factors = [float(cell) for cell in TABLE_2.split()]
    halves = [(factors[n // 2] + factors[(n + 1) // 2]) / 2 for n in range(79)]
    rows = mechrules.run_batch("spring-axial", ANNEX_B | {"wire_diameter": [(22 + n) / 20 for n in range(79)]})
    assert list(rows["size_factor"]) == pytest.approx(halves, abs=1e-12)


@pytest.mark.parametrize(
    ("bar", "basis"),
    [("11 mm", "reconstructed"), (1.8, "printed"), (1.9, "reconstructed"), (3.65, "assumed"), ("50 mm", "printed")],
)
def test_basis_of_the_size_factor(bar, basis):
    assert axial(wire_diameter=bar).basis["size_factor"] == basis


@pytest.mark.parametrize("run", [axial, combined])
@pytest.mark.parametrize("bar", [1.099, 5.001])
def test_a_bar_outside_table_2_is_refused(run, bar):
    assert re.search(r"wire_diameter.*outside the table.*1\.1, 5", why_refused(run, wire_diameter=bar))


SILICON = {41: 720, 42: 720, 42.01: 720, 42.99: 720, 43: 760, 44: 760}
CHROMIUM = {42: 910, 43: 910, 43.01: 910, 47.99: 910, 48: 970}
TABLE_3 = {
    "55С2": SILICON,
    "60С2": SILICON,
    "65С2ВА": {43: 900, 43.01: 900, 47.99: 900, 48: 970},
    "60С2ХФА": CHROMIUM,
    "60С2ХА": CHROMIUM,
}


@pytest.mark.parametrize("steel", TABLE_3)
def test_table_3_at_every_edge(steel):
    row = TABLE_3[steel]
    for hardness, stress in row.items():
        result = axial(yield_stress=None, steel=steel, hardness=hardness)
        assert result.outputs["yield_stress"] == stress
        assert hardness == int(hardness) or result.basis["yield_stress"] == "assumed"
    for hardness in (min(row) - 0.01, max(row) + 0.01):
        assert re.search(
            "hardness.*give yield_stress", why_refused(axial, yield_stress=None, steel=steel, hardness=hardness)
        )


@pytest.mark.parametrize(("steel", "stress"), [("60C2XA", 910), ("60с2ха", 910), ("65C2BA", 900), ("55C2", 760)])
def test_steel_names_match_across_alphabets(steel, stress):
    assert axial(yield_stress=None, steel=steel, hardness=43).outputs["yield_stress"] == stress


def test_a_thick_bar_with_table_3_asks_for_its_yield_stress():
    steel = {"steel": "60С2ХА", "hardness": 43}
    assert axial(yield_stress=None, wire_diameter="26 mm", static_load=10, **steel).warnings == []
    assert "Give yield_stress" in axial(yield_stress=None, wire_diameter=2.61, static_load=10, **steel).warnings[0]
    answered = axial(**steel)
    assert (answered.warnings, answered.outputs["yield_stress"]) == ([], 900)


@pytest.mark.parametrize(("stage", "factor"), [("single", 0.3), ("first", 0.25), ("second", 0.2), ("shunter", 0.3)])
def test_dynamic_factor_by_stage(stage, factor):
    assert axial(dynamic_factor=None, suspension_stage=stage).outputs["dynamic_load"] == pytest.approx(32 * factor)


@pytest.mark.parametrize(
    ("surface", "factor", "solid"),
    [("black", 1, 25.92), ("ground", 1.2, 25.56), ("ground_deep", 1.3, 25.56), ("ground_clean", 1.4, 25.56)],
)
def test_surfaces(surface, factor, solid):
    outputs = axial(surface=surface, shot_peened=False).outputs
    assert outputs["endurance_amplitude"] == pytest.approx((172 - 0.094 * 486.08446) * factor)
    assert outputs["solid_height"] == pytest.approx(solid)


@pytest.mark.parametrize(
    ("run", "warning", "name", "quiet", "loud"),
    [
        (axial, "index_unusual", "mean_diameter", 14.4, 14.39),
        (axial, "index_unusual", "mean_diameter", 36, 36.01),
        (axial, "more_end_coils", "end_coils", 1.5, 1.75),
        (axial, "stops_close", "max_load", 49.92, 49.91),  # 1.2 × 41.6
        (axial, "dynamic_factor_low", "dynamic_factor", 0.2, 0.19),
        (axial, "yield_stress_high", "yield_stress", 1000, 1001),
        (axial, "uneven_coils", "active_coils", 6.5, 6.25),
        (axial, "yields_before_solid", "free_height", 49.7, 49.8),  # 25.92 + 59.249/2.4907 = 49.71
        (combined, "lateral_factor_low", "lateral_dynamic_factor", 0.4, 0.39),
        (combined, "stiffness_disagrees", "nomogram_factor", 2.87, 2.88),  # 2.5 × 0.82809/(0.9 × 0.80098) = 2.872
        (combined, "stops_short_of_travel", "max_lateral_deflection", 4, 3.99),
        (axial, "needs_guides", "free_height", 50, 150),
        (pushed, "beyond_stops", "max_lateral_deflection", 3.73, 3.72),  # 2.4/0.64489 = 3.7215
        (combined, "pivot_gap_open", "pivot_gap", 4.52, 4.53),  # 0.07 × 53.5/0.8281 = 4.522
        (combined, "coils_touch", "free_height", 64.8, 58),
        (combined, "buckles_in_service", "free_height", 64.8, 95),
    ],
)
def test_warnings_from_both_sides(run, warning, name, quiet, loud):
    room = {"body_travel": 5} if name == "pivot_gap" else {}
    assert warning not in warned(run(**{name: quiet}, **room))
    assert warning in warned(run(**{name: loud}, **room))


def test_a_low_lateral_amplitude_is_named_however_it_is_given():
    loads = {"lateral_load": 5, "lateral_dynamic_factor": None}
    assert "lateral_amplitude_low" not in warned(pushed(**loads, lateral_dynamic_load=2))
    assert "lateral_amplitude_low" in warned(pushed(**loads, lateral_dynamic_load=1.99))


def test_a_spring_that_fails_axially_fails_the_combined_method():
    upright = {"free_height": 50, "lateral_load": 0, "lateral_dynamic_load": 0, "max_lateral_deflection": 0}
    result = combined(ANNEX_B, **upright)
    assert failed(result) == ["axial_fatigue"]
    assert "axial_fatigue_short" in warned(result)


@pytest.mark.parametrize(
    ("run", "name", "taken", "refused"),
    [
        (axial, "max_load", 41.6, 41.59),
        (axial, "measured_stiffness", 3.73, 3.74),  # 1.5 × 2.4907
        (combined, "curve_radius", "51 m", "50 m"),
        (axial, "free_height", 25.93, 25.92),
        (axial, "mean_diameter", 3.61, 3.6),
        (axial, "static_load", 0.1, 0),
        (axial, "dynamic_factor", 0, -0.1),
        (combined, "local_yield_factor", 1.1, 1.09),
        (combined, "local_yield_factor", 1.2, 1.21),
        (combined, "spring_offset", 158.4, 158.5),
        (combined, "body_travel", 2.36, 2.35),  # the body shifts by 2.358
    ],
)
def test_refusals_from_both_sides_name_the_input(run, name, taken, refused):
    assert run(**{name: taken}).outputs["static_stress"] > 0
    assert name in why_refused(run, **{name: refused})


def beam(free_height, load=53.5, bar=4.2, mean=19.8, coils=9):
    """P/S, and χ·Hr where it exists."""
    height = free_height - load * 80 * coils * mean**3 / (80000 * bar**4) - bar
    angle, rigidity = math.atan(height / (math.pi * mean * coils)), 21000 * math.pi * bar**4 / 64
    bending = 2 * rigidity * math.sin(angle) / (2 + 0.3 * math.cos(angle) ** 2)
    share = load / (8 * rigidity * math.tan(angle) / mean**2)
    return share, height * math.sqrt(load / (bending * (1 - share))) if share < 1 else None


def test_buckling_begins_where_chi_hr_reaches_pi():
    assert beam(102.4)[1] < math.pi < beam(102.5)[1]
    assert "buckling" not in failed(combined(PUSHED, free_height=102.4))
    assert failed(combined(PUSHED, free_height=102.5)) == ["buckling"]


def test_a_load_above_the_shear_rigidity_buckles_too():
    assert beam(28, load=20, bar=2, mean=20, coils=2)[0] > 1
    squat = combined(PUSHED, static_load=20, wire_diameter=2, mean_diameter=20, active_coils=2, free_height=28)
    assert "buckling" in failed(squat)
    assert squat.outputs["lateral_static_stress"] is None


@pytest.mark.parametrize("case", [ANNEX_V_CASE, EXAMPLES / "spring-combined-lateral-load.yaml"])
@pytest.mark.parametrize("height", [120, 400])  # at 400 cm the tangent of formula 36 is positive again
def test_a_buckled_spring_fails_with_that_reason_and_has_no_lateral_stress(cli, case, height):
    outcome = cli("run", "spring-combined", case, f"free_height={height}", "--json")
    assert outcome.status == 1
    assert ["buckles sideways" in reason["message"] for reason in outcome.json["reasons"]] == [True]
    lateral = r"(lateral|total)_\w+_stress|lateral_stiffness|lateral_travel|fatigue_safety|yield_safety"
    values = [output["value"] for name, output in outcome.json["outputs"].items() if re.fullmatch(lateral, name)]
    assert values == [None] * 12


def test_coils_closed_by_the_static_load_are_not_called_buckling():
    result = combined(free_height=50)
    assert failed(result) == ["coil_clearance"]
    assert result.outputs["total_static_stress"] is None


def test_the_axial_yield_check_holds_under_combined_load_too():
    assert "axial_yield" not in failed(combined(max_load=104.7, free_height=67))  # 950/485.108 × 53.5 = 104.77 kN
    assert "axial_yield" in failed(combined(max_load=104.8, free_height=67))


def test_the_least_gap_is_the_inverse_of_the_lateral_travel():
    travel = 10.011162189457918
    stiffness = 0.8009828385380551
    outputs = combined(PUSHED, lateral_load=travel * stiffness, lateral_dynamic_factor=0).outputs
    assert outputs["least_gap"] == pytest.approx((50.386284 - 4.2) / 9 - 4.2)


def test_a_dynamic_factor_may_replace_the_sway_of_the_geometry():
    assert combined(lateral_dynamic_factor=0.5).outputs["lateral_dynamic_load"] == pytest.approx(1.398492 / 2)


def test_a_spring_too_tall_even_for_guides_fails():
    assert failed(axial(surface="ground", free_height=500)) == ["stable_in_service"]


def test_an_index_under_3_fails():
    assert failed(axial(mean_diameter=10.8)) == []
    assert failed(axial(mean_diameter=10.79)) == ["index_allowed"]


AXLEBOX = yaml.safe_load((EXAMPLES / "spring-combined-axlebox.yaml").read_text("utf-8"))["inputs"]
WITHOUT_LINKS = changed(AXLEBOX, {"axlebox_load": None, "other_lateral_stiffness": None})


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"lateral_dynamic_factor": 0.2},
        {"lateral_dynamic_factor": 0.8},
        {"suspension_stage": "shunter"},
        {"suspension_stage": None, "dynamic_factor": 0.3, "axlebox_factor": 0.2},
    ],
)
def test_the_axlebox_factor_multiplies_the_vertical_load(changes):
    result = combined(WITHOUT_LINKS, **changes)
    assert result.outputs["lateral_dynamic_load"] == pytest.approx(0.2 * 32)
    assert failed(result) == ["fatigue"]


def test_a_given_dynamic_load_is_kept_on_an_axle_box_but_questioned():
    result = combined(WITHOUT_LINKS, lateral_dynamic_load=0.2)
    assert (result.outputs["lateral_dynamic_load"], warned(result)) == (0.2, ["below_axlebox_load"])


@pytest.mark.slow
def test_a_low_lateral_factor_without_a_stage_is_refused_only_where_its_meaning_decides():
    unstaged = {"suspension_stage": None, "dynamic_factor": 0.3, "lateral_dynamic_factor": 0.2}
    assert "axlebox_factor" in why_refused(combined, case=WITHOUT_LINKS, **unstaged)
    stronger = combined(WITHOUT_LINKS, surface="ground_clean", **unstaged)
    assert (stronger.verdict, warned(stronger)) == ("pass", ["lateral_factor_low"])

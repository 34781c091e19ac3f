"""What must hold between the answers for seeded random springs."""

import numpy as np
import pytest

import mechrules

COUNT = 4000
SURFACES = ["black", "ground", "ground_deep", "ground_clean"]
STAGES = ["single", "first", "second", "shunter"]


def springs():
    """Springs of every bar and shape, loaded to around their limits."""
    draw = np.random.default_rng(3251)
    bar, index = draw.uniform(1.1, 5, COUNT), draw.uniform(2.8, 12, COUNT)
    coils = draw.integers(4, 40, COUNT) / 2
    load = draw.uniform(150, 650, COUNT) * np.pi * bar**2 / (100 * index)
    deflection = load * coils * index**3 / (1000 * bar)
    return {
        "static_load": load,
        "dynamic_factor": draw.uniform(0, 0.5, COUNT),
        "wire_diameter": bar,
        "mean_diameter": bar * index,
        "active_coils": coils,
        "end_coils": draw.choice([1.5, 1.5, 2], COUNT),
        "free_height": (coils + 1.7) * bar + deflection * draw.uniform(1.3, 3, COUNT),
        "yield_stress": draw.uniform(700, 1000, COUNT),
        "shot_peened": draw.random(COUNT) < 0.5,
        "surface": draw.choice(SURFACES, COUNT),
    }


def without(case, *names):
    return {name: column for name, column in case.items() if name not in names}


def only(columns, rows):
    return {name: np.broadcast_to(column, COUNT)[rows] for name, column in columns.items()}


def spread(low, high, seed):
    return np.random.default_rng(seed).uniform(low, high, COUNT)


SPRINGS = springs()
LOAD, WIDTH = SPRINGS["static_load"], SPRINGS["mean_diameter"]
STAGE = {"suspension_stage": np.random.default_rng(1).choice(STAGES, COUNT)}
TABLE_3 = {"steel": "60С2ХА", "hardness": spread(42, 48, 2)}
SIDE = {"max_lateral_deflection": WIDTH * spread(0, 0.5, 3)}
PUSHED = SIDE | {"lateral_load": LOAD * spread(0, 0.1, 4), "lateral_dynamic_factor": spread(0.21, 1, 5)}
LINKS = {"axlebox_load": 3 * LOAD, "other_lateral_stiffness": spread(0, 50, 6)}
BOGIE = SIDE | {
    "pivot_gap": spread(0, 3, 7),
    "pivot_stiffness": spread(2, 10, 8),
    "pivot_base": spread(800, 1600, 9),
    "pivot_distance": spread(115, 170, 10),
    "spring_offset": 113,
    "body_travel": spread(4, 6, 11),
    "gauge_widening": spread(0, 2, 12),
    "wheelbase": spread(200, 450, 13),
}
AXIAL = {
    "factor": SPRINGS,
    "stage": without(SPRINGS, "dynamic_factor") | STAGE,
    "table 3": without(SPRINGS, "yield_stress") | TABLE_3,
    "shunter": SPRINGS | {"design_speed_factor": spread(0.3, 0.6, 14)},
}
COMBINED = {name: case | PUSHED for name, case in AXIAL.items()} | {
    "links": SPRINGS | PUSHED | LINKS | {"axlebox_factor": spread(0.1, 0.25, 15)},
    "bogie": SPRINGS | BOGIE,
    "curve": SPRINGS | PUSHED | {"gravity_height": spread(100, 250, 17), "spring_offset": spread(70, 115, 18)},
}
DUTIES = without(SPRINGS, "wire_diameter", "mean_diameter", "active_coils", "free_height") | {
    "outer_diameter": np.clip(WIDTH + SPRINGS["wire_diameter"], 5.5, 55),
    "wanted_deflection": WIDTH * spread(0.1, 1.3, 16),
}


def passes(rows):
    return np.asarray(rows["verdict"]) == "pass"


@pytest.mark.parametrize("kind", COMBINED)
def test_what_passes_combined_passes_axial(kind):
    combined = passes(mechrules.run_batch("spring-combined", COMBINED[kind]))
    axial = passes(mechrules.run_batch("spring-axial", AXIAL.get(kind, SPRINGS)))
    assert combined.sum() > 100
    assert (~axial).sum() > 100
    assert list(np.flatnonzero(combined & ~axial)) == []


HARSHER = {"static_load": 1.1, "dynamic_factor": 1.2, "yield_stress": 0.9, "shot_peened": False, "surface": "black"}
SIDEWAYS = {"lateral_load": 1.5, "lateral_dynamic_factor": 1.5, "max_lateral_deflection": 1.3}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("method", "case", "harsher"),
    [
        ("spring-axial", SPRINGS, HARSHER),
        ("spring-axial", without(SPRINGS, "free_height") | {"guided_seats": False}, HARSHER),
        ("spring-axial", AXIAL["shunter"], {"design_speed_factor": 1.3}),
        ("spring-combined", COMBINED["factor"], HARSHER | SIDEWAYS),
        ("spring-combined", COMBINED["stage"], SIDEWAYS | {"static_load": 1.1}),
        (
            "spring-combined",
            COMBINED["links"],
            {"axlebox_load": 1.5, "axlebox_factor": 1.5, "other_lateral_stiffness": 0.5},
        ),
        ("spring-combined", COMBINED["curve"], {"gravity_height": 1.3, "spring_offset": 0.8, "static_load": 1.1}),
        ("spring-combined", COMBINED["bogie"], {"dynamic_factor": 1.2, "gauge_widening": 1.5, "body_travel": 1.5}),
    ],
)
def test_a_harsher_duty_never_turns_fail_to_pass(method, case, harsher):
    before = np.asarray(mechrules.run_batch(method, case)["verdict"])
    for name, change in harsher.items():
        after = passes(
            mechrules.run_batch(method, case | {name: case[name] * change if type(change) is float else change})
        )
        assert list(np.flatnonzero(after & (before == "fail"))) == [], name
        assert (~after & (before == "pass")).any(), name


@pytest.mark.slow
@pytest.mark.parametrize("name", ["static_load", "dynamic_factor"])
def test_a_harsher_duty_never_gives_a_thinner_bar(name):
    before = mechrules.run_batch("spring-design", DUTIES)
    after = mechrules.run_batch("spring-design", DUTIES | {name: DUTIES[name] * 1.15})
    assert (after["wire_diameter"] > before["wire_diameter"]).sum() > 100
    thinner = after["wire_diameter"] < before["wire_diameter"]
    assert list(np.flatnonzero(thinner)) == []


@pytest.mark.slow
@pytest.mark.parametrize(
    "duties", [DUTIES, without(DUTIES, "dynamic_factor") | STAGE, without(DUTIES, "yield_stress") | TABLE_3]
)
def test_what_design_offers_passes_the_checking_methods_or_says_why_not(duties):
    design = mechrules.run_batch("spring-design", duties)
    offered = np.isfinite(design["wire_diameter"])
    design, duties = only(design, offered), only(duties, offered)
    built = without(duties, "outer_diameter", "wanted_deflection") | {"free_height": design["least_free_height"]}
    built |= {name: design[name] for name in ("wire_diameter", "mean_diameter", "active_coils")}
    upright = {"lateral_load": 0, "lateral_dynamic_load": 0, "max_lateral_deflection": 0}
    axial = passes(mechrules.run_batch("spring-axial", built))
    combined = passes(mechrules.run_batch("spring-combined", built | upright))
    warned = np.array(["needs_guides" in names or "buckles_in_service" in names for names in design["warnings"]])
    assert passes(design).sum() > 500
    assert warned.sum() > 100
    assert list(np.flatnonzero(axial != passes(design))) == []
    assert list(np.flatnonzero(combined == warned)) == []
    assert set(design["failed"][~axial]) == {"stable_in_service", "stable_at_max_load"}


@pytest.mark.parametrize("kind", ["factor", "bogie"])
def test_what_passes_buckles_nowhere_on_the_way_to_its_greatest_load(kind):
    bar, coils = SPRINGS["wire_diameter"], SPRINGS["active_coils"]
    load = np.linspace(0.01, 1, 200)[:, None] * 1.25 * LOAD * (1 + SPRINGS["dynamic_factor"])
    height = SPRINGS["free_height"] - bar - load * coils * WIDTH**3 / (1000 * bar**4)
    angle, rigidity = np.arctan(height / (np.pi * WIDTH * coils)), 21000 * np.pi * bar**4 / 64
    bending = 2 * rigidity * np.sin(angle) / (2 + 0.3 * np.cos(angle) ** 2)
    shear = 8 * rigidity * np.tan(angle) / WIDTH**2
    buckles = (load * (height**2 / (np.pi**2 * bending) + 1 / shear) >= 1).any(axis=0)
    assert buckles.sum() > 100
    assert list(np.flatnonzero(buckles & passes(mechrules.run_batch("spring-combined", COMBINED[kind])))) == []


@pytest.mark.slow
@pytest.mark.parametrize(
    "other",
    [
        {"central_pivot": True},
        {"central_pivot": False},
        {"max_lateral_deflection": np.maximum(BOGIE["max_lateral_deflection"], BOGIE["body_travel"])},
    ],
)
def test_what_passes_by_the_geometry_passes_with_either_pivot_and_at_the_travel_of_the_body(other):
    unsaid = passes(mechrules.run_batch("spring-combined", COMBINED["bogie"]))
    said = passes(mechrules.run_batch("spring-combined", COMBINED["bogie"] | other))
    assert unsaid.sum() > 100
    assert list(np.flatnonzero(unsaid & ~said)) == []


@pytest.mark.slow
@pytest.mark.parametrize("mild", [{"lateral_dynamic_factor": 0.4}, {"lateral_dynamic_load": 0}])
def test_a_milder_input_beside_the_geometry_never_turns_fail_to_pass(mild):
    case = COMBINED["bogie"] | {"central_pivot": False}
    before, after = (passes(mechrules.run_batch("spring-combined", given)) for given in (case, case | mild))
    assert after.sum() > 100
    assert list(np.flatnonzero(after & ~before)) == []

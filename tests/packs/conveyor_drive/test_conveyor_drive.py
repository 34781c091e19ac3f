"""The conveyor drive, against its mechanics worked out again and the two methods that it calls."""

import json
import math

import numpy as np
import pytest
import yaml
from pytest import approx

import mechrules
from support import EXAMPLES

CASE = EXAMPLES / "conveyor-drive.yaml"
CONVEYOR = yaml.safe_load(CASE.read_text("utf-8"))["inputs"]
OWN = ("belt_pull", "belt_speed", "drum_diameter", "drive_efficiency")
DUTY = {name: value for name, value in CONVEYOR.items() if name not in OWN}
COUNT = 1500
OVERLOADS = ("start_overloads_gears", "start_overloads_shaft", "inertia_means_shocks", "chain_means_shocks")
HEAVY_START = {
    "belt_pull": 2.3,
    "drive_efficiency": 0.95,
    "starts_per_hour": 60,
    "ambient_temperature": 20,
    "elastic_output": False,
    "chain_ratio": 2,
    "sprocket_diameter": 120,
    "rotor_inertia": 0.008,
    "moving_mass": 6000,
}


def test_the_example_gets_the_reducer_of_its_torque_and_speed():
    found = mechrules.run("conveyor-drive", CONVEYOR).outputs
    worm = mechrules.run("worm-reducer", DUTY | {"output_torque": 800, "output_speed": 38.2}).outputs
    assert (found["output_torque"], found["output_speed"]) == (approx(800), approx(38.2, abs=0.05))
    for name in ("size", "motor", "designation", "service_factor"):
        assert found[name] == worm[name]
    assert found["actual_belt_speed"] == approx(math.pi * 0.4 * 1410 / 40 / 60)
    assert (found["shaft_load"], found["torque_share"]) == (None, None)


def test_its_trace_holds_the_packs_that_it_calls(cli, tmp_path):
    trace = tmp_path / "trace.json"
    cli("run", "conveyor-drive", CASE, "rotor_inertia=0.01", "moving_mass=1200", "--trace", trace)
    packs = json.loads(trace.read_text("utf-8"))["packs"]
    assert {pack["name"] for pack in packs} == {"conveyor-drive", "worm-reducer", "service-factors"}
    assert cli("verify", trace).status == 0


def test_it_takes_every_input_of_the_worm_but_those_that_it_works_out():
    def inputs(name):
        manifest = yaml.safe_load((EXAMPLES.parent / "rules" / name / "pack.yaml").read_text("utf-8"))
        return set(manifest["methods"][name]["inputs"])

    assert inputs("worm-reducer") - inputs("conveyor-drive") == {"output_torque", "output_speed", "required_ratio"}


def test_the_starting_shock_is_that_of_the_chosen_motor():
    parts = {"rotor_inertia": 0.01, "external_inertia": 0.02, "backlash": 2, "coupling_twist": 20}
    found = mechrules.run("conveyor-drive", CONVEYOR | parts)
    motor = {"motor_speed": 1410, "starting_torque": 2.1 * 9550 * 4 / 1410, "ratio": 40}
    shock = mechrules.run("drive-shock", parts | motor)
    for name in ("torque_share", "gear_starting_torque", "run_up_time", "impact_speed", "blocking_torque"):
        assert found.outputs[name] == approx(shock.outputs[name])
    assert shock.warnings[0] in found.warnings


@pytest.mark.slow
@pytest.mark.parametrize(
    ("typed", "named"),
    [
        (["chain_ratio=2"], "sprocket_diameter"),
        (["chain_sag_factor=1.3", "output_radial_load=100"], "sprocket_diameter"),
        (["rotor_inertia=0.01"], "moving_mass"),
        (["moving_mass=500"], "rotor_inertia"),
        (["drum_diameter=0.4"], "drum_diameter"),
        (["drive_efficiency=95"], "drive_efficiency"),
    ],
)
def test_a_part_that_is_half_given_or_mistyped_is_refused(cli, typed, named):
    outcome = cli("run", "conveyor-drive", CASE, *typed)
    assert outcome.status == 2
    assert named in outcome.err


@pytest.mark.slow
def test_random_conveyors_get_what_the_worm_method_gives_for_their_shaft():
    rng = np.random.default_rng(1)
    pull, speed = 10 ** rng.uniform(-0.7, 1.7, COUNT), rng.uniform(0.1, 3, COUNT)
    drum, efficiency = rng.uniform(150, 800, COUNT), rng.uniform(0.8, 1, COUNT)
    chained = rng.random(COUNT) < 0.5
    chain, sprocket = np.where(chained, rng.uniform(1, 4, COUNT), 1), rng.uniform(80, 300, COUNT)
    duty = DUTY | {"input_speed": rng.choice([720, 950, 1450], COUNT), "duty_cycle": rng.choice([25, 100], COUNT)}

    def with_a_chain(values):
        return [float(value) if has else None for value, has in zip(values, chained, strict=True)]

    own = dict(zip(OWN, (pull, speed, drum, efficiency), strict=True))
    stage = {"chain_ratio": with_a_chain(chain), "sprocket_diameter": with_a_chain(sprocket)}
    found = mechrules.run_batch("conveyor-drive", duty | own | stage)

    turns = 60_000 * speed / (math.pi * drum) * chain
    torque = 1000 * pull * speed / efficiency / (turns * math.pi / 30)
    shaft = {"output_torque": torque, "output_speed": turns}
    load = {"output_radial_load": with_a_chain(1.15 * 2000 * torque / sprocket)}
    worm = mechrules.run_batch("worm-reducer", duty | shaft | load)
    assert set(found["verdict"]) == {"pass", "fail"}
    assert (found["output_torque"], found["output_speed"]) == (approx(torque), approx(turns))
    for name in ("verdict", "size", "motor", "designation"):
        assert list(found[name]) == list(worm[name])
    belt = worm["actual_output_speed"] / chain * math.pi * drum / 60_000
    assert found["actual_belt_speed"] == approx(belt, nan_ok=True)


@pytest.mark.parametrize(
    ("change", "warned"),
    [
        ({}, set()),
        ({"rotor_inertia": 0.01, "moving_mass": 100}, set()),
        ({"rotor_inertia": 0.01, "moving_mass": 1000}, {"inertia_means_shocks"}),
        ({"rotor_inertia": 0.01, "moving_mass": 1000, "load_character": "moderate"}, set()),
        ({"rotor_inertia": 0.01, "moving_mass": 2000, "load_character": "moderate"}, {"inertia_means_shocks"}),
        (HEAVY_START, {"start_overloads_gears", "start_overloads_shaft", "inertia_means_shocks"}),
        (HEAVY_START | {"rotor_inertia": None, "moving_mass": None}, {"chain_means_shocks"}),
        (HEAVY_START | {"load_character": "heavy"}, {"start_overloads_shaft"}),
    ],
)
def test_a_start_or_a_load_harsher_than_the_reducer_was_chosen_for_is_named(change, warned):
    found = mechrules.run_batch("conveyor-drive", {name: [value] for name, value in (CONVEYOR | change).items()})
    assert found["verdict"][0] == "pass"
    assert {name for name in OVERLOADS if name in found["warnings"][0]} == warned


def test_the_gravest_warning_comes_first():
    assert (
        mechrules.run("conveyor-drive", CONVEYOR | HEAVY_START)
        .warnings[0]
        .startswith("Each start loads the output shaft")
    )

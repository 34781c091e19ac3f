"""The Python interface, as a program or a notebook uses it."""

import copy
import decimal
import doctest
import gc
import inspect
import json
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import mechrules
from mechrules.model.words import words_held
from support import ROOT, WORM, refusal

FUNCTIONS = [name for name in mechrules.__all__ if name[0].islower()]


def test_all_that_release_1_exported_is_there():
    assert {"Check", "MechrulesError", "Result", "Rules", "__version__", "load", "run", "run_batch"} <= set(
        dir(mechrules)
    )


@pytest.mark.slow
@pytest.mark.parametrize("name", FUNCTIONS)
def test_each_function_has_an_example_that_runs(name, tmp_path, monkeypatch):
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    monkeypatch.chdir(tmp_path)
    text = inspect.getdoc(getattr(mechrules, name))
    example = doctest.DocTestParser().get_doctest(
        text, {"mechrules": mechrules, "duty": WORM, "json": json}, name, None, 0
    )
    failed, tried = doctest.DocTestRunner().run(example)
    assert (failed, tried > 0) == (0, True)


def test_describe_is_json_with_all_that_a_form_needs():
    form = json.loads(json.dumps(mechrules.describe("worm-reducer", lang="ru")))
    inputs = {item["name"]: item for item in form["inputs"]}
    assert sorted(name for group in form["groups"] for name in group["inputs"]) == sorted(inputs)
    assert inputs["output_torque"]["unit_label"] == "Н·м"
    assert inputs["output_speed"]["instead_of"] == ["required_ratio"]
    assert (inputs["duty_cycle"]["default"], inputs["duty_cycle"]["range"]) == (None, "(0, 100]")
    assert "uniform" in inputs["load_character"]["choices"]
    assert "output_torque" in form["needed"]


@pytest.mark.parametrize(
    "call",
    [
        lambda: mechrules.run("worm-reducer", WORM, lang="de"),
        lambda: mechrules.run_batch("worm-reducer", WORM, lang="de"),
        lambda: mechrules.describe("worm-reducer", lang=None),
        lambda: mechrules.run("worm-reducer", [400]),
        lambda: mechrules.run("worm-reducer", WORM, overrides=["K3"]),
        lambda: mechrules.sweep("worm-reducer", WORM, {"output_torque": 400}),
        lambda: mechrules.sweep("worm-reducer", WORM, "output_torque"),
        lambda: mechrules.sweep("worm-reducer", WORM, {"output_torque": "400..600"}, points=-1),
        lambda: mechrules.sweep("worm-reducer", WORM, {"output_torque": "400..600"}, points=2.5),
        lambda: mechrules.solve("worm-reducer", WORM, ["output_torque"]),
        lambda: mechrules.solve("worm-reducer", WORM, "output_torque", target=693),
        lambda: mechrules.solve("worm-reducer", WORM, "output_torque", check=["torque"]),
        lambda: mechrules.solve("worm-reducer", WORM, "output_torque", between=5),
        lambda: mechrules.solve("worm-reducer", WORM, "output_torque", between=(1, 2, 3)),
        lambda: mechrules.run_batch("worm-reducer", WORM, mapping=[1]),
        lambda: mechrules.run_batch("worm-reducer", WORM, mapping={"output_torque": "output_torque [kN*m]"}),
        lambda: mechrules.run_batch("worm-reducer", WORM, keep=["output_torque"]),
        lambda: mechrules.report("duty.md", mechrules.run("worm-reducer", WORM)),
        lambda: mechrules.report({}, None),
        lambda: mechrules.review([{}]),
        lambda: mechrules.load(["examples"]),
        lambda: mechrules.check(5),
        lambda: mechrules.run_examples("a\0b"),
        lambda: mechrules.Rules("examples"),
    ],
)
def test_a_wrong_argument_is_our_own_error(call):
    assert [problem.code for problem in refusal(call)] == ["bad-argument"]


def test_a_deep_copy_of_a_result_has_values_of_its_own():
    result = mechrules.run("worm-reducer", WORM)
    twin = copy.deepcopy(result)
    twin.outputs["size"], twin.trace["result"]["verdict"] = "mine", "mine"
    assert (result.outputs["size"], result.trace["result"]["verdict"]) == ("Ч-125M", "pass")
    assert (twin.verdict, twin.units["design_torque"]) == ("pass", "N*m")
    assert mechrules.verify(result).ok


def test_the_hosts_decimal_context_changes_nothing():
    with decimal.localcontext(prec=2, traps=[decimal.Inexact, decimal.InvalidOperation]):
        assert "554.4 N·m" in mechrules.run("worm-reducer", WORM | {"output_torque": "0.4 kN*m"}).to_text()


def test_a_result_shows_itself_in_a_notebook_with_its_title_as_text():
    shown = mechrules.run("worm-reducer", WORM, title="<script>")._repr_html_()
    assert all(part in shown for part in ("Ч-125M", "PASS", "&lt;script&gt;"))
    assert "<script>" not in shown


def test_functions_can_be_sent_to_other_processes():
    assert pickle.loads(pickle.dumps(mechrules.run))("worm-reducer", WORM).outputs["size"] == "Ч-125M"


@pytest.mark.slow
def test_threads_get_their_own_answers():
    torques = list(range(50, 1250, 25))
    expected = [mechrules.run("worm-reducer", WORM | {"output_torque": torque}).outputs for torque in torques]
    fresh, interval = mechrules.load(), sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(8) as pool:
            found = list(
                pool.map(lambda torque: fresh.run("worm-reducer", WORM | {"output_torque": torque}).outputs, torques)
            )
    finally:
        sys.setswitchinterval(interval)
    assert found == expected


@pytest.mark.slow
def test_words_are_freed_with_their_results(demo):
    calculate = demo('name: {input: true, type: text}\nlabel: {text: "No. {name}"}')
    kept = calculate(name="kept")
    gc.collect()
    before = words_held()
    for number in range(50):
        assert calculate(name=f"drive {number}").outputs["label"] == f"No. drive {number}"
    assert calculate.batch(name=[f"row {number}" for number in range(500)])["label"][-1] == "No. row 499"
    gc.collect()
    assert words_held() <= before
    assert kept.trace["steps"][-1]["value"] == "No. kept"


@pytest.mark.slow
def test_the_longest_chain_of_rules_leaves_the_recursion_limit_as_it_was(demo):
    chain = "\n".join(
        f"r{n}: {{unit: none, cases: [{{when: true and r{n - 1} > 0, formula: r{n - 1} + 1}}, {{value: 0}}]}}"
        for n in range(1, 199)
    )
    folder = demo(f"r0: {{input: true, unit: none, range: any}}\n{chain}").folder
    script = (
        "import sys, mechrules; before = sys.getrecursionlimit(); "
        f"result = mechrules.load({str(folder)!r}).run('demo', {{'r0': 1}}); "
        "print(result.outputs['r198'], len(result.trace['steps']), sys.getrecursionlimit() - before)"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=False)
    assert done.stdout.split() == ["199.0", "199", "0"], done.stderr

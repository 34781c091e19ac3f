"""The command as an engineer meets it, its cache, and the Python interface."""

import ast
import io
import json
import os
import re
import subprocess
import sys

import jsonschema
import pytest
import yaml

import mechrules
from mechrules.reading.case import CASE_KEYS
from mechrules.reading.schema import load_schema
from mechrules.render.listing import show_rule
from mechrules.render.screen import Screen
from support import EXAMPLES, RULES, WORM, WORM_CASE, refusal

METHODS = mechrules.load().methods()
CASES = sorted(EXAMPLES.glob("*.yaml"))


def process(*arguments, cache, code=None):
    command = [sys.executable, *(["-c", code] if code else ["-m", "mechrules"]), *map(str, arguments)]
    environment = {**os.environ, "MECHRULES_CACHE": str(cache), "MECHRULES_DEBUG": "", "LC_ALL": "C"}
    return subprocess.run(command, capture_output=True, encoding="utf-8", env=environment, check=False)


@pytest.mark.slow
def test_every_method_has_a_case_that_passes(cli):
    assert len(METHODS) == 16
    assert [cli("run", method, EXAMPLES / f"{method}.yaml").status for method in METHODS] == [0] * 16


@pytest.mark.slow
@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize("case", CASES, ids=lambda path: path.stem)
def test_output_fits_80_columns_and_is_plain(cli, case, lang):
    data = yaml.safe_load(case.read_text("utf-8"))
    jsonschema.validate(json.loads(json.dumps(data, default=str)), load_schema("case"))
    slopes = ["--sensitivity"] * (case.stem in METHODS and lang == "ru")
    outcome = cli("run", data["method"], case, "--all", "--explain", *slopes, "--lang", lang)
    assert outcome.status in (0, 1)
    assert max(map(len, outcome.out.splitlines())) <= 80
    assert not re.search(r"\x1b|\d{16}|\bnan\b", outcome.out)


@pytest.mark.slow
def test_the_answer_comes_first_then_checks_then_doubts(cli):
    text = cli("run", "worm-reducer", WORM_CASE).text
    parts = ["Ч-125M", "554.4 N·m", "3 kW", "Heat 3.411 ≤ 4.4 kW 0.78", "PASS", "(reconstructed)"]
    assert sorted(parts, key=text.index) == parts
    assert "554,4 Н·м" in cli("--lang", "ru", "run", "worm-reducer", WORM_CASE).out


@pytest.mark.slow
@pytest.mark.parametrize("method", METHODS)
def test_show_and_template(cli, method, tmp_path):
    described = cli("show", method, "--json").json
    for lang in ("en", "ru"):
        shown = cli("show", method, "--lang", lang).out
        assert all(item["name"] in shown for item in described["inputs"])
        text = cli("template", method, "--lang", lang).out
        assert list(yaml.safe_load(text)["inputs"] or ()) == described["needed"]
    (tmp_path / "case.yaml").write_text(text, "utf-8")
    assert cli("run", method, tmp_path / "case.yaml").status == 2
    program = mechrules.load().method(method).program
    assert cli("show", method, program.outputs[0]).out.startswith(f"{program.outputs[0]}: ")
    for name, rule in program.rules.items():
        show_rule(screen := Screen.in_memory("en"), program, rule)
        assert screen.written().startswith(f"{name}:")


@pytest.mark.slow
def test_a_filled_template_runs(cli, tmp_path):
    text = cli("template", "worm-reducer").out
    for name, value in WORM.items():
        text = re.sub(rf"(?m)^  (# )?{name}:.*", f"  {name}: {value}", text)
    (tmp_path / "case.yaml").write_text(text, "utf-8")
    assert cli("run", "worm-reducer", tmp_path / "case.yaml", "--json").json["outputs"]["size"]["value"] == "Ч-125M"


def test_ask_asks_only_for_what_is_needed_and_again_after_a_slip(cli, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO("-5\n400\n\n31,5\n1\n"))
    outcome = cli(
        "run", "worm-reducer", WORM_CASE, "output_torque=", "output_speed=", "reversing=да", "--ask", "--json"
    )
    assert re.findall(r"(?m)^(\w+) = ", outcome.err) == [
        "output_torque",
        "output_torque",
        "output_speed",
        "required_ratio",
        "reversal_pause",
    ]
    assert outcome.json["outputs"]["K5"]["value"] == 1.3
    monkeypatch.setattr("sys.stdin", io.StringIO(""))
    assert cli("run", "worm-reducer", "--ask").status == 2


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("inputs:\n  output_torque: 1\n  output_torque: 2\n", "case.yaml:3: error [duplicate-key]"),
        ("inputs:\n  output_torque: -1\n", "case.yaml:2: error [out-of-range]"),
        ("input:\n  output_torque: 1\n", "Did you mean inputs?"),
        ("inputs: {output_torque: 400,5}\n", "decimal-comma"),
        ("inputs:\n\toutput_torque: 1\n", "[tab]"),
        ("format: 2\ninputs: {}\n", "needs a newer mechrules"),
        ("method: spring-axial\ninputs: {}\n", "the case is for spring-axial"),
        ("method: worm-reducer@0.1.0\ninputs: {}\n", "has no version 0.1.0"),
        ("inputs: {}\noverrides: {K3: {value: 1}}\n", "needs a reason"),
        ("inputs: {}\noverrides: {K3: {value: -1, reason: x}}\n", "out of range"),
        ("inputs: {}\noverrides: {thermal: {value: yes, reason: x}}\n", "cannot be overridden"),
        ("inputs: {K3: 1}\n", "--override K3=VALUE"),
        ("- 1\n", "this is not a case"),
        ("", "this is not a case"),
    ],
)
def test_a_bad_case_is_refused_with_its_cause(cli, tmp_path, text, says):
    (tmp_path / "case.yaml").write_text(text, "utf-8")
    outcome = cli("run", "worm-reducer", tmp_path / "case.yaml")
    assert (outcome.status, outcome.out) == (2, "")
    assert says in outcome.text


@pytest.mark.slow
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1251"])
@pytest.mark.parametrize("kind", ["yaml", "json"])
def test_a_case_however_it_is_saved(cli, tmp_path, encoding, kind):
    case = {"title": "Привод", "inputs": WORM | {"output_torque": "0,4 кН·м", "lubricant": "Синтетическая"}}
    text = (
        json.dumps(case, ensure_ascii=False, indent="\t")
        if kind == "json"
        else yaml.safe_dump(case, allow_unicode=True)
    )
    (tmp_path / f"case.{kind}").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert (
        "Привод Reducer size Ч-125M Ratio 31.5 Service factor 1.386 Design torque 554.4"
        in cli("run", "worm-reducer", tmp_path / f"case.{kind}").text
    )


def test_the_case_schema_and_the_reader_agree():
    assert set(load_schema("case")["properties"]) == {*CASE_KEYS, "$schema"}


def test_an_input_is_never_written_over(cli, tmp_path):
    case = tmp_path / "case.yaml"
    case.write_bytes(WORM_CASE.read_bytes())
    (tmp_path / "link.json").symlink_to(case)
    assert [cli("run", "worm-reducer", case, "--trace", path).status for path in (case, tmp_path / "link.json")] == [
        2,
        2,
    ]
    assert case.read_bytes() == WORM_CASE.read_bytes()


def test_near_misses_get_a_suggestion(cli):
    assert "Did you mean worm-reducer?" in cli("run", "worm-reduser").err
    assert "Did you mean ambient_temperature?" in cli("run", "worm-reducer", WORM_CASE, "ambient_temp=3").err
    assert "Возможно, имелось в виду design_torque?" in cli("show", "worm-reducer", "design_torq", "--lang", "ru").err


@pytest.mark.slow
def test_the_cache_changes_only_the_time(tmp_path):
    query = (
        "run",
        "worm-reducer",
        WORM_CASE,
        "output_torque=0.4 kN*m",
        "--explain",
        "--trace",
        tmp_path / "trace.json",
    )
    spy = "import sys; from mechrules.cli.main import invoke; invoke(sys.argv[1:]); "
    spy += "print([name for name in ('sympy', 'pint', 'jsonschema') if name in sys.modules], file=sys.stderr)"
    cache = tmp_path / "cache"
    cold = process(*query, cache=cache, code=spy)
    warm = process(*query, cache=cache, code=spy)
    assert (cold.stderr, warm.stderr) == ("['sympy', 'pint', 'jsonschema']\n", "[]\n")
    for number, path in enumerate(cache.iterdir()):
        data = path.read_bytes()
        path.write_bytes(data[: len(data) // 2] if number % 2 else data[:-9] + bytes([data[-9] ^ 1]) + data[-8:])
    damaged = process(*query, cache=cache)
    unusable = process(*query, cache=tmp_path / "trace.json" / "cache")
    assert "Ч-125M" in cold.stdout
    assert cold.stdout == warm.stdout == damaged.stdout == unusable.stdout
    assert damaged.stderr == unusable.stderr == ""


@pytest.mark.slow
def test_the_process_ends_only_after_its_threads_and_clean_ups(tmp_path):
    host = """import atexit, threading, time, mechrules.cli.main as cli
from mechrules.__main__ import command
def invoke(arguments):
    atexit.register(print, "cleaned", end="")
    threading.Thread(target=lambda: (time.sleep(0.1), print("late", end=" "))).start()
    return 1
cli.invoke = invoke
command()"""
    done = process(cache=tmp_path, code=host)
    assert (done.returncode, done.stdout, done.stderr) == (1, "late cleaned", "")


def test_a_user_never_sees_a_traceback(cli, monkeypatch):
    monkeypatch.setenv("MECHRULES_DEBUG", "")
    monkeypatch.setattr("mechrules.api.rules.calculate", lambda *_: 1 / 0)
    outcome = cli("run", "worm-reducer", WORM_CASE)
    assert (outcome.status, "Traceback" in outcome.err, "ZeroDivisionError" in outcome.err) == (2, False, True)


def test_the_python_interface():
    result = mechrules.run("worm-reducer", WORM)
    assert (result.verdict, result.outputs["size"], result.units["design_torque"]) == ("pass", "Ч-125M", "N*m")
    assert "thermal" in [check.name for check in result.checks if check.passed]
    jsonschema.validate(result.trace, load_schema("trace"))
    assert [problem.subject for problem in refusal(mechrules.run, "worm-reducer", WORM | {"hours_per_day": 25})] == [
        "hours_per_day"
    ]


def test_the_engine_knows_no_standard():
    """Only the examples in its docstrings name one."""
    modules = (ast.unparse(ast.parse(path.read_text("utf-8"))) for path in (RULES.parent / "engine").rglob("*.py"))
    source = re.sub(r'(?s)""".*?"""', "", "\n".join(modules))
    names = [*METHODS, *(path.name for path in RULES.iterdir())]
    figures = [
        "9550",
        "219.4",
        "0.094",
        "0.615",
        "0.707",
        "2.62",
        "Bauer",
        "AGMA",
        "Ч-",
        "АИР",
        "60С2",
        "10814",
        "K1",
        "Kv",
    ]
    assert [word for word in names + figures if word in source] == []


def test_a_choice_that_is_its_own_english_title_has_its_russian_one(cli):
    assert "uniform равномерная" in cli("show", "worm-reducer", "load_character", "--lang", "ru").text


def test_a_solver_refuses_with_numbers_rounded_for_display(cli, tmp_path):
    (tmp_path / "short.csv").write_text("time,angle\n0,0\n0.01,0.001\n")
    outcome = cli("run", "torsiogram-orders@1.0.0", f"record={tmp_path / 'short.csv'}", "speed=335")
    assert "one cycle of 0.358209 s" in outcome.text  # two turns at 335 rpm

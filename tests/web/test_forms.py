from dataclasses import replace

import pytest

import mechrules
from mechrules import Result
from mechrules.api.form_case import FormCase, case_file, case_from_link, form_case, link_of, sent_case
from mechrules.api.forms import bounds, fill
from mechrules.api.quick_sweep import usual_span
from mechrules.api.shelf import examples_of
from mechrules.base.interval import parse_interval
from mechrules.base.problems import Problem
from mechrules.base.text import say
from mechrules.model.types import Type
from mechrules.web.page_text import for_a_page, titled
from support import WORM, write_pack

RULES = mechrules.load()
SHAPES = """
shape: {input: true, choices: [round, square]}
diameter: {input: true, unit: mm, range: any}
radius: {input: true, unit: mm, range: any, instead_of: [diameter]}
side: {input: true, unit: mm, range: any, default: 10}
hole: {input: true, unit: mm^2, range: any}
across: {unit: mm, cases: [{when: given(radius), formula: 2 * radius}, {formula: diameter}]}
gross: {unit: mm^2, cases: [{when: shape == "round", formula: pi * across^2 / 4}, {formula: side^2}]}
area: {unit: mm^2, cases: [{when: given(hole), formula: gross - hole}, {formula: gross}]}
"""


@pytest.fixture
def needs(tmp_path):
    method = mechrules.load(write_pack(tmp_path / "demo", SHAPES)).method("demo")

    def of(**inputs):
        return {name: item.need for name, item in fill(method, FormCase(inputs=inputs).case()).fields.items()}

    return of


def test_a_form_asks_only_what_its_case_needs(needs):
    assert needs()["shape"] == "needed"
    assert needs()["diameter"] == "idle"
    assert needs(shape="square") == {
        "shape": "given",
        "diameter": "idle",
        "radius": "idle",
        "side": "default",
        "hole": "optional",
    }
    assert needs(shape="round") == {
        "shape": "given",
        "diameter": "needed",
        "radius": "alternative",
        "side": "idle",
        "hole": "optional",
    }
    assert needs(shape="round", diameter="5")["radius"] == "idle"
    assert needs(shape="round", radius="5")["diameter"] == "idle"


@pytest.mark.slow
@pytest.mark.parametrize("name", RULES.methods())
def test_an_input_is_hidden_only_if_giving_it_would_change_nothing(name):
    method = RULES.method(name)
    for title, case in list(examples_of(method).values())[:4]:
        whole = RULES.calculate(name, case).to_json()
        for left_out in set(case.inputs) & set(method.program.inputs):
            form = fill(
                method, replace(case, inputs={key: each for key, each in case.inputs.items() if key != left_out})
            )
            if form.calculation and form.fields[left_out].need == "idle":
                assert Result(form.calculation, "en").to_json()["outputs"] == whole["outputs"], (title.en, left_out)


def worm_form(**changes):
    return fill(RULES.method("worm-reducer"), FormCase(inputs=WORM | changes).case())


def test_a_problem_stands_at_its_field_and_withholds_the_result():
    form = worm_form(input_speed="3000", torque="1")
    assert form.calculation is None
    assert [item.rule.name for item in form.faulty] == ["input_speed"]
    assert [problem.subject for problem in form.problems] == ["torque"]
    assert form.needed == []


def test_a_value_in_another_unit_is_shown_as_it_was_read():
    assert worm_form(output_torque="0,4 kN*m").fields["output_torque"].remark.en == "= 400 N·m"
    assert not worm_form(output_torque="400").fields["output_torque"].remark


@pytest.mark.slow
@pytest.mark.parametrize("name", RULES.methods())
def test_every_worked_example_survives_the_form_the_saved_case_and_the_link(name):
    method = RULES.method(name)
    for title, case in examples_of(method).values():
        expected = RULES.calculate(name, case).to_json()
        typed = form_case(method, case, method.program.inputs)
        again = {"form": typed.case(), "file": sent_case(case_file(method, typed.case(), name).encode(), "case.yaml")}
        if all(isinstance(value, str) for value in typed.inputs.values()):
            again["link"] = case_from_link(list(link_of(method.program, typed).items()))
        for way, each in again.items():
            assert RULES.calculate(name, each).to_json() == expected, (title.en, way)


@pytest.mark.parametrize(
    ("mark", "typed", "meant"), [(",", "1,234", 1.234), (".", "1,234", 1234), (".", "1.234", 1.234)]
)
@pytest.mark.parametrize("hours", ["7,5", "7.5"])
def test_a_case_keeps_its_meaning_without_its_stated_decimal_mark(mark, typed, meant, hours):
    text = f'decimal: "{mark}"\ninputs: {{output_torque: "{typed}", hours_per_day: "{hours}"}}'
    method = RULES.method("worm-reducer")
    inputs = WORM | form_case(method, sent_case(text.encode(), "case.yaml")).inputs
    values = RULES.calculate("worm-reducer", FormCase(inputs=inputs).case()).calculation.values.inputs
    assert (values["output_torque"], values["hours_per_day"]) == (meant, 7.5)


def test_a_link_keeps_an_input_apart_from_the_pages_own_parameters():
    typed = FormCase("A", {"lang": "B"}, {"lang": "1", "x": "2"}, {"K1": ("1.5", "asked")})
    link = link_of(RULES.method("worm-reducer").program, typed, ["lang"])
    assert "lang" not in link
    assert FormCase.as_typed(case_from_link(list(link.items()))) == typed


@pytest.mark.parametrize(
    ("written", "shown"), [("> 0", "> 0"), ("(0, 24]", "> 0, ≤ 24"), ("[-60, 50]", "-60 … 50"), ("any", "")]
)
def test_a_range_is_shown_in_few_signs(written, shown):
    assert bounds(Type("number", range=parse_interval(written))).en == shown


@pytest.mark.parametrize(
    ("written", "whole", "value", "span"),
    [
        ("> 0", False, 400.0, (200, 800, 50)),
        ("(0, 24]", False, 14.0, (7, 24, 1)),
        ("(0, 1)", False, 0.9, (0.45, 0.95, 0.05)),
        ("[-60, 50]", False, -20.0, (-40, -10, 2)),
        (">= 0", False, 0.0, (0, 10, 1)),
        (">= 1", True, 2.0, (1, 4, 1)),
    ],
)
def test_a_sweep_goes_in_round_steps_within_the_range(written, whole, value, span):
    assert usual_span(Type("number", range=parse_interval(written), integer=whole), value) == span


def test_a_page_gives_no_advice_for_a_terminal_and_calls_inputs_by_their_titles():
    hint = say("If it is, map it or head it {heading}.", heading="x")
    hint += say(' If it is your own, add --keep "{heading}".', heading="x")
    kept = for_a_page(Problem("near-miss", say("Value"), hint=hint)).hint
    assert kept.en == "If it is, map it or head it x."
    assert "--" not in kept.ru
    text = say("is given together with {other}", other='output_speed, "output_speed", output_speed.csv')
    rules = RULES.method("worm-reducer").program.rules
    assert titled(text, rules).en == 'is given together with “Output speed”, "output_speed", output_speed.csv'

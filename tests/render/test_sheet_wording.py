"""A sheet speaks its reader's language: titles, never the names that are typed."""

import re

import pytest

from mechrules.base.text import Text
from mechrules.render.sheet.titles import titled
from sheet_reading import CASES, RULES, blocks_of, example, lines_of, texts_of
from support import WORM, WORM_CASE

pytestmark = pytest.mark.slow
LATIN = {"arcsin", "arctg", "AGMA", "Bauer", "Danfoss", "GmbH"}


def users_words(calculation):
    case = calculation.trace["case"]
    rows = [row for item in case["inputs"].values() if isinstance(item["value"], list) for row in item["value"]]
    texts = [cell for row in rows if isinstance(row, dict) for cell in row.values() if isinstance(cell, str)]
    texts += [file["file"] for item in case["inputs"].values() for file in item.get("files", ())]
    texts += [item.get("reason", "") for item in case["overrides"].values()]
    texts += [*case["about"].values(), *(pack["name"] for pack in calculation.trace["packs"])]
    return set(re.findall("[A-Za-z]+", " ".join(texts)))


@pytest.mark.parametrize("name", CASES)
def test_a_russian_sheet_has_no_english_and_no_raw_formula(name):
    allowed = LATIN | users_words(example(name))
    for text in texts_of(blocks_of(example(name), "ru")):
        assert set(re.findall(r"(?<![\w,])[A-Za-z]{4,}", text)) <= allowed, text
    for line in lines_of(example(name), "ru"):
        assert not re.search(r"given\(|known\(|over=|⇒|\d\.\d{3}|\d,\d{9}|\bnan\b", line), line


@pytest.mark.parametrize("method", RULES.methods())
def test_an_english_sheet_has_no_names_of_rules(method):
    for text in texts_of(blocks_of(example(method))):
        assert not re.search(r"\b[a-z]{3,}_[a-z]{2,}", text), text


def test_the_terminal_keeps_the_name_that_the_sheet_gives_as_a_title(cli):
    assert "Give thermal_power_size" in " ".join(cli("run", "worm-reducer", WORM_CASE, "thermal_power=5").out.split())
    calculation = RULES.run("worm-reducer", WORM | {"thermal_power": 5}).calculation
    title = calculation.program.rules["thermal_power_size"].title
    assert any(f"Give “{title.en}”" in text for text in texts_of(blocks_of(calculation)))
    assert any(f"Задайте «{title.ru}»" in text for text in texts_of(blocks_of(calculation, "ru")))


@pytest.mark.parametrize(
    ("method", "written", "shown"),
    [
        ("worm-reducer", ("Give cooling.", "Задайте cooling."), ("Give “Cooling”.", "Задайте «Охлаждение».")),
        ("worm-reducer", ("No cooling helps.", "Ничто не поможет."), ("No cooling helps.", "Ничто не поможет.")),
        (
            "worm-reducer",
            ("No cooling? Give cooling.", "См. cooling."),
            ("No cooling? Give “Cooling”.", "См. «Охлаждение»."),
        ),
        ("worm-reducer", ("No cooling helps.",) * 2, ("No cooling helps.",) * 2),
        (
            "worm-reducer",
            ("In input_speed.csv", "В input_speed.csv"),
            ("In input_speed.csv", "В input_speed.csv"),
        ),
        (
            "conveyor-drive",
            ("Try load_character=uniform.", "При load_character=uniform."),
            ("Try “Character of the load” = uniform.", "При «Характер нагрузки» = равномерная."),
        ),
        (
            "damper-life",
            ("shaft_line: allowed_stress", "shaft_line — allowed_stress"),
            ("“Shaft line”: “Allowed stress”", "«Крутильная схема» — «Допускаемое напряжение»"),
        ),
    ],
)
def test_a_name_becomes_a_title_and_a_plain_word_stays(method, written, shown):
    assert titled(RULES.library.method(method).program, Text(*written)) == Text(*shown)


def test_a_squared_sine_cannot_be_read_as_the_sine_of_a_square():
    assert any("sin^2((φ_1−φ_0)/(2))" in line for line in lines_of(example("unbalance-local")))

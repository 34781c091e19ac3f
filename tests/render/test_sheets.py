"""The calculation sheet: what stands on it, and that a checker can follow it with a calculator."""

import functools
import math
import re

import pint
import pytest

from mechrules.api import reports
from mechrules.maintain.examples import run_example
from mechrules.render.document.notation import Fenced, Fraction, Radical, Row, Script, Token, parts_of, row
from mechrules.render.document.parts import TableBlock
from sheet_reading import RULES, blocks_of, example, flat, lines_of, text_of
from support import WORM, WORM_CASE

pytestmark = pytest.mark.slow
FUNCTIONS = {"min": min, "max": max, "pi": math.pi} | {
    shown: (lambda x, name=name: getattr(math, name)(float(x)))
    for shown, name in {
        "sin": "sin",
        "cos": "cos",
        "tan": "tan",
        "arctan": "atan",
        "arcsin": "asin",
        "ln": "log",
    }.items()
}
FENCES = {"(": "", "|": "abs", "⌈": "ceil", "⌊": "floor"}


@functools.cache
def units():
    return pint.UnitRegistry()


def python(node):
    """The values put into a formula, as a checker types them into a calculator that knows units."""
    match node:
        case Token(kind="text") if node.text in FUNCTIONS:
            return node.text
        case Token(kind="text") if node.text == "°" or node.text.startswith(" "):
            return f"*unit({node.text.replace('cycles', 'turn').strip()!r})"
        case Token():
            return node.text.replace("·", "*").replace("−", "-").replace("π", "pi")
        case Row():
            text = "".join(map(python, node.parts))
            return re.sub(r"\((sin|cos|tan)\)\*\*\((\d)\)", r"(lambda x: \1(x)**\2)", text)
        case Fraction():
            return f"(({python(node.top)})/({python(node.bottom)}))"
        case Script():
            return f"({python(node.base)})**({python(node.script)})"
        case Radical():
            return f"({python(node.body)})**(1/{node.degree or 2})"
        case Fenced():
            return f"{FENCES[node.left]}({python(node.body)})"


def worked_out(side):
    return eval(python(side), FUNCTIONS | {"unit": units().Unit, "ceil": math.ceil, "floor": math.floor})


def sides_of(equation):
    sides = [[]]
    for part in parts_of(row(*equation.parts)):
        if part == Token("sign", "="):
            sides.append([])
        elif isinstance(part, Token) and part.text.endswith(":\u2002") and sides == [[]]:
            # The name of a row stands where a symbol would.
            sides = [[part], []]
        else:
            sides[-1].append(part)
    return [row(*side) for side in sides]


def equations_of(calculation):
    tables = [block for block in blocks_of(calculation) if isinstance(block, TableBlock) and block.working]
    rows = [cells for table in tables for cells in table.rows if not text_of(cells[0]).startswith("The same formulas")]
    return [each for cells in rows for cell in cells for each in cell.equations]


@pytest.mark.parametrize(
    "name",
    [
        "worm-reducer",
        "conveyor-drive",
        "spring-combined",
        "spring-design",
        "damper-life",
        "unbalance-damping",
        "unbalance-local",
        "drive-shock",
    ],
)
def test_the_values_put_in_give_the_result(name):
    done = 0
    for sides in map(sides_of, equations_of(example(name))):
        if len(sides) < 3 or "_" in flat(sides[-2]) or "_" in flat(sides[-1]) or not re.search(r"\d", flat(sides[-2])):
            continue
        found, shown = (units().Quantity(worked_out(side)) for side in sides[-2:])
        # An empirical formula takes bare numbers, and gives one in the unit of its result.
        empirical = not found.is_compatible_with(shown) or (
            found.unitless and "unit(" not in python(sides[-2]) and "arc" not in python(sides[-2])
        )
        assert (found.m if empirical else found.to(shown.units).m) == pytest.approx(shown.m, rel=1.5e-3), flat(
            row(*sides)
        )
        done += 1
    assert done >= 2


def test_every_failing_example_of_every_pack_has_a_sheet_with_each_check_that_was_made():
    for pack in RULES.library.packs:
        for name, source in pack.parsed.examples.items():
            if source.node.get("verdict") == "fail" and "record" not in str(source.node.get("inputs")):
                calculation = run_example(RULES.library, pack, name).calculation
                titles = [line.partition(" | ")[0] for line in lines_of(calculation)]
                made = [
                    check["name"]
                    for check in calculation.result["checks"]
                    if calculation.view().steps[check["step"]]["value"] is not None
                ]
                for title in (calculation.program.rules[check].title.en for check in made):
                    assert any(each.startswith(title) for each in titles), (name, title)


def test_the_worm_sheet_follows_the_source():
    lines = lines_of(example("worm-reducer"))
    assert re.findall(r"\| K_(\d)=", "\n".join(lines)) == list("12345678")
    assert "Design torque | T_2PE=T·K_E=400 N·m·1.386=554.4 N·m | formula (2)" in lines
    assert "Torque | T_2PE≤T_2: 554.4 ≤ 800 N·m | margin 31 % section 3.3" in lines
    factor = next(line for line in lines if "K_2=" in line)
    assert re.fullmatch(r".*K_2=1.2 Row: ambient temperature 30 °C\. Column: duty cycle.* 100 %\. \| table 3", factor)
    assert "Ч-100M does not: Torque (utilisation 1.35)" in next(
        line for line in lines if line.startswith("Reducer size")
    )


def test_an_interpolation_shows_its_two_cells():
    line = next(line for line in lines_of(example("damper-life")) if "K_v=0.99" in line)
    assert "0.99+(0.95−0.99)·(33414−30000)/(50000−30000)=0.9832" in line


def test_where_nothing_fits_the_closest_is_worked_and_fails():
    lines = lines_of(RULES.run("worm-reducer", WORM | {"output_torque": 90_000}).calculation)
    assert "nothing fits The sheet shows the closest, Ч-500M." in next(line for line in lines if "Reducer size" in line)
    assert re.fullmatch(
        r"Torque \| T_2PE≤T_2: \d+ > \d+ N·m \| FAILS by \d+ % .*",
        next(line for line in lines if line.startswith("Torque")),
    )


def test_a_pack_with_no_layout_gets_each_value_before_its_use_and_no_plumbing(demo):
    run = demo(
        """
        load: {input: true, unit: N, range: "> 0", symbol: F}
        wet: {input: true, type: flag, default: false}
        limit: {unit: MPa, symbol: R,
                cases: [{when: given(load) and wet, value: 80}, {when: "load > 1 [kN]", value: 100}, {value: 120}]}
        area: {unit: mm^2, value: 50}
        stress: {unit: MPa, symbol: \\sigma, formula: load/area}
        holds: {check: 2*stress <= limit}
        """,
        outputs=["stress"],
        checks=["holds"],
    )
    assert [line.rpartition(" | ")[0] for line in lines_of(run(load=2000).calculation)] == [
        "area | 50 mm²",
        "stress | σ=(F)/(area)=(2000 N)/(50 mm²)=40 MPa",
        "limit | R=100 MPa Case: F=2000 N>1 kN.",
        "holds | 2·σ≤R: 2·40 MPa≤100 MPa: 80 ≤ 100 MPa",
    ]


def test_defaults_checks_not_made_and_doubts_are_on_the_brief_sheet(cli, tmp_path, words_of):
    assert cli("run", "worm-reducer", WORM_CASE, "--report", tmp_path / "r.html", "--brief").status == 0
    seen = words_of(tmp_path / "r.html")
    assert "Commissioning at full load" in seen.partition("taken by default")[2]
    assert "Input shaft load; Output shaft load" in seen.partition("Not checked.")[2]
    assert "blurred in the scan" in seen.partition("What is not as printed")[2]
    assert not re.search(r"design_torque|\.yaml|Appendix", seen)


@pytest.mark.parametrize(
    ("name", "title", "labels"),
    [
        ("spring-axial", "Load against deflection", 3),
        ("unbalance-damping", "Nyquist plot", 3),
        ("torsional-modes", "The shaft line", 17),
    ],
)
def test_the_points_of_a_picture_are_labelled(name, title, labels):
    svg = next(svg for caption, svg in reports.pictures(example(name)) if caption.startswith(title)).decode()
    # A label has a pale box behind it.
    assert svg.count("opacity: 0.7") >= labels


def test_the_packs_give_every_check_a_place_in_their_sheets():
    for method in RULES.methods():
        program = RULES.library.method(method).program
        assert set(program.checks) - {name for part in program.sheet for name in part.show} == set(), method

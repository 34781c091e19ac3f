"""What a solver finds for a shaft line can be found again from the printed tables and their instructions alone."""

import cmath
import math

import pytest

from mechrules.render.document.parts import Heading, TableBlock
from sheet_reading import blocks_of, example, lines_of, text_of

pytestmark = pytest.mark.slow
PLAIN = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹−", "-0123456789-")


def read(text):
    try:
        return float(text.translate(PLAIN).replace("·10", "e"))
    except ValueError:
        return text


def printed(name, title):
    """The rows of the table under a heading."""
    blocks = blocks_of(example(name))
    start = next(n for n, each in enumerate(blocks) if isinstance(each, Heading) and title in each.text[0].text)
    table = next(block for block in blocks[start:] if isinstance(block, TableBlock))
    return [[read(text_of(cell)) for cell in cells] for cells in table.rows]


@pytest.mark.parametrize("name", ["damper-life", "damper-life-tug-port", "torsional-modes", "torsional-modes-geared"])
def test_each_row_of_holzers_table_follows_and_no_residual_is_left(name):
    line = next(line for line in lines_of(example(name)) if "Holzer" in line)
    omega, rows = float(line.partition("ω=")[2].split()[0]), printed(name, "Holzer")
    for mass, link, compliance, torque, amplitude, inertia, inertia_torque, *_ in rows:
        assert inertia_torque == pytest.approx(omega**2 * inertia * amplitude / 1000, rel=2e-3)
        brought = [inertia_torque, torque if link else 0]
        passed_on = sum(row[3] for row in rows if row[1].startswith(f"{mass:g}-"))
        assert sum(brought) == pytest.approx(passed_on, abs=1e-3 * max(map(abs, brought)))
        if link:
            before = rows[int(link.partition("-")[0]) - 1][4]
            fall = compliance * torque * 1000
            assert before - fall == pytest.approx(amplitude, abs=2e-3 * max(abs(before), abs(fall)))


def test_the_stress_scales_off_resonance_follow_from_the_instruction():
    line = printed("damper-life", "Holzer")
    firing = {
        row[n]: math.radians(row[n + 1]) for row in printed("damper-life", "Excitation") for n in range(0, len(row), 2)
    }

    def trial(speed, order, q):
        omega, amplitude, torque, scales = order * speed * math.pi / 30, 1, 0, {}
        for mass, link, compliance, _, _, inertia, _, modulus, _ in line:
            amplitude -= compliance * torque if link else 0
            scales[link] = abs(torque) / modulus if modulus != "—" else None
            torque += omega**2 * inertia * amplitude
            torque += q * cmath.exp(-1j * order * firing[mass]) if mass in firing else 0
        return torque, scales

    wanted = [("9-10", *row[:2], row[3]) for row in printed("damper-life", "Stresses in the governing link")]
    wanted += [row[:4] for row in printed("damper-life", "Orders in the other links")]
    wanted = [row for row in wanted if tuple(row[1:3]) != (335, 8)]
    assert len(wanted) == 13
    for link, speed, order, scale in wanted:
        free, loaded = trial(speed, order, 0)[0], trial(speed, order, 1e6)[0]
        assert trial(speed, order, 1e6 * free / (free - loaded))[1][link] == pytest.approx(scale, rel=2e-3)


def test_of_many_speeds_the_one_with_the_least_life_is_worked():
    calculation = example("damper-life-sweep")
    speed = f"{calculation.output_values['governing_speed']:.1f} rpm"
    for title in ("Allowed stress", "Weighted mean stress", "Weighted sum of mean stresses", "Expected life"):
        assert speed in next(line for line in lines_of(calculation) if line.startswith(title + " ")), title

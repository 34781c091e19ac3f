"""The Q factor from readings, and from synthetic records whose Q is known."""

import math

import numpy as np
import openpyxl
import pytest
from pytest import approx

import mechrules
from support import refusal

SPEEDS = np.arange(2000, 4001, 5.0)


def run(**inputs):
    return mechrules.run("unbalance-damping", inputs)


def vectors(speeds, damping, critical=3000):
    ratio = speeds / critical
    return ratio**2 / (1 - ratio**2 + 2j * damping * ratio)


def rows(speeds, values, phase=True):
    return [
        {"speed": float(speed), "amplitude": float(abs(value))}
        | ({"phase": float(np.angle(value, deg=True) % 360)} if phase else {})
        for speed, value in zip(speeds, values, strict=True)
    ]


def noisy(damping, seed):
    """Uneven speeds; 1 % of noise on each reading and 0.5 % of the peak; any zero, sign and direction."""
    random = np.random.default_rng(seed)
    speeds = 2300 + np.cumsum(random.uniform(1, 7, 350))
    share, floor = random.normal(size=(2, speeds.size)) + 1j * random.normal(size=(2, speeds.size))
    values = vectors(speeds, damping, random.uniform(2900, 3100)) * (1 + 0.01 * share) + 0.005 * floor / (2 * damping)
    values *= np.exp(1j * random.uniform(0, math.tau))
    return rows(speeds, values.conjugate() if seed % 2 else values)[:: 1 if seed % 4 < 2 else -1]


def said(result):
    return " ".join(result.warnings)


@pytest.mark.slow
@pytest.mark.parametrize("damping", [0.01, 0.02, 0.03, 0.04, 0.05])
def test_both_ways_recover_q_within_3_per_cent_from_noisy_records(damping):
    for seed in range(20):
        outputs = run(response=noisy(damping, seed)).outputs
        assert (outputs["q_nyquist"], outputs["q_half_power"]) == approx((0.5 / damping,) * 2, rel=0.03), seed


@pytest.mark.parametrize("damping", [0.01, 0.05, 0.1])
def test_a_clean_record_gives_the_exact_points(damping):
    outputs = run(response=rows(SPEEDS, vectors(SPEEDS, damping))).outputs
    level = [1, -2 * (1 - 2 * damping**2), 1 - 4 * damping**2 * (1 - damping**2) / 0.707**2]
    low, high = sorted(3000 / np.sqrt(np.roots(level)))
    peak = 3000 / math.sqrt(1 - 2 * damping**2)
    expected = {
        "critical_speed": 3000,
        "q_factor": 0.5 / damping,
        "peak_speed": peak,
        "half_power_low": low,
        "half_power_high": high,
        "q_half_power": peak / (high - low),
    }
    assert {name: outputs[name] for name in expected} == approx(expected, rel=1e-9)


def test_rounding_noise_and_the_order_of_rows_do_not_move_the_result():
    for seed in range(4):
        record = noisy(0.02, seed)
        nudged = [{name: value * (1 + 2e-15) for name, value in row.items()} for row in record[::2] + record[1::2]]
        first, second = (run(response=each).outputs for each in (record, nudged))
        for table in ("marks", "resonances"):
            assert first.pop(table) == [approx(row, rel=1e-7) for row in second.pop(table)]
        assert first == approx(second, rel=1e-7)


def test_without_a_phase_half_power_answers():
    outputs = run(response=rows(SPEEDS, vectors(SPEEDS, 0.02), phase=False)).outputs
    assert (outputs["q_factor"], outputs["q_nyquist"]) == (approx(25, rel=0.003), None)


@pytest.mark.parametrize("runout", [2, -2j, 2j])
def test_runout_does_not_move_the_q_by_phase(runout):
    assert run(response=rows(SPEEDS, vectors(SPEEDS, 0.03) + runout)).outputs["q_factor"] == approx(0.5 / 0.03)


def test_a_record_of_velocity_that_starts_from_rest():
    speeds = np.arange(0, 6000, 10.0)
    outputs = run(response=rows(speeds, vectors(speeds, 0.02) * speeds)).outputs
    assert (outputs["q_nyquist"], outputs["q_half_power"]) == approx((25, 25), rel=0.01)


def test_a_record_comes_from_csv_or_xlsx(cli, tmp_path):
    lines = [("speed", "amplitude", "phase"), *(tuple(row.values()) for row in rows(SPEEDS, vectors(SPEEDS, 0.02)))]
    (tmp_path / "run.csv").write_text("\n".join(",".join(map(str, line)) for line in lines))
    book = openpyxl.Workbook()
    for line in lines:
        book.active.append(line)
    book.save(tmp_path / "run.xlsx")
    for name in ("run.csv", "run.xlsx"):
        outputs = cli("run", "unbalance-damping", f"response={tmp_path / name}", "--json").json["outputs"]
        assert outputs["q_factor"]["value"] == approx(25)


@pytest.mark.parametrize("phase", [True, False])
@pytest.mark.parametrize(("first", "last"), [(2000, 2900), (2000, 3000), (2960, 3040), (3005, 4000), (3200, 4000)])
def test_a_record_that_misses_the_peak_is_refused(first, last, phase):
    speeds = np.arange(first, last + 1, 5.0)
    (problem,) = refusal(run, response=rows(speeds, vectors(speeds, 0.02), phase))
    assert problem.line().startswith("response: the record does not span the peak")


@pytest.mark.parametrize(("first", "last"), [(2000, 3040), (2970, 4000)])
def test_one_side_of_the_peak_is_enough_with_a_phase_and_not_without(first, last):
    speeds = np.arange(first, last + 1, 5.0)
    result = run(response=rows(speeds, vectors(speeds, 0.02)))
    assert (result.outputs["q_factor"], result.outputs["q_half_power"]) == (approx(25), None)
    assert "on one side" in said(result)
    assert "does not span" in refusal(run, response=rows(speeds, vectors(speeds, 0.02), phase=False))[0].line()


def test_a_record_of_one_clean_peak_reads_as_under_the_first_release():
    record = noisy(0.03, 1)
    old, new = (
        mechrules.run(f"unbalance-damping{version}", {"response": record}).outputs for version in ("@1.0.0", "")
    )
    assert [approx(mark) for mark in old.pop("marks")] == new["marks"]
    assert {name: new[name] for name in old} == approx(old)


def test_five_points_across_the_peak_are_enough_and_four_are_not():
    enough, few = (3000 + 25 * (np.arange(-20, 21) + shift) for shift in (0, 0.5))
    assert run(response=rows(enough, vectors(enough, 0.02))).outputs["points_across"] == 5
    gap, one_side = (SPEEDS[(SPEEDS < 2930) | (end < SPEEDS)] for end in (3070, 3010))
    for speeds in (few, np.repeat(few, 3), gap, one_side, np.arange(1000, 5001, 500.0)):
        (problem,) = refusal(run, response=rows(speeds, vectors(speeds, 0.02)))
        assert problem.line().startswith("response: too few points across the peak")


@pytest.mark.parametrize("seed", range(10))
def test_mere_noise_is_refused(seed):
    values = 10 + np.random.default_rng(seed).normal(0, 1 + seed / 4, SPEEDS.size)
    assert refusal(run, response=rows(SPEEDS, values, phase=False))[0].code == "out-of-scope"


@pytest.mark.parametrize("scale", [0, math.pi / 180])
def test_a_phase_that_stands_still_or_is_in_radians_is_refused(scale):
    record = [row | {"phase": row["phase"] * scale} for row in rows(SPEEDS, vectors(SPEEDS, 0.02))]
    assert "the phase does not turn" in refusal(run, response=record)[0].line()


@pytest.mark.parametrize("second", [3100, 3200, 3400])
def test_a_second_resonance_nearby_does_not_pass_silently(second):
    result = run(response=rows(SPEEDS, vectors(SPEEDS, 0.03) + 0.7 * vectors(SPEEDS, 0.03, second)))
    assert "another resonance" in said(result)


def test_the_45_degree_point_may_lie_on_either_side():
    for side in (-1, 1):
        speed = 3000 * (math.hypot(1, 0.04) + side * 0.04)
        assert run(critical_speed=3000, speed_45=speed).outputs["q_factor"] == approx(12.5)


def test_half_power_warns_past_a_damping_ratio_of_0_05():
    results = [run(critical_speed=3000, half_power_low=2850, half_power_high=high) for high in (3150, 3151)]
    assert results[0].outputs["q_factor"] == approx(10)
    assert ["reads Q low" in said(result) for result in results] == [False, True]


def test_two_values_of_q_over_10_per_cent_apart_warn():
    readings = {"critical_speed": 3000, "speed_45": 3000 * (math.hypot(1, 0.02) - 0.02), "half_power_low": 2950}
    results = [run(**readings, half_power_high=2950 + 3000 / q) for q in (22.4, 22.6, 27.4, 27.6)]
    assert ["by half power" in said(result) for result in results] == [True, False, False, True]
    assert [result.outputs["q_factor"] for result in results] == approx([25, 25, 25, 27.6])


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({}, "Give a record"),
        ({"speed_45": 2900, "half_power_high": 3100}, "Give a record"),
        ({"speed_45": 3000}, "equals critical_speed"),
        ({"speed_45": 100}, "speed_45"),
        ({"half_power_low": 3100, "half_power_high": 2900}, "must lie above"),
        ({"half_power_low": 2800, "half_power_high": 3000}, "must lie above"),
        ({"response": rows(SPEEDS, vectors(SPEEDS, 0.02))}, "together with"),
    ],
)
def test_readings_that_make_no_sense_are_refused(inputs, words):
    assert words in refusal(run, critical_speed=3000, **inputs)[0].line()

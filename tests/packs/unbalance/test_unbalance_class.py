"""The class of sensitivity to unbalance, against closed forms and a step-by-step integration."""

import math
import shutil

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp

import mechrules
from mechrules.solvers.run_up import run_up_peak
from support import EXAMPLES, edit, refusal

TURBINE = {"machine_type": "II", "critical_speed": 2730, "damping_ratio": 0.04}
TYPED = [f"{name}={value}" for name, value in TURBINE.items()]
COMPANY = EXAMPLES / "packs" / "company-unbalance"
LIMITS = {"I": [3.33, 6.67, 10, 13.33], "II": [2.5, 5, 7.5, 10], "III": [1.67, 3.33, 5, 6.67]}


def run(**inputs):
    return mechrules.run("unbalance-class", TURBINE | inputs)


def steady(ratio, damping=0.04):
    return abs(ratio**2 / complex(1 - ratio**2, 2 * damping * ratio))


def on_resonance(q, **inputs):
    return run(operating_speed=2730, damping_ratio=None, q_factor=q, **inputs)


def several(*rows, **inputs):
    return run(**{"critical_speed": None, "critical_speeds": list(rows), "operating_speed": 3000} | inputs)


def said(result):
    return " ".join(result.warnings)


@pytest.mark.parametrize("group", LIMITS)
def test_a_value_on_a_limit_belongs_to_the_worse_class(group):
    values = [limit * side for limit in LIMITS[group] for side in (1 - 1e-9, 1)]
    alone = [on_resonance(q, machine_type=group) for q in values]
    assert [result.outputs["sensitivity_class"] for result in alone] == list("ABBCCDDE")
    assert [result.verdict for result in alone] == ["pass"] * 7 + ["fail"]
    assert ["Class D" in said(result) for result in alone] == [False] * 5 + [True, True, False]
    assert [result.outputs["class_margin"] for result in alone[1::2]] == approx([*np.diff(LIMITS[group]), None])
    columns = {"machine_type": group, "operating_speed": 2730, "critical_speed": 2730, "q_factor": np.array(values)}
    assert list(mechrules.run_batch("unbalance-class", columns)["sensitivity_class"]) == list("ABBCCDDE")


@pytest.mark.parametrize(
    ("typed", "group"),
    [("printing roll", "I"), ("Паровая турбина", "II"), ("hammer_mill", "III"), ("iii", "III"), (2, "II")],
)
def test_named_machines(typed, group):
    assert run(machine_type=typed, operating_speed=3000).outputs["machine_group"] == group


@pytest.mark.parametrize(
    ("low", "high", "ratio"),
    [(0, 2729, 2729 / 2730), (0, 2730, 1), (2730, 5000, 1), (2731, 5000, 2731 / 2730), (3000, 5000, 3000 / 2730)],
)
def test_a_range_takes_the_critical_speed_or_its_worse_end(low, high, ratio):
    outputs = run(speed_min=low, speed_max=high).outputs
    assert (outputs["speed_ratio"], outputs["modal_sensitivity"]) == approx((ratio, steady(ratio)))


def test_own_limits_replace_the_provisional_ones():
    values = [limit * side for limit in (3, 6, 9, 12) for side in (1 - 1e-9, 1)]
    results = [on_resonance(q, class_limits=[3, 6, 9, 12]) for q in values]
    assert [result.outputs["sensitivity_class"] for result in results] == list("ABBCCDDE")
    assert not any("provisional" in " ".join(result.warnings + result.reasons) for result in results)
    assert results[0].basis["sensitivity_class"] == "reconstructed"


@pytest.mark.slow
@pytest.mark.parametrize("speed", [3000, 2880, 2730])
@pytest.mark.parametrize(("lang", "word"), [("en", "provisional"), ("ru", "предварительные")])
def test_every_display_of_a_class_says_that_the_limits_are_provisional(cli, speed, lang, word):
    command = ["run", "unbalance-class", *TYPED, f"operating_speed={speed}", "--lang", lang]
    data = cli(*command, "--json").json
    beside = [data["outputs"][name]["caveat"] for name in ("sensitivity_class", "class_meaning")]
    messages = [item["message"] for item in data["warnings"] + data["reasons"]]
    assert all(word in text and "class_limits" in text for text in beside + messages)
    assert word in cli(*command).text
    assert word not in cli(*command, "class_limits=[3, 6, 9, 12]", "--all").text


def test_a_batch_and_a_plot_say_so_too(cli, tmp_path):
    (tmp_path / "in.csv").write_text("operating_speed\n3000\n")
    assert cli("batch", "unbalance-class", tmp_path / "in.csv", "-o", tmp_path / "out.csv", *TYPED).status == 0
    assert "provisional" in (tmp_path / "out.csv").read_text("utf-8")
    cli("run", "unbalance-class", *TYPED, "operating_speed=3000", "--report", tmp_path / "report.html")
    assert "its classes. The limits are provisional" in (tmp_path / "report.html").read_text("utf-8")


def test_the_company_pack_replaces_the_limits_and_the_trace_says_whose_they_are():
    case = TURBINE | {"operating_speed": 3000}
    rules = mechrules.load(COMPANY)
    result = rules.run("unbalance-class", case)
    assert (result.version, result.outputs["sensitivity_class"]) == ("2.0.0", "B")
    assert "provisional" not in said(result)
    whose = {step["rule"]: step["pack"] for step in result.trace["steps"]}
    assert (whose["adopted_limit"], whose["sensitivity_class"]) == ("company-unbalance 2.0.0", "unbalance 1.1.0")
    assert "provisional_limit" not in whose
    assert rules.run("unbalance-class@1.0.0", case).outputs["sensitivity_class"] == "C"


def test_a_limit_that_a_pack_leaves_empty_stays_provisional(tmp_path):
    folder = shutil.copytree(COMPANY, tmp_path / "company")
    edit(folder / "pack.yaml", "2, 4, 6,  8]", "2, 4, 6, null]")
    results = [
        mechrules.load(folder).run("unbalance-class", TURBINE | {"operating_speed": 9000, "machine_type": group})
        for group in ("II", "III")
    ]
    assert [(result.outputs["limit_DE"], "provisional" in said(result)) for result in results] == [
        (12, False),
        (6.67, True),
    ]


def test_the_worst_critical_speed_governs_though_another_is_nearer():
    rows = {"critical_speed": 3300, "damping_ratio": 0.2}, {"critical_speed": 2600, "q_factor": 50}
    outputs = several(*rows, damping_ratio=None).outputs
    assert (outputs["governing_speed"], outputs["speed_ratio"]) == approx((2600, 3000 / 2600))
    assert outputs["modal_sensitivity"] == approx(steady(3000 / 2600, 0.01))
    assert [row["modal_sensitivity"] for row in outputs["by_critical_speed"]] == approx(
        [steady(3000 / 2600, 0.01), steady(3000 / 3300, 0.2)]
    )


def test_critical_speeds_within_20_per_cent_are_refused():
    assert several({"critical_speed": 1201}, {"critical_speed": 1000}).outputs["governing_speed"] == 1201
    for other, words in ((1200, "1000 rpm has another within 20 %"), (1000, "1000 rpm is given twice")):
        (problem,) = refusal(several, {"critical_speed": other}, {"critical_speed": 5000}, {"critical_speed": 1000})
        assert words in problem.line()


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"speed_min": 3000, "speed_max": 2000}, "is above speed_max"),
        ({"speed_min": 3000}, "speed_max"),
        ({"operating_speed": 3000, "speed_max": 4000}, "together with"),
        ({"operating_speed": 3000, "q_factor": 10}, "together with"),
        ({"operating_speed": 3000, "damping_ratio": 0}, "damping_ratio"),
        ({"operating_speed": 3000, "damping_ratio": 4}, "damping_ratio"),
        ({"operating_speed": 3000, "acceleration": 0}, "acceleration"),
        ({"operating_speed": 3000, "run_up_from": 100}, "need run_up_time"),
        ({"operating_speed": 3000, "run_up_from": 3000, "run_up_time": 1}, "must rise"),
        ({"operating_speed": 3000, "class_limits": [1, 2, 2, 4]}, "must rise"),
        ({"operating_speed": 3000, "class_limits": [1, 2, 3]}, "class_limits"),
        (
            {
                "operating_speed": 3000,
                "critical_speed": None,
                "critical_speeds": [{"critical_speed": 9, "q_factor": 5}],
            },
            "either in every row",
        ),
    ],
)
def test_nonsense_is_refused_with_its_cause(inputs, words):
    assert words in refusal(run, **inputs)[0].line()


def test_damping_that_may_be_meant_in_per_cent_warns():
    warned = ["per cent" in said(run(operating_speed=3000, damping_ratio=value)) for value in (0.2, 0.201, "0.5 %")]
    assert warned == [False, True, False]


@pytest.mark.parametrize(("damping", "rate"), [(0.04, 0.032), (0.04, 0.003), (0.001, 0.01), (0.3, 0.1), (0.02, 5)])
def test_the_run_up_agrees_with_a_step_by_step_integration(damping, rate):
    def motion(t, y):
        return y[1], ((rate * t) ** 2 - 1j * rate) * np.exp(0.5j * rate * t * t) - 2 * damping * y[1] - y[0]

    end = (1 + 12 * max(damping, math.sqrt(rate))) / rate
    solved = solve_ivp(motion, (0, end), [0j, 0j], method="DOP853", rtol=1e-10, atol=1e-12, dense_output=True)
    assert run_up_peak(damping, rate) == approx(abs(solved.sol(np.linspace(0, end, 100_000))[0]).max(), rel=1e-7)


@pytest.mark.parametrize("rate", [1e-9, 1e-15, 1e-40])
@pytest.mark.parametrize("damping", [0.01, 0.04, 0.4])
def test_a_very_slow_run_up_gives_the_steady_peak(damping, rate):
    assert run_up_peak(damping, rate) == approx(1 / (2 * damping * math.sqrt(1 - damping**2)), rel=1e-6)


def test_an_acceleration_is_the_same_as_two_speeds_and_a_time():
    results = [
        run(speed_min=1000, speed_max=30000, run_up_time=1.161),
        run(speed_min=1000, speed_max=30000, acceleration=29000 / 1.161 * math.tau / 60),
        run(operating_speed=29000, run_up_time=1.161),
        run(operating_speed=9000, run_up_from=1000, run_up_to=3900, run_up_time=0.1161),
    ]
    assert [result.outputs["modal_sensitivity"] for result in results] == approx([6.45] * 4, abs=0.005)
    assert all("never dwells" in said(result) for result in results)


@pytest.mark.parametrize(
    ("speeds", "ratio"),
    [
        ({"operating_speed": 2800}, 2800 / 2730),
        ({"speed_min": 1000, "speed_max": 2800}, 2800 / 2730),
        ({"speed_min": 2700, "speed_max": 9000}, 2700 / 2730),
    ],
)
def test_a_quick_run_up_does_not_excuse_steady_running_near_the_critical_speed(speeds, ratio):
    result = run(acceleration=2615, **speeds)
    assert (result.outputs["modal_sensitivity"], result.verdict) == (approx(steady(ratio)), "fail")


@pytest.mark.parametrize(
    ("inputs", "ratio"),
    [
        ({"operating_speed": 2730, "acceleration": 2615}, 1),
        ({"speed_min": 1000, "speed_max": 2500, "acceleration": 2615}, 2500 / 2730),
        ({"speed_min": 1000, "speed_max": 9000, "run_up_from": 4000, "run_up_time": 0.1}, 1),
    ],
)
def test_an_acceleration_that_passes_no_critical_speed_is_not_used(inputs, ratio):
    result = run(**inputs)
    assert result.outputs["modal_sensitivity"] == approx(steady(ratio))
    assert "acceleration is not used" in said(result)


def test_only_a_row_with_an_acceleration_calls_the_solver(monkeypatch):
    from mechrules.kinds.call import Call

    calls, solve = [], Call._solve
    monkeypatch.setattr(Call, "_solve", lambda self, values: calls.append(values) or solve(self, values))
    speeds = np.linspace(3000, 9000, 1000)
    columns = TURBINE | {"operating_speed": speeds, "acceleration": [None] * 999 + [2615]}
    found = mechrules.run_batch("unbalance-class", columns)["modal_sensitivity"]
    assert (len(calls), found[-1]) == (1, approx(6.45, abs=0.005))
    assert found[:-1] == approx([steady(speed / 2730) for speed in speeds[:-1]])


def test_starts_are_said_to_cross_the_least_damped_resonance_below_the_running_speeds():
    rows = [{"critical_speed": speed, "q_factor": q} for speed, q in ((600, 8), (1100, 30), (9000, 50))]
    result = several(*rows, damping_ratio=None)
    assert (result.outputs["crossed_speed"], result.outputs["crossed_q_factor"]) == approx((1100, 30))
    assert (result.verdict, result.outputs["crossed_class"]) == ("pass", "E")
    assert "Every start and stop crosses 1100 rpm with Q = 30" in said(result)


@pytest.mark.parametrize(
    ("inputs", "warned"),
    [
        ({"operating_speed": 9000}, True),
        ({"operating_speed": 9000, "damping_ratio": 0.21}, False),
        ({"operating_speed": 1000}, False),
        ({"operating_speed": 9000, "acceleration": 2615}, False),
        ({"speed_min": 5000, "speed_max": 9000, "run_up_time": 0.2}, True),
    ],
)
def test_a_crossing_warns_if_it_is_worse_than_running_and_is_not_in_the_class(inputs, warned):
    assert ("Every start and stop" in said(run(**inputs))) == warned


@pytest.mark.parametrize(
    ("inputs", "rate"),
    [
        ({"operating_speed": 2000, "run_up_time": 60, "run_up_to": 3300}, 3300 / 60),
        ({"speed_min": 1500, "speed_max": 2000, "run_up_time": 60, "run_up_to": 3300}, 1800 / 60),
        ({"speed_min": 4000, "speed_max": 6000, "run_up_time": 5, "coast_down_time": 120}, 6000 / 120),
        ({"speed_min": 4000, "speed_max": 6000, "run_up_time": 500, "coast_down_time": 2}, 6000 / 2),
    ],
)
def test_an_overspeed_run_or_a_stop_counts_at_its_own_rate(inputs, rate):
    peak = run_up_peak(0.04, rate * math.pi / 30 / (2730 * math.pi / 30) ** 2)
    table = several({"critical_speed": 2730}, {"critical_speed": 20000}, **{"operating_speed": None} | inputs)
    for result in (run(**inputs), table):
        assert result.outputs["modal_sensitivity"] == approx(peak)
        assert "never dwells" in said(result)
        assert "passes no critical speed" not in said(result)


def test_the_slower_of_the_start_and_the_stop_counts():
    quick, slow = (run(operating_speed=9000, acceleration=rate).outputs["run_up_q_factor"] for rate in (2615, 100))
    found = [run(operating_speed=9000, acceleration=2615, deceleration=rate) for rate in (5000, 100)]
    assert [result.outputs["modal_sensitivity"] for result in found] == approx([quick, slow])
    assert "give acceleration" in refusal(run, operating_speed=9000, coast_down_time=60)[0].line()


@pytest.mark.parametrize(("damping", "rate"), [(0.04, 0.032), (0.01, 0.001), (0.1, 0.01)])
def test_a_coast_down_peaks_lower_than_a_run_up_at_the_same_rate(damping, rate):
    def motion(t, y):
        speed = 3 - rate * t
        force = (speed**2 + 1j * rate) * np.exp(1j * (3 * t - rate * t * t / 2))
        return y[1], force - 2 * damping * y[1] - y[0]

    start = 9 / complex(-8, 6 * damping)
    solved = solve_ivp(motion, (0, 3 / rate), [start, 3j * start], method="DOP853", rtol=1e-5)
    assert abs(solved.y[0]).max() < run_up_peak(damping, rate)


@pytest.mark.parametrize(
    ("machine", "service", "group"),
    [("printing_roll", "clean", "I"), ("I", "moderate_wear", "II"), ("II", "deposits", "III"), ("fan", "clean", "III")],
)
def test_service_raises_the_group_and_never_lowers_it(machine, service, group):
    assert run(machine_type=machine, rotor_service=service, operating_speed=3000).outputs["machine_group"] == group


def test_class_d_fails_only_where_balancing_on_site_is_impractical():
    cases = [(7.49, False), (7.5, False), (7.5, True), (7.5, None)]
    assert [on_resonance(q, field_balancing=able).verdict for q, able in cases] == ["pass", "fail", "pass", "pass"]

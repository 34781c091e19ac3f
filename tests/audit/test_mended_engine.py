"""Traces that met faults of release 1.0.0 are not called forged, and forgeries are not excused."""

import pytest

from mechrules.trace.file import sealed
from tracing import MENDED, kept, step, verify


@pytest.mark.parametrize(
    ("name", "what", "why"),
    [
        ("logic", "the verdict: the trace has fail, but the rules give pass", "a part without a value"),
        ("null-require", "Out of scope", "a part without a value"),
        ("any-text", "step k: the trace has nothing, but the rules give 1", "the heading any"),
        ("dt-check", "input limit: the trace has 313.15, but the rules give 40", "difference of temperatures"),
        ("temp5", "output growth: the trace has 3.6378, but the rules give 0.36", "difference of temperatures"),
    ],
)
def test_the_reply_says_that_the_engine_differs_and_what_changed(cli, name, what, why):
    outcome = cli("verify", MENDED / f"{name}.json.gz")
    assert (outcome.status, outcome.out.split(":")[0]) == (1, "The engine differs")
    assert what in outcome.text
    assert why in outcome.text
    assert "DOES NOT VERIFY" not in outcome.text


@pytest.mark.parametrize("name", ["whatif", "least"])
def test_a_fault_that_changed_no_value_is_none(name):
    assert verify(kept(name, MENDED)).faults == []


def test_a_value_that_no_mended_fault_reaches_is_still_caught():
    trace = kept("logic", MENDED)
    assert verify(trace).replay.status == "engine-differs"
    assert verify(trace | {"engine": "1.0.1"}).replay.status == "altered"
    step(trace, "stress")["value"] = 14
    assert verify(sealed(trace)).replay.status == "altered"


def test_a_bare_temperature_difference_was_never_misread():
    trace = kept("temp5", MENDED)
    trace["case"]["inputs"]["rise"]["typed"] = "30"
    assert verify(sealed(trace)).replay.status == "altered"


def test_a_trace_of_format_2_has_no_such_excuse():
    trace = verify(kept("logic", MENDED)).calculation.trace
    assert verify(sealed(trace)).ok
    step(trace, "k")["value"] = 1
    assert verify(sealed(trace)).replay.status == "altered"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "says"),
    [
        ("read-otherwise", "w: engine 1.0.0 read this value as 1972.92"),
        ("delta-for-celsius", "ambient_temperature: engine 1.0.0 accepted this value"),
        ("read-refused", "m: engine 1.0.0 accepted this value, which today's engine refuses"),
        ("units-above", "read this value as 5.4, and today's engine reads it as 5400000"),
    ],
)
def test_an_input_that_is_read_otherwise_today_is_named_everywhere(cli, tmp_path, name, says):
    path = MENDED / f"{name}.json.gz"
    verified = cli("verify", path)
    assert (verified.status, "The engine differs" in verified.text, says in verified.text) == (0, True, True)
    assert says in cli("explain", path).text
    reviewed = cli("review", path, "--json")
    assert (reviewed.status, reviewed.json["traces"][0]["verifies"]) == (1, True)


def test_review_tells_what_a_mended_engine_answers(cli):
    traces = cli("review", MENDED / "dt-check.json.gz", MENDED / "null-require.json.gz", "--json").json["traces"]
    assert [(each["verdict"], each["verdict_today"]) for each in traces] == [("pass", "fail"), ("pass", "refused")]

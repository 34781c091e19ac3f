"""Values of numpy, pint and pandas, and the columns that `run_batch` gives."""

import datetime
import io
import subprocess
import sys
from fractions import Fraction

import numpy as np
import pint
import pytest
from pytest import approx

import mechrules
from mechrules.base import limits
from mechrules.base.units import parse_unit
from mechrules.model.types import Type
from mechrules.reading.python_values import as_typed
from mechrules.reading.values import read_value
from support import EXAMPLES, WORM, refusal

pd = pytest.importorskip("pandas")
UNITS = pint.UnitRegistry()
# 400 and 500 N·m, times 1.2 × 1.05 × 1.1.
TORQUES = approx([554.4, 693])


def torques(**columns):
    return mechrules.run_batch("worm-reducer", WORM | columns)["design_torque"].tolist()


def test_quantities_are_converted():
    assert torques(output_torque=UNITS.Quantity(np.array([0.4, 0.5]), "kN*m")) == TORQUES
    assert torques(output_torque=[UNITS("0.4 kN*m"), UNITS("500 N*m")]) == TORQUES
    assert (
        torques(output_torque=UNITS.Quantity(np.array([400, 500]) / 0.9144, "N*yard").to("poundal*furlong")) == TORQUES
    )
    single = WORM | {
        "output_torque": UNITS("0.4 kN*m"),
        "ambient_temperature": UNITS.Quantity(86, "degF"),
        "input_speed": UNITS("25 Hz"),
    }
    assert mechrules.run("worm-reducer", single).outputs == mechrules.run("worm-reducer", WORM).outputs
    assert refusal(torques, output_torque=UNITS.Quantity(np.ones(2), "kW"))[0].code == "wrong-unit"


@pytest.mark.parametrize(
    "hours",
    [
        np.array([14, 14], "timedelta64[h]").astype("timedelta64[ns]"),
        pd.Series(pd.to_timedelta(["14h", "840min"])),
        [datetime.timedelta(hours=14), np.timedelta64(14 * 3600 * 10**9, "ns")],
        np.timedelta64(14, "h"),
    ],
)
def test_times_are_converted(hours):
    assert torques(output_torque=[400, 500], hours_per_day=hours) == TORQUES


@pytest.mark.parametrize(
    "column",
    [
        np.array([400, 500], np.longdouble),
        {"a": 400, "b": 500}.values(),
        [Fraction(800, 2), Fraction(10**20 + 1, 2 * 10**17)],
    ],
)
def test_any_real_numbers_in_order_are_a_column(column):
    assert torques(output_torque=column) == TORQUES
    first = next(iter(column))
    assert mechrules.run("worm-reducer", WORM | {"output_torque": first}).outputs["design_torque"] == approx(554.4)


def test_a_set_is_no_column():
    assert refusal(torques, output_torque={400, 500})[0].code == "wrong-kind"


def test_what_a_pandas_array_lacks_takes_the_default():
    found = mechrules.run_batch("worm-reducer", WORM | {"service_life": pd.array([10000, None])})
    assert found["design_torque"].tolist() == approx([554.4] * 2)


def test_series_with_their_rows_in_another_order_are_not_paired_by_position():
    torque, heat = pd.Series({"a": 400, "b": 500}), pd.Series({"b": 30, "a": 30})
    assert refusal(torques, output_torque=torque, ambient_temperature=heat)[0].code == "shuffled-rows"
    line = {"inertia": torque, "stiffness": heat}
    assert refusal(mechrules.run, "torsional-modes", {"shaft_line": line})[0].code == "shuffled-rows"
    assert torques(output_torque=torque, ambient_temperature=heat.reset_index(drop=True)) == TORQUES


@pytest.mark.parametrize(("size", "unit"), [(2, "Hz"), (2000, "mHz"), (200, "cHz"), (2e-9, "GHz"), (2, "cps")])
def test_a_hertz_of_any_size_counts_turns(size, unit):
    assert read_value(Type("number", parse_unit("rad/s")), as_typed(UNITS.Quantity(size, unit))) == approx(4 * np.pi)


def test_one_name_to_keep_needs_no_list():
    found = mechrules.run_batch("worm-reducer", pd.DataFrame([WORM]).assign(Life=40000), keep="Life")
    assert found["design_torque"].tolist() == approx([554.4])


def drives():
    frame = pd.read_csv(EXAMPLES / "drives.csv")
    frame["output_torque [kN*m]"] = frame.pop("output_torque [N*m]") / 1000
    frame.loc[1, "ambient_temperature"] = np.nan
    return frame


@pytest.mark.slow
@pytest.mark.parametrize(
    "change", [lambda frame: frame, pd.DataFrame.convert_dtypes, lambda frame: frame.set_index("drive")]
)
def test_a_frame_is_read_as_the_same_table_in_a_file(cli, tmp_path, change):
    drives().to_csv(tmp_path / "in.csv", index=False)
    cli("batch", "worm-reducer", tmp_path / "in.csv", "-o", tmp_path / "out.csv")
    expected, found = pd.read_csv(tmp_path / "out.csv"), mechrules.run_batch("worm-reducer", change(drives()))
    assert found["verdict"].tolist() == expected["verdict"].tolist() == ["pass", "pass", "pass", "fail"]
    np.testing.assert_allclose(found["KT"], expected["KT"])
    np.testing.assert_allclose(found["design_torque"], expected["design_torque [N*m]"])
    assert len(pd.DataFrame(found)) == 4


def test_a_column_of_a_frame_that_could_be_an_input_stops_it():
    frame = drives().rename(columns={"ambient_temperature": "Жара, °C"})
    assert refusal(mechrules.run_batch, "worm-reducer", frame)[0].code == "near-miss"
    assert refusal(mechrules.run, "worm-reducer", frame.iloc[0])[0].code == "near-miss"


def test_a_row_of_a_frame_is_a_case():
    found = [mechrules.run("worm-reducer", drives().iloc[row]).outputs["design_torque"] for row in range(2)]
    assert found == approx(mechrules.run_batch("worm-reducer", drives())["design_torque"][:2].tolist())
    assert refusal(mechrules.run, "worm-reducer", drives())[0].code == "bad-argument"


def test_a_frame_or_a_mapping_of_columns_is_a_table():
    frame = pd.read_csv(io.StringIO("inertia,stiffness [MN*m/rad],maker\n7.5,,a\n3.9,5.4,b\n150,11,c\n14,0.06,d"))
    columns = {"inertia": np.array([7.5, 3.9, 150, 14]), "stiffness": [None, 5.4e6, UNITS("11 MN*m/rad"), 6e4]}
    for table in (frame, columns):
        result = mechrules.run("torsional-modes", {"shaft_line": table})
        assert result.outputs["modes"][0]["frequency"] == approx(651.7, abs=0.05)


def test_a_huge_integer_is_bad_input(cli, tmp_path):
    assert refusal(mechrules.run, "worm-reducer", WORM | {"output_torque": 10**5000})[0].code == "not-a-number"
    assert mechrules.run_batch("worm-reducer", WORM | {"output_torque": [400, 10**400]})["verdict"].tolist() == [
        "pass",
        "error",
    ]
    (tmp_path / "case.json").write_text(f'{{"inputs": {{"output_torque": {"9" * 400}}}}}')
    outcome = cli("run", "worm-reducer", tmp_path / "case.json")
    assert (outcome.status, "not-a-number" in outcome.err) == (2, True)


def test_remarks_are_given_by_row():
    found = mechrules.run_batch("worm-reducer", WORM | {"input_speed": ["25 с-1", "1500"]})
    assert ["write rad/s" in text for text in found["remarks"]] == [True, False]


def test_an_output_named_like_a_result_column_is_kept_beside_it(demo):
    run = demo("""
        actual: {input: true, unit: none, range: any}
        error: {unit: none, formula: actual - 30}
    """)
    found = run.batch(actual=[33, "x"])
    assert (found["error (output)"][0], found["error"][0], "not a number" in found["error"][1]) == (3, "", True)


@pytest.mark.slow
def test_a_warm_batch_imports_neither_pandas_nor_pint():
    code = f"import sys, mechrules; mechrules.run_batch('worm-reducer', {WORM!r});"
    code += "print({'pandas', 'pint'} & set(sys.modules))"
    assert [subprocess.check_output([sys.executable, "-c", code], text=True).strip() for _ in range(2)][1] == "set()"


def test_rows_that_pass_the_limit_together_are_taken_apart(demo, cli, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "ROW_COMBINATIONS", 10)
    run = demo("""
        x: {input: true, type: list, unit: none, range: any}
        s: {unit: none, formula: "sum(x.value, over=x)"}
    """)
    lists = [[1] * count for count in (4, 9, 11, 1, 7)]
    found = run.batch(x=lists)
    np.testing.assert_array_equal(found["s"], [4, 9, np.nan, 1, 7])
    assert found["error"][2] == refusal(run, x=lists[2])[0].line()
    (tmp_path / "in.csv").write_text("tag,x\n" + "".join(f"a,{' '.join(map(str, each))}\nSection:\n" for each in lists))
    cli("batch", "demo", tmp_path / "in.csv", "-o", tmp_path / "out.csv", "--rules", run.folder)
    np.testing.assert_array_equal(pd.read_csv(tmp_path / "out.csv")["s"][::2], found["s"])

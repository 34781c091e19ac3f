"""`review` names the past calculations that today's rules overturn, worst first."""

import json
import shutil

import openpyxl
import pytest

from mechrules.api import reviewing
from mechrules.trace.file import sealed
from support import edit, write_pack
from tracing import KEPT, LIBRARY, SMALL, kept


@pytest.mark.slow
def test_it_names_the_winch_and_leaves_the_conveyor_alone(cli):
    winch, conveyor = KEPT / "winch.json.gz", KEPT / "worm-reducer.json.gz"
    alone, both = cli("review", conveyor), cli("review", conveyor, winch)
    assert (alone.status, both.status) == (0, 1)
    assert ("winch.json" in both.out, "worm-reducer.json" in both.out) == (True, False)
    assert "Ч-125M fails today: Steady torque (utilisation 1.75)" in both.text
    assert "below the steady torque" in both.text
    first, second = cli("review", conveyor, winch, "--json").json["traces"]
    assert (first["file"], first["verifies"], first["verdict"], first["verdict_today"]) == (
        str(winch),
        True,
        "pass",
        "pass",
    )
    assert [first["changes"][0][key] for key in ("name", "old", "new")] == ["size", "Ч-125M", "Ч-160M"]
    assert (second["verifies"], second["changes"]) == (True, [])


@pytest.mark.slow
def test_a_companys_trace_is_not_rerun_without_its_pack(cli):
    outcome = cli("review", KEPT / "company-pack.json.gz", "--json")
    [trace] = outcome.json["traces"]
    assert (outcome.status, trace["standing"], trace["verdict_today"], trace["changes"]) == (0, "not-rerun", None, [])
    assert "company-unbalance" in trace["reasons"][0]


@pytest.fixture
def archive(cli, tmp_path):
    """Traces of a pack whose allowed stress has since been halved, among files of other kinds."""
    pack, folder = write_pack(tmp_path / "demo", SMALL, checks=["strong"], outputs=["bar"]), tmp_path / "archive"
    (folder / "old").mkdir(parents=True)
    for name, force in {"a-stands.json": 0.1, "b-grows.trace": 0.8, "old/z-fails.json": 8}.items():
        (case := folder / "case.json").write_text(
            json.dumps({"title": "=1+1", "inputs": {"hours": 2, "loads": [{"force": force}]}})
        )
        cli("run", "demo", case, "--rules", pack, "--trace", folder / name)
    text = (folder / "a-stands.json").read_text("utf-8")
    (folder / "cut.json").write_text(text[:500], "utf-8")
    (folder / "forged.json").write_text(json.dumps(sealed(json.loads(text.replace('"pass"', '"fail"')))))
    (folder / "notes.txt").write_text("Notes")
    edit(pack / "rules.yaml", "value: 100", "value: 50")
    return [folder, "--rules", pack]


def test_the_worst_come_first_and_a_damaged_file_stops_nothing(cli, archive):
    outcome = cli("review", *archive, "--json")
    keys = ("verifies", "verdict", "verdict_today")
    assert [
        (each["file"].replace("\\", "/").split("archive/")[1], *map(each.get, keys)) for each in outcome.json["traces"]
    ] == [
        ("old/z-fails.json", True, "pass", "fail"),
        ("b-grows.trace", True, "pass", "pass"),
        ("forged.json", False, "fail", None),
        ("cut.json", False, None, None),
        ("a-stands.json", True, "pass", "pass"),
    ]
    assert [change["name"] for change in outcome.json["traces"][0]["changes"]] == ["verdict", "bar"]
    assert outcome.json["traces"][1]["reasons"][-1] == "These rules give other values: allowed."
    assert (outcome.status, outcome.json["skipped"]) == (1, [str(archive[0] / "case.json")])
    assert "Протоколов просмотрено: 5" in cli("review", *archive, "--lang", "ru").out


def test_the_workbook_has_a_row_for_each_and_keeps_text_as_text(cli, archive, tmp_path):
    assert cli("review", *archive, "-o", tmp_path / "out.xlsx").status == 1
    head, first, *rest = openpyxl.load_workbook(tmp_path / "out.xlsx").active.iter_rows()
    row = {heading.value: cell for heading, cell in zip(head, first, strict=True)}
    assert (len(rest), row["Verdict today"].value, row["Title"].value, row["Title"].data_type) == (
        4,
        "fail",
        "=1+1",
        "s",
    )


def test_bad_arguments_exit_2_and_overwrite_nothing(cli, archive, tmp_path):
    before = (trace := archive[0] / "a-stands.json").read_bytes()
    (tmp_path / "empty").mkdir()
    for words in (
        [*archive, "-o", trace],
        [*archive, "-o", tmp_path / "a.doc"],
        [tmp_path / "none"],
        [tmp_path / "empty"],
    ):
        assert cli("review", *words).status == 2
    assert trace.read_bytes() == before


def test_a_bare_number_keeps_its_unit_where_an_input_has_another_today(cli, tmp_path):
    rules = """
        x: {input: true, unit: mm, range: any}
        rows: {input: true, columns: {a: {TITLE, unit: mm, range: any}}}
        y: {unit: cm, formula: "x + sum(rows.a, over=rows)"}
    """
    (case := tmp_path / "case.yaml").write_text("inputs: {x: 20, rows: [{a: 30}]}")
    cli("run", "demo", case, "--rules", write_pack(tmp_path / "demo", rules), "--trace", tmp_path / "t.json")
    pack = write_pack(tmp_path / "demo", rules.replace("unit: mm", "unit: m").replace("cm", "km"), "2.0.0")
    [trace] = cli("review", tmp_path / "t.json", "--rules", pack, "--json").json["traces"]
    assert (trace["version_today"], trace["standing"]) == ("2.0.0", "stands")


def test_a_bare_override_keeps_its_unit_where_its_rule_has_another_today(cli, tmp_path):
    rules = """
        x: {unit: mm, value: 0}
        y: {unit: cm, formula: "2*x"}
    """
    override = ("--override", "x=20", "--reason", "Measured")
    cli("run", "demo", *override, "--rules", write_pack(tmp_path / "demo", rules), "--trace", tmp_path / "t.json")
    pack = write_pack(tmp_path / "demo", rules.replace("unit: mm", "unit: m"), "2.0.0")
    [trace] = cli("review", tmp_path / "t.json", "--rules", pack, "--json").json["traces"]
    assert (trace["version_today"], trace["standing"]) == ("2.0.0", "stands")


@pytest.mark.slow
def test_workers_find_the_same_and_progress_counts_every_file(monkeypatch, tmp_path):
    monkeypatch.setattr(reviewing, "_FILES_TO_A_WORKER", 1)
    (tmp_path / "a.json").write_text(json.dumps(kept("drive-shock")))
    shutil.copy(KEPT / "winch.json.gz", tmp_path)
    told = []
    shared = reviewing.review(LIBRARY, tmp_path, workers=2, progress=lambda *counts: told.append(counts))
    assert (shared.to_json(), told) == (reviewing.review(LIBRARY, tmp_path).to_json(), [(1, 2), (2, 2)])

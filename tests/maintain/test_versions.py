"""Releases, versions side by side, and what an answer says about the rules behind it."""

import shutil
import subprocess
import sys

import pytest

from mechrules.compiler.library import Library, Shelved
from mechrules.maintain.cautions import cautions
from mechrules.reading.pack_files import PackFiles
from support import WORM_CASE, edit

ROD = ("force=30", "diameter=20", "loading=varying")


def cautioned(wanted, *folders):
    library = Library.of(folders)
    return {problem.code: problem for problem in cautions(library, library.method(wanted))}


def test_new_makes_a_working_pack_that_can_be_released(cli, tmp_path):
    pack = tmp_path / "My Rod"
    steps = (["new"], ["check", "--strict"], ["test", "--strict"], ["release"], ["release"], ["new"])
    assert [cli(*words, pack).status for words in steps] == [0, 0, 0, 0, 0, 2]
    stress = cli("run", "my-rod", "force=40", "diameter=20", "--rules", pack, "--json").json["outputs"]["stress"]
    assert stress["value"] == pytest.approx(127.324, abs=5e-4)
    assert (pack / "rules.schema.json").is_file()
    assert "format: 2" in (pack / "pack.yaml").read_text("utf-8")
    edit(pack / "rules.yaml", "160, 150", "170, 150")
    assert "[changed-release]" in cli("check", pack).err
    edit(pack / "pack.yaml", "1.0.0", "1.1.0")
    assert "[failing-example]" in cli("release", pack).err


def test_a_frozen_version_stays_runnable_and_says_what_is_wrong_with_it(cli, next_rod, name_changes):
    edit(next_rod / "rules.yaml", "110, 100", "90, 80")
    assert "error [unnamed-change]" in cli("release", next_rod).err
    assert not (next_rod / "released/1.1.0.zip").exists()
    name_changes(next_rod, "allowed_stress", "numbers: {allowed_stress: 2}")
    assert cli("release", next_rod).status == 0
    # 30 kN on 314.16 mm² is 95.5 MPa.
    old, new = (cli("run", wanted, *ROD, "--rules", next_rod) for wanted in ("rod@1.0.0", "rod"))
    assert (old.status, new.status) == (0, 1)
    assert "corrected" not in new.text
    assert "rod 1.0.0 is corrected in version 1.1.0. Its answers may be unsafe. It was too high." in old.text


def test_a_frozen_file_is_never_replaced(cli, rod):
    cli("release", rod)
    frozen = (rod / "released/1.0.0.zip").read_bytes()
    (rod / "released.yaml").unlink()
    edit(rod / "rules.yaml", "110, 100", "110, 90")
    assert "[changed-release]" in cli("release", rod).err
    assert (rod / "released/1.0.0.zip").read_bytes() == frozen


def test_a_release_without_a_frozen_file_gains_one(cli, rod):
    cli("release", rod)
    frozen = (rod / "released/1.0.0.zip").read_bytes()
    shutil.rmtree(rod / "released")
    assert cli("release", rod).status == 0
    assert (rod / "released/1.0.0.zip").read_bytes() == frozen


def test_clauses_and_changes_stay_open_after_a_release(cli, rod, name_changes):
    cli("release", rod)
    name_changes(rod, "stress", version="1.0.0")
    assert cli("check", "--strict", rod).status == 0


def test_versions_stand_side_by_side(cli, rod, tmp_path):
    for version, stress in (("1.9.0", "109"), ("1.10.0", "108")):
        pack = shutil.copytree(rod, tmp_path / "packs" / version)
        edit(pack / "rules.yaml", "110,", f"{stress},")
        edit(pack / "pack.yaml", "version: 1.0.0", f"version: {version}")

    def run(method):
        found = cli("run", method, *ROD, "--rules", tmp_path / "packs", "--json").json
        return found["version"], found["outputs"]["allowed_stress"]["value"]

    assert [run("rod"), run("rod@1.9.0")] == [("1.10.0", 108), ("1.9.0", 109)]
    edit(pack / "pack.yaml", "version: 1.10.0", "version: 1.9.0")
    assert "[duplicate-pack]" in cli("list", "--rules", tmp_path / "packs").err


@pytest.mark.slow
def test_an_old_built_in_version_names_the_faults_of_its_own_method():
    assert cautioned("worm-reducer") == {}
    text = cautioned("worm-reducer@1.0.0")["corrected-since"].text.en
    assert text.index("may be unsafe") < text.index("steady torque") < text.index("Other changes")
    axial, combined = (cautioned(f"spring-{name}@1.0.0")["corrected-since"].text.en for name in ("axial", "combined"))
    assert len(axial) < len(combined)


@pytest.mark.slow
@pytest.mark.parametrize("version", ["1.0.1", "1.1.0"])
def test_a_users_copy_stays_in_use_and_hears_what_it_lacks(cli, copy, version):
    edit((pack := copy(version)) / "factors.yaml", "[semi_fluid,       1.1]", "[semi_fluid,       1.15]")
    assert cli("release", pack).status == 0
    assert cli("check", pack).status == 0
    assert (
        cli("run", "worm-reducer", WORM_CASE, "lubricant=semi_fluid", "--rules", pack, "--json").json["outputs"]["K3"][
            "value"
        ]
        == 1.15
    )
    said = cautioned("worm-reducer", pack)
    assert list(said) == ["lacks-corrections"]
    assert "steady torque" in said["lacks-corrections"].text.en


@pytest.mark.slow
def test_a_copy_of_the_newest_version_lacks_nothing(cli, tmp_path):
    cli("new", tmp_path / "own", "--copy", "worm-reducer")
    edit(tmp_path / "own/pack.yaml", "version: 1.", "version: 7.")
    (tmp_path / "own/changes.yaml").unlink()
    assert cautioned("worm-reducer", tmp_path / "own") == {}


@pytest.mark.slow
def test_a_pack_that_extends_an_old_version_says_so(cli, tmp_path):
    cli("new", tmp_path / "works", "--extends", "worm-reducer@1.0.0")
    assert list(cautioned("worm-reducer", tmp_path / "works")) == ["corrected-since"]


@pytest.mark.slow
def test_deleting_the_record_does_not_unrelease_a_built_in_version(cli, copy):
    ((pack := copy()) / "released.yaml").unlink()
    edit(pack / "factors.yaml", "[immediate, 1.1]", "[immediate, 1.2]")
    assert "version 1.0.0 is released, but its rules have changed since" in cli("check", pack).text
    outcome = cli("run", "worm-reducer", WORM_CASE, "--rules", pack)
    assert outcome.status == 0
    assert "version 1.0.0 is released, but its rules have changed since" in outcome.text


def test_rules_that_check_rejects_are_named_with_file_and_line(cli, rod, tmp_path):
    line = edit(rod / "rules.yaml", "110, 100", "110, 1000")
    trace = tmp_path / "trace.json"
    for outcome in (cli("run", "rod", *ROD, "--rules", rod, "--trace", trace), cli("explain", trace)):
        assert f"rod/rules.yaml:{line}" in outcome.text
        assert "check rejects rod 1.0.0" in outcome.text
    own = Shelved(PackFiles("rod", Library.of([rod]).named("rod").defining))
    [problem] = cautions(library := Library([own]), library.method("rod"))
    assert (problem.code, str(problem.place)) == ("rejected-rules", f"rod/rules.yaml:{line}")


@pytest.mark.slow
def test_warm_cautions_import_nothing_heavy(rod):
    edit(rod / "rules.yaml", "110, 100", "110, 1000")
    assert cautioned("rod", rod) and cautioned("worm-reducer@1.0.0", rod)
    code = (
        "import sys, pathlib; from mechrules.compiler.library import Library;"
        "from mechrules.maintain.cautions import cautions; shelf = Library.of([pathlib.Path(sys.argv[1])]);"
        "print([len(cautions(shelf, shelf.method(name))) for name in ('rod', 'worm-reducer@1.0.0')],"
        "      sys.modules.keys() & {'sympy', 'jsonschema', 'pint'})"
    )
    assert subprocess.check_output([sys.executable, "-c", code, rod], text=True).strip() == "[1, 1] set()"

"""`check`: slips in tables, the list of clauses, and changes that a version does not account for."""

import pytest

from mechrules.api import maintaining
from mechrules.compiler.library import Library
from support import edit

RULE = "  {name}: {{title: {{en: Own, ru: Своё}}, source: 1, {body}}}\n"


def append(path, text):
    path.write_text(path.read_text("utf-8") + text, "utf-8")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("file", "old", "new", "code", "says"),
    [
        ("factors.yaml", "(10, 50]", "(12, 50]", "gap", "K4: no cell covers starts_per_hour (10, 12], for example 11"),
        ("factors.yaml", "(10, 50]", "[10, 50]", "overlap", "K4: <= 10 and [10, 50] overlap at starts_per_hour 10"),
        ("factors.yaml", "1.62*misprint", "1.82*misprint", "invariant", "KT: must fall with ambient_temperature"),
        ("ratings.yaml", " 11.3, ", " 1.13, ", "invariant", "power = 1.13 kW"),
    ],
)
def test_a_slip_in_the_real_pack(cli, copy, file, old, new, code, says):
    line = edit((pack := copy("1.0.1")) / file, old, new)
    outcome = cli("check", pack)
    assert outcome.status == 2
    assert f"{file}:{line}: error [{code}]" in outcome.err
    assert says in outcome.text


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
def test_a_pack_saved_by_notepad_is_the_same_release(cli, rod, encoding):
    cli("release", rod)
    for path in rod.glob("*.yaml"):
        path.write_bytes(path.read_text("utf-8").replace("\n", "\r\n").encode(encoding))
    assert cli("check", "--strict", rod)[::2] == (0, "")


def test_findings_are_typed_and_a_broken_pack_raises_nothing(rod):
    append(rod / "rules.yaml", RULE.format(name="spare", body="unit: none, value: 1"))
    lenient, strict = (maintaining.check(Library.of([rod]), strict=strict) for strict in (False, True))
    assert (lenient.ok, strict.ok, lenient.errors, lenient.warnings[0].code) == (True, False, [], "unused-rule")
    append(rod / "pack.yaml", "\tbad: [")
    broken = maintaining.check(Library.of([rod]))
    assert (broken.ok, broken.errors[0].place.file) == (False, str(rod / "pack.yaml"))


@pytest.mark.parametrize(
    ("keys", "codes"),
    [
        ("rules: [stress]", []),
        ("left_out: {en: No data., ru: Нет данных.}", []),
        ("rules: []", ["open-clause"]),
        ("", ["open-clause"]),
        ("rules: [stres]", ["unknown-name"]),
        ("rules: stress", ["bad-value"]),
    ],
)
def test_a_clause_needs_rules_or_a_reason(rod, keys, codes):
    clause = f"{{source: section 2, title: {{en: Stress, ru: Напряжение}}, {keys}}}"
    (rod / "clauses.yaml").write_text(f"format: 2\nclauses:\n  - {clause}\n", "utf-8")
    errors = maintaining.check(Library.of(), rod).errors
    assert [(item.code, item.place.line) for item in errors] == [(code, 3) for code in codes]


@pytest.mark.parametrize(
    ("file", "old", "new", "name"),
    [
        ("rules.yaml", "110, 100", "110, 101", "allowed_stress"),
        ("rules.yaml", "stress <= allowed", "stress < allowed", "strength"),
        ("rules.yaml", "4*force", "4.1*force", "stress"),
        ("rules.yaml", "unit: kN", "unit: N", "force"),
        ("rules.yaml", "default: steady", "default: varying", "loading"),
        ("rules.yaml", '"<= 20", "(20, 100]"', '"< 20", "[20, 100]"', "allowed_stress"),
        ("pack.yaml", "checks: [strength]", "checks: []", "strength"),
    ],
)
def test_a_change_must_be_named(next_rod, found, name_changes, file, old, new, name):
    edit(next_rod / file, old, new)
    assert [subject for code, subject in found(next_rod) if code == "unnamed-change"] == [name]
    name_changes(next_rod, "rod")
    assert ("unnamed-change", name) in found(next_rod)
    name_changes(next_rod, name)
    assert [code for code, _ in found(next_rod) if code.startswith("unnamed")] == []


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("en: Stress,", "en: Normal stress,"),
        ("110, 100", "110.0,   100"),
        ("4*force/(pi*diameter^2)", "(4 * force)/(pi*diameter**2)"),
        ('range: "(0, 100]"', 'range: "(0,100.0]"\n    aliases: [d]'),
        ("{en: steady,", "{aliases: [still], en: constant,"),
    ],
)
def test_wording_and_layout_need_no_naming(next_rod, found, old, new):
    edit(next_rod / "rules.yaml", old, new)
    assert found(next_rod) == []


def test_a_stray_digit_cannot_hide_in_a_named_rule(cli, next_rod, found, name_changes):
    edit(next_rod / "rules.yaml", "110, 100", "105, 100")
    name_changes(next_rod, "allowed_stress")
    assert found(next_rod) == []
    edit(next_rod / "rules.yaml", "160, 150", "160, 159")
    outcome = cli("check", "--strict", next_rod)
    assert outcome.status == 2
    assert "numbers altered here: 2" in outcome.text
    assert "150 → 159" in outcome.text
    name_changes(next_rod, "allowed_stress", "numbers: {allowed_stress: 2}")
    assert found(next_rod) == []
    edit(next_rod / "rules.yaml", "105, 100", "105, 90")
    assert found(next_rod) == [("unnamed-number", "allowed_stress")]


def test_a_name_in_changes_must_exist_and_belong_to_this_version(next_rod, found, name_changes):
    edit(next_rod / "rules.yaml", "4*force", "5*force")
    name_changes(next_rod, "stres")
    assert sorted(found(next_rod)) == [("unknown-name", ""), ("unnamed-change", "stress")]
    name_changes(next_rod, "stress", version="1.0.0")
    assert found(next_rod) == [("unnamed-change", "stress")]


@pytest.mark.slow
def test_a_copy_without_frozen_files_is_compared_with_the_built_in_release(copy, found):
    pack = copy("1.0.1")
    (pack / "released/1.0.0.zip").unlink()
    edit(pack / "factors.yaml", "[immediate, 1.1]", "[immediate, 1.2]")
    assert found(pack) == [("unnamed-change", "K6")]


def test_a_frozen_file_can_be_checked(rod, found):
    append(rod / "rules.yaml", RULE.format(name="spare", body="unit: none, value: 1"))
    maintaining.release(Library.of(), rod)
    assert found(rod / "released/1.0.0.zip") == [("unused-rule", "spare")]


def test_a_file_that_is_not_text_is_a_finding(rod, found):
    (rod / "more.yaml").write_bytes("format: 2\n# заметка".encode() + b"\xff")
    assert found(rod) == [("bad-encoding", "")]

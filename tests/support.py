"""What several test files share."""

import json
import re
import textwrap
from pathlib import Path
from typing import NamedTuple

import pytest
import yaml

import mechrules

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"
RULES = ROOT / "rules"
WORM_CASE = EXAMPLES / "worm-reducer.yaml"
WORM = yaml.safe_load(WORM_CASE.read_text("utf-8"))["inputs"]


class Outcome(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def text(self):
        """Both streams on one line, whatever the wrapping."""
        return " ".join(f"{self.out} {self.err}".split())


def refusal(run, *arguments, **keywords):
    """The problems that a call raises."""
    with pytest.raises(mechrules.MechrulesError) as caught:
        run(*arguments, **keywords)
    return caught.value.problems


def write_pack(folder, rules, version="1.0.0", extra="", **method):
    """A pack from rules written as `name: {keys}`, one to a line. Titles and sources are filled in.

    A rule's line in rules.yaml is its line in `rules`, plus 2.
    """
    rules = textwrap.dedent(rules).strip("\n")
    names = re.findall(r"(?m)^(\w+): \{", rules)
    inputs = re.findall(r"(?m)^(\w+): \{input: true", rules)
    method = {"inputs": inputs, "outputs": names[-1:], **method}
    rules = re.sub(r"(?m)^(\w+): \{", r"\1: {title: {en: \1, ru: Имя \1}, source: 1.10, ", rules)
    rules = rules.replace("TITLE", "title: {en: Column, ru: Столбец}")
    folder.mkdir(parents=True, exist_ok=True)
    manifest = {
        "format": 1,
        "pack": {
            "name": "demo",
            "version": version,
            "title": {"en": "Demo", "ru": "Проба"},
            "document": "Demo",
            "edition": 1,
        },
        "methods": {"demo": {"title": {"en": "Demo", "ru": "Проба"}, **method}},
    }
    (folder / "pack.yaml").write_text(yaml.safe_dump(manifest, allow_unicode=True, sort_keys=False), "utf-8")
    (folder / "rules.yaml").write_text(
        f"format: 1\nrules:\n{textwrap.indent(rules, '  ')}\n{textwrap.dedent(extra)}", "utf-8"
    )
    return folder


def edit(path, old, new):
    """Change the first occurrence of some text in a file, and give its line."""
    text = path.read_text("utf-8")
    assert old in text, f"{old!r} is not in {path.name}"
    path.write_text(text.replace(old, new, 1), "utf-8")
    return text[: text.index(old)].count("\n") + 1

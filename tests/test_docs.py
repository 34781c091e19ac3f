"""The manual: its commands run, its replies are real, and its links lead somewhere. The tutorial has its own test."""

import re
import shlex
import shutil

import pytest

import mechrules
from support import EXAMPLES, ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page):
    return re.findall(r"(?ms)^```(sh|console|python)\n(.*?)^```", page.read_text("utf-8"))


def run_line(cli, line):
    """`# exit 1` states the exit status, and `> FILE` is left out."""
    program, *words = shlex.split(line.partition(" > ")[0], comments=True)
    outcome = cli(*words)
    assert (program, outcome.status) == ("mechrules", int(line.partition("# exit ")[2] or 0)), (line, outcome.text)
    return outcome


@pytest.mark.parametrize("page", [p for p in PAGES if blocks(p) and p.stem != "tutorial"], ids=lambda page: page.stem)
def test_the_commands_of_a_page(cli, page, tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for kind, text in blocks(page):
        if kind == "python":
            exec(text, {})
        elif kind == "console":
            line, _, reply = text.removeprefix("$ ").partition("\n")
            assert re.fullmatch(re.escape(reply).replace("…\\\n", "(?s:.*)"), run_line(cli, line).out)
        else:
            for line in text.splitlines():
                run_line(cli, line)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", page.read_text("utf-8")):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", path.read_text("utf-8"))
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]


def test_the_readme_names_every_method_and_page():
    readme = PAGES[0].read_text("utf-8")
    names = [*(f"`{method}`" for method in mechrules.load().methods()), *(f"docs/{page.name}" for page in PAGES[1:])]
    assert [name for name in names if name not in readme] == []

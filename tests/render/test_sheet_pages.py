"""How brief reports fall on pages, as PDF and as Word set by LibreOffice."""

import io
import itertools
import shutil
import subprocess

import docx
import pypdf
import pytest

from mechrules.api import reports
from mechrules.render.document.parts import Cell, Span, TableBlock
from mechrules.render.document.table_layout import kept_with_next
from sheet_reading import RULES, example

pytestmark = pytest.mark.slow
MOST_PAGES = {"worm-reducer": 3, "damper-life": 8}
SHEETS = [(name, lang) for name in MOST_PAGES for lang in ("en", "ru")]


def brief(name, kind, lang):
    return reports.report_bytes(RULES.library, example(name), kind, lang, brief=True)


def assert_short_and_no_stub(content, name):
    letters = [len(page.extract_text()) for page in pypdf.PdfReader(io.BytesIO(content)).pages]
    assert len(letters) <= MOST_PAGES[name]
    assert letters[-1] > 800, letters


@pytest.mark.parametrize(("name", "lang"), SHEETS)
def test_a_brief_pdf_is_short(name, lang):
    content = brief(name, "pdf", lang)
    assert_short_and_no_stub(content, name)
    assert pypdf.PdfReader(io.BytesIO(content), strict=True).root_object["/MarkInfo"].keys() == {"/Marked"}


@pytest.mark.skipif(not shutil.which("soffice"), reason="no LibreOffice on PATH")
def test_a_brief_word_report_is_short(tmp_path):
    files = {tmp_path / f"{name}-{lang}.docx": (name, lang) for name, lang in SHEETS}
    for path, (name, lang) in files.items():
        path.write_bytes(brief(name, "docx", lang))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", tmp_path, *files]
    subprocess.run(command, capture_output=True, timeout=300, check=True)
    for path, (name, _) in files.items():
        assert_short_and_no_stub(path.with_suffix(".pdf").read_bytes(), name)


@pytest.mark.parametrize("name", ["unbalance-local", "worm-reducer", "service-factor"])
def test_no_two_tables_touch_since_word_would_join_them(name):
    tags = [
        element.tag.rpartition("}")[2] for element in docx.Document(io.BytesIO(brief(name, "docx", "en"))).element.body
    ]
    assert "tbl" in tags
    assert ("tbl", "tbl") not in itertools.pairwise(tags)


def test_a_short_last_row_stays_with_a_tall_one_before_it():
    short, tall = [Cell([Span("a")]), Cell([Span("b")])], [Cell([Span("a")]), Cell([Span("word " * 100)])]
    assert kept_with_next(TableBlock([], [short, tall, short, tall, short], working=True)) == [1, 0, 0, 1, 0]
    assert kept_with_next(TableBlock([], [tall, short, short, short, tall], working=True)) == [0, 0, 0, 0, 0]

"""What a sheet says beside its numbers gives the clean result, or a refusal whose proposal gives it."""

import csv
import io
import math
import re
import zipfile

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Font
from openpyxl.worksheet.datavalidation import DataValidation
from pytest import approx

import mechrules
from mechrules import MechrulesError
from mechrules.api.batch import Batch
from mechrules.compiler.library import Library
from mechrules.reading.inputs import read_values
from mechrules.reading.layout.mapping import read_mapping
from mechrules.reading.sheets.opening import opened_tabs
from mechrules.reading.sheets.sheet import TableFile
from support import refusal

LIBRARY = Library.of([])
KGF = 9.80665


def book(rows, change=lambda sheet: None):
    made = openpyxl.Workbook()
    for row in rows:
        made.active.append(row)
    change(made.active)
    made.save(file := io.BytesIO())
    return file.getvalue()


def text(rows):
    csv.writer(file := io.StringIO(), delimiter=";").writerows(rows)
    return file.getvalue().encode()


def read(content, name="output_torque", method="worm-reducer", **choices):
    method, found = LIBRARY.method(method), []
    for case in Batch(method, content, **choices).cases():
        values = read_values(method.program, case())
        if values.problems:
            raise MechrulesError(values.problems)
        found.append(values.inputs.get(name))
    return found


def pasted(content, where, name="output_torque", method="worm-reducer"):
    """The values with the mapping that the refusal proposes."""
    first = refusal(read, content, name, method)[0]
    assert where in first.text.en, first.line()
    return read(content, name, method, mapping=read_mapping(re.findall(r'--map "([^"]*)"', first.hint.en)[:1])[0])


DRIVES = [["Привод", "Момент", "n1", "n2"], ["a", 40, 1500, 30], ["b", 50, 1500, 30]]
IN_KGF = approx([40 * KGF, 50 * KGF])


def beside(heading, *cells, rows=DRIVES):
    return [[*row, cell] for row, cell in zip(rows, (heading, *cells), strict=True)]


@pytest.mark.parametrize(
    "words",
    [
        "Ведомость приводов (моменты в кгс·м)",
        "Ведомость приводов (момент, кгс·м)",
        "Приводы [кгс*м], цех 2",
        "Моменты—кгс·м!",
        "Моменты указаны «кгм» по паспорту",
        "Drive list (torques in kgf m; speeds in rpm)",
        "Torque unit=kgfm.",
    ],
)
def test_a_unit_in_any_text_around_the_table(words):
    assert pasted(text([[words], *DRIVES]), "A1") == IN_KGF
    assert pasted(text([*DRIVES, [], [words]]), "A5") == IN_KGF
    assert pasted(book([["Завод", None, None, None, words], *beside("Прим.", "x", "y")]), "E1") == IN_KGF
    assert pasted(text(beside("Примечание", "", words)), "E3") == IN_KGF
    assert pasted(book(DRIVES, lambda sheet: setattr(sheet["B1"], "comment", Comment(words, "И"))), "B1") == IN_KGF


def test_a_unit_in_a_sheets_name_in_a_legend_or_in_a_hidden_row():
    assert pasted(book(DRIVES, lambda sheet: setattr(sheet, "title", "Приводы (кгс·м)")), "Приводы") == IN_KGF
    legend = book(DRIVES, lambda sheet: sheet.parent.create_sheet("Ед").append(["Момент", "кгс·м"]))
    assert pasted(legend, "Ед!B1") == IN_KGF
    rows = [DRIVES[0], [None, "кгс·м"], *DRIVES[1:]]
    assert pasted(book(rows, lambda sheet: setattr(sheet.row_dimensions[2], "hidden", True)), "B2") == IN_KGF


def test_a_remark_or_a_unit_far_down():
    rows = [[*DRIVES[0], "Примечание"], *([f"П-{n}", 40, 1500, 30, ""] for n in range(300))]
    assert "E302" in refusal(read, text([*rows, ["z", 40, 1500, 30, "в кгс·м"]]))[0].text.en
    assert "B302" in refusal(read, text([*rows, ["z", "40 кгс·м", 1500, 30, ""]]))[0].text.en


def test_the_proposal_for_a_spring_is_the_unit_of_the_title():
    rows = [["Размеры в мм"], ["name", "Диаметр прутка"], ["a", 36]]
    assert pasted(text(rows), "A1", "wire_diameter", "spring-axial") == approx([3.6])


def test_no_unit_is_proposed_where_the_sheet_suggests_none():
    content = text([["Привод", "Момент", "Service life ('000 h)"], ["a", 400, 20]])
    assert "[UNIT]" in refusal(read, content)[0].hint.en


@pytest.mark.parametrize(
    "words",
    [
        "Ведомость приводов на 2026 год",
        "по паспорту 40 кгс·м",
        "был 0,4 кН·м, заменён в 2019 г.",
        "ремонт раз в год",
        "Иванов Т.М.",
        "Конвейер с лентой 800 мм, 12 т/ч",
        "in stock, day shift",
        "Моменты в Н·м, обороты в об/мин",
    ],
)
def test_ordinary_words_are_no_units(words):
    rows = beside(
        "Примечание", words, "день, ночь", rows=beside("Часы работы", 8, 16, rows=beside("Ресурс", 9000, 9000))
    )
    assert read(text([[words], *rows])) == [40, 50]


@pytest.mark.parametrize(
    "heading",
    ["Цех", "Кол-во", "Price", "Mass", "Motor power", "Мощность, кВт", "Угол наклона, град.", "Belt width",
     "Chain pitch", "Момент инерции, кг·м²", "Site", "Year", "Air flow"],
)  # fmt: skip
def test_ordinary_columns_are_the_users_own(heading):
    rows = [[*DRIVES[0], "Ресурс"], *([*row, 9000] for row in DRIVES[1:])]
    assert read(text(beside(heading, 12, 15, rows=rows))) == [40, 50]


@pytest.mark.parametrize("make", [book, text])
def test_a_group_qualifies_what_is_under_it(make):
    def under(group):
        rows = [["Привод", group, None, "n2"], [None, "Марка", "Момент, Н·м"], ["a", "X", 40, 30]]
        return book(rows, lambda sheet: sheet.merge_cells("B1:C1")) if make is book else text(rows)

    for group in ("Двигатель", "Motor", "Входной вал", "Данные двигателя"):
        assert "C2" in refusal(read, under(group))[0].text.en
    for group in ("Исходные данные", "Выходной вал", "Редуктор", "Input data", "Режим работы"):
        assert read(under(group)) == [40]


def test_a_unit_on_only_some_rows():
    assert pasted(text([DRIVES[0], ["a", "40 кгс·м", 1500, 30], DRIVES[2]]), "B3") == IN_KGF
    units = [["Привод", "Момент", "Ед. изм."], ["a", 40, "кгс·м"], ["b", 50, ""]]
    assert pasted(text(units), "B3") == IN_KGF
    assert read(text([*units[:2], ["b", 50, '-"-']])) == IN_KGF
    for heading in ("Момент", "output_torque"):
        rows = [["Привод", heading], ["a", 40], ["b", 50]]
        assert pasted(book(rows, lambda sheet: setattr(sheet["B2"], "number_format", '0" кгс·м"')), "B3") == IN_KGF


@pytest.mark.parametrize("heading", ["output_torque", "Момент, Н·м"])
@pytest.mark.parametrize("make", [book, text])
def test_a_typed_unit_is_its_cells_alone_where_the_heading_is_sure(make, heading):
    assert read(make([["Привод", heading], ["a", "0.4 kN*m"], ["b", 50]])) == [400, 50]


@pytest.mark.parametrize(
    ("heading", "name"),
    [("Tamb", "ambient_temperature"), ("Тос", "ambient_temperature"), ("Срок эксплуатации, ч", "service_life")],
)
def test_an_everyday_name_is_read(heading, name):
    assert read(text(beside(heading, 45, 35)), name) == [45, 35]


@pytest.mark.parametrize("heading", ["Цех, град.", "tmax", "Наработка", "OHL", "Усилие на звёздочке", "Chain pull"])
def test_no_default_is_taken_beside_a_column_that_could_be_the_input(heading):
    first = refusal(read, text(beside(heading, 45, 35)))[0]
    assert (first.code, "E1" in first.text.en) == ("near-miss", True)


@pytest.mark.parametrize("method", ["worm-reducer", "service-factor"])
@pytest.mark.parametrize("heading", ["Torque", "Torque, Nm"])
def test_an_input_may_be_called_as_its_check_is(method, heading):
    assert read(text([["name", heading], ["a", 400]]), method=method) == [400]


@pytest.mark.parametrize(
    ("first", "second", "name"),
    [
        ("Температура", "Температура макс.", "ambient_temperature"),
        ("Ambient temperature", "Ambient temperature (summer)", "ambient_temperature"),
        ("Момент", "Момент (уточнённый)", "output_torque"),
        ("T2", "Уточнённый момент, Н·м", "output_torque"),
    ],
)
def test_rival_columns(first, second, name):
    content = text([["Привод", first, second], ["a", 10, 45]])
    assert pasted(content, "C1", name) == [45]
    assert read(content, name, keep=[second]) == [10]


def test_an_exact_name_has_no_rival():
    assert read(text([["output_torque", "Max torque"], [400, 900]])) == [400]


def test_years_and_fractions():
    assert pasted(text(beside("Срок службы", 2.4, 8)), "E1", "service_life") == approx([2.4 * 8766, 8 * 8766])
    for heading in ("ПВ", "ПВ, %", "Duty cycle"):
        assert pasted(text(beside(heading, 0.8, 1)), "E1", "duty_cycle") == approx([80, 100])
    assert read(text(beside("ПВ, %", 1, 40)), "duty_cycle") == [1, 40]
    assert read(text(beside("duty_cycle", 0.8, 1)), "duty_cycle") == [0.8, 1]


def test_the_summary_counts_warnings(cli, tmp_path):
    heads = "output_torque n1 n2 load_character hours_per_day starts_per_hour lubricant elastic_input elastic_output"
    rows = [
        [*heads.split(), "worm_position", "duty_cycle"],
        [400, 1500, 30, "uniform", 8, 12, "synthetic", 1, 1, "below", 0.8],
    ]
    (tmp_path / "in.csv").write_bytes(text(rows))
    outcome = cli("batch", "worm-reducer", tmp_path / "in.csv", "-o", tmp_path / "out.csv")
    assert "The duty cycle looks like a fraction: 1" in " ".join(outcome.out.split())


def test_raised_and_struck_runs():
    def cell(first, second, **font):
        return book([DRIVES[0], ["a", CellRichText(first, TextBlock(InlineFont(**font), second)), 1500, 30], DRIVES[2]])

    assert read(cell("4·10", "2", vertAlign="superscript")) == [400, 50]
    assert "¹" in refusal(read, cell("1500", "1", vertAlign="superscript"))[0].text.en
    assert refusal(read, cell("500 ", "400", strike=True))[0].code == "struck-out"


@pytest.mark.parametrize("row", [2, 3])
def test_a_struck_out_row_is_no_case(row):
    def struck(columns):
        def change(sheet):
            for column in columns:
                sheet[f"{column}{row}"].font = Font(strike=True)

        return book(DRIVES, change)

    assert read(struck("ABCD")) == read(struck("BCD")) == [50 if row == 2 else 40]
    assert f"A{row}" in refusal(read, struck("A"))[0].text.en
    assert refusal(read, struck("B"))[0].code == "struck-out"


def test_lettering_and_comments_in_ods():
    content = """<d><style:style style:name="up"><style:text-properties style:text-position="super 58%"/></style:style>
    <style:style style:name="out"><style:text-properties style:text-line-through-style="solid"/></style:style>
    <table:table><table:table-row><table:table-cell><office:annotation><dc:date>2026</dc:date><text:p>в кН</text:p>
    </office:annotation><text:p>15<text:span text:style-name="up">1</text:span></text:p></table:table-cell>
    <table:table-cell table:style-name="out" office:value-type="float" office:value="4"><text:p>4</text:p>
    </table:table-cell></table:table-row></table:table></d>"""
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr("content.xml", content)
    with opened_tabs(TableFile("t", file.getvalue()), len) as tabs:
        sheet = tabs[0].load(None)
    assert (sheet.rows, sheet.comments) == ([["15¹", "4\u0336"]], {(0, 0): "в кН\n"})


@pytest.mark.parametrize("line", ["Температура окружающей среды: 45 °C", "Температура окружающей среды (45 °C)"])
def test_a_value_just_above_the_headings_is_named(line):
    problems = refusal(read, book([["Приводы литейного цеха"], [line], *DRIVES]))
    assert [problem.text.en for problem in problems] == [
        "cell A2 seems to give ambient_temperature, which no column gives"
    ]


HEADED = [["Привод", "Момент, Н·м", "n1", "n2"], *DRIVES[1:]]


@pytest.mark.parametrize("tag", ["C-1", "Смеситель С-1", "Conveyor M-2"])
def test_the_tag_of_a_machine_is_no_unit(tag):
    assert read(text([[tag], DRIVES[0], [tag, 40, 1500, 30]]), "input_speed") == [1500]


@pytest.mark.parametrize(
    "heading",
    [
        "Износ, %",
        "Скидка, %",
        "Периодичность ТО, ч",
        "Срок поставки, дней",
        "Warranty, months",
        "Output, t/h",
        "Position",
    ],
)
def test_a_column_about_something_else_is_the_users_own(heading):
    assert read(book(beside(heading, 2, 4, rows=HEADED))) == [40, 50]


def test_a_column_that_shares_only_a_unit_stops_and_is_left_to_the_user():
    content = book(beside("Доля, %", 40, 60, rows=HEADED))
    (problem,) = refusal(read, content)
    assert '--keep "Доля, %"' in problem.hint.en
    assert pasted(content, "E1", "duty_cycle") == [40, 60]


def test_an_inner_diameter_is_not_proposed_for_an_outer_one():
    content = book([["static_load", "wire_diameter", "Диаметр пружины внутренний, мм"], [32, 3.7, 186]])
    assert [problem.code for problem in refusal(read, content, "static_load", "spring-axial")] == ["near-miss"]


@pytest.mark.parametrize(
    "row",
    [
        ["VAT 20%", None, None, None, 780],
        ["в т.ч. НДС", None, None, None, 780],
        ["Пров.", None, 3.24, 1, 1],
        ["Измерения выполнил", "Орлов"],
    ],
)
def test_what_closes_a_document_is_no_case(row):
    rows = [*beside("Цена", 900, 700, rows=HEADED), row]
    assert read(book(rows)) == read(text(rows)) == [40, 50]


@pytest.mark.parametrize(
    ("remark", "name"),
    [
        ("ресурс 40000 ч", "service_life"),
        ("ambient temperature 45 °C", "ambient_temperature"),
        ("консольная нагрузка 8 кН", "radial_load"),
        ("момент в кгс·м", "кгс·м"),
    ],
)
def test_a_remark_that_gives_an_input_or_a_unit_stops_until_it_is_kept(remark, name):
    content = text(beside("Примечание", "", remark, rows=HEADED))
    assert re.search(f"cell E3.*{name}", refusal(read, content)[0].text.en)
    assert read(content, keep=("Примечание",)) == [40, 50]


@pytest.mark.parametrize(
    ("method", "words", "name"),
    [
        ("worm-reducer", "работа с реверсом", "reversing"),
        ("worm-reducer", "CW/CCW", "reversing"),
        ("worm-reducer", "вал двухсторонний", "double_ended_output"),
        ("service-factor", "Worm gearmotors", "gear_type"),
        ("service-factor", "Червячные приводы", "gear_type"),
    ],
)
def test_a_sign_of_an_input_anywhere_on_the_sheet_stops_its_default(method, words, name):
    rows = [row[:2] for row in HEADED]
    sheets = [
        text(beside("Прочее", "", words, rows=rows)),
        text(beside(words + "?", "x", "y", rows=rows)),
        text([[words], [], *rows]),
        text([*rows[:2], [words + ":"], rows[2]]),
        book(rows, lambda sheet: setattr(sheet, "title", words.replace("/", "+"))),
    ]
    for content in sheets:
        assert name in refusal(read, content, method=method)[0].text.en
    assert read(sheets[0], method=method, keep=["Прочее"]) == [40, 50]


@pytest.mark.parametrize("remark", ["non-reversing", "нереверсивный", "без реверса"])
def test_a_sign_that_is_denied_stops_nothing(remark):
    assert read(text(beside("Примечание", "", remark, rows=HEADED))) == [40, 50]


def test_a_block_of_conditions_beside_the_table_below_it_or_on_another_sheet():
    block = ["Температура, °C", 40]
    aside = [[*HEADED[0], None, "Общие условия"], [*HEADED[1], None, *block], HEADED[2]]
    apart = book(HEADED, lambda sheet: sheet.parent.create_sheet("Общее").append(block))
    for content, cell in ((book(aside), "F2"), (book([*HEADED, [], block]), "A5"), (apart, "Общее!A1")):
        assert f"cell {cell} seems to give ambient_temperature" in refusal(read, content)[0].text.en
    assert read(apart, sheet="Sheet") == [40, 50]


def merged(rows, spans):
    return book(rows, lambda sheet: [sheet.merge_cells(span) for span in spans.split()])


def test_a_further_line_of_a_merged_drive_is_no_case_but_a_drive_with_its_own_name_is():
    rows = [["Привод", "Момент, Н·м", "Запчасти"], ["a", 40, "муфта"], [None, None, "сальник"], ["b", 50, ""]]
    assert read(merged(rows, "A2:A3 B2:B3")) == [40, 50]
    rows[2][0] = "c"
    assert read(merged(rows, "B2:B3")) == [40, 40, 50]


def frequency(tmp_path, rows, spans):
    (path := tmp_path / "line.xlsx").write_bytes(merged([["name", "inertia", "stiffness", "Note"], *rows], spans))
    return mechrules.run("torsional-modes", {"shaft_line": path}).outputs["modes"][0]["frequency"]


def test_a_mass_that_is_merged_down_counts_once_or_is_refused(tmp_path):
    two_lines = [["a", 2], ["b", 2, 100, "with gear"], [None, None, None, "drawing 12"]]
    # Two equal masses on one spring: ω² = 2k/J.
    assert frequency(tmp_path, two_lines, "A3:A4 B3:B4 C3:C4") == approx(10 * 30 / math.pi)
    parts = [["a", 2], ["b", 1, 100], [None, 1]]
    staggered = [[None, 2], [None, None, 100], [None, 2], []]
    for rows, spans in ((parts, "A3:A4 C3:C4"), (staggered, "B2:B3 C3:C4 B4:B5")):
        assert refusal(frequency, tmp_path, rows, spans)[0].code == "merged-rows"
    sheet = merged(
        [["Mass", "Part", "J", "K"], ["a", None, 2], ["b", "disc", 2, 100], [None, "rim"]], "A3:A4 C3:C4 D3:D4"
    )
    (tmp_path / "parts.xlsx").write_bytes(sheet)
    assert refusal(mechrules.run, "torsional-modes", {"shaft_line": tmp_path / "parts.xlsx"})[0].code == "merged-rows"
    # Three equal masses on two equal springs: ω² = k/J.
    assert frequency(tmp_path, [["a", 1], ["b", None, 100], ["c"]], "B2:B4 C3:C4") == approx(10 * 30 / math.pi)


def test_a_section_may_give_an_input_by_its_symbol():
    assert (
        "ambient_temperature" in refusal(read, text([HEADED[0], ["Горячий цех, t = +40 °C"], *HEADED[1:]]))[0].text.en
    )


def test_a_revision_in_a_title_block_is_no_row_of_units():
    assert read(book([["Drive list", "Rev.", "B"], [], *HEADED])) == [40, 50]


def test_a_load_in_pounds_is_not_passed_over():
    assert "radial_load" in refusal(read, text(beside("OHL, lbs", 3000, 600, rows=HEADED)))[0].text.en


def test_imperial_units_put_bare_numbers_in_doubt():
    assert refusal(read, text([*DRIVES, [], ["Imperial units throughout"]]))[0].code == "unclear-unit"


@pytest.mark.parametrize("heading", ["Часов в смену", "Число пусков в смену", "Температура масла, °C"])
def test_no_mapping_is_offered_for_another_quantity(heading):
    (problem,) = refusal(read, text(beside(heading, 8, 8, rows=HEADED)))
    assert "--keep" in problem.hint.en and "--map" not in problem.hint.en


@pytest.mark.parametrize(
    "heading",
    [
        "Motor rated torque",
        "Момент двигателя, Н·м",
        "Момент эл. дв.",
        "T1 [N*m]",
        "Тормозной момент, Н·м",
        "Coupling torque",
    ],
)
def test_no_mapping_is_offered_for_the_torque_of_another_part(heading):
    rows = [["Привод", heading, "Часов в сутки"], ["a", 20, 8]]
    (problem,) = refusal(read, text(rows))
    assert "--keep" in problem.hint.en and "map" not in problem.hint.en


def rated_under(group, heading="Rated torque"):
    rows = [[None, None, group], ["Tag", "Hours a day", heading], ["a", 8, 200]]
    return read(book(rows), "rated_torque", "service-factor")


@pytest.mark.parametrize("group", ["Motor", "Electric motor", "Coupling", "Brake", "Электродвигатель", "Муфта"])
def test_the_rated_torque_of_another_part_is_not_the_gear_units(group):
    (problem,) = refusal(rated_under, group)
    assert f'"{group} / Rated torque" (C2)' in problem.text.en and "map" not in problem.hint.en


@pytest.mark.parametrize(
    ("group", "heading"),
    [
        *((group, "Rated torque") for group in ("Gearbox", "Gear motor", "Мотор-редуктор", "Selected")),
        ("Motor", "rated_torque"),
        ("Motor", "Rated torque of the gear unit"),
    ],
)
def test_a_rated_torque_that_is_the_gear_units_is_read(group, heading):
    assert rated_under(group, heading) == [200]


@pytest.mark.parametrize("spans", ["", "A1:D1", "B1:D1"])
def test_a_shaft_line_may_stand_under_the_name_of_its_engine(tmp_path, spans):
    title = [None] * spans.startswith("B") + ["Engine"]
    rows = [title, ["Name", "Inertia", "Stiffness", "Allowed torque"], ["a", 2], ["b", 2, 1e6, 900]]
    (path := tmp_path / "line.xlsx").write_bytes(merged(rows, spans))
    result = mechrules.run("torsional-modes", {"shaft_line": path})
    assert result.trace["case"]["inputs"]["shaft_line"]["value"][1]["allowed_torque"] == 900


@pytest.mark.parametrize(("method", "heading"), [("worm-reducer", "Service"), ("service-factor", "Механизм")])
def test_a_column_of_names_is_no_input(method, heading):
    rows = [[heading, "Torque", "Часов в сутки"], ["C1", 40, 8], ["Шнек Ш-3", 50, 8], ["Макс.", 50, 8]]
    assert read(text(rows), method=method) == [40, 50]


@pytest.mark.parametrize("cells", [("цех, +30 °С", "у печи, +40 °С"), ("S3-40%", "S3-25%")])
def test_a_column_of_quantities_among_words_could_be_an_input(cells):
    assert '"Условия" (E1) looks like' in refusal(read, book(beside("Условия", *cells, rows=HEADED)))[0].text.en


def test_a_comment_a_prompt_or_a_section_may_contradict_the_headings_unit():
    def comment(sheet):
        sheet["B3"].comment = Comment("this one is in kNm", "")

    def prompt(sheet):
        sheet.add_data_validation(DataValidation(sqref="B2:B3", prompt="Введите момент в кгс·м"))

    section = book([*HEADED[:2], ["Старая линия (моменты в кгс·м)"], HEADED[2]])
    for content in (book(HEADED, comment), book(HEADED, prompt), section):
        (problem,) = refusal(read, content)
        assert problem.code == "unclear-unit" and "[UNIT]" in problem.hint.en


def test_a_note_that_multiplies_a_column_proposes_its_unit():
    assert pasted(book([*HEADED, ["Примечание: моменты умножить на 10^3"]]), "A4") == [40_000, 50_000]


def test_a_number_shown_in_thousands_is_read_as_it_is_seen():
    def scaled(sheet):
        sheet["B2"].number_format = "0.00,"

    assert read(book([["Привод", "Момент, кН·м", "n1", "n2"], ["a", 400, 1500, 30]], scaled)) == [approx(400)]


def test_a_plus_or_a_tick_is_yes():
    assert read(book(beside("Реверс", "+", "✓", rows=HEADED)), "reversing") == [True, True]

"""What each column is: an input, the user's own, or a result of an earlier run."""

import re
from typing import NamedTuple

from mechrules.base.names import fold, suggestion
from mechrules.base.problems import Problem
from mechrules.base.text import Text, joined, say
from mechrules.base.typed_units import is_unit
from mechrules.reading.layout.heading_rows import HeadingRows
from mechrules.reading.layout.looks import is_free_text, is_value, unit_after_number
from mechrules.reading.layout.mapping import named
from mechrules.reading.layout.matching import ALIAS, NAME, Match, Names
from mechrules.reading.layout.model import AFTER_CLOSING, CLOSING, ColumnLayout, Layout, Part
from mechrules.reading.layout.wording import NO_UNIT, bare_unit, name_and_unit, stems
from mechrules.reading.sheets.sheet import letters_of
from mechrules.reading.table_choices import Choices
from mechrules.reading.values import is_no_value

MAPPED = NAME + 1
# Words of a group's heading that do not say whose its values are; and those that make it the title of the table.
_GENERAL = frozenset(
    stems(
        "и исходные заданные данные параметры характеристики показатели сведения основные общие технические "
        "значение величина условия режим работы рабочие эксплуатации эксплуатационные требования требуемые задание "
        "расчёт расчёта расчётные окружающая среда нагрузки кинематика and data given parameters characteristics "
        "details values main general technical conditions operating operation working duty service site environment "
        "requirements required design application specification loads"
    )
)
_GIVEN = re.compile(r"входные (?:данные|параметры)|inputs|input (?:data|parameters|values)", re.I)
_TITLE = frozenset(stems("ведомость перечень список таблица спецификация цех участок list table schedule"))
# How many columns a group's heading is taken to cover, where nothing is merged. One at the far `left` is a title.
_GROUP_WIDTH = 4


class Claim(NamedTuple):
    """A column's claim to a name. `naming` are the parts that make the name; `unit` is one that came with it."""

    name: str
    strength: int
    naming: list[Part]
    unit: str = ""


def _groups_over(column: ColumnLayout, run: list[Part], rows: HeadingRows) -> list[str]:
    """The headings above these parts that are near enough to cover the column."""
    left = min(at for row in rows.rows for at in rows.texts[row])
    return [
        part.text
        for part in column.parts[: column.parts.index(run[0])]
        if (part.reach != "guess" or left < part.column > column.position - _GROUP_WIDTH)
        and not is_unit(bare_unit(part.text))
    ]


def _of_another(column: ColumnLayout, match: Match, run: list[Part], names: Names, rows: HeadingRows) -> bool:
    """Whether a group's heading makes a heading another thing's, as "Motor" does "Torque" and "Rated torque"."""
    item, called = names.fields[match.name], " ".join(name_and_unit(part.text)[0] for part in run)
    if item.type.kind != "number" or re.search(r"\d", called):
        return False
    if match.strength > ALIAS:
        # A name that is spelt as words may leave out whose it is. A whole title does not.
        shortened = "_" in match.name and "_" not in called and set(stems(called)) < set(stems(item.title.en))
        return shortened and any(names.of_other_part(match.name, group) for group in _groups_over(column, run, rows))
    groups = _groups_over(column, run, rows)
    known = _GENERAL.union(stems(" ".join((names.wanted.title(match.name), *item.aliases))))
    said = ({word for word in stems(_GIVEN.sub("", name_and_unit(group)[0])) if not word.isdigit()} for group in groups)
    return any(words - known and words.isdisjoint(_TITLE) for words in said)


def _claim(column: ColumnLayout, names: Names, rows: HeadingRows) -> Claim | None:
    """The longest run of parts that makes a known heading, if all below it only add a unit or a symbol."""
    parts = column.parts
    for end in range(len(parts), 0, -1):
        for start in range(end):
            run = parts[start:end]
            words = [name_and_unit(part.text)[0] for part in run] if len(run) > 1 else [run[0].text]
            match = names.match(" ".join(words)) or (names.match("".join(words)) if len(run) > 1 else None)
            if (
                not match
                or run[-1].reach == "guess"
                or (len(run) > 1 and is_unit(bare_unit(run[-1].text)) and match.unit)
            ):
                continue
            # Under "Oil temperature", a t is not the t that an alias means.
            above = [part for part in parts[:start] if part.reach == "own" and not is_unit(bare_unit(part.text))]
            qualified = len(name_and_unit(run[0].text)[0]) < 4 and above and not names.match(above[-1].text)
            foreign = _of_another(column, match, run, names, rows)
            if not (foreign or (match.strength == ALIAS and qualified)) and all(
                bare_unit(part.text) in NO_UNIT
                or is_unit(bare_unit(part.text))
                or names.is_symbol(match.name, name_and_unit(part.text)[0])
                or rows.is_units_row(part.row)
                for part in parts[end:]
            ):
                return Claim(match.name, match.strength, run, match.unit)
    return None


def _borne_out(column: ColumnLayout, claim: Claim, names: Names) -> bool:
    """An alias is an everyday word: it holds only if the column's values or its unit do not say otherwise."""
    type_, values = names.fields[claim.name].type, [cell for cell in column.sample if not is_no_value(cell)]
    units = [bare_unit(part.text) for part in column.parts if part.reach == "own" and part not in claim.naming]
    if any(
        is_unit(unit) and not names.in_unit(claim.name, unit) and not names.is_symbol(claim.name, unit)
        for unit in units
    ):
        return False
    return not values or is_free_text(type_) or any(is_value(type_, cell) for cell in values)


def _mark_results(layout: Layout) -> None:
    """In a batch's own output, the columns that it added. Of two with one name, the first is the user's."""
    names = [
        re.sub(r"(?: \[.*\])?(?: \((?:result|output)\))?$", "", column.heading.lower()) for column in layout.columns
    ]
    last = {name: at for at, name in enumerate(names)}
    if not layout.wanted.results or not all(name in last for name in CLOSING):
        return
    known = {name.lower() for name in (*layout.wanted.results, *CLOSING, *AFTER_CLOSING)}
    added = {name for name in last if name in known or name.endswith(("_utilisation", "_caveat"))}
    inputs = {name.lower() for name in layout.wanted.fields}
    first = min(last[name] for name in added if name not in inputs or names.count(name) > 1)
    for column, name in zip(layout.columns, names, strict=True):
        if column.position >= first and name in added:
            column.role = "result"


def _mapped(layout: Layout, choices: Choices, names: Names) -> dict[int, Claim]:
    claims, missed = dict[int, Claim](), dict[str, str]()
    columns = [column for column in layout.columns if column.role != "result"]
    for heading, target in (*((heading, "") for heading in choices.keep), *choices.mapping.items()):
        found, match = named(columns, heading), names.match(target.strip())
        if target.strip() not in NO_UNIT and not match:
            hint = suggestion(target, names.fields) or say("Its inputs are {names}.", names=joined(names.fields))
            text = say('"{heading}" is mapped to {name}, which is not an input', heading=heading, name=target)
            layout.problems.append(Problem("unknown-input", text, hint=hint))
        elif match and not found:
            missed[heading] = match.name
        for column in found:
            column.declared = True
            claims.pop(column.position, None)
            claims |= {column.position: Claim(match.name, MAPPED, [], match.unit)} if match else {}
    for heading, name in missed.items():
        # A mapping kept from another month may name a column that has since been given its proper heading.
        elsewhere = any((match := names.match(column.heading)) and match.name == name for column in columns)
        if not elsewhere and name not in {*layout.wanted.given, *(claim.name for claim in claims.values())}:
            text = say('no column is headed "{heading}", which is mapped to {name}', heading=heading, name=name)
            hint = suggestion(heading, (column.heading for column in columns))
            layout.problems.append(Problem("missing-column", text, layout.sheet.place(layout.first_row - 1), hint=hint))
    return claims


def _by_unit(column: ColumnLayout, claim: Claim, names: Names) -> Claim:
    """A column whose unit does not fit its name goes to the one in that name's place that it fits."""
    stated = [claim.unit, *(name_and_unit(part.text)[1] or bare_unit(part.text) for part in reversed(column.parts))]
    in_cells = {unit_after_number(cell) or "" for cell in column.sample}
    unit = next((unit for unit in (*stated, *in_cells) if is_unit(unit) and not names.is_symbol(claim.name, unit)), "")
    fitting = {names.in_unit(claim.name, each) for each in ([unit] if unit in stated else in_cells) if each}
    return claim._replace(name=fitting.pop() or claim.name) if len(fitting) == 1 else claim


def rival_hint(key: str, name: str) -> Text:
    return say('Read the second with --map "{key}={name}", or the first with --keep "{key}".', key=key, name=name)


def _settle(layout: Layout, claims: dict[int, Claim]) -> None:
    """Of several columns with one name, a mapped one prevails, then a visible one, then a title over an alias."""

    def rank(at: int) -> tuple[bool, bool, bool]:
        return claims[at].strength == MAPPED, not layout.columns[at].hidden, claims[at].strength > ALIAS

    sure = {claim.name for claim in claims.values() if claim.strength > ALIAS} | layout.wanted.given
    taken: dict[str, int] = {}
    for at in sorted(claims, key=rank, reverse=True):
        column, name = layout.columns[at], claims[at].name
        if claims[at].strength == ALIAS and not sure.isdisjoint(layout.wanted.siblings(name)):
            continue
        if name not in taken:
            taken[name] = at
            column.role, column.name = "replaced" if name in layout.wanted.given else "input", name
            column.strength = claims[at].strength
        elif claims[taken[name]].strength == MAPPED > claims[at].strength:
            column.declared = True
        # A heading merged over two columns, with values in the first alone, is one column.
        elif rank(at) == rank(taken[name]) and (column.sample or column.parts != layout.columns[taken[name]].parts):
            text = say("two columns have this heading: {a} and {b}", a=layout.columns[taken[name]].cell, b=column.cell)
            hint = rival_hint(letters_of(at), name)
            if claims[at].strength == MAPPED:
                hint = say('Say which is your own, as in --map "{letter}=".', letter=letters_of(at))
            layout.stop(column, Problem("duplicate-column", text, layout.sheet.place(layout.first_row - 1), name, hint))


def give_roles(layout: Layout, choices: Choices, names: Names, rows: HeadingRows) -> dict[int, Claim]:
    """Gives the claims that hold, by position."""
    _mark_results(layout)
    claims = _mapped(layout, choices, names)
    results = {fold(name) for name in layout.wanted.results if name not in names.fields}
    for column in layout.columns:
        # A check may go by the everyday name of the input that it checks.
        column.declared |= fold(name_and_unit(column.heading)[0]) in results and not names.match(column.heading)
        column.declared |= column.heading.endswith(" (given)")
        claim = _claim(column, names, rows) if column.role == "own" and not column.declared else None
        if claim and (claim.strength > ALIAS or _borne_out(column, claim, names)):
            claims[column.position] = claim
    claims = {at: _by_unit(layout.columns[at], claims[at], names) for at in sorted(claims)}
    _settle(layout, claims)
    return {at: claim for at, claim in claims.items() if layout.columns[at].name}

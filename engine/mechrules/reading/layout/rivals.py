"""An unread column may be a better one for an input than that which is read: "Temperature" and "Temperature, max"."""

import re

from mechrules.base.problems import Problem
from mechrules.base.text import say
from mechrules.reading.layout.doubts import Unread
from mechrules.reading.layout.looks import is_free_text, is_value
from mechrules.reading.layout.mapping import key_for
from mechrules.reading.layout.matching import ALIAS, Names
from mechrules.reading.layout.model import ColumnLayout, Layout
from mechrules.reading.layout.roles import MAPPED, rival_hint
from mechrules.reading.layout.wording import VARIANT, name_and_unit, stems

_MOST_RIVALS = 20


def _called(column: ColumnLayout) -> str:
    """The heading without its unit."""
    return " ".join(name_and_unit(part.text)[0] for part in column.parts if part.reach != "guess")


def _holds(column: ColumnLayout, name: str, names: Names) -> bool:
    unread, type_ = Unread(column, names), names.fields[name].type
    valued = bool(unread.values) and 2 * sum(is_value(type_, cell) for cell in unread.values) > len(unread.values)
    return valued and not is_free_text(type_) and (not unread.unit or names.takes(name, unread.unit))


def doubt_rivals(layout: Layout, names: Names) -> None:
    """An everyday word gives way to any doubt, a title to a variant of itself, and an input's name to none."""
    read = [(each, set(stems(_called(each)))) for each in layout.inputs.values() if each.strength != MAPPED]
    unread = [each for each in layout.columns if each.unread and not (each.declared or each.hidden or each.problems)]
    found = 0
    for column in unread:
        called = _called(column)
        words, match = set(stems(called)), names.match(re.sub(r"[\s,()\[\]]+", " ", VARIANT.sub("", called)).strip())
        for given, its_words in read:
            variant, repeats = bool(match and match.name == given.name), bool(its_words) and its_words <= words
            stops = (variant or repeats) if given.strength == ALIAS else variant and repeats and not given.exact
            if not (stops or variant) or column.sample == given.sample or not _holds(column, given.name, names):
                continue
            text = say(
                'both "{a}" ({a_cell}) and "{b}" ({b_cell}) could be {name}',
                a=given.heading,
                a_cell=given.cell,
                b=column.heading,
                b_cell=column.cell,
                name=given.name,
            )
            key, place = key_for(layout.columns, column), layout.sheet.place(layout.first_row - 1)
            hint = rival_hint(key, given.name)
            if stops:
                layout.stop(column, Problem("duplicate-column", text, place, hint=hint))
            else:
                layout.remarks.append(Problem("unread-column", text, place, hint=hint, severity="warning"))
            if (found := found + 1) == _MOST_RIVALS:
                return

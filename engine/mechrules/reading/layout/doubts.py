"""An input never takes its default while an unread column could be it: by its words, symbol, unit or values."""

import re
from typing import NamedTuple

from mechrules.base.names import fold, nearest
from mechrules.base.problems import Place, Problem
from mechrules.base.text import as_text, joined, say
from mechrules.base.typed_units import fits, is_unit, usual_unit
from mechrules.reading.choices import is_choice
from mechrules.reading.layout.looks import is_free_text, is_number, is_value, unit_after_number
from mechrules.reading.layout.mapping import as_options, key_for
from mechrules.reading.layout.matching import Names
from mechrules.reading.layout.model import ColumnLayout, Layout
from mechrules.reading.layout.unit_mentions import quantities_in
from mechrules.reading.layout.wording import bare_unit, name_and_unit, plain_symbol, stem, stems
from mechrules.reading.sheets.sheet import text_of
from mechrules.reading.values import flag_of, is_no_value

_NEAR_MISS = 0.8
_SYMBOL = re.compile(r"[^\W\d](?:\d+[a-zа-я]?|[a-zа-я]\d?|°)")
# Headings that only look like a unit or a symbol.
_ORDINARY = re.compile(r"year|month|rev\.?|no\.?|position|год|месяц", re.I)
# A heading that says it is one of these is not taken for an input by its unit alone.
_OTHER_MATTERS = re.compile(
    r"\b(?:price|cost|discount|vat\b|tax|warranty|lead time|delivery|maintenance|wear|width|capacity|throughput"
    r"|humidity|цена|стоимост|скидк|наценк|ндс|гаранти[яи]|поставк|периодичност|износ|ширин|производительност|влажност)",
    re.I,
)
# Per cents, angles, times, lengths and masses stand in all sorts of columns.
_MASS = (("[mass]", 1.0),)
_EVERYDAY_KINDS = ((), (("[time]", 1.0),), (("[length]", 1.0),), _MASS)
_OPPOSITES = [
    [set(stems(side)) for side in pair]
    for pair in (
        ("inner inside внутренний", "outer outside наружный внешний"),
        ("input вход входной", "output выход выходной"),
        ("shift смена", "day сутки hour час"),
        ("axial Fa осевая", "radial радиальная"),
        ("oil bearing масло подшипник", "ambient окружающая"),
        ("GD", "inertia инерция"),
    )
]
_ANGLE = re.compile(r"уг[ол]|клон|поворот|фаз|angle|incl|slope|tilt|phase|[αβγφ]", re.I)
_MOST_DOUBTS, _SEARCHED = 40, 20
# Words that head all sorts of columns, and so point at no input.
_COMMON = frozenset(
    stems("число номер тип вид вариант количество наличие год number count type kind variant name year")
)


class _Likeness(NamedTuple):
    """A `strong` likeness stops the reading; a weak one only helps to propose a mapping.

    A `guess` rests on an everyday unit alone, under a heading that says something else. It is left to the user.
    So is an `opposed` heading, such as an axial load for a radial one, and no mapping is offered for it.
    """

    score: float
    strong: bool
    worth_saying: bool = False
    guess: bool = False
    opposed: bool = False


def _akin(typed: str, known: str) -> bool:
    """Whether two stems are one word. An abbreviation ends with its full stop."""
    if typed.endswith("."):
        return len(typed) > 2 and known.startswith(typed[:-1])
    return typed == known or (min(len(typed), len(known)) >= 4 and typed[:6].startswith(known[:6][: len(typed)]))


def _other_index(tokens: set[str], symbols: set[str]) -> bool:
    """T1 for T2: a letter of its symbols, with a number that none of them has."""
    typed, own = ({each[:2] for each in group if re.match(r"[^\W\d]\d(?!\d)", each)} for group in (tokens, symbols))
    return typed.isdisjoint(own) and not {each[0] for each in typed}.isdisjoint(each[0] for each in own)


class Unread:
    """What can be seen of a column that gives no input."""

    def __init__(self, column: ColumnLayout, names: Names, rows: int = 0) -> None:
        """If most of its `rows` have a quantity among words, as in "by the oven, +40 °C", those are its values."""
        self.names = names
        parts = [part.text for part in column.parts if part.reach != "guess"]
        parts = [] if len(parts) == 1 and _ORDINARY.fullmatch(parts[0]) else parts
        self.values = list(dict.fromkeys(cell for cell in column.sample if not is_no_value(cell)))[:8]
        amid = [
            found
            for cell in column.sample[:_SEARCHED]
            for found in quantities_in(text_of(cell))[:1]
            if not is_number(cell)
        ]
        self.amid = {unit for unit in amid if rows and 2 * amid.count(unit) > min(rows, _SEARCHED)}
        self.other_matter = bool(_OTHER_MATTERS.search(" ".join(parts)))
        self.flags = all(flag_of(cell) is not None for cell in self.values)
        units = [
            name_and_unit(text)[1] or bare_unit(text) * (len(text) > 2 or len(parts) > 1) for text in reversed(parts)
        ]
        self.unit = next(filter(is_unit, (*units, *(unit_after_number(cell) or "" for cell in self.values))), "")
        self.called = [re.sub(r"\s*[\[(,].*", "", name_and_unit(text)[0]) for text in parts]
        self.called += [" ".join(self.called)] * (len(parts) > 1)
        words = re.findall(r"[^\W\d_]{2,}\.?", " ".join(name_and_unit(text)[0] for text in parts))
        self.words = {word.lower() if word.endswith(".") else stem(word) for word in words if stems(word)}
        self.words |= {f"{word}." for word in self.words & {"вх", "вых", "out", "amb"}}

    def _spelt_like(self, name: str) -> bool:
        """ "temperature" for ambient_temperature, "cooling type" for cooling, or a slip of a letter."""
        item = self.names.fields[name]
        spellings = [fold(text) for text in (name, item.title.en, item.title.ru)]
        return any(
            (
                min(len(bare), len(known)) >= 6
                and ((bare in known and 2 * len(bare) >= len(known)) or bare.startswith(known))
            )
            or (abs(len(bare) - len(known)) <= len(known) / 2 and nearest(bare, [known], _NEAR_MISS))
            for bare in map(fold, self.called)
            for known in spellings
        )

    def unit_fits(self, name: str) -> bool:
        target, usual = self.names.fields[name].type.unit, usual_unit(self.unit)
        if target.name and usual and fits(usual, target):
            return bool(target.dimensions or target.angle or usual.scale == target.scale)
        # Degrees are of heat, unless the heading speaks of an angle.
        if target.offset and not _ANGLE.search(" ".join(self.called)) and usual and usual.angle:
            return self.names.takes(name, self.unit)
        # A rate such as 1/h, or a mass written for a weight, fits only as the input itself reads it.
        return bool(re.search(r"[/*·\-]", self.unit)) and self.names.takes(name, self.unit)

    def likeness(self, name: str) -> _Likeness:
        item = self.names.fields[name]
        type_, free = item.type, is_free_text(item.type)
        valued = 2 * sum(is_value(type_, cell) for cell in self.values) >= len(self.values) and not free
        unit_fits = bool(self.unit) and type_.kind in ("number", "list") and self.unit_fits(name)
        usual = usual_unit(self.unit)
        weight = bool(usual and usual.dimensions == _MASS) and self.names.takes(name, "kgf")
        agrees = valued and (unit_fits or weight or not self.unit or type_.kind != "number")

        known = set(stems(" ".join((name, item.title.en, item.title.ru, *item.aliases))))
        shared = {word for word in self.words if any(_akin(word, each) for each in known)}
        leading = (text.split()[0] for text in (item.title.ru, *item.aliases) if text.strip())
        heads = {*stems(" ".join(leading)), *stems(name)[-1:], *stems(item.title.en)[-1:]} - _COMMON
        telling = any(
            _akin(word, each) for word in shared for each in (heads if type_.kind == "number" else known - _COMMON)
        )
        own = {*stems(name), *stems(item.title.ru)[:1]}
        all_shared = shared == self.words and any(
            len(word) >= 4 and _akin(word, each) for word in shared for each in own
        )

        symbols = {fold(text) for text in (plain_symbol(item.symbol), *item.aliases)} - {""}
        tokens = {fold(token) for text in self.called for token in (text, *re.split(r"[\s,()]+", text))}
        tokens |= {fold(re.sub(r"(?i)(?<=\w)(?:max|min|макс|мин|расч|факт)\.?$", "", text)) for text in self.called}
        symbol = bool(symbols & tokens) and (
            agrees or any(self.names.is_symbol(name, text) and len(text) > 3 for text in self.called)
        )
        # A column "Service" that holds words is no service life.
        only_words = type_.kind == "number" and shared == self.words and not (valued or telling)
        spelt = self._spelt_like(name) and not only_words
        # Ta for t, or F2 for Fr2; or a choice made into a heading, with yes and no below it.
        letters = {each[0] for each in symbols if len(each) < 4}
        hinted = agrees and any(_SYMBOL.fullmatch(text) and fold(text)[0] in letters for text in self.called)
        hinted |= any(len(text) > 4 and is_choice(text, type_.choices or {}) for text in self.called) and self.flags
        # A short choice, such as K1, could be anybody's tag.
        chosen = (
            bool(type_.choices)
            and valued
            and any(re.search(r"[^\W\d]{4}", str(cell)) and is_value(type_, cell) for cell in self.values)
        )
        worded = (telling or len(shared - _COMMON) > 1) and agrees
        by_name = spelt or (not free and (symbol or hinted or chosen or worded))
        by_name |= all_shared and not only_words and type_.kind != "word" and (unit_fits or weight or not self.unit)
        amid = name in self.names.wanted.usual and any(self.names.takes(name, unit) for unit in self.amid)
        strong = by_name or (((unit_fits and valued) or amid) and not self.other_matter)
        unlikely = name in self.names.wanted.rare or (self.other_matter and not chosen)
        named = chosen if type_.choices and name in self.names.wanted.rare else spelt or symbol or len(shared) > 1
        if strong and unlikely and not named:
            return _Likeness(0.5, False, True)
        score = 3 * spelt + 2 * symbol + hinted + 3 * chosen + 2 * unit_fits + len(shared) + telling + 0.5 * agrees
        if unit_fits and usual == type_.unit:
            score += 0.25
        plausible = strong or (agrees and bool(self.values) and (bool(shared) or type_.kind == "flag"))
        needed = self.names.wanted.needed(name)
        opposed = any(
            self.words & one and known & other and not known & one
            for pair in _OPPOSITES
            for one, other in (pair, pair[::-1])
        )
        opposed |= self.names.of_other_part(name, " ".join(self.called)) or _other_index(tokens, symbols)
        everyday = type_.unit.dimensions in _EVERYDAY_KINDS
        guess = opposed or amid or (everyday and bool(self.words) and not (by_name or needed))
        return _Likeness((score + amid + 0.1 * needed) * plausible, strong, guess=guess, opposed=opposed)


def _propose(layout: Layout, scores: dict[tuple[int, str], _Likeness]) -> dict[int, str]:
    """Pairs of a column and a name, the likest first. A pair that has an equal rival is left to the user."""
    pairs: dict[int, str] = {}
    left = {pair: like.score for pair, like in scores.items() if like.strong or layout.wanted.needed(pair[1])}
    while clear := [
        (at, name)
        for (at, name), score in left.items()
        if scores[at, name].strong
        and all(other < score for pair, other in left.items() if (pair[0] == at) != (pair[1] == name))
    ]:
        pairs.update(clear)
        left = {pair: score for pair, score in left.items() if pair[0] not in pairs and pair[1] not in pairs.values()}
    return pairs


def raise_doubts(layout: Layout, names: Names) -> None:
    absent, scores = layout.absent, dict[tuple[int, str], _Likeness]()
    doubted: list[ColumnLayout] = []
    for column in layout.columns:
        if column.unread and not column.declared and not column.problems and len(doubted) < _MOST_DOUBTS:
            unread = Unread(column, names, max(len(each.sample) for each in layout.columns))
            found = {name: like for name in absent if (like := unread.likeness(name)).score}
            column.candidates = sorted(found, key=lambda name: -found[name].score)[:5]
            scores |= {(column.position, name): found[name] for name in column.candidates}
            for name in (name for name, like in found.items() if like.worth_saying):
                text = say(
                    'the column "{heading}" is not read; if it is {name}, map it', heading=column.heading, name=name
                )
                layout.remarks.append(Problem("unread-column", text, Place(layout.sheet.file.name), severity="warning"))
            doubted += [column] * any(like.strong for like in found.values())
    proposed = _propose(layout, scores)
    for column in doubted:
        strong = [name for name in column.candidates if scores[column.position, name].strong] or column.candidates
        best = [
            name
            for name in strong
            if scores[column.position, name].score > scores[column.position, strong[0]].score - 1
        ]
        sure = column.position in proposed and not scores[column.position, proposed[column.position]].guess
        likely, key = [proposed[column.position]] if sure else best, key_for(layout.columns, column)
        unit = next(filter(None, (name_and_unit(part.text)[1] for part in reversed(column.parts))), "")
        text = say(
            'the column "{heading}" ({cell}) looks like {name}, which no column gives',
            heading=column.heading,
            cell=column.cell,
            name=joined(likely, " / "),
        )
        heading = joined((f"{name} [{unit}]" if unit else name for name in likely), " / ")
        hint = say("If it is, map it or head it {heading}.", heading=heading)
        if sure:
            layout.proposal[key] = likely[0]
        elif all(scores[column.position, name].opposed for name in likely):
            hint = say("Its heading speaks of something else, so give that input a column of its own.")
        elif len(likely) == 1:
            hint += say(" To map it, add {option}.", option=as_options({key: likely[0]}))
        hint += say(' If it is your own, add --keep "{heading}".', heading=key)
        layout.stop(column, Problem("near-miss", text, layout.sheet.place(layout.first_row - 1), hint=hint))
    if layout.proposal:
        text = say("check this mapping, and add it to the command if it is right")
        layout.problems.append(Problem("proposed-map", text, hint=as_text(as_options(layout.proposal))))

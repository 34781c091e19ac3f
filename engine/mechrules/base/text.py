"""Text in English and Russian."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from mechrules.base.numbers import MOST_DIGITS, show

LANGUAGES = ("en", "ru")


@dataclass(frozen=True)
class Text:
    en: str
    ru: str

    def of(self, lang: str) -> str:
        return self.ru if lang == "ru" else self.en

    def json(self) -> dict[str, str]:
        return {"en": self.en, "ru": self.ru}

    def __add__(self, other: "Text | str") -> "Text":
        other = as_text(other)
        return Text(self.en + other.en, self.ru + other.ru)

    def __bool__(self) -> bool:
        return bool(self.en or self.ru)


EMPTY = Text("", "")


def as_text(value: object) -> Text:
    """Text from an `{en, ru}` mapping, a number, or anything that reads the same in both languages."""
    if isinstance(value, Text):
        return value
    if value is None:
        return EMPTY
    if isinstance(value, Mapping):
        return Text(written(value["en"]), written(value["ru"]))
    if isinstance(value, float):
        return number_text(value, MOST_DIGITS)
    return Text(str(value), str(value))


def written(value: object) -> str:
    """A scalar as it stood in its file: the clause 1.10 stays 1.10."""
    if isinstance(value, bool):
        return str(value).lower()
    return str(getattr(value, "text", value))


def number_text(value: float, digits: int) -> Text:
    return Text(show(value, digits), show(value, digits, "ru"))


def say(en: str, ru: str, /, **values: object) -> Text:
    """Fill `{name}` places in both languages."""
    texts = {name: as_text(value) for name, value in values.items()}
    return Text(
        en.format_map({name: text.en for name, text in texts.items()}),
        ru.format_map({name: text.ru for name, text in texts.items()}),
    )


def joined(parts: Iterable[object], separator: str = ", ") -> Text:
    texts = [as_text(part) for part in parts]
    return Text(separator.join(text.en for text in texts), separator.join(text.ru for text in texts))


_CLAUSE_WORDS = {
    "and": "и",
    "annex": "приложение",
    "annexes": "приложения",
    "appendix": "приложение",
    "clause": "п.",
    "clauses": "пп.",
    "example": "пример",
    "examples": "примеры",
    "figure": "рисунок",
    "figures": "рисунки",
    "flowchart": "схема",
    "formula": "формула",
    "formulas": "формулы",
    "note": "примечание",
    "section": "раздел",
    "sections": "разделы",
    "step": "шаг",
    "steps": "шаги",
    "table": "таблица",
    "tables": "таблицы",
    "to": "–",
}


def clause(value: object) -> Text:
    """A source clause. The usual words of a plain English one (`table 5`) are put into Russian."""
    if isinstance(value, Mapping):
        return as_text(value)
    english = written(value)
    return Text(english, re.sub(r"[A-Za-z]+", lambda word: _CLAUSE_WORDS.get(word[0].lower(), word[0]), english))

"""What kind of value a rule, a column or a solver argument holds."""

from dataclasses import dataclass, field
from typing import Any

from mechrules.base.interval import Interval
from mechrules.base.text import Text, as_text
from mechrules.base.units import NONE, Unit

KIND_NAMES = {
    "number": Text("a number", "число"),
    "flag": Text("a yes/no value", "значение да/нет"),
    "word": Text("a choice or text", "вариант или текст"),
    "list": Text("a list", "список"),
    "table": Text("a table", "таблица"),
    "record": Text("a solver's result", "результат решателя"),
}


@dataclass(frozen=True)
class Choice:
    title: Text
    aliases: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Type:
    """`nodes` are the only numbers a catalogue column can give. A word with a `catalogue` names one of its rows.

    A list is a table whose one field is `value`.
    """

    kind: str
    unit: Unit = NONE
    range: Interval | None = None
    integer: bool = False
    nodes: tuple[float, ...] | None = None
    choices: dict[str, Choice] | None = None
    catalogue: str = ""
    fields: dict[str, "Field"] = field(default_factory=dict)
    length: Interval | None = None

    @property
    def single(self) -> bool:
        return self.kind in ("number", "flag", "word")

    def label(self, word: str) -> Text:
        choice = (self.choices or {}).get(word)
        return choice.title if choice else as_text(word)


@dataclass(frozen=True, eq=False)
class Field:
    title: Text
    type: Type
    symbol: str = ""
    optional: bool = False
    default: Any = None


NUMBER = Type("number")
FLAG = Type("flag")
WORD = Type("word")


def list_of(item: Type, length: Interval | None = None) -> Type:
    return Type("list", item.unit, fields={"value": Field(Text("Value", "Значение"), item)}, length=length)


def choices_of(words: Any) -> dict[str, Choice]:
    return {word: Choice(as_text(word)) for word in words}

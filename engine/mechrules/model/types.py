"""What kind of value a rule, a column or a solver argument holds."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from mechrules.base.interval import Interval
from mechrules.base.text import Text, as_text, say
from mechrules.base.units import NONE, Unit

Kind = Literal["number", "flag", "word", "list", "table", "record"]
KIND_NAMES = {
    "number": say("a number"),
    "flag": say("a yes/no value"),
    "word": say("a choice or text"),
    "list": say("a list"),
    "table": say("a table"),
    "record": say("a solver's result"),
}


class Choice(NamedTuple):
    title: Text
    aliases: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False, repr=False)
class Type:
    """`nodes` are the only numbers a catalogue column can give. A word with a `catalogue` names one of its rows.

    A list is a table whose one field is `value`.
    """

    kind: Kind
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


@dataclass(frozen=True, eq=False, repr=False)
class Field:
    title: Text
    type: Type
    symbol: str = ""
    optional: bool = False
    default: object = None
    aliases: tuple[str, ...] = ()
    instead_of: tuple[str, ...] = ()
    signs: tuple[str, ...] = ()


NUMBER = Type("number")
FLAG = Type("flag")
WORD = Type("word")


def list_of(item: Type, length: Interval | None = None) -> Type:
    return Type("list", item.unit, fields={"value": Field(say("Value"), item)}, length=length)


def choices_of(words: Iterable[str]) -> dict[str, Choice]:
    return {word: Choice(as_text(word)) for word in words}

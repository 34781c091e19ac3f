"""A pack's messages name inputs as they are typed. A reader of a sheet knows them only by their titles."""

import functools
import re

from mechrules.base.text import Text, say
from mechrules.model.display import value_text
from mechrules.model.program import Program
from mechrules.model.types import Type

# A name, and perhaps a value that is given for it.
_NAME = re.compile(r"(?<![\w/\\.-])([a-z]\w*(?:-[a-z]\w*)*)(?![\w/\\]|\.\w)(?:=([a-z]\w*))?")
_Known = dict[str, tuple[Text, Type]]


@functools.lru_cache(maxsize=8)
def _known(program: Program) -> _Known:
    """Of things with one name, the later wins: rules, columns of inputs, inputs of called methods, the method's own."""
    rules = sorted(program.rules.values(), key=lambda rule: -rule.name.count("."))
    inputs = [rule for rule in rules if rule.asked or rule.passed]
    return {
        **{name: (title, Type("word")) for pack in program.packs for name, title in pack.methods.items()},
        **{rule.name.rpartition(".")[2]: (rule.title, rule.type) for rule in rules},
        **{name: (field.title, field.type) for rule in inputs for name, field in rule.type.fields.items()},
        **{rule.name.rpartition(".")[2]: (rule.title, rule.type) for rule in inputs},
    }


def _columns_meant(program: Program, names: set[str]) -> _Known:
    """A column may share its name with an input. It is meant if its table or another of its columns is named too."""
    tables = [rule for rule in map(program.rules.__getitem__, program.inputs) if rule.type.kind == "table"]
    return {
        name: (field.title, field.type)
        for table in tables
        if len(names & {table.name, *table.type.fields}) > 1
        for name, field in table.type.fields.items()
    }


def titled(program: Program, text: Text) -> Text:
    """A word such as `ratio` is a name only as often as the Russian has it too, counted from the end."""
    in_russian = [found[1] for found in _NAME.finditer(text.ru)]
    known = _known(program) | _columns_meant(program, set(in_russian))

    def replaced(lang: str, found: re.Match[str]) -> str:
        name, value = found.groups()
        is_word = name.isalpha() and not found.string.startswith("=", found.end(1))
        later = sum(other[1] == name for other in _NAME.finditer(found.string, found.end()))
        unsure = text.en == text.ru or later >= in_russian.count(name)
        if name not in known or len(name) < 3 or (is_word and unsure):
            return found[0]
        title, type_ = known[name]
        shown = say("“{x}”", x=title)
        if value:
            shown = shown + "=" + (value_text(type_, value) if value in (type_.choices or ()) else Text(value, value))
        return shown.of(lang)

    en, ru = (_NAME.sub(functools.partial(replaced, lang), text.of(lang)) for lang in ("en", "ru"))
    return Text(*(re.sub("(?<=[”»])=", " = ", each) for each in (en, ru)))

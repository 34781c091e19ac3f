"""The symbols of rules, as their packs write them."""

import re
import string
import unicodedata
from collections.abc import Iterator

from mechrules.base.text import say_as
from mechrules.render.document.notation import Maths, Script, Token, row, words

# Subscripts that are English words, and not signs such as max.
_SUBSCRIPTS = {
    text.en: text
    for text in (
        say_as("subscript", "allow"),
        say_as("subscript", "calc"),
        say_as("subscript", "cat"),
        say_as("subscript", "cr"),
        say_as("subscript", "due"),
        say_as("subscript", "end"),
        say_as("subscript", "exp"),
        say_as("subscript", "ext"),
        say_as("subscript", "gen"),
        say_as("subscript", "in"),
        say_as("subscript", "jam"),
        say_as("subscript", "least"),
        say_as("subscript", "maker"),
        say_as("subscript", "meas"),
        say_as("subscript", "mot"),
        say_as("subscript", "nom"),
        say_as("subscript", "order"),
        say_as("subscript", "out"),
        say_as("subscript", "reg"),
        say_as("subscript", "rem"),
        say_as("subscript", "req"),
        say_as("subscript", "res"),
        say_as("subscript", "rot"),
        say_as("subscript", "run"),
        say_as("subscript", "survey"),
        say_as("subscript", "therm"),
        say_as("subscript", "top"),
    )
}


def _greek(name: str) -> str:
    letter = name.removeprefix("var").upper().replace("LAMBDA", "LAMDA")
    try:
        return unicodedata.lookup(f"GREEK {'CAPITAL' if name[0].isupper() else 'SMALL'} LETTER {letter}")
    except KeyError:
        return name


def _symbol_parts(tokens: Iterator[str], lowered: bool, lang: str) -> Maths:
    parts: list[Maths] = []
    for token in tokens:
        if token == "}":
            break
        if token in "_^" and parts:
            script = next(tokens, "")
            inner = _symbol_parts(tokens if script == "{" else iter([script]), True, lang)
            parts.append(Script(parts.pop(), inner, token == "^"))
        elif token == "{":
            parts.append(_symbol_parts(tokens, lowered, lang))
        elif token and token not in (r"\mathrm", r"\text", "\\"):
            text = _greek(token[1:]) if token[0] == "\\" else token
            if lowered and (word := text.strip(string.digits)) in _SUBSCRIPTS:
                text = text.replace(word, _SUBSCRIPTS[word].of(lang))
            italic = len(text) == 1 and text.isalpha() and not lowered and not "Α" <= text <= "Ω" and text < "\u0400"
            parts.append(Token("letter" if italic else "name", text))
    return row(*parts) if parts else words("")


def symbol(written: str, name: str, lang: str = "en") -> Maths:
    r"""A symbol such as `T_{2PE}` or `\tau_a`; failing that, the name."""
    return (
        _symbol_parts(
            iter(re.findall(r"\\[A-Za-z]+|[^\W_]+|\S", written.replace("''", "″").replace("'", "′"))), False, lang
        )
        if written
        else Token("name", name)
    )

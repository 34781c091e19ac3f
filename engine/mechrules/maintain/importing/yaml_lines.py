"""Writing rules as a maintainer would type them: names in Latin letters, and cells in aligned columns."""

import json
import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from mechrules.base.unit_names import for_pint
from mechrules.base.units import Unit
from mechrules.compiler.library import Shelved
from mechrules.reading.nodes import scalar
from mechrules.reading.pack_files import MANIFEST, read_files

_SOUNDS = "a b v g d e zh z i y k l m n o p r s t u f kh ts ch sh shch - y - e yu ya"
_LATIN = {ord("а") + n: sound.strip("-") for n, sound in enumerate(_SOUNDS.split())} | {ord("ё"): "e"}
_RESERVED = {"true", "false", "null", "and", "or", "not", "in", "pi", "row"}
_USUAL = {"turn/min": "rpm", "turn/s": "Hz", "percent": "%"}
_LONGEST_NAME = 40


def quoted(text: str) -> str:
    """Text that stays text, also inside brackets."""
    plain = re.fullmatch(r"[^\W_][\w.*/^%+-]*(?: [\w.*/^%+-]+)*", text) and isinstance(scalar(text), str)
    return text if plain else re.sub("[\x7f-\x9f\u2028\u2029\ufffe\uffff]", " ", json.dumps(text, ensure_ascii=False))


def comment(text: str) -> str:
    return "# " + "".join(letter if letter.isprintable() else " " for letter in text)


def unit_name(unit: Unit | None) -> str:
    if not unit or not unit.name:
        return "none"
    name = re.sub("[µμ]", "u", unit.name if unit.name.isascii() else for_pint(unit.name))
    name = re.sub(r"^\(([^()]*)\)$", r"\1", name)
    return quoted(_USUAL.get(name, name))


def aligned(rows: Sequence[Sequence[str]], heading: Sequence[str] = ()) -> Iterator[str]:
    """One list to a line, under a comment that names the columns."""
    widths = [min(30, max(map(len, column))) + 2 for column in zip(*rows, *([heading] if heading else []), strict=True)]
    if heading:
        yield comment(
            " " + "".join(f"{cell} ".ljust(width) for cell, width in zip(heading, widths, strict=True))
        ).rstrip()
    for row in rows:
        cells = "".join(f"{cell}, ".ljust(width) for cell, width in zip(row[:-1], widths, strict=False))
        yield f"- [{cells}{row[-1]}]"


@dataclass
class RuleWriter:
    """`taken` are the names in use. In a pack of one `language`, texts are plain. `schema` is the line for editors."""

    source: str = ""
    language: str = ""
    taken: set[str] = field(default_factory=set)
    schema: str = ""
    lines: list[str] = field(default_factory=list)

    def name_for(self, title: str, fallback: str, among: set[str] | None = None) -> str:
        """A name that is not `among` these, nor by default among the rules. A short symbol keeps its capitals."""
        taken = self.taken if among is None else among
        latin = title if re.fullmatch(r"[A-Za-z]\w{0,2}", title, re.ASCII) else title.lower().translate(_LATIN)
        words = re.findall(r"[A-Za-z0-9]+", unicodedata.normalize("NFKD", latin).encode("ascii", "ignore").decode())
        while len("_".join(words)) > _LONGEST_NAME and len(words) > 1:
            words.pop()
        stem = "_".join(words) if words and words[0][0].isalpha() else "_".join([fallback, *words])
        name, number = stem, 1
        while name in taken or name.lower() in _RESERVED:
            name = f"{stem}_{(number := number + 1)}"
        taken.add(name)
        return name

    def title(self, text: str) -> str:
        return quoted(text) if self.language else f"{{en: {quoted(text)}, ru: {quoted(text)}}}"

    def rule(self, name: str, title: str, body: Sequence[str]) -> None:
        self.lines += [
            f"  {name}:",
            *(f"    {line}" for line in (f"title: {self.title(title)}", f"source: {quoted(self.source)}", *body)),
        ]


def writer_for(folder: Path | None) -> RuleWriter:
    """One that suits the pack in this folder, if there is one."""
    if not folder or not (folder / MANIFEST).is_file():
        return RuleWriter()
    pack = Shelved(read_files(folder))
    first = pack.files.texts[MANIFEST].partition("\n")[0]
    rules = {name for rules in (pack.parsed.rules, *pack.parsed.method_rules.values()) for name in rules}
    return RuleWriter(language=pack.info.language, taken=rules, schema=first if "$schema=" in first else "")

"""The texts of an xlsx workbook: shared strings, comments, and the runs that they are made of."""

import re

from mechrules.reading.sheets.archive import Attributes, Handler
from mechrules.reading.sheets.lettering import Lettering
from mechrules.reading.sheets.sheet import TableFile

RUN_PARTS = frozenset(("r", "strike", "vertAlign"))


def unescaped(text: str) -> str:
    return re.sub(r"_x(00[01][0-9A-F]|005F)_", lambda code: chr(int(code[1], 16)), text) if "_x" in text else text


def is_on(attributes: Attributes) -> bool:
    return attributes.get("val") not in ("0", "false")


class Runs(Handler):
    """A run is a stretch of a text in one font."""

    def __init__(self, table: TableFile) -> None:
        super().__init__(table)
        self.run_from, self.lettering = 0, Lettering()

    def start_in_run(self, name: str, attributes: Attributes) -> None:
        if name == "r":
            self.run_from, self.lettering = len(self.text), Lettering()
        elif name == "strike":
            self.lettering = self.lettering._replace(struck=is_on(attributes))
        else:
            self.lettering = self.lettering._replace(raised=attributes.get("val") == "superscript")

    def end_run(self) -> None:
        if any(self.lettering):
            self.text = self.text[: self.run_from] + self.lettering.of(unescaped(self.text[self.run_from :]))


class Strings(Runs):
    """Shared strings; or comments, with the cell of each in `references`."""

    def __init__(self, table: TableFile) -> None:
        super().__init__(table)
        self.strings, self.references = list[str](), list[str]()
        self.phonetic = False

    def start(self, name: str, attributes: Attributes) -> None:
        name = self.local[name]
        self.phonetic |= name == "rPh"
        self.listening = name == "t" and not self.phonetic
        if name in RUN_PARTS:
            self.start_in_run(name, attributes)
        elif name == "comment":
            self.references.append(attributes["ref"])

    def end(self, name: str) -> None:
        name, self.listening = self.local[name], False
        if name == "si" or name == "comment":
            self.strings.append(unescaped(self.text))
            self.text, self.phonetic = "", False
        elif name == "r":
            self.end_run()

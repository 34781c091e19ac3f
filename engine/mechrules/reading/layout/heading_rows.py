"""Finding the rows that head a table, and the cells of them that stand over each column."""

import re
from collections.abc import Callable

from mechrules.base.typed_units import is_unit
from mechrules.reading.layout.looks import counts_columns, filled, is_number, is_value
from mechrules.reading.layout.matching import Names
from mechrules.reading.layout.model import Part
from mechrules.reading.layout.wording import NO_UNIT, bare_unit, name_and_unit
from mechrules.reading.sheets.lettering import is_struck
from mechrules.reading.sheets.sheet import Merge, Row, Sheet

HEADER_SEARCH = 50
# The rows that are looked at to work out a layout.
TOP = HEADER_SEARCH + 50
_DEEPEST = 5


class HeadingRows:
    """`anchor` is the row with most known headings, or -1. `rows` are it and those around it that belong with it."""

    def __init__(self, sheet: Sheet, names: Names, score: Callable[[Row], int], known: int = 0) -> None:
        self.names, self.top = names, sheet.top(TOP)
        seen = ({} if at in sheet.hidden_rows else filled(row) for at, row in enumerate(self.top))
        self.texts = [{at: text for at, text in texts.items() if not is_struck(text)} for texts in seen]
        self.merges = [span for span in sheet.merges if span.top < len(self.top) and span.left in self.texts[span.top]]
        self.anchor = known - 1 if known else self._anchor(score)
        self.rows = list(range(known)) or [self.anchor] * (self.anchor >= 0)
        if self.rows and not known:
            self.left = min(self.texts[self.anchor])
            self.width = max(self.texts[self.anchor]) + 1
            self._extend_down()
            self._extend_up()

    def _has_numbers(self, row: int) -> bool:
        return any(is_number(self.top[row][at]) for at in self.texts[row])

    def _anchor(self, score: Callable[[Row], int]) -> int:
        rows = [row for row, texts in enumerate(self.texts[:HEADER_SEARCH]) if texts]
        merits = {row: (score(self.top[row]), not self._has_numbers(row), len(self.texts[row])) for row in rows}
        if any(merit[0] for merit in merits.values()):
            return max(merits, key=merits.__getitem__)
        # With no heading known, it is the fullest row of text above the first full row of numbers.
        widest = max((merit[2] for merit in merits.values()), default=0)
        first = next((row for row in rows if not merits[row][1] and 2 * merits[row][2] > widest), 0)
        return max((row for row in rows if row < first), key=lambda row: (merits[row][2], row), default=-1)

    def _span(self, row: int, column: int) -> Merge | None:
        return next((s for s in self.merges if s.top <= row <= s.bottom and s.left <= column <= s.right), None)

    def _tied(self, upper: int) -> bool:
        """Whether a merge joins this row with the next."""
        return any(span.top <= upper < span.bottom for span in self.merges)

    def _stands_alone(self, row: int) -> bool:
        """A title or a section: one text, at the left or merged over most of the table."""
        if len(self.texts[row]) != 1:
            return False
        ((at, text),) = self.texts[row].items()
        span = self._span(row, at)
        wide = span is not None and span.right - span.left + 1 >= max(0.8 * (self.width - self.left), 3)
        return (at <= self.left or wide) and not is_unit(bare_unit(text))

    def _completes(self, upper: int, lower: int) -> bool:
        """Whether two rows make a known heading together."""
        for at, above in self.texts[upper].items():
            below = self.texts[lower].get(at, "")
            match = below not in NO_UNIT and self.names.match(f"{name_and_unit(above)[0]} {below}")
            # After "Temperature: 45", whatever stands below would pass for the rest of a misspelt unit.
            if match and (is_unit(match.unit) or not match.unit.endswith(below)):
                return True
        return False

    def _continues(self, row: int) -> bool:
        texts, last = self.texts[row], self.rows[-1]
        known = {at: match.name for at, text in self.texts[self.anchor].items() if (match := self.names.match(text))}
        if self._has_numbers(row) or any(
            is_value(self.names.fields[name].type, texts.get(at)) for at, name in known.items()
        ):
            return False
        heads_next = row + 1 < len(self.top) and not self._stands_alone(row) and self._completes(row, row + 1)
        if self._completes(last, row) or heads_next or (self._tied(row - 1) and row - 1 == last):
            return True
        if self._stands_alone(row):
            return False
        headed = {at for above in self.rows for at in self.texts[above]}
        return (
            all(text in NO_UNIT for text in texts.values())
            or any(
                is_unit(bare_unit(text)) for at, text in texts.items() if at in known or at > self.left or len(text) > 1
            )
            or any(self.names.is_symbol(known[at], name_and_unit(texts[at])[0]) for at in known if at in texts)
            or any(at not in headed and at > self.left for at in texts)
            or any(at not in known and self.names.match(text) for at, text in texts.items())
        )

    def _extend_down(self) -> None:
        for row in range(self.anchor + 1, min(self.anchor + _DEEPEST + 1, len(self.top))):
            if not self.texts[row] or counts_columns(self.top[row]) > 2:
                continue
            if not self._continues(row):
                return
            self.rows.append(row)

    def _extend_up(self) -> None:
        for row in range(self.anchor - 1, max(self.anchor - _DEEPEST, -1), -1):
            texts = self.texts[row].values()
            if not texts or counts_columns(self.top[row]) > 2:
                continue
            apart = row + 1 != self.rows[0] and not any(self.texts[between] for between in range(row + 1, self.rows[0]))
            labels = self._has_numbers(row) or any(re.search(r":$|^sep=", text) for text in texts)
            joined = self._tied(row) and any(span.top <= row and span.bottom >= self.rows[0] for span in self.merges)
            heads = not apart and not labels and (not self._stands_alone(row) or self._heads_group(row))
            units = self.is_units_row(row) and (not apart or self._fits_an_input(row))
            if not (joined or heads or units or self._completes(row, self.rows[0])):
                return
            self.rows.insert(0, row)

    def _fits_an_input(self, row: int) -> bool:
        """Whether a unit of the row suits the input below it. "Rev. | B" in a title block only looks like units."""
        below = ((self.names.match(self.texts[self.anchor].get(at, "")), text) for at, text in self.texts[row].items())
        return any(match and self.names.in_unit(match.name, bare_unit(text)) for match, text in below)

    def _heads_group(self, row: int) -> bool:
        ((at, text),) = self.texts[row].items()
        return (bool(self._span(row, at)) and bool(name_and_unit(text)[1])) or (
            at not in self.texts[self.anchor] and bool(self.names.match(text))
        )

    def is_units_row(self, row: int) -> bool:
        texts = [bare_unit(text) for text in self.texts[row].values()]
        units = sum(map(is_unit, texts))
        return row != self.anchor and units > 0 and 2 * (units + sum(text in NO_UNIT for text in texts)) >= len(texts)

    def _guesses(self, row: int) -> dict[int, Part]:
        """Where nothing is merged, as in CSV, a group's heading stands over its first column alone."""
        texts, found = self.texts[row], {}
        below = {at for lower in self.rows if lower > row and not self.is_units_row(lower) for at in self.texts[lower]}
        if row > self.anchor or any(span.top == row and span.left < span.right for span in self.merges):
            below = below if row > self.anchor and not self.merges else set()
        for start, text in texts.items():
            at = start + 1
            while start in below and at in below and at not in texts and not is_unit(bare_unit(text)):
                found[at], at = Part(row, start, text, "guess"), at + 1
        return found

    def parts(self) -> dict[int, list[Part]]:
        """The cells over each column, from the top."""
        found: dict[int, list[Part]] = {}
        for row in self.rows:
            parts = self._guesses(row) | {at: Part(row, at, text) for at, text in self.texts[row].items()}
            for span in self.merges:
                if span.top == row and span.right > span.left:
                    group = Part(row, span.left, self.texts[row][span.left], "group")
                    parts |= dict.fromkeys(range(span.left, min(span.right, max(map(len, self.top))) + 1), group)
            for at, part in parts.items():
                # Some programs save a merged cell's text in each of its cells.
                if not (found.get(at) and found[at][-1].text == part.text):
                    found.setdefault(at, []).append(part)
        return found

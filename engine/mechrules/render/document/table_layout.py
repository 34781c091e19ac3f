"""How a table sits on pages: no word runs out of its cell, and no row is left alone."""

import itertools
import math

from mechrules.render.document.notation import width_of
from mechrules.render.document.parts import Cell, TableBlock

_ROWS_UNBROKEN, _WORKING_ROWS_UNBROKEN, _LONG_TEXT, _LONG_EQUATION = 10, 3, 400, 65
_LONGEST_WORD, _PADDING, _CAPITAL, _BOLD = 24, 1.5, 1.45, 1.08
# Across a page, in the type of a full table. Russian letters are wider.
_LETTERS, _RUSSIAN_LETTERS = 124, 110


def _letters(text: str) -> float:
    return sum(_CAPITAL if letter.isupper() else 1 for letter in text)


def _lengths(cell: Cell) -> tuple[float, float]:
    """Of its longest word and of all its text."""
    text = "".join("x" * round(width_of(span.maths)) if span.maths else span.text for span in cell.text)
    weight = _BOLD if cell.heading or any(span.style for span in cell.text) else 1
    return weight * min(max(map(_letters, text.split(" "))), _LONGEST_WORD), weight * _letters(text)


def natural_widths(table: TableBlock, room: float) -> list[float]:
    """In letters. Each column gets its longest word, even beyond the `room`, and a share of what is left."""
    least, most = [2 + _PADDING] * table.columns, [2 + _PADDING] * table.columns
    for cells in (*table.head, *table.rows):
        column = 0
        for cell in cells:
            if cell.span == 1:
                word, whole = _lengths(cell)
                least[column], most[column] = max(least[column], word + _PADDING), max(most[column], whole + _PADDING)
            column += cell.span
    share = min(1, max(0, room - sum(least)) / (sum(most) - sum(least) or 1))
    return [low + share * (high - low) for low, high in zip(least, most, strict=True)]


def pair_widths(rows: list[list[Cell]]) -> tuple[int, ...]:
    """In hundredths, for columns of titles and values in turn: those that take the fewest lines, then the most even."""
    lengths = [[_lengths(cell)[1] + _PADDING for cell in cells] for cells in rows]
    is_russian = any("а" <= letter <= "я" for cells in rows for span in cells[0].text for letter in span.text)
    letters = _RUSSIAN_LETTERS if is_russian else _LETTERS
    each = 200 // len(rows[0])
    usual = round(0.62 * each)

    def lines(widths: tuple[int, ...]) -> int:
        room = [width * letters / 100 for width in widths]
        return sum(max(math.ceil(size / width) for size, width in zip(sizes, room, strict=True)) for sizes in lengths)

    titles = sorted(range(usual - 9, min(usual + 6, each - 9), 2), key=lambda width: abs(width - usual))
    splits = itertools.product([(title, each - title) for title in titles], repeat=len(rows[0]) // 2)
    return min((tuple(itertools.chain(*split)) for split in splits), key=lines)


def _is_tall(cells: list[Cell]) -> bool:
    equations = [equation for cell in cells for equation in cell.equations]
    wide = sum(width_of(part) for equation in equations for part in equation.parts) > _LONG_EQUATION
    return wide or len(equations) > 1 or any(sum(len(span.text) for span in cell.text) > _LONG_TEXT for cell in cells)


def _is_remark(cells: list[Cell]) -> bool:
    return len(cells) == 1 and not cells[0].text


def kept_with_next(table: TableBlock) -> list[bool]:
    """For each row. A short table stays whole; of a long one, the two rows at each end. A tall row may stand alone."""
    rows, size = table.rows, len(table.rows)
    whole = size <= (_WORKING_ROWS_UNBROKEN if table.working else _ROWS_UNBROKEN)
    kept = [
        _is_remark(below)
        or (len(cells) == 1 and cells[0].heading)
        or (number == 0 and not _is_tall(cells))
        or (number == size - 2 and not _is_tall(below))
        or (whole and not (_is_tall(cells) or _is_tall(below)))
        for number, (cells, below) in enumerate(itertools.pairwise(rows))
    ]
    return [*kept, False][:size]

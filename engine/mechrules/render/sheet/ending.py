"""The end of a sheet stays on one page, so that no last page holds only a few lines."""

from mechrules.render.document.parts import Block, Figure, Group, Heading, Paragraph, TableBlock

# In lines of small type, of which a page has about 70.
_ENOUGH, _TOO_MUCH, _FIGURE, _LETTERS_IN_A_LINE = 15, 25, 15, 130


def _lines(block: Block) -> float:
    match block:
        case Paragraph():
            return 1 + sum(len(span.text) for span in block.text) // _LETTERS_IN_A_LINE
        case TableBlock():
            return (2.5 if block.working else 1.3) * (len(block.head) + len(block.rows))
        case Figure():
            return _FIGURE
        case _:
            return 2


def with_end_together(blocks: list[Block]) -> list[Block]:
    start, lines = len(blocks), 0.0
    while start and (lines < _ENOUGH or isinstance(blocks[start - 1], Heading)):
        if (lines := lines + _lines(blocks[start - 1])) > _TOO_MUCH:
            break
        start -= 1
    return [*blocks[:start], Group(blocks[start:], close=True)] if start < len(blocks) else blocks

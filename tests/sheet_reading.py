"""The examples' sheets as plain text."""

import functools

import yaml

import mechrules
from mechrules.reading.case import read_case
from mechrules.render.document.notation import Fenced, Fraction, Radical, Row, Script, Token, row
from mechrules.render.document.parts import Cell, Group, Heading, Paragraph, TableBlock
from mechrules.render.sheet.assembly import CalculationSheet
from mechrules.render.sheet.exhibits import Exhibits
from support import EXAMPLES

RULES = mechrules.load()
CASES = sorted(path.stem for path in EXAMPLES.glob("*.yaml"))


@functools.cache
def example(name):
    path = EXAMPLES / f"{name}.yaml"
    return RULES.calculate(yaml.safe_load(path.read_text("utf-8"))["method"], read_case(path)).calculation


def blocks_of(calculation, lang="en"):
    blocks = CalculationSheet(Exhibits(calculation, calculation.view(), lang, None)).blocks()
    return [each for block in blocks for each in (block.blocks if isinstance(block, Group) else [block])]


def flat(node):
    match node:
        case Token():
            return node.text
        case Row():
            return "".join(map(flat, node.parts))
        case Fraction():
            return f"({flat(node.top)})/({flat(node.bottom)})"
        case Script():
            return flat(node.base) + "_^"[node.raised] + flat(node.script)
        case Radical():
            return f"√({flat(node.body)})"
        case Fenced():
            return node.left + flat(node.body) + node.right


def text_of(cell):
    spans = ["".join(flat(span.maths) if span.maths else span.text for span in each) for each in (cell.text, cell.note)]
    equations = [flat(row(*each.parts)) for each in cell.equations]
    return " ".join(" ".join([spans[0], *equations, spans[1]]).split())


def lines_of(calculation, lang="en"):
    tables = [block for block in blocks_of(calculation, lang) if isinstance(block, TableBlock) and block.working]
    return [" | ".join(map(text_of, cells)) for table in tables for cells in table.rows]


def texts_of(blocks):
    for block in blocks:
        if isinstance(block, TableBlock):
            yield from (text_of(cell) for cells in (*block.head, *block.rows) for cell in cells)
        elif isinstance(block, Heading | Paragraph):
            yield text_of(Cell(block.text, note=getattr(block, "aside", [])))

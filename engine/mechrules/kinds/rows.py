"""A table made from the rows of others, with a formula for each column."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from mechrules.base.distinct import distinct_rows
from mechrules.base.problems import error
from mechrules.base.text import Text, as_text, joined, say, written
from mechrules.evaluate.column import Column, only_errors
from mechrules.evaluate.formulas import compute
from mechrules.evaluate.scope import Scope
from mechrules.evaluate.walk import lifted, tables_of, walk
from mechrules.kinds.context import Context, RuleKind
from mechrules.model.expression import CellOf, Expression, Name
from mechrules.model.rule import Rule
from mechrules.model.step import Step
from mechrules.model.types import FLAG, Field, Type
from mechrules.reading.declared import declared_type, undeclared
from mechrules.reading.nodes import Map, at, place_of


class DerivedRows(RuleKind):
    """`distinct` drops repeated rows, which is how groups are made."""

    kind = "rows"

    def __init__(self, context: Context, node: Map) -> None:
        order_by = node.get("order_by", ())
        self.over, self.order_by = (
            context.names(node["over"]),
            [order_by] if isinstance(order_by, str) else list(order_by),
        )
        self.distinct = bool(node.get("distinct"))
        with context.walking(self.over):
            self.where = context.optional(node, "where", FLAG)
            built = {
                name: at(node["columns"], name, _column, context, node["columns"], name) for name in node["columns"]
            }
        self.columns = {name: expression for name, (expression, _) in built.items()}
        self.type = Type("table", fields={name: field for name, (_, field) in built.items()})

    @classmethod
    def build(cls, context: Context) -> tuple[RuleKind, Type]:
        body = cls(context, node := context.node["rows"])
        kinds = {name: field.type.kind for name, field in body.type.fields.items() if field.type.single}
        ordered = all(kinds.get(name) in ("number", "flag") for name in body.order_by)
        if not ordered or (body.distinct and len(kinds) < len(body.columns)):
            raise error(
                "wrong-type", "rows are ordered by their own columns of numbers", place=place_of(node, "order_by")
            )
        return body, context.result(body.type)

    def evaluate(self, scope: Scope) -> Column:
        inner, owner, fault = walk(scope, self.over, self.where)
        columns = {name: compute(expression, inner) for name, expression in self.columns.items()}
        for column in columns.values():
            fault = scope.run.faults.either(fault, lifted(scope, owner, only_errors(column.fault)))
        rows = np.arange(len(owner))
        if self.distinct and rows.size:
            cells = (np.where(column.good(), column.data, np.nan) for column in columns.values())
            rows = distinct_rows(len(owner), [owner, *cells])[0]
        rows = rows[np.lexsort([*(columns[name].data[rows] for name in reversed(self.order_by)), owner[rows]])]
        for _, draft in scope.each_draft():
            draft.detail["over"] = list(self.over)
            draft.detail["columns"] = {name: expression.text for name, expression in self.columns.items()}
        return Column(tables_of(columns, rows, owner, scope.size), fault)

    def remarks(self) -> Iterator[Text]:
        where = say(" where {test}", test=self.where.text) if self.where else ""
        yield say("for each row of {tables}", tables=joined(self.over, " × ")) + where
        yield from (as_text(f"{name} = {cell.text}") for name, cell in self.columns.items() if name != cell.text)

    def explain(self, step: Step, rules: Mapping[str, Rule]) -> Iterator[Text]:
        return self.remarks()


def _origin(context: Context, expression: Expression) -> Rule | Field | None:
    """The rule or column that a formula just names."""
    leaf = expression.leaves[0] if expression.bare else None
    if isinstance(leaf, Name):
        return context.rule_named(leaf.owner)
    if isinstance(leaf, CellOf):
        base = context.rule_named(leaf.owner).type
        return (context.rule_named(base.catalogue).type if base.catalogue else base).fields.get(leaf.column)
    return None


def _column(context: Context, columns: Map, name: str) -> tuple[Expression, Field]:
    """A column that just names a rule or another column takes over its title and unit."""
    node = columns[name] if isinstance(columns[name], dict) else {}
    declared = declared_type(node)
    expression = (
        context.expression(columns[name], "formula", declared, empirical=True)
        if node
        else context.expression(columns, name)
    )
    origin = _origin(context, expression)
    if origin is None and "title" not in node:
        raise error("missing-key", "a computed column needs a title and a formula")
    if origin is None and declared is None and expression.type.kind == "number":
        raise undeclared(node)
    title = origin.title if origin and "title" not in node else as_text(node["title"])
    symbol = written(node.get("symbol", origin.symbol if origin else ""))
    return expression, Field(title, replace(declared or expression.type, catalogue=""), symbol, optional=True)

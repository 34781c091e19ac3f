"""Sweeps, solutions and sensitivities: on the terminal, as JSON, and as a plot."""

import math
from collections.abc import Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import Any

from mechrules.base.numbers import DIGITS, STEP_DIGITS, digits_apart
from mechrules.base.text import EMPTY, Text, as_text, joined, number_text, say
from mechrules.base.units import Unit
from mechrules.batch.block import VERDICTS, Result, as_array
from mechrules.explore.solve import Solution, Solved
from mechrules.explore.study import Edge
from mechrules.explore.sweep import Sweep
from mechrules.model.program import Program
from mechrules.render.plots import Curve, picture
from mechrules.render.screen import Screen
from mechrules.trace.view import View
from mechrules.values.display import value_text, with_unit

_VERDICTS = {"pass": Text("pass", "выполнено"), "fail": Text("FAIL", "НЕ ВЫПОЛНЕНО"), "error": Text("refused", "отказ")}
_ROWS = 120


def _value(program: Program, name: str, value: Any, digits: int = STEP_DIGITS) -> Text:
    return value_text(program.rules[name].type, value, digits)


def _is_round(value: float) -> bool:
    """Whether a number is shown exactly, so that it makes sense to say on which side of an edge it lies."""
    return math.isclose(value, float(f"{value:.{STEP_DIGITS}g}"), rel_tol=1e-12)


def _with_unit(program: Program, name: str) -> Text:
    unit = program.rules[name].type.unit
    return as_text(f"{name}, ") + unit.text if unit.name else as_text(name)


def varied_results(sweep: Sweep) -> list[Result]:
    return [Result(name, sweep.study.program.rules[name].type, data) for name, data in sweep.columns.items()]


def _plain(result: Result) -> list[Any]:
    return [None if value != value else value for value in as_array(result).tolist()]


def _caveats(sweep: Sweep, lang: str) -> list[str]:
    caveats = (result for result in sweep.block.outputs(lang) if result.name.endswith("_caveat"))
    return list(dict.fromkeys(text for result in caveats for text in _plain(result) if text))


def _change(sweep: Sweep, edge: Edge) -> Text:
    program = sweep.study.program
    pairs = zip(sweep.watched, edge.below, edge.above, strict=False)
    parts = [
        as_text(f"{name} ") + _value(program, name, old) + " → " + _value(program, name, new)
        for name, old, new in pairs
        if old != new
    ]
    return joined(
        parts + [_VERDICTS[edge.below[-1]] + " → " + _VERDICTS[edge.above[-1]]] * (edge.below[-1] != edge.above[-1]),
        "; ",
    )


def _limits(sweep: Sweep, name: str) -> Iterator[float]:
    """The numbers that checks compare this output with directly."""
    for check in sweep.study.program.checks:
        condition = getattr(sweep.study.program.rules[check].body, "condition")  # noqa: B009
        if [leaf.text for leaf in condition.leaves] == [name]:
            yield from (part[1] for part in condition.code[1:] if isinstance(part, tuple) and part[0] == "number")


def show_sweep(screen: Screen, sweep: Sweep) -> None:
    program, block = sweep.study.program, sweep.block
    results = [*varied_results(sweep), *map(block.result, sweep.shown)]
    columns = []
    for result in results:
        limits, least = list(_limits(sweep, result.name)), STEP_DIGITS if result.name in sweep.columns else DIGITS
        values = _plain(result)[:_ROWS]
        digits = [
            max([least, *(digits_apart(value, limit) for limit in limits)]) if isinstance(value, float) else least
            for value in values
        ]
        columns.append(
            [
                value_text(result.type, value, needed, unit=result.type.kind == "word")
                for value, needed in zip(values, digits, strict=True)
            ]
        )
    failed = _plain(block.listed("failed", ", ".join))
    verdicts = [
        _VERDICTS[VERDICTS[verdict]] + (f": {names}" if names else "")
        for verdict, names in zip(block.verdicts(), failed, strict=True)
    ]
    headings = [*(_with_unit(program, result.name) for result in results), Text("verdict", "вывод")]
    screen.table(headings, list(zip(*columns, verdicts, strict=False)), indent=0)
    if block.size > _ROWS:
        screen.line(
            say(
                "… and {n} more rows; -o FILE saves them all",
                "… и ещё строк: {n}; все сохранит -o ФАЙЛ",
                n=block.size - _ROWS,
            )
        )
    for caveat in _caveats(sweep, screen.lang):
        screen.line(caveat, "yellow")
    for text in list(block.errors(screen.lang).values())[:1]:
        screen.labelled(Text("First refusal", "Первый отказ"), text, "bold")
    first, *second = sweep.study.names
    if program.rules[first].type.kind == "number":
        screen.heading(say("Changes along {name}", "Изменения по {name}", name=first))
        rows = []
        for other, edge in sweep.edges:
            where = Text("above ", "выше ") if edge.at == edge.below else Text("from ", "от ")
            where = where if _is_round(edge.value) else Text("at ", "при ")
            rows.append(
                [
                    *(_value(program, name, other) for name in second),
                    where + _value(program, first, edge.value),
                    _change(sweep, edge),
                ]
            )
        screen.grid(rows or [[Text("none found", "не найдено")]], fixed=range(len(second) + 1))


def sweep_json(sweep: Sweep, lang: str) -> dict[str, Any]:
    block, names = sweep.block, [*sweep.watched, "verdict"]
    columns = {result.name: _plain(result) for result in (*block.outputs(lang), *varied_results(sweep))}
    errors = block.errors(lang)
    columns |= {
        "verdict": [VERDICTS[verdict] for verdict in block.verdicts()],
        "error": [errors.get(row) for row in range(block.size)],
    }
    first, *second = sweep.study.names
    changes = [
        {
            "input": first,
            "value": edge.value,
            "at": dict.fromkeys(second, other),
            "belongs": "below" if edge.at == edge.below else "above",
        }
        | {"below": dict(zip(names, edge.below, strict=True)), "above": dict(zip(names, edge.above, strict=True))}
        for other, edge in sweep.edges
    ]
    return {
        "varied": sweep.study.names,
        "rows": [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)],
        "changes": changes,
    }


def sweep_picture(sweep: Sweep, lang: str, kind: str) -> bytes:
    """The first shown number that varies, against the first input, with a line at each change."""
    program, (first, *second) = sweep.study.program, sweep.study.names
    varying = [name for name in sweep.shown if len(set(_plain(sweep.block.result(name))) - {None}) > 1]
    name = next(
        (name for name in varying if program.rules[name].type.kind == "number"), (varying or sweep.shown or [first])[0]
    )
    varied = {result.name: result for result in varied_results(sweep)}

    def axis(result: Result) -> list[Any]:
        return [
            value if value is None or isinstance(value, float) else value_text(result.type, value).of(lang)
            for value in _plain(result)
        ]

    x, y, width = axis(varied[first]), axis(varied.get(name) or sweep.block.result(name)), len(sweep.values[first])
    drawn = []
    for number, other in enumerate(sweep.values[second[0]] if second else [None]):
        rows = [row for row in range(number * width, (number + 1) * width) if y[row] is not None]
        label = (as_text(f"{second[0]} = ") + _value(program, second[0], other)).of(lang) if second else ""
        drawn += [Curve("line_points", label, [x[row] for row in rows], [y[row] for row in rows])] * bool(rows)
    if failing := [row for row, verdict in enumerate(sweep.block.verdicts()) if verdict == 1 and y[row] is not None]:
        drawn.append(
            Curve("crosses", _VERDICTS["fail"].of(lang), [x[row] for row in failing], [y[row] for row in failing])
        )
    drawn += [
        Curve("mark", "" if second else _change(sweep, edge).of(lang).partition(";")[0][:48], [edge.value], [])
        for _, edge in sweep.edges
    ]
    axes = {
        key: {
            "title": program.rules[each].title,
            "unit": program.rules[each].type.unit,
            "log": False,
            "limits": (None, None),
        }
        for key, each in zip("xy", (first, name), strict=True)
    }
    return picture(drawn, axes, lang, kind=kind, note="\n".join(_caveats(sweep, lang)))


def _safely_rounded(solution: Solution) -> float:
    """Six digits, rounded towards the side on which the goal is met."""
    if solution.kind not in ("greatest", "least") or not solution.value:
        return solution.value
    exact = Decimal(repr(solution.value))
    place = Decimal(1).scaleb(min(0, exact.adjusted() - STEP_DIGITS + 1))
    return float(exact.quantize(place, ROUND_FLOOR if solution.kind == "greatest" else ROUND_CEILING))


def _goal_text(solved: Solved) -> Text:
    goal = solved.goal
    if goal.target is not None:
        return as_text(f"{goal.name} = ") + _value(solved.study.program, goal.name, goal.target)
    return (
        say("the check {name} holds", "проверка {name} выполняется", name=goal.name)
        if goal.name
        else Text("every check holds", "все проверки выполняются")
    )


def _solution_text(solved: Solved, solution: Solution) -> Text:
    program, name, goal = solved.study.program, solved.study.names[0], _goal_text(solved)
    value = as_text(f"{name} = ") + _value(program, name, _safely_rounded(solution))
    if solution.kind == "step":
        sides = {key: _value(program, solved.goal.name, getattr(solution, key)) for key in ("below", "above")}
        return say(
            "{value} is a step: {name} jumps from {below} to {above}, over the target",
            "{value} — ступень: {name} меняется скачком с {below} на {above}, минуя цель",
            value=value,
            name=solved.goal.name,
            **sides,
        )
    which = {
        "exact": Text("gives", "даёт"),
        "greatest": Text("is the greatest at which", "— наибольшее, при котором"),
        "least": Text("is the least at which", "— наименьшее, при котором"),
    }[solution.kind]
    edge = _value(program, name, solution.edge)
    open_end = solution.edge != solution.value and _is_round(solution.edge)
    return (
        value
        + " "
        + which
        + " "
        + goal
        + (say(" (the edge, {x}, is itself outside)", " (сама граница, {x}, не входит)", x=edge) if open_end else EMPTY)
    )


def no_solution(solved: Solved) -> Text:
    program, name = solved.study.program, solved.study.names[0]
    values = {
        "name": name,
        "goal": _goal_text(solved),
        "low": _value(program, name, solved.span[0], 4),
        "high": _value(program, name, solved.span[1], 4),
    }
    if solved.met_somewhere:
        return say(
            "There is no edge: {goal} for every {name} from {low} to {high}.",
            "Границы нет: {goal} при любом {name} от {low} до {high}.",
            **values,
        )
    return say(
        "There is none: for no {name} from {low} to {high} is it so that {goal}.",
        "Решения нет: ни при каком {name} от {low} до {high} не бывает так, что {goal}.",
        **values,
    )


def show_solved(screen: Screen, solved: Solved) -> None:
    for number, solution in enumerate(solved.solutions[:12]):
        screen.line(
            (Text("Also: ", "Также: ") if number else EMPTY) + _solution_text(solved, solution) + ".",
            "" if number else "bold",
        )
    if not solved.solutions:
        screen.line(no_solution(solved), "bold")


def solved_json(solved: Solved, lang: str) -> dict[str, Any]:
    name, best = solved.study.names[0], solved.solutions[0] if solved.solutions else None
    return {
        "input": name,
        "unit": solved.study.program.rules[name].type.unit.name,
        "value": best.value if best else None,
        "kind": best.kind if best else None,
        "message": (_solution_text(solved, best) if best else no_solution(solved)).of(lang),
        "searched": list(solved.span),
        "solutions": [vars(solution) for solution in solved.solutions],
    }


def show_sensitivity(screen: Screen, view: View, found: dict[str, Any]) -> None:
    program = view.program
    outputs = [name for name in program.answer if any(item["output"] == name for item in found["slopes"])]
    screen.heading(
        Text("How the inputs move the answer, between band edges", "Влияние данных на результат в пределах интервалов")
    )
    for output in outputs:
        screen.line(as_text(f"{output} = ") + view.output(output), indent=2)
        rows: list[tuple[object, ...]] = []
        for item in sorted(
            (item for item in found["slopes"] if item["output"] == output),
            key=lambda item: -abs(item["elasticity"] or 0),
        ):
            sign, unit = "+" * (item["slope"] > 0), program.rules[item["input"]].type.unit
            slope = (
                as_text(sign)
                + _value(program, output, item["slope"], 3)
                + Text(" per ", " на ")
                + with_unit(as_text(1), unit)
            )
            share = (
                say(
                    "{x} % per 1 %",
                    "{x} % на 1 %",
                    x=as_text("+" * (item["elasticity"] > 0)) + number_text(item["elasticity"], 3),
                )
                if item["elasticity"]
                else EMPTY
            )
            rows.append((item["input"], share, slope))
        screen.grid(rows, indent=4, fixed=[0, 1])
    if not outputs:
        screen.line(Text("Only in steps, at the edges below.", "Только скачками, на границах ниже."), indent=2)
    screen.heading(Text("Nearest band edges", "Ближайшие границы интервалов"))
    rows = []
    for edge in {(item["key"], item["side"]): item for item in reversed(found["edges"])}.values():
        unit, way = Unit(edge["unit"]), Text("below", "ниже") if edge["side"] == "below" else Text("above", "выше")
        away = (
            say("{d} away", "до неё {d}", d=with_unit(number_text(edge["distance"], 3), unit))
            if edge["distance"]
            else Text("on the edge", "на границе")
        )
        then = as_text(edge["rule"]) + (
            as_text(" → ")
            + _value(program, edge["rule"], edge["beyond"], 4)
            + (as_text(" (") + view.caveat(edge["rule"]) + ")" if view.caveat(edge["rule"]) else EMPTY)
            if edge["beyond"] is not None
            else EMPTY
        )
        rows.append(
            (
                as_text(f"{edge['key']} = ") + number_text(edge["value"], digits_apart(edge["value"], edge["edge"])),
                way + " " + number_text(edge["edge"], STEP_DIGITS),
                away,
                then,
            )
        )
    screen.grid(reversed(rows or [(Text("none", "нет"),)]))

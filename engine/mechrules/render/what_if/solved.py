"""What `solve` found, on the terminal and as JSON."""

from collections.abc import Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from mechrules.base.numbers import CONTEXT, STEP_DIGITS
from mechrules.base.text import EMPTY, Text, as_text, joined, say
from mechrules.explore.solve import Solution, Solved
from mechrules.render.screen import Screen
from mechrules.render.what_if.rule_values import is_round, rule_value

_CLOSER = say(
    "A very narrow stretch can escape the search; --between FROM..TO looks closer.",
)


def _safely_rounded(solution: Solution) -> float:
    """Six digits, rounded towards the side on which the goal is met."""
    if solution.kind not in ("greatest", "least") or not solution.value:
        return solution.value
    exact = Decimal(repr(solution.value))
    place = CONTEXT.scaleb(1, min(0, exact.adjusted() - STEP_DIGITS + 1))
    return float(exact.quantize(place, ROUND_FLOOR if solution.kind == "greatest" else ROUND_CEILING, CONTEXT))


def _goal_text(solved: Solved) -> Text:
    goal = solved.goal
    if goal.target is not None:
        return as_text(f"{goal.name} = ") + rule_value(solved.study.program, goal.name, goal.target)
    return say("the check {name} holds", name=goal.name) if goal.name else say("every check holds")


def _solution_text(solved: Solved, solution: Solution) -> Text:
    program, name, goal = solved.study.program, solved.study.names[0], _goal_text(solved)
    value = as_text(f"{name} = ") + rule_value(program, name, _safely_rounded(solution))
    if solution.kind == "step":
        sides = {key: rule_value(program, solved.goal.name, getattr(solution, key)) for key in ("below", "above")}
        return say(
            "{value} is a step: {name} jumps from {below} to {above}, over the target",
            value=value,
            name=solved.goal.name,
            **sides,
        )
    which = {
        "exact": say("gives"),
        "greatest": say("is the greatest at which"),
        "least": say("is the least at which"),
    }[solution.kind]
    edge = rule_value(program, name, solution.edge)
    open_end = solution.edge != solution.value and is_round(solution.edge)
    return (
        value + " " + which + " " + goal + (say(" (the edge, {x}, is itself outside)", x=edge) if open_end else EMPTY)
    )


def no_solution(solved: Solved) -> Text:
    program, name = solved.study.program, solved.study.names[0]
    values = {
        "name": name,
        "goal": _goal_text(solved),
        "low": rule_value(program, name, solved.span[0], 4),
        "high": rule_value(program, name, solved.span[1], 4),
    }
    if solved.met_somewhere:
        return say(
            "There is no edge: {goal} for every {name} from {low} to {high}.",
            **values,
        )
    return say(
        "There is none: for no {name} from {low} to {high} is it so that {goal}.",
        **values,
    )


def _stretches(solved: Solved, ends: list[Solution]) -> Iterator[Text]:
    start = EMPTY
    for end in ends:
        value = rule_value(solved.study.program, solved.study.names[0], _safely_rounded(end))
        if end.kind == "least":
            start = say("from {x}", x=value)
        else:
            yield joined(filter(None, [start, say("up to {x}", x=value)]), " ")
            start = EMPTY
    yield from filter(None, [start])


def show_solved(screen: Screen, solved: Solved) -> None:
    if not solved.solutions:
        screen.line(no_solution(solved), "bold")
        screen.line(_CLOSER)
        return
    screen.line(_solution_text(solved, solved.solutions[0]) + ".", "bold")
    ends = sorted((item for item in solved.solutions if item.kind in ("least", "greatest")), key=lambda item: item.edge)
    if len(ends) > 1:
        text = say(
            "That is within one stretch. In all, {goal}:",
            goal=_goal_text(solved),
        )
        screen.line(text + " " + joined(_stretches(solved, ends), "; ") + ".")
    for solution in [item for item in solved.solutions[1:] if item not in ends][:12]:
        screen.line(say("Also: ") + _solution_text(solved, solution) + ".")


def solved_json(solved: Solved, lang: str) -> dict[str, object]:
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

"""A result as JSON, in one language."""

from typing import Any

from mechrules.trace.view import View


def _worded(item: dict[str, Any], lang: str) -> dict[str, Any]:
    return {key: value[lang] if key in ("message", "why", "caveat", "reason") else value for key, value in item.items()}


def result_json(view: View, lang: str) -> dict[str, Any]:
    result, program = view.result, view.program
    outputs = {name: _worded(output, lang) for name, output in result["outputs"].items()}
    for name, output in outputs.items():
        if name in view.units:
            output |= {"value": view.converted(name), "unit": view.units[name].name}
        if (
            isinstance(value := output["value"], str)
            and (label := program.rules[name].type.label(value).of(lang)) != value
        ):
            output["label"] = label
    return {
        "method": program.name,
        "version": program.version,
        "pack": program.packs[-1].name,
        "verdict": result["verdict"],
        "outputs": outputs,
        **{key: [_worded(item, lang) for item in result[key]] for key in ("checks", "reasons", "warnings", "advice")},
        "not_checked": result["not_checked"],
        "unused": result["unused"],
        "rests_on": [_worded(view.trace["notes"][name], lang) for name in result["rests_on"]],
        "notice": program.notice.of(lang) or None,
    }

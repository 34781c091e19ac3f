"""One calculated case."""

import copy
import functools
from dataclasses import dataclass
from typing import Any

from mechrules.api.answer import Answer
from mechrules.calculate.calculation import Calculation

# JSON data, as the standard library's `json` gives it.
Json = dict[str, Any]


@dataclass(frozen=True)
class Check:
    """A check passes up to a `utilisation` of 1; one that is no comparison of numbers has none."""

    name: str
    passed: bool
    utilisation: float | None


class Result:
    """`verdict` is "pass" or "fail". `outputs` maps names to plain values, in the units that `units` gives.

    `basis` says for each output how far it is as printed. `reasons` say why it fails, and `warnings` what else to know.
    """

    def __init__(self, calculation: Calculation, lang: str) -> None:
        self.calculation, self.lang = calculation, lang
        self.method, self.version = calculation.program.name, calculation.program.version
        self.verdict = "fail" if calculation.failed else "pass"

    @functools.cached_property
    def _data(self) -> Json:
        return self.to_json()

    @functools.cached_property
    def outputs(self) -> Json:
        return self.calculation.output_values

    @functools.cached_property
    def units(self) -> dict[str, str]:
        return {name: output["unit"] for name, output in self._data["outputs"].items()}

    @functools.cached_property
    def basis(self) -> dict[str, str]:
        return {name: output["basis"] for name, output in self._data["outputs"].items()}

    @functools.cached_property
    def checks(self) -> list[Check]:
        return [Check(check["name"], check["passed"], check["utilisation"]) for check in self._data["checks"]]

    @functools.cached_property
    def not_checked(self) -> list[str]:
        return list(self._data["not_checked"])

    @functools.cached_property
    def warnings(self) -> list[str]:
        return [item["message"] for item in self._data["warnings"]]

    @functools.cached_property
    def cautions(self) -> list[str]:
        """What must be known of the rules, and of how the inputs were read."""
        return [item["message"] for item in (*self._data["cautions"], *self._data["remarks"])]

    @functools.cached_property
    def reasons(self) -> list[str]:
        return [item["message"] for item in self._data["reasons"]]

    @functools.cached_property
    def trace(self) -> Json:
        """The trace as JSON data, just as `run --trace` saves it."""
        return dict(self.calculation.saved)

    def to_json(self) -> Json:
        """What `run --json` prints."""
        return Answer(self.calculation, {}).to_json(self.lang)

    def to_text(self) -> str:
        """What `run` prints."""
        return Answer(self.calculation, {}).to_text(self.lang)

    def __deepcopy__(self, memo: dict[int, object]) -> "Result":
        """A copy has values of its own, and shares the calculation, which nobody changes."""
        twin, own = copy.copy(self), {key: value for key, value in vars(self).items() if key != "calculation"}
        vars(twin).update(copy.deepcopy({**own, "outputs": self.outputs, "trace": self.trace}, memo))
        return twin

    def __repr__(self) -> str:
        return f"<Result of {self.method} {self.version}: {self.verdict}>"

    def _repr_html_(self) -> str:
        """A notebook shows what the terminal would, warnings and all."""
        import html

        return f"<pre>{html.escape(self.to_text())}</pre>"

"""Bands and ranges with open or closed ends: `(10, 50]`, `<= 10`, `any`."""

import functools
import math
import re
from dataclasses import dataclass

import numpy as np

from mechrules.base.arrays import Mask
from mechrules.base.compare import Numbers, edge
from mechrules.base.numbers import MOST_DIGITS, show
from mechrules.base.problems import error
from mechrules.base.text import Text, say, say_as, written

_NUMBER = r"[-+]?(?:\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|inf)"
_BETWEEN = rf"([\[(])\s*({_NUMBER})\s*[,;]\s*({_NUMBER})\s*([\])])"
_ONE_END = rf"(<=|>=|<|>|)\s*({_NUMBER})"


@dataclass(frozen=True)
class Interval:
    low: float = -math.inf
    high: float = math.inf
    low_closed: bool = False
    high_closed: bool = False

    @functools.cached_property
    def _edges(self) -> tuple[float, float]:
        """The nearest numbers that lie outside, with binary noise forgiven."""
        return edge(self.low, past=not self.low_closed), -edge(-self.high, past=not self.high_closed)

    def holds(self, value: Numbers) -> Mask:
        """Whether a number, or each of an array, lies inside. NaN and infinity never do."""
        low, high = self._edges
        return np.greater(value, low) & np.less(value, high)

    @property
    def empty(self) -> bool:
        return self.low > self.high or (self.low == self.high and not (self.low_closed and self.high_closed))

    def within(self, other: "Interval") -> "Interval":
        low, low_open = max((self.low, not self.low_closed), (other.low, not other.low_closed))
        high, high_closed = min((self.high, self.high_closed), (other.high, other.high_closed))
        return Interval(low, high, not low_open, high_closed)

    def example(self) -> float:
        if math.isinf(self.low):
            return 0.0 if math.isinf(self.high) else self.high - max(1.0, abs(self.high) / 2)
        return self.low + max(1.0, abs(self.low) / 2) if math.isinf(self.high) else (self.low + self.high) / 2

    def written(self, lang: str = "en") -> str:
        low, high = show(self.low, MOST_DIGITS, lang), show(self.high, MOST_DIGITS, lang)
        if math.isinf(self.low) and math.isinf(self.high):
            return say_as("range", "any").of(lang)
        if math.isinf(self.low):
            return f"{'<=' if self.high_closed else '<'} {high}"
        if math.isinf(self.high):
            return f"{'>=' if self.low_closed else '>'} {low}"
        if self.low == self.high:
            return low
        gap = "; " if lang == "ru" else ", "
        return f"{'[' if self.low_closed else '('}{low}{gap}{high}{']' if self.high_closed else ')'}"

    def text(self) -> Text:
        return Text(self.written(), self.written("ru"))

    def in_words(self) -> Text:
        ends = []
        if math.isfinite(self.low):
            ends.append((say("at least {x}") if self.low_closed else say("above {x}")).filled(x=self.low))
        if math.isfinite(self.high):
            ends.append((say("at most {x}") if self.high_closed else say("below {x}")).filled(x=self.high))
        if len(ends) == 2:
            return say("{a} and {b}", a=ends[0], b=ends[1])
        return ends[0] if ends else say("any number")


def point(value: float) -> Interval:
    return Interval(value, value, True, True)


def parse_interval(raw: object) -> Interval:
    """Read a band. An unquoted `[4, 10]` reaches here as a list of two numbers."""
    text = f"[{', '.join(map(written, raw))}]" if isinstance(raw, list) else written(raw)
    text = text.strip().replace("≤", "<=").replace("≥", ">=").replace("−", "-")
    if text == "any":
        return Interval()
    if found := re.fullmatch(_BETWEEN, text):
        low, high = float(found[2]), float(found[3])
        band = Interval(low, high, found[1] == "[" and math.isfinite(low), found[4] == "]" and math.isfinite(high))
        if not band.empty:
            return band
    elif (found := re.fullmatch(_ONE_END, text)) and math.isfinite(end := float(found[2])):
        if not found[1]:
            return point(end)
        closed = found[1].endswith("=")
        return Interval(high=end, high_closed=closed) if found[1][0] == "<" else Interval(low=end, low_closed=closed)
    raise error(
        "bad-band",
        "{text} is not a band",
        text=text,
        hint=say(
            'Write "(10, 50]", "<= 10", "> 50" or any, the lower end first, with decimal points.',
        ),
    )

"""One key of a table: how its headings divide the values of that key into regions."""

import bisect
import functools
import math

import numpy as np

from mechrules.base.arrays import Data, Floats, Index, Mask, some
from mechrules.base.compare import edge, equal
from mechrules.base.interval import Interval, point
from mechrules.base.problems import Place
from mechrules.base.text import Text, as_text, joined
from mechrules.model.basis import Note
from mechrules.model.display import value_text
from mechrules.model.expression import Expression, Template
from mechrules.model.types import Type
from mechrules.model.words import WordList

Cut = tuple[float, int]
# A heading is a tuple of choices, a band, or a node. An empty tuple is `any` under a key that is free text.
Heading = tuple[str | bool, ...] | Interval | float


def _cuts(band: Interval) -> tuple[Cut, Cut]:
    """A cut lies just below (0) or just above (1) a value."""
    return (band.low, int(not band.low_closed)), (band.high, int(band.high_closed))


class Axis:
    """`between` is what happens between nodes; `below`, `above` and `others` what happens outside the headings.

    A `logarithmic` one is interpolated linearly in the logarithm of its key.
    """

    note: Note | None = None
    message: Template | None = None
    logarithmic: bool = False
    words: tuple[str | bool, ...] = ()
    span = Interval()

    def __init__(
        self,
        key: Expression,
        place: Place | None,
        between: str = "exact",
        below: str = "",
        above: str = "",
        others: str = "",
    ) -> None:
        self.key, self.place = key, place
        self.between, self.below, self.above, self.others = between, below, above, others
        self.nodes: list[float] = []
        self.cuts: list[Cut] = []

    @property
    def numeric(self) -> bool:
        return self.key.type.kind == "number"

    @property
    def size(self) -> int:
        if not self.numeric:
            return len(self.words) + 1
        return len(self.nodes) + 2 if self.between == "linear" else len(self.cuts) + 1

    def lay_out(self, headings: list[Heading]) -> None:
        if not self.numeric:
            self.words = tuple(
                dict.fromkeys(word for heading in headings if isinstance(heading, tuple) for word in heading)
            )
            return
        self.nodes = sorted({heading for heading in headings if isinstance(heading, float)})
        bands = [
            point(heading) if isinstance(heading, float) else heading
            for heading in headings
            if not isinstance(heading, tuple)
        ]
        (low, low_open), (high, high_closed) = (
            min(_cuts(band)[0] for band in bands),
            max(_cuts(band)[1] for band in bands),
        )
        self.span = Interval(low, high, not low_open, bool(high_closed))
        self.cuts = sorted(
            {cut for heading in set(headings) for cut in _cuts(self.reach(heading)) if math.isfinite(cut[0])}
        )

    def reach(self, heading: Heading) -> Interval:
        """The values that a heading answers for."""
        assert not isinstance(heading, tuple)
        band = heading if isinstance(heading, Interval) else self._around(heading)
        low, high = _cuts(band)
        if self.below == "edge" and low <= _cuts(self.span)[0]:
            low = -math.inf, 1
        if self.above == "edge" and high >= _cuts(self.span)[1]:
            high = math.inf, 0
        return Interval(low[0], high[0], not low[1], bool(high[1]))

    def _around(self, node: float) -> Interval:
        at = bisect.bisect_left(self.nodes, node)
        before, after = self.nodes[max(at - 1, 0)], self.nodes[min(at + 1, len(self.nodes) - 1)]
        if self.between == "higher":
            return Interval(before, node, before == node, True)
        if self.between == "lower":
            return Interval(node, after, True, after == node)
        if self.between == "nearest":
            return Interval((before + node) / 2, (node + after) / 2, before == node, True)
        return point(node)

    def regions(self, heading: Heading) -> list[int]:
        if isinstance(heading, tuple):
            return [self.words.index(word) for word in heading] or list(range(self.size))
        if self.between == "linear" and isinstance(heading, float):
            return [bisect.bisect_left(self.nodes, heading) + 1]
        low, high = _cuts(self.reach(heading))
        return list(range(bisect.bisect_right(self.cuts, low), bisect.bisect_left(self.cuts, high) + 1))

    def region(self, index: int) -> Interval:
        """The values of a numeric region."""
        if self.between == "linear":
            if 0 < index <= len(self.nodes):
                return point(self.nodes[index - 1])
            return Interval(low=self.nodes[-1]) if index else Interval(high=self.nodes[0])
        low, high = (
            self.cuts[index - 1] if index else (-math.inf, 1),
            self.cuts[index] if index < len(self.cuts) else (math.inf, 0),
        )
        return Interval(low[0], high[0], not low[1], bool(high[1]))

    def outside(self, index: int) -> str:
        """For a region that no heading reaches: below, above or others."""
        if not self.numeric:
            return "others" if index == len(self.words) else ""
        if index == 0 and math.isfinite(self.span.low) and (self.below != "edge" or self.between == "linear"):
            return "below"
        if (
            index == self.size - 1
            and math.isfinite(self.span.high)
            and (self.above != "edge" or self.between == "linear")
        ):
            return "above"
        return ""

    @functools.cached_property
    def _word_list(self) -> WordList:
        return WordList(map(str, self.words))

    @functools.cached_property
    def _edges(self) -> Floats:
        """A value's region is the number of these that it exceeds."""
        cuts = [(node, 0) for node in self.nodes] if self.between == "linear" else self.cuts
        return np.array([edge(value, past=bool(side)) for value, side in cuts], float)

    @functools.cached_property
    def _neighbours(self) -> tuple[Floats, Floats]:
        """For each region of a linear axis, the node that it starts at and the next one."""
        return np.array([self.nodes[0], *self.nodes]), np.array([*self.nodes, self.nodes[-1]])

    def locate(self, values: Data) -> tuple[Index, Floats | None]:
        """The region of each value and, on a linear axis, how far it lies towards the next."""
        if self.key.type.kind == "word":
            return self._word_list.positions(values), None
        if self.key.type.kind == "flag":
            no, yes = (self.words.index(flag) if flag in self.words else len(self.words) for flag in (False, True))
            return np.where(values, yes, no), None
        return self._interpolate(values) if self.between == "linear" else (self._exceeded(values), None)

    def _exceeded(self, values: Floats) -> Index:
        if len(self._edges) > 100 or len(values) < 100 * len(self._edges):
            return self._edges.searchsorted(values)
        # For a few edges and many values, counting those passed is several times faster than a binary search.
        passed = np.zeros(len(values), np.uint8)
        for each in self._edges.tolist():
            passed += (values > each).view(np.uint8)
        return passed.astype(np.intp)

    def on_a_heading(self, values: Floats) -> Mask:
        """Whether each value is one of the nodes or, where the headings are bands, lies within them."""
        if self.between == "linear":
            return equal(values, self._neighbours[0].take(self._exceeded(values)))
        return (
            np.logical_or.reduce([equal(values, node) for node in self.nodes])
            if self.nodes
            else self.span.holds(values)
        )

    def _interpolate(self, values: Floats) -> tuple[Index, Floats | None]:
        values = np.maximum(values, self.nodes[0]) if self.below == "edge" else values
        values = np.minimum(values, self.nodes[-1]) if self.above == "edge" else values
        index, (lows, highs) = self._exceeded(values), self._neighbours
        if not some(off := ~equal(values, low := lows.take(index))):
            return index, None
        beyond, high = off & (index == len(self.nodes)), highs.take(index)
        between = off & ~beyond & (index > 0)
        part, whole = (np.log(values / low), np.log(high / low)) if self.logarithmic else (values - low, high - low)
        return index + beyond, np.where(between, part / np.where(between, whole, 1), 0)


def heading_text(heading: Heading, type_: Type) -> Text:
    if isinstance(heading, Interval):
        return heading.text()
    if isinstance(heading, tuple):
        return joined(value_text(type_, item) for item in heading) or Interval().text()
    return as_text(heading)

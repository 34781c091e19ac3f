"""Drawing curves with matplotlib."""

from __future__ import annotations

import io
import textwrap
import threading
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from mechrules.base.numbers import show
from mechrules.model.program import PlotAxis
from mechrules.render.document.notation import printable

if TYPE_CHECKING:
    from matplotlib.artist import Artist
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

COLOURS = ("#1f5fa8", "#d9730d", "#2e8540", "#8e44ad", "#0e8a8a", "#a0522d", "#c2185b", "#5d6d7e", "#9a8a00", "#17202a")
_LEVEL_COLOURS = ("#b3261e", "#586474", "#8a5300", "#17692f", "#5b2c6f")
_MOST_LEGEND_ENTRIES, _MOST_LABELS, _MANY_POINTS = 16, 60, 60
# In inches, but for the greatest disc, which is in points.
_WIDTH, _LEGEND_ROW, _SKETCH_ROW, _DISC = 7, 0.155, 0.95, 40
_LEGEND_LETTERS, _MOST_LEGEND_ROWS = 24, 10
# matplotlib's settings are global.
_SETTINGS = threading.Lock()


@dataclass
class Curve:
    """`x` or `y` is empty for a level. Words stand in them as text. `labels` are written beside the points."""

    style: str
    label: str
    x: Sequence[float | str]
    y: Sequence[float | str]
    labels: Sequence[str] = ()
    sizes: Sequence[float] = ()

    def disc_heights(self) -> list[float]:
        """In points. A disc's inertia grows far faster than its diameter, so sizes are drawn by their cube root."""
        sizes = self.sizes or [1.0] * len(self.x)
        greatest = max(sizes, default=0) or 1
        return [max(6, _DISC * (size / greatest) ** (1 / 3)) if self.style == "discs" else 0 for size in sizes]


class _Stroke(NamedTuple):
    line: str
    marker: str = ""
    size: float = 0
    layer: int = 2


_STROKES = {
    "line": _Stroke("-"),
    "dashed": _Stroke("--"),
    "points": _Stroke("", "o", 5.5, 5),
    "line_points": _Stroke("-", "o", 3),
    "crosses": _Stroke("", "x", 8, 6),
}


def _draw_curve(axes: Axes, curve: Curve, colour: str) -> Artist:
    x, y = np.array(curve.x), np.array(curve.y)
    if curve.style == "bars":
        gaps = [] if isinstance(curve.x[0], str) else np.diff(np.unique(x)).tolist()
        bar: Artist = axes.bar(x, y, 0.6 * min(gaps, default=1), color=colour)[0]
        return bar
    if curve.style == "discs":
        width = min(6, 300 / len(x))
        for across, up, height in zip(x, y, curve.disc_heights(), strict=True):
            axes.plot(across, up, marker="|", markersize=height, markeredgewidth=width, linestyle="", color=COLOURS[0])
        return axes.plot([], [], marker="|", markersize=8, markeredgewidth=4, linestyle="", color=COLOURS[0])[0]
    line, marker, size, layer = _STROKES[curve.style]
    if len(x) > _MANY_POINTS and curve.style != "crosses":
        marker, size, layer = "" if line else marker, 2.5, 2
    colour = _LEVEL_COLOURS[0] if curve.style == "crosses" else colour
    return axes.plot(x, y, color=colour, linewidth=1.3, linestyle=line, marker=marker, markersize=size, zorder=layer)[0]


def _draw(axes: Axes, drawn: list[Curve]) -> list[tuple[Artist, str]]:
    curves = [curve for curve in drawn if curve.style not in ("level", "mark")]
    legend = [(_draw_curve(axes, curve, COLOURS[n % len(COLOURS)]), curve.label) for n, curve in enumerate(curves)]
    for number, curve in enumerate(item for item in drawn if item.style == "level"):
        line, look = axes.axhline if curve.y else axes.axvline, "--" if curve.y else ":"
        colour = _LEVEL_COLOURS[number % len(_LEVEL_COLOURS)]
        handles = [line(value, color=colour, linestyle=look, linewidth=1.1) for value in curve.y or curve.x]  # type: ignore[arg-type]
        legend.append((handles[0], curve.label))
    for curve in (item for item in drawn if item.style == "mark"):
        place, grey = float(curve.x[0]), _LEVEL_COLOURS[1]
        axes.axvline(place, color=grey, linestyle=":", linewidth=0.9)
        text = axes.text(place, 0.98, curve.label, rotation=90, ha="right", va="top", size=6.5, color=grey)
        text.set(transform=axes.get_xaxis_transform(), clip_on=True)
    return [(handle, textwrap.shorten(printable(title), 100, placeholder="…")) for handle, title in legend if title]


def _label_points(axes: Axes, drawn: list[Curve]) -> None:
    from mechrules.render.point_labels import PointLabel, write_labels

    labels = [
        PointLabel(x, y, printable(text)[:60], height / 2)
        for curve in drawn
        if len(curve.labels) <= _MOST_LABELS
        for x, y, text, height in zip(curve.x, curve.y, curve.labels, curve.disc_heights(), strict=False)
        if text
    ]
    write_labels(axes, labels)


def _as_sketch(axes: Axes, drawn: list[Curve]) -> float:
    """Take the axes away, and give the height that leaves room at each level."""
    low, high = axes.dataLim.intervaly
    axes.set_axis_off()
    axes.set_ylim(high + 0.5, low - 0.5)
    levels = len({value for curve in drawn if curve.style == "discs" for value in curve.y}) or 2
    return _SKETCH_ROW * min(levels, 5) + 0.2


def _label_axis(axes: Axes, key: str, axis: PlotAxis, drawn: list[Curve], lang: str, height: float) -> None:
    from matplotlib import ticker

    line, values = getattr(axes, f"{key}axis"), [value for curve in drawn for value in getattr(curve, key)]
    title = axis.title + ", " + axis.unit.text if axis.unit and axis.unit.name else axis.title
    line.set_label_text(textwrap.fill(printable(title.of(lang)), 80 if key == "x" else int(10.5 * height)))
    if any(isinstance(value, str) for value in values):
        letters = sum(len(str(value)) + 2 for value in set(values)) if key == "x" else 0
        if 80 < letters <= 105:
            axes.tick_params("x", labelsize=6.5)
        elif letters > 80:
            names = list(dict.fromkeys(values))
            if len(names) <= 8:
                axes.set_xticks(
                    names, [textwrap.fill(name, 80 // len(names), break_long_words=False) for name in names]
                )
            else:
                axes.tick_params("x", labelrotation=90)
        return
    if axis.log and any(value > 0 for value in values):
        getattr(axes, f"set_{key}scale")("log", nonpositive="mask")
        line.set_minor_formatter(ticker.NullFormatter())
    elif values and all(value % 1 == 0 for value in values if value == value):
        line.set_major_locator(ticker.MaxNLocator(integer=True, steps=[1, 2, 5, 10]))
    line.set_major_formatter(ticker.FuncFormatter(lambda value, _: show(round(value, 12), 6, lang).replace("-", "−")))
    if any(limit is not None for limit in axis.limits):
        getattr(axes, f"set_{key}lim")(*axis.limits)


def _add_legend(figure: Figure, legend: list[tuple[Artist, str]], height: float) -> None:
    """It stands beside the plot, so that a figure is low and leaves no great gap when it moves to the next page."""
    columns = 2 if len(legend) > max(_MOST_LEGEND_ROWS, height / _LEGEND_ROW) else 1
    titles = [textwrap.fill(title, _LEGEND_LETTERS - 9 * (columns - 1), break_long_words=True) for _, title in legend]
    lines = [title.count("\n") + 1 for title in titles]
    half = -(-len(lines) // columns)
    figure.set_figheight(max(height, _LEGEND_ROW * max(sum(lines[:half]), sum(lines[half:])) + 0.15))
    handles = [handle for handle, _ in legend]
    spaces = {"borderpad": 0, "labelspacing": 0.35, "columnspacing": 0.8, "handlelength": 1.6, "handletextpad": 0.5}
    figure.legend(handles, titles, loc="outside right upper", ncols=columns, frameon=False, fontsize=7.5, **spaces)


def picture(
    drawn: list[Curve],
    axes_of: dict[str, PlotAxis],
    lang: str,
    *,
    equal_scales: bool = False,
    sketch: bool = False,
    kind: str = "svg",
    note: str = "",
    height: float = 3.9,
) -> bytes:
    """A picture 7 inches wide and `height` high, or higher for a long legend."""
    import matplotlib
    from matplotlib.figure import Figure

    # Titles are users' text: a dollar sign in them is not maths.
    settings = matplotlib.rc_context(
        {"text.parse_math": False, "text.usetex": False, "svg.hashsalt": "mechrules", "font.size": 8}
    )
    with _SETTINGS, settings, warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure = Figure(figsize=(_WIDTH, height), layout="constrained")
        axes = figure.subplots()
        legend = _draw(axes, drawn)[:_MOST_LEGEND_ENTRIES]
        if labelled := any(curve.labels for curve in drawn):
            axes.margins(y=0.2)
        for key, axis in axes_of.items():
            _label_axis(axes, key, axis, drawn, lang, height)
        axes.grid(color="#e3e7ec", linewidth=0.6)
        axes.set_axisbelow(True)
        if sketch:
            figure.set_figheight(height := _as_sketch(axes, drawn))
        if note:
            axes.set_title(textwrap.fill(note, 115), fontsize=7.5, loc="left")
        if equal_scales:
            axes.set_aspect("equal", adjustable="datalim")
        if legend:
            _add_legend(figure, legend, height)
        if labelled:
            figure.draw_without_rendering()
            _label_points(axes, drawn)
        buffer = io.BytesIO()
        figure.savefig(
            buffer, format=kind, dpi=200, metadata={"Date": None, "Creator": None} if kind == "svg" else None
        )
    return buffer.getvalue()

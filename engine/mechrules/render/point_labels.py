"""Writing labels beside the points of a plot, clear of each other and of its lines."""

from collections.abc import Sequence
from typing import NamedTuple

from matplotlib.axes import Axes
from matplotlib.transforms import Bbox

_SIZE, _GAP = 7.5, 4.5
_AROUND = ((0, 1), (1, 0), (-1, 0), (0, -1), (0, -2), (1, 1), (-1, 1), (1, -1), (-1, -1), (1, 2), (-1, -2))


class PointLabel(NamedTuple):
    """`reach` is how far the point's mark goes up and down, in points."""

    x: float | str
    y: float | str
    text: str
    reach: float = 0


def write_labels(axes: Axes, labels: Sequence[PointLabel]) -> None:
    """Each takes the place around its point where it covers the least. The figure must have been laid out."""
    frame, point = axes.get_window_extent(), axes.figure.dpi / 72
    lines = [
        line.get_transform().transform_path(line.get_path()) for line in axes.lines if line.get_linestyle() != "None"
    ]
    dots = [line.get_transform().transform(line.get_xydata()) for line in axes.lines if line.get_linestyle() == "None"]
    spots = [(axes.xaxis.convert_units(label.x), axes.yaxis.convert_units(label.y)) for label in labels]  # type: ignore[no-untyped-call]
    places = [axes.transData.transform(spot) for spot in spots]

    def box_at(x: float, y: float, width: float, height: float) -> Bbox:
        return Bbox.from_bounds(x - width * point / 2, y - height * point / 2, width * point, height * point)

    def cost(box: Bbox) -> int:
        outside = not (frame.contains(*box.min) and frame.contains(*box.max))
        crossed = any(line.intersects_bbox(box, False) for line in lines)
        return 8 * outside + 4 * box.count_overlaps(taken) + crossed + any(map(box.count_contains, dots))

    taken = [box_at(x, y, 4, 4 + 2 * label.reach) for (x, y), label in zip(places, labels, strict=True)]
    for spot, (x, y), label in zip(spots, places, labels, strict=True):
        width, height = 0.62 * _SIZE * len(label.text), 1.1 * _SIZE
        shifts = [(side * (_GAP + width / 2), up * (_GAP + label.reach + height / 2)) for side, up in _AROUND]
        boxes = {shift: box_at(x + shift[0] * point, y + shift[1] * point, width, height) for shift in shifts}
        shift = min(shifts, key=lambda each: cost(boxes[each]))
        taken.append(boxes[shift])
        text = axes.annotate(label.text, spot, shift, textcoords="offset points", ha="center", va="center", size=_SIZE)
        text.set(zorder=7, in_layout=False, bbox={"facecolor": "white", "alpha": 0.7, "linewidth": 0, "pad": 0.5})

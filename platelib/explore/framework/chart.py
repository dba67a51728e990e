"""A Plot as matplotlib artists, in two layers: the axes, which seldom change, and the data."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.transforms import Bbox, TransformedBbox
from numpy.typing import ArrayLike

from platelib.checks import Array
from platelib.explore.framework.frame import Arrow, Curve, HLine, Item, Note, Plot, VLine
from platelib.explore.framework.layout import Box
from platelib.explore.framework.scales import PlotScale, Range
from platelib.explore.framework.sheet import Sheet, fitted, text_width, wrapped
from platelib.explore.framework.ticks import Labelled, ticks

TITLE, LABEL, TICK = 13, 12.5, 12
ROW, SAMPLE = 17, 20
_DASHES = {"line": "-", "dashed": (0, (3.5, 2)), "dotted": (0, (1, 1.6))}
_GAP = (np.nan, np.nan)
_NUDGE = {"left": 4, "center": 0, "right": -4}


@dataclass(frozen=True)
class Axes:
    """Everything that the lower layer shows, so that equal axes need no second drawing."""

    title: str
    xlabel: str
    ylabel: str
    x: Range
    y: Range
    xticks: Labelled
    yticks: Labelled
    legend: tuple[tuple[str, str, str, str], ...]


class Chart:
    def __init__(self, sheet: Sheet, box: Box, plot: Plot, scale: PlotScale) -> None:
        self.sheet, self.box, self.plot = sheet, box, plot
        curves = [item for item in plot.items if isinstance(item, Curve)]
        whole = bool(curves) and all("points" in c.style or c.style in ("stems", "current") for c in curves)
        whole = whole and not any(np.any(c.points[0] % 1 > 0) for c in curves)
        named = [item for item in plot.items if isinstance(item, Curve | HLine | VLine) and item.label]
        self.axes = axes = Axes(
            plot.title,
            plot.xlabel,
            plot.ylabel,
            scale.x,
            (scale.y[1], scale.y[0]) if plot.flip_y else scale.y,
            ticks(scale.x, plot.xlog, int(np.clip(box.width / 48, 3, 10)), plot.xticks, whole),
            ticks(scale.y, plot.ylog, float(np.clip((box.height - 50) / 28, 1.5, 7)), plot.yticks),
            tuple({i.label: (i.label, i.role, i.style, getattr(i, "marker", "o")) for i in named}.values()),
        )
        widest = max((text_width(text, TICK) for _, text in axes.yticks), default=0)
        self.left = box.left + max(widest + (30 if axes.ylabel else 10), 58 if box.height > 130 else 82)
        self.right = box.left + box.width - 16
        self._legend_places = list(self._flow_legend())
        last_row = max((y for _, y in self._legend_places), default=box.top + (11 if axes.title else -6))
        self.top = last_row + 14
        self.bottom = box.top + box.height - 6 - 15 * bool(axes.xticks) - 17 * bool(axes.xlabel)

    def lower_layer(self) -> Iterator[Artist]:
        sheet, axes, box = self.sheet, self.axes, self.box
        across, up = self._x([at for at, _ in axes.xticks]), self._y([at for at, _ in axes.yticks])
        grid = [[(x, self.top), (x, self.bottom), _GAP] for x in across]
        grid += [[(self.left, y), (self.right, y), _GAP] for y in up]
        corners = np.reshape(grid, (-1, 2))
        yield sheet.line(corners[:, 0], corners[:, 1], sheet.theme.grid, snap=True)
        free = -np.inf
        for x, text in sorted(zip(across, (text for _, text in axes.xticks), strict=True)):
            half = text_width(text, TICK) / 2
            if x - half >= free:  # in a narrow plot, leave out a label that would run into the last
                yield sheet.text((x, self.bottom + 10), text, TICK, ha="center")
                free = x + half + 3
        for y, (at, text) in zip(up, axes.yticks, strict=True):
            if at == 0:
                yield sheet.line([self.left, self.right], [y, y], "muted", 0.8)
            yield sheet.text((self.left - 5, y), text, TICK, ha="right")
        yield sheet.line([self.left, self.left, self.right], [self.top, self.bottom, self.bottom], "muted")
        size = fitted(axes.title, TITLE, box.width - 12, bold=True)
        yield sheet.text((box.left + 6, box.top + 11), axes.title, size, bold=True)
        below = ((self.left + self.right) / 2, box.top + box.height - 11)
        yield sheet.text(below, axes.xlabel, fitted(axes.xlabel, LABEL, box.width - 60), ha="center")
        beside = (box.left + 12, (self.top + self.bottom) / 2)
        size = fitted(axes.ylabel, LABEL, self.bottom - self.top + 24)
        yield sheet.text(beside, axes.ylabel, size, ha="center", rotation=90, rotation_mode="anchor")
        for (label, role, style, marker), (x, y) in zip(axes.legend, self._legend_places, strict=True):
            if style in ("fill", "area", "stems"):
                yield sheet.line([x + 4, x + SAMPLE - 4], [y, y], role, 8, alpha=0.5)
            else:
                pen = self._pen(Curve((), (), role=role, style=style, marker=marker))
                yield sheet.line([x, x + SAMPLE / 2, x + SAMPLE], [y] * 3, role, 2, markevery=[1], **pen)
            yield sheet.text((x + SAMPLE + 5, y), label, TICK)

    def upper_layer(self, pinned: Sequence[Curve | HLine] = ()) -> Iterator[Artist]:
        exact, loose = (self._clip(margin) for margin in (1, 8))
        ghosts = [replace(item, style="line") if item.style == "fill" else item for item in pinned]
        for item, faint in [
            *((ghost, True) for ghost in ghosts),
            *((item, False) for item in self.plot.items),
        ]:
            for artist in self._artists(item):
                if faint:
                    artist.set_alpha(0.35 * (artist.get_alpha() or 1))
                if not isinstance(item, Note):
                    artist.set_clip_box(loose if self._may_overhang(item) else exact)
                yield artist
        lines = wrapped(self.plot.message, LABEL, self.right - self.left - 16)
        for row, line in enumerate(lines):
            middle = (
                (self.left + self.right) / 2,
                (self.top + self.bottom + ROW * (2 * row + 1 - len(lines))) / 2,
            )
            yield self.sheet.text(
                middle, line, LABEL, ha="center", backgroundcolor=self.sheet.theme.background
            )

    def _clip(self, margin: float) -> TransformedBbox:
        room = Bbox([[self.left - margin, self.bottom + margin], [self.right + margin, self.top - margin]])
        return TransformedBbox(room, self.sheet.pixels)

    def _may_overhang(self, item: Item) -> bool:
        """Markers and arrowheads on the border stay whole, unless their line runs out of the plot."""
        if isinstance(item, Curve) and "+" in item.style:
            return not np.any(np.abs(_fractions(item.y, self.axes.y, self.plot.ylog) - 0.5) > 0.51)
        return isinstance(item, Arrow) or getattr(item, "style", "") in ("points", "current")

    def _flow_legend(self) -> Iterator[tuple[float, float]]:
        """Entries follow the title if all fit there; otherwise they run on in rows beneath it."""
        box, title = self.box, self.axes.title
        widths = [SAMPLE + 17 + text_width(label, TICK) for label, *_ in self.axes.legend]
        end = box.left + box.width
        x, y = end - sum(widths), box.top + 11
        if x < box.left + 20 + text_width(title, TITLE, bold=True):
            x, y = box.left + 8, y + ROW * bool(title)
        for width in widths:
            if x + width > end + 10 and x > box.left + 8:
                x, y = box.left + 8, y + ROW - 2
            yield x, y
            x += width

    def _artists(self, item: Item) -> Iterator[Artist]:
        sheet = self.sheet
        if isinstance(item, HLine):
            y = float(self._y(item.y))
            yield sheet.line([self.left, self.right], [y, y], item.role, 1.8, linestyle=_DASHES[item.style])
        elif isinstance(item, VLine):
            x = float(self._x(item.x))
            yield sheet.line([x, x], [self.top, self.bottom], item.role, 1.5, linestyle=_DASHES[item.style])
        elif isinstance(item, Note):
            x, y = float(self._x(item.x)), float(self._y(item.y))
            if self.left - 12 <= x <= self.right + 12 and self.top - 12 <= y <= self.bottom + 12:
                yield sheet.text((x + _NUDGE[item.align], y), item.text, TICK, item.role, ha=item.align)
        elif isinstance(item, Arrow):
            (x0, x1), (y0, y1) = self._x([item.x0, item.x1]), self._y([item.y0, item.y1])
            if np.hypot(x1 - x0, y1 - y0) > 1:
                yield sheet.arrow((x0, y0), (x1, y1), item.role, bend=item.bend)
        elif np.size(item.x):
            yield from self._curve(item, self._x(item.points[0]), self._y(item.points[1]))

    def _curve(self, curve: Curve, x: Array, y: Array) -> Iterator[Artist]:
        zero = self.bottom if self.plot.ylog else float(np.clip(self._y(0), self.top, self.bottom))
        if curve.style in ("fill", "area"):
            outline = np.column_stack([x, y])[np.isfinite(x + y)]
            if curve.style == "fill" and len(outline):
                outline = np.vstack([outline, [outline[-1, 0], zero], [outline[0, 0], zero]])
            yield self.sheet.area(outline, curve.role, alpha=0.18)
            if curve.style == "area":
                x, y = np.append(x, x[0]), np.append(y, y[0])
        elif curve.style == "stems":
            heights = np.column_stack([np.full_like(y, zero), y, np.full_like(y, np.nan)])
            yield self.sheet.line(np.repeat(x, 3), heights.ravel(), curve.role, curve.width)
        if curve.width:
            yield self.sheet.line(x, y, curve.role, curve.width, **self._pen(curve))

    def _pen(self, curve: Curve) -> dict[str, Any]:
        if curve.style == "current":
            return {
                "linestyle": "",
                "marker": "o",
                "markersize": 14,
                "markerfacecolor": "none",
                "markeredgewidth": 2,
            }
        if curve.style in ("points", "stems"):
            return {"linestyle": "", "marker": curve.marker, "markersize": 3 + 2 * curve.width}
        dashes, _, points = ("line" if curve.style in ("fill", "area") else curve.style).partition("+")
        size = 5 if np.size(curve.x) <= 25 else 3
        return {"linestyle": _DASHES[dashes], "marker": curve.marker if points else "", "markersize": size}

    def _x(self, values: ArrayLike) -> Array:
        return self.left + (self.right - self.left) * _fractions(values, self.axes.x, self.plot.xlog)

    def _y(self, values: ArrayLike) -> Array:
        return self.bottom + (self.top - self.bottom) * _fractions(values, self.axes.y, self.plot.ylog)


def _fractions(values: ArrayLike, limits: Range, log: bool) -> Array:
    data, ends = np.asarray(values, float), np.array(limits)
    if log:
        data, ends = np.log(np.where(data > 0, data, np.nan)), np.log(ends)
    return ((data - ends[0]) / (ends[1] - ends[0])).clip(-1e4, 1e4)

"""Draw a live plot: its axes once, and then only its data, which the browser lays over them."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.transforms import Affine2D
from numpy.typing import ArrayLike

from platelib.explore.framework.chart import Axes, Chart
from platelib.explore.framework.frame import Curve, HLine, Plot
from platelib.explore.framework.layout import Box
from platelib.explore.framework.scales import PlotScale
from platelib.explore.framework.sheet import Point, Sheet
from platelib.explore.framework.stamps import stamp
from platelib.explore.framework.strokes import Stroke
from platelib.explore.framework.style import Theme

REMEMBERED_AXES = 8


def run_lengths(rgba: np.ndarray) -> bytes:
    """The colour of each run of equal pixels (32 bits), then each run's length (16 bits).

    A plot is mostly empty, so this is about as small as a PNG and many times quicker to make and to read.
    """
    pixels = rgba.view(np.uint32)[..., 0]
    starts_run = np.ones(pixels.shape, bool)
    starts_run[:, 1:] = pixels[:, 1:] != pixels[:, :-1]
    starts = np.flatnonzero(starts_run)
    return pixels.ravel()[starts].tobytes() + np.diff(starts, append=pixels.size).astype("<u2").tobytes()


class LiveSheet(Sheet):
    """A sheet whose text and lines are quick to draw, but only as pixels of one size."""

    def __init__(self, width: float, height: float, theme: Theme, ratio: float) -> None:
        super().__init__(width, height, theme, ratio)
        self.pixels = Affine2D(self.pixels.get_matrix())

    def text(
        self, at: Point, text: str, size: float = 12, role: str = "ink", bold: bool = False, **style: Any
    ) -> Artist:
        return stamp(self, at, text, size, role, bold, **style)

    def line(self, x: ArrayLike, y: ArrayLike, role: str = "ink", width: float = 1, **style: Any) -> Artist:
        return Stroke(x, y, self.pixels, self.colour(role), width, **style)


class LivePlot:
    """A persistent figure for one place in a panel, at one size and in one theme."""

    def __init__(self, width: int, height: int, ratio: float, theme: Theme) -> None:
        self.size = round(width * ratio), round(height * ratio)
        self._sheet = LiveSheet(width, height, theme, ratio)
        self._renderer = RendererAgg(*self.size, self._sheet.figure.dpi)
        self._drawn: dict[Axes, bytes] = {}

    def layers(self, plot: Plot, scale: PlotScale, pinned: Sequence[Curve | HLine]) -> tuple[bytes, bytes]:
        chart = Chart(self._sheet, Box(0, 0, self._sheet.width, self._sheet.height), plot, scale)
        lower = self._drawn.pop(chart.axes, None) or self._render(chart.lower_layer())
        self._drawn[chart.axes] = lower
        if len(self._drawn) > REMEMBERED_AXES:
            del self._drawn[next(iter(self._drawn))]
        return lower, self._render(chart.upper_layer(pinned))

    def _render(self, artists: Iterable[Artist]) -> bytes:
        self._renderer.clear()
        for artist in artists:
            artist.draw(self._renderer)
        return run_lengths(np.asarray(self._renderer.buffer_rgba()))

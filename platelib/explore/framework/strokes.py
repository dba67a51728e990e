"""Lines for live plots, sent straight to the renderer: a Line2D takes longer to set up than to draw."""

from functools import lru_cache
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.colors import to_rgba
from matplotlib.markers import MarkerStyle
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, Transform
from numpy.typing import ArrayLike


@lru_cache(maxsize=64)
def _marker(name: str, size: float) -> tuple[MarkerStyle, Transform]:
    marker = MarkerStyle(name)
    return marker, Affine2D(marker.get_transform().get_matrix().copy()).scale(size)


class Stroke(Artist):
    """Draws the pixels that a Line2D would, for those of its options that a chart uses."""

    def __init__(
        self,
        x: ArrayLike,
        y: ArrayLike,
        transform: Transform,
        colour: str,
        width: float,
        *,
        linestyle: str | tuple[float, tuple[float, ...]] = "-",
        marker: str = "",
        markersize: float = 6,
        markerfacecolor: str | None = None,
        markeredgewidth: float = 1,
        markevery: list[int] | slice = slice(None),
        alpha: float | None = None,
        snap: bool | None = None,
    ) -> None:
        super().__init__()
        self._points, self._to_pixels = np.column_stack([x, y]).astype(float), transform
        self._colour, self._width, self._dashes = colour, width, linestyle
        self._marker, self._size, self._marked = marker, markersize, markevery
        self._face, self._rim = markerfacecolor or colour, markeredgewidth
        self.set_alpha(alpha)
        self.set_snap(snap)

    def draw(self, renderer: Any) -> None:
        if self._dashes:
            self._draw_line(renderer)
        if self._marker:
            self._draw_markers(renderer)

    def _pen(self, renderer: Any, width: float) -> Any:
        pen = renderer.new_gc()
        pen.set_clip_rectangle(self.get_clip_box())
        pen.set_foreground(to_rgba(self._colour, self.get_alpha()), isRGBA=True)
        pen.set_linewidth(width)
        return pen

    def _draw_line(self, renderer: Any) -> None:
        pen = self._pen(renderer, self._width)
        pen.set_snap(self.get_snap())
        if isinstance(self._dashes, str):
            pen.set_capstyle("projecting")
        else:
            pen.set_dashes(0, [length * self._width for length in self._dashes[1]])
        renderer.draw_path(pen, Path(self._points), self._to_pixels)

    def _draw_markers(self, renderer: Any) -> None:
        size = renderer.points_to_pixels(self._size)
        marker, scaled = _marker(self._marker, size)
        pen, least = self._pen(renderer, self._rim), marker.get_snap_threshold()
        pen.set_snap(None if least is None else bool(size >= least))
        pen.set_joinstyle(marker.get_joinstyle())
        face = to_rgba(self._face, self.get_alpha())
        renderer.draw_markers(
            pen, marker.get_path(), scaled, Path(self._points[self._marked]), self._to_pixels, face
        )

"""A matplotlib figure measured in CSS pixels from its top left corner, and artists to put on it."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.lines import Line2D
from matplotlib.patches import FancyArrowPatch, Polygon
from matplotlib.text import Text
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D
from numpy.typing import ArrayLike

from platelib.explore.framework.style import Theme, as_mathtext

Point = tuple[float, float]


@lru_cache(maxsize=64)
def _font(size: float, bold: bool) -> FontProperties:
    return FontProperties(family=["DejaVu Sans"], size=size, weight="bold" if bold else "normal")


@lru_cache(maxsize=2048)
def text_width(text: str, size: float, bold: bool = False) -> float:
    plain = text.replace("_", "")
    return (
        text_to_path.get_text_width_height_descent(plain, _font(size, bold), ismath=False)[0] if plain else 0
    )


def fitted(text: str, size: float, room: float, bold: bool = False) -> float:
    """The font size, at most `size`, at which the text takes no more than `room`."""
    return max(min(size, int(2 * size * room / (text_width(text, size, bold) or 1)) / 2), 8)


def wrapped(text: str, size: float, room: float) -> list[str]:
    lines: list[str] = []
    for word in text.split(" ") if text else ():
        if lines and text_width(f"{lines[-1]} {word}", size) <= room:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


class Sheet:
    """At 72 dots per inch a point is a pixel, so font sizes and line widths are in pixels too."""

    def __init__(self, width: float, height: float, theme: Theme, ratio: float = 1) -> None:
        self.width, self.height, self.theme, self.ratio = width, height, theme, ratio
        self.figure = Figure(
            (width / 72, height / 72), dpi=72 * ratio, facecolor=theme.background, tight_layout=False
        )
        self.pixels = (
            Affine2D().scale(1 / 72, -1 / 72).translate(0, height / 72) + self.figure.dpi_scale_trans
        )

    def colour(self, role: str) -> str:
        return self.theme.colours.get(role, role)

    def add(self, artists: Iterable[Artist]) -> None:
        for artist in artists:
            artist.set_zorder(0)
            self.figure.add_artist(artist)

    def text(
        self, at: Point, text: str, size: float = 12, role: str = "ink", bold: bool = False, **style: Any
    ) -> Artist:
        style.update(verticalalignment="center_baseline", usetex=False)
        made = Text(
            *at, as_mathtext(text), color=self.colour(role), fontproperties=_font(size, bold), **style
        )
        return self._placed(made)

    def line(self, x: ArrayLike, y: ArrayLike, role: str = "ink", width: float = 1, **style: Any) -> Artist:
        return self._placed(Line2D(x, y, color=self.colour(role), linewidth=width, **style))

    def area(self, points: ArrayLike, role: str, alpha: float = 1) -> Polygon:
        return self._placed(Polygon(points, facecolor=self.colour(role), alpha=alpha, linewidth=0))

    def arrow(
        self, tail: Point, tip: Point, role: str, width: float = 1.6, bend: float = 0
    ) -> FancyArrowPatch:
        made = FancyArrowPatch(
            tail,
            tip,
            arrowstyle="-|>",
            connectionstyle=f"arc3,rad={bend}",
            mutation_scale=5 + 4 * width,
            shrinkA=0,
            shrinkB=0,
            color=self.colour(role),
            linewidth=width,
        )
        return self._placed(made)

    def _placed(self, artist: Any) -> Any:
        artist.set_figure(self.figure)
        artist.set_transform(self.pixels)
        return artist

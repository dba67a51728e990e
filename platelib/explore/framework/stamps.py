"""Text for live plots. Typesetting is the slow part of a plot, so each label is set once and then stamped."""

import re
from functools import lru_cache
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backends.backend_agg import RendererAgg

from platelib.explore.framework.sheet import Point, Sheet, text_width
from platelib.explore.framework.style import Theme

_NUMBER = re.compile(r"[−.0-9]+")
_ANCHORS = {"left": 0, "center": 0.5, "right": 1}


@lru_cache(maxsize=8)
def _desk(theme: Theme, ratio: float) -> Sheet:
    """A sheet with no height, so that a point at (x, −y) lands y above the renderer's lower edge."""
    return Sheet(0, 0, theme, ratio)


@lru_cache(maxsize=600)
def _typeset(
    theme: Theme, ratio: float, text: str, size: float, role: str, bold: bool, **style: Any
) -> tuple[np.ndarray, int, int]:
    """The label's pixels, bottom row first, and where their corner is from the label's anchor."""
    long, short = round(ratio * (1.2 * text_width(text, size, bold) + 12)), round(2 * ratio * size)
    across, up = (short, long) if style.get("rotation") else (long, short)
    sheet = _desk(theme, ratio)
    renderer = RendererAgg(2 * across, 2 * up, sheet.figure.dpi)
    sheet.text((across / ratio, -up / ratio), text, size, role, bold, **style).draw(renderer)
    pixels = np.asarray(renderer.buffer_rgba())[::-1]
    rows, columns = (np.flatnonzero(pixels[..., 3].any(axis=axis)) for axis in (1, 0))
    if not rows.size:
        return pixels[:1, :1].copy(), 0, 0
    inked = pixels[rows.min() : rows.max() + 1, columns.min() : columns.max() + 1]
    return inked.copy(), int(columns.min()) - across, int(rows.min()) - up


@lru_cache(maxsize=600)
def _spelled(
    theme: Theme, ratio: float, text: str, size: float, role: str, ha: str
) -> tuple[np.ndarray, int, int]:
    """The same for a number, put together from its characters: a drag brings new ticks all the time."""
    letters, pen = [], 0
    for letter in text:
        pixels, _, up = _typeset(theme, ratio, letter, size, role, False)
        # Digits share one width, and every character stands in the middle of its own.
        width = round(ratio * text_width(letter, size))
        letters.append((pixels, pen + max(width - pixels.shape[1], 0) // 2, up))
        pen += width
    low, high = min(up for *_, up in letters), max(up + len(pixels) for pixels, _, up in letters)
    label = np.zeros((high - low, 2 * pen, 4), np.uint8)
    for pixels, left, up in letters:
        place = label[up - low : up - low + len(pixels), left : left + pixels.shape[1]]
        np.maximum(place, pixels, out=place)
    return label, -round(pen * _ANCHORS[ha]), low


class _Stamp(Artist):
    def __init__(self, pixels: np.ndarray, x: int, y: int) -> None:
        super().__init__()
        self._image = x, y, pixels

    def draw(self, renderer: Any) -> None:
        renderer.draw_image(renderer.new_gc(), *self._image)


def stamp(sheet: Sheet, at: Point, text: str, size: float, role: str, bold: bool, **style: Any) -> Artist:
    if _NUMBER.fullmatch(text) and not bold and style.keys() == {"ha"}:
        pixels, right, up = _spelled(sheet.theme, sheet.ratio, text, size, role, style["ha"])
    else:
        pixels, right, up = _typeset(sheet.theme, sheet.ratio, text, size, role, bold, **style)
    x, y = round(sheet.ratio * at[0]), round(sheet.ratio * (sheet.height - at[1]))
    return _Stamp(pixels, x + right, y + up)

"""What a panel shows at one moment, as plain data."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from numbers import Integral
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from platelib.checks import Array
from platelib.explore.framework.style import number

Limits = tuple[float | None, float | None]
Ticks = Sequence[float] | Mapping[float, str]


@dataclass(frozen=True, eq=False)
class Curve:
    """`style` is line, dashed, dotted, points, line+points, dashed+points, fill, area, stems or current."""

    x: ArrayLike
    y: ArrayLike
    label: str = ""
    role: str = "ink"
    style: str = "line"
    marker: str = "o"
    width: float = 2

    @property
    def points(self) -> tuple[Array, Array]:
        return np.asarray(self.x, float).ravel(), np.asarray(self.y, float).ravel()


@dataclass(frozen=True)
class HLine:
    y: float
    label: str = ""
    role: str = "muted"
    style: str = "dashed"


@dataclass(frozen=True)
class VLine:
    x: float
    label: str = ""
    role: str = "muted"
    style: str = "dashed"


@dataclass(frozen=True)
class Note:
    x: float
    y: float
    text: str
    role: str = "ink"
    align: Literal["left", "center", "right"] = "center"


@dataclass(frozen=True)
class Arrow:
    x0: float
    y0: float
    x1: float
    y1: float
    role: str = "load"
    bend: float = 0


Item = Curve | HLine | VLine | Note | Arrow


@dataclass(frozen=True, eq=False)
class Plot:
    """A line plot. Limits left as None follow the data."""

    title: str = ""
    xlabel: str = ""
    ylabel: str = ""
    items: Sequence[Item] = ()
    xlog: bool = False
    ylog: bool = False
    xlim: Limits | None = None
    ylim: Limits | None = None
    flip_y: bool = False
    xticks: Ticks | None = None
    yticks: Ticks | None = None
    message: str = ""


@dataclass(frozen=True)
class Force:
    """An arrow on a surface at (x, y). `direction` has parts along x, y and w; its length is relative."""

    x: float
    y: float
    direction: tuple[float, float, float]
    bold: bool = False


@dataclass(frozen=True, eq=False)
class Surface:
    """A deflected mesh; `plate_surface`, `grid_surface` and `round_surface` make one.

    The arrays share one shape. The first index runs along x or the radius, the second along y or around.
    `edges` has four letters for a rectangle and one for a disc. `clipped` says that singular values were cut.
    """

    x: Array
    y: Array
    w: Array
    colour: Array
    edges: str
    _: KW_ONLY
    rest: Array | None = None
    posts: Sequence[tuple[float, float]] = ()
    forces: Sequence[Force] = ()
    outlines: Sequence[tuple[Array, Array]] = ()
    marks: Sequence[tuple[float, float, str]] = ()
    title: str = ""
    label: str = "w"
    reference: float | None = None
    exaggeration: float | None = None
    limit: float | None = None
    shape_only: bool = False
    plan: bool = False
    clipped: bool = False

    def __post_init__(self) -> None:
        if not (np.isfinite(self.w).all() and np.isfinite(self.colour).all()):
            raise FloatingPointError(f"the surface of {self.label} holds values that are not finite")

    @property
    def is_round(self) -> bool:
        return len(self.edges) == 1

    @property
    def side(self) -> float:
        """The longer side, or the diameter."""
        return float(max(np.ptp(self.x), np.ptp(self.y)))


@dataclass(frozen=True)
class Reading:
    """One tile of the readout."""

    label: str
    value: float | str | Array
    role: str = "ink"
    unit: str = ""
    digits: int = 5

    @property
    def text(self) -> str:
        if isinstance(self.value, str | Integral):
            return str(self.value)
        return number(float(self.value), self.digits, zeros=True)


@dataclass(frozen=True, eq=False)
class Frame:
    """`code` reproduces the state. `memory` is handed to the next call of the panel's function."""

    surfaces: Sequence[Surface] = ()
    plots: Sequence[Plot] = ()
    readout: Sequence[Reading] = ()
    notice: str = ""
    code: str = ""
    provisional: bool = False
    memory: Any = None

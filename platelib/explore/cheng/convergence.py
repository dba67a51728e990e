"""The full panel's convergence plot: the paper and each length of series against the converged value."""

import math
import warnings
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from platelib import AccuracyWarning
from platelib import explore as ex
from platelib import rectangular as rect
from platelib.checks import Array
from platelib.explore.cheng.common import formula_factor
from platelib.rectangular import corner_ritz
from platelib.rectangular.converged import preview

ORDERS = range(1, 16, 2)
# Where the paper's one parameter sits on the axis of N.
_PAPER = -2


class Watched(NamedTuple):
    """A quantity at (a/2, y), and the tolerance on w that gives it to four figures."""

    name: str
    title: str
    quantity: str
    y: float
    rtol: float

    def read(self, solution: rect.Solution) -> float:
        # The notice explains an unbounded moment once, for the whole sweep.
        with warnings.catch_warnings(action="ignore", category=AccuracyWarning):
            return float(getattr(solution, self.quantity)(solution.plate.a / 2, self.y))


WATCHED = {
    "w": Watched("centre w", "deflection", "w", 0.5, 1e-4),
    "centre M": Watched("centre M_x", "moment M_x", "Mx", 0.5, 1e-6),
    "edge M": Watched("edge M_x", "moment M_x", "Mx", 0.0, 1e-6),
}


def sized_load(plate: rect.Plate, load: str, size: float) -> rect.Load:
    """`size` is the pressure of a uniform load, and the total of a force or a patch."""
    if load == "patch":
        size /= ex.chosen_load(plate, load).total(plate)
    return ex.chosen_load(plate, load, size=size)


@lru_cache(maxsize=4)
def bending_sweep(
    plate: rect.Plate,
    load: str,
    force: tuple[float, float],
    watched: Watched,
    provisional: bool = False,
    terms: int = ORDERS[-1],
) -> Array:
    """Under a load of size 1: the converged value, the paper's, and then the series'."""
    loads = sized_load(plate, load, 1)
    converged = (preview if provisional else rect.solve)(plate, loads, *force, rtol=watched.rtol)
    series = corner_ritz.sweep(plate, loads, *force, terms=terms).values()
    return np.array([watched.read(s) for s in (converged, corner_ritz.solve(plate, loads, *force), *series)])


def critical_plot(plate: rect.Plate, force: tuple[float, float], true: float, terms: int | None) -> ex.Plot:
    return error_plot("critical load", critical_sweep(plate, force), true, terms)


@lru_cache(maxsize=4)
def critical_sweep(plate: rect.Plate, force: tuple[float, float], terms: int = ORDERS[-1]) -> list[float]:
    """The paper's critical factor, and then the series'."""
    series = corner_ritz.buckling_sweep(plate, *force, terms=terms)
    return [formula_factor(plate, *force) or math.nan, *series.values()]


def error_plot(name: str, values: list[float], converged: float, terms: int | None) -> ex.Plot:
    bounded = math.isfinite(converged)
    y = np.maximum(np.abs(np.divide(values, converged) - 1), 1e-4) if bounded else np.array(values)
    x = [_PAPER, *ORDERS]
    now = x.index(terms or _PAPER)
    items = [
        ex.Curve(x[:1], y[:1], role="paper", style="points", marker="s"),
        ex.Curve(x[1:], y[1:], role="repair", style="line+points"),
        ex.Curve([x[now]], [y[now]], role="repair" if terms else "paper", style="current"),
    ]
    return ex.Plot(
        f"Convergence of {name}",
        "sines up to N",
        "relative error" if bounded else name,
        items,
        ylog=bounded,
        xlim=(_PAPER - 1.5, ORDERS[-1] + 1),
        xticks={_PAPER: "paper"} | {N: str(N) for N in ORDERS},
    )

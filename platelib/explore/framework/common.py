"""Controls, readouts, plots and code lines that most chapters need."""

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import cycle

import numpy as np
from numpy.typing import ArrayLike

from platelib import checks
from platelib import rectangular as rect
from platelib.checks import Array
from platelib.explore.framework.controls import Choice, Control, LogSlider, Slider, Values
from platelib.explore.framework.frame import Curve, HLine, Item, Plot, Reading
from platelib.explore.framework.style import percent

LOAD_NAMES = {"uniform": "uniform", "hydrostatic": "hydrostatic", "patch": "patch", "point": "point force"}
PATCH_SIDE = 0.2


def aspect_ratio(value: float = 1, low: float = 1 / 3, high: float = 3) -> LogSlider:
    return LogSlider("aspect", "Aspect ratio a/b", low, high, value)


def poisson_ratio(value: float = 0.3, low: float = 0, high: float = 0.5) -> Slider:
    return Slider("nu", "Poisson's ratio ν", low, high, value, 0.01)


def load_controls(
    kinds: Sequence[str] = tuple(LOAD_NAMES), value: str | None = None, x: float = 0.5, y: float = 0.5
) -> list[Control]:
    def has_position(values: Values) -> bool:
        return values["load"] in ("patch", "point")

    return [
        Choice("load", "Load", {LOAD_NAMES[kind]: kind for kind in kinds}, value),
        Slider("x", "Load position x/a", 0, 1, x, 0.025, shown=has_position),
        Slider("y", "Load position y/b", 0, 1, y, 0.025, shown=has_position),
    ]


def chosen_load(plate: rect.Plate, load: str, x: float = 0.5, y: float = 0.5, size: float = 1) -> rect.Load:
    """The load that `load_controls` describe. A patch spans a fifth of each side and stops at the edges."""

    def along(fraction: float, side: float) -> float:
        return side if fraction == 1 else float(f"{fraction * side:.12g}")

    def span(middle: float, side: float) -> tuple[float, float]:
        start = min(max(middle - PATCH_SIDE / 2, 0), 1 - PATCH_SIDE)
        return along(start, side), along(start + PATCH_SIDE, side)

    match checks.choice("load", load, tuple(LOAD_NAMES)):
        case "uniform":
            return rect.Uniform(size)
        case "hydrostatic":
            return rect.Hydrostatic(size)
        case "patch":
            return rect.Patch(size, *span(x, plate.a), *span(y, plate.b))
    return rect.Point(size, along(x, plate.a), along(y, plate.b))


def script(plate: rect.Plate, loads: rect.Load | Iterable[rect.Load] | None, *lines: str) -> str:
    """Python that builds `plate` and `loads`, followed by `lines`."""
    described = repr(plate).replace("Orthotropic(", "rect.Orthotropic(")
    opening = ["from platelib import rectangular as rect", "", f"plate = rect.{described}"]
    if isinstance(loads, rect.Load):
        opening.append(f"loads = rect.{loads!r}")
    elif loads is not None:
        opening.append(f"loads = [{', '.join(f'rect.{load!r}' for load in loads)}]")
    return "\n".join([*opening, *lines])


def compare(
    quantity: str,
    value: float | Array,
    converged: float | Array | None,
    name: str = "paper",
    unit: str = "",
    role: str = "paper",
    scale: float | None = None,
) -> list[Reading]:
    """A method's value, the converged one, and the error relative to `scale` or to the converged value."""
    truth: float | str
    if converged is None or math.isinf(converged):
        truth, error = "–" if converged is None else "unbounded", "–"
    else:
        truth, size = float(converged), scale or float(converged)
        error = percent((float(value) - truth) / size) if size else "–"
    return [
        Reading(f"{quantity}, {name}", float(value), role, unit),
        Reading(f"{quantity}, converged", truth, "converged", "" if isinstance(truth, str) else unit),
        Reading("error", error),
    ]


def convergence_plot(
    terms: ArrayLike,
    series: Mapping[str, ArrayLike],
    converged: float | Array | None,
    current: float | None = None,
    show: str = "error",
    *,
    title: str = "Convergence",
    xlabel: str = "terms each way, N",
    ylabel: str | None = None,
    roles: Sequence[str] = ("paper", "repair", "third", "fourth", "fifth"),
    scale: float | None = None,
    floor: float = 1e-8,
    xlog: bool = False,
) -> Plot:
    """Each series against the truncation: its relative error, no lower than `floor`, or its value."""
    counts = np.asarray(terms, float)
    truth = float(converged) if converged is not None and math.isfinite(converged) else None
    size = 0.0 if truth is None else abs(scale or truth)
    as_error = checks.choice("show", show, ("error", "value")) == "error" and size > 0
    items: list[Item] = []
    if truth is not None and not as_error:
        items.append(HLine(truth, "converged", "converged", "line"))
    for (label, values), role, marker in zip(series.items(), cycle(roles), cycle("os^Dv")):
        y = np.asarray(values, float)
        if as_error:
            y = np.maximum(np.abs(y - (truth or 0)) / size, floor)
        items.append(Curve(counts, y, label, role, "line+points", marker))
        here = (counts == current) & np.isfinite(y)
        if here.any():
            items.append(Curve(counts[here], y[here], role=role, style="current"))
    if ylabel is None or (show == "error" and not as_error):
        ylabel = "relative error" if as_error else "value"
    return Plot(title, xlabel, ylabel, items, xlog=xlog, ylog=as_error)

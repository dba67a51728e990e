"""The panel with every control."""

import math
import warnings
from functools import lru_cache

import numpy as np

from platelib import AccuracyWarning
from platelib import explore as ex
from platelib import rectangular as rect
from platelib.explore.cheng.common import (
    LOADS,
    buckled_notice,
    buckling_code,
    compare,
    formula_factor,
    formula_solution,
    mode_surface,
)
from platelib.explore.cheng.stability import (
    compression_sliders,
    critical_readout,
    paper_boundary,
    stability_map,
    three_amplitude_boundary,
)
from platelib.rectangular import corner_ritz

_ORDERS = range(1, 16, 2)
# Where the paper's one parameter sits on the axis of N.
_PAPER = -2
# For each thing to watch: its name, the solution's method, and y/b on the line x = a/2.
_WATCHED = {
    "w": ("centre w", "w", 0.5),
    "centre M": ("centre M_x", "Mx", 0.5),
    "edge M": ("edge M_x", "Mx", 0.0),
}


def full_panel() -> ex.Panel:
    """The plate bent and compressed, by the paper's formula or the series, beside the converged answer."""
    shapes = {"paper": None} | {f"N = {N}": N for N in _ORDERS}
    watch = {
        "centre deflection": "w",
        "centre moment": "centre M",
        "mid-edge moment": "edge M",
        "critical load": "critical",
    }
    bent = {"px": 0, "py": 0}
    return ex.Panel(
        "A plate on four corner posts, bent and compressed",
        _frame,
        [
            ex.aspect_ratio(),
            ex.poisson_ratio(),
            ex.Choice("load", "Load", LOADS),
            ex.Slider("size", "Load size, q or P", 0.25, 2, 1, 0.05),
            *compression_sliders(4, 4),
            ex.StepSlider("terms", "Truncation", shapes, hint="The paper's one parameter, or sines up to N"),
            ex.Choice("watch", "Watch", watch),
        ],
        presets={
            "Uniform load (4.3)": bent,
            "Centre moment (4.4)": bent | {"watch": "centre M"},
            "Centre force (4.7)": bent | {"load": "point"},
            "Moment under the force (4.8)": bent | {"load": "point", "watch": "centre M"},
            "Critical load (4.12)": {"watch": "critical"},
            "Buckled unnoticed": {"px": 10, "py": 10},
            "Three amplitudes": {"terms": 1, "watch": "critical"},
        },
        layout="AAABB;AAACC",
    )


def _frame(
    aspect: float, nu: float, load: str, size: float, px: float, py: float, terms: int | None, watch: str
) -> ex.Frame:
    plate = corner_ritz.on_corner_posts(aspect, 1, nu)
    loads, force = ex.chosen_load(plate, load, size=size), (px / aspect**2, py)
    modes = rect.buckling(plate, *force, count=1) if max(px, py) > 0 else None
    true, own = None if modes is None else float(modes.values[0]), formula_factor(plate, *force, terms)
    watched = _WATCHED.get(watch, _WATCHED["w"])
    name, quantity, y = watched
    solution = formula_solution(plate, loads, *force, terms)
    method = "The paper's" if terms is None else f"N = {terms}:"
    code, notice = [], ""
    at = f".{quantity}({aspect / 2}, {y})"
    if solution is not None:
        code.append(f"print(rect.corner_ritz.solve(plate, loads, *p, terms={terms}){at})")

    converged: float | str
    if modes is not None and modes.values[0] <= 1:
        converged, notice = "buckled", buckled_notice(modes.values[0], solution is not None, terms)
        surface, plot = mode_surface(modes.shapes[0], "Buckled into this shape"), None
    else:
        assert solution is not None
        converged, values = _bending_sweep(plate, loads, force, watched)
        surface = ex.plate_surface(
            solution, quantity, f"{method} {'deflection' if quantity == 'w' else 'moment M_x'}"
        )
        plot = _convergence(name, values, converged, terms)
        if math.isinf(converged):
            notice = "The moment under a point force is unbounded: the series grows for ever. Use a patch."
        else:
            code.append(f"print(rect.solve(plate, loads, *p, rtol={_rtol(quantity)}){at})")

    if true is not None:
        code += buckling_code(*force, terms, max(px, py))[own is None :]
        if watch == "critical" or plot is None:
            plot = _convergence("critical load", _critical_sweep(plate, force), true, terms)
        if watch == "critical" and own is not None and not notice:
            shape = corner_ritz.buckling(plate, *force, terms, count=1).shapes[0]
            surface = mode_surface(shape, f"{method} buckling shape")
    elif watch == "critical":
        notice = "Nothing is compressed, so there is no critical load to watch. Make p_x or p_y positive."
    assert plot is not None
    value = "buckled" if solution is None else _read(solution, watched)
    return ex.Frame(
        [surface],
        [plot, _map(plate, px, py, true)],
        compare(name, value, converged, terms) + critical_readout(px, py, own, true, terms),
        notice,
        ex.script(plate, loads, f"p = {force}", *code),
    )


def _rtol(quantity: str) -> float:
    return 1e-4 if quantity == "w" else 1e-6


def _read(solution: rect.Solution, watched: tuple[str, str, float]) -> float:
    _, quantity, y = watched
    # The notice explains an unbounded moment once, for the whole sweep.
    with warnings.catch_warnings(action="ignore", category=AccuracyWarning):
        return float(getattr(solution, quantity)(solution.plate.a / 2, y))


@lru_cache(maxsize=4)
def _bending_sweep(
    plate: rect.Plate, loads: rect.Load, force: tuple[float, float], watched: tuple[str, str, float]
) -> tuple[float, list[float]]:
    """The converged value; then the paper's, followed by the series'."""
    series = corner_ritz.sweep(plate, loads, *force, terms=_ORDERS[-1]).values()
    values = [_read(s, watched) for s in (corner_ritz.solve(plate, loads, *force), *series)]
    return _read(rect.solve(plate, loads, *force, rtol=_rtol(watched[1])), watched), values


@lru_cache(maxsize=4)
def _critical_sweep(plate: rect.Plate, force: tuple[float, float]) -> list[float]:
    series = corner_ritz.buckling_sweep(plate, *force, terms=_ORDERS[-1])
    return [formula_factor(plate, *force) or math.nan, *series.values()]


def _convergence(name: str, values: list[float], converged: float, terms: int | None) -> ex.Plot:
    bounded = math.isfinite(converged)
    y = np.maximum(np.abs(np.divide(values, converged) - 1), 1e-4) if bounded else np.array(values)
    x = [_PAPER, *_ORDERS]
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
        xlim=(_PAPER - 1.5, _ORDERS[-1] + 1),
        xticks={_PAPER: "paper"} | {N: str(N) for N in _ORDERS},
    )


def _map(plate: rect.Plate, px: float, py: float, true: float | None) -> ex.Plot:
    """The converged boundary is too slow to follow a slider, so only its point for this ratio is drawn."""
    x, y = ([], []) if true is None else ([true * px], [true * py])
    items: list[ex.Item] = [
        paper_boundary(plate),
        three_amplitude_boundary(plate),
        ex.Curve(x, y, "converged", "converged", "points"),
    ]
    return stability_map(items, px, py)

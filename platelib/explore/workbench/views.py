"""What the workbench can show of a Design. Each view's code carries on from a line that makes `design`."""

from collections.abc import Callable
from typing import Any

import numpy as np

from platelib import explore as ex
from platelib import rectangular as rect
from platelib.explore.workbench.comparison import errors_plot, reasons_plot
from platelib.explore.workbench.supports import reactions_plan
from platelib.workbench import Analysis, Design, Peak
from platelib.workbench.peaks import grid, largest, moments
from platelib.workbench.units import handy_unit, show

MODES = 4


def _reading(label: str, value: float, kind: str, role: str = "ink") -> ex.Reading:
    unit, size = handy_unit(value, kind)
    return ex.Reading(label, value / size, role, unit, 4)


def _in_unit(expression: str, value: float, kind: str) -> str:
    unit, size = handy_unit(value, kind)
    return f"print({expression}{'' if size == 1 else f' / {size:g}'}, {unit!r})"


def _where(peak: Peak) -> str:
    return f"{show(peak.x, 'length')}, {show(peak.y, 'length')}"


def _map(analysis: Analysis, name: str, label: str, kind: str, **options: Any) -> ex.Surface:
    s = analysis.solution
    x, y = grid(s, 33)
    w = s.w(x[:, None], y)
    field = w if name == "w" else analysis.clipped_map(name, x, y)
    unit, size = handy_unit(np.abs(field).max(), kind)
    options |= {"label": f"{label} ({unit})", "clipped": name != "w" and analysis.stress_is_unbounded}
    return ex.grid_surface(s.plate, x, y, w, field / size, s.loads, s.px, s.py, **options)


def _analysed(analysis: Analysis, code: str, **parts: Any) -> ex.Frame:
    notice = " ".join(analysis.warnings)
    return ex.Frame(notice=notice, code=f"result = design.analyse()\n{code}", **parts)


def _deflection_and_stress(design: Design) -> ex.Frame:
    analysis = Analysis(design)
    w, stress = analysis.deflection, analysis.largest_stress
    which = "largest stress elsewhere" if analysis.stress_is_unbounded else "largest stress"
    return _analysed(
        analysis,
        _in_unit("result.deflection.value", w.value, "length") + "\nprint(result)",
        surfaces=[
            _map(analysis, "w", "w", "length", title="Deflection (x, y in m)"),
            _map(
                analysis,
                "stress",
                "σ",
                "pressure",
                title="Principal stress on the worse face",
                plan=True,
                marks=[(stress.x, stress.y, which.replace(" stress", ""))],
            ),
        ],
        readout=[
            _reading("largest w", w.value, "length", "converged"),
            ex.Reading("w / h", abs(w.value) / design.h, digits=3),
            _reading(which, stress.value, "pressure", "converged"),
            ex.Reading("at x, y", _where(stress)),
        ],
    )


def _moments(design: Design) -> ex.Frame:
    analysis = Analysis(design)
    s, labels = analysis.solution, {"Mx": "M_x", "My": "M_y", "Mxy": "M_xy"}

    def greatest(k: int) -> tuple[float, Peak]:
        peak = largest(s, lambda x, y: np.abs(moments(s, x, y)[k]))
        return float(moments(s, np.array(peak.x), np.array(peak.y))[k]), peak

    found = dict(zip(labels, map(greatest, range(3)), strict=True))
    value, peak = found["Mx"]
    which = " elsewhere" * analysis.stress_is_unbounded
    titles = {"Mx": "Bending along x", "My": "Bending along y", "Mxy": "Twisting"}
    return _analysed(
        analysis,
        _in_unit(f"result.solution.Mx({peak.x:.10g}, {peak.y:.10g})", value, "moment"),
        surfaces=[
            _map(analysis, name, labels[name], "moment", title=titles[name], plan=True) for name in labels
        ],
        readout=[
            _reading(f"largest {labels[name]}{which}", found[name][0], "moment", "converged")
            for name in labels
        ],
    )


def _reactions(design: Design) -> ex.Frame:
    analysis = Analysis(design)
    reactions, load = analysis.solution.reactions, sum(load.total(design.plate) for load in design.loads)
    parts = {"edges": reactions.edges, "corners": reactions.corners, "posts": reactions.posts}
    return _analysed(
        analysis,
        _in_unit("result.solution.reactions.total", reactions.total, "force")
        + "\nprint(result.solution.reactions)",
        plots=[reactions_plan(analysis.solution)],
        readout=[
            *(_reading(name, sum(forces), "force") for name, forces in parts.items()),
            _reading("all supports", reactions.total, "force", "converged"),
            _reading("total load", load, "force", "load"),
        ],
    )


def _mode_surfaces(modes: rect.Modes, values: list[str]) -> list[ex.Surface]:
    plate = modes.shapes[0].plate
    points = 33 if max(plate.a / plate.b, plate.b / plate.a) < 4 else 121
    return [
        ex.plate_surface(shape, title=f"Mode {k}: {value}", points=points, shape_only=True)
        for k, (shape, value) in enumerate(zip(modes.shapes, values, strict=True), 1)
    ]


def _buckling(design: Design) -> ex.Frame:
    if not (design.px or design.py):
        raise ValueError(
            "Buckling needs an in-plane load. Type a compression, such as 5 kN/m, for p_x or p_y."
        )
    modes = design.buckling(MODES)
    factor = float(modes.values[0])
    return ex.Frame(
        _mode_surfaces(modes, [f"{value:.4g} × the load" for value in modes.values]),
        readout=[
            ex.Reading("critical factor", factor, "converged", digits=4),
            _reading("critical p_x", factor * design.px, "force per length"),
            _reading("critical p_y", factor * design.py, "force per length"),
            _reading("critical stress", factor * max(design.px, design.py) / design.h, "pressure"),
        ],
        notice="The factor is below 1: the plate has already buckled under this load." * (factor < 1),
        code=f"print(design.buckling({MODES}).values)",
    )


def _vibration(design: Design) -> ex.Frame:
    modes = design.vibration(MODES)
    return ex.Frame(
        _mode_surfaces(modes, [show(value, "frequency") for value in modes.values]),
        readout=[
            _reading(f"mode {k}", value, "frequency", "converged") for k, value in enumerate(modes.values, 1)
        ],
        code=_in_unit(f"design.vibration({MODES}).values", modes.values[0], "frequency"),
    )


def _methods(design: Design) -> ex.Frame:
    analysis = Analysis(design)
    results, floor = analysis.compare_methods(), max(analysis.solution.error, 1e-7)
    w = analysis.deflection.value
    return _analysed(
        analysis,
        _in_unit("result.deflection.value", w, "length")
        + "\nfor method in result.compare_methods():\n    print(method)",
        plots=[errors_plot(results, floor), reasons_plot(results)],
        readout=[
            _reading("largest w, converged", w, "length", "converged"),
            ex.Reading("methods that apply", sum(not r.reason for r in results)),
        ],
    )


VIEWS: dict[str, Callable[[Design], ex.Frame]] = {
    "deflection and stress": _deflection_and_stress,
    "moments": _moments,
    "reactions": _reactions,
    "buckling modes": _buckling,
    "vibration modes": _vibration,
    "methods compared": _methods,
}

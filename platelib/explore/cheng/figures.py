"""The chapter's still figures."""

import numpy as np

from platelib import explore as ex
from platelib import rectangular as rect
from platelib.rectangular import corner_ritz


def plate_sketch() -> ex.Picture:
    """The plate, its posts, its axes and its loads."""

    def at(x: float, y: float, up: float = 0) -> tuple[float, float]:
        return 3.2 * x + 1.5 * y, 1.15 * y + up

    figure, ax = ex.sketch(760, 270)
    ink, grey = ex.COLOURS["ink"], ex.COLOURS["muted"]
    corners = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)]
    for x, y in corners:
        left, top = at(x, y, -0.07)
        ax.fill(left + np.array([0, -0.09, 0.09]), top - np.array([0, 0.36, 0.36]), color=grey, zorder=0)
    rim = [at(0, 0), at(1, 0), at(1, 1), at(1, 1, -0.07), at(1, 0, -0.07), at(0, 0, -0.07)]
    ax.fill(*np.transpose(rim), facecolor="#9dbfd6", edgecolor=ink)
    ax.fill(*np.transpose([at(*corner) for corner in corners]), facecolor="#e1eff8", edgecolor=ink)
    for x in (0.25, 0.5, 0.75):
        for y in (0.25, 0.65):
            ex.arrow(ax, at(x, y, 0.3), at(x, y))
    ax.text(*at(0.53, 0.65, 0.15), "$q$", color=ex.COLOURS["load"], size=14)
    for t in (0.25, 0.5, 0.75):
        for outside, edge in ((-0.12, -0.02), (1.12, 1.02)):
            ex.arrow(ax, at(outside, t - 0.13), at(edge, t - 0.13), "$p_x$" * (t == 0.5 and edge < 0))
        for outside, edge in ((-0.36, -0.08), (1.3, 1.02)):
            ex.arrow(ax, at(t, outside), at(t, edge), "$p_y$" * (t == 0.5 and edge < 0))
    for (x, y), text, shift in zip(
        corners,
        ("$(0, 0)$", "$(a, 0)$", "$(a, b)$", "$(0, b)$"),
        ((-0.4, -0.2), (0.42, -0.25), (0.35, 0.08), (-0.25, 0.1)),
        strict=True,
    ):
        ax.text(*np.add(at(x, y), shift), text, ha="center", size=12, color=ink)
    ax.update_datalim([at(1.22, 1)])
    origin = np.array([-1.9, 0.55])
    for step, text in (((0.6, 0), "$x$"), ((0.42, 0.32), "$y$"), ((0, -0.55), "$w$")):
        ex.arrow(ax, tuple(origin), tuple(origin + step), role="ink")
        ax.text(*(origin + 1.22 * np.array(step)), text, ha="center", va="center", size=12, color=ink)
    return ex.picture(
        figure,
        "A rectangular plate on four corner posts, with a pressure q on top and compression on its edges.",
    )


def shapes_figure() -> ex.Picture:
    """The three shapes of (2.1)."""
    plate, t = corner_ritz.on_corner_posts(), np.linspace(0, 1, 33)
    sine = np.sin(np.pi * t)
    shapes = {"f₁: sin πy/b": sine, "f₂: sin πx/a": sine[:, None], "f₀: their product": np.outer(sine, sine)}
    surfaces = [
        ex.grid_surface(plate, t, t, w, title=name, shape_only=True, label="shape")
        for name, w in shapes.items()
    ]
    alt = "Two cylinders at right angles, and a bowl with straight edges."
    return ex.still(*surfaces, alt=alt, layout="ABC", height=240)


def edge_shear_figure() -> ex.Picture:
    """What the paper's shape leaves on an edge that should be free of both shear and moment."""
    paper, y = corner_ritz.solve(corner_ritz.on_corner_posts(), rect.Uniform(1)), np.linspace(0, 1, 81)
    plots = [
        ex.Plot(
            title,
            "y/b",
            label,
            [ex.HLine(0, "a free edge", "converged", "line"), ex.Curve(y, values, "paper", "paper")],
            xlim=(0, 1),
        )
        for title, label, values in (
            ("Effective shear on x = 0", "V_x / qa", paper.Vx(0, y)),
            ("Bending moment on x = 0", "M_x / qa²", paper.Mx(0, y)),
        )
    ]
    alt = (
        "Along a free edge the paper's shear changes sign and its moment is a half sine; both should be zero."
    )
    return ex.still(*plots, alt=alt, height=250)


def convergence_figure() -> ex.Picture:
    """The error of the series for the square's centre deflection and critical load."""
    plate, load, terms = corner_ritz.on_corner_posts(), rect.Uniform(1), 21
    w = rect.solve(plate, load).w(0.5, 0.5)
    critical = rect.buckling(plate, 1, 1, count=1).values[0]
    cases = {
        "Centre deflection": (
            corner_ritz.solve(plate, load).w(0.5, 0.5) / w,
            [s.w(0.5, 0.5) / w for s in corner_ritz.sweep(plate, load, terms=terms).values()],
        ),
        "Critical load, p_x = p_y": (
            corner_ritz.buckling(plate, 1, 1).values[0] / critical,
            [value / critical for value in corner_ritz.buckling_sweep(plate, 1, 1, terms).values()],
        ),
    }
    N, plots = np.arange(1, terms + 1, 2), []
    for title, (paper, series) in cases.items():
        error = np.abs(np.subtract(series, 1))
        items: list[ex.Item] = [
            ex.HLine(float(abs(paper - 1)), "paper", "paper"),
            ex.Curve(N, error, "series", "repair", "line+points"),
            ex.Curve(N, error[-1] * terms / N, "slope of 1/N", "muted", "dotted"),
        ]
        plots.append(
            ex.Plot(
                title,
                "sines up to N",
                "relative error",
                items,
                xlog=True,
                ylog=True,
                ylim=(1e-3, 2),
                xticks=[1, 3, 5, 11, 21],
            )
        )
    return ex.still(*plots, alt="Both errors fall in proportion to 1/N.", height=280)

"""Solution (6) with its constants found: the parts, what is left over on the edges, and the reactions."""

from collections.abc import Callable
from functools import cached_property, partial

import numpy as np
from numpy.typing import ArrayLike

from platelib import checks
from platelib.checks import Array
from platelib.rectangular.edges import HOLDS_DEFLECTION, HOLDS_SLOPE
from platelib.rectangular.general_series.boundary import edge_length, edge_quantity, edges_through
from platelib.rectangular.general_series.equations import Equations
from platelib.rectangular.general_series.prescribed import edge_number
from platelib.rectangular.loads import Point
from platelib.rectangular.reactions import EDGE_CORNERS, Reactions, corner_force, forces_on_edge
from platelib.rectangular.singularities import SHEARS, Singularity, singularities
from platelib.rectangular.solution import Solution

MAX_TERMS = 400
# Relative to the largest deflection: no estimate of the error claims less.
ROUNDING_ERROR = 1e-10

Part = Callable[[Array, Array, int, int], Array]


class GeneralSolution(Solution):
    """W = Σ Y_m(y)·sin(αx) + Σ X_n(x)·sin(βy) + polynomial + W0."""

    def __init__(self, equations: Equations, particular: str) -> None:
        super().__init__(equations.plate, equations.loads)
        self.terms, self.particular, self.free_corners = equations.terms, particular, equations.free_corners
        self._prescribed, self._corners = equations.prescribed, equations.corners
        W0 = equations.particular(particular)
        [(values, amplitudes)] = equations.solve(self.terms, [W0])
        self._parts: dict[str, Part] = {"particular": W0.derivative}
        for name, series in zip(("sines in x", "sines in y"), equations.series[::-1], strict=True):
            X = series.strip(amplitudes[:, series.axis :: 2].reshape(-1, 4))
            self._parts[name] = partial(series.sum, X)
        self._parts["polynomial"] = partial(equations.polynomial.at, weights=values)

    def _derivative(self, x: Array, y: Array, i: int, j: int) -> Array:
        return np.sum([part(x, y, i, j) for part in self._parts.values()], axis=0)

    def parts(self, x: ArrayLike, y: ArrayLike) -> dict[str, Array]:
        """The four deflections that add up to w: "particular", "sines in x", "sines in y", "polynomial"."""
        xs, ys = self._points(x, y)
        return {
            name: part(xs.ravel(), ys.ravel(), 0, 0).reshape(xs.shape)[()]
            for name, part in self._parts.items()
        }

    def residual(self, edge: str, quantity: str, along: ArrayLike) -> Array:
        """By how much one of an edge's two conditions is missed, at these coordinates along it.

        `edge` is "x=0", "y=0", "x=a" or "y=b". `quantity` is "deflection" (S, C), "slope" (C, G), "moment"
        (S, F) or "shear" (F, G). Slope and shear are along the outward normal. A force on the edge is part of
        the condition only at its own point, and is not subtracted.
        """
        plate, number = self.plate, edge_number("edge", edge)
        kind = plate.edges[number]
        conditions = (
            "deflection" if kind in HOLDS_DEFLECTION else "shear",
            "slope" if kind in HOLDS_SLOPE else "moment",
        )
        quantity = checks.choice(f"on an edge of kind {kind}, quantity", quantity, conditions)
        length = edge_length(plate, number)
        points = checks.on_span("along", along, length)
        s, prescribed = points.ravel(), self._prescribed
        values = edge_quantity(quantity, number, plate.nu, partial(self._on_edge, number, s))
        if quantity in ("moment", "shear"):
            values = values * plate.D
        curves = {"moment": prescribed.moments, "deflection": prescribed.deflections}.get(quantity, {})
        if number in curves:
            values = values - curves[number](s)
        elif quantity == "deflection":
            values = values - np.interp(s, (0, length), [prescribed.held[c] for c in EDGE_CORNERS[number]])
        return values.reshape(points.shape)[()]

    @cached_property
    def error(self) -> float:
        """The error of w relative to the largest |w|, measured against `rect.solve`.

        That solver takes no prescribed values. With them this is an estimate: the distance from a longer
        series with the repaired corners, plus twice the change in that series when its terms are halved.
        """
        if not self._prescribed:
            return super().error
        longest = min(max(4 * self.terms, 100), MAX_TERMS)
        fine, coarse = (
            GeneralSolution(Equations(self._prescribed, self.loads, terms, "work"), "summed")
            for terms in (longest, longest // 2)
        )
        return self.distance_from(fine) + 2 * coarse.distance_from(fine) + ROUNDING_ERROR

    @cached_property
    def singularities(self) -> tuple[Singularity, ...]:
        cause, remedy = "clash between two edges' prescribed values", "Read it a plate thickness away."
        clashes = [
            Singularity(*self.plate.corners[corner], cause, remedy, SHEARS, ("Mx", "My", "Mxy"))
            for corner in self._corners.clashes
        ]
        return (*singularities(self.plate, self.loads), *clashes)

    @cached_property
    def reactions(self) -> Reactions:
        """The forces that the supports exert, positive against the load.

        The shear left over on an edge that should carry none goes to its two corners by the lever rule. What
        that leaves at an unsupported corner is the amount by which the truncated series is out of balance.
        """
        plate, edges = self.plate, [0.0] * 4
        corners = [corner_force(self, at) for at in plate.corners]
        for edge, kind in enumerate(plate.edges):
            shares, length = self._shear_at_ends(edge), edge_length(plate, edge)
            for along, P in forces_on_edge(self, edge):
                shares += P * np.array([1 - along / length, along / length])
            if kind in HOLDS_DEFLECTION:
                edges[edge] = float(shares.sum())
            else:
                for corner, share in zip(EDGE_CORNERS[edge], shares.tolist(), strict=True):
                    corners[corner] += share
        for corner, at in enumerate(plate.corners):
            # An edge with no slope has no twist, so the force at its end is really shear close to the corner.
            bearers = [edge for edge, _ in edges_through(corner) if plate.edges[edge] in HOLDS_DEFLECTION]
            if bearers and set(plate.edges_at(*at)) & set(HOLDS_SLOPE):
                direct = sum(f.P for f in self.loads if isinstance(f, Point) and (f.x, f.y) == at)
                bearers = [edge for edge in bearers if plate.edges[edge] == "C"] or bearers
                for edge in bearers:
                    edges[edge] += (corners[corner] - direct) / len(bearers)
                corners[corner] = direct
        at_corner = dict(zip(plate.corners, corners, strict=True))
        return Reactions(
            tuple(edges),
            tuple(at_corner[at] if plate.on_supported_edge(*at) else 0.0 for at in plate.corners),
            tuple(at_corner[at] if at in plate.bearing_posts else 0.0 for at in plate.posts),
        )

    def _on_edge(self, edge: int, s: Array, across: int, along: int) -> Array:
        t = np.full(s.size, edge // 2 * edge_length(self.plate, edge + 1))
        return self._derivative(s, t, along, across) if edge % 2 else self._derivative(t, s, across, along)

    def _shear_at_ends(self, edge: int) -> Array:
        """The edge's supporting shear as two forces at its ends, integrated term by term."""
        ends = np.array([0, edge_length(self.plate, edge)])

        def integral(times: int) -> Array:
            return -self.plate.D * edge_quantity(
                "shear",
                edge,
                self.plate.nu,
                lambda across, along: self._on_edge(edge, ends, across, along - times),
            )

        once, mean = integral(1), np.diff(integral(2))[0] / ends[1]
        return np.array([mean - once[0], once[1] - mean])

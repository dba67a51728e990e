"""Solution (6) with its constants found: the parts, what is left over on the edges, and the reactions."""

from collections.abc import Callable
from functools import cached_property, partial

import numpy as np
from numpy.polynomial.polynomial import polyval
from numpy.typing import ArrayLike

from platelib import checks
from platelib.checks import Array
from platelib.rectangular.edges import HOLDS_DEFLECTION, HOLDS_SLOPE
from platelib.rectangular.general_series.boundary import (
    SHEAR,
    SLOPE,
    derivative_on_edge,
    edge_length,
    edge_quantity,
)
from platelib.rectangular.general_series.equations import Equations
from platelib.rectangular.general_series.prescribed import edge_number
from platelib.rectangular.general_series.reactions import lumped_reactions
from platelib.rectangular.reactions import EDGE_CORNERS, Reactions
from platelib.rectangular.sines import sines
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
        self._series, self._polynomial = equations.series, equations.polynomial
        self._W0 = equations.particular(particular)
        [(self._values, self._amplitudes)] = equations.solve(self.terms, [self._W0])
        self._strips = [s.strip(self._amplitudes[:, s.axis :: 2].reshape(-1, 4)) for s in self._series]
        self._parts: dict[str, Part] = {
            "particular": self._W0.derivative,
            "sines in x": partial(self._series[1].sum, self._strips[1]),
            "sines in y": partial(self._series[0].sum, self._strips[0]),
            "polynomial": partial(self._polynomial.at, weights=self._values),
        }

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
        if quantity in ("slope", "shear"):
            batches = np.array_split(s, s.size // 1000 + 1)
            values = np.concatenate([self._slope_or_shear(quantity, number, batch) for batch in batches])
        else:
            values = edge_quantity(quantity, number, plate.nu, partial(derivative_on_edge, self, number, s))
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
        """The forces that the supports exert, positive against the load. See `lumped_reactions`."""
        return lumped_reactions(self)

    def _slope_or_shear(self, name: str, edge: int, s: Array) -> Array:
        """As `edge_quantity` gives it, but quicker: W0 and the edge's own series share their sines."""
        own, crossing, X = self._series[edge % 2], self._series[1 - edge % 2], self._strips[1 - edge % 2]
        response, power = (SLOPE, 1) if name == "slope" else (SHEAR, 3)
        k, from_load = self._W0.along(edge)
        coefficients = from_load[:, response].copy()
        amplitudes = self._amplitudes[:, edge % 2 :: 2].reshape(-1, 4)
        coefficients[: self.terms] += np.vecdot(own.own_effect[:, edge // 2 * 2 + response], amplitudes)
        t = np.array([edge // 2 * own.width])
        across = edge_quantity(name, edge, self.plate.nu, lambda i, j: X(s, j) @ sines(crossing.k, t, i)[0])
        polynomial = polyval(s / own.length, self._values @ self._polynomial.on_edge(name, edge))
        return sines(k, s) @ (coefficients * k**power) + across + polynomial

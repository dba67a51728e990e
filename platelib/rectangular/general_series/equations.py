"""The 8N + 12 conditions on solution (6), less those that give an unknown outright.

A known deflection or moment on an edge fixes that amplitude in every harmonic. The other amplitudes are
unknown, and for each the shear or the slope must vanish, sine by sine. Unknowns and equations are ordered
corners first, then harmonic by harmonic, so a shorter truncation is a leading block of the same matrix.
"""

from functools import cached_property

import numpy as np

from platelib.checks import Array
from platelib.rectangular.edges import HOLDS_DEFLECTION, HOLDS_SLOPE
from platelib.rectangular.general_series.boundary import (
    DEFLECTION,
    MOMENT,
    SHEAR,
    SLOPE,
    edge_length,
    edges_through,
    mirror,
)
from platelib.rectangular.general_series.corners import corner_conditions
from platelib.rectangular.general_series.harmonics import Harmonics
from platelib.rectangular.general_series.particular import PARTICULARS, Particular
from platelib.rectangular.general_series.polynomial import POWER_PRODUCTS, Polynomial, sine_coefficients
from platelib.rectangular.general_series.prescribed import Prescribed
from platelib.rectangular.loads import Load, Point, bending_loads


class Equations:
    """Assembled once for `terms` harmonics each way; `solve` takes any truncation up to that."""

    def __init__(
        self, prescribed: Prescribed, loads: tuple[Load, ...], terms: int, free_corners: str
    ) -> None:
        self.plate = plate = prescribed.plate
        self.prescribed, self.loads, self.terms, self.free_corners = prescribed, loads, terms, free_corners
        self.series = Harmonics(plate, 0, terms), Harmonics(plate, 1, terms)
        self.polynomial, self.corners = Polynomial(plate), corner_conditions(prescribed)
        self._sines = sine_coefficients(terms)

        self._bending = bending_loads(plate, loads)
        self._rim_forces = [f for f in self._bending if isinstance(f, Point) and plate.edges_at(f.x, f.y)]
        unknown = [(kind not in HOLDS_DEFLECTION, kind in HOLDS_SLOPE) for kind in plate.edges]
        self._unknown = np.array(unknown)
        self._known = self._known_amplitudes()
        # Which open shapes take the paper's corner-force equation. The rest take the reciprocal theorem.
        self._by_force = [
            free_corners == "force" and plate.edges_at(*plate.corners[corner]) == "FF"
            for corner in self.corners.owners
        ]
        self._assemble()

    def particular(self, name: str) -> Particular:
        inside = tuple(load for load in self._bending if load not in self._rim_forces)
        return PARTICULARS[name](self.plate, inside, self.series)

    def solve(self, terms: int, particulars: list[Particular]) -> list[tuple[Array, Array]]:
        """The polynomial's twelve values and the amplitudes [harmonic, edge, 2], for each particular."""
        first = len(self.corners.open)
        size = first + terms * self._unknown.sum()
        right = self._applied[:size] - self._given[:size, : terms + 1].sum(axis=1)
        sides = np.array([right - self._left_by(particular.on_edges(terms)) for particular in particulars])
        found = []
        for unknowns in np.linalg.solve(self._matrix[:size, :size], sides.T).T:
            amplitudes = self._known[:terms].copy()
            amplitudes[:, self._unknown] = unknowns[first:].reshape(terms, -1)
            found.append((self.corners.known + unknowns[:first] @ self.corners.open, amplitudes))
        return found

    def _assemble(self) -> None:
        N, open_shapes, slots = self.terms, self.corners.open, np.argwhere(self._unknown).tolist()
        first, stride = len(open_shapes), len(slots)
        size = first + N * stride
        # `_given` is the effect of what is known: the polynomial first, then each harmonic.
        self._matrix, self._given = np.zeros((size, size)), np.zeros((size, N + 1))
        self._applied, by_polynomial = np.zeros(size), np.zeros((size, 12))

        for row, (corner, shape) in enumerate(zip(self.corners.owners, open_shapes, strict=True)):
            equation = self._corner_force(corner) if self._by_force[row] else self._reciprocity(shape)
            by_polynomial[row], by_amplitudes, self._applied[row] = equation
            self._matrix[row, first:] = by_amplitudes[:, self._unknown].ravel()
            self._given[row, 1:] = (by_amplitudes * self._known).sum(axis=(1, 2))

        for slot, (edge, response) in enumerate(slots):
            rows, k = slice(first + slot, None, stride), self.series[edge % 2].k
            name, scale = ("slope", k) if response == SLOPE else ("shear", k**3)
            by_polynomial[rows] = (self.polynomial.on_edge(name, edge) @ self._sines / scale).T
            if response == SHEAR:
                self._applied[rows] = self._edge_load(edge) / scale
            for column, (source, amplitude) in enumerate(slots):
                self._matrix[rows, first + column :: stride] = self._effect(edge, response, source, amplitude)
            for source, amplitude in np.argwhere(self._known.any(axis=0)).tolist():
                effect = self._effect(edge, response, source, amplitude)
                self._given[rows, 1:] += effect * self._known[:, source, amplitude]

        self._matrix[:, :first] = by_polynomial @ open_shapes.T
        self._given[:, 0] = by_polynomial @ self.corners.known

    def _effect(self, edge: int, response: int, source: int, amplitude: int) -> Array:
        """The shear or slope on `edge`, from an amplitude on the edge `source`: [harmonic here, there]."""
        series = self.series[source % 2]
        if edge % 2 == source % 2:
            return np.diag(series.own_effect[:, edge // 2 * 2 + response, source // 2 * 2 + amplitude])
        signs = np.outer(mirror(source // 2, self.terms), mirror(edge // 2, self.terms))
        return signs * series.effect_across(self.series[edge % 2].k, response, amplitude)

    def _corner_force(self, corner: int) -> tuple[Array, Array, float]:
        """Twice the twisting moment equals the force applied at the corner: (44)-(47)."""
        plate, by_amplitudes = self.plate, np.zeros((self.terms, 4, 2))
        for edge, end in edges_through(corner):
            slope = self.series[edge % 2].own_effect[:, edge // 2 * 2 + SLOPE]
            by_amplitudes[:, edge % 2 :: 2] = (self._twist(edge, end)[:, None] * slope).reshape(-1, 2, 2)
        force = sum(f.P for f in self._rim_forces if (f.x, f.y) == plate.corners[corner])
        area = plate.a * plate.b
        return area * self.polynomial.corner_force(corner), area * by_amplitudes, area * force / plate.D

    def _twist(self, edge: int, end: int) -> Array:
        """The corner force at one end of an edge, from each sine of its slope/k."""
        return -2 * (1 - self.plate.nu) * mirror(end, self.terms) * self.series[edge % 2].k ** 2

    def _reciprocity(self, shape: Array) -> tuple[Array, Array, float]:
        """Betti's theorem between the plate and an open shape φ of the polynomial.

            ∮ (V(φ)·w + M·∂φ/∂n) ds + Σ R(φ)·w = ∫∫ q φ dx dy

        It needs only w and M on the edges, which are the amplitudes themselves: no series is cut short.
        """
        plate, polynomial = self.plate, self.polynomial
        by_polynomial, by_amplitudes = np.zeros(12), np.zeros((self.terms, 4, 2))
        by_polynomial[::3] = [shape @ polynomial.corner_force(corner) for corner in range(4)]
        for edge in range(4):
            for amplitude, name, partner in (
                (DEFLECTION, "deflection", "shear"),
                (MOMENT, "moment", "slope"),
            ):
                weight = edge_length(plate, edge) * shape @ polynomial.on_edge(partner, edge)
                by_polynomial += polynomial.on_edge(name, edge) @ POWER_PRODUCTS @ weight
                by_amplitudes[:, edge, amplitude] = weight @ self._sines / 2
            by_amplitudes[:, edge, MOMENT] *= self.series[edge % 2].k ** 2
        work = sum(float(shape @ polynomial.work_of(load)) for load in self._bending)
        area = plate.a * plate.b
        return area * by_polynomial, area * by_amplitudes, area * work / plate.D

    def _left_by(self, on_edges: Array) -> Array:
        """What a particular solution, with these shears and slopes, adds to each equation."""
        forces = np.einsum("rne,ne->r", self._by_slope[:, : len(on_edges)], on_edges[..., SLOPE])
        return np.concatenate([forces, on_edges[:, self._unknown].ravel()])

    @cached_property
    def _by_slope(self) -> Array:
        """The corner forces that a sine of slope on an edge causes: [corner equation, harmonic, edge]."""
        forces = np.zeros((len(self._by_force), self.terms, 4))
        for row in np.flatnonzero(self._by_force):
            # (63) sums along one of the two edges. The mean of both keeps x and y alike.
            for edge, end in edges_through(self.corners.owners[row]):
                forces[row, :, edge] = self._twist(edge, end) / 2
        return self.plate.a * self.plate.b * forces

    def _edge_load(self, edge: int) -> Array:
        """The sine series of the forces on an edge, which are its prescribed shear."""
        series, total = self.series[edge % 2], np.zeros(self.terms)
        for force in self._rim_forces:
            across, along = (force.y, force.x) if edge % 2 else (force.x, force.y)
            if across == edge // 2 * series.width and 0 < along < series.length:
                total += 2 * force.P / (series.length * self.plate.D) * np.sin(series.k * along)
        return total

    def _known_amplitudes(self) -> Array:
        """What is prescribed on each edge, less the part that the polynomial already supplies."""
        known, prescribed = np.zeros((self.terms, 4, 2)), self.prescribed
        for edge in range(4) if prescribed else ():
            k = self.series[edge % 2].k
            w, M = (self.corners.known @ self.polynomial.on_edge(n, edge) for n in ("deflection", "moment"))
            if edge in prescribed.deflections:
                known[:, edge, DEFLECTION] = (
                    prescribed.deflections[edge].sine_coefficients(k) - w @ self._sines
                )
            if not self._unknown[edge, MOMENT]:
                given = prescribed.moments[edge].sine_coefficients(k) if edge in prescribed.moments else 0
                known[:, edge, MOMENT] = (given / self.plate.D - M @ self._sines) / k**2
        return known

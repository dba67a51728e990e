"""The particular solution W0: the same plate under the same load, simply supported all round.

Its deflection and moment vanish on every edge, so it enters the equations only by its shear and slope there.
"""

import math
from abc import ABC, abstractmethod
from functools import cached_property

import numpy as np

from platelib.checks import Array
from platelib.rectangular import navier, strips
from platelib.rectangular.general_series.boundary import SHEAR, SLOPE, mirror
from platelib.rectangular.general_series.harmonics import Across, Harmonics
from platelib.rectangular.loads import Load
from platelib.rectangular.plate import Plate
from platelib.rectangular.profiles import Profile, Spike
from platelib.rectangular.sines import sines


def _surface_terms(series: Harmonics, terms: int) -> int:
    """Harmonics with which the summed W0 is evaluated: so many that the error is the truncation's, not W0's."""
    return max(math.ceil(200 * max(series.length / series.width, 1) - 1e-6), 4 * terms)


class Particular(ABC):
    """`loads` lie inside the plate: a force on the boundary has no term in Navier's series."""

    def __init__(self, plate: Plate, loads: tuple[Load, ...], series: tuple[Harmonics, Harmonics]) -> None:
        self.plate, self.loads, self.series = plate, loads, series

    @abstractmethod
    def on_edges(self, terms: int) -> Array:
        """Sine coefficients of shear/k³ and slope/k at this truncation, as [harmonic, edge, 2]."""

    @abstractmethod
    def derivative(self, x: Array, y: Array, i: int, j: int) -> Array:
        """W0 differentiated i times in x and j times in y. An order may be negative at a corner."""

    @abstractmethod
    def deflections(self, x: float, y: float) -> Array:
        """W0 at one point, for every truncation from 1 up."""


class Double(Particular):
    """Navier's series (2), cut at N × N: (61) and (62)."""

    @cached_property
    def _navier(self) -> navier.NavierSolution:
        plate = self.plate
        return navier.solve(Plate(plate.a, plate.b, plate.nu, plate.D), self.loads, self.series[0].k.size)

    @cached_property
    def _inner_sums(self) -> Array:
        """[last term of the inner sum, harmonic, edge, 2]"""
        A = self._navier.coefficients
        terms = np.empty((*A.shape, 4, 2))
        for edge in range(4):
            beta, alpha = self.series[edge % 2].k, self.series[1 - edge % 2].k[:, None]
            slope = -(A.T if edge % 2 else A) * mirror(edge // 2, len(A))[:, None] * alpha / beta
            terms[..., edge, SLOPE] = slope
            terms[..., edge, SHEAR] = slope * ((alpha / beta) ** 2 + 2 - self.plate.nu)
        return terms.cumsum(axis=0)

    def on_edges(self, terms: int) -> Array:
        return self._inner_sums[terms - 1, :terms]

    def derivative(self, x: Array, y: Array, i: int, j: int) -> Array:
        return self._navier._derivative(x, y, i, j)

    def deflections(self, x: float, y: float) -> Array:
        return self._navier.partial_sums(x, y)


class Summed(Particular):
    """The inner sums in closed form, (63)-(66). That turns Navier's series into Lévy's, either way round."""

    def __init__(self, plate: Plate, loads: tuple[Load, ...], series: tuple[Harmonics, Harmonics]) -> None:
        super().__init__(plate, loads, series)
        self._surfaces: dict[tuple[Load, int], tuple[Harmonics, Across]] = {}
        self._long_series: dict[int, Harmonics] = {}

    @cached_property
    def _on_edges(self) -> Array:
        total = np.zeros((self.series[0].k.size, 4, 2))
        for load in self.loads:
            for series in self.series:
                _, amplitudes, responses = self._endless_strip(load, series)
                total[:, series.axis :: 2] += (responses - series.own_effect @ amplitudes).reshape(-1, 2, 2)
        return total

    def on_edges(self, terms: int) -> Array:
        return self._on_edges[:terms]

    def derivative(self, x: Array, y: Array, i: int, j: int) -> Array:
        total = np.zeros(x.size)
        for load in self.loads:
            axes = self._quickest_axes(load, x, y, i, j)
            for axis in (0, 1):
                if (here := axes == axis).any():
                    series, X = self._surface(load, axis)
                    total[here] += series.sum(X, x[here], y[here], i, j)
        return total

    def deflections(self, x: float, y: float) -> Array:
        axis, point = int(self.plate.a < self.plate.b), np.array([[x], [y]])
        last = [_surface_terms(self.series[axis], n + 1) - 1 for n in range(self.series[axis].k.size)]
        total = np.zeros(len(last))
        for load in self.loads:
            series, X = self._surface(load, axis)
            total += np.cumsum(X(point[axis], 0) * sines(series.k, point[1 - axis]))[last]
        return total

    def _endless_strip(self, load: Load, series: Harmonics) -> tuple[Across, Array, Array]:
        """The load's effect on a strip with no edges, and what that leaves where the edges should be."""
        size, *profiles = load.separate(self.plate)
        across, along = profiles[series.axis], profiles[1 - series.axis]
        q = 2 * size / (series.length * self.plate.D) * along.sine_integrals(series.k)

        def X(t: Array, order: int) -> Array:
            return q * strips.response(across, series.k, series.width, t, order)

        return X, *series.on_edges(lambda t, order: X(t, order)[..., None])

    def _surface(self, load: Load, axis: int) -> tuple[Harmonics, Across]:
        if axis not in self._long_series:
            terms = _surface_terms(self.series[axis], self.series[axis].k.size)
            self._long_series[axis] = Harmonics(self.plate, axis, terms)
        if (load, axis) not in self._surfaces:
            series = self._long_series[axis]
            endless, amplitudes, _ = self._endless_strip(load, series)
            excess = series.strip(amplitudes[..., 0])
            self._surfaces[load, axis] = series, lambda t, order: endless(t, order) - excess(t, order)
        return self._surfaces[load, axis]

    def _quickest_axes(self, load: Load, x: Array, y: Array, i: int, j: int) -> Array:
        """Which Lévy series to use at each point.

        Its terms die away only across the strips, so in line with a force the shear's series would diverge.
        """
        a, b = self.plate.a, self.plate.b
        if min(i, j) < 0:
            return np.full(x.size, i < 0)
        axes = np.full(x.size, int(a < b))
        if i + j > 0:
            _, along_x, along_y = load.separate(self.plate)
            gap_x, gap_y = _distance_outside(along_x, x), _distance_outside(along_y, y)
            on_x_edge, on_y_edge = (x == 0) | (x == a), (y == 0) | (y == b)
            axes = np.where(gap_x == gap_y, axes, gap_y > gap_x)
            axes = np.where(on_x_edge == on_y_edge, axes, on_y_edge)
        return axes


def _distance_outside(profile: Profile, t: Array) -> Array:
    start, end = (profile.at, profile.at) if isinstance(profile, Spike) else (profile.start, profile.end)
    return np.abs(t - np.clip(t, start, end))


PARTICULARS: dict[str, type[Double] | type[Summed]] = {"summed": Summed, "double": Double}

"""The particular solution W0: the same plate under the same load, simply supported all round.

Its deflection and moment vanish on every edge, so it enters the equations only by its shear and slope there.
"""

import math
from abc import ABC, abstractmethod
from functools import cached_property, lru_cache

import numpy as np

from platelib.checks import Array
from platelib.rectangular import navier, strips
from platelib.rectangular.general_series.boundary import SHEAR, SLOPE, mirror
from platelib.rectangular.general_series.harmonics import Harmonics
from platelib.rectangular.loads import Load
from platelib.rectangular.plate import Plate
from platelib.rectangular.profiles import Profile, Spike
from platelib.rectangular.sines import sines, wave_numbers


class Particular(ABC):
    """`loads` lie inside the plate: a force on the boundary has no term in Navier's series."""

    def __init__(self, plate: Plate, loads: tuple[Load, ...], series: tuple[Harmonics, Harmonics]) -> None:
        self.plate, self.loads, self.series = plate, loads, series
        self.terms = series[0].k.size

    @abstractmethod
    def on_edges(self, terms: int) -> Array:
        """Sine coefficients of shear/k³ and slope/k at this truncation, as [harmonic, edge, 2]."""

    @abstractmethod
    def along(self, edge: int) -> tuple[Array, Array]:
        """Wave numbers, and those coefficients on one edge, for every harmonic that `derivative` sums."""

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
        return navier.solve(Plate(plate.a, plate.b, plate.nu, plate.D), self.loads, self.terms)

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

    def along(self, edge: int) -> tuple[Array, Array]:
        return self.series[edge % 2].k, self._inner_sums[-1, :, edge]

    def derivative(self, x: Array, y: Array, i: int, j: int) -> Array:
        return self._navier._derivative(x, y, i, j)

    def deflections(self, x: float, y: float) -> Array:
        return self._navier.partial_sums(x, y)


class Summed(Particular):
    """The inner sums in closed form, (63)-(66). That turns Navier's series into Lévy's, either way round."""

    def on_edges(self, terms: int) -> Array:
        return self._on_edges[:terms]

    def along(self, edge: int) -> tuple[Array, Array]:
        terms = self._length(edge % 2, self.terms)
        total = np.zeros((terms, 2, 2))
        for load in self.loads:
            total += self._levy(load, edge % 2).on_edges
        return wave_numbers(self.series[edge % 2].length, terms), total[:, edge // 2]

    def derivative(self, x: Array, y: Array, i: int, j: int) -> Array:
        total = np.zeros(x.size)
        for load in self.loads:
            axes = self._quickest_axes(load, x, y, i, j)
            for axis in (0, 1):
                if (here := axes == axis).any():
                    levy = self._levy(load, axis)
                    total[here] += levy.series.sum(levy.X, x[here], y[here], i, j)
        return total

    def deflections(self, x: float, y: float) -> Array:
        axis, point = int(self.plate.a < self.plate.b), np.array([[x], [y]])
        last = [self._length(axis, n + 1) - 1 for n in range(self.terms)]
        total = np.zeros(self.terms)
        for load in self.loads:
            levy = self._levy(load, axis)
            total += np.cumsum(levy.X(point[axis], 0) * sines(levy.series.k, point[1 - axis]))[last]
        return total

    @cached_property
    def _on_edges(self) -> Array:
        total = np.zeros((self.terms, 4, 2))
        for load in self.loads:
            for axis in (0, 1):
                total[:, axis::2] += self._levy(load, axis).on_edges[: self.terms]
        return total

    def _levy(self, load: Load, axis: int) -> "_Levy":
        return _levy_series(self.plate, load, axis, self._length(axis, self.terms))

    def _length(self, axis: int, terms: int) -> int:
        """W0 is evaluated with so many harmonics that the error is the truncation's, not its own."""
        stretch = max(self.series[axis].length / self.series[axis].width, 1)
        return max(math.ceil(200 * stretch - 1e-6), 4 * terms)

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


class _Levy:
    """One load's W0 as a single series: its effect on an endless strip, less that strip's edge values."""

    def __init__(self, plate: Plate, load: Load, series: Harmonics) -> None:
        size, *profiles = load.separate(plate)
        self.series, self._across, k = series, profiles[series.axis], series.k
        self._q = 2 * size / (series.length * plate.D) * profiles[1 - series.axis].sine_integrals(k)
        ends = np.array([0, series.width])
        w, w1 = self._endless(ends, 0)[..., None], (self._endless(ends, 1) * [[-1], [1]] / k)[..., None]
        # Beyond the load the strip is (c + d·kt)·e^(−kt), so its higher derivatives follow from these two.
        amplitudes, responses = series.on_edges(w, w1, -w - 2 * w1, 2 * w + 3 * w1)
        self.on_edges = (responses - series.own_effect @ amplitudes).reshape(-1, 2, 2)
        self._excess = series.strip(amplitudes[..., 0])

    def X(self, t: Array, order: int) -> Array:
        return self._endless(t, order) - self._excess(t, order)

    def _endless(self, t: Array, order: int) -> Array:
        return self._q * strips.response(self._across, self.series.k, self.series.width, t, order)


_long_series = lru_cache(maxsize=4)(Harmonics)


@lru_cache(maxsize=16)
def _levy_series(plate: Plate, load: Load, axis: int, terms: int) -> _Levy:
    return _Levy(plate, load, _long_series(plate, axis, terms))


def _distance_outside(profile: Profile, t: Array) -> Array:
    start, end = (profile.at, profile.at) if isinstance(profile, Spike) else (profile.start, profile.end)
    return np.abs(t - np.clip(t, start, end))


PARTICULARS: dict[str, type[Double] | type[Summed]] = {"summed": Summed, "double": Double}

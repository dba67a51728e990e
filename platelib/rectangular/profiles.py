"""How a load varies along one side. Every load of the book is a profile in x times a profile in y."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from platelib.checks import Array


@cache
def _gauss(points: int) -> tuple[Array, Array]:
    nodes, weights = np.polynomial.legendre.leggauss(points)
    return (nodes + 1) / 2, weights / 2


def gauss(breaks: Sequence[float] | Array, points: int) -> tuple[Array, Array]:
    """Nodes and weights, exact for polynomials of degree below 2·points between neighbouring breaks."""
    ends = np.asarray(breaks, dtype=float)[:, None]
    nodes, weights = _gauss(points)
    widths = ends[1:] - ends[:-1]
    return (ends[:-1] + widths * nodes).ravel(), (widths * weights).ravel()


@dataclass(frozen=True)
class Spike:
    """The unit impulse δ(t − at)."""

    at: float

    @property
    def total(self) -> float:
        return 1.0

    def quadrature(self, breaks: Sequence[float] | Array, points: int) -> tuple[Array, Array]:
        """Nodes and weights with ∫ profile·f dt = weights @ f(nodes), for f smooth between the breaks."""
        return np.array([self.at]), np.ones(1)

    def sine_integrals(self, k: Array) -> Array:
        """∫ profile·sin(k t) dt for each wave number k."""
        return np.sin(k * self.at)


@dataclass(frozen=True)
class Ramp:
    """Linear from `first` at `start` to `last` at `end`, and zero outside. The methods are Spike's."""

    start: float
    end: float
    first: float = 1.0
    last: float = 1.0

    @property
    def slope(self) -> float:
        return (self.last - self.first) / (self.end - self.start)

    @property
    def total(self) -> float:
        return (self.first + self.last) / 2 * (self.end - self.start)

    def quadrature(self, breaks: Sequence[float] | Array, points: int) -> tuple[Array, Array]:
        inner = [t for t in breaks if self.start < t < self.end]
        nodes, weights = gauss([self.start, *inner, self.end], points)
        return nodes, weights * (self.first + self.slope * (nodes - self.start))

    def sine_integrals(self, k: Array) -> Array:
        # Taken about the middle, so that a very short ramp loses no digits.
        middle, half = (self.start + self.end) / 2, (self.end - self.start) / 2
        even = (self.first + self.last) * np.sin(k * middle) * np.sin(k * half) / k
        odd = 2 * self.slope * np.cos(k * middle) * (np.sin(k * half) - k * half * np.cos(k * half)) / k**2
        return even + odd


Profile = Spike | Ramp

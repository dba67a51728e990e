"""The functions along one side of the plate from which the shapes are built."""

from dataclasses import dataclass

import numpy as np

from platelib.checks import Array


@dataclass(frozen=True)
class _Waves:
    """Waves of up to `terms` half-waves along a side."""

    length: float
    terms: int

    @property
    def breaks(self) -> Array:
        return np.array([0.0, self.length])

    @property
    def points(self) -> int:
        return 2 * self.terms + 16


class Sines(_Waves):
    """1, sin πt/L, sin 3πt/L, and so on. The constant lets an edge sag; even sines are not symmetric."""

    def __call__(self, t: Array, order: int = 0) -> Array:
        k = np.arange(1, self.terms + 1, 2) * np.pi / self.length
        sines = k**order * np.sin(np.outer(t, k) + order * np.pi / 2)
        return np.column_stack([np.full(len(t), float(order == 0)), sines])


class Cosines(_Waves):
    """cos mπt/L from m = 0: symmetric about the middle for even m, antisymmetric for odd m."""

    def __call__(self, t: Array, order: int = 0) -> Array:
        k = np.arange(self.terms + 1) * np.pi / self.length
        return k**order * np.cos(np.outer(t, k) + order * np.pi / 2)

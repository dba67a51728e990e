"""The twelve-term polynomial of (6), written so that its coefficients are corner values.

Both Lévy series and the particular solution have w = w_xx = w_yy = 0 at every corner, which leaves those
twelve values to the polynomial alone: (24)-(27) and (48)-(55). Coefficients 3c, 3c + 1 and 3c + 2 are w,
ab·w_xx and ab·w_yy at corner c.
"""

from functools import cache

import numpy as np
from numpy.polynomial.polynomial import polyder, polyint, polyvander
from scipy.linalg import hilbert

from platelib.checks import Array
from platelib.rectangular.general_series.boundary import edge_length, edge_quantity, mirror
from platelib.rectangular.loads import Load
from platelib.rectangular.plate import Plate

# In powers of s from 0 to 1: a unit value, and a unit second derivative, at the start and at the end.
LINEAR = np.array([[1, -1, 0, 0], [0, 1, 0, 0]], dtype=float)
CUBIC = np.array([[0, -2, 3, -1], [0, -1, 0, 1]]) / 6
# ∫ sⁱ·sʲ ds
POWER_PRODUCTS = hilbert(4)


@cache
def _differentiate(order: int) -> Array:
    """The matrix that differentiates a cubic's coefficients; a negative order integrates."""
    if order < 0:
        return polyint(np.eye(4), -order).astype(float)
    return np.pad(polyder(np.eye(4), order), ((0, order), (0, 0)))


def sine_coefficients(terms: int) -> Array:
    """The sine series of 1, s, s² and s³ on 0 < s < 1, as [power, harmonic]."""
    k, far = np.arange(1, terms + 1) * np.pi, mirror(1, terms)
    return 2 / k * np.array([1 + far, far, far - 2 * (1 + far) / k**2, far * (1 - 6 / k**2)])


class Polynomial:
    """The twelve shapes. Every result has a first axis of twelve."""

    def __init__(self, plate: Plate) -> None:
        self.plate, ratio = plate, plate.a / plate.b
        factors = (LINEAR, LINEAR), (CUBIC * ratio, LINEAR), (LINEAR, CUBIC / ratio)
        self._powers = np.array([np.outer(f[c % 2], g[c // 2]) for c in range(4) for f, g in factors])

    def at(self, x: Array, y: Array, i: int = 0, j: int = 0, weights: Array | None = None) -> Array:
        """A derivative of each shape at the points, or of the shapes' sum with these weights."""
        powers = self._derivative(i, j)
        if weights is not None:
            powers = np.tensordot(weights, powers, 1)
        in_x = polyvander(x / self.plate.a, powers.shape[-2] - 1)
        return ((in_x @ powers) * polyvander(y / self.plate.b, powers.shape[-1] - 1)).sum(axis=-1)

    def on_edge(self, name: str, edge: int) -> Array:
        """An edge quantity, in powers of the fraction s of the way along the edge."""

        def derivative(across: int, along: int) -> Array:
            powers = self._derivative(along, across).mT if edge % 2 else self._derivative(across, along)
            return powers.sum(axis=1) if edge >= 2 else powers[:, 0]

        return edge_quantity(name, edge, self.plate.nu, derivative)

    def corner_force(self, corner: int) -> Array:
        """R/D = ±2(1 − ν) w_xy, positive along w."""
        twist = polyvander(corner % 2, 3) @ self._derivative(1, 1) @ polyvander(corner // 2, 3).T
        return (1 if corner in (0, 3) else -1) * 2 * (1 - self.plate.nu) * twist.ravel()

    def work_of(self, load: Load) -> Array:
        """∫∫ q·shape dx dy."""
        size, *profiles = load.separate(self.plate)
        moments = []
        for axis, profile in enumerate(profiles):
            nodes, weights = profile.quadrature((), 3)
            moments.append(weights @ polyvander(nodes / edge_length(self.plate, 1 - axis), 3))
        return size * moments[0] @ self._powers @ moments[1]

    def _derivative(self, i: int, j: int) -> Array:
        return _differentiate(i) @ self._powers @ _differentiate(j).T / (self.plate.a**i * self.plate.b**j)

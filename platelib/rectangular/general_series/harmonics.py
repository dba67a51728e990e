"""One of the two Lévy series of (6): Σ X_n(t)·sin(k s), with t across a pair of opposite edges and s along.

The paper's substitution (7) ties the four constants of X_n to the two edges. Here they are the edge values
themselves: the deflection X_n and the moment M/(D k²) at t = 0, and the same two at the far edge.
"""

from collections.abc import Callable
from functools import partial

import numpy as np

from platelib.checks import Array
from platelib.rectangular import strips
from platelib.rectangular.general_series.boundary import DEFLECTION, MOMENT, SHEAR, SLOPE
from platelib.rectangular.plate import Plate
from platelib.rectangular.sines import sines, wave_numbers
from platelib.rectangular.solution import sum_of_products

# A function of (t, order), with a row for each t and a column for each harmonic.
Across = Callable[[Array, int], Array]


class Harmonics:
    """The series that serves the edges x = 0 and x = a (axis 0), or y = 0 and y = b (axis 1)."""

    def __init__(self, plate: Plate, axis: int, terms: int) -> None:
        self.axis, self.nu = axis, plate.nu
        self.width, self.length = (plate.b, plate.a) if axis else (plate.a, plate.b)
        self.k = wave_numbers(self.length, terms)
        # The outward derivatives of e^(−kt) and kt·e^(−kt), at the edge where they start and at the other.
        order, z = np.arange(4)[:, None], self.k * self.width
        decay = (-1) ** order * np.exp(-z)
        at_ends = np.empty((4, 2, terms, 4))
        for edge, (own, other) in enumerate(((0, 2), (2, 0))):
            at_ends[:, edge, :, own], at_ends[:, edge, :, own + 1] = 1, -order
            at_ends[:, edge, :, other], at_ends[:, edge, :, other + 1] = decay, (z - order) * decay
        amplitudes, responses = self.on_edges(*at_ends)
        self._to_constants = np.linalg.inv(amplitudes)
        # The shear and slope that a unit amplitude causes in the same harmonic on the same pair of edges.
        self.own_effect = responses @ self._to_constants

    def on_edges(self, w: Array, w1: Array, w2: Array, w3: Array) -> tuple[Array, Array]:
        """(deflection, moment/k²) and (shear/k³, slope/k) at one edge, then the other: [harmonic, 4, strip].

        The arguments are strips and their outward derivatives over k, k² and k³, as [edge, harmonic, strip].
        """
        moment, shear = self.nu * w - w2, (2 - self.nu) * w1 - w3
        amplitudes, responses = [w[0], moment[0], w[1], moment[1]], [shear[0], w1[0], shear[1], w1[1]]
        return np.stack(amplitudes, axis=1), np.stack(responses, axis=1)

    def effect_across(self, k: Array, response: int, amplitude: int) -> Array:
        """What a unit amplitude on the first edge does to the first edge that crosses it.

        Row n is the coefficient of sin(k_n t) in shear/k_n³ or slope/k_n there: the double sums of (12)-(23).
        Integrating X_m·sin(k t) by parts leaves only the edge values of X_m, so no cosh or sinh appears.
        """
        alpha, beta2, nu = self.k, k[:, None] ** 2, self.nu
        if (response, amplitude) == (SLOPE, MOMENT):
            weight = alpha**2
        elif (response, amplitude) == (SLOPE, DEFLECTION):
            weight = beta2 + (2 - nu) * alpha**2
        elif (response, amplitude) == (SHEAR, MOMENT):
            weight = alpha**2 * (alpha**2 / beta2 + 2 - nu)
        else:
            weight = (1 - nu) ** 2 * alpha**2
        return -2 / self.width * alpha * weight / (alpha**2 + beta2) ** 2

    def shapes(self, t: Array) -> Array:
        """X for each unit amplitude, as [t, harmonic, 4]."""
        return np.einsum("tnc,nca->tna", strips.homogeneous(self.k, self.width, t), self._to_constants)

    def strip(self, amplitudes: Array) -> Across:
        """X for these amplitudes, given as [harmonic, 4]."""
        constants = np.einsum("nca,na->nc", self._to_constants, amplitudes)
        return lambda t, order: np.einsum(
            "tnc,nc->tn", strips.homogeneous(self.k, self.width, t, order), constants
        )

    def sum(self, X: Across, x: Array, y: Array, i: int, j: int) -> Array:
        """The series with these strips, differentiated i times in x and j times in y."""
        t, s, across, along = (y, x, j, i) if self.axis else (x, y, i, j)
        # Points are taken in batches so that a very long series needs little memory.
        batch = max(2_000_000 // self.k.size, 1)
        if t.size > batch and max(np.unique(t).size, np.unique(s).size) > batch:
            pieces = [slice(start, start + batch) for start in range(0, t.size, batch)]
            return np.concatenate([self.sum(X, x[at], y[at], i, j) for at in pieces])
        return sum_of_products(lambda t: X(t, across), partial(sines, self.k, order=along), t, s)

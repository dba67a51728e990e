"""Lévy's single sine series, for an isotropic plate with two opposite edges simply supported.

With those edges at x = 0 and x = a, w = Σ Y_m(y)·sin(αx), α = mπ/a, and each Y_m solves

    D (d²/dy² − α²)² Y_m = q_m(y)

exactly: the response of an endless strip, plus four unloaded solutions that meet the other edges' conditions.
"""

from collections.abc import Callable
from functools import partial

import numpy as np

from platelib import checks
from platelib.checks import Array
from platelib.errors import NotApplicableError
from platelib.rectangular import strips
from platelib.rectangular.loads import Load, Loads, bending_loads, placed_loads
from platelib.rectangular.plate import Plate, stable_plate
from platelib.rectangular.sines import sines, wave_numbers
from platelib.rectangular.solution import Solution, sum_of_products

MAX_TERMS = 50_000
# Harmonics summed at a time, which bounds the memory.
_BLOCK = 500


def solve(plate: Plate, loads: Loads, terms: int = 25) -> "LevySolution":
    """Sum the harmonics m = 1 to `terms`, between the simply supported pair (the closer pair, if both are)."""
    plate = stable_plate(plate)
    loads, terms = placed_loads(plate, loads), checks.whole("terms", terms, 1, MAX_TERMS)
    if "SS" not in (plate.x_ends, plate.y_ends):
        raise NotApplicableError(
            f"Lévy's series needs two opposite edges simply supported, and edges = {plate.edges!r} has none."
        )
    if plate.bearing_posts:
        raise NotApplicableError("Lévy's series has no place for posts.")
    if not plate.rigidity.is_isotropic:
        raise NotApplicableError("Lévy's series is written here for isotropic plates only.")
    return LevySolution(plate, loads, terms)


class LevySolution(Solution):
    """w = Σ Y_m·sin(α_m t), where t is the coordinate that `sines_along` names, "x" or "y"."""

    def __init__(self, plate: Plate, loads: tuple[Load, ...], terms: int) -> None:
        super().__init__(plate, loads)
        self.terms = terms
        turned = plate.x_ends != "SS" or (plate.y_ends == "SS" and plate.b < plate.a)
        self.sines_along = "y" if turned else "x"
        # From here on x runs along the sines and y across them.
        self._turn = slice(None, None, -1 if turned else 1)
        self._a, self._b = (plate.a, plate.b)[self._turn]
        self._alpha = wave_numbers(self._a, terms)
        self._parts = [
            (size, *shape[self._turn])
            for size, *shape in (load.separate(plate) for load in bending_loads(plate, loads))
        ]

        ends = plate.x_ends if turned else plate.y_ends
        matrix = self._conditions(ends, partial(strips.homogeneous, self._alpha, self._b))
        misfit = self._conditions(ends, lambda y, order: self._endless(slice(None), y, order)[..., None])
        self._constants = np.linalg.solve(matrix, -misfit)[..., 0]

    def partial_sums(self, x: float, y: float, i: int = 0, j: int = 0) -> Array:
        """`derivative(x, y, i, j)` at one point, with 1, 2, ... `terms` terms."""
        i, j = (checks.whole("i", i, 0, 3), checks.whole("j", j, 0, 3))[self._turn]
        at = checks.position("x", x, self.plate.a), checks.position("y", y, self.plate.b)
        along, across = np.array(at)[self._turn, None]
        return np.cumsum(sines(self._alpha, along, i) * self._Y(slice(None), across, j))

    def _conditions(self, ends: str, Y: Callable[[Array, int], Array]) -> Array:
        """The four quantities that must vanish at y = 0 and y = b, for each harmonic."""
        nu = self.plate.nu
        w, slope, w2, w3 = (Y(np.array([0, self._b]), k) / self._alpha[:, None] ** k for k in range(4))
        moment, shear = w2 - nu * w, w3 - (2 - nu) * slope
        vanishing = {"S": (w, w2), "C": (w, slope), "F": (moment, shear), "G": (slope, w3)}
        return np.stack([row[end] for end, kind in enumerate(ends) for row in vanishing[kind]], axis=1)

    def _endless(self, harmonics: slice, y: Array, order: int) -> Array:
        alpha = self._alpha[harmonics]
        Y = np.zeros((y.size, alpha.size))
        for size, along, across in self._parts:
            q = 2 * size / self._a * along.sine_integrals(alpha)
            Y += q / self.plate.D * strips.response(across, alpha, self._b, y, order)
        return Y

    def _Y(self, harmonics: slice, y: Array, order: int) -> Array:
        unloaded = strips.homogeneous(self._alpha[harmonics], self._b, y, order)
        return self._endless(harmonics, y, order) + np.einsum(
            "ymk,mk->ym", unloaded, self._constants[harmonics]
        )

    def _derivative(self, x: Array, y: Array, i: int, j: int) -> Array:
        (x, y), (i, j) = (x, y)[self._turn], (i, j)[self._turn]
        total = np.zeros(x.size)
        for start in range(0, self.terms, _BLOCK):
            block = slice(start, start + _BLOCK)
            along, across = partial(sines, self._alpha[block], order=i), partial(self._Y, block, order=j)
            total += sum_of_products(along, across, x, y)
        return total

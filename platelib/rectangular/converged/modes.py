"""Converged buckling loads and natural frequencies."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from platelib import checks
from platelib.checks import Array
from platelib.errors import BuckledError, NoBucklingError, NotApplicableError
from platelib.rectangular.converged.eigen import Operator, polish, survey
from platelib.rectangular.converged.features import features
from platelib.rectangular.converged.refinement import (
    DIGITS_A_RUNG,
    ROUNDING_ERROR,
    SAFETY,
    Features,
    Meshes,
    first_digits,
    meshes_for,
    refinements,
    require_met,
    too_fine,
)
from platelib.rectangular.converged.result import ConvergedSolution
from platelib.rectangular.converged.space import Space, fits
from platelib.rectangular.plate import Plate, stable_plate
from platelib.rectangular.reactions import Reactions
from platelib.rectangular.solution import Modes
from platelib.threads import on_one_thread

MAX_MODES = 100
# Sizes of the dense eigenproblem that starts a search.
CHEAP_SURVEY, MAX_SURVEY = 150, 4000


class ModeShape(ConvergedSolution):
    """Scaled so that its largest deflection is 1."""

    @property
    def reactions(self) -> Reactions:
        raise NotApplicableError(
            "A mode shape has no load, and so no reactions; solve a loaded plate instead."
        )


@on_one_thread
def buckling(plate: Plate, px: float = 1, py: float = 0, count: int = 3, rtol: float = 1e-4) -> Modes:
    """The lowest positive factors on (px, py) at which the plate buckles, each within `rtol`."""
    plate, count, rtol = (
        stable_plate(plate),
        checks.whole("count", count, 1, MAX_MODES),
        checks.tolerance(rtol),
    )
    px, py = checks.finite("px", px), checks.finite("py", py)
    size = compression(px, py)
    found = _spectrum(plate, _direction(px, py), count, rtol)
    require_met(found.error, rtol, "the critical loads")
    factors = found.values / size
    return Modes(factors, found.shapes([(factor * px, factor * py) for factor in factors]), found.error)


@on_one_thread
def vibration(plate: Plate, mass: float = 1, count: int = 4, rtol: float = 1e-4) -> Modes:
    """The lowest angular frequencies of a plate with that mass per area, each within `rtol`."""
    plate, count, rtol = (
        stable_plate(plate),
        checks.whole("count", count, 1, MAX_MODES),
        checks.tolerance(rtol),
    )
    mass = checks.positive("mass", mass)
    found = _spectrum(plate, None, count, rtol)
    require_met(found.error, rtol, "the frequencies")
    return Modes(np.sqrt(found.values / mass), found.shapes([(0.0, 0.0)] * count), found.error)


def compression(px: float, py: float) -> float:
    """The larger compression of the two, refusing a load that has none."""
    if max(px, py) <= 0:
        raise NoBucklingError(
            f"px = {px:g}, py = {py:g} compresses nothing, and a plate under pure tension or no load has no "
            "buckling load. Compression is positive: make px or py greater than 0."
        )
    return max(px, py)


def stability_margin(plate: Plate, px: float, py: float) -> float:
    """1 − load/critical load, or a lower bound on it. Refuses a plate that has buckled."""
    size = max(px, py)
    if size <= 0:
        return 1.0
    if min(px, py) < -10 * size:
        # Tension only stiffens, and the short waves that it would force are costly to resolve.
        bound = float(_spectrum(plate, _direction(max(px, 0), max(py, 0)), 1, 1e-4).values[0]) / size
        if bound > 1.1:
            return 1 - 1 / bound
    for rtol in (1e-4, 1e-10):
        found = _spectrum(plate, _direction(px, py), 1, rtol)
        factor = float(found.values[0]) / size
        if abs(factor - 1) > 4 * found.error:
            break
    if factor <= 1 + found.error:
        raise BuckledError(
            f"The plate has buckled: px = {px:.6g}, py = {py:.6g} is at or beyond its lowest critical load, "
            f"px = {factor * px:.6g}, py = {factor * py:.6g}, which is {factor:.6g} times this load. "
            "Reduce the compression or stiffen the supports.",
            factor,
        )
    return 1 - 1 / factor


@dataclass(frozen=True)
class _Spectrum:
    values: Array
    error: float
    space: Space
    tables: Array

    def shapes(self, in_plane: list[tuple[float, float]]) -> tuple[ModeShape, ...]:
        x, y = self.space.sample_points()
        # Even points as well, since they hold the peaks of the symmetric modes.
        x, y = (np.append(t, np.linspace(0, t[-1], 121)) for t in (x, y))
        X, Y = self.space.X(x), self.space.Y(y)
        shapes = []
        for table, (px, py) in zip(self.tables, in_plane, strict=True):
            w = X @ table @ Y.T
            # Of equal peaks the first wins, so that rounding cannot flip a mode over.
            peak = w.flat[np.argmax(np.abs(w) >= 0.999 * np.abs(w).max())]
            shapes.append(ModeShape(self.space, table / math.copysign(np.abs(w).max(), peak), (), px, py))
            shapes[-1].error = math.sqrt(self.error)
        return tuple(shapes)


def _direction(px: float, py: float) -> tuple[float, float]:
    size = max(px, py)
    return float(f"{px / size:.14g}"), float(f"{py / size:.14g}")


@lru_cache(maxsize=16)
def _spectrum(plate: Plate, in_plane: tuple[float, float] | None, count: int, rtol: float) -> _Spectrum:
    """The lowest λ of K u = λ G u: factors on `in_plane`, or without it the squared frequencies."""
    guess, waves = _expected_waves(plate, in_plane, count)
    px, py = (0.0, 0.0) if in_plane is None else (guess * in_plane[0], guess * in_plane[1])
    places = features(plate, (), px, py)
    while True:
        most = 500 + 10 * len(plate.posts) + round(3 * (waves[0] / math.pi + 3) * (waves[1] / math.pi + 3))
        if most > MAX_SURVEY or not fits(meshes := _survey_meshes(places, waves, rtol)):
            raise too_fine()
        space = Space(plate, meshes, px, py)
        mu, tables = survey(space, in_plane, count, most)
        if mu.size:
            break
        waves = 1.5 * waves[0] + 3, 1.5 * waves[1] + 3

    surveyed = meshes
    for digits, meshes in refinements(places, waves, rtol, surveyed):
        coarser, before = space, mu[:count]
        space = Space(plate, meshes, px, py)
        start = (
            space.X.modes.projection_of(coarser.X.modes)
            @ tables
            @ space.Y.modes.projection_of(coarser.Y.modes).T
        )
        accuracy = max(10 ** -(digits + 0.5), 1e-15)
        mu, tables = polish(space, _work_of(space, in_plane), start, count, accuracy)
        error = float(SAFETY * np.abs(before / mu[:count] - 1).max() + accuracy + ROUNDING_ERROR)
        if error <= rtol:
            break
    return _Spectrum(1 / mu[:count], error, space, tables[:count])


def _survey_meshes(places: Features, waves: tuple[float, float], rtol: float) -> Meshes:
    """The finest that are still cheap to solve whole. For a smooth mode, one rung above them is enough."""
    for digits in (4.5, 3.0):
        if digits <= first_digits(rtol) - DIGITS_A_RUNG:
            meshes = meshes_for(places, waves, digits)
            if meshes[0].size * meshes[1].size <= CHEAP_SURVEY:
                return meshes
    return meshes_for(places, waves, 1.5)


def _work_of(space: Space, in_plane: tuple[float, float] | None) -> Operator:
    return (lambda U: U) if in_plane is None else (lambda U: space.softening(U, *in_plane))


def _expected_waves(
    plate: Plate, in_plane: tuple[float, float] | None, count: int
) -> tuple[float, tuple[float, float]]:
    """To size the mesh: a rough λ and each side's wave number, from sines shifted to suit the ends."""
    shift = {"C": 0.25, "S": 0.0, "G": -0.5, "F": -0.6}
    wanted = count + len(plate.bearing_posts)
    for most in (24, 600):
        m, n = (
            np.maximum(np.arange(1, most + 1) + shift[ends[0]] + shift[ends[1]], 0.3 if plate.posts else 1e-3)
            for ends in (plate.x_ends, plate.y_ends)
        )
        alpha2, beta2, D = (np.pi * m[:, None] / plate.a) ** 2, (np.pi * n / plate.b) ** 2, plate.rigidity
        work = 1.0 if in_plane is None else in_plane[0] * alpha2 + in_plane[1] * beta2
        mu = work / (D.D1 * alpha2**2 + 2 * max(D.D3, 0) * alpha2 * beta2 + D.D2 * beta2**2)
        last = np.partition(mu, -wanted - 1, axis=None)[-wanted - 1]
        i, j = np.nonzero(mu >= last)
        if last > 0 and max(i.max(), j.max()) < most - 1:
            return float(1 / last), (np.pi * (m[i.max()] + 0.5), np.pi * (n[j.max()] + 0.5))
    raise too_fine()

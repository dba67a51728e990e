"""The converged deflection of a loaded plate."""

import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from platelib import checks
from platelib.checks import Array
from platelib.errors import warn_accuracy
from platelib.rectangular.converged.features import features
from platelib.rectangular.converged.modes import stability_margin
from platelib.rectangular.converged.refinement import ROUNDING_ERROR, SAFETY, refinements, require_met
from platelib.rectangular.converged.result import ConvergedSolution
from platelib.rectangular.converged.space import Space
from platelib.rectangular.converged.supports import balanced_reactions
from platelib.rectangular.loads import Load, Loads, bending_loads, placed_loads
from platelib.rectangular.plate import Plate, stable_plate
from platelib.rectangular.reactions import Reactions
from platelib.rectangular.ritz import load_work
from platelib.rectangular.solution import Solution
from platelib.threads import on_one_thread

MOST_ITERATIONS = 2000


class LoadedPlate(ConvergedSolution):
    @cached_property
    def reactions(self) -> Reactions:
        """The forces that the supports exert, positive against the load. They add up to the load."""
        return balanced_reactions(self)


@on_one_thread
def solve(plate: Plate, loads: Loads, px: float = 0, py: float = 0, rtol: float = 1e-4) -> Solution:
    """Solve D∇⁴w + px w_xx + py w_yy = q, refining until w is within `rtol` of its largest value.

    px and py are forces per length, compression positive. The result's `error` is the estimate reached.
    It is for w alone: moments and shears are derivatives, and converge more slowly.
    """
    rtol = checks.tolerance(rtol)
    rungs, error = _rungs(plate, loads, px, py, rtol), math.inf
    finer, margin = next(rungs)
    for rung, _ in rungs:
        coarser, finer = finer, rung
        error = SAFETY * _change(coarser, finer) + ROUNDING_ERROR / margin
        if error <= rtol:
            break
    finer.error = require_met(error, rtol, "w")
    return finer


@on_one_thread
def preview(plate: Plate, loads: Loads, px: float = 0, py: float = 0, rtol: float = 1e-4) -> Solution:
    """The first mesh of `solve`, aimed at `rtol` but not checked, for a panel's provisional frames."""
    return next(_rungs(plate, loads, px, py, checks.tolerance(rtol)))[0]


def _rungs(
    plate: Plate, loads: Loads, px: float, py: float, rtol: float
) -> Iterator[tuple[LoadedPlate, float]]:
    """Solutions on finer and finer meshes, each with the plate's margin against buckling."""
    plate = stable_plate(plate)
    loads, px, py = placed_loads(plate, loads), checks.finite("px", px), checks.finite("py", py)
    acting = bending_loads(plate, loads)
    margin = stability_margin(plate, px, py)
    D = plate.rigidity
    waves = plate.a * math.sqrt(max(px, py / 4, 0) / D.D1), plate.b * math.sqrt(max(py, px / 4, 0) / D.D2)

    # Even the first mesh must place the critical load within the margin, or it would miss the amplification.
    for digits, meshes in refinements(features(plate, acting, px, py), waves, min(rtol, margin / 10)):
        space = Space(plate, meshes, px, py)
        accuracy = 10 ** -(digits + 1) * margin * min(0.1, *(mesh.shortest for mesh in meshes))
        yield LoadedPlate(space, _equilibrium(space, acting, px, py, accuracy), loads, px, py), margin


def _equilibrium(space: Space, loads: tuple[Load, ...], px: float, py: float, accuracy: float) -> Array:
    plate = space.plate
    forces = space.held(space.flat(load_work(plate, loads, space.X, space.Y) / plate.a / plate.b))
    size = np.abs(forces).max()
    if size == 0:
        return np.zeros_like(space.scale)

    # Conjugate gradients, written out so that the posts are imposed once a step, on the residual.
    residual = forces / size
    scaled, direction, square = np.zeros_like(residual), residual, residual @ residual
    enough = max(accuracy, 1e-16) ** 2 * square
    for _ in range(MOST_ITERATIONS):
        U = space.table(direction)
        resisted = space.flat(
            space.stiffness(U) - space.softening(U, px, py) if px or py else space.stiffness(U)
        )
        step = square / (direction @ resisted)
        scaled += step * direction
        residual = space.held(residual - step * resisted)
        before, square = square, residual @ residual
        if square <= enough:
            break
        direction = residual + square / before * direction
    else:
        warn_accuracy(
            "The equations are too ill-conditioned to solve fully: the plate is close to a mechanism."
        )
    return size * space.table(space.held(scaled))


def _change(coarser: ConvergedSolution, finer: ConvergedSolution) -> float:
    """The largest change in w, relative to the largest |w|."""
    x, y = finer.space.sample_points()
    w = finer.on_grid(x, y)
    largest = np.abs(w).max()
    return float(np.abs(w - coarser.on_grid(x, y)).max() / largest) if largest else 0.0

"""Where a quantity is largest, with the singular points of plate theory left out."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from platelib.checks import Array
from platelib.rectangular import Patch, Point, Solution
from platelib.rectangular.singularities import Singularity

Field = Callable[[Array, Array], Array]

# Radii left out, as fractions of the shorter side: around an unbounded moment, and at a clamped-free
# corner, where the moments are finite but swing ever faster.
KEEP_OUT, CORNER_KEEP_OUT = 0.06, 0.01
_MOST_LINES = 241
_CANDIDATES = 3


@dataclass(frozen=True)
class Peak:
    value: float
    x: float
    y: float


def unbounded_moments(solution: Solution) -> list[Singularity]:
    return [point for point in solution.singularities if {"Mx", "My"} & set(point.unbounded)]


def clear_of_singularities(solution: Solution, x: Array, y: Array) -> NDArray[np.bool_]:
    clear, wide = np.ones(np.broadcast(x, y).shape, dtype=bool), unbounded_moments(solution)
    for point in solution.singularities:
        if point.unbounded:
            radius = (KEEP_OUT if point in wide else CORNER_KEEP_OUT) * min(
                solution.plate.a, solution.plate.b
            )
            clear &= (x - point.x) ** 2 + (y - point.y) ** 2 >= radius**2
    return clear


def moments(solution: Solution, x: Array, y: Array) -> tuple[Array, Array, Array]:
    """Mx, My and Mxy, finite everywhere, and meaningless at a singular point."""
    D = solution.plate.rigidity
    w_xx, w_yy, w_xy = (solution.derivative(x, y, *order) for order in ((2, 0), (0, 2), (1, 1)))
    return -(D.D1 * w_xx + D.D12 * w_yy), -(D.D12 * w_xx + D.D2 * w_yy), -2 * D.Dk * w_xy


def grid(solution: Solution, points: int) -> tuple[Array, Array]:
    """Even lines, more of them on the long side, and a line through each force, patch and post."""
    plate, marked = solution.plate, list(solution.plate.posts)
    for load in solution.loads:
        if isinstance(load, Point):
            marked.append((load.x, load.y))
        elif isinstance(load, Patch):
            marked.append(((load.x0 + load.x1) / 2, (load.y0 + load.y1) / 2))

    for point in solution.singularities:
        # The moments peak close to a clamped-free corner.
        if point.unbounded and (point.x, point.y) in plate.corners:
            gap = 1.01 * CORNER_KEEP_OUT * min(plate.a, plate.b)
            marked.append((abs(point.x - gap), abs(point.y - gap)))

    def lines(side: float, through: list[float]) -> Array:
        count = min(2 * round(points // 2 * np.sqrt(side / min(plate.a, plate.b))) + 1, _MOST_LINES)
        return np.union1d(np.linspace(0, side, count), through)

    return lines(plate.a, [x for x, _ in marked]), lines(plate.b, [y for _, y in marked])


def largest(solution: Solution, field: Field, keep_out: bool = True) -> Peak:
    """The greatest value of `field`: found on a grid, then on finer ones around its highest summits."""

    def sample(x: Array, y: Array) -> Array:
        values = field(x[:, None], y)
        return (
            np.where(clear_of_singularities(solution, x[:, None], y), values, -np.inf) if keep_out else values
        )

    def closer(lines: Array, k: int) -> Array:
        before, after = lines[max(k - 1, 0)], lines[min(k + 1, lines.size - 1)]
        return np.union1d(np.linspace(before, lines[k], 9), np.linspace(lines[k], after, 9))

    coarse_x, coarse_y = grid(solution, 41)
    coarse = sample(coarse_x, coarse_y)
    if not np.isfinite(coarse).any():
        raise ValueError("the point forces and posts leave no part of the plate clear; use patches instead")
    peaks = []
    for i, j in _summits(coarse):
        x, y = coarse_x, coarse_y
        for _ in range(2):
            x, y = closer(x, i), closer(y, j)
            values = sample(x, y)
            i, j = divmod(int(values.argmax()), y.size)
        peaks.append(Peak(float(values[i, j]), float(x[i]), float(y[j])))
    return max(peaks, key=lambda peak: peak.value)


def _summits(values: Array) -> list[tuple[int, int]]:
    """The highest grid points that no neighbour overtops; of mirror images, only the first."""
    around = np.pad(values, 1, constant_values=-np.inf)
    neighbours = np.maximum.reduce([around[:-2, 1:-1], around[2:, 1:-1], around[1:-1, :-2], around[1:-1, 2:]])
    i, j = np.nonzero((values >= neighbours) & np.isfinite(values))
    heights = values[i, j] / (np.abs(values[i, j]).max() or 1)
    _, first = np.unique(-heights.round(4), return_index=True)
    return [(int(i[k]), int(j[k])) for k in first[:_CANDIDATES] if heights[k] >= heights.max() - 0.2]

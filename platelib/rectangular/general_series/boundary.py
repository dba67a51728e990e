"""The four quantities on an edge, and how edges and corners are numbered.

Edge e lies across axis e % 2 (0 for x, 1 for y), at end e // 2 of it. Corner c is at end c % 2 of x and end
c // 2 of y. Slopes and shears are taken along the outward normal, and moments and forces are divided by D.
"""

from collections.abc import Callable

import numpy as np

from platelib.checks import Array
from platelib.rectangular.plate import Plate
from platelib.rectangular.solution import Solution

# Each harmonic has two amplitudes on each edge. Where one is unknown, the quantity that does work on it
# vanishes: an edge that may deflect carries no shear, and an edge that resists a moment has no slope.
DEFLECTION, MOMENT = 0, 1
SHEAR, SLOPE = 0, 1


def edge_length(plate: Plate, edge: int) -> float:
    return plate.a if edge % 2 else plate.b


def edges_through(corner: int) -> tuple[tuple[int, int], tuple[int, int]]:
    """The edges x = constant and y = constant at a corner, each with the end of it that lies there."""
    end_x, end_y = corner % 2, corner // 2
    return (2 * end_x, end_y), (2 * end_y + 1, end_x)


def mirror(end: int, terms: int) -> Array:
    """The sign of each sine, seen from the start (0) or the end (1) of its span."""
    signs = np.ones(terms)
    signs[1::2] = -1 if end else 1
    return signs


def edge_quantity(name: str, edge: int, nu: float, derivative: Callable[[int, int], Array]) -> Array:
    """A quantity on an edge, from `derivative(across, along)`: w differentiated that often each way."""
    outward = 1 if edge >= 2 else -1
    if name == "deflection":
        return derivative(0, 0)
    if name == "slope":
        return outward * derivative(1, 0)
    if name == "moment":
        return -(derivative(2, 0) + nu * derivative(0, 2))
    return -outward * (derivative(3, 0) + (2 - nu) * derivative(1, 2))


def derivative_on_edge(solution: Solution, edge: int, s: Array, across: int, along: int) -> Array:
    """A derivative of w at the coordinates s on an edge. At its ends a negative `along` integrates."""
    t = np.full(s.size, edge // 2 * edge_length(solution.plate, edge + 1))
    return (
        solution._derivative(s, t, along, across) if edge % 2 else solution._derivative(t, s, across, along)
    )

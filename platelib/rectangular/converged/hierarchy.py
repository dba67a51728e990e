"""C¹ piecewise polynomials on 0 ≤ t ≤ 1 whose second derivatives are orthogonal.

Ordinary finite elements lose every digit to cancellation on elements a millionth of the span. Here each
node's two Hermite cubics spread over the interval that the node divides, and each element's bubbles are
twice-integrated Legendre polynomials, so the stiffness stays well conditioned on any mesh.
"""

from functools import cache

import numpy as np
from numpy.polynomial import legendre

from platelib.checks import Array
from platelib.rectangular.converged.mesh import Mesh


class Hierarchy:
    """Columns: 1 and t − ½; a deflection function for each node; a slope function for each node; bubbles."""

    def __init__(self, mesh: Mesh) -> None:
        self.breaks = np.array(mesh.breaks)
        self.degree = max(mesh.degrees)
        self._before, self._after = _spreads(self.breaks)
        bubbles = [(element, k) for element, degree in enumerate(mesh.degrees) for k in range(degree - 3)]
        self._element, self._bubble = np.array(bubbles, dtype=int).reshape(-1, 2).T
        self.size = 2 + 2 * self.breaks.size + len(bubbles)
        # Second derivatives overlap only within a group: a node's pair, or the cubics of both ends.
        node = np.arange(self.breaks.size) % (self.breaks.size - 1)
        self.groups = np.concatenate([[0, 0], node, node, -1 - np.arange(len(bubbles))])

    def end_columns(self, end: int) -> tuple[int, int]:
        """The columns of the deflection and the slope at end 0 or 1."""
        node = 2 + end * (self.breaks.size - 1)
        return node, node + self.breaks.size

    def __call__(self, t: Array, orders: tuple[int, ...]) -> Array:
        """Those derivatives of every function, indexed [order, point, function]."""
        nodes = self.breaks
        element = np.minimum(np.searchsorted(nodes, t, side="right"), nodes.size - 1) - 1
        half = (nodes[element + 1] - nodes[element]) / 2
        polynomials = legendre.legvander((t - nodes[element]) / half - 1, self.degree)
        in_element = element[:, None] == self._element

        # For each node, s runs from 0 at the far end of its spread to 1 at the node.
        middle = (nodes[element] + half)[:, None]
        far = np.where(middle < nodes, self._before, self._after)
        length = nodes - far
        inside = (middle > self._before) & (middle < self._after)
        s = (t[:, None] - far) / length

        values = np.zeros((len(orders), t.size, self.size))
        for out, order in zip(values, orders, strict=True):
            if order == 0:
                out[:, 0], out[:, 1] = 1.0, t - 0.5
            elif order == 1:
                out[:, 1] = 1.0
            deflection, slope = _hermite(s, order)
            scale = inside / length**order
            out[:, 2 : 2 + nodes.size] = deflection * scale
            out[:, 2 + nodes.size : 2 + 2 * nodes.size] = slope * scale * length
            bubbles = polynomials @ _bubbles(self.degree, order) / half[:, None] ** order
            out[:, 2 + 2 * nodes.size :] = bubbles[:, self._bubble] * in_element
        return values


def _spreads(nodes: Array) -> tuple[Array, Array]:
    """The ends of the interval that each node divides, halving as evenly as the nodes allow."""
    before, after = np.empty_like(nodes), np.empty_like(nodes)
    before[0], after[0], before[-1], after[-1] = -1.0, 1.0, 0.0, 2.0
    pending = [(0, nodes.size - 1)]
    while pending:
        first, last = pending.pop()
        if last - first > 1:
            middle = (nodes[first] + nodes[last]) / 2
            node = min(range(first + 1, last), key=lambda k: abs(nodes[k] - middle))
            before[node], after[node] = nodes[first], nodes[last]
            pending += [(first, node), (node, last)]
    return before, after


def _hermite(s: Array, order: int) -> tuple[Array | float, Array | float]:
    """The cubics with a unit value and a unit slope at s = 1, factored to stay accurate near s = 0."""
    match order:
        case 0:
            return s * s * (3 - 2 * s), s * s * (s - 1)
        case 1:
            return 6 * s * (1 - s), s * (3 * s - 2)
        case 2:
            return 6 - 12 * s, 6 * s - 2
    return -12.0, 6.0


@cache
def _bubbles(degree: int, order: int) -> Array:
    """Legendre coefficients of that derivative of the functions whose second derivatives are P2, P3, …"""
    second = np.eye(degree - 1)[:, 2:]
    derivative = legendre.legder(legendre.legint(second, 2, lbnd=-1), order)
    return np.pad(derivative, ((0, degree + 1 - len(derivative)), (0, 0)))

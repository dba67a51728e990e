"""The functions along one side, recombined into the vibration modes of a beam with that side's ends.

In those modes ∫X_m X_n and ∫X_m'' X_n'' are both diagonal. The plate's stiffness is then so close to its
own diagonal that conjugate gradients need a few dozen steps, however fine the mesh.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.linalg import lapack

from platelib.checks import Array
from platelib.rectangular.converged.hierarchy import Hierarchy
from platelib.rectangular.converged.mesh import Mesh
from platelib.rectangular.edges import HOLDS_DEFLECTION, HOLDS_SLOPE
from platelib.rectangular.profiles import gauss


class BeamModes:
    """Modes on 0 ≤ t ≤ 1 with ∫X_m X_n = δ_mn, rigid motions first, and the integrals that the energy needs."""

    def __init__(self, ends: str, mesh: Mesh) -> None:
        self.mesh, self.hierarchy = mesh, Hierarchy(mesh)
        t, weights = gauss(self.hierarchy.breaks, self.hierarchy.degree + 1)
        samples = np.sqrt(weights)[:, None] * self.hierarchy(t, (0, 1, 2))
        rigid, columns = _admissible(ends, self.hierarchy)
        rigid /= np.linalg.norm(samples[0] @ rigid, axis=0)

        # Give the flexible functions orthonormal curvatures, and take the rigid motions out of them.
        curvatures, group = samples[2][:, columns], self.hierarchy.groups[columns]
        overlaps = (curvatures.T @ curvatures) * (group[:, None] == group)
        flexible = np.zeros((self.hierarchy.size, len(columns)))
        flexible[columns] = lapack.dtrtri(np.linalg.cholesky(overlaps).T)[0]
        flexible -= rigid @ ((samples[0] @ rigid).T @ samples[0] @ flexible)

        sizes, rotation = _singular_pairs(samples[0] @ flexible)
        self.combination = np.hstack([rigid, flexible @ rotation / sizes])
        X, slope, curvature = samples @ self.combination
        self.bending = np.concatenate([np.zeros(rigid.shape[1]), sizes**-2])
        self.stretching = slope.T @ slope
        self.poisson = curvature.T @ X

    def __call__(self, t: Array, order: int = 0) -> Array:
        return self.hierarchy(t, (order,))[0] @ self.combination

    def projection_of(self, other: "BeamModes") -> Array:
        """The matrix that carries coefficients on `other` to the nearest function here, in the H² norm."""
        degree = max(self.hierarchy.degree, other.hierarchy.degree)
        t, weights = gauss(np.union1d(self.mesh.breaks, other.mesh.breaks), degree + 1)
        mine = weights[:, None] * self.hierarchy(t, (0, 2)) @ self.combination
        theirs = other.hierarchy(t, (0, 2)) @ other.combination
        return (mine[0].T @ theirs[0] + mine[1].T @ theirs[1]) / (1 + self.bending[:, None])


# A slider for the load or for Poisson's ratio leaves the meshes as they were.
beam_modes = lru_cache(maxsize=32)(BeamModes)


@dataclass(frozen=True)
class Side:
    """The modes stretched over a side of the plate, as `ritz.Shapes`."""

    modes: BeamModes
    length: float

    @property
    def breaks(self) -> Array:
        return self.length * self.modes.hierarchy.breaks

    @property
    def points(self) -> int:
        return self.modes.hierarchy.degree + 1

    def __call__(self, t: Array, order: int = 0) -> Array:
        return self.modes(t / self.length, order) / self.length**order


def _admissible(ends: str, hierarchy: Hierarchy) -> tuple[Array, list[int]]:
    """What meets the end conditions: rigid motions as combinations of columns, and the flexible columns."""
    (w0, slope0), (w1, slope1) = hierarchy.end_columns(0), hierarchy.end_columns(1)
    lines = {"FF": [(1, 0), (0, 1)], "SF": [(0.5, 1)], "FS": [(0.5, -1)]}.get(ends, [])
    if ends in ("FG", "GF", "GG"):
        lines = [(1, 0)]
    rigid = np.zeros((hierarchy.size, len(lines)))
    rigid[:2] = np.reshape(lines, (-1, 2)).T

    # Each rigid motion stands in for the deflection function of one end.
    end_columns = [w for w, kind in zip((w0, w1), ends, strict=True) if kind not in HOLDS_DEFLECTION][
        len(lines) :
    ]
    end_columns += [
        slope for slope, kind in zip((slope0, slope1), ends, strict=True) if kind not in HOLDS_SLOPE
    ]
    inner = [column for column in range(2, hierarchy.size) if column not in (w0, w1, slope0, slope1)]
    return rigid, end_columns + inner


def _singular_pairs(matrix: Array) -> tuple[Array, Array]:
    """Singular values, largest first, and right vectors. Jacobi's method keeps the digits of the tiny ones."""
    sizes, _, vectors, scale, _, _ = lapack.dgejsv(matrix, joba=0, jobu=3, jobv=0, jobr=0, jobt=0, jobp=0)
    return sizes * scale[0] / scale[1], vectors

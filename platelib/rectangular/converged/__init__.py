"""The converged solver: an hp Ritz method, refined until two meshes agree.

`features` lists where w is not smooth, `mesh` grades each side toward those places, `basis` spans a side
with C¹ piecewise polynomials, and `space` joins the two sides. `bending` and `modes` refine and solve.
"""

from platelib.rectangular.converged.basis import remembered_modes
from platelib.rectangular.converged.bending import preview, solve
from platelib.rectangular.converged.modes import _spectrum, buckling, vibration

__all__ = ["buckling", "clear_caches", "preview", "solve", "vibration"]


def clear_caches() -> None:
    """Forget the bases and spectra kept from earlier calls, as a benchmark must."""
    remembered_modes.cache_clear()
    _spectrum.cache_clear()

"""Wang's method: the deflected shapes of beams, used as Ritz shapes for a plate.

`beams` solves a beam exactly, as a spline, and `function` holds the result. `strips` chooses a plate's two
beams, `shapes` multiplies each into a family, and `method` minimises the energy. `splines` is our
addition to the paper, for loads too local for a polynomial.
"""

from platelib.rectangular.beam_functions.beams import Couple, Force, Spread, beam
from platelib.rectangular.beam_functions.function import BeamFunction
from platelib.rectangular.beam_functions.method import MAX_TERMS, BeamFunctionSolution, solve, sweep
from platelib.rectangular.beam_functions.strips import strip_beams

__all__ = [
    "MAX_TERMS",
    "BeamFunction",
    "BeamFunctionSolution",
    "Couple",
    "Force",
    "Spread",
    "beam",
    "solve",
    "strip_beams",
    "sweep",
]

"""Cheng's Ritz solution for a plate with free edges on four corner posts, bent and compressed.

`paper` holds the one-parameter formulas, `series` the sine series that the paper proposes in its
closing remark 6, and `methods` the functions that solve with either. Chapter 2 derives both.
"""

from platelib.rectangular.corner_ritz.methods import MAX_TERMS, buckling, buckling_sweep, solve, sweep
from platelib.rectangular.corner_ritz.paper import OneParameter, one_parameter
from platelib.rectangular.corner_ritz.scope import on_corner_posts

__all__ = [
    "MAX_TERMS",
    "OneParameter",
    "buckling",
    "buckling_sweep",
    "on_corner_posts",
    "one_parameter",
    "solve",
    "sweep",
]

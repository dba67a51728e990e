"""Find where a load given as a function jumps, kinks or varies fast, so that a grid can break there."""

from collections.abc import Callable

import numpy as np
from numpy.polynomial import chebyshev

from platelib.checks import Array
from platelib.errors import ConvergenceError

MAX_PIECES = 120
PROBES = 4001  # a feature narrower than their spacing can be missed: give it a Zone of its own

_DEGREE = 19
_NODES = chebyshev.chebpts2(_DEGREE + 1)
_FIT = np.linalg.inv(chebyshev.chebvander(_NODES, _DEGREE))
_INSET = 2e-14  # keeps samples off the ends, where the function may jump or be undefined


def smooth_pieces(name: str, function: Callable[[Array], Array], start: float, end: float) -> list[float]:
    """Points that cut start..end, within 0..1, into pieces on each of which a polynomial fits."""
    probes = start + (end - start) * (np.arange(PROBES) + 0.5) / PROBES
    probed = function(probes)
    inset = min(_INSET, (end - start) / 2)
    near = min(1e-9, (end - start) / 2)
    at_ends, near_ends = (np.abs(function(np.array([start + gap, end - gap]))) for gap in (inset, near))
    if (at_ends > 100 * np.maximum(near_ends, np.abs(probed).max())).any():
        raise ValueError(
            f"the function for {name} is unbounded, or nearly so, at an end of its range. "
            "Give a concentrated load as P0, a Ring or a narrow Zone"
        )
    allowed = 1e-11 * np.abs(probed).mean() * (end - start)

    def fits(left: float, right: float) -> bool:
        middle, half = (left + right) / 2, (right - left) / 2 - _INSET
        if half < _INSET:
            return True
        series = _FIT @ function(middle + half * _NODES)
        # A misfit matters by the load that it carries, so a narrow piece may fit less well.
        limit = allowed / half + 1e-13 * np.abs(series).max()
        if np.abs(series[-3:]).max() > limit:
            return False
        inside = slice(*np.searchsorted(probes, [middle - half, middle + half]))
        misfit = chebyshev.chebval((probes[inside] - middle) / half, series) - probed[inside]
        return bool(np.abs(misfit).max(initial=0) <= 10 * limit)

    cuts = [start]
    while not fits(cuts[-1], end):
        if len(cuts) == MAX_PIECES:
            raise ConvergenceError(
                f"the function for {name} is too rough: it needs more than the limit of {MAX_PIECES} smooth "
                "pieces. Smooth it, or describe it by zones"
            )
        good, bad = cuts[-1], end
        while bad - good > _INSET / 4:
            trial = (good + bad) / 2
            good, bad = (trial, bad) if fits(cuts[-1], trial) else (good, trial)
        cuts.append(good)
    return cuts[1:]

"""Where linear thin-plate theory stops. The thresholds are rules of thumb, not sharp limits."""

import math
from typing import TYPE_CHECKING

from platelib.workbench.peaks import KEEP_OUT, unbounded_moments
from platelib.workbench.units import show

if TYPE_CHECKING:
    from platelib.workbench.analysis import Analysis
    from platelib.workbench.design import Design

# Of the shorter side, and of the thickness.
THICKEST = 1 / 10
DEEPEST = 1 / 5


def warnings_for(analysis: "Analysis") -> list[str]:
    found = too_thick(analysis.design), _too_deep(analysis), _overstressed(analysis), _singular(analysis)
    return [message for message in found if message]


def too_thick(design: "Design") -> str:
    material, span = design.material, min(design.plate.a, design.plate.b)
    thickest = THICKEST
    if material.Ey is not None and material.G is not None:
        # Shear deflection grows as (E/G)(h/span)², and E/G is about 2.6 for the metals that the rule fits.
        thickest *= min(1, math.sqrt(2.6 * material.G / max(material.E, material.Ey)))
    if design.h <= thickest * span * (1 + 1e-9):
        return ""
    return (
        f"Too thick: the shorter side is only {span / design.h:.3g} h, under {1 / thickest:.0f} h, "
        "so shear adds a deflection that this theory leaves out."
    )


def _too_deep(analysis: "Analysis") -> str:
    depth = abs(analysis.deflection.value) / analysis.design.h
    if depth <= DEEPEST:
        return ""
    return (
        f"Deflects too far: w = {depth:.3g} h, over {DEEPEST:g} h, "
        "so stretching may make the real plate stiffer than this (chapter 4)."
    )


def _overstressed(analysis: "Analysis") -> str:
    limit = analysis.design.material.elastic_limit
    if limit is None or analysis.largest_stress.value <= limit:
        return ""
    return f"Overstressed: this material typically yields or cracks at about {show(limit, 'pressure')}."


def _singular(analysis: "Analysis") -> str:
    plate = analysis.design.plate
    causes = sorted({point.cause for point in unbounded_moments(analysis.solution)})
    if not causes:
        return ""
    radius = show(KEEP_OUT * min(plate.a, plate.b), "length")
    cure = " Spread its force over a patch of its real size." if {"point force", "post"} & set(causes) else ""
    where = " or ".join(causes)
    return f"Stress is unbounded at a {where}; maps and maxima leave out {radius} around it.{cure}"

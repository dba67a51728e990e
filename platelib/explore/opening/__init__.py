"""Panels and sketches for the opening chapter."""

from platelib.explore.opening.behaviour import beam_panel, corner_panel, edges_panel
from platelib.explore.opening.series import full_panel, series_panel
from platelib.explore.opening.sketches import corner_sketch, kirchhoff_sketch, plate_sketch, sign_sketch

__all__ = [
    "beam_panel",
    "corner_panel",
    "corner_sketch",
    "edges_panel",
    "full_panel",
    "kirchhoff_sketch",
    "plate_sketch",
    "series_panel",
    "sign_sketch",
]

"""Live panels, figures and tables. Each chapter has a module here, built from the names below."""

from platelib.explore.framework.common import (
    aspect_ratio,
    chosen_load,
    compare,
    convergence_plot,
    load_controls,
    poisson_ratio,
    script,
)
from platelib.explore.framework.controls import (
    Checkbox,
    Choice,
    Control,
    Edges,
    IntSlider,
    LogSlider,
    Number,
    Slider,
    StepSlider,
    Text,
    parse_number,
)
from platelib.explore.framework.display import Live
from platelib.explore.framework.frame import (
    Arrow,
    Curve,
    Frame,
    HLine,
    Item,
    Note,
    Plot,
    Reading,
    Surface,
    VLine,
)
from platelib.explore.framework.panel import Panel
from platelib.explore.framework.pictures import Picture, arrow, picture, sketch, still
from platelib.explore.framework.stored import stored
from platelib.explore.framework.style import COLOURS, number, percent
from platelib.explore.framework.surfaces import grid_surface, plate_surface, round_surface
from platelib.explore.framework.tables import Table, comparison_table, table

__all__ = [
    "Arrow",
    "COLOURS",
    "Checkbox",
    "Choice",
    "Control",
    "Curve",
    "Edges",
    "Frame",
    "HLine",
    "IntSlider",
    "Item",
    "Live",
    "LogSlider",
    "Note",
    "Number",
    "Panel",
    "Picture",
    "Plot",
    "Reading",
    "Slider",
    "StepSlider",
    "Surface",
    "Table",
    "Text",
    "VLine",
    "arrow",
    "aspect_ratio",
    "chosen_load",
    "compare",
    "comparison_table",
    "convergence_plot",
    "grid_surface",
    "load_controls",
    "number",
    "parse_number",
    "percent",
    "picture",
    "plate_surface",
    "poisson_ratio",
    "round_surface",
    "script",
    "sketch",
    "still",
    "stored",
    "table",
]

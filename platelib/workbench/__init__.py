"""A rectangular plate of your own, in real units.

>>> pane = Design("1.2 m", "0.8 m", "10 mm", "glass", edges="SSSS", loads="uniform 1 kPa")
>>> print(f"{pane.analyse().deflection.value * 1000:.3f} mm")
0.516 mm
"""

from platelib.workbench.analysis import Analysis
from platelib.workbench.design import Design
from platelib.workbench.materials import MATERIALS, Material
from platelib.workbench.methods import MethodResult
from platelib.workbench.peaks import Peak
from platelib.workbench.tables import CoefficientTable, coefficient_table

__all__ = [
    "MATERIALS",
    "Analysis",
    "CoefficientTable",
    "Design",
    "Material",
    "MethodResult",
    "Peak",
    "coefficient_table",
]

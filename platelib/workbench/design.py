"""A real plate, described in real units."""

import math
from collections.abc import Iterable

from platelib import checks
from platelib.errors import warn_accuracy
from platelib.rectangular import Modes, Plate, buckling, vibration
from platelib.rectangular.loads import placed_loads
from platelib.workbench.analysis import RTOL, Analysis
from platelib.workbench.materials import Material, material_of
from platelib.workbench.phrases import LoadPhrases, Posts, read_loads, read_posts
from platelib.workbench.tables import RATIOS, CoefficientTable, Progress, coefficient_table
from platelib.workbench.units import Quantity, show, si
from platelib.workbench.validity import too_thick

GRAVITY = 9.81
# From a film a few atoms thick to far beyond any floor; outside this, powers of a size lose their digits.
SMALLEST, LARGEST = 1e-9, 1e4


class Design:
    """Sizes and forces are text with a unit ("12 mm", "5 kN/m") or bare numbers in SI. Results are SI.

    `material` is a name in MATERIALS or a Material. `edges` is as for a rectangular Plate.
    `posts` and `loads` are phrases, in a list or joined by semicolons; a position may be a percentage:

        posts="corners; 50%, 1.2 m"
        loads="self-weight; uniform 2 kPa; hydrostatic 5 kPa along y; point 1 kN at 0.4 m, 50%"
        loads="patch 1 kN at centre size 100 mm by 50 mm"    (a force, or a pressure)

    `px` and `py` are in-plane forces per length, compression positive.
    """

    def __init__(
        self,
        a: Quantity,
        b: Quantity,
        h: Quantity,
        material: Material | str,
        edges: str | Iterable[str] = "SSSS",
        posts: Posts = (),
        loads: LoadPhrases = (),
        px: Quantity = 0,
        py: Quantity = 0,
    ) -> None:
        a, b, self.h = _size("a", a), _size("b", b), _size("h", h)
        self.material = material_of(material)
        held = read_posts(posts, a, b)
        if self.material.Ey is None:
            self.plate = Plate(a, b, self.material.nu, edges=edges, posts=held, E=self.material.E, h=self.h)
        else:
            self.plate = Plate(
                a, b, edges=edges, posts=held, rigidity=self.material.rigidity(self.h), h=self.h
            )
        self.mass = self.material.density * self.h
        self.loads = placed_loads(self.plate, read_loads(loads, self.plate, self.mass * GRAVITY))
        self.px, self.py = si("px", px, "force per length"), si("py", py, "force per length")

    def __repr__(self) -> str:
        return f"<Design in SI units: {self.plate}, loads={list(self.loads)}, px={self.px:g}, py={self.py:g}>"

    def analyse(self, rtol: float = RTOL) -> Analysis:
        """Solve the plate, with an AccuracyWarning for each way in which it is outside the theory."""
        analysis = Analysis(self, rtol)
        for message in analysis.warnings:
            warn_accuracy(message)
        return analysis

    def buckling(self, count: int = 3) -> Modes:
        """The factors on px and py at which the plate buckles, and its shapes."""
        modes = buckling(self.plate, self.px, self.py, count)
        self._warn_if_thick()
        stress, limit = (
            modes.values[0] * max(abs(self.px), abs(self.py)) / self.h,
            self.material.elastic_limit,
        )
        if limit is not None and stress > limit:
            warn_accuracy(
                f"The critical stress is beyond {show(limit, 'pressure')}, where this material typically "
                "yields or cracks, so the plate may fail before it buckles."
            )
        return modes

    def vibration(self, count: int = 4) -> Modes:
        """Natural frequencies in hertz, of the plate's own mass with no in-plane force, and its shapes."""
        modes = vibration(self.plate, self.mass, count)
        self._warn_if_thick()
        if self.px or self.py:
            warn_accuracy(
                "These frequencies leave out px and py: compression lowers them, tension raises them."
            )
        return Modes(modes.values / (2 * math.pi), modes.shapes, modes.error)

    def coefficient_table(
        self, ratios: Iterable[float] = RATIOS, load: str = "uniform", progress: Progress | None = None
    ) -> CoefficientTable:
        """The table for this plate's supports and material; see `coefficient_table`."""
        return coefficient_table(self.plate, ratios, load, progress)

    def _warn_if_thick(self) -> None:
        if message := too_thick(self):
            warn_accuracy(message)


def _size(name: str, value: Quantity) -> float:
    size = checks.positive(name, si(name, value, "length"))
    if not SMALLEST <= size <= LARGEST:
        raise ValueError(f"{name} = {size:g} m is beyond the limits, 1 nm to 10 km")
    return size

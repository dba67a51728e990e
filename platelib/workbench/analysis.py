"""What an engineer asks of a plate: how far it moves, how hard it works, and whether the theory holds."""

from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from platelib import rectangular as rect
from platelib.checks import Array
from platelib.errors import BuckledError
from platelib.workbench import validity
from platelib.workbench.methods import MethodResult, compare_methods
from platelib.workbench.peaks import Peak, clear_of_singularities, largest, moments, unbounded_moments
from platelib.workbench.units import show

if TYPE_CHECKING:
    from platelib.workbench.design import Design

# On w; moments and stresses then hold to about three digits.
RTOL = 1e-5


class Analysis:
    """A solved Design, in SI units. `solution` has w, the moments, the shears and the reactions."""

    def __init__(self, design: "Design", rtol: float = RTOL) -> None:
        self.design = design
        try:
            self.solution = rect.solve(design.plate, design.loads, design.px, design.py, rtol)
        except BuckledError as error:
            px, py = (show(error.factor * p, "force per length") for p in (design.px, design.py))
            raise BuckledError(
                f"The plate has buckled: it can carry only {error.factor:.4g} times this in-plane load, "
                f"px = {px}, py = {py}. Reduce the compression, thicken the plate or stiffen its supports.",
                error.factor,
            ) from None

    @cached_property
    def deflection(self) -> Peak:
        """The deflection of greatest size, with its sign."""
        peak = largest(self.solution, lambda x, y: np.abs(self.solution.w(x, y)), keep_out=False)
        return Peak(float(self.solution.w(peak.x, peak.y)), peak.x, peak.y)

    @cached_property
    def largest_stress(self) -> Peak:
        """The greatest `stress`, leaving out a small circle around each singular point."""
        return largest(self.solution, self._stress)

    def stress(self, x: ArrayLike, y: ArrayLike) -> Array:
        """The principal stress of greatest size on either face, from bending (6M/h²) and px, py together."""
        s = self.solution
        bending = s.Mx(x, y), s.My(x, y), s.Mxy(x, y)
        finite = np.isfinite(bending).all(axis=0)
        Mx, My, Mxy = (np.where(finite, moment, 0) for moment in bending)
        return np.where(finite, self._face_stress(Mx, My, Mxy), np.inf)[()]

    def clipped_map(self, name: str, x: Array, y: Array) -> Array:
        """A map of "Mx", "My", "Mxy" or "stress" on the grid of x and y, cut off at the singular points."""
        bending = moments(self.solution, x[:, None], y)
        fields = {
            "Mx": bending[0],
            "My": bending[1],
            "Mxy": bending[2],
            "stress": self._face_stress(*bending),
        }
        if name not in fields:
            raise ValueError(f"name = {name!r} must be one of {', '.join(fields)}")
        believed = fields[name][clear_of_singularities(self.solution, x[:, None], y)]
        return np.clip(fields[name], believed.min(initial=0), believed.max(initial=0))

    def compare_methods(self) -> list[MethodResult]:
        """Every method of the book on this plate: its errors as terms are added, or why it does not apply."""
        return compare_methods(self.solution)

    @cached_property
    def warnings(self) -> list[str]:
        """The ways in which this plate is outside the theory."""
        return validity.warnings_for(self)

    @property
    def stress_is_unbounded(self) -> bool:
        """Whether theory gives an infinite stress somewhere, which `largest_stress` leaves out."""
        return bool(unbounded_moments(self.solution))

    def __repr__(self) -> str:
        def at(peak: Peak, kind: str) -> str:
            return f"{show(peak.value, kind)} at x = {show(peak.x, 'length')}, y = {show(peak.y, 'length')}"

        away = " (clear of the singular points)" if self.stress_is_unbounded else ""
        load = sum(load.total(self.design.plate) for load in self.design.loads)
        lines = [
            f"largest deflection  {at(self.deflection, 'length')}",
            f"largest stress      {at(self.largest_stress, 'pressure')}{away}",
            f"total load          {show(load, 'force')}",
        ]
        return "\n".join(lines + [f"Warning: {message}" for message in self.warnings])

    def _stress(self, x: Array, y: Array) -> Array:
        return self._face_stress(*moments(self.solution, x, y))

    def _face_stress(self, Mx: Array, My: Array, Mxy: Array) -> Array:
        h, px, py = self.design.h, self.design.px, self.design.py
        faces = []
        for face in (6 / h**2, -6 / h**2):
            sigma_x, sigma_y, tau = face * Mx - px / h, face * My - py / h, face * Mxy
            faces.append(np.abs(sigma_x + sigma_y) / 2 + np.hypot((sigma_x - sigma_y) / 2, tau))
        return np.maximum(*faces)

"""A panel's state: its values, the frame that they give, and what is pinned. `screen` shows it."""

import inspect
import os
import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from platelib import AccuracyWarning
from platelib.explore.framework.controls import Control, Number, Slider, StepSlider, Text, Values
from platelib.explore.framework.display import Live, show_panel
from platelib.explore.framework.frame import Frame
from platelib.explore.framework.lock import LOCK
from platelib.explore.framework.pictures import Picture, picture, save_new
from platelib.explore.framework.scales import Scales
from platelib.threads import on_one_thread

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from platelib.explore.framework.screen import Screen

MOST_CONTROLS_IN_A_ROW = 4


@contextmanager
def _accuracy_notices() -> Iterator[list[str]]:
    notices: list[str] = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", AccuracyWarning)
        yield notices
    for warning in caught:
        if issubclass(warning.category, AccuracyWarning):
            notices.append(str(warning.message))
        else:
            warnings.warn_explicit(warning.message, warning.category, warning.filename, warning.lineno)


class Panel:
    """Controls joined to `compute`, a pure function from their values, by name, to a Frame.

    `compute` may also take `memory` (the last frame's) and `quick` (true during a drag).
    The first frame is computed when it is first needed, so a panel out of sight costs little.
    """

    def __init__(
        self,
        title: str,
        compute: Callable[..., Frame],
        controls: Sequence[Control],
        presets: Mapping[str, Mapping[str, Any]] | None = None,
        layout: str | None = None,
        height: int | None = None,
    ) -> None:
        self.title, self.compute, self.layout = title, compute, layout
        self.controls = {control.name: control for control in controls}
        if len(self.controls) < len(controls):
            raise ValueError(f"controls share a name: {[control.name for control in controls]}")
        self.defaults = {name: control.default for name, control in self.controls.items()}
        self.presets = {name: self._admit(values) for name, values in (presets or {}).items()}
        self.has_sidebar = len(controls) > MOST_CONTROLS_IN_A_ROW
        self.height = height or (440 if self.has_sidebar else 300)
        self.pinned: Frame | None = None
        self._pinned_values: Values = {}
        self._extras = {"memory", "quick"} & inspect.signature(compute).parameters.keys() - set(self.controls)
        self._screen: Screen | None = None
        self._started, self._frame, self._refusal = False, Frame(), ""
        self._forget()

    @property
    def frame(self) -> Frame:
        self._start()
        return self._frame

    @property
    def refusal(self) -> str:
        """Why there is no picture, or "" if there is one."""
        self._start()
        return self._refusal

    @property
    def scales(self) -> Scales:
        self._start()
        return self._scales

    @property
    def values(self) -> Values:
        return dict(self._values)

    def set(self, **values: Any) -> "Panel":
        """Move some controls, as a reader would."""
        self._update(self._admit(values))
        return self

    def move(self, name: str, value: Any) -> None:
        """What a widget calls: the frame may be provisional, and a slip is explained, not raised."""
        with LOCK:
            self._start()
            try:
                changes = self._admit({name: value})
            except ValueError as error:
                self.mistyped[name], changes = str(error), {}
            self._update(changes, quick=isinstance(self.controls[name], Slider | StepSlider))

    def describe(self) -> str:
        """The settings in words."""
        values = self._values
        return self._in_words(
            values, [n for n, c in self.controls.items() if c.is_shown(values) and values[n] != ""]
        )

    def describe_pinned(self) -> str:
        """How the pinned settings differ from the present ones."""
        if self.pinned is None:
            return ""
        changed = [name for name, value in self._pinned_values.items() if value != self._values[name]]
        return "Pinned (faint): " + (
            self._in_words(self._pinned_values, changed) or "this result. Now move a control."
        )

    def reset(self) -> "Panel":
        """Return to the defaults, with nothing pinned or remembered."""
        self.pinned = None
        return self._restart({})

    def preset(self, name: str) -> "Panel":
        if name not in self.presets:
            raise ValueError(f"preset = {name!r} must be one of {list(self.presets)}")
        return self._restart(self.presets[name])

    def pin(self) -> "Panel":
        """Keep the present result in view, to compare the next ones with."""
        self.refine()
        self.pinned, self._pinned_values = None if self.refusal else self.frame, self.values
        self._show()
        return self

    def unpin(self) -> "Panel":
        self.pinned = None
        self._show()
        return self

    def refine(self) -> None:
        """Replace a provisional frame by the full one."""
        if self.frame.provisional:
            self._update({})

    def figure(self) -> "Figure":
        """The whole panel as a matplotlib figure."""
        from platelib.explore.framework.stills import panel_figure

        with LOCK:
            self.refine()
            return panel_figure(self)

    def save(self, path: str | os.PathLike[str] | None = None) -> Path:
        """Write the figure (PNG, PDF or SVG) and return where. A name already taken gets a number."""
        with LOCK:
            return save_new(self.figure(), path, self.title)

    @property
    def screen(self) -> "Screen":
        """The widgets, made when first needed."""
        from platelib.explore.framework.screen import Screen

        with LOCK:
            if self._screen is None:
                self._screen = Screen(self)
            return self._screen

    def close(self) -> None:
        """Free the widgets, the figures and the frame. Displaying the panel again makes new ones."""
        with LOCK:
            if self._screen is not None:
                self._screen.close()
                self._screen = None
            # Jupyter keeps every cell's result, so the arrays would stay for good.
            self._started, self._frame = False, Frame()

    def __repr__(self) -> str:
        return f"Live panel: {self.title} (run this cell to use it)"

    def _ipython_display_(self) -> None:
        with LOCK:
            show_panel(self, Live(self.screen.widget, f"Live panel: {self.title}", self._still))

    def _still(self) -> Picture:
        readout = "; ".join(f"{reading.label}: {reading.text}" for reading in self.frame.readout)
        return picture(self.figure(), f"Still of the panel “{self.title}”. {readout}")

    def _in_words(self, values: Values, names: list[str]) -> str:
        controls = [self.controls[name] for name in names]
        return ";  ".join(
            f"{c.label} = {c.text(values[c.name]) or 'none'}".replace(" ", "\u00a0") for c in controls
        )

    def _admit(self, values: Mapping[str, Any]) -> Values:
        if unknown := values.keys() - self.controls.keys():
            raise ValueError(f"the panel has no control {min(unknown)!r}; it has {', '.join(self.controls)}")
        return {name: self.controls[name].admit(value) for name, value in values.items()}

    def _forget(self) -> None:
        self._values = dict(self.defaults)
        self._memory = None
        self.mistyped: dict[str, str] = {}
        if self.pinned is None:
            self._scales = Scales()

    def _start(self) -> None:
        with LOCK:
            if not self._started:
                self._compute(quick=False)

    def _restart(self, values: Values) -> "Panel":
        with LOCK:
            self._forget()
            self._started = True
            self._update(values)
        return self

    def _update(self, changes: Values, quick: bool = False) -> None:
        with LOCK:
            # The opening frame sets the scales and the memory that a change is measured from.
            self._start()
            self._values |= changes
            self.mistyped = {name: slip for name, slip in self.mistyped.items() if name not in changes}
            gradual = Slider | StepSlider | Number | Text
            if self.pinned is None and not all(isinstance(self.controls[name], gradual) for name in changes):
                self._scales = Scales()
            self._compute(quick)
            self._show()

    def _compute(self, quick: bool) -> None:
        self._started = True
        try:
            self._frame, self._refusal = self._computed(quick), ""
        except ValueError as error:
            self._refuse(str(error) or type(error).__name__)
        except Exception as error:
            self._refuse(f"The panel failed on this setting ({type(error).__name__}: {error}).")
            self._show()
            raise
        else:
            self._memory = self._frame.memory
            self._scales.follow(self._frame, self.pinned)

    @on_one_thread
    def _computed(self, quick: bool) -> Frame:
        for name, slip in self.mistyped.items():
            if self.controls[name].is_shown(self._values) and self.controls[name].is_enabled(self._values):
                raise ValueError(slip)
        offered = {"memory": self._memory, "quick": quick}
        with _accuracy_notices() as notices:
            frame = self.compute(**self._values, **{name: offered[name] for name in self._extras})
        return replace(frame, notice=" ".join(dict.fromkeys(filter(None, [frame.notice, *notices]))))

    def _refuse(self, reason: str) -> None:
        self._frame, self._refusal = Frame(notice=reason), reason

    def _show(self) -> None:
        with LOCK:
            if self._screen is not None:
                self._screen.show()

"""The ipywidgets that stand for each kind of control."""

import math
from collections.abc import Callable
from typing import Any

import ipywidgets as widgets

from platelib.explore.framework import controls
from platelib.explore.framework.scales import round_up
from platelib.explore.framework.style import as_html
from platelib.rectangular.edges import EDGE_NAMES

LOG_STEPS = 120
_EDGE_WORDS = {"S": "S simple", "C": "C clamped", "F": "F free", "G": "G guided"}


class Workshop:
    """Makes a panel's widgets and closes them all again.

    Each widget, layout and style opens a channel to the browser, so they share the last two.
    """

    def __init__(self) -> None:
        self._made: list[widgets.Widget] = [widgets.Layout()]
        self._styles: dict[type, widgets.Widget] = {}

    def make(self, kind: Any, css: str = "", **traits: Any) -> Any:
        if style := getattr(getattr(kind, "style", None), "klass", None):
            if style not in self._styles:
                self._styles[style] = style()
                self._made.append(self._styles[style])
            traits["style"] = self._styles[style]
        self._made.append(kind(layout=self._made[0], _dom_classes=css.split(), **traits))
        return self._made[-1]

    def close(self) -> None:
        while self._made:
            widget = self._made.pop()
            widget.close()
            widget.unobserve_all()


class Input:
    """One control on the screen. `fields` hold its value; `widget` is what to lay out."""

    def __init__(
        self, control: controls.Control, value: Any, shop: Workshop, moved: Callable[[str, Any], None]
    ) -> None:
        self.control, self._value, self._moved, self._writing = control, value, moved, False
        named = {"description_allow_html": True, "tooltip": control.hint or None}
        if isinstance(control, controls.Edges):
            options = [(_EDGE_WORDS[kind], kind) for kind in control.kinds]
            self.fields = [
                shop.make(
                    widgets.Dropdown,
                    options=options,
                    value=letter,
                    description=name,
                    tooltip=f"{control.label}: {name}",
                )
                for name, letter in zip(EDGE_NAMES, value, strict=True)
            ]
            self.widget = shop.make(widgets.Box, "pl-control pl-edges", children=self.fields)
        else:
            kind, traits = _widget_for(control)
            (shown,) = self._shown_as(value)
            # ipywidgets drops <sub> from a label but keeps <em>, which the style sheet lowers.
            label = as_html(control.label).replace("sub>", "em>")
            css = "pl-control pl-wide" if getattr(control, "wide", False) else "pl-control"
            self.widget = shop.make(kind, css, description=label, value=shown, **named, **traits)
            self.fields = [self.widget]
        for field in self.fields:
            field.observe(self._changed, "value")

    def show(self, values: controls.Values, keep_text: bool) -> None:
        control = self.control
        (self.widget.remove_class if control.is_shown(values) else self.widget.add_class)("pl-hidden")
        (self.widget.remove_class if control.is_enabled(values) else self.widget.add_class)("pl-off")
        for field in self.fields:
            field.disabled = not control.is_enabled(values)
        if not keep_text and (values[control.name] != self._value or isinstance(control, controls.Number)):
            self._value, self._writing = values[control.name], True
            try:
                for field, shown in zip(self.fields, self._shown_as(self._value), strict=True):
                    field.value = shown
            finally:
                self._writing = False

    def _shown_as(self, value: Any) -> list[Any]:
        if isinstance(self.control, controls.Edges):
            return list(value)
        return [
            self.control.text(value) if isinstance(self.control, controls.Choice | controls.Number) else value
        ]

    def _changed(self, _: object) -> None:
        if self._writing:
            return
        control, field = self.control, self.fields[0]
        value = field.value
        if isinstance(control, controls.Edges):
            value = "".join(field.value for field in self.fields)
        elif isinstance(control, controls.Choice):
            value = control.by_text[value]
        elif isinstance(control, controls.Slider) and not isinstance(control, controls.IntSlider):
            is_log = isinstance(control, controls.LogSlider)
            value = float(f"{value:.3g}") if is_log else round(value, _decimals(field.step) + 6) + 0.0
            value = min(max(value, control.low), control.high)
        self._value = value
        self._moved(control.name, value)


def _decimals(step: float) -> int:
    return next(places for places in range(300) if math.isclose(round(step, places), step, rel_tol=1e-3))


def _widget_for(control: controls.Control) -> tuple[type, dict[str, Any]]:
    match control:
        case controls.IntSlider():
            return widgets.IntSlider, {"min": control.low, "max": control.high, "step": control.step}
        case controls.LogSlider():
            low, high = math.log10(control.low), math.log10(control.high)
            step = control.step or (high - low) / LOG_STEPS
            digits = ".3g" if control.high < 1000 else ".3r"
            return widgets.FloatLogSlider, {"min": low, "max": high, "step": step, "readout_format": digits}
        case controls.Slider():
            step = control.step or round_up((control.high - control.low) / 200)
            ends = {"min": control.low, "max": control.high}
            return widgets.FloatSlider, ends | {"step": step, "readout_format": f".{_decimals(step)}f"}
        case controls.StepSlider():
            return widgets.SelectionSlider, {"options": list(control.by_text)}
        case controls.Choice():
            return widgets.Dropdown, {"options": list(control.by_text)}
        case controls.Checkbox():
            return widgets.Checkbox, {"indent": False}
    return widgets.Text, {"continuous_update": False, "placeholder": getattr(control, "placeholder", "")}

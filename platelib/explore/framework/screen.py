"""A panel's widgets: the toolbar, the controls and the view, wired to that panel alone."""

from functools import cached_property
from typing import TYPE_CHECKING, Any

import ipywidgets as widgets

from platelib.explore.framework.controls import Edges
from platelib.explore.framework.inputs import Input, Workshop
from platelib.explore.framework.lock import LOCK
from platelib.explore.framework.style import as_html
from platelib.explore.framework.view import View

if TYPE_CHECKING:
    from platelib.explore.framework.panel import Panel

NO_PRESET = "Presets…"
_BUTTONS = {
    "Reset": "Return every control to its starting value",
    "Pin": "Keep this result in view, to compare the next ones with",
    "Save": "Save this figure as a new PNG file beside the notebook",
    "Code": "Show the Python that reproduces this result",
}


class Screen:
    """The toolbar and the controls are filled when the panel comes into sight: each widget slows Run All."""

    def __init__(self, panel: "Panel") -> None:
        self._panel, self._shop, self._with_code = panel, Workshop(), False
        make = self._shop.make
        self.view = make(View, "pl-view")
        tall = any(isinstance(control, Edges) for control in panel.controls.values())
        self._toolbar = make(widgets.Box, "pl-toolbar")
        self._controls = make(widgets.Box, "pl-controls" + " pl-tall" * tall)
        parts = [self._toolbar, self._controls, self.view]
        self.widget = make(
            widgets.Box, f"pl-panel pl-{'side' if panel.has_sidebar else 'row'}", children=parts
        )
        self.view.observe(lambda _: self._seen(), "viewport")
        self.view.on_msg(lambda *_: panel.refine())
        self.view.wait(panel.height)

    @cached_property
    def inputs(self) -> dict[str, Input]:
        panel = self._panel
        return {
            name: Input(control, panel.values[name], self._shop, panel.move)
            for name, control in panel.controls.items()
        }

    @cached_property
    def presets(self) -> widgets.Dropdown:
        options = [NO_PRESET, *self._panel.presets]
        menu = self._shop.make(widgets.Dropdown, "pl-presets", options=options, tooltip="Presets")
        menu.observe(self._preset_chosen, "value")
        return menu

    @cached_property
    def buttons(self) -> dict[str, widgets.Button]:
        buttons, actions = {}, (self._panel.reset, self._pin, self._save, self._code)
        for (name, tip), action in zip(_BUTTONS.items(), actions, strict=True):
            buttons[name] = self._shop.make(widgets.Button, description=name, tooltip=tip)
            buttons[name].on_click(lambda _, action=action: action())
        return buttons

    def show(self, status: str = "") -> None:
        panel, values = self._panel, self._panel.values
        if not self.view.viewport:
            return
        with LOCK:
            for name, each in self.inputs.items():
                each.show(values, keep_text=name in panel.mistyped)
            self.buttons["Pin"].description = "Unpin" if panel.pinned else "Pin"
            self.buttons["Code"].description = "Hide code" if self._with_code else "Code"
            if (
                self.presets.value != NO_PRESET
                and values != panel.defaults | panel.presets[self.presets.value]
            ):
                self.presets.value = NO_PRESET
            self.view.show(panel, status, self._with_code)

    def close(self) -> None:
        self._shop.close()

    def _seen(self) -> None:
        panel = self._panel
        with LOCK:
            if not self._toolbar.children:
                title = self._shop.make(widgets.HTML, "pl-title", value=as_html(panel.title))
                self._toolbar.children = [
                    title,
                    *([self.presets] if panel.presets else []),
                    *self.buttons.values(),
                ]
                self._controls.children = [each.widget for each in self.inputs.values()]
            self.show()

    def _preset_chosen(self, change: Any) -> None:
        if change.new != NO_PRESET:
            self._panel.preset(change.new)

    def _pin(self) -> None:
        (self._panel.unpin if self._panel.pinned else self._panel.pin)()

    def _save(self) -> None:
        try:
            self.show(f"Saved as {self._panel.save()}, beside the notebook.")
        except OSError as error:
            self.show(f"The figure could not be saved: {error.strerror}.")

    def _code(self) -> None:
        self._with_code = not self._with_code
        self.show()

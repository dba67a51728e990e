"""The widget that shows a frame: readout, surfaces, plots and notice, all sent in one message."""

import json
from collections.abc import Iterator, Sequence
from importlib.resources import files
from typing import TYPE_CHECKING, Any

import anywidget
import numpy as np
import traitlets

from platelib.explore.framework.frame import Reading, Surface
from platelib.explore.framework.layout import Box, arrange
from platelib.explore.framework.scales import pinned_curves, pinned_surface
from platelib.explore.framework.scene import Scene, scene
from platelib.explore.framework.style import DARK, LIGHT, as_html, field_colours

if TYPE_CHECKING:
    from platelib.explore.framework.blit import LivePlot
    from platelib.explore.framework.panel import Panel

MAX_WIDTH, MAX_RATIO = 4000, 3


def _read(name: str) -> str:
    return (files(__package__) / "browser" / name).read_text(encoding="utf-8")


def _script() -> str:
    """A widget gets one module, so the parts are joined, after the palette that they share with Python."""
    field = (255 * field_colours(np.linspace(-1, 1, 7))).round().tolist()
    palette = {"light": LIGHT.colours, "dark": DARK.colours, "field": field}
    return "\n".join(
        [f"const PALETTE = {json.dumps(palette)};", *map(_read, ("raster.js", "surface.js", "view.js"))]
    )


class View(anywidget.AnyWidget):
    """The browser reports its `viewport` once the panel is in sight; only then is anything computed."""

    _esm = _script()
    _css = _read("panel.css")

    frame = traitlets.Dict().tag(sync=True)
    axes = traitlets.List[bytes]().tag(sync=True)
    viewport = traitlets.Dict().tag(sync=True)

    def __init__(self, **traits: Any) -> None:
        super().__init__(**traits)
        self._plots: dict[tuple[Any, ...], LivePlot] = {}

    def wait(self, height: int) -> None:
        """Hold the pictures' place until there is a frame."""
        self.frame = {"json": json.dumps({"height": height, "waiting": True})}

    def show(self, panel: "Panel", status: str = "", with_code: bool = False) -> None:
        frame = panel.frame
        boxes = arrange(panel.layout, len(frame.surfaces), len(frame.plots), panel.height)
        scenes = [
            scene(surface, panel.scales.surfaces[index], pinned_surface(index, panel.pinned))
            for index, surface in enumerate(frame.surfaces)
        ]
        plots = self._live_plots(boxes[len(scenes) :], panel.height)
        layers = [
            live.layers(plot, panel.scales.plots[index], pinned_curves(plot, index, panel.pinned))
            for index, (plot, live) in enumerate(zip(frame.plots, plots, strict=True))
        ]
        description = {
            "height": panel.height,
            "readout": list(_tiles(frame.readout, panel.pinned.readout if panel.pinned else ())),
            "surfaces": [_described(*parts) for parts in zip(frame.surfaces, scenes, boxes, strict=False)],
            "plots": [
                {"box": box, "size": live.size, "alt": f"{plot.title}: {plot.ylabel} against {plot.xlabel}"}
                for plot, live, box in zip(frame.plots, plots, boxes[len(scenes) :], strict=True)
            ],
            "refusal": as_html(panel.refusal),
            "notice": "" if panel.refusal else as_html(frame.notice),
            "status": as_html(status or panel.describe_pinned()),
            "provisional": frame.provisional,
            "code": frame.code if with_code else None,
            "values": {name: panel.controls[name].text(value) for name, value in panel.values.items()},
        }
        with self.hold_sync():
            self.axes = [lower for lower, _ in layers]
            self.frame = {
                "json": json.dumps(description),
                "meshes": [drawn.mesh.astype("<f4").tobytes() for drawn in scenes],
                "data": [upper for _, upper in layers],
            }

    def close(self) -> None:
        """Drop the pixels now: the garbage collector is slow to reach a closed widget."""
        super().close()
        self._plots, self.frame, self.axes = {}, {}, []

    def _live_plots(self, boxes: list[Box], height: int) -> list["LivePlot"]:
        if not boxes:
            return []
        from platelib.explore.framework.blit import LivePlot

        width = min(max(self.viewport["width"], 300), MAX_WIDTH)
        ratio, theme = (
            min(max(self.viewport["ratio"], 1), MAX_RATIO),
            DARK if self.viewport["dark"] else LIGHT,
        )
        sizes = [(round(box.width * width), round(box.height * height)) for box in boxes]
        self._plots = {
            (key := (place, size, ratio, theme)): self._plots.get(key) or LivePlot(*size, ratio, theme)
            for place, size in enumerate(sizes)
        }
        return list(self._plots.values())


def _tiles(readout: Sequence[Reading], pinned: Sequence[Reading]) -> Iterator[dict[str, str]]:
    """A label such as "error" may come twice; the second is paired with the second that was pinned."""
    unpaired = list(pinned)
    for reading in readout:
        place = next((k for k, other in enumerate(unpaired) if other.label == reading.label), None)
        earlier = None if place is None else unpaired.pop(place)
        texts = {"label": reading.label, "value": reading.text, "unit": reading.unit, "role": reading.role}
        texts["pinned"] = f"{earlier.text} {earlier.unit}".strip() if earlier else ""
        yield {name: as_html(text) for name, text in texts.items()}


def _described(surface: Surface, drawn: Scene, box: Box) -> dict[str, Any]:
    return {
        "box": box,
        "title": as_html(surface.title),
        "label": as_html(surface.label),
        "round": surface.is_round,
        "plan": surface.plan,
        "rows": drawn.mesh.shape[0],
        "columns": drawn.mesh.shape[1],
        **{name: getattr(drawn, name) for name in ("shapes", "view", "caption", "bar", "bar_ticks")},
    }

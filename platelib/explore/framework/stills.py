"""A whole panel, or some of its views, as one matplotlib figure."""

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np
from matplotlib.artist import Artist
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.patheffects import withStroke
from numpy.typing import ArrayLike

from platelib.checks import Array
from platelib.explore.framework.chart import Chart
from platelib.explore.framework.frame import Frame, Surface
from platelib.explore.framework.layout import Box, arrange
from platelib.explore.framework.scales import Scales, pinned_curves, pinned_surface
from platelib.explore.framework.scene import Scene, Shape, scene
from platelib.explore.framework.sheet import Sheet, fitted, text_width, wrapped
from platelib.explore.framework.style import LIGHT, field_colours

if TYPE_CHECKING:
    from platelib.explore.framework.panel import Panel

WIDTH, MARGIN, LINE, READOUT = 920, 10, 17, 50
SMALL_ZOOM = 190


def views_figure(frame: Frame, layout: str | None, width: int, height: int) -> Figure:
    sheet = Sheet(width, height, LIGHT)
    _add_views(sheet, Box(0, 0, width, height), frame, Scales().follow(frame), layout, None)
    return sheet.figure


def panel_figure(panel: "Panel") -> Figure:
    frame, room = panel.frame, WIDTH - 2 * MARGIN
    settings = wrapped(panel.describe(), 12, 0.97 * room)
    notices = wrapped(frame.notice, 12.5, 0.97 * room) + wrapped(panel.describe_pinned(), 12.5, 0.97 * room)
    top = 32 + LINE * len(settings)
    stage = Box(0, top + 4 + READOUT * bool(frame.readout), WIDTH, panel.height * (not panel.refusal))
    sheet = Sheet(WIDTH, stage.top + stage.height + LINE * len(notices) + MARGIN, LIGHT)
    sheet.add([sheet.text((MARGIN, 17), panel.title, fitted(panel.title, 15, room, True), bold=True)])
    sheet.add(sheet.text((MARGIN, 39 + LINE * k), line, 12, "muted") for k, line in enumerate(settings))
    values = [f"{reading.text} {reading.unit}".strip() for reading in frame.readout]
    widths = [
        max(text_width(r.label, 12), text_width(v, 17, True)) + 30
        for r, v in zip(frame.readout, values, strict=True)
    ]
    x, squeeze = float(MARGIN), min(1, room / (sum(widths) or 1))
    for reading, value, width in zip(frame.readout, values, widths, strict=True):
        sheet.add([sheet.line([x + 1, x + 1], [top + 8, top + 42], reading.role, 2.5)])
        sheet.add([sheet.text((x + 9, top + 14), reading.label, 12 * squeeze, "muted")])
        sheet.add([sheet.text((x + 9, top + 33), value, 17 * squeeze, reading.role, bold=True)])
        x += width * squeeze
    _add_views(sheet, stage, frame, panel.scales, panel.layout, panel.pinned)
    foot = stage.top + stage.height + 11
    sheet.add(sheet.text((MARGIN, foot + LINE * k), line, 12.5) for k, line in enumerate(notices))
    return sheet.figure


def _add_views(
    sheet: Sheet, stage: Box, frame: Frame, scales: Scales, layout: str | None, pinned: Frame | None
) -> None:
    boxes = (
        box.within(stage) for box in arrange(layout, len(frame.surfaces), len(frame.plots), stage.height)
    )
    for index, surface in enumerate(frame.surfaces):
        drawn = scene(surface, scales.surfaces[index], pinned_surface(index, pinned))
        sheet.add(_SurfaceStill(sheet, next(boxes), surface, drawn).artists())
    for index, plot in enumerate(frame.plots):
        chart = Chart(sheet, next(boxes), plot, scales.plots[index])
        sheet.add([*chart.lower_layer(), *chart.upper_layer(pinned_curves(plot, index, pinned))])


def _halved(mesh: Array) -> Array:
    """The same mesh in cells of half the size, as a still gives each cell one colour."""
    for _ in range(2):
        doubled = np.repeat(mesh, 2, axis=0)
        mesh = ((doubled[:-1] + doubled[1:]) / 2).swapaxes(0, 1)
    return mesh


class _SurfaceStill:
    """Draws from back to front what browser/surface.js draws live."""

    def __init__(self, sheet: Sheet, box: Box, surface: Surface, drawn: Scene) -> None:
        self.sheet, self.box, self.surface, self.scene = sheet, box, surface, drawn
        (cos, sin), (level, rise) = ((math.cos(angle), math.sin(angle)) for angle in drawn.view)
        self.turn = np.array(
            [[cos, -sin, 0], [-sin * rise, -cos * rise, level], [sin * level, cos * level, rise]]
        )
        everything = np.vstack([drawn.mesh[..., :3].reshape(-1, 3), *(s["points"] for s in drawn.shapes)])
        seen = (everything @ self.turn.T)[:, :2]
        self.zoom = float(min((box.width - 24, box.height - 88) / np.ptp(seen, axis=0)))
        middle = (seen.min(axis=0) + seen.max(axis=0)) / 2
        self.shift = (box.left + box.width / 2, box.top + box.height / 2 - 10) - self.zoom * middle

    def _flat(self, points: ArrayLike) -> Array:
        return self.zoom * (np.asarray(points) @ self.turn[:2].T) + self.shift

    def artists(self) -> Iterator[Artist]:
        def behind(shape: Shape) -> bool:
            return "outward" in shape and np.dot(shape["outward"], self.turn[2, :2]) >= 0

        for shape in filter(behind, self.scene.shapes):
            yield from self._shape(shape)
        yield self._mesh()
        for shape in self.scene.shapes:
            if not behind(shape):
                yield from self._shape(shape)
        yield from self._legend()

    def _mesh(self) -> Artist:
        """Cells and pieces of mesh line together, sorted by depth so that nearer ones hide the rest."""
        mesh = _halved(self.scene.mesh) if self.zoom > 6 * len(self.scene.mesh) else self.scene.mesh
        cells = np.stack([mesh[:-1, :-1], mesh[1:, :-1], mesh[1:, 1:], mesh[:-1, 1:]], axis=2).reshape(
            -1, 4, 4
        )
        normals = np.cross(cells[:, 2, :3] - cells[:, 0, :3], cells[:, 3, :3] - cells[:, 1, :3])
        light = np.abs(normals @ (0.35, 0.25, 0.9)) / np.maximum(np.linalg.norm(normals, axis=1), 1e-30)
        faces = field_colours(cells[..., 3].mean(axis=1)) * np.minimum(0.62 + 0.42 * light, 1)[:, None]
        pieces = [cells[..., :3]]
        colours, widths = [np.column_stack([faces, np.ones(len(faces))])], [np.full(len(faces), 0.7)]
        for across, lines in enumerate((mesh[..., :3], mesh[..., :3].swapaxes(0, 1))):
            last = len(lines) - 1
            for index in sorted({*range(0, last, max(round(last / 8), 1)), last}):
                rim = index in (0, last) and not (self.surface.is_round and (across or not index))
                starts, ends = lines[index, :-1], lines[index, 1:]
                pieces.append(np.stack([starts, ends, ends, starts], axis=1))
                colours.append(np.tile((0.13, 0.15, 0.18, 1 if rim else 0.2), (len(starts), 1)))
                widths.append(np.full(len(starts), 1.3 if rim else 0.6))
        polygons, colour, width = np.vstack(pieces), np.vstack(colours), np.concatenate(widths)
        depth = polygons.mean(axis=1) @ self.turn[2] - 0.05 * (np.arange(len(polygons)) >= len(cells))
        order = np.argsort(-depth, kind="stable")
        return PolyCollection(
            self._flat(polygons[order]),  # type: ignore[arg-type]
            facecolors=colour[order],
            edgecolors=colour[order],
            linewidths=width[order],
            snap=False,
            transform=self.sheet.pixels,
        )

    def _shape(self, shape: Shape) -> Iterator[Artist]:
        sheet, points, role, size = (
            self.sheet,
            self._flat(shape["points"]),
            shape["role"],
            shape.get("size", 1),
        )
        match shape["kind"]:
            case "face":
                yield sheet.area(points, role)
            case "line":
                yield sheet.line(
                    points[:, 0], points[:, 1], role, size, linestyle="--" if shape.get("dashed") else "-"
                )
            case "arrow":
                arrow = sheet.arrow(tuple(points[0]), tuple(points[1]), role, size)
                arrow.set_path_effects([withStroke(linewidth=size + 1.6, foreground="white", alpha=0.6)])
                yield arrow
            case "wedges":
                for point in points:
                    yield sheet.area(
                        point
                        + size * min(self.zoom / SMALL_ZOOM, 1) * np.array([(0, 0), (0.55, 1), (-0.55, 1)]),
                        role,
                    )
            case "rings" | "dots":
                face = "white" if shape["kind"] == "rings" else sheet.colour(role)
                yield sheet.line(
                    points[:, 0], points[:, 1], role, 0, marker="o", markersize=2 * size, markerfacecolor=face
                )
            case "text" if self.zoom > SMALL_ZOOM or "minor" not in shape:
                at = points[0, 0], points[0, 1] - shape.get("lift", 0)
                halo = [withStroke(linewidth=2.5, foreground="white")] if "lift" in shape else []
                yield sheet.text(
                    at, shape["text"], 12, role, shape.get("bold", False), ha="center", path_effects=halo
                )

    def _legend(self) -> Iterator[Artist]:
        sheet, box, (low, high) = self.sheet, self.box, self.scene.bar
        title, label, caption = self.surface.title, self.surface.label, self.scene.caption
        yield sheet.text(
            (box.left + 6, box.top + 11), title, fitted(title, 13, box.width - 12, True), bold=True
        )
        length = min(box.width - 70, 240)
        left, top = box.left + (box.width - length) / 2, box.top + box.height - 29
        yield sheet.text((left - 20, top - 11), label, 12, bold=True)
        size = fitted(caption, 11.5, length + 30 - text_width(label, 12, True))
        yield sheet.text((left + length + 20, top - 11), caption, size, "muted", ha="right")
        x = np.linspace(left, left + length, 49)
        strips = [
            [(a, top), (b, top), (b, top + 8), (a, top + 8)] for a, b in zip(x[:-1], x[1:], strict=True)
        ]
        colours = field_colours(np.linspace(low, high, len(strips)))
        yield PolyCollection(
            strips, facecolors=colours, edgecolors=colours, linewidths=0.5, transform=sheet.pixels
        )
        for at, text in self.scene.bar_ticks:
            yield sheet.text((left + length * (at - low) / (high - low), top + 18), text, 11.5, ha="center")

"""What only a browser can show about the shared panel."""

import pytest

from tests.browser import driver

TOY = """
import gc
import numpy as np
from platelib import explore as ex, rectangular as rect

def frame(load, aspect, note, quick):
    if load > 8:
        raise ValueError("<b>too much</b>")
    x = np.linspace(0, 1, 17)
    w = load * np.outer(np.sin(np.pi * x), np.sin(np.pi * x))
    surface = ex.grid_surface(rect.Plate(a=aspect), aspect * x, x, w)
    plot = ex.Plot("Section", "x", "w", [ex.Curve(x, w[8])])
    readout = [ex.Reading("kind", "quick" if quick else "full")]
    return ex.Frame([surface], [plot], readout, note, f"print({load})", provisional=quick)

def toy():
    controls = [ex.Slider("load", "Load", 0, 10, 1, 0.5), ex.aspect_ratio(1, 0.5, 3), ex.Text("note", "Note")]
    return ex.Panel("Toy", frame, controls, presets={"Odd": {"load": 2.37, "aspect": 1.013}})
"""


@pytest.fixture(scope="module")
def notebook(chromium, lab):
    with driver.watched_page(chromium, device_scale_factor=2) as page:
        notebook = driver.Notebook(page, lab, [TOY, "toy()", "toy()"])
        notebook.run_all()
        yield notebook
        notebook.close()
        assert page.errors == page.remote == []


@pytest.fixture
def panel(notebook):
    notebook.run_cell(1)
    return notebook.panel(1)


def test_a_drag_is_refined_and_leaves_the_other_panel_alone(notebook, panel):
    panel.drag(panel.sliders("Load"), 0.5)
    assert panel.values()["load"] == "5" and "full" in panel.text("readout")
    assert notebook.panel(2).values() == {"load": "1", "aspect": "1", "note": ""}


def test_a_preset_between_two_stops_is_not_rounded(panel):
    panel.choose("Odd")
    assert panel.values() == {"load": "2.37", "aspect": "1.013", "note": ""}
    assert panel.root.locator(".widget-readout").all_text_contents() == ["2.37", "1.013"]


def test_turning_sends_nothing_to_the_kernel_and_the_view_is_kept(notebook, panel):
    panel.settle()
    first = panel.pixels("surface")
    notebook.page.evaluate(
        """() => {
            window.sent = 0;
            book.sessionContext.session.kernel.anyMessage.connect((_, m) => sent += m.direction === "send");
        }"""
    )
    panel.turn()
    turned = panel.pixels("surface")
    assert turned != first and notebook.page.evaluate("sent") == 0
    panel.drag(panel.sliders("Load"), 0.4)
    panel.click("Reset")
    assert panel.pixels("surface") == turned


def test_a_refusal_replaces_the_picture_at_the_same_height(panel):
    height = panel.root.bounding_box()["height"]
    panel.drag(panel.sliders("Load"), 1)
    assert panel.text("refusal") == "<b>too much</b>" and panel.pixels() == []
    assert panel.root.bounding_box()["height"] == height
    panel.drag(panel.sliders("Load"), 0.2)
    assert not panel.text("refusal") and all(panel.pixels())


def test_the_toolbar(notebook, panel):
    for button in ("Pin", "Code", "Save"):
        panel.click(button)
    assert "was full" in panel.text("readout") and panel.text("code") == "print(1.0)"
    assert (notebook.folder / "toy.png").exists()


def test_a_cell_run_again_frees_its_widgets(notebook, panel):
    count = (
        "(gc.collect(), sum(type(o).__name__ in ('View', 'SelectionSlider') for o in gc.get_objects()))[1]"
    )
    notebook.panel(2)
    before = notebook.ask(count)
    for _ in range(3):
        notebook.run_cell(1)
        notebook.panel(1)
    assert notebook.ask(count) == before == "6"


def test_the_advice_for_a_reopened_notebook_is_hidden_while_the_panel_is_live(notebook, panel):
    advice = notebook.page.locator("[data-cell='1'] .pl-asleep")
    assert advice.count() == 1 and not advice.is_visible()


def test_pictures_follow_the_screens_density_and_the_theme(notebook, panel):
    ratios = panel.root.locator("canvas").evaluate_all("all => all.map(one => one.width / one.clientWidth)")
    assert ratios == pytest.approx([2, 2], abs=0.02)
    light = panel.pixels()
    notebook.set_theme(driver.DARK_THEME)
    panel.settle()
    assert all(before != after for before, after in zip(light, panel.pixels(), strict=True))
    notebook.set_theme("JupyterLab Light")

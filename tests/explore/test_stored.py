"""Sketches kept as files: never stale, and never in the place of another file."""

import importlib
import io
import pkgutil
import runpy
from pathlib import Path

import numpy as np
import pytest
from PIL import Image

from platelib import explore as ex

MODULE = """
from platelib import explore as ex

drawings = []

@ex.stored
def dot():
    drawings.append(1)
    figure, ax = ex.sketch(60, 40)
    ax.plot(0, 0, "o")
    return ex.picture(figure, "A dot, ν = 0.3")
"""
SKETCHES = {
    f"{chapter.name}.{name}": made
    for chapter in pkgutil.iter_modules(ex.__path__)
    for name, made in vars(importlib.import_module(f"{ex.__name__}.{chapter.name}")).items()
    if name.endswith(("_sketch", "_figure"))
}


@pytest.fixture
def module(tmp_path):
    (tmp_path / "figures.py").write_text(MODULE, "utf-8")
    return tmp_path / "figures.py"


def show(module):
    """The picture, and whether it had to be drawn."""
    names = runpy.run_path(str(module))
    return names["dot"](), bool(names["drawings"])


def test_only_a_refresh_stores_a_sketch_and_an_edit_outdates_it(module, monkeypatch):
    assert show(module)[1] and not module.with_name("dot.png").exists()
    with monkeypatch.context() as refreshing:
        refreshing.setenv("PLATELIB_STILLS", "1")
        first, _ = show(module)
    assert show(module) == (first, False) and (first.alt, first.width) == ("A dot, ν = 0.3", 60)
    module.write_text(MODULE.replace("A dot", "A spot"), "utf-8")
    assert show(module)[0].alt.startswith("A spot")


def test_another_file_of_that_name_is_left_alone(module, monkeypatch):
    monkeypatch.setenv("PLATELIB_STILLS", "1")
    module.with_name("dot.png").write_text("mine")
    assert show(module)[0].png.startswith(b"\x89PNG") and module.with_name("dot.png").read_text() == "mine"


@pytest.mark.parametrize("name", SKETCHES)
def test_each_chapters_sketch_is_stored_as_its_code_draws_it(name):
    def blurred(picture):
        return np.asarray(Image.open(io.BytesIO(picture.png)).convert("RGB").reduce(12), float)

    sketch = SKETCHES[name]
    kept = Path(sketch.__wrapped__.__code__.co_filename).with_name(f"{sketch.__name__}.png")
    assert sketch().png == kept.read_bytes(), "run `platelib refresh`"
    # Releases of matplotlib place text a pixel or two apart.
    assert np.abs(blurred(sketch()) - blurred(sketch.__wrapped__())).mean() < 1

"""Sketches are drawn ahead of time: loading matplotlib for them would add a second to Run All."""

import hashlib
import inspect
import io
import json
import re
from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from pathlib import Path

from platelib.explore.framework.pictures import Picture, stills_wanted

# The text chunk that `_write` puts in the PNG.
_NOTE = re.compile(rb"tEXtplatelib\0(.*)")


def stored(draw: Callable[[], Picture]) -> Callable[[], Picture]:
    """For a picture that shows no computed number. `platelib refresh` keeps it as a PNG beside its module.

    Until then, and whenever the module has been edited since, the picture is drawn anew.
    """

    @wraps(draw)
    def shown() -> Picture:
        module = Path(inspect.getfile(draw))
        if not module.is_file():
            return draw()
        path = module.with_name(f"{draw.__name__}.png")
        source = hashlib.sha256(module.read_text("utf-8").encode()).hexdigest()
        png = path.read_bytes() if path.is_file() else b""
        found = _NOTE.search(png)
        if found and (note := json.loads(found[1]))["source"] == source:
            return Picture(png, note["alt"], note["width"])
        picture = draw()
        # A file of that name without our note is somebody else's.
        if stills_wanted() and (found or not path.exists()):
            with suppress(PermissionError):
                _write(picture, path, source)
                return shown()
        return picture

    return shown


def _write(picture: Picture, path: Path, source: str) -> None:
    from PIL import Image
    from PIL.PngImagePlugin import PngInfo

    notes = PngInfo()
    notes.add_text(
        "platelib", json.dumps({"source": source, "alt": picture.alt, "width": picture.width}) + "\n"
    )
    Image.open(io.BytesIO(picture.png)).save(path, "png", optimize=True, pnginfo=notes)

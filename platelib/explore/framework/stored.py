"""Sketches are drawn ahead of time: loading matplotlib would take longer than the rest of a chapter's run."""

import hashlib
import inspect
import io
from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from pathlib import Path

from platelib.explore.framework.pictures import Picture, stills_wanted

_SOURCE = "platelib source"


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
        notes = _notes(path)
        if notes.get(_SOURCE) == source:
            return Picture(path.read_bytes(), notes["Description"], int(notes["Width"]))
        picture = draw()
        # A file of that name without our note is somebody else's.
        if stills_wanted() and (_SOURCE in notes or not path.exists()):
            with suppress(PermissionError):
                _write(picture, path, source)
                return shown()
        return picture

    return shown


def _notes(path: Path) -> dict[str, str]:
    from PIL.PngImagePlugin import PngImageFile

    try:
        with PngImageFile(path) as image:
            return {key: text for key, text in image.info.items() if isinstance(key, str)}
    except (OSError, SyntaxError):  # Pillow's word for a file that is not a PNG
        return {}


def _write(picture: Picture, path: Path, source: str) -> None:
    from PIL import Image
    from PIL.PngImagePlugin import PngInfo

    notes = PngInfo()
    for key, text in {_SOURCE: source, "Description": picture.alt, "Width": str(picture.width)}.items():
        notes.add_text(key, text)
    Image.open(io.BytesIO(picture.png)).save(path, "png", optimize=True, pnginfo=notes)

"""Record what Chromium really puts on the screen, through the DevTools screencast."""

import base64
import io
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from PIL import Image

# JPEG blocks that straddle the border would carry in changes from outside it.
INSET = 16


@dataclass
class Recording:
    """`changes` are the times, in seconds, at which the area showed a new picture."""

    changes: list[float] = field(default_factory=list)
    blank: int = 0


@contextmanager
def recorded(page: Any, area: dict[str, float]) -> Iterator[Recording]:
    """Frames are only collected meanwhile; they are decoded and compared afterwards."""
    session, frames, recording = page.context.new_cdp_session(page), [], Recording()

    def keep(frame: dict[str, Any]) -> None:
        frames.append((frame["metadata"]["timestamp"], frame["data"]))
        session.send("Page.screencastFrameAck", {"sessionId": frame["sessionId"]})

    session.on("Page.screencastFrame", keep)
    session.send("Page.startScreencast", {"format": "jpeg", "quality": 50})
    while not frames:
        page.wait_for_timeout(50)
    yield recording
    session.send("Page.stopScreencast")
    page.wait_for_timeout(100)
    session.detach()

    left, top = area["x"], area["y"]
    crop = (left + INSET, top + INSET, left + area["width"] - INSET, top + area["height"] - INSET)
    before = None
    for time, data in sorted(frames):
        picture = np.asarray(Image.open(io.BytesIO(base64.b64decode(data))).convert("L").crop(crop), int)
        if before is not None and np.abs(picture - before).max() > 16:
            recording.changes.append(time)
            recording.blank += bool(np.ptp(picture) < 16)
        before = picture

"""Hand a panel to the notebook, and free the panels that an earlier run of the same cell left behind."""

import os
from typing import TYPE_CHECKING, Any

from IPython.core.getipython import get_ipython

from platelib.explore.framework.pictures import picture

if TYPE_CHECKING:
    from platelib.explore.framework.panel import Panel

# For each panel on show: the cell that showed it last, and which run of that cell.
_shown_by: dict["Panel", tuple[str, str]] = {}


def bundle(panel: "Panel") -> tuple[dict[str, Any], dict[str, Any]]:
    """The live widget, and with PLATELIB_STILLS=1 a picture for readers who have no kernel."""
    _replace_earlier_run(panel)
    data = panel.screen.widget._repr_mimebundle_() | {"text/plain": repr(panel)}
    if os.environ.get("PLATELIB_STILLS") != "1":
        return data, {}
    readout = "; ".join(f"{reading.label}: {reading.text}" for reading in panel.frame.readout)
    still, metadata = picture(
        panel.figure(), f"Still of the panel “{panel.title}”. {readout}"
    )._repr_mimebundle_()
    return still | data, metadata


def _replace_earlier_run(panel: "Panel") -> None:
    request = getattr(get_ipython(), "parent_header", None) or {}
    cell = request.get("metadata", {}).get("cellId")
    if not cell:
        return
    run = request["header"]["msg_id"]
    _shown_by[panel] = cell, run
    for other, (its_cell, its_run) in list(_shown_by.items()):
        if its_cell == cell and its_run != run:
            other.close()
            del _shown_by[other]

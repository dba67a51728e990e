"""Hand live widgets to the notebook, with something in their place for a reader who has no kernel."""

import html
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from platelib.explore.framework.pictures import Picture, stills_wanted

# For each thing on show: the cell that showed it last, and which run of that cell.
_shown_by: dict[Any, tuple[str, str]] = {}


@dataclass(frozen=True, repr=False)
class Live:
    """Any ipywidgets `widget` as a cell's result. `still` draws what a saved notebook shows instead."""

    widget: Any
    title: str
    still: Callable[[], Picture]

    def __repr__(self) -> str:
        return f"{self.title} (run this cell to use it)"

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data = self.widget._repr_mimebundle_() | {"text/plain": repr(self)}
        if not stills_wanted():
            return data, {}
        picture, metadata = self.still()._repr_mimebundle_()
        return picture | data, metadata


def show_panel(panel: Any, live: Live) -> None:
    from IPython.display import display

    _close_earlier_run(panel)
    if not stills_wanted():
        # A notebook saved and reopened has only an error where a widget was. The live view hides this line.
        advice = f"“{panel.title}” is a live panel. To start it, choose Run ▸ Run All Cells."
        display({"text/html": f'<i class="pl-asleep">{html.escape(advice)}</i>', "text/plain": ""}, raw=True)
    data, metadata = live._repr_mimebundle_()
    display(data, metadata=metadata, raw=True)


def _close_earlier_run(panel: Any) -> None:
    """Widgets live until they are closed, so a cell run again closes the panels that it showed before."""
    from IPython.core.getipython import get_ipython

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

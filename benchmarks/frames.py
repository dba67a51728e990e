"""Where the kernel's time goes in a frame of the slider benchmark: solving, or drawing.

uv run --group bench python -m benchmarks.frames
"""

import importlib
import statistics
import time

from benchmarks.sliders import SLIDERS
from platelib.rectangular.converged import clear_caches


def milliseconds(chapter: str, name: str, drawn: bool) -> float:
    """The median CPU time of a move, over stops along the slider that the other pass does not visit."""
    clear_caches()
    panel = importlib.import_module(f"platelib.explore.{chapter}").full_panel()
    panel.set(**SLIDERS[chapter][name])
    slider = panel.screen.inputs[name].widget
    panel.screen.view.viewport = {"width": 840, "ratio": 1, "dark": False}
    if not drawn:
        panel.screen.show = lambda: None
    count, times = len(slider.options), []
    for index in range(1 + drawn, count - 1, 2 * max(1, count // 24)):
        start = time.process_time()
        slider.index = index
        times.append(1000 * (time.process_time() - start))
    panel.close()
    return statistics.median(times)


def main() -> None:
    print("| Chapter | Slider | Solving, ms | Whole frame, ms |\n|---|---|---|---|")
    for chapter, sliders in SLIDERS.items():
        for name in sliders:
            solving, whole = (milliseconds(chapter, name, drawn) for drawn in (False, True))
            print(f"| {chapter} | {name} | {solving:.0f} | {whole:.0f} |")


if __name__ == "__main__":
    main()

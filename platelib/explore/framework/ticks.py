"""Tick positions and their labels."""

import math
from collections.abc import Mapping

from platelib.explore.framework.frame import Ticks
from platelib.explore.framework.scales import Range, round_up
from platelib.explore.framework.style import number, power_of_ten

Labelled = tuple[tuple[float, str], ...]


def ticks(limits: Range, log: bool, most: float, given: Ticks | None = None, whole: bool = False) -> Labelled:
    """About `most` ticks or fewer, on whole numbers if `whole`."""
    low, high = sorted(limits)
    if isinstance(given, Mapping):
        marks = list(given.items())
    elif given is not None:
        marks = [(value, number(value)) for value in given]
    elif log and high > 4 * low:
        marks = _logarithmic(low, high, most)
    else:
        marks = _linear(low, high, most, whole)
    slack = 0 if log else 1e-9 * (high - low)
    return tuple((float(at), text) for at, text in marks if low - slack <= at <= high + slack)


def _linear(low: float, high: float, most: float, whole: bool) -> list[tuple[float, str]]:
    step = max(round_up((high - low) / most), whole)
    while step > whole and math.floor(high / step + 1e-9) <= math.ceil(low / step - 1e-9):
        step = round_up(step / 2.6)
    multiples = range(math.floor(low / step), math.ceil(high / step) + 1)
    return [(k * step, number(k * step, 11)) for k in multiples]


def _logarithmic(low: float, high: float, most: float) -> list[tuple[float, str]]:
    first, last = math.floor(math.log10(low)), math.ceil(math.log10(high))
    decades = math.log10(high / low)
    if decades < 1.1 or (3 * decades <= most + 1 and first >= -3 and last <= 5):
        values = [float(f"{m}e{power}") for power in range(first, last + 1) for m in (1, 2, 5)]
        return [(value, number(value)) for value in values]
    stride = math.ceil(decades / most)
    plain = first >= -1 and last <= 4
    powers = [power for power in range(first, last + 1) if power % stride == 0]
    return [(10.0**p, number(10.0**p) if plain or p == 0 else power_of_ten(p)) for p in powers]

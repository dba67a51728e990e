"""Quantities as people type them, such as "12 mm" or "2,5 kPa". Inside the workbench everything is SI."""

import re

from platelib import checks

Quantity = float | str

_INCH, _FOOT, _POUND_FORCE = 0.0254, 0.3048, 4.4482216152605
UNITS = {
    "length": {"m": 1, "cm": 1e-2, "mm": 1e-3, "µm": 1e-6, "nm": 1e-9, "in": _INCH, "ft": _FOOT},
    "force": {
        "N": 1,
        "kN": 1e3,
        "MN": 1e6,
        "mN": 1e-3,
        "µN": 1e-6,
        "lbf": _POUND_FORCE,
        "kip": 1e3 * _POUND_FORCE,
    },
    "pressure": {
        "Pa": 1,
        "kPa": 1e3,
        "MPa": 1e6,
        "GPa": 1e9,
        "N/m2": 1,
        "kN/m2": 1e3,
        "N/mm2": 1e6,
        "bar": 1e5,
        "psi": _POUND_FORCE / _INCH**2,
        "ksi": 1e3 * _POUND_FORCE / _INCH**2,
        "psf": _POUND_FORCE / _FOOT**2,
    },
    "force per length": {
        "N/m": 1,
        "kN/m": 1e3,
        "MN/m": 1e6,
        "N/mm": 1e3,
        "kN/mm": 1e6,
        "lbf/in": _POUND_FORCE / _INCH,
    },
    "density": {"kg/m3": 1, "g/cm3": 1e3, "t/m3": 1e3, "lb/ft3": 0.45359237 / _FOOT**3},
}
# The units that results are shown in, smallest first.
_SHOWN = {
    "length": {"nm": 1e-9, "µm": 1e-6, "mm": 1e-3, "m": 1},
    "force": {"µN": 1e-6, "mN": 1e-3, "N": 1, "kN": 1e3, "MN": 1e6},
    "moment": {"µN·m/m": 1e-6, "mN·m/m": 1e-3, "N·m/m": 1, "kN·m/m": 1e3, "MN·m/m": 1e6},
    "pressure": {"Pa": 1, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9},
    "force per length": {"N/m": 1, "kN/m": 1e3, "MN/m": 1e6},
    "frequency": {"Hz": 1, "kHz": 1e3, "MHz": 1e6},
}
_SPELLING = str.maketrans({"²": "2", "³": "3", "^": None, " ": None, "u": "µ", "μ": "µ"})
NUMBER = r"[-+−]?(?:\d+(?:[.,]\d+)?\.?|\.\d+)(?:[eE][-+]?\d+)?"


def number(name: str, value: Quantity) -> float:
    """A plain number. A comma is a decimal point, unless it could as well mark thousands."""
    if not isinstance(value, str):
        return checks.finite(name, value)
    text = value.strip()
    if not re.fullmatch(NUMBER, text):
        raise ValueError(f"{name} = {value!r} is not a number; write one such as 0.3")
    if re.fullmatch(r"[-+−]?[1-9]\d{0,2},\d{3}", text):
        raise ValueError(
            f"{name} = {text} is ambiguous; write {text.replace(',', '')} or {text.replace(',', '.')}"
        )
    return checks.finite(name, float(text.rstrip(".").replace(",", ".").replace("−", "-")))


def measure(name: str, value: str, kinds: tuple[str, ...]) -> tuple[float, str]:
    """The SI value of a number with its unit, and which of the kinds of quantity it is."""
    match = re.fullmatch(rf"({NUMBER})(.*)", value.strip(), re.DOTALL)
    if match:
        size, unit = number(name, match[1]), match[2].translate(_SPELLING)
        for kind in kinds:
            # Case matters only where it tells milli from mega.
            alike = [known for known in UNITS[kind] if known.lower() == unit.lower()]
            if unit in alike or (len(alike) == 1 and not (unit[0] in "mM" and unit[0] != alike[0][0])):
                return checks.finite(name, size * UNITS[kind][unit if unit in alike else alike[0]]), kind
        if size == 0 and not unit:
            return 0.0, kinds[0]
    units = ", ".join(unit for kind in kinds for unit in UNITS[kind])
    raise ValueError(f"{name} = {value!r} must be a {' or a '.join(kinds)}: a number, then one of {units}")


def si(name: str, value: Quantity, kind: str) -> float:
    """Text must carry its unit; a bare number is taken to be SI already."""
    return measure(name, value, (kind,))[0] if isinstance(value, str) else checks.finite(name, value)


def handy_unit(size: float, kind: str) -> tuple[str, float]:
    """The unit in which `size` lies between 1 and 1000 if it can, and that unit's SI value."""
    units = list(_SHOWN[kind].items())
    fitting = [unit for unit in units if unit[1] <= (abs(size) or 1) * (1 + 1e-9)]
    return fitting[-1] if fitting else units[0]


def show(value: float, kind: str) -> str:
    unit, size = handy_unit(value, kind)
    return f"{value / size + 0.0:.4g} {unit}"

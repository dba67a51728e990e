import pytest

from platelib import rectangular as rect
from tests.reference import read

LOADS = {"uniform": rect.Uniform, "hydrostatic": rect.Hydrostatic, "patch": rect.Patch, "point": rect.Point}


@pytest.mark.parametrize("case", read("rectangular"), ids=lambda case: case["name"])
def test_every_reference_value(case):
    rigidity = rect.Orthotropic(*case["rigidity"]) if "rigidity" in case else None
    plate = rect.Plate(
        case["a"], case["b"], case["nu"], None, case["edges"], case.get("posts", ()), rigidity=rigidity
    )
    loads = [LOADS[load.pop("kind")](**load) for load in map(dict, case.get("loads", []))]
    solution = rect.solve(plate, loads, case.get("px", 0), case.get("py", 0), rtol=1e-6)
    assert solution.error <= 1e-6
    for expected in case["expect"]:
        if expected["quantity"] == "buckling":
            value = rect.buckling(plate, expected["px"], expected["py"], 3, 1e-6).values[expected["mode"] - 1]
        elif expected["quantity"] == "frequency":
            value = rect.vibration(plate, rtol=1e-6).values[expected["mode"] - 1]
        else:
            value = getattr(solution, expected["quantity"])(expected["x"], expected["y"])
        assert value == pytest.approx(expected["value"], rel=expected["rtol"], abs=0), expected

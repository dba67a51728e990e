"""The reference cases as plates and loads."""

from numpy.polynomial import Polynomial

from platelib import circular as circ
from tests.reference import read

CASES = read("circular")["cases"]


def named(*analyses):
    return {case["name"]: case for case in CASES if case["analysis"] in analyses}


def build(case):
    plate = circ.Plate(**{name: float(value) for name, value in case["shell"].items()})
    given = dict(case["loads"])
    for name in {"q", "f", "T1", "T2"} & set(given):
        given[name] = [
            circ.Zone(zone["r0"], zone["r1"], Polynomial(zone["coeffs"], [0, plate.a], [0, 1]))
            for zone in given[name]
        ]
    given["rings"] = [circ.Ring(**ring) for ring in given.get("rings", [])]
    return plate, circ.Loads(**given)


def measured(solution, key):
    """A value such as M_r_edge."""
    name, place = key.rsplit("_", 1)
    return getattr(solution, name.replace("_", ""))(0 if place == "centre" else solution.plate.a)

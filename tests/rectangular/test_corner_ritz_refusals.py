"""What Cheng's method accepts, refuses and warns of."""

import math

import numpy as np
import pytest

from platelib import AccuracyWarning, BuckledError, MechanismError, NoBucklingError, NotApplicableError
from platelib import rectangular as rect
from platelib.rectangular import corner_ritz

SQUARE = corner_ritz.on_corner_posts()
Q = rect.Uniform(1)
CORNERS = list(SQUARE.corners)


@pytest.mark.parametrize("terms", [None, 3])
@pytest.mark.parametrize(
    ("loads", "message"),
    [
        (rect.Hydrostatic(1), "about x = a/2, because of Hydrostatic"),
        (rect.Hydrostatic(1, along="y"), "about y = b/2, because of Hydrostatic"),
        ([Q, rect.Point(1e-3, 0.5, 0.51)], "about y = b/2, because of Point"),
        (rect.Point(1, 0, 0.5), "about x = a/2, because of Point"),
        (rect.Patch(1, 0.1, 0.5, 0.1, 0.5), "x = a/2 or y = b/2, because of Patch"),
        ([rect.Point(1, 0.25, 0.25), rect.Point(1, 0.75, 0.75)], "x = a/2 or y = b/2"),
        ([rect.Point(2, 0.4, 0.5), rect.Point(1, 0.7, 0.5)], "about x = a/2"),
        ([Q, rect.Uniform(-1), rect.Point(1e-9, 0.2, 0.5)], "because of Point"),
    ],
)
def test_lopsided_loads_are_refused_by_name(loads, message, terms):
    with pytest.raises(NotApplicableError, match=message):
        corner_ritz.solve(SQUARE, loads, terms=terms)


@pytest.mark.parametrize("terms", [None, 5])
@pytest.mark.parametrize(
    ("loads", "same"),
    [
        ([rect.Patch(1, 0, 0.3, 0, 1), rect.Patch(1, 0.3, 1, 0, 1)], Q),
        ([rect.Hydrostatic(2), Q, rect.Hydrostatic(-2)], Q),
        ([Q, rect.Point(9, 1, 0), rect.Point(0, 0.2, 0.1)], Q),
        (rect.Point(1, 0.7 - 0.2, 0.5), rect.Point(1, 0.5, 0.5)),
        (rect.Patch(2**40, *[0.5 - 2**-21, 0.5 + 2**-21] * 2), rect.Point(1, 0.5, 0.5)),
        ([], rect.Uniform(0)),
    ],
)
def test_sums_that_are_symmetric_are_accepted(loads, same, terms):
    w = [corner_ritz.solve(SQUARE, each, terms=terms).w(0.4, 0.1) for each in (loads, same)]
    assert w[0] == pytest.approx(w[1], rel=1e-9)


def test_four_mirrored_forces_obey_reciprocity():
    forces = [rect.Point(0.25, x, y) for x in (0.1, 0.9) for y in (0, 1)]
    centre = corner_ritz.solve(SQUARE, rect.Point(1, 0.5, 0.5), terms=9)
    assert corner_ritz.solve(SQUARE, forces, terms=9).w(0.5, 0.5) == pytest.approx(centre.w(0.1, 0))


@pytest.mark.parametrize(
    "plate",
    [
        rect.Plate(),
        rect.Plate(edges="GGGG", posts=CORNERS),
        rect.Plate(edges="FFFF", posts=CORNERS[:3]),
        rect.Plate(edges="FFFF", posts=[*CORNERS, (0.5, 0.5)]),
        rect.Plate(a=2, edges="FFFF", posts=CORNERS),
    ],
)
def test_other_supports_are_refused(plate):
    with pytest.raises(NotApplicableError, match="four free edges.*one at each corner"):
        corner_ritz.solve(plate, Q)
    with pytest.raises(NotApplicableError, match="four free edges.*one at each corner"):
        corner_ritz.buckling(plate, terms=3)


def test_a_plate_without_posts_is_a_mechanism():
    with pytest.raises(MechanismError):
        corner_ritz.solve(rect.Plate(edges="FFFF"), Q)


@pytest.mark.parametrize(
    ("terms", "p", "critical"), [(None, 14, 13.2363), (1, 8, 7.4696), (21, 7.4, 7.31053)]
)
def test_beyond_its_own_critical_load_the_method_refuses(terms, p, critical):
    with pytest.raises(BuckledError, match=f"{critical}.*converged critical load is px = 7.294") as caught:
        corner_ritz.solve(SQUARE, Q, p, p, terms)
    assert caught.value.factor * p == pytest.approx(critical, rel=1e-5)


@pytest.mark.parametrize("terms", [None, 5])
def test_exactly_at_its_own_critical_load_the_method_refuses(terms):
    p = corner_ritz.buckling(SQUARE, 1, 0, terms).values[0]
    with pytest.raises(BuckledError):
        corner_ritz.solve(SQUARE, Q, p, 0, terms)


def test_between_the_critical_loads_the_printed_number_comes_with_a_warning():
    with pytest.warns(AccuracyWarning, match="already buckled.*7.294") as caught:
        s = corner_ritz.solve(SQUARE, Q, 10, 10)
    assert caught[0].filename == __file__
    assert s.w(0.5, 0.5) == pytest.approx(7.4379 / (300.0585 - 11.3347 * 20), rel=1e-4)
    with pytest.raises(BuckledError):
        _ = s.error
    with pytest.warns(AccuracyWarning, match="already buckled.*7.294"):
        corner_ritz.sweep(SQUARE, Q, 7.3, 7.3, terms=5)


def test_tension_across_hides_buckling_from_the_one_parameter_shape():
    with pytest.raises(NotApplicableError, match="The plate does have one"):
        corner_ritz.buckling(SQUARE, 1, -2)
    with pytest.warns(AccuracyWarning, match="already buckled"):
        corner_ritz.solve(SQUARE, Q, 10, -20)
    assert 9.09695107 < corner_ritz.buckling(SQUARE, 1, -2, terms=1).values[0] < math.pi**2


@pytest.mark.parametrize("terms", [None, 3])
@pytest.mark.parametrize(("px", "py"), [(-1, -1), (0, -1), (0, 0)])
def test_pure_tension_has_no_buckling_load(px, py, terms):
    with pytest.raises(NoBucklingError, match="no buckling load"):
        corner_ritz.buckling(SQUARE, px, py, terms)


@pytest.mark.parametrize("terms", [0, -1, 2.5, math.nan, corner_ritz.MAX_TERMS + 1, 10**9, "3", True])
def test_bad_terms_are_refused(terms):
    for call in (corner_ritz.solve, corner_ritz.sweep):
        with pytest.raises((ValueError, TypeError), match="terms = "):
            call(SQUARE, Q, terms=terms)
    for call in (corner_ritz.buckling, corner_ritz.buckling_sweep):
        with pytest.raises((ValueError, TypeError), match="terms = "):
            call(SQUARE, terms=terms)


def test_bad_numbers_are_refused():
    with pytest.raises(ValueError, match="py = nan"):
        corner_ritz.solve(SQUARE, Q, py=math.nan)
    with pytest.raises(ValueError, match="off the plate"):
        corner_ritz.solve(SQUARE, rect.Point(1, 2, 0.5))
    with pytest.raises(ValueError, match="count = 0"):
        corner_ritz.buckling(SQUARE, count=0)


def test_natural_spellings_are_accepted():
    plate = rect.Plate(edges="f-f-f-f", posts=np.array(CORNERS[::-1]))
    s = corner_ritz.solve(plate, iter([Q]), np.int64(0), terms=np.float64(3))
    assert s.w([0.5], [0.5]) == pytest.approx([0.0252040], abs=1e-7)

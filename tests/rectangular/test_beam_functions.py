"""Wang's plate solution: one term exactly, and many terms against the converged solver."""

from itertools import product

import numpy as np
import pytest
from numpy.polynomial import Polynomial

from platelib import AccuracyWarning
from platelib import rectangular as rect
from platelib.errors import MechanismError, NotApplicableError
from platelib.rectangular import Hydrostatic, Patch, Plate, Point, Uniform
from platelib.rectangular.beam_functions import MAX_TERMS, Force, Spread, beam, solve, strip_beams, sweep

EVERY = ["".join(edges) for edges in product("SCF", repeat=4)]
STABLE = [edges for edges in EVERY if "C" in edges or edges.count("S") >= 2]
GUIDED = ["GSSS", "GGSS", "GCGF", "GSGS", "CGFG", "FGCF", "SGFS", "GGCC", "GFSF", "FSGG"]


def error_away_from_forces(solution):
    plate = solution.plate
    x, y = np.linspace(0, plate.a, 41)[:, None], np.linspace(0, plate.b, 41)
    truth = rect.solve(plate, solution.loads, rtol=1e-3).w(x, y)
    gap = np.abs(solution.w(x, y) - truth)
    for load in solution.loads:
        if isinstance(load, Point):
            gap[np.hypot(x - load.x, y - load.y) < 0.1 * min(plate.a, plate.b)] = 0
    return gap.max() / (np.abs(truth).max() or 1)


@pytest.mark.parametrize(
    ("edges", "load", "y", "exact"),
    [
        ("CCSS", Uniform(1), 0.5, 0.00210080),
        ("SCSS", Uniform(1), 0.5, 0.00281664),
        ("SSSS", Point(1, 0.5, 0.5), 0.5, 0.01078649),
        ("SCSF", Uniform(1), 1, 0.01183888),
        ("SCSF", Point(1, 0.5, 1), 1, 0.05007153),
        ("SCSF", Point(1, 0.5, 1), 0.5, 0.01564735),
    ],
)
def test_the_five_examples_with_one_term(edges, load, y, exact):
    assert solve(Plate(edges=edges), load).w(0.5, y) == pytest.approx(exact, abs=1e-8)


def test_there_are_76_stable_plates():
    assert len(STABLE) == 76


@pytest.mark.parametrize("edges", STABLE + GUIDED)
def test_14_terms_come_within_one_per_cent(edges):
    chance = np.random.default_rng(list(edges.encode()))
    b = 10 ** chance.uniform(-4, 2)
    a = b * 4 ** chance.uniform(-1, 1)
    plate = Plate(a, b, chance.uniform(-0.5, 0.5), 10 ** chance.uniform(-6, 6), edges)
    x, y = chance.uniform(0.05, 0.75, 2)
    patch, force = Patch(9, x * a, (x + 0.1) * a, y * b, (y + 0.25) * b), Point(a * b / 3, y * a, x * b)
    on_edges = [Point(1, a, 0.4 * b), Point(1, 0.3 * a, 0), Point(-1, 0, b)]
    both_signs = [Uniform(0.2), Hydrostatic(-1), force]
    for loads in (Uniform(1), Hydrostatic(1, "y"), patch, force, on_edges, both_signs):
        assert error_away_from_forces(solve(plate, loads, 14)) < 0.01, loads


@pytest.mark.parametrize("edges", STABLE)
def test_the_polynomial_multiplier_alone_does_too_under_broad_loads(edges):
    loads = [Hydrostatic(1), Patch(-2, 0.3, 0.9, 0.5, 0.9)]
    solution = solve(Plate(1.5, 1, edges=edges), loads, 14, splines=False)
    assert solution.unknowns == 14**2
    assert error_away_from_forces(solution) < 0.01


@pytest.mark.parametrize(
    ("plate", "loads"),
    [
        (Plate(20, 1, edges="CCCC"), Uniform(1)),
        (Plate(1, 200, edges="CCCC"), Uniform(1)),
        (Plate(10, 1, edges="FCFC"), Point(1, 3, 0.6)),
        (Plate(5, 1, -0.9, edges="CFFF"), Uniform(1)),
        (Plate(edges="CCCC"), Point(1, 0.03, 0.4)),
        (Plate(edges="CCFF"), Patch(1, 0.3, 0.3 + 1e-9, 0.4, 0.4 + 1e-7)),
        (Plate(edges="CSFS"), [Point(1, 0.3, 0.4), Point(1, 0.3 + 1e-8, 0.4)]),
        (Plate(edges="CCCC"), [Uniform(1), Point(1, 1e-8, 0.4)]),
        (Plate(edges="CFFF"), [Uniform(1), Patch(-1, 0.1, 1, 0, 1)]),
        (Plate(2, 1, edges="SCFC", rigidity=rect.Orthotropic(1, 40, 1.5, 0.8)), Point(1, 0.7, 0.4)),
        (Plate(2, 1, edges="CFFS", rigidity=rect.Orthotropic(25, 1, 0.3, 0.5)), Hydrostatic(1)),
        # As beams these would have no slope at a simple support, and no deflection at a free end.
        (Plate(), [Point(5, 0.25, 0.3), Point(-7, 0.75, 0.6)]),
        (Plate(edges="CSFS"), [Point(16, 0.5, 0.3), Point(-5, 1, 0.6)]),
    ],
)
def test_hard_cases(plate, loads):
    assert error_away_from_forces(solve(plate, loads, 14)) < 0.01


def test_the_family_is_that_of_equation_2_10():
    t, nu = Polynomial([0, 1]), 0.2
    Xs = [(2 * t**4 - 5 * t**3 + 3 * t**2) * t**m for m in range(3)]
    Ys = [(t**4 - 4 * t**3 + 6 * t**2) * t**n for n in range(3)]

    def table(shapes, i, j):
        return [[(f.deriv(i) * g.deriv(j)).integ()(1) for g in shapes] for f in shapes]

    terms = {(2, 2, 0, 0): 1, (0, 0, 2, 2): 1, (2, 0, 0, 2): nu, (0, 2, 2, 0): nu, (1, 1, 1, 1): 2 - 2 * nu}
    K = sum(size * np.kron(table(Xs, i, j), table(Ys, k, m)) for (i, j, k, m), size in terms.items())
    f = np.kron([X.integ()(1) for X in Xs], [Y.integ()(1) for Y in Ys])
    c = np.linalg.solve(K, f)
    solution = solve(Plate(nu=nu, edges="CCSF"), Uniform(1), 3)
    assert solution.energy == pytest.approx(-f @ c / 2, rel=1e-10)
    for i, j in product(range(4), repeat=2):
        shapes = np.kron([X.deriv(i)(0.3) for X in Xs], [Y.deriv(j)(0.8) for Y in Ys])
        assert solution.derivative(0.3, 0.8, i, j) == pytest.approx(c @ shapes, rel=1e-8)


def test_one_term_is_exact_where_a_rigid_strip_is_the_truth():
    assert solve(Plate(edges="SSFF"), Point(1, 1, 1)).w(1, 1) == pytest.approx(1 / (2 * 0.7), rel=1e-12)
    assert solve(Plate(2, 1, nu=0, edges="CFFF"), Uniform(1)).w(2, 0.3) == pytest.approx(2, rel=1e-12)
    assert solve(Plate(edges="SGSG"), Uniform(1)).w(0.5, 0) == pytest.approx(5 / 384, rel=1e-12)


def test_every_truncation_obeys_the_supports():
    t = np.linspace(0, 1, 9)
    for s in sweep(Plate(edges="GCGS"), [Point(1, 0.2, 0.6), Patch(3, 0.6, 0.9, 0.1, 0.3)], 14):
        held = [s.w(t, 0), s.w(t, 1), s.derivative(t, 0, 0, 1), *s.derivative([[0], [1]], t, 1, 0)]
        assert np.abs(held).max() < 1e-8 * s.w(0.2, 0.6)


@pytest.mark.parametrize("splines", [False, True])
def test_the_deflection_under_a_force_rises_to_the_truth(splines):
    plate, force = Plate(2, 1, edges="CSFG"), Point(3, 1.2, 0.7)
    solutions = sweep(plate, force, 20, splines=splines)
    w = np.array([s.w(1.2, 0.7) for s in solutions])
    assert (np.diff(w) > 0).all()
    assert 0.997 < w[-1] / rect.solve(plate, force, rtol=1e-6).w(1.2, 0.7) < 1
    np.testing.assert_allclose([s.energy for s in solutions], -3 * w / 2, rtol=1e-8)
    for N in (1, 8, 11):
        assert solve(plate, force, N, splines=splines).w(1.2, 0.7) == pytest.approx(w[N - 1], rel=1e-8)


def test_the_most_terms_lose_no_accuracy():
    clamped = solve(Plate(edges="CCCC"), Uniform(1), MAX_TERMS)
    assert clamped.w(0.5, 0.5) == pytest.approx(0.00126531909, rel=1e-7)
    assert clamped.Mx(0, 0.5) == pytest.approx(-0.0513337689, rel=1e-5)
    patch = Patch(1, 0.2, 0.5, 0.6, 0.7)
    solution, series = solve(Plate(), patch, MAX_TERMS), rect.levy.solve(Plate(), patch, 2000)
    assert solution.distance_from(series) < 1e-6
    for name in ("Mx", "Mxy", "Qx", "Qy"):
        assert getattr(solution, name)(0.3, 0.63) == pytest.approx(getattr(series, name)(0.3, 0.63), rel=0.01)


@pytest.mark.parametrize("terms", [1, 14])
@pytest.mark.parametrize(("b", "D"), [(1e-4, 1e-8), (2e4, 1e11)])
def test_units_and_turning_the_plate_change_nothing(b, D, terms):
    unit = solve(Plate(2, 1, edges="CSFS"), [Uniform(1), Point(-1, 0.5, 0.75)], terms)
    turned = solve(Plate(b, 2 * b, D=D, edges="SCSF"), [Uniform(1), Point(-b * b, 0.75 * b, 0.5 * b)], terms)
    assert turned.w(0.4 * b, 2 * b) * D / b**4 == pytest.approx(unit.w(2, 0.4), rel=1e-7)


@pytest.mark.parametrize(
    "loads", [[], Uniform(0), Point(1, 0, 0.5), [Point(1, 0.3, 0.3), Point(-1, 0.3, 0.3)]]
)
def test_loads_that_bend_nothing(loads):
    assert solve(Plate(), loads, 10).w(0.4, 0.6) == 0


def test_a_force_on_a_support_leaves_the_beams_alone():
    assert strip_beams(Plate(), [Point(9, 0, 0.3), Uniform(-2)]) == (beam("SS", Spread()),) * 2


def test_a_beam_that_crosses_zero_pins_a_line_and_warns():
    loads = [Patch(1, 0, 0.5, 0, 0.5), Patch(-1, 0.5, 1, 0.5, 1)]
    X = beam("SS", [Spread(1, 0, 0.5), Spread(-1, 0.5, 1)])
    with pytest.warns(AccuracyWarning, match="has a zero"):
        pinned = solve(Plate(), loads, 8, beams=(X, X))
    assert pinned.w(0.5, 0.25) == pytest.approx(0, abs=1e-15)
    assert pinned.error > 0.2 and solve(Plate(), loads, 8).error < 0.01


def test_a_beam_with_a_needless_zero_at_its_end_warns():
    X = beam("CF", [Force(16, 0.5), Force(-5, 1)])
    with pytest.warns(AccuracyWarning, match="X has a zero"):
        solve(Plate(edges="CSFS"), Uniform(1), beams=(X, beam("SS", Spread())))


def test_other_beams_lead_to_the_same_plate():
    X = beam("SS", Force(-1, 0.3))
    assert solve(Plate(), Uniform(1), 10, beams=(X, X)).w(0.5, 0.5) == pytest.approx(0.00406235, rel=1e-3)


@pytest.mark.parametrize(
    ("plate", "options", "error", "cause"),
    [
        (Plate(edges="SFFF"), {}, MechanismError, "mechanism"),
        (Plate(posts=[(0.5, 0.5)]), {}, NotApplicableError, "posts"),
        ("SSSS", {}, TypeError, "plate"),
        (Plate(), {"terms": 0}, ValueError, "terms"),
        (Plate(), {"terms": 2.5}, ValueError, "terms"),
        (Plate(), {"terms": 10**9}, ValueError, f"limit of {MAX_TERMS}"),
        (Plate(), {"splines": "no"}, TypeError, "splines"),
        (Plate(), {"beams": beam("SS", Spread())}, TypeError, "pair"),
        (Plate(), {"beams": [beam("CC", Spread())] * 2}, ValueError, "needs ends 'SS'"),
        (Plate(2), {"beams": [beam("SS", Spread())] * 2}, ValueError, "length 2"),
        (Plate(), {"beams": [beam("SS", Force(1, 0))] * 2}, ValueError, "zero everywhere"),
    ],
)
def test_refusals_name_their_cause(plate, options, error, cause):
    with pytest.raises(error, match=cause):
        solve(plate, Uniform(1), **options)


def test_a_post_on_a_supported_edge_is_no_obstacle():
    assert solve(Plate(edges="CCSS", posts=[(0, 0.5)]), Uniform(1)).w(0.5, 0.5) == pytest.approx(
        0.0021008, abs=1e-8
    )

import numpy as np
import pytest

from platelib import AccuracyWarning
from platelib import rectangular as rect
from tests.rectangular.problems import on_posts


@pytest.fixture(scope="module")
def twisted():
    """A force on the fourth corner of a plate on three posts gives w = xy/2(1 − ν) exactly."""
    return rect.solve(
        rect.Plate(edges="FFFF", posts=[(0, 0), (1, 0), (0, 1)]), rect.Point(1, 1, 1), rtol=1e-8
    )


@pytest.mark.parametrize(
    ("x", "y"),
    [
        (1, np.float32(0.5)),
        ([0, 0.5, 1], 0.25),
        ([[0.1], [0.9]], (0.2, 0.4, 0.6)),
        tuple(np.random.default_rng(0).random((2, 5000))),
        ([], 0.5),
    ],
)
def test_points_broadcast(twisted, x, y):
    expected = np.multiply(x, y, dtype=float) / 1.4
    assert np.shape(twisted.w(x, y)) == expected.shape
    assert twisted.w(x, y) == pytest.approx(expected, abs=1e-8)


def test_a_scalar_point_gives_a_float(twisted):
    assert isinstance(twisted.w(1, 1), float)
    assert isinstance(twisted.Mxy(0.5, 0.5), float)


def test_rounding_at_an_edge_is_allowed(twisted):
    assert twisted.w(0.1 * 3 / 0.3, 1 + 1e-12) == pytest.approx(1 / 1.4)


@pytest.mark.parametrize(
    ("x", "y", "cause"),
    [
        (1.001, 0.5, "x = 1.001 is off the plate"),
        (0.5, [0.2, -0.1], "y = -0.1 is off the plate"),
        (np.nan, 0.5, "x = nan is not finite"),
        ([0, 1], [0, 0.5, 1], "do not broadcast"),
        ("0.5", 0.5, "x = '0.5' must be a real number"),
    ],
)
def test_bad_points_are_refused(twisted, x, y, cause):
    with pytest.raises((ValueError, TypeError), match=cause):
        twisted.Mx(x, y)


def test_the_moment_under_a_force_is_unbounded():
    solution = rect.solve(rect.Plate(), rect.Point(1, 0.5, 0.5))
    with pytest.warns(AccuracyWarning, match="Mx is unbounded at the point force.*Patch") as caught:
        moments = solution.Mx([0.5, 0.25], 0.5)
    assert moments[0] == np.inf
    assert np.isfinite(moments[1])
    assert caught[0].filename == __file__


@pytest.mark.parametrize(("edges", "post"), [("SSSS", (0.5, 0.5)), ("SSFS", (1, 0.5)), ("GGGG", (0, 0))])
def test_the_moment_over_a_post_is_unbounded_and_hogging(edges, post):
    solution = rect.solve(rect.Plate(edges=edges, posts=[post]), rect.Uniform(1))
    with pytest.warns(AccuracyWarning, match="My is unbounded at the post"):
        assert solution.My(*post) == -np.inf


def test_a_post_at_a_free_corner_has_finite_moments():
    solution = rect.solve(on_posts(), rect.Uniform(1), rtol=1e-8)
    assert solution.Mxy(0, 0) == pytest.approx(1 / 8, rel=1e-2)


def test_the_shear_at_a_clamped_free_corner_warns():
    with pytest.warns(AccuracyWarning, match="clamped-free corner"):
        rect.solve(rect.Plate(edges="CFFF"), rect.Uniform(1)).Qx(0, 0)

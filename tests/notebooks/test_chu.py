"""The numbers that chapter 4 teaches."""

import pytest

from platelib.exercises import chu as check
from tests.notebooks.reading import namespace


def test_the_visible_chains_are_the_librarys():
    names = namespace("chu")
    assert names["by_hand"] == pytest.approx(names["library"], rel=1e-10)
    assert names["by_hand"] == pytest.approx([0.73828125, -0.76626617, 2.34852181], abs=1e-4)


def test_the_numbers_in_the_prose():
    names = namespace("chu")
    assert (names["limit"], names["W_limit"]) == pytest.approx((0.38, 0.25), abs=0.005)
    assert names["repaired"].radius == pytest.approx(1.7, abs=0.05)
    assert names["repaired"].deflection() == pytest.approx(names["true_W"], rel=1e-3)
    assert names["critical"] == pytest.approx(4.197787, rel=1e-6)
    assert names["least_K"] ** 2 == pytest.approx(14.8, abs=0.05)


@pytest.mark.parametrize(
    ("exercise", "answer", "hint"),
    [
        (check.centre_moment, 3.25 / 8, "sum of two"),
        (check.centre_moment, 1.25 / 16, "clamped"),
        (check.spring_edge, lambda nu, k: (5 + nu - k) / (64 * (1 + nu - k)), "as printed"),
        (check.widest_range, "hinged, movable", "What else"),
        (check.turned_round, (1 / 0.738, 0.768 / 0.738**3), "once more"),
        (check.stays_down, 8, "printed"),
    ],
)
def test_a_usual_slip_earns_its_hint(exercise, answer, hint):
    feedback = exercise(answer)
    assert feedback.verdict == "wrong" and hint in feedback.message

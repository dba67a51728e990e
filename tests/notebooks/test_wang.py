"""The numbers that chapter 1's prose relies on, and its exercises' hints."""

from fractions import Fraction

import pytest

from platelib.exercises import wang as check
from tests.notebooks.reading import namespace


def test_the_wall_by_hand():
    assert namespace("wang")["by_hand"] == Fraction(6615, 558752)


def test_the_visible_lines_agree_with_the_library():
    _, lines, library, energies = zip(*namespace("wang")["steps"], strict=True)
    assert lines == pytest.approx(library, rel=1e-8)
    assert list(energies) == sorted(energies, reverse=True)
    errors = [w / 0.01123594 - 1 for w in lines]
    assert errors[0] > 0.05 and errors[1] < 0 < errors[2] < 0.001


def test_one_point_flatters_example_1():
    names = namespace("wang")
    assert names["anywhere"][1] == pytest.approx(0.064, abs=5e-4)
    assert max(names["missed"][n] for n in (1, 2)) < min(names["missed"][n] for n in (3, 4, 5))


def test_the_sines_overtake_after_the_first_term():
    race = namespace("wang")["race"]
    plain = "Wang", "Navier", "Lévy"
    assert [race[name][1] for name in plain] == pytest.approx([-0.070, -0.115, -0.072], abs=5e-4)
    assert all(race["Wang"][N] < race["Navier"][N] < race["Lévy"][N] for N in race["Wang"] if N >= 3)
    assert [min(N for N, error in race[name].items() if error > -0.01) for name in plain] == [11, 7, 5]
    assert namespace("wang")["methods"]["Wang with spline terms"](14).unknowns == 18**2
    assert race["Wang with spline terms"][14] / race["Navier"][18] == pytest.approx(0.2, abs=0.03)


@pytest.mark.parametrize(
    ("exercise", "answer", "hint"),
    [
        (check.propped_beam, (3 / 32, -11 / 96), "x²/2!"),
        (check.propped_beam, (1 / 8, -1 / 2), "clamped both"),
        (check.clamped_square, 49 / 144, "amplitude"),
        (check.clamped_square, 0.0012653, "converged"),
        (check.clamped_square, 7 / 16 / 256, "left out"),
        (check.long_plate, "about right", "across its width"),
        (check.poisson_effect, "grows", "Drag"),
        (
            check.wall_top,
            lambda a, b, nu: 0.225 / (832 / 75 / a**4 + 248 / 175 / b**4 - 408 / 245 / (a * b) ** 2),
            "(2.9)",
        ),
        (check.terms_needed, (2, 8), "counts from 0"),
        (check.broken_support, -0.001515, "Replace Y"),
    ],
)
def test_a_usual_slip_earns_its_hint(exercise, answer, hint):
    feedback = exercise(answer)
    assert feedback.verdict == "wrong" and hint in feedback.message

import numpy as np
import pytest

from platelib.exercises import huang as check
from tests.notebooks.reading import namespace


def test_the_visible_lines_match_the_library_and_the_reference():
    names = namespace("huang")
    library = names["rect"].general_series.solve(names["clamped"], names["q"], terms=20)
    assert names["mid_edge_moment"] == pytest.approx(library.Mx(0, 0.5), rel=1e-10)
    assert names["mid_edge_moment"] == pytest.approx(-0.0513337689, abs=5e-5)


def test_the_numbers_that_the_prose_quotes():
    names = namespace("huang")
    assert names["converged"] == pytest.approx(0.0436047433, rel=2e-5)
    assert dict(zip(names["counts"], names["summed"] > names["converged"], strict=True)) == {
        20: True,
        21: False,
        60: True,
        62: False,
        200: False,
    }
    assert 0.297867 / names["tip_converged"] == pytest.approx(1.016, abs=5e-4)
    assert names["ten_terms"] == pytest.approx(0.0255065014, rel=1e-5)


@pytest.mark.parametrize(
    ("exercise", "answer", "hint"),
    [
        (check.idle_series, "sines in x", "the plate has both"),
        (check.one_term_moment, -0.01371 / 0.1857, "other two edges"),
        (check.period, 10, "alone"),
        (check.corner_deflection, lambda a, b, nu: (a * b) ** 2 / (4 * (1 - nu)), "twice"),
        (check.safe_strip, lambda ay, ab: np.exp(ay - ab), "only for large"),
        (check.first_crossing, 20, "too low"),
        (check.settlement, 0.0436, "nothing at all"),
    ],
)
def test_the_usual_slips_earn_their_hints(exercise, answer, hint):
    feedback = exercise(answer)
    assert feedback.verdict == "wrong"
    assert hint in feedback.message


def test_the_overflowing_ratio_is_not_accepted():
    assert check.safe_strip(lambda ay, ab: np.sinh(ay) / np.sinh(ab)).verdict == "wrong"

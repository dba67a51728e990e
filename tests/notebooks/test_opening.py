import numpy as np
import pytest

from platelib.exercises import opening as check
from tests.notebooks.reading import namespace


def test_the_visible_series_agree_with_the_library_and_the_reference():
    names = namespace(0)
    assert names["w_centre"] == pytest.approx(0.00406235266, rel=1e-7)
    assert names["c"] / names["w_centre"] == pytest.approx(1.024, abs=5e-4)
    assert names["navier_by_hand"] == pytest.approx(names["navier"].w(0.5, 0.5), rel=1e-12)
    assert names["levy_by_hand"] == pytest.approx(names["levy"].w(0.5, 0.5), rel=1e-12)


@pytest.mark.parametrize(
    ("exercise", "answer", "words"),
    [
        (check.hatch_deflection, 1000 * 0.004062 * 2000 * 1.5**4 / (210e9 * 0.012**3), "D and Eh³"),
        (check.twisted_corner, 1 / 0.7, "Two edges"),
        (check.twisted_corner, -1 / 1.4, "sign"),
        (check.first_term_moments, (0.1130, 0.0578), "swapped"),
        (check.critical_compression, 4.694 * np.pi**2, "m = 1"),
        (check.largest_moment, "centre", "built in"),
    ],
)
def test_the_usual_slips_earn_their_hints(exercise, answer, words):
    feedback = exercise(answer)
    assert not feedback
    assert words in feedback.message

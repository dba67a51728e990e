"""The numbers that chapter 2 teaches, and the hints of its exercises."""

from math import pi

import pytest

from platelib.exercises import cheng as check
from tests.notebooks.reading import namespace


def test_the_visible_method_agrees_with_the_paper_and_the_library():
    names = namespace("cheng")
    assert names["centre_w"] == pytest.approx(0.02479, abs=5e-6)
    assert names["paper_load"] == pytest.approx(13.2363, abs=5e-5)
    assert names["centre_w"] == pytest.approx(names["library_w"], rel=1e-9)
    assert names["paper_load"] == pytest.approx(names["library_load"], rel=1e-9)


def test_the_visible_matrices_hold_the_saddle_the_dome_and_the_paper():
    names = namespace("cheng")
    K, G, tied = names["K"], names["G"], names["tied"]
    assert names["critical"][:2] == pytest.approx([pi**2 - 2.4, 12.23078], abs=1e-5)
    assert tied @ K @ tied / (tied @ G @ tied) == pytest.approx(13.2363, abs=5e-5)


def test_tying_the_amplitudes_helps_the_centre_but_not_the_mean():
    (_, one, _, one_mean), (_, three, _, three_mean), (_, true, edge, true_mean) = namespace("cheng")["rows"]
    assert three < one < true
    assert one_mean < three_mean < true_mean
    assert (true, edge) == pytest.approx((0.0255065014, 0.0177474062), rel=1e-4)


def test_the_orthotropic_plate_needs_the_repair_too():
    names = namespace("cheng")
    assert names["true"] == pytest.approx(9.51329225, rel=1e-4)
    assert names["true"] < names["three"] < pi**2 < names["one"]


def test_the_patch_moment_is_the_one_quoted():
    assert namespace("cheng", solution=5)["moment"] == pytest.approx(0.277, abs=5e-4)


@pytest.mark.parametrize(
    ("exercise", "answer", "hint"),
    [
        (check.betas, (-1.119, -6.126), "plain mean"),
        (check.betas, (-1.425, -7.8), "mid-edge"),
        (check.negative_poisson_ratio, "saddle", "sign of νr"),
        (check.steel_panel, 90.5, "unsafe"),
        (check.steel_panel, 67.5, "Euler"),
        (check.steel_panel, 61.3, "a²"),
        (check.ribs, "tenfold", "does not bend the ribs"),
        (check.patch_moment, 0.0153, "area"),
        (check.edge_moment_limit, 0.1504, "true moment"),
    ],
)
def test_a_usual_slip_earns_its_hint(exercise, answer, hint):
    feedback = exercise(answer)
    assert feedback.verdict == "wrong"
    assert hint in feedback.message

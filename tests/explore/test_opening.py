import pytest

from platelib.explore import opening


def readout(panel):
    return {reading.label: reading.value for reading in panel.frame.readout}


def test_a_plate_becomes_a_beam():
    panel = opening.beam_panel()
    assert readout(panel)["plate ÷ beam"] == pytest.approx(0.00406235266 * 384 / 5)
    assert readout(panel.set(length=3))["plate ÷ beam"] > 0.9


@pytest.mark.parametrize(
    ("kind", "vanishing"),
    [("S", {"w", "M_x"}), ("C", {"w", "slope"}), ("F", {"M_x", "V_x"}), ("G", {"slope", "V_x"})],
)
@pytest.mark.parametrize("others", ["CS{}S", "SC{}C", "CF{}F", "CC{}F"])
def test_each_edge_makes_two_readings_vanish(kind, vanishing, others):
    shown = readout(opening.edges_panel().set(edges=others.format(kind)))
    assert {label.split()[0] for label, value in shown.items() if value == "0"} == vanishing


def test_the_corners_pull_down_what_the_edges_overdo():
    shown = readout(opening.corner_panel())
    assert shown["four corners"] == pytest.approx(-8 * 0.032482356, rel=1e-3)
    assert shown["together"] == pytest.approx(1)


def test_the_moment_under_a_force_is_called_unbounded():
    for panel in (
        opening.series_panel().preset("Force"),
        opening.full_panel().preset("Moment under the force"),
    ):
        assert readout(panel)["centre M_x, converged"] == "unbounded"
        assert "patch" in panel.frame.notice


def test_navier_gives_way_to_levy_when_an_edge_is_clamped():
    panel = opening.full_panel().set(near="C", terms=41)
    assert readout(panel)["centre w, Lévy"] == pytest.approx(0.00278549, rel=1e-5)
    assert "Navier's series needs" in panel.frame.notice

import numpy as np
import pytest

from tests.notebooks.reading import namespace


def test_the_platform_is_in_balance():
    weight = 7850 * 9.81 * 0.025 * 1.2 * 2
    assert namespace(5)["result"].solution.reactions.total == pytest.approx(weight + 4000)


def test_halving_a_patch_adds_the_logarithm():
    step = 6 / 0.012**2 * 1000 * 1.3 / (4 * np.pi) * np.log(2) / 1e6
    assert round(step, 1) == 3.0
    assert np.diff(list(namespace(5)["stresses"].values())) == pytest.approx(step, rel=0.01)

"""The manual's examples run, and its links lead somewhere."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def run_example(page):
    namespace = {}
    exec(re.search(r"```python\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.S)[1], namespace)
    return namespace


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_resolve(page):
    targets = re.findall(r'(?:\]\(|src=")([\w./-]+\.\w+|LICENSE)[#)"]', page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_example_prints_what_it_says(capsys):
    run_example("README.md")
    assert list(map(float, capsys.readouterr().out.split())) == pytest.approx([13.236, 7.294], abs=5e-4)


def test_the_interface_example():
    namespace = run_example("docs/interface.md")
    assert namespace["converged"].w(0.5, 0.5) == pytest.approx(0.0255065014, rel=1e-4)
    assert len(namespace["path"].limit_points) == 2


def test_the_example_panel():
    panel = run_example("docs/adding-a-chapter.md")["example_panel"]()
    assert [reading.value for reading in panel.frame.readout[:2]] == pytest.approx(
        [0.0021008, 0.00210368], rel=1e-4
    )

import math
import re
from decimal import Decimal
from pathlib import Path

import pytest

from platelib.cli import main
from platelib.cli.verification import page, table_row
from platelib.papers import Comparison

PAGE = Path(__file__).parents[2] / "docs" / "verification.md"
NUMBER = re.compile(r"([-+]?\d+\.?\d*(?:e[-+]\d+)?)")


def same_but_for_rounding(line, other):
    """Another machine may round a last digit the other way, or leave different dust on a zero."""
    ours, theirs = NUMBER.split(line), NUMBER.split(other)
    if ours[::2] != theirs[::2]:
        return False
    for one, two in zip(ours[1::2], theirs[1::2], strict=True):
        if one != two:
            first, second = Decimal(one), Decimal(two)
            unit = Decimal(10) ** max(first.as_tuple().exponent, second.as_tuple().exponent)
            if "." not in one + two or abs(first - second) > max(unit, Decimal("1e-12")):
                return False
    return True


def test_the_page_is_current():
    saved, fresh = PAGE.read_text(encoding="utf-8").splitlines(), page().splitlines()
    stale = [pair for pair in zip(saved, fresh, strict=False) if not same_but_for_rounding(*pair)]
    assert (stale, len(saved)) == ([], len(fresh)), "run `platelib verify`"
    assert [line[3:] for line in saved if line.startswith("## ")][:4] == ["Wang", "Cheng", "Huang", "Chu"]


@pytest.mark.parametrize(
    ("line", "other", "same"),
    [
        ("| 7.294 |", "| 7.295 |", True),
        ("| 9.999 |", "| 10.00 |", True),
        ("| 1.200e-17 |", "| -3.000e-16 |", True),
        ("| 7.294 |", "| 7.296 |", False),
        ("| 7.294 |", "| -7.294 |", False),
        ("| 7.294 |", "| **7.294** |", False),
        ("| 41 |", "| 42 |", False),
    ],
)
def test_only_rounding_is_forgiven(line, other, same):
    assert same_but_for_rounding(line, other) == same


@pytest.mark.parametrize(
    ("numbers", "cells"),
    [
        (("13.24", 13.2371, 7.29412), "13.24 | 13.237 | 7.2941 | +81.52%"),
        (("0.125", 0.2, None), "0.125 | **0.2000** |  | "),
        (("0.3", None, math.inf), "0.3 |  | unbounded | "),
        (("0", -0.0, 0.0), "0 | 0.000 | 0.000 | "),
    ],
)
def test_a_row_keeps_the_papers_digits_and_marks_a_mismatch(numbers, cells):
    assert table_row(Comparison("(2.8)", "|w|", *numbers)) == rf"| (2.8) | \|w\| | {cells} |  |"


def test_the_command_writes_the_page_only_in_a_checkout(edition, monkeypatch, capsys):
    monkeypatch.setattr("platelib.cli.verification.page", lambda: "the page\n")
    assert main(["verify"]) == 0
    assert capsys.readouterr().out == "the page\n"
    Path("pyproject.toml").write_text('[project]\nname = "platelib"\n')
    Path("notebooks").mkdir()
    Path("docs").mkdir()
    assert main(["verify"]) == 0
    assert Path("docs/verification.md").read_text() == "the page\n"

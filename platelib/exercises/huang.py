"""The answers to the exercises of chapter 3."""

import numpy as np

from platelib import rectangular as rect
from platelib.exercises import Feedback, check_choice, check_function, check_number, once_answered
from platelib.papers import huang as paper
from platelib.rectangular import general_series


def idle_series(answer: object) -> Feedback:
    """Exercise 1: the series that vanishes when x = 0 and x = a are simply supported."""
    t = np.linspace(0, 1, 5)
    parts = general_series.solve(rect.Plate(edges="SCSF"), rect.Uniform(1), 4).parts(t[:, None], t)
    replies = {
        "sines in x": "These carry the moment on y = 0 and the deflection of y = b, and the plate has both.",
        "sines in y": "They put deflection and moment on x = 0 and x = a; simple supports have neither.",
        "neither": "Ask what each series puts on the edges. One pair of edges needs nothing.",
    }
    idle = next((name for name in list(replies)[:2] if np.abs(parts[name]).max() < 1e-14), "neither")
    return check_choice(answer, idle, replies)


@once_answered
def one_term_moment(M1: object) -> Feedback:
    """Exercise 2: the edge moment of the clamped square with one harmonic."""

    def moment(edges: str) -> float:
        return float(general_series.solve(rect.Plate(edges=edges), rect.Uniform(1), 1).Mx(0, 0.5))

    return check_number(
        M1,
        moment("CCCC"),
        slips={"You have left out the slope caused by the moments on the other two edges.": moment("CSCS")},
        hint="Put α = β = π and u = π/2 in the slope equation, and keep one term of the sum.",
        explanation="One equation gets within a tenth of the converged moment.",
    )


@once_answered
def period(terms: object) -> Feedback:
    """Exercise 3: the period of the signs in (62) for a force at three fifths of the side."""
    m = np.arange(1, 41)

    def shortest(pattern: np.ndarray) -> int:
        return next(p for p in range(1, 21) if np.allclose(pattern[p:], pattern[:-p]))

    sine = np.sin(0.6 * np.pi * m)
    return check_number(
        terms,
        shortest(sine * np.cos(np.pi * m)),
        rtol=1e-9,
        slips={"That is the period of sin αξ alone. Include cos mπ.": shortest(sine)},
        hint="sin αξ · cos mπ = sin(mπ(1 + ξ/a)).",
    )


def corner_deflection(function: object) -> Feedback:
    """Exercise 4: the free corner of SSFF under a unit pressure, with D = 1."""

    def answer(a: float, b: float, nu: float) -> float:
        plate = rect.Plate(a, b, nu, edges="SSFF")
        return float(general_series.solve(plate, rect.Uniform(1), 1, free_corners="work").w(a, b))

    return check_function(
        function,
        answer,
        [{"a": 1, "b": 1, "nu": 0.3}, {"a": 2, "b": 1.5, "nu": 0.2}],
        slips={
            "The corner force is twice the twisting moment.": lambda a, b, nu: 2 * answer(a, b, nu),
            "The mean of xy/ab over the plate is a quarter.": lambda a, b, nu: 4 * answer(a, b, nu),
        },
        hint="No edge carries a moment, so the integral along the edges drops out.",
        explanation="This is exact, and no series was summed.",
    )


def safe_strip(function: object) -> Feedback:
    """Exercise 5: sinh αy / sinh αb for any αb."""

    def answer(ay: float, ab: float) -> float:
        return float(np.exp(ay - ab) * np.expm1(-2 * ay) / np.expm1(-2 * ab))

    return check_function(
        function,
        answer,
        [{"ay": 0.5, "ab": 1.0}, {"ay": 0.2, "ab": 3.0}, {"ay": 998.0, "ab": 1000.0}],
        rtol=1e-9,
        slips={
            "That is right only for large αb. Keep the small exponentials too.": lambda ay, ab: np.exp(
                ay - ab
            )
        },
        hint="Divide top and bottom by exp(αb), so that no exponent is positive.",
    )


@once_answered
def first_crossing(terms: object) -> Feedback:
    """Exercise 6: the first even N at which "summed" is too low, for a force at the centre."""
    counts = np.arange(2, 61, 2)
    summed = general_series.convergence(paper.PLATE, paper.load(0.5), 1, 1, counts)["summed"]
    return check_number(
        terms,
        counts[np.argmax(paper.MILLION * summed < paper.converged(0.5))],
        rtol=1e-9,
        hint='Compare the "summed" values for N = 2, 4, 6, ... with rect.solve.',
        explanation="The paper's table stops before it, so the row looks like an upper bound.",
    )


@once_answered
def settlement(depth: object) -> Feedback:
    """Exercise 7: the settlement that halves the force in a post under the balcony's corner."""
    unpropped = paper.converged(None) / paper.MILLION
    return check_number(
        depth,
        unpropped / 2,
        rtol=0.01,
        slips={"At that settlement the post carries nothing at all.": unpropped},
        hint="The force in the post is linear in the settlement: two solves fix the line.",
        explanation="That is half the deflection of the unpropped corner in table 1.",
    )

"""Check a student's number, numbers, function or choice against a computed answer.

The checks share these arguments:

    rtol, atol    an answer is right within rtol * |answer| + atol
    slips         {hint: the wrong answer that earns it}, tried before the usual slips
    swapped       the answer with the sides a and b exchanged
    nu            Poisson's ratio, which turns on the hints on D against Eh³
    hint          shown for a wrong answer that no slip explains
    explanation   shown for a right answer

Nothing that a student passes makes a check raise, and no check gives the answer away.
"""

import reprlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import wraps
from itertools import chain

import numpy as np
from numpy.typing import ArrayLike

from platelib.checks import Array
from platelib.exercises.answers import PROMPT, Unreadable, as_numbers, call, describe, is_blank, result_of
from platelib.exercises.feedback import Feedback
from platelib.exercises.slips import SWAPPED, usual_slips

Formula = Callable[..., ArrayLike]
Slips = Iterable[tuple[str, ArrayLike]]

# In a function's result, an entry this small beside the largest is rounding error on a zero.
NEGLIGIBLE = 1e-10


def once_answered(exercise: Callable[[object], Feedback]) -> Callable[[object], Feedback]:
    """For a number that is slow to compute: Run All passes an unanswered exercise without solving it."""

    @wraps(exercise)
    def check(*given: object, **named: object) -> Feedback:
        answers = [*given, *named.values()]
        return PROMPT if len(answers) == 1 and is_blank(answers) else exercise(*given, **named)

    return check


def check_number(
    given: object,
    answer: float,
    *,
    rtol: float = 0.01,
    atol: float = 0.0,
    slips: Mapping[str, float] | None = None,
    swapped: float | None = None,
    nu: float | None = None,
    hint: str = "",
    explanation: str = "",
) -> Feedback:
    """Check one number."""
    try:
        numbers = as_numbers(given)
    except Unreadable as problem:
        return problem.feedback
    if numbers.size != 1:
        return Feedback(
            "wrong", f"Give one number, not {numbers.size}. A decimal takes a point: 0.5, not 0,5."
        )
    number, right = numbers.reshape(()), np.asarray(answer, dtype=float)
    if _agree(number, right, rtol, atol):
        return Feedback("correct", explanation)
    if slip := _slip(number, _candidates(right, slips, swapped, nu), rtol, atol):
        return Feedback("wrong", slip)
    if _agree(number, right, min(5 * rtol, 0.1), atol):
        return _wrong(f"{number:.6g} is close, but not within {100 * rtol:g}%. Carry more digits.", hint)
    return _wrong(f"{number:.6g} is too {'high' if number > right else 'low'}.", hint)


def check_numbers(
    given: object,
    answer: Mapping[str, float],
    *,
    rtol: float = 0.01,
    atol: float = 0.0,
    slips: Mapping[str, Sequence[float]] | None = None,
    swapped: Sequence[float] | None = None,
    nu: float | None = None,
    hint: str = "",
    explanation: str = "",
) -> Feedback:
    """Check a sequence of numbers against `answer`, which names them in order."""
    try:
        numbers = as_numbers(given).ravel()
    except Unreadable as problem:
        return problem.feedback
    names, right = list(answer), np.array(list(answer.values()), dtype=float)
    order = ", ".join(names)
    if numbers.size != right.size:
        return Feedback("wrong", f"Give {right.size} numbers, not {numbers.size}, in this order: {order}.")
    missed = [i for i in range(right.size) if not _agree(numbers[i], right[i], rtol, atol)]
    if not missed:
        return Feedback("correct", explanation)
    candidates = [(text, np.asarray(values)) for text, values in _candidates(right, slips, swapped, nu)]
    if slip := _slip(numbers, candidates, rtol, atol):
        return Feedback("wrong", slip)
    if _agree(np.sort(numbers), np.sort(right), rtol, atol):
        return Feedback("wrong", f"The numbers are right but their order is not. Give {order}.")
    first = missed[0]
    slip = _slip(numbers[first], ((text, values[first]) for text, values in candidates), rtol, atol)
    score = f"You have {right.size - len(missed)} of {right.size}."
    again = f"Look again at {', '.join(names[i] for i in missed)}."
    return _wrong(f"{score} {again}", f"For {names[first]}: {slip}" if slip else hint)


def check_function(
    given: object,
    answer: Formula,
    cases: Sequence[Mapping[str, object]],
    *,
    rtol: float = 1e-3,
    atol: float = 0.0,
    slips: Mapping[str, Formula] | None = None,
    swapped: Formula | None = None,
    nu: float | None = None,
    hint: str = "",
    explanation: str = "",
) -> Feedback:
    """Check a function on `cases`, each {argument: value} in the order of the function's arguments.

    Arguments named a and b turn on the hint on swapped sides; one named nu turns on those on D against Eh³.
    """
    if is_blank(given):
        return PROMPT
    if not callable(given):
        return Feedback("wrong", "Pass the function itself: its name, with no brackets after it.")
    for case in cases:
        right = np.asarray(call(answer, case), dtype=float)
        try:
            numbers = result_of(given, case, right.shape)
        except Unreadable as problem:
            return problem.feedback
        slack = atol + NEGLIGIBLE * float(np.abs(right).max())
        if _agree(numbers, right, rtol, slack):
            continue
        own = {text: call(slip, case) for text, slip in (slips or {}).items()}
        turned = call(swapped, case) if swapped else _with_sides_swapped(answer, case)
        ratio = case.get("nu", nu)
        candidates = _candidates(right, own, turned, ratio if isinstance(ratio, float | int) else nu)
        shown = f"{numbers.item():.6g}" if numbers.size == 1 else "an array"
        found = f"With {describe(case)}, your function returns {shown}, which is not right."
        return _wrong(found, _slip(numbers, candidates, rtol, slack) or hint)
    return Feedback("correct", explanation)


def check_choice(given: object, answer: str, options: Mapping[str, str]) -> Feedback:
    """Check a prediction in words. `options` maps each choice, the right one too, to the reply it earns."""
    listed = ", ".join(f'"{option}"' for option in options)
    if is_blank(given):
        return Feedback(
            "unanswered", f"Put one of {listed} in place of the three dots, then press Shift+Enter."
        )
    for option, reply in options.items():
        if str(given).strip().casefold() == option.casefold():
            return Feedback("correct" if option == answer else "wrong", reply)
    return Feedback("wrong", f"{reprlib.repr(given)} is not one of the choices: {listed}.")


def _agree(given: ArrayLike, right: ArrayLike, rtol: float, atol: float) -> bool:
    return bool(np.allclose(given, right, rtol=rtol, atol=atol))


def _candidates(right: Array, own: Mapping[str, object] | None, swapped: object, nu: float | None) -> Slips:
    named = {**(own or {}), **({} if swapped is None else {SWAPPED: swapped})}
    arrays = ((text, np.asarray(values, dtype=float)) for text, values in named.items())
    return chain(
        ((text, values) for text, values in arrays if values.size == right.size), usual_slips(right, nu)
    )


def _slip(given: Array, candidates: Slips, rtol: float, atol: float) -> str:
    """The hint of the first slip that leads to `given`."""
    return next((text for text, values in candidates if _leads_to(given, values, rtol, atol)), "")


def _leads_to(given: Array, values: ArrayLike, rtol: float, atol: float) -> bool:
    # A slip that shrinks the answer below atol would otherwise explain every small number.
    return _agree(given, values, rtol, min(atol, 0.1 * float(np.abs(values).max())))


def _with_sides_swapped(answer: Formula, case: Mapping[str, object]) -> object:
    if not {"a", "b"} <= case.keys():
        return None
    try:
        return call(answer, {**case, "a": case["b"], "b": case["a"]})
    except ValueError:  # a point of the case may lie off the turned plate
        return None


def _wrong(finding: str, hint: str) -> Feedback:
    return Feedback("wrong", f"{finding} {hint}".strip())

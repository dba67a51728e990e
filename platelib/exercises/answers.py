"""Read what a student typed as numbers, or stop with feedback that says why it cannot be read."""

import reprlib
from collections.abc import Callable, Mapping
from decimal import Decimal
from numbers import Real

import numpy as np

from platelib.checks import Array
from platelib.exercises.feedback import Feedback

PROMPT = Feedback("unanswered", "Put your answer in place of the three dots, then press Shift+Enter.")


class Unreadable(Exception):
    """There is nothing to compare yet; `feedback` says why."""

    def __init__(self, feedback: Feedback) -> None:
        super().__init__(feedback.message)
        self.feedback = feedback


def unreadable(message: str) -> Unreadable:
    return Unreadable(Feedback("wrong", message))


def is_blank(given: object) -> bool:
    if isinstance(given, list | tuple):
        return any(is_blank(part) for part in given)
    return given is None or given is Ellipsis


def as_numbers(given: object, subject: str = "Your answer") -> Array:
    if is_blank(given):
        raise Unreadable(PROMPT)
    if isinstance(given, str):
        raise unreadable(
            f"{subject} is the text {reprlib.repr(given)}. Give a number, with no quotes or units."
        )
    try:
        entries = np.asarray(given, dtype=object)
        if not all(_is_real(entry) for entry in entries.flat):
            raise TypeError
        numbers = entries.astype(float)
    except (TypeError, ValueError, OverflowError):
        raise unreadable(f"{subject} is {reprlib.repr(given)}, where real numbers are needed.") from None
    if not np.isfinite(numbers).all():
        raise unreadable(
            f"{subject} is not finite. Look for a division by zero or the root of a negative number."
        )
    return numbers


def _is_real(entry: object) -> bool:
    if isinstance(entry, np.ndarray) and entry.ndim == 0:
        entry = entry.item()
    return isinstance(entry, Real | Decimal) and not isinstance(entry, bool)


def describe(case: Mapping[str, object]) -> str:
    """The arguments of one call, such as 'a = 2, b = 1'."""
    return ", ".join(f"{name} = {_brief(value)}" for name, value in case.items())


def _brief(value: object) -> str:
    if isinstance(value, np.ndarray):
        return f"an array of shape {value.shape}"
    return f"{value:g}" if isinstance(value, float) else reprlib.repr(value)


def call(function: Callable[..., object], case: Mapping[str, object]) -> object:
    """Arguments go by position, so a student may name them freely; arrays are copied, so may be changed."""
    return function(*(value.copy() if isinstance(value, np.ndarray) else value for value in case.values()))


def result_of(function: Callable[..., object], case: Mapping[str, object], shape: tuple[int, ...]) -> Array:
    """What a student's function returns for one case, which must have the given shape."""
    try:
        with np.errstate(all="ignore"):
            result = call(function, case)
    except Exception as error:
        if isinstance(error, NotImplementedError) or "ellipsis" in str(error):
            raise Unreadable(PROMPT) from None
        raise unreadable(
            f"With {describe(case)}, your function stopped with {type(error).__name__}: {error}. "
            "Call it yourself with those values to see the line at fault."
        ) from None
    if result is None:
        raise Unreadable(
            Feedback("unanswered", "Your function returns nothing yet: end it with a return line.")
        )
    numbers = as_numbers(result, f"With {describe(case)}, your function's result")
    if numbers.squeeze().shape != tuple(size for size in shape if size != 1):
        raise unreadable(
            f"With {describe(case)}, your function returns {_count(numbers.shape)}, not {_count(shape)}."
        )
    return numbers.reshape(shape)


def _count(shape: tuple[int, ...]) -> str:
    if shape in ((), (1,)):
        return "one number"
    return " × ".join(map(str, shape)) + " numbers"

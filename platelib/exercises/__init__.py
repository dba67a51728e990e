"""Instant feedback on the exercises. One module for each chapter, one function for each exercise."""

from platelib.exercises.checker import (
    check_choice,
    check_function,
    check_number,
    check_numbers,
    once_answered,
)
from platelib.exercises.feedback import Feedback

__all__ = ["Feedback", "check_choice", "check_function", "check_number", "check_numbers", "once_answered"]

"""What a student sees under an exercise."""

from dataclasses import dataclass
from html import escape
from typing import Literal

Verdict = Literal["correct", "wrong", "unanswered"]

# The words and the mark carry the verdict; the colour only repeats it.
LOOKS: dict[Verdict, tuple[str, str]] = {
    "correct": ("✓ Correct.", "0, 158, 115"),
    "wrong": ("✗ Not yet.", "213, 94, 0"),
    "unanswered": ("Your turn.", "128, 128, 128"),
}


@dataclass(frozen=True)
class Feedback:
    """The verdict on an answer and a message in plain text. It is true only for a correct answer."""

    verdict: Verdict
    message: str = ""

    def __bool__(self) -> bool:
        return self.verdict == "correct"

    def __repr__(self) -> str:
        return f"{LOOKS[self.verdict][0]} {self.message}".strip()

    def _repr_html_(self) -> str:
        heading, rgb = LOOKS[self.verdict]
        # The theme's own text colour on a faint tint reads on a light page and on a dark one.
        style = f"border-left: 4px solid rgb({rgb}); background-color: rgba({rgb}, 0.12); padding: 8px 12px"
        # JupyterLab takes dollar signs for mathematics unless they are in separate elements.
        text = escape(self.message).replace("$", "<span>$</span>")
        classes = f"platelib-feedback platelib-{self.verdict}"
        return f'<div class="{classes}" style="{style}"><strong>{heading}</strong> {text}</div>'

"""Edge conditions: four letters in the order x = 0, y = 0, x = a, y = b."""

import re
from collections.abc import Iterable

EDGE_NAMES = ("x = 0", "y = 0", "x = a", "y = b")
EDGE_KINDS = {"S": "simply supported", "C": "clamped", "F": "free", "G": "guided"}
HOLDS_DEFLECTION = "SC"
HOLDS_SLOPE = "CG"

_SPELLINGS = {
    "S": ("s", "simplysupported", "simple", "supported", "pinned", "hinged"),
    "C": ("c", "clamped", "fixed", "builtin"),
    "F": ("f", "free"),
    "G": ("g", "guided", "sliding"),
}
_LETTER = {word: letter for letter, words in _SPELLINGS.items() for word in words}
_ANY_SPELLING = re.compile("|".join(sorted(_LETTER, key=len, reverse=True)))


def parse_edges(edges: str | Iterable[str]) -> str:
    """The four letters meant by "CCFF", "ccff", "C-C-F-F", or a list of letters or words."""
    parts = list(edges) if isinstance(edges, Iterable) else None
    if parts is None or not all(isinstance(part, str) for part in parts):
        raise TypeError(f"edges = {edges!r} must be text such as 'CCFF', or a list of four letters or words")
    parts = [re.sub(r"[\s,;/_-]", "", part.lower()) for part in parts]
    words = _ANY_SPELLING.findall("".join(parts)) if isinstance(edges, str) else parts
    if len(words) != 4 or "".join(words) != "".join(parts) or not set(words) <= _LETTER.keys():
        kinds = ", ".join(f"{letter} ({kind})" for letter, kind in EDGE_KINDS.items())
        raise ValueError(
            f"edges = {edges!r} must name four edges, in the order {', '.join(EDGE_NAMES)}, "
            f"each one of {kinds}"
        )
    return "".join(_LETTER[word] for word in words)

"""Posts and loads written in words, the same in the form as in Python."""

import re
from collections.abc import Iterable, Sequence
from itertools import islice

from platelib import checks
from platelib.rectangular import Hydrostatic, Load, Patch, Plate, Point, Uniform
from platelib.rectangular.loads import MAX_LOADS
from platelib.rectangular.plate import Position
from platelib.workbench.units import NUMBER, Quantity, measure, number, show, si

LOAD_EXAMPLES = (
    "uniform 2 kPa",
    "self-weight",
    "hydrostatic 5 kPa along y",
    "point 1 kN at 0.4 m, 50%",
    "patch 1 kN at centre size 100 mm by 50 mm",
)
MAX_PHRASE = 200

Posts = str | Iterable[str | Sequence[Quantity]]
LoadPhrases = str | Load | Iterable[str | Load]

_LENGTH = rf"{NUMBER} ?(?:[^\W\d]+|%)?"


def read_posts(posts: Posts, a: float, b: float) -> list[Position]:
    """Each post is "x, y", "centre" or a pair; "corners" stands for four."""
    found: list[Position] = []
    for post in _items("posts", posts):
        if not isinstance(post, str):
            if not (isinstance(post, Iterable) and len(pair := tuple(post)) == 2):
                raise ValueError(
                    f"posts holds {post!r}; each must be text such as '1 m, 2 m', or a pair (x, y)"
                )
            found.append((_coordinate("post: x", pair[0], a), _coordinate("post: y", pair[1], b)))
        elif post.lower() == "corners":
            found += [(0, 0), (a, 0), (0, b), (a, b)]
        else:
            found.append(_place("post", post, a, b))
    return found


def read_loads(loads: LoadPhrases, plate: Plate, weight: float) -> list[Load]:
    """Each load is a phrase like those of LOAD_EXAMPLES, or a rectangular Load in SI units."""
    items = _items("loads", [loads] if isinstance(loads, Load) else loads)
    return [_load(item, plate, weight) if isinstance(item, str) else item for item in items]


def _items(name: str, given: str | Iterable) -> list:
    """Text is split at line ends and semicolons."""
    if not isinstance(given, Iterable):
        raise TypeError(f"{name} = {given!r} must be text or a list")
    items: list = []
    for item in islice([given] if isinstance(given, str) else given, MAX_LOADS + 1):
        if isinstance(item, str):
            items += [" ".join(line.split()) for line in re.split(r"[\n;]", item) if line.strip()]
        else:
            items.append(item)
    if len(items) > MAX_LOADS or any(isinstance(item, str) and len(item) > MAX_PHRASE for item in items):
        raise ValueError(f"{name} is beyond the limit of {MAX_LOADS} entries of {MAX_PHRASE} characters")
    return items


def _load(text: str, plate: Plate, weight: float) -> Load:
    def reads(pattern: str) -> re.Match[str] | None:
        return re.fullmatch(pattern, text, re.IGNORECASE)

    if reads(r"(?:self|own)[- ]?weight"):
        return Uniform(weight)
    if match := reads(r"(?:uniform|pressure) (.+)"):
        return Uniform(si("uniform load", match[1], "pressure"))
    if match := reads(r"hydrostatic (.+?)(?: along ([xy]))?"):
        return Hydrostatic(si("hydrostatic load", match[1], "pressure"), match[2] or "x")
    if match := reads(r"(?:point|force) (.+?) at (.+)"):
        return Point(si("point force", match[1], "force"), *_place("point force", match[2], plate.a, plate.b))
    if match := reads(r"patch (.+?) at (.+?),? size (.+?)(?: (?:by|x|×) (.+))?"):
        size, kind = measure("patch load", match[1], ("force", "pressure"))
        x, y = _place("patch", match[2], plate.a, plate.b)
        x0, x1 = _extent("x", x, match[3], plate.a)
        y0, y1 = _extent("y", y, match[4] or match[3], plate.b)
        return Patch(size / ((x1 - x0) * (y1 - y0)) if kind == "force" else size, x0, x1, y0, y1)
    raise ValueError(
        f"the load {text!r} is not understood; write one to a line, like {'; '.join(LOAD_EXAMPLES)}"
    )


def _place(name: str, text: str, a: float, b: float) -> Position:
    if re.fullmatch(r"(?:the )?(?:centre|center|middle)", text, re.IGNORECASE):
        return a / 2, b / 2
    match = re.fullmatch(rf"\(? ?(?:x ?= ?)?({_LENGTH})(?: ?, ?| )(?:y ?= ?)?({_LENGTH}) ?\)?", text)
    if not match:
        raise ValueError(f"{name} at {text!r}: give x and then y, such as '0.4 m, 250 mm' or '25%, 50%'")
    return _coordinate(f"{name}: x", match[1], a), _coordinate(f"{name}: y", match[2], b)


def _length(name: str, value: Quantity, side: float) -> float:
    if isinstance(value, str) and value.strip().endswith("%"):
        return number(name, value.strip()[:-1]) / 100 * side
    return si(name, value, "length")


def _coordinate(name: str, value: Quantity, side: float) -> float:
    at = _length(name, value, side)
    if abs(at - side / 2) > side * (0.5 + checks.ROUNDING):
        raise ValueError(
            f"{name} = {show(at, 'length')} is off the plate, which spans 0 to {show(side, 'length')}"
        )
    return at


def _extent(axis: str, middle: float, size: str, side: float) -> tuple[float, float]:
    width = _length("patch size", size, side)
    if width < 1e-6 * side:
        raise ValueError(
            f"patch size = {size!r} must be at least a millionth of the side; or use a point force"
        )
    name = f"the edge of the patch: {axis}"
    return _coordinate(name, middle - width / 2, side), _coordinate(name, middle + width / 2, side)

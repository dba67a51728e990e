"""Plates and loads that several test modules share."""

import itertools

import numpy as np

from platelib import rectangular as rect

STABLE_EDGES = [
    "".join(edges) for edges in itertools.product("SCF", repeat=4) if "C" in edges or edges.count("S") > 1
]


def on_posts(a=1.0, b=1.0, **stiffness):
    return rect.Plate(a, b, edges="FFFF", posts=[(0, 0), (a, 0), (0, b), (a, b)], **stiffness)


def grid(plate, points=9):
    return np.linspace(0, plate.a, points)[:, None], np.linspace(0, plate.b, points)

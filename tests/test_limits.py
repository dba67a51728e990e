"""Beyond a stated limit the library refuses before it allocates. Shown under caps on memory and CPU time."""

import subprocess
import sys

import pytest

pytest.importorskip("resource", reason="this system cannot cap a process's memory")

REQUESTS = [
    "rect.Plate(a=1e6)",
    "rect.Plate(posts=((k / 1e9, 0.5) for k in range(0, 10**9, 10)))",
    "rect.solve(plate, (load for _ in range(10**12)))",
    "rect.solve(plate, [rect.Point(1, k / 500, 0.5) for k in range(500)])",
    "rect.solve(plate, load, px=-1e300)",
    "rect.solve(plate, load).w(np.zeros((10**5, 1)), np.zeros(10**5))",
    "rect.buckling(plate, count=10**9)",
    "rect.buckling(plate, 1, -1e12)",
    "rect.buckling(rect.Plate(200), 1, -100)",
    "rect.vibration(plate, count=10**9)",
    "rect.navier.solve(plate, load, terms=10**9)",
    "rect.levy.solve(plate, load, terms=10**9)",
    "rect.beam_functions.solve(plate, load, terms=10**9)",
    "rect.general_series.solve(plate, load, terms=10**9)",
    "rect.corner_ritz.solve(posted, load, terms=10**9)",
    "rect.corner_ritz.buckling(posted, terms=10**9)",
    "circ.perturbation.series(circ.Plate(), circ.Loads(q=1), order=10**9)",
    "circ.perturbation.series(circ.Plate(), circ.Loads(q=1), intervals=10**9)",
]

SCRIPT = """
import os, resource, sys
os.environ["OPENBLAS_NUM_THREADS"] = "1"
resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
if sys.platform == "linux":
    resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
import numpy as np
from platelib import circular as circ, rectangular as rect
plate, load = rect.Plate(), rect.Uniform(1)
posted = rect.Plate(edges="FFFF", posts=plate.corners)
for request in sys.argv[1:]:
    try:
        eval(request)
        print("accepted")
    except ValueError as refusal:
        print(refusal)
"""


def test_requests_beyond_the_limits_are_refused_at_once():
    run = subprocess.run(
        [sys.executable, "-X", "utf8", "-c", SCRIPT, *REQUESTS], capture_output=True, encoding="utf-8"
    )
    assert run.returncode == 0, run.stderr
    for request, answer in zip(REQUESTS, run.stdout.splitlines(), strict=True):
        assert "limit" in answer, request

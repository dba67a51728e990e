"""What the papers print, as data, beside what we recompute. One module for each paper.

Each module has `comparisons()`, the rows that its chapter, its tests and the verification page share.
"""

from platelib.papers.comparison import Comparison

__all__ = ["Comparison"]

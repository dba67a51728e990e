import sys

import numpy as np
from threadpoolctl import threadpool_limits

from tests.sweep import TRUTHS, judge

threadpool_limits(1)
verdicts = []
for seed in range(*map(int, sys.argv[1:] or ["600"])):
    verdicts.append(judge(seed))
    if verdicts[-1].warned or not verdicts[-1].kept:
        print(seed, verdicts[-1], flush=True)

print("(plates, within the estimate, warned, truth too rough to tell, broken); error/estimate: median, worst")
for family in TRUTHS:
    group = [verdict for verdict in verdicts if verdict.family == family]
    warned, broken = sum(v.warned for v in group), sum(v.broken for v in group)
    within = [v.error / v.estimate for v in group if v.kept and not v.warned]
    counts = len(group), len(within), warned, len(group) - len(within) - warned - broken, broken
    print(f"{family}: {counts}; {np.median(within):.3f}, {max(within):.2f}")
sys.exit(any(verdict.broken for verdict in verdicts))

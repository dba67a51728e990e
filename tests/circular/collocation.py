"""An independent check: the six first-order equations, in the reader's own units, by scipy's solve_bvp.

It shares nothing with the library's solvers. Each ring of plate between two breaks is mapped to ln r, and
the rings are joined by their jump conditions. The state under test supplies only the starting guess.
"""

import numpy as np
from scipy.integrate import solve_bvp

HOLE = 1e-7  # the equations start this fraction of a from the centre


def recompute(solution, breaks=(), tol=1e-7):
    """Radii, and each quantity there. `breaks` adds radii at which a load function is not smooth."""
    plate, loads, factor = solution.plate, solution.loads, solution.factor
    a, h, nu, D, alpha = plate.a, plate.h, plate.nu, plate.D, plate.alpha
    D1 = 12 * D / h**2
    zones = {name: loads.zones(name, a) for name in ("q", "f", "T1", "T2")}
    radii = {HOLE * a, a, *breaks, *(ring.b for ring in loads.rings)}
    radii |= {r for each in zones.values() for zone in each for r in (zone.r0, zone.r1) if r}
    radii = np.array(sorted(radii))
    spans = np.log(radii[1:] / radii[:-1])[:, None]

    def radius(t):
        return radii[:-1, None] * np.exp(spans * np.clip(t, 1e-9, 1 - 1e-9))

    def load(name, r):
        parts = [
            ((r > zone.r0) & (r <= zone.r1)) * (zone.value(r) if callable(zone.value) else zone.value)
            for zone in zones[name]
        ]
        return factor * sum(parts, 0 * r)

    def quantities(r, y):
        w, strain, Nr, hoop, Mr, V = y  # u/r, θ/r, and V the transverse load inside r over 2π
        slope = 2 * plate.H * r / a**2 + hoop * r
        Nt = nu * Nr + plate.E * h * (strain - alpha * load("T1", r))
        Mt = nu * Mr - D * (1 - nu**2) * (hoop + alpha * load("T2", r))
        values = w, strain * r, hoop * r, Nr, Nt, Mr, Mt, V / r + Nr * slope
        return dict(zip(("w", "u", "theta", "Nr", "Nt", "Mr", "Mt", "Q"), values, strict=True))

    t = (1 - np.cos(np.linspace(0, np.pi, 200))) / 2
    r = radius(t)
    theta, Nr = solution.theta(r), solution.Nr(r)
    V = r * (solution.Q(r) - Nr * (2 * plate.H * r / a**2 + theta))
    guess = np.array([solution.w(r), solution.u(r) / r, Nr, theta / r, solution.Mr(r), V])
    natural = [h, (h / a) ** 2, D / a**2, h / a**2, D * h / a**2, D * h / a**2]
    unit = np.maximum(np.abs(guess).max(axis=(1, 2)), 1e-3 * np.array(natural))[:, None, None]

    def rates(t, flat):
        r, y = radius(t), flat.reshape(6, spans.size, -1) * unit
        _, strain, Nr, hoop, Mr, _ = y
        s = quantities(r, y)
        g = s["theta"] * (2 * plate.H * r / a**2 + s["theta"] / 2)
        by_log_r = [
            r * s["theta"],
            Nr / D1 - g - (1 + nu) * (strain - alpha * load("T1", r)),
            s["Nt"] - Nr - r * load("f", r),
            -Mr / D - (1 + nu) * (hoop + alpha * load("T2", r)),
            s["Mt"] - Mr - r * s["Q"],
            r**2 * load("q", r),
        ]
        return (np.array(by_log_r) * spans / unit).reshape(flat.shape)

    def conditions(start, end):
        start, end, size = start.reshape(6, -1) * unit[:, 0], end.reshape(6, -1) * unit[:, 0], unit.ravel()
        jumps = np.zeros_like(end)
        for ring in loads.rings:
            jumps[[2, 4, 5], list(radii).index(ring.b) - 1] += factor * np.array(
                [-ring.F, -ring.M, ring.P * ring.b]
            )
        centre, P0 = quantities(radii[0] * np.ones(1), start[:, :1]), factor * loads.P0
        w, strain, Nr, hoop, Mr, _ = end[:, -1] + jumps[:, -1]
        ends = [
            (centre["Nr"] - centre["Nt"])[0] / size[2],
            ((centre["Mr"] - centre["Mt"])[0] + (1 - nu) * P0 / (4 * np.pi)) / size[4],
            (start[5, 0] - P0 / (2 * np.pi)) / size[5],
            w / size[0],
            strain / size[1] if np.isinf(plate.k1) else (Nr + plate.k1 * strain * a) / size[2],
            hoop / size[3] if np.isinf(plate.k2) else (Mr - plate.k2 * hoop * a) / size[4],
        ]
        return np.append(ends, (start[:, 1:] - (end + jumps)[:, :-1]) / unit[:, 0])

    spoilt = guess * (1 + 1e-4) / unit  # so that a lazy solver cannot hand the guess back
    result = solve_bvp(rates, conditions, t, spoilt.reshape(-1, t.size), tol=tol, max_nodes=3000)
    assert result.success, result.message
    return r, quantities(r, result.sol(t).reshape(guess.shape) * unit)


def largest_difference(solution, breaks=(), tol=1e-7):
    """Over all eight quantities, each relative to its own largest size."""
    r, expected = recompute(solution, breaks, tol)
    return max(
        np.abs(getattr(solution, name)(r) - values).max() / (np.abs(values).max() or 1)
        for name, values in expected.items()
    )

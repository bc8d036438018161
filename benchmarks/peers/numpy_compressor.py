#!/usr/bin/env python3
"""Speed baseline: one design of the piezoelectric compressor evaluated the way Dickens (2004, section 2.4) does it.

Dense matrices throughout: assemble, condense the charges, take all eigenvalues of the first-order system with the wall
losses frozen at 1000 Hz, then search round each estimate in the band for the pressure peak, one dense solve a step.
The design is the starting cone of examples/piezo-compressor/optimize-air.yaml (8 disc and 42 duct elements).

    numpy_compressor.py [DISC_ELEMENTS DUCT_ELEMENTS]       last line: JSON with the CPU seconds per design
"""
import json
import os
import sys
import time

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
import numpy as np
from scipy.linalg import block_diag
from scipy.optimize import minimize_scalar

S, WEIGHT = np.polynomial.legendre.leggauss(4)
S, WEIGHT = (S + 1) / 2, WEIGHT / 2
RHO, SOUND = 1.225, 340.3
VISCOSITY = (17.89e-6**0.5 + 0.4 * (25.36e-3 / 1004)**0.5)**2
VOLTS = 180.0  # across both layers


def disc(radius, t, n):
    c = np.array([[121e9, 75.4e9], [75.4e9, 121e9]]) - 75.2e9**2 / 111e9
    e, eps, h = -5.4 - 75.2 / 111 * 15.8, 830 * 8.8541878128e-12 + 15.8**2 / 111e9, radius / n
    N = np.array([1 - 3 * S**2 + 2 * S**3, h * S * (1 - S)**2, 3 * S**2 - 2 * S**3, h * S**2 * (S - 1)])
    N1 = np.array([6 * S * (S - 1) / h, 1 - 4 * S + 3 * S**2, 6 * S * (1 - S) / h, 3 * S**2 - 2 * S])
    N2 = np.array([(12 * S - 6) / h**2, (6 * S - 4) / h, (6 - 12 * S) / h**2, (6 * S - 2) / h])
    Nd, size = np.array([1 - S, S]), 2 * n + 2
    K, M, g = np.zeros((size, size), complex), np.zeros((size, size)), np.zeros(size)
    Kud, Kdd, q = np.zeros((size, n + 1)), np.zeros((n + 1, n + 1)), np.zeros(n + 1)
    for k in range(n):
        r, i, j = (k + S) * h, slice(2 * k, 2 * k + 4), slice(k, k + 2)
        dA, B = 2 * np.pi * r * h * WEIGHT, np.array([N2, N1 / r])
        K[i, i] += 2 / 3 * t**3 * np.einsum("aig,ab,bjg->ij", B * dA, c * (1 + 1j / 75) + e * e / eps, B)
        M[i, i] += 2 * t * 7750 * (N * dA) @ N.T
        Kud[i, j] += t * t * e / eps * (B.sum(0) * dA) @ Nd.T
        Kdd[j, j] += 2 * t / eps * (Nd * dA) @ Nd.T
        q[j] += Nd @ dA
        g[i] += N @ dA
    free = np.delete(np.arange(size), [1, size - 2])
    K -= Kud @ np.linalg.solve(Kdd, Kud.T)
    charge = np.linalg.solve(Kdd, q)
    return K[np.ix_(free, free)], M[np.ix_(free, free)], (Kud @ charge)[free], q @ charge, g[free]


def duct(length, radii):
    n = len(radii) - 1
    h, K, M = length / n, np.zeros((2 * n + 1,) * 2), np.zeros((3,) + (2 * n + 1,) * 2)
    N, N1 = np.array([(1 - S) * (1 - 2 * S), 4 * S * (1 - S), S * (2 * S - 1)]), np.array([4 * S - 3, 4 - 8 * S, 4 * S - 1]) / h
    for k in range(n):
        r, i = radii[k] + (radii[k + 1] - radii[k]) * S, slice(2 * k, 2 * k + 3)
        dm = RHO * np.pi * r * r * h * WEIGHT
        K[i, i] += (N1 * dm) @ N1.T
        for power in range(3):
            M[power, i, i] += (N * dm / r**power) @ N.T / SOUND**2
    return K, M


def evaluate(disc_elements, duct_elements, low=1000.0, high=2000.0):
    """The best peak's (merit, hertz, psi, volt-amperes), and the number of dense solves."""
    Ks, Ms, theta, capacitance, g = disc(0.02, 0.25e-3, disc_elements)
    Kf, Mf = duct(0.2, np.linspace(0.02, 0.008, duct_elements + 1))
    K, m, solves = block_diag(Ks, -Kf), len(Ks), 0
    C, force = np.zeros(K.shape), np.r_[theta * VOLTS, np.zeros(len(Kf))]
    C[:m, m] = C[m, :m] = -RHO * g

    def mass(w):
        d = np.sqrt(VISCOSITY / (2 * RHO * w))
        return block_diag(Ms, -(Mf[0] - 2j * d * Mf[1] - d * d * Mf[2]))

    def response(f):
        nonlocal solves
        w, solves = 2 * np.pi * f, solves + 1
        x = np.linalg.solve(K + 1j * w * C - w * w * mass(w), force)
        return abs(x[-1]) * w * RHO / 6894.757293168, w * VOLTS * abs(capacitance * VOLTS + theta @ x[:m])

    lower = -np.linalg.solve(mass(2000 * np.pi), np.hstack([K, C]))
    roots = np.linalg.eigvals(np.vstack([np.eye(len(K), 2 * len(K), len(K)), lower]))
    peaks = []
    for guess in roots.imag / (2 * np.pi):
        if low < guess < high:
            f = minimize_scalar(lambda f: -response(f)[0], bounds=(0.99 * guess, 1.01 * guess), method="bounded",
                                options={"xatol": 1e-6 * guess}).x
            psi, va = response(f)
            peaks.append((psi - 0.1 * va, f, psi, va))
    return max(peaks), solves


if __name__ == "__main__":
    sizes, times = [int(a) for a in sys.argv[1:]] or [8, 42], []
    for _ in range(9):
        start = time.process_time()
        (merit, hertz, psi, va), solves = evaluate(*sizes)
        times.append(time.process_time() - start)
    print(json.dumps({"seconds_per_design": float(np.median(times)), "disc_elements": sizes[0], "duct_elements": sizes[1],
                      "dense_solves": solves, "merit": merit, "frequency_hz": hertz, "pressure_psi": psi, "apparent_power_va": va}))

"""Writes stiffness.csv: Ks and Ka of a member with L = C = m = 1, from cosh and sinh in 120-digit arithmetic. Needs mpmath."""
from mpmath import cosh, matrix, mp, mpc, mpf, sinh, sqrt

mp.dps = 120
NU = mpf(0.3)
R = (1 - NU) / 2


def bending(kappa, ratio, even):
    for z in (kappa**2 + sqrt(ratio), kappa**2 - sqrt(ratio)):
        s = sqrt(z)
        w, slope = (cosh(s / 2), s * sinh(s / 2)) if even else (sinh(s / 2), s * cosh(s / 2))
        yield w, slope, ((2 - NU) * kappa**2 - z) * slope, (z - NU * kappa**2) * w


def in_plane(kappa, ratio, even):
    p, q = sqrt(kappa**2 - R * ratio), sqrt(kappa**2 - ratio)
    for s, u, v in ((p, p, kappa), (q, kappa, q)):
        along, across = (sinh(s / 2), cosh(s / 2)) if even else (cosh(s / 2), sinh(s / 2))
        yield u * along, v * across, (s * u - NU * kappa * v) * across / R, (kappa * u + s * v) * along


def entries(motion, kappa, omega, eta):
    rigidity = mpc(1, eta)
    ratio = (mpf(omega) + mpf(10) ** -30) ** 2 / rigidity  # off 0 Hz and cut-on, where the two solutions are not independent
    for even in (True, False):
        waves = [[value / max(abs(wave[0]), abs(wave[1])) for value in wave] for wave in motion(mpf(kappa), ratio, even)]
        k = rigidity * matrix([wave[2:] for wave in waves]).T * matrix([wave[:2] for wave in waves]).T ** -1
        for value in (k[0, 0], k[0, 1], k[1, 1]):
            yield from (f"{float(value.real):.14g}", f"{float(value.imag):.14g}")


with open("stiffness.csv", "w") as table:
    for motion, power, kappas in ((bending, 2, (0, 0.01, 2, 30, 1e4)), (in_plane, 1, (0.01, 2, 30, 1e4))):
        for kappa in kappas:
            cut_ons = {kappa, kappa / float(R) ** 0.5} if motion is in_plane else {kappa}
            for k in sorted({0, 1e-3, 1.9, 7, 90, 1e4} | cut_ons):
                for eta in (0, 0.2):
                    print(motion.__name__, kappa, k**power, eta, *entries(motion, kappa, k**power, eta), sep=",", file=table)

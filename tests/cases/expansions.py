"""Writes expansions.json: true claims, each with its function's coefficients by quadrature or differentiation. Needs mpmath."""

import json
import pathlib

from mpmath import *

mp.dps = 30
COUNT = 10

# The polynomials, the weight and its support. The first three are integrated in the angle.
FAMILIES = {
    "ChebyshevT": (lambda n, x, **_: chebyt(n, x), lambda s, **_: 1, None),
    "Legendre": (lambda n, x, **_: legendre(n, x), lambda s, **_: sin(s), None),
    "Gegenbauer l": (lambda n, x, l, **_: rf(2 * l, n) / rf(l + 0.5, n) * jacobi(n, l - 0.5, l - 0.5, x, zeroprec=200), lambda s, l, **_: sin(s) ** (2 * l), None),
    "Laguerre b": (lambda n, x, b, **_: laguerre(n, b, x, zeroprec=200), lambda x, b, **_: x**b * exp(-x), [0, 1, 10, 40, 400]),
    "Hermite": (lambda n, x, **_: hermite(n, x), lambda x, **_: exp(-x * x), [-20, -6, -2, 0, 2, 6, 20]),
}

A = [{"a": 0.75}, {"a": -1.5}]
T = [{"t": 0.25}, {"t": -0.5}]
M = [{"m": 1}, {"m": 2}, {"m": 4}]

# Formula, basis, the function, parameters, and claims as (text, From, Step).
CASES = [
    ("exp(a*x)", "Taylor", lambda x, a: exp(a * x), A, [("a^n/n!", 0, 1), ("(n + 1)*u(n+1) = a*u(n)", 0, 1)]),
    ("(1 + x)^a", "Taylor", lambda x, a: (1 + x) ** a, A + [{"a": 3}], [("binomial(a, n)", 0, 1)]),
    ("exp(x)*cos(x)", "Taylor", lambda x: exp(x) * cos(x), [{}], [("2^(n/2)*cos(n*pi/4)/n!", 0, 1)]),
    ("x^m*exp(x)", "Taylor", lambda x, m: x**m * exp(x), M, [("1/(n - m)!", 0, 1)]),
    ("exp(a*x)", "Hermite", lambda x, a: exp(a * x), A, [("exp(a^2/4)*(a/2)^n/n!", 0, 1), ("2*(n + 1)*u(n+1) = a*u(n)", 0, 1)]),
    ("cos(2*a*x)", "Hermite", lambda x, a: cos(2 * a * x), A, [("exp(-a^2)*cos(n*pi/2)*a^n/n!", 0, 1)]),
    ("erf(x)", "Hermite", lambda x: erf(x), [{}], [("(-1/8)^((n - 1)/2)/(sqrt(2*pi)*n*((n - 1)/2)!)", 1, 2)]),
    ("(2*x)^(2*m)", "Hermite", lambda x, m: (2 * x) ** (2 * m), M, [("(2*m)!/(n!*(m - n/2)!)", 0, 2)]),
    ("exp(t*x/2)", "Laguerre b", lambda x, t, b: exp(t * x / 2), [{"t": 0.5, "b": 1.5}, {"t": -2, "b": 0}], [("(1 - t/2)^(-b - 1)*(t/(t - 2))^n", 0, 1)]),
    ("1/sqrt(1 - 2*t*x + t^2)", "Legendre", lambda x, t: 1 / sqrt(1 - 2 * t * x + t * t), T, [("t^n", 0, 1)]),
    ("sqrt(1 - x)", "Legendre", lambda x: sqrt(1 - x), [{}], [("-2*sqrt(2)/((2*n - 1)*(2*n + 3))", 0, 1), ("(2*n + 1)*(2*n + 5)*u(n+1) = (2*n - 1)*(2*n + 3)*u(n)", 0, 1)]),
    ("log(1 - 2*t*x + t^2)", "ChebyshevT", lambda x, t: log(1 - 2 * t * x + t * t), T, [("-2*t^n/n", 1, 1)]),
    ("arccos(x)", "ChebyshevT", lambda x: acos(x), [{}], [("-4/(pi*n^2)", 1, 2), ("(n + 2)^2*u(n+2) = n^2*u(n)", 0, 1)]),
    ("exp(a*x)", "ChebyshevT", lambda x, a: exp(a * x), A, [("2*BesselI(n, a)", 1, 1), ("a*u(n) - a*u(n+2) = 2*(n + 1)*u(n+1)", 0, 1)]),
    ("x^(2*m + 1)", "ChebyshevT", lambda x, m: x ** (2 * m + 1), M, [("binomial(2*m + 1, m - (n - 1)/2)/4^m", 1, 2)]),
    (
        "x^(2*m)",
        "Gegenbauer l",
        lambda x, m, l: x ** (2 * m),
        [{"m": 1, "l": 1.5}, {"m": 4, "l": 1}],
        [("(2*m)!*(l + n)*gamma(l)/(4^m*(m - n/2)!*gamma(n/2 + m + l + 1))", 0, 2), ("(2*m - n)*(l + n + 2)*u(n) = (l + n)*(2*m + 2*l + n + 2)*u(n+2)", 0, 1)],
    ),
]


def coefficients(function, basis, values):
    values = {name: mpmathify(value) if value % 1 else value for name, value in values.items()}
    f = lambda x: function(x, **values)
    if basis == "Taylor":
        return taylor(f, 0, COUNT - 1)
    psi, weight, support = FAMILIES[basis]
    point = (lambda s: s) if support else cos
    integral = lambda g: quad(lambda s: g(point(s)) * weight(s, **values), support or [0, 1, 2, pi])
    return [integral(lambda x: f(x) * psi(n, x, **values)) / integral(lambda x: psi(n, x, **values) ** 2) for n in range(COUNT)]


rows = []
for formula, basis, function, points, claims in CASES:
    samples = [{"parameters": p, "coefficients": [float(chop(c, 1e-20)) for c in coefficients(function, basis, p)]} for p in points]
    rows += [{"formula": formula, "basis": basis, "claim": text, "from": start, "step": step, "samples": samples} for text, start, step in claims]
pathlib.Path(__file__).with_suffix(".json").write_text("[\n" + ",\n".join(map(json.dumps, rows)) + "\n]\n")

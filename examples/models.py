"""A synthetic pump. Its hazard grows with age, and one service makes it as good as new."""

import sympy as sp

import warrantykit as wk

t, length, service, repair = sp.symbols("t length service repair", positive=True)

hazard = sp.Piecewise((3 * t**2, t < service), (3 * (t - service) ** 2, True))
repairs = sp.Integral(hazard, (t, 0, length))

pump = wk.Model(
    {"expected_cost": repair * repairs + 40, "repairs": repairs},
    parameters={length: "24 months", service: 1.5, repair: 10},
    title="Pump with one service",
)

# It holds while the service falls within the cover.
identities = [sp.Eq(repairs, service**3 + (length - service) ** 3)]

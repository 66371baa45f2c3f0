"""A synthetic compressor with regular services, each of which undoes part of the latest wear."""

import sympy as sp

import warrantykit as wk
from warrantykit import families

t, length, shape, scale = sp.symbols("t length shape scale", positive=True)
repair, service, kept = sp.symbols("repair service kept", nonnegative=True)
count, k = sp.symbols("count k", integer=True, nonnegative=True)

life = families.weibull(shape, scale)
interval = length / (count + 1)
age = t + k * kept * interval  # at a time t after the k-th service
repairs = sp.Sum(sp.Integral(life.hazard(age), (t, 0, interval)), (k, 0, count))

compressor = wk.Model(
    {"expected_cost": repair * repairs + service * count, "repairs": repairs},
    {length: "3 years", shape: 2, scale: "2 years", repair: 400, service: 60, kept: 0.5, count: 2},
    title="Compressor with regular services",
    currency="EUR",
)

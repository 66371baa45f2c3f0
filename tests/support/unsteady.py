"""Synthetic fleets that break the plain assumptions, with what their claims to come really cost.

Run it for the table in docs/explanation/liability.md. Days count from the closing date.
"""

import warnings
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import numpy as np
import polars as pl
from exports import AS_OF, COVER, TERMS, Fleet

import warrantykit as wk

YEAR = 365.25
PARTS = {"Pump": (1.5, 0.08, 400), "Board": (0.8, 0.08, 200), "Fan": (1.2, 0.06, 80)}
PEAK = -150  # 31 January
MOST = 12  # times the plain rate


def same(claims):
    return 1


def fleet(seed, units=30_000, months=36, rate=same, price=same, delay=same, wait=0):
    """Returns a fleet whose rates, amounts and delays are multiplied by functions of the claims.

    Each function takes arrays under the keys `part`, `built`, `age` and `day`. Units wait in stock
    for up to `wait` days, and then the sales have only a date of shipment.
    """
    random = np.random.default_rng(seed)
    shipped = -random.uniform(0, months * YEAR / 12, units)
    built, sold = shipped - random.uniform(5, 30, units), shipped + random.uniform(0, wait, units)
    shapes, totals, costs = np.transpose([*PARTS.values()])
    unit = random.integers(0, units, random.poisson(MOST * units * totals.sum()))
    part = random.choice(len(PARTS), len(unit), p=totals / totals.sum())
    age = COVER * random.random(len(unit)) ** (1 / shapes[part])
    claims = {"part": np.array([*PARTS])[part], "built": built[unit], "age": age}
    claims["day"] = sold[unit] + age
    kept = MOST * random.random(len(unit)) < rate(claims)
    claims, unit, part = {key: x[kept] for key, x in claims.items()}, unit[kept], part[kept]
    day, amounts = claims["day"], costs[part] * price(claims)
    reported = day + random.gamma(2, 15, len(unit)) * delay(claims)
    serial = "U" + pl.Series(np.arange(units)).cast(pl.String)
    table = {
        "Serial": serial[unit],
        "Repair date": dates(day),
        "Report date": dates(reported),
        "Part": claims["part"],
        "Cost": (amounts * random.gamma(4, 0.25, len(unit))).round(2),
    }
    table = pl.DataFrame(table | ({"Sale date": dates(sold[unit])} if wait else {}))
    sales = {"Serial": serial, "Build date": dates(built)}
    sales["Ship date" if wait else "Sale date"] = dates(shipped)
    return Fleet(pl.DataFrame(sales), table.filter(reported <= 0), table.filter(reported > 0))


def dates(days):
    return pl.Series(np.datetime64(AS_OF) + np.ceil(days).astype(int))


def season(claims):
    return 1 + 0.5 * np.cos(2 * np.pi * (claims["day"] - PEAK) / YEAR)


def drift(claims):
    return np.exp(0.2 * (claims["built"] / YEAR + 1.5))


def season_and_drift(claims):
    return season(claims) * drift(claims)


def fix(claims):
    """From the builds of 2024-01 on, the board fails 0.4 times as often."""
    return 1 - 0.6 * ((claims["part"] == "Board") & (claims["built"] > -547))


def backlog(claims):
    """From 2025-03 on, reports take 2.5 times as long."""
    return 1 + 1.5 * (claims["day"] > -122)


def late_wear(claims):
    return 1 + 3 * (claims["age"] / COVER) ** 4


DESIGNS = {
    "Steady": {},
    "A season of ±50%": {"rate": season},
    "Builds that worsen by 22% a year": {"rate": drift},
    "Both of those": {"rate": season_and_drift},
    "A design fix": {"rate": fix},
    "Up to 8 months in stock": {"wait": 240},
    "A backlog of reports": {"delay": backlog},
    "Wear-out, after only 15 months of sales": {"rate": late_wear, "months": 15},
}


def calibration(fleets, **design):
    """Returns the means of: bounds that hold, their ratio, the error, and fleets with an alarm."""
    rows = []
    for seed in range(fleets):
        sales, claims, later = fleet(seed, **design)
        with warnings.catch_warnings(action="ignore"):
            close = wk.accrue(sales, claims, history=False, **TERMS)
        lower, upper, cost = close.liability_lower, close.liability_upper, later["Cost"].sum()
        error = close.liability / cost - 1
        rows.append([lower <= cost <= upper, upper / lower, error, bool(close.alarms)])
    return np.mean(rows, axis=0)


def table_row(name):
    held, ratio, error, alarms = calibration(60, **DESIGNS[name])
    return f"| {name} | {held:.0%} | {ratio:.2f} | {error:+.1%} | {alarms:.0%} |"


if __name__ == "__main__":
    with ProcessPoolExecutor(mp_context=get_context("spawn")) as pool:
        print(*pool.map(table_row, DESIGNS), sep="\n")

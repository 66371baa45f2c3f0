"""A synthetic manufacturer's sales and claims, with what the claims to come really cost.

Run it with a folder to write the bundled example there.
"""

import sys
import warnings
from datetime import date
from pathlib import Path
from typing import NamedTuple

import numpy as np
import polars as pl

import warrantykit as wk

AS_OF, COVER = date(2025, 6, 30), 730.5
TERMS = {"warranty": "24 months", "as_of": AS_OF}
PARTS = {"Motor": (1.8, 0.06, 310), "Controller": (0.75, 0.07, 180), "Seal": (1.2, 0.09, 45)}
BAD = "Controller", "2024-09"
MEDIAN_USAGE, SIGMA = 12_000, 0.6  # a year


class Fleet(NamedTuple):
    sales: pl.DataFrame
    claims: pl.DataFrame  # those reported by AS_OF
    later: pl.DataFrame  # all the others, on the same units


def fleet(seed, units, parts=PARTS, frailty=0, limit=np.inf, bad=1, comeback=0, months=30):
    """`parts` gives each one's Weibull shape, claims within the cover, and mean cost.

    `bad` multiplies the claims of one batch, and `comeback` is the chance that a repair fails soon.
    Times are in days before the closing day's end, and dates are those of the calendar.
    """
    random = np.random.default_rng(seed)
    age = 30.4375 * months * (1 - np.sqrt(random.uniform(0.2, 1, units))) / (1 - 0.2**0.5)
    built, dearer = _dates(age + random.uniform(5, 70, units)), random.random(units) < 0.4
    rate = np.where(dearer, 1.25, 5 / 6) * (
        random.gamma(1 / frailty, frailty, units) if frailty else 1
    )
    use = MEDIAN_USAGE / 365.25 * np.exp(SIGMA * random.standard_normal(units))
    in_bad_batch = (built.dt.strftime("%Y-%m") == BAD[1]).to_numpy() if bad != 1 else False
    shapes, totals, costs = np.transpose([*parts.values()])

    # All the claims of two years are drawn at once, and then dealt out to the parts.
    unit = np.repeat(np.arange(units), random.poisson(rate * totals.sum()))
    part = random.choice(len(parts), len(unit), p=totals / totals.sum())
    if bad != 1:
        which = [*parts].index(BAD[0])
        more = np.repeat(
            np.arange(units), random.poisson(rate * in_bad_batch * (bad - 1) * totals[which])
        )
        unit, part = np.append(unit, more), np.append(part, np.full(len(more), which))
    at = COVER * random.random(len(unit)) ** (1 / shapes[part])
    again = np.flatnonzero(random.random(len(unit)) < comeback)
    unit, part = np.append(unit, unit[again]), np.append(part, part[again])
    at = np.append(at, at[again] + random.exponential(10, len(again)))
    covered = (at <= COVER) & (at * use[unit] <= limit)
    unit, part, at = unit[covered], part[covered], at[covered]

    serial = "W" + pl.Series(np.arange(units)).cast(pl.String).str.zfill(len(str(units)) + 1)
    sales = {"Serial": serial, "Model": pl.Series(["Basic", "Pro"])[dearer.astype(int)]}
    sales = pl.DataFrame(sales | {"Build date": built, "Sale date": _dates(age)})
    repaired = age[unit] - at
    claims = pl.DataFrame(
        {
            "Serial": serial[unit],
            "Repair date": _dates(repaired),
            "Report date": _dates(repaired - random.lognormal(3.2, 0.8, len(unit))),
            "Part": pl.Series([*parts])[part],
            "Mileage": (at * use[unit]).round().astype(int),
            "Cost": (costs[part] * random.gamma(3, 1 / 3, len(unit))).round(2),
        }
    ).sort("Report date", "Serial")
    claims = claims.with_row_index("Claim no", 1001)
    is_known = pl.col("Report date") <= AS_OF
    return Fleet(sales, claims.filter(is_known), claims.filter(~is_known))


def _dates(days_ago):
    return pl.Series(np.datetime64(AS_OF) - np.floor(days_ago).astype(int))


DESIGNS = {
    "Independent claims": {},
    "A frailty of 2": {"frailty": 2},
    "A frailty of 5, and 30% of repairs come back": {"frailty": 5, "comeback": 0.3},
    "A limit of 24,000 miles": {"limit": 24_000},
    "One batch of a part fails five times as often": {"bad": 5},
}


def calibration(fleets, units=20_000, **design):
    """The shares of fleets whose bounds hold and that raise an alarm, and the mean error."""
    found = []
    for seed in range(fleets):
        sales, claims, later = fleet(seed, units, **design)
        with warnings.catch_warnings(action="ignore"):
            close = wk.accrue(
                sales, claims, usage_limit=design.get("limit"), history=False, **TERMS
            )
        cost = later["Cost"].sum()
        holds = close.liability_lower <= cost <= close.liability_upper
        found.append([holds, bool(close.alarms), close.liability / cost - 1])
    return np.mean(found, axis=0)


def write_example(folder):
    """With a few of the faults of a real export."""
    more = {name: (shape, 1.5 * total, cost) for name, (shape, total, cost) in PARTS.items()}
    sales, claims, _ = fleet(1, 4000, more, frailty=0.5, bad=6)
    unknown = claims[300:303].with_columns(
        pl.col("Claim no") + 5000, Serial="X" + pl.col("Serial").str.slice(1)
    )
    credits = claims[100:102].with_columns(
        -pl.col("Cost"), pl.col("Report date").dt.offset_by("20d")
    )
    claims = pl.concat([claims, claims[200:204], unknown, credits]).drop("Mileage")
    sales.sort("Sale date", "Serial").write_csv(Path(folder, "fleet-sales.csv"))
    claims.sort("Report date", "Claim no").write_csv(
        Path(folder, "fleet-claims.csv"), float_precision=2
    )


if __name__ == "__main__":
    write_example(sys.argv[1])

"""The estimate without a family, which a probability plot shows."""

import numpy as np
import pytest
from scipy import optimize, stats

from warrantykit.field.estimation.rows import lifetime_rows
from warrantykit.field.fit.empirical import survival_curve
from warrantykit.field.tables.records import LifetimeRecords


def curve(after, by, counts=1, entry=None):
    after, by, counts = (np.array(x, float) for x in np.broadcast_arrays(after, by, counts))
    entry = entry and np.array(entry, float)
    return survival_curve(
        lifetime_rows(LifetimeRecords(after=after, by=by, counts=counts, entry=entry))
    )


def test_with_survivors_and_ties_it_is_kaplan_and_meiers():
    generator = np.random.default_rng(2)
    ages, running = generator.integers(1, 40, 200), generator.random(200) < 0.4
    found, survival = curve(ages, np.where(running, np.inf, ages))
    expected = stats.ecdf(stats.CensoredData.right_censored(ages, running)).sf.evaluate(found)
    assert survival == pytest.approx(expected, abs=1e-12)


def test_a_late_entry_is_not_at_risk_before():
    _, survival = curve([1, 3, 4, 5], [1, 3, 4, np.inf], entry=[0, 0, 2, 3])
    assert survival == pytest.approx([1 / 2, 1 / 4, 1 / 8])


def test_overlapping_intervals_get_the_highest_likelihood():
    after, by, counts = [0, 1, 0, 2, 1, 3], [1, 2, 2, 3, 3, np.inf], np.array([2, 3, 4, 1, 5, 9])
    holds = np.array(
        [[a < end <= b for end in (1, 2, 3, 4)] for a, b in zip(after, by, strict=True)]
    )

    def chances(x):
        return np.exp([*x, 0]) / np.exp([*x, 0]).sum()

    best = optimize.minimize(lambda x: -counts @ np.log(holds @ chances(x)), np.zeros(3)).x
    assert curve(after, by, counts)[1] == pytest.approx(1 - chances(best).cumsum()[:3], abs=1e-5)

"""The hierarchical Poisson model against dense linear algebra, and against SciPy's optimiser."""

import numpy as np
import pytest
from scipy import optimize, stats

from warrantykit.field.estimation.hierarchy import CellCounts, Features, fit_counts
from warrantykit.field.estimation.layout import EACH, Effect
from warrantykit.field.estimation.truncation import cumulative_chances

LEVELS, STREAMS = 6, 3
RANDOM = np.random.default_rng(0)
EXPOSURE = RANDOM.uniform(5, 50, (LEVELS, STREAMS))
COUNTS = 1.0 * RANDOM.poisson(EXPOSURE * np.exp(0.4 * RANDOM.standard_normal((LEVELS, 1))))
ONE, SLOPE, LAST = np.ones((LEVELS, 1)), np.arange(LEVELS)[:, None] / 5, np.eye(LEVELS)[:, -1:]
EFFECTS = [
    Effect("noise", np.eye(LEVELS), 0.3, is_estimated=False),
    Effect("line", np.hstack([ONE, SLOPE]), 2.0, EACH, is_estimated=False),
    Effect("spike", LAST, 1.0, 2, is_estimated=False),
]


def one_feature_each(counts, exposure):
    cells = len(counts)
    return CellCounts(
        Features(np.arange(cells)[:, None], np.ones((cells, 1)), cells), counts, exposure
    )


@pytest.fixture(scope="module")
def posterior():
    return fit_counts(one_feature_each(COUNTS, EXPOSURE), EFFECTS)


@pytest.fixture(scope="module")
def dense():
    """The log rates at the mode, by stream and then level, and their covariance."""
    blocks = [np.tile(0.3 * np.eye(LEVELS), (STREAMS, 1))]
    blocks += [np.kron(np.eye(STREAMS), 2 * EFFECTS[1].basis), np.kron([[0], [0], [1]], LAST)]
    design, counts, exposure = np.hstack(blocks), COUNTS.T.ravel(), EXPOSURE.T.ravel()

    def loss(x):
        return x @ x / 2 - stats.poisson.logpmf(counts, exposure * np.exp(design @ x)).sum()

    logs = design @ optimize.minimize(loss, np.zeros(design.shape[1]), tol=1e-10).x
    information = design.T * (exposure * np.exp(logs)) @ design + np.eye(design.shape[1])
    return logs, design @ np.linalg.solve(information, design.T)


def test_the_mode_and_the_covariance_are_those_of_the_whole_matrix(posterior, dense):
    assert posterior.values().T.ravel() == pytest.approx(dense[0], abs=1e-4)
    roots = posterior.curvature.correlate(np.eye(len(posterior.layout)))
    by_cell = posterior.layout.values(roots).swapaxes(0, 1).reshape(LEVELS * STREAMS, -1)
    assert by_cell @ by_cell.T == pytest.approx(dense[1], abs=1e-4)
    assert posterior.curvature.variances() == pytest.approx((roots**2).sum(axis=1))


def test_a_score_test_leaves_out_what_the_other_effects_explain(posterior, dense):
    means = EXPOSURE.T.ravel() * np.exp(dense[0])
    left = np.diag(means) - means[:, None] * dense[1] * means
    columns = np.kron(np.column_stack([np.eye(STREAMS), np.ones(STREAMS)]), np.eye(LEVELS)[:, 2:3])
    scores, information = posterior.score_tests(np.eye(LEVELS)[:, 2:3])
    assert scores[0] == pytest.approx((COUNTS.T.ravel() - means) @ columns, abs=0.01)
    assert information[0] == pytest.approx(np.diag(columns.T @ left @ columns), rel=1e-2)


def test_outside_knowledge_is_weighed_by_its_precision(posterior, dense):
    slopes = np.zeros((LEVELS, STREAMS))
    slopes[0, 0] = 1
    slope = posterior.layout.gradient(slopes)
    told = posterior.conditioned_on(
        lambda x: slope @ x, lambda x: slope, 1.0, dense[1][0, 0] ** 0.5
    )
    assert told.values()[0, 0] == pytest.approx((1 + dense[0][0]) / 2, abs=1e-3)
    before, after = (
        x.layout.values(x.draw(20_000, np.random.default_rng(1)))[0, 0].var()
        for x in (posterior, told)
    )
    assert after / before == pytest.approx(0.5, rel=0.08)


@pytest.mark.parametrize("size", [0.05, 0.6])
def test_an_effect_s_size_is_estimated(size):
    random = np.random.default_rng(1)
    logs, exposure = size * random.standard_normal((150, 1)), np.full((150, 1), 3000.0)
    data = one_feature_each(1.0 * random.poisson(exposure * np.exp(logs)), exposure)
    sizes = fit_counts(data, [Effect("noise", np.eye(150), 0.2, EACH)]).sizes
    assert sizes == pytest.approx([logs.std()], rel=0.08)


def test_truncated_waits_give_the_distribution_of_all_the_waits():
    random = np.random.default_rng(2)
    waits, longest = random.binomial(40, 0.4, 50_000), random.integers(0, 45, 50_000)
    within = cumulative_chances(waits[waits <= longest], longest[waits <= longest])
    assert within == pytest.approx(stats.binom.cdf(np.arange(len(within)), 40, 0.4), abs=0.01)

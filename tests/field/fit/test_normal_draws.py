import numpy as np

import warrantykit as wk


def test_draws_do_not_run_off_to_the_normal_familys_exponential_limit():
    """Six synthetic failures, among many survivors, hardly rule that limit out."""
    times = [5, 11, 16, 27, 33, 41, 4, 12, 21, 30, 55]
    counts = [1] * 6 + [300, 300, 250, 150, 10]
    fit = wk.fit((times, [1] * 6 + [0] * 5, counts), family="normal")
    low, high = fit.intervals["mean"]
    median = np.median(fit.draw(2000, 0)["mean"])
    assert max(low or 0, 0) < median < (high or np.inf)

"""Compare the groups of a fleet, and split its costs by a column that only the claims have."""

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.checks import Json

from .axes import Axis
from .model import ClaimsModel
from .payments import Payments

DRAWS, AT_ONCE = 400, 50
OF_GROUPS = "group", "group shape"
OTHER_GROUPS = 1e-9  # the weight of their claims, which counts only where a group has none


def relative_rates(model: ClaimsModel, level: float) -> Floats:
    """Returns each group's rate of claims over the fleet's, and the two bounds, as three rows.

    Every group is given the fleet's ages, builds and seasons (direct standardisation). The fleet's
    rate is the mean of the groups' rates, weighed by their units.
    """
    axes, posterior, lots = model.cells.axes, model.posterior, model.book.lots
    standard = np.zeros((len(axes.bands), len(model.streams)))
    np.add.at(standard, model.cells.band, model.seen[:, None] * model.rates_without(OF_GROUPS))
    units = np.bincount(lots.group, lots.units, axes.groups)

    def ratios(coefficients: Floats) -> Floats:
        values = posterior.only(OF_GROUPS, coefficients)
        pairs = zip(values[axes.rows(Axis.GROUP)], values[axes.rows(Axis.GROUP_AGE)], strict=True)
        ages = axes.bands.log_ages[:, None, None]
        rates = np.array([np.tensordot(standard, np.exp(x + ages * y), 2) for x, y in pairs])
        return rates * units.sum() / (units @ rates)

    draws = posterior.draw(DRAWS, np.random.default_rng(0))
    drawn = np.hstack([ratios(x) for x in np.hsplit(draws, DRAWS // AT_ONCE)])
    best = ratios(posterior.mode[:, None])[:, 0]
    lower, middle, upper = np.quantile(drawn, [(1 - level) / 2, 0.5, (1 + level) / 2], axis=1)
    return np.array([best, best * lower / middle, best * upper / middle])


def split_by_label(payments: Payments, group: int) -> dict[str, Json]:
    """Returns one group's claims and costs by label, from the highest liability down.

    The liability of a part in a month of build is divided as the costs of that part's claims have
    been, in the nearest months of build. So a change of supplier is followed.
    """
    model, cells, book = payments.model, payments.model.cells, payments.model.book
    entries, is_in_group = book.entries, book.entries.group == group
    builds = np.arange(len(cells.axes.builds))
    nearness = 0.1 ** abs(builds[:, None] - builds)
    costs = model.usual_amounts * entries.claims * np.where(is_in_group, 1, OTHER_GROUPS)
    place = cells.build[cells.of_entry], model.streams.of_entry
    seen, owed, of_new = np.zeros((3, len(builds), len(model.streams)))
    np.add.at(seen, place, costs)
    np.add.at(
        owed, cells.build, (payments.exposure * (cells.group == group))[:, None] * model.costs
    )
    of_new[-1] = payments.of_a_new_unit[group]

    def divided(amounts: Floats) -> Floats:
        return costs * (nearness @ (amounts / np.maximum(nearness @ seen, 1e-290)))[place]

    columns = {
        "claims": entries.approved * is_in_group,
        "paid": np.nan_to_num(entries.amount) * is_in_group,
        "liability": divided(owed),
        "cost_per_unit": divided(of_new),
    }
    sums = {key: np.bincount(entries.label, x, len(book.labels)) for key, x in columns.items()}
    return {
        book.labels[k]: {key: float(x[k]) for key, x in sums.items()}
        | {"claims": int(sums["claims"][k])}
        for k in np.argsort(-sums["liability"], kind="stable").tolist()
        if sums["claims"][k] or sums["paid"][k] or sums["liability"][k] > 1e-7 * owed.sum()
    }

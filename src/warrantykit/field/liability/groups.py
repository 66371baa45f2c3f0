"""Compares the groups of a fleet, and splits their costs by label.

A label is a value of a column that only the claims have, such as the supplier.
"""

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.checks import Json

from .axes import Axis
from .model import ClaimsModel
from .payments import Payments

DRAWS, AT_ONCE = 400, 50  # draws from the posterior: in all, and at a time
OF_GROUPS = "group", "group shape"  # the names of the effects by which groups differ
OTHER_GROUPS = 1e-9  # the weight of other groups' claims, which matter only if a group has none


def relative_rates(model: ClaimsModel, level: float) -> Floats:
    """Returns each group's rate of claims over the fleet's, and the two bounds, as three rows.

    Every group is given the fleet's ages, builds and seasons (direct standardisation). The fleet's
    rate is the mean of the groups' rates, weighted by their units.
    """
    axes, posterior, lots = model.cells.axes, model.posterior, model.book.lots
    standard = np.zeros((len(axes.bands), len(model.streams)))
    np.add.at(
        standard, model.cells.band, model.seen_exposure[:, None] * model.rates_without(OF_GROUPS)
    )
    units = np.bincount(lots.group, lots.units, axes.groups)

    def ratios(coefficients: Floats) -> Floats:
        """Returns each group's standardised rate over the fleet's, for each set of coefficients."""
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
    """Returns one group's claims, payments, liability and cost per unit, by label of the claims.

    The labels are in order of falling liability. A part's liability in a month of build is divided
    among the labels in proportion to the costs of that part's claims in the nearest months of
    build. So the split follows a change of supplier.
    """
    model, cells, book = payments.model, payments.model.cells, payments.model.book
    entries, is_in_group = book.entries, book.entries.group == group
    builds = np.arange(len(cells.axes.builds))
    nearness = 0.1 ** abs(builds[:, None] - builds)
    costs = model.usual_amounts * entries.claims * np.where(is_in_group, 1, OTHER_GROUPS)
    place = cells.build[cells.of_entry], model.streams.of_entry
    past_costs, owed, new_unit_costs = np.zeros((3, len(builds), len(model.streams)))
    np.add.at(past_costs, place, costs)
    np.add.at(
        owed, cells.build, (payments.exposure * (cells.group == group))[:, None] * model.costs
    )
    new_unit_costs[-1] = payments.of_a_new_unit[group]

    def divided(amounts: Floats) -> Floats:
        """Returns each claim's share of some amounts, which are by month of build and stream."""
        return costs * (nearness @ (amounts / np.maximum(nearness @ past_costs, 1e-290)))[place]

    columns = {
        "claims": entries.approved * is_in_group,
        "paid": np.nan_to_num(entries.amount) * is_in_group,
        "liability": divided(owed),
        "cost_per_unit": divided(new_unit_costs),
    }
    sums = {key: np.bincount(entries.label, x, len(book.labels)) for key, x in columns.items()}
    return {
        book.labels[k]: {key: float(x[k]) for key, x in sums.items()}
        | {"claims": int(sums["claims"][k])}
        for k in np.argsort(-sums["liability"], kind="stable").tolist()
        if sums["claims"][k] or sums["paid"][k] or sums["liability"][k] > 1e-7 * owed.sum()
    }

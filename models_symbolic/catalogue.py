"""Every kernel that the build generates, by its module in generated/."""

from ..codegen.declare import Declaration, select_outputs
from ..codegen.self_check import sample_kernel
from . import (
    amounts,
    best_rule,
    bills,
    claims,
    classic,
    components,
    cycles,
    gaps,
    group_causes,
    group_costs,
    maintenance,
    reductions,
    residuals,
    returns,
    spend,
    tilting,
    time_limits,
    unit_solutions,
    unlike_groups,
    usage,
)
from .lifetimes import FAMILIES, change_curve, curves, hazards_curve, hazards_kernel, used_curve
from .likelihood import family_kernels, part_kernels
from .processes import PROCESSES


def cost_modules() -> dict[str, list[Declaration]]:
    """Returns the kernels whose equations `explain` can print, by their generated module.

    These are the main kernels of `cost`. They are listed separately so that `explain` need not wait
    for SymPy to build the others.
    """
    return {
        "classic": [
            *classic.first_failure_kernels(),
            classic.replacement_kernel(),
            classic.unlike_units_kernel(),
            classic.gamma_replacement_kernel(),
        ],
        "components": [components.free_repair_kernel(), components.components_kernel()],
        "usage": [
            usage.customer_kernel(),
            usage.heavier_kernel(),
            usage.customer_cover_kernel(),
            usage.mean_cover_kernel(),
            usage.longest_period_kernel(),
            usage.rates_kernel(),
        ],
        "maintenance": [maintenance.serviced_kernel()],
        "bills": [bills.fixed_bill_kernel(), bills.random_bill_kernel()],
        "groups": [group_costs.cycle_kernel(), group_costs.renewal_kernel()],
        "unlike_groups": [unlike_groups.kernel()],
        "unit_life": [
            unit_solutions.kolmogorov_kernel("constant_rates", ageing=False),
            unit_solutions.kolmogorov_kernel("ageing", ageing=True),
            unit_solutions.laplace_kernel(),
            time_limits.most_visits_kernel(),
            best_rule.best_rule_kernel(),
        ],
        "wear_and_groups": [
            unit_solutions.wear_and_groups_kernel(),
            unit_solutions.renewal_kernel(),
        ],
        "gaps": [
            gaps.scaled_gaps_kernel(),
            gaps.as_new_kernel(),
            time_limits.one_visit_kernel(),
            time_limits.downtime_kernel(),
        ],
    }


def modules() -> dict[str, list[Declaration]]:
    """Returns all the kernels and curves that the build generates, by their generated module."""
    families: dict[str, list[Declaration]] = {
        name: [*curves(family)] for name, family in FAMILIES.items()
    }
    for name, family in FAMILIES.items():
        if name != "exponential":  # a used exponential unit is as good as new
            families[name].append(used_curve(family))
        if name != "uniform":  # its likelihood peaks on an edge, where derivatives say nothing
            families[name].extend([*family_kernels(family), change_curve(family)])
    for name, process in PROCESSES.items():
        families[name.replace("-", "_")] = [hazards_curve(process), used_curve(process)]
    return families | {
        **cost_modules(),
        "cost_alone": [
            select_outputs(kernel, ["expected_cost"])
            for kernel in (
                components.components_kernel(),
                unit_solutions.kolmogorov_kernel("constant_rates", ageing=False),
                unit_solutions.kolmogorov_kernel("ageing", ageing=True),
            )
        ],
        "formulas": [hazards_kernel(), *reductions.kernels()],
        "amounts": [*amounts.kernels()],
        "customers": [
            usage.over_customers(components.free_repair_kernel()),
            *map(usage.over_customers, classic.first_failure_kernels()[2:]),
            group_costs.customers_kernel(),
            usage.any_model_kernel(),
        ],
        "group_causes": [*group_causes.kernels()],
        "group_derivatives": [*group_costs.derivative_kernels()],
        "derivatives": [unit_solutions.derivative_kernel()],
        "likelihood_parts": [*part_kernels()],
        "returns": [returns.first_return_kernel(), returns.minimal_repairs_kernel()],
        "claims": [*claims.kernels()],
        "residuals": [*residuals.kernels()],
        "self_check": [sample_kernel()],
        "tilting": [*tilting.kernels()],
        "reserves": [
            cycles.characteristic_kernel(),
            cycles.moments_kernel(),
            cycles.any_cost_kernel(),
            tilting.repair_costs_kernel(),
            spend.blend_kernel(),
        ],
    }


def constants() -> dict[str, object]:
    """Returns the parameter names of each family and process, for use without importing SymPy."""
    return {
        kind: {name: tuple(map(str, x.parameters)) for name, x in families.items()}
        for kind, families in (("FAMILIES", FAMILIES), ("PROCESSES", PROCESSES))
    }

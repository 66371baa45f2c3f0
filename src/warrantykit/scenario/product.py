"""Resolves the [product] table into numbers: states of wear, failure modes and amounts.

Throughout, `key` is the dotted path of the value in hand, for messages. A number may be an array
with an entry for each case of a sweep.
"""

import operator
from typing import Any, NamedTuple

import numpy as np

from warrantykit.common.arrays import Real, any_case
from warrantykit.common.errors import InputError, refuse
from warrantykit.common.wording import in_a_list
from warrantykit.engine.terms import Life, Mode, PerState, with_repair_rule
from warrantykit.lifetimes.amounts import moments
from warrantykit.lifetimes.families import FAMILIES, PROCESSES
from warrantykit.lifetimes.parsing import parse_formula

from .amounts import Amount
from .distributions import Distribution, FittedFormula, FormulaLifetime, Lifetime
from .estimates import NOT_YET_FITTED
from .fitted import DATA_KEYS, fit_of
from .schema import MOST_MODES, AfterRepair, Extended, Failure, Product
from .units import Need, Units, index_of

MOST_STATES = 2000
# The keys that are not simply copied into a `Mode`: those that `failure_mode` works out, and the
# product's other keys, which are present when [product] itself holds the only mode.
WORKED_OUT = (
    *("lifetime", "rate", "repair_cost", "long_repair_cost", "group", "induces", "after_repair"),
    *("repair_cost_step", "repair_time", "labour_cost"),
    *(Product.model_fields.keys() - Failure.model_fields),
)
# The names of the parameters of all the families.
PARAMETERS = tuple(dict.fromkeys(name for names in FAMILIES.values() for name in names))
PROCESS_KEYS = "power", "drift", "threshold", "loss"


def state_names(product: Product) -> tuple[str, ...]:
    """Returns the checked names of the product's states of wear, by default just "working"."""
    names = ("working",) if product.states is None else tuple(product.states)
    if not 0 < len(names) <= MOST_STATES or len(set(names)) < len(names):
        raise InputError(f"product.states must hold from 1 to {MOST_STATES} different names")
    return names


def wear_steps(product: Product, count: int) -> tuple[tuple[int, int, Real], ...]:
    """Returns (from state, to state, rate) for each non-zero rate off the wear matrix's diagonal.

    `count` is the number of states.
    """
    if product.wear is None:
        if count > 1:
            raise InputError("product.wear is missing; give the rates between the states")
        return ()
    if len(product.wear) != count or any(len(row) != count for row in product.wear):
        raise InputError(
            f"product.wear must be {count} rows of {count} rates, "
            "with a row and a column for each state in product.states"
        )
    steps = tuple(
        (i, j, rate)
        for i, row in enumerate(product.wear)
        for j, rate in enumerate(row)
        if i != j and (type(rate) is not float or rate)
    )
    for i, j, rate in steps:
        refuse(rate < 0, f"product.wear.{i}.{j} is a rate, so it must be 0 or more")
    return steps


def distribution(table: Distribution | Amount | None, key: str, units: Units) -> Life | None:
    """Checks that a table holds exactly its family's parameters, and returns it as a `Life`.

    Times are converted to the scenario's time unit, and a lognormal's median to `mu`. A missing
    table gives None.
    """
    if table is None:
        return None
    family_parameters = FAMILIES[table.family]
    if table.median is not None:  # a median is offered because, unlike mu, it can carry a unit
        if table.family != "lognormal" or table.mu is not None:
            raise InputError(f"{key}.median stands only for a lognormal's mu; leave it out")
        mu = np.log(units.time(table.median, f"{key}.median"))
        table = table.model_copy(update={"mu": mu if np.ndim(mu) else float(mu)})
    for name in PARAMETERS:
        if getattr(table, name) is not None and name not in family_parameters:
            raise InputError(
                f"{key}.{name} does not belong: "
                f"{table.family} takes {' and '.join(family_parameters)}"
            )
    for name in family_parameters:
        if getattr(table, name) is None:
            raise InputError(
                f"{key}.{name} is missing: {table.family} takes {' and '.join(family_parameters)}"
            )
    parameters = {
        name: units.time(getattr(table, name), f"{key}.{name}") for name in family_parameters
    }
    if table.family == "exponential":
        refuse(parameters["mean"] <= 0, f"{key}.mean must be greater than 0")
    if table.family == "uniform":
        refuse(parameters["low"] >= parameters["high"], f"{key}.low must be below {key}.high")
    return Life(table.family, parameters)


def _process(lifetime: Lifetime, key: str) -> Life:
    """Returns the lifetime that ends when a gamma or Wiener process first passes its threshold."""
    family_parameters = PROCESSES[family := str(lifetime.family)]
    values = {name: getattr(lifetime, name) for name in (*PARAMETERS, "median", *PROCESS_KEYS)}
    values["power"] = (
        1.0 if values["power"] is None and "power" in family_parameters else values["power"]
    )
    for name, value in values.items():
        if (value is None) == (name in family_parameters):
            fault = "is missing" if value is None else "does not belong"
            raise InputError(f"{key}.{name} {fault}: {family} takes {in_a_list(family_parameters)}")
        if isinstance(value, str):
            raise InputError(f"{key}.{name} is a loss, not a time; give it as a bare number")
    return Life(family, {name: values[name] for name in family_parameters})


class AmountByState(NamedTuple):
    """The mean of an amount in each state of wear, and its distribution where it is random."""

    means: PerState
    spreads: tuple[Life | None, ...]  # None for a fixed amount; empty if all the amounts are fixed


def priced(value: object, key: str, units: Units, need: Need | None = None) -> AmountByState:
    """Returns an amount's mean and distribution in each state of wear.

    A missing amount is 0, unless `need` says that the terms require it.
    """
    entries = units.cost(value, key, need)
    if Amount not in map(type, entries):
        return AmountByState(entries, ())
    means, lives = [], []
    for state, entry in enumerate(entries):
        entry_key = f"{key}.{state}" if isinstance(value, tuple) else key
        life = distribution(entry, entry_key, units) if isinstance(entry, Amount) else None
        lives.append(life)
        means.append(moments(life.family, life.parameters)[0] if life else entry)
        refuse(
            ~np.isfinite(means[-1]),
            f"{entry_key} has no finite mean; a loglogistic needs a shape above 1",
        )
    return AmountByState(tuple(means), tuple(lives))


def as_fields(**amounts: AmountByState) -> dict[str, Any]:
    """Returns amounts as fields of a `Mode` or `Terms`: the means by name, and `spreads`."""
    spreads = {name: x.spreads for name, x in amounts.items() if x.spreads}
    return {name: x.means for name, x in amounts.items()} | {"spreads": spreads or None}


def _lifetime(table: Failure, mode_key: str, units: Units, fitted: Life | None) -> Life | None:
    """Checks a failure mode's lifetime, and returns it as a `Life`, or None if the mode has a rate.

    For a lifetime that names data, the result is `fitted`, or a placeholder before the fit.
    """
    lifetime, rule, key = table.lifetime, table.after_repair, f"{mode_key}.lifetime"
    if isinstance(lifetime, FormulaLifetime):
        if rule and rule.fit:
            raise InputError(
                f"{mode_key}.after_repair needs its number, as in {{ gap_ratio = 0.9 }}"
            )
        values = lifetime.model_extra or {}
        formula = parse_formula(lifetime.cumulative_hazard, [*values], f"{key}.cumulative_hazard")
        numbers = (units.time(values[name], f"{key}.{name}") for name in formula.names)
        return Life("formula", dict(zip(formula.arguments, numbers, strict=True)), formula=formula)
    if isinstance(lifetime, Lifetime) and lifetime.family not in PROCESSES:
        for name in (x for x in PROCESS_KEYS if getattr(lifetime, x) is not None):
            raise InputError(
                f"{key}.{name} is for a process; set family to {' or '.join(PROCESSES)}"
            )
    if isinstance(lifetime, FittedFormula) or (lifetime and lifetime.data is not None):
        refuse(
            lifetime.fraction != 1,
            f"{key} has both data and fraction; fit it with defective = true",
        )
        for name in () if isinstance(lifetime, FittedFormula) else (*PARAMETERS, "median", "drift"):
            if name != "shape" and getattr(lifetime, name) is not None:
                raise InputError(f"{key} has both data and {name}; keep one of them")
        if isinstance(lifetime, Lifetime) and lifetime.family in PROCESSES:
            unfitted = {
                f"lifetime.{x}": getattr(lifetime, x) for x in ("shape", "defective", "method")
            }
            for name in (
                k for k, x in (unfitted | {"after_repair": rule and rule.fit}).items() if x
            ):
                raise InputError(f"{mode_key}.{name} is not for a fit to readings; leave it out")
        return fitted or NOT_YET_FITTED
    if rule and rule.fit:
        raise InputError(
            f'{mode_key}.after_repair = "{rule.fit}" is fitted to repeated repairs, so add '
            "data = ... to the lifetime; or give the number, as in { gap_ratio = 0.9 }"
        )
    if lifetime:
        for option in DATA_KEYS:
            if getattr(lifetime, option) is not None:
                raise InputError(f"{key}.{option} describes a data file, so add data = ...")
        if lifetime.family is None:
            raise InputError(f"{key}.family is missing; add it")
        if lifetime.family in PROCESSES:
            return _process(lifetime, key)
    return distribution(lifetime, key, units)


def failure_tables(product: Product) -> dict[str, tuple[str, Failure]]:
    """Returns the dotted path and the table of each failure mode, by the mode's name.

    A product without [product.failures] is itself the table of a single mode, named "failure".
    """
    if not product.failures:
        return {"failure": ("product", product)}
    if len(product.failures) > MOST_MODES:
        raise InputError(f"product.failures may hold at most {MOST_MODES} modes")
    for key, field in Failure.model_fields.items():
        refuse(
            key != "repair_time" and getattr(product, key) != field.default,
            f"product.{key} belongs to a mode; move it to [product.failures.NAME]",
        )
    return {name: (f"product.failures.{name}", table) for name, table in product.failures.items()}


def modes_by_name(tables: dict[str, tuple[str, Failure]]) -> dict[str, set[int]]:
    """Returns the indices of the failure modes that each mode's name or group's name stands for."""
    members: dict[str, set[int]] = {}
    for index, (name, (_, table)) in enumerate(tables.items()):
        for label in (name, table.group or name):
            members.setdefault(label, set()).add(index)
    return members


def failure_mode(
    name: str,
    tables: dict[str, tuple[str, Failure]],
    units: Units,
    need: Need | None,
    extended: Extended | None,
    fitted_life: Life | None,
) -> Mode:
    """Checks the table of the failure mode `name`, and returns the resolved `Mode`.

    `tables` comes from `failure_tables`. `need` says why the warranty requires a repair cost, if it
    does. `fitted_life` is the lifetime that was fitted to the mode's data, if any.
    """
    key, table = tables[name]
    if (table.lifetime is None) == (table.rate is None):
        raise InputError(f"{key} needs either a lifetime or a rate, and not both")
    life = _lifetime(table, key, units, fitted_life)
    fitted = fit.parameters if (fit := fit_of(life)) else {}
    if extended and extended.periods and extended.repair_cost is None:
        need = need if need and np.all(need.cases) else Need("[extended]")
    labour: dict[str, AmountByState] = {}
    need = need if table.labour_cost is None else None  # a repair may be labour alone
    repair_cost = long_cost = priced(table.repair_cost, f"{key}.repair_cost", units, need)
    if table.labour_cost is not None:
        labour_cost = priced(table.labour_cost, f"{key}.labour_cost", units)
        labour = {"labour_cost": labour_cost, "extension_labour_cost": labour_cost}
        long_cost = long_cost._replace(
            means=tuple(map(operator.add, long_cost.means, labour_cost.means))
        )
    if table.long_repair_cost is not None:
        long_cost = priced(table.long_repair_cost, f"{key}.long_repair_cost", units)
    extension_cost, extension_uses_mode_cost = repair_cost, True
    if extended and extended.repair_cost is not None:
        extension_cost = priced(extended.repair_cost, "extended.repair_cost", units)
        extension_uses_mode_cost = False
    step = priced(table.repair_cost_step, f"{key}.repair_cost_step", units)
    amounts = as_fields(
        repair_cost=repair_cost,
        long_repair_cost=long_cost,
        extension_repair_cost=extension_cost,
        repair_cost_step=step._replace(spreads=step.spreads[:1]),
        **labour,
    )
    induces = {
        index_of(other, list(tables), f"{key}.induces"): chance
        for other, chance in (table.induces or {}).items()
    }
    if list(tables).index(name) in induces:
        raise InputError(f"{key}.induces names the mode itself; it may name only other modes")
    amounts["repair_cost_step"] = step.means[0]
    rule = table.after_repair or AfterRepair.model_construct()
    mode = Mode(
        name=name,
        key=key,
        life=life,
        rate=None if life else units.per_state(table.rate, f"{key}.rate"),
        fraction=fitted.get("fraction", table.lifetime.fraction) if table.lifetime else 1.0,
        **amounts,
        extension_cost_step=step.means[0] if extension_uses_mode_cost else 0.0,
        induces={other: chance for other, chance in induces.items() if any_case(chance > 0)},
        state_after=None
        if rule.state is None
        else units.chances(rule.state, f"{key}.after_repair.state"),
        **units.plain_keys(table, key, besides=WORKED_OUT),
    )
    if fit and fit.after_repair:
        return with_repair_rule(mode, *fit._repair_rule())
    return with_repair_rule(mode, rule.gap_ratio, rule.age_kept)

"""Resolve a product: its wear, its failure modes and their distributions."""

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
WORKED_OUT = (  # a mode's keys that are not simply copied, and those of the product that holds it
    *("lifetime", "rate", "repair_cost", "long_repair_cost", "group", "induces", "after_repair"),
    *("repair_cost_step", "repair_time", "labour_cost"),
    *(Product.model_fields.keys() - Failure.model_fields),
)
PARAMETERS = tuple(dict.fromkeys(name for names in FAMILIES.values() for name in names))
PROCESS_KEYS = "power", "drift", "threshold", "loss"


def state_names(product: Product) -> tuple[str, ...]:
    names = ("working",) if product.states is None else tuple(product.states)
    if not 0 < len(names) <= MOST_STATES or len(set(names)) < len(names):
        raise InputError(f"product.states must hold from 1 to {MOST_STATES} different names")
    return names


def wear_steps(product: Product, count: int) -> tuple[tuple[int, int, Real], ...]:
    if product.wear is None:
        if count > 1:
            raise InputError("product.wear is missing; give the rates between the states")
        return ()
    if len(product.wear) != count or any(len(row) != count for row in product.wear):
        raise InputError(f"product.wear must be {count} rows of {count} rates, as product.states")
    steps = tuple(
        (i, j, rate)
        for i, row in enumerate(product.wear)
        for j, rate in enumerate(row)
        if i != j and (type(rate) is not float or rate)
    )
    for i, j, rate in steps:
        refuse(rate < 0, f"product.wear.{i}.{j} is a rate, so it must be 0 or more")
    return steps


def distribution(given: Distribution | Amount | None, key: str, units: Units) -> Life | None:
    if given is None:
        return None
    wanted = FAMILIES[given.family]
    if given.median is not None:  # unlike mu, it can carry a unit
        if given.family != "lognormal" or given.mu is not None:
            raise InputError(f"{key}.median stands only for a lognormal's mu; leave it out")
        mu = np.log(units.time(given.median, f"{key}.median"))
        given = given.model_copy(update={"mu": mu if np.ndim(mu) else float(mu)})
    for name in PARAMETERS:
        if getattr(given, name) is not None and name not in wanted:
            raise InputError(
                f"{key}.{name} does not belong: {given.family} takes {' and '.join(wanted)}"
            )
    for name in wanted:
        if getattr(given, name) is None:
            raise InputError(
                f"{key}.{name} is missing: {given.family} takes {' and '.join(wanted)}"
            )
    parameters = {name: units.time(getattr(given, name), f"{key}.{name}") for name in wanted}
    if given.family == "exponential":
        refuse(parameters["mean"] <= 0, f"{key}.mean must be greater than 0")
    if given.family == "uniform":
        refuse(parameters["low"] >= parameters["high"], f"{key}.low must be below {key}.high")
    return Life(given.family, parameters)


def _process(given: Lifetime, key: str) -> Life:
    """Returns a lifetime that ends when a loss passes a threshold."""
    wanted = PROCESSES[family := str(given.family)]
    values = {name: getattr(given, name) for name in (*PARAMETERS, "median", *PROCESS_KEYS)}
    values["power"] = 1.0 if values["power"] is None and "power" in wanted else values["power"]
    for name, value in values.items():
        if (value is None) == (name in wanted):
            fault = "is missing" if value is None else "does not belong"
            raise InputError(f"{key}.{name} {fault}: {family} takes {in_a_list(wanted)}")
        if isinstance(value, str):
            raise InputError(f"{key}.{name} is a loss, and no time; give it as a bare number")
    return Life(family, {name: values[name] for name in wanted})


class AmountByState(NamedTuple):
    """An amount, by state."""

    means: PerState
    spreads: tuple[Life | None, ...]


def priced(value: object, key: str, units: Units, need: Need | None = None) -> AmountByState:
    entries = units.cost(value, key, need)
    if Amount not in map(type, entries):
        return AmountByState(entries, ())
    means, lives = [], []
    for state, entry in enumerate(entries):
        own = f"{key}.{state}" if isinstance(value, tuple) else key
        life = distribution(entry, own, units) if isinstance(entry, Amount) else None
        lives.append(life)
        means.append(moments(life.family, life.parameters)[0] if life else entry)
        refuse(
            ~np.isfinite(means[-1]),
            f"{own} has no finite mean; a loglogistic needs a shape above 1",
        )
    return AmountByState(tuple(means), tuple(lives))


def as_fields(**amounts: AmountByState) -> dict[str, Any]:
    """Of a mode, or of the terms."""
    spreads = {name: x.spreads for name, x in amounts.items() if x.spreads}
    return {name: x.means for name, x in amounts.items()} | {"spreads": spreads or None}


def _lifetime(table: Failure, mode_key: str, units: Units, fitted: Life | None) -> Life | None:
    given, rule, key = table.lifetime, table.after_repair, f"{mode_key}.lifetime"
    if isinstance(given, FormulaLifetime):
        if rule and rule.fit:
            raise InputError(
                f"{mode_key}.after_repair needs its number, as in {{ gap_ratio = 0.9 }}"
            )
        values = given.model_extra or {}
        formula = parse_formula(given.cumulative_hazard, [*values], f"{key}.cumulative_hazard")
        numbers = (units.time(values[name], f"{key}.{name}") for name in formula.names)
        return Life("formula", dict(zip(formula.arguments, numbers, strict=True)), formula=formula)
    if isinstance(given, Lifetime) and given.family not in PROCESSES:
        for name in (x for x in PROCESS_KEYS if getattr(given, x) is not None):
            raise InputError(
                f"{key}.{name} is for a process; set family to {' or '.join(PROCESSES)}"
            )
    if isinstance(given, FittedFormula) or (given and given.data is not None):
        refuse(
            given.fraction != 1, f"{key} has both data and fraction; fit it with defective = true"
        )
        for name in () if isinstance(given, FittedFormula) else (*PARAMETERS, "median", "drift"):
            if name != "shape" and getattr(given, name) is not None:
                raise InputError(f"{key} has both data and {name}; keep one of them")
        if isinstance(given, Lifetime) and given.family in PROCESSES:
            unfitted = {
                f"lifetime.{x}": getattr(given, x) for x in ("shape", "defective", "method")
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
    if given:
        for option in DATA_KEYS:
            if getattr(given, option) is not None:
                raise InputError(f"{key}.{option} describes a data file, so add data = ...")
        if given.family is None:
            raise InputError(f"{key}.family is missing; add it")
        if given.family in PROCESSES:
            return _process(given, key)
    return distribution(given, key, units)


def failure_tables(product: Product) -> dict[str, tuple[str, Failure]]:
    """Each mode's key in the scenario and its table, by its name."""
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
    """Returns the places of the modes that each name stands for: a mode's own, or a group's."""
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
        work = priced(table.labour_cost, f"{key}.labour_cost", units)
        labour = {"labour_cost": work, "extension_labour_cost": work}
        long_cost = long_cost._replace(means=tuple(map(operator.add, long_cost.means, work.means)))
    if table.long_repair_cost is not None:
        long_cost = priced(table.long_repair_cost, f"{key}.long_repair_cost", units)
    extension_cost, own_price = repair_cost, True
    if extended and extended.repair_cost is not None:
        extension_cost = priced(extended.repair_cost, "extended.repair_cost", units)
        own_price = False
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
        extension_cost_step=step.means[0] if own_price else 0.0,
        induces={other: chance for other, chance in induces.items() if any_case(chance > 0)},
        state_after=None
        if rule.state is None
        else units.chances(rule.state, f"{key}.after_repair.state"),
        **units.plain_keys(table, key, besides=WORKED_OUT),
    )
    if fit and fit.after_repair:
        return with_repair_rule(mode, *fit._repair_rule())
    return with_repair_rule(mode, rule.gap_ratio, rule.age_kept)

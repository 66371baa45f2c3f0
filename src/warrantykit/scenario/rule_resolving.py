"""Turns a scenario of rules into parsed formulas and the values of its parameters.

A formula may read only some names, depending on where it stands. Throughout, `readable` holds those
names, and `key` is the formula's dotted path, for messages. The steady names are those whose values
stay constant between events: everything but `t`, the clocks and an event's draws.
"""

import math
import re
from collections.abc import Collection
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import numpy as np

from warrantykit.common.checks import Json
from warrantykit.common.errors import InputError, suggest
from warrantykit.common.formulas import INDEX, LOGIC, NAME, Tree, read_formula
from warrantykit.common.times import in_unit, is_time
from warrantykit.common.wording import in_a_list
from warrantykit.field.fit.result import Fit
from warrantykit.lifetimes.families import FAMILIES, PROCESSES
from warrantykit.lifetimes.parsing import parse_formula
from warrantykit.rules.contract import (
    PAID,
    TIME,
    Event,
    EventCase,
    Law,
    Rules,
    Values,
    names_in,
    parts_of,
    substituted,
)

from .distributions import FittedFormula, Lifetime
from .fitted import fit_lifetime, fit_of
from .rule_schema import RuleCase, RuleDistribution, RuleEvent, RuleHazard, RuleSet
from .schema import Failure
from .units import Units

# The most cases in all events, the most declared names, and the most numbers in all parameters.
MOST_CASES, MOST_NAMES, MOST_ENTRIES = 200, 500, 1_000_000
RESERVED = TIME, PAID, *LOGIC
CASE_KEYS = "condition", "pay", "set", "then"


@dataclass
class Resolved:
    """The parsed rules of a scenario, the values of their parameters, and the fits to any data."""

    rules: Rules
    values: Values
    # The fit of each lifetime that names data, by the lifetime's dotted path. The fitted
    # parameters are in `values`, as "PATH.NAME".
    fits: dict[str, Fit]


def resolve_rules(rules: RuleSet, parameters: Json | None, time_unit: str) -> Resolved:
    """Parses a scenario's rules, checks every name in them, and fits any data that they name."""
    resolver = _Resolver(rules, parameters or {}, time_unit)
    return Resolved(resolver.rules(), resolver.values, resolver.fits)


@lru_cache(maxsize=1024)
def _parsed(text: str) -> Tree:
    """Returns the cached syntax tree of a rule's formula. Its names are not checked yet."""
    return read_formula(text, lambda name: name, is_rule=True)


@dataclass
class _Resolver:
    """Parses one set of rules, and collects the values, shapes and fits of its parameters."""

    rule_set: RuleSet
    parameters: Json
    time_unit: str
    values: Values = field(default_factory=dict)
    shapes: dict[str, tuple[int, ...]] = field(default_factory=dict)
    fits: dict[str, Fit] = field(default_factory=dict)
    declared_in: dict[str, str] = field(default_factory=dict)  # the path of each name's table

    def rules(self) -> Rules:
        """Declares all the names, and returns the rules with every formula parsed and checked."""
        rule_set, parameters = self.rule_set, self.parameters
        draws, variables, clocks = (
            dict(x or {}) for x in (rule_set.draws, rule_set.variables, rule_set.clocks)
        )
        tables = {
            "parameters": parameters,
            "rules.draws": draws,
            "rules.variables": variables,
            "rules.clocks": clocks,
        }
        if sum(map(len, tables.values())) > MOST_NAMES:
            raise InputError(f"rules may have at most {MOST_NAMES} names; gather some in lists")
        for table_path, names in tables.items():
            self.declared_in |= {self._new_name(name, table_path): table_path for name in names}
        for name, value in parameters.items():
            self.values[name], self.shapes[name] = self._parameter(value, f"parameters.{name}")
        if sum(map(math.prod, self.shapes.values())) > MOST_ENTRIES:
            raise InputError(f"the parameters may hold at most {MOST_ENTRIES:,} numbers")
        if not 0 < sum(len(x.cases or "1") for x in rule_set.events.values()) <= MOST_CASES:
            raise InputError(f"rules.events must hold from 1 to {MOST_CASES} cases in all")
        at_sale = {*parameters, *draws}
        steady = {*at_sale, *variables, PAID}
        return Rules(
            draws=self._draws(draws, "rules.draws", {*parameters}),
            variables={
                k: self._formula(x, f"rules.variables.{k}", at_sale) for k, x in variables.items()
            },
            clocks={k: self._formula(x, f"rules.clocks.{k}", steady) for k, x in clocks.items()},
            until=self._formula(rule_set.until, "rules.until", steady),
            discount_rate=self._formula(
                rule_set.discount_rate, "rules.discount_rate", {*parameters}
            ),
            events=tuple(self._event(name, x, steady) for name, x in rule_set.events.items()),
            shapes=self.shapes,
        )

    def _new_name(self, name: str, table_path: str) -> str:
        """Returns a name that a table declares, after checking that it is valid and not in use."""
        if not re.fullmatch(NAME, name) or name in RESERVED:
            fault = (
                "a reserved name in formulas"
                if name in RESERVED
                else "not a name that a formula could read"
            )
            raise InputError(
                f"{table_path}.{name} is {fault}; rename it, with letters, digits and _"
            )
        if name in self.declared_in:
            raise InputError(
                f"{table_path}.{name} has the name of {self.declared_in[name]}.{name}; rename one"
            )
        return name

    def _parameter(self, value: Any, key: str) -> tuple[Any, tuple[int, ...]]:
        """Returns a parameter's value, with times in the scenario's time unit, and its shape.

        For nested lists of unequal lengths, the shape is the smallest that holds them all.
        """
        if not isinstance(value, tuple):
            return in_unit(value, self.time_unit, key), ()
        if not value:
            raise InputError(f"{key} is an empty list; give it entries")
        entries, shapes = zip(
            *(self._parameter(x, f"{key}.{k}") for k, x in enumerate(value)), strict=True
        )
        if len(set(map(len, shapes))) > 1:
            raise InputError(f"{key} mixes numbers and lists; give it only one or the other")
        return entries, (len(entries), *map(max, zip(*shapes, strict=True)))

    def _number(self, key: str, value: Any) -> str:
        """Stores a swept or fitted number as a new parameter named `key`, and returns that name."""
        self.values[key], self.shapes[key] = value, ()
        return key

    def _formula(
        self, value: Any, key: str, readable: Collection[str], default: float = 0.0
    ) -> Tree:
        """Returns the tree of a formula, a number or a time, or `default` for a missing value.

        Raises an `InputError` if the formula reads a name that is not in `readable`. An array, from
        a sweep, becomes a new parameter.
        """
        if isinstance(value, np.ndarray):
            return self._number(key, value)
        if not isinstance(value, str) or (is_time(value) and value.strip() not in self.declared_in):
            return default if value is None else float(in_unit(value, self.time_unit, key))
        try:
            tree = _parsed(value)
        except ValueError as error:
            raise InputError(f"{key} {error}") from None
        constants: dict[str, Tree] = {
            "pi": math.pi,
            "true": 1.0,
            "false": 0.0,
            "True": 1.0,
            "False": 0.0,
        }
        tree = substituted(tree, {k: x for k, x in constants.items() if k not in readable})
        for name in sorted(names_in(tree) - {*readable}):
            if name in (*self.declared_in, TIME, PAID):
                reason = (
                    "it has no value yet at that point"
                    if name not in (TIME, *(self.rule_set.clocks or ()))
                    else "it must stay constant between events"
                )
                raise InputError(
                    f"{key} may not read {name}, since {reason}; use a parameter or a variable"
                )
            raise InputError(
                f"{key} reads {name!r}, which is not declared; {suggest(name, sorted(readable))}"
            )
        self._check_lists(("", tree), key)
        return tree

    def _check_lists(self, tree: Tree, key: str) -> None:
        """Raises an `InputError` if a formula reads a name with the wrong number of indices.

        A list needs an index for each level, and a number takes none. A constant index must be in
        range.
        """
        for name, *operands in parts_of(tree):
            for place, leaf in enumerate(operands):
                index_count = len(operands) - 1 if name == INDEX and place == 0 else 0
                if isinstance(leaf, str) and index_count != len(shape := self.shapes.get(leaf, ())):
                    cure = (
                        f"write {leaf}{'[0]' * len(shape)}, with an index for each level"
                        if shape
                        else "it is not a list, so leave out the index"
                    )
                    indices = "1 index" if index_count == 1 else f"{index_count} indices"
                    raise InputError(f"{key} reads {leaf} with {indices}; {cure}")
            sizes = self.shapes[operands[0]] if name == INDEX else ()
            for index, size in zip(operands[1:], sizes, strict=False):
                if isinstance(index, float) and index not in range(size):
                    raise InputError(
                        f"{key} reads {operands[0]} at the index {index:g}, but its indices run "
                        f"from 0 to {size - 1}"
                    )

    def _draws(
        self, draws: dict[str, RuleDistribution], key: str, readable: set[str]
    ) -> dict[str, Law]:
        """Returns the distribution of each draw, by name. A draw may read the draws before it."""
        laws: dict[str, Law] = {}
        for name, table in draws.items():
            if table.family in PROCESSES:
                raise InputError(f"{key}.{name}.family cannot be a process; only a lifetime can")
            laws[name] = self._law(table, f"{key}.{name}", readable | laws.keys())
        return laws

    def _law(self, table: RuleDistribution, key: str, readable: set[str]) -> Law:
        """Returns a distribution with a parsed formula for each of its family's parameters."""
        family_parameters = {**FAMILIES, **PROCESSES}[table.family]
        trees = {
            k: self._formula(x, f"{key}.{k}", readable)
            for k, x in table
            if k != "family" and x is not None
        }
        if table.family == "lognormal" and trees.keys() & {"mu", "median"} == {"median"}:
            trees["mu"] = "log", trees.pop("median")
        if "power" in family_parameters:
            trees.setdefault("power", 1.0)
        for name in sorted(trees.keys() ^ {*family_parameters}, key=family_parameters.__contains__):
            fault = "is missing" if name in family_parameters else "does not belong"
            raise InputError(
                f"{key}.{name} {fault}: {table.family} takes {in_a_list(family_parameters)}"
            )
        return Law(key, table.family, {name: trees[name] for name in family_parameters})

    def _lifetime(self, lifetime: Any, event_key: str, readable: set[str]) -> Law:
        """Returns the lifetime that triggers an event: a family, a hazard formula, or a fit.

        A lifetime that names data is fitted here, and its fitted values become new parameters.
        """
        key = f"{event_key}.lifetime"
        if isinstance(lifetime, RuleHazard):
            words = set(re.findall(NAME, lifetime.cumulative_hazard))
            value_of_name = {x: x for x in sorted(words & readable)} | (lifetime.model_extra or {})
            formula = parse_formula(
                lifetime.cumulative_hazard, [*value_of_name], f"{key}.cumulative_hazard"
            )
            trees = {
                x: self._formula(value_of_name[x], f"{key}.{x}", readable) for x in formula.names
            }
            return Law(key, "formula", trees, formula)
        if not isinstance(lifetime, Lifetime | FittedFormula):
            return self._law(lifetime, key, readable)
        if lifetime.defective or lifetime.fraction != 1:
            raise InputError(
                f"{key} cannot have a defective fraction; "
                "add a draw under rules.draws that decides which units have the defect"
            )
        life = fit_lifetime(
            Failure.model_construct(lifetime=lifetime), event_key, Units(self.time_unit, ())
        )
        fit = fit_of(life)
        assert fit
        self.fits[key] = fit
        pairs = zip(fit.parameters, life.parameters.values(), strict=True)
        trees = {name: self._number(f"{key}.{name}", x) for name, x in pairs}
        order = life.formula.names if life.formula else {**FAMILIES, **PROCESSES}[life.family]
        return Law(key, life.family, {name: trees[name] for name in order}, life.formula)

    def _event(self, name: str, event: RuleEvent, steady: set[str]) -> Event:
        """Checks an event's table, and returns the `Event` with all its formulas parsed."""
        key, clocks = f"rules.events.{name}", [TIME, *(self.rule_set.clocks or ())]
        if sum(x is not None for x in (event.lifetime, event.rate, event.at)) != 1:
            raise InputError(f"{key} needs exactly one of lifetime, rate and at")
        if event.clock is not None and not event.lifetime:
            raise InputError(f"{key}.clock is only for a lifetime; leave it out")
        if (clock := event.clock or TIME) not in clocks:
            raise InputError(
                f"{key}.clock names {clock!r}, which is not in rules.clocks; "
                + suggest(clock, clocks)
            )
        if event.cases is not None and (not event.cases or event.model_fields_set & {*CASE_KEYS}):
            raise InputError(
                f"{key} needs either some cases, or the keys of its only case; not both"
            )
        for draw in event.draws or ():
            self._new_name(draw, f"{key}.draws")
        draws = self._draws(dict(event.draws or {}), f"{key}.draws", readable := {*steady, *clocks})
        cases = {f"{key}.cases.{k}": x for k, x in enumerate(event.cases or ())} or {key: event}
        return Event(
            name=name,
            key=key,
            lifetime=self._lifetime(event.lifetime, key, steady) if event.lifetime else None,
            clock=clock,
            rate=None if event.rate is None else self._formula(event.rate, f"{key}.rate", steady),
            at=None if event.at is None else self._formula(event.at, f"{key}.at", steady),
            draws=draws,
            cases=tuple(self._case(x, path, readable | draws.keys()) for path, x in cases.items()),
        )

    def _case(self, case: RuleCase, key: str, readable: set[str]) -> EventCase:
        """Returns one case of an event, with its condition, payment and assignments parsed."""
        settable = [
            k
            for k, table_path in self.declared_in.items()
            if table_path in ("rules.variables", "rules.clocks")
        ]
        for name in (x for x in case.set or () if x not in settable):
            cure = suggest(name, settable) if settable else "declare it under rules.variables"
            raise InputError(f"{key}.set.{name} is not a variable or a clock; {cure}")
        return EventCase(
            key,
            self._formula(case.condition, f"{key}.if", readable, default=1.0),
            self._formula(case.pay, f"{key}.pay", readable),
            {k: self._formula(x, f"{key}.set.{k}", readable) for k, x in (case.set or {}).items()},
            case.then,
        )

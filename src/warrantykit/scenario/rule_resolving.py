"""From a scenario of rules to its parsed formulas, and the values of its parameters."""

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

MOST_CASES, MOST_NAMES, MOST_ENTRIES = 200, 500, 1_000_000
RESERVED = TIME, PAID, *LOGIC
CASE_KEYS = "condition", "pay", "set", "then"


@dataclass
class Resolved:
    rules: Rules
    values: Values
    fits: dict[str, Fit]  # by the path of each lifetime that names data. Its parameters lie below


def resolve_rules(rules: RuleSet, parameters: Json | None, time_unit: str) -> Resolved:
    """Returns a scenario's rules, with every name checked and any data fitted."""
    resolver = _Resolver(rules, parameters or {}, time_unit)
    return Resolved(resolver.rules(), resolver.values, resolver.fits)


@lru_cache(maxsize=1024)
def _parsed(text: str) -> Tree:
    return read_formula(text, lambda name: name, is_rule=True)


@dataclass
class _Resolver:
    given: RuleSet
    parameters: Json
    time_unit: str
    values: Values = field(default_factory=dict)
    shapes: dict[str, tuple[int, ...]] = field(default_factory=dict)
    fits: dict[str, Fit] = field(default_factory=dict)
    homes: dict[str, str] = field(default_factory=dict)  # the table that declares each name

    def rules(self) -> Rules:
        given, parameters = self.given, self.parameters
        draws, variables, clocks = (
            dict(x or {}) for x in (given.draws, given.variables, given.clocks)
        )
        tables = {
            "parameters": parameters,
            "rules.draws": draws,
            "rules.variables": variables,
            "rules.clocks": clocks,
        }
        if sum(map(len, tables.values())) > MOST_NAMES:
            raise InputError(f"rules may have at most {MOST_NAMES} names; gather some in lists")
        for home, names in tables.items():
            self.homes |= {self._new_name(name, home): home for name in names}
        for name, value in parameters.items():
            self.values[name], self.shapes[name] = self._parameter(value, f"parameters.{name}")
        if sum(map(math.prod, self.shapes.values())) > MOST_ENTRIES:
            raise InputError(f"the parameters may hold at most {MOST_ENTRIES:,} numbers")
        if not 0 < sum(len(x.cases or "1") for x in given.events.values()) <= MOST_CASES:
            raise InputError(f"rules.events must hold from 1 to {MOST_CASES} cases in all")
        at_sale = {*parameters, *draws}
        steady = {*at_sale, *variables, PAID}
        return Rules(
            draws=self._draws(draws, "rules.draws", {*parameters}),
            variables={
                k: self._formula(x, f"rules.variables.{k}", at_sale) for k, x in variables.items()
            },
            clocks={k: self._formula(x, f"rules.clocks.{k}", steady) for k, x in clocks.items()},
            until=self._formula(given.until, "rules.until", steady),
            discount_rate=self._formula(given.discount_rate, "rules.discount_rate", {*parameters}),
            events=tuple(self._event(name, x, steady) for name, x in given.events.items()),
            shapes=self.shapes,
        )

    def _new_name(self, name: str, home: str) -> str:
        if not re.fullmatch(NAME, name) or name in RESERVED:
            fault = (
                "a name that formulas keep for themselves"
                if name in RESERVED
                else "no name that a formula could read"
            )
            raise InputError(f"{home}.{name} is {fault}; rename it, with letters, digits and _")
        if name in self.homes:
            raise InputError(f"{home}.{name} has the name of {self.homes[name]}.{name}; rename one")
        return name

    def _parameter(self, value: Any, key: str) -> tuple[Any, tuple[int, ...]]:
        """Returns a parameter in the scenario's unit of time, and the shape that holds it."""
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
        """Returns the name of a new parameter that holds a swept or fitted number."""
        self.values[key], self.shapes[key] = value, ()
        return key

    def _formula(
        self, given: Any, key: str, readable: Collection[str], default: float = 0.0
    ) -> Tree:
        if isinstance(given, np.ndarray):
            return self._number(key, given)
        if not isinstance(given, str) or (is_time(given) and given.strip() not in self.homes):
            return default if given is None else float(in_unit(given, self.time_unit, key))
        try:
            tree = _parsed(given)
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
            if name in (*self.homes, TIME, PAID):
                may = (
                    "it is not known yet then"
                    if name not in (TIME, *(self.given.clocks or ()))
                    else "it must stay constant between events"
                )
                raise InputError(
                    f"{key} may not read {name}, since {may}; use a parameter or a variable"
                )
            raise InputError(
                f"{key} reads {name!r}, which is not declared; {suggest(name, sorted(readable))}"
            )
        self._check_lists(("", tree), key)
        return tree

    def _check_lists(self, tree: Tree, key: str) -> None:
        """Raises an error unless each list, and nothing else, is read with all its indices."""
        for name, *operands in parts_of(tree):
            for place, leaf in enumerate(operands):
                given = len(operands) - 1 if name == INDEX and place == 0 else 0
                if isinstance(leaf, str) and given != len(shape := self.shapes.get(leaf, ())):
                    cure = (
                        f"write {leaf}{'[0]' * len(shape)}, with an index for each level"
                        if shape
                        else "it is no list"
                    )
                    raise InputError(f"{key} reads {leaf} with {given} indices; {cure}")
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
        laws: dict[str, Law] = {}
        for name, given in draws.items():
            if given.family in PROCESSES:
                raise InputError(f"{key}.{name}.family cannot be a process; only a lifetime can")
            laws[name] = self._law(given, f"{key}.{name}", readable | laws.keys())
        return laws

    def _law(self, given: RuleDistribution, key: str, readable: set[str]) -> Law:
        wanted = {**FAMILIES, **PROCESSES}[given.family]
        trees = {
            k: self._formula(x, f"{key}.{k}", readable)
            for k, x in given
            if k != "family" and x is not None
        }
        if given.family == "lognormal" and trees.keys() & {"mu", "median"} == {"median"}:
            trees["mu"] = "log", trees.pop("median")
        if "power" in wanted:
            trees.setdefault("power", 1.0)
        for name in sorted(trees.keys() ^ {*wanted}, key=wanted.__contains__):
            fault = "is missing" if name in wanted else "does not belong"
            raise InputError(f"{key}.{name} {fault}: {given.family} takes {in_a_list(wanted)}")
        return Law(key, given.family, {name: trees[name] for name in wanted})

    def _lifetime(self, given: Any, event_key: str, readable: set[str]) -> Law:
        key = f"{event_key}.lifetime"
        if isinstance(given, RuleHazard):
            words = set(re.findall(NAME, given.cumulative_hazard))
            named = {x: x for x in sorted(words & readable)} | (given.model_extra or {})
            formula = parse_formula(given.cumulative_hazard, [*named], f"{key}.cumulative_hazard")
            trees = {x: self._formula(named[x], f"{key}.{x}", readable) for x in formula.names}
            return Law(key, "formula", trees, formula)
        if not isinstance(given, Lifetime | FittedFormula):
            return self._law(given, key, readable)
        if given.defective or given.fraction != 1:
            raise InputError(
                f"{key} cannot have a defective fraction; give the sale a draw for that"
            )
        life = fit_lifetime(
            Failure.model_construct(lifetime=given), event_key, Units(self.time_unit, ())
        )
        fit = fit_of(life)
        assert fit
        self.fits[key] = fit
        pairs = zip(fit.parameters, life.parameters.values(), strict=True)
        trees = {name: self._number(f"{key}.{name}", x) for name, x in pairs}
        order = life.formula.names if life.formula else {**FAMILIES, **PROCESSES}[life.family]
        return Law(key, life.family, {name: trees[name] for name in order}, life.formula)

    def _event(self, name: str, given: RuleEvent, steady: set[str]) -> Event:
        key, clocks = f"rules.events.{name}", [TIME, *(self.given.clocks or ())]
        if sum(x is not None for x in (given.lifetime, given.rate, given.at)) != 1:
            raise InputError(f"{key} needs exactly one of lifetime, rate and at")
        if given.clock is not None and not given.lifetime:
            raise InputError(f"{key}.clock is only for a lifetime; leave it out")
        if (clock := given.clock or TIME) not in clocks:
            raise InputError(
                f"{key}.clock names {clock!r}, which is not in rules.clocks; "
                + suggest(clock, clocks)
            )
        if given.cases is not None and (not given.cases or given.model_fields_set & {*CASE_KEYS}):
            raise InputError(
                f"{key} needs either some cases, or the keys of its only case; not both"
            )
        for draw in given.draws or ():
            self._new_name(draw, f"{key}.draws")
        draws = self._draws(dict(given.draws or {}), f"{key}.draws", readable := {*steady, *clocks})
        cases = {f"{key}.cases.{k}": x for k, x in enumerate(given.cases or ())} or {key: given}
        return Event(
            name=name,
            key=key,
            lifetime=self._lifetime(given.lifetime, key, steady) if given.lifetime else None,
            clock=clock,
            rate=None if given.rate is None else self._formula(given.rate, f"{key}.rate", steady),
            at=None if given.at is None else self._formula(given.at, f"{key}.at", steady),
            draws=draws,
            cases=tuple(self._case(x, path, readable | draws.keys()) for path, x in cases.items()),
        )

    def _case(self, given: RuleCase, key: str, readable: set[str]) -> EventCase:
        settable = [
            k for k, home in self.homes.items() if home in ("rules.variables", "rules.clocks")
        ]
        for name in (x for x in given.set or () if x not in settable):
            cure = suggest(name, settable) if settable else "declare it under rules.variables"
            raise InputError(f"{key}.set.{name} is no variable or clock; {cure}")
        return EventCase(
            key,
            self._formula(given.condition, f"{key}.if", readable, default=1.0),
            self._formula(given.pay, f"{key}.pay", readable),
            {k: self._formula(x, f"{key}.set.{k}", readable) for k, x in (given.set or {}).items()},
            given.then,
        )

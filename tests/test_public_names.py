"""What is released must keep working. public_names.txt lists it: add lines, and remove none."""

import dataclasses
import inspect
import re
import typing
from pathlib import Path

import typer
from exports import TERMS
from pydantic import BaseModel
from scenarios import simple

import warrantykit as wk
from warrantykit import codegen, families, kernels, scenario
from warrantykit.cli.commands import app

LISTED = Path(__file__).with_name("public_names.txt")


def arguments(name, function):
    yield f"{name}()"
    for place, argument in enumerate(inspect.signature(function).parameters.values()):
        at = f" at {place}" * (argument.kind == argument.POSITIONAL_OR_KEYWORD)
        if argument.name != "self":
            yield f"{name}({argument.replace(annotation=argument.empty)}){at}"


def inner_results(hint):
    if dataclasses.is_dataclass(hint) and hint.__name__ not in wk.__all__:
        yield hint
    for part in typing.get_args(hint):
        yield from inner_results(part)


def members(name, kind):
    if kind is wk.Model:
        yield from arguments(name, kind)
    yield f"{name} is a {kind.__base__.__name__}" if issubclass(kind, Exception) else name
    if issubclass(kind, BaseModel):
        yield from (
            f"{name}.{key}"
            for key in {*kind.model_fields, *dir(kind)} - {*dir(BaseModel)}
            if key[0] != "_"
        )
    elif not issubclass(kind, Exception):
        fields = (
            {x.name: x.type for x in dataclasses.fields(kind)}
            if dataclasses.is_dataclass(kind)
            else {}
        )
        for key in {*fields, *dir(kind)}:
            if not key.startswith("_"):
                member = getattr(kind, key, None)
                is_method = inspect.isfunction(member)
                yield from arguments(f"{name}.{key}", member) if is_method else [f"{name}.{key}"]
                getter = getattr(member, "fget", None)
                hint = typing.get_type_hints(getter).get("return") if getter else fields.get(key)
                for inner in inner_results(hint):
                    yield from members(f"{name}.{key}", inner)


def inner_keys():
    """Those that no class declares: in dicts and frames, and the kinds of plot."""
    data = {"data": wk.example("claims"), "as_of": "2025-06-30", "family": "exponential"}
    pump, fitted = wk.example("free-repair"), wk.load(simple(data))
    fleet = wk.example("fleet-sales"), wk.example("fleet-claims")
    results = [
        wk.cost(fitted),
        wk.cost([pump, fitted]),
        wk.simulate(pump, units=100),
        wk.sweep(pump, {}),
        wk.risk(pump, sales=[1]),
        wk.fit(**data),
        wk.forecast(**data, cost=1),
        close := wk.accrue(*fleet, since="2025-03-31", group="Model", **TERMS),
    ]
    for result in results:
        name = f"warrantykit.{type(result).__name__}"
        yield from (f"{name} column {column}" for column in result.to_frame().columns)
        yield from (f"{name} plot {kind}" for kind in result._plots)
    yield from (f"warrantykit.Cost.fitted {key}" for key in results[0].fitted["product.lifetime"])
    tables = {key: getattr(close, key) for key in ("roll_forward", "backtest", "delay", "findings")}
    tables |= {
        key: getattr(close, key)[0] for key in ("by_month", "by_cohort", "alarms", "history")
    }
    tables |= {"by_part": close.by_part["Seal"], "by_group": close.by_group["Pro"]}
    recall = {"R": {"built": ["2024-01-01", "2024-06-30"], "take_up": 0.5, "cost": 1}}
    tables |= {"by_campaign": wk.accrue(*fleet, campaigns=recall, **TERMS).by_campaign["R"]}
    tables |= {"reconciliation": close.reconciliation["claims"]}
    yield from (f"warrantykit.Accrual.{name} {key}" for name, x in tables.items() for key in x)


def public_names():
    yield from inner_keys()
    for module in (wk, scenario, codegen, families, kernels):
        assert dir(module) == sorted(module.__all__)
        for key in module.__all__:
            item = getattr(module, key)
            yield from (members if inspect.isclass(item) else arguments)(
                f"{module.__name__}.{key}", item
            )
    for name, command in typer.main.get_command(app).commands.items():
        options = (flag for x in command.params for flag in (*x.opts, *x.secondary_opts))
        yield from (f"warrantykit {name} {flag}" for flag in options if flag.startswith("-"))


def test_the_public_names_are_those_listed():
    listed, found = set(LISTED.read_text().splitlines()), set(public_names())
    # A call that gives an argument still works once that argument has gained a default.
    required = {re.sub(r"=.*\)", ")", name) for name in found}
    assert sorted(listed - found - required) == [], "released names are gone or have changed"
    assert sorted(found - listed) == [], "list these, or make them private"

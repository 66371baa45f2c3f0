"""Derives a kernel that computes only some of another kernel's outputs."""

from collections.abc import Sequence
from dataclasses import replace

import sympy as sp

from .equations import KolmogorovSystem
from .kernels import KernelSpec
from .symbols import Entry


def select_outputs(kernel: KernelSpec, names: Sequence[str]) -> KernelSpec:
    """Returns a kernel's declaration with only the named outputs.

    Its Kolmogorov systems keep only the rewards that those outputs read. Integrals need no such
    step, since only the integrals that are used are gathered.
    """
    outputs = sp.Tuple(*(kernel.outputs[name] for name in names))
    entries = [x for x in outputs.atoms(Entry) if isinstance(x.container, KolmogorovSystem)]
    for system in {entry.container for entry in entries}:
        used = [entry for entry in entries if entry.container is system]
        outputs = outputs.xreplace(_in_smaller_system(system, used))
    doc = f"As `{kernel.name}`, for {' and '.join(names)} alone."
    return replace(kernel, doc=doc, outputs=dict(zip(names, outputs, strict=True)))


def _in_smaller_system(system: KolmogorovSystem, entries: list[Entry]) -> dict[Entry, sp.Expr]:
    """Returns a replacement for each entry, from a copy of the system without unused rewards."""
    rewards = {x: weight for x, weight in system.rewards.items() if system.reward(x) in entries}
    flows = [
        replace(flow, earns={name: x for name, x in flow.earns.items() if name in rewards})
        for flow in system.flows
    ]
    flows = [flow for flow in flows if flow.earns or flow.copies or flow.source != flow.target]
    smaller = KolmogorovSystem(
        system.name, system.time, system.horizon, system.start, flows, rewards, system.changes
    )
    chances = {x: smaller.probability(x.position[0] - len(system.rewards)) for x in entries}
    return chances | {system.reward(name): smaller.reward(name) for name in rewards}

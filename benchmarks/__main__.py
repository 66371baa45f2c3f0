import os
import sys
from typing import Any

for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"):  # the peers get one thread too
    os.environ[variable] = "1"


def duration(seconds: float) -> str:
    units = (1, "s"), (1e-3, "ms"), (1e-6, "µs"), (0, "ns")
    scale, unit = next(pair for pair in units if seconds >= pair[0])
    return f"{seconds / (scale or 1e-9):.3g} {unit}"


def line(row: Any) -> str:
    ours = duration(row.ours) + (f", {row.megabytes:.0f} MB" if row.megabytes else "")
    if row.theirs is None:
        return f"| {row.work} | {ours} | | | |"
    ratio = row.theirs / row.ours
    shown = f"{ratio:,.0f}" if ratio >= 10 else f"{ratio:.2f}" if ratio >= 0.1 else f"{ratio:.2g}"
    return f"| {row.work} | {ours} | {row.peer} | {duration(row.theirs)} | {shown} |"


def main(words: list[str]) -> None:
    from warrantykit.codegen.runtime import default_target

    from . import (
        accruals,
        catalogue,
        fits,
        formulas,
        integrals,
        overheads,
        parts,
        plans,
        reading,
        reserves,
        rules,
        systems,
        transforms,
        twins,
        user_models,
    )

    print(f"Instruction set: {default_target()}\n")
    print("| Work | Our time | Peer | The peer's time | Our speed, as a multiple of the peer's |")
    print("|---|--:|---|--:|--:|")
    for benchmark in (
        user_models.user_models,
        user_models.model_sweep,
        integrals.components,
        systems.constant_rates,
        systems.ageing,
        transforms.formula,
        transforms.second_derivative,
        systems.simulator,
        rules.rules,
        integrals.pro_rata,
        transforms.renewal,
        transforms.laplace,
        fits.weibull_fit,
        formulas.formula_lifetime,
        integrals.threads,
        catalogue.csv_to_csv,
        overheads.cold_start,
        overheads.scalar_call,
        parts.real_sizes,
        parts.growth,
        parts.analyses,
        plans.hard_terms,
        plans.default_plans,
        overheads.large_systems,
        fits.large_fits,
        reading.dated_file,
        accruals.monthly_close,
        reserves.fleet_reserve,
        formulas.formula_cache,
        twins.twins,
    ):
        if not words or benchmark.__name__ in words:
            for row in benchmark():
                print(line(row), flush=True)


main(sys.argv[1:])

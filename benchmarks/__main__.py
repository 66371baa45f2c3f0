import os
import sys
from typing import Any

for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"):  # the peers get one thread too
    os.environ[variable] = "1"


def duration(seconds: float) -> str:
    units = (1, "s"), (1e-3, "ms"), (1e-6, "µs"), (0, "ns")
    scale, unit = next(pair for pair in units if seconds >= pair[0])
    return f"{seconds / (scale or 1e-9):.3g} {unit}"


def main(words: list[str]) -> None:
    from warrantykit.codegen.runtime import default_target

    from . import fits, formulas, integrals, overheads, reading, reserves, systems, transforms

    def chosen(*benchmarks: Any) -> list[Any]:
        return [b for b in benchmarks if not words or b.__name__ in words]

    print(f"Instruction set: {default_target()}\n")
    print("| Work | Ours | Peer | Its time | Ratio | Target |\n|---|--:|---|--:|--:|---|")
    for benchmark in chosen(
        integrals.pro_rata,
        integrals.components,
        systems.constant_rates,
        systems.ageing,
        transforms.renewal,
        transforms.laplace,
        transforms.formula,
        systems.simulator,
        fits.weibull_fit,
        formulas.formula_lifetime,
        integrals.threads,
        overheads.cold_start,
    ):
        for row in benchmark():
            ratio = row.theirs / row.ours
            verdict = (
                f"{row.target:,g}, {'met' if ratio >= row.target else 'missed'}"
                if row.target
                else ""
            )
            shown = f"{ratio:,.0f}" if ratio >= 10 else f"{ratio:.2f}"
            cells = row.work, duration(row.ours), row.peer, duration(row.theirs), shown, verdict
            print(f"| {' | '.join(cells)} |", flush=True)
    print()
    for benchmark in chosen(
        overheads.scalar_call,
        overheads.large_systems,
        fits.large_fits,
        reading.dated_file,
        reserves.fleet_reserve,
        formulas.formula_cache,
    ):
        print(*benchmark(), sep="\n")


main(sys.argv[1:])

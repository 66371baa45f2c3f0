"""Build and call yardstick.c, the machine's limit. It needs gcc, glibc and AVX2."""

import ctypes
import subprocess
import tempfile
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from numpy.polynomial import legendre

from warrantykit.codegen.runtime.targets import available_targets

from .measuring import Row, Timed, compare, race, timed

NODES, LANES = 32, 4


def _rule() -> str:
    """Gauss nodes in u, with age = u**2."""
    nodes, weights = legendre.leggauss(NODES)
    to_series = (legendre.legvander(nodes, NODES - 1) * weights[:, None]).T
    to_series *= (np.arange(NODES) + 0.5)[:, None]
    primitives = legendre.legint(np.eye(NODES), lbnd=-1)
    u = (nodes + 1) / 2
    tables = {"LOG_AGE": 2 * np.log(u), "STRETCH": u, "STRETCH_BY_AGE": 1 / u, "WEIGHT": weights}
    tables |= {"LAST": to_series[-1], "BEFORE": to_series[-2]}
    tables["CUMULATE"] = legendre.legval(nodes, primitives).T @ to_series
    return f"#define N {NODES}\n" + "".join(
        f"static const double {name}[] = {{{str(x.ravel().tolist())[1:-1]}}};\n"
        for name, x in tables.items()
    )


@cache
def _library() -> ctypes.CDLL:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "rule.h").write_text(_rule())
        source, built = Path(__file__).with_suffix(".c"), Path(folder, "yardstick.so")
        flags = "-O2", "-mavx2", "-mfma", "-shared", "-fPIC", "-I", folder
        subprocess.run(["gcc", *flags, source, "-o", built, "-lmvec", "-lm"], check=True)
        return ctypes.CDLL(str(built))


def _timed(kernel: str, columns: Any, each: float = 1) -> Timed:
    inputs = np.reshape(columns, (4, -1, LANES)).swapaxes(0, 1).copy()
    costs, batch = np.empty(inputs.size // 4), _library()[f"batch_of_{kernel}"]

    def run() -> Any:
        batch(inputs.ctypes, costs.ctypes, ctypes.c_long(len(inputs)))
        return costs

    return timed(run, len(costs) / each)


def beside_c(work: str, ours: Timed, kernel: str, values: Any, peer: str = "") -> Iterator[Row]:
    if "avx2" in available_targets():
        yield compare(work, ours, peer or "Hand-written C", _timed(kernel, [*values.values()]))


def beside_exponentials(work: str, ours: Timed, count: int) -> Iterator[Row]:
    """A floor, for work that needs so many elementary functions. `exp` is the cheapest of them."""
    if "avx2" in available_targets():
        floor = _timed("exponentials", np.ones((4, 100_000)), count / NODES)
        yield race(work, ours, f"{count} exponentials alone", floor)

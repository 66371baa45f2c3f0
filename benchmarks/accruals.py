"""`accrue` on a large manufacturer's two exports, from the command line."""

import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np

import warrantykit as wk
from tests.support.exports import AS_OF, fleet

from .measuring import Row, printed_by
from .reading import COMMAND

PARTS = 200


def monthly_close() -> Iterator[Row]:
    random = np.random.default_rng(1)
    shares = 1 / np.arange(5, PARTS + 5)
    columns = (
        random.uniform(0.7, 2, PARTS),
        0.235 * shares / shares.sum(),
        random.uniform(20, 900, PARTS),
    )
    parts = {f"P{k:03}": values for k, values in enumerate(zip(*columns, strict=True))}
    for units in (1_250_000, 2_500_000, 5_000_000):
        with tempfile.TemporaryDirectory() as folder:
            files = Path(folder, "sales.csv"), Path(folder, "claims.csv")
            sales, claims, _ = fleet(1, units, parts)
            sales.write_csv(files[0])
            claims.write_csv(files[1])
            terms = "--warranty", "24 months", "--as-of", str(AS_OF), "--no-history"
            start = time.perf_counter()
            megabytes = printed_by(sys.executable, "-c", COMMAND, "accrue", *files, *terms)
            seconds = time.perf_counter() - start
        work = f"`accrue` on {units:,} units and {len(claims):,} claims on {PARTS} parts"
        yield Row(f"{work}, without `history`", seconds, megabytes=float(megabytes))
    start = time.perf_counter()
    megabytes = printed_by(sys.executable, "-c", COMMAND, "accrue", wk.example("close"))
    seconds = time.perf_counter() - start
    yield Row(
        "`accrue` on the bundled example, with `history`", seconds, megabytes=float(megabytes)
    )

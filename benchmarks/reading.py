"""`fit` on a large export: a row for each unit, with its serial number and its dates."""

import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import polars as pl

from .measuring import Row, printed_by

ROWS, AS_OF = 3_000_000, "2024-12-31"
COMMAND = """
import contextlib, io, sys
from benchmarks.measuring import peak_megabytes
from warrantykit.cli import main
with contextlib.suppress(SystemExit), contextlib.redirect_stdout(io.StringIO()):
    main()
print(round(peak_megabytes()))
"""


def _write(path: Path) -> None:
    generator = np.random.default_rng(1)
    sold = np.datetime64(AS_OF) - generator.integers(0, 1095, ROWS)
    returned = sold + (4400 * generator.weibull(1.5, ROWS)).astype(int)
    returned[returned > np.datetime64(AS_OF)] = np.datetime64("NaT")
    serial = "SN" + pl.Series(np.arange(ROWS)).cast(pl.String).str.zfill(8)
    pl.DataFrame({"Serial": serial, "Sale Date": sold, "Claim Date": returned}).write_csv(path)


def dated_file() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        _write(path := Path(folder, "synthetic.csv"))
        runs = []
        for _ in range(3):
            start = time.perf_counter()
            options = "--family", "weibull", "--as-of", AS_OF
            megabytes = printed_by(sys.executable, "-c", COMMAND, "fit", path, *options)
            runs.append((time.perf_counter() - start, megabytes))
    seconds, megabytes = min(runs)
    yield Row(f"`fit` on a dated CSV file of {ROWS:,} rows", seconds, megabytes=float(megabytes))

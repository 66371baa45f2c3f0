"""Wall time and peak memory of `warrantykit sweep --table`, on a synthetic catalogue.

Run `python -m benchmarks.catalogue [ROWS ...]`. It needs `os.wait4`, so not Windows.
"""

import argparse
import multiprocessing
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from .measuring import Row, printed_by

SCENARIO = """
[product]
lifetime = { family = "weibull", shape = 1.8, scale = 3.2 }
repair_cost = 140

[warranty]
length = 2
"""
RANGES = {
    "warranty.length": (1, 5),
    "product.lifetime.shape": (1, 3),
    "product.lifetime.scale": (2, 10),
    "product.repair_cost": (20, 500),
}
BLOCK = 1_000_000
COMMAND = sys.executable, "-c", "from warrantykit.cli import main; main()"
# It gets the results ready-made, and that reading is not timed.
BY_POLARS = """
import sys, time
began = time.perf_counter()
import polars as pl
pl.read_csv(sys.argv[1])
read = time.perf_counter() - began
results = pl.read_csv(sys.argv[2])
began = time.perf_counter()
results.write_csv(sys.argv[3])
print(read + time.perf_counter() - began)
"""


class Measured(NamedTuple):
    rows: int
    seconds: float
    peak_megabytes: float
    by_polars: float | None  # the seconds to read the one CSV file and write the other


def write_table(path: Path, rows: int, bad_share: float) -> None:
    import numpy as np
    import polars as pl
    import pyarrow.parquet as pq

    random, blocks = np.random.default_rng(0), []
    for start in range(0, rows, BLOCK):
        count = min(BLOCK, rows - start)
        parts = "P-" + pl.int_range(start, start + count, eager=True).cast(pl.String)
        columns = {key: random.uniform(*ends, count).round(4) for key, ends in RANGES.items()}
        columns["warranty.length"][random.random(count) < bad_share] *= -1
        blocks.append(pl.DataFrame({"part": parts, **columns}))
    if path.suffix == ".csv":
        pl.concat(blocks).write_csv(path)
    else:
        pq.write_table(pl.concat(blocks).to_arrow(), path)


def measure(rows: int, source: str = "csv", result: str = "csv", bad_share: float = 0) -> Measured:
    """Runs the real command once, start-up included."""
    with tempfile.TemporaryDirectory() as folder:
        scenario, table = Path(folder, "scenario.toml"), Path(folder, f"table.{source}")
        scenario.write_text(SCENARIO)
        # A child's peak counts its parent's, so the table is made in a process of its own.
        with multiprocessing.get_context("spawn").Pool(1) as pool:
            pool.apply(write_table, (table, rows, bad_share))
        options = "--table", table, "--out", Path(folder, f"costs.{result}")
        began = time.perf_counter()
        with subprocess.Popen([*COMMAND, "sweep", scenario, *options], stderr=subprocess.PIPE) as p:
            messages = p.stderr.read() if p.stderr else b""
            _, status, usage = os.wait4(p.pid, 0)
        seconds = time.perf_counter() - began
        if status:
            raise RuntimeError(messages.decode())
        by_polars = None
        if source == result == "csv":
            files = table, options[-1], Path(folder, "copy.csv")
            by_polars = float(printed_by(sys.executable, "-c", BY_POLARS, *files))
    megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return Measured(rows, seconds, megabytes, by_polars)


def csv_to_csv() -> Iterator[Row]:
    turns = [measure(rows := 3_000_000) for _ in range(3)]
    best, peer = min(turns), min(turn.by_polars or 0 for turn in turns)
    work = f"`sweep --table`, {rows:,} rows, CSV to CSV, on all cores"
    yield Row(work, best.seconds, "Polars, reading and writing", peer)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rows", nargs="*", type=float, default=[1e6, 1e7])
    parser.add_argument("--source", choices=("csv", "parquet"), default="csv")
    parser.add_argument("--result", choices=("csv", "parquet", "json"), default="csv")
    parser.add_argument("--bad-share", type=float, default=0, help="of rows out of range")
    options = parser.parse_args()
    for rows in options.rows:
        found = measure(int(rows), options.source, options.result, options.bad_share)
        print(
            f"{found.rows:>12,} rows, {options.source} to {options.result}: "
            f"{found.seconds:.1f} s, {found.peak_megabytes:.0f} MB"
        )


if __name__ == "__main__":
    main()

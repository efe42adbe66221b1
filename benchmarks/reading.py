"""Time and memory of `read_table` on a line list, beside `pandas.read_csv` on the same file."""

import tempfile
import time
import tracemalloc
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pandas as pd

import epiteach as et

SIZES = (100_000, 1_000_000)
DATES = ["born", "entered", "left"]


def write_line_list(path: Path, rows: int) -> None:
    rng = np.random.default_rng(1)
    born = np.datetime64("1930-01-01") + rng.integers(0, 10_000, rows)
    entered = born + rng.integers(9_000, 18_000, rows)
    left = entered + rng.integers(1, 7_000, rows)
    pd.DataFrame(
        {
            "id": np.arange(1, rows + 1),
            **dict(zip(DATES, (born, entered, left), strict=True)),
            "exposed": rng.choice(["yes", "no"], rows),
            "diagnosed": rng.choice(["yes", "no"], rows),
        }
    ).to_csv(path, index=False, encoding="utf-8")


def read_with_pandas(path: Path) -> pd.DataFrame:
    return pd.read_csv(path, parse_dates=DATES, encoding="utf-8")


def seconds(read: Callable[[Path], pd.DataFrame], path: Path) -> float:
    """The best of three."""
    times = []
    for _ in range(3):
        start = time.perf_counter()
        read(path)
        times.append(time.perf_counter() - start)
    return min(times)


def peak_megabytes(path: Path) -> float:
    tracemalloc.start()
    et.read_table(path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def run() -> None:
    print("| Rows | `read_table` (s) | `pandas.read_csv` (s) | Ratio | Peak memory (MB) |")
    print("|---:|---:|---:|---:|---:|")
    results = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "line-list.csv"
        for rows in SIZES:
            write_line_list(path, rows)
            ours, theirs = seconds(et.read_table, path), seconds(read_with_pandas, path)
            peak = peak_megabytes(path)
            results.append((ours, theirs, peak))
            print(f"| {rows:,} | {ours:.2f} | {theirs:.2f} | {ours / theirs:.1f} | {peak:.0f} |")
    ours, theirs, peak = np.divide(results[1], results[0])
    print(f"| × {SIZES[1] // SIZES[0]} | × {ours:.1f} | × {theirs:.1f} | | × {peak:.1f} |")


if __name__ == "__main__":
    run()

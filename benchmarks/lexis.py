"""`et.lexis` beside R's `survival::pyears`, on simulated lives in five-year cells."""

import shutil
import subprocess
import tempfile
import time
import tracemalloc
from pathlib import Path

import numpy as np
import pandas as pd

import epiteach as et

AGE_BREAKS = np.arange(0, 105, 5)
PERIOD_BREAKS = np.arange(1940, 2025, 5)
SIZES = (100_000, 1_000_000, 10_000_000)
COMPARED = 1_000_000
REPEATS = 3

PYEARS = """
arguments <- commandArgs(TRUE)
if (!requireNamespace("survival", quietly = TRUE)) quit(status = 3)
library(survival)
lives <- matrix(readBin(arguments[1], "double", file.size(arguments[1]) / 8), ncol = 4)
birth <- lives[, 1]; entry <- lives[, 2]; exit <- lives[, 3]; event <- lives[, 4]
seconds <- Inf
for (i in seq_len(as.integer(arguments[2]))) {
  taken <- system.time(fit <- pyears(
    Surv(exit - entry, event) ~
      tcut(entry, seq(1940, 2020, 5)) + tcut(entry - birth, seq(0, 100, 5)),
    scale = 1))
  seconds <- min(seconds, taken[["elapsed"]])
}
used <- fit$pyears > 0
cat(sprintf("%.17g", c(seconds, fit$pyears[used], fit$event[used])))
"""


def simulate(count: int) -> list[np.ndarray]:
    """Birth, entry, exit and event: entry at 20 to 70, then up to 30 years of follow-up."""
    random = np.random.default_rng(1)
    entry = random.uniform(1940, 1990, count)
    birth = entry - random.uniform(20, 70, count)
    return [birth, entry, entry + random.uniform(0.01, 30, count), random.random(count) < 0.3]


def split(lives: list[np.ndarray]) -> pd.DataFrame:
    return et.lexis(*lives, age_breaks=AGE_BREAKS, period_breaks=PERIOD_BREAKS)


def seconds(lives: list[np.ndarray]) -> float:
    """The best of a few runs, as for R."""
    taken = []
    for _ in range(REPEATS):
        start = time.perf_counter()
        split(lives)
        taken.append(time.perf_counter() - start)
    return min(taken)


def peak_megabytes(lives: list[np.ndarray]) -> float:
    """The most memory that the call holds beyond its arguments."""
    tracemalloc.start()
    split(lives)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def pyears(lives: list[np.ndarray]) -> tuple[float, np.ndarray, np.ndarray] | None:
    """R's seconds, and its person-years and cases in each cell; None if it is not installed."""
    if shutil.which("Rscript") is None:
        return None
    with tempfile.TemporaryDirectory() as folder:
        data, script = Path(folder, "lives.bin"), Path(folder, "pyears.R")
        np.concatenate(lives).tofile(data)
        script.write_text(PYEARS, encoding="utf-8")
        command = ["Rscript", str(script), str(data), str(REPEATS)]
        done = subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8", check=False)
    if done.returncode == 3:
        return None
    done.check_returncode()
    numbers = np.array(done.stdout.split(), dtype=float)
    person_years, cases = numbers[1:].reshape(2, -1)
    return numbers[0], person_years, cases


def compare() -> None:
    lives = simulate(COMPARED)
    if (answer := pyears(lives)) is None:
        print("R or its survival package is not installed, so there is no comparison with pyears.")
        return
    r_seconds, r_years, r_cases = answer
    table, taken = split(lives), seconds(lives)
    print(f"| {COMPARED:,} lives | Seconds | Times faster | Cells | Person-years | Cases |")
    print("|---|--:|--:|--:|--:|--:|")
    for name, spent, years, cases in (
        ("`survival::pyears`", r_seconds, r_years, r_cases),
        ("`et.lexis`", taken, table["person_time"], table["cases"]),
    ):
        print(
            f"| {name} | {spent:.3f} | {r_seconds / spent:.1f} | {len(years)} "
            f"| {years.sum():,.2f} | {cases.sum():,.0f} |"
        )
    agree = (
        len(table) == len(r_years)
        and np.allclose(table["person_time"], r_years, rtol=1e-6)
        and np.array_equal(table["cases"], r_cases)
    )
    print("\nEvery cell agrees." if agree else "\n**The cells do not agree.**")


def run() -> None:
    """Print the comparison with R, then time and memory as the cohort grows."""
    compare()
    print("\n| Lives | Seconds | Seconds per million | Peak extra memory (MB) |")
    print("|--:|--:|--:|--:|")
    for count in SIZES:
        lives = simulate(count)
        taken, peak = seconds(lives), peak_megabytes(lives)
        print(f"| {count:,} | {taken:.3f} | {taken / count * 1e6:.3f} | {peak:.1f} |")


if __name__ == "__main__":
    run()

"""Makes the two simulated files in epiteach/data/samples. Run it to write them again.

Only `random.Random.random` is used, since Python keeps its sequence the same in every version.
"""

import datetime as dt
import math
from pathlib import Path
from random import Random

SAMPLES = Path(__file__).parents[2] / "epiteach" / "data" / "samples"
YEAR = 365.25
RATE_RATIO = 2
TOWN_RATIO = 1.25
GROWTH = math.log(2) / 12  # the workers' rate doubles with every 12 years of age


def cohort(seed=1):
    """600 workers who join in 1980-94, aged 25-54, and are followed to the end of 2009 at most."""
    uniform = Random(seed).random

    def exponential():
        return -math.log(1 - uniform())

    rows = ["id,born,entered,left,exposed,diagnosed"]
    for number in range(1, 601):
        entered = dt.date(1980, 1, 1) + dt.timedelta(days=int(15 * YEAR * uniform()))
        age = 25 + 30 * uniform()
        born = entered - dt.timedelta(days=round(age * YEAR))
        exposed = uniform() < 0.4
        # Unexposed workers have 5 cases per 1,000 person-years at age 50.
        rate_at_entry = 0.005 * math.exp(GROWTH * (age - 50)) * (RATE_RATIO if exposed else 1)
        to_disease = math.log1p(GROWTH * exponential() / rate_at_entry) / GROWTH
        to_loss = exponential() / 0.02
        to_end = (dt.date(2009, 12, 31) - entered).days / YEAR
        years = min(to_disease, to_loss, to_end)
        left = entered + dt.timedelta(days=max(1, round(years * YEAR)))
        answers = ["yes" if answer else "no" for answer in (exposed, years == to_disease)]
        rows.append(",".join(map(str, [number, born, entered, left, *answers])))
    return "\n".join(rows) + "\n"


def counts_by_age(seed=1):
    """Five years in an elderly town of about 60,000, whose rates are 1.25 times the reference."""
    uniform = Random(seed).random
    rows = ["age,cases,person_years,reference_rate"]
    for start in range(0, 90, 5):
        middle = start + 2.5
        people = (3000 + 20 * middle) / (1 + math.exp((middle - 82) / 6)) * (0.95 + uniform() / 10)
        person_years = round(5 * people)
        reference = round(3 + 150 * (middle / 60) ** 4.5, 1)
        expected = TOWN_RATIO * reference / 100_000 * person_years
        cases = 0  # a Poisson count: the arrivals that fit into the expected number
        while (expected := expected + math.log(1 - uniform())) > 0:
            cases += 1
        band = "85+" if start == 85 else f"{start}-{start + 4}"
        rows.append(f"{band},{cases},{person_years},{reference}")
    return "\n".join(rows) + "\n"


FILES = {"simulated-cohort.csv": cohort, "simulated-counts-by-age.csv": counts_by_age}

if __name__ == "__main__":
    for name, simulate in FILES.items():
        (SAMPLES / name).write_text(simulate(), encoding="utf-8", newline="\n")

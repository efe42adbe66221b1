import datetime as dt
import tracemalloc

import numpy as np
import pandas as pd
import pytest
from pytest import approx

import epiteach as et

pytestmark = pytest.mark.filterwarnings("error")

YEARLY = {"age_breaks": range(121), "period_breaks": range(1900, 2031)}
FIVES = {"age_breaks": range(0, 121, 5), "period_breaks": range(1900, 2031, 5)}


def days(table):
    """The age, period, cases and days of each cell."""
    rows = table.assign(person_time=(table["person_time"] * 365.25).round(6))
    return list(rows.itertuples(index=False, name=None))


def test_a_life_through_corners_touches_only_the_diagonal():
    table = et.lexis([1900], [1940], [1950], [1], **FIVES)
    assert table.to_numpy().tolist() == [[40, 1940, 0, 5], [45, 1945, 1, 5]]


@pytest.mark.parametrize("noise", np.array(np.meshgrid(*[[-1e-12, 1e-12]] * 3)).reshape(3, -1).T)
def test_noise_makes_no_slivers_and_moves_no_event(noise):
    birth, entry, exit = np.array([1900, 1940, 1950]) + noise
    table = et.lexis(
        birth, entry, exit, 1, age_breaks=[40, 45, 50], period_breaks=[1940, 1945, 1950]
    )
    assert table.to_numpy() == approx(np.array([[40, 1940, 0, 5], [45, 1945, 1, 5]]))


def test_events_on_decimal_birthdays_stay_in_the_band_that_ends():
    birth = np.round(np.arange(1990, 2000, 0.01), 2)
    table = et.lexis(
        birth,
        np.round(birth + 55, 2),
        np.round(birth + 60, 2),
        birth > 0,
        age_breaks=[50, 55, 60, 65],
        period_breaks=[2000, np.inf],
    )
    assert table[["age", "cases"]].to_numpy().tolist() == [[55, 1000]]


@pytest.mark.parametrize(
    "spell",
    [
        list,
        lambda text: [dt.date.fromisoformat(day) for day in text],
        lambda text: [pd.Timestamp(day) for day in text],
        *[
            lambda text, unit=unit: np.array(text, f"datetime64[{unit}]")
            for unit in ("D", "s", "ns")
        ],
        lambda text: pd.Series(text, dtype="string"),
        lambda text: pd.Series(text, dtype="category"),
        lambda text: pd.Series(pd.to_datetime(text)),
        lambda text: pd.Series(pd.to_datetime(text)).dt.tz_localize(
            dt.timezone(dt.timedelta(hours=9))
        ),
        lambda text: [f"{day}T00:00:00+09:00" for day in text],
    ],
)
def test_events_on_a_birthday_and_on_new_year(spell):
    table = et.lexis(
        spell(["1955-03-01", "1930-07-01"]),
        spell(["1999-12-31", "1999-12-01"]),
        spell(["2000-03-01", "2000-01-01"]),
        [1, 1],
        **FIVES,
    )
    assert days(table) == [(40, 1995, 0, 1), (40, 2000, 1, 60), (65, 1995, 1, 31)]


def test_a_leap_day_birthday():
    table = et.lexis(
        "1960-02-29", ["2000-02-28", "2001-02-28"], ["2000-03-01", "2001-03-01"], [1, 1], **YEARLY
    )
    assert days(table) == [(39, 2000, 0, 1), (40, 2000, 1, 1), (40, 2001, 1, 1)]


def test_dates_agree_with_counting_every_day():
    random = np.random.default_rng(1)
    birth = np.datetime64("1895-01-01") + random.integers(0, 4000, 150)
    entry = np.maximum(birth + random.integers(0, 3000, 150), np.datetime64("1900-01-01"))
    exit = entry + random.integers(1, 1500, 150)
    counted = {}
    for born, first, last in zip(birth.tolist(), entry, exit, strict=True):
        for day in np.arange(first, last).tolist():
            age = day.year - born.year - ((day.month, day.day) < (born.month, born.day))
            cell = counted.setdefault((age, day.year), [0, 0])
            cell[1] += 1
        cell[0] += 1
    table = et.lexis(birth, entry, exit, np.ones(150), **YEARLY)
    assert days(table) == [(*key, *counted[key]) for key in sorted(counted)]


def test_breaks_may_be_dates_or_fractions_of_a_year():
    breaks = ["2000-01-01", "2000-04-06", "2001-04-06"]
    table = et.lexis(
        "2000-01-01",
        "2000-01-01",
        "2001-01-01",
        1,
        age_breaks=[0, 0.5, np.inf],
        period_breaks=breaks,
    )
    first, second = map(pd.Timestamp, breaks[:2])
    assert days(table) == [(0, first, 0, 96), (0, second, 0, 87), (0.5, second, 1, 183)]


def test_what_lies_outside_the_grid_is_reported():
    with pytest.warns(UserWarning, match="Left out 12 person-years and 1 event outside"):
        table = et.lexis(
            [1900], [1935], [1952], [1], age_breaks=[40, 60], period_breaks=[1930, 1945]
        )
    assert table.to_numpy().tolist() == [[40, 1930, 0, 5]]


@pytest.mark.parametrize(
    ("exit", "message"),
    [
        (["2001-01-01", "03/04/2001"], "exit must be a date .* '03/04/2001' in row 2"),
        (["2001-01-01", "2001-02-29"], "exit must be a date .* '2001-02-29' in row 2"),
        (["2001-01-01", None], "exit is missing .* row 2"),
        (pd.to_datetime(["2001-01-01", None]), "exit is missing .* row 2"),
        (["2001-01-01", "1999-05-06"], "exit is 1999-05-06 and entry is 2000-01-01 in row 2"),
        ([2001, 2002], "birth holds dates but exit holds numbers"),
    ],
)
def test_bad_dates(exit, message):
    with pytest.raises(ValueError, match=message):
        et.lexis("1950-01-01", "2000-01-01", exit, [0, 0], **FIVES)


def test_many_lives_need_no_memory_for_people_times_cells():
    birth = np.random.default_rng(1).uniform(1900, 1950, 200_000)
    lives = birth, birth + 20, birth + 50, birth > 0
    tracemalloc.start()
    table = et.lexis(*lives, **YEARLY)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 200_000 * 60  # under a byte for each cell that each person crosses
    assert (table["cases"].sum(), table["person_time"].sum()) == approx((200_000, 6_000_000))

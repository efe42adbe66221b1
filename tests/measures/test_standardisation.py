import numpy as np
import pandas as pd
import pytest
from pytest import approx

import epiteach as et

pytestmark = pytest.mark.filterwarnings("error")

TOTALS = {
    "world_segi": 100_000,
    "european_1976": 100_000,
    "who_2000": 100_035,
    "european_2013": 100_000,
}


@pytest.mark.parametrize(("name", "total"), TOTALS.items())
def test_standards_add_up_as_published(name, total):
    standard = et.standard_population(name)
    assert (len(standard), standard.index[-1], standard.sum()) == (18, "85+", total)
    assert et.standard_population(name, ["<15", "15 to 64", "65 and over"]).sum() == total


def test_regrouping_keeps_the_users_labels_and_order():
    weights = et.standard_population("european_2013", ["75–84", "35–44", "45–74"])
    assert list(weights.items()) == [("75–84", 6500), ("35–44", 14000), ("45–74", 37000)]


@pytest.mark.parametrize(
    ("bands", "message"),
    [
        (["0", "1-4", "5+"], "'0' does not nest.*'0-4' at age 1"),
        (["80-84", "85-89", "90+"], r"'85-89' does not nest.*'85\+' at age 90"),
        (["0-4", "10-14"], "gap"),
        (["0-9", "5-14"], "overlap"),
        (["0-4", "Total"], "total row"),
    ],
)
def test_bands_that_do_not_fit_are_named(bands, message):
    with pytest.raises(ValueError, match=message):
        et.standard_population("who_2000", bands)


def test_a_named_standard_follows_labels_that_sort_as_text():
    cases = pd.Series({"10-14": 9, "5-9": 1})
    rate = et.standardised_rate(cases, pd.Series({"5 to 9": 100, "10 to 14": 300}), "world_segi")
    assert rate.value == approx((9000 * 0.03 + 10000 * 0.01) / 19000)
    assert "Segi's world population, for these ages only" in repr(rate)


def test_a_named_standard_takes_unlabelled_rows_only_if_all_are_there():
    assert et.standardised_rate([1] + [0] * 17, [10] * 18, "world_segi").value == approx(0.012)
    with pytest.raises(ValueError, match="needs to know the age band"):
        et.standardised_rate([1, 2], [10, 10], "world_segi")
    with pytest.raises(ValueError, match="'who_2000' or 'european_2013', but it is 'WHO'"):
        et.standardised_rate([1, 2], [10, 10], "WHO")


def test_no_cases_gives_the_limits_of_the_heaviest_band():
    rate = et.standardised_rate([0, 0], [100, 1000], [1, 1])
    assert (rate.value, rate.low, rate.high) == approx((0, 0, -np.log(0.025) * 0.5 / 100))


def test_the_reference_may_have_more_bands_than_the_cohort():
    reference = {"0-4": 1, "5-9": 2, "10-14": 4}
    assert et.expected_cases(reference, {"10–14": 500, "5–9": 1000}, per=1000) == 4
    cells = pd.Series([500, 1000, 1000], index=["10-14", "5-9", "5-9"])
    assert et.expected_cases(reference, cells, per=1000) == 6


def test_cumulative_rate_takes_widths_or_labels():
    rates = pd.Series({"5-9": 2.0, "0": 3.0, "1-4": 1.0})
    table = rates.rename("rate").rename_axis("age").reset_index()
    assert et.cumulative_rate(rates, rates.index) == 17
    assert et.cumulative_rate(rates, ["0", "1-4", "5-9"]) == 17
    assert et.cumulative_rate(table["rate"], table["age"][::-1]) == 17
    assert et.cumulative_rate(rates, 5) == 30


def test_an_open_last_band_is_refused_by_name():
    with pytest.raises(ValueError, match=r"open band '85\+'"):
        et.cumulative_rate([1, 2], ["80-84", "85+"])


def test_intervals_from_pandas_cut_are_age_labels():
    cases = pd.Series([1, 2], index=pd.IntervalIndex.from_breaks([0, 5, 15], closed="left"))
    rate = et.standardised_rate(cases, [10, 10], "world_segi")
    assert rate.value == approx((12000 * 0.1 + 19000 * 0.2) / 31000)

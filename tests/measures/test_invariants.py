import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import epiteach as et

pytestmark = pytest.mark.filterwarnings("error")
quick = settings(max_examples=40, derandomize=True, deadline=None, database=None)

counts = st.integers(0, 60)
amounts = st.floats(0.01, 1e4)
tenths = st.integers(1, 300).map(lambda n: n / 10)  # these often land on breaks, with rounding
cohorts = st.lists(st.tuples(tenths, tenths, tenths, st.integers(0, 2)), min_size=1, max_size=20)
breaks = st.sets(tenths, max_size=8).map(lambda inner: np.array([0, *sorted(inner), 100]))


def ends(estimate):
    return np.array([estimate.low, estimate.value, estimate.high])


@quick
@given(cohorts, breaks, breaks)
def test_splitting_conserves_time_and_events(cohort, ages, periods):
    birth, age, length, outcome = np.array(cohort).T
    birth, periods, event = birth + 1900, periods + 1900, outcome == 1
    entry, exit = birth + age, birth + age + length
    cells = et.lexis(birth, entry, exit, event, age_breaks=ages, period_breaks=periods)
    assert (cells["cases"].sum(), cells["person_time"].sum()) == approx((event.sum(), length.sum()))
    assert cells["person_time"].min() > 0.09
    for scale, bands in (
        ("age", et.person_time(age, age + length, event, ages)),
        ("period", et.person_time(entry, exit, event, periods)),
    ):
        margin = cells.groupby(scale)[["cases", "person_time"]].sum()
        bands = bands.loc[bands["person_time"] > 0, ["cases", "person_time"]]
        assert margin.to_numpy() == approx(bands.to_numpy())


@quick
@given(cohorts)
def test_competing_risks_add_up_to_one(cohort):
    entry, _, length, outcome = np.array(cohort).T
    curve = et.aalen_johansen(entry + length, outcome == 1, outcome == 2, entry=entry)
    either = et.kaplan_meier(entry + length, outcome > 0, entry=entry)
    assert (curve["risk"] + curve["competing_risk"]).tolist() == approx(either["risk"].tolist())


@quick
@given(st.floats(0, 0.999), amounts)
def test_conversions_invert_each_other(share, amount):
    assert et.risk_from_rate(et.rate_from_risk(share, amount), amount) == approx(share)
    assert et.prevalence_from_rate(amount, et.duration_from_prevalence(share, amount)) == approx(
        share
    )


def cohort_table(a, time1, b, time0):
    return {
        "exposed_cases": a,
        "exposed_time": time1,
        "unexposed_cases": b,
        "unexposed_time": time0,
    }


@pytest.mark.parametrize("measure", [et.rate_ratio, et.mantel_haenszel_rate_ratio])
@quick
@given(counts, amounts, counts, amounts, amounts)
def test_a_change_of_unit_leaves_a_ratio_alone(measure, a, time1, b, time0, unit):
    scaled = measure(**cohort_table(a, time1 * unit, b, time0 * unit))
    assert ends(scaled) == approx(ends(measure(**cohort_table(a, time1, b, time0))), nan_ok=True)


@pytest.mark.parametrize(
    ("measure", "second"),
    [
        (et.rate_ratio, "time"),
        (et.mantel_haenszel_rate_ratio, "time"),
        (et.risk_ratio, "total"),
        (et.odds_ratio, "controls"),
        (et.mantel_haenszel_odds_ratio, "controls"),
    ],
)
@quick
@given(counts, counts, counts, counts)
def test_swapping_groups_inverts_a_ratio(measure, second, a, b, c, d):
    if second != "controls":
        c, d = max(a + c, 1), max(b + d, 1)

    def ratio(one, other):
        return ends(
            measure(
                **{
                    f"{one}_cases": a,
                    f"{one}_{second}": c,
                    f"{other}_cases": b,
                    f"{other}_{second}": d,
                }
            )
        )

    with np.errstate(divide="ignore"):
        inverse = 1 / ratio("exposed", "unexposed")[::-1]
    assert ratio("unexposed", "exposed") == approx(inverse, nan_ok=True)

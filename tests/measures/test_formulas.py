"""The measures that are plain formulas, against print or a derivation."""

import numpy as np
import pytest
from pytest import approx

import epiteach as et

pytestmark = pytest.mark.filterwarnings("error")

SCHREK = {"case_share": 0.77, "control_share": 0.58, "overall_rate": 15.5, "per": 100_000}


def test_risk_and_rate_are_accurate_near_zero_and_at_one():
    assert et.risk_from_rate(1e-18, 3) == approx(3e-18, rel=1e-12, abs=0)
    assert et.rate_from_risk(3e-18, 3) == approx(1e-18, rel=1e-12, abs=0)
    assert et.rate_from_risk(1, 3) == np.inf


def test_a_grid_of_rates_and_times():
    risks = et.risk_from_rate(np.log([[2], [4]]), [1, 2, 3])
    assert risks == approx(1 - np.array([[1 / 2, 1 / 4, 1 / 8], [1 / 4, 1 / 16, 1 / 64]]))


def test_attributable_fraction_is_the_share_of_cases_in_excess():
    people, risks = np.array([500, 300, 200]), np.array([0.01, 0.02, 0.06])
    excess = 1 - 1000 * 0.01 / (people @ risks)
    assert et.population_attributable_fraction([1, 2, 6], [0.5, 0.3, 0.2]) == approx(excess)
    assert et.population_attributable_fraction([2, 6], [0.3, 0.2]) == approx(excess)
    assert et.attributable_fraction(np.inf) == 1


def test_interaction():
    joint = et.interaction(a_only=5, b_only=10, both=40)
    assert (joint.additive, joint.multiplicative, joint.reri) == (14, 50, 26)
    assert (joint.attributable_proportion, joint.synergy_index, joint.ratio_of_ratios) == approx(
        (0.65, 3, 0.8)
    )
    assert et.interaction(a_only=1.1, b_only=2.2, both=2.3).reri == 0
    assert np.isnan(et.interaction(a_only=1, b_only=1, both=2).synergy_index)


def test_cornfields_rates_recover_a_known_population():
    # 100 cases among 1,000 exposed and 40 among 4,000 unexposed
    rates = et.cornfield_rates(
        case_share=100 / 140, control_share=900 / 4860, overall_rate=28, per=1000
    )
    assert (rates.exposed, rates.unexposed, rates.ratio) == approx((100, 10, 10))


def test_pooled_limits_are_those_of_the_papers_formula():
    p1, p2, x, n1, n2, t = 0.77, 0.58, 15.5, 35, 171, 2
    exposed = n1 * p1 + n2 * p2
    pq = exposed / (n1 + n2 - 1) * (1 - exposed / (n1 + n2))
    reach = t * x / p2 * np.sqrt(pq / n1 * (1 + (n1 * p1**2 - t**2 * pq) / (n2 * p2**2)))
    expected = (p1 * x / p2 + np.array([-reach, reach])) / (1 - t**2 * pq / (n2 * p2**2))
    rate = et.cornfield_limits(**SCHREK, cases=n1, controls=n2, variance="pooled", level=0.9545)
    assert [rate.low, rate.high] == approx(expected, rel=1e-6)


def test_separate_limits_solve_fiellers_equation():
    rate = et.cornfield_limits(**SCHREK, cases=35, controls=171)
    for r in (rate.low / 15.5, rate.high / 15.5):
        error = np.sqrt(0.77 * 0.23 / 35 + r**2 * 0.58 * 0.42 / 171)
        assert abs(0.77 - r * 0.58) / error == approx(1.959964)


def test_too_few_people_leave_fiellers_interval_open():
    rate = et.cornfield_limits(**SCHREK, cases=1, controls=2)
    assert (rate.low, rate.high) == (0, np.inf)


def test_the_share_needed_produces_the_observed_ratio():
    share = et.confounder_share_needed(9, relative_risk=30, unexposed_share=0.02)
    assert share == approx(9 * 0.02 + 8 / 29)
    assert et.confounding_ratio(
        relative_risk=30, exposed_share=share, unexposed_share=0.02
    ) == approx(9)
    assert et.confounder_share_needed(9, relative_risk=8, unexposed_share=0) > 1
    assert et.confounder_share_needed(2, relative_risk=1, unexposed_share=0.1) == np.inf


def test_a_confounder_at_the_e_value_just_explains_the_ratio():
    e = et.e_value(3.9)
    assert et.confounding_ratio(relative_risk=e, exposed_share=1, unexposed_share=1 / e) == approx(
        3.9
    )
    assert et.e_value([1 / 3.9, 1]) == approx([e, 1])


def test_power_law_recovers_the_printed_stomach_cancer_line():
    age = np.arange(37.5, 65, 5)
    rates = np.exp(-18.79 + 5.49 * np.log(age))
    for ages in (age, [f"{start}-{start + 4}" for start in range(35, 65, 5)]):
        line = et.power_law(ages, rates)
        assert (line.slope, line.intercept) == approx((5.49, -18.79))
        assert line.predict(age) == approx(rates)
        assert "69% higher" in repr(line)
    with pytest.raises(ValueError, match="two or more different ages"):
        et.power_law([40, 40], [1, 2])

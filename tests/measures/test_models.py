import numpy as np
import pandas as pd
import pytest
from pytest import approx

import epiteach as et

pytestmark = pytest.mark.filterwarnings("error")


def test_iceland():
    table = et.data.iceland_breast_cancer()
    both, age = (
        et.poisson_fit(table["cases"], table["person_years"], factors=table[factors])
        for factors in (["age", "born"], ["age"])
    )
    assert (both.deviance, both.df, age.deviance) == approx((49.66, 54, 186.33), abs=0.005)
    assert repr(both).startswith(
        "The multiplicative Poisson model with age and born has a deviance of 49.66 on 54"
    )


def test_an_additive_fit_on_the_edge_is_the_likeliest():
    table = et.data.iceland_breast_cancer()
    cases, time, factors = table["cases"], table["person_years"], table[["age", "born"]]
    fit = et.poisson_fit(cases, time, factors=factors, model="additive")
    assert fit.expected.min() >= 0
    assert fit.expected.sum() == approx(1305)
    # At the maximum, the likelihood's slope is balanced only by the rows that are held at 0.
    x = pd.get_dummies(factors).to_numpy(float) * time.to_numpy()[:, None]
    slope = x.T @ (cases / fit.expected - 1)
    held = x[fit.expected < 1e-6].T
    forces = np.linalg.lstsq(held, -slope, rcond=None)[0]
    assert held @ forces == approx(-slope, abs=0.1)  # each slope is a sum of about 100,000 years
    assert (forces >= 0).all()


def test_british_doctors():
    table = et.data.british_doctors()
    ratio, excess = (
        et.poisson_fit(
            table["deaths"], table["person_years"], factors=table[["age", "smoker"]], model=model
        )
        for model in ("multiplicative", "additive")
    )
    # From R's glm, with the log link and with the identity link
    assert (ratio.deviance, ratio.effects("smoker").iloc[1]) == approx((12.1324, 1.42552), rel=1e-4)
    assert (excess.deviance, excess.effects("smoker").iloc[1]) == approx(
        (7.4330, 0.0005906998), rel=1e-4
    )


def test_rothman_keller():
    table = et.data.rothman_keller()
    factors = table[["alcohol_oz_per_day", "cigarettes_per_day"]]
    fit = et.logistic_fit(cases=table["cases"], controls=table["controls"], factors=factors)
    assert (fit.deviance, fit.df) == approx((6.69, 9), abs=0.005)
    # From R's glm. The book prints the two margins the other way round.
    assert fit.effects("alcohol_oz_per_day").tolist() == approx([1, 1.336008, 2.324850, 3.967057])
    assert fit.effects("cigarettes_per_day").tolist() == approx([1, 1.801707, 2.789703, 4.089832])


@pytest.mark.parametrize(
    ("model", "effects"), [("multiplicative", [1, 0, 3]), ("additive", [0, -0.1, 0.2])]
)
def test_one_effect_a_row_with_an_empty_level_and_an_empty_row(model, effects):
    fit = et.poisson_fit(
        [10, 0, 0, 30], [100, 100, 0, 100], factors={"dose": list("zbca")}, model=model
    )
    assert fit.effects("dose").to_dict() == approx(dict(zip("zba", effects, strict=True)))
    assert fit.expected == approx([10, 0, 0, 30], abs=1e-6)
    assert repr(fit).endswith("0.00 on 0 degrees of freedom (it has an effect for every row).")


def test_a_level_with_no_controls_has_an_infinite_odds_ratio():
    fit = et.logistic_fit(cases=[5, 6, 3, 4], controls=[9, 7, 0, 0], factors={"dose": [0, 0, 1, 1]})
    assert fit.effects("dose").tolist() == [1, np.inf]


def test_factors_are_matched_by_label():
    cases = pd.Series([10, 20, 40])
    fit = et.poisson_fit(cases, cases * 0 + 9, factors=pd.DataFrame({"g": list("abc")})[::-1])
    assert fit.effects("g").to_dict() == approx({"a": 1, "b": 2, "c": 4})


@pytest.mark.parametrize(
    ("factors", "message"),
    [
        ({"age": ["a", "b", "Total"]}, "total row"),
        ({"age": ["a", None, "b"]}, r"factors\['age'\] is missing .* row 2"),
        ({"age": ["a", "b"]}, "same length"),
        ({"age": list("aab"), "born": list("xxy")}, "'born' cannot be told apart"),
        ({"sex": list("mfm")}, "no factor 'age'. Its factors: 'sex'"),
    ],
)
def test_bad_factors(factors, message):
    with pytest.raises(ValueError, match=message):
        et.poisson_fit([1, 2, 3], [9, 9, 9], factors=factors).effects("age")


def test_the_baseline_is_the_rate_or_odds_at_every_first_level():
    groups = {"smoker": ["no", "yes"]}
    for model in ("multiplicative", "additive"):
        fit = et.poisson_fit([10, 30], [500, 1000], factors=groups, model=model)
        assert fit.baseline == pytest.approx(10 / 500)
    fit = et.logistic_fit(cases=[10, 30], controls=[40, 20], factors=groups)
    assert fit.baseline == pytest.approx(10 / 40)

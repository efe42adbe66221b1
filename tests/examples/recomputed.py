"""Every printed result, recomputed from its inputs with the public measures.

Each function is named after an example's id and yields its quantities: once for each way of
computing them that the printed results know of.
"""

import numpy as np
import pandas as pd
from scipy import stats

import epiteach as et

PER = 100_000


def python_name(example_id):
    return example_id.replace("-", "_").replace(".", "_")


def mice():
    table = et.data.mouse_skin_tumours()
    return table.assign(tumour=table.outcome == "tumour")


def iceland():
    cells = et.data.iceland_breast_cancer()
    return cells.assign(start=cells.age.str[:2].astype(int), decade=cells.born.str[:4].astype(int))


def oral_cancer_fit():
    cells = et.data.rothman_keller()
    factors = cells[["alcohol_oz_per_day", "cigarettes_per_day"]]
    return et.logistic_fit(cases=cells.cases, controls=cells.controls, factors=factors)


def stomach_rate(age):
    fit = et.data.stomach_cancer_fit().set_index("population")
    return np.exp(fit["intercept"] + fit["shift"] + fit["slope"] * np.log(age))


def bd_f2_1():
    people = et.data.sixteen_subjects()
    bands = et.person_time(people.entry_age, people.exit_age, people.diagnosed, [45, 55, 65, 73])
    yield {
        "Cases": bands.cases,
        "Person-years": bands.person_time,
        "Rate per person-year": et.incidence_rate(bands.cases, bands.person_time),
    }


def bd_t2_1():
    table = mice()
    exit = np.minimum(table.day + 1, 550)
    bands = et.person_time(0, exit, table.tumour, [0, 180, 300, 420, 550])
    at_risk = np.array([(exit > middle).sum() for middle in (bands.start + bands.end) / 2])
    approximate = at_risk * (bands.end - bands.start)
    yield {
        "Tumours": bands.cases,
        "Mouse-days": bands.person_time,
        "Rate per 1,000 mouse-days": et.incidence_rate(bands.cases, bands.person_time, per=1000),
        "At risk at midpoint": at_risk,
        "Midpoint rate per 1,000 mouse-days": et.incidence_rate(bands.cases, approximate, per=1000),
    }


def bd_f2_5():
    curve = et.nelson_aalen(mice().day, mice().tumour).set_index("time")
    yield {"Cumulative rate": curve.cumulative_rate, "Risk by day 550": curve.risk.iloc[-1]}


def bd_t2_2():
    boys = et.data.birmingham_leukaemia().set_index("age")
    rates = et.incidence_rate(boys.cases, boys.boys * boys.years, per=PER)
    yield {"Rate per 100,000 person-years": rates}


def bd_t2_4():
    rates = et.data.birmingham_rates().set_index("age") / PER
    spans = {"0-14": rates.iloc[:4], "15-34": rates.iloc[4:8], "35-69": rates.iloc[8:]}
    cumulative = pd.DataFrame(
        {
            ages: {site: et.cumulative_rate(span[site], list(span.index)) for site in span}
            for ages, span in spans.items()
        }
    )
    risks = cumulative.map(lambda total: et.risk_from_rate(total, 1))
    yield {"Cumulative rate (%)": 100 * cumulative, "Risk (%)": 100 * risks}


def bd_ratios():
    unexposed = np.linspace(5, 75, 15)  # any fifteen yearly rates will do
    baseline = et.cumulative_rate(unexposed, 1)
    yield {
        "Cumulative rate difference per 100,000": et.cumulative_rate(unexposed + 10, 1) - baseline,
        "Cumulative rate ratio": et.cumulative_rate(unexposed * 5, 1) / baseline,
        "Excess rate per 100,000 person-years": et.rate_difference(
            exposed_cases=9 * 20, exposed_time=PER, unexposed_cases=20, unexposed_time=PER, per=PER
        ),
    }


def bd_f2_2():
    # Life lines of our own. In the cell they spend 2 years (to age 55), 3 (from 50) and 1.
    cells = et.lexis(
        birth=[1887, 1892, 1890],
        entry=[1940, 1940, 1943],
        exit=[1944, 1948, 1944],
        event=[1, 1, 1],
        age_breaks=[45, 50, 55, 60],
        period_breaks=[1940, 1945, 1950],
    )
    cell = cells.set_index(["age", "period"]).loc[50, 1940]
    yield {
        "Deaths": cell.cases,
        "Person-years": cell.person_time,
        "Rate per 100 person-years": et.incidence_rate(cell.cases, cell.person_time, per=100),
    }


def bd_t2_5():
    def from_counts(first, last):
        cells = iceland().query("start >= 40 and @first <= decade <= @last")
        totals = cells.groupby(cells.start // 10)[["cases", "person_years"]].sum()
        return et.incidence_rate(totals.cases, totals.person_years, per=PER)

    rates = et.data.iceland_cohort_rates().set_index("age")
    later, earlier = rates.born_1880_1909, rates.born_1840_1879
    cumulative = np.array([et.cumulative_rate(cohort / PER, 10) for cohort in (later, earlier)])
    risks = et.risk_from_rate(cumulative, 1)
    yield {
        "Rate per 100,000, born 1880-1909": from_counts(1880, 1909),
        "Rate per 100,000, born 1840-1879": from_counts(1840, 1879),
        "Rate difference per 100,000": later - earlier,
        "Rate ratio": later / earlier,
        "Cumulative rate (%)": 100 * cumulative,
        "Risk (%)": 100 * risks,
        "Cumulative rate difference (%)": 100 * (cumulative[0] - cumulative[1]),
        "Cumulative rate ratio": cumulative[0] / cumulative[1],
        "Risk difference (%)": 100 * (risks[0] - risks[1]),
        "Risk ratio": risks[0] / risks[1],
    }


def bd_f2_7():
    rise = stomach_rate(55)["Birmingham"] / stomach_rate(50)["Birmingham"] - 1
    yield {"Rise in rate for 10% more age (%)": 100 * rise}


def bd_t2_6():
    rates = et.data.lung_cancer_by_smoking().set_index("age")
    yield {
        "Rate ratio": rates.smokers / rates.non_smokers,
        "Rate difference per 100,000": rates.smokers - rates.non_smokers,
    }


def bd_t2_11():
    table = et.data.heart_disease_by_smoking()
    rates = table.pivot(index="age", columns="cigarettes_per_day", values="rate")
    yield {"Rate ratio": rates.div(rates["0"], axis="index")}


def bd_odds():
    rates, people = np.array([0.02, 0.01]), np.array([3000, 7000])
    risks = et.risk_from_rate(rates, 3)
    cases, well = people * risks, people * (1 - risks)
    yield {
        "Cumulative rate": [et.cumulative_rate([rate], 3) for rate in rates],
        "Risk": risks,
        "Cases": cases,
        "Disease-free": well,
        "Odds ratio": et.odds_ratio(
            exposed_cases=cases[0],
            unexposed_cases=cases[1],
            exposed_controls=well[0],
            unexposed_controls=well[1],
        ),
        "Rate ratio": et.rate_from_risk(risks[0], 3) / et.rate_from_risk(risks[1], 3),
    }


def bd_t2_8():
    cells = et.data.rothman_keller()
    yield {
        "Relative risk": et.odds_ratio(
            exposed_cases=cells.cases,
            unexposed_cases=cells.cases[0],
            exposed_controls=cells.controls,
            unexposed_controls=cells.controls[0],
        ),
        "Relative risk for alcohol": oral_cancer_fit().effects("alcohol_oz_per_day"),
        "Relative risk for tobacco": oral_cancer_fit().effects("cigarettes_per_day"),
    }


def bd_t2_9():
    cells = et.data.rothman_keller()
    yield {
        "Expected cases": oral_cancer_fit().expected,
        "Total cases": cells.cases.sum(),
        "Total controls": cells.controls.sum(),
    }


def bd_t2_10():
    workers = et.data.asbestos_workers().set_index("group")
    yield {"Relative risk": et.smr(workers.observed, workers.expected)}


def mkk_f1():
    people = et.data.five_people()
    years = [people.years_at_risk.sum(), people.years_if_cured.sum()]
    cases = (people.outcome == "case").sum()
    yield {"Person-years": years, "Rate per person-year": et.incidence_rate(cases, years)}


def mkk_f3():
    # Of 1,000 men, 300 leave halfway through and 300 others take their places.
    entry, exit = np.repeat([0, 0, 1], [700, 300, 300]), np.repeat([2, 1, 2], [700, 300, 300])
    yield {"Person-years": et.person_time(entry, exit, np.zeros(1300), [0, 2]).person_time}


def mkk_units():
    yield {"Rate per person-year": et.incidence_rate(5, 100 / 52)}  # 5 in 100 person-weeks


def mkk_t1():
    women = et.data.breast_cancer_by_age().set_index("age")
    rates = et.incidence_rate(women.cases, 3 * women.women).value
    oldest = et.risk(women.cases["50-54"], women.women["50-54"])
    yield {
        "Person-years": 3 * women.women,
        "Rate per person-year": rates,
        "Five-year risk": et.risk_from_rate(rates, 5),
        "Twenty-year risk": et.risk_from_rate(et.cumulative_rate(rates, 5), 1),
        "Direct five-year risk, ages 50-54": oldest.value * 5 / 3,
    }


def _shares(study):
    row = et.data.smoking_case_control().set_index("study").loc[study]
    return {"case_share": row.share_of_cases, "control_share": row.share_of_controls}


def cornfield_schrek():
    schrek, levin = (
        et.cornfield_rates(**_shares(study), overall_rate=15.5, per=PER)
        for study in ("Schrek", "Levin")
    )
    yield {
        "Overall rate per 100,000": 29.7 * 0.521,
        "Rate per 100,000": [schrek.exposed, schrek.unexposed],
        "Relative risk": [schrek.ratio, levin.ratio],
    }


def cornfield_limits():
    study = {**_shares("Schrek"), "cases": 35, "controls": 171, "overall_rate": 15.5, "per": PER}
    for variance in ("pooled", "separate"):
        rate = et.cornfield_limits(**study, variance=variance, level=2 * stats.norm.cdf(2) - 1)
        yield {"Limits of the smokers' rate per 100,000": [rate.low, rate.high]}


def cornfield_t1():
    women = et.data.cervical_cancer().set_index("group")
    yield {"Rate per 100,000": 79.7 * women.percent_of_cases / women.percent_of_women}


def cornfield_t2():
    women = et.data.lane_claypon().set_index("group")
    ratio = women.percent_of_cases / women.percent_of_controls
    yield {"Ratio of percentages": ratio, "Index (unmarried = 100)": 100 * ratio / ratio.iloc[0]}


def cornfield_t3():
    ages = et.data.hospital_breast_cancer().set_index("age")
    exact = ages.cases.sum() * ages.incidence_times_share / ages.incidence_times_share.sum()
    for expected in (exact.round(), exact):
        test = stats.chisquare(ages.cases, expected)
        yield {"Expected cases": expected, "Chi-square": test.statistic, "P value": test.pvalue}


def akiba_f1():
    people = et.data.ten_people()
    groups = people.assign(case=people.outcome == "case").groupby("group")
    cases, years, total = groups.case.sum(), groups.years.sum(), groups.size()
    counts = {"exposed_cases": cases.exposed, "unexposed_cases": cases.unexposed}
    times = {"exposed_time": years.exposed, "unexposed_time": years.unexposed}
    totals = {"exposed_total": total.exposed, "unexposed_total": total.unexposed}
    yield {
        "Cases": cases,
        "Person-years": years,
        "Rate per 100,000 person-years": et.incidence_rate(cases, years, per=PER),
        "Risk ratio": et.risk_ratio(**counts, **totals),
        "Rate ratio": et.rate_ratio(**counts, **times),
        "Rate difference per 100,000": et.rate_difference(**counts, **times, per=PER),
    }


def akiba_t1():
    town = et.data.town_cancer_deaths()
    expected = et.expected_cases(town.standard_rate_per_1000, town.people, per=1000)
    yield {
        "Expected deaths": town.standard_rate_per_1000 * town.people / 1000,
        "Total expected deaths": expected,
        "SMR": et.smr(100, expected),
    }


def akiba_coins():
    yield {
        "P, five heads, one-sided": stats.binomtest(5, 5, alternative="greater").pvalue,
        "P, five heads, two-sided": stats.binomtest(5, 5).pvalue,
        "P, six heads, two-sided": stats.binomtest(6, 6).pvalue,
        "P, five heads in six, one-sided": stats.binomtest(5, 6, alternative="greater").pvalue,
    }


def akiba_normal():
    yield {
        "Limits of 95% of heights (cm)": stats.norm(170, 5.5).interval(0.95),
        "P for z = 1.96": 2 * stats.norm.sf(1.96),
        "P for blood pressure": 2 * stats.norm.sf((125 - 120) / np.hypot(10, 8)),
    }


def akiba_multiple():
    critical = stats.norm.isf(0.05)
    yield {
        "False alarms expected in 20 tests": stats.binom(20, 0.05).mean(),
        "Two-sided level for one-sided 0.05": stats.norm.cdf(-critical) + stats.norm.sf(critical),
    }


def akiba_err():
    dose = np.arange(5)
    linear = 1 + dose
    yield {"Log-linear relative risk": np.exp(dose), "Linear excess relative risk": linear - 1}


def akiba_designs():
    snow = et.data.snow_cholera().set_index("supplier")
    rates = et.incidence_rate(snow.deaths, snow.houses, per=10_000, unit="houses").value
    ratio = rates["Southwark and Vauxhall"] / rates["Lambeth"]
    yield {"Deaths per 10,000 houses": rates, "Ratio, Southwark and Vauxhall to Lambeth": ratio}

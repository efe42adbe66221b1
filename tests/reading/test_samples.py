import pandas as pd
import pytest
from reading.simulate_samples import FILES, SAMPLES


@pytest.mark.parametrize("name", FILES)
def test_the_simulation_gives_the_shipped_file(name):
    assert (SAMPLES / name).read_text(encoding="utf-8") == FILES[name]()


@pytest.mark.parametrize("name", [*FILES, "oesophageal-cancer-records.csv"])
def test_a_clean_file_reads_as_pandas_reads_it(read, name):
    dates = ["born", "entered", "left"] if "cohort" in name else []
    expected = pd.read_csv(SAMPLES / name, parse_dates=dates)
    expected = expected.astype(dict.fromkeys(dates, "datetime64[us]"))
    pd.testing.assert_frame_equal(read((SAMPLES / name).read_bytes()), expected)


def test_the_records_add_up_to_the_published_table():
    records = pd.read_csv(SAMPLES / "oesophageal-cancer-records.csv")
    counts = pd.crosstab(records["case"], records["heavy_drinker"])
    assert counts.to_numpy().tolist() == [[666, 109], [104, 96]]  # Breslow and Day (1980)

import itertools
import re
import tomllib
from decimal import Decimal
from pathlib import Path

import pytest

import epiteach as et
from epiteach.data.results import example, example_ids

NUMBER = r"\d+(\.\d+)?"


def test_there_are_45_examples():
    assert len(example_ids()) == 45


@pytest.mark.parametrize("example_id", example_ids())
def test_a_file_is_well_formed(example_id):
    worked = example(example_id)
    assert worked.title and worked.work and worked.place and 1 <= worked.chapter <= 12
    for quantity in worked.quantities.values():
        assert list(quantity.printed) == list(itertools.product(*quantity.axes))
        assert all([quantity.row_heading, quantity.column_heading][: len(quantity.axes)])
        for text in quantity.printed.values():
            assert re.fullmatch(rf"(<|{NUMBER} to |.+ = )?{NUMBER}", text)
        for place, differences in quantity.differences.items():
            for known in differences:
                assert Decimal(known.recomputed) != Decimal(quantity.printed[place])
                assert known.reason.endswith(".")

    path = Path(et.data.__file__).parent / "printed" / f"{example_id}.toml"
    file = tomllib.loads(path.read_text(encoding="utf-8"))
    named = [name for entry in file.get("differences", []) for name in entry["recomputed"]]
    named += [name for entry in file.get("readings", []) for name in entry.get("quantities", [])]
    assert set(named) <= set(worked.quantities)


def test_printed_values_keep_their_shape():
    assert et.data.printed_values("bd-t2.9", "Total controls") == 492
    assert et.data.printed_values("bd-t2.1", "Mouse-days")["180-299"] == 5415
    risks = et.data.printed_values("bd-t2.8", "Relative risk")
    assert risks.loc["1.6+"].tolist() == [2.3, 4.8, 10.0, 15.6]


def test_a_printed_bound_is_not_passed_off_as_a_number():
    with pytest.raises(ValueError, match=r"printed as '<0\.01'"):
        et.data.printed_values("cornfield-t3", "P value")

"""Each printed value against its recomputation, with none left out."""

import pytest
from examples import recomputed, test_claims

import epiteach as et
from epiteach.data.results import example, example_ids
from epiteach.tables.matching import by_place

WITH_NUMBERS = [example_id for example_id in example_ids() if example(example_id).quantities]


def ways(example_id):
    return list(getattr(recomputed, recomputed.python_name(example_id))())


def gives(value, text):
    """Whether `value` is within half a last digit of `text`; written apart from `et.compare`."""
    text = text.rpartition(" = ")[2]
    if text.startswith("<"):
        return value < float(text[1:])
    if " to " in text:
        low, high = map(float, text.split(" to "))
        return low <= value <= high
    steps = (value - float(text)) * 10 ** len(text.partition(".")[2])
    return value == 0 if float(text) == 0 else -0.5 <= round(steps, 8) < 0.5


@pytest.mark.parametrize("example_id", WITH_NUMBERS)
def test_every_value_is_the_printed_one_or_the_known_difference(example_id):
    results = ways(example_id)
    for name, quantity in example(example_id).quantities.items():
        computed = [by_place(quantity, way[name]) for way in results]
        for place, printed in quantity.printed.items():
            values = [way[place] for way in computed]
            differing = [value for value in values if not gives(value, printed)]
            known = [difference.recomputed for difference in quantity.differences.get(place, [])]
            message = f"{name} {place}: printed {printed}, known {known}, got {values}"
            assert len(differing) == len(known), message
            assert all(map(gives, differing, known)), message


@pytest.mark.parametrize("example_id", WITH_NUMBERS)
def test_no_printed_value_is_left_unchecked(example_id):
    quantities = example(example_id).quantities
    for way in ways(example_id):
        assert set(way) == set(quantities)
        for name, quantity in quantities.items():
            assert set(by_place(quantity, way[name])) == set(quantity.printed)


@pytest.mark.parametrize("example_id", WITH_NUMBERS)
def test_the_comparison_explains_every_difference(example_id):
    shown = " ".join(" ".join(repr(et.compare(example_id, w)).split()) for w in ways(example_id))
    assert "unexplained difference" not in shown
    for quantity in example(example_id).quantities.values():
        for differences in quantity.differences.values():
            assert all(known.reason in shown for known in differences)


@pytest.mark.parametrize("example_id", sorted(set(example_ids()) - set(WITH_NUMBERS)))
def test_an_example_without_numbers_has_its_claim_tested(example_id):
    prefix = f"test_{recomputed.python_name(example_id)}_"
    assert any(name.startswith(prefix) for name in dir(test_claims))

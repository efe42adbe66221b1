"""Column names as headings in words, and what a name says about its column."""

import re
from collections.abc import Sequence

_CAPITALS = {"id", "smr", "sir", "rr", "sd", "se", "ci", "reri", "who"}
_CALENDAR = {"year", "years", "born", "birth", "period", "cohort", "date", "diagnosis"}
_ENDS = {"start", "end", "entry", "exit", "from", "to"}
_AMOUNTS = {"per", "person", "size", "cases", "deaths", "time", "days", "risk"}
_IDENTIFIERS = {"id", "code", "postcode", "zip", "identifier"}


def heading(name: str) -> str:
    """A column's name in words; one that already has capitals or spaces is kept.

    >>> heading("person_years"), heading("rate_per_100000"), heading("pH")
    ('Person-years', 'Rate per 100,000', 'pH')
    """
    if name != name.lower() or " " in name:
        return name
    text = re.sub(r"(?<=\d)_(?=000)", "", name)
    text = re.sub(r"(?<=\d)_(?=\d)", "-", text).replace("_", " ").strip()
    text = re.sub(r"\b(person|mouse|woman) (years?|months?|weeks?|days?|time)\b", r"\1-\2", text)
    text = re.sub(r"\b(non|follow(?= up\b)|age(?= adjusted)) ", r"\1-", text)
    text = re.sub(r"(?<=\bper )\d{4,}\b", lambda match: f"{int(match[0]):,}", text)
    text = " ".join(word.upper() if word in _CAPITALS else word for word in text.split())
    return text[:1].upper() + text[1:]


def holds_years_or_ids(name: str, values: Sequence[float]) -> bool:
    """Whether the numbers in this column are labels, to be written without separators."""
    words = set(re.findall(r"[a-z]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).lower()))
    if words & _IDENTIFIERS:
        return True
    like_years = all(1000 <= value <= 2999 for value in values if abs(value) != float("inf"))
    return like_years and bool(words & (_CALENDAR | _ENDS)) and not words & _AMOUNTS

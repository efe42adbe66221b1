"""The cells of a file before any meaning is put on them.

Each distinct text is held once and cells are numbers that point to it, so the careful work of
later steps is done once for each distinct value, however many rows there are.
"""

import itertools
import re
import unicodedata
from array import array
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from . import limits

Mask = NDArray[np.bool_]
_INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060\ufeff\u00ad]")


@dataclass(frozen=True)
class Column:
    """A column's distinct `values`, and for each row the position of its value (-1 if missing)."""

    name: str
    values: NDArray[Any]
    codes: NDArray[Any]
    lines: NDArray[Any]
    unit: str

    def counts(self) -> NDArray[Any]:
        return np.bincount(self.codes + 1, minlength=len(self.values) + 1)[1:]

    def is_mostly(self, chosen: Mask) -> bool:
        counts = self.counts()
        return bool(2 * counts[chosen].sum() >= counts.sum() > 0)

    def quote(self, chosen: Mask) -> str:
        """The first cell that holds one of the `chosen` values, as "'abc' on line 7"."""
        row = np.append(chosen, False)[self.codes].argmax()
        return f"{self.values[self.codes[row]][:60]!r} on {self.unit} {self.lines[row]}"

    def without(self, chosen: Mask) -> "Column":
        """The column with the `chosen` values made missing."""
        positions = np.append(np.where(chosen, -1, np.cumsum(~chosen) - 1), -1)
        return replace(self, values=self.values[~chosen], codes=positions[self.codes])

    def spread(self, meanings: NDArray[Any], missing: object) -> NDArray[Any]:
        """An entry for each row, given an entry for each distinct value."""
        if (self.codes < 0).any():
            meanings = np.concatenate([meanings, np.array([missing])])
        return meanings[self.codes]

    def where(self, values: Iterable[str]) -> Mask:
        return pd.Index(self.values, dtype=object).isin(list(values))


@dataclass(frozen=True)
class Grid:
    """Rows of `cells`, each a position in `words`; `words[0]` is the empty text."""

    cells: NDArray[Any]
    words: NDArray[Any]
    lines: NDArray[Any]  # where each row is in the file, counting from 1
    lengths: NDArray[Any]  # how many cells each row had, empty ones included
    stored_numbers: frozenset[str]  # words that a workbook held as numbers, so not in any locale
    separator: str | None  # None in a workbook

    @property
    def unit(self) -> str:
        return "line" if self.separator else "row"

    def row(self, position: int) -> list[str]:
        return list(self.words[self.cells[position]])

    def take(self, rows: slice | Mask) -> "Grid":
        return replace(
            self, cells=self.cells[rows], lines=self.lines[rows], lengths=self.lengths[rows]
        )

    def column(self, position: int, name: str) -> Column:
        codes, used = pd.factorize(self.cells[:, position])
        column = Column(name, self.words[used], codes.astype(np.int32), self.lines, self.unit)
        return column.without(used == 0) if (used == 0).any() else column


def gather(rows: Iterable[tuple[int, Sequence[str | float]]], separator: str | None) -> Grid:
    """Collect numbered rows, tidying each cell's spaces and leaving out the empty rows."""
    positions: dict[Any, int] = defaultdict(itertools.count(1).__next__, {"": 0})
    lines, lengths = array("i"), array("i")
    blocks: list[NDArray[Any]] = []
    pending: list[str | float] = []

    def look_up_pending() -> None:
        blocks.append(np.fromiter(map(positions.__getitem__, pending), np.int32, len(pending)))
        pending.clear()

    width, room = 0, limits.MAX_ROWS
    for count, (line, row) in enumerate(rows, 1):
        length = len(row)
        if length > width or count > room:
            width = max(width, length)
            limits.check_shape(count, width)
            room = min(limits.MAX_ROWS, limits.MAX_CELLS // max(width, 1))
        pending.extend(row)
        lines.append(line)
        lengths.append(length)
        if count % 1000 == 0:
            look_up_pending()
    look_up_pending()

    cells = np.zeros((len(lines), width), dtype=np.int32)
    cells[np.arange(width) < np.asarray(lengths)[:, None]] = np.concatenate(blocks)
    stored = frozenset(() if separator else (str(w) for w in positions if isinstance(w, float)))
    found = list(map(str, positions))
    positions.clear()
    blocks.clear()
    words = np.array(found, dtype=object)
    if (tidied := list(map(tidy, found))) != found or stored:
        merged, words = pd.factorize(np.array(tidied, dtype=object))
        cells = merged.astype(np.int32)[cells]
    grid = Grid(cells, words, np.asarray(lines), np.asarray(lengths), stored, separator)
    return grid.take(np.asarray(cells.any(axis=1)))


def tidy(text: str) -> str:
    """`text` without the differences that cannot be seen."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text))
    return " ".join(text.split())


def listed(unit: str, lines: Sequence[int] | NDArray[Any]) -> str:
    """Places in the file, as "line 3" or "lines 3, 8, 9 and 12 more"."""
    more = f" and {len(lines) - 5:,} more" if len(lines) > 5 else ""
    return f"{unit}{'s' * (len(lines) > 1)} {', '.join(map(str, lines[:5]))}{more}"

"""The chapters as the tests read them."""

from functools import cache
from pathlib import Path

import nbformat

ROOT = Path(__file__).resolve().parents[2]
CHAPTERS = {path.stem: path for path in sorted((ROOT / "notebooks").glob("*.ipynb"))}


@cache
def cells(chapter):
    return nbformat.read(CHAPTERS[chapter], as_version=4).cells


def tags(cell):
    return cell.metadata.get("tags", [])


def tagged(chapter, tag):
    return [cell for cell in cells(chapter) if tag in tags(cell)]


def outputs(chapter):
    return [output for cell in cells(chapter) for output in cell.get("outputs", [])]

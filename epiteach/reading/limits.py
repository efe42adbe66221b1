"""How much `read_table` takes on, so that a huge file is refused before it fills the memory."""

import zipfile

MEGABYTE = 1_000_000
MAX_BYTES = 250 * MEGABYTE
MAX_ROWS = 2_000_000
MAX_COLUMNS = 1_000
MAX_CELLS = 30_000_000
MAX_UNPACKED_BYTES = 600 * MEGABYTE
# Real workbooks unpack to 5 to 20 times their size. Small ones are harmless at any ratio.
MAX_UNPACKING_RATIO = 100
HARMLESS_BYTES = 10 * MEGABYTE


def check_bytes(size: int) -> None:
    if size > MAX_BYTES:
        raise ValueError(
            f"The file is over the limit of {MAX_BYTES // MEGABYTE} MB. "
            "Save a copy with only the rows and columns that you need."
        )


def check_shape(rows: int, columns: int) -> None:
    for count, limit, unit in (
        (rows, MAX_ROWS, "rows"),
        (columns, MAX_COLUMNS, "columns"),
        (rows * columns, MAX_CELLS, "cells"),
    ):
        if count > limit:
            raise ValueError(
                f"The table reaches {count:,} {unit}, counting empty ones, and the limit is "
                f"{limit:,}. Copy the rows and columns that you need to a new file."
            )


def check_archive(archive: zipfile.ZipFile, packed: int) -> None:
    """Judge a workbook by the sizes it declares; `zipfile` never unpacks more than those."""
    unpacked = sum(part.file_size for part in archive.infolist())
    limit = min(MAX_UNPACKED_BYTES, max(HARMLESS_BYTES, MAX_UNPACKING_RATIO * packed))
    if unpacked > limit:
        raise ValueError(
            f"The workbook would unpack to {unpacked / MEGABYTE:,.0f} MB, and the limit for a "
            f"file of its size is {limit / MEGABYTE:,.0f} MB. Save the sheet you need as CSV."
        )

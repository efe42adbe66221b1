"""The bytes behind a path or an upload, and what kind of file they make."""

import os
from pathlib import Path
from typing import IO

from . import limits

Source = str | os.PathLike[str] | IO[bytes]

_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old Excel workbook (.xls), or a workbook with a password",
    b"%PDF": "a PDF",
    b"\x1f\x8b": "compressed (.gz or .rds)",
    b"$FL": "an SPSS data set",
    b"<stata_dta>": "a Stata data set",
    b"{\\rtf": "a word-processor document",
    b"<!doctype": "a web page",
    b"<html": "a web page",
    b"<table": "a web page",
    b"<?xml": "an XML document",
}
SAVE_AGAIN = "Save the table as CSV, or as an Excel workbook (.xlsx), and read that."


def load(source: Source) -> tuple[str, bytes]:
    """The file's name and contents."""
    if isinstance(source, str | os.PathLike):
        path = Path(source).expanduser()
        if path.is_dir():
            raise IsADirectoryError(f"{path} is a folder. Give the name of a file inside it.")
        if not path.exists():
            raise FileNotFoundError(
                f"There is no file called {path}. Check the name and its ending, then put the "
                "file beside your notebook or give its full path."
            )
        with path.open("rb") as file:
            return load(file)
    if not hasattr(source, "read"):
        raise TypeError(
            f"path must be a file's name, such as 'cohort.csv', not a {type(source).__name__}."
        )
    size = limits.MAX_BYTES
    if source.seekable():
        size = source.seek(0, os.SEEK_END)
        limits.check_bytes(size)
        source.seek(0)  # an upload is read again when an argument is added
    content = source.read(size + 1)
    if not isinstance(content, bytes):
        raise TypeError("Open the file in binary mode, 'rb', or give its name.")
    limits.check_bytes(len(content))
    return Path(str(getattr(source, "name", "Your file"))).name, content


def is_workbook(content: bytes) -> bool:
    """Tell a workbook from text by its first bytes, since a file's ending is often wrong."""
    start = content[:100].removeprefix(b"\xef\xbb\xbf").lstrip().lower()
    for signature, kind in _OTHER_FORMATS.items():
        if start.startswith(signature.lower()):
            raise ValueError(f"The file is {kind}. {SAVE_AGAIN}")
    return content.startswith(b"PK\x03\x04")

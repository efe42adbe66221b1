import datetime as dt
import io
import zipfile

import openpyxl
import pandas as pd
import pytest

TABLE = [["Age", "Cases"], ["0-4", 1], ["5+", 2]]
SHEET = "xl/worksheets/sheet1.xml"


def workbook(merge=None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
        if merge:
            sheet.merge_cells(merge)
    book.save(file := io.BytesIO())
    return file.getvalue()


def edited(content, old, new):
    file = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(content)) as source,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as copy,
    ):
        for name in source.namelist():
            part = source.read(name)
            if name == SHEET:
                part = part.replace(b" />", b"/>").replace(b"<v></v>", b"<v/>")
                assert old in part
                part = part.replace(old, new)
            copy.writestr(name, part)
    return file.getvalue()


def test_a_workbook_gives_the_same_frame_as_text(read):
    rows = [["Born", "Rate", "Ill"], [dt.date(1950, 3, 4), 1.234, True], ["1951-01-02", "2,5", "n"]]
    pd.testing.assert_frame_equal(
        read(workbook(data=rows)), read("born,rate,ill\n1950-03-04,1.234,yes\n1951-01-02,2.5,no\n")
    )


def test_merged_cells(read):
    titled = workbook(merge="A1:B1", data=[["A town"], [], *TABLE])
    assert read(titled, "from row 3")["cases"].tolist() == [1, 2]
    assert read(workbook(merge="B2:B3", data=TABLE), "B2:B3 are merged")["cases"].count() == 1


def test_bands_stored_as_dates(read):
    ages = [0, dt.date(2024, 4, 1), dt.date(2024, 9, 5), dt.date(2014, 10, 1), "15+"]
    frame = read(workbook(data=[["age", "n"], *([age, 1] for age in ages)]), "restored")
    assert frame["age"].tolist() == ["0", "1-4", "5-9", "10-14", "15+"]


def test_sheets(read):
    assert len(read(workbook(blank=[], data=TABLE))) == 2
    assert len(read(workbook(about=[["Read me"]], data=TABLE), "sheet 'data' was read")) == 2
    both = workbook(men=TABLE, women=TABLE[:2])
    assert len(read(both, sheet="Women")) == 1
    with pytest.raises(ValueError, match=r"several sheets: 'men', 'women'.*sheet="):
        read(both)
    with pytest.raises(ValueError, match="sheet='all' is not in the workbook"):
        read(both, sheet="all")


def test_formulas_need_a_saved_result(read):
    content = workbook(data=[*TABLE[:2], ["5+", "=B2+1"]])
    with pytest.raises(ValueError, match="Cell B3 has a formula whose result was never saved"):
        read(content)
    assert read(edited(content, b"<v/>", b"<v>2</v>"))["cases"].tolist() == [1, 2]
    assert read(edited(content, b'r="B3"', b'r="B3" t="str"'))["cases"].count() == 1


def test_error_cells(read):
    with pytest.raises(ValueError, match="'#REF!' on row 3"):
        read(workbook(data=[*TABLE[:2], ["5+", "#REF!"]]))


def test_a_sheet_that_understates_its_size_loses_no_rows(read):
    assert read(edited(workbook(data=TABLE), b"A1:B3", b"A1:A1"))["cases"].tolist() == [1, 2]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (b"A1:B3", b"A1:XFD1048576", "16,384 columns"),
        (b'r="B3"', b'r="XFD3"', "16,384 columns"),
        (b'<row r="3"', b'<row r="999999999"', "999,999,999 rows"),
        (b"<sheetData>", b"<sheetData>" + b" " * 20_000_000, "would unpack to 20 MB"),
        (b"</sheetData>", b"", "damaged"),
    ],
    ids=["claimed size", "far column", "far row", "unpacks to something huge", "broken XML"],
)
def test_refusals(read, old, new, message):
    with pytest.raises(ValueError, match=message):
        read(edited(workbook(data=TABLE), old, new))


def test_a_download_cut_short(read):
    with pytest.raises(ValueError, match="damaged or incomplete"):
        read(workbook(data=TABLE)[:1000])

import pytest

TEXT = "name,age\nZoë,5–9\nRené,10–14\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_unicode(read, encoding):
    assert read(TEXT.encode(encoding))["name"].tolist() == ["Zoë", "René"]


def test_western_accents_are_shown_for_checking(read):
    frame = read(TEXT.encode("cp1252"), notice="cp1252, which gives 'Zoë'")
    assert frame["name"].tolist() == ["Zoë", "René"]


def test_a_dash_is_the_same_in_every_code_page(read):
    assert read("age,n\n5–9,1\n".encode("cp1250"))["age"].tolist() == ["5–9"]


@pytest.mark.parametrize(
    ("town", "encoding"), [("Łódź Wałbrzych", "cp1250"), ("Москва", "cp1251"), ("北京市", "gbk")]
)
def test_a_code_page_that_cannot_be_told_is_asked_for(read, town, encoding):
    content = f"town,n\n{town},1\n".encode(encoding)
    with pytest.raises(ValueError, match=r"line 2 can be read in several ways: encoding="):
        read(content)
    assert read(content, encoding=encoding)["town"].tolist() == [town]


def test_two_encodings_in_one_file(read):
    with pytest.raises(ValueError, match="line 4 has one in another encoding"):
        read(TEXT.encode("utf-8") + "Chloé,15+\n".encode("cp1252"))


def test_accents_stored_separately_and_invisible_marks(read):
    assert read("name\nZoe\u0308\n\u200bZoë\0\n")["name"].tolist() == ["Zoë", "Zoë"]

"""The reader on real acts. None of them is the Catalogue, but their markup is the same."""

import re

import pytest

from regulation import RegulationError, load_catalogue
from regulation.documents import read_documents


@pytest.fixture
def read(shared):
    def read(path, language="en"):
        documents = read_documents(shared / "eu-documents" / path)
        (document,) = (d for d in documents if d.language == language)
        return document

    return read


def cells(table):
    return [[cell.text for cell in row.cells] for row in table.rows]


@pytest.mark.parametrize(
    ("celex", "tables", "rows"),
    [
        ("02016R1799-20191224", 4, 135),
        ("02018L2001-20181221", 46, 1099),
        ("02004R2216-20070804", 32, 782),
    ],
)
def test_twins_give_the_same_cells(read, celex, tables, rows):
    formex, xhtml = read(f"formex/{celex}"), read(f"xhtml/{celex}.en.xhtml")
    assert (len(formex.tables), sum(len(t.rows) for t in formex.tables)) == (tables, rows)
    assert [cells(t) for t in formex.tables] == [cells(t) for t in xhtml.tables]
    for twin in (formex, xhtml):
        assert f"0{twin.consolidates}-{twin.version_date}" == celex


def test_a_published_annex_equals_its_consolidation(read):
    (published,) = read("xhtml/32019R2028.en.xhtml").tables
    assert cells(published) == cells(read("formex/02016R1799-20191224").tables[-1])
    assert len(read("xhtml/32019R2028.fr.xhtml", "fr").tables[0].rows) == 112


def test_a_deleted_row_is_gone(read):
    codes = {row[0] for t in read("formex/02004R2216-20070804").tables for row in cells(t)}
    assert {"7148", "7149", "7150"} & codes == {"7148", "7150"}


@pytest.mark.parametrize("file", ["", "L_2011334EN.01002501.xml", "L_2011334EN.01002501.doc.xml"])
def test_an_included_annex_is_read_with_its_spans(read, file):
    (table,) = read(f"formex/32011R1319/{file}").tables
    header, first, second, *_ = cells(table)
    assert header[-1] == "Origin"
    assert second == [*first[:2], "128,7", "0", "BR"]


@pytest.mark.parametrize(
    ("path", "name"),
    [
        ("formex/zip/32022R1925.en.zip", "(EU) 2022/1925"),
        ("formex/zip/02016R0679-20160504.en.zip", "(EU) 2016/679"),
        ("formex/32011R1319", "No 1319/2011"),
        ("xhtml/32019R2028.fr.xhtml", "(UE) 2019/2028"),
        ("xhtml/02016R1799-20191224.en.xhtml", "(EU) 2016/1799"),
    ],
)
def test_another_act_is_refused_by_name(shared, path, name):
    with pytest.raises(RegulationError, match=f"{re.escape(name)}.*not the Catalogue"):
        load_catalogue(["en", "fr"], sources=[shared / "eu-documents" / path])

"""A source cannot make the reader leave it, or use memory without bound."""

import zipfile

import pytest

from regulation import RegulationError, load_source
from regulation.documents import limits
from tests.regulation.helpers import (
    consolidated,
    include,
    page,
    published,
    row,
    save,
    table,
    zipped,
)

RYE = table(row("1.1.1", "Rye", "", ""))


def refusal(path, content):
    with pytest.raises(RegulationError) as raised:
        load_source(save(path, content))
    return str(raised.value)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_declared_entity_is_refused(tmp_path, encoding):
    private = save(tmp_path / "private.txt", "Oats").as_uri()
    doctype = f'<!DOCTYPE CONS.ACT [<!ENTITY name SYSTEM "{private}">]><CONS.ACT>'
    text = consolidated(RYE.replace("Rye", "&name;")).replace("<CONS.ACT>", doctype)
    assert "declares XML entities" in refusal(tmp_path / "a.xml", text.encode(encoding))


def test_a_dtd_is_not_loaded(tmp_path):
    dtd = save(tmp_path / "a.dtd", '<!ENTITY name "Oats">').as_uri()
    doctype = f'<!DOCTYPE CONS.ACT SYSTEM "{dtd}"><CONS.ACT>'
    text = consolidated(RYE.replace("Rye", "&name;")).replace("<CONS.ACT>", doctype)
    assert "the entity &name; is never resolved" in refusal(tmp_path / "a.xml", text)


@pytest.mark.parametrize("pack", [dict, zipped])
@pytest.mark.parametrize("reference", ["../outside.xml", "{outside}", "absent.xml", ""])
def test_an_inclusion_stays_inside_the_source(tmp_path, pack, reference):
    outside = save(tmp_path / "outside.xml", f"<ANNEX>{RYE}</ANNEX>")
    files = published(include(reference.format(outside=outside)))
    assert "not a file beside it" in refusal(tmp_path / "source", pack(files))


def test_an_inclusion_follows_no_link_out_of_the_folder(tmp_path):
    folder = save(tmp_path / "source", published(include("link")))
    try:
        (folder / "link").symlink_to(save(tmp_path / "outside.xml", f"<ANNEX>{RYE}</ANNEX>"))
    except OSError:
        pytest.skip("this account may not make symbolic links")
    assert "not a file beside it" in refusal(folder, {})


def test_inclusions_may_nest_but_not_loop(tmp_path):
    nested = published(include("deeper.xml")) | {"deeper.xml": f"<ANNEX>{RYE}</ANNEX>"}
    assert load_source(save(tmp_path, nested) / "act.xml").entries["1.1.1"].name["en"] == "Rye"
    assert "includes itself" in refusal(tmp_path, {"deeper.xml": include("annex.xml")})


def test_a_zip_that_unpacks_too_far_is_refused(tmp_path):
    packed = zipped({"a.xml": b" " * (limits.MAX_BYTES + 1)})
    assert "limit is 64 MiB" in refusal(tmp_path / "a.zip", packed)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: zipped({f"{n}.xml": "<A/>" for n in range(1001)}), "1,000 files"),
        (lambda: zipped(published(RYE), zipfile.ZIP_BZIP2), "packed in an unusual way"),
        (lambda: consolidated("<P/>" * limits.MAX_TAGS), "1,000,000 tags"),
        (lambda: consolidated(table(row(('COLSPAN="999999999"', "x")))), "200 columns"),
        (lambda: consolidated(table(row(('COL="999999999"', "x")))), "200 columns"),
        (lambda: page('<table><tr><td colspan="99999999999"/></tr></table>'), "200 columns"),
        (
            lambda: consolidated(table(row(('COLSPAN="200" ROWSPAN="9999"', "x")), row() * 3000)),
            "500,000 table cells",
        ),
        (lambda: consolidated(table(row(('ROWSPAN="99"', "x" * 2**20)), row() * 99)), "64 MiB"),
        (lambda: consolidated("<P>" * 5000 + "</P>" * 5000), "depth"),
        (lambda: page("<div>" * 5000 + "</div>" * 5000), "depth"),
    ],
)
def test_each_limit_is_named(tmp_path, make, message):
    assert message in refusal(tmp_path / "source", make())


def test_the_deepest_nesting_that_parses_is_read(tmp_path):
    name = "<HT>" * 245 + "Oats" + "</HT>" * 245
    source = save(tmp_path / "a.xml", consolidated(RYE.replace("Rye", name)))
    assert load_source(source).entries["1.1.1"].name["en"] == "Oats"

"""However a document is damaged, the result is a sound Catalogue or a RegulationError."""

import copy
import random
from collections import Counter

import pytest
from lxml import etree

from regulation import Catalogue, RegulationError, load_source, number_key
from tests.regulation.helpers import (
    HEADER,
    consolidated,
    html_row,
    html_table,
    page,
    published,
    row,
    save,
    table,
    zipped,
)

ROUNDS = 80
ANNEX = (
    table(
        row("", "Process", "Definition", "Name"), row("1", "Drying", "Dry.", "[Air-]dried or dry")
    )
    + "<P>1. Cereals</P>"
    + table(
        row(*HEADER),
        row(('COL="1"', "1.1.1."), "Rye<NOTE/> [grist]", "<HT>Secale</HT>", ('ROWSPAN="2"', "Ash")),
        row("1.1.2", '<QUOT.START CODE="2018"/>Oats', '<FT TYPE="NUMBER">10000</FT>'),
        '<?CLG.MDFO ID="O" ACTION="DELETED"?>' + row("1.1.3", "Gone") + '<?CLG.MDFC IDREF="O"?>',
        '<BLK><TI.BLK COL.START="1" COL.END="4">More</TI.BLK></BLK>',
        row("1.2.1", "Maize", "", '<P>If wet:</P><LIST TYPE="DASH"><ITEM>Ash</ITEM></LIST>'),
    )
)
PAGE = page(
    html_table(
        html_row(*HEADER),
        html_row("1.1.1", 'Rye <a href="#E1">(<span class="superscript">1</span>)</a>', "", "Ash"),
        html_row("▼M1 —————"),
        html_row(
            "1.1.2", "Oats", "<i>Avena</i>", f'<table border="0">{html_row("—", "Ash")}</table>'
        ),
    )
)
VALUES = ["", "0", "-1", "2", "3", "199", "9" * 5000, "²", "٣", "D800", "1.1.1", "99.0.0", "7", "["]
VALUES += ["[]", "] [", "—", "(", "../x", "act.xml", "quoted.xml", "FORMEX.DOC", "\ue000", ","]
ATTRIBUTES = ["COL", "COLSPAN", "ROWSPAN", "COL.END", "colspan", "rowspan", "TYPE", "CODE", "FILE"]
ATTRIBUTES += ["FILEREF", "START.DATE", "class", "border", "href"]


def damage_bytes(data, rng):
    start = rng.randrange(len(data))
    end = start + rng.choice([0, 1, 1, 4, 60])
    filling = rng.choice([b"", rng.randbytes(end - start), data[start:end] * 2, b"&x;", b"\0"])
    return data[:start] + filling + data[end:]


def damage_tree(text, rng):
    root = etree.fromstring(text.encode())
    for _ in range(rng.randint(1, 4)):
        elements = list(root.iter("{*}*"))
        element, other = rng.choice(elements), rng.choice(elements)
        match rng.randrange(5):
            case 0:
                element.text = rng.choice(VALUES)
            case 1:
                element.set(rng.choice(element.keys() or ATTRIBUTES), rng.choice(VALUES))
            case 2:
                element.tag = other.tag
            case 3:
                element.append(copy.deepcopy(other))
            case 4 if element is not root:
                element.getparent().remove(element)
    return etree.tostring(root)


def damage_package(rng):
    files = published(ANNEX)
    name = rng.choice(sorted(files))
    return zipped(files | {name: damage_tree(files[name], rng)})


DAMAGES = {
    "formex bytes": lambda rng: damage_bytes(consolidated(ANNEX).encode(), rng),
    "formex tree": lambda rng: damage_tree(consolidated(ANNEX), rng),
    "xhtml bytes": lambda rng: damage_bytes(PAGE.encode(), rng),
    "xhtml tree": lambda rng: damage_tree(PAGE, rng),
    "zip bytes": lambda rng: damage_bytes(zipped(published(ANNEX)), rng),
    "zip members": damage_package,
}


@pytest.mark.parametrize("kind", DAMAGES)
def test_damage_never_gives_a_traceback(tmp_path, kind):
    outcomes = Counter()
    for seed in range(ROUNDS):
        source = save(tmp_path / f"seed-{seed}", DAMAGES[kind](random.Random(seed)))
        try:
            catalogue = load_source(source)
        except RegulationError as error:
            outcomes["refused" if source.name in str(error) else f"no place in: {error}"] += 1
            continue
        outcomes["read"] += 1
        assert list(catalogue.entries) == sorted(catalogue.entries, key=number_key)
        for entry in catalogue.entries.values():
            assert entry.name["en"]
            assert entry.group in catalogue.groups
            assert entry.chapter in catalogue.chapters
        assert Catalogue.from_json(catalogue.to_json()) == catalogue
    assert set(outcomes) == {"read", "refused"}

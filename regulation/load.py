"""Loads the bundled Catalogue."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from lxml import etree

from regulation.editions import edition_named
from regulation.errors import RegulationError
from regulation.model import Catalogue, Chapter, Entry, Group, Process


def load_catalogue(
    languages: Iterable[str], edition: str = "2022", sources: Sequence[Path] = ()
) -> Catalogue:
    act = edition_named(edition).act
    if tuple(languages) != ("en",) or sources:
        raise RegulationError("Only the bundled English Catalogue can be loaded so far.")
    root = etree.parse(Path(__file__).parent / "data" / f"catalogue-{edition}-en.xml")
    chapters, groups, entries, processes = {}, {}, {}, {}
    for heading in root.iterfind(".//GR.SEQ/GR.SEQ/TITLE"):
        number, _, title = "".join(heading.itertext()).partition(". ")
        chapters[number] = Chapter(number, {"en": title})
    for row in root.iterfind(".//ROW"):
        if row.get("TYPE"):
            continue
        number, name, third, last = ("".join(cell.itertext()) for cell in row)
        if number.isdigit():
            words = tuple(w.strip() for w in re.split(r",|/| or ", last))
            processes[int(number)] = Process(int(number), {"en": name}, {"en": last}, {"en": words})
            continue
        main = re.sub(r"(;? \[[^]]*\])+$", "", name)
        synonyms = tuple(re.findall(r"\[([^]]*)\]", name[len(main) :]))
        items = tuple(p.text or "" for p in row[3].iterfind("P"))
        entry = Entry(number, {"en": main}, {"en": synonyms}, {}, {"en": items}, third or None)
        entries[number] = entry
        groups.setdefault(entry.group, Group(entry.group, {"en": f"{main} (group)"}))
    return Catalogue(edition, act, ("en",), frozenset(), chapters, groups, entries, processes)

"""Puts a record's contents, entry, flags, mass and analysis together."""

from collections.abc import Iterator

from service.barcodes.analysis import read_analysis
from service.barcodes.contents import FLESH, Contents, read_contents
from service.barcodes.entries import WATER_G_PER_L, Recognised, choose_entry, recognise
from service.barcodes.ingredients import lexicon
from service.barcodes.mass import read_mass
from service.barcodes.phrases import fold
from service.barcodes.record import Record
from service.barcodes.suggestion import Evidence, Suggestion


def suggest(record: Record) -> Suggestion:
    """The entry (in the 2022 Catalogue), contents, mass and analysis that the record supports."""
    contents = read_contents(record)
    recognised = recognise(record)
    choice = choose_entry(record, recognised, contents)
    density = recognised.kind.density if recognised else WATER_G_PER_L
    mass_g, mass_evidence = read_mass(record.quantity, density)
    analysis, analysis_evidence = read_analysis(
        record.nutriments, by_volume=mass_evidence.reason == "volume"
    )
    evidence = (
        *choice.evidence,
        *contents.evidence,
        *_flags(record, recognised, contents),
        mass_evidence,
        *analysis_evidence,
    )
    return Suggestion(
        barcode=record.barcode,
        name=record.name,
        entry=choice.entry,
        general_entry=choice.general,
        contains=contents.found if contents.complete else None,
        flags=frozenset(each.value for each in evidence if each.subject == "flags"),
        traces=contents.traces,
        mass_g=mass_g,
        analysis=analysis,
        evidence=evidence,
    )


def _flags(record: Record, recognised: Recognised | None, contents: Contents) -> Iterator[Evidence]:
    if recognised is None:
        if contents.found & FLESH and not _is_processed(record):
            yield Evidence("flags", "raw", "raw", "product_name", record.name)
        return
    kind, field, matched = recognised.kind, recognised.field, recognised.matched
    if kind.dairy and ("milk" in contents.found or not contents.complete):
        yield Evidence("flags", "dairy_product", "dairy", field, matched)
    raw = kind.raw == "always" or (kind.raw == "unless_processed" and not _is_processed(record))
    if raw and contents.found & (FLESH | {"egg"}):
        yield Evidence("flags", "raw", "raw", field, matched)


def _is_processed(record: Record) -> bool:
    description = fold(", ".join((record.name, *record.categories)))
    return bool(lexicon().lists["processed"].search(description))

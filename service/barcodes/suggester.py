from service.barcodes.record import Record
from service.barcodes.suggestion import Suggestion


def suggest(record: Record) -> Suggestion:
    """The entry (in the 2022 Catalogue), contents, mass and analysis that the record supports."""
    none: frozenset[str] = frozenset()
    return Suggestion(record.barcode, record.name, None, None, None, none, none, None, {}, ())

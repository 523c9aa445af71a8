"""EU documents in, a plain Catalogue of feed materials out."""

from regulation.errors import RegulationError
from regulation.load import load_catalogue
from regulation.model import (
    EDITIONS,
    LANGUAGES,
    Act,
    Catalogue,
    Chapter,
    Entry,
    Group,
    Process,
    Text,
    number_key,
)

__all__ = [
    "EDITIONS",
    "LANGUAGES",
    "Act",
    "Catalogue",
    "Chapter",
    "Entry",
    "Group",
    "Process",
    "RegulationError",
    "Text",
    "load_catalogue",
    "number_key",
]

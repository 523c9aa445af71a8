"""How much one source may hold."""

from dataclasses import dataclass

from regulation.errors import RegulationError

MAX_FILES = 1000
MAX_BYTES = 64 * 2**20
MAX_TAGS = 1_000_000
MAX_CELLS = 500_000
MAX_COLUMNS = 200


def too_large(place: str, what: str) -> RegulationError:
    return RegulationError(
        f"{place} is too large: the limit is {what}. The Catalogue is far smaller; "
        "give only its own files as the source."
    )


def check_size(place: str, size: int) -> None:
    if size > MAX_BYTES:
        raise too_large(place, f"{MAX_BYTES // 2**20} MiB, unpacked, for one source")


@dataclass
class Budget:
    """What one source has used so far, so that many small parts cannot add up to a huge one."""

    size: int = 0
    tags: int = 0
    cells: int = 0

    def spend(self, place: str, *, size: int = 0, tags: int = 0, cells: int = 0) -> None:
        self.size += size
        self.tags += tags
        self.cells += cells
        check_size(place, self.size)
        if self.tags > MAX_TAGS:
            raise too_large(place, f"{MAX_TAGS:,} tags for one source")
        if self.cells > MAX_CELLS:
            raise too_large(place, f"{MAX_CELLS:,} table cells, spans included, for one source")

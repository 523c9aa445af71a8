"""What is left of a document once its format no longer matters."""

from dataclasses import dataclass


@dataclass(frozen=True, eq=False, slots=True)
class Cell:
    """A cell that spans is the same object in every place that it covers."""

    lines: tuple[str, ...] = ()
    wholly_italic: bool = False

    @property
    def text(self) -> str:
        return " ".join(self.lines)


@dataclass(frozen=True, slots=True)
class Row:
    cells: tuple[Cell, ...]
    place: str


@dataclass(frozen=True)
class Table:
    rows: tuple[Row, ...]


Block = str | Table


@dataclass(frozen=True)
class Document:
    """One act in one language. What the file does not state is left empty."""

    origin: str
    language: str
    title: str
    consolidates: str  # such as 2013R0068
    version_date: str  # of a consolidated text, as YYYYMMDD
    blocks: tuple[Block, ...]

    @property
    def tables(self) -> list[Table]:
        return [block for block in self.blocks if isinstance(block, Table)]

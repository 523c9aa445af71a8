"""Lays out cells that span rows and columns."""

from dataclasses import dataclass

from regulation.documents.content import Cell, Row, Table
from regulation.documents.limits import MAX_COLUMNS, Budget, too_large


@dataclass(frozen=True, slots=True)
class Span:
    cell: Cell
    columns: int = 1
    rows: int = 1
    first_column: int | None = None  # from 1; None takes the next free one


class Grid:
    def __init__(self, budget: Budget) -> None:
        self._budget = budget
        self._rows: list[Row] = []
        self._hanging: dict[int, tuple[Cell, int]] = {}  # column: (cell, rows still to cover)

    def add_row(self, spans: list[Span], place: str) -> None:
        """A row with no text of its own, such as a deleted one, counts for spans but is dropped."""
        column = 0
        for span in spans:
            if span.first_column:
                column = span.first_column - 1
            else:
                while column in self._hanging:
                    column += 1
            if column + span.columns > MAX_COLUMNS:
                raise too_large(f"{place}: the table", f"{MAX_COLUMNS} columns")
            self._budget.spend(f"{place}: the table", cells=span.columns)
            for covered in range(column, column + span.columns):
                self._hanging[covered] = (span.cell, span.rows)
            column += span.columns
        width = max(self._hanging, default=-1) + 1
        cells = tuple(self._hanging[i][0] if i in self._hanging else Cell() for i in range(width))
        size = sum(len(line) for cell in cells for line in cell.lines)
        from_above = max(width - sum(span.columns for span in spans), 0)
        self._budget.spend(f"{place}: the table", cells=from_above, size=size)
        self._hanging = {i: (cell, n - 1) for i, (cell, n) in self._hanging.items() if n > 1}
        if any(span.cell.lines for span in spans):
            self._rows.append(Row(cells, place))

    def table(self) -> Table:
        return Table(tuple(self._rows))

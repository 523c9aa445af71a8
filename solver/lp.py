"""HiGHS, fed with arrays. Its answers only guide the search, which checks them for itself."""

from dataclasses import dataclass

import highspy
import numpy as np
from numpy.typing import ArrayLike, NDArray

from solver.clock import Clock
from solver.model import Floats, Ints

_PIVOTS = 2000
"""Simplex steps between two looks at the clock."""
_MOST_SLICES = 500
INFINITY = highspy.kHighsInf
Entries = tuple[ArrayLike, ArrayLike, ArrayLike]
"""Rows, columns and values of part of a matrix, which broadcast against each other."""


@dataclass(frozen=True)
class Solution:
    objective: float
    values: Floats
    duals: Floats
    """What one more unit on the right-hand side of each row would earn."""


def _spread(values: ArrayLike, size: int) -> Floats:
    return np.full(size, values, float)


def _compressed(
    entries: tuple[Entries, ...], axis: int, size: int
) -> tuple[int, NDArray[np.int32], NDArray[np.int32], Floats]:
    blocks = [np.broadcast_arrays(*block) for block in entries]
    major, minor, values = (
        np.concatenate([np.zeros(0), *(block[part].ravel() for block in blocks)])
        for part in (axis, 1 - axis, 2)
    )
    kept = np.flatnonzero(values)
    kept = kept[np.argsort(major[kept], kind="stable")]
    starts = np.searchsorted(major[kept], np.arange(size))
    return len(kept), starts.astype(np.int32), minor[kept].astype(np.int32), values[kept]


class LinearProgram:
    """A maximisation that can be changed and solved again from its last basis."""

    def __init__(self) -> None:
        self._highs = highspy.Highs()  # type: ignore[no-untyped-call]
        self.configure(output_flag=False, threads=1, presolve="off")
        self._highs.changeObjectiveSense(highspy.ObjSense.kMaximize)
        self.width = self.height = 0

    def configure(self, **options: bool | int | float | str) -> None:
        for name, value in options.items():
            self._highs.setOptionValue(name, value)

    def columns(
        self, cost: ArrayLike, high: ArrayLike, low: ArrayLike = 0, *entries: Entries
    ) -> Ints:
        """Add a column for each cost. The entries' columns count from the first new one."""
        size = np.size(cost)
        bounds = _spread(cost, size), _spread(low, size), _spread(high, size)
        filled, starts, rows, values = _compressed(entries, 1, size)
        self._highs.addCols(size, *bounds, filled, starts, rows, values)
        self.width += size
        return np.arange(self.width - size, self.width)

    def rows(self, size: int, low: ArrayLike, high: ArrayLike, *entries: Entries) -> Ints:
        """The entries' rows count from the first new one."""
        bounds = _spread(low, size), _spread(high, size)
        filled, starts, columns, values = _compressed(entries, 0, size)
        self._highs.addRows(size, *bounds, filled, starts, columns, values)
        self.height += size
        return np.arange(self.height - size, self.height)

    def bound(self, columns: Ints, low: ArrayLike, high: ArrayLike) -> None:
        size = len(columns)
        indexes = columns.astype(np.int32)
        self._highs.changeColsBounds(size, indexes, _spread(low, size), _spread(high, size))

    def release(self, rows: Ints) -> None:
        for row in rows.tolist():
            self._highs.changeRowBounds(row, -INFINITY, INFINITY)

    def solve(self, clock: Clock) -> Solution | None:
        """None if there is no optimum, or no time to find it."""
        self.configure(simplex_iteration_limit=_PIVOTS)
        for _ in range(_MOST_SLICES):
            status = self._highs.getModelStatus() if self._run(clock) else None
            if status != highspy.HighsModelStatus.kIterationLimit:
                break
        return self._solution() if status == highspy.HighsModelStatus.kOptimal else None

    def reduced_costs(self, columns: Ints) -> Floats:
        """What one more unit of each column would earn, at the last solution."""
        return np.array(self._highs.getSolution().col_dual)[columns]

    def _run(self, clock: Clock) -> bool:
        if clock.expired:
            return False
        # The limit counts all the runs of this program.
        self.configure(time_limit=self._highs.getRunTime() + clock.left_s)
        self._highs.run()
        return True

    def _solution(self) -> Solution:
        found = self._highs.getSolution()
        objective = self._highs.getObjectiveValue()
        return Solution(objective, np.array(found.col_value), np.array(found.row_dual))

"""HiGHS, fed with arrays. No plan and no proof of optimality rests on its answers."""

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

    def ceiling(self, whole: Ints, clock: Clock) -> float:
        """HiGHS's bound from cutting planes, with these columns, one or more, kept whole."""
        kinds = np.full(len(whole), highspy.HighsVarType.kInteger.value, np.uint8)
        self._highs.changeColsIntegrality(len(whole), whole.astype(np.int32), kinds)
        self.configure(presolve="on", mip_max_nodes=1, mip_allow_restart=False)
        for heuristic in ("rins", "rens", "root_reduced_cost", "feasibility_jump"):
            self.configure(**{f"mip_heuristic_run_{heuristic}": False})
        self._highs.cbMipInterrupt.subscribe(lambda event: event.interrupt(clock.expired))
        status, ended = highspy.HighsModelStatus, self._run(clock)
        sound = (status.kOptimal, status.kSolutionLimit)
        if ended and self._highs.getModelStatus() in sound:
            return self._highs.getInfo().mip_dual_bound
        return INFINITY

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

"""Tabu search over which boxes are open, against linear rules that are learned as it goes.

When the orders fill the sorter to the brim, the open boxes must add up to each order's mass with
almost nothing to spare. Branching is slow at such sums; weighing every swap at once is fast.
"""

import numpy as np

from solver.model import Bools, Floats

_TENURE = (3, 10)
_RAISE, _EASE = 1.15, 0.97
_ESTIMATES = 6


class Tabu:
    """A rule or an estimate is a vector with a weight for each box, then a constant."""

    def __init__(self, opened: Bools, random: np.random.Generator) -> None:
        self.opened = opened.copy()
        self._random, self._steps = random, 0
        self._free_at = np.zeros(len(opened) + 1, np.int64)
        self._rules = np.zeros((0, len(opened) + 1))
        self._estimates = np.zeros((0, len(opened) + 1))
        self._fines = np.zeros(0)
        self._least_fines = np.zeros(0)

    def require(self, rule: Floats, fine: float) -> None:
        """The rule must not be negative. `fine` is a first price for each unit by which it is."""
        if not (self._rules == rule).all(axis=1).any():
            self._rules = np.vstack([self._rules, rule])
            self._fines = np.append(self._fines, fine)
            self._least_fines = np.append(self._least_fines, fine / 10)

    def cap(self, estimate: Floats) -> None:
        """The merit is at most this. The first estimate is kept for good, and the latest few."""
        rows = np.vstack([self._estimates, estimate])
        self._estimates = np.delete(rows, 1, axis=0) if len(rows) > _ESTIMATES else rows

    def _at(self, rows: Floats) -> Floats:
        return np.asarray(rows[:, np.append(self.opened, True)].sum(axis=1))

    def promises(self, merit: float) -> bool:
        return bool((self._at(self._rules) >= 0).all() and self._at(self._estimates).min() > merit)

    def step(self) -> None:
        """Make the best move that opens a box, shuts one, or both."""
        self._steps += 1
        allowed = self._free_at[:-1] <= self._steps
        # The last index stands for no box.
        shutting = np.append(np.flatnonzero(self.opened & allowed), -1)
        opening = np.append(np.flatnonzero(~self.opened & allowed), -1)
        slack = self._at(self._rules)
        score = _after(self._estimates, self._at(self._estimates), shutting, opening).min(axis=0)
        near = slack < 2 * np.abs(self._rules[:, :-1]).max(axis=1, initial=0)
        fines = self._fines[near]
        broken = _after(self._rules[near] * fines[:, None], slack[near] * fines, shutting, opening)
        score += np.minimum(broken, 0, out=broken).sum(axis=0)
        score[-1, -1] = -np.inf
        row, column = np.unravel_index(score.argmax(), score.shape)
        for box in (shutting[row], opening[column]):
            if box >= 0:
                self.opened[box] ^= True
                self._free_at[box] = self._steps + self._random.integers(*_TENURE)
        fines = self._fines * np.where(self._at(self._rules) < 0, _RAISE, _EASE)
        self._fines = np.clip(fines, self._least_fines, self._least_fines * 1e5)


def _after(rows: Floats, now: Floats, shutting: np.ndarray, opening: np.ndarray) -> np.ndarray:
    weights = rows.astype(np.float32)
    weights[:, -1] = 0
    without = now.astype(np.float32)[:, None] - weights[:, shutting]
    return np.asarray(without[:, :, None] + np.ascontiguousarray(weights[:, opening])[:, None, :])

"""What is run, and what the planner must reach."""

from dataclasses import dataclass

PRODUCT, GECODE, CP_SAT, SCIP = SOLVERS = ("sort-dss", "Gecode", "CP-SAT", "SCIP")
MILLION = 1_000_000


@dataclass(frozen=True)
class Case:
    experiment: str
    family: str
    articles: int
    seeds: int
    target_gap: float = 0.0
    """Zero asks for a proof."""
    within_s: float = 15

    @property
    def time_limit_s(self) -> float:
        """A million articles take a while to read, and the whole call must end in time."""
        return self.within_s * 0.75 if self.articles >= MILLION else self.within_s

    def runs(self, solver: str, seed: int) -> bool:
        """The peers fail long before a million, and Gecode's model fits only the paper's family."""
        if solver == PRODUCT or self.experiment != "targets":
            return True
        if solver == GECODE:
            return seed == 1 and self.family == "paper" and self.articles <= 10_000
        return seed == 1 and self.articles < MILLION


CASES = (
    *(Case("optimum", "paper", articles, 5) for articles in range(100, 401, 100)),
    *(Case("error", "paper", articles, 5) for articles in range(500, 1001, 100)),
    Case("targets", "paper", 10_000, 3),
    Case("targets", "paper", 100_000, 3),
    Case("targets", "boxes", 20_000, 3, 0.0025),
    Case("targets", "tight", 3_000, 3, 0.0025),
    Case("targets", "plant", 10_000, 3, 0.0025),
    Case("targets", "plant", 100_000, 3, 0.005),
    Case("targets", "paper", MILLION, 1, 0.01, 60),
    Case("targets", "plant", MILLION, 1, 0.01, 60),
)
EXPERIMENTS = tuple(dict.fromkeys(case.experiment for case in CASES))

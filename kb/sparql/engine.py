"""Sends each query to the processes that hold what it reads."""

from collections.abc import Callable
from pathlib import Path
from typing import cast

from kb.sparql.model import Formats, Limits, Load, Pieces, Result, Run
from kb.sparql.pool import Pool


class Engine:
    """Thread-safe. A query on the ontology alone never waits for the plant's graph."""

    def __init__(
        self, limits: Limits, processes: int, plant_processes: int, most_waiting: int
    ) -> None:
        self._limits = limits
        self._ontology_pool = Pool(limits, 2, processes, most_waiting)
        self._plant_pool = Pool(limits, 1, plant_processes, most_waiting)

    def run(
        self, text: str, formats: Formats, ontology: Path, plant: Callable[[], Pieces]
    ) -> Result:
        """`plant` is called only if the answer may depend on it. Raises QueryError."""
        alone = Load(ontology, None)
        result = self._ontology_pool.run(alone, Run(text, formats, self._limits.result_bytes))
        if result is not None:
            return result
        pieces = plant()
        query = Run(text, formats, self._limits.result_bytes, plant_is_empty=not pieces)
        if pieces:
            return cast(Result, self._plant_pool.run(Load(ontology, pieces), query))
        return cast(Result, self._ontology_pool.run(alone, query))

    def close(self) -> None:
        self._ontology_pool.close()
        self._plant_pool.close()

"""Keeps rows on disk, so that memory stays flat."""

import os
import pickle
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import IO, Generic, TypeVar

Item = TypeVar("Item")

_ROWS_AT_ONCE = 2000


class Spool(Generic[Item]):
    """Once filled, it can be read any number of times, even by several readers in turn."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self._starts: list[int] = []
        self._length = 0

    def fill(self, rows: Iterable[Item]) -> Iterator[list[Item]]:
        """Gives each batch once it is written."""
        rows = iter(rows)
        while batch := list(islice(rows, _ROWS_AT_ONCE)):
            self._starts.append(self._file.seek(0, os.SEEK_END))
            pickle.dump(batch, self._file)
            self._length += len(batch)
            yield batch

    def batches(self) -> Iterator[list[Item]]:
        for start in self._starts:
            self._file.seek(start)
            yield pickle.load(self._file)

    def __iter__(self) -> Iterator[Item]:
        return chain.from_iterable(self.batches())

    def __len__(self) -> int:
        return self._length

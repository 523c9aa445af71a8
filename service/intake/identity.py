"""Ids for rows that have none, such that the same file always gets the same ones."""

import re
from collections import Counter
from hashlib import blake2b
from typing import Any

import msgspec
from sqlalchemy import Connection, Table, select

_GIVEN_ID = re.compile(r"([0-9a-f]{8})-([0-9a-f]{8})(?:-[0-9]+)?")
_encode = msgspec.json.Encoder(order="sorted").encode


class RowIds:
    """An id is a digest of all the rows, a digest of its own row, and a number for equal rows.

    The digests are of the values as understood, so neither the file's format nor the order of its
    rows and columns changes them. Another delivery differs somewhere, and so gets other ids.
    """

    def __init__(self, delivery: str | None) -> None:
        self._sum = _digest(delivery)
        self._given: Counter[str] = Counter()

    def see(self, fields: dict[str, Any]) -> None:
        """Call this for every row before the first `give`."""
        self._sum += _digest(fields)

    def give(self, fields: dict[str, Any]) -> str:
        row = _short(_digest(fields))
        self._given[row] += 1
        repeat = self._given[row]
        return f"{_short(self._sum)}-{row}" + (f"-{repeat}" if repeat > 1 else "")

    def count_seen_elsewhere(self, db: Connection, table: Table) -> int:
        """How many of these rows have also come in another file."""
        file = _short(self._sum)
        others = select(table.c.id).where(
            table.c.id.like("________-%"), ~table.c.id.like(f"{file}%")
        )
        stored = map(_GIVEN_ID.fullmatch, db.scalars(others))
        shared = {found[2] for found in stored if found and found[2] in self._given}
        return sum(self._given[row] for row in shared)


def _digest(value: object) -> int:
    return int.from_bytes(blake2b(_encode(value), digest_size=8).digest())


def _short(digest: int) -> str:
    return f"{digest % 2**32:08x}"

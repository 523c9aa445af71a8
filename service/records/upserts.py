"""Writing many rows at once: all of them or none."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import TypeVar

from sqlalchemy import Connection

from service.documents import shown
from service.errors import BadInput, FieldError
from service.i18n import _
from service.records.log import revise
from service.schemas.records import CustomerOrder, StockArticle

Entry = TypeVar("Entry", StockArticle, CustomerOrder)


@dataclass(frozen=True)
class RowError:
    index: int
    field: str
    detail: str


@dataclass
class Upserted:
    added: int = 0
    changed: int = 0
    unchanged: int = 0
    errors: list[RowError] = field(default_factory=list)

    def refuse(self, index: int, error: BadInput) -> None:
        """Note a row's errors, whose pointers are relative to the row."""
        for each in error.errors:
            self.errors.append(RowError(index, each.pointer.split("/")[1], each.detail))

    def raise_errors(self) -> None:
        """For a batch of one."""
        if self.errors:
            raise BadInput.of([FieldError(f"/{each.field}", each.detail) for each in self.errors])


def distinct_rows(rows: Iterable[Entry], outcome: Upserted) -> Iterator[tuple[int, Entry]]:
    seen = set()
    for index, row in enumerate(rows):
        if row.id in seen:
            detail = _("An earlier row has the id %(id)s. Give each its own.", id=shown(row.id))
            outcome.errors.append(RowError(index, "id", detail))
        else:
            seen.add(row.id)
            yield index, row


def all_or_nothing(
    db: Connection,
    write: Callable[[], Upserted],
    actor: str,
    subject: str,
    dry_run: bool,
    source: str | None,
) -> Upserted:
    with db.begin_nested() as savepoint:
        outcome = write()
        if dry_run or outcome.errors or not (outcome.added or outcome.changed):
            savepoint.rollback()
        else:
            counts = {name: getattr(outcome, name) for name in ("added", "changed", "unchanged")}
            name = source and PurePath(source).name.encode(errors="replace").decode()
            revise(db, actor, "import", subject, source=name, **counts)
    outcome.errors.sort(key=lambda error: error.index)
    return outcome

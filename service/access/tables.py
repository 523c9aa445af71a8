"""The tables of accounts and their credentials, none of which is kept in the clear."""

import hashlib

from sqlalchemy import Column, DateTime, ForeignKey, Integer, Table, Text

from service.storage.tables import Key, metadata


def digest(text: str) -> str:
    """Tokens are long and random, so a fast hash is enough for them."""
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()


def _of_account() -> Column[str]:
    owner = ForeignKey("accounts.name", ondelete="CASCADE")
    return Column("account", Key, owner, nullable=False, index=True)


accounts = Table(
    "accounts",
    metadata,
    Column("name", Key, primary_key=True),
    Column("role", Text, nullable=False),
    Column("password_hash", Text, nullable=False),
    Column("created_at", DateTime, nullable=False),
)

tokens = Table(
    "tokens",
    metadata,
    Column("id", Integer, primary_key=True),
    _of_account(),
    Column("name", Text, nullable=False),
    Column("role", Text, nullable=False),
    Column("digest", Key, nullable=False, unique=True),
    Column("created_at", DateTime, nullable=False),
    sqlite_autoincrement=True,
)

sessions = Table(
    "sessions",
    metadata,
    Column("digest", Key, primary_key=True),
    _of_account(),
    Column("ends_at", DateTime, nullable=False),
)

# Names are hashed, as people type passwords into the wrong field.
log_in_attempts = Table(
    "log_in_attempts",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("name_digest", Key, nullable=False, index=True),
    Column("address", Key, nullable=False, index=True),
    Column("at", DateTime, nullable=False),
)

signing_keys = Table(
    "signing_keys",
    metadata,
    Column("purpose", Key, primary_key=True),
    Column("value", Text, nullable=False),
)

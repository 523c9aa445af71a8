"""The plant's database: SQLite by default, or PostgreSQL, with the same code."""

from service.storage.database import Database, open_database, reading, writing

__all__ = ["Database", "open_database", "reading", "writing"]

"""The plant's database: SQLite by default, or PostgreSQL, with the same code."""

from service.storage.database import Database, database_file, open_database, reading, writing

__all__ = ["Database", "database_file", "open_database", "reading", "writing"]

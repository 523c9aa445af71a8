"""The whole plant in one file, which restores into SQLite or PostgreSQL."""

from service.backup.archive import Manifest
from service.backup.restoring import restore
from service.backup.saving import back_up

__all__ = ["Manifest", "back_up", "restore"]

"""The files of a folder or a zip, read within limits and never from outside it."""

import zipfile
import zlib
from abc import ABC, abstractmethod
from pathlib import Path, PurePosixPath

from regulation.documents.limits import MAX_BYTES, MAX_FILES, Budget, check_size, too_large
from regulation.documents.markup import Element, parse
from regulation.errors import RegulationError

MARKUP_SUFFIXES = (".xml", ".fmx", ".fmx4", ".xhtml", ".html", ".htm")
# What zipfile raises for a damaged, encrypted or exotic archive.
ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError)


def is_visible(name: str) -> bool:
    return not any(part.startswith((".", "__MACOSX")) for part in PurePosixPath(name).parts)


class Package(ABC):
    def __init__(self, path: Path, budget: Budget) -> None:
        self.path = path
        self.budget = budget
        self._roots: dict[str, Element] = {}

    @abstractmethod
    def place(self, name: str) -> str: ...

    @abstractmethod
    def holds(self, name: str) -> bool: ...

    @abstractmethod
    def _read(self, name: str) -> bytes: ...

    def root(self, name: str) -> Element:
        if name not in self._roots:
            data = self._read(name)
            self.budget.spend(self.place(name), size=len(data), tags=data.count(b"<"))
            self._roots[name] = parse(data, self.place(name))
        return self._roots[name]

    def beside(self, name: str, reference: str) -> str | None:
        """The file that `name` refers to, if it lies in the same folder."""
        if not reference or reference.startswith(".") or set(reference) & set("/\\:"):
            return None
        sibling = str(PurePosixPath(name).parent / reference)
        return sibling if self.holds(sibling) else None

    def referred_to(self, name: str, reference: str) -> str:
        sibling = self.beside(name, reference)
        if sibling is None:
            raise RegulationError(
                f"{self.place(name)} refers to {reference[:100]!r}, which is not a file beside "
                "it. Give the whole zip or folder of the act; nothing outside it is read."
            )
        return sibling


class Folder(Package):
    def place(self, name: str) -> str:
        return str(self.path / name)

    def holds(self, name: str) -> bool:
        file = self.path / name
        return file.is_file() and file.resolve().parent == self.path.resolve()

    def _read(self, name: str) -> bytes:
        file = self.path / name
        check_size(self.place(name), self.budget.size + file.stat().st_size)
        return file.read_bytes()


class Zip(Package):
    def __init__(self, path: Path, archive: zipfile.ZipFile, budget: Budget) -> None:
        super().__init__(path, budget)
        if len(archive.infolist()) > MAX_FILES:
            raise too_large(str(path), f"{MAX_FILES:,} files")
        self._archive = archive
        self.names = sorted(
            name
            for name in set(archive.namelist())
            if is_visible(name) and name.lower().endswith(MARKUP_SUFFIXES)
        )

    def place(self, name: str) -> str:
        return f"{name} in {self.path}"

    def holds(self, name: str) -> bool:
        return name in self.names

    def _read(self, name: str) -> bytes:
        member = self._archive.getinfo(name)
        check_size(self.place(name), self.budget.size + member.file_size)
        # zipfile unpacks the other methods in one piece, whatever size the member claims.
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise RegulationError(
                f"{self.place(name)} is packed in an unusual way. Unpack the zip and give the "
                "folder."
            )
        with self._archive.open(member) as stream:
            return stream.read(MAX_BYTES)

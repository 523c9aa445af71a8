"""Finds the documents in what a user downloaded: a zip, a folder or one file."""

import zipfile
from pathlib import Path

from regulation.documents.acts import files_of_act, read_acts
from regulation.documents.content import Document
from regulation.documents.limits import MAX_FILES, Budget, check_size, too_large
from regulation.documents.packages import MARKUP_SUFFIXES, ZIP_FAULTS, Folder, Zip, is_visible
from regulation.errors import RegulationError


def read_documents(source: Path) -> list[Document]:
    try:
        if source.is_dir():
            documents = _read_folder(source, Budget()) or _read_subfolders(source, Budget())
        elif source.is_file():
            documents = _read_file(source, Budget())
        else:
            raise RegulationError(f"{source} is no file or folder. Check the path.")
    except OSError as error:
        raise RegulationError(
            f"{error.filename or source} cannot be read: {error.strerror}."
        ) from error
    if not documents:
        raise RegulationError(f"{source} holds no act in Formex (.xml) or EUR-Lex XHTML (.html).")
    return documents


def _listing(folder: Path) -> list[Path]:
    paths = sorted(path for path in folder.iterdir() if is_visible(path.name))
    if len(paths) > MAX_FILES:
        raise too_large(str(folder), f"{MAX_FILES:,} files")
    return paths


def _read_subfolders(folder: Path, budget: Budget) -> list[Document]:
    """Unpacking the zip of each language leaves a folder of folders."""
    subfolders = [path for path in _listing(folder) if path.is_dir() and not path.is_symlink()]
    return [document for path in subfolders for document in _read_folder(path, budget)]


def _read_folder(folder: Path, budget: Budget) -> list[Document]:
    files = [path for path in _listing(folder) if path.is_file()]
    names = [file.name for file in files if file.suffix.lower() in MARKUP_SUFFIXES]
    documents = read_acts(Folder(folder, budget), names)
    for file in files:
        if file.suffix.lower() == ".zip":
            documents += _read_zip(file, budget)
    return documents


def _read_file(file: Path, budget: Budget) -> list[Document]:
    with file.open("rb") as stream:
        if stream.read(2) == b"PK":
            return _read_zip(file, budget)
    folder = Folder(file.parent, budget)
    return read_acts(folder, files_of_act(folder, file.name))


def _read_zip(file: Path, budget: Budget) -> list[Document]:
    check_size(str(file), file.stat().st_size)
    try:
        with zipfile.ZipFile(file) as archive:
            package = Zip(file, archive, budget)
            return read_acts(package, package.names)
    except ZIP_FAULTS as error:
        raise RegulationError(
            f"{file} is a damaged or locked zip ({error}). Download it again."
        ) from error

"""Puts the files of a package together into acts."""

from collections.abc import Sequence

from regulation.documents.content import Block, Document
from regulation.documents.formex import FormexReader, Inclusion, included_files
from regulation.documents.markup import Element, tag_of
from regulation.documents.packages import Package
from regulation.documents.xhtml import XhtmlReader
from regulation.errors import RegulationError

_DESCRIPTOR = "DOC"
_TABLE_OF_CONTENTS = "PUBLICATION"


def files_of_act(package: Package, name: str) -> list[str]:
    """An act's annexes are files of their own, which only its descriptor names."""
    descriptor = package.beside(name, _descriptor_name(package.root(name)))
    if descriptor and name in (package.beside(descriptor, f) for f in _listed(package, descriptor)):
        return [descriptor]
    return [name]


def read_acts(package: Package, names: Sequence[str]) -> list[Document]:
    pages, acts, loose = [], [], []
    for name in names:
        kind = tag_of(package.root(name))
        if kind == "html":
            pages.append(XhtmlReader(package.place(name), package.budget).read(package.root(name)))
        elif kind == _DESCRIPTOR and (listed := _listed(package, name)):
            acts.append([package.referred_to(name, file) for file in listed])
        elif kind != _TABLE_OF_CONTENTS:
            loose.append(name)
    taken = {name for act in acts for name in act}
    for name in [*taken, *loose]:
        references = included_files(package.root(name))
        taken.update({package.beside(name, file) or "" for file in references} - {name})
    # Without a descriptor, the files of one act still all name the same one.
    by_descriptor: dict[str, list[str]] = {}
    for name in loose:
        if name not in taken:
            by_descriptor.setdefault(_descriptor_name(package.root(name)) or name, []).append(name)
    used: set[str] = set()
    return pages + [_formex_act(package, act, used) for act in [*acts, *by_descriptor.values()]]


def _descriptor_name(root: Element) -> str:
    reference = root.find(".//BIB.INSTANCE/DOCUMENT.REF")
    return "" if reference is None else reference.get("FILE", "")


def _listed(package: Package, descriptor: str) -> list[str]:
    references = package.root(descriptor).iterfind("FMX//REF.PHYS")
    files = [e.get("FILE", "") for e in references if e.get("TYPE", "DOC.XML") == "DOC.XML"]
    return list(dict.fromkeys(files))


def _formex_act(package: Package, names: list[str], used: set[str]) -> Document:
    blocks = _blocks(package, names, used)
    root, origin = package.root(names[0]), package.place(names[0])
    is_annex = tag_of(root) in ("ANNEX", "CONS.ANNEX")
    title = None if is_annex else next(iter(root.findall("TITLE") + root.findall("*/TITLE")), None)
    version = root.find("INFO.CONSLEG")
    return Document(
        origin=origin,
        language=(root.findtext(".//LG.DOC") or "").strip().lower(),
        title="" if title is None else FormexReader(origin, package.budget).cell(title).text,
        consolidates="" if version is None else version.get("CONSLEG.REF", ""),
        version_date="" if version is None else version.get("START.DATE", ""),
        blocks=blocks,
    )


def _blocks(package: Package, names: list[str], used: set[str]) -> tuple[Block, ...]:
    """Each file is read once at most, which rules out both loops and blow-up."""
    blocks: list[Block] = []
    waiting: list[Block | Inclusion] = [Inclusion(name) for name in reversed(names)]
    while waiting:
        part = waiting.pop()
        if not isinstance(part, Inclusion):
            blocks.append(part)
            continue
        name = part.file_name
        if name in used:
            raise RegulationError(
                f"{package.place(name)} is included twice, or includes itself. "
                "Download the act again."
            )
        used.add(name)
        parts = FormexReader(package.place(name), package.budget).read(package.root(name))
        waiting += (
            Inclusion(package.referred_to(name, p.file_name)) if isinstance(p, Inclusion) else p
            for p in reversed(parts)
        )
    return tuple(blocks)

import sys
import time
from fractions import Fraction
from pathlib import Path

import psutil
import pytest

from kb import JavaSettings, KnowledgeBase, Part, Profile, Request

ROOT = Path(__file__).parents[2]
NO_JAVA = JavaSettings(path=Path("no-such-java"))
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="uses signals and shell scripts")


def words(text):
    return frozenset(text.split())


def article(category=None, contains=None, flags="", processes=()):
    contents = None if contains is None else words(contains)
    return Profile(category, contents, words(flags), frozenset(processes))


def order(categories="", to=None, exclude="", free_of="", processes=(), met="", mixture=()):
    parts = tuple(Part(words(c), Fraction(low), Fraction(high)) for c, low, high in mixture)
    return Request(
        words(categories),
        parts,
        words(exclude),
        words(free_of),
        frozenset(processes),
        to,
        words(met),
    )


def reopen(knowledge, cache_folder, java=None):
    """The same ontology, as a new process with this cache would see it."""
    return KnowledgeBase(knowledge.graph_file.parent, java, cache_folder)


def fake_java(folder, script, **settings):
    path = folder / "java"
    path.write_text(f"#!/bin/sh\n{script}\n", encoding="utf-8")
    path.chmod(0o755)
    return JavaSettings(path=path, **settings)


def wait_for(probe, seconds=60):
    deadline = time.monotonic() + seconds
    while not (found := probe()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.02)
    return found


def has_ended(process):
    try:
        return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def java_under(process, folder):
    """The Java that `process` has started for a job beneath `folder`, if there is one yet."""
    for child in process.children(recursive=True):
        try:
            if child.name() in ("java", "sleep") and Path(child.cwd()).is_relative_to(folder):
                return child
        except psutil.Error:
            continue
    return None

import errno
import os
import shutil
import subprocess
import sys

import psutil
import pytest

from kb import KnowledgeError, OntologyStore, ReasonerError, UnknownName
from regulation import load_catalogue
from tests.kb.helpers import NO_JAVA, article, has_ended, java_under, order, posix_only, wait_for

INSTALL = """
import sys, kb, regulation
kb.OntologyStore(sys.argv[1]).install(regulation.load_catalogue(["it"], "2017"))
"""


@pytest.fixture
def folder(ontology_folder, tmp_path):
    return shutil.copytree(ontology_folder, tmp_path / "o", ignore=shutil.ignore_patterns("cache"))


def test_an_empty_store_has_no_ontology(tmp_path):
    assert OntologyStore(tmp_path / "none").current() is None


def test_the_open_ontology_is_reused(folder):
    store = OntologyStore(folder, java=NO_JAVA)
    assert store.current() is store.current() is not None


def test_preparing_does_not_switch(folder, knowledge):
    store = OntologyStore(folder, java=NO_JAVA)
    store.catalogue_file.unlink()
    assert store.prepare(knowledge.catalogue).version == knowledge.version
    assert store.current() is None
    store.catalogue_file.write_text(knowledge.catalogue.to_json(), encoding="utf-8")
    assert store.current().version == knowledge.version


def test_a_failed_build_leaves_the_previous_ontology_in_use(folder, knowledge):
    with pytest.raises(ReasonerError):
        OntologyStore(folder, java=NO_JAVA).install(load_catalogue(["en"]))
    assert OntologyStore(folder).current().version == knowledge.version


def test_a_full_disk_leaves_the_previous_ontology_in_use(folder, knowledge, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    before = sorted(folder.rglob("*"))
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(KnowledgeError, match="No space left"):
        OntologyStore(folder).install(load_catalogue(["en"]))
    assert OntologyStore(folder).current().version == knowledge.version
    assert sorted(folder.rglob("*")) == before


@posix_only
def test_a_killed_build_changes_nothing_and_the_next_ones_are_noticed(folder, knowledge):
    store = OntologyStore(folder, java=NO_JAVA)
    command = [sys.executable, "-c", INSTALL, folder]
    with subprocess.Popen(command) as build:
        try:
            java = wait_for(lambda: java_under(psutil.Process(build.pid), folder))
        finally:
            build.kill()
    wait_for(lambda: has_ended(java), 20)
    assert store.current().version == knowledge.version

    rivals = [subprocess.Popen(command) for _ in range(2)]
    assert [rival.wait() for rival in rivals] == [0, 0]

    older = store.current()
    assert (older.catalogue.edition, older.name("1.1.1", "en")) == ("2017", "Orzo")
    assert older.resolve("orzo estruso").processes == {27}
    with pytest.raises(UnknownName, match=r"2\.20\.2"):
        older.resolve("13.1.19")
    matches = older.match([article("1.1.1"), article("2.20.2")], [order("1 2", to="pig")])
    assert [matches.answer(p, 0, "de").verdict for p in (0, 1)] == ["allowed", "unknown"]
    assert not (folder / "draft").exists()


def test_a_damaged_build_is_made_again(folder, knowledge):
    manifest = folder / "builds" / knowledge.version / "knowledge.bin"
    sound = manifest.read_bytes()
    manifest.write_bytes(sound[:1000])
    assert OntologyStore(folder).current().version == knowledge.version
    assert manifest.read_bytes() == sound


def test_a_damaged_catalogue_says_how_to_mend_it(folder, knowledge):
    (folder / "catalogue.json").write_bytes(b'{"edition\xff')
    store = OntologyStore(folder)
    with pytest.raises(KnowledgeError, match="Build the ontology again"):
        store.current()
    assert store.install(knowledge.catalogue).version == knowledge.version

import errno
import json
import random
from zipfile import ZipFile

import pytest
from sqlalchemy import event

from service.backup import back_up, restore, saving
from service.backup.archive import MANIFEST, open_backup
from service.errors import BadInput, Conflict
from service.storage import open_database
from tests.service.plant_days import all_rows, answer
from tests.service.problems import article


def members(path):
    with ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def rewrite(path, name, change):
    """With checksums that fit, so that only the contents are wrong."""
    files = members(path)
    files[name] = change(files.get(name))
    with ZipFile(path, "w") as archive:
        for each, content in files.items():
            if content is not None:
                archive.writestr(each, content)


def with_fields(**fields):
    return lambda content: json.dumps(json.loads(content) | fields)


def files_of(runtime):
    home = runtime.settings.home
    paths = [*home.glob("*.toml*"), *home.glob("rules/*"), *home.glob(".*")]
    return {path: path.read_bytes() for path in (*paths, runtime.ontologies.catalogue_file)}


@pytest.mark.parametrize(
    ("name", "change", "words"),
    [
        (MANIFEST, with_fields(format=2, tables="otherwise", release="9.0"), r"newer.*9\.0"),
        (MANIFEST, with_fields(schema="9999"), "newer release"),
        (MANIFEST, with_fields(tables={}), "do not fit"),
        (MANIFEST, lambda _content: None, "no backup"),
        ("catalogue.json", lambda content: content[:999], "damaged"),
        ("settings.toml", lambda _content: "threads = 0", "damaged"),
        ("settings.toml", lambda _content: 'rule_files = ["rules/../x"]', "no name for a rule"),
        ("tables/orders.jsonl", lambda _content: None, "orders.jsonl is missing"),
        ("tables/orders.jsonl", lambda _content: "", "orders.jsonl lacks rows"),
        ("tables/orders.jsonl", lambda content: content[:20], "orders.jsonl"),
        ("tables/orders.jsonl", lambda content: content * 2, "orders.jsonl"),
    ],
)
def test_a_wrong_backup_changes_nothing(backup, runtime, client, name, change, words):
    answer(client.post("/articles", json=article("after the backup")))
    before = all_rows(runtime), files_of(runtime)
    rewrite(backup, name, change)
    with pytest.raises(BadInput, match=words):
        restore(runtime, backup, "test", replace=True)
    assert (all_rows(runtime), files_of(runtime)) == before


def test_no_cut_or_flipped_byte_is_believed(backup):
    whole, sound, dice = backup.read_bytes(), members(backup), random.Random(7)
    places = [*dice.sample(range(len(whole)), 30), *dice.sample(range(-2000, 0), 70)]
    for place in places:
        flipped = bytearray(whole)
        flipped[place] ^= 1 << dice.randrange(8)
        for damaged in (whole[:place], flipped):
            backup.write_bytes(damaged)
            try:
                with open_backup(backup) as (archive, _manifest):
                    read = {name: archive.read(name) for name in archive.namelist()}
            except BadInput:
                continue
            assert read == sound  # the byte was one that no reader uses, such as a time


def test_a_failed_commit_puts_the_files_back(backend, backup, runtime, client):
    answer(client.post("/articles", json=article("after the backup")))
    rewrite(backup, "settings.toml", lambda _content: "threads = 3")
    settings = runtime.settings.home / "settings.toml"
    settings.write_text("threads = 5 # ours\n", "utf-8")
    before = all_rows(runtime), files_of(runtime)

    @event.listens_for(open_database(runtime).engine, "commit")
    def fail(_db):
        assert "threads = 3" in settings.read_text("utf-8")
        raise OSError(errno.ENOSPC, "No space left on device")

    with pytest.raises(OSError, match="No space"):
        restore(runtime, backup, "test", replace=True)
    runtime.close()
    assert (all_rows(runtime), files_of(runtime)) == before


def test_rules_named_in_the_environment_are_not_silently_kept(backup, run, home, monkeypatch):
    (home / "other.toml").write_text("# other rules\n", "utf-8")
    monkeypatch.setenv("SORT_DSS_RULE_FILES", '["other.toml"]')
    assert "SORT_DSS_RULE_FILES names other rules" in run("restore", backup, "--replace").output


def test_a_damaged_database_is_set_aside(backup, runtime, run, home):
    articles = all_rows(runtime)["articles"]
    runtime.close()
    (home / "plant.sqlite").write_bytes(wreck := b"not a database" * 999)
    assert "--replace" in run("restore", backup).output
    assert run("restore", backup, "--replace").exit_code == 0
    assert all_rows(runtime)["articles"] == articles
    assert [path.read_bytes() for path in home.glob("plant.sqlite.damaged-*[0-9]")] == [wreck]


def test_a_failed_backup_keeps_the_last_one(backup, runtime, monkeypatch):
    def fail(*_arguments):
        raise OSError(errno.ENOSPC, "No space left on device")

    last, beside = backup.read_bytes(), set(backup.parent.iterdir())
    monkeypatch.setattr(saving, "save_tables", fail)
    with pytest.raises(OSError, match="No space"):
        back_up(runtime, backup)
    assert (backup.read_bytes(), set(backup.parent.iterdir())) == (last, beside)


def test_a_backup_replaces_only_a_backup_and_never_with_nothing(backup, runtime, new_plant, run):
    with pytest.raises(Conflict, match="is no backup"):
        back_up(runtime, runtime.settings.home / "plant.sqlite")
    with pytest.raises(Conflict, match="plant is empty"):
        back_up(new_plant("mistaken"), backup)
    assert "No such file or directory" in run("backup", backup.parent / "none" / "x").output

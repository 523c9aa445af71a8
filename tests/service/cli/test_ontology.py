import json

import pytest

from kb import OntologyStore


def test_out_gets_the_three_files(run, tmp_path, knowledge):
    result = run(
        "build-ontology", "--lang", "it,en", "--edition", "2017", "--out", tmp_path / "out"
    )
    assert "637 entries and 69 processes" in result.stdout
    assert "Model-translated: it." in result.stdout
    for name in ("sort.owl", "sort.ttl", "shapes.ttl"):
        assert (tmp_path / "out" / name).stat().st_size > 1000
    assert OntologyStore(tmp_path / "home" / "ontology").current().version == knowledge.version


def test_a_failed_build_leaves_the_previous_ontology_in_use(run, tmp_path, monkeypatch):
    monkeypatch.setenv("SORT_DSS_HOME", str(tmp_path / "own"))
    assert run("build-ontology", "--lang", "en").exit_code == 0
    (tmp_path / "broken.xml").write_text("<ACT>\n<TBL></ACT>")
    result = run("build-ontology", "--source", tmp_path / "broken.xml")
    assert (result.exit_code, "line 2" in result.stderr) == (1, True)
    assert OntologyStore(tmp_path / "own" / "ontology").current().catalogue.languages == ("en",)


@pytest.mark.parametrize(
    ("words", "named"),
    [(("build-ontology", "--lang", "en,nl"), "nl"), (("diff", "2013", "2022"), "2013")],
)
def test_unknown_names(run, words, named):
    result = run(*words)
    assert result.exit_code != 0
    assert named in result.stderr


def test_diff(run):
    assert "12.2.1 Vinasses" in run("diff", "2017", "2022").stdout.partition("Moved")[2]
    moved = json.loads(run("diff", "2017", "2022", "--json").stdout)["moved"]
    assert ("2.20.2", "13.1.19") in [(m["old_number"], m["new_number"]) for m in moved]

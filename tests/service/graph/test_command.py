from pathlib import Path

from service.graph import examples


def test_runs_a_query_from_a_file_as_windows_saves_it(run, tmp_path):
    file = tmp_path / "query.rq"
    file.write_text('SELECT ?n\r\n{ [] rdfs:label "Blé"@fr ; skos:notation ?n }\r\n', "utf-16")
    assert "1.11.1" in run("sparql", "--file", file, "--format", "csv").stdout.split()


def test_lists_the_examples_when_given_no_query(run):
    assert "stock-by-chapter" in run("sparql").stderr
    assert 'Did you mean "names"' in run("sparql", "--example", "name").stderr


def test_the_manual_shows_each_example_as_it_is():
    manual = (Path(__file__).parents[3] / "docs/sparql.md").read_text(encoding="utf-8")
    assert [example.name for example in examples() if example.text not in manual] == []

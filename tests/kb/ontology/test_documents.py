import os
import subprocess
import sys

import owlready2
import pyshacl
import pytest
from rdflib import DCTERMS, OWL, RDF, RDFS, SKOS, Graph, Literal, Namespace, URIRef

from kb import NAMESPACE

SORT = Namespace(NAMESPACE)
BUILD = """
import sys, pathlib, kb, regulation
kb.build_ontology(regulation.load_catalogue(regulation.LANGUAGES), pathlib.Path(sys.argv[1]))
"""


@pytest.fixture(scope="module")
def folder(knowledge):
    return knowledge.graph_file.parent


@pytest.fixture(scope="module")
def graph(folder):
    return Graph().parse(folder / "sort.owl", format="xml")


def test_barley_stands_under_its_group_its_chapter_and_feed(graph):
    for narrow, broad in [("c1_1_1", "c1_1"), ("c1_1", "c1"), ("c1", "Feed")]:
        assert (SORT[narrow], RDFS.subClassOf, SORT[broad]) in graph
    assert len(set(graph.subjects(RDFS.subClassOf, SORT.Feed))) == 13
    assert {label.language for label in graph.objects(SORT.c1_1_1, RDFS.label)} == {
        *("en", "it", "es", "fr", "de")
    }
    assert (SORT.c1_1_1, RDFS.label, Literal("Orzo", "it")) in graph
    assert (SORT.c1, RDFS.label, Literal("Cereali e prodotti derivati", "it")) in graph
    assert graph.value(SORT.c1_1_1, SKOS.notation) == Literal("1.1.1")


def test_synonyms_declarations_processes_and_sources_are_there(graph, knowledge):
    ontology = graph.value(None, RDF.type, OWL.Ontology)
    assert (SORT.c1_8_1, SKOS.altLabel, Literal("Milo", "en")) in graph
    assert (SORT.c1_1_2, SORT.declaration, Literal("Starch", "en")) in graph
    assert (SORT.p27, SORT.qualifier, Literal("Extruded", "en")) in graph
    assert (ontology, DCTERMS.source, URIRef(knowledge.catalogue.act.eli)) in graph
    assert set(map(str, graph.objects(ontology, SORT.modelTranslated))) == {"it", "es", "fr", "de"}


def test_each_rule_is_a_class_with_its_provision_and_evidence(graph, knowledge):
    for rule in knowledge.rules:
        assert str(graph.value(SORT[f"rule_{rule.name}"], SORT.provision)) == rule.provision
        assert str(graph.value(SORT[f"rule_{rule.name}"], SORT.evidence)) == rule.evidence


def test_every_entity_is_declared_as_one_kind(graph):
    built_in = (str(OWL), str(RDF), str(RDFS))
    used = {term for triple in graph for term in triple if term.startswith(NAMESPACE)}
    used |= {term for term in graph.predicates() if not str(term).startswith(built_in)}
    kinds = {OWL.Class, OWL.ObjectProperty, OWL.AnnotationProperty}
    assert len(used) > 1000
    assert [term for term in used if len(kinds & set(graph.objects(term, RDF.type))) != 1] == []


def test_turtle_and_rdf_xml_say_the_same(folder, graph):
    turtle = Graph().parse(folder / "sort.ttl")
    named = [
        {t for t in g if isinstance(t[0], URIRef) and isinstance(t[2], URIRef | Literal)}
        for g in (turtle, graph)
    ]
    assert len(turtle) == len(graph)
    assert named[0] == named[1]


def test_owlready_opens_it(folder):
    with (folder / "sort.owl").open("rb") as file:
        ontology = owlready2.World().get_ontology(NAMESPACE).load(fileobj=file)
    assert ontology.Feed in ontology.c1_1_1.ancestors()


def test_the_inferred_graph_adds_what_hermit_found(knowledge, graph):
    inferred = Graph().parse(knowledge.graph_file)
    for narrow, broad in [
        ("c1_1_1", "Feed"),
        ("c1_1_1", "free_of_meat"),
        ("c9_1_1", "forbidden_for_pig"),
    ]:
        assert (SORT[narrow], RDFS.subClassOf, SORT[broad]) in inferred
        assert (SORT[narrow], RDFS.subClassOf, SORT[broad]) not in graph


@pytest.mark.parametrize(("number", "conforms"), [("1.1.1", True), ("1.1.99", False)])
def test_the_shapes_file_works_on_its_own(folder, number, conforms):
    data = (
        f'@prefix s: <https://w3id.org/sort-dss/shapes#> . [] a s:Article ; s:category "{number}" .'
    )
    shapes = Graph().parse(folder / "shapes.ttl")
    assert pyshacl.validate(Graph().parse(data=data), shacl_graph=shapes)[0] is conforms


def test_another_process_in_another_locale_and_folder_writes_the_same_bytes(folder, tmp_path):
    out = tmp_path / "Données d'usine #1"
    environment = {**os.environ, "PYTHONHASHSEED": "7", "LC_ALL": "C"}
    subprocess.run([sys.executable, "-c", BUILD, out], env=environment, check=True)
    names = ["inferred.ttl", "knowledge.bin", "shapes.ttl", "sort.owl", "sort.ttl"]
    assert sorted(path.name for path in out.iterdir()) == names
    for name in names:
        assert (out / name).read_bytes() == (folder / name).read_bytes(), name

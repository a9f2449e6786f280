"""The W3C's tests of Turtle and RDF/XML."""

import pyoxigraph
import pytest

from ontolens.semantics.notations import notation_named
from ontolens.semantics.store.store import Store
from support.archives import unpacked
from support.rdf import graph_of, judged_graph, problems_of

BASE = "https://w3c.github.io/rdf-tests/rdf/rdf11/"
TESTS = """PREFIX mf: <http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#>
SELECT * { ?test a ?kind ; mf:action ?action OPTIONAL { ?test mf:result ?result } }"""
LENIENCIES = {"rdfms-difference-between-ID-and-about/error1.rdf"}
"""One `rdf:ID` may be given twice."""


@pytest.fixture(scope="module")
def suites():
    return next(unpacked("suites/rdf").rglob("rdf-turtle")).parent


def read(syntax, text, base):
    class WithBase(type(notation_named(syntax))):
        def scope(self, file):
            return type(super().scope(file))(file, base)

    file = Store().add_file("a", WithBase(), text)
    statements = (statement for statement in file.document if not statement.is_comment)
    return [triple for statement in statements for triple in file.scope.read(statement).triples], problems_of(file)


@pytest.mark.parametrize(("syntax", "suite", "at_least"), [("turtle", "rdf-turtle", 300), ("rdfxml", "rdf-xml", 160)])
def test_the_w3c_suite(suites, syntax, suite, at_least):
    base, manifest = f"{BASE}{suite}/", pyoxigraph.Store()
    manifest.load(path=suites / suite / "manifest.ttl", base_iri=base)
    rows, failed = list(manifest.query(TESTS)), set()
    for row in rows:
        name = row["action"].value.removeprefix(base)
        triples, problems = read(syntax, (suites / suite / name).read_bytes().decode(), base + name)
        if bool(problems) != ("Negative" in row["kind"].value):
            failed.add(name)
        elif row["result"] and not problems:
            expected = (suites / suite / row["result"].value.removeprefix(base)).read_bytes()
            failed |= {name} if graph_of(triples) != judged_graph(expected) else set()
    assert len(rows) >= at_least
    assert failed == (LENIENCIES if syntax == "rdfxml" else set())

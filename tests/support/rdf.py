"""What the tests of Turtle and RDF/XML share."""

import pyoxigraph

from ontolens.semantics.base.config import Config, Limits
from ontolens.semantics.logic.axioms import Prefix, without_annotations
from ontolens.semantics.logic.canonical import canonical
from ontolens.semantics.logic.iris import iri_of, is_anonymous
from ontolens.semantics.logic.literals import Literal
from ontolens.semantics.notations import notation_named
from ontolens.semantics.store.store import Store

PREFIXES = """@prefix : <http://x.test/a#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> . @prefix swrl: <http://www.w3.org/2003/11/swrl#> .
"""
HEADER = PREFIXES + "<http://x.test/a> a owl:Ontology .\n"


def file_of(text, syntax="turtle", **limits):
    return Store(Config(limits=Limits(**limits))).add_file("a", notation_named(syntax), text)


def axioms_of(file):
    """Without prefixes, and without the bare twins of annotated axioms."""
    stated = {canonical(a) for statement in file.document for a in statement.all_axioms if type(a) is not Prefix}
    return stated - {without_annotations(axiom) for axiom in stated if without_annotations(axiom) != axiom}


def problems_of(file):
    """The message of each, and the text that it marks."""
    return [(p.message, s.text[p.start : p.end]) for s in file.document for p in s.problems]


def graph_of(triples):
    """Equal for isomorphic sets of our triples."""
    blank_nodes = {}

    def node(key):
        if isinstance(key, Literal):
            datatype = pyoxigraph.NamedNode(key.datatype) if key.datatype else None
            return pyoxigraph.Literal(key.content, language=key.language or None, datatype=datatype)
        if is_anonymous(key):
            return blank_nodes.setdefault(key, pyoxigraph.BlankNode())
        return pyoxigraph.NamedNode(iri_of(key))

    return _canonical(pyoxigraph.Quad(*map(node, triple)) for triple in triples)


def judged_graph(text, syntax="turtle"):
    """The same, as an independent parser reads the text."""
    form = pyoxigraph.RdfFormat.TURTLE if syntax == "turtle" else pyoxigraph.RdfFormat.RDF_XML
    return _canonical(pyoxigraph.parse(text, form))


def _canonical(quads):
    dataset = pyoxigraph.Dataset(quads)
    dataset.canonicalize(pyoxigraph.CanonicalizationAlgorithm.UNSTABLE)
    return set(map(str, dataset))

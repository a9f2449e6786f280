"""Any graph over OWL's vocabulary, and any OBO stanza, is read or refused, and then converts to something sound."""

import random

import pytest

from ontolens.semantics import InputError, loads
from ontolens.semantics.answers.conversion import TARGETS

HEAD = """@prefix : <http://x.test/#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
"""
NODES = ":A :B :C :r :s :a :Entity :Thing <http://y.test/A> <http://y.test/> _:x _:y _:z owl:Thing owl:Nothing"
VALUES = """owl:Class owl:ObjectProperty owl:DatatypeProperty owl:SymmetricProperty owl:InverseFunctionalProperty
owl:AllDisjointClasses owl:NamedIndividual rdfs:Literal rdf:nil 1 0 -1 "x" (:A\t:B) (_:x\t:a) (:A) (1)"""
PREDICATES = """a a a rdfs:subClassOf rdfs:subClassOf owl:equivalentClass owl:equivalentClass owl:disjointWith
owl:members owl:disjointUnionOf owl:unionOf owl:intersectionOf owl:oneOf owl:onProperty owl:onProperty
owl:allValuesFrom owl:hasValue owl:minCardinality rdfs:domain rdfs:range owl:inverseOf rdfs:subPropertyOf
owl:equivalentProperty rdfs:label rdf:first :r :s"""
OF_OWL = {
    "syntax-error",
    "malformed-owl",
    "undefined-name",
    "subclass-cycle",
    "unsatisfiable-concept",
    "inconsistent-knowledge-base",
    "equivalent-concepts",
}
TAGS = "is_a relationship intersection_of union_of equivalent_to disjoint_from instance_of domain inverse_of name"


def turtle(rng):
    nodes, values = NODES.split(), VALUES.replace("\n", " ").split(" ")
    triples = (
        f"{rng.choice(nodes)} {rng.choice(PREDICATES.split())} {rng.choice(nodes * 2 + values)} ." for _ in range(25)
    )
    return {"a.ttl": HEAD + "\n".join(triples)}


def obo(rng):
    def name():
        return rng.choice(["X:1", "X:2", "X:3", "x:1", "part_of", "owl:Thing", "http://x.test/A"])

    def stanza():
        clauses = (
            f"{rng.choice(TAGS.split())}: {name()} {rng.choice([name(), name(), name(), '! c'])}\n" for _ in range(3)
        )
        return f"[{rng.choice(['Term', 'Term', 'Typedef', 'Instance'])}]\nid: {name()}\n{''.join(clauses)}"

    return {"a.obo": "\n".join(stanza() for _ in range(5))}


@pytest.mark.parametrize("make", [turtle, obo])
@pytest.mark.parametrize("batch", range(4))
def test_any_ontology_is_read_or_refused(make, batch):
    read = 0
    for seed in range(batch * 25, batch * 25 + 25):
        try:
            ontology = loads(make(random.Random(seed)) | {"b.etalog": "A Ann. Ann r Bo."})
        except InputError:
            continue
        read += 1
        ontology.reasoner = "fast"
        assert {diagnostic.rule for diagnostic in ontology.check() if diagnostic.file != "b.etalog"} <= OF_OWL
        assert "Ann" in ontology.classify().individuals
        chased = ontology.chase()
        assert chased.complete or chased.notes
        target = TARGETS[seed % len(TARGETS)]
        name = {"turtle": "c.ttl", "rdfxml": "c.owl", "manchester": "c.omn", "owlxml": "c.owx"}.get(
            target, f"c.{target}"
        )
        assert loads({name: ontology.convert(target).text}).check(select=["syntax-error"]) == [], seed
    assert read > 5

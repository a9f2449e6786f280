from random import Random

import pytest

from ontolens.semantics import loads
from ontolens.semantics.base.budget import Budget
from ontolens.semantics.logic import axioms as ax
from ontolens.semantics.logic.iris import OBO, OBO_IN_OWL
from ontolens.semantics.notations.obo import NOTATION
from ontolens.semantics.notations.obo.vocabulary import LABELS, property_of
from ontolens.semantics.notations.obo.writing import write
from ontolens.semantics.notations.owl.contents import contents_of
from support.obo import ZOO, damaged, obo_file


def contents(file):
    return contents_of(axiom for statement in file.document for axiom in statement.all_axioms)


def from_functional_syntax(axioms):
    text = f"Prefix(:=<{OBO}>) Prefix(i:=<{OBO_IN_OWL}>)\nOntology(<{OBO}t.owl>\n{axioms}\n)"
    return contents(loads({"t.ofn": text})._store.files["t.ofn"])


def written_without_loss(before):
    output = write(before, Budget())
    file = obo_file(output.text)
    after = contents(file)
    assert not output.left_out and not any(statement.problems for statement in file.document)
    assert not list(NOTATION.formatting(file, Budget()))
    assert set(before.axioms) <= set(after.axioms) and set(before.annotations) <= set(after.annotations)
    assert (before.id, before.imports) == (after.id, after.imports)
    for added in set(after.axioms) - set(before.axioms) - set(LABELS.values()):
        assert type(added) is ax.Declaration or added[0] == property_of("id")
    return output.text


def test_obo_comes_back_as_obo():
    text = written_without_loss(contents(obo_file(ZOO)))
    assert (
        '[Term]\nid: Z:2\nname: tail fin\nis_a: Z:1 {source="X:1"} ! fin 🐟\n'
        "intersection_of: Z:1 ! fin 🐟\nintersection_of: part_of Z:3\ndisjoint_from: Z:3\n"
    ) in text
    assert {"alt_id: Z:9", "default-namespace: zoo", 'synonymtypedef: COMMON "common name" EXACT'} < {*text.split("\n")}
    assert "id: Z:9" not in text.split("\n")
    assert write(contents(obo_file(text)), Budget()).text == text


@pytest.mark.parametrize(
    ("axioms", "line"),
    [
        ("SubClassOf(:A_1 ObjectMinCardinality(2 :R_1 :A_2))", 'relationship: R:1 A:2 {minCardinality="2"}'),
        (
            "SubClassOf(ObjectIntersectionOf(:A_1 ObjectSomeValuesFrom(:R_1 :A_2)) :A_3)",
            'is_a: A:3 {gci_relation="R:1", gci_filler="A:2"}',
        ),
        (
            'SubClassOf(:A_1 ObjectSomeValuesFrom(:R_1 :A_2)) AnnotationAssertion(rdfs:label :R_1 "part of") '
            'AnnotationAssertion(rdfs:label :A_2 "hand"@en)',
            "relationship: R:1 A:2 ! part of hand",
        ),
        ("SubObjectPropertyOf(ObjectPropertyChain(:R_1 :R_2) :R_1)", "transitive_over: R:2"),
        ('AnnotationAssertion(rdfs:label :A_1 "a {b}!\n")', r'rdf-schema#label "a {b}!\n" xsd:string'),
        ('AnnotationAssertion(rdfs:label :A_1 "a {b}!")', r"name: a \{b\}\!"),
        ('AnnotationAssertion(i:hasAlternativeId :A_1 "A:2")', '#hasAlternativeId "A:2" xsd:string'),
        ('Declaration(ObjectProperty(:R_1)) AnnotationAssertion(i:hasDbXref :R_1 "RO:1")', '"RO:1" xsd:string'),
        ("SubClassOf(:A_1 <http://e/b>)", "is_a: http://e/b"),
    ],
)
def test_what_a_clause_can_say(axioms, line):
    assert f"{line}\n" in written_without_loss(from_functional_syntax(f"Declaration(Class(:A_1))\n{axioms}"))


@pytest.mark.parametrize(
    "axioms",
    [
        "SubClassOf(:A_1 ObjectSomeValuesFrom(:R_1 ObjectUnionOf(:A_2 :A_3)))",
        "SubClassOf(:A_1 ObjectExactCardinality(0 :R_1 :A_2))",
        "SubClassOf(Annotation(:p :A_3) :A_1 :A_2)",
        "DisjointClasses(:A_1 :A_2 :A_3)",
        "EquivalentClasses(:A_1 ObjectUnionOf(:A_2 :A_3)) EquivalentClasses(:A_1 ObjectUnionOf(:A_4 :A_5))",
        'ClassAssertion(:A_1 _:b) DataPropertyAssertion(:d :i "1"^^xsd:integer)',
        'AnnotationAssertion(rdfs:label :A_1 "é \\" \\\\ {!}\n# a"@fr)',
        'Annotation(rdfs:comment "x"@fr)',
        "SubClassOf(:A_1 <file:/x>)",
    ],
)
def test_the_rest_goes_into_owl_axioms(axioms):
    text = written_without_loss(from_functional_syntax(f"{axioms}\nDeclaration(Class(:A_1))"))
    assert "\nowl-axioms: " in text


def test_what_nothing_can_say_is_counted():
    source = from_functional_syntax('AnnotationAssertion(rdfs:label :A_1 "a\rb")')
    source.triples.append(ax.Triple("<a:a>", "<a:b>", "<a:c>"))
    assert write(source, Budget()).left_out == {"carriage returns in texts": 1, "triples that are no OWL": 1}


def test_whatever_is_read_is_written_without_loss():
    random = Random(1)
    for _ in range(60):
        before = contents(obo_file(damaged(ZOO, random, 5)))
        output = write(before, Budget())
        assert output.left_out or set(before.axioms) <= set(contents(obo_file(output.text)).axioms)

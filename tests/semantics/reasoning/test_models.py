"""The model finder finds a model where there is a small one, and never where there is none."""

import pytest

from ontolens.semantics.api.knowledge_base import loads
from ontolens.semantics.base.budget import Budget, CancellationToken, Cancelled
from ontolens.semantics.logic import axioms as ax
from ontolens.semantics.logic.concepts import SATISFIES, SUBSUMED, All, And, AtLeast, AtMost, Claim, Fills, Not, Some
from ontolens.semantics.logic.literals import Literal
from ontolens.semantics.reasoning import models
from ontolens.semantics.reasoning.models import find_model
from ontolens.semantics.reasoning.models.theory import Theory
from support import owl_judge
from support.random_owl import Language, RandomOwl

X, Y = "Variable(:x)", "Variable(:y)"
ABOVE_17 = 'DatatypeRestriction(xsd:integer xsd:minExclusive "17"^^xsd:integer)'

# Each case has a model, and no finite one that can be checked once its second part is added.
CASES = {
    "subclass": ("SubClassOf(:A :B) ClassAssertion(:A :a)", "ClassAssertion(ObjectComplementOf(:B) :a)"),
    "equivalent": (
        "EquivalentClasses(:A ObjectAllValuesFrom(:r :B)) SubClassOf(:A owl:Nothing)",
        "ObjectPropertyRange(:r :B)",
    ),
    "disjoint": ("DisjointClasses(:A :B :C) ClassAssertion(:A :a)", "ClassAssertion(:C :a)"),
    "partition": ("DisjointUnion(:A :B :C) ClassAssertion(:A :a) DisjointClasses(:A :B)", "SubClassOf(:C :B)"),
    "domain": ("ObjectPropertyDomain(:r owl:Nothing)", "ObjectPropertyAssertion(:r :a :b)"),
    "chain": (
        "ObjectPropertyAssertion(:r :a :b) ObjectPropertyAssertion(:s :c :b) NegativeObjectPropertyAssertion(:t :a :d)"
        " SubObjectPropertyOf(ObjectPropertyChain(:r ObjectInverseOf(:s) :r) :t)",
        "ObjectPropertyAssertion(:r :c :d)",
    ),
    "transitive": (
        "ObjectPropertyAssertion(:r :a :b) ObjectPropertyAssertion(:r :b :c) NegativeObjectPropertyAssertion(:r :a :c)",
        "TransitiveObjectProperty(:r)",
    ),
    "inverse": (
        "ObjectPropertyAssertion(:r :a :b) NegativeObjectPropertyAssertion(:s :b :a)",
        "InverseObjectProperties(:r :s)",
    ),
    "equivalent relations": (
        "ObjectPropertyAssertion(:r :a :b) DisjointObjectProperties(:r :s)",
        "EquivalentObjectProperties(:r :s)",
    ),
    "disjoint relations": (
        "ObjectPropertyAssertion(:r :a :b) ObjectPropertyAssertion(:s :a :b)",
        "DisjointObjectProperties(:r :s)",
    ),
    "symmetric": ("ObjectPropertyAssertion(:r :a :b) AsymmetricObjectProperty(:r)", "SymmetricObjectProperty(:r)"),
    "asymmetric": ("ClassAssertion(ObjectHasSelf(:r) :a)", "AsymmetricObjectProperty(:r)"),
    "reflexive": ("IrreflexiveObjectProperty(:r)", "ReflexiveObjectProperty(:r)"),
    "irreflexive": ("ReflexiveObjectProperty(:r)", "IrreflexiveObjectProperty(:r)"),
    "no unique names": (
        "FunctionalObjectProperty(:r) ObjectPropertyAssertion(:r :a :b) ObjectPropertyAssertion(:r :a :c)",
        "DifferentIndividuals(:b :c)",
    ),
    "functional": (
        "ObjectPropertyAssertion(:r :a :b) ObjectPropertyAssertion(:r :a :c) DifferentIndividuals(:b :c)",
        "FunctionalObjectProperty(:r)",
    ),
    "inverse functional": (
        "ObjectPropertyAssertion(:r :b :a) ObjectPropertyAssertion(:r :c :a) DifferentIndividuals(:b :c)",
        "InverseFunctionalObjectProperty(:r)",
    ),
    "same": ("DifferentIndividuals(:a :b)", "SameIndividual(:a :b)"),
    "a world of two": (
        "SubClassOf(owl:Thing ObjectOneOf(:a :b)) ClassAssertion(ObjectExactCardinality(2 :r) :c)",
        "ClassAssertion(ObjectMinCardinality(3 :s) :a)",
    ),
    "a cycle that must close": (
        "SubClassOf(:A ObjectSomeValuesFrom(:r :A)) InverseFunctionalObjectProperty(:r) ClassAssertion(:A :a)",
        "ClassAssertion(ObjectMaxCardinality(0 ObjectInverseOf(:r)) :a)",
    ),
    "top relation": (
        "ClassAssertion(ObjectAllValuesFrom(owl:topObjectProperty :A) :a) ClassAssertion(:B :b)",
        "DisjointClasses(:A :B)",
    ),
    "bottom relation": ("ObjectPropertyAssertion(:r :a :b)", "SubObjectPropertyOf(:r owl:bottomObjectProperty)"),
    "key": (
        'HasKey(:A () (:d)) ClassAssertion(:A :a) ClassAssertion(:A :b) DataPropertyAssertion(:d :a "1"^^xsd:int)'
        ' DataPropertyAssertion(:d :b "1.0"^^xsd:decimal)',
        "DifferentIndividuals(:a :b)",
    ),
    "rule": (
        f"DLSafeRule(Body(ClassAtom(:A {X}) ObjectPropertyAtom(:r {X} {Y})) Head(ClassAtom(:A {Y})))"
        " ClassAssertion(:A :a) ObjectPropertyAssertion(:r :a :b) ObjectPropertyAssertion(:r :b :c)",
        "ClassAssertion(ObjectComplementOf(:A) :c)",
    ),
    "a rule spares the unnamed": (
        f"DLSafeRule(Body(ClassAtom(:A {X})) Head()) ClassAssertion(ObjectSomeValuesFrom(:r :A) :a)",
        "ClassAssertion(:A :a)",
    ),
    "a rule about values": (
        f"DLSafeRule(Body(DataPropertyAtom(:d {X} {Y}) DataRangeAtom({ABOVE_17} {Y}))"
        f" Head(DataPropertyAtom(:e {X} {Y})))"
        ' DataPropertyAssertion(:d :a "18"^^xsd:integer)',
        'NegativeDataPropertyAssertion(:e :a "18"^^xsd:byte)',
    ),
    "a built-in": (
        f"DLSafeRule(Body(DataPropertyAtom(:d {X} {Y}) BuiltInAtom(:odd {Y})) Head(ClassAtom(:A {X})))",
        'DataPropertyAssertion(:d :a "1"^^xsd:integer)',
    ),
    "facets": (
        f"EquivalentClasses(:A DataSomeValuesFrom(:d {ABOVE_17})) ClassAssertion(:A :a)",
        "DataPropertyRange(:d xsd:negativeInteger)",
    ),
    "counted values": (
        "DataPropertyRange(:d xsd:boolean) ClassAssertion(DataMinCardinality(2 :d) :a)",
        "ClassAssertion(DataMinCardinality(3 :d) :b)",
    ),
    "a defined datatype": (
        f"DatatypeDefinition(:T {ABOVE_17}) DataPropertyRange(:d :T) ClassAssertion(DataMinCardinality(1 :d) :a)",
        'DataPropertyAssertion(:d :a "17"^^xsd:integer)',
    ),
    "an unknown datatype": ("DataPropertyRange(:d :T)", 'DataPropertyAssertion(:d :a "17"^^xsd:integer)'),
}


def read(text):
    store = loads({"case.ofn": f"Prefix(:=<urn:case:>)\nOntology(\n{text}\n)"})._store
    return [axiom for statement in store.statements() for axiom in statement.axioms]


def counter_model(axioms, claim):
    if claim.connective == SATISFIES:
        return find_model(axioms, Not(claim.right), Budget(), claim.left, effort=20_000)
    return find_model(axioms, And((claim.left, Not(claim.right))), Budget(), effort=20_000)


@pytest.mark.parametrize(("harmless", "fatal"), CASES.values(), ids=CASES)
def test_each_construct(harmless, fatal):
    assert find_model(read(harmless), None, Budget()) is not None
    assert find_model(read(f"{harmless} {fatal}"), None, Budget(), effort=5000) is None


@pytest.mark.parametrize(("harmless", "fatal"), CASES.values(), ids=CASES)
def test_the_checker_catches_a_search_that_overlooks_any_one_axiom(harmless, fatal, monkeypatch):
    axioms = read(f"{harmless} {fatal}")
    for overlooked in axioms:

        def careless_theory(vocabulary, stated, effort, overlooked=overlooked):
            return Theory(vocabulary, [axiom for axiom in stated if axiom != overlooked], effort)

        monkeypatch.setattr(models, "Theory", careless_theory)
        assert find_model(axioms, None, Budget(), effort=2000) is None


@pytest.mark.parametrize("language", Language)
def test_against_konclude(language):
    found = []
    for seed in range(12):
        source = RandomOwl(seed, language)
        axioms = source.ontology(10)
        claims = [Claim(source.concept(depth), SUBSUMED, source.concept(depth)) for depth in (0, 0, 0, 1, 1, 2)]
        claims += [Claim(individual, SATISFIES, source.name()) for individual in source.individuals]
        for claim, is_entailed in zip(claims, owl_judge.entailed(axioms, claims), strict=True):
            model = counter_model(axioms, claim)
            if is_entailed:
                assert model is None, (seed, claim)
            else:
                found.append(model is not None)
    assert len(found) > 40
    assert sum(found) >= 0.95 * len(found)


def test_a_model_has_no_needless_names():
    axioms = [
        ax.SubClassOf("Parent", And(("Person", Some("child", "Person")))),
        ax.EquivalentClasses(("Proud", And(("Person", All("child", "Doctor"))))),
        ax.EquivalentClasses(("Lonely", AtMost("friend", 1))),
        ax.PropertyAssertion("child", "ann", "bob"),
        ax.ClassAssertion("bob", "Doctor"),
    ]
    model = find_model(axioms, "Parent", Budget())
    assert model.names() == {"Parent", "Person"}
    assert model.names_of("bob") == {"Doctor"}


def test_a_relation_of_our_own_notations_may_lead_to_values():
    axioms = [ax.Characteristic("&age", ax.Trait.FUNCTIONAL), ax.PropertyAssertion("&age", "£ann", Literal("3"))]
    assert find_model(axioms, Fills("&age", Literal("3.0")), Budget(), "£ann") is not None
    assert find_model(axioms, Fills("&age", Literal("4")), Budget(), "£ann") is None
    assert find_model(axioms, Not(AtLeast("&age", 1)), Budget(), "£ann") is None


def test_the_members_of_a_named_disjoint_set_may_be_stated_apart():
    axioms = [ax.DisjointClasses((name,), name="kinds") for name in "AB"]
    assert find_model(axioms, "A", Budget()) is not None
    assert find_model(axioms, And(("A", "B")), Budget()) is None


def test_a_deep_hierarchy_and_many_assertions():
    axioms = [ax.SubClassOf(f"C{number}", f"C{number + 1}") for number in range(3000)]
    axioms += [ax.PropertyAssertion("r", f"i{number}", f"i{number + 1}") for number in range(2000)]
    axioms += [ax.SubClassOf("A", All("r", "A")), ax.ClassAssertion("i0", "A")]
    model = find_model(axioms, "C0", Budget())
    assert len(model.names()) == 3001
    assert model.names_of("i2000") == {"A"}


def test_effort_and_budget_stop_it():
    axioms = [ax.SubClassOf(f"C{number}", Some("r", f"C{number + 1}")) for number in range(100)]
    assert find_model(axioms, "C0", Budget()) is not None
    assert find_model(axioms, "C0", Budget(), effort=50) is None
    token = CancellationToken()
    token.cancel()
    with pytest.raises(Cancelled):
        find_model(axioms, "C0", Budget(token=token))

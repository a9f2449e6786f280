"""Domain, range, functionality and disjointness, in every notation and at any depth."""

import random

import pytest

from ontolens.semantics import loads
from support import findings, kb

TERMS = """\
(subclass-of ££Agent ££entity)
(subclass-of ££Person ££Agent)
(subclass-of ££Robot ££Agent)
(subclass-of ££Course ££entity)
(subclass-of ££Lamp ££entity)
(subclass-of $integer ££entity)
(disjoint-set (££Person ££Course ££Robot))
(relation &teaches (domain ££Person) (range ££Course))
(relation &lectures (restricts &teaches))
(relation &has (domain ££entity) (range ££entity))
(relation &mother (domain ££Person) (range ££Person) (funct N 1))
(relation &birthMother (restricts &mother))
(relation &motherOf (domain ££Person) (range ££Person))
(inverse &mother &motherOf)
(relation &age (domain ££Person) (range $integer) (funct N 1))
(relation &likes (domain ££Person) (range (one-of £ann £eva)))
(instance £bob ££Person)
(instance £ann ££Person)
(instance £eva ££Person)
(instance £kim ££Person)
(instance £r2 ££Robot)
(instance £spot ££Lamp)
(instance £logic ££Course)
(relinstance &m1 &mother £kim £ann)
(relinstance &a1 &age £kim 7)
"""
DOMAIN, RANGE, CARDINALITY = "domain-violation", "range-violation", "cardinality-exceeded"
DISJOINT, EMPTY, INCONSISTENT = "disjointness-violation", "unsatisfiable-concept", "inconsistent-knowledge-base"
RULES = {DOMAIN, RANGE, CARDINALITY, DISJOINT, EMPTY, INCONSISTENT, "functional-conflict", "wrong-kind", "syntax-error"}

FAULTS = [
    ("r2 -> [FILLS :teaches logic]", DOMAIN, "[FILLS :teaches logic]"),
    ("spot -> [EXISTS 1 :lectures]", DOMAIN, "[EXISTS 1 :lectures]"),
    ("A = [AND Robot [EXISTS 1 :teaches] [FILLS :teaches logic]]\nB <= A\na -> B", DOMAIN, "[EXISTS 1 :teaches]"),
    ("A <= [ALL :has [ALL :has [AND Robot [EXISTS 1 :teaches]]]]", DOMAIN, "[EXISTS 1 :teaches]"),
    ("A <= [AND Robot [OR B [SOME :teaches Course]]]", DOMAIN, "[SOME :teaches Course]"),
    ("A <= [AND [ALL :has Robot] [SOME :has [EXISTS 1 :teaches]]]", DOMAIN, "[EXISTS 1 :teaches]"),
    ("[AND Robot [EXISTS 1 :teaches]] <= A", DOMAIN, "[EXISTS 1 :teaches]"),
    ("A <= [AND Robot [NOT [ALL :teaches B]]]", DOMAIN, "A <= [AND Robot [NOT [ALL :teaches B]]]"),
    ("A <= [EXISTS 1 :teaches]\nB <= [AND A Robot]\nb -> B", DOMAIN, "B <= [AND A Robot]"),
    ("A <= [EXISTS 1 :teaches]\nB <= [AND A Robot [EXISTS 2 :teaches]]", DOMAIN, "[EXISTS 2 :teaches]"),
    ("A <= [EXISTS 1 :teaches]\nr2 -> A", DOMAIN, "r2 -> A"),
    ("bob -> [AND [ALL :has Robot] [FILLS :has x]]\nx -> [FILLS :teaches logic]", DOMAIN, "[FILLS :teaches logic]"),
    ("bob -> [FILLS :teaches ann]", RANGE, "[FILLS :teaches ann]"),
    ("bob -> [FILLS :teaches 3]", RANGE, "[FILLS :teaches 3]"),
    ('bob -> [FILLS :age "old"]', RANGE, '[FILLS :age "old"]'),
    ("bob -> [FILLS :likes kim]", RANGE, "[FILLS :likes kim]"),
    ("A <= [SOME :has [EXISTS 2 :teaches [OR Robot Lamp]]]", RANGE, "[EXISTS 2 :teaches [OR Robot Lamp]]"),
    ("A <= [SOME :teaches [ONE-OF ann eva]]", RANGE, "[SOME :teaches [ONE-OF ann eva]]"),
    ("A = [AND [EXISTS 1 :lectures] [ALL :teaches Robot]]", RANGE, "[ALL :teaches Robot]"),
    ("A <= [ALL :teaches Robot]\nB <= [AND A [EXISTS 1 :teaches]]", RANGE, "[ALL :teaches Robot]"),
    ("bob -> [AND [ALL :teaches Robot] [FILLS :teaches x]]", RANGE, "[ALL :teaches Robot]"),
    ("bob -> [AND [FILLS :mother ann] [FILLS :birthMother eva]]", CARDINALITY, "[FILLS :birthMother eva]"),
    ("kim -> [FILLS :mother eva]", CARDINALITY, "[FILLS :mother eva]"),
    ("kim -> [FILLS :age 8]", CARDINALITY, "[FILLS :age 8]"),
    ("eva -> [FILLS :motherOf kim]", CARDINALITY, "[FILLS :motherOf kim]"),
    ("A <= [FILLS :mother ann]\nB <= [AND A [FILLS :mother eva]]\nb -> B", CARDINALITY, "[FILLS :mother eva]"),
    ("A <= [FILLS :mother ann]\nB <= [FILLS :mother eva]\nbob -> [AND A B]", CARDINALITY, "bob -> [AND A B]"),
    ("A <= [ALL :has [AND [FILLS :mother ann] [FILLS :mother eva]]]", CARDINALITY, "[FILLS :mother eva]"),
    ("A <= [ALL :has [EXISTS 2 :mother]]", CARDINALITY, "[EXISTS 2 :mother]"),
    ("A <= [EXISTS 2 :mother]", EMPTY, "A <= [EXISTS 2 :mother]"),
    ("A <= [ALL :has [AND Person Course]]", DISJOINT, "[AND Person Course]"),
    ("A <= [OR Lamp [AND Person Course]]", DISJOINT, "[AND Person Course]"),
    ("A <= [SOME :has [AND Person Course]]", EMPTY, "A <= [SOME :has [AND Person Course]]"),
    ("A <= [OR Lamp [NOT [SOME :has [ALL :has ann]]]]", "wrong-kind", "ann"),
]

SOUND = [
    "bob -> [AND [FILLS :teaches logic] [FILLS :age 30] [FILLS :likes eva]]",
    "stranger -> [FILLS :teaches something]",
    "A = [AND Agent Happy [EXISTS 1 :teaches]]",
    "A = [AND Person [ALL :teaches Robot]]",
    "A = [AND Robot [NOT [EXISTS 1 :teaches]] [AT-MOST 0 :teaches]]",
    "A <= [SOME :teaches [OR Robot Course]]",
    "A <= [NOT [AND Person Course]]",
    "kim -> [AND [FILLS :mother ann] [FILLS :age 7]]",
    "A <= [OR [FILLS :mother ann] [FILLS :mother eva]]",
    "[AND Lamp [EXISTS 1 :has]] <= Person\nspot -> [AND [FILLS :has logic] [FILLS :teaches logic]]",
]


def faults(**texts):
    return [finding for finding in findings(**{"ontule": TERMS} | texts) if finding[0] in RULES]


@pytest.mark.parametrize(("text", "rule", "marked"), FAULTS)
def test_a_fault_in_a_description_is_reported_once(text, rule, marked):
    assert faults(dl=text) == [(rule, marked)]


@pytest.mark.parametrize("text", SOUND)
def test_saying_too_little_is_no_fault(text):
    assert faults(dl=text) == []


@pytest.mark.parametrize(
    ("axioms", "expected"),
    [
        ("ObjectPropertyAssertion(:teaches :r2 :logic)", [DOMAIN]),
        ("ObjectPropertyAssertion(ObjectInverseOf(:teaches) :ann :bob)", [RANGE]),
        ('DataPropertyAssertion(:age :bob "old")', [RANGE]),
        ('DataPropertyAssertion(:age :kim "7"^^xsd:integer)', []),
        ("SubClassOf(:Robot ObjectSomeValuesFrom(:teaches :Course))", [DOMAIN]),
        ("SubClassOf(:A ObjectAllValuesFrom(:has ObjectIntersectionOf(:Person :Course)))", [EMPTY]),
        ("ObjectPropertyAssertion(:mother :kim :eva)", [CARDINALITY]),
        ("ObjectPropertyAssertion(:mother :kim :eva) SameIndividual(:eva :ann)", []),
        # OWL's own domains and functional relations infer.
        ("ObjectPropertyDomain(:owns :Person) ObjectPropertyAssertion(:owns :spot :logic)", []),
        ("FunctionalObjectProperty(:r) ObjectPropertyAssertion(:r :a :b) ObjectPropertyAssertion(:r :a :c)", []),
    ],
)
def test_owl_is_held_to_ontules_constraints(axioms, expected):
    assert [rule for rule, _ in faults(ofn=f"Prefix(:=<http://example.org/#>)\nOntology(\n{axioms}\n)")] == expected


def test_a_conflict_between_etalog_and_a_description_is_reported_once():
    found = faults(dl="bob -> [FILLS :mother ann]", etalog="Bob mother Eva.")
    assert [rule for rule, _ in found] == ["functional-conflict"]


def test_a_general_class_does_not_excuse_a_disjoint_one():
    assert faults(etalog="Agent R2 teaches Logic.") == [(DOMAIN, "teaches")]


def test_a_rule_may_bring_a_subject_into_the_domain():
    fact = "(relinstance &t &teaches £spot £logic)"
    assert faults(ontule=TERMS + fact) == [(DOMAIN, "£spot")]
    assert faults(ontule=TERMS + fact, etalog="Rule: Lamp ?x -> Person ?x.") == []


@pytest.mark.timeout(30)
def test_a_deep_hierarchy_of_restrictions_is_walked_once():
    chain = "".join(f"A{n + 1} <= [AND A{n} [EXISTS 1 :teaches]]\n" for n in range(400))
    assert faults(dl="A0 <= [FILLS :mother ann]\n" + chain) == []


@pytest.mark.parametrize("seed", range(10))
def test_edits_give_the_findings_of_a_fresh_load(seed):
    rng = random.Random(seed)
    sentences = [line for text in (*(fault[0] for fault in FAULTS), *SOUND) for line in text.splitlines()]
    edited = kb(ontule=TERMS, dl="")
    lines = rng.sample(sentences, 6)
    for _ in range(12):
        lines[rng.randrange(6)] = rng.choice(sentences)
        terms = [line for line in TERMS.splitlines() if rng.random() < 0.95]
        texts = {"test.dl": "\n".join(lines), "test.ontule": "\n".join(terms)}
        for name, text in texts.items():
            edited.set_text(name, text)
        ours = [[d for d in one.check() if d.rule in RULES - {EMPTY, INCONSISTENT}] for one in (edited, loads(texts))]
        assert ours[0] == ours[1]


def test_two_facts_of_ontule_conflict_through_an_inverse():
    text = """
    (relation &moorsAt (domain ££entity) (range ££entity) (funct N 1))
    (relation &berths (domain ££entity) (range ££entity))
    (inverse &moorsAt &berths)
    (instance £tern ££entity) (instance £north ££entity) (instance £south ££entity)
    (relinstance &one &moorsAt £tern £north)
    (relinstance &two &berths £south £tern)
    """
    assert [(found.rule, found.line) for found in loads({"a.ontule": text}).check()] == [("cardinality-exceeded", 7)]

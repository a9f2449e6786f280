import os

import pytest

from ontolens.semantics import QuestionError, load, loads
from support import EXAMPLES, corpus, findings, kb, run_process, with_limits

# The paper's examples, by its numbers, in our own layout.
EXAMPLE_3 = """Rule Selling: Selling (?selling) ->
    hasAgent(?selling,?seller), Agent(?seller), hasAgent2(?selling,?buyer), Agent(?buyer),
    hasObject(?selling,?thing), Thing(?thing), hasPrice(?selling,?money), Money(?money),
    hasSyncEvent(?selling,?buying), Buying(?buying), hasAgent(?buying,?buyer), hasAgent2(?buying,?seller),
    hasPrice(?buying,?thing), hasPrice(?buying,?money), hasSyncEvent(?selling).
"""
EXAMPLE_4 = """Rule Selling: Selling ?selling -> ?selling
    hasAgent (Agent ?seller) hasAgent2 (Agent ?buyer) hasObject (Thing ?thing) hasPrice (Money ?money)
    hasSyncEvent (Buying hasAgent ?buyer hasAgent2 ?seller hasObject ?thing hasPrice ?money hasSyncEvent ?selling).
"""
MIRROR = EXAMPLE_4.replace("Selling", "@").replace("Buying", "Selling").replace("@", "Buying")
EXAMPLE_5 = """Selling #1 hasObject (Umbrella #1) hasAgent (Human #1 hasGivenName "John")
    hasAgent2 (Human #2 hasGivenName "Peter") before SpeechTimeInterval.
"""
EXAMPLE_6 = "Burning #1 hasAgent (Writer #1) hasObject (Novel #1 isObjectOf (Writing #1 hasAgent ?writer_1))."
EXAMPLE_7 = "Burning #1 hasObject (Novel #1) hasAgent (Writer #1 isAgentOf (Writing #1 hasObject ?novel_1))."


def functional(*relations):
    return "".join(f"{relation}(?e, ?a), {relation}(?e, ?b) -> ?a = ?b.\n" for relation in relations)


ROLES = functional("hasAgent", "hasAgent2", "hasObject", "hasPrice")


def test_example_3_has_its_two_faults():
    found = kb(etalog=EXAMPLE_3 + functional("hasPrice")).check()
    assert [(d.rule, d.severity, d.line) for d in found] == [
        ("functional-conflict", "warning", 5),
        ("wrong-arity", "error", 5),
    ]
    assert "`?thing` and `?money`" in found[0].message


@pytest.mark.parametrize("more", ["", MIRROR, functional("hasSyncEvent"), MIRROR + functional("hasSyncEvent")])
def test_example_4_creates_only_the_money_and_the_purchase(more):
    result = kb(etalog=EXAMPLE_4 + EXAMPLE_5 + ROLES + more).chase()
    assert (result.complete, sorted(result.created)) == (True, ["?buying_1", "?money_1"])
    assert {("?buying_1", "hasAgent", "?human_2"), ("?human_1", "hasGivenName", '"John"')} <= set(result.facts)
    again = kb(etalog=EXAMPLE_4 + result.to_etalog() + ROLES + more).chase()
    assert (again.created, again.facts) == ((), result.facts)


def test_examples_5_to_7_print_as_themselves():
    for example in (EXAMPLE_5, EXAMPLE_6, EXAMPLE_7):
        assert kb(etalog=example).chase().to_etalog().split() == example.split()
    assert kb(etalog=EXAMPLE_6).chase().facts == kb(etalog=EXAMPLE_7).chase().facts


def test_a_question_like_example_8():
    question = 'FootballTeam ?team isObjectOf (PlaysFor hasAgent (Human hasName "Lindqvist"))'
    result = load(EXAMPLES / "football").query(question)
    expected = '(FootballTeam isObjectOf (PlaysFor hasAgent (Human hasName "Okafor")))'
    assert [result.descriptions[answer["team"]] for answer in result.answers] == [expected]


@pytest.mark.parametrize(
    ("facts", "question", "description"),
    [
        (EXAMPLE_5, "Human ?who isAgent2Of (Selling)", '(Human hasGivenName "Peter")'),
        (EXAMPLE_5, 'Human ?who hasGivenName "Peter"', "(Human isAgent2Of (Selling))"),
        ('Human #1 hasName "A". Human #2.', 'Human ?who hasName "A"', '(Human hasName "A")'),
        (
            "Dog #1 hasToy (Ball) hasOwner Ada. Dog #2. Rich ?dog_1. Rich Bob.",
            "Rich ?who, Dog ?who",
            "(Dog hasOwner Ada)",
        ),
        ("Dog #1. Dog #2. Cat Tom sees ?dog_1 sees ?dog_2.", "Dog ?who", None),
    ],
)
def test_referring_expressions(facts, question, description):
    result = kb(etalog=facts).query(question)
    assert result.descriptions[result.answers[0]["who"]] == description
    assert bool(result.notes) == (description is None)


def test_unnamed_values_of_a_functional_relation_merge():
    result = kb(etalog=functional("hasMother") + "Cat Tom hasMother (Cat hasAge 9). Cat Tom hasMother Mimi.").chase()
    assert ("Mimi", "hasAge", "9") in result.facts and not any("?" in fact[0] for fact in result.facts)


def test_the_ontology_of_every_notation_counts():
    ontule = """(subclass-of ££dog ££animal) (instance £Rex ££dog) (relation &hasPet (restricts &hasFriend))
        (inverse &hasFriend &friend-of) (relinstance &f &hasPet £Ada £Rex)"""
    knowledge_base = kb(ontule=ontule, dl="Animal ⊑ [AND Being [EXISTS 1 :r]]\nada → [FILLS :likes jam]", etalog="")
    assert knowledge_base.query("Being ?x friend-of (?y likes Jam)").answers == ({"x": "£Rex", "y": "ada"},)
    assert len(knowledge_base.query("Thing ?x").answers) == 3


def test_what_a_name_means_follows_the_rest_of_the_knowledge_base():
    knowledge_base = loads({"a.etalog": "Ada isPartOf Team.", "b.etalog": "", "c.ontule": ""})
    assert set(knowledge_base.chase().facts) == {("?ada_1", "isA", "Ada"), ("Team", "hasPart", "?ada_1")}
    knowledge_base.set_text("b.etalog", "Human(Ada).")
    knowledge_base.set_text("c.ontule", "(relation &isPartOf)")
    assert set(knowledge_base.chase().facts) == {("Ada", "isA", "Human"), ("Ada", "&isPartOf", "Team")}


def test_a_variable_is_one_individual_in_its_file_only():
    knowledge_base = loads({"a.etalog": "Cat ?x. ?x hasAge 3.", "b.etalog": "Dog ?x."})
    assert knowledge_base.chase().facts == (("?x", "hasAge", "3"), ("?x", "isA", "Cat"), ("?x_1", "isA", "Dog"))


ENDLESS = "Rule Kin: Human ?x -> ?x hasMother (Human), ?x hasFather (Human).\nHuman Ada."


@pytest.mark.parametrize(
    ("limits", "key"), [({}, "chase-depth"), ({"chase_depth": 99, "chase_facts": 5000}, "chase-facts")]
)
def test_rules_that_never_end_stop_at_a_limit(limits, key):
    knowledge_base = with_limits(kb(etalog=ENDLESS), **limits)
    result = knowledge_base.query("Human ?x isMotherOf Ada")
    assert (result.complete, len(result.answers)) == (False, 1)
    assert "rule `Kin`" in result.notes[0] and f"`{key}`" in result.notes[0]
    assert [d.rule for d in knowledge_base.check()] == ["chase-limit", "may-not-terminate"]


def test_a_derivation_goes_down_to_statements_through_merges():
    text = (
        functional("hasMother")
        + "Rule Old: ?x hasAge 9 -> Old ?x.\nCat Tom hasMother (Cat hasAge 9).\nCat Tom hasMother Mimi.\nDog Rex."
    )
    knowledge_base = kb(etalog=text)
    assert [source.line for source in knowledge_base.derivation("Old Mimi").because] == [1, 2, 3, 4]
    assert not knowledge_base.derivation("Old Rex").holds


def test_sparql():
    knowledge_base = kb(etalog=EXAMPLE_5 + "Shop Ikea hasFloors 3.")
    result = knowledge_base.sparql("SELECT ?h ?n { [] a :Selling ; :hasAgent ?h . ?h :hasGivenName ?n }")
    assert (result.answers, result.descriptions) == (
        ({"h": "?human_1", "n": '"John"'},),
        {"?human_1": '(Human hasGivenName "John")'},
    )
    assert knowledge_base.sparql('ASK { ?service :hasFloors ?n FILTER (?n > 2 && "service" != "") }').answers == ({},)
    for text in ("SELECT * { SERVICE <urn:nowhere> { ?s ?p ?o } }", "SELECT * { \\u0053ERVICE<urn:nowhere>{} }"):
        with pytest.raises(QuestionError, match="SERVICE"):
            knowledge_base.sparql(text)
    with pytest.raises(QuestionError, match="not a SPARQL query"):
        knowledge_base.sparql("SELEKT")


ONTOLOGY = """(subclass-of ££Human ££Agent)(subclass-of ££Agent ££entity)(subclass-of ££Event ££entity)
    (subclass-of $string ££entity)(disjoint-set (££Agent ££Event))
    (relation &hasAgent (domain ££Event) (range ££Human) (funct N 1))(relation &hasName (range $string))"""


@pytest.mark.parametrize(
    ("etalog", "expected"),
    [
        ('Event hasAgent (Agent hasName "x"). Thing hasAgent (Thing).', []),
        ("Evnt hasAgnt Ada.", [("undefined-name", "Evnt"), ("undefined-name", "hasAgnt")]),
        ("Human ?x. ?x hasAgent (Human).", [("domain-violation", "hasAgent")]),
        ("Query: Event isAgentOf (Event).", [("range-violation", "isAgentOf")]),
        ("Human Ada hasName 3.", [("range-violation", "hasName")]),
        ("Rule: Human ?x -> Event ?x.", [("disjointness-violation", "Event")]),
        ("Human ?x.\nEvent ?x.", [("disjointness-violation", "Event ?x.")]),
        ("Event E hasAgent Ada.\nhasAgent(E, Bob).", [("functional-conflict", "hasAgent(E, Bob).")]),
        (
            "Event E hasAgent Ada.\nEvent ?e -> ?e hasAgent Bob.",
            [("functional-conflict", "Event ?e -> ?e hasAgent Bob.")],
        ),
        ("Rule A: Human ?x -> Agent ?x.\nRule A: Event ?x -> Event ?x.", [("duplicate-declaration", "A")]),
        ("hasAgent(?e, ?a) -> Human ?a. hasAgent(?_e, ?a) -> Agent ?a.", [("singleton-variable", "?e")]),
        ("Query: ?e hasAgent ?who.", []),
        ("Human ?person. Event hasAgent ?person. Human ?persn.", [("singleton-variable", "?persn")]),
    ],
)
def test_findings_with_an_ontology(etalog, expected):
    assert findings(etalog=etalog, ontule=ONTOLOGY) == expected


def test_without_an_ontology_only_slips_are_reported():
    assert findings(etalog="Human Ada. Human Bob. Humn Eve. Dog Rex.") == [("possible-typo", "Humn")]


def test_names_are_the_same_in_every_run():
    runs = {
        run_process("chase", EXAMPLES / "football", env=os.environ | {"PYTHONHASHSEED": str(n)}).out for n in range(3)
    }
    assert len(runs) == 1 and "FootballTeam #2" in runs.pop()


def test_lubm(tmp_path):
    corpus("lubm")
    from benchmarks import workloads

    workloads.lubm(tmp_path)
    university = load([tmp_path / "lubm-facts.etalog", tmp_path / "lubm-rules.etalog"])
    results = [university.query(pattern) for pattern in (tmp_path / "lubm-queries.txt").read_text().splitlines()]
    assert [len(result.answers) for result in results] == workloads.LUBM_ANSWER_COUNTS
    assert all(result.complete for result in results)


def test_a_derivation_gives_the_premises_of_one_firing_once():
    steps = kb(etalog="A ?x -> B ?x, C ?x. B ?x, C ?x -> D ?x. A Ann.").derivation("D Ann").derivation
    assert [(step.fact[2], step.how) for step in steps[1:]] == [
        ("B", "by rule"),
        ("A", "stated"),
        ("C", "by rule, as above"),
    ]

"""Rules and descriptions share their inferences."""

import pytest

from ontolens.semantics import loads

TERMS = """
(subclass-of ££Person ££entity)
(subclass-of ££Boat ££entity)
(relation &sails (domain ££Person) (range ££Boat))
(relation &sailedBy (domain ££Boat) (range ££Person))
(inverse &sails &sailedBy)
(instance £ida ££Person)
(instance £tern ££Boat)
(relinstance &first &sailedBy £tern £ida)
"""
SAILOR = "Sailor = [AND Person [EXISTS 1 :sails]]\n"
MATES = "Rule Mates: ?one sails ?boat, ?other crews ?boat -> ?one hasMate ?other.\n"
LAMPS = """
@prefix : <http://example.org/lamps#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
:watts a owl:DatatypeProperty . :in a owl:ObjectProperty, owl:TransitiveProperty .
:bulb a owl:NamedIndividual ; :watts 40 ; :in :lamp . :lamp a owl:NamedIndividual ; :in :hall .
"""


def mixed(dl="", etalog=""):
    return loads({"terms.ontule": TERMS, "a.dl": dl, "b.etalog": etalog})


def verdict(loaded, sentence):
    answer = loaded.ask(sentence)
    return "yes" if answer.entailed else "no" if answer.complete else "unknown"


def answers(loaded, pattern):
    result = loaded.query(pattern)
    assert result.complete, result.notes
    return [tuple(answer.values()) for answer in result.answers]


def steps(loaded, fact):
    return [(step.depth, " ".join(step.fact), step.how) for step in loaded.derivation(fact).derivation]


def test_a_tree_shaped_rule_is_part_of_the_taxonomy():
    loaded = loads({"a.etalog": "Human ?x -> Agent ?x.\nAgent ?x hasTool (Oar) -> Rower ?x."})
    assert loaded.classify().concepts["Human"].parents == ("Agent",)
    assert verdict(loaded, "[AND Human [SOME :hasTool Oar]] <= Rower") == "yes"
    assert verdict(loaded, "Human <= Rower") == "no"


def test_a_rule_sees_a_definition_and_the_derivation_runs_through_both():
    assert steps(mixed(SAILOR, "Rule Wet: Sailor ?s -> Wet ?s."), "Ida isA Wet") == [
        (0, "£ida isA Wet", "by rule Wet"),
        (1, "£ida isA Sailor", "by definition"),
        (2, "£ida isA ££Person", "stated"),
        (2, "£ida &sails £tern", "by inverse"),
        (3, "£tern &sailedBy £ida", "stated"),
    ]


def test_a_definition_sees_a_rule_that_is_no_tree():
    loaded = mixed("Social = [FILLS :hasMate jon]", MATES + "Person Jon crews Tern.")
    assert loaded.instances("Social").instances == ("£ida",)
    assert (verdict(loaded, "ida -> Social"), verdict(loaded, "Jon -> Social")) == ("yes", "no")
    proof = [step.sentence for step in loaded.ask("ida -> Social").proof]
    assert "£ida → [FILLS :hasMate jon]" in proof
    assert MATES.strip() in proof


def test_a_rule_that_is_no_tree_still_tells_of_concepts():
    loaded = mixed("Social = [EXISTS 1 :hasMate]\nSkipper <= [FILLS :sails tern]", MATES + "Person Jon crews Tern.")
    taxonomy = loaded.classify()
    assert (taxonomy.concepts["Skipper"].parents, taxonomy.complete) == (("Social",), True)


def test_they_take_turns_to_a_fixpoint():
    rules = "Marked ?a next ?b, ?b link ?a -> ?b after ?a.\n"
    facts = "".join(f"next(N{n}, N{n + 1}), link(N{n + 1}, N{n}).\n" for n in range(6))
    loaded = mixed("Marked = [EXISTS 1 :after]\nN0 -> Marked", rules + facts)
    assert len(answers(loaded, "Marked ?x")) == len(loaded.instances("Marked").instances) == 7


def test_a_created_individual_gets_its_concepts_from_descriptions():
    loaded = mixed(SAILOR, "Boat ?b -> Person ?owner sails ?b, ?owner owns ?b.")
    assert answers(loaded, "Sailor ?who owns Tern") == [("?person_1",)]


def test_an_existential_answers_a_query_that_does_not_ask_for_its_value():
    loaded = mixed(SAILOR + "jon -> Sailor")
    assert answers(loaded, "?who sails ?_boat") == [("£ida",), ("jon",)]
    assert answers(loaded, "?who sails ?boat") == [("£ida", "£tern")]
    assert [how for *_, how in steps(loaded, "Jon sails ?boat")] == ["by definition", "stated"]


def test_an_existential_sets_off_a_rule_that_is_no_tree():
    loaded = mixed(SAILOR + "jon -> Sailor", "?a sails ?_boat, ?a knows ?b -> ?b envies ?a.\nPerson Jon knows Ida.")
    assert answers(loaded, "?who envies Jon") == [("£ida",)]
    assert verdict(loaded, "ida -> [FILLS :envies jon]") == "yes"
    assert {source.file for source in loaded.derivation("Ida envies Jon").because} == {"a.dl", "b.etalog"}


def test_a_rule_reuses_the_filler_that_a_description_names():
    loaded = mixed("Local <= [FILLS :sails tern]\njon -> Local", "Local ?x -> ?x sails (Boat).")
    assert loaded.chase().created == ()


def test_a_query_that_a_union_might_answer_is_not_called_complete():
    loaded = mixed("ida -> [OR Mate Cook]", "Mate ?x -> Crew ?x.\nCook ?x -> Crew ?x.")
    loaded.reasoner = "fast"
    result = loaded.query("Crew ?x")
    assert (result.answers, result.complete) == ((), False)
    assert any("a.dl:1" in note for note in result.notes)
    loaded.reasoner = "auto"
    assert answers(loaded, "Crew ?x") == [("£ida",)]


def test_an_expectation_fails_on_what_a_rule_entails():
    loaded = mixed("KB |/= (ida -> Wet)", "Person ?p sails (Boat) -> Wet ?p.")
    assert "failed-expectation" in {finding.rule for finding in loaded.check()}


def test_two_names_for_a_functional_relation_are_not_made_one():
    terms = TERMS.replace("(range ££Boat))", "(range ££Boat) (funct N 1))")
    loaded = loads({"terms.ontule": terms, "a.dl": "ida -> [FILLS :sails gull]\nX = [OR Boat Person]"})
    loaded.reasoner = "full"
    assert verdict(loaded, "gull -> Boat") == "no"


def test_the_answers_follow_an_edit_of_a_rule():
    loaded = mixed("Social = [EXISTS 1 :hasMate]", MATES + "Person Jon crews Tern.")
    assert verdict(loaded, "ida -> Social") == "yes"
    loaded.set_text("b.etalog", MATES.replace("?one hasMate ?other", "?other hasMate ?one") + "Person Jon crews Tern.")
    assert loaded.instances("Social").instances == ("Jon",)
    assert answers(loaded, "Social ?x") == [("Jon",)]


def test_a_query_sees_the_relations_of_owl():
    assert answers(loads({"lamps.ttl": LAMPS}), "Bulb in ?where") == [("hall",), ("lamp",)]


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("bulb -> [FILLS :watts 40]", "yes"),
        ("bulb -> [EXISTS 1 :watts]", "yes"),
        ("bulb -> watts some xsd:integer[> 25]", "yes"),
        ("bulb -> watts some xsd:integer[> 60]", "no"),
        ("bulb -> Rated", "yes"),
        ("lamp -> Rated", "no"),
        ("Torch -> watts value 3", "yes"),
    ],
)
def test_the_data_of_owl_are_values_to_our_own_notations(sentence, expected):
    loaded = loads({"lamps.ttl": LAMPS, "a.etalog": "?x watts ?_any -> Rated ?x.\nThing Torch watts 3."})
    loaded.reasoner = "fast"
    assert verdict(loaded, sentence) == expected


def test_a_path_uses_what_the_full_reasoner_finds():
    loaded = loads({"pets.dl": "Pet <= [OR Cat Dog]\nCat <= Mammal\nDog <= Mammal"})
    assert loaded.path("Pet", "Mammal").paths == (("Pet", "subclass-of", "Mammal"),)


def test_a_no_names_the_missing_part_of_a_definition():
    assert mixed(SAILOR + "jon -> Person").ask("jon -> Sailor").reason.endswith("accounts for `[EXISTS 1 :sails]`")


def test_a_missing_path_says_if_reasoning_was_partial():
    loaded = loads({"pets.dl": "Pet <= [OR Cat Dog]\nCat <= Mammal\nDog <= Mammal"})
    loaded.reasoner = "fast"
    assert loaded.path("Pet", "Mammal").reason.endswith("so an inferred arc may be missing")


@pytest.mark.parametrize("maker", ["Yard", "Boat"], ids=["ends", "endless"])
def test_a_rule_joins_on_what_a_tree_shaped_rule_creates(maker):
    rules = f"Boat ?x -> ?x madeBy ({maker}).\n?x madeBy ?y, ?z madeBy ?y -> ?x akinTo ?z.\nBoat Tern."
    loaded = loads({"a.etalog": rules, "b.dl": "Kin = [EXISTS 1 :akinTo]"})
    assert loaded.instances("Kin").instances == ("Tern",)
    assert len(loaded.ask("Tern -> Kin").because) == 4


def test_check_reports_a_concept_that_a_functional_relation_empties():
    loaded = loads({"a.etalog": "?x madeBy ?a, ?x madeBy ?b -> ?a = ?b.", "b.dl": "Joint = [EXISTS 2 :madeBy]"})
    assert loaded.classify().unsatisfiable == ("Joint",)
    assert "unsatisfiable-concept" in [finding.rule for finding in loaded.check()]


def test_a_value_is_neither_shown_by_its_key_nor_missed_as_a_name():
    loaded = loads({"a.etalog": 'Boat Tern flag "red" masts 2.\nBoat ?x -> Craft ?x.', "b.dl": "F = [EXISTS 1 :flag]"})
    assert "£" not in repr(loaded.ask("Tern -> F").proof)
    assert loaded.ask('Tern -> [AND [FILLS :flag "red"] [FILLS :masts 2]]').notes == ()

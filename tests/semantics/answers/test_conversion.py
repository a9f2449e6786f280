import random

import pytest

from ontolens.semantics import QuestionError, load, loads
from ontolens.semantics.answers.conversion import TARGETS
from support import EXAMPLES, corpus, kb, konclude, write

EXTENSIONS = {"turtle": "ttl", "rdfxml": "owl", "manchester": "omn", "owlxml": "owx"}
OWL = [target for target in TARGETS if target not in ("ontule", "dl", "etalog")]
ERRORS = ["syntax-error", "undefined-name", "declared-after-use", "missing-defconcept", "wrong-kind"]


def converted(knowledge_base, target):
    return loads({f"out.{EXTENSIONS.get(target, target)}": knowledge_base.convert(target).text})


def plain(name):
    return {"££entity": "thing"}.get(name, name.lstrip("£&$§").casefold())


def entailments(knowledge_base):
    classification = knowledge_base.classify()
    above = konclude.our_subsumers(classification)
    pairs = {(plain(name), "⊑", plain(upper)) for name in list(above) for upper in above[name]}
    for name, concepts in classification.individuals.items():
        pairs |= {(plain(name), "→", plain(upper)) for concept in concepts for upper in above[concept]}
    return {pair for pair in pairs if pair[2] != "thing" and pair[0] != pair[2]}


def facts(knowledge_base):
    return {tuple(map(plain, fact)) for fact in knowledge_base.chase().facts if plain(fact[2]) != "thing"}


def random_base(seed):
    rng = random.Random(seed)

    def concept(below, depth=2):
        role, pick = f":r{rng.randrange(2)}", rng.random()
        if pick < 0.4 or not depth:
            return f"C{rng.randrange(below)}"
        if pick < 0.7:
            return f"[AND {concept(below, depth - 1)} {concept(below, depth - 1)}]"
        restrictions = [f"[EXISTS {rng.randint(1, 2)} {role}]", f"[FILLS {role} i{rng.randrange(3)}]"]
        return rng.choice([*restrictions, f"[ALL {role} {concept(below, depth - 1)}]"])

    sentences = [f"C{n} {rng.choice('⊑≐')} {concept(n)}" for n in range(2, 9)]
    sentences += [f"i{rng.randrange(3)} → {concept(9)}" for _ in range(3)]
    told = [f"(subclass-of ££D{n} ££{rng.choice(['C1', 'C5', 'D0', 'D1', 'D2'])})" for n in (0, 1, 2, 2)]
    return kb(dl="\n".join(sentences), ontule="\n".join(told), etalog="D1 I4. I4 r0 I1.")


@pytest.mark.parametrize("target", TARGETS)
@pytest.mark.parametrize("seed", range(25))
def test_what_is_written_is_entailed_and_what_is_lost_is_counted(target, seed):
    source = random_base(seed)
    conversion, result = source.convert(target), converted(source, target)
    assert result.check(select=["syntax-error"]) == []
    assert entailments(result) <= entailments(source)
    if target in ("dl", *OWL):
        assert (entailments(result), conversion.left_out) == (entailments(source), {})
    elif target == "ontule" and not any("equivalences" in kind for kind in conversion.left_out):
        assert entailments(result) == entailments(source)
    elif target == "etalog":
        members = {(name, "→", concept) for name, relation, concept in facts(result) if relation == "isa"}
        assert members == {pair for pair in entailments(source) if pair[1] == "→"}


@pytest.mark.parametrize("seed", range(8))
def test_konclude_classifies_our_export_to_our_taxonomy(tmp_path, seed):
    source = random_base(seed)
    theirs = konclude.subsumers(write(tmp_path, {"a.ofn": source.convert("ofn").text}) / "a.ofn")
    pairs = {(plain(name), "⊑", plain(upper)) for name in theirs for upper in theirs[name] - {name, "Thing"}}
    assert {pair for pair in pairs if pair[0] != "nothing"} == {p for p in entailments(source) if p[1] == "⊑"}


@pytest.mark.parametrize("target", OWL)
@pytest.mark.parametrize("example", ["smart-home", "clinic"])
def test_to_owl_and_back_keeps_the_taxonomy_and_the_facts(example, target):
    source = load(EXAMPLES / example)
    result = converted(source, target)
    assert entailments(result) == entailments(source) != set()
    assert facts(result) == facts(source) != set()


def test_unnamed_individuals_stay_apart():
    source = loads({"a.etalog": 'Cat ?x. ?x hasName "Tom".', "b.etalog": "Dog ?x. ?x hasAge 3."})
    for target in ("turtle", "etalog", "ontule"):
        result = converted(source, target)
        assert len(result.query('Cat ?x hasName "Tom", Dog ?y hasAge 3').answers) == 1
        assert result.query("Cat ?x, Dog ?x").answers == ()


def test_the_report_counts_by_kind():
    source = kb(
        ontule="(relation &r (domain ££A) (funct N 1))(part-of ££A ££B)(part-of ££B ££C)(subclass-of",
        etalog='A ?x -> B ?x. r(I, "text").',
    )
    assert source.convert("dl").left_out == {
        "domains": 1,
        "facts with a string or a number": 1,
        "functional relations": 1,
        "part-of links": 2,
        "rules": 1,
        "statements with errors": 1,
    }


def test_statements_in_the_target_stay_as_written():
    text = "// Why.\nRule R: A ?x -> ?x r (B).\n"
    assert kb(etalog=text, dl="C ⊑ A").convert("etalog").text == f"{text}\nC ?x -> A ?x.\n"


@pytest.mark.parametrize("target", TARGETS)
def test_odd_names_and_texts_stay_text_and_stay_apart(target):
    names = ['|££a"b|', "££<script>", "££x%0Ay", "££p::q", "££p__q", "££time", "$time", "££thing", "££1st", "££a]]>&b"]
    lines = [f'; <b>&"\\ {n}\n(subclass-of {name} ££top)(instance £i{n} {name})' for n, name in enumerate(names)]
    source = kb(ontule="\n".join(lines) + '(relation &is<%Of)(relinstance &f &is<%Of £i0 "a\\"</x>\\\\ \n b")')
    result = converted(source, target)
    assert result.check(select=["syntax-error"]) == []
    assert len(result.query("Top ?x").answers) == len(names)
    assert len({concept for _, relation, concept in result.chase().facts if relation == "isA"}) == len(names) + 1
    assert target in ("dl", "ontule") or '"a\\"</x>\\\\ \\n b"' in {value for *_, value in facts(result)}


def test_a_relation_that_etalog_would_read_as_an_inverse_is_renamed():
    source = kb(ontule="(relation &isPartOf)(relation &hasPart)(relinstance &f &isPartOf £a £b)")
    assert source.convert("etalog").renamed == {"&isPartOf": "isPartOf_"}
    assert converted(source, "etalog").query("?x hasPart ?y").answers == ()


def test_iris_are_kept_and_ours_follow_the_base():
    source = kb(
        nt="<http://x.test/A> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <http://x.test/B> .", dl="C ⊑ A"
    )
    assert "SubClassOf(:C <http://x.test/A>)" in source.convert("ofn", base="http://y.test/o").text
    with pytest.raises(QuestionError, match="no absolute IRI"):
        source.convert("turtle", base="not an iri")


def test_a_net_is_refused():
    with pytest.raises(QuestionError, match="partitioned network"):
        kb(pnet="node a.").convert("dl")


@pytest.mark.parametrize("file", ["dogont.owl", "pizza.owl", "univ-bench.owl"])
def test_real_ontologies_become_sound_ontule(file):
    source = load(corpus(f"owl/{file}"))
    result = converted(source, "ontule")
    assert result.check(select=ERRORS) == []
    # An unsatisfiable concept lies under everything, which a classification does not spell out.
    empty = set(map(plain, source.classify().unsatisfiable))
    assert set() < {pair for pair in entailments(result) if pair[0] not in empty} <= entailments(source)
    if file == "dogont.owl":
        relations = [node for node in result.path("SimpleLamp", "OnCommand").paths[0] if node.startswith("&")]
        assert relations == ["&hasFunctionality", "&hasCommand"]


def test_the_atlas_keeps_its_taxonomy_through_turtle():
    source = load(corpus("tule/atlas-2012.dat"))
    conversion = source.convert("turtle")
    renamed = {plain(name) for pair in conversion.renamed.items() for name in pair}

    def subsumptions(pairs):
        return {pair for pair in pairs if pair[1] == "⊑" and renamed.isdisjoint(pair)}

    assert subsumptions(entailments(loads({"a.ttl": conversion.text}))) == subsumptions(entailments(source))

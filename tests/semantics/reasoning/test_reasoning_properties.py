"""The reasoners on seeded random ontologies, with Konclude as the judge."""

import os
import random
from contextlib import suppress

import pytest

from ontolens.semantics import loads
from ontolens.semantics.base.budget import Budget
from ontolens.semantics.logic.concepts import SATISFIES, SUBSUMED, Claim
from ontolens.semantics.logic.iris import BOTTOM, term
from ontolens.semantics.logic.names import TOP
from ontolens.semantics.reasoning.front import reasoning_of
from ontolens.semantics.reasoning.proof import prove
from support import owl_judge
from support.random_dl import random_sentences
from support.random_owl import Language, RandomOwl

SEEDS = range(int(os.environ.get("ONTOLENS_SEEDS", "25")))


def knowledge_base(axioms):
    loaded = loads({"random.ofn": owl_judge.functional_syntax(axioms)})
    loaded.reasoner = "fast"
    return loaded


def random_claims(generator, count):
    def claim():
        right = generator.concept(generator.random.randint(0, 2))
        if generator.random.random() < 0.3:
            return Claim(generator.individual(), SATISFIES, right)
        return Claim(generator.concept(generator.random.choice([0, 0, 1])), SUBSUMED, right)

    return [claim() for _ in range(count)]


def our_subsumers(classification, names):
    """As the judge gives them: an unsatisfiable class has every class."""
    if not classification.consistent:
        return None
    keys = {name: term(iri) for name, iri in classification.iris.items()} | {"Thing": TOP}
    above = {TOP: {TOP}}
    for name in classification.concepts:
        pending = [name]
        found = above[keys[name]] = {TOP}
        while pending:
            if keys[current := pending.pop()] not in found or current == name == "Thing":
                found.add(keys[current])
                place = classification.concepts[current]
                pending += [n for n in (*place.parents, *place.equivalents) if n != "Thing"]
    for key in list(above):
        above[key] |= above[TOP]
    return above | {keys[name]: set(names) for name in classification.unsatisfiable}


@pytest.mark.parametrize("language", Language, ids=lambda language: language.name)
@pytest.mark.parametrize("seed", SEEDS)
def test_a_taxonomy_is_sound_and_is_whole_if_it_says_so_or_is_in_el(language, seed):
    axioms = RandomOwl(seed, language).ontology()
    theirs = owl_judge.subsumers(axioms)
    classification = knowledge_base(axioms).classify()
    ours = our_subsumers(classification, theirs or ())
    if classification.complete or language is Language.EL:
        assert ours == (theirs and {key: above for key, above in theirs.items() if key != BOTTOM})
    elif theirs is not None:
        assert ours is not None
        assert {key: above - theirs[key] for key, above in ours.items() if above - theirs[key]} == {}


@pytest.mark.parametrize("language", Language, ids=lambda language: language.name)
@pytest.mark.parametrize("seed", SEEDS)
def test_no_yes_is_wrong_and_no_certain_no(language, seed):
    generator = RandomOwl(seed, language)
    axioms, claims = generator.ontology(), random_claims(generator, 12)
    reasoning = reasoning_of(knowledge_base(axioms)._store)
    verdicts = [reasoning.verdict(claim, Budget()) for claim in claims]
    judged = zip(claims, verdicts, owl_judge.entailed(axioms, claims), strict=True)
    assert [claim for claim, verdict, truth in judged if verdict.is_certain and verdict.is_entailed != truth] == []


@pytest.mark.parametrize("language", Language, ids=lambda language: language.name)
def test_nearly_every_no_is_certain(language):
    noes = []
    for seed in range(30):
        generator = RandomOwl(seed, language)
        axioms, claims = generator.ontology(), random_claims(generator, 12)
        reasoning = reasoning_of(knowledge_base(axioms)._store)
        with suppress(owl_judge.NoVerdict):
            judged = zip(claims, owl_judge.entailed(axioms, claims), strict=True)
            noes += (reasoning.verdict(claim, Budget()).is_certain for claim, truth in judged if not truth)
    assert len(noes) > 40
    assert sum(noes) >= 0.9 * len(noes)


@pytest.mark.parametrize("language", Language, ids=lambda language: language.name)
@pytest.mark.parametrize("seed", SEEDS)
def test_after_random_edits_the_taxonomy_is_that_of_a_fresh_load(language, seed):
    generator = RandomOwl(seed, language)
    axioms = generator.ontology(10)
    edited = knowledge_base(axioms)

    def meaning(loaded):
        taxonomy = reasoning_of(loaded._store).taxonomy(Budget())
        concepts = {key: (taxonomy.parents(key), taxonomy.equivalents(key)) for key in generator.concepts}
        return concepts, taxonomy.unsatisfiable(), [taxonomy.types(key) for key in sorted(taxonomy.constants())]

    for _ in range(25):
        # A question leaves rules behind, which must do no harm.
        reasoning_of(edited._store).entails(random_claims(generator, 1)[0], Budget())
        if generator.random.random() < 0.6 and axioms:
            axioms.pop(generator.random.randrange(len(axioms)))
        if generator.random.random() < 0.6:
            axioms.insert(generator.random.randint(0, len(axioms)), generator.axiom())
        edited.set_text("random.ofn", owl_judge.functional_syntax(axioms))
        assert meaning(edited) == meaning(knowledge_base(axioms))


@pytest.mark.parametrize("language", Language, ids=lambda language: language.name)
@pytest.mark.parametrize("seed", SEEDS[::3])
def test_a_justification_entails_its_conclusion_and_no_part_of_it_does(language, seed):
    generator = RandomOwl(seed, language)
    axioms = generator.ontology(16)
    loaded = knowledge_base(axioms)
    reasoning = reasoning_of(loaded._store)
    claims = [Claim(one, SUBSUMED, other) for one in generator.concepts for other in generator.concepts if one != other]
    found = [
        (claim, [one.axioms for one in reasoning.justifications(claim, 2, Budget())])
        for claim in claims
        if reasoning.entails(claim, Budget())
    ]
    for claim, justifications in sorted(found, key=lambda pair: -len(pair[1][0]))[:1]:
        assert len(set(map(frozenset, justifications))) == len(justifications)
        for justification in justifications:
            assert owl_judge.entails(justification, claim)
            parts = [[axiom for axiom in justification if axiom != left_out] for left_out in justification]
            assert not any(owl_judge.entails(part, claim) for part in parts)


@pytest.mark.parametrize("seed", SEEDS[::3])
def test_every_step_of_a_proof_follows_from_its_premises(seed):
    from ontolens.semantics.logic.axioms import ClassAssertion, SubClassOf

    def as_axiom(says):
        if not isinstance(says, Claim):
            return says
        return (ClassAssertion if says.connective == SATISFIES else SubClassOf)(says.left, says.right)

    generator = RandomOwl(seed, Language.EL)
    reasoning = reasoning_of(knowledge_base(generator.ontology(20))._store)
    claims = (Claim(one, SUBSUMED, other) for one in generator.concepts for other in generator.concepts)
    entailed = (claim for claim in claims if reasoning.entails(claim, Budget()))
    justified = [(next(reasoning.justifications(claim, 1, Budget())).axioms, claim) for claim in entailed]
    justification, claim = max(justified, key=lambda pair: len(pair[0]))
    steps = prove(justification, claim, Budget())
    assert {step.says for step in steps if not isinstance(step.says, Claim)} == set(justification)
    for says, premises in (step for step in steps if isinstance(step.says, Claim)):
        assert owl_judge.entails([as_axiom(steps[position].says) for position in premises], says)


@pytest.mark.parametrize("seed", SEEDS)
def test_an_unrelated_owl_file_changes_no_answer_of_a_dl_project(seed):
    text = "\n".join(random_sentences(random.Random(seed))[2])
    unrelated = owl_judge.functional_syntax(RandomOwl(0, Language.EL, individuals=1).ontology(3))
    alone, beside = loads({"a.dl": text}), loads({"a.dl": text, "b.ofn": unrelated})
    beside.reasoner = "fast"
    before, after = alone.classify(), beside.classify()
    assert {name: after.concepts[name] for name in before.concepts if name != "Thing"} == {
        name: place for name, place in before.concepts.items() if name != "Thing"
    }
    assert after.individuals.items() >= before.individuals.items()

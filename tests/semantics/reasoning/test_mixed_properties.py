"""Rules, descriptions and the ontology together, on seeded random knowledge bases, with Konclude as the judge."""

import os
from collections import Counter
from contextlib import suppress
from functools import cache

import pytest

from ontolens.semantics import loads
from ontolens.semantics.logic import axioms as ax
from ontolens.semantics.logic.concepts import SATISFIES, SUBSUMED, Claim
from ontolens.semantics.logic.names import without_sigil
from ontolens.semantics.reasoning import separable
from support import owl_judge
from support.random_mixed import RandomMixed
from support.random_owl import key

SEEDS = range(int(os.environ.get("ONTOLENS_SEEDS", "30")))


def knowledge_base(mixed, reasoner):
    loaded = loads(mixed.texts)
    loaded.reasoner = reasoner
    return loaded


@cache
def judged(seed):
    """The knowledge base, and each question with its true answer."""
    mixed = RandomMixed(seed)
    # A clash, or two names for one functional relation, is a fault in our notations and has no such meaning in OWL.
    if not owl_judge.is_consistent([*mixed.axioms, ax.DifferentIndividuals(tuple(map(key, mixed.individuals)))]):
        return mixed, {}
    uppers = [(name, key(name)) for name in mixed.concepts] + [mixed.concept(mixed.concepts) for _ in range(2)]
    claims = {
        f"{one} -> {text}": Claim(key(one), SATISFIES, upper) for one in mixed.individuals for text, upper in uppers
    }
    for one in mixed.concepts:
        claims |= {f"{one} <= {text}": Claim(key(one), SUBSUMED, upper) for text, upper in uppers if text != one}
    return mixed, dict(zip(claims, owl_judge.entailed(mixed.axioms, list(claims.values())), strict=True))


def outcomes(seed):
    mixed, truths = judged(seed)
    loaded = knowledge_base(mixed, "fast")
    answers = {question: loaded.ask(question, explain=False) for question in truths}
    return {q: (truths[q], "yes" if a.entailed else "no" if a.complete else "unknown") for q, a in answers.items()}


def names(found):
    return {without_sigil(name) for name in found if not name.startswith("?")}


def test_no_answer_is_wrong_and_few_are_unknown():
    wrong, counts = [], Counter()
    for seed in SEEDS:
        found = {}
        with suppress(owl_judge.NoVerdict):
            found = outcomes(seed)
        counts.update(found.values())
        wrong += [(seed, question) for question, outcome in found.items() if outcome in ((True, "no"), (False, "yes"))]
    assert wrong == []
    assert counts[True, "yes"] > 10 * len(SEEDS)
    assert counts[True, "yes"] >= 0.99 * (counts[True, "yes"] + counts[True, "unknown"])
    assert counts[False, "no"] >= 0.9 * (counts[False, "no"] + counts[False, "unknown"])


@pytest.mark.parametrize(("seed", "reasoner"), [*((s, "fast") for s in SEEDS), *((s, "auto") for s in SEEDS[::6])])
def test_ask_instances_classify_and_query_agree(seed, reasoner):
    mixed, truths = judged(seed)
    if not truths:
        pytest.skip("it has a clash")
    asking, listing, querying = (knowledge_base(mixed, reasoner) for _ in range(3))
    taxonomy = knowledge_base(mixed, reasoner).classify()

    def with_ancestors(concepts):
        found = list(concepts)
        for name in found:
            place = taxonomy.concepts.get(name)
            found += [other for other in (*place.parents, *place.equivalents) if other not in found] if place else []
        return names(found)

    for concept in mixed.concepts:
        asked = {one for one in mixed.individuals if asking.ask(f"{one} -> {concept}", explain=False).entailed}
        assert names(listing.instances(concept).instances) == asked
        assert names(answer["x"] for answer in querying.query(f"{concept} ?x").answers) == asked
        assert names(one for one, types in taxonomy.individuals.items() if concept in with_ancestors(types)) == asked


@pytest.mark.parametrize("seed", SEEDS[::2])
def test_a_query_has_only_true_answers_and_all_if_it_says_so(seed):
    mixed, truths = judged(seed)
    loaded = knowledge_base(mixed, "fast")
    trees = [mixed.tree("?x", "t", 2) for _ in range(6)] if truths else []
    claims = [Claim(key(one), SATISFIES, concept) for _, concept in trees for one in mixed.individuals]
    verdicts = iter(owl_judge.entailed(mixed.axioms, claims))
    for atoms, _ in trees:
        true = {one for one in mixed.individuals if next(verdicts)}
        result = loaded.query(", ".join(atoms))
        found = names(answer["x"] for answer in result.answers)
        assert found == true if result.complete else found <= true


@pytest.mark.parametrize("seed", SEEDS[::3])
def test_the_lines_of_a_derivation_are_enough_for_it(seed):
    mixed = RandomMixed(seed)
    loaded = knowledge_base(mixed, "fast")
    facts = [fact for fact in loaded.chase().facts if fact[0].lstrip("£") in mixed.individuals and fact[1] == "isA"]
    assert facts
    for subject, _, concept in facts:
        fact = f"{without_sigil(subject)} isA {without_sigil(concept)}"
        texts = dict.fromkeys(mixed.texts, "")
        for source in loaded.derivation(fact).because:
            texts[source.file] += source.text + "\n"
        assert loads(texts).derivation(fact).holds, fact


@pytest.mark.parametrize("seed", SEEDS)
def test_leaving_the_facts_to_the_chase_changes_no_answer(seed, monkeypatch):
    mixed = RandomMixed(seed)
    del mixed.texts["b.dl"]

    def answers():
        loaded = knowledge_base(mixed, "fast")
        sides = [*mixed.concepts, "[AND C1 [EXISTS 1 :hasA]]", "[FILLS :hasB I1]", "[SOME :hasC C2]"]
        questions = [
            f"{one} {sign} {side}" for one, sign in (("I0", "->"), ("I1", "->"), ("C3", "<=")) for side in sides
        ]
        found = [loaded.ask(question) for question in questions]
        assert all(answer.because for answer, q in zip(found, questions, strict=True) if answer.entailed and "I" in q)
        instances = [loaded.instances(side).instances for side in sides]
        return loaded.chase().complete, [(a.entailed, a.complete) for a in found], instances, loaded.classify()

    has_ended, *by_saturation = answers()
    monkeypatch.setattr(separable, "MANY_FACTS", 0)
    _, *by_the_chase = answers()
    if has_ended and not any("disjoint" in line or "funct" in line for line in mixed.texts.values()):
        assert by_the_chase == by_saturation
    else:
        certain = zip(by_the_chase[0], by_saturation[0], strict=True)
        assert all(one == other for one, other in certain if one[1] and other[1])

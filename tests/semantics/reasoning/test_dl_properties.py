import random

import pytest

from ontolens.semantics import loads
from support import kb, konclude
from support.random_dl import random_sentences, write_owl
from support.random_text import random_edit, random_text
from support.small_models import has_countermodel


def lowest(names, above):
    return {name for name in names if not any(name in above[other] and other not in above[name] for other in names)}


@pytest.mark.parametrize("batch", range(40))
def test_taxonomy_and_types_equal_koncludes(tmp_path, batch):
    worlds = [random_sentences(random.Random(10 * batch + n), n) for n in range(10)]
    ontology = write_owl(tmp_path / "kb.ofn", [axiom for *_, theirs in worlds for axiom in theirs])
    above, types = konclude.subsumers(ontology), konclude.types(ontology)
    for _, _, ours, _ in worlds:
        knowledge_base = kb(dl="\n".join(ours))
        result = knowledge_base.classify()
        own = {"Thing", *result.concepts}
        assert result.complete
        for name, place in result.concepts.items():
            same = {other for other in above[name] & own if name in above[other]}
            assert {name, *place.equivalents} == same, ours
            assert set(place.parents) == lowest(above[name] & own - same, above), ours
            children = {other for other, its in result.concepts.items() if name in its.parents}
            assert set(knowledge_base.locate(name).children) == children, ours
        for constant, concepts in result.individuals.items():
            expected = above["Thing"].union(*(above[name] for name in types[constant])) & own
            # Konclude 0.7 misses a few types, different ones from run to run, where ALL is passed along FILLS.
            for missed in set(knowledge_base.concepts_of(constant)) - expected:
                because = [source.text for source in knowledge_base.ask(f"{constant} → {missed}").because]
                assert set(because) <= set(ours) and not has_countermodel(because, constant, missed), ours
                expected.add(missed)
            assert set(concepts) == lowest(expected, above), ours
            assert {name for name in own if constant in knowledge_base.instances(name).instances} == expected, ours


@pytest.mark.parametrize("seed", range(30))
def test_a_constant_lacks_a_concept_exactly_if_a_small_model_says_so(seed):
    rng = random.Random(1000 + seed)
    atoms, constants, sentences, _ = random_sentences(rng)
    knowledge_base = kb(dl="\n".join(sentences))
    for atom in rng.sample(atoms, 4):
        answer = knowledge_base.ask(f"{constants[0]} → {atom}")
        premises = [source.text for source in answer.because] if answer.entailed else sentences
        assert has_countermodel(premises, constants[0], atom) != answer.entailed


@pytest.mark.parametrize("seed", range(40))
def test_incremental_classification_equals_a_fresh_one(seed):
    rng = random.Random(seed)
    edited = loads({"a.dl": random_text(rng, "dl", 14), "b.ontule": random_text(rng, "ontule", 4)})
    store = edited._store
    for _ in range(25):
        file = store.files[rng.choice(["a.dl", "a.dl", "a.dl", "b.ontule"])]
        start, end, new = random_edit(rng, file.notation.name, file.text)
        edited.set_text(file.name, file.text[:start] + new + file.text[end:])
        fresh = loads({name: file.text for name, file in store.files.items()})
        edited.reasoner = fresh.reasoner = "fast"  # What the full reasoner finds in its time may differ between runs.
        assert edited.locate("[AND A [EXISTS 1 :r]]") == fresh.locate("[AND A [EXISTS 1 :r]]")
        assert edited.classify() == fresh.classify()


@pytest.mark.parametrize("seed", range(60))
def test_an_explanation_is_sufficient_and_minimal(seed):
    rng = random.Random(seed)
    atoms, constants, sentences, _ = random_sentences(rng)
    knowledge_base = kb(dl="\n".join(sentences))
    questions = [f"{a} ⊑ {b}" for a in atoms for b in atoms] + [f"{c} → {a}" for c in constants for a in atoms] * 3
    for question in rng.sample(questions, 25):
        answer = knowledge_base.ask(question)
        assert answer.complete and answer.minimal and answer.entailed != bool(answer.reason)
        because = [source.text for source in answer.because]
        if answer.entailed:
            assert kb(dl="\n".join(because)).ask(question, explain=False).entailed
        for n in range(len(because)):
            assert not kb(dl="\n".join(because[:n] + because[n + 1 :])).ask(question).entailed


@pytest.mark.parametrize("seed", range(30))
def test_the_steps_and_the_normal_form_keep_the_meaning(seed):
    atoms, _, sentences, _ = random_sentences(random.Random(seed))
    knowledge_base = kb(dl="\n".join(sentences))
    concept = f"[AND {' '.join(atoms[-3:])}]"
    result = knowledge_base.normalize(concept, steps=True)
    for form in (result.normal_form, *(step.concept for step in result.steps)):
        assert knowledge_base.ask(f"{concept} ≐ {form}", explain=False).entailed
    if result.steps:
        assert sorted(result.steps[-1].concept.replace("]", "").split()) == sorted(
            result.normal_form.replace("]", "").split()
        )

from random import Random

import pytest

from ontolens.semantics import LimitError
from ontolens.semantics.answers.diff import difference
from ontolens.semantics.answers.diff.closure import Gains
from ontolens.semantics.base.budget import Budget
from support import kb, with_limits
from support.random_dl import random_sentences


def changes(old, new):
    result = old.diff(new)
    return [one.sentence for one in result.gained], [one.sentence for one in result.lost]


def assert_agrees_with_asking(old, new, atoms, constants):
    atoms, constants = ([name for name in names if name in old or name in new] for names in (atoms, constants))
    sentences = [f"({a} ⊑ {b})" for a in (*atoms, "Thing") for b in atoms]
    sentences += [f"({constant} → {atom})" for constant in constants for atom in atoms]
    before, after = ({s for s in sentences if one.ask(s, explain=False).entailed} for one in (old, new))
    gained, lost = (sorted(without_sigils(s) for s in side) for side in changes(old, new))
    assert (gained, lost) == (sorted(after - before), sorted(before - after))


def without_sigils(sentence):
    return sentence.replace("££", "").replace("£", "")


@pytest.mark.parametrize("seed", range(120))
def test_random_terminologies_against_asking_every_pair(seed):
    rng = Random(seed)
    atoms, constants, sentences, _ = random_sentences(rng)
    other_atoms, other_constants, others, _ = random_sentences(rng)
    old, new = ([s for s in sentences if rng.random() < 0.8] + rng.sample(others, rng.randint(0, 2)) for _ in "ab")
    assert_agrees_with_asking(
        kb(dl="\n".join(old)), kb(dl="\n".join(new)), {*atoms, *other_atoms}, {*constants, *other_constants}
    )


@pytest.mark.parametrize("seed", range(120))
def test_random_hierarchies_with_cycles_against_asking_every_pair(seed):
    rng = Random(seed)
    count = rng.choice([5, 9, 22])
    atoms = [f"c{n}" for n in range(count)]
    pairs = [(n, rng.randrange(max(0, n - 3), n)) for n in range(1, count) for _ in range(rng.randint(1, 2))]
    pairs += [(rng.randrange(count), rng.randrange(count)) for _ in range(rng.randint(0, 3))]
    links = [f"(subclass-of ££c{child} ££c{parent})" for child, parent in pairs]
    links += [f"(instance £{name} ££{rng.choice(atoms)})" for name in "xxy"]
    old, new = (kb(ontule="\n".join(link for link in links if rng.random() < 0.88)) for _ in "ab")
    assert_agrees_with_asking(old, new, atoms, "xy")


def test_indirect_entailments_are_listed_and_marked():
    result = kb(dl="(Cat ⊑ Pet) (tom → Cat)").diff(kb(dl="(Cat ⊑ Pet) (Pet ⊑ Animal) (tom → Cat)"))
    assert result.gained == (
        ("subsumption", "Cat", "Animal", False),
        ("subsumption", "Pet", "Animal", True),
        ("membership", "tom", "Animal", False),
    )
    assert result.lost == ()


def test_restating_is_no_change():
    old = kb(dl="(A ⊑ B) (B ⊑ C) (D ≐ [AND A [EXISTS 1 :r]])")
    assert changes(old, kb(dl="(D ≐ [AND [EXISTS 1 :r] C A]) (b ⊑ c) (A ⊑ [AND B C]) (New ⊑ Thing)")) == ([], [])


@pytest.mark.parametrize("top", ["Thing", "Entity"])
def test_a_translation_is_no_change(top):
    ontule = kb(
        ontule="""
        (subclass-of ££Datatype ££entity) (subclass-of $string ££Datatype) (subclass-of ££name $string)
        (subclass-of ££wall ££entity) (instance £north ££wall) (instance §south ££wall)
        """
    )
    dl = kb(dl=f"(Datatype ⊑ {top}) (String ⊑ Datatype) (Name ⊑ String) (Wall ⊑ {top}) (north → Wall) (south → Wall)")
    assert changes(ontule, dl) == changes(dl, ontule) == ([], [])


def chain(length):
    return "".join(f"(subclass-of ££c{n + 1} ££c{n})\n" for n in range(length))


def test_a_leaf_on_a_long_chain():
    result = kb(ontule=chain(50_000)).diff(kb(ontule=chain(50_000) + "(subclass-of ££leaf ££c50000)"))
    assert (len(result.gained), result.lost) == (50_001, ())
    assert [one.concept for one in result.gained if one.direct] == ["££c50000"]


def test_a_root_over_a_long_ladder():
    ladder = {f"{side}{n + 1}": (f"a{n}", f"b{n}") for n in range(20_000) for side in "ab"}
    old = ladder | {"a0": (), "b0": (), "root": ()}
    gains = dict(Gains(old, old | {"a0": ("root",)}, Budget()))
    assert gains == {node: {"root"} for node in (*ladder, "a0")}


def test_the_limits_stop_it(monkeypatch):
    with pytest.raises(LimitError, match="stopped after"):
        kb(ontule="").diff(with_limits(kb(ontule=chain(300)), seconds=1e-9))
    monkeypatch.setattr(difference, "MOST_ENTAILMENTS", 1000)
    with pytest.raises(LimitError, match="more than 1,000 entailments"):
        kb(ontule="").diff(kb(ontule=chain(300)))

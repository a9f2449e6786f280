"""The full reasoner: its yes is right, and its failures cost nothing but its own lemmas."""

import os
import random
import time
from functools import partial

import pytest

from ontolens.semantics import load
from ontolens.semantics.base.budget import Budget, CancellationToken, Cancelled
from ontolens.semantics.base.config import Limits
from ontolens.semantics.base.isolation.engine import IsolatedEngine
from ontolens.semantics.logic import axioms as ax
from ontolens.semantics.logic import concepts as c
from ontolens.semantics.logic.iris import BOTTOM, anonymous
from ontolens.semantics.logic.literals import XSD, Literal
from ontolens.semantics.logic.names import TOP, Sort
from ontolens.semantics.reasoning import full
from ontolens.semantics.reasoning.certainty import has_countermodel
from ontolens.semantics.reasoning.full import FullReasoner
from support import corpus, kb, owl_judge
from support.random_data import RandomData
from support.random_owl import RandomOwl

pytest.importorskip("rustdl")

BY_CASES = [ax.SubClassOf("a", c.Or(("b", "c"))), ax.SubClassOf("b", "d"), ax.SubClassOf("c", "d")]
A_UNDER_D = c.Claim("a", c.SUBSUMED, "d")
ONLY_BY_CASES = """
A ⊑ [AND [SOME :r [OR B C]] [ALL :r [NOT B]]]
D ≐ [SOME :r C]
B ⊑ E
A ⊑ E
"""


@pytest.fixture(scope="module")
def reasoner():
    return FullReasoner(Limits())


def as_claim(lemma):
    return c.Claim(lemma[0], c.SUBSUMED if isinstance(lemma, ax.SubClassOf) else c.SATISFIES, lemma[1])


def test_lemmas_of_each_kind(reasoner):
    axioms = [
        *BY_CASES,
        ax.ClassAssertion("x", c.Or(("b", "c"))),
        ax.SubClassOf("empty", c.And(("a", c.Not("d")))),
        ax.SubClassOf(c.Or(("b", c.Not("b"))), "all"),
    ]
    assert set(reasoner.consequences(axioms, Budget())) >= {
        ax.SubClassOf("a", "d"),
        ax.ClassAssertion("x", "d"),
        ax.SubClassOf("empty", BOTTOM),
        ax.SubClassOf(TOP, "all"),
    }
    assert reasoner.trouble is None


def test_an_inconsistency_is_the_only_lemma(reasoner):
    axioms = [*BY_CASES, ax.ClassAssertion(anonymous("file", "b0"), c.And(("a", c.Not("d"))))]
    assert reasoner.consequences(axioms, Budget()) == [ax.SubClassOf(TOP, BOTTOM)]


def test_a_concept_is_placed_among_the_names(reasoner):
    about = c.Or(("b", "c"))
    found = reasoner.consequences([*BY_CASES, ax.ClassAssertion("x", about)], Budget(), about)
    placed = {ax.ClassAssertion("x", about), ax.SubClassOf("a", about), ax.SubClassOf(about, "d")}
    assert set(found) >= {*placed, ax.SubClassOf("a", "d")}


@pytest.mark.parametrize(
    ("claim", "follows"),
    [
        (A_UNDER_D, True),
        (c.Claim("d", c.SUBSUMED, "a"), False),
        (c.Claim("a", c.DEFINED, "d"), False),
        (c.Claim("a", c.DEFINED, c.And(("a", "d"))), True),
        (c.Claim(c.And(("a", c.Not("d"))), c.SUBSUMED, BOTTOM), True),
        (c.Claim(TOP, c.SUBSUMED, BOTTOM), False),
        (c.Claim("unknown", c.SUBSUMED, TOP), True),
        (c.Claim("a", c.SATISFIES, "d"), False),  # The individual is not the class of the same name.
        (c.Claim("x", c.SATISFIES, c.Or(("d", c.Not("a")))), True),
    ],
)
def test_claims(reasoner, claim, follows):
    assert reasoner.entails(BY_CASES, claim, Budget()) is follows


def test_awkward_axioms_do_not_spoil_the_document(reasoner):
    awkward = [
        ax.PropertyAssertion("r", "x", Literal.of('a "b" \\ \n é', language="en")),
        ax.PropertyAssertion("r", "x", "y"),
        ax.SubClassOf(c.And(()), c.Or((TOP,))),
        ax.DisjointClasses(("b",)),
        ax.HasKey("a", ("r",), ()),
        ax.SubClassOf("a", c.AtMost("r", 10**17)),
    ]
    assert ax.SubClassOf("a", "d") in reasoner.consequences([*BY_CASES, *awkward], Budget())


def test_the_order_of_the_axioms_changes_nothing(reasoner):
    axioms = RandomOwl(2).ontology()
    found = reasoner.consequences(axioms, Budget())
    random.Random(0).shuffle(axioms)
    assert reasoner.consequences(axioms, Budget()) == found != []


def test_data_subproperties_are_withheld(reasoner):
    zero, one = (c.Fills("d", Literal.of(text, XSD + "integer")) for text in "01")
    axioms = [
        ax.SubClassOf(zero, "b"),
        ax.EquivalentClasses(("a", one)),
        ax.SubPropertyOf("e", "d", Sort.DATA_PROPERTY),
    ]
    assert ax.SubClassOf("a", "b") not in reasoner.consequences(axioms, Budget())


@pytest.mark.parametrize("kind", [RandomOwl, RandomData])
def test_no_lemma_has_a_countermodel(reasoner, kind):
    checked = 0
    for seed in range(40):
        source = kind(seed)
        axioms = source.ontology(8)
        for lemma in reasoner.consequences(axioms, Budget(3), source.concept()):
            assert not has_countermodel(axioms, as_claim(lemma), Budget()), (seed, lemma)
            checked += 1
    assert checked > 50


def test_konclude_agrees_with_each_lemma(reasoner):
    """Konclude itself misses clashes between a loop and these axioms, so they are left to the test above."""
    checked = 0
    for seed in range(30):
        troublesome = ax.Characteristic | ax.DisjointProperties | ax.NegativePropertyAssertion
        axioms = [axiom for axiom in RandomOwl(seed).ontology(8) if not isinstance(axiom, troublesome)]
        claims = list(map(as_claim, reasoner.consequences(axioms, Budget(3))))
        assert all(owl_judge.entailed(axioms, claims)), seed
        checked += len(claims)
    assert checked > 30


def test_what_only_it_finds_has_a_minimal_justification(cli, tmp_path):
    (tmp_path / "a.dl").write_text(ONLY_BY_CASES, encoding="utf-8")
    assert cli("ask", "A ⊑ D", "a.dl", "--reasoner", "fast").status == 2
    answer = kb(dl=ONLY_BY_CASES).ask("A ⊑ D", explain=True)
    assert (answer.entailed, [source.line for source in answer.because]) == (True, [1, 2])
    assert "D" in kb(dl=ONLY_BY_CASES).classify().concepts["A"].parents


def test_pizza_has_its_two_unsatisfiable_classes():
    classification = load(corpus("owl/pizza.owl")).classify()
    assert sorted(classification.unsatisfiable) == ["CheeseyVegetableTopping", "IceCream"]


def test_a_justification_in_pizza_is_minimal():
    answer = load(corpus("owl/pizza.owl")).ask("American <= NonVegetarianPizza", explain=True)
    assert (answer.entailed, answer.minimal, len(answer.because)) == (True, True, 6)


def test_our_own_answers_stand_without_it(monkeypatch):
    monkeypatch.setattr(full, "find_spec", lambda name: None)
    classification = kb(dl=ONLY_BY_CASES).classify()
    assert (classification.concepts["A"].parents, classification.complete) == (("E",), False)
    missing = FullReasoner(Limits())
    assert not missing.entails(BY_CASES, A_UNDER_D, Budget())
    assert "not installed" in missing.trouble


@pytest.mark.parametrize(
    ("mishap", "says"),
    [((os.abort,), "memory"), ((os._exit, 3), "failed"), ((int, "x"), "failed"), ((time.sleep, 600), "`seconds`")],
    ids=["abort", "exit", "exception", "hang"],
)
def test_a_mishap_in_the_child_only_means_no_lemmas(mishap, says):
    reasoner = FullReasoner(Limits())
    working, reasoner._engine = reasoner._engine, IsolatedEngine(partial(*mishap), Limits().memory)
    assert reasoner.consequences(BY_CASES, Budget(0.5 if time.sleep in mishap else None)) == []
    assert says in reasoner.trouble
    reasoner._engine = working
    assert ax.SubClassOf("a", "d") in reasoner.consequences(BY_CASES, Budget())
    assert reasoner.trouble is None


def test_it_can_be_cancelled(reasoner):
    token = CancellationToken()
    token.cancel()
    with pytest.raises(Cancelled):
        reasoner.consequences(BY_CASES, Budget(token=token))

"""Locality modules keep what follows about their names, and leave out the rest."""

import pytest

from ontolens.semantics.base.budget import Budget
from ontolens.semantics.logic import axioms as ax
from ontolens.semantics.logic import swrl
from ontolens.semantics.logic.concepts import All, And, Some
from ontolens.semantics.logic.iris import TOP_OBJECT_PROPERTY
from ontolens.semantics.logic.names import Sort
from ontolens.semantics.reasoning.locality import Modules, star_module
from support import owl_judge
from support.random_owl import Language, RandomOwl

X = swrl.Variable("x")


def modules_of(axioms):
    modules = Modules()
    for axiom in axioms:
        modules.add(axiom)
    return modules


@pytest.mark.parametrize(
    ("axiom", "too_few", "enough"),
    [
        (ax.SubClassOf("A", "B"), "B", "A"),
        (ax.EquivalentClasses(("A", And(("B", Some("r", "C"))))), "BC", "BCr"),
        (ax.DisjointClasses(("A", "B", "C")), "B", "BC"),
        (ax.SubPropertyOf(ax.Chain(("r", "s")), "t"), "st", "rs"),
        (ax.PropertyRange("r", "A"), "A", "r"),
        (ax.HasKey("A", ("r",), ()), "r", "Ar"),
        (ax.SwrlRule((swrl.ConceptAtom("A", X), swrl.PropertyAtom("r", X, X)), ()), "r", "Ar"),
        (ax.SubClassOf(Some(TOP_OBJECT_PROPERTY, "A"), "B"), "B", "A"),
    ],
)
def test_an_axiom_waits_for_its_names(axiom, too_few, enough):
    modules = modules_of([axiom])
    assert modules.module(too_few, Budget()) == []
    assert modules.module(enough, Budget()) == [axiom]


def test_some_axioms_are_in_every_module_and_some_in_none():
    always = [
        ax.ClassAssertion("i", "A"),
        ax.SubClassOf(All("s", "B"), "C"),
        ax.Characteristic("t", ax.Trait.REFLEXIVE),
    ]
    never = [ax.Declaration("A", Sort.CLASS), ax.SubPropertyOf("s", "t", Sort.ANNOTATION_PROPERTY)]
    assert modules_of(always + never).module([], Budget()) == always


def test_a_star_module_drops_what_lies_above_the_question():
    chain = [ax.SubClassOf(lower, upper) for lower, upper in zip("ABCD", "BCDE", strict=True)]
    assert star_module(chain, "BD", Budget()) == chain[1:3]


@pytest.mark.parametrize("seed", range(20))
def test_editing_gives_what_starting_afresh_does(seed):
    source = RandomOwl(seed, concepts=30, relations=8)
    axioms = source.ontology(30)
    modules = modules_of(axioms + axioms[:20])
    for axiom in axioms[10:]:
        modules.remove(axiom)
    for name in source.concepts:
        assert set(modules.module([name], Budget())) == set(modules_of(axioms[:20]).module([name], Budget()))


@pytest.mark.parametrize("language", Language)
@pytest.mark.parametrize("seed", range(3))
def test_modules_keep_subsumptions(seed, language):
    source = RandomOwl(seed, language, concepts=12, individuals=0)
    axioms, names = source.ontology(14), source.concepts[:4]
    declarations = [ax.Declaration(name, Sort.CLASS) for name in source.concepts]
    whole = owl_judge.subsumers(axioms + declarations)
    bottom = owl_judge.subsumers(modules_of(axioms).module(names, Budget()) + declarations)
    star = owl_judge.subsumers(star_module(axioms, names, Budget()) + declarations)
    for name in names:
        assert bottom[name] == whole[name]
        assert star[name] & set(names) == whole[name] & set(names)

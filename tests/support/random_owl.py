"""Seeded random ontologies, as plain axioms. All of them keep OWL 2 DL's global restrictions."""

import random
from enum import Enum

from ontolens.semantics.logic import axioms as ax
from ontolens.semantics.logic import concepts as c
from ontolens.semantics.logic.iris import BOTTOM
from ontolens.semantics.logic.names import TOP

NAMESPACE = "http://example.org/random#"


class Language(Enum):
    EL = "OWL 2 EL as ELK has it"
    BOOK = "Brachman and Levesque's, with cycles, inverses, subrelations, functional relations and disjointness"
    EVERYTHING = "SROIQ"


_CONSTRUCTORS = {
    Language.EL: "and and and some some some some some fills self",
    Language.BOOK: "and and and all all all exists exists fills",
    Language.EVERYTHING: "and and or or not not some some some all all least most exactly fills self one-of",
}
_AXIOMS = {
    Language.EL: "sub " * 7 + "definition " * 4 + "general general disjoint domain range subrelation chain transitive "
    "reflexive type type fact fact union-left complement-right",
    Language.BOOK: "sub " * 6 + "definition " * 6 + "disjoint subrelation inverse functional type type type fact fact",
    Language.EVERYTHING: "sub " * 9 + "definition " * 5 + "general general disjoint domain range subrelation chain "
    "transitive inverse functional trait type type fact fact non-fact same different partition disjoint-relations",
}


def key(name):
    return f"<{NAMESPACE}{name}>"


class RandomOwl:
    """Chains and transitivity lead only to the last relation, which is never counted, nor below another."""

    def __init__(self, seed, language=Language.EVERYTHING, concepts=8, relations=4, individuals=3):
        self.random = random.Random(seed)
        self.language = language
        self.concepts = [key(f"C{number}") for number in range(concepts)]
        self.relations = [key(f"r{number}") for number in range(relations)]
        self.individuals = [key(f"i{number}") for number in range(individuals)]

    def ontology(self, size=12):
        return [self.axiom() for _ in range(size)]

    def name(self):
        return self.random.choice(self.concepts)

    def individual(self):
        return self.random.choice(self.individuals)

    def role(self, simple=False):
        relation = self.random.choice(self.relations[:-1] if simple else self.relations)
        is_inverted = self.language is Language.EVERYTHING and self.random.random() < 0.25
        return c.InverseOf(relation) if is_inverted else relation

    def concept(self, depth=2):
        if depth == 0 or self.random.random() < 0.3:
            return self.name()
        one, other = self.concept(depth - 1), self.concept(depth - 1)
        filler = TOP if self.random.random() < 0.2 else one
        match self._pick(_CONSTRUCTORS, about_individuals=("fills", "one-of")):
            case "and":
                return c.And((one, other))
            case "or":
                return c.Or((one, other))
            case "not":
                return c.Not(one)
            case "some":
                return c.Some(self.role(), filler)
            case "all":
                return c.All(self.role(), one)
            case "exists":
                return c.AtLeast(self.role(simple=True), self.random.randint(1, 3))
            case "least":
                return c.AtLeast(self.role(simple=True), self.random.randint(1, 3), filler)
            case "most":
                return c.AtMost(self.role(simple=True), self.random.randint(0, 2), filler)
            case "exactly":
                return c.Exactly(self.role(simple=True), self.random.randint(1, 2), filler)
            case "fills":
                return c.Fills(self.role(), self.individual())
            case "self":
                return c.HasSelf(self.role(simple=True))
        return c.OneOf(tuple(dict.fromkeys([self.individual(), self.individual()])))

    def axiom(self):
        kind = self._pick(_AXIOMS, about_individuals=("type", "fact", "non-fact", "same", "different"))
        match kind:
            case "sub":
                return ax.SubClassOf(self.name(), self.concept())
            case "definition":
                return ax.EquivalentClasses((self.name(), self.concept()))
            case "general":
                return ax.SubClassOf(self.concept(), BOTTOM if self.random.random() < 0.1 else self.concept())
            case "union-left":
                return ax.SubClassOf(c.Or((self.concept(1), self.concept(1))), self.name())
            case "complement-right":
                return ax.SubClassOf(self.name(), c.Not(self.concept(1)))
            case "disjoint":
                return ax.DisjointClasses(tuple(self.random.sample(self.concepts, 2)))
            case "partition":
                whole, *parts = self.random.sample(self.concepts, 3)
                return ax.DisjointUnion(whole, tuple(parts))
            case "type":
                return ax.ClassAssertion(self.individual(), self.concept())
            case "fact" | "non-fact":
                assertion = ax.PropertyAssertion if kind == "fact" else ax.NegativePropertyAssertion
                return assertion(self.role(simple=kind != "fact"), self.individual(), self.individual())
            case "same" | "different":
                assertion = ax.SameIndividual if kind == "same" else ax.DifferentIndividuals
                return assertion(tuple(self.random.sample(self.individuals, 2)))
        return self._about_relations(kind)

    def _about_relations(self, kind):
        simple, last = self.relations[:-1], self.relations[-1]
        match kind:
            case "domain":
                return ax.PropertyDomain(self.role(), self.concept(1))
            case "range":
                # EL allows a range at the end of a chain only if the chain's last relation has it too.
                return ax.PropertyRange(self.role(simple=self.language is Language.EL), self.concept(1))
            case "subrelation":
                return ax.SubPropertyOf(self.role(simple=True), self.role())
            case "chain":
                one, other = self.random.choice(simple), self.random.choice(simple)
                return ax.SubPropertyOf(ax.Chain(self.random.choice([(one, other), (last, one), (one, last)])), last)
            case "transitive":
                return ax.Characteristic(last, ax.Trait.TRANSITIVE)
            case "reflexive":
                return ax.Characteristic(self.role(), ax.Trait.REFLEXIVE)
            case "inverse":
                return ax.InverseProperties(tuple(self.random.sample(simple, 2)))
            case "functional":
                return ax.Characteristic(self.role(simple=True), ax.Trait.FUNCTIONAL)
            case "disjoint-relations":
                return ax.DisjointProperties(tuple(self.random.sample(simple, 2)))
        traits = [trait for trait in ax.Trait if trait is not ax.Trait.TRANSITIVE]
        return ax.Characteristic(self.random.choice(simple), self.random.choice(traits))

    def _pick(self, table, about_individuals):
        kinds = table[self.language].split()
        return self.random.choice([kind for kind in kinds if self.individuals or kind not in about_individuals])

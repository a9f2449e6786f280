"""Seeded knowledge bases in OnTule, the description logic and tree-shaped Etalog together.

Each statement is made twice, as text and as the axiom of OWL that it means, so the judge sees nothing of our readers.
"""

import random

from ontolens.semantics.logic import axioms as ax
from ontolens.semantics.logic import concepts as c
from ontolens.semantics.logic.names import TOP

from .random_owl import key


class RandomMixed:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.concepts = [f"C{number}" for number in range(9)]
        self.relations = [f"has{letter}" for letter in "ABCD"]
        self.individuals = [f"I{number}" for number in range(5)]
        self.axioms = []
        self._lines = {"a.ontule": [], "b.dl": [], "c.etalog": []}
        self._vocabulary()
        self._descriptions()
        self._rules()
        self._facts()
        self.texts = {name: "\n".join(lines) + "\n" for name, lines in self._lines.items()}

    def _state(self, file, text, *axioms):
        self._lines[file].append(text)
        self.axioms += axioms

    def _vocabulary(self):
        choice, chance = self.random.choice, self.random.random
        for number, name in enumerate(self.concepts):
            if number and chance() < 0.4:
                parent = choice(self.concepts[:number])
                self._state("a.ontule", f"(subclass-of ££{name} ££{parent})", ax.SubClassOf(key(name), key(parent)))
            else:
                self._state("a.ontule", f"(subclass-of ££{name} ££entity)")
        for number, name in enumerate(self.relations):
            parts, axioms = f"(domain ££{choice(self.concepts)}) (range ££{choice(self.concepts)})", []
            if number and chance() < 0.3:
                parent = choice(self.relations[:number])
                parts, axioms = f"(restricts &{parent}) {parts}", [ax.SubPropertyOf(key(name), key(parent))]
            if chance() < 0.15:
                parts, axioms = f"{parts} (funct N 1)", [*axioms, ax.Characteristic(key(name), ax.Trait.FUNCTIONAL)]
            self._state("a.ontule", f"(relation &{name} {parts})", *axioms)
        if chance() < 0.7:
            one, other = self.random.sample(self.relations, 2)
            self._state("a.ontule", f"(inverse &{one} &{other})", ax.InverseProperties((key(one), key(other))))
        if chance() < 0.15:
            one, other = self.random.sample(self.concepts, 2)
            self._state("a.ontule", f"(disjoint-set (££{one} ££{other}))", ax.DisjointClasses((key(one), key(other))))

    def concept(self, atoms, depth=2):
        """In the book's brackets, and as a value."""
        kind = self.random.choice(["atom", "atom", "exists", "fills"] + ["all", "and", "and"] * (depth > 0))
        role = self.random.choice(self.relations)
        if kind == "atom":
            return (name := self.random.choice(atoms)), key(name)
        if kind == "exists":
            count = self.random.choice([1, 1, 1, 2])
            return f"[EXISTS {count} :{role}]", c.AtLeast(key(role), count)
        if kind == "fills":
            name = self.random.choice(self.individuals)
            return f"[FILLS :{role} {name}]", c.Fills(key(role), key(name))
        (text, one), (more, other) = self.concept(atoms, depth - 1), self.concept(atoms, depth - 1)
        if kind == "all":
            return f"[ALL :{role} {text}]", c.All(key(role), one)
        return f"[AND {text} {more}]", c.And((one, other))

    def _descriptions(self):
        for number in self.random.sample(range(2, len(self.concepts)), 4):
            name, (text, concept) = self.concepts[number], self.concept(self.concepts[:number])
            if self.random.random() < 0.6:
                self._state("b.dl", f"{name} = {text}", ax.EquivalentClasses((key(name), concept)))
            else:
                self._state("b.dl", f"{name} <= {text}", ax.SubClassOf(key(name), concept))
        for name in self.random.sample(self.individuals, 2):
            text, concept = self.concept(self.concepts)
            self._state("b.dl", f"{name} -> {text}", ax.ClassAssertion(key(name), concept))

    def tree(self, root, letter, depth):
        """Etalog's atoms, and the concept that they make of the root."""
        name = self.random.choice(self.concepts)
        atoms, parts = [f"{name}({root})"], [key(name)]
        if depth and self.random.random() < 0.65:
            role, variable = self.random.choice(self.relations), f"?_{letter}{depth}"
            is_forwards = self.random.random() < 0.7
            more, filler = self.tree(variable, letter, depth - 1) if self.random.random() < 0.7 else ([], TOP)
            atoms += [f"{role}({root}, {variable})" if is_forwards else f"{role}({variable}, {root})", *more]
            parts.append(c.Some(key(role) if is_forwards else c.InverseOf(key(role)), filler))
        return atoms, c.conjunction(parts)

    def _rules(self):
        for _ in range(4):
            premise, lower = self.tree("?x", "p", 2)
            conclusion, upper = self.tree("?x", "q", self.random.random() < 0.35)
            text = f"{', '.join(premise)} -> {', '.join(conclusion)}."
            self._state("c.etalog", text, ax.SubClassOf(lower, upper))

    def _facts(self):
        for number, name in enumerate(self.individuals):
            concept = self.random.choice(self.concepts)
            file, text = (
                ("a.ontule", f"(instance £{name} ££{concept})") if number % 2 else ("c.etalog", f"{concept} {name}.")
            )
            self._state(file, text, ax.ClassAssertion(key(name), key(concept)))
        for number in range(5):
            role, (one, other) = self.random.choice(self.relations), self.random.sample(self.individuals, 2)
            in_ontule = f"(relinstance &fact{number} &{role} £{one} £{other})"
            file, text = ("a.ontule", in_ontule) if number % 2 else ("c.etalog", f"{role}({one}, {other}).")
            self._state(file, text, ax.PropertyAssertion(key(role), key(one), key(other)))

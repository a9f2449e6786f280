"""Facts and descriptions of a chased world as Etalog text."""

import re
from collections.abc import Collection, Iterable
from functools import cache

from ....grammars.etalog import printer
from ....grammars.etalog.lexer import NUMBER, inverse_form
from ....grammars.etalog.printer import IS_A
from ....grammars.text import LINE_BREAK
from ...logic.atoms import Fact
from ...logic.axioms import Axiom
from ...logic.names import TOP, Kind, Literal, without_sigil
from ...notations import notation_named
from ...store.statement import Statement
from .referring import Tree
from .world import World


class Writer:
    def __init__(self, world: World) -> None:
        self._world = world
        self.name = cache(self._name)
        self._inverted_in = cache(_inverted_in)

    def text(self, facts: Iterable[Fact]) -> str:
        """One statement for each head. Stated facts keep their order, and inversions stay as they were written."""
        order = {fact: n for n, fact in enumerate(self._world.stated)}
        ordered = sorted(facts, key=lambda fact: (order.get(fact, len(order)), fact[1], fact[0]))
        groups = printer.nested([self.triple(fact) for fact in ordered])
        return "".join(",\n".join(propositions) + ".\n" for propositions in groups)

    def sentence(self, fact: Fact) -> str:
        subject, relation, value, _ = self.triple(fact)
        return f"{value} {subject}" if relation == IS_A else f"{subject} {relation} {value}"

    def triple(self, fact: Fact) -> printer.Triple:
        predicate, row = fact
        if len(row) == 1:
            return printer.Triple(self.term(row[0]), IS_A, self.name(predicate, Kind.CONCEPT))
        relation = self.name(predicate, Kind.RELATION)
        return printer.Triple(self.term(row[0]), relation, self.term(row[1]), self._was_inverted(fact))

    def term(self, term: str) -> str:
        if isinstance(term, Literal):
            is_writable = term.is_string or NUMBER.fullmatch(term)
            return LINE_BREAK.sub(r"\\n", term) if is_writable else f'"{term}"'
        return term if term in self._world.chase.individuals else self.name(term, Kind.INDIVIDUAL)

    def can_invert(self, relation: str) -> bool:
        return inverse_form(self.name(relation, Kind.RELATION)) is not None

    def description(self, tree: Tree) -> str:
        if tree.is_named:
            return self.term(tree.head or "")
        words = [self.name(tree.head or TOP, Kind.CONCEPT)]
        for relation, backwards, inner in tree.branches:
            if relation is None:
                words += (IS_A, self.name(inner.head or TOP, Kind.CONCEPT))
            else:
                name = self.name(relation, Kind.RELATION)
                words += ((backwards and inverse_form(name)) or name, self.description(inner))
        return f"({' '.join(words)})"

    def _name(self, key: str, kind: Kind) -> str:
        """What Etalog cannot spell gets `_` for each character that it lacks."""
        name = "Thing" if key == TOP else without_sigil(self._world.ontology.spelling(key))
        plain = re.sub(r"[^\w-]|-$", "_", name)
        etalog = notation_named("etalog")
        return etalog.spell(name, kind) or etalog.spell(plain, kind) or etalog.spell(f"n{plain}", kind) or name

    def _was_inverted(self, fact: Fact) -> bool:
        axiom = self._world.stated.get(fact)
        return axiom is not None and axiom in self._inverted_in(axiom.statement)


def _inverted_in(statement: Statement) -> Collection[Axiom]:
    if "Of" not in statement.text or not statement.structure:
        return ()
    pairs = zip(statement.axioms, statement.structure.triples, strict=False)
    return {axiom for axiom, triple in pairs if triple.predicate.role.is_inverted}

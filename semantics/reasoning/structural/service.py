"""Keeps one structural reasoner in step with a store, and gives its answers in the terms of the front."""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, partial

from ...base.budget import Budget
from ...base.graphs import reachable
from ...logic.book import constant_for
from ...logic.concepts import SATISFIES, Claim, Concept, keys_in
from ...logic.names import TOP
from ...store.change import Change
from ...store.sentences import SENTENCES, Definition, Inclusion
from ...store.sources import Citation
from ...store.statement import Statement
from ...store.store import Store
from ...store.told import Fact
from ..justification import MOST_PREMISES, Justification
from ..taxonomy import ConceptGraph
from ..theory import as_in_owl
from ..unread import Unread, may_be_about_anything
from .forms import Form
from .justification import justify
from .reasoner import Reasoner
from .taxonomy import Taxonomy

_SLACK = 300


def reasoner_of(store: Store) -> Reasoner:
    return store.derived(StructuralReasoning).reasoner


class StructuralReasoning:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._fresh_size: int | None = None
        self.reasoner = Reasoner(store.index)

    def update(self, change: Change) -> None:
        # Forms that edits have outdated are never freed one by one, so start afresh once they are the most.
        size = self.reasoner.size
        self._fresh_size = self._fresh_size or max(size, sum(len(f.text) for f in self._store.files.values()) // 20)
        if size > 2 * self._fresh_size + _SLACK:
            self.reasoner, self._fresh_size = Reasoner(self._store.index), None
        else:
            self.reasoner.update(change.statements)

    def refused(self, budget: Budget) -> set[Statement]:
        """The statements that break the book's rules: they close a cycle, or say more than a definition."""
        terminology = self.reasoner.terminology
        for kind in (Definition, Inclusion):
            for name in list(self._store.index.by(kind, "name")):
                terminology.atom(name, budget)
        return {sentence.statement for sentences in terminology.left_out.values() for sentence in sentences}

    def might_matter(self, claim: Claim) -> list[Statement]:
        """The unread statements that share a name with the claim, at any depth of definition."""
        unread = self._store.derived(Unread).all()
        if not unread:
            return []
        names = [*keys_in(claim.left), *keys_in(claim.right)]
        if claim.connective == SATISFIES and self.reasoner.is_filler(str(claim.left)):
            names += self.reasoner.constants()
        involved = set(reachable(names, self._names_behind)) - {TOP}

        def is_involved(statement: Statement) -> bool:
            keys = [mention.key for mention in statement.mentions]
            return may_be_about_anything(statement) or not involved.isdisjoint(reachable(keys, self._names_behind))

        return list(filter(is_involved, unread))

    def justification(self, claim: Claim, budget: Budget) -> Justification:
        statements, is_minimal = justify(self.reasoner, claim, budget)
        is_provable = is_minimal and len(statements) <= MOST_PREMISES and all(len(s.axioms) == 1 for s in statements)
        if not is_provable:
            return Justification([], list(map(Citation, statements)), is_minimal)
        citations = [Citation(statement, as_in_owl(statement.axioms[0])) for statement in statements]
        return Justification([citation.axiom for citation in citations if citation.axiom], citations)

    def types_by_supposing(self, budget: Budget) -> Iterator[tuple[str, str]]:
        """Each constant that may learn from a supposition about itself, with each of its most specific concepts."""
        reasoner = self.reasoner
        for constant in sorted(reasoner.constants()):
            if reasoner.can_hear_back(constant, reasoner.world(budget).form(constant, budget)):
                nodes = reasoner.taxonomy(budget).nodes
                yield from ((constant, nodes[node][0]) for node in reasoner.most_specific_concepts(constant, budget))

    def _names_behind(self, key: str) -> Iterator[str]:
        by = self._store.index.by
        for kind in SENTENCES:
            for sentence in by(kind, "name").get(key, ()):
                yield from keys_in(sentence.concept)
        for fact in by(Fact, "subject").get(key, ()):
            yield from (fact.relation, constant_for(fact.value))


class StructuralTaxonomy:
    """The book's language has no negation, so nothing in it is ever unsatisfiable."""

    def __init__(self, reasoner: Reasoner, in_order: Callable[[Iterable[str]], list[str]], budget: Budget) -> None:
        self._reasoner = reasoner
        self._in_order = in_order
        self._budget = budget

    def is_consistent(self) -> bool:
        return True

    def is_satisfiable(self, concept: Concept) -> bool:
        return True

    def unsatisfiable(self) -> list[str]:
        return []

    def synonyms(self) -> list[list[str]]:
        return [keys for keys in self._taxonomy.nodes.values() if len(keys) > 1]

    def constants(self) -> set[str]:
        return self._reasoner.constants()

    def parents(self, concept: Concept) -> list[str]:
        return self._keys(self._taxonomy.parents(self._form(concept), self._budget))

    def equivalents(self, concept: Concept) -> list[str]:
        return self._in_order(key for key in self._taxonomy.nodes.get(self._form(concept), ()) if key != concept)

    def children(self, concept: Concept) -> list[str]:
        return self._keys(self._taxonomy.children(self._form(concept), self._budget))

    def instances(self, concept: Concept) -> list[str]:
        return self._in_order(self._reasoner.instances(self._form(concept), self._budget))

    def types(self, constant: str) -> list[str]:
        return self._keys(self._reasoner.most_specific_concepts(constant, self._budget))

    def graph(self) -> ConceptGraph:
        taxonomy, budget = self._taxonomy, self._budget
        return ConceptGraph(
            taxonomy.nodes,
            taxonomy.places,
            partial(taxonomy.parents, budget=budget),
            partial(self._reasoner.most_specific_concepts, budget=budget),
        )

    @cached_property
    def _taxonomy(self) -> Taxonomy:
        return self._reasoner.taxonomy(self._budget)

    def _form(self, concept: Concept) -> Form:
        return self._reasoner.terminology.form(concept, self._budget)

    def _keys(self, nodes: Iterable[Form]) -> list[str]:
        # An atom that only a question or an expectation mentions is no node.
        return self._in_order(key for node in nodes for key in self._taxonomy.nodes.get(node, node.names))

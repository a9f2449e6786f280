"""The reasoner of a store."""

from collections.abc import Iterator

from ...base.budget import Budget
from ...base.graphs import reachable
from ...logic import axioms as ax
from ...logic.concepts import SATISFIES, Claim, keys_in
from ...logic.names import TOP, Kind
from ...store.ontology import Ontology
from ...store.sentences import constant_for
from ...store.statement import Statement
from ...store.store import Change, Store
from .reasoner import Reasoner

_SLACK = 300


def reasoner_of(store: Store) -> Reasoner:
    return store.derived(Reasoning).reasoner


class Reasoning:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._broken = {statement for statement in store.statements() if statement.is_broken}
        self._fresh_size: int | None = None
        self.reasoner = Reasoner(store.axioms)

    def update(self, change: Change) -> None:
        self._broken = self._broken.difference(change.removed).union(s for s in change.added if s.is_broken)
        # Forms that edits have outdated are never freed one by one, so start afresh once they are the most.
        size = self.reasoner.size
        self._fresh_size = self._fresh_size or max(size, sum(len(f.text) for f in self._store.files.values()) // 20)
        if size > 2 * self._fresh_size + _SLACK:
            self.reasoner, self._fresh_size = Reasoner(self._store.axioms), None
        else:
            self.reasoner.update(axiom for statements in change for s in statements for axiom in s.axioms)

    def left_out(self, budget: Budget) -> list[Statement]:
        """The statements that reasoning cannot use, in order."""
        terminology = self.reasoner.terminology
        for kind in (ax.Definition, ax.Inclusion):
            for name in self._store.axioms.by(kind, "name"):
                terminology.atom(name, budget)
        refused = {axiom.statement for axioms in terminology.left_out.values() for axiom in axioms}
        richer = {statement for file in self._store.files.values() if (statement := file.notation.says_more(file))}
        return sorted(refused | richer | self._broken, key=lambda statement: statement.order)

    def might_matter(self, claim: Claim, budget: Budget) -> list[Statement]:
        """The left-out statements that share a name with the claim, at any depth of definition."""
        left_out = self.left_out(budget)
        if not left_out:
            return []
        names = [*keys_in(claim.left), *keys_in(claim.right)]
        if claim.connective == SATISFIES and self.reasoner.is_filler(str(claim.left)):
            names += self.reasoner.constants()
        involved = set(reachable(names, self._names_behind)) - {TOP}

        def is_involved(statement: Statement) -> bool:
            keys = [mention.key for mention in statement.mentions]
            is_about_everything = keys[:1] == [TOP] or any(p.rule == "complex-left-side" for p in statement.problems)
            is_about_everything |= statement.file.notation.is_read_only
            return is_about_everything or not involved.isdisjoint(reachable(keys, self._names_behind))

        return list(filter(is_involved, left_out))

    def _names_behind(self, key: str) -> Iterator[str]:
        by = self._store.axioms.by
        for kind in ax.SENTENCES:
            for sentence in by(kind, "name").get(key, ()):
                yield from keys_in(sentence.concept)
        yield from (link.parent for kind in (ax.Subclass, ax.Instance) for link in by(kind, "child").get(key, ()))
        for fact in by(ax.Fact, "subject").get(key, ()):
            yield from (fact.relation, constant_for(fact.value))


class InferredOntology(Ontology):
    """Answers "is it under" with the reasoner's help."""

    def __init__(self, store: Store, budget: Budget) -> None:
        super().__init__(store)
        self._reasoner = reasoner_of(store)
        self._budget = budget

    def is_subclass(self, concept: str, ancestor: str) -> bool:
        return super().is_subclass(concept, ancestor) or self._reasoner.entails(
            Claim(concept, "⊑", ancestor), self._budget
        )

    def falls_under(self, key: str, ancestor: str) -> bool:
        is_individual = Kind.INDIVIDUAL in self.standing(key).kinds
        claim = Claim(key, SATISFIES, ancestor)
        return super().falls_under(key, ancestor) or (is_individual and self._reasoner.entails(claim, self._budget))


def inferred_arcs(store: Store, budget: Budget) -> Iterator[tuple[str, str, str, Statement]]:
    """The taxonomy's direct arcs that are not told, each with the sentence that best accounts for it."""
    if not store.axioms.has_sentences:
        return
    ontology, reasoner = Ontology(store), reasoner_of(store)
    taxonomy = reasoner.taxonomy(budget)
    above = {(key, "subclass-of"): [form, *taxonomy.parents(form, budget)] for key, form in taxonomy.places.items()}
    above |= {(key, "instance"): reasoner.most_specific_concepts(key, budget) for key in reasoner.constants()}
    for (key, label), nodes in above.items():
        told = (key, TOP, *(ontology.types(key) if label == "instance" else ontology.concepts.parents(key)))
        for parent in (name for node in nodes for name in taxonomy.nodes[node] if name not in told):
            definitions = [d.statement for name in (parent, key) for d in ontology.axioms(ax.Definition, "name", name)]
            if reasons := definitions or [use.statement for use in ontology.symbols.occurrences(key)]:
                yield key, label, parent, reasons[0]

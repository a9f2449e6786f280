"""Keeps one structural reasoner in step with a store, and knows which statements it cannot use."""

from collections.abc import Iterator

from ...base.budget import Budget
from ...base.graphs import reachable
from ...logic.book import constant_for
from ...logic.concepts import SATISFIES, Claim, keys_in
from ...logic.names import TOP, Kind
from ...store import told
from ...store.change import Change
from ...store.imports import Imports
from ...store.ontology import Ontology
from ...store.sentences import SENTENCES, Definition, Inclusion, Loss, has_descriptions
from ...store.statement import Statement
from ...store.store import Store
from .reasoner import Reasoner

_SLACK = 300


def reasoner_of(store: Store) -> Reasoner:
    return store.derived(Reasoning).reasoner


class Reasoning:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._broken = {statement for statement in store.statements() if statement.is_broken}
        self._fresh_size: int | None = None
        self.reasoner = Reasoner(store.index)

    def update(self, change: Change) -> None:
        self._broken = self._broken.difference(change.removed).union(s for s in change.added if s.is_broken)
        # Forms that edits have outdated are never freed one by one, so start afresh once they are the most.
        size = self.reasoner.size
        self._fresh_size = self._fresh_size or max(size, sum(len(f.text) for f in self._store.files.values()) // 20)
        if size > 2 * self._fresh_size + _SLACK:
            self.reasoner, self._fresh_size = Reasoner(self._store.index), None
        else:
            self.reasoner.update(change.statements)

    def left_out(self, budget: Budget) -> list[Statement]:
        """The statements that reasoning cannot use, in order."""
        terminology = self.reasoner.terminology
        for kind in (Definition, Inclusion):
            for name in self._store.index.by(kind, "name"):
                terminology.atom(name, budget)
        refused = {sentence.statement for sentences in terminology.left_out.values() for sentence in sentences}
        of_owl = {statement for statement in refused if statement.file.notation.is_owl}
        left_out = (refused - of_owl) | self._broken | self._first_beyond_the_book(of_owl)
        left_out |= self._store.derived(Imports).gaps()
        return sorted(left_out, key=lambda statement: statement.order)

    def _first_beyond_the_book(self, refused: set[Statement]) -> set[Statement]:
        """For each file of OWL, one statement from which an OWL reasoner may conclude more than this one does."""
        if not self._store.has_owl:
            return set()
        index = self._store.index
        relations_matter = has_descriptions(index) or bool(index.all(told.Fact))
        suspects = refused | {
            loss.statement for loss in index.all(Loss) if relations_matter or not loss.is_about_relations
        }
        for kind in (
            (told.Domain, told.Range, told.Subrelation, told.Inverse, told.Functional) if relations_matter else ()
        ):
            suspects.update(entry.statement for entry in index.all(kind) if entry.statement.file.notation.is_owl)
        last_first = sorted(suspects, key=lambda statement: statement.order, reverse=True)
        return set({statement.file: statement for statement in last_first}.values())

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
            is_about_everything |= statement.file.notation.is_owl
            return is_about_everything or not involved.isdisjoint(reachable(keys, self._names_behind))

        return list(filter(is_involved, left_out))

    def _names_behind(self, key: str) -> Iterator[str]:
        by = self._store.index.by
        for kind in SENTENCES:
            for sentence in by(kind, "name").get(key, ()):
                yield from keys_in(sentence.concept)
        for fact in by(told.Fact, "subject").get(key, ()):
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
    if not has_descriptions(store.index):
        return
    ontology, reasoner = Ontology(store), reasoner_of(store)
    taxonomy = reasoner.taxonomy(budget)
    concepts = {key: [form, *taxonomy.parents(form, budget)] for key, form in taxonomy.places.items()}
    constants = {key: reasoner.most_specific_concepts(key, budget) for key in reasoner.constants()}
    for label, nodes_above in (("subclass-of", concepts), ("instance", constants)):
        for key, nodes in nodes_above.items():
            stated = ontology.types(key) if label == "instance" else ontology.concepts.parents(key)
            above = (name for node in nodes for name in taxonomy.nodes[node])
            for parent in (name for name in above if name not in (key, TOP, *stated)):
                if reason := _best_reason(ontology, key, parent):
                    yield key, label, parent, reason


def _best_reason(ontology: Ontology, child: str, parent: str) -> Statement | None:
    for name in (parent, child):
        if definitions := ontology.told(Definition, "name", name):
            return definitions[0].statement
    first_use = ontology.symbols.first_use(child)
    return first_use.statement if first_use else None

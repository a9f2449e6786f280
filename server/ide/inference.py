"""What quick requests may ask of the reasoners, and what every view says about the state of reasoning."""

from typing import NamedTuple

from ...semantics.base.budget import Budget
from ...semantics.base.errors import LimitError
from ...semantics.lint.linter import Linter
from ...semantics.logic.names import TOP, Kind
from ...semantics.reasoning.front import reasoning_of
from ...semantics.store.ontology import Ontology
from ...semantics.store.store import Store

INCONSISTENT = "The knowledge base is inconsistent, so everything follows from it."
_LARGE_TEXT = 300_000


class Outlook(NamedTuple):
    is_consistent: bool
    remark: str | None
    """One line, if reasoning was partial."""

    def to_json(self) -> dict[str, bool | str | None]:
        return {"consistent": self.is_consistent, "remark": self.remark if self.is_consistent else INCONSISTENT}


def outlook(store: Store, budget: Budget) -> Outlook:
    reasoning = reasoning_of(store)
    if not reasoning.can_infer:
        return Outlook(True, None)
    return Outlook(reasoning.taxonomy(budget).is_consistent(), reasoning.remark_if_partial(budget))


def require_first_classification(store: Store) -> None:
    """That of a large ontology is left to the background, since parts of it cannot stop at a deadline."""
    is_large = sum(len(file.text) for file in store.files.values() if file.notation.is_owl) > _LARGE_TEXT
    if is_large and not store.derived(Linter).rounds_of_reasoning:
        raise LimitError("the first classification is still going on")


def is_unsatisfiable(ontology: Ontology, key: str, budget: Budget) -> bool:
    """In a knowledge base that is consistent."""
    reasoning = reasoning_of(ontology.store)
    if not reasoning.can_infer or Kind.CONCEPT not in ontology.kinds(key):
        return False
    taxonomy = reasoning.taxonomy(budget)
    return taxonomy.is_consistent() and not taxonomy.is_satisfiable(key)


def untold_parents(ontology: Ontology, key: str, is_individual: bool, budget: Budget) -> list[str]:
    """The direct ones that nothing states."""
    taxonomy = reasoning_of(ontology.store).taxonomy(budget)
    if is_individual:
        return [parent for parent in taxonomy.types(key) if parent not in (TOP, *ontology.types(key))]
    return [parent for parent in taxonomy.parents(key) if parent not in (TOP, *ontology.concepts.parents(key))]

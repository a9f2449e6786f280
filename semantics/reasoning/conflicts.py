"""Finds the functional relations that have two names of our own notations as values.

To OWL the two are then one individual. To us they are a `functional-conflict`, from which nothing follows. Saturation
knows the difference; the other reasoners are not told that such a relation is functional.
"""

from collections import defaultdict
from collections.abc import Iterable

from ..base.budget import Budget
from ..logic import axioms as ax
from ..logic.concepts import relation_of
from ..logic.iris import is_iri
from ..logic.names import is_local
from .saturation.reasoner import Saturation

_ONE_AT_MOST = (ax.Trait.FUNCTIONAL, ax.Trait.INVERSE_FUNCTIONAL)


def violated_limits(axioms: Iterable[ax.Axiom], saturation: Saturation, budget: Budget) -> set[ax.Axiom]:
    if all(map(is_iri, saturation.individuals)):
        return set()
    stated = (axiom for axiom in axioms if isinstance(axiom, ax.Characteristic) and axiom.trait in _ONE_AT_MOST)
    limits = {(relation_of(axiom.role), axiom.trait is ax.Trait.INVERSE_FUNCTIONAL): axiom for axiom in stated}
    values: defaultdict[tuple[ax.Axiom, str], set[str]] = defaultdict(set)
    for relation, subject, value in saturation.relations(budget) if limits else ():
        for is_backwards, (start, end) in ((False, (subject, value)), (True, (value, subject))):
            if (limit := limits.get((relation, is_backwards))) and not is_local(end):
                values[limit, start].add(end)
    return {limit for (limit, _), ends in values.items() if len(ends) > 1 and not all(map(is_iri, ends))}

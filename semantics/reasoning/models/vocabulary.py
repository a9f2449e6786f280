"""The axioms that constrain a model, and what they say of their names.

Invariant: an axiom is left out only if it says nothing about individuals.
"""

from collections import defaultdict
from collections.abc import Iterable

from ...base.budget import Budget
from ...logic import axioms as ax
from ...logic.concepts import Concept
from ...logic.extras import Extra, Implication
from ...logic.iris import is_built_in, is_iri
from ...logic.names import Sort
from ...logic.signature import Entity, signature
from .interpretation import Undecided

_WITHOUT_MEANING = ax.Declaration | ax.AnnotationAssertion | ax.Header | ax.Triple | Extra


class Vocabulary:
    def __init__(self, axioms: Iterable[ax.Axiom], also: Iterable[Entity], budget: Budget) -> None:
        self.axioms: list[ax.Axiom] = []
        self.datatypes: dict[str, Concept] = {}
        named_sets: defaultdict[str, dict[Concept, None]] = defaultdict(dict)
        entities = dict.fromkeys(also)
        for axiom in axioms:
            budget.tick()
            is_meaningless = isinstance(axiom, _WITHOUT_MEANING) and not isinstance(axiom, Implication)
            if is_meaningless or getattr(axiom, "sort", None) is Sort.ANNOTATION_PROPERTY:
                continue
            entities.update(dict.fromkeys(signature(axiom)))
            if isinstance(axiom, ax.DatatypeDefinition):
                self._define(axiom)
            elif isinstance(axiom, ax.DisjointClasses) and axiom.name:
                named_sets[axiom.name].update(dict.fromkeys(axiom.concepts))
            else:
                self.axioms.append(axiom)
        self.axioms += (ax.DisjointClasses(tuple(concepts)) for concepts in named_sets.values())
        self.individuals = [key for key, sort in entities if sort is Sort.INDIVIDUAL]
        relations = (key for key, sort in entities if sort in (Sort.OBJECT_PROPERTY, Sort.DATA_PROPERTY))
        self.relations = list(dict.fromkeys(relations))
        self.data_properties = {key for key, sort in entities if sort is Sort.DATA_PROPERTY and is_iri(key)}
        """These lead only to values. A relation of our own notations may lead to objects as well."""

    def _define(self, axiom: ax.DatatypeDefinition) -> None:
        if is_built_in(axiom.name) or self.datatypes.setdefault(axiom.name, axiom.data_range) != axiom.data_range:
            raise Undecided

from typing import TYPE_CHECKING

from ....base.budget import Budget
from ....base.graphs import components, reachable
from ....base.wording import counted
from ....logic.axioms import Characteristic, DisjointClasses
from ....logic.concepts import SATISFIES, SUBSUMED, Claim
from ....logic.extras import Implication
from ....logic.iris import BOTTOM
from ....logic.names import TOP
from ....logic.signature import signature
from ....notations import NAMES
from ....store.labels import cited
from ....store.ontology import Ontology
from ....store.places import Place, at, whole
from ....store.sentences import Loss, has_descriptions
from ....store.sources import Citation
from ....store.store import Store
from ...finding import Note
from ...rule import Findings, Rule
from .disjointness_violation import is_violation, violating

if TYPE_CHECKING:
    from ....reasoning.front import Reasoning

_NOTATIONS = tuple(name for name in NAMES if name != "pnet")
_PREAMBLE = "Prefix(:=<http://example.org/reef#>)\nOntology(\nDeclaration(Class(:Coral))\n"
_MOST_JUSTIFIED = 50

UNSATISFIABLE = Rule(
    "unsatisfiable-concept",
    "error",
    "A concept can have no members.",
    """
    It is reported only for a root: a concept that is not empty merely because it lies under, or needs a filler of,
    another empty one. The message counts those others. The related places are a justification, a minimal set of axioms
    from which it follows, so one of them is wrong. In our own notations, a concept that falls under two disjoint
    ones is a `disjointness-violation` instead.
    """,
    {
        "ofn": _PREAMBLE
        + """Declaration(Class(:Plant))
Declaration(ObjectProperty(:hasRoot))
ObjectPropertyDomain(:hasRoot :Plant)
DisjointClasses(:Coral :Plant)
SubClassOf(:Coral ObjectSomeValuesFrom(:hasRoot owl:Thing))
)
"""
    },
    notations=_NOTATIONS,
)

INCONSISTENT = Rule(
    "inconsistent-knowledge-base",
    "error",
    "The axioms contradict each other.",
    """
    Everything follows from a contradiction, so no other inference is reported until it is mended. The related places
    are a justification. A contradiction about one individual of our own notations is reported too, but stays with that
    individual and does not make every answer yes.
    """,
    {
        "ofn": _PREAMBLE
        + """Declaration(NamedIndividual(:polyp))
ClassAssertion(:Coral :polyp)
ClassAssertion(ObjectComplementOf(:Coral) :polyp)
)
"""
    },
    notations=_NOTATIONS,
)


@INCONSISTENT.on_reasoning(*_NOTATIONS)
def check_consistency(ontology: Ontology, budget: Budget) -> Findings:
    reasoning = _reasoning_that_can_clash(ontology, budget)
    if reasoning is None:
        return
    if not reasoning.taxonomy(budget).is_consistent():
        citations = _justify(reasoning, Claim(TOP, SUBSUMED, BOTTOM), budget)
        if place := _guilty_place(citations) or _first_reported_place(ontology):
            yield INCONSISTENT.finding(place, "the knowledge base is inconsistent", _notes(ontology, citations))
        return
    clashing = reasoning.general.clashing(budget)
    reported = {*violating(ontology, clashing, budget), *reasoning.taxonomy(budget).unsatisfiable()}
    # A clash spreads along facts, so each is set aside before the next is sought.
    settled = reported.intersection(clashing)
    for _ in range(_MOST_JUSTIFIED if clashing else 0):
        if (key := next(iter(reasoning.general.clashing(budget, settled)), None)) is None:
            return
        citations = _justify(reasoning, Claim(key, SATISFIES, BOTTOM), budget)
        names = {name for _, axiom in citations if axiom for name, _ in signature(axiom)}
        settled.update([key], names.intersection(clashing))
        if reported.isdisjoint(names) and (place := _guilty_place(citations)):
            reported.update(names.intersection(clashing))
            message = f"what is told of {cited(ontology, key)} is contradictory"
            yield INCONSISTENT.finding(place, message, _notes(ontology, citations))


@UNSATISFIABLE.on_reasoning(*_NOTATIONS)
def check_concepts(ontology: Ontology, budget: Budget) -> Findings:
    reasoning = _reasoning_that_can_clash(ontology, budget)
    if reasoning is None or not (taxonomy := reasoning.taxonomy(budget)).is_consistent():
        return
    empty = taxonomy.unsatisfiable()
    if not empty:
        return
    causes = reasoning.general.causes_of_emptiness(empty, budget)
    consequences: dict[str, list[str]] = {}
    for key, its_causes in causes.items():
        for cause in its_causes:
            consequences.setdefault(cause, []).append(key)
    explained = set(violating(ontology, empty, budget))
    justified = 0
    # A root that lies wholly in an import cannot be reported, so the next concept up from it is.
    for component in components(empty, causes.__getitem__):
        if not explained.isdisjoint([*component, *(cause for key in component for cause in causes[key])]):
            explained.update(component)
            continue
        key = min(component, key=lambda key: (_declaration(ontology, key) is None, key))
        is_justified = justified < _MOST_JUSTIFIED
        justified += 1
        citations = _justify(reasoning, Claim(key, SUBSUMED, BOTTOM), budget) if is_justified else []
        if any(is_violation(ontology, citation.statement) for citation in citations):
            explained.update(component)
        elif place := _guilty_place(citations, key) or _declaration(ontology, key):
            explained.update(component)
            others = sum(1 for _ in reachable([key], lambda cause: consequences.get(cause, ()))) - 1
            message = f"{cited(ontology, key)} is unsatisfiable: it can have no members"
            message += f", and so neither can {counted(others, 'other concept')}" if others else ""
            yield UNSATISFIABLE.finding(place, message, _notes(ontology, citations))


def can_clash(store: Store) -> bool:
    """Where nothing is inferred in our own notations, `disjointness-violation` finds every clash."""
    if store.has_owl or not (has_descriptions(store.index) or store.index.holders(Implication)):
        return store.has_owl
    can_exceed_a_limit = has_descriptions(store.index) and store.index.holders(Characteristic)
    return bool(store.index.holders(DisjointClasses) or store.index.all(Loss) or can_exceed_a_limit)


def _reasoning_that_can_clash(ontology: Ontology, budget: Budget) -> "Reasoning | None":
    if not can_clash(ontology.store):
        return None
    from ....reasoning.front import reasoning_of

    reasoning = reasoning_of(ontology.store)
    return None if reasoning.is_structural(budget) else reasoning


def _justify(reasoning: "Reasoning", claim: Claim, budget: Budget) -> list[Citation]:
    return next(reasoning.justifications(claim, 1, budget)).citations


def _guilty_place(citations: list[Citation], key: str | None = None) -> Place | None:
    """The last line that the reader can edit, and for a concept one that is about it, if there is one."""

    def blame(citation: Citation) -> tuple[bool, str, int]:
        is_about_it = citation.axiom is not None and next(signature(citation.axiom), (None,))[0] == key
        return is_about_it, citation.statement.file.name, citation.place.span[0]

    editable = [citation for citation in citations if not citation.statement.file.is_dependency]
    return max(editable, key=blame).place if editable else None


def _declaration(ontology: Ontology, key: str) -> Place | None:
    declaration = ontology.declaration(key)
    return at(*declaration) if declaration and not declaration.statement.file.is_dependency else None


def _first_reported_place(ontology: Ontology) -> Place | None:
    files = sorted((file for file in ontology.store.files.values() if not file.is_dependency), key=lambda f: f.name)
    return next((whole(statement) for file in files for statement in file.document if not statement.is_comment), None)


def _notes(ontology: Ontology, citations: list[Citation]) -> list[Note]:
    from ....reasoning.showing import Shown

    shown = Shown(ontology)
    return [
        Note(
            citation.place,
            shown.stated(citation.axiom, citation) if citation.axiom and ontology.store.has_owl else "this takes part",
        )
        for citation in citations
    ]

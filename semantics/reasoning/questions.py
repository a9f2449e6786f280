"""The questions that users ask about concepts and individuals: `ask`, `instances` and `classify`."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from ...grammars.syntax import quoted
from ..base.budget import Budget
from ..base.config import Limits
from ..base.errors import LimitError
from ..logic.concepts import DEFINED, SUBSUMED, Claim, Concept, conjuncts, keys_in
from ..logic.iris import BOTTOM, is_iri
from ..logic.names import TOP
from ..store.labels import iris_for, labels_for
from ..store.lookup import QuestionNames
from ..store.ontology import Ontology
from ..store.remarks import Remark
from ..store.sentences import Definition
from ..store.sources import Citation
from .front import reasoning_of
from .justification import Justification
from .results import INCONSISTENT, Answer, Classification, Instances, Place, ProofStep
from .showing import Shown
from .structural import explaining

CONTRADICTION = Claim(TOP, SUBSUMED, BOTTOM)


class Decision(NamedTuple):
    """An answer, with the statements behind it for those who link to them."""

    answer: Answer
    citations: list[Citation]
    """Those of `because`, or else of `left_out`."""
    proof_citations: Sequence[Citation | None] = ()
    """One for each step."""


def decide(names: QuestionNames, claim: Claim, justifications: int, budget: Budget) -> Decision:
    """With 0 justifications, a yes is not explained."""
    ontology, shown = names.ontology, Shown(names.ontology, names.spelling)
    reasoning, notes = reasoning_of(ontology.store), names.notes()
    iris = iris_for(ontology, [*keys_in(claim.left), *keys_in(claim.right)])
    try:
        is_entailed, is_certain, obstacles = reasoning.verdict(claim, budget)
        if not is_entailed:
            reason, left_out = why_not(names, claim, is_certain, budget), tuple(map(shown.source, obstacles))
            return Decision(
                Answer(False, is_certain, reason=reason, left_out=left_out, notes=notes, iris=iris), obstacles
            )
        is_consistent = reasoning.is_structural(budget) or not reasoning.entails(CONTRADICTION, budget)
    except LimitError as error:
        return Decision(Answer(False, False, reason=f"reasoning {error}", notes=notes, iris=iris), [])
    notes = notes if is_consistent else (INCONSISTENT, *notes)
    if not justifications:
        return Decision(Answer(True, True, notes=notes, consistent=is_consistent, iris=iris), [])
    explained = claim if is_consistent else CONTRADICTION
    found = list(reasoning.justifications(explained, justifications, budget))
    sources = tuple(tuple(dict.fromkeys(map(shown.source, one.citations))) for one in found)
    matches = explaining.matched_parts(names, claim, budget) if reasoning.follows_in_the_book(claim, budget) else ()
    proof, proof_citations = _proof(shown, found[0], explained, ontology.store.config.limits, budget)
    is_minimal = all(one.is_minimal for one in found)
    answer = Answer(True, True, sources[0], is_minimal, matches, None, (), notes, sources, proof, is_consistent, iris)
    return Decision(answer, found[0].citations, proof_citations)


def why_not(names: QuestionNames, claim: Claim, is_certain: bool, budget: Budget) -> str:
    reasoning, shown = reasoning_of(names.ontology.store), Shown(names.ontology, names.spelling)
    if not names.ontology.store.has_owl and reasoning.is_structural(budget, claim.left, claim.right):
        return explaining.why_not(names, claim, budget)
    left, connective, right = claim
    if connective == DEFINED:
        connective = SUBSUMED
        left, right = (right, left) if reasoning.entails(Claim(left, SUBSUMED, right), budget) else (left, right)
    unmet = _unmet_part(names.ontology, Claim(left, connective, right), budget)
    subject, missing = quoted(shown.concept(left)), quoted(shown.concept(unmet), 400)
    return f"nothing {'known' if is_certain else 'that could be derived'} of {subject} accounts for {missing}"


def _unmet_part(ontology: Ontology, claim: Claim, budget: Budget) -> Concept:
    """A conjunct of the right side that does not follow. A defined name of our own notations gives way to its parts."""
    reasoning, unfolded = reasoning_of(ontology.store), set[Concept]()
    missing = whole = claim.right
    while True:
        unmet = (part for part in conjuncts(whole) if not reasoning.entails(claim._replace(right=part), budget))
        missing = next(unmet, missing)
        definitions = ontology.told(Definition, "name", missing) if isinstance(missing, str) else ()
        whole = next((definition.concept for definition in definitions if definition.is_strict), None)
        if whole is None or missing in unfolded:
            return missing
        unfolded.add(missing)


def instances(names: QuestionNames, concept: Concept, budget: Budget) -> Instances:
    ontology, reasoning = names.ontology, reasoning_of(names.ontology.store)
    reasoning.consult_full_reasoner(budget, concept)
    taxonomy = reasoning.taxonomy(budget, concept)
    found, is_consistent = taxonomy.instances(concept), taxonomy.is_consistent()
    is_complete, obstacles = reasoning.completeness(budget, members_of=concept)
    return Instances(
        instances=tuple(map(names.spelling, found)),
        complete=is_complete,
        notes=names.notes() if is_consistent else (INCONSISTENT, *names.notes()),
        left_out=tuple(map(Shown(ontology).source, obstacles)),
        consistent=is_consistent,
        labels=labels_for(ontology, found) if ontology.store.has_owl else {},
        iris=iris_for(ontology, found),
    )


def classify(ontology: Ontology, budget: Budget) -> Classification:
    reasoning, spelling = reasoning_of(ontology.store), ontology.spelling
    reasoning.consult_full_reasoner(budget)
    taxonomy = reasoning.taxonomy(budget)
    graph = taxonomy.graph()
    spelt = {
        node: (spelling(keys[0]),) if len(keys) == 1 else tuple(map(spelling, ontology.in_order(keys)))
        for node, keys in graph.nodes.items()
    }

    def names_of(nodes: Sequence[Hashable]) -> tuple[str, ...]:
        budget.tick()
        if len(nodes) == 1:
            return spelt[nodes[0]]
        return tuple(sorted((name for node in nodes for name in spelt[node]), key=str.casefold))

    concepts: dict[str, Place] = {}
    keys = ontology.in_order(graph.places)
    for key in keys:
        node = graph.places[key]
        same = spelt[node]
        if key != TOP or len(same) > 1 or reasoning.mentions_the_top():
            name = same[0] if len(same) == 1 else spelling(key)
            equivalents = () if len(same) == 1 else tuple(other for other in same if other != name)
            concepts[name] = Place(names_of(graph.parents(node)), equivalents)
    unsatisfiable = taxonomy.unsatisfiable()
    for key in (key for key in unsatisfiable if not is_iri(key)) if taxonomy.is_consistent() else ():
        # In our own notations a clash is a finding, and takes no concept from its place.
        book = reasoning.structural_taxonomy(budget)
        concepts[spelling(key)] = Place(
            *(tuple(map(spelling, near)) for near in (book.parents(key), book.equivalents(key)))
        )
    constants = ontology.in_order(taxonomy.constants())
    is_complete, obstacles = reasoning.completeness(budget)
    return Classification(
        concepts=concepts,
        individuals={spelling(constant): names_of(graph.types(constant)) for constant in constants},
        top=spelling(TOP),
        complete=is_complete,
        left_out=tuple(dict.fromkeys(map(Shown(ontology).source, obstacles))),
        labels=labels_for(ontology, ontology.store.index.by(Remark, "name")),
        consistent=taxonomy.is_consistent(),
        unsatisfiable=tuple(map(spelling, unsatisfiable)),
        iris=iris_for(ontology, [*keys, *constants]) if ontology.store.has_owl else {},
    )


def _proof(
    shown: Shown, justification: Justification, claim: Claim, limits: Limits, budget: Budget
) -> tuple[tuple[ProofStep, ...], list[Citation | None]]:
    if not justification.axioms:
        return (), []
    from .proof import prove

    cited = {citation.axiom: citation for citation in justification.citations}
    steps: list[ProofStep] = []
    citations: list[Citation | None] = []
    for says, premises in prove(justification.axioms, claim, budget.at_most(2), limits):
        citation = None if isinstance(says, Claim) else cited.get(says)
        sentence = shown.claim(says) if isinstance(says, Claim) else shown.stated(says, citation)
        steps.append(
            ProofStep(sentence, tuple(position + 1 for position in premises), citation and shown.source(citation))
        )
        citations.append(citation)
    return tuple(steps), citations

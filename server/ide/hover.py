"""What the editor shows for the name or the expression under the cursor."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import groupby
from typing import NamedTuple

from ...semantics.answers.description import Description, describe_as_told, facts_about
from ...semantics.base.budget import Budget
from ...semantics.base.errors import LimitError
from ...semantics.base.wording import counted, listed
from ...semantics.logic.concepts import Concept
from ...semantics.logic.extras import Expectation
from ...semantics.logic.iris import is_iri
from ...semantics.logic.literals import Literal
from ...semantics.logic.names import TOP, Kind
from ...semantics.reasoning.front import reasoning_of
from ...semantics.reasoning.showing import Shown
from ...semantics.reasoning.structural.explaining import normalize
from ...semantics.store.identities import DeniedFact
from ...semantics.store.labels import titled
from ...semantics.store.lookup import QuestionNames
from ...semantics.store.ontology import Ontology
from ...semantics.store.places import Place, at, whole
from ...semantics.store.restrictions import Restriction
from ...semantics.store.source_file import SourceFile
from ...semantics.store.statement import Occurrence
from ...semantics.store.store import Store
from ...semantics.store.told import Fact, Instance
from . import markdown as md
from . import terms
from .concepts import concept_at
from .explaining import explanation
from .inference import INCONSISTENT, require_first_classification
from .navigation import occurrence_at
from .nets import net_sections
from .rules import variable_sections

_MOST_ROWS = 8
_MOST_PARTS = 40
_REASONED_ARCS = ("subclass-of", "has-subclass", "instance", "has-instance")


class Hover(NamedTuple):
    place: Place
    markdown: str


def hover(file: SourceFile, offset: int, budget: Budget) -> Hover | None:
    found = _hover(file, offset, budget)
    if found and not file.notation.stands_alone and _is_inconsistent(file.store, budget):
        return found._replace(markdown=f"**{INCONSISTENT}**\n\n{found.markdown}")
    return found


def _is_inconsistent(store: Store, budget: Budget) -> bool:
    """As far as there is time to tell."""
    with suppress(LimitError):
        require_first_classification(store)
        return reasoning_of(store).can_infer and not reasoning_of(store).taxonomy(budget).is_consistent()
    return False


def _hover(file: SourceFile, offset: int, budget: Budget) -> Hover | None:
    ontology, statement = Ontology(file.store), file.document.piece_at(offset)
    if here := occurrence_at(file, offset):
        if file.notation.stands_alone:
            return _joined(at(*here), net_sections(here))
        if is_iri(here.mention.key):
            return _joined(at(*here), _term(ontology, here.mention.key, budget))
        is_variable = here.mention.role.declares is Kind.VARIABLE
        return _joined(at(*here), variable_sections(here) if is_variable else _name(ontology, here, budget))
    if subject := concept_at(file, offset):
        return _joined(subject.place, _inferred(ontology, subject.concept, frozenset([Kind.CONCEPT]), budget))
    if statement and statement.axioms and isinstance(statement.axioms[0], Expectation):
        return _joined(whole(statement), _expectation(ontology, statement.axioms[0], budget))
    return None


def _joined(place: Place, sections: Iterable[str]) -> Hover:
    """What there was time for. The reasoner keeps its progress, so the next hover gets further."""
    done: list[str] = []
    try:
        done += sections
    except LimitError:
        done.append("*Still reasoning; ask again in a moment.*")
    return Hover(place, "\n\n".join(filter(None, done)))


def _name(ontology: Ontology, here: Occurrence, budget: Budget) -> Iterator[str]:
    key = here.mention.key
    description, kinds = describe_as_told(ontology, key, with_facts=False), ontology.kinds(key)
    needs_none = not here.statement.file.notation.is_ontology and not ontology.symbols.ontology_statements
    used_as = [kind.value for kind in here.mention.role.accepts if needs_none]
    yield f"**{md.code(description.name)}** · {listed(description.kinds or used_as) or 'never declared'}"
    yield md.text(description.doc)

    is_reasoned = reasoning_of(ontology.store).can_infer
    told = {**description.arcs, **description.properties, "restriction": description.restrictions}
    rows = (
        (label, values) for label, values in told.items() if values and not (is_reasoned and label in _REASONED_ARCS)
    )
    yield "\n".join(
        f"- {md.text(label)} {md.codes(titled(v, description.labels) for v in values)}" for label, values in rows
    )
    yield _facts(ontology, facts_about(ontology, key))
    if is_reasoned:
        yield from _inferred(ontology, key, kinds, budget)
    yield from _inherited(description)


def _term(ontology: Ontology, key: str, budget: Budget) -> Iterator[str]:
    yield from terms.heading_sections(ontology, key)
    yield from terms.told_sections(ontology, key)
    # The axioms above are those that files of OWL have about the term.
    ours = (r.concept for r in ontology.told(Restriction, "name", key) if not r.statement.file.notation.is_owl)
    if restrictions := md.codes(map(Shown(ontology).concept, dict.fromkeys(ours))):
        yield f"- restriction {restrictions}"
    facts = facts_about(ontology, key)
    yield _facts(ontology, [f for f in facts if f.subject != key or not f.statement.file.notation.is_owl])
    yield from _inferred(ontology, key, ontology.standing(key).kinds, budget)


def _facts(ontology: Ontology, facts: list[Fact]) -> str:
    def row(fact: Fact) -> str:
        keys = (fact.subject, fact.relation, fact.value)
        words = (key if isinstance(key, Literal) else terms.titled(ontology, key) for key in keys)
        return f"- {'denied' if isinstance(fact, DeniedFact) else 'fact'} {md.code(' '.join(words))}"

    rest = [f"- and {counted(len(facts) - _MOST_ROWS, 'more fact')}"] if len(facts) > _MOST_ROWS else []
    return "\n".join([*map(row, facts[:_MOST_ROWS]), *rest])


def _inferred(ontology: Ontology, concept: Concept, kinds: frozenset[Kind], budget: Budget) -> Iterator[str]:
    if kinds.isdisjoint((Kind.CONCEPT, Kind.INDIVIDUAL)):
        return
    require_first_classification(ontology.store)
    reasoning = reasoning_of(ontology.store)
    taxonomy = reasoning.taxonomy(budget, concept)
    if not taxonomy.is_consistent():
        return
    if Kind.CONCEPT in kinds and taxonomy.is_satisfiable(concept):
        yield from _concept(ontology, concept, budget)
    elif Kind.CONCEPT in kinds:
        advice = " The code action “Explain why” gives the proof." if isinstance(concept, str) else ""
        yield f"**Unsatisfiable**: it can have no members.{advice}"
    if Kind.INDIVIDUAL in kinds and isinstance(concept, str):
        told = ontology.types(concept)
        yield _row(ontology, "instance of", list(dict.fromkeys([*taxonomy.types(concept), *told])), told)
    if remark := reasoning.remark_if_partial(budget):
        yield f"*{md.text(remark)}*"


def _concept(ontology: Ontology, concept: Concept, budget: Budget) -> Iterator[str]:
    around, key = reasoning_of(ontology.store).taxonomy(budget, concept), concept if isinstance(concept, str) else ""
    told_instances = [link.child for link in ontology.unordered(Instance, "parent", key)]
    told_parents = sorted(set(ontology.concepts.parents(key)) - {TOP})
    parents = list(dict.fromkeys([*around.parents(concept), *told_parents]))
    rows = (
        _row(ontology, "parents", parents, [TOP, *told_parents]),
        _row(ontology, "same as", around.equivalents(concept), []),
        _row(ontology, "children", around.children(concept), ontology.concepts.children(key)),
        _row(ontology, "instances", around.instances(concept), told_instances),
    )
    yield "\n".join(filter(None, rows))
    if is_iri(key) or (ontology.store.has_owl and not ontology.store.uses("dl")):
        return
    normal_form = normalize(QuestionNames(ontology), concept, False, budget, _MOST_PARTS).normal_form
    if not key or normal_form != ontology.spelling(key):
        yield f"Normal form:\n{md.block(normal_form, 'dl')}"


def _row(ontology: Ontology, label: str, found: list[str], told: list[str]) -> str:
    """The told names, then the inferred."""
    is_told = set(told).__contains__
    stated, inferred = (
        [terms.titled(ontology, key) for key in found if is_told(key) is side] for side in (True, False)
    )
    parts = filter(None, (md.codes(stated), f"*inferred* {md.codes(inferred)}" if inferred else ""))
    return f"- {label}: {'; '.join(parts)}" if found else ""


def _inherited(description: Description) -> Iterator[str]:
    groups = groupby(description.inherited, lambda arc: (arc.inherited_from, arc.arc))
    rows = [
        f"- {label} {md.codes((a.node for a in arcs), 6)} (from {md.code(origin)})" for (origin, label), arcs in groups
    ]
    if rows:
        yield "Inherited:"
        yield _at_most(rows)


def _expectation(ontology: Ontology, expectation: Expectation, budget: Budget) -> Iterator[str]:
    reasoning, claim = reasoning_of(ontology.store), expectation.claim
    require_first_classification(ontology.store)
    # Settling a no may call on the full reasoner, which a hover cannot wait for.
    if reasoning.remark_if_partial(budget) and not reasoning.entails(claim, budget):
        yield "Not known to be entailed. The code action “Explain this expectation” looks closer."
        return
    report = explanation(QuestionNames(ontology), claim, budget)
    yield md.message(report.summary)
    yield _at_most([entry.markdown for entry in report.entries[: 2 * _MOST_ROWS + 1]], 2 * _MOST_ROWS)


def _at_most(rows: list[str], most: int = _MOST_ROWS) -> str:
    return "\n".join(rows[:most] + ["- …"] * (len(rows) > most))

"""All that is told about one name, the relations that it inherits, and the memberships that follow."""

from dataclasses import dataclass, field, replace

from ..base.budget import Budget
from ..base.errors import LimitError
from ..base.graphs import reachable
from ..base.results import Result
from ..logic.concepts import keys_in
from ..logic.literals import Literal
from ..logic.names import TOP, Kind
from ..reasoning.memberships import inferred_instances, inferred_types
from ..reasoning.showing import Shown
from ..store.arcs import DUALS, arcs_from
from ..store.identities import DeniedFact, Identity
from ..store.labels import documentation, iris_for, labels_for
from ..store.ontology import Ontology
from ..store.places import of_entry
from ..store.remarks import REPLACED_BY, Remark
from ..store.restrictions import Restriction
from ..store.sources import Source, source_of
from ..store.told import Bounds, Disjoint, Domain, End, Fact, Range


@dataclass(frozen=True)
class InheritedArc(Result):
    arc: str
    node: str
    inherited_from: str


@dataclass(frozen=True)
class StatedFact(Result):
    subject: str
    relation: str
    value: str
    source: Source
    """The first statement of it."""
    holds: bool = True
    """False for a negative assertion of OWL."""


@dataclass(frozen=True)
class Description(Result):
    name: str
    kinds: tuple[str, ...]
    """Empty for a name that is used but never declared."""
    doc: str
    declared: Source | None
    arcs: dict[str, tuple[str, ...]]
    """From each label, duals included, to the nodes at the other end."""
    inherited: tuple[InheritedArc, ...]
    properties: dict[str, tuple[str, ...]]
    """What is no arc: `inverse`, `funct`, `disjoint-with`, `expands-as`."""
    labels: dict[str, str]
    """For the names here that say nothing by themselves."""
    iris: dict[str, str]
    facts: tuple[StatedFact, ...] = ()
    """Those of every notation in which it is the subject, the value or the relation."""
    restrictions: tuple[str, ...] = ()
    """The class expressions that it is told to fall under."""
    inferred: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """As `arcs`, for the memberships that nothing states: `instance` and `has-instance`."""
    notes: tuple[str, ...] = ()


def describe(ontology: Ontology, key: str, budget: Budget) -> Description:
    """What is told is given even if there is no time to infer more."""
    told, kinds = describe_as_told(ontology, key), ontology.kinds(key)
    try:
        inferred = {
            "instance": inferred_types(ontology, key, budget) if Kind.INDIVIDUAL in kinds else [],
            "has-instance": inferred_instances(ontology, key, budget) if Kind.CONCEPT in kinds else [],
        }
    except LimitError as error:
        return replace(told, notes=(f"No memberships were inferred: reasoning {error}.",))
    keys = {other for others in inferred.values() for other in others}
    return replace(
        told,
        inferred={label: _names(ontology, set(others)) for label, others in inferred.items() if others},
        labels=told.labels | labels_for(ontology, keys),
        iris=told.iris | iris_for(ontology, keys),
    )


def describe_as_told(ontology: Ontology, key: str, with_facts: bool = True) -> Description:
    """A relation may have more facts than a hover has time to spell out."""
    standing = ontology.standing(key)
    declaration = ontology.declaration(key)
    targets = {label: {arc.target for arc in arcs_from(ontology.store, key, label)} for label in DUALS}
    labelled = ontology.store.index.by(Remark, "name")
    inherited, related = _inherited(ontology, key), _related(ontology, key)
    keys = {key}.union(*targets.values(), *related.values(), *(arc[1:] for arc in inherited))
    facts = facts_about(ontology, key) if with_facts else []
    restrictions = list(dict.fromkeys(told.concept for told in ontology.told(Restriction, "name", key)))
    keys.update(*((fact.subject, fact.relation, fact.value) for fact in facts), *map(keys_in, restrictions))
    return Description(
        name=ontology.spelling(key),
        kinds=tuple(kind.value for kind in Kind if kind in standing.kinds),
        doc=documentation(ontology, key),
        declared=source_of(declaration.statement) if declaration else None,
        arcs={label: _names(ontology, keys) for label, keys in targets.items() if keys},
        inherited=tuple(InheritedArc(arc, *map(ontology.spelling, ends)) for arc, *ends in inherited),
        properties={label: values for label, values in _properties(ontology, key, related).items() if values},
        labels=labels_for(ontology, filter(labelled.__contains__, keys)),
        iris=iris_for(ontology, keys),
        facts=tuple(stated_fact(ontology, fact) for fact in facts),
        restrictions=tuple(map(Shown(ontology).concept, restrictions)),
    )


def facts_about(ontology: Ontology, key: str) -> list[Fact]:
    """Each once, and those of which it is the subject first."""
    firsts: dict[tuple[type, str, str, str], Fact] = {}
    for position in ("subject", "value", "relation"):
        for kind in (Fact, DeniedFact):
            for fact in ontology.told(kind, position, key):
                firsts.setdefault((kind, fact.subject, fact.relation, fact.value), fact)
    return list(firsts.values())


def stated_fact(ontology: Ontology, fact: Fact) -> StatedFact:
    subject, relation, value = (_name(ontology, key) for key in (fact.subject, fact.relation, fact.value))
    source = source_of(fact.statement)
    if fact.statement.file.notation.is_owl:  # A statement of OWL may be a long stanza.
        line = fact.statement.file.source.line_of(of_entry(fact).span[0]) + 1
        source = replace(source, line=line)
    return StatedFact(subject, relation, value, source, not isinstance(fact, DeniedFact))


def _name(ontology: Ontology, key: str) -> str:
    return key if isinstance(key, Literal) else ontology.spelling(key)


def _names(ontology: Ontology, keys: set[str]) -> tuple[str, ...]:
    return tuple(_name(ontology, key) for key in ontology.in_order(keys))


def _inherited(ontology: Ontology, key: str) -> list[tuple[str, str, str]]:
    """Each arc with the node that it leads to and the one that it is inherited from."""
    found: list[tuple[str, str, str]] = []
    kinds = ontology.standing(key).kinds
    above = dict.fromkeys(
        reachable(
            [key, *ontology.in_order(ontology.types(key))], lambda c: ontology.in_order(ontology.concepts.parents(c))
        )
    )
    if not kinds.isdisjoint((Kind.CONCEPT, Kind.INDIVIDUAL)):
        above[TOP] = None
    ends: tuple[tuple[type[End], str], ...] = ((Domain, "domain"), (Range, "range"))
    for ancestor in above:
        for kind, label in ends if ancestor != key else ():
            relations = {end.relation for end in ontology.unordered(kind, "members", ancestor)}
            found += ((DUALS[label], relation, ancestor) for relation in ontology.in_order(relations))
    for kind, label in ends:
        found += ((label, m, e.relation) for e in ontology.ends(kind, key) if e.relation != key for m in e.members)
    return found


def _related(ontology: Ontology, key: str) -> dict[str, set[str]]:
    listings = list(ontology.told(Disjoint, "concepts", key))
    listings += [other for axiom in listings if axiom.name for other in ontology.told(Disjoint, "name", axiom.name)]
    successors = (remark.value for remark in ontology.told(Remark, "name", key) if remark.predicate == REPLACED_BY)
    identities = ontology.unordered(Identity, "individuals", key)
    return {
        "same-as": {other for told in identities if told.are_same for other in told.individuals} - {key},
        "different-from": {other for told in identities if not told.are_same for other in told.individuals} - {key},
        "inverse": set(ontology.inverses(key)),
        "disjoint-with": {concept for axiom in listings for concept in axiom.concepts} - {key},
        "members": {concept for axiom in ontology.told(Disjoint, "name", key) for concept in axiom.concepts},
        "replaced by": {successor for successor in successors if not isinstance(successor, Literal)},
    }


def _properties(ontology: Ontology, key: str, related: dict[str, set[str]]) -> dict[str, tuple[str, ...]]:
    properties = {
        "inverse": _names(ontology, related["inverse"]),
        "funct": tuple(axiom.written for axiom in ontology.told(Bounds, "relation", key)),
        "disjoint-with": _names(ontology, related["disjoint-with"]),
        "members": _names(ontology, related["members"]),
        "same-as": _names(ontology, related["same-as"]),
        "different-from": _names(ontology, related["different-from"]),
    }
    doc = documentation(ontology, key)
    for heading, text in dict.fromkeys((remark.heading, remark.text) for remark in ontology.remarks(key)):
        if (heading, text) != ("comment", doc):
            properties[heading] = (*properties.get(heading, ()), text)
    return properties

"""Turns what our own notations say into axioms of OWL: names become IRIs, and relations get a sort."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from urllib.parse import quote

from ....grammars.syntax import quoted
from ....grammars.xml.escaping import FORBIDDEN
from ...base.budget import Budget
from ...base.errors import QuestionError
from ...base.graphs import reachable
from ...logic import axioms as ax
from ...logic.concepts import All, And, Concept, Counted, Datatype, Fills, Not, OneOf, Or, Some, conjunction, parts_of
from ...logic.iris import ANY_LITERAL, COMMENT, anonymous, is_iri, term
from ...logic.literals import Literal
from ...logic.names import SIGILS, TOP, Kind, Sort, is_local
from ...store import told
from ...store.labels import documentation
from ...store.ontology import Ontology
from ...store.sentences import SENTENCES, Assertion, Definition, Description, Inclusion, Loss, S, sides_of
from ...store.source_file import SourceFile
from ...store.statement import Statement
from ..writing.writer import Writer

_CONCEPT, _RELATION, _INDIVIDUAL = Kind.CONCEPT, Kind.RELATION, Kind.INDIVIDUAL
_SCHEME = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:")
_NOT_IN_AN_IRI = re.compile(r"""[\x00-\x20\x7f<>"{}|\\^`]|#.*#|%(?![0-9A-Fa-f]{2})""")


def checked_base(base: str) -> str:
    """With the character that parts it from a name."""
    whole = base if base.endswith(("#", "/", ":")) else base + "#"
    if not _SCHEME.match(whole):
        raise QuestionError(f"the base {quoted(base)} is no absolute IRI: it has no scheme, such as `http:`")
    if fault := _NOT_IN_AN_IRI.search(whole):
        raise QuestionError(f"the base {quoted(base)} is no absolute IRI: it cannot hold {fault[0][-1]!r} there")
    return whole


def _extended_sides(statement: Statement) -> tuple[Concept, ...]:
    return () if statement.is_in_book else sides_of(statement)


class Translator(Writer):
    """The files that are OWL already are passed over."""

    def __init__(self, ontology: Ontology, files: list[SourceFile], budget: Budget, base: str, syntax: str) -> None:
        super().__init__(ontology, files, budget)
        self._base = base
        self._names_are_xml_tags = syntax == "rdfxml"
        self._is_xml = syntax in ("rdfxml", "owlxml")
        self._data = self._data_relations()
        self._declarations: dict[ax.Axiom, None] = {}
        self._entity = cache(self._new_entity)

    def is_copied(self, statement: Statement) -> bool:
        return statement.file.notation.is_owl

    def spell(self, name: str, key: str, kind: Kind) -> str | None:
        is_tag = kind is _RELATION and self._names_are_xml_tags
        return name if re.fullmatch(r"[^\W\d][\w.-]*" if is_tag else r"[^\s|\\£$§&-][^\s|\\]*", name) else None

    def axioms(self) -> list[ax.Axiom]:
        keys = {kind: [key for key in self.keys_of(kind) if not is_iri(key)] for kind in SIGILS}
        for kind in SIGILS:
            self.reserve(keys[kind], kind)
        comments = [axiom for kind in SIGILS for key in keys[kind] for axiom in self._comment(key, kind)]
        axioms = [*self._about_classes(), *self._about_relations(), *self._about_individuals(), *self._extended()]
        self.count_the_rest()
        return [*self._declarations, *comments, *axioms]

    def _new_entity(self, key: str, kind: Kind) -> str:
        if (key == TOP and kind is _CONCEPT) or is_iri(key):
            return key
        if is_local(key):
            return anonymous("own", str(self._entity.cache_info().currsize))
        entity = term(self._base + re.sub(r"[^\w.-]", lambda c: quote(c[0], safe=""), self.name(key, kind)))
        sort = self._sort(key) if kind is _RELATION else Sort.CLASS if kind is _CONCEPT else Sort.INDIVIDUAL
        self._declarations[ax.Declaration(entity, sort)] = None
        return entity

    def _sort(self, relation: str) -> Sort:
        return Sort.DATA_PROPERTY if relation in self._data else Sort.OBJECT_PROPERTY

    def _data_relations(self) -> set[str]:
        """OWL has relations to individuals and relations to data, and no hierarchy that holds both."""
        index, relations = self.ontology.store.index, self.ontology.relations
        to_data = {d.axiom.name for d in index.stated(ax.Declaration) if d.axiom.sort is Sort.DATA_PROPERTY}
        to_things = {key for inverse in index.all(told.Inverse) for key in inverse.relations}
        for fact in index.all(told.Fact):
            (to_data if isinstance(fact.value, Literal) else to_things).add(fact.relation)
        concepts = [sentence.concept for kind in SENTENCES for sentence in index.all(kind)]
        concepts += (side for found in index.all(Description) for side in _extended_sides(found.statement))
        for part in (part for concept in concepts for part in parts_of(concept)):
            if isinstance(part, Fills | All) or (isinstance(part, Some | Counted) and part.filler != TOP):
                to_things.add(str(part.role))

        def kin(key: str) -> Iterable[str]:
            return *relations.parents(key), *relations.children(key)

        return set(reachable(to_data, kin)) - set(reachable(to_things, kin))

    def _comment(self, key: str, kind: Kind) -> Iterator[ax.Axiom]:
        entity = self._entity(key, kind)
        if text := documentation(self.ontology, key):
            yield ax.AnnotationAssertion(COMMENT, entity, self._string(text))

    def _string(self, text: str) -> Literal:
        if self._is_xml:
            text, count = FORBIDDEN.subn("\ufffd", text)
            self.left_out["control characters, which XML cannot hold"] += count
        return Literal.string(text)

    def _class(self, concept: Concept) -> Concept:
        if isinstance(concept, str):
            return self._entity(concept, _CONCEPT)
        if isinstance(concept, And):
            return conjunction(list(dict.fromkeys(map(self._class, concept.parts))))
        if isinstance(concept, Or):
            parts = list(dict.fromkeys(map(self._class, concept.parts)))
            return Or(tuple(parts)) if len(parts) > 1 else parts[0]
        if isinstance(concept, Not):
            return Not(self._class(concept.concept))
        if isinstance(concept, OneOf):
            return OneOf(tuple(dict.fromkeys(map(self._individual, concept.constants))))
        assert isinstance(concept, All | Some | Counted | Fills)
        role = self._relation(str(concept.role))
        if isinstance(concept, Fills):
            return Fills(role, self._individual(concept.constant))
        filler = Datatype(ANY_LITERAL) if concept.role in self._data else self._class(concept.filler)
        return concept._replace(role=role, filler=filler)

    def _in_book(self, kind: type[S]) -> list[S]:
        return [sentence for sentence in self.take(kind) if sentence.statement.is_in_book]

    def _extended(self) -> Iterator[ax.Axiom]:
        """The book's sentences say only a part of these statements, and OWL says all."""
        self.give_back([loss for loss in self.take(Loss) if loss.statement.is_in_book])
        for statement in (found.statement for found in self.take(Description) if not found.statement.is_in_book):
            yield from map(self._sentence, statement.axioms)

    def _sentence(self, axiom: ax.Axiom) -> ax.Axiom:
        if isinstance(axiom, ax.ClassAssertion):
            return ax.ClassAssertion(self._individual(axiom.individual), self._class(axiom.concept))
        if isinstance(axiom, ax.SubClassOf):
            return ax.SubClassOf(self._class(axiom.child), self._class(axiom.parent))
        assert isinstance(axiom, ax.EquivalentClasses)
        return ax.EquivalentClasses(tuple(map(self._class, axiom.concepts)))

    def _relation(self, key: str) -> str:
        return self._entity(key, _RELATION)

    def _individual(self, key: str) -> str:
        return self._entity(key, _INDIVIDUAL)

    def _about_classes(self) -> Iterator[ax.Axiom]:
        for inclusion in self._in_book(Inclusion):
            yield ax.SubClassOf(self._class(inclusion.name), self._class(inclusion.concept))
        for definition in self._in_book(Definition):
            yield ax.EquivalentClasses((self._class(definition.name), self._class(definition.concept)))
        sets: defaultdict[object, dict[str, None]] = defaultdict(dict)
        for listing in self.take(told.Disjoint):
            sets[listing.name or frozenset(listing.concepts)].update(dict.fromkeys(listing.concepts))
        yield from (ax.DisjointClasses(tuple(map(self._class, its))) for its in sets.values() if len(its) > 1)

    def _about_relations(self) -> Iterator[ax.Axiom]:
        for link in self.take(told.Subrelation):
            yield ax.SubPropertyOf(self._relation(link.child), self._relation(link.parent), self._sort(link.child))
        for inverse in self.take(told.Inverse):
            one, other = map(self._relation, inverse.relations)
            yield ax.Characteristic(one, ax.Trait.SYMMETRIC) if one == other else ax.InverseProperties((one, other))
        for limit in self.take(told.Functional):
            if limit.backwards and limit.relation in self._data:
                self.give_back([limit])
            else:
                trait = ax.Trait.INVERSE_FUNCTIONAL if limit.backwards else ax.Trait.FUNCTIONAL
                yield ax.Characteristic(self._relation(limit.relation), trait, self._sort(limit.relation))
        for end in self.take(told.Domain):
            yield ax.PropertyDomain(self._relation(end.relation), self._union(end), self._sort(end.relation))
        for end in self.take(told.Range):
            if end.relation in self._data:
                self.give_back([end])
            else:
                yield ax.PropertyRange(self._relation(end.relation), self._union(end))

    def _union(self, end: told.End) -> Concept:
        listed = [key for key in end.members if key in end.enumerated or self.ontology.kinds(key) == {_INDIVIDUAL}]
        parts = [self._class(key) for key in end.members if key not in listed]
        parts += [OneOf(tuple(map(self._individual, listed)))] if listed else []
        return Or(tuple(parts)) if len(parts) > 1 else parts[0]

    def _about_individuals(self) -> Iterator[ax.Axiom]:
        for assertion in self._in_book(Assertion):
            yield ax.ClassAssertion(self._individual(assertion.name), self._class(assertion.concept))
        for fact in self.take_facts():
            if fact.statement.file.notation.is_terminology:
                continue  # It is a `FILLS` of an assertion above.
            relation, subject = self._relation(fact.relation), self._individual(fact.subject)
            if not isinstance(fact.value, Literal):
                yield ax.PropertyAssertion(relation, subject, self._individual(fact.value))
            elif fact.relation in self._data:
                yield ax.PropertyAssertion(
                    relation, subject, self._string(fact.value.content) if fact.value.is_string else fact.value.typed
                )
            else:
                self.left_out["data values of relations that also have individuals"] += 1

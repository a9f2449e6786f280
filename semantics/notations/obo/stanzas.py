"""The meaning of a stanza, by section 5 of the OBO 1.4 specification, and as the OWL API has it where they differ."""

from ....grammars.obo.clauses import Clause, content
from ....grammars.obo.tags import INSTANCE, OLD_SYNONYMS, SCOPES, TERM, TYPEDEF, form_of
from ....grammars.syntax import Token
from ...logic import axioms as ax
from ...logic.concepts import All, And, AtLeast, AtMost, Concept, Exactly, Fills, Not, Or, Some, conjunction
from ...logic.iris import LABEL
from ...logic.literals import Literal
from ...logic.names import Sort
from ...store.remarks import DEPRECATED, REPLACED_BY
from .ids import Ids
from .meaning import Meaning
from .vocabulary import FALSE, OBSOLESCENCE_REASON, REVERSIBLE_CHAIN, TERMS_MERGED, TRAITS, TRUE

_SORTS = {TERM: Sort.CLASS, TYPEDEF: Sort.OBJECT_PROPERTY, INSTANCE: Sort.INDIVIDUAL}
_OF_IDS = ("id", "pair", "operand")


class StanzaMeaning(Meaning):
    def __init__(self, ids: Ids, title: str, name: str) -> None:
        super().__init__(ids)
        self.subject = ids[name]
        self.sort = Sort.ANNOTATION_PROPERTY if title == TYPEDEF and self.subject in ids.metadata else _SORTS[title]
        self._name = name
        self._is_shorthand = title == TYPEDEF and ":" not in name and name in ids.typedefs

    def add_all(self, clauses: list[Clause], broken_tags: frozenset[str] = frozenset()) -> None:
        operands: dict[str, list[Clause]] = {"intersection_of": [], "union_of": []}
        for clause in clauses:
            if self.sort is Sort.CLASS and clause.tag in operands:
                operands[clause.tag].append(clause)
            elif clause.tag == "id":
                self._identify(clause, clauses)
            else:
                self._add(clause)
        for tag, group in operands.items():
            if group:
                self._define(group, is_whole=tag not in broken_tags)

    def _identify(self, clause: Clause, clauses: list[Clause]) -> None:
        tags, name = {other.tag for other in clauses}, Literal.of(self._name)
        self.state(clause, ax.Declaration(self.key(clause.values[0], is_subject=True), self.sort))
        self._annotate(clause, self.property("id"), name)
        if self._is_shorthand and self.ids.typedefs[self._name].full_id != self._name:
            self.state(clause, ax.AnnotationAssertion(self.property("shorthand"), self.subject, name))
        if (namespace := self.ids.settings.namespace) and "namespace" not in tags:
            self.state(clause, ax.AnnotationAssertion(self.property("namespace"), self.subject, Literal.of(namespace)))

    def _add(self, clause: Clause) -> None:
        if self.sort is Sort.CLASS:
            axiom = self._about_class(clause)
        elif self.sort is Sort.OBJECT_PROPERTY:
            axiom = self._about_relation(clause)
        elif self.sort is Sort.INDIVIDUAL:
            axiom = self._about_individual(clause)
        elif clause.tag == "is_a":
            axiom = ax.SubPropertyOf(self.subject, self.key(clause.values[0]), self.sort)
        else:
            axiom = None
        if axiom is None:
            self._describe(clause)
        else:
            annotations = self.annotations(clause, *axiom.annotations)
            self.state(clause, axiom._replace(annotations=annotations) if annotations else axiom)

    def _about_class(self, clause: Clause) -> ax.OwlAxiom | None:
        match clause.tag:
            case "is_a":
                return ax.SubClassOf(self._qualified_subject(clause), self.key(clause.values[0]))
            case "relationship":
                return self._metadata(clause) or ax.SubClassOf(
                    self._qualified_subject(clause), self._restriction(clause)
                )
            case "equivalent_to":
                return ax.EquivalentClasses((self._qualified_subject(clause), self.key(clause.values[0])))
            case "disjoint_from":
                return ax.DisjointClasses((self._qualified_subject(clause), self.key(clause.values[0])))
        return None

    def _about_relation(self, clause: Clause) -> ax.OwlAxiom | None:
        subject, keys = self.subject, map(self.key, clause.values)
        match clause.tag:
            case "is_a":
                return ax.SubPropertyOf(subject, next(keys))
            case "domain":
                return ax.PropertyDomain(subject, next(keys))
            case "range":
                return ax.PropertyRange(subject, next(keys))
            case "inverse_of":
                return ax.InverseProperties((subject, next(keys)))
            case "equivalent_to":
                return ax.EquivalentProperties((subject, *keys))
            case "disjoint_from":
                return ax.DisjointProperties((subject, *keys))
            case "transitive_over":
                return ax.SubPropertyOf(ax.Chain((subject, *keys)), subject)
            case "holds_over_chain":
                return ax.SubPropertyOf(ax.Chain(tuple(keys)), subject)
            case "equivalent_to_chain":
                mark = ax.Annotation(REVERSIBLE_CHAIN, Literal.of("true"))
                return ax.SubPropertyOf(ax.Chain(tuple(keys)), subject, annotations=(mark,))
            case "relationship":
                return self._metadata(clause)
            case tag if tag in TRAITS and clause.values[0].text == "true":
                return ax.Characteristic(subject, TRAITS[tag])
        return None

    def _about_individual(self, clause: Clause) -> ax.OwlAxiom | None:
        keys = map(self.key, clause.values)
        match clause.tag:
            case "instance_of":
                return ax.ClassAssertion(self.subject, next(keys))
            case "relationship":
                return self._metadata(clause) or ax.PropertyAssertion(next(keys), self.subject, next(keys))
        return None

    def _metadata(self, clause: Clause) -> ax.AnnotationAssertion | None:
        relation, value = clause.values
        if self.ids[content(relation)] not in self.ids.metadata:
            return None
        return ax.AnnotationAssertion(self.key(relation), self.subject, self.key(value))

    def _qualified_subject(self, clause: Clause) -> Concept:
        qualifiers = _qualifiers_of(clause)
        if "gci_relation" not in qualifiers or "gci_filler" not in qualifiers:
            return self.subject
        return And((self.subject, Some(self.key(qualifiers["gci_relation"]), self.key(qualifiers["gci_filler"]))))

    def _restriction(self, clause: Clause) -> Concept:
        role, filler = map(self.key, clause.values)
        given = {name: content(value) for name, value in _qualifiers_of(clause).items()}
        exact, least, most = (
            int(given[name]) if name in given else None for name in ("cardinality", "minCardinality", "maxCardinality")
        )
        if exact:
            return Exactly(role, exact, filler)
        if exact == 0 or most == 0:
            return All(role, Not(filler))
        bounds = [bound(role, n, filler) for bound, n in ((AtLeast, least), (AtMost, most)) if n is not None]
        if bounds:
            return conjunction([*bounds])
        if given.get("all_only") == "true":
            only = All(role, filler)
            return And((Some(role, filler), only)) if given.get("all_some") == "true" else only
        return Fills(role, filler) if self.ids.is_class_level(content(clause.values[0])) else Some(role, filler)

    def _define(self, group: list[Clause], is_whole: bool) -> None:
        """With an operand missing the rest would define another class, so only the direction that is sure is kept."""
        parts = [self._restriction(clause) if clause.values[1:] else self.key(clause.values[0]) for clause in group]
        distinct, is_union = tuple(dict.fromkeys(parts)), group[0].tag == "union_of"
        concept = distinct[0] if len(distinct) == 1 else Or(distinct) if is_union else And(distinct)
        if view := self.ids.settings.view_relation:
            concept = Some(self.ids[view], concept)
        annotations = tuple(dict.fromkeys(each for clause in group for each in self.annotations(clause)))
        if is_whole:
            axiom = ax.EquivalentClasses((self.subject, concept), annotations)
        else:
            axiom = ax.SubClassOf(concept, self.subject) if is_union else ax.SubClassOf(self.subject, concept)
        self.state(group[0]._replace(end=group[-1].end), axiom)

    def _describe(self, clause: Clause) -> None:
        tag, values, form = clause.tag, clause.values, form_of(clause.tag)
        text = content(values[0]) if values else ""
        if form == "synonym":
            self._synonym(clause)
        elif form == "value":
            self._property_value(clause)
        elif form == "boolean":
            self._annotate(clause, self.property(tag), TRUE if text == "true" else FALSE)
        elif form == "xref":
            label = [ax.Annotation(LABEL, Literal.of(content(description))) for description in values[1:]]
            self._annotate(clause, self.property(tag), Literal.of(text), *label)
        elif tag == "subset":
            self._annotate(clause, self.property(tag), self.key(values[0]))
        elif tag == "alt_id":
            self._merge(clause)
        else:
            # This includes what OWL cannot say of a relation, which so survives as text.
            if form in _OF_IDS and tag != "namespace":
                for value in values:
                    self.key(value)
                text = text if self.sort is Sort.ANNOTATION_PROPERTY else " ".join(map(content, values))
            self._annotate(clause, self.property(tag), Literal.of(text))

    def _synonym(self, clause: Clause) -> None:
        text, *words = clause.values
        if words and words[0].text in SCOPES:
            key = self.property(words.pop(0).text)
        elif words and clause.tag == "synonym":
            key = self.key(words.pop(0))  # The OWL API takes a type that has no scope before it for the property.
        else:
            key = self.property(OLD_SYNONYMS.get(clause.tag, "RELATED"))
        types = [ax.Annotation(self.property("has_synonym_type"), self.key(word)) for word in words]
        self._annotate(clause, key, Literal.of(content(text)), *types)

    def _property_value(self, clause: Clause) -> None:
        key, value = self.property_value(clause)
        if isinstance(value, Literal) or not self.ids.is_object_property(content(clause.values[0])):
            self._annotate(clause, key, value)
        else:
            self.state(clause, ax.PropertyAssertion(key, self.subject, value, self.annotations(clause)))

    def _merge(self, clause: Clause) -> None:
        """An alternative id is an obsolete term that this one replaces."""
        old = self.key(clause.values[0])
        if self.sort is not Sort.OBJECT_PROPERTY:
            self._annotate(clause, self.property("alt_id"), Literal.of(content(clause.values[0])))
        if self.sort is not Sort.ANNOTATION_PROPERTY:
            self.state(clause, ax.AnnotationAssertion(DEPRECATED, old, TRUE))
            self.state(clause, ax.AnnotationAssertion(REPLACED_BY, old, self.subject))
            self.state(clause, ax.AnnotationAssertion(OBSOLESCENCE_REASON, old, TERMS_MERGED))
            self.implied[ax.Declaration(old, self.sort)] = None

    def _annotate(self, clause: Clause, key: str, value: str, *first: ax.Annotation) -> None:
        self.state(clause, ax.AnnotationAssertion(key, self.subject, value, self.annotations(clause, *first)))


def _qualifiers_of(clause: Clause) -> dict[str, Token]:
    return {name.text: value for name, value in reversed(clause.qualifiers)}

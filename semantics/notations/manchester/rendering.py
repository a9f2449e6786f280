"""Concepts and axioms on one line, as Protégé's explanations show them."""

from collections.abc import Callable, Iterable

from ....grammars.manchester.lexer import is_plain_name
from ...logic import axioms as ax
from ...logic import concepts as c
from ...logic import swrl
from ...logic.concepts import Concept, Role
from ...logic.iris import STANDARD_PREFIXES, split_iri, term
from ...logic.literals import Literal
from ...logic.names import TOP, Sort
from .datatypes import FACET_WORDS, bounded_by, can_be_bare

_COUNTS = {c.AtLeast: "min", c.AtMost: "max", c.Exactly: "exactly"}
_PREFIXES = {namespace: name for name, namespace in STANDARD_PREFIXES.items()}


def concept_text(concept: Concept, name: Callable[[str], str]) -> str:
    """`name` spells each key but those of the standard datatypes."""
    return Renderer(name).concept(concept)


def axiom_text(axiom: ax.Axiom, name: Callable[[str], str]) -> str:
    """Any axiom of OWL, less its annotations. What is no such axiom gives the empty string."""
    return Renderer(name).axiom(axiom)


def quoted_name(label: str) -> str:
    """In single quotes, unless it reads as one name without them."""
    if is_plain_name(label) and not any(symbol in label for symbol in "⊑⊆≐≡→"):
        return label
    return "'" + " ".join(label.splitlines()).replace("\\", "\\\\").replace("'", "\\'") + "'"


def frame_keyword(sort: Sort) -> str:
    return "Individual:" if sort is Sort.INDIVIDUAL else f"{sort.value}:"


class Renderer:
    """It writes the fewest brackets that read back. A file's writer overrides what other programs need otherwise."""

    def __init__(self, name: Callable[[str], str]) -> None:
        self.name = name

    def concept(self, concept: Concept) -> str:
        match concept:
            case str():
                return self.name(concept)
            case c.And((part,)) | c.Or((part,)):
                return self.concept(part)
            case c.And(parts):
                return " and ".join([self.operand(part, concept) for part in parts]) or self.name(TOP)
            case c.Or(parts):
                return " or ".join([self.operand(part, concept) for part in parts]) or "owl:Nothing"
            case c.Not(part):
                return f"not {self.operand(part, concept)}"
            case c.OneOf(constants):
                return f"{{{', '.join(map(self.constant, constants))}}}" if constants else "owl:Nothing"
            case c.Some(role, filler):
                return f"{self.role(role)} some {self.operand(filler, concept)}"
            case c.All(role, filler):
                return f"{self.role(role)} only {self.operand(filler, concept)}"
            case c.Fills(role, constant):
                return f"{self.role(role)} value {self.constant(constant)}"
            case c.HasSelf(role):
                return f"{self.role(role)} Self"
            case c.Counted(role, number, filler):
                bound = f"{self.role(role)} {_COUNTS[type(concept)]} {number}"
                # `rdfs:Literal` stays, since nothing else on the line says that the property is to data.
                return bound if filler == TOP else f"{bound} {self.operand(filler, concept)}"
            case c.Datatype(name, facets):
                listed = ", ".join(self.facet(facet, name) for facet in facets)
                return f"{self.datatype(name)}[{listed}]" if facets else self.datatype(name)

    def operand(self, part: Concept, whole: Concept) -> str:
        while isinstance(part, c.And | c.Or) and len(part.parts) == 1:
            part = part.parts[0]
        return f"({self.concept(part)})" if self.needs_brackets(part, whole) else self.concept(part)

    def needs_brackets(self, part: Concept, whole: Concept) -> bool:
        return isinstance(part, c.Or) or (isinstance(part, c.And) and not isinstance(whole, c.Or))

    def role(self, role: Role) -> str:
        return self.name(role) if isinstance(role, str) else f"inverse {self.name(role.relation)}"

    def chain(self, chain: ax.Chain) -> str:
        return " o ".join(map(self.role, chain.roles))

    def datatype(self, key: str) -> str:
        namespace, rest = split_iri(key[1:-1])
        return f"{_PREFIXES[namespace]}:{rest}" if namespace in _PREFIXES else self.name(key)

    def facet(self, facet: c.Facet, datatype: str) -> str:
        word = FACET_WORDS.get(facet.name) or self.datatype(facet.name)
        return f"{word} {self.literal(facet.bound, bounded_by(facet.name, datatype))}"

    def constant(self, constant: str) -> str:
        return self.literal(constant) if isinstance(constant, Literal) else self.name(constant)

    def literal(self, literal: Literal, bounded: str = "") -> str:
        if not literal.is_string or (literal.datatype and can_be_bare(literal, bounded)):
            return literal.content
        if literal.datatype:
            return self.typed(literal)
        return self.string(literal.content) + (f"@{literal.language}" if literal.language else "")

    def typed(self, literal: Literal) -> str:
        return f"{self.string(literal.content)}^^{self.datatype(term(literal.datatype))}"

    def string(self, text: str) -> str:
        return str(Literal.of(text))

    def rule(self, rule: ax.SwrlRule) -> str:
        return f"{', '.join(map(self.atom, rule.body))} -> {', '.join(map(self.atom, rule.head))}".strip()

    def atom(self, atom: swrl.SwrlAtom) -> str:
        match atom:
            case swrl.ConceptAtom(concept, argument):
                is_simple = isinstance(concept, str | c.Datatype)
                return self._applied(self.concept(concept) if is_simple else f"({self.concept(concept)})", argument)
            case swrl.PropertyAtom(role, subject, value):
                ends = (subject, value) if isinstance(role, str) else (value, subject)
                return self._applied(self.name(c.relation_of(role)), *ends)
            case swrl.BuiltInAtom(iri, arguments):
                return self._applied(self.built_in(iri), *arguments)
            case swrl.IdentityAtom(one, other, is_same):
                return self._applied("SameAs" if is_same else "DifferentFrom", one, other)

    def built_in(self, iri: str) -> str:
        return split_iri(iri)[1]

    def variable(self, iri: str) -> str:
        return f"?{split_iri(iri)[1]}"

    def axiom(self, axiom: ax.Axiom) -> str:
        concept, role, name = self.concept, self.role, self.name
        match axiom:
            case ax.Declaration(key, sort):
                return f"{frame_keyword(sort)} {name(key)}"
            case ax.SubClassOf(child, parent):
                return f"{concept(child)} SubClassOf {concept(parent)}"
            case ax.EquivalentClasses(concepts):
                return _related(map(concept, concepts), "EquivalentTo", "EquivalentClasses")
            case ax.DisjointClasses(concepts):
                return _related(map(concept, concepts), "DisjointWith", "DisjointClasses")
            case ax.DisjointUnion(key, concepts):
                return f"{name(key)} DisjointUnionOf {', '.join(map(concept, concepts))}"
            case ax.DatatypeDefinition(key, data_range):
                return f"{self.datatype(key)} EquivalentTo {concept(data_range)}"
            case ax.HasKey(keyed, roles, data_properties):
                return f"{concept(keyed)} HasKey {', '.join(map(role, (*roles, *data_properties)))}"
            case ax.SubPropertyOf(child, parent):
                return (
                    f"{self.chain(child) if isinstance(child, ax.Chain) else role(child)} SubPropertyOf {role(parent)}"
                )
            case ax.EquivalentProperties(roles):
                return _related(map(role, roles), "EquivalentTo", "EquivalentProperties")
            case ax.DisjointProperties(roles):
                return _related(map(role, roles), "DisjointWith", "DisjointProperties")
            case ax.InverseProperties((one, other)):
                return f"{role(one)} InverseOf {role(other)}"
            case ax.PropertyEnd(bounded, end):
                return f"{role(bounded)} {'Domain' if isinstance(axiom, ax.PropertyDomain) else 'Range'} {concept(end)}"
            case ax.Characteristic(described, trait):
                return f"{trait.value}: {role(described)}"
            case ax.ClassAssertion(individual, described):
                return f"{name(individual)} Type {concept(described)}"
            case ax.PropertyAssertion(link, subject, value) | ax.AnnotationAssertion(link, subject, value):
                return f"{name(subject)} {role(link)} {self.constant(value)}"
            case ax.NegativePropertyAssertion(link, subject, value):
                return f"not ({name(subject)} {role(link)} {self.constant(value)})"
            case ax.SameIndividual(individuals):
                return _related(map(name, individuals), "SameAs", "SameIndividual")
            case ax.DifferentIndividuals(individuals):
                return _related(map(name, individuals), "DifferentFrom", "DifferentIndividuals")
            case ax.SwrlRule():
                return self.rule(axiom)
        return ""

    def _applied(self, predicate: str, *arguments: swrl.Argument) -> str:
        texts = (self.constant(part) if isinstance(part, str) else self.variable(part.iri) for part in arguments)
        return f"{predicate}({', '.join(texts)})"


def _related(operands: Iterable[str], between_two: str, before_many: str) -> str:
    texts = list(operands)
    return f" {between_two} ".join(texts) if len(texts) == 2 else f"{before_many}: {', '.join(texts)}"

"""Axioms as a document in OWL's functional syntax, for rustdl.

Every name gets a generated IRI for each sort that it is used in. That makes IRIs of our own keys, names blank nodes
and splits puns, none of which adds a consequence. Nor does leaving out an axiom, which is what becomes of any that
rustdl has no use for or is not trusted with.
"""

from collections.abc import Iterable

from ...logic import axioms as ax
from ...logic import concepts as c
from ...logic.concepts import Concept, Role
from ...logic.iris import BOTTOM, OWL
from ...logic.literals import XSD_STRING, Literal
from ...logic.names import TOP, Sort
from ...logic.signature import Entity

THING, NOTHING = OWL + "Thing", OWL + "Nothing"

_COUNTS = {c.AtLeast: "MinCardinality", c.AtMost: "MaxCardinality", c.Exactly: "ExactCardinality"}


class Document:
    def __init__(self, axioms: Iterable[ax.Axiom]) -> None:
        self._iris: dict[Entity, str] = {}
        self._lines = [line for axiom in axioms if (line := self._axiom(axiom))]

    def iri(self, key: str, sort: Sort) -> str:
        if sort is Sort.CLASS and key in (TOP, BOTTOM):
            return THING if key == TOP else NOTHING
        return self._iris.setdefault((key, sort), f"urn:x:{len(self._iris):07}")

    def keys(self, sort: Sort) -> dict[str, str]:
        """By their IRIs."""
        return {iri: key for (key, its_sort), iri in self._iris.items() if its_sort is sort}

    def text(self) -> str:
        declarations = (f"Declaration({sort.value}(<{iri}>))" for (_, sort), iri in self._iris.items())
        return "\n".join(["Ontology(", *declarations, *self._lines, ")", ""])

    def _axiom(self, axiom: ax.Axiom) -> str | None:
        match axiom:
            case ax.SubClassOf(child, parent):
                return _call("SubClassOf", self._concept(child), self._concept(parent))
            case ax.EquivalentClasses(concepts) | ax.DisjointClasses(concepts):
                return _among(type(axiom).__name__, map(self._concept, concepts))
            case ax.DisjointUnion(name, concepts) if len(concepts) > 1:
                return _call("DisjointUnion", self._concept(name), *map(self._concept, concepts))
            case ax.ClassAssertion(individual, concept):
                return _call("ClassAssertion", self._concept(concept), self._value(individual))
            case ax.PropertyAssertion(role, subject, value) | ax.NegativePropertyAssertion(role, subject, value):
                is_data = isinstance(value, Literal)
                sign = "" if isinstance(axiom, ax.PropertyAssertion) else "Negative"
                operands = self._role(role, is_data), self._value(subject), self._value(value)
                return _call(f"{sign}{_family(is_data)}PropertyAssertion", *operands)
            case ax.SameIndividual(individuals) | ax.DifferentIndividuals(individuals):
                return _among(type(axiom).__name__, map(self._value, individuals))
        return self._about_relations(axiom)

    def _about_relations(self, axiom: ax.Axiom) -> str | None:
        is_data = getattr(axiom, "sort", None) is Sort.DATA_PROPERTY
        family = _family(is_data)
        match axiom:
            case ax.SubPropertyOf(ax.Chain(roles), parent):
                chain = _call("ObjectPropertyChain", *map(self._role, roles))
                return _call("SubObjectPropertyOf", chain, self._role(parent))
            case ax.SubPropertyOf(str() | c.InverseOf() as child, parent):
                return _call(f"Sub{family}PropertyOf", self._role(child, is_data), self._role(parent, is_data))
            case ax.EquivalentProperties(roles):
                return _among(f"Equivalent{family}Properties", (self._role(role, is_data) for role in roles))
            case ax.DisjointProperties(roles):
                return _among(f"Disjoint{family}Properties", (self._role(role, is_data) for role in roles))
            case ax.InverseProperties(roles):
                return _call("InverseObjectProperties", *map(self._role, roles))
            case ax.PropertyEnd(role, concept):
                end = "Domain" if isinstance(axiom, ax.PropertyDomain) else "Range"
                return _call(f"{family}Property{end}", self._role(role, is_data), self._concept(concept))
            case ax.Characteristic(role, trait):
                return _call(f"{trait.value}{family}Property", self._role(role, is_data))
        return None

    def _concept(self, concept: Concept) -> str:
        if isinstance(concept, str):
            return f"<{self.iri(concept, Sort.CLASS)}>"
        family = _family(c.is_data_range(concept))
        match concept:
            case c.And(parts) | c.Or(parts):
                keyword, neutral = ("IntersectionOf", TOP) if isinstance(concept, c.And) else ("UnionOf", BOTTOM)
                operands = list(dict.fromkeys(map(self._concept, parts or [neutral])))
                return _call(family + keyword, *operands) if len(operands) > 1 else operands[0]
            case c.Not(inner):
                return _call(f"{family}ComplementOf", self._concept(inner))
            case c.OneOf(constants):
                return _call(f"{family}OneOf", *map(self._value, constants))
            case c.Datatype(name, facets):
                bounds = (f"{facet.name} {self._value(facet.bound)}" for facet in facets)
                return _call("DatatypeRestriction", name, *bounds) if facets else name
            case c.HasSelf(role):
                return _call("ObjectHasSelf", self._role(role))
            case c.Fills(role, value):
                is_data = isinstance(value, Literal)
                return _call(f"{_family(is_data)}HasValue", self._role(role, is_data), self._value(value))
        is_data = c.is_data_range(concept.filler)
        operands = self._role(concept.role, is_data), self._concept(concept.filler)
        if isinstance(concept, c.Counted):
            return _call(_family(is_data) + _COUNTS[type(concept)], str(concept.number), *operands)
        return _call(f"{_family(is_data)}{type(concept).__name__}ValuesFrom", *operands)

    def _role(self, role: Role, is_data: bool = False) -> str:
        name = f"<{self.iri(c.relation_of(role), Sort.DATA_PROPERTY if is_data else Sort.OBJECT_PROPERTY)}>"
        return name if isinstance(role, str) else _call("ObjectInverseOf", name)

    def _value(self, value: str) -> str:
        if not isinstance(value, Literal):
            return f"<{self.iri(value, Sort.INDIVIDUAL)}>"
        literal = value.typed
        text = literal.content.replace("\\", "\\\\").replace('"', '\\"')
        return f'"{text}"@{literal.language}' if literal.language else f'"{text}"^^<{literal.datatype or XSD_STRING}>'


def _family(is_data: bool) -> str:
    return "Data" if is_data else "Object"


def _call(keyword: str, *operands: str) -> str:
    return f"{keyword}({' '.join(operands)})"


def _among(keyword: str, operands: Iterable[str]) -> str | None:
    distinct = list(dict.fromkeys(operands))
    return _call(keyword, *distinct) if len(distinct) > 1 else None
